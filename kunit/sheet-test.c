// SPDX-License-Identifier: GPL-2.0
/*
 * The driver's bytes against the data sheets' tables. The framing is taken off first, since the
 * sheets leave the grouping of commands free; on the PCF85162 that is bit 7 of each command.
 */

#include <linux/hex.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "rig.h"

static void expect_sent(struct rig *rig, const struct rig_bytes *sent, const char *expected)
{
	for (u8 byte; *expected; expected = skip_spaces(expected + 2)) {
		RIG_OK(rig, hex2bin(&byte, expected, 1));
		KUNIT_EXPECT_NOT_NULL_MSG(rig->test, memchr(sent->byte, byte, sent->count),
					  "%02x is not among %*ph", byte, sent->count, sent->byte);
	}
}

struct command {
	const char *part;
	unsigned int backplanes;
	const char *first[2];	/* a setting to make beforehand */
	const char *attribute;
	const char *value;
	const char *bytes;
};

static const struct command commands[] = {
	/* PCF85162 tables 7, 10 and 11 */
	{ "pcf85162", 4, { }, "mode", "static", "41 49" },
	{ "pcf85162", 4, { }, "mode", "1:2", "42 4a" },
	{ "pcf85162", 4, { }, "mode", "1:3", "43 4b" },
	{ "pcf85162", 4, { "mode", "1:3" }, "mode", "1:4", "40 48" },
	{ "pcf85162", 4, { }, "bias", "1/2", "4c" },
	{ "pcf85162", 4, { }, "enable", "0", "40" },
	{ "pcf85162", 4, { }, "blink", "fast", "71" },
	{ "pcf85162", 4, { }, "blink", "medium", "72" },
	{ "pcf85162", 4, { }, "blink", "slow", "73" },
	{ "pcf85162", 4, { "blink", "slow" }, "blink", "off", "70" },
	{ "pcf85162", 2, { "blink_mode", "banks" }, "blink", "medium", "76" },
	{ "pcf8576", 4, { }, "bias", "1/2", "4c" },
	/* PCA85134 tables 12 and 16 */
	{ "pca85134", 4, { }, "mode", "static", "c1 c9" },
	{ "pca85134", 4, { }, "mode", "1:2", "c2 ca" },
	{ "pca85134", 4, { }, "mode", "1:3", "c3 cb" },
	{ "pca85134", 4, { }, "bias", "1/2", "cc" },
	{ "pca85134", 4, { }, "enable", "0", "c0" },
	{ "pca85134", 4, { }, "blink", "fast", "f1" },
	{ "pca85134", 1, { "blink_mode", "banks" }, "blink", "slow", "f7" },
	/* PCE85133AUG table 5 */
	{ "pce85133aug", 4, { }, "mode", "static", "c1 c9" },
	{ "pce85133aug", 4, { }, "mode", "1:2", "c2 ca" },
	{ "pce85133aug", 4, { }, "mode", "1:3", "c3 cb" },
	{ "pce85133aug", 4, { }, "bias", "1/2", "cc" },
	{ "pce85133aug", 4, { }, "enable", "0", "c0" },
	/* PCA85132 tables 6, 11 and 12 */
	{ "pca85132", 4, { }, "mode", "1:3", "c3 cb" },
	{ "pca85132", 2, { }, "bias", "1/2", "ce" },
	{ "pca85132", 4, { }, "blink", "medium", "f2" },
	{ "pca85132", 2, { "blink_mode", "banks" }, "blink", "fast", "f5" },
	{ "pca85132", 4, { }, "frame_frequency", "60", "e8" },
	{ "pca85132", 4, { }, "frame_frequency", "70", "ea" },
	{ "pca85132", 4, { }, "frame_frequency", "90", "ee" },
	/* PCA8530 tables 16, 20 to 24 and 27 */
	{ "pca8530", 4, { }, "mode", "static", "38 07 39" },
	{ "pca8530", 4, { }, "mode", "1:2", "38 06 39" },
	{ "pca8530", 4, { }, "bias", "1/2", "d2" },
	{ "pca8530", 4, { }, "enable", "0", "38" },
	{ "pca8530", 4, { }, "inversion_lines", "3", "b3" },
	{ "pca8530", 4, { }, "frame_frequency", "45", "e0" },
	{ "pca8530", 4, { }, "frame_frequency", "110", "ec" },
	{ "pca8530", 4, { }, "frame_frequency", "300", "ff" },
	{ "pca8530", 1, { }, "bank", "1", "11" },
	{ "pca8530", 1, { }, "bank", "3", "13" },
	/* PCA8538 tables 16, 20, 21 and 27 */
	{ "pca8538", 9, { }, "mode", "1:8", "38 03 39" },
	{ "pca8538", 9, { }, "mode", "1:6", "38 04 39" },
	{ "pca8538", 9, { }, "mode", "1:4", "38 05 39" },
	{ "pca8538", 9, { }, "bias", "1/3", "d3" },
	{ "pca8538", 4, { }, "inversion_lines", "7", "b7" },
	{ "pca8538", 1, { }, "bank", "7", "17" },
	{ "pca8538", 2, { }, "bank", "3", "16" },
	{ "pca8538", 4, { }, "bank", "1", "14" },
	/* Row 0 is bank 0 and row 2 is bank 1, or 2 on the PCA8530. */
	{ "pcf85162", 1, { "bank", "1" }, "ram", "0505", "79 7b" },
	{ "pca85134", 1, { "bank", "1" }, "ram", "0505", "f9 fb" },
	{ "pce85133aug", 1, { "bank", "1" }, "ram", "0505", "f9 fb" },
	{ "pca85132", 1, { "bank", "1" }, "ram", "0505", "f9 fb" },
	{ "pca8530", 1, { "bank", "2" }, "ram", "0505", "08 0a" },
};

static void command_name(const struct command *command, char *desc)
{
	snprintf(desc, KUNIT_PARAM_DESC_SIZE, "%s in 1:%u, %s %s", command->part,
		 command->backplanes, command->attribute, command->value);
}

KUNIT_ARRAY_PARAM(command, commands, command_name);

static void command_tables(struct kunit *test)
{
	const struct command *command = test->param_value;
	struct rig_board board = { .part = command->part, .backplanes = command->backplanes };
	struct rig *rig = lcdrig_start(test, &board);

	/* Something to blink, and different in the two banks */
	RIG_OK(rig, lcdrig_set_columns(rig, "\x01\x00", 1, 10));
	if (command->first[0])
		RIG_OK(rig, lcdrig_store(rig, command->first[0], command->first[1]));

	lcdseg_sim_clear(rig->sim);
	RIG_OK(rig, lcdrig_store(rig, command->attribute, command->value));
	/* Which input bank needs selecting depends on which was the last. */
	if (!strcmp(command->attribute, "ram"))
		RIG_OK(rig, lcdrig_store(rig, "ram", "0000"));
	expect_sent(rig, &lcdrig_wire(rig)->commands, command->bytes);
}

/* "4." in the sheets' figure of the filling order, whose digit is wired anew for each mode. */
static const struct filling {
	u8 columns[8];
	u8 byte;
} fillings[] = {
	{ { 1, 1, 0, 1, 1, 0, 0, 1 }, 0xd9 },	/* c b a f g e d DP */
	{ { 2, 3, 2, 2 }, 0x75 },		/* a b, f g, e c, d DP */
	{ { 7, 4, 1 }, 0xe6 },			/* b DP c, a d g, f e */
	{ { 0xe, 5 }, 0x7a },			/* a c b DP, f e g d */
};

static const struct pointer {
	const char *part;
	const char *to_column_19;
} pointers[] = {
	{ "pcf85162", "\x13" },
	{ "pca85134", "\x13" },
	{ "pce85133aug", "\xe0\x13" },
	{ "pca85132", "\x01\x43" },
	{ "pca8530", "\xa0\x81\x93" },
};

KUNIT_ARRAY_PARAM_DESC(pointer, pointers, part);

static void filling_order(struct kunit *test)
{
	const struct pointer *row = test->param_value;
	struct rig *rig = lcdrig_start(test, &(struct rig_board) { .part = row->part });
	const char *pointer = row->to_column_19;
	size_t length = strlen(pointer);

	for (unsigned int backplanes = 1; backplanes <= 4; backplanes++) {
		const struct filling *filling = &fillings[backplanes - 1];
		struct rig_wire *wire;

		if (!rig_has_mode(rig, backplanes))
			continue;

		RIG_OK(rig, rig_fill(rig, 0));
		RIG_OK(rig, lcdrig_set_mode(rig, backplanes));
		lcdseg_sim_clear(rig->sim);
		RIG_OK(rig, lcdrig_set_columns(rig, filling->columns, 8, 19));

		wire = lcdrig_wire(rig);
		KUNIT_EXPECT_EQ(test, wire->data.count, 1);
		KUNIT_EXPECT_EQ(test, wire->data.byte[0], filling->byte);
		KUNIT_ASSERT_GE(test, wire->commands.count, length);
		KUNIT_EXPECT_MEMEQ(test, wire->commands.byte + wire->commands.count - length,
				   pointer, length);
	}
}

static const struct start {
	struct rig_board board;
	u8 first;
	const char *commands;
} starts[] = {
	{ { "pcf85162", "pcf85162", .subaddresses = { 5 } }, 0, "40 65 70 48" },
	{ { "pca85134", "pca85134", .subaddresses = { 6 } }, 0, "c0 e6 f0 c8" },
	{ { "pce85133aug", "pce85133aug", .backplanes = 2 }, 0xc2, "e0 00 f8 ca" },
	{ { "pca85132", "pca85132", .subaddresses = { 2 } }, 0, "c0 e2 f0 00 40 c8" },
	{ { "pca8530", "pca8530" }, 0x3a, "d8 18 b8 d4 1f d3 05 b0 e7 a0 80 90 39" },
	/* 3 x VDD2, and 7.5 V is step 0x75 */
	{ { "pca8530, two chips with pumps", "pca8530", .pump = true, .chips = 2,
	    .subaddresses = { 0, 1 } }, 0x3a, "18 19 b9 d5 47 65 c9 1d 39" },
};

KUNIT_ARRAY_PARAM_DESC(start, starts, board.name);

static void start_up(struct kunit *test)
{
	const struct start *start = test->param_value;
	struct rig *rig = lcdrig_start(test, &start->board);
	struct rig_wire *wire = lcdrig_wire(rig);

	if (start->first)
		KUNIT_EXPECT_EQ(test, wire->commands.byte[0], start->first);
	expect_sent(rig, &wire->commands, start->commands);

	if (!strcmp(rig->part->name, "pce85133aug")) {
		lcdseg_sim_log(rig->sim, rig->text, sizeof("00!:\n"));
		KUNIT_EXPECT_STREQ(test, &rig->text[0], "00!:\n");
	}
}

/* PCA8530 tables 17 to 19, with the PCA8538's codes */
static void compensation_commands(struct kunit *test)
{
	static const s32 limits[] = { -27, 4, 38, 91 }, slopes[] = { -60, -24, -12, -6, 6, 24 };
	struct rig *rig = lcdrig_create(test, &(struct rig_board) { .part = "pca8530",
								     .pump = true });
	struct lcdseg_sim_state state;

	lcdrig_add_cells(rig, 0, "nxp,compensation-limits", limits, ARRAY_SIZE(limits));
	lcdrig_add_cells(rig, 0, "nxp,compensation-slopes", slopes, ARRAY_SIZE(slopes));
	lcdrig_add_property(rig, 0, PROPERTY_ENTRY_BOOL("nxp,temperature-filter"));
	RIG_OK(rig, lcdrig_probe(rig));

	expect_sent(rig, &lcdrig_wire(rig)->temperature_commands,
		    "07 0c 13 1a 21 2d 37 39 46 49 57");
	state = lcdseg_sim_state(rig->sim, 0);
	KUNIT_EXPECT_MEMEQ(test, state.limits, limits, sizeof(limits));
	KUNIT_EXPECT_MEMEQ(test, state.slopes, slopes, sizeof(slopes));
	lcdrig_check(rig);
}

static struct kunit_case sheet_cases[] = {
	KUNIT_CASE_PARAM(command_tables, command_gen_params),
	KUNIT_CASE_PARAM(filling_order, pointer_gen_params),
	KUNIT_CASE_PARAM(start_up, start_gen_params),
	KUNIT_CASE(compensation_commands),
	{ }
};

static struct kunit_suite sheet_suite = RIG_SUITE("lcdseg-sheets", sheet_cases);

kunit_test_suite(sheet_suite);
