/* SPDX-License-Identifier: GPL-2.0 */
/* A table as a list of pins, and the options for reading it. */
#ifndef LCDSEGCTL_TABLE_PINS_H
#define LCDSEGCTL_TABLE_PINS_H

#include "table/grid.h"
#include "table/label.h"
#include "table/name.h"

struct pin {
	const struct cell *label;
	/* False for a row that has no number, such as a repeated header. */
	bool numbered;
	enum numbering numbering;
	unsigned int number;
	/* A backplane's own pin. */
	bool common;
	struct cell *cells[MAX_BACKPLANES];
	/* The chip's output, once table_wire() has run. */
	unsigned int column;
};

struct table {
	struct report report;
	bool encoding_guessed;
	struct grid grid;
	unsigned int backplanes;
	/* Each backplane's heading, and the number of the first. */
	const struct cell *headings[MAX_BACKPLANES];
	unsigned int base;
	/* The table says which of the chip's backplanes they are wired to. */
	bool backplanes_wired;
	/* The pins were numbered by their order. */
	bool unnumbered;
	struct pin *pins;
	size_t num_pins;
	/* Of the segment pins' cells that hold just a dash, which may be the sign. */
	const struct cell *first_dash;
	unsigned int num_dashes;
};

/* --name OLD=NEW */
struct rule {
	const char *old;
	const char *new;
};

/* What a data sheet's table leaves open. */
struct table_options {
	unsigned int columns;
	/* They are a running display's, which no option changes. */
	bool on_display;
	bool has_first_column;
	unsigned int first_column;
	bool reverse_pins;
	bool right_to_left;
	bool points_left;
	bool partial;
	unsigned int line_lengths[MAX_LINES];
	size_t num_lines;
	struct lettering lettering;
	struct rule *rules;
	size_t num_rules;
};

/* The first of its cells, or NULL. */
static inline const struct cell *pin_element(const struct pin *pin)
{
	for (int i = 0; i < MAX_BACKPLANES; i++)
		if (pin->cells[i])
			return pin->cells[i];
	return NULL;
}

#endif
