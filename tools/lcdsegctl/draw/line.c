// SPDX-License-Identifier: GPL-2.0
/* Draw a line of digits. */

#include <string.h>

#include "draw/line.h"
#include "lib/util.h"

#define LEAD_WIDTH	4
#define WIDE_GAP	3

struct stroke {
	const char *segment;
	unsigned char y, x;
	const char *text;
	const char *ascii;
};

struct face {
	unsigned int width, height;
	const struct stroke *strokes;
	size_t num_strokes;
};

/* Half blocks make square pixels, six by nine. */
static const struct stroke solid_strokes[] = {
	{ "a", 0, 1, "▄▄▄▄", "____" },
	{ "b", 1, 5, "█", "|" }, { "b", 2, 5, "▀", "|" },
	{ "c", 3, 5, "█", "|" }, { "c", 4, 5, "▀", "|" },
	{ "d", 4, 1, "▄▄▄▄", "____" },
	{ "e", 3, 0, "█", "|" }, { "e", 4, 0, "▀", "|" },
	{ "f", 1, 0, "█", "|" }, { "f", 2, 0, "▀", "|" },
	{ "g", 2, 1, "▄▄▄▄", "____" },
	{ "minus", 2, 0, "▄▄▄", "___" },
	{ "plus", 2, 1, "█", "|" }, { "plus", 3, 1, "▀", "|" },
	{ "decimal-point", 4, 0, "▄", "." },
	{ "turned point", 0, 0, "▄", "." }, { "turned comma", 1, 0, "▝", "," },
	{ "comma", 5, 0, "▘", "'" },
	{ "colon", 1, 0, "▄", "o" }, { "colon", 3, 0, "▄", "o" },
};

/* Diagonals need thinner strokes. */
static const struct stroke thin_strokes[] = {
	{ "a", 0, 1, "━━━━━", "-----" },
	{ "a1", 0, 1, "━━╸", "--" }, { "a2", 0, 4, "━━", "--" },
	{ "b", 1, 6, "┃", "|" }, { "b", 2, 6, "┃", "|" },
	{ "c", 4, 6, "┃", "|" }, { "c", 5, 6, "┃", "|" },
	{ "d", 6, 1, "━━━━━", "-----" },
	{ "d1", 6, 1, "━━╸", "--" }, { "d2", 6, 4, "━━", "--" },
	{ "e", 4, 0, "┃", "|" }, { "e", 5, 0, "┃", "|" },
	{ "f", 1, 0, "┃", "|" }, { "f", 2, 0, "┃", "|" },
	{ "g", 3, 1, "━━━━━", "-----" },
	{ "g1", 3, 1, "━━", "--" }, { "g2", 3, 4, "━━", "--" },
	{ "h", 1, 1, "╲", "\\" }, { "h", 2, 2, "╲", "\\" },
	{ "i", 1, 3, "┃", "|" }, { "i", 2, 3, "┃", "|" },
	{ "j", 1, 5, "╱", "/" }, { "j", 2, 4, "╱", "/" },
	{ "k", 5, 1, "╱", "/" }, { "k", 4, 2, "╱", "/" },
	{ "l", 4, 3, "┃", "|" }, { "l", 5, 3, "┃", "|" },
	{ "m", 4, 4, "╲", "\\" }, { "m", 5, 5, "╲", "\\" },
	{ "minus", 3, 0, "━━━", "---" },
	{ "plus", 2, 1, "╻", "|" }, { "plus", 4, 1, "╹", "|" },
	{ "decimal-point", 6, 0, "●", "." },
	{ "turned point", 0, 0, "●", "." }, { "turned comma", 1, 0, "╱", "," },
	{ "comma", 7, 0, "╱", "'" },
	{ "colon", 2, 0, "●", "o" }, { "colon", 4, 0, "●", "o" },
};

static const struct face solid = { 6, 5, solid_strokes, ARRAY_SIZE(solid_strokes) };
static const struct face thin = { 7, 7, thin_strokes, ARRAY_SIZE(thin_strokes) };

struct pen {
	struct canvas *canvas;
	const struct frame *frame;
	const struct face *face;
	size_t y;
};

/* What takes the place of a segment or a mark on a glass that is upside down. */
static const char *turned_name(const char *name)
{
	static const char *const pairs[][2] = {
		{ "a", "d" }, { "b", "e" }, { "c", "f" }, { "a1", "d2" }, { "a2", "d1" },
		{ "g1", "g2" }, { "h", "m" }, { "i", "l" }, { "j", "k" },
		{ "decimal-point", "turned point" }, { "comma", "turned comma" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(pairs); i++)
		for (int side = 0; side < 2; side++)
			if (!strcmp(name, pairs[i][side]))
				return pairs[i][!side];
	return name;
}

/* Without colour. Blanks, so that the canvas has the same size whatever is lit. */
static const char *unlit_text(const struct style *style, const char *text)
{
	unsigned int width = text_width(text);

	return style->outlined ? &"....."[5 - width] : &"     "[5 - width];
}

static void draw_strokes(const struct pen *pen, int x, const char *name, bool lit)
{
	const struct style *style = pen->canvas->style;

	if (style->turned)
		name = turned_name(name);

	for (size_t i = 0; i < pen->face->num_strokes; i++) {
		const struct stroke *stroke = &pen->face->strokes[i];
		const char *text = style->ascii ? stroke->ascii : stroke->text;

		if (strcmp(stroke->segment, name))
			continue;
		if (!lit && !style->color)
			text = unlit_text(style, text);
		canvas_put(pen->canvas, pen->y + stroke->y, x + stroke->x,
			   lit ? INK_LIT : INK_UNLIT, text);
	}
}

static void draw_group(const struct pen *pen, int x, const char *name, const struct group *group)
{
	if (group->count)
		draw_strokes(pen, x, name, count_lit(pen->frame, group->elements, group->count));
}

/* The plus may be made of the minus and an upright. */
static void draw_signs(const struct pen *pen, int x, const struct group *leads)
{
	const struct group *minus = &leads[LEAD_MINUS], *plus = &leads[LEAD_PLUS];
	bool bar = count_lit(pen->frame, minus->elements, minus->count), upright = false;

	for (unsigned int i = 0; i < plus->count; i++)
		if (!group_has(minus, &plus->elements[i]))
			upright |= is_lit(pen->frame, &plus->elements[i]);
	if (upright && count_lit(pen->frame, plus->elements, plus->count) == plus->count)
		bar = true;

	if (plus->count && !upright)
		draw_strokes(pen, x, "plus", false);
	if (plus->count || minus->count)
		draw_strokes(pen, x, "minus", bar);
	if (upright)
		draw_strokes(pen, x, "plus", true);
}

static unsigned int signs_width(const struct group *leads)
{
	return leads[LEAD_MINUS].count || leads[LEAD_PLUS].count ? LEAD_WIDTH : 0;
}

static unsigned int one_width(const struct group *leads)
{
	return leads[LEAD_ONE].count ? LEAD_WIDTH : 0;
}

/* They are before the digits, or after them if the glass is turned. */
static void draw_leads(const struct pen *pen, int x, const struct group *leads)
{
	bool turned = pen->canvas->style->turned;
	int one = turned ? x + 2 : x + (int)signs_width(leads);
	int cell = turned ? one : one - (int)(pen->face->width - 1);

	draw_signs(pen, turned ? x + (int)one_width(leads) : x, leads);
	draw_group(pen, cell, "b", &leads[LEAD_ONE]);
	draw_group(pen, cell, "c", &leads[LEAD_ONE]);
	draw_group(pen, turned ? one - 2 : one + 2, "decimal-point", &leads[LEAD_ONE_POINT]);
}

/* It takes the face's width and the gap, which holds its marks. */
static void draw_digit(const struct pen *pen, int x, int gap, const struct digit *digit)
{
	bool turned = pen->canvas->style->turned;
	int segments = turned ? x + gap : x, marks = turned ? x : x + (int)pen->face->width;

	for (unsigned int i = 0; i < digit->num_segments; i++)
		if (digit->segments[i].present)
			draw_strokes(pen, segments, segment_name(digit->num_segments, i),
				     is_lit(pen->frame, &digit->segments[i]));
	for (int i = 0; i < NUM_MARKS; i++) {
		struct group own = {};

		/* A colon or a comma may light the point as well. */
		for (unsigned int j = 0; j < digit->marks[i].count; j++)
			if (i == MARK_POINT ||
			    !group_has(&digit->marks[MARK_POINT], &digit->marks[i].elements[j]))
				own.elements[own.count++] = digit->marks[i].elements[j];
		draw_group(pen, marks + (gap - 1) / 2, mark_properties[i], &own);
	}
}

/* Close the digits up, if that keeps them in one row. */
static unsigned int choose_gap(const struct pen *pen, const struct line *line)
{
	unsigned int leads = signs_width(line->leads) + one_width(line->leads);

	for (unsigned int gap = WIDE_GAP; gap; gap--)
		if (leads + line->num_digits * (pen->face->width + gap) <=
		    canvas_room(pen->canvas) + 1)
			return gap;
	return WIDE_GAP;
}

void draw_line(struct canvas *canvas, const struct line *line, const struct frame *frame)
{
	struct pen pen = { canvas, frame, &solid, canvas->height };
	bool turned = canvas->style->turned;
	unsigned int x = 0, gap;

	for (size_t i = 0; i < line->num_digits; i++)
		if (line->digits[i].num_segments > 7)
			pen.face = &thin;
	gap = choose_gap(&pen, line);

	if (!turned) {
		draw_leads(&pen, x, line->leads);
		x = signs_width(line->leads) + one_width(line->leads);
	}
	for (size_t i = 0; i < line->num_digits; i++) {
		if (x && x + pen.face->width + gap > canvas_room(canvas) + 1) {
			pen.y = canvas->height;
			x = 0;
		}
		draw_digit(&pen, x, gap, &line->digits[turned ? line->num_digits - 1 - i : i]);
		x += pen.face->width + gap;
	}
	if (turned)
		draw_leads(&pen, x + 1, line->leads);
}
