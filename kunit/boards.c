// SPDX-License-Identifier: GPL-2.0
/* The boards that the suites run over. */

#include <linux/kernel.h>
#include <linux/log2.h>
#include <linux/string.h>

#include "rig.h"

#define PLAIN_ADAPTERS		2
#define TEXTBOOK_ADAPTERS	8
#define HARSHEST_ADAPTERS	(TEXTBOOK_ADAPTERS + 2)

static const struct rig_board adapters[] = {
	{ "i2c" },
	{ "spi", .bus = LCDSEG_SIM_SPI },
	{ "short i2c", .short_messages = true },
	{ "short spi", .bus = LCDSEG_SIM_SPI, .short_messages = true },
	{ "no acknowledge", .ack_open = true },
	{ "smbus block", .bus = LCDSEG_SIM_SMBUS_BLOCK },
	{ "smbus word", .bus = LCDSEG_SIM_SMBUS_WORD },
	{ "smbus byte", .bus = LCDSEG_SIM_SMBUS_BYTE },
	/* As real ones are, the harshest first */
	{ "retrying", .retries = 2 },
	{ "cp2112", .cp2112 = true },
	{ "i2c-gpio", .retries = 3, .can_ignore_nak = true, .logs_naks = true },
	{ "retrying smbus block", .bus = LCDSEG_SIM_SMBUS_BLOCK, .retries = 3 },
	{ "no empty writes", .no_zero_len = true },
	{ "mangling ignored", .can_ignore_nak = true, .honours = LCDSEG_SIM_NEVER },
	{ "mangling but last", .can_ignore_nak = true, .honours = LCDSEG_SIM_NOT_ON_LAST },
	{ "mangling undeclared", .ack_open = true, .honours = LCDSEG_SIM_ALWAYS },
};

#define MIX(title, master, first, second, ...) \
	{ title, master, .chips = 2, .parts = { first, second }, .subaddresses = { __VA_ARGS__ } }

/* Cascades of different parts. On one address, the smaller chip's counter runs ahead. */
static const struct rig_board mixes[] = {
	MIX("with a pca85133", "pca85132", "pca85132", "pca85133", 0, 8 + 1),
	MIX("before a pcf85162", "pcf85176", "pcf85176", "pcf85162", 0, 1),
	MIX("after a pcf8566", "pcf8576c", "pcf8566", "pcf8576c", 8, 0),
	MIX("before a pca85133", "pca85134", "pca85134", "pca85133", 0, 1),
	{ }
};

enum layout { LONE, LONE_LAST, SCATTERED, LARGEST, LAYOUTS };

struct choice {
	const struct rig_part *part;
	const struct rig_board *adapter;
	const struct rig_board *mix;
	enum layout layout;
	bool drop_at_end;
};

static bool is_head(const struct choice *choice)
{
	return choice->part->rank == RIG_HEAD;
}

static bool is_plain(const struct choice *choice)
{
	return choice->adapter < &adapters[PLAIN_ADAPTERS];
}

static bool is_real(const struct choice *choice)
{
	return choice->adapter >= &adapters[TEXTBOOK_ADAPTERS];
}

/* On one address the larger chip's last columns need one message: five bytes of data, or 11. */
static bool is_too_short_for_mix(const struct choice *choice)
{
	enum lcdseg_sim_bus bus = choice->adapter->bus;

	if (!choice->mix || choice->mix->subaddresses[0] / 8 != choice->mix->subaddresses[1] / 8)
		return false;

	return bus == LCDSEG_SIM_SMBUS_WORD || bus == LCDSEG_SIM_SMBUS_BYTE ||
	       (choice->adapter->short_messages && choice->part->columns > 40);
}

static bool is_possible(const struct choice *choice)
{
	const struct rig_family *family = choice->part->family;

	if (choice->adapter->bus == LCDSEG_SIM_SPI ? !choice->part->spi_hz : !choice->part->address)
		return false;
	if (choice->adapter->ack_open && !family->ignores_nak)
		return false;
	if (is_too_short_for_mix(choice))
		return false;
	if (choice->drop_at_end && !family->two_readings)
		return false;
	/* Such a cascade's master is at subaddress 0. */
	if (choice->layout == LONE_LAST && !family->two_addresses)
		return false;

	return choice->layout == LONE || (family->subaddresses && !choice->mix);
}

static void lay_out(struct rig_board *board, const struct rig_family *family, enum layout layout)
{
	u8 last = family->subaddresses - 1, *subaddress = board->subaddresses;

	switch (layout) {
	case LONE_LAST:
		*subaddress++ = last;
		break;
	case SCATTERED:
		/* The first chip runs over into the third, and the third into nothing. */
		*subaddress++ = last;
		*subaddress++ = family->two_addresses ? 8 + 1 : 2;
		*subaddress++ = 0;
		break;
	case LARGEST:
		for (unsigned int i = 0; i < (family->two_addresses ? 16 : 8); i++)
			if (i % 8 <= last)
				*subaddress++ = i;
		break;
	default:
		*subaddress++ = 0;
	}
	board->chips = subaddress - board->subaddresses;
}

/* Number @n of all the parts and then the mixes, in every way. Returns false past the last. */
static bool choose(struct choice *choice, unsigned int n)
{
	choice->drop_at_end = n % 2;
	n /= 2;
	choice->layout = n % LAYOUTS;
	n /= LAYOUTS;
	choice->adapter = &adapters[n % ARRAY_SIZE(adapters)];
	n /= ARRAY_SIZE(adapters);

	choice->mix = NULL;
	for (choice->part = lcdrig_parts; choice->part->name; choice->part++)
		if (!n--)
			return true;

	choice->mix = &mixes[n];
	if (!choice->mix->name)
		return false;

	choice->part = lcdrig_find_part(choice->mix->part);
	return true;
}

/* KUnit runs one case at a time, so a single cursor and board will do. */
static const void *next_board(const void *prev, char *desc, bool (*wanted)(const struct choice *))
{
	static const char *const layouts[] = { "lone", "lone at the last subaddress",
					       "scattered cascade", "largest cascade" };
	static struct rig_board board;
	static unsigned int cursor;
	struct choice choice;

	cursor = prev ? cursor : 0;
	do {
		if (!choose(&choice, cursor++))
			return NULL;
	} while (!is_possible(&choice) || !wanted(&choice));

	board = *choice.adapter;
	board.part = choice.part->name;
	board.backplanes = __fls(choice.part->family->modes);
	board.drop_at_end = choice.drop_at_end;
	if (choice.mix) {
		board.chips = choice.mix->chips;
		memcpy(board.subaddresses, choice.mix->subaddresses, sizeof(board.subaddresses));
		memcpy(board.parts, choice.mix->parts, sizeof(board.parts));
	} else {
		lay_out(&board, choice.part->family, choice.layout);
	}
	snprintf(desc, KUNIT_PARAM_DESC_SIZE, "%s, %s, %s%s", board.part, board.name,
		 choice.mix ? choice.mix->name : layouts[choice.layout],
		 board.drop_at_end ? ", dropping" : "");
	return &board;
}

static bool is_simple(const struct choice *choice)
{
	return is_plain(choice) && choice->layout == LONE && !choice->drop_at_end;
}

static bool want_family(const struct choice *choice)
{
	return is_simple(choice) && is_head(choice) && !choice->mix;
}

/* Each command set, on I2C and on SPI. */
const void *lcdrig_every_family(LCDSEG_GENERATOR_ARGS)
{
	return next_board(prev, desc, want_family);
}

static bool want_banked_family(const struct choice *choice)
{
	return want_family(choice) && choice->part->family->banks;
}

const void *lcdrig_every_banked_family(LCDSEG_GENERATOR_ARGS)
{
	return next_board(prev, desc, want_banked_family);
}

static bool want_bursting_family(const struct choice *choice)
{
	return want_family(choice) && choice->part->family->burst_bytes;
}

const void *lcdrig_every_bursting_family(LCDSEG_GENERATOR_ARGS)
{
	return next_board(prev, desc, want_bursting_family);
}

static bool want_kind(const struct choice *choice)
{
	return is_simple(choice) && (choice->part->rank != RIG_TWIN || choice->mix);
}

/* Each command set, each relative that differs on the wire, and each mixed cascade. */
const void *lcdrig_every_kind(LCDSEG_GENERATOR_ARGS)
{
	return next_board(prev, desc, want_kind);
}

static bool want_kind_and_bus(const struct choice *choice)
{
	if (choice->drop_at_end || choice->mix || !is_head(choice))
		return want_kind(choice);
	if (choice->layout == SCATTERED)
		return choice->part == lcdrig_parts && is_plain(choice);

	return choice->layout == LONE &&
	       (is_plain(choice) || choice->adapter->bus == LCDSEG_SIM_SMBUS_BLOCK);
}

/* Also each command set on SMBus, and one cascade of equal chips. */
const void *lcdrig_every_kind_and_bus(LCDSEG_GENERATOR_ARGS)
{
	return next_board(prev, desc, want_kind_and_bus);
}

static bool want_modes(const struct choice *choice)
{
	return want_kind_and_bus(choice) && !is_power_of_2(choice->part->family->modes);
}

const void *lcdrig_every_kind_with_modes(LCDSEG_GENERATOR_ARGS)
{
	return next_board(prev, desc, want_modes);
}

static bool want_part_and_bus(const struct choice *choice)
{
	return is_simple(choice) || want_kind_and_bus(choice);
}

/* Each kind and bus, and the twins. */
const void *lcdrig_every_part_and_bus(LCDSEG_GENERATOR_ARGS)
{
	return next_board(prev, desc, want_part_and_bus);
}

static bool want_real_adapter(const struct choice *choice)
{
	if (!is_real(choice) || choice->drop_at_end)
		return false;
	if (choice->mix || choice->layout == SCATTERED)
		return choice->adapter == &adapters[TEXTBOOK_ADAPTERS] &&
		       (choice->mix || is_head(choice));

	return is_head(choice) && choice->layout == LONE;
}

/* Each command set on each adapter with a real one's habits, and cascades on one that retries. */
const void *lcdrig_every_real_adapter(LCDSEG_GENERATOR_ARGS)
{
	return next_board(prev, desc, want_real_adapter);
}

static bool want_harsh_adapter(const struct choice *choice)
{
	return want_real_adapter(choice) && choice->layout == LONE && !choice->mix &&
	       choice->adapter < &adapters[HARSHEST_ADAPTERS];
}

const void *lcdrig_every_harsh_adapter(LCDSEG_GENERATOR_ARGS)
{
	return next_board(prev, desc, want_harsh_adapter);
}

static bool want_soak(const struct choice *choice)
{
	return want_kind(choice) || want_real_adapter(choice);
}

/* Board number @n of each kind and each real adapter, or NULL past the last. */
const struct rig_board *lcdrig_soak_board(unsigned int n, char *desc)
{
	const void *board = next_board(NULL, desc, want_soak);

	while (board && n--)
		board = next_board(board, desc, want_soak);

	return board;
}

static bool want_board(const struct choice *choice)
{
	if (is_real(choice))
		return want_real_adapter(choice);
	if (choice->mix)
		return is_plain(choice) || !choice->drop_at_end;
	if (choice->part->rank == RIG_TWIN)
		return is_simple(choice);
	if (choice->layout == LONE || choice->layout == SCATTERED)
		return is_plain(choice) || is_head(choice);

	return is_plain(choice) && is_head(choice);
}

/* Each part, adapter and kind of cascade, under both readings of the end of the RAM. */
const void *lcdrig_every_board(LCDSEG_GENERATOR_ARGS)
{
	return next_board(prev, desc, want_board);
}
