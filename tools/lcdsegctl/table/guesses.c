// SPDX-License-Identifier: GPL-2.0
/* Say what was understood, and each guess with the option that changes it. */

#include <stdlib.h>
#include <string.h>

#include "table/guesses.h"
#include "table/table.h"

/* Fewer digits than this are seldom on two lines. */
#define MANY_DIGITS	4
#define MAX_EXAMPLES	8

struct tally {
	unsigned int digits, large_digits;
	unsigned int marks[NUM_MARKS];
	unsigned int leads[NUM_LEADS];
};

static void add_line(struct tally *tally, const struct line *line)
{
	for (int i = 0; i < NUM_LEADS; i++)
		tally->leads[i] += !!line->leads[i].count;
	for (const struct digit *digit = line->digits; digit < line->digits + line->num_digits;
	     digit++) {
		tally->digits++;
		tally->large_digits += digit->num_segments > 7;
		for (int i = 0; i < NUM_MARKS; i++)
			tally->marks[i] += !!digit->marks[i].count;
	}
}

static void guess_arrangement(struct report *report, const struct table_options *options,
			      const struct glass *glass, const struct tally *tally)
{
	if (tally->digits > 1 && !options->right_to_left)
		report_guess(report,
			     "The digits are numbered from the left. If not: --right-to-left");
	if (tally->digits >= MANY_DIGITS && glass->num_lines == 1 && !options->num_lines)
		report_guess(report, "They are on one line. If not, for example: --lines %u,%u",
			     (tally->digits + 1) / 2, tally->digits / 2);
	if (tally->marks[MARK_POINT] && !options->points_left)
		report_guess(report, "Point N is to the right of digit N. If not: --points-left");
	if (tally->large_digits && !options->lettering.count)
		report_guess(report, "The letters of the inner segments mean what ours do. %s",
			     "If not: --letters");
}

static bool is_demoted(const struct entry *entry)
{
	return entry->demoted;
}

/* Returns the first of those that fit, or NULL. The list needs free(). */
static const struct entry *list_cells(const struct entry *entries, size_t count,
				      bool (*fits)(const struct entry *entry), char **list)
{
	const struct entry *first = NULL;
	size_t size, found = 0;
	FILE *out = open_text(list, &size);

	for (const struct entry *entry = entries; entry < entries + count; entry++) {
		if (!fits(entry))
			continue;
		if (!found)
			first = entry;
		if (found < MAX_EXAMPLES)
			fprintf(out, "%s%s", found ? ", " : "", entry->cell->text);
		found++;
	}
	if (found > MAX_EXAMPLES)
		fprintf(out, " and %zu more", found - MAX_EXAMPLES);
	close_text(out);
	return first;
}

static void guess_series(struct report *report, const struct entry *entries, size_t count)
{
	char *list, pattern[3] = "P*";
	const struct entry *first = list_cells(entries, count, is_weak_point, &list);

	if (first) {
		if (first->spelling.style == LETTER_FIRST)
			pattern[0] = first->cell->text[0];
		else
			sprintf(pattern, "*%c", strchr(first->cell->text, '\0')[-1]);
		report_guess(report, "These are points: %s. If they are icons: %s", list,
			     name_option(pattern, "icon"));
	}
	free(list);

	first = list_cells(entries, count, is_demoted, &list);
	if (first)
		report_guess(report,
			     "These have no place in a digit, and are icons: %s. If not: %s",
			     list, name_option(first->cell->text, "NAME"));
	free(list);
}

static void guess_signs(struct report *report, const struct entry *entry, const struct tally *tally)
{
	static const struct {
		const char *words, *name, *description;
	} signs[NUM_LEADS] = {
		[LEAD_MINUS] = { "neg|negative|sign|minussign|'|''|\"\"", "minus",
				 "the minus sign" },
		[LEAD_ONE] = { "k|1|bc|b/c|b,c|thousand", "one", "a leading 1" },
		[LEAD_PLUS] = { "plus|+|pos|positive|plussign", "plus", "the plus sign" },
	};
	const char *text = entry->cell->text;

	if (entry->name.kind != NAME_ICON || entry->cell->renamed)
		return;
	for (int i = 0; i < NUM_LEADS; i++)
		if (signs[i].words && !tally->leads[i] && is_word(text, signs[i].words))
			report_guess(report, "'%s' is an icon. If it is %s: %s", text,
				     signs[i].description, name_option(text, signs[i].name));
}

/* Alone on its pin, such a cell takes an output, and so moves every later pin. */
static void guess_idle(struct report *report, const struct entry *entry)
{
	static const char words[] =
		"np|n.p.|n/p|nu|n.u.|na|none|null|open|blank|empty|dummy|x|×|*|空";
	const char *text = entry->cell->text;

	if (entry->name.kind == NAME_ICON && !entry->cell->renamed && is_word(text, words))
		report_guess(report, "'%s' is an icon. If it stands for nothing: %s", text,
			     name_option(text, "NC"));
}

/* A static glass's backplane is mostly on its first pin, its last, or both. */
static void guess_backplane(struct table *table, const struct entry *entries, size_t count)
{
	const struct pin *first = table->pins, *last = first + table->num_pins - 1;
	bool listed = false;

	if (table->backplanes > 1 || first->numbering != NUMBERING_PIN)
		return;
	for (const struct pin *pin = first; pin <= last; pin++)
		listed |= pin->common;

	for (const struct entry *entry = entries; entry < entries + count; entry++) {
		const struct cell *cell = entry->cell;
		bool likely = cell == first->cells[0] && (!listed || last->common);

		if (!listed)
			likely |= cell == last->cells[0] || strcasestr(cell->text, "com") ||
				  strcasestr(cell->text, "plane");
		if (likely && entry->name.kind == NAME_ICON && !cell->renamed)
			report_guess(&table->report, "'%s' is an icon. If it is the backplane: %s",
				     cell->text, name_option(cell->text, "COM"));
	}
}

/* An icon such as T2 or 2X, on a pin of digit 2. */
static bool may_be_point(const struct entry *entries, size_t count, const struct entry *entry)
{
	const char *rest = strpbrk(entry->cell->text, DIGITS);
	unsigned int number;

	if (entry->name.kind != NAME_ICON || entry->name.likely || entry->cell->renamed || !rest ||
	    !take_number(&rest, &number) || strpbrk(rest, DIGITS))
		return false;
	for (const struct entry *other = entries; other < entries + count; other++)
		if (other->name.kind == NAME_SEGMENTS && other->name.digit == number &&
		    other->element.column == entry->element.column)
			return true;
	return false;
}

static void guess_points(struct report *report, const struct entry *entries, size_t count)
{
	for (const struct entry *entry = entries; entry < entries + count; entry++) {
		const char *text = entry->cell->text, *number = text + strcspn(text, DIGITS);
		char *pattern;

		if (!may_be_point(entries, count, entry))
			continue;
		pattern = format("%.*s*%s", (int)(number - text), text,
				 number + strspn(number, DIGITS));
		if (strcmp(pattern, "*"))
			report_guess(report, "Names like '%s' are icons. If they are points: %s",
				     pattern, name_option(pattern, "DP*"));
		free(pattern);
	}
}

static void guess_dashes(struct table *table)
{
	const struct cell *dash = table->first_dash;

	if (table->num_dashes == 1)
		report_guess(&table->report,
			     "The dash in row %u, column %u is nothing. If it is the sign: %s",
			     dash->row, dash->column, name_option("-", "minus"));
	else if (table->num_dashes)
		report_guess(&table->report,
			     "The %u dashes are nothing. If, say, %s %u, column %u is the sign: %s%u,%u=minus",
			     table->num_dashes, "the one in row", dash->row, dash->column,
			     "--name @", dash->row, dash->column);
}

void list_guesses(struct table *table, const struct entry *entries, size_t count,
		  const struct table_options *options, const struct glass *glass)
{
	struct tally tally = {};

	for (size_t i = 0; i < glass->num_lines; i++)
		add_line(&tally, &glass->lines[i]);
	if (!tally.digits)
		return;

	guess_arrangement(&table->report, options, glass, &tally);
	guess_series(&table->report, entries, count);
	if (!tally.marks[MARK_POINT])
		guess_points(&table->report, entries, count);
	for (size_t i = 0; i < count; i++) {
		guess_signs(&table->report, &entries[i], &tally);
		guess_idle(&table->report, &entries[i]);
	}
	guess_backplane(table, entries, count);
	if (!tally.leads[LEAD_MINUS])
		guess_dashes(table);
}

static void print_count(FILE *out, const char *before, unsigned int count, const char *thing)
{
	if (count)
		fprintf(out, "%s%u %s%s", before, count, thing, count > 1 ? "s" : "");
}

static void summarise_line(FILE *out, const struct line *line, size_t index)
{
	static const char *const marks[] = { "point", "comma", "colon" };
	struct tally tally = {};

	add_line(&tally, line);
	fprintf(out, "line%zu: ", index);
	print_count(out, "", tally.digits, "digit");
	if (tally.large_digits)
		fprintf(out, " (%u with 14 or 16 segments)", tally.large_digits);
	for (int i = 0; i < NUM_MARKS; i++)
		print_count(out, ", ", tally.marks[i], marks[i]);
	for (int i = 0; i < NUM_LEADS; i++)
		if (tally.leads[i])
			fprintf(out, ", %s", lead_properties[i]);
	fputc('\n', out);
}

void table_explain(FILE *out, const struct table *table, const struct glass *glass)
{
	unsigned int bars = 0;

	for (size_t i = 0; i < glass->num_lines; i++)
		summarise_line(out, &glass->lines[i], i);
	for (size_t i = 0; i < glass->num_leds; i++)
		bars += glass->leds[i].num_steps > 1;
	print_count(out, "", glass->num_leds - bars, "icon");
	print_count(out, glass->num_leds > bars ? ", " : "", bars, "bar");
	if (glass->num_leds)
		fputc('\n', out);

	if (table->report.num_guesses)
		fputs("Check these guesses against the maker's drawing:\n", out);
	for (size_t i = 0; i < table->report.num_guesses; i++)
		fprintf(out, "  - %s\n", table->report.guesses[i]);
}
