/* SPDX-License-Identifier: GPL-2.0 */
/* A rectangle of characters, printed inside a border. */
#ifndef LCDSEGCTL_CANVAS_H
#define LCDSEGCTL_CANVAS_H

#include <stdbool.h>
#include <stdio.h>

enum ink { INK_PLAIN, INK_LIT, INK_UNLIT, INK_FAINT };

struct style {
	bool color;
	bool ascii;
	unsigned int width;
	/* As one sees a glass that is mounted upside down. */
	bool turned;
	/* Unlit segments are dotted where there is no colour, so that what is known shows. */
	bool outlined;
};

#define MIN_WIDTH	20

struct style style_for(FILE *out);

struct canvas {
	const struct style *style;
	struct canvas_row *rows;
	size_t height;
	size_t width;
};

unsigned int canvas_room(const struct canvas *canvas);
unsigned int text_width(const char *text);
unsigned int canvas_put(struct canvas *canvas, size_t y, size_t x, enum ink ink, const char *text);
void canvas_finish(struct canvas *canvas, const char *title, FILE *out);

#endif
