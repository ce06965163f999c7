/* SPDX-License-Identifier: GPL-2.0 */
/* Messages about a table's cells. */
#ifndef LCDSEGCTL_TABLE_REPORT_H
#define LCDSEGCTL_TABLE_REPORT_H

#include <stdio.h>

#include "lib/util.h"

/* The row and column count from 1, as in a spreadsheet. */
struct cell {
	char *text;
	unsigned int row;
	unsigned int column;
};

struct report {
	FILE *out;
	const char *file;
	unsigned int errors;
	unsigned int warnings;
};

__printf(3, 4)
void report_error(struct report *report, const struct cell *at, const char *fmt, ...);
__printf(3, 4)
void report_doubt(struct report *report, const struct cell *at, const char *fmt, ...);

#endif
