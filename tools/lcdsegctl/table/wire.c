// SPDX-License-Identifier: GPL-2.0
/* Decide which of the chip's outputs each pin is wired to. */

#include <stdlib.h>
#include <string.h>

#include "table/table.h"

static const char *const prefixes[] = { "pin ", "SEG", "S" };

static int compare_pins(const void *first, const void *second)
{
	const struct pin *a = first, *b = second;

	if (a->number != b->number)
		return a->number > b->number ? 1 : -1;
	/* The cells are in one array, in the file's order. */
	return (a->label > b->label) - (a->label < b->label);
}

/* Returns the first pin with an element. Pins that are numbered otherwise are dropped. */
static const struct pin *sort_pins(struct table *table)
{
	struct pin model = {};
	size_t kept = 0;

	for (size_t i = 0; i < table->num_pins && !model.label; i++)
		if (pin_element(&table->pins[i]))
			model = table->pins[i];
	if (!model.label) {
		report_error(&table->report, table->headings[0], "the table names no element");
		return NULL;
	}

	for (size_t i = 0; i < table->num_pins; i++) {
		const struct pin *pin = &table->pins[i];

		if (pin->numbering == model.numbering)
			table->pins[kept++] = *pin;
		else if (pin_element(pin))
			report_error(&table->report, pin->label, "'%s' is not numbered like '%s'",
				     pin->label->text, model.label->text);
	}
	table->num_pins = kept;
	qsort(table->pins, kept, sizeof(*table->pins), compare_pins);
	return table->pins;
}

static unsigned int count_common(const struct table *table)
{
	unsigned int count = 0;

	for (size_t i = 0; i < table->num_pins; i++)
		count += table->pins[i].common;
	return count;
}

/* As in "10 - COM1". */
static bool header_has_pins(const struct table *table)
{
	const struct cell *heading = table->headings[0];
	const char *number = heading ? strpbrk(heading->text, DIGITS) : NULL;

	return number && strpbrk(number + strspn(number, DIGITS), DIGITS);
}

/* Makers leave out a static glass's idle pins, and backplanes' pins that the header names. */
static bool may_lack_pins(const struct table *table)
{
	unsigned int span = table->pins[table->num_pins - 1].number - table->pins->number + 1;

	if (table->backplanes == 1)
		return true;
	return !count_common(table) && span <= table->num_pins + 2 * table->backplanes;
}

static void check_sequence(struct table *table, bool counted)
{
	bool may_lack = may_lack_pins(table);

	for (size_t i = 1; i < table->num_pins; i++) {
		const struct pin *pin = &table->pins[i], *last = pin - 1;

		if (pin->number == last->number)
			report_error(&table->report, pin->label,
				     "'%s' is given twice: also in row %u, column %u",
				     pin->label->text, last->label->row, last->label->column);
		else if (counted && pin->number != last->number + 1 && may_lack)
			report_doubt(&table->report, pin->label,
				     "the pins skip from %u to %u; %s", last->number, pin->number,
				     "those between are taken to use no output");
		else if (counted && pin->number != last->number + 1)
			report_error(&table->report, pin->label,
				     "pin %u is missing; list it, even if nothing is on it",
				     last->number + 1);
	}
}

/* A glass's pins take the outputs in turn; those with no element take none. */
static void count_off(struct table *table)
{
	const struct pin *idle = NULL;
	unsigned int next = 0;

	for (size_t i = 0; i < table->num_pins; i++) {
		struct pin *pin = &table->pins[i];

		if (pin_element(pin)) {
			if (idle)
				report_doubt(&table->report, idle->label,
					     "pin %u is empty, and is taken to use no output",
					     idle->number);
			idle = NULL;
			pin->column = next++;
		} else if (!pin->common && next && !idle) {
			idle = pin;
		}
	}
}

/* The number of the pin that is on the first output. */
static unsigned int find_origin(struct table *table, const struct table_options *options)
{
	const struct pin *first = table->pins;

	/* Its backplanes' pins may have been left out, or it may count outputs. */
	if (first->numbering == NUMBERING_PIN && first->number > 1 && !options->has_first_column &&
	    !count_common(table) && !header_has_pins(table))
		goto unclear;

	while (first->common)
		first++;
	if (options->has_first_column || first->numbering == NUMBERING_PIN)
		return first->number;
	if (first->numbering == NUMBERING_SEG && first->number <= 1)
		return first->number;
	if (first->numbering == NUMBERING_SEG)
		goto unclear;

	if (first->number == 1)
		report_doubt(&table->report, first->label,
			     "taken as the chip's S1; if it is wired to S0, give --first-column 0");
	return 0;

unclear:
	report_error(&table->report, first->label,
		     "the pins start at %u; say which output that is with --first-column",
		     first->number);
	return 0;
}

static void reverse(struct table *table)
{
	unsigned int low = NO_COLUMN, high = 0;

	for (size_t i = 0; i < table->num_pins; i++) {
		if (pin_element(&table->pins[i])) {
			high = table->pins[i].column;
			low = low < high ? low : high;
		}
	}
	for (size_t i = 0; i < table->num_pins; i++)
		table->pins[i].column = low + high - table->pins[i].column;
}

bool table_wire(struct table *table, const struct table_options *options)
{
	const struct pin *first = sort_pins(table);
	unsigned int origin;
	bool counted;

	if (!first)
		return false;

	/* No glass has a pin 0, so such numbers are outputs. */
	counted = first->numbering == NUMBERING_PIN && (first->number || first->common);
	check_sequence(table, counted);
	origin = find_origin(table, options);
	if (table->report.errors)
		return false;

	if (counted)
		count_off(table);
	for (size_t i = 0; i < table->num_pins; i++) {
		struct pin *pin = &table->pins[i];

		pin->column = options->first_column +
			      (counted ? pin->column : pin->number - origin);
	}
	if (options->reverse_pins)
		reverse(table);

	for (size_t i = 0; i < table->num_pins && !table->report.errors; i++) {
		const struct pin *pin = &table->pins[i];

		if (pin_element(pin) && pin->column >= options->columns)
			report_error(&table->report, pin->label,
				     "'%s' would be on S%u, but the last output is S%u; %s",
				     pin->label->text, pin->column, options->columns - 1,
				     options->on_display ?
				     "check the chip's node in the device tree" :
				     "check --part and --subaddresses");
	}
	return !table->report.errors;
}

static bool follows(const struct pin *pin, const struct pin *last)
{
	return pin_element(pin) && pin->number == last->number + 1 &&
	       (pin->column == last->column + 1 || pin->column + 1 == last->column);
}

/* What was assumed, a line for each run of pins; empty if the table uses the chip's own names. */
char *table_wiring(const struct table *table)
{
	const struct pin *end = table->pins + table->num_pins, *last;
	size_t size;
	char *text;
	FILE *out = open_text(&text, &size);

	if (!table->backplanes_wired && table->base == 1 && table->backplanes > 1)
		fprintf(out, "COM1 to COM%u on BP0 to BP%u\n", table->backplanes,
			table->backplanes - 1);
	for (unsigned int i = 0; table->backplanes_wired && i < table->backplanes; i++) {
		unsigned int number;

		if (table->headings[i] &&
		    parse_backplane_heading(table->headings[i]->text, &number))
			fprintf(out, "COM%u on BP%u\n", number, i);
	}

	for (const struct pin *pin = table->pins; pin < end; pin = last + 1) {
		const char *prefix = prefixes[pin->numbering];

		last = pin;
		if (!pin_element(pin))
			continue;
		while (last + 1 < end && follows(last + 1, last))
			last++;

		if (pin->numbering == NUMBERING_OUTPUT && pin->number == pin->column)
			continue;
		if (last == pin)
			fprintf(out, "%s%u on S%u\n", prefix, pin->number, pin->column);
		else
			fprintf(out, "%s%u to %s%u on S%u to S%u\n", prefix, pin->number, prefix,
				last->number, pin->column, last->column);
	}
	close_text(out);
	return text;
}
