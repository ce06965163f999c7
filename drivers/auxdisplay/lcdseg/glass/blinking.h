/* SPDX-License-Identifier: GPL-2.0 */
/* A line's part of the blink mask. */
#ifndef LCDSEG_BLINKING_H
#define LCDSEG_BLINKING_H

#include <linux/types.h>

#include "wiring.h"

/* A set of these has a bit for each. */
enum lcdseg_mark_family {
	LCDSEG_COLONS,
	LCDSEG_POINTS,
	LCDSEG_SIGNS,
	LCDSEG_NUM_MARK_FAMILIES
};

bool lcdseg_digit_blinks(const struct lcdseg_digit *digit, const u8 *mask);
void lcdseg_blink_digit(const struct lcdseg_digit *digit, u8 *mask, bool blinks);
void lcdseg_turn_blinking_digits(const struct lcdseg_wiring *wiring, u8 *mask);

unsigned int lcdseg_steady_marks(const struct lcdseg_wiring *wiring, const u8 *mask);
void lcdseg_blink_marks(const struct lcdseg_wiring *wiring, u8 *mask, unsigned int families);
bool lcdseg_spare_points(const struct lcdseg_wiring *wiring, const u8 *picture, u8 *mask);

#endif
