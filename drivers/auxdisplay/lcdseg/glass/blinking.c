// SPDX-License-Identifier: GPL-2.0
/* A line's part of the blink mask, by digits and by families of marks. */

#include <linux/bits.h>
#include <linux/types.h>

#include "blinking.h"

static const u8 line_families[LCDSEG_NUM_LINE_MARKS] = {
	[LCDSEG_MINUS] = BIT(LCDSEG_SIGNS),
	[LCDSEG_PLUS] = BIT(LCDSEG_SIGNS),
	[LCDSEG_LEADING_ONE_POINT] = BIT(LCDSEG_POINTS),
};

static const u8 digit_families[LCDSEG_NUM_DIGIT_MARKS] = {
	[LCDSEG_POINT] = BIT(LCDSEG_POINTS),
	[LCDSEG_COMMA] = BIT(LCDSEG_POINTS),
	[LCDSEG_COLON] = BIT(LCDSEG_COLONS),
};

bool lcdseg_digit_blinks(const struct lcdseg_digit *digit, const u8 *mask)
{
	bool any = false;

	for (unsigned int i = 0; i < digit->num_segments; i++) {
		if (lcdseg_element_is_set(mask, digit->segments[i]))
			any = true;
		else if (digit->segments[i] != LCDSEG_NO_ELEMENT)
			return false;
	}

	return any;
}

void lcdseg_blink_digit(const struct lcdseg_digit *digit, u8 *mask, bool blinks)
{
	lcdseg_elements_assign(mask, digit->segments, digit->num_segments, blinks);
}

/* When the line is turned, the same positions should blink as before. */
void lcdseg_turn_blinking_digits(const struct lcdseg_wiring *wiring, u8 *mask)
{
	const struct lcdseg_digit *left = wiring->digits, *right = left + wiring->num_digits - 1;

	for (; left < right; left++, right--) {
		bool blinks = lcdseg_digit_blinks(left, mask);

		if (blinks != lcdseg_digit_blinks(right, mask)) {
			lcdseg_blink_digit(left, mask, !blinks);
			lcdseg_blink_digit(right, mask, blinks);
		}
	}
}

/* Counts through all of the line's marks. NULL after the last. */
static const struct lcdseg_mark *nth_mark(const struct lcdseg_wiring *wiring, unsigned int n,
					  unsigned int *family)
{
	if (n < LCDSEG_NUM_LINE_MARKS) {
		*family = line_families[n];
		return &wiring->marks[n];
	}

	n -= LCDSEG_NUM_LINE_MARKS;
	if (n / LCDSEG_NUM_DIGIT_MARKS == wiring->num_digits)
		return NULL;

	*family = digit_families[n % LCDSEG_NUM_DIGIT_MARKS];
	return &wiring->digits[n / LCDSEG_NUM_DIGIT_MARKS].marks[n % LCDSEG_NUM_DIGIT_MARKS];
}

static unsigned int count_set(const u8 *picture, const struct lcdseg_mark *mark)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < mark->count; i++)
		count += lcdseg_element_is_set(picture, mark->elements[i]);

	return count;
}

/* The families that have a mark outside @mask */
unsigned int lcdseg_steady_marks(const struct lcdseg_wiring *wiring, const u8 *mask)
{
	const struct lcdseg_mark *mark;
	unsigned int family, steady = 0;

	for (unsigned int n = 0; (mark = nth_mark(wiring, n, &family)); n++)
		if (mark->count && !count_set(mask, mark))
			steady |= family;

	return steady;
}

/* Clears the other marks, but for elements that they share with these. */
void lcdseg_blink_marks(const struct lcdseg_wiring *wiring, u8 *mask, unsigned int families)
{
	const struct lcdseg_mark *mark;
	unsigned int family;

	for (unsigned int n = 0; (mark = nth_mark(wiring, n, &family)); n++)
		lcdseg_elements_assign(mask, mark->elements, mark->count, false);

	for (unsigned int n = 0; (mark = nth_mark(wiring, n, &family)); n++)
		if (family & families)
			lcdseg_mark_light(mark, mask);
}

/*
 * For a line whose colons blink, and whose points do not. A dot that is lit without the rest
 * of its colon is a point, and 12.34 must not blink to 1234. Returns whether @mask changed.
 */
bool lcdseg_spare_points(const struct lcdseg_wiring *wiring, const u8 *picture, u8 *mask)
{
	bool changed = false;

	for (unsigned int i = 0; i < wiring->num_digits; i++) {
		const struct lcdseg_mark *colon = &wiring->digits[i].marks[LCDSEG_COLON];
		bool whole = count_set(picture, colon) == colon->count;

		for (unsigned int j = 0; j < colon->count; j++) {
			u16 dot = colon->elements[j];
			bool blinks = whole || !lcdseg_element_is_set(picture, dot);

			changed |= blinks != lcdseg_element_is_set(mask, dot);
			lcdseg_element_assign(mask, dot, blinks);
		}
	}

	return changed;
}
