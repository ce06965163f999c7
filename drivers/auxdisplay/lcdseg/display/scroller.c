// SPDX-License-Identifier: GPL-2.0
/* The steps, pauses and laps of a text that scrolls. */

#include <linux/ktime.h>

#include "scroller.h"

/* Makes the wait for the next step as long as the pause now asks for. */
static void pause_at_start(struct lcdseg_scroller *scroller)
{
	ktime_t rest = scroller->position ? 0 : ms_to_ktime(scroller->pause_ms);
	struct lcdseg_ticker *ticker = &scroller->ticker;

	if (rest != scroller->rest)
		lcdseg_ticker_set_due(ticker, ticker->due + rest - scroller->rest);
	scroller->rest = rest;
}

/* For a new text */
void lcdseg_scroller_rewind(struct lcdseg_scroller *scroller)
{
	scroller->position = 0;
	scroller->laps = 0;
	if (lcdseg_scroller_moves(scroller))
		lcdseg_ticker_start(&scroller->ticker, 0);
}

/* Call after a change to any of the fields. The same beat keeps its phase. */
void lcdseg_scroller_follow(struct lcdseg_scroller *scroller)
{
	ktime_t interval = ms_to_ktime(scroller->step_ms);

	if (scroller->next_position < 0) {
		scroller->position = 0;
		interval = 0;
	}
	if (scroller->count && scroller->laps >= scroller->count)
		interval = 0;

	if (interval != scroller->ticker.interval) {
		lcdseg_ticker_start(&scroller->ticker, interval);
		scroller->rest = 0;
	}
	if (interval)
		pause_at_start(scroller);
}

/* For the ticker's work function. False if no step is due after all. */
bool lcdseg_scroller_step(struct lcdseg_scroller *scroller)
{
	if (!lcdseg_ticker_tick(&scroller->ticker))
		return false;

	scroller->position = scroller->next_position;
	if (!scroller->position)
		scroller->laps++;
	scroller->rest = 0;
	pause_at_start(scroller);

	return true;
}
