// SPDX-License-Identifier: GPL-2.0
/* Say where a table's faults are. */

#include <stdarg.h>

#include "table/report.h"

#define MAX_MESSAGES	20

static void print(struct report *report, const struct cell *at, unsigned int count,
		  const char *kind, const char *fmt, va_list arguments)
{
	if (count == MAX_MESSAGES + 1)
		fprintf(report->out, "%s: more %ss are not shown\n", report->file, kind);
	if (count > MAX_MESSAGES)
		return;

	fprintf(report->out, "%s: ", report->file);
	if (at && at->column)
		fprintf(report->out, "row %u, column %u: ", at->row, at->column);
	else if (at)
		fprintf(report->out, "row %u: ", at->row);
	fprintf(report->out, "%s: ", kind);
	vfprintf(report->out, fmt, arguments);
	fputc('\n', report->out);
}

void report_error(struct report *report, const struct cell *at, const char *fmt, ...)
{
	va_list arguments;

	va_start(arguments, fmt);
	print(report, at, ++report->errors, "error", fmt, arguments);
	va_end(arguments);
}

void report_doubt(struct report *report, const struct cell *at, const char *fmt, ...)
{
	va_list arguments;

	va_start(arguments, fmt);
	print(report, at, ++report->warnings, "warning", fmt, arguments);
	va_end(arguments);
}
