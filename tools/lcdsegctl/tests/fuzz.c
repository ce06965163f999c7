// SPDX-License-Identifier: GPL-2.0
/*
 * fuzz SEED COUNT FAILURE-FILE TABLE...: damage the tables at random, and check that each result
 * is either refused with a message or gives a glass that the driver would take.
 */

#include <err.h>
#include <sanitizer/common_interface_defs.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "board/dts.h"
#include "table/table.h"

#define INPUT_ROOM	4096
#define COLUMNS		40

#define require(condition) do {					\
	if (!(condition)) {					\
		save_input();					\
		errx(EXIT_FAILURE, "not true: " #condition);	\
	}							\
} while (0)

static char input[2 * INPUT_ROOM];
static size_t input_size;
static const char *failure_file;

static void save_input(void)
{
	FILE *file = fopen(failure_file, "w");

	if (file) {
		fwrite(input, 1, input_size, file);
		fclose(file);
		warnx("the input is in %s", failure_file);
	}
}

static unsigned int below(size_t limit)
{
	return random() % limit;
}

static void splice(size_t at, size_t removed, const char *added, size_t length)
{
	char copy[INPUT_ROOM];

	removed = MIN(removed, input_size - at);
	if (input_size - removed + length > INPUT_ROOM)
		return;
	memcpy(copy, added, length);
	memmove(input + at + length, input + at + removed, input_size - at - removed);
	memcpy(input + at, copy, length);
	input_size += length - removed;
}

static void damage(void)
{
	static const char *const words[] = {
		",", ";", "\t", "|", " ", "\n", "\r", "\"", "\"\"", "-", "?", "#", "# ", ".", "/",
		"COM", "COM0", "COM1", "COM4", "COM5", "BP9999", "PIN", "SEG", "Output", "S", "0",
		"1", "2", "39", "9999", "1a", "1h", "1g1", "1a2", "1bc", "0b/c", "g2-1", "DP",
		"4dp", "COL", "64.", "2.", "one", "2.one", "one-point", "minus", "icon:",
		"x#0", "x#1", "x#2", "A1E", "B2-a", "A1DP", "1N", "K", "L1", "P1", "P9", "2COL",
		"'p1'", "**", "10 - COM1", "BP3", "COM8", "1E+00", "plus-upright", "km/h", "km!h",
		"\\", "\"};/{", "*/", "?\?/", "\xef\xbb\xbf", "\xff\xfe", "\xb0", "℃", "\xf4\x90",
	};
	const char *word = words[below(ARRAY_SIZE(words))], *ends = ",;\t|\n";
	size_t at = below(input_size + 1), from = below(input_size + 1), length = 0;
	char byte = random();

	switch (below(8)) {
	case 0:
		splice(at, below(2), &byte, 1);
		break;
	case 1:
		splice(at, below(40), "", 0);
		break;
	case 2:
		splice(at, 0, input + from, below(input_size - from + 1));
		break;
	case 3:
		splice(at, below(2), word, strlen(word));
		break;
	default:
		/* A whole cell, since that reaches the later steps. */
		while (at && !strchr(ends, input[at - 1]))
			at--;
		while (at + length < input_size && !strchr(ends, input[at + length]))
			length++;
		splice(at, length, word, strlen(word));
	}
}

static void widen_to_utf16(bool big_endian)
{
	for (size_t i = input_size; i--;) {
		input[2 * i + big_endian] = input[i];
		input[2 * i + !big_endian] = below(500) ? 0 : random();
	}
	input_size *= 2;
}

/* Only the segments of one digit may have the same owner. */
static void claim(const void *owners[][MAX_BACKPLANES], const struct element *elements,
		  size_t count, bool shared)
{
	for (const struct element *element = elements; element < elements + count; element++) {
		const void **owner;

		if (!element->present)
			continue;
		require(element->column < COLUMNS && element->backplane < MAX_BACKPLANES);
		owner = &owners[element->column][element->backplane];
		require(!*owner || (shared && *owner == elements));
		*owner = elements;
	}
}

/* A plus may have the elements of the minus, and any mark those of the point. Each is first. */
static void claim_groups(const void *owners[][MAX_BACKPLANES], const struct group *groups,
			 size_t count)
{
	for (const struct group *group = groups; group < groups + count; group++)
		for (unsigned int i = 0; i < group->count; i++)
			if (group == groups || !group_has(groups, &group->elements[i]))
				claim(owners, &group->elements[i], 1, false);
}

static void check_glass(const struct table *table, const struct glass *glass)
{
	const void *owners[COLUMNS][MAX_BACKPLANES] = {};

	for (size_t i = 0; i < glass->num_lines; i++) {
		const struct line *line = &glass->lines[i];

		require(line->num_digits);
		require(line->leads[LEAD_ONE_POINT].count <= !!line->leads[LEAD_ONE].count);
		claim_groups(owners, line->leads, NUM_LEADS);
		for (size_t j = 0; j < line->num_digits; j++) {
			const struct digit *digit = &line->digits[j];

			require(digit->num_segments);
			claim(owners, digit->segments, digit->num_segments, true);
			claim_groups(owners, digit->marks, NUM_MARKS);
		}
	}

	for (size_t i = 0; i < glass->num_leds; i++) {
		for (size_t j = 0; j < glass->leds[i].num_steps; j++)
			require(glass->leds[i].steps[j].present);
		for (size_t j = 0; j < i; j++)
			require(strcmp(glass->leds[i].name, glass->leds[j].name));
		claim(owners, glass->leds[i].steps, glass->leds[i].num_steps, false);
	}

	/* No cell is lost. */
	for (const struct pin *pin = table->pins; pin < table->pins + table->num_pins; pin++)
		for (int i = 0; i < MAX_BACKPLANES; i++)
			require(!pin->cells[i] || owners[pin->column][i]);
}

/* Outside its strings, the source has the nodes of the glass and no others. */
static void check_source(const struct table *table, const struct glass *glass)
{
	const struct board board = {
		.parts = { part_lookup("pcf85176") }, .bus = "i2c1", .num_reg = 1,
	};
	size_t size, nodes = 4 + !!glass->num_leds + glass->num_leds + glass->num_lines;
	char *wiring = table_wiring(table), *text;
	FILE *out = open_text(&text, &size);
	bool quoted = false;

	dts_write(out, &board, glass, wiring);
	close_text(out);
	for (size_t i = 0; i < glass->num_lines; i++)
		nodes += glass->lines[i].num_digits;

	for (const char *c = text; *c; c++) {
		require((*c >= ' ' && *c <= '~') || (!quoted && strchr("\t\n", *c)));
		if (quoted && *c == '\\')
			c++;
		else if (*c == '"')
			quoted = !quoted;
		else if (!quoted && *c == '{')
			nodes--;
	}
	require(!quoted && !nodes);
	free(wiring);
	free(text);
}

static bool try_input(unsigned int flags)
{
	static struct rule rules[] = {
		{ "-", "minus" }, { "K", "one" }, { "C*L*", "*COL" }, { "B*", "icon" },
		{ "@7,3", "plus" }, { "x*", "bar#*" }, { "C1", "COM1" }, { "*P", "" },
	};
	struct table_options options = {
		.points_left = flags & 0x80,
		.rules = rules + (flags >> 8) % 4 * 2,
		.num_rules = (flags & 0x400) ? 2 : 0,
		.columns = COLUMNS,
		.partial = flags & 1,
		.reverse_pins = flags & 2,
		.right_to_left = flags & 4,
		.has_first_column = flags & 8,
		.first_column = flags & 8 ? 30 : 0,
		.line_lengths = { 2, 1 },
		.num_lines = (flags & 0x70) ? 0 : 2,
	};
	struct table table = { .report.file = "table" };
	/* Of the exact size, so that reading past it is noticed. */
	char *messages, *data = memcpy(allocate(input_size, 1), input, input_size);
	struct glass glass = {};
	size_t size;
	bool good;

	if (!(flags & 0x1800))
		lettering_parse(&options.lettering, "ABCDEFGMHJKQPN");
	table.report.out = open_text(&messages, &size);
	good = table_read(&table, data, input_size, &options) && table_wire(&table, &options) &&
	       table_to_glass(&table, &options, &glass);
	if (good)
		table_explain(table.report.out, &table, &glass);
	close_text(table.report.out);

	require(good || strstr(messages, "error: "));
	if (good) {
		check_glass(&table, &glass);
		check_source(&table, &glass);
	}
	glass_free(&glass);
	table_free(&table);
	free(messages);
	free(data);
	return good;
}

int main(int argc, char **argv)
{
	unsigned long count, accepted = 0;

	if (argc < 5)
		errx(EXIT_USAGE, "usage: fuzz SEED COUNT FAILURE-FILE TABLE...");
	srandom(strtoul(argv[1], NULL, 0));
	count = strtoul(argv[2], NULL, 0);
	failure_file = argv[3];
	__sanitizer_set_death_callback(save_input);

	for (unsigned long i = 0; i < count; i++) {
		const char *path = argv[4 + below(argc - 4)];
		char *sample = read_file(path, INPUT_ROOM, &input_size);

		if (!sample)
			err(EXIT_FAILURE, "cannot read %s", path);
		memcpy(input, sample, input_size);
		free(sample);

		for (int times = 1 + below(below(4) ? 3 : 20); times; times--)
			damage();
		if (!below(10))
			widen_to_utf16(below(2));
		accepted += try_input(random());
	}

	printf("%lu tables: %lu accepted, %lu refused\n", count, accepted, count - accepted);
	/* Otherwise the checks above had little to look at. */
	return accepted > count / 20 && accepted < count ? EXIT_SUCCESS : EXIT_FAILURE;
}
