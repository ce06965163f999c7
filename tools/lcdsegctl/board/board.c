// SPDX-License-Identifier: GPL-2.0
/* Fill in what the options leave open, and check that they fit the parts. */

#include <stdlib.h>
#include <string.h>

#include "board/board.h"
#include "glass/glass.h"
#include "lib/options.h"

/* Commas separate parts, but also follow a vendor, and come before an order code's packing. */
void board_set_parts(struct board *board, const char *list)
{
	char *copy = format("%s", list), *rest = copy, *item;

	board->num_parts = 0;
	while ((item = strsep(&rest, ","))) {
		const struct part *part;

		item += strspn(item, " ");
		if ((rest && is_vendor(item)) ||
		    (board->num_parts && *item && !item[strspn(item, DIGITS)]))
			continue;
		part = part_lookup(item);
		if (!part)
			usage_error("--part: '%s' is not one of these:%s", item, part_names());
		if (board->num_parts == MAX_CHIPS)
			usage_error("--part takes at most %d parts", MAX_CHIPS);
		board->parts[board->num_parts++] = part;
	}
	free(copy);
}

static const struct part *chip_part(const struct board *board, size_t chip)
{
	return board->parts[board->num_parts > 1 ? chip : 0];
}

/* The first chip on the first address. */
const struct part *board_master(const struct board *board)
{
	for (size_t i = 0; i < board->num_chips; i++)
		if (board->subaddresses[i] < SECOND_ADDRESS)
			return chip_part(board, i);
	return board->parts[0];
}

unsigned int board_columns(const struct board *board)
{
	unsigned int columns = 0;

	for (size_t i = 0; i < board->num_chips; i++)
		columns += chip_part(board, i)->columns;
	return columns;
}

/* The mode with the fewest backplanes that has so many, or 0. */
unsigned int board_mode_for(const struct board *board, unsigned int backplanes)
{
	for (; backplanes <= MAX_BACKPLANES; backplanes++)
		if (board_master(board)->family->modes & BIT(backplanes))
			return backplanes;
	return 0;
}

static void check_address(const struct part *part, unsigned int address)
{
	unsigned int first = part->first_address, last = first + part->num_addresses - 1;

	if (!part->num_addresses)
		usage_error("--address: a %s has only SPI; give --spi", part_name(part));
	if (address / 2 >= first && address / 2 <= last)
		usage_error("--address: %#x is the 8-bit form; try %#x", address, address / 2);
	if (address < first || address > last)
		usage_error("--address: a %s is at %#x to %#x, not %#x", part_name(part), first,
			    last, address);
}

static void check_chip(const struct board *board, size_t chip)
{
	const struct part *part = chip_part(board, chip);
	const struct family *family = part->family;
	unsigned int subaddress = board->subaddresses[chip];

	if (board->spi && !family->spi_max_frequency)
		usage_error("--spi: a %s has only I2C", part_name(part));
	if (!family->num_subaddresses && subaddress)
		usage_error("--subaddresses: a %s has none", part_name(part));
	if (subaddress && subaddress % SECOND_ADDRESS >= family->num_subaddresses)
		usage_error("--subaddresses: a %s has 0 to %u, not %u", part_name(part),
			    family->num_subaddresses - 1, subaddress % SECOND_ADDRESS);
	if (subaddress >= SECOND_ADDRESS && board->num_reg < 2)
		usage_error("--subaddresses: %u needs a second --address", subaddress);
	if (!board->spi)
		check_address(part, board->reg[subaddress / SECOND_ADDRESS]);
	if (board->num_reg > 1 && family->commands == OWN_COMMANDS)
		usage_error("--address: a %s display has one address", part_name(part));
	if (board->bias && !(family->biases & BIT(board->bias)))
		usage_error("--bias: '%u' is not a number from %d to %d, as a %s needs",
			    board->bias, __builtin_ctz(family->biases),
			    31 - __builtin_clz(family->biases), part_name(part));
}

static void check_pair(const struct board *board, size_t first, size_t second)
{
	const struct part *a = chip_part(board, first), *b = chip_part(board, second);
	const unsigned int *subaddresses = board->subaddresses;

	if (subaddresses[first] == subaddresses[second])
		usage_error("--subaddresses: %u is given twice", subaddresses[first]);
	if (a == b)
		return;
	if (a->family->commands == OWN_COMMANDS || b->family->commands == OWN_COMMANDS)
		usage_error("--part: a %s cannot be cascaded with a %s", part_name(a),
			    part_name(b));
	if (a->family->commands != b->family->commands &&
	    subaddresses[first] / SECOND_ADDRESS == subaddresses[second] / SECOND_ADDRESS)
		usage_error("--part: a %s and a %s have different commands; %s", part_name(a),
			    part_name(b), "give each an address, as in --address 0x38,0x39");
}

static void check_chips(const struct board *board)
{
	size_t on_second = 0;

	if (board->num_parts > 1 && board->num_parts != board->num_chips)
		usage_error("--part names %zu chips, but --subaddresses %zu", board->num_parts,
			    board->num_chips);
	if (board->num_reg > 1 && board->reg[0] == board->reg[1])
		usage_error("--address: %#x is given twice", board->reg[0]);

	for (size_t i = 0; i < board->num_chips; i++) {
		check_chip(board, i);
		for (size_t j = 0; j < i; j++)
			check_pair(board, j, i);
		on_second += board->subaddresses[i] >= SECOND_ADDRESS;
	}
	if (board->num_reg > 1 && (!on_second || on_second == board->num_chips))
		usage_error("--subaddresses: each address needs a chip; add 8 for the second's");
}

/* Exits if the options do not fit the parts. */
void board_complete(struct board *board)
{
	const struct part *first = board->parts[0];

	if (!board->num_reg) {
		board->spi = !first->num_addresses;
		board->reg[board->num_reg++] = first->first_address;
	}
	if (!board->bus)
		board->bus = board->spi ? "spi0" : "i2c1";
	if (!board->num_chips) {
		board->num_chips = board->num_parts;
		for (size_t i = 0; i < board->num_chips; i++)
			board->subaddresses[i] = i;
		if (board->num_chips == 2 && board->num_reg == 2)
			board->subaddresses[1] = SECOND_ADDRESS;
	}
	check_chips(board);
}
