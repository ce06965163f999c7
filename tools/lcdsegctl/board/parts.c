// SPDX-License-Identifier: GPL-2.0
/* What the binding allows for each part. */

#include <stdlib.h>
#include <string.h>

#include "board/parts.h"
#include "lib/options.h"

static const struct part parts[] = {
	{ "pca85132", NULL, 160, 0x38, 2, 4, true, true, 0 },
	{ "pca85134", NULL, 60, 0x38, 2, 8, true, true, 0 },
	{ "pca85162", "pcf85162", 32, 0x38, 2, 8, true, true, 0 },
	{ "pca85176", "pcf85176", 40, 0x38, 2, 8, true, true, 0 },
	{ "pca8530", NULL, 102, 0x38, 4, 4, false, false, 3000000 },
	{ "pce85133aug", NULL, 80, 0x38, 2, 1, true, false, 0 },
	{ "pcf85134", NULL, 60, 0x38, 2, 8, true, true, 0 },
	{ "pcf85162", NULL, 32, 0x38, 2, 8, true, true, 0 },
	{ "pcf85176", NULL, 40, 0x38, 2, 8, true, true, 0 },
	{ "pcf8562", "pcf85162", 32, 0x38, 2, 8, true, true, 0 },
	{ "pcf8566", NULL, 24, 0x3e, 2, 8, true, true, 0 },
	{ "pcf8576", NULL, 40, 0x38, 2, 8, true, true, 0 },
	{ "pcf8576c", "pcf8576", 40, 0x38, 2, 8, true, true, 0 },
	{ "pcf8576d", "pcf85176", 40, 0x38, 2, 8, true, true, 0 },
};

/* Exits if there is no such part. */
const struct part *part_find(const char *name)
{
	const char *bare = strncasecmp(name, "nxp,", 4) ? name : name + 4;
	size_t size;
	char *list;
	FILE *out;

	for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
		if (!strcasecmp(bare, parts[i].name))
			return &parts[i];

	out = open_text(&list, &size);
	for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
		fprintf(out, "%s%s", i % 7 ? " " : "\n  ", parts[i].name);
	close_text(out);
	usage_error("--part: '%s' is not one of these:%s", name, list);
}

static void check_addresses(const struct board *board)
{
	const struct part *part = board->part;
	unsigned int first = part->first_address, last = first + part->num_addresses - 1;

	for (size_t i = 0; i < board->num_reg; i++) {
		unsigned int address = board->reg[i];

		if (address / 2 >= first && address / 2 <= last)
			usage_error("--address: %#x is the 8-bit form; try %#x", address,
				    address / 2);
		if (address < first || address > last)
			usage_error("--address: a %s is at %#x to %#x, not %#x", part->name, first,
				    last, address);
	}
	if (board->num_reg > 1 && !part->has_second_address)
		usage_error("--address: a %s display has one address", part->name);
	if (board->num_reg > 1 && board->reg[0] == board->reg[1])
		usage_error("--address: %#x is given twice", board->reg[0]);
}

static void check_subaddresses(const struct board *board)
{
	unsigned int seen = 0;

	for (size_t i = 0; i < board->num_chips; i++) {
		unsigned int subaddress = board->subaddresses[i];

		if (subaddress % SECOND_ADDRESS >= board->part->num_subaddresses)
			usage_error("--subaddresses: a %s has 0 to %u, not %u", board->part->name,
				    board->part->num_subaddresses - 1, subaddress % SECOND_ADDRESS);
		if (subaddress >= SECOND_ADDRESS && board->num_reg < 2)
			usage_error("--subaddresses: %u needs a second --address", subaddress);
		if (seen & BIT(subaddress))
			usage_error("--subaddresses: %u is given twice", subaddress);
		seen |= BIT(subaddress);
	}
	if (board->num_reg > 1 && (!(seen >> SECOND_ADDRESS) || !(seen % BIT(SECOND_ADDRESS))))
		usage_error("--subaddresses: each address needs a chip; add 8 for the second's");
}

/* Exits if the options do not fit the part. */
void board_check(const struct board *board)
{
	if (board->spi && !board->part->spi_max_frequency)
		usage_error("--spi: a %s has only I2C", board->part->name);
	if (!board->spi)
		check_addresses(board);
	check_subaddresses(board);
}
