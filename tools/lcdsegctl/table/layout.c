// SPDX-License-Identifier: GPL-2.0
/*
 * Find the header in a grid, and read the pins under it. The header has one block, or several
 * side by side: a column of pins, and then a column for each backplane. "Row" and "column" are
 * those of the grid, which may be the file's the other way round.
 */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "table/layout.h"

#define MAX_TITLE_ROWS	64
#define STATIC_HEADINGS	"seg|seg.|segment|segments|function|name|symbol|signal|description"

struct block {
	unsigned int pin_column;
	/* The backplanes' columns are first to end - 1. */
	unsigned int first, end;
};

struct layout {
	const struct grid *grid;
	bool is_static;
	unsigned int header;
	/* The number of the backplane that is BP0. */
	unsigned int base;
};

static const struct cell *heading(const struct layout *layout, unsigned int column)
{
	return grid_at(layout->grid, layout->header, column);
}

/* Counts the pins in a column, and finds how they are numbered. */
static unsigned int count_pins(const struct layout *layout, unsigned int column,
			       enum numbering *numbering)
{
	unsigned int count = 0, number;

	*numbering = NUMBERING_PIN;
	if (heading(layout, column))
		parse_pin_heading(heading(layout, column)->text, numbering);
	for (unsigned int row = layout->header + 1; row < layout->grid->rows; row++) {
		const struct cell *cell = grid_at(layout->grid, row, column);

		count += cell && parse_pin(cell->text, numbering, &number);
	}
	return count;
}

static bool is_backplane(const struct layout *layout, unsigned int column, unsigned int *number)
{
	const struct cell *cell = heading(layout, column);
	enum numbering numbering;

	if (!cell)
		return false;
	if (!layout->is_static)
		return parse_backplane(cell->text, number);

	/* SEG may head the pins as well as the segments. */
	*number = ONLY_BACKPLANE;
	return column && is_word(cell->text, STATIC_HEADINGS) &&
	       count_pins(layout, column, &numbering) * 2 < layout->grid->rows - layout->header;
}

/* Pins come before the first backplane; after it, only a heading makes numbers pins. */
static unsigned int most_pins(const struct layout *layout, unsigned int first, unsigned int from,
			      unsigned int to)
{
	unsigned int most = 0, count;
	enum numbering numbering;

	for (unsigned int column = from; column < to; column++) {
		const struct cell *head = heading(layout, column);

		if (column >= first && !(head && parse_pin_heading(head->text, &numbering)))
			continue;
		count = count_pins(layout, column, &numbering);
		most = MAX(most, count);
	}
	return most;
}

/* Returns the number of pins under the header, or 0 if there is none. */
static unsigned int find_header(struct layout *layout)
{
	const struct grid *grid = layout->grid;

	for (layout->header = 0; layout->header < MIN(grid->rows, MAX_TITLE_ROWS);
	     layout->header++) {
		unsigned int column, number, most;
		enum numbering numbering;

		for (column = 0; column < grid->columns; column++) {
			const struct cell *cell = heading(layout, column);

			/* A pin's own row may name a backplane too. */
			if (cell && parse_pin(cell->text, &numbering, &number))
				column = grid->columns - 1;
			else if (is_backplane(layout, column, &number))
				break;
		}
		if (column == grid->columns)
			continue;

		most = most_pins(layout, column, 0, grid->columns);
		if (most)
			return most;
	}
	return 0;
}

unsigned int layout_score(const struct grid *grid, bool is_static)
{
	struct layout layout = { .grid = grid, .is_static = is_static };

	return find_header(&layout);
}

/* Of several columns of pins, the one that says most about the chip's outputs. */
static bool choose_pins(const struct layout *layout, struct block *block, unsigned int from,
			unsigned int to, struct report *report)
{
	unsigned int most = most_pins(layout, block->first, from, to);
	const struct cell *rival = NULL;
	enum numbering numbering;
	int best = -1;

	for (unsigned int column = from; most && column < to; column++) {
		if ((column >= block->first && column < block->end) ||
		    most_pins(layout, block->first, column, column + 1) * 2 <= most)
			continue;

		count_pins(layout, column, &numbering);
		if ((int)numbering == best) {
			rival = heading(layout, column) ?: heading(layout, block->first);
		} else if ((int)numbering > best) {
			best = numbering;
			block->pin_column = column;
			rival = NULL;
		}
	}

	if (best < 0)
		report_error(report, heading(layout, block->first),
			     "no pin numbers come before '%s'; is the heading before it mistyped?",
			     heading(layout, block->first)->text);
	else if (rival)
		report_error(report, rival,
			     "there are two lists of pins; head the chip's own with 'Output'");
	return !report->errors;
}

static size_t find_blocks(const struct layout *layout, struct block **blocks, struct report *report)
{
	unsigned int columns = layout->grid->columns, number;
	struct block *block = NULL;
	size_t count = 0;

	for (unsigned int column = 0; column < columns; column++) {
		if (!is_backplane(layout, column, &number))
			continue;
		if (!block || block->end != column) {
			block = append(blocks, &count);
			block->first = column;
		}
		block->end = column + 1;
	}

	for (size_t i = 0; i < count; i++)
		if (!choose_pins(layout, &(*blocks)[i], i ? (*blocks)[i - 1].end : 0,
				 count == 1 ? columns : (*blocks)[i].end, report))
			break;
	return count;
}

/* Every block has the same backplanes: 0 to n - 1 or 1 to n, in any order. */
static void check_backplanes(struct layout *layout, const struct block *block, struct table *table)
{
	unsigned int count = block->end - block->first, base = ONLY_BACKPLANE, seen = 0, number;
	const struct cell *first = NULL;

	for (unsigned int column = block->first; column < block->end; column++) {
		is_backplane(layout, column, &number);
		if (number <= base) {
			base = number;
			first = heading(layout, column);
		}
	}

	for (unsigned int column = block->first; column < block->end; column++) {
		const struct cell *cell = heading(layout, column);

		is_backplane(layout, column, &number);
		if (column - block->first == MAX_BACKPLANES)
			report_error(&table->report, cell, "the chips have only four backplanes");
		else if (number == ONLY_BACKPLANE && count > 1)
			report_error(&table->report, cell, "'%s' needs a number", cell->text);
		else if (number - base >= MIN(count, MAX_BACKPLANES) ||
			 (base > 1 && base != ONLY_BACKPLANE))
			report_error(&table->report, cell, "a backplane before '%s' is missing",
				     cell->text);
		else if (seen & BIT(number - base))
			report_error(&table->report, cell, "'%s' is given twice", cell->text);
		if (table->report.errors)
			return;
		seen |= BIT(number - base);
	}

	if (table->backplanes && (count != table->backplanes || base != layout->base))
		report_error(&table->report, first, "these backplanes differ from the first ones");
	table->backplanes = count;
	table->first_backplane = table->first_backplane ?: first;
	layout->base = base;
}

/* Sorts one cell into the pin's elements, or notes that the pin is a backplane's. */
static void read_cell(const struct layout *layout, unsigned int column, const struct cell *cell,
		      struct pin *pin, struct report *report)
{
	const struct cell *head = heading(layout, column);
	unsigned int backplane, named;

	is_backplane(layout, column, &backplane);
	if (is_blank(cell) || (layout->is_static && !strcasecmp(cell->text, head->text)))
		return;

	if (!parse_backplane(cell->text, &named))
		pin->cells[backplane - layout->base] = cell;
	else if (named == backplane || named == ONLY_BACKPLANE ||
		 (backplane == ONLY_BACKPLANE && named <= 1))
		pin->common = true;
	else
		report_error(report, cell, "'%s' is listed under '%s'", cell->text, head->text);
}

static void read_pin(const struct layout *layout, const struct block *block, unsigned int row,
		     struct table *table)
{
	const struct cell *label = grid_at(layout->grid, row, block->pin_column), *element = NULL;
	const struct cell *head = heading(layout, block->pin_column);
	struct report *report = &table->report;
	struct pin pin = { .label = label };
	bool short_row = false;

	for (unsigned int column = block->first; column < block->end; column++) {
		read_cell(layout, column, grid_at(layout->grid, row, column), &pin, report);
		short_row |= !grid_at(layout->grid, row, column);
	}
	for (int i = MAX_BACKPLANES - 1; i >= 0; i--)
		element = pin.cells[i] ?: element;
	if (head)
		parse_pin_heading(head->text, &pin.numbering);

	if (label && parse_pin(label->text, &pin.numbering, &pin.number)) {
		if (pin.common && element)
			report_error(report, element, "'%.50s' is on a backplane's own pin",
				     element->text);
		else if (short_row && layout->grid->separator == ' ')
			report_error(report, label, "with only spaces between cells, %s",
				     "each empty one needs a dash");
		*append(&table->pins, &table->num_pins) = pin;
	} else if (element && is_blank(label)) {
		report_error(report, element, "'%.50s' has no pin", element->text);
	} else if (element) {
		report_error(report, label, "'%.50s' is not a pin, such as 5, SEG5 or S5",
			     label->text);
	}
}

/* Nothing that may be an element is passed over in silence. */
static void check_unused(const struct layout *layout, unsigned int column, struct report *report)
{
	const struct cell *head = heading(layout, column);
	enum numbering numbering;

	if (head && parse_pin_heading(head->text, &numbering))
		return;

	for (unsigned int row = layout->header + 1; row < layout->grid->rows; row++) {
		const struct cell *cell = grid_at(layout->grid, row, column);

		if (is_blank(cell))
			continue;
		if (head)
			report_doubt(report, head, "'%.50s' is no backplane; its cells are ignored",
				     head->text);
		else
			report_error(report, cell, "'%.50s' is under no backplane", cell->text);
		return;
	}
}

void layout_read(struct table *table, bool is_static)
{
	struct layout layout = { .grid = &table->grid, .is_static = is_static };
	struct block *blocks = NULL;
	size_t count;

	find_header(&layout);
	count = find_blocks(&layout, &blocks, &table->report);
	for (size_t i = 0; i < count && !table->report.errors; i++)
		check_backplanes(&layout, &blocks[i], table);
	if (table->report.errors)
		count = 0;

	for (size_t i = 0; i < count; i++) {
		unsigned int end = i + 1 < count ? blocks[i + 1].pin_column : table->grid.columns;

		for (unsigned int row = layout.header + 1; row < table->grid.rows; row++)
			read_pin(&layout, &blocks[i], row, table);
		for (unsigned int column = MIN(blocks[i].pin_column + 1, blocks[i].first);
		     column < end; column++)
			if (column < blocks[i].first || column >= blocks[i].end)
				check_unused(&layout, column, &table->report);
	}
	free(blocks);
}
