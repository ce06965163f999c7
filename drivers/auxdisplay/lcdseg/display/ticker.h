/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_TICKER_H
#define LCDSEG_TICKER_H

#include <linux/ktime.h>
#include <linux/types.h>
#include <linux/workqueue.h>

/* All of the driver's work sleeps through a suspend, and cares for no particular CPU. */
#define lcdseg_wq system_freezable_power_efficient_wq

/* Periodic work that does not drift. Its user's lock protects it. */
struct lcdseg_ticker {
	struct delayed_work work;
	ktime_t interval;
	ktime_t due;
};

void lcdseg_ticker_start(struct lcdseg_ticker *ticker, ktime_t interval);
void lcdseg_ticker_set_due(struct lcdseg_ticker *ticker, ktime_t due);
bool lcdseg_ticker_tick(struct lcdseg_ticker *ticker);

#endif
