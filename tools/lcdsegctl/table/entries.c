// SPDX-License-Identifier: GPL-2.0
/* Read every cell's name, and gather the icons and bars. */

#include <stdlib.h>
#include <string.h>

#include "table/guesses.h"
#include "table/line.h"
#include "table/settle.h"
#include "table/table.h"

/* Cyrillic or Chinese in its own code page reads as a run of Latin-1's accents and signs. */
static bool is_mostly_beyond_ascii(const char *text)
{
	unsigned int ascii = 0, others = 0;

	for (const unsigned char *c = (const void *)text; *c; c++) {
		ascii += *c < 0x80;
		others += *c >= 0xc0;
	}
	return others >= 3 && others > ascii;
}

static const char *parse_cell(struct entry *entry, const struct table_options *options)
{
	const char *renamed = entry->cell->renamed, *text = renamed ? renamed : entry->cell->text;
	const char *plus = renamed ? strrchr(renamed, '.') : NULL, *fault;
	char *upright;

	if (renamed && is_one_of(renamed, "icon"))
		return name_icon(&entry->name, entry->cell->text);

	/* In a cell, a bare "plus" is an icon's name. */
	if (renamed && is_one_of(plus ? plus + 1 : renamed, "plus")) {
		upright = format("%s-upright", renamed);
		fault = name_parse(&entry->name, upright);
		free(upright);
		return fault;
	}
	spelling_parse(&entry->spelling, text, &options->lettering);
	return name_parse(&entry->name, text);
}

static bool read_entry(struct table *table, struct entry *entry,
		       const struct table_options *options)
{
	const char *text = entry->cell->text, *fault = parse_cell(entry, options);

	if (table->encoding_guessed && is_mostly_beyond_ascii(text))
		fault = "is neither UTF-8 nor Latin-1; save the table as UTF-8";
	if (!fault && entry->name.kind == NAME_UNASKED)
		fault = "is not mapped yet; run 'lcdsegctl map' again to finish the table";
	if (fault)
		report_error(&table->report, entry->cell, "'%.50s' %s", text, fault);
	return !fault;
}

static size_t read_entries(struct table *table, struct entry *entries,
			   const struct table_options *options)
{
	size_t count = 0;

	for (const struct pin *pin = table->pins; pin < table->pins + table->num_pins; pin++) {
		for (unsigned int backplane = 0; backplane < MAX_BACKPLANES; backplane++) {
			struct entry *entry = &entries[count];

			if (!pin->cells[backplane])
				continue;
			*entry = (struct entry){
				.cell = pin->cells[backplane],
				.element = { true, pin->column, backplane },
			};
			count += read_entry(table, entry, options);
			/* One message is enough for a table that is half done. */
			if (entry->name.kind == NAME_UNASKED)
				return count;
		}
	}
	return count;
}

static bool is_wrapped(const struct entry *entry)
{
	return !entry->cell->renamed && strcmp(entry->cell->text, entry->cell->printed);
}

/* Quotes are part of an icon's name, unless the table has them around segments or marks too. */
static void keep_quotes(struct entry *entries, size_t count)
{
	struct name name;

	for (size_t i = 0; i < count; i++)
		if (is_wrapped(&entries[i]) && !*entries[i].name.text)
			return;
	for (size_t i = 0; i < count; i++)
		if (is_wrapped(&entries[i]) && !name_icon(&name, entries[i].cell->printed))
			entries[i].name = name;
}

/* The cells of a mark of several elements have the same text, or were renamed to it. */
static bool may_join(const struct entry *a, const struct entry *b)
{
	if (a->name.kind != NAME_MARK && a->name.kind != NAME_LEAD)
		return false;
	return a->cell->renamed || b->cell->renamed || !strcasecmp(a->cell->text, b->cell->text);
}

static const struct entry *find_clash(const struct entry *entries, const struct entry *entry)
{
	for (const struct entry *other = entries; other < entry; other++)
		if (names_clash(&other->name, &entry->name))
			return other;
	return NULL;
}

/* Cells of one text that were made icons get numbers: DP, DP-2, DP-3. */
static void number_icon(const struct entry *entries, struct entry *entry)
{
	char *stem = format("%.*s", MAX_NAME_LENGTH - (int)strlen("-99999"), entry->name.text);
	unsigned int number = 1;

	for (const struct entry *other = entries; other < entry; other++)
		number += !strcmp(other->cell->text, entry->cell->text);
	do {
		snprintf(entry->name.text, sizeof(entry->name.text), "%s-%u", stem, number++);
	} while (find_clash(entries, entry));
	free(stem);
}

static void check_clash(struct report *report, const struct entry *entries, struct entry *entry)
{
	const struct entry *other = find_clash(entries, entry);
	const struct cell *cell = entry->cell;
	char place[32];

	if (!other)
		return;
	snprintf(place, sizeof(place), "@%u,%u", cell->row, cell->column);

	if (cell->renamed && is_one_of(cell->renamed, "icon"))
		number_icon(entries, entry);
	else if (!may_join(entry, other))
		report_error(report, cell,
			     "'%.50s' is given twice: row %u, column %u has '%.50s'%s; %s %s",
			     cell->text, other->cell->row, other->cell->column, other->cell->text,
			     strcmp(entry->name.text, other->name.text) && *entry->name.text ?
			     ", which is the same name to Linux" : "",
			     "if this one is something else, give", name_option(place, "NAME"));
	else if (!cell->renamed || !strcmp(cell->text, other->cell->text))
		report_guess(report, "'%.50s' is given twice, and both light together. If not: %s",
			     cell->text, name_option(place, "NAME"));
}

static void warn_of_names(struct table *table, const struct entry *entry)
{
	const struct name *name = &entry->name;
	const char *text = entry->cell->text;
	char mark[8];

	if (name->likely && !entry->cell->renamed) {
		snprintf(mark, sizeof(mark), "2%s", name->likely);
		report_doubt(&table->report, entry->cell,
			     "'%.50s' is made an icon; for the %s after digit 2, give %s", text,
			     *name->likely == 'C' ? "colon" : "point", name_option(text, mark));
	}
	if (name->respelled)
		report_doubt(&table->report, entry->cell,
			     "'%s'%s is spelled '%s' in the device tree; for another name, give %s",
			     text, table->encoding_guessed ? ", read as Latin-1," : "", name->text,
			     name_option(text, "NAME"));
}

static bool is_step_of(const struct entry *entry, const struct entry *bar)
{
	return entry->name.kind == NAME_STEP && !strcasecmp(entry->name.text, bar->name.text);
}

/* Called for each step, it builds the bar at the lowest. */
static void build_bar(struct glass *glass, const struct entry *step, const struct entry *entries,
		      size_t count, struct report *report)
{
	bool lowest = true, has_previous = false;
	size_t num_steps = 0;
	struct led *led;

	for (const struct entry *entry = entries; entry < entries + count; entry++) {
		if (!is_step_of(entry, step))
			continue;
		num_steps++;
		lowest &= entry->name.which >= step->name.which;
		has_previous |= entry->name.which + 1 == step->name.which;
	}
	if (step->name.which > 1 && !has_previous)
		report_error(report, step->cell, "step %u of the bar '%s' is missing",
			     step->name.which - 1, step->name.text);
	if (!lowest)
		return;

	led = append(&glass->leds, &glass->num_leds);
	led->name = format("%s", step->name.text);
	led->steps = allocate(num_steps, sizeof(*led->steps));
	led->num_steps = num_steps;
	for (const struct entry *entry = entries; entry < entries + count; entry++)
		if (is_step_of(entry, step) && entry->name.which - step->name.which < num_steps)
			led->steps[entry->name.which - step->name.which] = entry->element;
}

static void build_icon(struct glass *glass, const struct entry *entry)
{
	struct led *led = append(&glass->leds, &glass->num_leds);

	led->name = format("%s", entry->name.text);
	*append(&led->steps, &led->num_steps) = entry->element;
}

static void build_leds(struct table *table, struct entry *entries, size_t count,
		       struct glass *glass)
{
	for (struct entry *entry = entries; entry < entries + count; entry++) {
		/* A point may have become an icon since the first look. */
		if (entry->name.kind == NAME_ICON)
			check_clash(&table->report, entries, entry);
		warn_of_names(table, entry);
		if (entry->name.kind == NAME_ICON)
			build_icon(glass, entry);
		if (entry->name.kind == NAME_STEP)
			build_bar(glass, entry, entries, count, &table->report);
	}
}

static bool build_glass(struct table *table, struct entry *entries, size_t count,
			const struct table_options *options, struct glass *glass)
{
	struct report *report = &table->report;

	settle_names(entries, count, options, report);
	if (report->errors)
		return false;

	keep_quotes(entries, count);
	for (size_t i = 0; i < count; i++)
		check_clash(report, entries, &entries[i]);
	if (report->errors)
		return false;

	build_lines(glass, entries, count, options, report);
	if (report->errors)
		return false;

	build_leds(table, entries, count, glass);
	return !report->errors;
}

/* The glass needs glass_free() even after an error. */
bool table_to_glass(struct table *table, const struct table_options *options, struct glass *glass)
{
	struct entry *entries = allocate(table->num_pins * table->backplanes, sizeof(*entries));
	size_t count = read_entries(table, entries, options);

	*glass = (struct glass){};
	if (!table->report.errors && build_glass(table, entries, count, options, glass)) {
		if (!glass->num_lines)
			report_doubt(&table->report, entries->cell,
				     "every element is made an icon; segments have names like 1A");
		list_guesses(table, entries, count, options, glass);
	}
	free(entries);
	return !table->report.errors;
}
