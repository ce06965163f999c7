// SPDX-License-Identifier: GPL-2.0
/* I2C adapters that do not do what they declare, and what the driver says about them. */

#include <linux/string.h>

#include "rig.h"

/* In 1:3 the last column's byte gets a NAK, which i2c-gpio logs unless it is told to ignore it. */
static void healthy_display_logs_nothing(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, test->param_value);

	lcdrig_forget_log(rig);
	for (unsigned int mode = rig->board.backplanes; mode; mode = rig_mode_below(rig, mode)) {
		RIG_OK(rig, lcdrig_set_mode(rig, mode));
		RIG_OK(rig, rig_fill(rig, 0xff));
		rig_check_working(rig);
		RIG_OK(rig, rig_refresh(rig));
		rig_check_healthy(rig);
	}
	KUNIT_EXPECT_EQ(test, lcdseg_sim_counts(rig->sim).logged_naks, 0);
	KUNIT_EXPECT_EQ(test, lcdrig_complaints(rig), 0);
}

/* The last column's third row is reached only by the byte whose NAK is ignored. */
static void ignored_nak_hides_no_missing_chip(struct kunit *test)
{
	struct rig_board board = {
		.part = "pcf85162",
		.backplanes = 3,
		.can_ignore_nak = true,
		.logs_naks = true,
	};
	struct rig *rig = lcdrig_start(test, &board);

	lcdseg_sim_vanish(rig->sim, 0, true);
	KUNIT_EXPECT_EQ(test, lcdrig_set_columns(rig, "\x04", 1, rig->columns - 1), -ENXIO);
}

static const struct rig_board deaf_boards[] = {
	{ "flag ignored", "pca85132", .ack_open = true, .can_ignore_nak = true,
	  .honours = LCDSEG_SIM_NEVER },
	{ "flag ignored, with a pump", "pca8530", .ack_open = true, .can_ignore_nak = true,
	  .honours = LCDSEG_SIM_NEVER, .pump = true },
	{ "flag ignored on a last message", "pce85133aug", .ack_open = true,
	  .can_ignore_nak = true, .honours = LCDSEG_SIM_NOT_ON_LAST },
	{ "no mangling", "pca85132", .ack_open = true, .honours = LCDSEG_SIM_NEVER },
};

KUNIT_ARRAY_PARAM_DESC(deaf, deaf_boards, name);

static void adapter_that_needs_the_acknowledge_is_named(struct kunit *test)
{
	struct rig *rig = lcdrig_create(test, test->param_value);

	KUNIT_ASSERT_LT(test, lcdrig_probe(rig), 0);
	KUNIT_EXPECT_EQ(test, lcdrig_complaints(rig), 1);
	KUNIT_EXPECT_TRUE(test, lcdrig_logged(rig, "i2c-gpio"));
	KUNIT_EXPECT_FALSE(test, lcdrig_logged(rig, "wiring"));
}

static void only_a_nak_blames_the_wiring(struct kunit *test)
{
	struct rig *rig = lcdrig_create(test, &(struct rig_board) { .part = "pca85132" });

	lcdseg_sim_abort_with(rig->sim, -ETIMEDOUT, 0);
	lcdseg_sim_abort(rig->sim, 0, UINT_MAX, false);
	KUNIT_EXPECT_EQ(test, lcdrig_probe(rig), -ETIMEDOUT);
	KUNIT_EXPECT_EQ(test, lcdrig_complaints(rig), 1);
	KUNIT_EXPECT_FALSE(test, lcdrig_logged(rig, "wiring"));

	lcdseg_sim_abort(rig->sim, 0, 0, false);
	lcdseg_sim_vanish(rig->sim, 0, true);
	KUNIT_EXPECT_LT(test, lcdrig_probe(rig), 0);
	KUNIT_EXPECT_TRUE(test, lcdrig_logged(rig, "wiring"));
}

static struct kunit_case adapter_cases[] = {
	KUNIT_CASE_PARAM(healthy_display_logs_nothing, lcdrig_every_real_adapter),
	KUNIT_CASE(ignored_nak_hides_no_missing_chip),
	KUNIT_CASE_PARAM(adapter_that_needs_the_acknowledge_is_named, deaf_gen_params),
	KUNIT_CASE(only_a_nak_blames_the_wiring),
	{ }
};

static struct kunit_suite adapter_suite = RIG_SUITE("lcdseg-adapters", adapter_cases);

kunit_test_suite(adapter_suite);
