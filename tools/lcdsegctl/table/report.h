/* SPDX-License-Identifier: GPL-2.0 */
/* Messages about a table's cells. */
#ifndef LCDSEGCTL_TABLE_REPORT_H
#define LCDSEGCTL_TABLE_REPORT_H

#include <stdio.h>

#include "lib/util.h"

/* The row and column count from 1, as in a spreadsheet. */
struct cell {
	/* Without quotes or emphasis around it. */
	char *text;
	char *printed;
	/* What --name makes of it, or NULL. */
	char *renamed;
	unsigned int row;
	unsigned int column;
};

static inline const char *cell_meaning(const struct cell *cell)
{
	return cell->renamed ? cell->renamed : cell->text;
}

struct report {
	/* NULL to count the messages and print none. */
	FILE *out;
	const char *file;
	unsigned int errors;
	unsigned int warnings;
	/* What the names leave open: each a sentence, and the option that says otherwise. */
	char **guesses;
	size_t num_guesses;
};

__printf(3, 4)
void report_error(struct report *report, const struct cell *at, const char *fmt, ...);
__printf(3, 4)
void report_doubt(struct report *report, const struct cell *at, const char *fmt, ...);
__printf(2, 3) void report_guess(struct report *report, const char *fmt, ...);
const char *name_option(const char *old, const char *new);
void report_free(struct report *report);

#endif
