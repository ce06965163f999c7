// SPDX-License-Identifier: GPL-2.0
/* Reading lit elements as a person would: by where the strokes are, and the shapes they make. */

#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "reader.h"

/*
 * A stroke is known by its place in this grid, so a half turn reads the grid backwards.
 * A capital is the right half of a split segment.
 *
 *	. a . A .
 *	f h i j b
 *	. g . G .
 *	e k l m c
 *	. d . D .
 */
static const char grid[] = ".a.A.fhijb.g.G.eklmc.d.D.";

/* The strokes of each entry of a digit's "segments" */
static const char *const strokes_of_7[] = { "aA", "b", "c", "dD", "e", "f", "gG" };
static const char *const strokes_of_14[] = {
	"aA", "b", "c", "dD", "e", "f", "g", "G", "h", "i", "j", "k", "l", "m",
};

static const char *const strokes_of_16[] = {
	"a", "A", "b", "c", "d", "D", "e", "f", "g", "G", "h", "i", "j", "k", "l", "m",
};

static const struct shape {
	char c;
	const char *on_seven;
	const char *on_more;
} shapes[] = {
	{ '0', "aAbcdDef", "aAbcdDefjk" },
	{ '1', "bc", "bcj" },
	{ '2', "aAbdDegG", "aAbdDegG" },
	{ '3', "aAbcdDgG", "aAbcdDG" },
	{ '4', "bcfgG", "bcfgG" },
	{ '5', "aAcdDfgG", "aAdDfgm" },
	{ '6', "aAcdDefgG", "aAcdDefgG" },
	{ '7', "aAbc", "aAjl" },
	{ '8', "aAbcdDefgG", "aAbcdDefgG" },
	{ '9', "aAbcdDfgG", "aAbcdDfgG" },
	/* Other styles, which would be read so although the glass should never use them */
	{ '1', "ef", "ef" },
	{ '6', "cdDefgG", "cdDefgG" },
	{ '7', "aAbcf", "aAfjl" },
	{ '9', "aAbcfgG", "aAbcfgG" },
	/* Not numerals */
	{ '-', "gG", "gG" },
	{ '*', "aAbfgG", "aAbfgG" },
	{ 'A', "aAbcefgG", "aAbcefgG" },
	{ 'C', "aAdDef", "aAdDef" },
	{ 'H', "bcefgG", "bcefgG" },
	{ 'O', "aAbcdDef", "aAbcdDef" },
	{ 's', "aAcdDfgG", "dDGm" },
};

#define LAST_IN_GRID	((int)sizeof(grid) - 2)

/* The tables above as bits of the grid, since a soak spends most of its time looking at them */
static struct {
	u32 on_seven[ARRAY_SIZE(shapes)], on_more[ARRAY_SIZE(shapes)];
	u32 of_7[2][7], of_14[2][14], of_16[2][16];
	u32 top, middle, bottom;
	u8 first_shape_of[128];
} known;

static u32 strokes(const char *names, bool upside_down)
{
	u32 bits = 0;

	for (; *names; names++) {
		int index = strchr(grid, *names) - grid;

		bits |= BIT(upside_down ? LAST_IN_GRID - index : index);
	}

	return bits;
}

static void learn_segments(u32 *bits, const char *const *names, int count, bool upside_down)
{
	for (int i = 0; i < count; i++)
		bits[i] = strokes(names[i], upside_down);
}

void reader_learn(void)
{
	for (int i = ARRAY_SIZE(shapes) - 1; i >= 0; i--) {
		known.on_seven[i] = strokes(shapes[i].on_seven, false);
		known.on_more[i] = strokes(shapes[i].on_more, false);
		known.first_shape_of[(u8)shapes[i].c] = i;
	}

	for (int turned = 0; turned < 2; turned++) {
		learn_segments(known.of_7[turned], strokes_of_7, 7, turned);
		learn_segments(known.of_14[turned], strokes_of_14, 14, turned);
		learn_segments(known.of_16[turned], strokes_of_16, 16, turned);
	}

	known.top = strokes("aA", false);
	known.middle = strokes("gG", false);
	known.bottom = strokes("dD", false);
}

static const struct face_digit *digit_at(const struct face *face, int place)
{
	return &face->digits[face->upside_down ? face->count - place : place - 1];
}

static const u32 *strokes_of_segments(const struct face *face, const struct face_digit *digit)
{
	if (digit->count == 7)
		return known.of_7[face->upside_down];

	return digit->count == 14 ? known.of_14[face->upside_down] : known.of_16[face->upside_down];
}

static u32 proper_shape(const struct face *face, int place, char c)
{
	const u32 *font = digit_at(face, place)->count == 7 ? known.on_seven : known.on_more;

	return font[known.first_shape_of[(u8)c]];
}

/* The eye makes half a bar whole. */
static u32 complete(u32 seen, u32 bar)
{
	return seen & bar ? seen | bar : seen;
}

static char recognise(u32 seen)
{
	u32 closed = complete(complete(seen, known.top), known.bottom);
	u32 plain = complete(closed, known.middle);

	if (!seen)
		return '_';

	for (int i = 0; shapes[i].c != '*'; i++)
		if (plain == known.on_seven[i] || closed == known.on_more[i])
			return shapes[i].c;

	return '?';
}

/* What is seen at @place if every element that is part of @c is lit */
u32 reader_shape(const struct face *face, int place, char c)
{
	const struct face_digit *digit = digit_at(face, place);
	const u32 *of_segment = strokes_of_segments(face, digit);
	u32 wanted = proper_shape(face, place, c), seen = 0;

	for (int i = 0; i < digit->count; i++) {
		if (!(of_segment[i] & wanted) || digit->segments[i] == FACE_MISSING)
			continue;

		for (int j = 0; j < digit->count; j++)
			if (digit->segments[j] == digit->segments[i])
				seen |= of_segment[j];
	}

	return seen;
}

bool reader_can_show(const struct face *face, int place, char c)
{
	u32 seen;

	if (place < 0 || place > face->count)
		return false;
	if (!place)
		return c == '1' && face->one.count && !face->upside_down;

	seen = reader_shape(face, place, c);
	if (seen == proper_shape(face, place, c))
		return true;
	if (c == '-')
		return recognise(seen) == '-';

	return !isdigit(c) && seen && !isdigit(recognise(seen));
}

bool reader_has_point(const struct face *face, int place)
{
	if (face->upside_down || place < 0)
		return false;
	if (!place)
		return face->one_point.count;

	return digit_at(face, place)->point.count || digit_at(face, place)->comma.count;
}

bool reader_letter_is_numeral(const struct face *face, int place, char c)
{
	for (char numeral = '0'; numeral <= '9'; numeral++)
		if (proper_shape(face, place, c) == proper_shape(face, place, numeral))
			return true;

	return false;
}

static bool is_lit(const u8 *picture, u16 element)
{
	return element != FACE_MISSING && picture[element / 8] >> element % 8 & 1;
}

static unsigned int count_lit(const struct face_mark *mark, const u8 *picture)
{
	unsigned int count = 0;

	for (int i = 0; i < mark->count; i++)
		count += is_lit(picture, mark->elements[i]);

	return count;
}

static bool mark_is_lit(const struct face *face, const struct face_mark *mark, const u8 *picture,
			struct sight *sight)
{
	unsigned int count = count_lit(mark, picture);

	if (count && (count < mark->count || face->upside_down))
		sight->stray = true;

	return count;
}

static void look_at_sign(const struct face *face, const u8 *picture, struct sight *sight)
{
	bool joined = face->minus.count && face->plus.count &&
		      face->plus.elements[0] == face->minus.elements[0];

	if (mark_is_lit(face, &face->minus, picture, sight))
		sight->sign = '-';

	/* A plus whose bar is the minus is more than that bar. */
	if (count_lit(&face->plus, picture) > (joined && sight->sign ? face->minus.count : 0)) {
		if (mark_is_lit(face, &face->plus, picture, sight) && sight->sign && !joined)
			sight->stray = true;
		sight->sign = '+';
	}
}

static void look_at_digit(const struct face *face, int place, const u8 *picture,
			  struct sight *sight)
{
	const struct face_digit *digit = digit_at(face, place);
	bool point = mark_is_lit(face, &digit->point, picture, sight);
	bool comma = mark_is_lit(face, &digit->comma, picture, sight);

	for (int i = 0; i < digit->count; i++)
		if (is_lit(picture, digit->segments[i]))
			sight->shapes[place] |= strokes_of_segments(face, digit)[i];

	sight->cells[place] = recognise(sight->shapes[place]);
	/* Where zeros have a slash, an O is a letter. */
	if (digit->count > 7 && sight->shapes[place] == proper_shape(face, place, 'O'))
		sight->cells[place] = '?';

	if (point || comma)
		sight->points[place] = point ? '.' : ',';
	if ((point && comma) || count_lit(&digit->colon, picture))
		sight->stray = true;
}

void reader_look(const struct face *face, const u8 *picture, struct sight *sight)
{
	memset(sight, 0, sizeof(*sight));
	look_at_sign(face, picture, sight);

	sight->cells[0] = mark_is_lit(face, &face->one, picture, sight) ? '1' : '_';
	if (mark_is_lit(face, &face->one_point, picture, sight))
		sight->points[0] = '.';

	for (int place = 1; place <= face->count; place++)
		look_at_digit(face, place, picture, sight);
}

/* Reads from the left up to the first cell that is no numeral. False if that is no number. */
bool reader_read(const struct face *face, const struct sight *sight, struct seen_number *number)
{
	int place = 0, last = face->count, point = -1;

	memset(number, 0, sizeof(*number));
	while (place <= last && sight->cells[place] == '_')
		place++;

	number->negative = sight->sign == '-';
	if (place <= last && sight->cells[place] == '-' && !sight->sign) {
		number->negative = true;
		place++;
	}

	number->first = place;
	for (; place <= last && isdigit(sight->cells[place]); place++)
		number->figures = 10 * number->figures + (sight->cells[place] - '0');
	number->end = place;

	for (place = 0; place <= last; place++) {
		if (!sight->points[place])
			continue;
		if (point >= 0 || place < number->first - 1 || place >= number->end - 1)
			return false;
		point = place;
		number->decimals = number->end - 1 - point;
	}

	return number->end > number->first && !sight->stray;
}

/* A digit whose dash would bring a numeral with it stays blank. */
bool reader_sees_dashes(const struct face *face, const struct sight *sight)
{
	if (sight->stray || sight->sign || sight->cells[0] != '_' || sight->points[0])
		return false;

	for (int place = 1; place <= face->count; place++) {
		u32 dash = reader_shape(face, place, '-');

		if (sight->points[place] ||
		    sight->shapes[place] != (isdigit(recognise(dash)) ? 0 : dash))
			return false;
	}

	return true;
}
