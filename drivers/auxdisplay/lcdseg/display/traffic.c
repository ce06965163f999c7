// SPDX-License-Identifier: GPL-2.0
/* When a transfer that failed is tried again. */

#include <linux/errno.h>
#include <linux/freezer.h>
#include <linux/sched/signal.h>

#include "traffic.h"

#define MAX_TRIES	3

bool lcdseg_traffic_retry(struct lcdseg_traffic *traffic, int error, unsigned int tries)
{
	if (tries >= MAX_TRIES)
		return false;

	/* A time-out takes a second or so, and nothing can interrupt it. */
	if (error == -ETIMEDOUT &&
	    (traffic->hurry || fatal_signal_pending(current) || freezing(current)))
		return false;

	traffic->retries++;
	return true;
}
