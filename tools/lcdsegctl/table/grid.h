/* SPDX-License-Identifier: GPL-2.0 */
/* Text as rows and columns of cells. */
#ifndef LCDSEGCTL_TABLE_GRID_H
#define LCDSEGCTL_TABLE_GRID_H

#include "table/report.h"

/* Without the file's empty rows and columns. */
struct grid {
	struct cell *cells;
	size_t num_cells;
	struct cell **matrix;
	unsigned int rows;
	unsigned int columns;
	bool transposed;
	char separator;
	/* Held back, since this may be the wrong separator. */
	const char *fault;
	struct cell fault_at;
};

void grid_split(struct grid *grid, const char *text, char separator);
void grid_transpose(struct grid *grid);
struct cell *grid_at(const struct grid *grid, unsigned int row, unsigned int column);
void grid_put(struct grid *grid, unsigned int row, unsigned int column, struct cell *cell);
void grid_free(struct grid *grid);

#endif
