// SPDX-License-Identifier: GPL-2.0
/* Split text into cells, as CSV does, with any separator. */

#include <stdlib.h>
#include <string.h>

#include "table/grid.h"
#include "table/text.h"

/* Several times what the longest cascade needs, and small enough to search quickly. */
#define MAX_CELLS	32768
#define MAX_MATRIX	131072

static void set_fault(struct grid *grid, const struct cell *at, const char *fault)
{
	if (grid->fault)
		return;
	grid->fault = fault;
	grid->fault_at = (struct cell){ .row = at->row, .column = at->column };
}

static const char *skip_padding(const char *text, char separator)
{
	return text + strspn(text, separator == '\t' ? " " : " \t");
}

static bool ends_cell(char c, char separator)
{
	return !c || c == '\n' || c == separator || (separator == ' ' && c == '\t');
}

static const char *closing_quote(const char *text)
{
	while ((text = strchr(text + 1, '"')) && text[1] == '"')
		text++;
	return text;
}

static char *copy(const char *from, const char *end, bool quoted)
{
	char *text = allocate(end - from + 1, 1), *to = text;

	for (; from < end; from += 1 + (quoted && *from == '"'))
		*to++ = *from;
	text_trim(text);
	return text;
}

/* Quotes, Markdown's emphasis, and a spreadsheet's ways to say that a cell is text. */
static char *unwrap(const char *text)
{
	static const char *const pairs[][2] = {
		{ "'", "'" }, { "\"", "\"" }, { "‘", "’" }, { "“", "”" }, { "**", "**" },
		{ "`", "`" }, { "=\"", "\"" }, { "'", "" },
	};
	size_t length = strlen(text);

	/* Markdown's dash, where a plain one would start a list. */
	if (!strcmp(text, "\\-"))
		return format("%s", "-");

	for (size_t i = 0; i < ARRAY_SIZE(pairs); i++) {
		size_t left = strlen(pairs[i][0]), right = strlen(pairs[i][1]);

		/* A dash in quotes is not an empty cell. */
		if (length > left + right && !strncmp(text, pairs[i][0], left) &&
		    !strcmp(text + length - right, pairs[i][1]) &&
		    strcspn(text + left, LETTERS DIGITS) < length - left - right)
			return copy(text + left, text + length - right, false);
	}
	return format("%s", text);
}

/* Returns the character that ends the cell. */
static const char *take_cell(struct grid *grid, struct cell *cell, const char *text)
{
	const char *quote, *end;

	text = skip_padding(text, grid->separator);
	quote = *text == '"' ? closing_quote(text) : NULL;
	if (quote) {
		end = grid->separator == ' ' ? quote + 1 : skip_padding(quote + 1, grid->separator);
		if (ends_cell(*end, grid->separator)) {
			cell->printed = copy(text + 1, quote, true);
			return end;
		}
	}

	for (end = text; !ends_cell(*end, grid->separator);)
		end++;
	/* A cell such as '"A" side' is taken as typed. */
	if (*text == '"' && (!quote || quote > strchrnul(text, '\n')))
		set_fault(grid, cell, "this quote is not closed");
	cell->printed = copy(text, end, false);
	return end;
}

static int compare_numbers(const void *a, const void *b)
{
	return *(const int *)a - *(const int *)b;
}

static size_t sort_uniquely(unsigned int *numbers, size_t count)
{
	size_t kept = 0;

	qsort(numbers, count, sizeof(*numbers), compare_numbers);
	for (size_t i = 0; i < count; i++)
		if (!kept || numbers[i] != numbers[kept - 1])
			numbers[kept++] = numbers[i];
	return kept;
}

static size_t index_of(unsigned int number, const unsigned int *numbers, size_t count)
{
	const unsigned int *found;

	found = bsearch(&number, numbers, count, sizeof(*numbers), compare_numbers);
	return found - numbers;
}

static void build_matrix(struct grid *grid)
{
	unsigned int *rows = allocate(grid->num_cells, sizeof(*rows));
	unsigned int *columns = allocate(grid->num_cells, sizeof(*columns));

	for (size_t i = 0; i < grid->num_cells; i++) {
		rows[i] = grid->cells[i].row;
		columns[i] = grid->cells[i].column;
	}
	grid->rows = sort_uniquely(rows, grid->num_cells);
	grid->columns = sort_uniquely(columns, grid->num_cells);
	if (grid->rows * grid->columns > MAX_MATRIX || grid->num_cells == MAX_CELLS) {
		set_fault(grid, &grid->cells[grid->num_cells - 1],
			  "too many cells for a pin table");
		grid->rows = 0;
		grid->columns = 0;
	}

	grid->matrix = allocate(grid->rows * grid->columns, sizeof(*grid->matrix));
	for (size_t i = 0; grid->rows && i < grid->num_cells; i++) {
		struct cell *cell = &grid->cells[i];

		grid->matrix[index_of(cell->row, rows, grid->rows) * grid->columns +
			     index_of(cell->column, columns, grid->columns)] = cell;
	}
	free(rows);
	free(columns);
}

void grid_split(struct grid *grid, const char *text, char separator)
{
	struct cell cell = { .row = 1, .column = 1 };
	size_t room = 0;

	*grid = (struct grid){ .separator = separator };
	while (*text && grid->num_cells < MAX_CELLS && !grid->fault) {
		if (cell.column == 1 && !strncmp(text, "# ", 2))
			text = strchrnul(text, '\n');
		text = take_cell(grid, &cell, text);

		if (grid->num_cells == room) {
			grid->cells = grow(grid->cells, room, 2 * room + 64, sizeof(cell));
			room = 2 * room + 64;
		}
		if (*cell.printed) {
			cell.text = unwrap(cell.printed);
			grid->cells[grid->num_cells++] = cell;
		} else {
			free(cell.printed);
		}

		cell.row += *text == '\n';
		cell.column = *text == '\n' ? 1 : cell.column + 1;
		text += !!*text;
	}
	build_matrix(grid);
}

void grid_transpose(struct grid *grid)
{
	unsigned int rows = grid->rows;

	grid->rows = grid->columns;
	grid->columns = rows;
	grid->transposed = !grid->transposed;
}

static size_t place_of(const struct grid *grid, unsigned int row, unsigned int column)
{
	return grid->transposed ? column * grid->rows + row : row * grid->columns + column;
}

/* NULL for an empty cell. */
struct cell *grid_at(const struct grid *grid, unsigned int row, unsigned int column)
{
	return grid->matrix[place_of(grid, row, column)];
}

void grid_put(struct grid *grid, unsigned int row, unsigned int column, struct cell *cell)
{
	grid->matrix[place_of(grid, row, column)] = cell;
}

void grid_free(struct grid *grid)
{
	for (size_t i = 0; i < grid->num_cells; i++) {
		free(grid->cells[i].text);
		free(grid->cells[i].printed);
		free(grid->cells[i].renamed);
	}
	free(grid->cells);
	free(grid->matrix);
	*grid = (struct grid){};
}
