/* SPDX-License-Identifier: GPL-2.0 */
/* Which element is which segment or mark of a line, as its reader sees it. */
#ifndef LCDSEG_WIRING_H
#define LCDSEG_WIRING_H

#include <linux/types.h>

#include "element.h"

#define LCDSEG_MAX_SEGMENTS		16
#define LCDSEG_MAX_MARK_ELEMENTS	4

/* The marks to the right of a digit */
enum lcdseg_digit_mark {
	LCDSEG_POINT,
	LCDSEG_COMMA,
	LCDSEG_COLON,
	LCDSEG_NUM_DIGIT_MARKS
};

/* The marks before a line's first digit */
enum lcdseg_line_mark {
	LCDSEG_MINUS,
	LCDSEG_PLUS,
	LCDSEG_LEADING_ONE,
	LCDSEG_LEADING_ONE_POINT,
	LCDSEG_NUM_LINE_MARKS
};

/* Elements that light together. A mark that the glass lacks has none. */
struct lcdseg_mark {
	u16 elements[LCDSEG_MAX_MARK_ELEMENTS];
	u16 count;
};

/**
 * struct lcdseg_digit - one cell of a line
 * @segments: Some may share an element, and one that the glass lacks is LCDSEG_NO_ELEMENT.
 * @num_segments: 7, 14 or 16.
 * @irregular: Some are shared or missing. lcdseg_digit_wire() sets these three.
 * @marks: To its right.
 */
struct lcdseg_digit {
	u16 segments[LCDSEG_MAX_SEGMENTS];
	u8 num_segments;
	bool irregular;
	struct lcdseg_mark marks[LCDSEG_NUM_DIGIT_MARKS];
};

/**
 * struct lcdseg_wiring - the elements of a line
 * @digits: From the reader's left.
 * @num_digits: At least one.
 * @marks: The plus may share elements with the minus.
 * @upside_down: Changed by lcdseg_wiring_turn() alone.
 */
struct lcdseg_wiring {
	struct lcdseg_digit *digits;
	unsigned int num_digits;
	struct lcdseg_mark marks[LCDSEG_NUM_LINE_MARKS];
	bool upside_down;
};

extern const char *const lcdseg_digit_mark_names[LCDSEG_NUM_DIGIT_MARKS];
extern const char *const lcdseg_line_mark_names[LCDSEG_NUM_LINE_MARKS];

void lcdseg_digit_wire(struct lcdseg_digit *digit, const u16 *segments, unsigned int count);
void lcdseg_wiring_turn(struct lcdseg_wiring *wiring);
void lcdseg_wiring_clear(const struct lcdseg_wiring *wiring, u8 *picture);
bool lcdseg_wiring_has_digit(const struct lcdseg_wiring *wiring, unsigned int num_segments);

/* These two give NULL for a mark that is missing, or in the wrong place on a turned glass. */
const struct lcdseg_mark *lcdseg_line_mark(const struct lcdseg_wiring *wiring,
					   enum lcdseg_line_mark which);
const struct lcdseg_mark *lcdseg_digit_mark(const struct lcdseg_wiring *wiring,
					    unsigned int position, enum lcdseg_digit_mark which);

void lcdseg_elements_assign(u8 *picture, const u16 *elements, unsigned int count, bool lit);
void lcdseg_mark_light(const struct lcdseg_mark *mark, u8 *picture);
void lcdseg_cell_light(const struct lcdseg_wiring *wiring, unsigned int position,
		       unsigned int segments, unsigned int marks, u8 *picture);
unsigned int lcdseg_digit_shape(const struct lcdseg_digit *digit, unsigned int segments);

#endif
