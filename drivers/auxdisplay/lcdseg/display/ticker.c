// SPDX-License-Identifier: GPL-2.0
/* The beat of blinking and scrolling. */

#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/workqueue.h>

#include "ticker.h"

/* Moves the next tick, and with it the beat. */
void lcdseg_ticker_set_due(struct lcdseg_ticker *ticker, ktime_t due)
{
	s64 ms = clamp_t(s64, ktime_ms_delta(due, ktime_get()), 0, UINT_MAX);

	ticker->due = due;
	mod_delayed_work(lcdseg_wq, &ticker->work, msecs_to_jiffies(ms));
}

static void schedule_next(struct lcdseg_ticker *ticker)
{
	ktime_t due = ktime_add(ticker->due, ticker->interval);
	ktime_t now = ktime_get();

	/* Do not race to catch up after a suspend or a slow bus. */
	if (ktime_before(due, now))
		due = ktime_add(now, ticker->interval);

	lcdseg_ticker_set_due(ticker, due);
}

/* The first tick comes one interval from now. An interval of 0 stops the ticker. */
void lcdseg_ticker_start(struct lcdseg_ticker *ticker, ktime_t interval)
{
	ticker->interval = interval;
	ticker->due = ktime_get();

	if (interval)
		schedule_next(ticker);
	else
		cancel_delayed_work(&ticker->work);
}

/* For the work function. False if the ticker was stopped or restarted while it waited to run. */
bool lcdseg_ticker_tick(struct lcdseg_ticker *ticker)
{
	if (!ticker->interval || delayed_work_pending(&ticker->work))
		return false;

	schedule_next(ticker);
	return true;
}
