/* SPDX-License-Identifier: GPL-2.0 */
/* One element of a table. */
#ifndef LCDSEGCTL_TABLE_ENTRY_H
#define LCDSEGCTL_TABLE_ENTRY_H

#include "table/pins.h"

struct entry {
	struct name name;
	struct spelling spelling;
	const struct cell *cell;
	struct element element;
	/* It could be read as a segment or a point, but the rest of the table speaks against it. */
	bool demoted;
};

/* P1 or 1P, which is an icon on some glasses. */
static inline bool is_weak_point(const struct entry *entry)
{
	return entry->name.kind == NAME_MARK && entry->spelling.symbols == SYMBOL_P &&
	       !entry->cell->renamed;
}

static inline void demote(struct entry *entry)
{
	name_icon(&entry->name, entry->cell->text);
	entry->demoted = true;
}

#endif
