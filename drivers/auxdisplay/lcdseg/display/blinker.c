// SPDX-License-Identifier: GPL-2.0
/*
 * The beat of the blinking that a chip cannot do itself.
 *
 * It starts with a whole lit half. From then on the halves are counted from the
 * clock's zero, so that all displays with one period are in step.
 */

#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/slab.h>

#include "../compat.h"
#include "blinker.h"
#include "sender.h"
#include "ticker.h"
#include "wanted.h"

struct lcdseg_blinker {
	struct lcdseg_wanted *wanted;
	struct lcdseg_sender *sender;

	struct mutex lock; /* for the rest */
	struct lcdseg_ticker ticker;
};

/* Call after a change to the settings or the blink mask. The same beat keeps its phase. */
void lcdseg_blinker_follow(struct lcdseg_blinker *blinker)
{
	ktime_t interval;

	guard(mutex)(&blinker->lock);

	interval = ms_to_ktime(lcdseg_wanted_blink_period(blinker->wanted)) / 2;
	if (interval == blinker->ticker.interval)
		return;

	lcdseg_wanted_set_dark_half(blinker->wanted, false);
	lcdseg_ticker_start(&blinker->ticker, interval);
}

static void lcdseg_blink_work(struct work_struct *work)
{
	struct lcdseg_blinker *blinker = container_of(work, struct lcdseg_blinker,
						      ticker.work.work);
	struct lcdseg_ticker *ticker = &blinker->ticker;
	ktime_t now;
	u64 half;

	guard(mutex)(&blinker->lock);

	/* A tick may come a jiffy early. */
	now = max(ktime_get(), ticker->due);
	if (!lcdseg_ticker_tick(ticker))
		return;

	half = div64_u64(now, ticker->interval);
	lcdseg_ticker_set_due(ticker, (half + 1) * ticker->interval);
	lcdseg_wanted_set_dark_half(blinker->wanted, half & 1);
	lcdseg_sender_update_soon(blinker->sender);
}

void lcdseg_blinker_destroy(struct lcdseg_blinker *blinker)
{
	if (!blinker)
		return;

	cancel_delayed_work_sync(&blinker->ticker.work);
	mutex_destroy(&blinker->lock);
	kfree(blinker);
}

struct lcdseg_blinker *lcdseg_blinker_create(struct lcdseg_wanted *wanted,
					     struct lcdseg_sender *sender)
{
	struct lcdseg_blinker *blinker;

	blinker = kzalloc(sizeof(*blinker), GFP_KERNEL);
	if (!blinker)
		return NULL;

	blinker->wanted = wanted;
	blinker->sender = sender;
	mutex_init(&blinker->lock);
	INIT_DELAYED_WORK(&blinker->ticker.work, lcdseg_blink_work);

	return blinker;
}
