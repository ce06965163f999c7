/* SPDX-License-Identifier: GPL-2.0 */
/* Which of the pins' cells are elements. */
#ifndef LCDSEGCTL_TABLE_CELLS_H
#define LCDSEGCTL_TABLE_CELLS_H

#include "table/pins.h"

void cells_sift(struct table *table);

#endif
