// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl overlay: turn a pin table into a device tree overlay. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "board/dts.h"
#include "commands/commands.h"
#include "table/table.h"
#include "table/text.h"

/* With "::" and an icon's name, it must fit the 63 characters of an LED's name. */
#define MAX_LABEL_LENGTH	(63 - 2 - MAX_NAME_LENGTH)
#define WORD_CHARACTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

struct request {
	struct board board;
	struct table_options table;
	const char *output;
};

static const char help[] =
	"Usage: lcdsegctl overlay --part PART [OPTION...] TABLE\n"
	"Turn a pin table, from 'lcdsegctl map' or a glass's data sheet, into the source\n"
	"of a device tree overlay. TABLE is a text file like this, or - for standard\n"
	"input; the man page has the whole format:\n"
	"\n"
	"    PIN,COM1,COM2,COM3,COM4\n"
	"    1,1F,1G,1E,1D\n"
	"    2,1A,1B,1C,1DP\n"
	"\n"
	"  -o, --output FILE         instead of standard output\n"
	"The board:\n"
	"  -p, --part PART           the chip, such as pcf85176\n"
	"  -a, --address A[,A]       its I2C address (0x38; PCF8566: 0x3e)\n"
	"      --spi N               its chip select, for a PCA8530 on SPI\n"
	"  -b, --bus LABEL|PATH      the bus's node (i2c1, or spi0)\n"
	"  -s, --subaddresses N,...  each chip's A pins; add 8 on the second address (0)\n"
	"  -l, --label TEXT          the display's name\n"
	"      --backplanes N        the drive mode, if not as in the table\n"
	"      --bias N              2 or 3, for 1/2 or 1/3 (3)\n"
	"The table:\n"
	"      --first-column N      the lowest segment pin is wired to output SN\n"
	"      --reverse-pins        the pins are wired to the outputs in falling order\n"
	"      --lines N,...         how many of the digits are on each line\n"
	"      --right-to-left       digit 1 is the rightmost\n"
	"      --partial             some digits really lack segments\n";

static size_t list_option(const char *name, const char *text, unsigned int min, unsigned int max,
			  unsigned int *numbers, size_t room)
{
	char *copy = format("%s", text), *rest = copy, *item;
	size_t count = 0;

	while ((item = strsep(&rest, ","))) {
		if (count == room)
			usage_error("%s takes at most %zu numbers", name, room);
		text_trim(item);
		numbers[count++] = number_option(name, item, min, max);
	}
	free(copy);
	return count;
}

static const char *bus_option(const char *text)
{
	text += *text == '&';
	if (!*text || isdigit((unsigned char)*text) || !strncmp(text, "/dev/", 5) ||
	    text[strspn(text, *text == '/' ? WORD_CHARACTERS "/@,.+-" : WORD_CHARACTERS)])
		usage_error("--bus: '%s' is not a node's label or path, such as i2c1", text);
	return text;
}

static const char *label_option(const char *text)
{
	size_t length = 0;

	while (isprint((unsigned char)text[length]))
		length++;
	if (!length || text[length] || length > MAX_LABEL_LENGTH)
		usage_error("--label takes 1 to %d ASCII characters", MAX_LABEL_LENGTH);
	return text;
}

static void take_option(struct request *request, int option)
{
	struct table_options *table = &request->table;
	struct board *board = &request->board;

	if ((option == 'a' && board->spi) || (option == 'S' && board->num_reg && !board->spi))
		usage_error("give --address or --spi, not both");

	switch (option) {
	case 'o':
		request->output = strcmp(optarg, "-") ? optarg : NULL;
		break;
	case 'p':
		board->part = part_find(optarg);
		break;
	case 'a':
		board->num_reg = list_option("--address", optarg, 0, 0xff, board->reg, 2);
		break;
	case 'S':
		board->num_reg = 1;
		board->reg[0] = number_option("--spi", optarg, 0, 0xff);
		board->spi = true;
		break;
	case 'b':
		board->bus = bus_option(optarg);
		break;
	case 's':
		board->num_chips = list_option("--subaddresses", optarg, 0, MAX_CHIPS - 1,
					       board->subaddresses, MAX_CHIPS);
		break;
	case 'l':
		board->label = label_option(optarg);
		break;
	case 'B':
		board->backplanes = number_option("--backplanes", optarg, 1, MAX_BACKPLANES);
		break;
	case 'I':
		board->bias = number_option("--bias", optarg + (strncmp(optarg, "1/", 2) ? 0 : 2),
					    2, 3);
		break;
	case 'F':
		table->first_column = number_option("--first-column", optarg, 0, MAX_COLUMNS - 1);
		table->has_first_column = true;
		break;
	case 'R':
		table->reverse_pins = true;
		break;
	case 'L':
		table->num_lines = list_option("--lines", optarg, 1, MAX_COLUMNS,
					       table->line_lengths, MAX_LINES);
		break;
	case 'T':
		table->right_to_left = true;
		break;
	case 'P':
		table->partial = true;
		break;
	}
}

static void parse_options(struct request *request, int argc, char **argv)
{
	static const struct option options[] = {
		{ "output", required_argument, NULL, 'o' },
		{ "part", required_argument, NULL, 'p' },
		{ "address", required_argument, NULL, 'a' },
		{ "spi", required_argument, NULL, 'S' },
		{ "bus", required_argument, NULL, 'b' },
		{ "subaddresses", required_argument, NULL, 's' },
		{ "label", required_argument, NULL, 'l' },
		{ "backplanes", required_argument, NULL, 'B' },
		{ "bias", required_argument, NULL, 'I' },
		{ "first-column", required_argument, NULL, 'F' },
		{ "reverse-pins", no_argument, NULL, 'R' },
		{ "lines", required_argument, NULL, 'L' },
		{ "right-to-left", no_argument, NULL, 'T' },
		{ "partial", no_argument, NULL, 'P' },
		HELP_OPTION, {}
	};
	struct board *board = &request->board;
	int option;

	while ((option = next_option(argc, argv, ":ho:p:a:b:s:l:", options)) >= 0)
		take_option(request, option);

	if (!board->part)
		usage_error("say which chip it is with --part");
	if (!board->num_reg)
		board->reg[board->num_reg++] = board->part->first_address;
	if (!board->num_chips)
		board->num_chips = 1;
	if (!board->bus)
		board->bus = board->spi ? "spi0" : "i2c1";
	board_check(board);
	request->table.columns = board->num_chips * board->part->columns;
}

static bool choose_backplanes(struct board *board, struct table *table)
{
	board->backplanes = board->backplanes ?: table->backplanes;
	if (board->backplanes == 3 && !board->part->has_1_3)
		report_error(&table->report, table->first_backplane,
			     "a %s has no 1:3 mode; give --backplanes 4", board->part->name);

	for (size_t i = 0; i < table->num_pins; i++) {
		for (unsigned int row = board->backplanes; row < MAX_BACKPLANES; row++) {
			const struct cell *cell = table->pins[i].cells[row];

			if (cell && !table->report.errors)
				report_error(&table->report, cell,
					     "'%.50s' is on BP%u, beyond --backplanes %u",
					     cell->text, row, board->backplanes);
		}
	}
	return !table->report.errors;
}

static void write_overlay(const struct request *request, const struct table *table,
			  const struct glass *glass)
{
	char *wiring = table_wiring(table), *text;
	size_t size;
	FILE *out = open_text(&text, &size);

	dts_write(out, &request->board, glass, wiring);
	close_text(out);
	if (request->output)
		replace_file(request->output, text);
	else
		fputs(text, stdout);

	for (const char *line = wiring, *end; (end = strchr(line, '\n')); line = end + 1)
		fprintf(stderr, "%s: note: assuming %.*s\n", table->report.file, (int)(end - line),
			line);
	free(wiring);
	free(text);
}

static bool is_same_file(const char *a, const char *b)
{
	struct stat first, second;

	return !stat(a, &first) && !stat(b, &second) && S_ISREG(first.st_mode) &&
	       first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static int run(int argc, char **argv)
{
	struct request request = {};
	struct table table = {};
	struct glass glass = {};
	const char *path;
	bool good;

	parse_options(&request, argc, argv);
	path = last_argument(argc, argv);
	if (!path)
		usage_error("name the pin table");
	if (request.output && is_same_file(path, request.output))
		usage_error("--output would overwrite the table");

	good = table_load(&table, path) && table_wire(&table, &request.table) &&
	       table_to_glass(&table, &request.table, &glass) &&
	       choose_backplanes(&request.board, &table);
	if (good)
		write_overlay(&request, &table, &glass);

	glass_free(&glass);
	table_free(&table);
	return good ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command overlay_command = {
	"overlay", "turn a pin table into a device tree overlay", help, run
};
