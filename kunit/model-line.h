/* SPDX-License-Identifier: GPL-2.0 */
/* Random requests to the rig's line, each with what it means for the model. */
#ifndef LCDSEG_MODEL_LINE_H
#define LCDSEG_MODEL_LINE_H

#include "rig.h"

/**
 * struct model_line - what the line has been asked for
 * @cells: What its reader should see, the right way up and upside down. Bit 7 is the point.
 * @empty: It leaves its elements to frames when it is turned.
 * @upside_down: Which of @cells counts.
 * @points_blink: Its blink_marks.
 */
struct model_line {
	u8 cells[2][RIG_DIGITS];
	bool empty;
	bool upside_down;
	bool points_blink;
};

/* Each returns the driver's answer. Nothing is left moving or waiting to time out. */
int model_line_start(struct rig *rig, struct model_line *line);
int model_line_write(struct rig *rig, struct model_line *line);
int model_line_set(struct rig *rig, struct model_line *line);
int model_line_wait(struct rig *rig, struct model_line *line);

#endif
