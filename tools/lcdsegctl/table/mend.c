// SPDX-License-Identifier: GPL-2.0
/*
 * Rewrite unusual headings and pins as plain ones. An element may look like either, so this is only
 * for a table that cannot be read as it is.
 */

#include <stdlib.h>
#include <string.h>

#include "table/label.h"
#include "table/mend.h"

#define SEG_WORDS	"lcdseg|lcd|fp|frontplane"
#define CORNERS		"seg\\com|com\\seg|seg/com|com/seg|pin\\com|com\\pin|pin/com|com/pin"
#define BRACKETS	"()[]/"

static void rewrite(struct cell *cell, char *text)
{
	free(cell->text);
	cell->text = text;
}

/* Splits "COM0 (PA8)" or "COM0/PA8". The first part needs free(), and holds the second too. */
static char *split_remark(const char *text, char **remark)
{
	char *first = format("%s", text), *rest = first;

	strsep(&rest, BRACKETS);
	*remark = rest ? rest + strspn(rest, " ") : strchr(first, '\0');
	(*remark)[strcspn(*remark, BRACKETS)] = '\0';
	for (char *end = strchr(first, '\0'); end > first && end[-1] == ' ';)
		*--end = '\0';
	return first;
}

/* A remark that names another backplane is about the wiring, and must not be lost. */
static void mend_backplane(struct cell *cell)
{
	char *remark, *first;
	unsigned int number;

	if (!strpbrk(cell->text, BRACKETS))
		return;
	first = split_remark(cell->text, &remark);
	if (*remark && parse_backplane(first, &number) && number != ONLY_BACKPLANE &&
	    !parse_backplane_heading(remark, &number))
		rewrite(cell, format("%s", first));
	free(first);
}

/* Of "5 (SEG0)", the part that says more about the chip's output; SEG5 for FP5. Or NULL. */
static char *plain_pin(const char *text)
{
	enum numbering own = NUMBERING_PIN, other = NUMBERING_PIN;
	char *remark, *first, *plain = NULL;
	unsigned int number;

	if (is_numbered(text, SEG_WORDS, &number))
		return format("SEG%u", number);
	if (!strpbrk(text, BRACKETS))
		return NULL;

	first = split_remark(text, &remark);
	if (parse_pin(first, &own, &number) && parse_pin(remark, &other, &number) && own != other)
		plain = format("%s", own > other ? first : remark);
	free(first);
	return plain;
}

static void mend_pins(struct grid *grid, unsigned int column)
{
	char **plain = allocate(grid->rows, sizeof(*plain));
	unsigned int count = 0;

	for (unsigned int row = 0; row < grid->rows; row++) {
		const struct cell *cell = grid_at(grid, row, column);

		plain[row] = cell ? plain_pin(cell->text) : NULL;
		count += !!plain[row];
	}
	for (unsigned int row = 0; row < grid->rows; row++) {
		if (plain[row] && count * 3 > grid->rows)
			rewrite(grid_at(grid, row, column), plain[row]);
		else
			free(plain[row]);
	}
	free(plain);
}

/* 2 or COM2 */
static bool parse_count(const struct cell *cell, unsigned int *number)
{
	const char *rest = cell ? cell->text : "";

	if (take_number(&rest, number))
		return !*rest;
	return cell && parse_backplane(cell->text, number) && *number != ONLY_BACKPLANE;
}

/* How many cells from this one on are numbered in turn, upwards or downwards. */
static unsigned int count_run(const struct grid *grid, unsigned int row, unsigned int first)
{
	unsigned int count = 0, number, last = 0;

	while (first + count < grid->columns &&
	       parse_count(grid_at(grid, row, first + count), &number) &&
	       (!count || number == last + 1 || number + 1 == last)) {
		last = number;
		count++;
	}
	return count;
}

static void name_run(struct grid *grid, unsigned int row, unsigned int first, unsigned int count)
{
	for (unsigned int i = first; i < first + count; i++) {
		struct cell *cell = grid_at(grid, row, i);

		if (strspn(cell->text, DIGITS))
			rewrite(cell, format("COM%s", cell->text));
	}
}

/* A header of two rows, with "COM" merged over "1 2 3 4", becomes one. */
static void mend_merged(struct grid *grid, unsigned int row, unsigned int first)
{
	const struct cell *merged = grid_at(grid, row, first);
	unsigned int number, count, width = 1;

	if (!merged || !parse_backplane(merged->text, &number) || number != ONLY_BACKPLANE)
		return;
	count = count_run(grid, row + 1, first);
	for (; width < count; width++) {
		const struct cell *cell = grid_at(grid, row, first + width);

		if (cell && strcmp(cell->text, merged->text))
			break;
	}
	if (width < 2)
		return;

	name_run(grid, row + 1, first, width);
	for (unsigned int i = 0; i < grid->columns; i++) {
		if (!grid_at(grid, row + 1, i)) {
			grid_put(grid, row + 1, i, grid_at(grid, row, i));
			grid_put(grid, row, i, NULL);
		}
	}
	for (unsigned int i = first; i < first + width; i++)
		grid_put(grid, row, i, NULL);
}

/* "SEG\COM" in the corner, with numbers on both edges. The backplanes are the fewer. */
static void mend_corner(struct grid *grid, unsigned int row, unsigned int column)
{
	struct cell *corner = grid_at(grid, row, column);
	unsigned int count, pins;

	if (!corner || !is_word(corner->text, CORNERS))
		return;
	count = count_run(grid, row, column + 1);
	grid_transpose(grid);
	pins = count_run(grid, column, row + 1);
	grid_transpose(grid);
	if (!count || count >= pins)
		return;

	name_run(grid, row, column + 1, count);
	rewrite(corner, format("%s", strcasestr(corner->text, "seg") ? "SEG" : "PIN"));
}

static void mend_one_way(struct grid *grid)
{
	for (unsigned int column = 0; column < grid->columns; column++) {
		mend_pins(grid, column);
		for (unsigned int row = 0; row + 1 < grid->rows; row++) {
			mend_corner(grid, row, column);
			mend_merged(grid, row, column);
		}
	}
}

void mend_labels(struct grid *grid)
{
	for (size_t i = 0; i < grid->num_cells; i++)
		mend_backplane(&grid->cells[i]);

	for (int way = 0; way < 2; way++) {
		mend_one_way(grid);
		grid_transpose(grid);
	}
}
