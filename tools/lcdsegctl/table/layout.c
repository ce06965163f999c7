// SPDX-License-Identifier: GPL-2.0
/*
 * Read the pins under a header. It has one block, or several side by side, each with a column of
 * pins and a column for each backplane, in any order.
 */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "table/layout.h"

/* A footnote starts with at least so many letters. */
#define MIN_WORD	4
#define MISTYPED	"no pin numbers come before '%s'; is the heading before it mistyped?"

struct block {
	unsigned int pin_column;
	/* Its backplanes are among these columns. */
	unsigned int first, last;
	unsigned int num_backplanes;
};

struct layout {
	struct table *table;
	struct header header;
	struct block *blocks;
	size_t num_blocks;
	/* The first row below the pins. */
	unsigned int end_row;
};

static bool has_backplane(const struct layout *layout, const struct block *block,
			  unsigned int number)
{
	for (unsigned int i = block->first; i <= block->last; i++)
		if (layout->header.columns[i].is_backplane &&
		    layout->header.columns[i].backplane == number)
			return true;
	return false;
}

/* A block ends where a backplane comes again. Side by side, that is rather a mistake. */
static void find_blocks(struct layout *layout)
{
	struct block *block = NULL;

	for (unsigned int i = 0; i < layout->table->grid.columns; i++) {
		const struct column *column = &layout->header.columns[i];

		if (!column->is_backplane)
			continue;
		if (!block || (layout->header.kind != HEADER_UNNUMBERED &&
			       has_backplane(layout, block, column->backplane) &&
			       (block->last + 1 < i || layout->header.kind == HEADER_STATIC))) {
			block = append(&layout->blocks, &layout->num_blocks);
			block->first = i;
		}
		block->last = i;
		block->num_backplanes++;
	}
}

/* Of several columns of pins, the one that says most about the chip's outputs. */
static void choose_pins(struct layout *layout, struct block *block, unsigned int from,
			unsigned int to)
{
	const struct column *columns = layout->header.columns, *best = NULL;
	const struct cell *first = columns[block->first].heading, *rival = NULL;
	struct report *report = &layout->table->report;
	unsigned int most = 0;

	for (unsigned int i = from; i < to; i++)
		most = MAX(most, columns[i].num_pins);

	for (const struct column *column = columns + from; column < columns + to; column++) {
		if (column->num_pins * 2 <= most)
			continue;
		if (best && column->numbering == best->numbering) {
			rival = column->heading ? column->heading : first;
		} else if (!best || column->numbering > best->numbering) {
			best = column;
			rival = NULL;
		}
	}

	if (!best)
		report_error(report, first, MISTYPED, first->text);
	else if (rival)
		report_error(report, rival,
			     "there are two lists of pins; head the chip's own with 'Output'");
	else
		block->pin_column = best - columns;
}

static void find_pin_columns(struct layout *layout)
{
	unsigned int columns = layout->table->grid.columns;
	struct block *blocks = layout->blocks;
	size_t lists = 0;

	/* With one list for each block, they pair up in order, on whichever side they are. */
	for (unsigned int i = 0; i < columns; i++)
		if (layout->header.columns[i].num_pins && lists++ < layout->num_blocks)
			blocks[lists - 1].pin_column = i;
	if (lists == layout->num_blocks)
		return;

	for (size_t i = 0; i < layout->num_blocks && !layout->table->report.errors; i++)
		choose_pins(layout, &blocks[i], i ? blocks[i - 1].last + 1 : 0,
			    layout->num_blocks == 1 ? columns : blocks[i].last);
}

static const struct column *lowest_backplane(const struct layout *layout, const struct block *block)
{
	const struct column *columns = layout->header.columns, *lowest = &columns[block->first];

	for (unsigned int i = block->first; i <= block->last; i++)
		if (columns[i].is_backplane && columns[i].backplane <= lowest->backplane)
			lowest = &columns[i];
	return lowest;
}

/* A backplane is missing, perhaps because its heading is not understood. */
static void report_gap(struct layout *layout, const struct block *block, const struct cell *at)
{
	const struct column *columns = layout->header.columns;

	for (unsigned int i = block->first + 1; i < block->last; i++) {
		if (!columns[i].is_backplane && !columns[i].num_pins &&
		    columns[i + 1].is_backplane) {
			at = columns[i + 1].heading;
			report_error(&layout->table->report, at, MISTYPED, at->text);
			return;
		}
	}
	report_error(&layout->table->report, at, "a backplane before '%s' is missing", at->text);
}

/* Every block has the same backplanes: 0 to n - 1 or 1 to n, in any order. */
static void check_backplanes(struct layout *layout, const struct block *block)
{
	const struct column *lowest = lowest_backplane(layout, block);
	unsigned int count = block->num_backplanes, base = lowest->backplane, seen = 0;
	struct table *table = layout->table;
	struct report *report = &table->report;

	for (unsigned int i = block->first; i <= block->last; i++) {
		const struct column *column = &layout->header.columns[i];
		unsigned int index = column->backplane - base;
		const struct cell *cell = column->heading;

		if (!column->is_backplane)
			continue;
		if (column->backplane == ONLY_BACKPLANE && count > 1)
			report_error(report, cell, "'%s' needs a number", cell->text);
		else if (index >= count || (base > 1 && base != ONLY_BACKPLANE))
			report_gap(layout, block, cell);
		else if (index >= MAX_BACKPLANES)
			report_error(report, cell, "no chip has more than nine backplanes");
		else if (seen & BIT(index))
			report_error(report, cell, "'%s' is given twice", cell->text);
		if (report->errors)
			return;
		seen |= BIT(index);
		if (!table->headings[index])
			table->headings[index] = cell;
	}

	if (table->backplanes && (count != table->backplanes || base != table->base))
		report_error(report, lowest->heading,
			     "these backplanes differ from the first ones");
	table->backplanes = count;
	table->base = base;
}

static void read_pin(struct layout *layout, const struct block *block, unsigned int row)
{
	const struct column *columns = layout->header.columns;
	const struct cell *heading = columns[block->pin_column].heading;
	struct table *table = layout->table;
	struct pin pin = { .label = grid_at(&table->grid, row, block->pin_column) };
	bool short_row = false;

	for (unsigned int i = block->first; i <= block->last; i++) {
		struct cell *cell = grid_at(&table->grid, row, i);

		if (!columns[i].is_backplane)
			continue;
		short_row |= !cell;
		/* The header may be repeated. */
		if (cell && (strcasecmp(cell->text, columns[i].heading->text) ||
			     parse_backplane(cell->text, &pin.number)))
			pin.cells[columns[i].backplane - table->base] = cell;
	}

	if (heading)
		parse_pin_heading(heading->text, &pin.numbering);
	pin.numbered = pin.label && parse_pin(pin.label->text, &pin.numbering, &pin.number);
	if (pin.numbered && short_row && table->grid.separator == ' ')
		report_error(&table->report, pin.label,
			     "with only spaces between cells, each empty one needs a dash, %s",
			     "unless the columns are lined up");
	if (pin.label || pin_element(&pin))
		*append(&table->pins, &table->num_pins) = pin;
}

static bool is_pin_column(const struct layout *layout, unsigned int index)
{
	const struct cell *heading = layout->header.columns[index].heading;
	enum numbering numbering;

	for (size_t i = 0; i < layout->num_blocks; i++)
		if (layout->blocks[i].pin_column == index)
			return true;
	return heading && parse_pin_heading(heading->text, &numbering);
}

/* Nothing that may be an element is passed over in silence. */
static void check_unused(const struct layout *layout, unsigned int index)
{
	const struct cell *heading = layout->header.columns[index].heading;
	struct report *report = &layout->table->report;

	for (unsigned int row = layout->header.first_row; row < layout->end_row; row++) {
		const struct cell *cell = grid_at(&layout->table->grid, row, index);

		if (!cell || is_blank(cell->text))
			continue;
		if (!heading)
			report_error(report, cell, "'%.50s' is under no backplane", cell->text);
		else if (is_pin_text(cell->text))
			report_doubt(report, heading,
				     "'%.50s' is ignored; if it lists the chip's outputs, give %s",
				     heading->text, name_option(heading->text, "Output"));
		else
			report_doubt(report, heading,
				     "'%.50s' is no backplane; its cells are ignored",
				     heading->text);
		return;
	}
}

/* The first cell of a row that starts with a word and has no pin or segment; otherwise NULL. */
static const struct cell *find_note(const struct layout *layout, unsigned int row)
{
	const struct grid *grid = &layout->table->grid;
	const struct cell *first = NULL;

	for (unsigned int i = 0; i < grid->columns; i++) {
		const struct cell *cell = grid_at(grid, row, i);
		struct name name;

		if (!cell)
			continue;
		if (is_pin_column(layout, i) && is_pin_text(cell->text))
			return NULL;
		if (!first && (layout->header.columns[i].is_backplane ||
			       strspn(cell->text + strspn(cell->text, "*( "), LETTERS) < MIN_WORD))
			return NULL;
		name_parse(&name, cell->text);
		if (name.kind != NAME_ICON && name.kind != NAME_NOTHING)
			return NULL;
		if (!first)
			first = cell;
	}
	return first;
}

/* A footnote that has the separator in it is cut into cells. */
static void skip_footnotes(struct layout *layout)
{
	const struct grid *grid = &layout->table->grid;

	layout->end_row = grid->rows;
	while (!grid->transposed && layout->end_row > layout->header.first_row &&
	       find_note(layout, layout->end_row - 1))
		layout->end_row--;

	for (unsigned int row = layout->end_row; row < grid->rows; row++) {
		const struct cell *note = find_note(layout, row);

		/* A note of one cell cannot hide an element. */
		if (note + 1 < grid->cells + grid->num_cells && note[1].row == note->row)
			report_doubt(&layout->table->report, note,
				     "'%.50s' is no pin, so its row is read as a note", note->text);
	}
}

static void read_blocks(struct layout *layout)
{
	const struct grid *grid = &layout->table->grid;

	skip_footnotes(layout);
	for (size_t i = 0; i < layout->num_blocks; i++)
		for (unsigned int row = layout->header.first_row; row < layout->end_row; row++)
			read_pin(layout, &layout->blocks[i], row);

	for (unsigned int i = MIN(layout->blocks->pin_column, layout->blocks->first);
	     i < grid->columns; i++)
		if (!layout->header.columns[i].is_backplane && !is_pin_column(layout, i))
			check_unused(layout, i);
}

/* With no number before it, a note looks like a pin that has one icon. */
static void check_lone_cell(struct table *table, const struct cell *cell)
{
	struct name name;

	name_parse(&name, cell->text);
	if (name.kind == NAME_ICON)
		report_doubt(&table->report, cell,
			     "'%.50s' is taken to have a pin of its own; if it is a note, give %s",
			     cell->text, name_option(cell->text, "NC"));
}

/* Each row is a pin, and its first cell stands for its number in messages. */
static void read_unnumbered(struct layout *layout)
{
	const struct column *columns = layout->header.columns;
	struct table *table = layout->table;

	table->unnumbered = true;
	report_guess(&table->report, "The pins have no numbers, and are counted %s",
		     "in the table's order. If they run the other way: --reverse-pins");

	for (unsigned int row = layout->header.first_row; row < table->grid.rows; row++) {
		struct pin pin = { .numbered = true, .number = table->num_pins + 1 };
		unsigned int count = 0;

		for (unsigned int i = 0; i < table->grid.columns; i++) {
			struct cell *cell = grid_at(&table->grid, row, i);

			if (!cell)
				continue;
			pin.cells[columns[i].backplane - table->base] = cell;
			if (!count++)
				pin.label = cell;
		}
		if (!count || is_rule(pin.label->printed))
			continue;
		if (count == 1)
			check_lone_cell(table, pin.label);
		*append(&table->pins, &table->num_pins) = pin;
	}
}

/* The pins get every cell that is not empty, whatever it says. */
void layout_read(struct table *table, enum header_kind kind)
{
	struct layout layout = { .table = table };

	header_find(&layout.header, &table->grid, kind);
	find_blocks(&layout);
	if (kind != HEADER_UNNUMBERED)
		find_pin_columns(&layout);
	for (size_t i = 0; i < layout.num_blocks && !table->report.errors; i++)
		check_backplanes(&layout, &layout.blocks[i]);
	if (!table->report.errors && kind == HEADER_UNNUMBERED)
		read_unnumbered(&layout);
	else if (!table->report.errors)
		read_blocks(&layout);
	free(layout.blocks);
	free(layout.header.columns);
}
