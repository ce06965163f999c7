// SPDX-License-Identifier: GPL-2.0
/* Where columns are lined up with spaces, a cell's place says which column it is in. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "lib/util.h"
#include "table/align.h"
#include "table/label.h"

#define MAX_WIDTH	1024
#define TAB_WIDTH	8

/* The place on the screen after this byte. */
static size_t advance(size_t place, char byte)
{
	if (byte == '\t')
		return place + TAB_WIDTH - place % TAB_WIDTH;
	return place + ((byte & 0xc0) != 0x80);
}

/* Titles, notes and rules run across the columns. A row has a wide gap, or labels. */
static bool is_row(const char *line)
{
	const char *start = line + strcspn(line, LETTERS DIGITS), *gap = strstr(start, "  ");
	char *words = format("%s", start), *rest = words;
	bool labelled = false, after_pin = true;
	unsigned int number;

	/* The first word, or two pins in succession. */
	while (rest && !labelled) {
		const char *word = strsep(&rest, " ");

		labelled = (after_pin && is_pin_text(word)) ||
			   (word == words && parse_backplane(word, &number));
		after_pin = is_pin_text(word);
	}
	free(words);
	return labelled || strchr(start, '\t') || (gap && gap[strspn(gap, " ")]);
}

/* The space in "COM 1" is part of the cell. */
static bool is_gap(const char *line, const char *at)
{
	if (*at == ' ' && at - line >= 3 && !strncasecmp(at - 3, "com", 3))
		return !isdigit((unsigned char)at[1]);
	return *at == ' ' || *at == '\t';
}

/* Returns false if the row is too wide. */
static bool mark_places(const char *line, bool used[MAX_WIDTH])
{
	size_t place = 0;

	for (const char *at = line; *at; place = advance(place, *at++)) {
		if (is_gap(line, at) || (*at & 0xc0) == 0x80)
			continue;
		if (place >= MAX_WIDTH)
			return false;
		used[place] = true;
	}
	return true;
}

/* A tab goes wherever a column ends, that is before a place that no row uses. */
static void write_row(FILE *out, const char *line, const bool used[MAX_WIDTH])
{
	size_t place = 0, done = 1;

	for (const char *at = line; *at; place = advance(place, *at++)) {
		for (; (*at & 0xc0) != 0x80 && done <= place && done < MAX_WIDTH; done++)
			if (used[done - 1] && !used[done])
				fputc('\t', out);
		fputc(*at == '\t' ? ' ' : *at, out);
	}
}

/* Two words with numbers in one cell, as in "1A 2F", show that columns have run together. */
static bool has_joined_cells(const char *row)
{
	while ((row = strpbrk(row, DIGITS))) {
		row += strcspn(row, " \t");
		if (strcspn(row, DIGITS) < strcspn(row, "\t"))
			return true;
	}
	return false;
}

static bool write_line(FILE *out, const char *line, const bool used[MAX_WIDTH])
{
	FILE *cells;
	size_t size;
	char *row;
	bool good;

	if (!is_row(line)) {
		fprintf(out, "%s\n", line);
		return true;
	}

	cells = open_text(&row, &size);
	write_row(cells, line, used);
	close_text(cells);
	good = !has_joined_cells(row);
	fprintf(out, "%s\n", row);
	free(row);
	return good;
}

/* The same lines with one tab between cells, or NULL if they are not lined up. */
char *align_to_tabs(const char *text)
{
	char *lines = format("%s", text), *end = strchr(lines, '\0'), *result;
	bool used[MAX_WIDTH] = {}, good = true;
	size_t size;
	FILE *out = open_text(&result, &size);

	for (char *rest = lines; rest;) {
		const char *line = strsep(&rest, "\n");

		if (is_row(line))
			good &= mark_places(line, used);
	}
	for (const char *line = lines; good && line <= end; line += strlen(line) + 1)
		good = write_line(out, line, used);
	close_text(out);
	free(lines);

	if (good)
		return result;
	free(result);
	return NULL;
}
