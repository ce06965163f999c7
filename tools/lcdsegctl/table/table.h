/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Pin tables, whose format is in the man page. Bytes become text, text a grid of cells, the grid
 * a list of pins, and the pins a glass. Each step reports what it finds, and none exits.
 */
#ifndef LCDSEGCTL_TABLE_H
#define LCDSEGCTL_TABLE_H

#include "table/pins.h"

#define MAX_TABLE_SIZE	(1024 * 1024)

/*
 * The steps, in order; load or read, as the table is in a file or in memory. Each returns whether
 * it found no error. table_free() is needed either way.
 */
bool table_load(struct table *table, const char *path, const struct table_options *options);
bool table_read(struct table *table, const char *data, size_t size,
		const struct table_options *options);
bool table_wire(struct table *table, const struct table_options *options);
bool table_to_glass(struct table *table, const struct table_options *options, struct glass *glass);
char *table_wiring(const struct table *table);
void table_explain(FILE *out, const struct table *table, const struct glass *glass);
void table_free(struct table *table);

#endif
