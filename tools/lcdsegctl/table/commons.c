// SPDX-License-Identifier: GPL-2.0
/*
 * Bring the backplanes' own pins into one form: the name under its heading, and nothing beside it.
 * One that is taken for an icon uses an output, and so moves every later pin.
 */

#include <string.h>

#include "table/commons.h"

static bool names_backplane(const struct cell *cell, unsigned int *number)
{
	return cell && parse_backplane(cell_meaning(cell), number);
}

/* A mask of the cells that name a backplane. */
static unsigned int pin_backplanes(const struct pin *pin)
{
	unsigned int mask = 0, number;

	for (int i = 0; i < MAX_BACKPLANES; i++)
		if (names_backplane(pin->cells[i], &number))
			mask |= BIT(i);
	return mask;
}

/* The index of the pin's one cell that is not blank, or -1. */
static int only_cell(const struct pin *pin)
{
	int found = -1;

	for (int i = 0; i < MAX_BACKPLANES; i++) {
		if (!pin->cells[i] || is_blank(cell_meaning(pin->cells[i])))
			continue;
		if (found >= 0)
			return -1;
		found = i;
	}
	return found;
}

/* B.P. is a static glass's backplane if nothing else is; otherwise it may be blood pressure. */
static void find_dotted(struct table *table)
{
	for (struct pin *pin = table->pins; pin < table->pins + table->num_pins; pin++) {
		struct cell *cell = pin->cells[0];

		if (cell && !cell->renamed && is_word(cell->text, "b.p|b.p.|b/p"))
			cell->renamed = format("%s", "COM");
	}
}

/* The cell of the one pin that has nothing on any other backplane, or NULL. */
static struct cell *find_lone_cell(const struct table *table, int index)
{
	struct cell *found = NULL;

	for (const struct pin *pin = table->pins; pin < table->pins + table->num_pins; pin++) {
		if (!pin->numbered || pin->numbering != NUMBERING_PIN || only_cell(pin) != index)
			continue;
		if (found)
			return NULL;
		found = pin->cells[index];
	}
	return found && !found->renamed ? found : NULL;
}

/* A diagonal of C1 to C4, or of one mark throughout. One of other icons is asked about. */
static void find_diagonal(struct table *table)
{
	bool named = true, alike = true, icons = true;
	struct cell *cells[MAX_BACKPLANES] = {};
	const char *first = "";

	for (unsigned int i = 0; i < table->backplanes; i++) {
		unsigned int number;
		struct name name;

		cells[i] = find_lone_cell(table, i);
		if (!cells[i])
			return;
		first = cells[0]->text;
		name_parse(&name, cells[i]->text);
		icons &= name.kind == NAME_ICON;
		alike &= !strcmp(cells[i]->text, first);
		named &= parse_terse_backplane(cells[i]->text, &number) &&
			 number == table->base + i;
	}

	if (named || (icons && alike)) {
		for (unsigned int i = 0; i < table->backplanes; i++)
			cells[i]->renamed = format("COM%u", table->base + i);
		report_guess(&table->report,
			     "'%.50s' and the like mark the backplanes' pins. If not: %s", first,
			     name_option(first, "icon"));
	} else if (icons) {
		report_guess(&table->report,
			     "'%.50s' and the like are icons. %s: %s, and so on", first,
			     "If they mark the backplanes' pins", name_option(first, "COM"));
	}
}

/* A spreadsheet saves a merged cell in its first column, whichever backplane it names. */
static bool are_in_one_column(const struct table *table)
{
	unsigned int columns = 0, names = 0, number;

	for (const struct pin *pin = table->pins; pin < table->pins + table->num_pins; pin++) {
		int index = only_cell(pin);

		if (index < 0 || !names_backplane(pin->cells[index], &number) ||
		    number > MAX_BACKPLANES)
			continue;
		columns |= BIT(index);
		names |= BIT(number);
	}
	return __builtin_popcount(columns) == 1 && __builtin_popcount(names) > 1;
}

/* Other programs repeat it in every column. */
static bool is_filled(const struct table *table, const struct pin *pin)
{
	for (unsigned int i = 0; i < table->backplanes; i++)
		if (!pin->cells[i] || strcmp(pin->cells[i]->text, pin->cells[0]->text))
			return false;
	return true;
}

static void unmerge(struct table *table)
{
	bool in_one_column = are_in_one_column(table);

	for (struct pin *pin = table->pins; pin < table->pins + table->num_pins; pin++) {
		int index = in_one_column ? only_cell(pin) : -1;
		struct cell *cell;
		unsigned int number;

		if (is_filled(table, pin))
			index = 0;
		cell = index < 0 ? NULL : pin->cells[index];
		if (!names_backplane(cell, &number) || number - table->base >= table->backplanes)
			continue;
		memset(pin->cells, 0, sizeof(pin->cells));
		pin->cells[number - table->base] = cell;
	}
}

/* What stands beside two of the backplanes' names, such as X or "*"; or NULL. */
static const char *find_filler(const struct table *table)
{
	const struct cell *first = NULL;
	unsigned int number;

	for (const struct pin *pin = table->pins; pin < table->pins + table->num_pins; pin++) {
		if (!pin->numbered || !pin_backplanes(pin))
			continue;
		for (int i = 0; i < MAX_BACKPLANES; i++) {
			const struct cell *cell = pin->cells[i];

			if (!cell || cell->renamed || is_blank(cell->text) ||
			    names_backplane(cell, &number))
				continue;
			if (first)
				return strcmp(cell->text, first->text) ? NULL : first->text;
			first = cell;
			break;
		}
	}
	return NULL;
}

static void clear_filler(struct table *table)
{
	const char *filler = find_filler(table);

	for (size_t i = 0; filler && i < table->grid.num_cells; i++) {
		struct cell *cell = &table->grid.cells[i];

		if (!cell->renamed && !strcmp(cell->text, filler))
			cell->renamed = format("%s", "NC");
	}
	if (filler)
		report_guess(&table->report,
			     "'%.50s' stands for nothing, as it does beside the backplanes. %s",
			     filler, "If not everywhere: --name @ROW,COLUMN=NAME");
}

/* A mask of the backplanes whose own pins are listed. */
static unsigned int find_listed(const struct table *table)
{
	unsigned int listed = 0;

	for (size_t i = 0; i < table->num_pins; i++)
		listed |= pin_backplanes(&table->pins[i]);
	return listed;
}

/* The other backplanes have their pins, so an icon that is alone here may be a slip: C0M4. */
static void check_slips(struct table *table)
{
	unsigned int listed = find_listed(table);

	for (const struct pin *pin = table->pins; pin < table->pins + table->num_pins; pin++) {
		int index = only_cell(pin);
		const struct cell *cell = index < 0 ? NULL : pin->cells[index];
		struct name name;

		if (!cell || cell->renamed || !pin->numbered || pin->numbering != NUMBERING_PIN)
			continue;
		name_parse(&name, cell->text);
		if (name.kind == NAME_ICON && !(listed & BIT(index)))
			report_doubt(&table->report, cell,
				     "'%.50s' is made an icon; if this is the pin of '%s', give %s",
				     cell->text, table->headings[index]->text,
				     name_option(cell->text, "COM"));
	}
}

void commons_tidy(struct table *table)
{
	bool any = find_listed(table);

	if (table->backplanes == 1) {
		if (!any)
			find_dotted(table);
	} else if (any) {
		unmerge(table);
		clear_filler(table);
		check_slips(table);
	} else {
		find_diagonal(table);
	}
}
