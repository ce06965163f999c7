/* SPDX-License-Identifier: GPL-2.0 */
/* The pins under a header. */
#ifndef LCDSEGCTL_TABLE_LAYOUT_H
#define LCDSEGCTL_TABLE_LAYOUT_H

#include "table/header.h"
#include "table/pins.h"

void layout_read(struct table *table, enum header_kind kind);

#endif
