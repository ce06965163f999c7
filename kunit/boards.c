// SPDX-License-Identifier: GPL-2.0
/* The boards that the suites run over. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "rig.h"

/* The first of each family is at its family's index. */
static const struct rig_part parts[] = {
	{ "pcf85162",    RIG_PCF85162,  32, 0x38 },
	{ "pca85134",    RIG_PCA85134,  60, 0x38 },
	{ "pce85133aug", RIG_PCE85133,  80, 0x39 },
	{ "pca85132",    RIG_PCA85132, 160, 0x38 },
	{ "pca8530",     RIG_PCA8530,  102, 0x38 },
	{ "pcf8562",     RIG_PCF85162,  32, 0x38 },
	{ "pca85162",    RIG_PCF85162,  32, 0x38 },
	{ "pcf85176",    RIG_PCF85162,  40, 0x38 },
	{ "pca85176",    RIG_PCF85162,  40, 0x38 },
	{ "pcf8576d",    RIG_PCF85162,  40, 0x38 },
	{ "pcf8576",     RIG_PCF85162,  40, 0x38 },
	{ "pcf8576c",    RIG_PCF85162,  40, 0x38 },
	{ "pcf8566",     RIG_PCF85162,  24, 0x3e },
	{ "pcf85134",    RIG_PCA85134,  60, 0x38 },
};

static const struct rig_board adapters[] = {
	{ "i2c" },
	{ "spi", .bus = LCDSEG_SIM_SPI },
	{ "short i2c", .short_messages = true },
	{ "short spi", .bus = LCDSEG_SIM_SPI, .short_messages = true },
	{ "no acknowledge", .ack_open = true },
	{ "smbus block", .bus = LCDSEG_SIM_SMBUS_BLOCK },
	{ "smbus word", .bus = LCDSEG_SIM_SMBUS_WORD },
	{ "smbus byte", .bus = LCDSEG_SIM_SMBUS_BYTE },
};

enum layout { LONE, LONE_LAST, MIXED, LARGEST, LAYOUTS };

struct choice {
	const struct rig_part *part;
	const struct rig_board *adapter;
	enum layout layout;
	bool drop_at_end;
};

const struct rig_part *lcdrig_find_part(const char *name)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(parts); i++)
		if (!strcmp(parts[i].name, name))
			return &parts[i];

	return NULL;
}

static bool is_relative(const struct choice *choice)
{
	return choice->part != &parts[choice->part->family];
}

static bool is_plain(const struct choice *choice)
{
	return choice->adapter < &adapters[2];
}

static bool is_possible(const struct choice *choice)
{
	enum rig_family family = choice->part->family;

	if (choice->adapter->bus == LCDSEG_SIM_SPI && family != RIG_PCA8530)
		return false;
	if (choice->drop_at_end && (family == RIG_PCA85132 || family == RIG_PCA8530))
		return false;
	if (choice->layout == LONE_LAST && family == RIG_PCA8530)
		return false;

	return choice->layout == LONE || family != RIG_PCE85133;
}

static void lay_out(struct rig_board *board, enum rig_family family, enum layout layout)
{
	u8 last = family == RIG_PCA85132 || family == RIG_PCA8530 ? 3 : 7;
	bool two_addresses = family != RIG_PCA8530;
	u8 *subaddress = board->subaddresses;

	switch (layout) {
	case LONE_LAST:
		*subaddress++ = last;
		break;
	case MIXED:
		/* The first chip runs over into the third, and the third into nothing. */
		*subaddress++ = last;
		*subaddress++ = two_addresses ? 8 + 1 : 2;
		*subaddress++ = 0;
		break;
	case LARGEST:
		for (unsigned int i = 0; i < (two_addresses ? 16 : 8); i++)
			if (i % 8 <= last)
				*subaddress++ = i;
		break;
	default:
		*subaddress++ = 0;
	}
	board->chips = subaddress - board->subaddresses;
}

/* KUnit runs one case at a time, so a single cursor and board will do. */
static const void *next_board(const void *prev, char *desc, bool (*wanted)(const struct choice *))
{
	static const char *const layouts[] = { "lone", "lone at the last subaddress",
					       "mixed cascade", "largest cascade" };
	static struct rig_board board;
	static unsigned int cursor;
	struct choice choice;

	cursor = prev ? cursor : 0;
	do {
		unsigned int n = cursor++;

		choice.drop_at_end = n % 2;
		n /= 2;
		choice.layout = n % LAYOUTS;
		n /= LAYOUTS;
		choice.adapter = &adapters[n % ARRAY_SIZE(adapters)];
		n /= ARRAY_SIZE(adapters);
		if (n == ARRAY_SIZE(parts))
			return NULL;
		choice.part = &parts[n];
	} while (!is_possible(&choice) || !wanted(&choice));

	board = *choice.adapter;
	board.part = choice.part->name;
	board.drop_at_end = choice.drop_at_end;
	lay_out(&board, choice.part->family, choice.layout);
	snprintf(desc, KUNIT_PARAM_DESC_SIZE, "%s, %s, %s%s", board.part, board.name,
		 layouts[choice.layout], board.drop_at_end ? ", dropping" : "");
	return &board;
}

static bool want_family(const struct choice *choice)
{
	return !is_relative(choice) && is_plain(choice) && choice->layout == LONE &&
	       !choice->drop_at_end;
}

/* Each of the five command sets, on I2C and where it has it on SPI. */
const void *lcdrig_every_family(LCDSEG_GENERATOR_ARGS)
{
	return next_board(prev, desc, want_family);
}

static bool want_part_and_bus(const struct choice *choice)
{
	if (choice->drop_at_end)
		return false;
	if (choice->layout == MIXED)
		return choice->part == &parts[RIG_PCF85162] && is_plain(choice);
	if (choice->layout != LONE)
		return false;

	return is_plain(choice) ||
	       (!is_relative(choice) && choice->adapter->bus == LCDSEG_SIM_SMBUS_BLOCK);
}

/* Each part on I2C and SPI, each command set on SMBus, and one cascade. */
const void *lcdrig_every_part_and_bus(LCDSEG_GENERATOR_ARGS)
{
	return next_board(prev, desc, want_part_and_bus);
}

static bool want_board(const struct choice *choice)
{
	if (choice->layout == LONE || choice->layout == MIXED)
		return is_plain(choice) || !is_relative(choice);

	return is_plain(choice) && !is_relative(choice);
}

/* Each part, adapter and kind of cascade, under both readings of the end of the RAM. */
const void *lcdrig_every_board(LCDSEG_GENERATOR_ARGS)
{
	return next_board(prev, desc, want_board);
}
