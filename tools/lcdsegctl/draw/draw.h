/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEGCTL_DRAW_H
#define LCDSEGCTL_DRAW_H

#include "draw/canvas.h"
#include "glass/frame.h"

/* Each draws below what the canvas already has. */
void draw_glass(struct canvas *canvas, const struct glass *glass, const struct frame *frame);
void draw_grid(struct canvas *canvas, const struct frame *frame, unsigned int backplanes);

void print_glass(FILE *out, const struct style *style, const char *title,
		 const struct glass *glass, const struct frame *frame);

#endif
