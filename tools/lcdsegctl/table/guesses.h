/* SPDX-License-Identifier: GPL-2.0 */
/* What only the maker's drawing can tell. */
#ifndef LCDSEGCTL_TABLE_GUESSES_H
#define LCDSEGCTL_TABLE_GUESSES_H

#include "table/entry.h"

void list_guesses(struct table *table, const struct entry *entries, size_t count,
		  const struct table_options *options, const struct glass *glass);

#endif
