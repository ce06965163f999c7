// SPDX-License-Identifier: GPL-2.0
/*
 * Find the header in a grid. "Row" and "column" are those of the grid, which may be the file's the
 * other way round.
 */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "table/header.h"

#define MAX_TITLE_ROWS		64
#define MAX_OTHER_HEADINGS	3
#define STATIC_HEADINGS		"seg|seg.|segment|segments|function|name|symbol|signal|description"

static bool is_pin(const struct cell *cell)
{
	return cell && is_pin_text(cell->text);
}

/* In a list of the chip's outputs, its backplanes count too. */
static unsigned int count_pins(const struct header *header, unsigned int index,
			       enum numbering *numbering)
{
	const struct cell *heading = header->columns[index].heading;
	unsigned int pins = 0, backplanes = 0, number;

	*numbering = NUMBERING_PIN;
	if (heading)
		parse_pin_heading(heading->text, numbering);
	for (unsigned int row = header->first_row; row < header->grid->rows; row++) {
		const struct cell *cell = grid_at(header->grid, row, index);

		if (!cell)
			continue;
		pins += parse_pin(cell->text, numbering, &number);
		backplanes += parse_backplane(cell->text, &number);
	}
	return pins && *numbering == NUMBERING_OUTPUT ? pins + backplanes : pins;
}

static bool is_mostly_pins(const struct header *header, unsigned int index)
{
	enum numbering numbering;

	return count_pins(header, index, &numbering) * 2 >= header->grid->rows - header->first_row;
}

/* After a block's first backplane, only a heading makes numbers pins. */
static bool may_hold_pins(const struct header *header, unsigned int index, unsigned int block)
{
	const struct cell *heading = header->columns[index].heading;
	enum numbering numbering;

	if (index < block || (heading && parse_pin_heading(heading->text, &numbering)))
		return true;
	if (header->kind == HEADER_LOOSE && (!heading || is_pin(heading)))
		return false;
	return header->kind >= HEADER_ABSENT && is_mostly_pins(header, index);
}

/* Returns the most pins that the first block may have, or 0 if there is no backplane. */
static unsigned int find_pins(struct header *header)
{
	unsigned int count = header->grid->columns, first = 0, last_block = 0, most = 0;
	struct column *columns = header->columns;

	while (first < count && !columns[first].is_backplane)
		first++;
	if (first == count)
		return 0;
	for (unsigned int i = first; i < count; i++)
		if (columns[i].is_backplane && columns[i].backplane == columns[first].backplane)
			last_block = i;

	for (unsigned int i = 0; i < count; i++) {
		if (!columns[i].is_backplane && may_hold_pins(header, i, last_block))
			columns[i].num_pins = count_pins(header, i, &columns[i].numbering);
		if (columns[i].num_pins > most && may_hold_pins(header, i, first))
			most = columns[i].num_pins;
	}
	return most;
}

static void take_headings(struct header *header, unsigned int first_row)
{
	header->first_row = first_row;
	for (unsigned int i = 0; i < header->grid->columns; i++)
		header->columns[i] = (struct column){
			.heading = first_row ? grid_at(header->grid, first_row - 1, i) : NULL,
		};
}

static bool names_backplane(const struct header *header, unsigned int index, unsigned int *number)
{
	const struct cell *heading = header->columns[index].heading;

	if (!heading)
		return false;
	if (header->kind != HEADER_STATIC)
		return parse_backplane_heading(heading->text, number);

	/* SEG may head the pins as well as the segments. */
	*number = ONLY_BACKPLANE;
	return is_word(heading->text, STATIC_HEADINGS) && !is_mostly_pins(header, index);
}

/* As in a static glass's row "1,40 COM". */
static bool follows_pin_list(const struct header *header, unsigned int index)
{
	const struct cell *before = index ? header->columns[index - 1].heading : NULL;
	unsigned int numbers[MAX_PIN_LIST];

	return before && parse_pin_list(before->text, numbers);
}

static unsigned int try_row(struct header *header, unsigned int row)
{
	unsigned int others = 0, pins;
	bool any = false;

	take_headings(header, row + 1);
	for (unsigned int i = 0; i < header->grid->columns; i++) {
		struct column *column = &header->columns[i];

		/* A pin's own row may name a backplane too. */
		if (!any && is_pin(column->heading))
			return 0;
		column->is_backplane = names_backplane(header, i, &column->backplane);
		if (row && !any && column->is_backplane && column->backplane == ONLY_BACKPLANE &&
		    follows_pin_list(header, i))
			return 0;
		any |= column->is_backplane;
		others += column->heading && !column->is_backplane;
	}

	/* So may a row of elements, with a number somewhere below it. */
	pins = find_pins(header);
	return others <= MAX(pins, MAX_OTHER_HEADINGS) ? pins : 0;
}

static void name_by_own_pin(struct header *header, unsigned int index)
{
	struct column *column = &header->columns[index];

	for (unsigned int row = header->first_row; row < header->grid->rows; row++) {
		const struct cell *cell = grid_at(header->grid, row, index);

		if (cell && parse_backplane(cell->text, &column->backplane)) {
			column->heading = cell;
			column->is_backplane = true;
			return;
		}
	}
}

/* The last block may be short. */
static bool starts_with_number(const struct header *header, unsigned int index)
{
	const struct cell *cell = grid_at(header->grid, header->first_row, index);

	return is_pin(cell) && (strspn(cell->text, DIGITS) || is_mostly_pins(header, index));
}

/* The backplanes' pins are in one block, and the others have their columns in the same order. */
static void name_other_blocks(struct header *header)
{
	unsigned int count = header->grid->columns, model = 0, width = 0;
	struct column *columns = header->columns;

	while (model < count && !columns[model].is_backplane)
		model++;
	while (model + width < count && columns[model + width].is_backplane)
		width++;

	for (unsigned int pins = 0; width && pins + width < count; pins++) {
		bool unnamed = starts_with_number(header, pins);

		for (unsigned int i = pins + 1; unnamed && i <= pins + width; i++)
			unnamed = !columns[i].is_backplane && !is_mostly_pins(header, i);
		if (unnamed)
			memcpy(&columns[pins + 1], &columns[model], width * sizeof(*columns));
	}
}

static unsigned int try_without_header(struct header *header)
{
	const struct grid *grid = header->grid;
	unsigned int pins = 0, row = 0;

	take_headings(header, 0);
	while (pins < grid->columns && !is_mostly_pins(header, pins))
		pins++;
	if (pins == grid->columns)
		return 0;
	while (row < grid->rows && !is_pin(grid_at(grid, row, pins)))
		row++;
	if (row == grid->rows)
		return 0;

	take_headings(header, row);
	for (unsigned int i = 0; i < grid->columns; i++)
		if (!is_mostly_pins(header, i))
			name_by_own_pin(header, i);
	name_other_blocks(header);
	return find_pins(header);
}

static bool is_empty(const struct header *header, unsigned int index)
{
	for (unsigned int row = header->first_row; row < header->grid->rows; row++)
		if (grid_at(header->grid, row, index))
			return false;
	return true;
}

/* Any other column might hold the pins, in a form that is not understood. */
static unsigned int try_without_pins(struct header *header, unsigned int first_row)
{
	unsigned int backplanes = 0;

	take_headings(header, first_row);
	for (unsigned int i = 0; i < header->grid->columns; i++) {
		struct column *column = &header->columns[i];

		if (first_row)
			column->is_backplane = names_backplane(header, i, &column->backplane);
		else
			name_by_own_pin(header, i);
		if (!column->is_backplane && !is_empty(header, i))
			return 0;
		backplanes += column->is_backplane;
	}
	return backplanes > 1 ? header->grid->rows - first_row : 0;
}

/* Returns the number of pins under the header, or 0 if there is none. The columns need free(). */
unsigned int header_find(struct header *header, const struct grid *grid, enum header_kind kind)
{
	unsigned int pins = 0;

	*header = (struct header){ .grid = grid, .kind = kind };
	header->columns = allocate(grid->columns, sizeof(*header->columns));
	if (kind == HEADER_ABSENT)
		return try_without_header(header);

	for (unsigned int row = 0; !pins && row < MIN(grid->rows, MAX_TITLE_ROWS); row++)
		pins = kind == HEADER_UNNUMBERED ? try_without_pins(header, row + 1) :
						   try_row(header, row);
	if (!pins && kind == HEADER_UNNUMBERED)
		pins = try_without_pins(header, 0);
	return pins;
}
