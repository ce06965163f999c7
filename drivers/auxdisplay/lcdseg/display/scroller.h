/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_SCROLLER_H
#define LCDSEG_SCROLLER_H

#include <linux/types.h>

#include "ticker.h"

/**
 * struct lcdseg_scroller - how far a text has scrolled; its user's lock protects it
 * @ticker: Runs while the text moves.
 * @step_ms: Time between steps, or 0.
 * @pause_ms: More time before the first step of a lap.
 * @rest: How much of the wait for the next step is that pause.
 * @count: How many laps to make, or 0 for no end.
 * @laps: How many have been made.
 * @position: What is shown.
 * @next_position: Where the next step leads; negative if there is nothing to scroll.
 */
struct lcdseg_scroller {
	struct lcdseg_ticker ticker;
	unsigned int step_ms;
	unsigned int pause_ms;
	ktime_t rest;
	unsigned int count;
	unsigned int laps;
	unsigned int position;
	int next_position;
};

void lcdseg_scroller_rewind(struct lcdseg_scroller *scroller);
void lcdseg_scroller_follow(struct lcdseg_scroller *scroller);
bool lcdseg_scroller_step(struct lcdseg_scroller *scroller);

static inline bool lcdseg_scroller_moves(const struct lcdseg_scroller *scroller)
{
	return scroller->ticker.interval;
}

#endif
