// SPDX-License-Identifier: GPL-2.0
/* Read cells as --name says. In OLD, "*" matches anything; @ROW,COLUMN is one cell. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "table/rename.h"

/* What the first "*" matched. */
struct capture {
	const char *start, *end;
};

static bool is_same(char a, char b, bool any_case)
{
	return a == b || (any_case && tolower((unsigned char)a) == tolower((unsigned char)b));
}

static bool matches(const char *pattern, const char *text, bool any_case, struct capture *capture)
{
	const char *first = strchr(pattern, '*'), *star = NULL, *resume = NULL;

	*capture = (struct capture){ text, text };
	while (*text || *pattern == '*') {
		if (*pattern == '*') {
			star = pattern++;
			resume = text;
			if (star == first)
				capture->start = text;
		} else if (is_same(*pattern, *text, any_case)) {
			pattern++;
			text++;
		} else if (star) {
			pattern = star + 1;
			text = ++resume;
		} else {
			return false;
		}
		if (star && star == first)
			capture->end = resume;
	}
	return !*pattern;
}

static bool is_at(const char *old, const struct cell *cell)
{
	unsigned int row, column;

	return *old++ == '@' && take_number(&old, &row) && *old++ == ',' &&
	       take_number(&old, &column) && !*old && row == cell->row && column == cell->column;
}

static bool is_common(const struct pin *pin)
{
	unsigned int number;

	for (int i = 0; i < MAX_BACKPLANES; i++)
		if (pin->cells[i] && parse_backplane(pin->cells[i]->text, &number))
			return true;
	return false;
}

static bool has_cell(const struct grid *grid, const char *text)
{
	for (size_t i = 0; i < grid->num_cells; i++)
		if (!strcasecmp(grid->cells[i].text, text))
			return true;
	return false;
}

static bool applies(const struct rule *rule, const struct pin *pin, const struct cell *cell,
		    bool any_case, struct capture *capture)
{
	bool wild = strchr(rule->old, '*') && strcmp(rule->old, cell->text);
	unsigned int number;

	*capture = (struct capture){ cell->text, cell->text };
	if (is_at(rule->old, cell))
		return true;
	/* The dashes around a backplane's name are not the sign. */
	if (!pin->numbered || (is_common(pin) && !is_blank(rule->new)))
		return false;
	if (wild && (is_blank(cell->text) || parse_backplane(cell->text, &number)))
		return false;
	return matches(rule->old, cell->text, any_case, capture) ||
	       matches(rule->old, cell->printed, any_case, capture);
}

static char *expand(const char *new, const struct capture *capture)
{
	const char *star = strchr(new, '*');

	if (!star || capture->start == capture->end)
		return format("%s", new);
	return format("%.*s%.*s%s", (int)(star - new), new, (int)(capture->end - capture->start),
		      capture->start, star + 1);
}

/* Returns whether any cell fits, even one that an earlier rule has taken. */
static bool apply(struct table *table, const struct rule *rule, bool any_case)
{
	/* Where a cell has the star itself, the rule is about that cell, and not about all. */
	bool literal = strchr(rule->old, '*') && has_cell(&table->grid, rule->old);
	struct capture capture;
	bool used = false;

	for (struct pin *pin = table->pins; pin < table->pins + table->num_pins; pin++) {
		for (int i = 0; i < MAX_BACKPLANES; i++) {
			struct cell *cell = pin->cells[i];

			if (!cell || (literal && strcasecmp(rule->old, cell->text)) ||
			    !applies(rule, pin, cell, any_case, &capture))
				continue;
			used = true;
			if (!cell->renamed)
				cell->renamed = expand(rule->new, &capture);
		}
	}
	return used;
}

static bool makes_heading(const struct rule *rule)
{
	unsigned int number;

	return parse_backplane(rule->new, &number) || is_word(rule->new, "pin|seg|output");
}

/* Before the table's shape is known: rules that give a backplane's name or the pins' heading. */
void rename_headings(struct grid *grid, const struct table_options *options)
{
	for (struct cell *cell = grid->cells; cell < grid->cells + grid->num_cells; cell++) {
		for (size_t i = 0; i < options->num_rules; i++) {
			const struct rule *rule = &options->rules[i];

			if (!makes_heading(rule) ||
			    (strcasecmp(rule->old, cell->text) && !is_at(rule->old, cell)))
				continue;
			free(cell->text);
			cell->text = format("%s", rule->new);
			break;
		}
	}
}

/* For a table with no other header: C1 or 1COM is COM1, but C1 is a segment beside E1 and F1. */
void rename_terse_backplanes(struct grid *grid)
{
	bool letter_first = has_cell(grid, "E1") && has_cell(grid, "F1");

	for (struct cell *cell = grid->cells; cell < grid->cells + grid->num_cells; cell++) {
		unsigned int number;

		if (!parse_terse_backplane(cell->text, &number) ||
		    (letter_first && isalpha((unsigned char)*cell->text)))
			continue;
		free(cell->text);
		cell->text = format("COM%u", number);
	}
}

/* Letter case counts, unless the rule would then fit nothing. */
void rename_cells(struct table *table, const struct table_options *options)
{
	for (size_t i = 0; i < options->num_rules; i++) {
		const struct rule *rule = &options->rules[i];

		if (!apply(table, rule, false) && !apply(table, rule, true) && !makes_heading(rule))
			report_doubt(&table->report, NULL, "%s fits no cell",
				     name_option(rule->old, rule->new));
	}
}
