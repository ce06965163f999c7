// SPDX-License-Identifier: GPL-2.0
/* Draw a line of digits. */

#include <string.h>

#include "draw/draw.h"
#include "lib/util.h"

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
	{ "decimal-point", 4, 0, "▄", "." },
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
	{ "decimal-point", 6, 0, "●", "." },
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

static void draw_element(const struct pen *pen, int x, const char *name,
			 const struct element *element)
{
	const struct style *style = pen->canvas->style;
	bool lit = is_lit(pen->frame, element);

	if (!element->present)
		return;

	for (size_t i = 0; i < pen->face->num_strokes; i++) {
		const struct stroke *stroke = &pen->face->strokes[i];
		const char *text = style->ascii ? stroke->ascii : stroke->text;

		if (strcmp(stroke->segment, name))
			continue;
		/* Blanks, so that the canvas has the same size whatever is lit. */
		if (!lit && !style->color)
			text = &"     "[5 - text_width(text)];
		canvas_put(pen->canvas, pen->y + stroke->y, x + stroke->x,
			   lit ? INK_LIT : INK_UNLIT, text);
	}
}

/* Returns the column of the first digit. */
static int draw_leads(const struct pen *pen, const struct element *leads)
{
	int x = 0, right = pen->face->width - 1;

	draw_element(pen, x, "minus", &leads[LEAD_MINUS]);
	if (leads[LEAD_MINUS].present)
		x += 4;

	draw_element(pen, x - right, "b", &leads[LEAD_ONE]);
	draw_element(pen, x - right, "c", &leads[LEAD_ONE]);
	draw_element(pen, x + 2, "decimal-point", &leads[LEAD_ONE_POINT]);
	return leads[LEAD_ONE].present ? x + 4 : x;
}

void draw_line(struct canvas *canvas, const struct line *line, const struct frame *frame)
{
	struct pen pen = { canvas, frame, &solid, canvas->height };
	unsigned int x, gap = 3, room = canvas_room(canvas);

	for (size_t i = 0; i < line->num_digits; i++)
		if (line->digits[i].num_segments > 7)
			pen.face = &thin;

	x = draw_leads(&pen, line->leads);
	/* Close the digits up, if that keeps them in one row. */
	while (gap && x + line->num_digits * (pen.face->width + gap) > room + 1)
		gap--;
	gap = gap ?: 3;

	for (size_t i = 0; i < line->num_digits; i++) {
		const struct digit *digit = &line->digits[i];

		if (x && x + pen.face->width + gap > room + 1) {
			pen.y = canvas->height;
			x = 0;
		}
		for (unsigned int s = 0; s < digit->num_segments; s++)
			draw_element(&pen, x, segment_name(digit->num_segments, s),
				     &digit->segments[s]);
		x += pen.face->width;
		for (int mark = 0; mark < NUM_MARKS; mark++)
			draw_element(&pen, x + (gap - 1) / 2, mark_properties[mark],
				     &digit->marks[mark]);
		x += gap;
	}
}
