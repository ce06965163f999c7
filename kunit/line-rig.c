// SPDX-License-Identifier: GPL-2.0
/* Making up a line of glass. */

#include <linux/build_bug.h>
#include <linux/string.h>

#include "line-rig.h"

static_assert(FACE_MISSING == LCDSEG_NO_ELEMENT);

/* Wiring is always at random, so that nothing can depend on its order. */
static u16 new_element(struct line_rig *rig)
{
	unsigned int index = line_rig_below(rig, rig->num_unused);
	u16 element = rig->unused[index];

	rig->unused[index] = rig->unused[--rig->num_unused];
	return element;
}

static void grow_mark(struct line_rig *rig, struct face_mark *mark, unsigned int most)
{
	for (unsigned int count = 1 + line_rig_below(rig, most); count; count--)
		mark->elements[mark->count++] = new_element(rig);
}

static void add_line_mark(struct line_rig *rig, char c)
{
	struct face *face = &rig->face;

	if (c == '+' && face->minus.count && line_rig_below(rig, 2))
		face->plus = face->minus;

	if (c == '^')
		face->upside_down = true;
	else if (c == '-')
		grow_mark(rig, &face->minus, 2);
	else if (c == '+')
		grow_mark(rig, &face->plus, 2);
	else if (c == '1')
		grow_mark(rig, &face->one, 4);
	else
		grow_mark(rig, &face->one_point, 1);
}

static void add_digit_mark(struct line_rig *rig, char c)
{
	struct face_digit *digit = &rig->face.digits[rig->face.count - 1];

	if (c == ':')
		grow_mark(rig, &digit->colon, 4);
	else
		grow_mark(rig, c == '.' ? &digit->point : &digit->comma, 4);
}

static void add_digit(struct line_rig *rig, char kind)
{
	enum { A, B, C, D, E, F, G };
	struct face_digit *digit = &rig->face.digits[rig->face.count++];
	u16 *segments = digit->segments;

	digit->count = kind == 'X' ? 14 : 7;
	if (kind == 'W')
		digit->count = 16;
	for (unsigned int i = 0; i < digit->count; i++)
		segments[i] = new_element(rig);

	if (kind == 'J' || kind == 'T')
		segments[D] = segments[A];
	if (kind == 'T') {
		segments[E] = segments[A];
		segments[G] = segments[A];
		segments[F] = FACE_MISSING;
	}
	if (kind == 'Z') {
		segments[B] = segments[C];
		segments[E] = segments[F];
	}
}

void line_rig_wire(struct line_rig *rig, const char *glass)
{
	for (unsigned int i = 0; i < LINE_ELEMENTS; i++)
		rig->unused[i] = i;
	rig->num_unused = LINE_ELEMENTS;
	memset(&rig->face, 0, sizeof(rig->face));
	strscpy(rig->glass, glass, sizeof(rig->glass));

	for (; *glass; glass++) {
		if (strchr("8XWJTZ", *glass))
			add_digit(rig, *glass);
		else if (rig->face.count)
			add_digit_mark(rig, *glass);
		else
			add_line_mark(rig, *glass);
	}

	line_rig_mount(rig);
}

/* One glass has a point after nearly every digit, and the next has hardly any. */
void line_rig_wire_at_random(struct line_rig *rig, const char *kinds)
{
	unsigned int points = line_rig_below(rig, 6);
	char glass[sizeof(rig->glass)], *end = glass;

	if (!line_rig_below(rig, 5))
		*end++ = '^';
	for (const char *mark = "-+1"; *mark; mark++)
		if (line_rig_below(rig, 2))
			*end++ = *mark;
	if (end > glass && end[-1] == '1' && line_rig_below(rig, 3))
		*end++ = '.';

	for (unsigned int i = line_rig_below(rig, FACE_DIGITS); i < FACE_DIGITS; i++) {
		*end++ = kinds[line_rig_below(rig, strlen(kinds))];
		if (line_rig_below(rig, 5) < points)
			*end++ = '.';
		for (const char *mark = ",:"; *mark; mark++)
			if (!line_rig_below(rig, 5))
				*end++ = *mark;
	}
	*end = '\0';

	line_rig_wire(rig, glass);
}

/* Takes a few segments away, or joins them to others. */
void line_rig_spoil_at_random(struct line_rig *rig)
{
	for (unsigned int count = 1 + line_rig_below(rig, 4); count; count--) {
		struct face_digit *digit = &rig->face.digits[line_rig_below(rig, rig->face.count)];
		u16 other = digit->segments[line_rig_below(rig, digit->count)];

		digit->segments[line_rig_below(rig, digit->count)] =
			line_rig_below(rig, 2) ? other : FACE_MISSING;
	}

	line_rig_mount(rig);
}

static void copy_mark(struct lcdseg_mark *to, const struct face_mark *from)
{
	memcpy(to->elements, from->elements, sizeof(to->elements));
	to->count = from->count;
}

void line_rig_mount(struct line_rig *rig)
{
	struct lcdseg_wiring *wiring = &rig->wiring;
	const struct face *face = &rig->face;

	*wiring = (struct lcdseg_wiring) { .digits = rig->digits, .num_digits = face->count };
	copy_mark(&wiring->marks[LCDSEG_MINUS], &face->minus);
	copy_mark(&wiring->marks[LCDSEG_PLUS], &face->plus);
	copy_mark(&wiring->marks[LCDSEG_LEADING_ONE], &face->one);
	copy_mark(&wiring->marks[LCDSEG_LEADING_ONE_POINT], &face->one_point);

	for (unsigned int i = 0; i < face->count; i++) {
		const struct face_digit *from = &face->digits[i];
		struct lcdseg_digit *to = &rig->digits[i];

		lcdseg_digit_wire(to, from->segments, from->count);
		copy_mark(&to->marks[LCDSEG_POINT], &from->point);
		copy_mark(&to->marks[LCDSEG_COMMA], &from->comma);
		copy_mark(&to->marks[LCDSEG_COLON], &from->colon);
	}

	if (face->upside_down)
		lcdseg_wiring_turn(wiring);
}

struct line_rig *line_rig_make(struct kunit *test, const char *glass)
{
	struct line_rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, rig);
	reader_learn();
	prandom_seed_state(&rig->random, 8530);
	rig->text.fonts = &rig->fonts;
	lcdseg_default_fonts(&rig->fonts);
	line_rig_wire(rig, glass);

	/* Blanking the line must put out all that was there. */
	memset(rig->picture, 0xff, sizeof(rig->picture));

	return rig;
}

/* The picture, with the line's elements dark, which is how the driver hands it over. */
u8 *line_rig_blank(struct line_rig *rig)
{
	lcdseg_wiring_clear(&rig->wiring, rig->picture);

	return rig->picture;
}

int line_rig_draw(struct line_rig *rig, const char *text, unsigned int position)
{
	rig->text.string.bytes = text;
	rig->text.string.len = strlen(text);

	return lcdseg_text_draw(&rig->wiring, &rig->text, position, line_rig_blank(rig));
}

bool line_rig_kept_to_itself(const struct line_rig *rig, const u8 *before)
{
	for (unsigned int i = 0; i < rig->num_unused; i++)
		if (lcdseg_element_is_set(before, rig->unused[i]) !=
		    lcdseg_element_is_set(rig->picture, rig->unused[i]))
			return false;

	return true;
}

const char *line_rig_sight(struct line_rig *rig)
{
	char *end = rig->seen;
	struct sight sight;

	reader_look(&rig->face, rig->picture, &sight);
	if (sight.sign)
		*end++ = sight.sign;

	for (unsigned int place = 0; place <= rig->face.count; place++) {
		if (place || sight.cells[0] != '_')
			*end++ = sight.cells[place];
		if (sight.points[place])
			*end++ = sight.points[place];
	}

	strscpy(end, sight.stray ? "!" : "", 2);
	return rig->seen;
}
