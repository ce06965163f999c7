/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEGCTL_DRAW_H
#define LCDSEGCTL_DRAW_H

#include "draw/canvas.h"
#include "glass/glass.h"

static inline bool is_lit(const struct frame *frame, const struct element *element)
{
	return element->present && (frame->bytes[element->column] >> element->backplane & 1);
}

/* Each draws below what the canvas already has. */
void draw_line(struct canvas *canvas, const struct line *line, const struct frame *frame);
void draw_glass(struct canvas *canvas, const struct glass *glass, const struct frame *frame);
void draw_grid(struct canvas *canvas, const struct frame *frame, unsigned int backplanes);

#endif
