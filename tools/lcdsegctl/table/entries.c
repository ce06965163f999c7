// SPDX-License-Identifier: GPL-2.0
/* Read every cell's name, and gather the icons and bars. */

#include <stdlib.h>
#include <string.h>

#include "table/line.h"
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

static bool read_entry(struct table *table, struct entry *entry)
{
	const char *text = entry->cell->text, *fault = name_parse(&entry->name, text);
	const struct name *name = &entry->name;
	struct report *report = &table->report;

	if (table->encoding_guessed && is_mostly_beyond_ascii(text))
		fault = "is neither UTF-8 nor Latin-1; save the table as UTF-8";
	if (!fault && name->kind == NAME_UNASKED)
		fault = "is not mapped yet; run 'lcdsegctl map' again to finish the table";
	if (fault) {
		report_error(report, entry->cell, "'%.50s' %s", text, fault);
		return false;
	}

	if (name->doubt)
		report_doubt(report, entry->cell, "'%.50s' %s", text, name->doubt);
	if (name->respelled)
		report_doubt(report, entry->cell, "'%s'%s is spelled '%s' in the device tree", text,
			     table->encoding_guessed ? ", read as Latin-1," : "", name->text);
	return true;
}

static size_t read_entries(struct table *table, struct entry *entries)
{
	size_t count = 0;

	for (size_t i = 0; i < table->num_pins; i++) {
		const struct pin *pin = &table->pins[i];

		for (unsigned int backplane = 0; backplane < MAX_BACKPLANES; backplane++) {
			struct entry *entry = &entries[count], *other = entries;

			entry->cell = pin->cells[backplane];
			entry->element = (struct element){ true, pin->column, backplane };
			if (!entry->cell)
				continue;
			if (!read_entry(table, entry)) {
				/* One message is enough for a table that is half done. */
				if (entry->name.kind == NAME_UNASKED)
					return count;
				continue;
			}

			while (other < entry && !names_clash(&other->name, &entry->name))
				other++;
			if (other == entry)
				count++;
			else
				report_error(&table->report, entry->cell,
					     "'%.50s' is given twice: row %u, column %u has '%.50s'",
					     entry->cell->text, other->cell->row,
					     other->cell->column, other->cell->text);
		}
	}
	return count;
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

/* The glass needs glass_free() even after an error. */
bool table_to_glass(struct table *table, const struct table_options *options, struct glass *glass)
{
	struct entry *entries = allocate(table->num_pins * MAX_BACKPLANES, sizeof(*entries));
	size_t count = read_entries(table, entries);

	*glass = (struct glass){};
	if (!table->report.errors) {
		build_lines(glass, entries, count, options, &table->report);
		for (size_t i = 0; i < count; i++) {
			if (entries[i].name.kind == NAME_ICON)
				build_icon(glass, &entries[i]);
			if (entries[i].name.kind == NAME_STEP)
				build_bar(glass, &entries[i], entries, count, &table->report);
		}
	}

	if (!table->report.errors && !glass->num_lines)
		report_doubt(&table->report, entries->cell,
			     "every element is made an icon; segments have names like 1A");
	free(entries);
	return !table->report.errors;
}
