// SPDX-License-Identifier: GPL-2.0
/*
 * When the chip is spoken to.
 *
 * A writer that finds the bus free and healthy sends its own change, which is
 * the quickest way. Any other leaves it to a worker and waits for the result,
 * so that it can be killed or frozen, and many writers share one attempt.
 */

#include <linux/atomic.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/freezer.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../lcdseg.h"
#include "sender.h"
#include "ticker.h"
#include "traffic.h"
#include "transmit.h"

#define DEFAULT_REFRESH_MS	10000
#define FIRST_RECOVERY_MS	20
#define SLOWEST_RECOVERY_MS	1000
#define FREEZER_POLL_MS		100

/**
 * struct lcdseg_sender - the conversation with the chip
 * @dev: For the log.
 * @chip: Its driver.
 * @soon_work: Sends what nobody waits for.
 * @awaited_work: Sends for the writers that wait.
 * @asked: Counts their requests.
 * @answered: How many of those @awaited_work has dealt with.
 * @answer: Its last result.
 * @answer_wait: Where they wait for it.
 * @refresh_asked: One of them wants everything sent.
 * @lock: Held while the chip is spoken to, and for the rest.
 * @transmitter: The way to the chip.
 * @traffic: The counters.
 * @upkeep_work: The next refresh, or the next attempt at recovery.
 * @refresh_ms: Time between refreshes, or 0.
 * @recovery_ms: Time until the next attempt.
 * @recovering: The chip may differ from what the transmitter knows.
 * @stuck: The last attempt ended in a time-out of the bus.
 * @suspended: Keep off the bus. Also set before the start and after the end.
 * @changed: Told of each change of @recovering.
 * @changed_data: For @changed.
 */
struct lcdseg_sender {
	struct device *dev;
	struct lcdseg_chip *chip;
	struct work_struct soon_work;
	struct work_struct awaited_work;
	atomic_t asked;
	atomic_t answered;
	int answer;
	wait_queue_head_t answer_wait;
	atomic_t refresh_asked;

	struct mutex lock; /* see above */
	struct lcdseg_transmitter *transmitter;
	struct lcdseg_traffic *traffic;
	struct delayed_work upkeep_work;
	unsigned int refresh_ms;
	unsigned int recovery_ms;
	bool recovering;
	bool stuck;
	bool suspended;
	void (*changed)(void *data);
	void *changed_data;
};

static void schedule_upkeep(struct lcdseg_sender *sender)
{
	unsigned int ms = sender->recovering ? sender->recovery_ms : sender->refresh_ms;

	if (ms && !sender->suspended)
		mod_delayed_work(lcdseg_wq, &sender->upkeep_work, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(&sender->upkeep_work);
}

/* Enters or leaves recovery as @result says, and passes it on. */
static int note_health(struct lcdseg_sender *sender, int result)
{
	sender->stuck = result == -ETIMEDOUT && !lcdseg_transmitter_is_waiting(sender->transmitter);
	if (sender->recovering == !!result)
		return result;

	if (result) {
		lcdseg_transmitter_log(sender->transmitter, result, "; recovering");
	} else {
		dev_info(sender->dev, "recovered\n");
		sender->traffic->recoveries++;
	}

	WRITE_ONCE(sender->recovering, result);
	sender->recovery_ms = FIRST_RECOVERY_MS;
	schedule_upkeep(sender);
	if (sender->changed)
		sender->changed(sender->changed_data);

	return result;
}

static int transmit(struct lcdseg_sender *sender, enum lcdseg_depth depth)
{
	if (sender->recovering)
		depth = LCDSEG_RESTART;
	sender->traffic->hurry = sender->recovering || sender->suspended;

	return note_health(sender, lcdseg_transmit(sender->transmitter, depth, sender->suspended));
}

static int transmit_if_awake(struct lcdseg_sender *sender, enum lcdseg_depth depth)
{
	return sender->suspended ? 0 : transmit(sender, depth);
}

static void lcdseg_awaited_work(struct work_struct *work)
{
	struct lcdseg_sender *sender = container_of(work, struct lcdseg_sender, awaited_work);
	enum lcdseg_depth depth = LCDSEG_UPDATE;
	int asked;

	guard(mutex)(&sender->lock);

	/* Pairs with wait_for_worker(): what those writers changed is in this attempt. */
	asked = atomic_read_acquire(&sender->asked);
	if (asked == atomic_read(&sender->answered))
		return;

	if (atomic_xchg(&sender->refresh_asked, false))
		depth = sender->chip->refresh_restarts ? LCDSEG_RESTART : LCDSEG_REFRESH;

	WRITE_ONCE(sender->answer, transmit_if_awake(sender, depth));
	/* Pairs with is_answered(), so that the answer is seen with the count. */
	atomic_set_release(&sender->answered, asked);
	wake_up_all(&sender->answer_wait);
}

static bool is_answered(struct lcdseg_sender *sender, unsigned int request)
{
	/* Pairs with lcdseg_awaited_work(). */
	return (int)(atomic_read_acquire(&sender->answered) - request) >= 0;
}

/*
 * An ordinary signal must not fail a write, so the wait is only killable. But
 * then the freezer's signal does not end it either, and has to be looked for.
 */
static int wait_for_worker(struct lcdseg_sender *sender)
{
	unsigned int request = atomic_inc_return(&sender->asked);
	long ret;

	queue_work(lcdseg_wq, &sender->awaited_work);

	do {
		if (freezing(current) && signal_pending(current))
			return -ERESTARTSYS;

		ret = wait_event_killable_timeout(sender->answer_wait, is_answered(sender, request),
						  msecs_to_jiffies(FREEZER_POLL_MS));
	} while (!ret);

	return ret < 0 ? ret : READ_ONCE(sender->answer);
}

/* Returns once the chip shows the wanted state. After an error the sender goes on trying. */
int lcdseg_sender_update(struct lcdseg_sender *sender)
{
	int ret;

	if (!mutex_trylock(&sender->lock))
		return wait_for_worker(sender);

	if (sender->recovering) {
		mutex_unlock(&sender->lock);
		return wait_for_worker(sender);
	}

	ret = transmit_if_awake(sender, LCDSEG_UPDATE);
	mutex_unlock(&sender->lock);

	return ret;
}

int lcdseg_sender_refresh(struct lcdseg_sender *sender)
{
	atomic_set(&sender->refresh_asked, true);

	return wait_for_worker(sender);
}

/* For any context. It leaves a faulty bus to the pace of recovery. */
void lcdseg_sender_update_soon(struct lcdseg_sender *sender)
{
	queue_work(lcdseg_wq, &sender->soon_work);
}

static void lcdseg_soon_work(struct work_struct *work)
{
	struct lcdseg_sender *sender = container_of(work, struct lcdseg_sender, soon_work);

	guard(mutex)(&sender->lock);

	if (!sender->recovering)
		transmit_if_awake(sender, LCDSEG_UPDATE);
}

static void lcdseg_upkeep_work(struct work_struct *work)
{
	struct lcdseg_sender *sender = container_of(work, struct lcdseg_sender, upkeep_work.work);

	guard(mutex)(&sender->lock);

	/* It was put off or called off while it waited for the lock. */
	if (delayed_work_pending(&sender->upkeep_work) ||
	    (!sender->recovering && !sender->refresh_ms))
		return;

	sender->recovery_ms = min_t(unsigned int, 2 * sender->recovery_ms, SLOWEST_RECOVERY_MS);
	transmit_if_awake(sender, LCDSEG_REFRESH);
	schedule_upkeep(sender);
}

int lcdseg_sender_call(struct lcdseg_sender *sender,
		       int (*function)(struct lcdseg_chip *chip, void *data), void *data)
{
	int ret = -ENODATA;

	if (lcdseg_sender_is_recovering(sender))
		return -ENODATA;
	if (mutex_lock_killable(&sender->lock))
		return -EINTR;

	if (!sender->suspended && !sender->recovering) {
		sender->traffic->hurry = false;
		ret = function(sender->chip, data);
	}
	if (ret != -ENODATA)
		note_health(sender, ret);

	mutex_unlock(&sender->lock);
	return ret;
}

unsigned int lcdseg_sender_refresh_ms(struct lcdseg_sender *sender)
{
	return READ_ONCE(sender->refresh_ms);
}

int lcdseg_sender_set_refresh_ms(struct lcdseg_sender *sender, unsigned int ms)
{
	if (mutex_lock_killable(&sender->lock))
		return -EINTR;

	/* Writing the same value over and over must not put the refresh off for ever. */
	if (ms != sender->refresh_ms) {
		WRITE_ONCE(sender->refresh_ms, ms);
		schedule_upkeep(sender);
	}

	mutex_unlock(&sender->lock);
	return 0;
}

bool lcdseg_sender_is_recovering(struct lcdseg_sender *sender)
{
	return READ_ONCE(sender->recovering);
}

/* There is one watcher, and NULL removes it. */
void lcdseg_sender_watch(struct lcdseg_sender *sender, void (*changed)(void *data), void *data)
{
	guard(mutex)(&sender->lock);

	sender->changed = changed;
	sender->changed_data = data;
}

/* A faulty display is no reason to keep the system awake, so errors stop here. */
void lcdseg_sender_suspend(struct lcdseg_sender *sender, bool retain)
{
	guard(mutex)(&sender->lock);

	sender->suspended = true;
	sender->traffic->hurry = true;
	schedule_upkeep(sender);

	if (retain) {
		if (!sender->stuck)
			transmit(sender, LCDSEG_UPDATE);
		return;
	}

	if (!sender->stuck && lcdseg_transmitter_stop(sender->transmitter) == -ETIMEDOUT)
		note_health(sender, -ETIMEDOUT);
	lcdseg_transmitter_power_off(sender->transmitter, false);
}

void lcdseg_sender_resume(struct lcdseg_sender *sender)
{
	guard(mutex)(&sender->lock);

	sender->suspended = false;
	sender->recovery_ms = FIRST_RECOVERY_MS;
	if (!sender->stuck)
		transmit(sender, LCDSEG_RESTART);
	schedule_upkeep(sender);
}

/* Powers the chip and shows the picture. */
int lcdseg_sender_start(struct lcdseg_sender *sender)
{
	int ret;

	guard(mutex)(&sender->lock);

	/* A chip that answers but is slow to get ready is lit later, by the recovery. */
	ret = lcdseg_transmit(sender->transmitter, LCDSEG_RESTART, false);
	if (ret && !lcdseg_transmitter_is_waiting(sender->transmitter)) {
		lcdseg_transmitter_log(sender->transmitter, ret, "");
		return ret;
	}

	sender->suspended = false;
	note_health(sender, ret);
	schedule_upkeep(sender);

	return 0;
}

/* Leaves the chip dark. Whatever asks for updates must have gone. */
void lcdseg_sender_destroy(struct lcdseg_sender *sender)
{
	if (!sender)
		return;

	scoped_guard(mutex, &sender->lock) {
		sender->suspended = true;
		sender->traffic->hurry = true;
		lcdseg_transmitter_stop(sender->transmitter);
		lcdseg_transmitter_power_off(sender->transmitter, true);
	}

	cancel_delayed_work_sync(&sender->upkeep_work);
	cancel_work_sync(&sender->soon_work);
	cancel_work_sync(&sender->awaited_work);
	mutex_destroy(&sender->lock);
	kfree(sender);
}

struct lcdseg_sender *lcdseg_sender_create(struct device *dev, struct lcdseg_chip *chip,
					   struct lcdseg_transmitter *transmitter,
					   struct lcdseg_traffic *traffic)
{
	struct lcdseg_sender *sender;

	sender = kzalloc(sizeof(*sender), GFP_KERNEL);
	if (!sender)
		return NULL;

	sender->dev = dev;
	sender->chip = chip;
	sender->transmitter = transmitter;
	sender->traffic = traffic;
	sender->refresh_ms = DEFAULT_REFRESH_MS;
	sender->suspended = true;
	mutex_init(&sender->lock);
	init_waitqueue_head(&sender->answer_wait);
	INIT_WORK(&sender->soon_work, lcdseg_soon_work);
	INIT_WORK(&sender->awaited_work, lcdseg_awaited_work);
	INIT_DELAYED_WORK(&sender->upkeep_work, lcdseg_upkeep_work);

	return sender;
}
