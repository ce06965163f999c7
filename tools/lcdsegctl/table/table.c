// SPDX-License-Identifier: GPL-2.0
/* Find the pin table in a file. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "table/layout.h"
#include "table/table.h"
#include "table/text.h"

/* Keep the separator, and the way round, that give the most pins under a header. */
static bool choose_grid(struct table *table, const char *text, const char *separators,
			bool is_static)
{
	unsigned int best = 0;

	for (; *separators; separators++) {
		unsigned int upright, turned;
		struct grid grid;

		grid_split(&grid, text, *separators);
		upright = layout_score(&grid, is_static);
		grid_transpose(&grid);
		turned = layout_score(&grid, is_static);
		if (upright >= turned)
			grid_transpose(&grid);

		if (upright > best || turned > best) {
			best = upright > turned ? upright : turned;
			grid_free(&table->grid);
			table->grid = grid;
			continue;
		}
		/* If nothing works, this may be why. */
		if (!best && !table->grid.fault) {
			table->grid.fault = grid.fault;
			table->grid.fault_at = grid.fault_at;
		}
		grid_free(&grid);
	}
	return best;
}

bool table_read(struct table *table, const char *data, size_t size)
{
	char *text = text_decode(data, size, &table->encoding_guessed, &table->report);
	bool found = false, is_static = false;

	if (!text)
		return false;

	/* Spaces come last, since they are also found around the other separators. */
	for (int attempt = 0; attempt < 4 && !found; attempt++) {
		is_static = attempt % 2;
		found = choose_grid(table, text, attempt < 2 ? "\t;,|" : " ", is_static);
	}

	if (table->grid.fault)
		report_error(&table->report, &table->grid.fault_at, "%s", table->grid.fault);
	else if (found)
		layout_read(table, is_static);
	else if (!text[strspn(text, " \t\n")])
		report_error(&table->report, NULL, "the file is empty");
	else
		report_error(&table->report, NULL, "no table was found: it needs a header like %s",
			     "'PIN,COM1,COM2', and then a row for each pin, like '1,1A,1B'");
	free(text);
	return !table->report.errors;
}

bool table_load(struct table *table, const char *path)
{
	size_t size;
	char *data = read_file(path, MAX_TABLE_SIZE, &size);

	table->report.out = stderr;
	table->report.file = strcmp(path, "-") ? path : "standard input";
	if (data)
		table_read(table, data, size);
	else if (errno == EFBIG)
		report_error(&table->report, NULL,
			     "over 1 MiB, which is too large for a pin table");
	else
		report_error(&table->report, NULL, "cannot read it: %s", strerror(errno));
	free(data);
	return !table->report.errors;
}

void table_free(struct table *table)
{
	grid_free(&table->grid);
	free(table->pins);
}
