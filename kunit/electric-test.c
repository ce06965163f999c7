// SPDX-License-Identifier: GPL-2.0
/* The sheets' electrical rules: no harm to chip or glass, and one line for what is out of range. */

#include <kunit/resource.h>
#include <linux/kernel.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>

#include "rig.h"

#define VDD(...)	.supplies_mv[LCDSEG_SIM_VDD] = { __VA_ARGS__ }
#define VLCD(...)	.supplies_mv[LCDSEG_SIM_VLCD] = { __VA_ARGS__ }
#define VDD2(...)	.supplies_mv[LCDSEG_SIM_VDD2] = { __VA_ARGS__ }
#define MIXED(...)	.chips = 2, .subaddresses = { 0, 8 }, .parts = { __VA_ARGS__ }

enum verdict { SILENT, WARNED, REFUSED };

static const struct limit {
	struct rig_board board;
	enum verdict verdict;
	const char *words;	/* in the driver's one line */
	u32 multiplier;
} limits[] = {
	{ { "pcf85162 at 9 V", "pcf85162", VLCD(9000) }, REFUSED, "7500" },
	{ { "pcf85162 at 7.51 V", "pcf85162", VDD(3300), VLCD(7510) }, REFUSED, "7500" },
	{ { "pcf85162 at 7.5 V", "pcf85162", VLCD(7500) }, WARNED, "6500" },
	{ { "pcf85162 at 6.5 V", "pcf85162", VLCD(6500) }, SILENT },
	{ { "pcf85162 at 3 V and 1/3 bias", "pcf85162", VLCD(3000) }, WARNED, "1/3" },
	{ { "pcf85162 at 3 V, static", "pcf85162", VLCD(3000), .backplanes = 1 }, SILENT },
	{ { "pca85162 at 7 V", "pca85162", VLCD(7000) }, SILENT },
	{ { "pca85133 at 8 V", "pca85133", VLCD(8000) }, SILENT },
	{ { "pca85276 at 8 V", "pca85276", VLCD(8000) }, SILENT },
	{ { "pca85134 at 9.01 V", "pca85134", VLCD(9010) }, REFUSED, "9000" },
	{ { "pca85134 at 2.4 V", "pca85134", VLCD(2400) }, WARNED, "2500" },
	{ { "pce85133aug at 6.51 V", "pce85133aug", VLCD(6510) }, REFUSED, "6500" },
	{ { "pce85133aug at 6 V", "pce85133aug", VLCD(6000) }, WARNED, "5500" },
	{ { "pca85132 at 9.01 V", "pca85132", VLCD(9010) }, REFUSED, "9000" },
	{ { "pca85132 at 1.8 V", "pca85132", VLCD(1800) }, SILENT },
	{ { "pca8538 at 13 V", "pca8538", VLCD(13000) }, WARNED, "12000" },
	{ { "pca8538 below its VDD2", "pca8538", VLCD(4500), VDD2(5000) }, WARNED, "VDD2" },
	{ { "the weaker of two at 7 V", "pca85134", MIXED("pca85134", "pcf85134"), VLCD(7000) },
	  WARNED, "6500" },
	{ { "the weaker of two at 7.6 V", "pca85162", MIXED("pca85162", "pcf85162"), VLCD(7600) },
	  REFUSED, "7500" },
	{ { "pcf8576 with its pin at 1 V", "pcf8576", VDD(5000), VLCD(1000) }, SILENT },
	{ { "bl55028 with its pin above VDD", "bl55028", VDD(3300), VLCD(5000) }, REFUSED, "3300" },
	{ { "bl55066 with 2.4 V on the glass", "bl55066", VDD(5000), VLCD(2600) }, WARNED, "2500" },
	{ { "bl55077 with 1.9 V on the glass", "bl55077", VDD(5000), VLCD(3100) }, WARNED, "2000" },
	{ { "bl55077 with 2 V on the glass", "bl55077", VDD(5000), VLCD(3000) }, SILENT },

	{ { "VDD at 6.51 V", "pca85134", VDD(6510) }, REFUSED, "6500" },
	{ { "VDD at 6 V", "pcf85162", VDD(6000) }, WARNED, "5500" },
	{ { "bl55077 with VDD at 6.01 V", "bl55077", VDD(6010) }, REFUSED, "6000" },
	{ { "pca8538 with VDD at 1.8 V", "pca8538", VDD(1800) }, WARNED, "2500" },
	{ { "VDD2 at 6.51 V", "pca8538", VDD2(6510) }, REFUSED, "6500", 1 },
	{ { "direct mode at 2.5 V", "pca8530", VDD2(2500) }, WARNED, "4000", 1 },
	{ { "direct mode at 5 V", "pca8530", VDD2(5000) }, SILENT, NULL, 1 },
	{ { "direct mode that never reports", "pca8530", VDD2(5000), .doubts = true }, SILENT,
	  NULL, 1 },

	{ { "pcf85162 at 32768 Hz", "pcf85162", .clock_hz = 32768 }, WARNED, "2640" },
	{ { "pcf85162 at 960 Hz", "pcf85162", .clock_hz = 960 }, SILENT },
	{ { "pca85134 at 24 Hz", "pca85134", .clock_hz = 24 }, WARNED, "800" },
	{ { "pce85133aug at 7001 Hz", "pce85133aug", .clock_hz = 7001 }, WARNED, "7000" },
	{ { "pca85132 at 699 Hz", "pca85132", .clock_hz = 699 }, WARNED, "700" },
	{ { "bl55066 at 32768 Hz", "bl55066", .clock_hz = 32768 }, WARNED, "125000" },
	{ { "bl55066 at 315 kHz", "bl55066", .clock_hz = 315000 }, SILENT },
	{ { "bl55077 at 315 kHz", "bl55077", .clock_hz = 315000 }, WARNED, "300000" },
	{ { "pca8538 at 32768 Hz", "pca8538", .clock_hz = 32768 }, SILENT },
	{ { "pca8538 at 6399 Hz", "pca8538", .clock_hz = 6399 }, WARNED, "6400" },
	{ { "the slower of two at 3000 Hz", "pca85134", MIXED("pca85134", "pcf85162"),
	    .clock_hz = 3000 }, WARNED, "2640" },

	{ { "ht1621 with VDD at 5.51 V", "ht1621", VDD(5510) }, REFUSED, "5500" },
	{ { "ht1621 with its pin at VDD", "ht1621", VDD(3000), VLCD(3000) }, SILENT },
	{ { "ht1621 with its pin above VDD", "ht1621", VDD(3000), VLCD(3300) }, WARNED, "3000000" },
	{ { "ht1622 with its pin far above", "ht1622", VDD(3000), VLCD(3310) }, REFUSED, "3300" },
	{ { "ht1622 with VDD at 2.6 V", "ht1622", VDD(2600) }, WARNED, "2700" },
	{ { "bu9795a with VDD at 6 V", "bu9795a", VDD(6000) }, WARNED, "5500" },
	{ { "bu9796a with its pin at 0.5 V", "bu9796a", VDD(3300), VLCD(500) }, SILENT },
	{ { "pcf8553 at 6.51 V", "pcf8553", VLCD(6510) }, REFUSED, "6500" },
	{ { "pcf8553 at 1.8 V", "pcf8553", VLCD(1800) }, SILENT },
	{ { "pcf8553 at 32768 Hz", "pcf8553", .clock_hz = 32768 }, WARNED, "4096" },

	{ { "no master", "pca8530", .chips = 2, .subaddresses = { 1, 2 } }, WARNED, "master" },
};

KUNIT_ARRAY_PARAM_DESC(limit, limits, board.name);

static bool happened(struct rig *rig, const char *event)
{
	lcdseg_sim_log(rig->sim, rig->text, sizeof(rig->text));
	return strstr(rig->text, event);
}

/* The driver warns exactly where the simulator finds a rule broken. */
static void limits_of_the_sheets(struct kunit *test)
{
	const struct limit *limit = test->param_value;
	struct rig_board board = limit->board;
	struct rig *rig;

	board.expect_violations = limit->verdict == WARNED;
	rig = lcdrig_create(test, &board);
	if (limit->multiplier)
		lcdrig_add_number(rig, 0, "nxp,charge-pump-multiplier", limit->multiplier);

	KUNIT_ASSERT_EQ(test, lcdrig_probe(rig) < 0, limit->verdict == REFUSED);
	KUNIT_EXPECT_EQ(test, lcdrig_complaints(rig), limit->verdict != SILENT);
	if (limit->words)
		KUNIT_EXPECT_TRUE_MSG(test, lcdrig_logged(rig, limit->words), "%s", limit->words);
	KUNIT_EXPECT_EQ(test, lcdseg_sim_counts(rig->sim).violations > 0, limit->verdict == WARNED);

	if (limit->verdict == REFUSED) {
		KUNIT_EXPECT_FALSE(test, happened(rig, "vlcd on"));
		return;
	}
	RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));
	lcdrig_halves(rig);
	lcdrig_check_view(rig, LCDSEG_SIM_PICTURE, rig->on);
}

static const struct rig_board supplied_boards[] = {
	{ "pcf85162, V_LCD alone", "pcf85162", VLCD(5000) },
	{ "pca85132, V_LCD alone", "pca85132", VLCD(5000) },
	{ "pca8538, V_LCD alone", "pca8538", VLCD(5000) },
	{ "pca8538, V_LCD and VDD2", "pca8538", VLCD(5000), VDD2(3300) },
	{ "pcf85162, both", "pcf85162", VDD(3300), VLCD(5000) },
};

KUNIT_ARRAY_PARAM_DESC(supplied, supplied_boards, name);

static void vdd_and_vlcd_go_together_or_not_at_all(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, test->param_value);
	bool switched = rig->board.supplies_mv[LCDSEG_SIM_VDD].min;

	lcdseg_sim_clear(rig->sim);
	RIG_OK(rig, lcdrig_suspend(rig, false));
	KUNIT_EXPECT_EQ(test, happened(rig, "vlcd off"), switched);
	RIG_OK(rig, lcdrig_resume(rig));
	rig_check_working(rig);

	lcdseg_sim_clear(rig->sim);
	lcdrig_unbind(rig);
	KUNIT_EXPECT_EQ(test, happened(rig, "vlcd off"), switched);
	KUNIT_EXPECT_EQ(test, happened(rig, "vdd off"), switched);
	KUNIT_EXPECT_FALSE(test, happened(rig, "vdd2 off"));
	RIG_OK(rig, lcdrig_probe(rig));
	rig_check_working(rig);
}

static void release_supply(void *supply)
{
	regulator_disable(supply);
	regulator_put(supply);
}

static void be_another_user_of_vdd(struct rig *rig)
{
	char name[96];
	struct regulator *supply;

	snprintf(name, sizeof(name), "%s-vdd", rig->test->name);
	supply = regulator_get_optional(NULL, name);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, supply);
	RIG_OK(rig, regulator_enable(supply));
	RIG_OK(rig, kunit_add_action_or_reset(rig->test, release_supply, supply));
}

static void vlcd_stays_with_a_vdd_that_is_on_anyway(struct kunit *test)
{
	struct rig_board board = { .part = "pcf85162", VDD(3300), VLCD(5000) };
	struct rig *rig = lcdrig_create(test, &board);

	be_another_user_of_vdd(rig);
	RIG_OK(rig, lcdrig_probe(rig));
	RIG_OK(rig, lcdrig_suspend(rig, false));
	RIG_OK(rig, lcdrig_resume(rig));
	lcdrig_unbind(rig);
	KUNIT_EXPECT_FALSE(test, happened(rig, "vlcd off"));
}

/* The driver can only find that out by trying, which the simulator counts against it. */
static void vlcd_comes_back_if_vdd_has_found_another_user(struct kunit *test)
{
	struct rig_board board = { .part = "pcf85162", VDD(3300), VLCD(5000) };
	struct rig *rig;

	board.expect_violations = true;
	rig = lcdrig_start(test, &board);
	be_another_user_of_vdd(rig);
	RIG_OK(rig, lcdrig_suspend(rig, false));
	KUNIT_EXPECT_EQ(test, lcdseg_sim_state(rig->sim, 0).vlcd_microvolt, 5000000);
	RIG_OK(rig, lcdrig_resume(rig));
}

/* With a reset line the chip can be darkened without the bus. */
static void stuck_bus_does_not_keep_the_power_on(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, &(struct rig_board) { "", "pca8530", .pins = true });

	lcdseg_sim_abort_with(rig->sim, -ETIMEDOUT, 0);
	lcdseg_sim_abort(rig->sim, 0, UINT_MAX, false);
	KUNIT_ASSERT_EQ(test, rig_fill(rig, 0xf), -ETIMEDOUT);
	RIG_OK(rig, lcdrig_suspend(rig, false));
	KUNIT_EXPECT_EQ(test, lcdseg_sim_state(rig->sim, 0).vlcd_microvolt, 0);
}

static void late_pump_lights_the_display_when_it_can(struct kunit *test)
{
	struct rig_board board = { .part = "pca8530", .pump = true };
	struct rig *rig = lcdrig_create(test, &board);

	lcdseg_sim_pump_time(rig->sim, -1);
	RIG_OK(rig, lcdrig_probe(rig));
	KUNIT_EXPECT_TRUE(test, rig_status_is(rig, "recovering"));
	KUNIT_EXPECT_LT(test, rig_set_frame(rig, rig_random_frame(rig)), 0);
	lcdrig_check_dark(rig, LCDSEG_SIM_EVER_LIT);

	lcdseg_sim_pump_time(rig->sim, 0);
	RIG_WAIT(rig, rig_status_is(rig, "ok"));
	lcdrig_check(rig);
}

static void compensate(struct rig *rig, s32 slope)
{
	static const s32 edges[] = { -21, 4, 38, 73 };
	const s32 slopes[] = { slope, slope, slope, slope, slope, slope };

	lcdrig_add_cells(rig, 0, "nxp,compensation-limits", edges, ARRAY_SIZE(edges));
	lcdrig_add_cells(rig, 0, "nxp,compensation-slopes", slopes, ARRAY_SIZE(slopes));
}

/* 6.3 V and -12 mV a degree ask for 7.02 V at -40 degrees. */
static void compensation_beyond_the_pump_is_a_warning(struct kunit *test)
{
	struct rig *rig = lcdrig_create(test, &(struct rig_board) { "", "pca8530", VDD2(3300) });

	compensate(rig, -12);
	lcdrig_add_number(rig, 0, "nxp,vlcd-microvolt", 6300000);
	lcdseg_sim_temperature(rig->sim, 0, -40000);

	for (u32 multiplier = 3; multiplier >= 2; multiplier--) {
		lcdrig_add_number(rig, 0, "nxp,charge-pump-multiplier", multiplier);
		RIG_OK(rig, lcdrig_probe(rig));
		KUNIT_EXPECT_EQ(test, lcdrig_complaints(rig), multiplier == 2);
		KUNIT_EXPECT_EQ(test, lcdseg_sim_state(rig->sim, 0).vlcd_microvolt,
				multiplier == 2 ? 6600000 : 7020000);
		lcdrig_remove_device(rig);
	}
}

static void compensation_of_an_external_vlcd_is_a_warning(struct kunit *test)
{
	struct rig_board board = { .part = "pca8530", VDD(3300), VLCD(5000) };
	struct rig *rig = lcdrig_create(test, &board);

	compensate(rig, -6);
	RIG_OK(rig, lcdrig_probe(rig));
	KUNIT_EXPECT_EQ(test, lcdrig_complaints(rig), 1);
	KUNIT_EXPECT_TRUE(test, lcdrig_logged(rig, "nxp,compensation"));
	rig_check_working(rig);
}

static const struct loss {
	const char *name;
	unsigned int chip;
} losses[] = { { "the slave", 1 }, { "the master", 0 } };

KUNIT_ARRAY_PARAM_DESC(loss, losses, name);

/* A slave that cannot be reached may still be lit, and needs its master's clock. */
static void disable_blanks_the_chip_that_answers(struct kunit *test)
{
	struct rig_board board = { .part = "pcf85162", .chips = 2, .subaddresses = { 0, 8 } };
	unsigned int gone = ((const struct loss *)test->param_value)->chip;
	struct rig *rig = lcdrig_start(test, &board);

	RIG_OK(rig, rig_fill(rig, 0xf));
	lcdseg_sim_vanish(rig->sim, gone, true);
	KUNIT_EXPECT_LT(test, lcdrig_set_enable(rig, false), 0);

	memset(rig->frame, 0, rig->columns);
	memset(rig->frame + 32 * gone, 0xf, 32);
	lcdrig_check_view(rig, LCDSEG_SIM_PICTURE, rig->frame);
	KUNIT_EXPECT_TRUE(test, lcdseg_sim_state(rig->sim, 0).enabled);

	lcdseg_sim_vanish(rig->sim, gone, false);
	RIG_WAIT(rig, rig_status_is(rig, "ok"));
	lcdrig_check(rig);
	RIG_OK(rig, lcdrig_set_enable(rig, true));
	lcdrig_check(rig);
}

/* Its start stops at the chip that is gone, and leaves the other dark and without a mode. */
static void disable_sends_no_data_to_a_chip_that_was_reset(struct kunit *test)
{
	struct rig_board board = { .part = "pca8530", .chips = 2, .subaddresses = { 0, 1 } };
	struct rig *rig = lcdrig_start(test, &board);

	lcdseg_sim_vanish(rig->sim, 1, true);
	KUNIT_EXPECT_LT(test, rig_fill(rig, 0xf), 0);
	KUNIT_EXPECT_LT(test, lcdrig_set_enable(rig, false), 0);
	KUNIT_EXPECT_FALSE(test, lcdseg_sim_state(rig->sim, 0).enabled);
	lcdrig_check_rules(rig);

	lcdseg_sim_vanish(rig->sim, 1, false);
	RIG_OK(rig, lcdrig_set_enable(rig, true));
	rig_check_healthy(rig);
}

static int vlcd(struct rig *rig)
{
	return lcdseg_sim_state(rig->sim, 0).vlcd_microvolt;
}

static void contrast_keeps_above_the_floor_of_the_bias(struct kunit *test)
{
	struct rig_board board = { .part = "pcf85162", VDD(3300), VLCD(1000, 13000) };
	struct rig *rig = lcdrig_create(test, &board);

	lcdrig_add_number(rig, 0, "nxp,vlcd-microvolt", 3500000);
	lcdrig_add_number(rig, 0, "nxp,vlcd-min-microvolt", 2500000);
	lcdrig_add_number(rig, 0, "nxp,vlcd-max-microvolt", 4500000);
	RIG_OK(rig, lcdrig_probe(rig));

	RIG_OK(rig, lcdrig_store(rig, "contrast", "0"));
	KUNIT_EXPECT_GT(test, vlcd(rig), 3000000);
	KUNIT_EXPECT_LT(test, vlcd(rig), 3100000);

	RIG_OK(rig, lcdrig_set_bias(rig, 2));
	RIG_OK(rig, lcdrig_store(rig, "contrast", "0"));
	KUNIT_EXPECT_EQ(test, vlcd(rig), 2500000);
	RIG_OK(rig, lcdrig_set_bias(rig, 3));
	KUNIT_EXPECT_GT(test, vlcd(rig), 3000000);
	KUNIT_EXPECT_EQ(test, lcdrig_complaints(rig), 0);
}

static void floor_holds_after_a_start_at_half_bias(struct kunit *test)
{
	struct rig_board board = { .part = "pcf85162", VDD(3300), VLCD(1000, 13000) };
	struct rig *rig = lcdrig_create(test, &board);

	lcdrig_add_number(rig, 0, "nxp,bias", 2);
	lcdrig_add_number(rig, 0, "nxp,vlcd-microvolt", 2800000);
	lcdrig_add_number(rig, 0, "nxp,vlcd-min-microvolt", 2500000);
	lcdrig_add_number(rig, 0, "nxp,vlcd-max-microvolt", 5000000);
	RIG_OK(rig, lcdrig_probe(rig));
	KUNIT_EXPECT_EQ(test, vlcd(rig), 2800000);

	RIG_OK(rig, lcdrig_set_bias(rig, 3));
	RIG_OK(rig, lcdrig_store(rig, "contrast", "0"));
	KUNIT_EXPECT_GT(test, vlcd(rig), 3000000);
}

static void contrast_keeps_an_external_vlcd_at_vdd2(struct kunit *test)
{
	struct rig_board board = { .part = "pca8538", VDD(3300), VLCD(1000, 13000), VDD2(5000) };
	struct rig *rig = lcdrig_create(test, &board);

	lcdrig_add_number(rig, 0, "nxp,vlcd-microvolt", 6000000);
	lcdrig_add_number(rig, 0, "nxp,vlcd-min-microvolt", 4000000);
	lcdrig_add_number(rig, 0, "nxp,vlcd-max-microvolt", 8000000);
	RIG_OK(rig, lcdrig_probe(rig));

	RIG_OK(rig, lcdrig_store(rig, "contrast", "0"));
	KUNIT_EXPECT_EQ(test, vlcd(rig), 5000000);
	RIG_OK(rig, lcdrig_store(rig, "contrast", "75"));
	KUNIT_EXPECT_EQ(test, vlcd(rig), 7000000);
	RIG_OK(rig, lcdrig_store(rig, "vlcd_microvolt", "4500000"));
	KUNIT_EXPECT_EQ(test, vlcd(rig), 5000000);
	KUNIT_EXPECT_EQ(test, lcdrig_complaints(rig), 0);
}

static const struct rate {
	struct rig_board board;
	const char *hz;
} rates[] = {
	{ { "pcf85162", "pcf85162" }, "77" },
	{ { "pca85276", "pca85276" }, "200" },
	{ { "pcf8576, set by a resistor", "pcf8576" } },
	/* Its sheet blinks at "2 Hz" from 92160 cycles, which is 32 frames on all of these. */
	{ { "pcf8576 with a clock", "pcf8576", .clock_hz = 200000 }, "69" },
	{ { "pca85133, set by a pin", "pca85133" } },
	{ { "pca85133 with a clock", "pca85133", .clock_hz = 2400 }, "100" },
	{ { "bl55028", "bl55028" } },
};

KUNIT_ARRAY_PARAM_DESC(rate, rates, board.name);

static void no_frame_rate_is_made_up(struct kunit *test)
{
	const struct rate *rate = test->param_value;
	struct rig *rig = lcdrig_start(test, &rate->board);

	if (rate->hz)
		KUNIT_EXPECT_STREQ(test, lcdrig_show(rig, "frame_frequency"), rate->hz);
	else
		KUNIT_EXPECT_FALSE(test, lcdrig_has(rig, "frame_frequency"));
}

static struct kunit_case electric_cases[] = {
	KUNIT_CASE_PARAM(limits_of_the_sheets, limit_gen_params),
	KUNIT_CASE_PARAM(vdd_and_vlcd_go_together_or_not_at_all, supplied_gen_params),
	KUNIT_CASE(vlcd_stays_with_a_vdd_that_is_on_anyway),
	KUNIT_CASE(vlcd_comes_back_if_vdd_has_found_another_user),
	KUNIT_CASE(stuck_bus_does_not_keep_the_power_on),
	KUNIT_CASE(late_pump_lights_the_display_when_it_can),
	KUNIT_CASE(compensation_beyond_the_pump_is_a_warning),
	KUNIT_CASE(compensation_of_an_external_vlcd_is_a_warning),
	KUNIT_CASE_PARAM(disable_blanks_the_chip_that_answers, loss_gen_params),
	KUNIT_CASE(disable_sends_no_data_to_a_chip_that_was_reset),
	KUNIT_CASE(contrast_keeps_above_the_floor_of_the_bias),
	KUNIT_CASE(floor_holds_after_a_start_at_half_bias),
	KUNIT_CASE(contrast_keeps_an_external_vlcd_at_vdd2),
	KUNIT_CASE_PARAM(no_frame_rate_is_made_up, rate_gen_params),
	{ }
};

static struct kunit_suite electric_suite = RIG_SUITE("lcdseg-electric", electric_cases);

kunit_test_suite(electric_suite);
