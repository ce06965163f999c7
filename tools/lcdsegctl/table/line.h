/* SPDX-License-Identifier: GPL-2.0 */
/* Digits and lines. */
#ifndef LCDSEGCTL_TABLE_LINE_H
#define LCDSEGCTL_TABLE_LINE_H

#include "table/entry.h"

void build_lines(struct glass *glass, struct entry *entries, size_t count,
		 const struct table_options *options, struct report *report);

#endif
