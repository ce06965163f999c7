/* SPDX-License-Identifier: GPL-2.0 */
/* A table as a list of pins, and the options for reading it. */
#ifndef LCDSEGCTL_TABLE_PINS_H
#define LCDSEGCTL_TABLE_PINS_H

#include "glass/glass.h"
#include "table/grid.h"
#include "table/label.h"
#include "table/name.h"

struct pin {
	const struct cell *label;
	enum numbering numbering;
	unsigned int number;
	/* A backplane's own pin. */
	bool common;
	const struct cell *cells[MAX_BACKPLANES];
	/* The chip's output, once table_wire() has run. */
	unsigned int column;
};

struct table {
	struct report report;
	bool encoding_guessed;
	struct grid grid;
	unsigned int backplanes;
	/* Where BP0 is. */
	const struct cell *first_backplane;
	struct pin *pins;
	size_t num_pins;
};

/* What a data sheet's table leaves open. */
struct table_options {
	unsigned int columns;
	bool has_first_column;
	unsigned int first_column;
	bool reverse_pins;
	bool right_to_left;
	bool partial;
	unsigned int line_lengths[MAX_LINES];
	size_t num_lines;
};

#endif
