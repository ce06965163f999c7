/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a line of the simulated glass shows, going by the device tree and the kernel's fonts.
 *
 * Cells are written one character each, and those left out are blank. RING is the degree ring.
 * [.], [,] and [:] are the marks of the cell before; [-] and [+] are the separate signs, [1] the
 * leading one and [p] its point. So "1[.]5" is two cells, and "1.5" three.
 */
#ifndef GLASS_H
#define GLASS_H

#include <linux/map_to_7segment.h>

#include "display.h"

#define RING "\260"

/**
 * struct line_picture - one state of a line
 * @own: the line's elements
 * @lit: those that are lit
 */
struct line_picture {
	unsigned char own[MAX_COLUMNS];
	unsigned char lit[MAX_COLUMNS];
};

void default_seg7_font(struct seg7_conversion_map *font);
void draw_line(struct display *d, int line, const char *cells, struct line_picture *picture);
bool line_matches(struct display *d, const struct line_picture *picture, const unsigned char *lit);

/* The whole picture in hex, if nothing else is lit. */
char *line_hex(struct display *d, int line, const char *cells);

void set_message(struct display *d, int line, const char *text);
void expect_line(struct display *d, int line, const char *cells);
void wait_for_line(struct display *d, int line, const char *cells);
/* set_message(), then expect_line(). */
void expect_layout(struct display *d, int line, const char *text, const char *cells);
/* The same through "reading". */
void expect_reading(struct display *d, int line, const char *number, const char *cells);

/* Text scrolling, elements blinking and an LED trigger, on a board with the tests' glass. */
void make_busy(struct display *d);

#endif
