// SPDX-License-Identifier: GPL-2.0
/* The display comes right after a failed transfer, a silent reset or a loss of power. */

#include <linux/string.h>

#include "rig.h"

#define TRIES	3

static struct rig *start_with_glass(struct kunit *test)
{
	struct rig_board board = *(const struct rig_board *)test->param_value;

	board.glass = true;
	return lcdrig_start(test, &board);
}

static void failed_transfer_is_tried_three_times(struct kunit *test)
{
	struct rig *rig = start_with_glass(test);

	for (rig->step = 1; rig->step < TRIES; rig->step++) {
		lcdseg_sim_clear(rig->sim);
		lcdseg_sim_abort(rig->sim, 1, rig->step, false);
		RIG_OK(rig, lcdrig_set_text(rig, rig->step % 2 ? "1234" : "5678"));
		KUNIT_EXPECT_EQ(test, lcdseg_sim_counts(rig->sim).aborts_left, 0);
		rig_check_healthy(rig);
		rig_check_warm(rig);
	}

	lcdseg_sim_abort(rig->sim, 1, TRIES, false);
	KUNIT_EXPECT_EQ(test, lcdrig_set_text(rig, "42"), -EPROTO);
	RIG_WAIT(rig, rig_status_is(rig, "ok"));
	lcdrig_check(rig);
}

static void recovery_needs_no_help(struct kunit *test)
{
	struct rig *rig = start_with_glass(test);

	lcdseg_sim_abort(rig->sim, 0, UINT_MAX, false);
	KUNIT_EXPECT_EQ(test, lcdrig_set_text(rig, "1.5"), -EPROTO);
	KUNIT_EXPECT_EQ(test, lcdrig_set_text(rig, "2.5"), -EPROTO);
	lcdrig_set_bias(rig, rig_lowest_bias(rig));
	lcdseg_sim_reset(rig->sim, LCDSEG_SIM_ALL_CHIPS);
	lcdseg_sim_clear(rig->sim);
	RIG_WAIT(rig, rig_bytes(rig));
	KUNIT_EXPECT_TRUE(test, rig_status_is(rig, "recovering"));

	lcdseg_sim_abort(rig->sim, 0, 0, false);
	RIG_WAIT(rig, rig_status_is(rig, "ok"));
	lcdrig_check(rig);
	lcdrig_check_view(rig, LCDSEG_SIM_EVER_LIT, rig->on);
}

static bool shows_the_model(struct rig *rig)
{
	lcdrig_halves(rig);
	lcdseg_sim_view(rig->sim, LCDSEG_SIM_PICTURE, rig->seen);
	return !memcmp(rig->seen, rig->on, rig->size);
}

static void silent_reset_is_undone(struct kunit *test)
{
	struct rig *rig = start_with_glass(test);

	RIG_OK(rig, lcdrig_set_bias(rig, rig_lowest_bias(rig)));
	RIG_OK(rig, lcdrig_set_text(rig, "21.5"));
	lcdseg_sim_reset(rig->sim, 0);
	KUNIT_ASSERT_FALSE(test, shows_the_model(rig));

	RIG_OK(rig, lcdrig_set_text(rig, "21.5"));
	RIG_OK(rig, lcdrig_store(rig, "refresh_ms", "100"));
	RIG_WAIT(rig, shows_the_model(rig));
	RIG_OK(rig, lcdrig_store(rig, "refresh_ms", "0"));
	/* A write waits for the refresh that is under way. */
	RIG_OK(rig, lcdrig_set_enable(rig, true));
	rig_check_healthy(rig);
}

static void blanked_stays_blank(struct kunit *test)
{
	struct rig *rig = start_with_glass(test);

	RIG_OK(rig, lcdrig_store(rig, "line0/scroll_step_ms", "50"));
	RIG_OK(rig, lcdrig_store(rig, "line0/message", "0123456789"));
	RIG_OK(rig, lcdrig_store(rig, "blink", "50"));
	RIG_OK(rig, lcdrig_set_enable(rig, false));
	lcdseg_sim_clear(rig->sim);

	for (rig->step = 0; rig->step < 3; rig->step++) {
		memcpy(rig->other, lcdrig_show(rig, "ram"), 2 * rig->size);
		RIG_WAIT(rig, memcmp(rig->other, lcdrig_show(rig, "ram"), 2 * rig->size));
		RIG_OK(rig, rig_refresh(rig));
	}
	RIG_OK(rig, lcdrig_set_mode(rig, rig_lowest_mode(rig)));
	lcdseg_sim_reset(rig->sim, LCDSEG_SIM_ALL_CHIPS);
	RIG_OK(rig, rig_refresh(rig));
	RIG_OK(rig, lcdrig_suspend(rig, true));
	RIG_OK(rig, lcdrig_resume(rig));
	lcdrig_check_dark(rig, LCDSEG_SIM_EVER_LIT);
}

static const struct rig_board sleepers[] = {
	{ "pcf85162, two addresses", "pcf85162", .chips = 2, .subaddresses = { 8, 0 } },
	{ "pcf85162, retained", "pcf85162", .retain = true, .pins = true },
	{ "pca85134, pins", "pca85134", .pins = true },
	{ "pce85133aug, pins", "pce85133aug", .pins = true },
	{ "pca85132, two addresses", "pca85132", .chips = 2, .subaddresses = { 0, 8 } },
	{ "pca8530, pins", "pca8530", .pins = true },
	{ "pca8530, pins and pump", "pca8530", LCDSEG_SIM_SPI, .pins = true, .pump = true },
	{ "pca8530, retained", "pca8530", .retain = true, .pump = true },
	{ "pca8530, doubts", "pca8530", LCDSEG_SIM_SPI, 2, { 1, 0 }, .pump = true, .doubts = true },
	{ "pca8538, pins and pump", "pca8538", .backplanes = 9, .pins = true, .pump = true },
	{ "pca85276, pins", "pca85276", .pins = true },
	{ "pca8530, no acknowledge", "pca8530", .ack_open = true, .pump = true },
	{ "ht1621, retained", "ht1621", .retain = true, .pins = true },
	{ "ht1622, pins", "ht1622", .pins = true },
	{ "bu9795a, pins", "bu9795a", .pins = true },
	{ "bu9792, retained", "bu9792", .retain = true },
	{ "pcf8553, pins", "pcf8553", LCDSEG_SIM_SPI, .three_wire = true, .pins = true },
};

KUNIT_ARRAY_PARAM_DESC(sleeper, sleepers, name);

static void resume_restores_everything(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, test->param_value);

	lcdseg_sim_pump_time(rig->sim, 60);
	RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));
	if (rig_has_mode(rig, 2))
		RIG_OK(rig, lcdrig_set_mode(rig, 2));
	RIG_OK(rig, lcdrig_set_bank(rig, lcdrig_banks(rig) - 1));
	RIG_OK(rig, lcdrig_set_bias(rig, rig_lowest_bias(rig)));
	if (rig->model.frequency)
		RIG_OK(rig, lcdrig_set_frequency(rig, rig_frequency(rig, 1)));
	if (rig->model.vlcd)
		RIG_OK(rig, lcdrig_set_vlcd(rig, rig->model.vlcd + 300000));

	RIG_OK(rig, lcdrig_suspend(rig, false));
	if (rig->board.retain)
		lcdrig_check(rig);
	else
		lcdrig_check_dark(rig, LCDSEG_SIM_PICTURE);
	RIG_OK(rig, lcdrig_resume(rig));
	rig_check_healthy(rig);

	RIG_OK(rig, lcdrig_suspend(rig, true));
	lcdseg_sim_clear(rig->sim);
	RIG_OK(rig, lcdrig_resume(rig));
	rig_check_healthy(rig);
	lcdrig_check_view(rig, LCDSEG_SIM_EVER_LIT, rig->on);
}

static void plain_resume_restores_everything(struct kunit *test)
{
	resume_restores_everything(test);
}

/* The simulator checks that the clock and the supplies stop after the display. */
static void unbind_leaves_the_glass_dark(struct kunit *test)
{
	struct rig_board board = *(const struct rig_board *)test->param_value;
	struct rig *rig;

	board.pins = true;
	rig = lcdrig_create(test, &board);
	for (rig->step = 0; rig->step < 2; rig->step++) {
		RIG_OK(rig, lcdrig_probe(rig));
		lcdrig_check(rig);
		RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));
		RIG_OK(rig, lcdrig_set_blink(rig, RIG_FAST));
		lcdrig_check(rig);
		lcdrig_unbind(rig);
		for (unsigned int chip = 0; chip < rig->board.chips; chip++)
			KUNIT_EXPECT_FALSE(test, lcdseg_sim_state(rig->sim, chip).enabled);
	}
}

static struct kunit_case fault_cases[] = {
	KUNIT_CASE_PARAM(failed_transfer_is_tried_three_times, lcdrig_every_kind),
	KUNIT_CASE_PARAM(recovery_needs_no_help, lcdrig_every_kind),
	KUNIT_CASE_PARAM(silent_reset_is_undone, lcdrig_every_part_and_bus),
	KUNIT_CASE_PARAM(blanked_stays_blank, lcdrig_every_kind),
	KUNIT_CASE_PARAM(resume_restores_everything, sleeper_gen_params),
	KUNIT_CASE_PARAM(plain_resume_restores_everything, lcdrig_every_kind),
	KUNIT_CASE_PARAM(unbind_leaves_the_glass_dark, lcdrig_every_kind),
	{ }
};

static struct kunit_suite fault_suite = RIG_SUITE("lcdseg-faults", fault_cases);

kunit_test_suite(fault_suite);
