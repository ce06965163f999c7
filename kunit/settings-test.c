// SPDX-License-Identifier: GPL-2.0
/* Banks, blinking and the other settings, judged by what the chips end up doing. */

#include <linux/delay.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "rig.h"

static struct rig *start_with_picture(struct kunit *test, const struct rig_board *board)
{
	struct rig *rig = lcdrig_start(test, board);

	RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));
	RIG_OK(rig, lcdrig_set_mask(rig, rig_random_frame(rig), rig->columns));
	return rig;
}

static void banks(struct kunit *test)
{
	struct rig *rig = start_with_picture(test, test->param_value);
	char number[4];

	for (unsigned int mode = rig->board.backplanes; mode; mode = rig_mode_below(rig, mode)) {
		RIG_OK(rig, lcdrig_set_mode(rig, mode));
		lcdrig_check(rig);
		snprintf(number, sizeof(number), "%u", lcdrig_banks(rig) % 10);
		if (rig->can.banks || lcdrig_has(rig, "banks"))
			KUNIT_EXPECT_STREQ(test, lcdrig_show(rig, "banks"), &number[0]);

		for (unsigned int bank = 0; bank < lcdrig_banks(rig); bank++) {
			RIG_OK(rig, lcdrig_set_bank(rig, bank));
			lcdrig_check(rig);
			RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));
			lcdrig_check(rig);
		}
	}

	if (lcdrig_banks(rig) == 1)
		return;

	RIG_OK(rig, lcdrig_set_blink_mode(rig, RIG_BLINK_BANKS));
	RIG_OK(rig, lcdrig_set_mode(rig, rig->board.backplanes));
	KUNIT_EXPECT_STREQ(test, lcdrig_show(rig, "bank"), "0");
	KUNIT_EXPECT_STREQ(test, lcdrig_show(rig, "blink_mode"), "display");
	lcdrig_check(rig);
}

static void bias_and_enable(struct kunit *test)
{
	struct rig *rig = start_with_picture(test, test->param_value);

	lcdseg_sim_clear(rig->sim);
	RIG_OK(rig, lcdrig_set_bias(rig, rig_lowest_bias(rig)));
	lcdrig_check(rig);
	lcdrig_check_dark(rig, LCDSEG_SIM_CHANGED);

	RIG_OK(rig, lcdrig_set_enable(rig, false));
	lcdrig_check(rig);
	RIG_OK(rig, lcdrig_set_bias(rig, __fls(rig->can.biases)));
	RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));
	lcdrig_check(rig);
	RIG_OK(rig, lcdrig_set_enable(rig, true));
	lcdrig_check(rig);
}

static void blink_at_each_rate(struct rig *rig)
{
	for (enum rig_blink blink = RIG_FAST; blink <= RIG_SLOW; blink++) {
		RIG_OK(rig, lcdrig_set_blink(rig, blink));
		lcdrig_check(rig);
		RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));
		lcdrig_check(rig);
	}

	/* A bank that was borrowed is given back. */
	RIG_OK(rig, lcdrig_set_blink(rig, RIG_STEADY));
	for (unsigned int bank = 0; bank < lcdrig_banks(rig); bank++) {
		RIG_OK(rig, lcdrig_set_bank(rig, bank));
		lcdrig_check(rig);
	}
}

/* The model knows where the chip can do it, and then expects it to. */
static void blinks_in_every_mode(struct kunit *test)
{
	struct rig *rig = start_with_picture(test, test->param_value);

	for (unsigned int mode = rig->board.backplanes; mode; mode = rig_mode_below(rig, mode)) {
		RIG_OK(rig, lcdrig_set_blink_mode(rig, RIG_BLINK_DISPLAY));
		RIG_OK(rig, lcdrig_set_mode(rig, mode));
		blink_at_each_rate(rig);

		for (rig->step = 0; rig->step < (lcdrig_banks(rig) > 1 ? 4 : 1); rig->step++) {
			RIG_OK(rig, lcdrig_set_bank(rig, rig->step % 2));
			RIG_OK(rig, lcdrig_set_blink_mode(rig, RIG_BLINK_ELEMENTS + rig->step / 2));
			blink_at_each_rate(rig);
		}
	}
}

static const struct blink {
	const char *name;
	const char *part;
	unsigned int backplanes;
	enum rig_blink_mode mode;
	const char *period;
} chip_blinks[] = {
	{ "display", "pcf85162", 4, RIG_BLINK_DISPLAY },
	{ "elements", "pca85134", 2, RIG_BLINK_ELEMENTS },
	{ "banks", "pca85132", 1, RIG_BLINK_BANKS },
}, driver_blinks[] = {
	{ "pcf85162, display, a period", "pcf85162", 4, RIG_BLINK_DISPLAY, "200" },
	{ "pcf85162, elements in 1:3", "pcf85162", 3, RIG_BLINK_ELEMENTS, "fast" },
	{ "pca85134, banks, a period", "pca85134", 2, RIG_BLINK_BANKS, "200" },
	{ "pca85132, elements, a period", "pca85132", 1, RIG_BLINK_ELEMENTS, "200" },
	{ "pce85133aug, display", "pce85133aug", 4, RIG_BLINK_DISPLAY, "fast" },
	{ "pce85133aug, elements", "pce85133aug", 2, RIG_BLINK_ELEMENTS, "fast" },
	{ "pce85133aug, banks", "pce85133aug", 1, RIG_BLINK_BANKS, "fast" },
	{ "pca8530, display", "pca8530", 2, RIG_BLINK_DISPLAY, "fast" },
	{ "pca8530, elements", "pca8530", 4, RIG_BLINK_ELEMENTS, "fast" },
	{ "pca8530, banks", "pca8530", 1, RIG_BLINK_BANKS, "fast" },
};

KUNIT_ARRAY_PARAM_DESC(chip_blink, chip_blinks, name);
KUNIT_ARRAY_PARAM_DESC(driver_blink, driver_blinks, name);

static struct rig *prepare_blink(struct kunit *test)
{
	const struct blink *blink = test->param_value;
	struct rig_board board = { .part = blink->part, .backplanes = blink->backplanes };
	struct rig *rig = start_with_picture(test, &board);

	RIG_OK(rig, lcdrig_set_blink_mode(rig, blink->mode));
	return rig;
}

static bool glass_is(struct rig *rig, const u8 *expected)
{
	lcdseg_sim_view(rig->sim, LCDSEG_SIM_GLASS, rig->seen);
	return !memcmp(rig->seen, expected, rig->size);
}

static void watch_it_blink(struct rig *rig)
{
	lcdrig_halves(rig);
	KUNIT_ASSERT_MEMNEQ(rig->test, rig->on, rig->off, rig->size);
	RIG_WAIT(rig, glass_is(rig, rig->on));
	RIG_WAIT(rig, glass_is(rig, rig->off));
	RIG_WAIT(rig, glass_is(rig, rig->on));
	RIG_WAIT(rig, glass_is(rig, rig->off));
}

static void chip_blinks_without_traffic(struct kunit *test)
{
	struct rig *rig = prepare_blink(test);

	RIG_OK(rig, lcdrig_set_blink(rig, RIG_FAST));
	lcdseg_sim_clear(rig->sim);
	watch_it_blink(rig);
	KUNIT_EXPECT_EQ(test, rig_bytes(rig), 0);
}

static void watch_the_driver_blink(struct rig *rig, const char *period)
{
	lcdseg_sim_clear(rig->sim);
	rig->model.blink = RIG_MINUTE;
	RIG_OK(rig, lcdrig_store(rig, "blink", period));
	watch_it_blink(rig);
	for (unsigned int i = 0; i < rig->size; i++)
		rig->frame[i] = rig->on[i] ^ rig->off[i];
	lcdrig_check_view(rig, LCDSEG_SIM_CHANGED, rig->frame);

	RIG_OK(rig, lcdrig_set_blink(rig, RIG_STEADY));
	lcdrig_check(rig);
}

static void driver_blinks_elsewhere(struct kunit *test)
{
	const struct blink *blink = test->param_value;

	watch_the_driver_blink(prepare_blink(test), blink->period);
}

static void mask_blinks_on_every_backplane(struct kunit *test)
{
	struct rig *rig = start_with_picture(test, test->param_value);

	RIG_OK(rig, lcdrig_set_blink_mode(rig, RIG_BLINK_ELEMENTS));
	watch_the_driver_blink(rig, "120");
}

static const struct frequencies {
	const char *part;
	int lowest;
	int highest;
} frequencies[] = {
	{ "pca85132", 60, 90 },
	{ "pca8530", 45, 300 },
	{ "pca8538", 45, 300 },
	{ "pcf85132", 60, 90 },
};

KUNIT_ARRAY_PARAM_DESC(frequency, frequencies, part);

static void every_frame_frequency(struct kunit *test)
{
	const struct frequencies *rates = test->param_value;
	struct rig *rig = start_with_picture(test, &(struct rig_board) { .part = rates->part });
	char list[160];
	int length = 0;

	for (int hz = rates->lowest; hz <= rates->highest; hz += hz < 100 ? 5 : 10) {
		RIG_OK(rig, lcdrig_set_frequency(rig, hz));
		lcdrig_check(rig);
		length += scnprintf(list + length, sizeof(list) - length, " %d", hz);
	}
	KUNIT_EXPECT_STREQ(test, lcdrig_show(rig, "available_frame_frequencies"), list + 1);
}

static const struct rig_board inverting_boards[] = { { .part = "pca8530" }, { .part = "pca8538" } };

KUNIT_ARRAY_PARAM_DESC(inverting, inverting_boards, part);

static void every_inversion(struct kunit *test)
{
	struct rig *rig = start_with_picture(test, test->param_value);

	for (int lines = rig->can.inversions - 1; lines >= 0; lines--) {
		RIG_OK(rig, lcdrig_set_inversion(rig, lines));
		lcdrig_check(rig);
	}
}

static const struct rig_board vlcd_boards[] = {
	{ "pcf85162, supply", "pcf85162", .pins = true },
	{ "pca85134, supply", "pca85134", .pins = true },
	{ "pce85133aug, supply", "pce85133aug", .pins = true },
	{ "pca85132, supply", "pca85132", .pins = true },
	{ "pcf8553, supply", "pcf8553", .pins = true },
	{ "pca8530, supply", "pca8530", .pins = true },
	{ "pca8530, pump", "pca8530", .pins = true, .pump = true },
	{ "pca8538, pump", "pca8538", .backplanes = 9, .pins = true, .pump = true },
	{ "pca8530, two pumps on spi", "pca8530", LCDSEG_SIM_SPI, 2, { 1, 0 }, .pump = true },
};

KUNIT_ARRAY_PARAM_DESC(vlcd, vlcd_boards, name);

static void contrast_spans_the_range(struct kunit *test)
{
	struct rig *rig = start_with_picture(test, test->param_value);
	int low = rig->board.pump ? RIG_PUMP_MIN : RIG_SUPPLY_MIN;
	int high = rig->board.pump ? RIG_PUMP_MAX : RIG_SUPPLY_MAX;
	char number[16];

	lcdrig_check(rig);

	/* Both ranges are a hundred of the hardware's steps. */
	for (int contrast = 0; contrast <= 100; contrast += 10) {
		snprintf(number, sizeof(number), "%d", contrast);
		RIG_OK(rig, lcdrig_store(rig, "contrast", number));
		rig->model.vlcd = low + (high - low) / 100 * contrast;
		lcdrig_check(rig);
	}

	RIG_OK(rig, lcdrig_set_vlcd(rig, low));
	snprintf(number, sizeof(number), "%d", high + 1);
	KUNIT_EXPECT_EQ(test, lcdrig_store(rig, "vlcd_microvolt", number), -ERANGE);
	KUNIT_EXPECT_EQ(test, lcdrig_store(rig, "contrast", "101"), -ERANGE);
	lcdrig_check(rig);
}

static const struct refusal {
	const char *part;
	unsigned int backplanes;
	const char *attribute;
	const char *value;
	int error;
} refusals[] = {
	{ "pca8530", 4, "mode", "1:3", -EOPNOTSUPP },
	{ "pcf85162", 2, "mode", "1:4", -EOPNOTSUPP },
	{ "pcf85162", 4, "mode", "1:5", -EINVAL },
	{ "pcf85162", 4, "bias", "1/4", -EINVAL },
	{ "pcf85162", 2, "bank", "2", -ERANGE },
	{ "pcf85162", 4, "blink_mode", "banks", -EOPNOTSUPP },
	{ "pcf85162", 4, "blink", "49", -ERANGE },
	{ "pcf85162", 4, "blink", "60001", -ERANGE },
	{ "pcf85162", 4, "ram", "01 02 0x", -EINVAL },
	{ "pcf85162", 4, "refresh_ms", "99", -ERANGE },
	{ "pcf85162", 4, "frame_frequency", "77", -EACCES },
	{ "pcf85162", 4, "contrast", "50", -ENOENT },
	{ "pca85132", 4, "inversion_lines", "1", -ENOENT },
	{ "pca85132", 4, "frame_frequency", "95", -ERANGE },
	{ "pca8530", 4, "inversion_lines", "4", -ERANGE },
	{ "pca8538", 9, "inversion_lines", "8", -ERANGE },
	{ "pca8538", 9, "mode", "1:3", -EOPNOTSUPP },
	{ "pca8538", 8, "mode", "1:9", -EOPNOTSUPP },
	{ "pca8538", 4, "bank", "2", -ERANGE },
	{ "pca8538", 6, "blink_mode", "banks", -EOPNOTSUPP },
	{ "bl55028", 2, "blink_mode", "banks", -EOPNOTSUPP },
};

static void refusal_name(const struct refusal *refusal, char *desc)
{
	snprintf(desc, KUNIT_PARAM_DESC_SIZE, "%s in 1:%u, %s %s", refusal->part,
		 refusal->backplanes, refusal->attribute, refusal->value);
}

KUNIT_ARRAY_PARAM(refusal, refusals, refusal_name);

static void refusal_changes_nothing(struct kunit *test)
{
	const struct refusal *refusal = test->param_value;
	struct rig_board board = { .part = refusal->part, .backplanes = refusal->backplanes };
	struct rig *rig = start_with_picture(test, &board);

	lcdseg_sim_clear(rig->sim);
	KUNIT_EXPECT_EQ(test, lcdrig_store(rig, refusal->attribute, refusal->value),
			refusal->error);
	KUNIT_EXPECT_EQ(test, rig_bytes(rig), 0);
	RIG_OK(rig, rig_refresh(rig));
	lcdrig_check(rig);
}

static struct kunit_case settings_cases[] = {
	KUNIT_CASE_PARAM(banks, lcdrig_every_part_and_bus),
	KUNIT_CASE_PARAM(bias_and_enable, lcdrig_every_part_and_bus),
	KUNIT_CASE_PARAM(blinks_in_every_mode, lcdrig_every_kind_and_bus),
	KUNIT_CASE_PARAM(chip_blinks_without_traffic, chip_blink_gen_params),
	KUNIT_CASE_PARAM(driver_blinks_elsewhere, driver_blink_gen_params),
	KUNIT_CASE_PARAM(mask_blinks_on_every_backplane, lcdrig_every_kind),
	KUNIT_CASE_PARAM(every_frame_frequency, frequency_gen_params),
	KUNIT_CASE_PARAM(every_inversion, inverting_gen_params),
	KUNIT_CASE_PARAM(contrast_spans_the_range, vlcd_gen_params),
	KUNIT_CASE_PARAM(refusal_changes_nothing, refusal_gen_params),
	{ }
};

static struct kunit_suite settings_suite = RIG_SUITE("lcdseg-settings", settings_cases);

kunit_test_suite(settings_suite);
