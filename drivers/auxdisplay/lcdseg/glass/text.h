/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_TEXT_H
#define LCDSEG_TEXT_H

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#include "element.h"

#define LCDSEG_MAX_SEGMENTS	16

/* The one character that lcdseg_next_char() gives beyond ASCII. */
#define LCDSEG_DEGREE		0xb0

enum lcdseg_mark {
	LCDSEG_POINT,
	LCDSEG_COMMA,
	LCDSEG_COLON,
	LCDSEG_NUM_MARKS
};

/* Whatever a digit or a line lacks is LCDSEG_NO_ELEMENT. */
struct lcdseg_digit {
	u16 segments[LCDSEG_MAX_SEGMENTS];
	u16 marks[LCDSEG_NUM_MARKS];
	u16 num_segments;
};

struct lcdseg_wiring {
	struct lcdseg_digit *digits;
	unsigned int num_digits;
	u16 minus;
	u16 leading_one;
	u16 leading_one_point;
};

struct lcdseg_fonts {
	struct seg7_conversion_map seg7;
	struct seg14_conversion_map seg14;
};

struct lcdseg_text {
	const u8 *bytes;
	size_t len;
	const struct lcdseg_fonts *fonts;
	bool align_right;
};

unsigned int lcdseg_next_char(const struct lcdseg_text *text, size_t *offset);

void lcdseg_default_fonts(struct lcdseg_fonts *fonts);
void lcdseg_text_clear(const struct lcdseg_wiring *wiring, u8 *picture);
int lcdseg_text_draw(const struct lcdseg_wiring *wiring, const struct lcdseg_text *text,
		     unsigned int position, u8 *picture);

#endif
