/* SPDX-License-Identifier: GPL-2.0 */
/* Where the pins and the backplanes are in a grid. */
#ifndef LCDSEGCTL_TABLE_LAYOUT_H
#define LCDSEGCTL_TABLE_LAYOUT_H

#include "table/pins.h"

unsigned int layout_score(const struct grid *grid, bool is_static);
void layout_read(struct table *table, bool is_static);

#endif
