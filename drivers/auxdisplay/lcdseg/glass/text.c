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

#define DEGREE_SEG7	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G))
#define DEGREE_SEG14	(BIT(BIT_SEG14_A) | BIT(BIT_SEG14_B) | BIT(BIT_SEG14_F) | \
			 BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))

struct cell {
	unsigned int segments;
	unsigned int marks;
};

struct layout {
	const struct lcdseg_wiring *wiring;
	const struct lcdseg_text *text;
	u8 *picture;
};

void lcdseg_default_fonts(struct lcdseg_fonts *fonts)
{
	static const struct lcdseg_fonts defaults = {
		.seg7.table = { MAP_ASCII7SEG_ALPHANUM },
		.seg14.table = { MAP_ASCII14SEG_ALPHANUM },
	};

	/* GCC would spell an assignment out store by store. */
	memcpy(fonts, &defaults, sizeof(defaults));
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_default_fonts);

/* Sixteen segments are fourteen with the top and the bottom split in two. */
static unsigned int split_top_and_bottom(unsigned int seg14)
{
	unsigned int a_to_d = seg14 & GENMASK(BIT_SEG14_D, BIT_SEG14_A);

	return (seg14 & BIT(BIT_SEG14_A)) | a_to_d << 1 | (seg14 >> BIT_SEG14_D) << 5;
}

static unsigned int font_glyph(const struct lcdseg_fonts *fonts, unsigned int num_segments,
			       unsigned int c)
{
	unsigned int seg14;

	if (num_segments == 7)
		return c == LCDSEG_DEGREE ? DEGREE_SEG7 : fonts->seg7.table[c];

	seg14 = c == LCDSEG_DEGREE ? DEGREE_SEG14 : be16_to_cpu(fonts->seg14.table[c]);

	return num_segments == 14 ? seg14 : split_top_and_bottom(seg14);
}

/* A control character is unknown unless the font gives it a shape. */
static unsigned int glyph(const struct lcdseg_fonts *fonts, unsigned int num_segments,
			  unsigned int c)
{
	unsigned int segments = font_glyph(fonts, num_segments, c);

	return !segments && iscntrl(c) ? font_glyph(fonts, num_segments, '?') : segments;
}

static unsigned int wired_mark(const struct lcdseg_digit *digit, enum lcdseg_mark mark)
{
	return digit->marks[mark] == LCDSEG_NO_ELEMENT ? 0 : BIT(mark);
}

/* The bit of the mark that shows @c beside @digit, or 0. */
static unsigned int mark_for(const struct lcdseg_digit *digit, unsigned int c)
{
	switch (c) {
	case '.':
		return wired_mark(digit, LCDSEG_POINT);
	case ',':
		return wired_mark(digit, LCDSEG_COMMA) ?: wired_mark(digit, LCDSEG_POINT);
	case ':':
		return wired_mark(digit, LCDSEG_COLON);
	default:
		return 0;
	}
}

/* A mark's glyph is a segment or two, which this digit may lack. Its bottom then stands in. */
static unsigned int visible_mark(const struct lcdseg_digit *digit, unsigned int segments)
{
	unsigned int bottom = digit->num_segments == 16 ? BIT(4) | BIT(5) : BIT(BIT_SEG7_D);
	unsigned int wired = 0;

	for (unsigned int i = 0; i < digit->num_segments; i++)
		if (digit->segments[i] != LCDSEG_NO_ELEMENT)
			wired |= BIT(i);

	if (!segments || segments & wired)
		return segments;

	return bottom & wired ?: wired & -wired;
}

static bool is_point(unsigned int c)
{
	return c == '.' || c == ',';
}

/* The character at @offset, which is moved past it; 0 at the end. */
static unsigned int take(const struct lcdseg_text *text, size_t *offset)
{
	return *offset < text->len ? lcdseg_next_char(text, offset) : 0;
}

/* One character and the marks that fold into its digit. */
static struct cell take_cell(const struct lcdseg_text *text, const struct lcdseg_digit *digit,
			     size_t *offset)
{
	unsigned int c = take(text, offset);
	struct cell cell = { .marks = mark_for(digit, c) };
	size_t next = *offset;

	if (!cell.marks)
		cell.segments = glyph(text->fonts, digit->num_segments, c);
	if (is_point(c) || c == ':')
		cell.segments = visible_mark(digit, cell.segments);

	for (;;) {
		unsigned int mark = mark_for(digit, take(text, &next));

		if (!mark || cell.marks & mark)
			return cell;
		cell.marks |= mark;
		*offset = next;
	}
}

/* It only lights, because two segments may share an element. */
static void light(u8 *picture, const u16 *elements, unsigned int count, unsigned int lit)
{
	for (unsigned int i = 0; i < count; i++)
		if (lit & BIT(i))
			lcdseg_element_assign(picture, elements[i], true);
}

static size_t draw_cell(const struct layout *l, unsigned int position, size_t offset)
{
	const struct lcdseg_digit *digit = &l->wiring->digits[position];
	struct cell cell = take_cell(l->text, digit, &offset);

	light(l->picture, digit->segments, digit->num_segments, cell.segments);
	light(l->picture, digit->marks, LCDSEG_NUM_MARKS, cell.marks);

	return offset;
}

/* Draws the text from @offset on, starting at digit @first, if all of it has room. */
static bool draw_if_it_fits(const struct layout *l, size_t offset, unsigned int first)
{
	size_t end = offset;

	for (unsigned int i = first; i < l->wiring->num_digits && end < l->text->len; i++)
		take_cell(l->text, &l->wiring->digits[i], &end);
	if (end < l->text->len)
		return false;

	for (unsigned int i = first; offset < end; i++)
		offset = draw_cell(l, i, offset);

	return true;
}

static bool draw_aligned(const struct layout *l, size_t offset)
{
	unsigned int first = l->text->align_right ? l->wiring->num_digits : 1;

	while (first--)
		if (draw_if_it_fits(l, offset, first))
			return true;

	return false;
}

static bool draw_with_leading_one(const struct layout *l, size_t offset)
{
	const struct lcdseg_wiring *wiring = l->wiring;
	size_t after_point;
	bool point;

	if (wiring->leading_one == LCDSEG_NO_ELEMENT || take(l->text, &offset) != '1')
		return false;

	after_point = offset;
	point = is_point(take(l->text, &after_point)) &&
		wiring->leading_one_point != LCDSEG_NO_ELEMENT;
	if (!draw_if_it_fits(l, point ? after_point : offset, 0))
		return false;

	lcdseg_element_assign(l->picture, wiring->leading_one, true);
	lcdseg_element_assign(l->picture, wiring->leading_one_point, point);

	return true;
}

/* The length of a sign that the line's minus element can show, or 0. */
static size_t sign_len(const struct layout *l)
{
	size_t len = 0, next;
	unsigned int c;

	if (l->wiring->minus == LCDSEG_NO_ELEMENT || take(l->text, &len) != '-')
		return 0;

	next = len;
	c = take(l->text, &next);

	return isdigit(c) || is_point(c) ? len : 0;
}

/* The text goes round with one blank, at offset len. Returns where the second cell starts. */
static size_t draw_window(const struct layout *l, size_t offset)
{
	size_t second = 0;

	for (unsigned int i = 0; i < l->wiring->num_digits; i++) {
		offset = offset < l->text->len ? draw_cell(l, i, offset) : 0;
		if (!i)
			second = offset;
	}

	return second;
}

void lcdseg_text_clear(const struct lcdseg_wiring *wiring, u8 *picture)
{
	for (unsigned int i = 0; i < wiring->num_digits; i++) {
		const struct lcdseg_digit *digit = &wiring->digits[i];

		for (unsigned int j = 0; j < digit->num_segments; j++)
			lcdseg_element_assign(picture, digit->segments[j], false);
		for (unsigned int j = 0; j < LCDSEG_NUM_MARKS; j++)
			lcdseg_element_assign(picture, digit->marks[j], false);
	}

	lcdseg_element_assign(picture, wiring->minus, false);
	lcdseg_element_assign(picture, wiring->leading_one, false);
	lcdseg_element_assign(picture, wiring->leading_one_point, false);
}

/**
 * lcdseg_text_draw() - set every element of a line, and no other
 * @wiring: The line's elements.
 * @text: What to show.
 * @position: How far it has scrolled: 0, or what the last call returned.
 * @picture: One byte for each column.
 *
 * Return: The position one step on, or -1 if the text fits and need not scroll.
 */
int lcdseg_text_draw(const struct lcdseg_wiring *wiring, const struct lcdseg_text *text,
		     unsigned int position, u8 *picture)
{
	const struct layout l = { .wiring = wiring, .text = text, .picture = picture };
	size_t start = sign_len(&l);
	size_t lap = text->len + 1;
	size_t offset = (start + position) % lap;
	size_t second;

	lcdseg_text_clear(wiring, picture);

	/* A scrolling sign uses the minus element on its way out, beside its own number. */
	lcdseg_element_assign(picture, wiring->minus, start && !position);

	if (draw_aligned(&l, start) || draw_with_leading_one(&l, start))
		return -1;

	second = draw_window(&l, offset);

	/* The sign's cell ends the lap, even if the point after it has folded into it. */
	return offset < start ? 0 : (second + lap - start) % lap;
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_text_draw);
