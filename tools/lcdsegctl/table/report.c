// SPDX-License-Identifier: GPL-2.0
/* Say where a table's faults are. */

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "table/report.h"

#define MAX_MESSAGES	20

static void print(struct report *report, const struct cell *at, unsigned int count,
		  const char *kind, const char *fmt, va_list arguments)
{
	char *text;

	if (!report->out)
		return;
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
	/* A cell that was cut short may end inside a character. */
	text = vformat(fmt, arguments);
	print_plain(report->out, text);
	free(text);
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

void report_guess(struct report *report, const char *fmt, ...)
{
	va_list arguments;
	char *guess;

	va_start(arguments, fmt);
	guess = vformat(fmt, arguments);
	va_end(arguments);

	for (size_t i = 0; i < report->num_guesses; i++) {
		if (!strcmp(report->guesses[i], guess)) {
			free(guess);
			return;
		}
	}
	*append(&report->guesses, &report->num_guesses) = guess;
}

/* The option as one would type it. The text is good until the second next call. */
const char *name_option(const char *old, const char *new)
{
	static char options[2][256];
	static unsigned int turn;
	char *rule = format("%s=%s", old, new), *quoted = shell_quote(rule);
	bool plain = !rule[strspn(rule, LETTERS DIGITS "=-+_.,:@/")];
	char *option = options[turn++ % ARRAY_SIZE(options)];

	snprintf(option, sizeof(*options), "--name %s", plain ? rule : quoted);
	free(quoted);
	free(rule);
	return option;
}

void report_free(struct report *report)
{
	for (size_t i = 0; i < report->num_guesses; i++)
		free(report->guesses[i]);
	free(report->guesses);
}
