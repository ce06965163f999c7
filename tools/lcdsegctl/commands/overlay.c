// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl overlay: turn a pin table into a device tree overlay. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>

#include "board/dts.h"
#include "commands/commands.h"
#include "commands/sheet.h"

/* With "::" and an icon's name, it must fit the 63 characters of an LED's name. */
#define MAX_LABEL_LENGTH	(63 - 2 - MAX_NAME_LENGTH)
#define WORD_CHARACTERS		LETTERS DIGITS "_"

struct output {
	/* NULL for standard output. */
	const char *path;
	bool quiet;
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
	"  -q, --quiet               print no drawing and no guesses\n"
	"The board:\n"
	"  -p, --part PART,...       the chip, such as pcf85176; or each of a mixed cascade\n"
	"  -a, --address A[,A]       its I2C address (the lowest that it can have)\n"
	"      --spi N               its chip select (0 for a part that has only SPI)\n"
	"  -b, --bus LABEL|PATH      the bus's node (i2c1, or spi0)\n"
	"  -s, --subaddresses N,...  each chip's A pins; add 8 on the second address (0)\n"
	"  -l, --label TEXT          the display's name\n"
	"      --backplanes N        the drive mode, if not as in the table\n"
	"      --bias N              2, 3 or 4, for 1/2, 1/3 or 1/4\n"
	"      --rotation 180        the glass is mounted upside down\n"
	SHEET_HELP;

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

static void take_board_option(struct board *board, int option)
{
	if ((option == 'a' && board->spi) || (option == 'S' && board->num_reg && !board->spi))
		usage_error("give --address or --spi, not both");

	switch (option) {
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
	case 'l':
		board->label = label_option(optarg);
		break;
	case 'B':
		board->backplanes = number_option("--backplanes", optarg, 1, MAX_BACKPLANES);
		break;
	case 'I':
		board->bias = number_option("--bias", optarg + (strncmp(optarg, "1/", 2) ? 0 : 2),
					    2, 4);
		break;
	case 'R':
		if (!is_one_of(optarg, "0|180"))
			usage_error("--rotation: '%s' is neither 0 nor 180", optarg);
		board->rotation = atoi(optarg);
		break;
	}
}

static struct output parse_options(struct sheet *sheet, int argc, char **argv)
{
	static const struct option options[] = {
		{ "output", required_argument, NULL, 'o' },
		{ "quiet", no_argument, NULL, 'q' },
		{ "address", required_argument, NULL, 'a' },
		{ "spi", required_argument, NULL, 'S' },
		{ "bus", required_argument, NULL, 'b' },
		{ "label", required_argument, NULL, 'l' },
		{ "backplanes", required_argument, NULL, 'B' },
		{ "bias", required_argument, NULL, 'I' },
		{ "rotation", required_argument, NULL, 'R' },
		HELP_OPTION, {}
	};
	struct output output = {};
	int option;

	while ((option = sheet_next_option(sheet, argc, argv, ":ho:qa:b:l:", options)) >= 0) {
		if (option == 'o')
			output.path = strcmp(optarg, "-") ? optarg : NULL;
		output.quiet |= option == 'q';
		take_board_option(&sheet->board, option);
	}

	if (!sheet->board.num_parts)
		usage_error("say which chip it is with --part");
	board_complete(&sheet->board);
	sheet->path = last_argument(argc, argv);
	if (!sheet->path)
		usage_error("name the pin table");
	return output;
}

static unsigned int count_used_backplanes(const struct table *table)
{
	unsigned int count = 0;

	for (const struct pin *pin = table->pins; pin < table->pins + table->num_pins; pin++)
		for (unsigned int row = count; row < MAX_BACKPLANES; row++)
			if (pin->cells[row])
				count = row + 1;
	return count;
}

static bool choose_backplanes(struct sheet *sheet)
{
	struct board *board = &sheet->board;
	struct table *table = &sheet->table;
	const struct part *part = board_master(board);
	unsigned int asked = board->backplanes ? board->backplanes : table->backplanes;
	unsigned int fewest = board_mode_for(board, count_used_backplanes(table));
	unsigned int mode = board_mode_for(board, asked);
	bool only_mode = part->family->modes == BIT(mode);

	if (!fewest || (!mode && !board->backplanes)) {
		report_error(&table->report, table->headings[table->backplanes - 1],
			     "the chips have only %s backplanes; check --part",
			     board_mode_for(board, 8) ? "eight" : "four");
		return false;
	}
	if (mode != asked && (board->backplanes || !only_mode)) {
		report_error(&table->report, table->headings[0],
			     "a %s has no 1:%u mode; give --backplanes %u", part_name(part), asked,
			     mode ? mode : fewest);
		return false;
	}

	if (!board->backplanes && fewest < mode)
		report_guess(&table->report,
			     "The drive is 1:%u, but the glass uses only %u backplane%s. %s %u",
			     mode, count_used_backplanes(table), fewest > 1 ? "s" : "",
			     "For better contrast: --backplanes", fewest);
	board->backplanes = mode;
	return sheet_fits(sheet, mode, "--backplanes");
}

static void write_overlay(const struct sheet *sheet, const struct output *output)
{
	char *wiring = table_wiring(&sheet->table), *text;
	struct style style = style_for(stderr);
	size_t size;
	FILE *out = open_text(&text, &size);

	dts_write(out, &sheet->board, &sheet->glass, wiring);
	close_text(out);
	if (output->path)
		replace_file(output->path, text);
	else
		fputs(text, stdout);
	fflush(stdout);

	if (!output->quiet)
		sheet_present(sheet, stderr, &style);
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
	struct sheet sheet = {};
	struct output output = parse_options(&sheet, argc, argv);
	bool good;

	if (output.path && is_same_file(sheet.path, output.path))
		usage_error("--output would overwrite the table");

	good = sheet_load(&sheet, MIN(board_columns(&sheet.board), MAX_COLUMNS)) &&
	       choose_backplanes(&sheet);
	if (good)
		write_overlay(&sheet, &output);
	sheet_free(&sheet);
	return good ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command overlay_command = {
	"overlay", "turn a pin table into a device tree overlay", help, run
};
