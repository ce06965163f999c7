// SPDX-License-Identifier: GPL-2.0
/* Bytes on the bus, as the simulator counts them. */

#include <kunit/resource.h>
#include <linux/fs.h>
#include <linux/string.h>

#include "rig.h"

static void no_change_costs_nothing(struct kunit *test)
{
	struct rig_board board = *(const struct rig_board *)test->param_value;
	struct rig *rig;

	board.glass = true;
	rig = lcdrig_start(test, &board);
	RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));
	RIG_OK(rig, lcdrig_set_text(rig, "12.34"));
	lcdseg_sim_clear(rig->sim);

	for (unsigned int i = 0; i < rig->columns; i++)
		rig_put_column(rig, rig->frame, i,
			       rig_column(rig, rig->model.picture, i) | ~rig_rows(rig));
	RIG_OK(rig, rig_set_frame(rig, rig->frame));
	RIG_OK(rig, lcdrig_set_ram(rig, rig->frame, rig->columns));
	RIG_OK(rig, lcdrig_set_text(rig, "12.34"));
	RIG_OK(rig, lcdrig_set_mode(rig, rig->model.backplanes));
	RIG_OK(rig, lcdrig_set_bias(rig, rig->model.bias));
	RIG_OK(rig, lcdrig_set_enable(rig, true));
	RIG_OK(rig, lcdrig_set_blink(rig, RIG_STEADY));
	RIG_OK(rig, lcdrig_set_mask(rig, rig->frame, rig->columns));
	if (rig->model.frequency)
		RIG_OK(rig, lcdrig_set_frequency(rig, rig->model.frequency));
	RIG_OK(rig, vfs_fsync(rig->node, 0));

	KUNIT_EXPECT_EQ(test, rig_bytes(rig), 0);
	lcdrig_check(rig);
}

static struct rig *start_in_1_4(struct kunit *test)
{
	struct rig_board board = *(const struct rig_board *)test->param_value;

	board.backplanes = 4;
	board.glass = true;
	return lcdrig_start(test, &board);
}

/* 3 bytes on a PCF85162 */
static void one_digit_is_one_burst(struct kunit *test)
{
	struct rig *rig = start_in_1_4(test);

	RIG_OK(rig, lcdrig_set_text(rig, "1234"));

	lcdseg_sim_clear(rig->sim);
	RIG_OK(rig, lcdrig_set_text(rig, "1235"));
	KUNIT_EXPECT_LE(test, rig_bytes(rig), rig->can.burst_bytes + 1);
	lcdrig_check(rig);
	rig_check_warm(rig);
}

static void gap_is_bridged_only_when_cheaper(struct kunit *test)
{
	struct rig *rig = start_in_1_4(test);
	unsigned int burst = rig->can.burst_bytes;

	RIG_OK(rig, lcdrig_set_columns(rig, "\x01", 1, 0));

	/* In 1:4 a byte is two columns. */
	for (unsigned int gap = 0; gap <= 10 && 4 + 2 * gap <= rig->columns; gap++) {
		memcpy(rig->frame, rig->model.picture, rig->columns);
		for (unsigned int i = 0; i < 2; i++) {
			rig->frame[i] ^= 0xf;
			rig->frame[2 + 2 * gap + i] ^= 0xf;
		}
		lcdseg_sim_clear(rig->sim);
		RIG_OK(rig, rig_set_frame(rig, rig->frame));
		KUNIT_EXPECT_LE_MSG(test, rig_bytes(rig), burst + 2 + min(gap, burst), "gap %u",
				    gap);
		lcdrig_check(rig);
	}
}

static const struct full_frame {
	const char *name;
	unsigned int backplanes;
	unsigned int bytes;
} full_frames[] = {
	{ "static", 1, 6 },
	{ "1:2", 2, 10 },
	{ "1:3", 3, 27 },
	{ "1:4", 4, 18 },
};

KUNIT_ARRAY_PARAM_DESC(full_frame, full_frames, name);

static void full_pcf85162(struct kunit *test)
{
	const struct full_frame *full = test->param_value;
	struct rig_board board = { .part = "pcf85162", .backplanes = full->backplanes };
	struct rig *rig = lcdrig_start(test, &board);
	unsigned int selects = 0;
	struct rig_wire *wire;

	/* The first write may have to choose the input bank. */
	RIG_OK(rig, rig_fill(rig, BIT(full->backplanes) - 1));
	lcdseg_sim_clear(rig->sim);
	RIG_OK(rig, rig_fill(rig, 0));
	lcdrig_check(rig);

	wire = lcdrig_wire(rig);
	for (unsigned int i = 0; i < wire->commands.count; i++)
		selects += wire->commands.byte[i] == 0x60;
	KUNIT_EXPECT_LE(test, rig_bytes(rig) - selects, full->bytes);
	KUNIT_EXPECT_LE(test, selects, full->backplanes == 3 ? 2 : 1);
}

static void switching_banks_is_one_command(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, test->param_value);

	RIG_OK(rig, lcdrig_set_mode(rig, 1));
	RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));

	for (unsigned int bank = 1; bank <= lcdrig_banks(rig); bank++) {
		lcdseg_sim_clear(rig->sim);
		RIG_OK(rig, lcdrig_set_bank(rig, bank % lcdrig_banks(rig)));
		KUNIT_EXPECT_EQ(test, rig_bytes(rig),
				rig->can.framing == RIG_CONTINUATION_BIT ? 2 : 3);
		lcdrig_check(rig);
	}
}

KUNIT_DEFINE_ACTION_WRAPPER(close_file, lcdrig_close, struct file *);

/* One frame is on its way while the bus is held up, and the newest follows it. */
static void writes_that_outrun_the_bus_merge(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, test->param_value);
	struct file *file = lcdrig_open_node(rig, O_NONBLOCK);
	unsigned long one_frame;

	RIG_OK(rig, kunit_add_action_or_reset(test, close_file, file));
	lcdseg_sim_clear(rig->sim);
	RIG_OK(rig, rig_fill(rig, 0xff));
	one_frame = rig_bytes(rig);

	lcdseg_sim_clear(rig->sim);
	lcdseg_sim_stall(rig->sim, true);
	for (rig->step = 0; rig->step < 100; rig->step++) {
		rig_random_frame(rig);
		RIG_OK(rig, lcdrig_write(rig, file, rig->frame, rig->size, 0));
		if (!rig->step)
			RIG_WAIT(rig, lcdseg_sim_counts(rig->sim).stalled);
	}
	KUNIT_EXPECT_EQ(test, rig_bytes(rig), 0);

	lcdseg_sim_stall(rig->sim, false);
	RIG_OK(rig, vfs_fsync(file, 0));
	KUNIT_EXPECT_LE(test, rig_bytes(rig), 2 * one_frame);
	for (unsigned int i = 0; i < rig->columns; i++)
		rig_put_column(rig, rig->model.picture, i,
			       rig_column(rig, rig->frame, i) & rig_rows(rig));
	lcdrig_check(rig);
}

static struct kunit_case cost_cases[] = {
	KUNIT_CASE_PARAM(no_change_costs_nothing, lcdrig_every_kind),
	KUNIT_CASE_PARAM(one_digit_is_one_burst, lcdrig_every_bursting_family),
	KUNIT_CASE_PARAM(gap_is_bridged_only_when_cheaper, lcdrig_every_bursting_family),
	KUNIT_CASE_PARAM(full_pcf85162, full_frame_gen_params),
	KUNIT_CASE_PARAM(switching_banks_is_one_command, lcdrig_every_banked_family),
	KUNIT_CASE_PARAM(writes_that_outrun_the_bus_merge, lcdrig_every_family),
	{ }
};

static struct kunit_suite cost_suite = RIG_SUITE("lcdseg-costs", cost_cases);

kunit_test_suite(cost_suite);
