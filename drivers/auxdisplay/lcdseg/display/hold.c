// SPDX-License-Identifier: GPL-2.0
/* Keeping the glass as it is while a program changes several things, but not if it dies. */

#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/workqueue.h>

#include "../compat.h"
#include "blinker.h"
#include "hold.h"
#include "sender.h"
#include "ticker.h"
#include "wanted.h"

#define LONGEST_HOLD_MS	1000

struct lcdseg_hold {
	struct lcdseg_wanted *wanted;
	struct lcdseg_sender *sender;
	struct lcdseg_blinker *blinker;

	struct mutex lock; /* for the rest */
	struct delayed_work expiry;
	ktime_t deadline;	/* by the clock that counts suspends */
	bool held;
};

bool lcdseg_hold_get(struct lcdseg_hold *hold)
{
	return READ_ONCE(hold->held);
}

/* To ask again gains no time, or a program that keeps crashing would freeze the glass. */
static void set_held(struct lcdseg_hold *hold, bool held)
{
	if (held == hold->held)
		return;

	WRITE_ONCE(hold->held, held);
	lcdseg_wanted_hold(hold->wanted, held);
	lcdseg_blinker_follow(hold->blinker);

	if (held) {
		hold->deadline = ktime_add_ms(ktime_get_boottime(), LONGEST_HOLD_MS);
		mod_delayed_work(lcdseg_wq, &hold->expiry, msecs_to_jiffies(LONGEST_HOLD_MS));
	} else {
		cancel_delayed_work(&hold->expiry);
	}
}

/* The caller has the change sent. */
void lcdseg_hold_set(struct lcdseg_hold *hold, bool held)
{
	guard(mutex)(&hold->lock);

	set_held(hold, held);
}

/* Its timer has stood still meanwhile. */
void lcdseg_hold_resume(struct lcdseg_hold *hold)
{
	guard(mutex)(&hold->lock);

	if (ktime_after(ktime_get_boottime(), hold->deadline))
		set_held(hold, false);
}

static void lcdseg_hold_work(struct work_struct *work)
{
	struct lcdseg_hold *hold = container_of(work, struct lcdseg_hold, expiry.work);

	guard(mutex)(&hold->lock);

	/* Another hold began while this waited for the lock. */
	if (delayed_work_pending(&hold->expiry))
		return;

	set_held(hold, false);
	lcdseg_sender_update_soon(hold->sender);
}

void lcdseg_hold_destroy(struct lcdseg_hold *hold)
{
	if (!hold)
		return;

	cancel_delayed_work_sync(&hold->expiry);
	mutex_destroy(&hold->lock);
	kfree(hold);
}

struct lcdseg_hold *lcdseg_hold_create(struct lcdseg_wanted *wanted, struct lcdseg_sender *sender,
				       struct lcdseg_blinker *blinker)
{
	struct lcdseg_hold *hold;

	hold = kzalloc(sizeof(*hold), GFP_KERNEL);
	if (!hold)
		return NULL;

	hold->wanted = wanted;
	hold->sender = sender;
	hold->blinker = blinker;
	mutex_init(&hold->lock);
	INIT_DELAYED_WORK(&hold->expiry, lcdseg_hold_work);

	return hold;
}
