// SPDX-License-Identifier: GPL-2.0
/* Find the pin table in a file. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "table/align.h"
#include "table/cells.h"
#include "table/layout.h"
#include "table/mend.h"
#include "table/rename.h"
#include "table/table.h"
#include "table/text.h"

#define SEPARATORS	"\t;,|"

struct attempt {
	const char *separators;
	enum header_kind kind;
	/* The backplanes are called C1 or 1COM. */
	bool terse;
};

/* Spaces come second, since they are also found around the other separators. */
static const struct attempt attempts[] = {
	{ SEPARATORS, HEADER_NAMED, false }, { SEPARATORS, HEADER_STATIC, false },
	{ " ", HEADER_NAMED, false }, { " ", HEADER_STATIC, false },
	{ SEPARATORS, HEADER_ABSENT, false }, { SEPARATORS, HEADER_LOOSE, false },
	{ " ", HEADER_ABSENT, false },
	{ SEPARATORS, HEADER_NAMED, true }, { " ", HEADER_NAMED, true },
	{ SEPARATORS, HEADER_UNNUMBERED, false },
};

struct source {
	const char *text;
	/* Unusual headings and pins are rewritten. */
	bool mended;
	/* Tabs were put between its columns, so nothing else separates them. */
	bool aligned;
};

static unsigned int score(const struct grid *grid, enum header_kind kind)
{
	struct header header;
	unsigned int pins = header_find(&header, grid, kind);

	free(header.columns);
	return pins;
}

/* Keep the separator, and the way round, that give the most pins under a header. */
static bool choose_grid(struct table *table, const struct source *source,
			const struct attempt *attempt, const struct table_options *options)
{
	unsigned int best = 0;

	for (const char *separator = attempt->separators; *separator; separator++) {
		unsigned int upright, turned;
		struct grid grid;

		if (source->aligned && *separator != '\t')
			continue;
		/* Even a file with no separator is split once, for the faults that this finds. */
		if (!strchr(", ", *separator) && !strchr(source->text, *separator))
			continue;
		grid_split(&grid, source->text, *separator);
		rename_headings(&grid, options);
		if (source->mended)
			mend_labels(&grid);
		if (attempt->terse)
			rename_terse_backplanes(&grid);
		upright = score(&grid, attempt->kind);
		grid_transpose(&grid);
		turned = score(&grid, attempt->kind);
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

static void read_pins(struct table *table, enum header_kind kind,
		      const struct table_options *options)
{
	layout_read(table, kind);
	if (table->report.errors)
		return;
	rename_cells(table, options);
	cells_sift(table);
}

/* Returns whether it found a table, even one with errors. */
static bool read_source(struct table *table, const struct source *source,
			const struct table_options *options)
{
	const struct attempt *found = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(attempts) && !found; i++)
		if (choose_grid(table, source, &attempts[i], options))
			found = &attempts[i];

	if (table->grid.fault)
		report_error(&table->report, &table->grid.fault_at, "%s", table->grid.fault);
	else if (found)
		read_pins(table, found->kind, options);
	return found || table->grid.fault;
}

/* The first that has no error; failing that, the first that has a table; or NULL. */
static const struct source *choose_source(const struct source *sources, size_t count,
					  const struct table_options *options)
{
	const struct source *chosen = NULL;
	bool good = false;

	for (size_t i = 0; i < count && !good && sources[i].text; i++) {
		struct table trial = {};

		if (read_source(&trial, &sources[i], options)) {
			good = !trial.report.errors;
			if (good || !chosen)
				chosen = &sources[i];
		}
		table_free(&trial);
	}
	return chosen;
}

static void read_text(struct table *table, const char *text, const struct table_options *options)
{
	char *aligned = strstr(text, "  ") || strchr(text, '\t') ? align_to_tabs(text) : NULL;
	const struct source sources[] = {
		{ .text = text },
		{ .text = text, .mended = true },
		{ .text = aligned, .mended = true, .aligned = true },
	};
	const struct source *source = choose_source(sources, ARRAY_SIZE(sources), options);

	if (source)
		read_source(table, source, options);
	else
		report_error(&table->report, NULL,
			     "no table was found: it needs a header like %s; %s",
			     "'PIN,COM1,COM2', and then a row for each pin, like '1,1A,1B'",
			     "for other headings, give options like --name Row1=COM1");
	free(aligned);
}

bool table_read(struct table *table, const char *data, size_t size,
		const struct table_options *options)
{
	char *text = text_decode(data, size, &table->encoding_guessed, &table->report);

	if (!text)
		return false;

	if (text[strspn(text, " \t\n")])
		read_text(table, text, options);
	else
		report_error(&table->report, NULL, "the file is empty");
	free(text);
	return !table->report.errors;
}

bool table_load(struct table *table, const char *path, const struct table_options *options)
{
	size_t size;
	char *data = read_file(path, MAX_TABLE_SIZE, &size);

	table->report.out = stderr;
	table->report.file = strcmp(path, "-") ? path : "standard input";
	if (data)
		table_read(table, data, size, options);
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
	report_free(&table->report);
	free(table->pins);
}
