// SPDX-License-Identifier: GPL-2.0
/* Draw a whole glass, or the bare RAM. */

#include <stdlib.h>
#include <sys/param.h>

#include "draw/draw.h"
#include "draw/line.h"
#include "lib/util.h"

/* Icons wrap at the width of the digits, unless those are narrower than this. */
#define MIN_ICON_ROW	40

static unsigned int draw_dot(struct canvas *canvas, size_t y, size_t x, bool square, bool lit)
{
	static const char *const dots[2][2] = { { "○", "●" }, { "□", "■" } };
	static const char *const ascii[2][2] = { { ".", "*" }, { ".", "#" } };

	return canvas_put(canvas, y, x, lit ? INK_LIT : INK_FAINT,
			  canvas->style->ascii ? ascii[square][lit] : dots[square][lit]);
}

/* From this row on, and no wider than the room if it can be helped. */
static void draw_leds(struct canvas *canvas, const struct glass *glass, const struct frame *frame,
		      bool bars, size_t y, size_t room)
{
	size_t x = 0;

	for (const struct led *led = glass->leds; led < glass->leds + glass->num_leds; led++) {
		bool any = count_lit(frame, led->steps, led->num_steps);

		if (bars ? led->num_steps == 1 : led->num_steps > 1)
			continue;
		if (x && x + led->num_steps + 1 + text_width(led->name) > room) {
			x = 0;
			y++;
		}
		for (size_t step = 0; step < led->num_steps; step++) {
			if (x == canvas_room(canvas)) {
				x = 0;
				y++;
			}
			x = draw_dot(canvas, y, x, bars, is_lit(frame, &led->steps[step]));
		}
		x = canvas_put(canvas, y, x + 1, any ? INK_LIT : INK_FAINT, led->name) + 2;
	}
}

static void draw_icons_and_bars(struct canvas *canvas, const struct glass *glass,
				const struct frame *frame)
{
	size_t room = MIN(MAX(canvas->width, MIN_ICON_ROW), canvas_room(canvas));
	size_t top = canvas->height + !!canvas->height;

	draw_leds(canvas, glass, frame, false, top, room);
	draw_leds(canvas, glass, frame, true, MAX(top, canvas->height), room);
}

/* A wrong description must not hide what is lit. */
static void draw_strays(struct canvas *canvas, const struct glass *glass, const struct frame *frame)
{
	unsigned int count = 0;
	char *text;

	for (unsigned int column = 0; column < frame->columns; column++) {
		for (unsigned int backplane = 0; backplane < MAX_BACKPLANES; backplane++) {
			if (!(frame->bits[column] & BIT(backplane)))
				continue;
			text = glass_name_element(glass, column, backplane);
			count += !text;
			free(text);
		}
	}
	if (!count)
		return;

	text = format("and %u unnamed; see --grid", count);
	canvas_put(canvas, canvas->height, 0, INK_FAINT, text);
	free(text);
}

void draw_glass(struct canvas *canvas, const struct glass *glass, const struct frame *frame)
{
	for (size_t i = 0; i < glass->num_lines; i++) {
		size_t line = canvas->style->turned ? glass->num_lines - 1 - i : i;

		draw_line(canvas, &glass->lines[line], frame);
	}
	draw_icons_and_bars(canvas, glass, frame);
	draw_strays(canvas, glass, frame);
}

void draw_grid(struct canvas *canvas, const struct frame *frame, unsigned int backplanes)
{
	const unsigned int left = 4, group = 4;
	unsigned int per_row = MAX((canvas_room(canvas) - left) / (2 * group), 1) * group;
	char text[16];
	size_t y = 0;

	for (unsigned int column = 0; column < frame->columns; column++) {
		unsigned int x = left + column % per_row * 2;

		if (x == left)
			y = canvas->height;
		snprintf(text, sizeof(text), "S%u", column);
		if (column % group == 0)
			canvas_put(canvas, y, x, INK_PLAIN, text);

		for (unsigned int row = 0; row < backplanes; row++) {
			snprintf(text, sizeof(text), "BP%u", row);
			canvas_put(canvas, y + 1 + row, 0, INK_PLAIN, text);
			draw_dot(canvas, y + 1 + row, x, true, frame->bits[column] & BIT(row));
		}
	}
}

void print_glass(FILE *out, const struct style *style, const char *title,
		 const struct glass *glass, const struct frame *frame)
{
	struct canvas canvas = { .style = style };

	draw_glass(&canvas, glass, frame);
	canvas_finish(&canvas, title, out);
}
