/* SPDX-License-Identifier: GPL-2.0 */
/* Plain headings and pins for a table that has unusual ones. */
#ifndef LCDSEGCTL_TABLE_MEND_H
#define LCDSEGCTL_TABLE_MEND_H

#include "table/grid.h"

void mend_labels(struct grid *grid);

#endif
