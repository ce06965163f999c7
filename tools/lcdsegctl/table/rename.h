/* SPDX-License-Identifier: GPL-2.0 */
/* The rules of --name. */
#ifndef LCDSEGCTL_TABLE_RENAME_H
#define LCDSEGCTL_TABLE_RENAME_H

#include "table/pins.h"

void rename_headings(struct grid *grid, const struct table_options *options);
void rename_terse_backplanes(struct grid *grid);
void rename_cells(struct table *table, const struct table_options *options);

#endif
