// SPDX-License-Identifier: GPL-2.0
/* Keep the answers to "map" as a pin table, with "?" for what has not been asked. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "wizard/answers.h"

void answers_set(struct answers *answers, unsigned int element, const char *text)
{
	struct answer *answer = &answers->list[element];

	free(answer->text);
	answer->text = format("%s", *text ? text : "-");
	name_parse(&answer->name, answer->text);
}

/* The file will be written anew, so it must hold nothing that would be lost. */
static bool is_own(const struct answers *answers, const struct table *table)
{
	if (table->report.warnings || table->backplanes != answers->backplanes ||
	    table->num_pins * table->backplanes != answers->count)
		return false;

	for (size_t i = 0; i < table->num_pins; i++)
		if (table->pins[i].numbering != NUMBERING_OUTPUT || table->pins[i].number != i ||
		    table->pins[i].common)
			return false;
	return true;
}

static void load(struct answers *answers)
{
	const struct table_options options = {};
	struct table table = {};

	if (!table_load(&table, answers->path, &options) || !is_own(answers, &table)) {
		table_free(&table);
		errx(EXIT_FAILURE, "%s is not a table of S0 to S%u and BP0 to BP%u, %s",
		     answers->path, answers->count / answers->backplanes - 1,
		     answers->backplanes - 1, "so it cannot be resumed; name another file");
	}

	for (unsigned int i = 0; i < answers->count; i++) {
		const struct pin *pin = &table.pins[i / answers->backplanes];
		const struct cell *cell = pin->cells[i % answers->backplanes];

		answers_set(answers, i, cell ? cell->printed : "");
	}
	table_free(&table);
}

/* Resumes a file that exists, and exits if that is not such a table. */
void answers_open(struct answers *answers, const char *path, unsigned int columns,
		  unsigned int backplanes)
{
	struct stat file;

	*answers = (struct answers){ path, backplanes, columns * backplanes, NULL };
	answers->list = allocate(answers->count, sizeof(*answers->list));
	for (unsigned int i = 0; i < answers->count; i++)
		answers_set(answers, i, "?");

	if (stat(path, &file))
		answers_save(answers);
	else if (!S_ISREG(file.st_mode))
		errx(EXIT_FAILURE, "%s is not a regular file", path);
	else if (file.st_size)
		load(answers);
}

static void write_cell(FILE *out, const char *text)
{
	if (!strpbrk(text, ",;|\"")) {
		fprintf(out, ",%s", text);
		return;
	}

	fputs(",\"", out);
	for (; *text; text++) {
		if (*text == '"')
			fputc('"', out);
		fputc(*text, out);
	}
	fputc('"', out);
}

void answers_save(const struct answers *answers)
{
	size_t size;
	char *text;
	FILE *out = open_text(&text, &size);

	fputs("Output", out);
	for (unsigned int i = 0; i < answers->backplanes; i++)
		fprintf(out, ",BP%u", i);
	for (unsigned int i = 0; i < answers->count; i++) {
		if (i % answers->backplanes == 0)
			fprintf(out, "\nS%u", i / answers->backplanes);
		write_cell(out, answers->list[i].text);
	}
	fputc('\n', out);
	close_text(out);

	replace_file(answers->path, text);
	free(text);
}

/* Whether some digit has fewer segments than its kind. */
bool answers_lack_segments(const struct answers *answers)
{
	const struct answer *end = answers->list + answers->count;

	for (const struct answer *answer = answers->list; answer < end; answer++) {
		const struct name *name = &answer->name;
		unsigned int mask = 0;

		if (name->kind != NAME_SEGMENTS)
			continue;
		for (const struct answer *other = answers->list; other < end; other++)
			if (other->name.kind == NAME_SEGMENTS && other->name.digit == name->digit &&
			    line_index(&other->name) == line_index(name))
				mask |= other->name.which;

		/* With fewer it is a leading 1, or a mistake that the table's reader will name. */
		if (__builtin_popcount(mask) > 2 && !is_whole_digit(mask))
			return true;
	}
	return false;
}

/* Up to the last that has an element. */
unsigned int answers_count_backplanes(const struct answers *answers)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < answers->count; i++)
		if (answers->list[i].name.kind != NAME_NOTHING && i % answers->backplanes >= count)
			count = i % answers->backplanes + 1;
	return count;
}

void answers_free(struct answers *answers)
{
	for (unsigned int i = 0; i < answers->count; i++)
		free(answers->list[i].text);
	free(answers->list);
}
