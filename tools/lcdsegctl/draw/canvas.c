// SPDX-License-Identifier: GPL-2.0
/* A rectangle of characters, printed inside a border. */

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "draw/canvas.h"
#include "lib/util.h"

/* The border and the space inside it, on one side. */
#define MARGIN		2
#define DEFAULT_WIDTH	80

struct canvas_cell {
	char text[5];
	enum ink ink;
};

struct canvas_row {
	struct canvas_cell *cells;
	size_t length;
};

static const char *const ink_codes[] = {
	[INK_PLAIN] = "\033[0m",
	[INK_LIT] = "\033[38;5;48m",
	[INK_UNLIT] = "\033[38;5;236m",
	[INK_FAINT] = "\033[38;5;243m",
};

/* What suits the stream, unless the user says otherwise. */
struct style style_for(FILE *out)
{
	const char *no_color = getenv("NO_COLOR"), *term = getenv("TERM");
	struct style style = { .color = isatty(fileno(out)), .width = DEFAULT_WIDTH };
	struct winsize size;

	if ((no_color && *no_color) || (term && !strcmp(term, "dumb")))
		style.color = false;
	if (!ioctl(fileno(out), TIOCGWINSZ, &size) && size.ws_col)
		style.width = MAX(size.ws_col, MIN_WIDTH);
	return style;
}

/* How wide the contents may be. */
unsigned int canvas_room(const struct canvas *canvas)
{
	return canvas->style->width - 2 * MARGIN;
}

static size_t character_size(const char *text)
{
	size_t size = 1;

	while (size < 4 && (text[size] & 0xc0) == 0x80)
		size++;
	return size;
}

unsigned int text_width(const char *text)
{
	unsigned int width = 0;

	for (; *text; text += character_size(text))
		width++;
	return width;
}

/* Returns the column after the text. */
unsigned int canvas_put(struct canvas *canvas, size_t y, size_t x, enum ink ink, const char *text)
{
	struct canvas_row *row;

	while (canvas->height <= y)
		append(&canvas->rows, &canvas->height);
	row = &canvas->rows[y];

	for (; *text; text += character_size(text), x++) {
		while (row->length <= x)
			append(&row->cells, &row->length)->text[0] = ' ';
		row->cells[x] = (struct canvas_cell){ "?", ink };
		if ((unsigned char)*text >= ' ')
			memcpy(row->cells[x].text, text, character_size(text));
	}
	canvas->width = MAX(canvas->width, x);
	return x;
}

static void set_ink(const struct canvas *canvas, enum ink *now, enum ink ink, FILE *out)
{
	if (canvas->style->color && *now != ink)
		fputs(ink_codes[ink], out);
	*now = ink;
}

static void repeat(const char *text, size_t count, FILE *out)
{
	while (count--)
		fputs(text, out);
}

/* Prints it, and frees it. */
void canvas_finish(struct canvas *canvas, const char *title, FILE *out)
{
	size_t title_width = text_width(title) + 2, width = MAX(canvas->width, title_width);
	bool ascii = canvas->style->ascii;
	const char *across = ascii ? "-" : "─", *down = ascii ? "|" : "│";
	enum ink ink = INK_PLAIN;

	set_ink(canvas, &ink, INK_FAINT, out);
	fputs(ascii ? "+- " : "╭─ ", out);
	set_ink(canvas, &ink, INK_PLAIN, out);
	fprintf(out, "%s ", title);
	set_ink(canvas, &ink, INK_FAINT, out);
	repeat(across, width - title_width + 1, out);
	fputs(ascii ? "+" : "╮", out);
	set_ink(canvas, &ink, INK_PLAIN, out);
	fputc('\n', out);

	for (size_t y = 0; y < canvas->height; y++) {
		struct canvas_row *row = &canvas->rows[y];

		set_ink(canvas, &ink, INK_FAINT, out);
		fprintf(out, "%s ", down);
		for (size_t x = 0; x < row->length; x++) {
			if (row->cells[x].text[0] != ' ')
				set_ink(canvas, &ink, row->cells[x].ink, out);
			fputs(row->cells[x].text, out);
		}
		repeat(" ", width - row->length + 1, out);
		set_ink(canvas, &ink, INK_FAINT, out);
		fputs(down, out);
		set_ink(canvas, &ink, INK_PLAIN, out);
		fputc('\n', out);
		free(row->cells);
	}

	set_ink(canvas, &ink, INK_FAINT, out);
	fputs(ascii ? "+" : "╰", out);
	repeat(across, width + 2, out);
	fputs(ascii ? "+" : "╯", out);
	set_ink(canvas, &ink, INK_PLAIN, out);
	fputc('\n', out);
	free(canvas->rows);
}
