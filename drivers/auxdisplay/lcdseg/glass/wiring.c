// SPDX-License-Identifier: GPL-2.0
/* Lighting a line's elements, and turning the line upside down. */

#include <linux/bits.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "../compat.h"
#include "wiring.h"

/* As in the device tree */
const char *const lcdseg_digit_mark_names[LCDSEG_NUM_DIGIT_MARKS] = {
	[LCDSEG_POINT] = "decimal-point",
	[LCDSEG_COMMA] = "comma",
	[LCDSEG_COLON] = "colon",
};

const char *const lcdseg_line_mark_names[LCDSEG_NUM_LINE_MARKS] = {
	[LCDSEG_MINUS] = "minus",
	[LCDSEG_PLUS] = "plus",
	[LCDSEG_LEADING_ONE] = "leading-one",
	[LCDSEG_LEADING_ONE_POINT] = "leading-one-point",
};

/* For each segment, the one that a half turn puts in its place */
static const u8 opposite_of_7[] = { 3, 4, 5, 0, 1, 2, 6 };
static const u8 opposite_of_14[] = { 3, 4, 5, 0, 1, 2, 7, 6, 13, 12, 11, 10, 9, 8 };
static const u8 opposite_of_16[] = { 5, 4, 6, 7, 1, 0, 2, 3, 9, 8, 15, 14, 13, 12, 11, 10 };

void lcdseg_digit_wire(struct lcdseg_digit *digit, const u16 *segments, unsigned int count)
{
	digit->num_segments = count;
	digit->irregular = false;

	for (unsigned int i = 0; i < count; i++) {
		digit->segments[i] = segments[i];
		digit->irregular |= segments[i] == LCDSEG_NO_ELEMENT;
		for (unsigned int j = 0; j < i; j++)
			digit->irregular |= segments[i] == segments[j];
	}
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_digit_wire);

static void turn_digit(struct lcdseg_digit *digit)
{
	const u8 *opposite = opposite_of_7;

	if (digit->num_segments == 14)
		opposite = opposite_of_14;
	if (digit->num_segments == 16)
		opposite = opposite_of_16;

	for (unsigned int i = 0; i < digit->num_segments; i++)
		if (i < opposite[i])
			swap(digit->segments[i], digit->segments[opposite[i]]);
}

/* Half a turn. A second one gives back the wiring as it was. */
void lcdseg_wiring_turn(struct lcdseg_wiring *wiring)
{
	struct lcdseg_digit *digits = wiring->digits;
	unsigned int count = wiring->num_digits;

	for (unsigned int i = 0; i < count / 2; i++)
		swap(digits[i], digits[count - 1 - i]);

	/* Each colon is now on its digit's left. The first has no place, and waits at the end. */
	for (unsigned int i = 0; i + 1 < count; i++)
		swap(digits[i].marks[LCDSEG_COLON], digits[i + 1].marks[LCDSEG_COLON]);

	for (unsigned int i = 0; i < count; i++)
		turn_digit(&digits[i]);

	wiring->upside_down = !wiring->upside_down;
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_wiring_turn);

void lcdseg_elements_assign(u8 *picture, const u16 *elements, unsigned int count, bool lit)
{
	for (unsigned int i = 0; i < count; i++)
		lcdseg_element_assign(picture, elements[i], lit);
}

static void clear_marks(u8 *picture, const struct lcdseg_mark *marks, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		lcdseg_elements_assign(picture, marks[i].elements, marks[i].count, false);
}

/* Clears every element of the line, those that a turned glass does not use among them. */
void lcdseg_wiring_clear(const struct lcdseg_wiring *wiring, u8 *picture)
{
	for (unsigned int i = 0; i < wiring->num_digits; i++) {
		const struct lcdseg_digit *digit = &wiring->digits[i];

		lcdseg_elements_assign(picture, digit->segments, digit->num_segments, false);
		clear_marks(picture, digit->marks, LCDSEG_NUM_DIGIT_MARKS);
	}

	clear_marks(picture, wiring->marks, LCDSEG_NUM_LINE_MARKS);
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_wiring_clear);

bool lcdseg_wiring_has_digit(const struct lcdseg_wiring *wiring, unsigned int num_segments)
{
	for (unsigned int i = 0; i < wiring->num_digits; i++)
		if (wiring->digits[i].num_segments == num_segments)
			return true;

	return false;
}

const struct lcdseg_mark *lcdseg_line_mark(const struct lcdseg_wiring *wiring,
					   enum lcdseg_line_mark which)
{
	const struct lcdseg_mark *mark = &wiring->marks[which];

	return mark->count && !wiring->upside_down ? mark : NULL;
}

const struct lcdseg_mark *lcdseg_digit_mark(const struct lcdseg_wiring *wiring,
					    unsigned int position, enum lcdseg_digit_mark which)
{
	const struct lcdseg_mark *mark = &wiring->digits[position].marks[which];

	/* Upside down, points and commas are at the top. */
	if (wiring->upside_down && (which != LCDSEG_COLON || position == wiring->num_digits - 1))
		return NULL;

	return mark->count ? mark : NULL;
}

/* @mark may be NULL. */
void lcdseg_mark_light(const struct lcdseg_mark *mark, u8 *picture)
{
	if (mark)
		lcdseg_elements_assign(picture, mark->elements, mark->count, true);
}

/* Takes a bit for each segment and mark. It clears none, as two segments may share an element. */
void lcdseg_cell_light(const struct lcdseg_wiring *wiring, unsigned int position,
		       unsigned int segments, unsigned int marks, u8 *picture)
{
	const struct lcdseg_digit *digit = &wiring->digits[position];

	for (unsigned int i = 0; i < digit->num_segments; i++)
		if (segments & BIT(i))
			lcdseg_element_assign(picture, digit->segments[i], true);

	for (unsigned int i = 0; marks && i < LCDSEG_NUM_DIGIT_MARKS; i++)
		if (marks & BIT(i))
			lcdseg_mark_light(lcdseg_digit_mark(wiring, position, i), picture);
}

/* What is seen when @segments are lit: less those that are missing, with those joined to them. */
unsigned int lcdseg_digit_shape(const struct lcdseg_digit *digit, unsigned int segments)
{
	unsigned int shape = 0;

	if (!digit->irregular)
		return segments;

	for (unsigned int i = 0; i < digit->num_segments; i++) {
		if (!(segments & BIT(i)) || digit->segments[i] == LCDSEG_NO_ELEMENT)
			continue;

		for (unsigned int j = 0; j < digit->num_segments; j++)
			if (digit->segments[j] == digit->segments[i])
				shape |= BIT(j);
	}

	return shape;
}
