// SPDX-License-Identifier: GPL-2.0
/* The beat of blinking and scrolling. */

#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/workqueue.h>

#include "ticker.h"

static void schedule_next(struct lcdseg_ticker *ticker)
{
	ktime_t now = ktime_get();

	/* Do not race to catch up after a suspend or a slow bus. */
	ticker->due = ktime_add(ticker->due, ticker->interval);
	if (ktime_before(ticker->due, now))
		ticker->due = ktime_add(now, ticker->interval);

	mod_delayed_work(lcdseg_wq, &ticker->work,
			 msecs_to_jiffies(ktime_ms_delta(ticker->due, now)));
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
