// SPDX-License-Identifier: GPL-2.0
/* Take the empty cells and the backplanes' own pins out, and follow those pins' wiring. */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "table/cells.h"
#include "table/commons.h"

/* Numbers have four digits, so more than these must repeat one, which is refused later. */
#define MAX_PINS	10000

struct sieve {
	struct table *table;
	/* The output that each backplane's own pin is listed on, if any. */
	const struct cell *outputs[MAX_BACKPLANES];
	bool has_minus, has_other_blank;
};

static void take_common(struct sieve *sieve, struct pin *pin, unsigned int index,
			unsigned int named)
{
	struct table *table = sieve->table;
	const struct cell *cell = pin->cells[index];
	unsigned int output;

	if (table->base == ONLY_BACKPLANE && named != ONLY_BACKPLANE && named > 1)
		report_error(&table->report, cell,
			     "'%s' is listed under '%s'; if the glass is static, give %s",
			     cell->text, table->headings[index]->text,
			     name_option(cell->text, "COM"));
	else if (table->base != ONLY_BACKPLANE && named != ONLY_BACKPLANE &&
		 named != table->base + index)
		report_error(&table->report, cell, "'%s' is listed under '%s'", cell->text,
			     table->headings[index]->text);
	pin->common = true;
	if (!table->unnumbered && pin->label && parse_backplane(pin->label->text, &output) &&
	    output != ONLY_BACKPLANE && !sieve->outputs[index])
		sieve->outputs[index] = pin->label;
}

static void take_blanks(struct sieve *sieve, struct pin *pin)
{
	struct table *table = sieve->table;

	for (unsigned int i = 0; i < table->backplanes; i++) {
		const struct cell *cell = pin->cells[i];

		if (cell && !is_blank(cell_meaning(cell))) {
			sieve->has_minus |= is_word(cell_meaning(cell), "minus");
			continue;
		}
		pin->cells[i] = NULL;
		if (pin->common || !pin->numbered)
			continue;
		if (!cell || cell->renamed || strcmp(cell->text, "-"))
			sieve->has_other_blank = true;
		else if (!table->num_dashes++)
			table->first_dash = cell;
	}
}

/* A rule such as "====", or the bits "D0" to "D3" below the backplanes' names. */
static bool is_ornament(const struct table *table, const struct pin *pin)
{
	bool ruled = pin->label && is_rule(pin->label->text);
	bool bits = table->backplanes > 1;
	unsigned int bit;

	for (unsigned int i = 0; i < table->backplanes; i++) {
		const char *text = pin->cells[i] ? pin->cells[i]->text : "";

		ruled &= !*text || is_rule(text);
		bits &= is_numbered(text, "d|bit", &bit);
	}
	return !pin->numbered && (ruled || bits);
}

/* Returns whether it is a pin at all. */
static bool sift_pin(struct sieve *sieve, struct pin *pin)
{
	struct report *report = &sieve->table->report;
	const struct cell *element, *bare = NULL;
	unsigned int named;

	if (is_ornament(sieve->table, pin))
		return false;

	for (unsigned int i = 0; i < sieve->table->backplanes; i++) {
		if (!pin->cells[i] || !parse_backplane(cell_meaning(pin->cells[i]), &named))
			continue;
		take_common(sieve, pin, i, named);
		if (named == ONLY_BACKPLANE)
			bare = pin->cells[i];
		pin->cells[i] = NULL;
	}
	take_blanks(sieve, pin);

	element = pin_element(pin);
	if (element && pin->numbered && bare)
		report_error(report, bare,
			     "'%s' shares its pin with '%.50s'; if it is an icon, give %s%u,%u=icon",
			     bare->text, element->text, "--name @", bare->row, bare->column);
	else if (element && pin->numbered && pin->common)
		report_error(report, element,
			     "'%.50s' is on a backplane's own pin; if it stands for nothing, give %s",
			     element->text, name_option(element->text, "NC"));
	else if (element && (!pin->label || is_blank(pin->label->text)))
		report_error(report, element, "'%.50s' has no pin", element->text);
	else if (element && !pin->numbered)
		report_error(report, pin->label, "'%.50s' is not a pin, such as 5, SEG5 or S5",
			     pin->label->text);
	return pin->numbered;
}

/* The chip's backplanes count from 0, unless the table shows that it counts them from 1. */
static unsigned int first_output(const struct sieve *sieve)
{
	const struct table *table = sieve->table;
	bool from_one = false;
	unsigned int number;

	for (unsigned int i = 0; i < table->backplanes; i++) {
		const struct cell *cell = sieve->outputs[i];

		if (!cell)
			continue;
		parse_backplane(cell->text, &number);
		if (!number)
			return 0;
		from_one |= number == MAX(table->backplanes, 4) ||
			    (table->base == 1 && !strncasecmp(cell->text, "com", 3));
	}
	return from_one;
}

/* Returns how many of the chip's backplanes that takes, or 0 after an error. */
static unsigned int find_outputs(const struct sieve *sieve, unsigned int *outputs)
{
	unsigned int first = first_output(sieve), taken = 0, count = 0;
	struct table *table = sieve->table;

	for (unsigned int i = 0; i < table->backplanes; i++) {
		const struct cell *cell = sieve->outputs[i];

		outputs[i] = i;
		if (cell) {
			parse_backplane(cell->text, &outputs[i]);
			outputs[i] -= first;
		}
		if (outputs[i] >= MAX_BACKPLANES || (taken & BIT(outputs[i]))) {
			report_error(&table->report, cell ? cell : table->headings[i],
				     "'%s' needs a backplane of its own, from BP0 to BP%u",
				     table->headings[i]->text, MAX_BACKPLANES - 1);
			return 0;
		}
		taken |= BIT(outputs[i]);
		count = MAX(count, outputs[i] + 1);
		table->backplanes_wired |= outputs[i] != i;
	}
	return count;
}

/* From here on, a cell's index is the chip's backplane. */
static void wire_backplanes(const struct sieve *sieve)
{
	unsigned int outputs[MAX_BACKPLANES], count = find_outputs(sieve, outputs);
	const struct cell *headings[MAX_BACKPLANES] = {};
	struct table *table = sieve->table;

	if (!count)
		return;

	for (struct pin *pin = table->pins; pin < table->pins + table->num_pins; pin++) {
		struct cell *cells[MAX_BACKPLANES] = {};

		for (unsigned int i = 0; i < table->backplanes; i++)
			cells[outputs[i]] = pin->cells[i];
		memcpy(pin->cells, cells, sizeof(cells));
	}
	for (unsigned int i = 0; i < table->backplanes; i++)
		headings[outputs[i]] = table->headings[i];
	memcpy(table->headings, headings, sizeof(headings));
	table->backplanes = count;
}

/* Pins with no element may share a row: "1,40" for the backplane, "4-7" for nothing. */
static void keep_listed(struct table *table, const struct pin *row)
{
	unsigned int numbers[MAX_PIN_LIST], count = 0;

	if (row->label && row->numbering == NUMBERING_PIN && !pin_element(row))
		count = parse_pin_list(row->label->text, numbers);
	for (unsigned int i = 0; i < count && table->num_pins <= MAX_PINS; i++)
		*append(&table->pins, &table->num_pins) = (struct pin){
			.label = row->label, .numbered = true, .number = numbers[i],
			.common = row->common,
		};
}

static void sift_pins(struct sieve *sieve)
{
	struct table *table = sieve->table;
	size_t count = table->num_pins;
	struct pin *rows = table->pins;

	table->pins = NULL;
	table->num_pins = 0;
	for (size_t i = 0; i < count; i++) {
		if (sift_pin(sieve, &rows[i]))
			*append(&table->pins, &table->num_pins) = rows[i];
		else
			keep_listed(table, &rows[i]);
	}
	free(rows);
}

void cells_sift(struct table *table)
{
	struct sieve sieve = { .table = table };

	commons_tidy(table);
	sift_pins(&sieve);

	if (sieve.has_minus)
		table->num_dashes = 0;
	/* Taken for nothing, it would use no output, and move every later pin by one. */
	if (table->backplanes == 1 && table->num_dashes == 1 && sieve.has_other_blank &&
	    table->pins->numbering == NUMBERING_PIN)
		report_error(&table->report, table->first_dash,
			     "is this dash the sign? If so give %s, and if not %s",
			     name_option("-", "minus"), name_option("-", "NC"));

	/* In static mode every backplane output is the same. */
	if (table->backplanes > 1 && !table->report.errors)
		wire_backplanes(&sieve);
}
