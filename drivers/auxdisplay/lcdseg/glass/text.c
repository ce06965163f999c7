// SPDX-License-Identifier: GPL-2.0
/*
 * Text layout: which elements of a line a message lights.
 *
 * Whether a point needs a cell depends on the digit that it lands beside, so a
 * text has no width of its own. It is laid out cell by cell, on the real digits.
 */

#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/export.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../compat.h"
#include "text.h"

/* In bytes, with its unit. One that is longer without its padding is left to scroll. */
#define LONGEST_NUMBER	96

struct cell {
	unsigned int c;
	unsigned int marks;
};

struct layout {
	const struct lcdseg_wiring *wiring;
	const struct lcdseg_fonts *fonts;
	struct lcdseg_string string;
	bool align_right;
	u8 *picture;
};

static bool starts_number(const struct layout *l, size_t offset)
{
	unsigned int c = lcdseg_next_char(&l->string, &offset);

	if (lcdseg_is_point(c))
		c = lcdseg_peek_char(&l->string, offset);

	return isdigit(c);
}

static unsigned int usable_mark(const struct layout *l, unsigned int position,
				enum lcdseg_digit_mark mark)
{
	return lcdseg_digit_mark(l->wiring, position, mark) ? BIT(mark) : 0;
}

/* The bit of the mark that shows @c beside a digit, or 0. */
static unsigned int mark_for(const struct layout *l, unsigned int position, unsigned int c)
{
	if (c == ':')
		return usable_mark(l, position, LCDSEG_COLON);
	if (c == ',' && usable_mark(l, position, LCDSEG_COMMA))
		return BIT(LCDSEG_COMMA);

	return lcdseg_is_point(c) ? usable_mark(l, position, LCDSEG_POINT) : 0;
}

/* One character and the marks that fold into its digit. */
static struct cell take_cell(const struct layout *l, unsigned int position, size_t *offset)
{
	struct cell cell = { .c = lcdseg_next_char(&l->string, offset) };
	size_t next = *offset;

	cell.marks = mark_for(l, position, cell.c);

	/* A plus on seven segments would put "-1" before its number. */
	if (cell.c == '+' && l->wiring->digits[position].num_segments == 7 &&
	    starts_number(l, lcdseg_skip_blanks(&l->string, next)))
		cell.c = ' ';

	for (;;) {
		unsigned int mark = mark_for(l, position, lcdseg_next_char(&l->string, &next));

		if (!mark || cell.marks & mark)
			return cell;
		cell.marks |= mark;
		*offset = next;
	}
}

/* A mark's glyph is a segment or two, which this digit may lack. Its bottom then stands in. */
static unsigned int visible_mark(const struct lcdseg_digit *digit, unsigned int glyph)
{
	unsigned int wired = lcdseg_digit_shape(digit, GENMASK(digit->num_segments - 1, 0));
	unsigned int bottom = lcdseg_bottom_glyph(digit);

	if (!glyph || glyph & wired)
		return glyph;

	return bottom & wired ? bottom : wired & -wired;
}

static unsigned int cell_glyph(const struct layout *l, unsigned int position, unsigned int c)
{
	const struct lcdseg_digit *digit = &l->wiring->digits[position];
	unsigned int glyph;

	if (mark_for(l, position, c))
		return 0;

	glyph = lcdseg_glyph(l->fonts, digit, c);
	if (lcdseg_is_point(c) || c == ':' || c == '-')
		glyph = visible_mark(digit, glyph);

	return lcdseg_glyph_misleads(l->fonts, digit, glyph, c) ? 0 : glyph;
}

static size_t draw_cell(const struct layout *l, unsigned int position, size_t offset)
{
	struct cell cell = take_cell(l, position, &offset);

	lcdseg_cell_light(l->wiring, position, cell_glyph(l, position, cell.c), cell.marks,
			  l->picture);
	return offset;
}

static bool fits(const struct layout *l, size_t offset, unsigned int first)
{
	/* No character is shorter than a byte, so the rest need not always be looked at. */
	for (unsigned int i = first; l->string.len - offset > l->wiring->num_digits - i; i++) {
		if (i == l->wiring->num_digits)
			return false;
		take_cell(l, i, &offset);
	}

	return true;
}

/* Draws the text from @offset on, starting at digit @first, if all of it has room. */
static bool draw_if_it_fits(const struct layout *l, size_t offset, unsigned int first)
{
	if (!fits(l, offset, first))
		return false;

	for (unsigned int i = first; offset < l->string.len; i++)
		offset = draw_cell(l, i, offset);

	return true;
}

static bool draw_aligned(const struct layout *l, size_t offset)
{
	unsigned int first = l->align_right ? l->wiring->num_digits : 1;

	while (first--)
		if (draw_if_it_fits(l, offset, first))
			return true;

	return false;
}

/* The half digit shows the "1" of "1999", the "1." of "1.999" or the "." of ".999". */
static bool draw_with_half_digit(const struct layout *l, size_t offset)
{
	const struct lcdseg_mark *one = lcdseg_line_mark(l->wiring, LCDSEG_LEADING_ONE);
	const struct lcdseg_mark *point = lcdseg_line_mark(l->wiring, LCDSEG_LEADING_ONE_POINT);
	size_t next = offset;

	if (one && lcdseg_next_char(&l->string, &next) == '1')
		offset = next;
	else
		one = NULL;

	next = offset;
	if (point && lcdseg_is_point(lcdseg_next_char(&l->string, &next)) &&
	    (one || starts_number(l, offset)))
		offset = next;
	else
		point = NULL;

	if ((!one && !point) || !draw_if_it_fits(l, offset, 0))
		return false;

	lcdseg_mark_light(one, l->picture);
	lcdseg_mark_light(point, l->picture);
	return true;
}

/* The mark that shows the text's sign, or NULL. @rest is where the cells' share starts. */
static const struct lcdseg_mark *take_sign(const struct layout *l, size_t *rest)
{
	const struct lcdseg_mark *sign = NULL;
	size_t next = 0;
	unsigned int c = lcdseg_next_char(&l->string, &next);
	unsigned int after = lcdseg_peek_char(&l->string, next);

	if (lcdseg_is_sign(c) && (isdigit(after) || lcdseg_is_point(after)))
		sign = lcdseg_line_mark(l->wiring, c == '-' ? LCDSEG_MINUS : LCDSEG_PLUS);

	*rest = sign ? next : 0;
	return sign;
}

static bool draw_whole(const struct layout *l)
{
	size_t rest;
	const struct lcdseg_mark *sign = take_sign(l, &rest);

	if (!draw_aligned(l, rest) && !draw_with_half_digit(l, rest))
		return false;

	lcdseg_mark_light(sign, l->picture);
	return true;
}

/* Whether "0.5" or "-0.5" would still have a real point without its zero. */
static bool has_point_without_zero(const struct layout *l, unsigned int sign, unsigned int point)
{
	if (sign == '-' && !lcdseg_line_mark(l->wiring, LCDSEG_MINUS))
		return mark_for(l, 0, point);

	return lcdseg_is_point(point) && lcdseg_line_mark(l->wiring, LCDSEG_LEADING_ONE_POINT);
}

/* Draws @sign, if it is not 0, and the text from @offset on, less the blanks at its end. */
static bool draw_signed(struct layout l, unsigned int sign, size_t offset)
{
	size_t len = l.string.len - offset;
	u8 bytes[1 + LONGEST_NUMBER];

	while (l.string.bytes[offset + len - 1] == ' ')
		len--;
	if (len > LONGEST_NUMBER)
		return false;

	bytes[0] = sign;
	memcpy(bytes + 1, l.string.bytes + offset, len);
	l.string.bytes = sign ? bytes : bytes + 1;
	l.string.len = sign ? len + 1 : len;

	return draw_whole(&l);
}

/* A number that is too long as written may fit without what adds nothing to its value. */
static bool draw_without_padding(struct layout l)
{
	const struct lcdseg_string *string = &l.string;
	size_t offset = lcdseg_skip_blanks(string, 0);
	unsigned int sign = 0;

	if (offset)
		l.align_right = true;
	if (lcdseg_is_sign(lcdseg_peek_char(string, offset)))
		sign = lcdseg_next_char(string, &offset);
	if (sign == '+' && !lcdseg_line_mark(l.wiring, LCDSEG_PLUS))
		sign = 0;

	for (size_t next = offset; ; offset = next) {
		unsigned int c = lcdseg_next_char(string, &next);

		if (c != ' ' && (c != '0' || !isdigit(lcdseg_peek_char(string, next))))
			break;
		l.align_right = true;
	}

	if (!starts_number(&l, offset))
		return false;
	if (draw_signed(l, sign, offset))
		return true;

	l.align_right = false;
	return lcdseg_next_char(string, &offset) == '0' && starts_number(&l, offset) &&
	       has_point_without_zero(&l, sign, lcdseg_peek_char(string, offset)) &&
	       draw_signed(l, sign, offset);
}

/* The text goes round with one blank, at offset len. Returns where the second cell starts. */
static size_t draw_window(const struct layout *l, size_t offset)
{
	size_t second = 0;

	for (unsigned int i = 0; i < l->wiring->num_digits; i++) {
		offset = offset < l->string.len ? draw_cell(l, i, offset) : 0;
		if (!i)
			second = offset;
	}

	return second;
}

static unsigned int draw_scrolled(const struct layout *l, unsigned int position)
{
	size_t start, offset, second, lap = l->string.len + 1;
	const struct lcdseg_mark *sign = take_sign(l, &start);

	/* A scrolling sign uses its own mark on its way out, beside its own number. */
	if (!position)
		lcdseg_mark_light(sign, l->picture);

	offset = (start + position) % lap;
	second = draw_window(l, offset);

	/* The sign's cell ends the lap, even if the point after it has folded into it. */
	return offset < start ? 0 : (second + lap - start) % lap;
}

/**
 * lcdseg_text_draw() - light the elements that show a text
 * @wiring: The line's elements.
 * @text: What to show.
 * @position: How far it has scrolled: 0, or what the last call returned.
 * @picture: A bit for each element.
 *
 * Return: The position one step on, or -1 if the text fits and need not scroll.
 */
int lcdseg_text_draw(const struct lcdseg_wiring *wiring, const struct lcdseg_text *text,
		     unsigned int position, u8 *picture)
{
	struct layout l = {
		.wiring = wiring,
		.fonts = text->fonts,
		.string = text->string,
		.align_right = text->align_right,
		.picture = picture,
	};

	while (l.string.len && lcdseg_is_bare_control(l.fonts, l.string.bytes[l.string.len - 1]))
		l.string.len--;

	if (draw_whole(&l) || draw_without_padding(l))
		return -1;

	return draw_scrolled(&l, position);
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_text_draw);

/* Such texts have the same steps when they scroll. */
bool lcdseg_same_but_for_numerals(const struct lcdseg_string *a, const struct lcdseg_string *b)
{
	if (a->len != b->len)
		return false;

	for (size_t i = 0; i < a->len; i++)
		if (a->bytes[i] != b->bytes[i] && !(isdigit(a->bytes[i]) && isdigit(b->bytes[i])))
			return false;

	return true;
}
