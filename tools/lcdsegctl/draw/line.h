/* SPDX-License-Identifier: GPL-2.0 */
/* A line of digits. */
#ifndef LCDSEGCTL_DRAW_LINE_H
#define LCDSEGCTL_DRAW_LINE_H

#include "draw/canvas.h"
#include "glass/frame.h"

void draw_line(struct canvas *canvas, const struct line *line, const struct frame *frame);

#endif
