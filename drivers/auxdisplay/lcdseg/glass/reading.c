// SPDX-License-Identifier: GPL-2.0
/*
 * Fitting a number to a line's real points, sign and half digit, so that nobody
 * can read a number off the glass that was not written.
 */

#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "../compat.h"
#include "reading.h"

/* The position of the leading one and its point */
#define HALF_DIGIT	(-1)

/**
 * struct placing - one way to put a number on a line
 * @wiring: The line.
 * @fonts: Its fonts.
 * @number: What was written.
 * @rounded: What is to be shown.
 * @first: The position of the first figure.
 * @unit: The position of the unit's first character.
 * @drop_zero: The first figure is not shown; its place has the point, and perhaps the minus.
 * @picture: NULL while the placing is only being tried.
 */
struct placing {
	const struct lcdseg_wiring *wiring;
	const struct lcdseg_fonts *fonts;
	const struct lcdseg_number *number;
	struct lcdseg_rounded rounded;
	int first;
	int unit;
	bool drop_zero;
	u8 *picture;
};

/* Each put_*() says whether the glass can show its part, and draws it if there is a picture. */
static bool put_mark(const struct placing *p, const struct lcdseg_mark *mark)
{
	if (p->picture)
		lcdseg_mark_light(mark, p->picture);

	return mark;
}

/* Returns the shape that is seen. */
static unsigned int put_glyph(const struct placing *p, int position, unsigned int glyph)
{
	if (p->picture)
		lcdseg_cell_light(p->wiring, position, glyph, 0, p->picture);

	return lcdseg_digit_shape(&p->wiring->digits[position], glyph);
}

static bool put_figure(const struct placing *p, int position, char figure)
{
	unsigned int glyph;

	if (position == HALF_DIGIT)
		return figure == '1' &&
		       put_mark(p, lcdseg_line_mark(p->wiring, LCDSEG_LEADING_ONE));

	glyph = lcdseg_glyph(p->fonts, &p->wiring->digits[position], figure);
	return glyph && put_glyph(p, position, glyph) == glyph;
}

static bool put_figures(const struct placing *p)
{
	for (int i = p->drop_zero ? 1 : 0; i < p->rounded.count; i++)
		if (!put_figure(p, p->first + i, p->rounded.figures[i]))
			return false;

	return true;
}

static bool put_point(const struct placing *p)
{
	int position = p->first + p->rounded.whole - 1;
	const struct lcdseg_mark *point, *comma;

	if (p->rounded.whole == p->rounded.count)
		return true;
	if (position == HALF_DIGIT)
		return put_mark(p, lcdseg_line_mark(p->wiring, LCDSEG_LEADING_ONE_POINT));

	point = lcdseg_digit_mark(p->wiring, position, LCDSEG_POINT);
	comma = lcdseg_digit_mark(p->wiring, position, LCDSEG_COMMA);

	return put_mark(p, !point || (comma && p->number->point == ',') ? comma : point);
}

static bool minus_needs_cell(const struct placing *p)
{
	return p->rounded.negative && !lcdseg_line_mark(p->wiring, LCDSEG_MINUS);
}

static bool put_sign(const struct placing *p)
{
	int position = p->drop_zero ? p->first : p->first - 1;
	unsigned int dash, shape;

	if (!minus_needs_cell(p)) {
		if (p->rounded.negative)
			put_mark(p, lcdseg_line_mark(p->wiring, LCDSEG_MINUS));
		if (p->number->sign == '+')
			put_mark(p, lcdseg_line_mark(p->wiring, LCDSEG_PLUS));
		return true;
	}

	if (position < 0)
		return false;

	/* Half of a split dash will do. */
	dash = lcdseg_dash_glyph(&p->wiring->digits[position]);
	shape = put_glyph(p, position, dash);
	return shape && !(shape & ~dash);
}

/* A letter may be out of shape, so long as it neither vanishes nor turns into a numeral. */
static bool put_unit(const struct placing *p)
{
	size_t offset = 0;

	for (int i = p->unit; i < p->unit + p->number->unit_chars; i++) {
		const struct lcdseg_digit *digit = &p->wiring->digits[i];
		unsigned int c = lcdseg_next_char(&p->number->unit, &offset);
		unsigned int glyph = lcdseg_glyph(p->fonts, digit, c);

		if (!glyph)
			continue;
		if (!put_glyph(p, i, glyph) || lcdseg_glyph_misleads(p->fonts, digit, glyph, c))
			return false;
	}

	return true;
}

static bool put_reading(const struct placing *p)
{
	if (p->drop_zero && p->first != HALF_DIGIT && !minus_needs_cell(p))
		return false;

	return put_point(p) && put_sign(p) && put_figures(p) && put_unit(p);
}

static bool unit_starts_like_numeral(const struct placing *p)
{
	const struct lcdseg_digit *digit = &p->wiring->digits[p->unit];
	unsigned int c = lcdseg_peek_char(&p->number->unit, 0);

	return lcdseg_glyph_is_numeral(p->fonts, digit, lcdseg_glyph(p->fonts, digit, c));
}

/* Looks from the right, so the half digit comes last. Only decimals are worth moving for. */
static bool find_position(struct placing *p)
{
	int num_digits = p->wiring->num_digits;

	for (p->unit = num_digits - p->number->unit_chars; p->unit >= 0; p->unit--) {
		p->first = p->unit - p->rounded.count;
		if (p->number->unit_chars && unit_starts_like_numeral(p))
			p->first--;

		if (p->first < HALF_DIGIT)
			break;
		if (put_reading(p))
			return true;
		if (p->rounded.whole == p->rounded.count)
			break;
	}

	return false;
}

static bool find_placing(struct placing *p)
{
	int most = clamp_t(int, p->number->decimals, 0, p->wiring->num_digits);

	for (int decimals = most; decimals >= 0; decimals--) {
		if (!lcdseg_number_round(p->number, decimals, &p->rounded))
			continue;

		p->drop_zero = false;
		if (find_position(p))
			return true;

		p->drop_zero = decimals && p->rounded.figures[0] == '0';
		if (p->drop_zero && find_position(p))
			return true;
	}

	return false;
}

void lcdseg_dashes_draw(const struct lcdseg_wiring *wiring, const struct lcdseg_fonts *fonts,
			u8 *picture)
{
	for (unsigned int i = 0; i < wiring->num_digits; i++) {
		unsigned int dash = lcdseg_dash_glyph(&wiring->digits[i]);

		if (!lcdseg_glyph_misleads(fonts, &wiring->digits[i], dash, '-'))
			lcdseg_cell_light(wiring, i, dash, 0, picture);
	}
}

void lcdseg_reading_draw(const struct lcdseg_wiring *wiring, const struct lcdseg_fonts *fonts,
			 const struct lcdseg_number *number, u8 *picture)
{
	struct placing p = { .wiring = wiring, .fonts = fonts, .number = number };

	if (number->kind == LCDSEG_NO_NUMBER)
		return;

	if (number->kind == LCDSEG_FINITE && find_placing(&p)) {
		p.picture = picture;
		put_reading(&p);
	} else {
		lcdseg_dashes_draw(wiring, fonts, picture);
	}
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_reading_draw);
