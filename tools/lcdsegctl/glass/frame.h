/* SPDX-License-Identifier: GPL-2.0 */
/* Which elements are lit. */
#ifndef LCDSEGCTL_GLASS_FRAME_H
#define LCDSEGCTL_GLASS_FRAME_H

#include "glass/glass.h"

/* Bit n of a column is backplane n. */
struct frame {
	unsigned int columns;
	unsigned short bits[MAX_COLUMNS];
};

bool is_lit(const struct frame *frame, const struct element *element);
unsigned int count_lit(const struct frame *frame, const struct element *elements, size_t count);
void frame_light(struct frame *frame, const struct element *elements, size_t count);

/* The driver's format has one or two bytes for each column, the low one first. */
void frame_unpack(struct frame *frame, const unsigned char *bytes, unsigned int columns,
		  unsigned int bytes_per_column);
void frame_pack(const struct frame *frame, unsigned char *bytes, unsigned int bytes_per_column);
void frame_from_file(struct frame *frame, const char *path, unsigned int bytes_per_column);

#endif
