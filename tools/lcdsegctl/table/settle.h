/* SPDX-License-Identifier: GPL-2.0 */
/* What the names mean, seen together. */
#ifndef LCDSEGCTL_TABLE_SETTLE_H
#define LCDSEGCTL_TABLE_SETTLE_H

#include "table/entry.h"

void settle_names(struct entry *entries, size_t count, const struct table_options *options,
		  struct report *report);

#endif
