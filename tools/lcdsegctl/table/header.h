/* SPDX-License-Identifier: GPL-2.0 */
/* What each of a grid's columns holds. */
#ifndef LCDSEGCTL_TABLE_HEADER_H
#define LCDSEGCTL_TABLE_HEADER_H

#include "table/grid.h"
#include "table/label.h"

/* In the order in which they are tried. */
enum header_kind {
	/* COM1, COM2 and so on. */
	HEADER_NAMED,
	/* The one backplane's column is headed SEGMENT, or the like. */
	HEADER_STATIC,
	/* Only the backplanes' own pins say which column is which. */
	HEADER_ABSENT,
	/* As the first, but the pins are further right, under any heading. */
	HEADER_LOOSE,
	/* Every column is a backplane's, and the pins have no numbers. */
	HEADER_UNNUMBERED,
};

struct column {
	/* NULL if it has none. */
	const struct cell *heading;
	bool is_backplane;
	unsigned int backplane;
	/* 0 for a column that cannot be the pins'. */
	unsigned int num_pins;
	enum numbering numbering;
};

struct header {
	const struct grid *grid;
	enum header_kind kind;
	/* The first below the header. */
	unsigned int first_row;
	struct column *columns;
};

unsigned int header_find(struct header *header, const struct grid *grid, enum header_kind kind);

#endif
