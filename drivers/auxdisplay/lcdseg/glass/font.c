// SPDX-License-Identifier: GPL-2.0
/* The shapes of characters, and which shapes a person takes for numerals. */

#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../compat.h"
#include "charset.h"
#include "font.h"

#define S7(segment)	BIT(BIT_SEG7_##segment)
#define S14(segment)	BIT(BIT_SEG14_##segment)

#define DEGREE_7	(S7(A) | S7(B) | S7(F) | S7(G))
#define QUESTION_7	(S7(A) | S7(B) | S7(E) | S7(G))
#define CAPITAL_G_7	(S7(A) | S7(C) | S7(D) | S7(E) | S7(F))
#define THREE_BARS_7	(S7(A) | S7(D) | S7(G))
#define HOOKED_SEVEN_7	(S7(A) | S7(B) | S7(C) | S7(F))

#define OUTLINE_14	GENMASK(BIT_SEG14_F, BIT_SEG14_A)
#define DASH_14		(S14(G1) | S14(G2))
#define DEGREE_14	(S14(A) | S14(B) | S14(F) | DASH_14)
#define QUESTION_14	(S14(A) | S14(B) | S14(G2) | S14(L))
#define HOOKED_SEVEN_14	(S14(A) | S14(F) | S14(J) | S14(L))

static const struct lcdseg_fonts kernel_fonts = {
	.seg7.table = { MAP_ASCII7SEG_ALPHANUM },
	.seg14.table = { MAP_ASCII14SEG_ALPHANUM },
};

/* The kernel's fonts, but for the characters that seven segments would show as others. */
void lcdseg_default_fonts(struct lcdseg_fonts *fonts)
{
	u8 *seg7 = fonts->seg7.table;

	/* GCC would spell an assignment out store by store. */
	memcpy(fonts, &kernel_fonts, sizeof(kernel_fonts));

	/* They would read 8, 0, 1, 0, A and 4. */
	for (const char *c = "BDIQRY"; *c; c++)
		seg7[(u8)*c] = seg7[tolower(*c)];

	seg7['G'] = CAPITAL_G_7;
	seg7['g'] = CAPITAL_G_7;
	seg7['$'] = THREE_BARS_7;
	seg7['&'] = THREE_BARS_7;
	seg7['?'] = QUESTION_7;
	seg7['.'] = S7(D);
	seg7[','] = S7(D);
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_default_fonts);

/* A control character to which the user's fonts give no shape */
bool lcdseg_is_bare_control(const struct lcdseg_fonts *fonts, u8 byte)
{
	return isascii(byte) && iscntrl(byte) && !fonts->seg7.table[byte] &&
	       !fonts->seg14.table[byte];
}

/* Sixteen segments are fourteen with the top and the bottom split in two. */
static unsigned int from_14(const struct lcdseg_digit *digit, unsigned int glyph)
{
	unsigned int a_to_d = glyph & GENMASK(BIT_SEG14_D, BIT_SEG14_A);

	if (digit->num_segments != 16)
		return glyph;

	return (glyph & S14(A)) | a_to_d << 1 | (glyph >> BIT_SEG14_D) << 5;
}

/* Half a top or bottom counts as the whole. */
static unsigned int to_14(const struct lcdseg_digit *digit, unsigned int glyph)
{
	if (digit->num_segments != 16)
		return glyph;

	return (glyph & S14(A)) | (glyph >> 1 & GENMASK(BIT_SEG14_D, BIT_SEG14_A)) |
	       (glyph >> 5) << BIT_SEG14_D;
}

static unsigned int look_up(const struct lcdseg_fonts *fonts, const struct lcdseg_digit *digit,
			    unsigned int c)
{
	if (digit->num_segments == 7)
		return fonts->seg7.table[c] & GENMASK(BIT_SEG7_G, 0);

	return from_14(digit, be16_to_cpu(fonts->seg14.table[c]) & GENMASK(BIT_SEG14_M, 0));
}

static unsigned int numeral_in_font(const struct lcdseg_fonts *fonts,
				    const struct lcdseg_digit *digit, unsigned int shape)
{
	for (unsigned int c = '0'; c <= '9'; c++)
		if (look_up(fonts, digit, c) == shape)
			return c;

	return 0;
}

static unsigned int numeral_on_seven(unsigned int shape)
{
	const u8 *seg7 = kernel_fonts.seg7.table;

	for (unsigned int c = '0'; c <= '9'; c++)
		if (seg7[c] == shape)
			return c;

	if (shape == (S7(E) | S7(F)))
		return '1';
	if (shape == (seg7['6'] & ~S7(A)))
		return '6';
	if (shape == HOOKED_SEVEN_7)
		return '7';
	if (shape == (seg7['9'] & ~S7(D)))
		return '9';

	return 0;
}

/* The numeral that @shape is, in this font or in another usual style; or 0. */
static unsigned int numeral_seen(const struct lcdseg_fonts *fonts,
				 const struct lcdseg_digit *digit, unsigned int shape)
{
	unsigned int c = numeral_in_font(fonts, digit, shape);

	if (c)
		return c;
	if (digit->num_segments == 7)
		return numeral_on_seven(shape);

	shape = to_14(digit, shape);
	if (shape == HOOKED_SEVEN_14)
		return '7';
	if (shape & ~(OUTLINE_14 | DASH_14))
		return 0;

	return numeral_on_seven((shape & OUTLINE_14) | (shape & DASH_14 ? S7(G) : 0));
}

/* The font's question mark, unless that is a form of 7, as the kernel's are. */
static unsigned int unknown_glyph(const struct lcdseg_fonts *fonts,
				  const struct lcdseg_digit *digit)
{
	unsigned int glyph = look_up(fonts, digit, '?');

	if (!numeral_seen(fonts, digit, glyph))
		return glyph;

	return digit->num_segments == 7 ? QUESTION_7 : from_14(digit, QUESTION_14);
}

/* @c is from lcdseg_next_char(). A control character is unknown unless the font has it. */
unsigned int lcdseg_glyph(const struct lcdseg_fonts *fonts, const struct lcdseg_digit *digit,
			  unsigned int c)
{
	unsigned int glyph;

	if (c == LCDSEG_DEGREE)
		return digit->num_segments == 7 ? DEGREE_7 : from_14(digit, DEGREE_14);
	if (c == LCDSEG_UNKNOWN)
		return unknown_glyph(fonts, digit);

	glyph = look_up(fonts, digit, c);
	return !glyph && iscntrl(c) ? unknown_glyph(fonts, digit) : glyph;
}

unsigned int lcdseg_dash_glyph(const struct lcdseg_digit *digit)
{
	return digit->num_segments == 7 ? S7(G) : from_14(digit, DASH_14);
}

unsigned int lcdseg_bottom_glyph(const struct lcdseg_digit *digit)
{
	return digit->num_segments == 7 ? S7(D) : from_14(digit, S14(D));
}

/* Whether the font has @glyph for one of its numerals. */
bool lcdseg_glyph_is_numeral(const struct lcdseg_fonts *fonts, const struct lcdseg_digit *digit,
			     unsigned int glyph)
{
	return numeral_in_font(fonts, digit, glyph);
}

/* Whether @digit's shared or missing segments turn @glyph into a numeral other than @c. */
bool lcdseg_glyph_misleads(const struct lcdseg_fonts *fonts, const struct lcdseg_digit *digit,
			   unsigned int glyph, unsigned int c)
{
	unsigned int shape = lcdseg_digit_shape(digit, glyph);
	unsigned int seen;

	if (shape == glyph)
		return false;

	seen = numeral_seen(fonts, digit, shape);
	return seen && seen != c;
}
