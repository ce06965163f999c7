// SPDX-License-Identifier: GPL-2.0
/* Take the empty cells and the backplanes' own pins out, and follow those pins' wiring. */

#include <string.h>
#include <sys/param.h>

#include "table/cells.h"

struct sieve {
	struct table *table;
	/* The output that each backplane's own pin is listed on, if any. */
	const struct cell *outputs[MAX_BACKPLANES];
	bool has_minus, has_other_blank;
};

static const char *meaning(const struct cell *cell)
{
	return cell->renamed ? cell->renamed : cell->text;
}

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
	if (pin->label && parse_backplane(pin->label->text, &output) && output != ONLY_BACKPLANE &&
	    !sieve->outputs[index])
		sieve->outputs[index] = pin->label;
}

static void take_blanks(struct sieve *sieve, struct pin *pin)
{
	struct table *table = sieve->table;

	for (unsigned int i = 0; i < table->backplanes; i++) {
		const struct cell *cell = pin->cells[i];

		if (cell && !is_blank(meaning(cell))) {
			sieve->has_minus |= is_word(meaning(cell), "minus");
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

/* Returns whether it is a pin at all. */
static bool sift_pin(struct sieve *sieve, struct pin *pin)
{
	struct report *report = &sieve->table->report;
	const struct cell *element;
	unsigned int named;

	for (unsigned int i = 0; i < sieve->table->backplanes; i++) {
		if (!pin->cells[i] || !parse_backplane(meaning(pin->cells[i]), &named))
			continue;
		take_common(sieve, pin, i, named);
		pin->cells[i] = NULL;
	}
	take_blanks(sieve, pin);

	element = pin_element(pin);
	if (element && pin->numbered && pin->common)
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

/* B.P. is a static glass's backplane if nothing else is; otherwise it may be blood pressure. */
static void find_dotted_common(struct table *table)
{
	struct pin *end = table->pins + table->num_pins;
	unsigned int number;

	for (struct pin *pin = table->pins; pin < end; pin++)
		if (pin->cells[0] && parse_backplane(meaning(pin->cells[0]), &number))
			return;
	for (struct pin *pin = table->pins; pin < end; pin++) {
		struct cell *cell = pin->cells[0];

		if (cell && !cell->renamed && is_word(cell->text, "b.p|b.p.|b/p"))
			cell->renamed = format("%s", "COM");
	}
}

void cells_sift(struct table *table)
{
	struct sieve sieve = { .table = table };
	size_t kept = 0;

	if (table->backplanes == 1)
		find_dotted_common(table);
	for (size_t i = 0; i < table->num_pins; i++)
		if (sift_pin(&sieve, &table->pins[i]))
			table->pins[kept++] = table->pins[i];
	table->num_pins = kept;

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
