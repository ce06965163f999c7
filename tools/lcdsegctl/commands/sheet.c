// SPDX-License-Identifier: GPL-2.0
/* The options for a pin table; loading it; and showing what was understood. */

#include <stdlib.h>
#include <string.h>

#include "commands/sheet.h"
#include "draw/draw.h"
#include "glass/sample.h"
#include "lib/options.h"
#include "table/text.h"

#define SHEET_LETTERS	"p:s:"

enum {
	OPTION_FIRST_COLUMN = 0x100, OPTION_REVERSE_PINS, OPTION_LINES, OPTION_RIGHT_TO_LEFT,
	OPTION_PARTIAL, OPTION_LETTERS, OPTION_NAME, OPTION_POINTS_LEFT,
};

static const struct option sheet_options[] = {
	{ "part", required_argument, NULL, 'p' },
	{ "subaddresses", required_argument, NULL, 's' },
	{ "first-column", required_argument, NULL, OPTION_FIRST_COLUMN },
	{ "reverse-pins", no_argument, NULL, OPTION_REVERSE_PINS },
	{ "lines", required_argument, NULL, OPTION_LINES },
	{ "right-to-left", no_argument, NULL, OPTION_RIGHT_TO_LEFT },
	{ "partial", no_argument, NULL, OPTION_PARTIAL },
	{ "letters", required_argument, NULL, OPTION_LETTERS },
	{ "name", required_argument, NULL, OPTION_NAME },
	{ "points-left", no_argument, NULL, OPTION_POINTS_LEFT },
};

/* Both sides are tidied as a table's cells are, so that a pasted minus sign matches. */
static void add_rule(struct table_options *options, const char *argument)
{
	struct report report = { .out = stderr, .file = "--name" };
	bool guessed;
	char *old = text_decode(argument, strlen(argument), &guessed, &report);
	char *new = old ? strrchr(old, '=') : NULL;

	if (!new || new == old)
		usage_error("--name takes OLD=NEW, such as COL=2COL");
	*new++ = '\0';
	text_trim(old);
	text_trim(new);
	*append(&options->rules, &options->num_rules) = (struct rule){ old, new };
}

static void take_letters(struct table_options *options, const char *argument)
{
	const char *fault = lettering_parse(&options->lettering, argument);

	if (fault)
		usage_error("--letters %s", fault);
}

/* Returns false for an option that is not the table's. */
static bool take_option(struct sheet *sheet, int option)
{
	struct table_options *options = &sheet->options;

	switch (option) {
	case 'p':
		board_set_parts(&sheet->board, optarg);
		break;
	case 's':
		sheet->board.num_chips = list_option("--subaddresses", optarg, 0, MAX_CHIPS - 1,
						     sheet->board.subaddresses, MAX_CHIPS);
		break;
	case OPTION_FIRST_COLUMN:
		options->first_column = number_option("--first-column", optarg, 0, MAX_COLUMNS - 1);
		options->has_first_column = true;
		break;
	case OPTION_REVERSE_PINS:
		options->reverse_pins = true;
		break;
	case OPTION_LINES:
		options->num_lines = list_option("--lines", optarg, 1, MAX_COLUMNS,
						 options->line_lengths, MAX_LINES);
		break;
	case OPTION_RIGHT_TO_LEFT:
		options->right_to_left = true;
		break;
	case OPTION_PARTIAL:
		options->partial = true;
		break;
	case OPTION_LETTERS:
		take_letters(options, optarg);
		break;
	case OPTION_NAME:
		add_rule(options, optarg);
		break;
	case OPTION_POINTS_LEFT:
		options->points_left = true;
		break;
	default:
		return false;
	}
	return true;
}

/* As next_option(), but deals with the table's options too. */
int sheet_next_option(struct sheet *sheet, int argc, char **argv, const char *letters,
		      const struct option *own)
{
	char *all_letters = format("%s" SHEET_LETTERS, letters);
	size_t count = 0;
	struct option *all;
	int option;

	while (own[count].name)
		count++;
	all = allocate(count + ARRAY_SIZE(sheet_options) + 1, sizeof(*all));
	memcpy(all, own, count * sizeof(*all));
	memcpy(all + count, sheet_options, sizeof(sheet_options));

	while (take_option(sheet, option = next_option(argc, argv, all_letters, all)))
		sheet->has_options = true;
	free(all);
	free(all_letters);
	return option;
}

void sheet_require_table(const struct sheet *sheet)
{
	if (sheet->has_options && !sheet->path)
		usage_error("a pin table's options need --table");
}

/* Returns false after a message. */
bool sheet_load(struct sheet *sheet, unsigned int columns)
{
	sheet->options.columns = columns;
	return table_load(&sheet->table, sheet->path, &sheet->options) &&
	       table_wire(&sheet->table, &sheet->options) &&
	       table_to_glass(&sheet->table, &sheet->options, &sheet->glass);
}

/* Likewise, for a display that has so many columns. */
bool sheet_load_for_display(struct sheet *sheet, unsigned int columns)
{
	sheet->options.on_display = true;
	return sheet_load(sheet, columns);
}

/* Names the first element that is beyond so many backplanes, and what sets that limit. */
bool sheet_fits(struct sheet *sheet, unsigned int backplanes, const char *limit)
{
	struct table *table = &sheet->table;

	for (const struct pin *pin = table->pins; pin < table->pins + table->num_pins; pin++) {
		for (unsigned int row = backplanes; row < MAX_BACKPLANES; row++) {
			if (!pin->cells[row])
				continue;
			report_error(&table->report, pin->cells[row],
				     "'%.50s' is on BP%u, beyond %s %u", pin->cells[row]->text, row,
				     limit, backplanes);
			return false;
		}
	}
	return true;
}

void sheet_present(const struct sheet *sheet, FILE *out, const struct style *style)
{
	const char *file = sheet->table.report.file, *slash = strrchr(file, '/');
	char *wiring = table_wiring(&sheet->table), *rest = wiring, *line;
	struct frame frame = { .columns = MAX_COLUMNS };

	while (*(line = strsep(&rest, "\n")))
		fprintf(out, "%s: note: assuming %s\n", file, line);
	free(wiring);

	light_sample(&frame, &sheet->glass);
	print_glass(out, style, slash ? slash + 1 : file, &sheet->glass, &frame);
	table_explain(out, &sheet->table, &sheet->glass);
}

void sheet_free(struct sheet *sheet)
{
	for (size_t i = 0; i < sheet->options.num_rules; i++)
		free((char *)sheet->options.rules[i].old);
	free(sheet->options.rules);
	glass_free(&sheet->glass);
	table_free(&sheet->table);
}
