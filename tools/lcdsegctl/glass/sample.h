/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures that a person can check a glass against. */
#ifndef LCDSEGCTL_GLASS_SAMPLE_H
#define LCDSEGCTL_GLASS_SAMPLE_H

#include "glass/frame.h"

const char *sample_characters(unsigned int num_segments);
unsigned int sample_glyph(char character, unsigned int num_segments);

/* Each adds to what the frame has. */
void light_character(struct frame *frame, const struct digit *digit, char character);
void light_counting(struct frame *frame, const struct glass *glass);
void light_sample(struct frame *frame, const struct glass *glass);

#endif
