// SPDX-License-Identifier: GPL-2.0
/* Pictures reach the glass, on every part, bus and cascade. */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "rig.h"

#define EDITS	6

static void write_and_check(struct rig *rig, const u8 *bytes, unsigned int count,
			    unsigned int first)
{
	lcdseg_sim_clear(rig->sim);
	RIG_OK(rig, lcdrig_set_columns(rig, bytes, count, first));
	lcdrig_check(rig);
	rig_check_warm(rig);
	rig->step++;
}

static void edit(struct rig *rig)
{
	unsigned int first = rig_random(rig, rig->columns), count = 1 + rig_random(rig, 12);

	if (rig_random(rig, 2))
		first = rig_near_an_end(rig, 8);
	write_and_check(rig, rig_random_frame(rig), min(count, rig->columns - first), first);
}

static void scatter(struct rig *rig)
{
	memcpy(rig->frame, rig->model.picture, rig->size);
	for (unsigned int i = 0; i < rig->columns / 8; i++)
		rig_flip(rig, rig->frame);
	write_and_check(rig, rig->frame, rig->columns, 0);
}

static void random_frames(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, test->param_value);

	lcdrig_check_dark(rig, LCDSEG_SIM_EVER_LIT);

	for (unsigned int mode = rig->board.backplanes; mode; mode = rig_mode_below(rig, mode)) {
		rig->doing = "a change of mode";
		RIG_OK(rig, lcdrig_set_mode(rig, mode));
		lcdrig_check(rig);

		rig->doing = "frames";
		write_and_check(rig, rig_random_frame(rig), rig->columns, 0);
		scatter(rig);
		for (unsigned int i = 0; i < EDITS; i++)
			edit(rig);

		rig->doing = "the last bank";
		if (lcdrig_banks(rig) > 1) {
			RIG_OK(rig, lcdrig_set_bank(rig, lcdrig_banks(rig) - 1));
			lcdrig_check(rig);
			edit(rig);
			RIG_OK(rig, lcdrig_set_bank(rig, 0));
		}
	}
}

static void refresh_changes_no_element(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, test->param_value);

	for (unsigned int mode = rig->board.backplanes; mode; mode = rig_mode_below(rig, mode)) {
		rig->step = mode;
		RIG_OK(rig, lcdrig_set_mode(rig, mode));
		RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));
		lcdseg_sim_clear(rig->sim);
		RIG_OK(rig, rig_refresh(rig));
		KUNIT_EXPECT_GE(test, 8 * rig_bytes(rig), rig->columns * mode);
		lcdrig_check_dark(rig, LCDSEG_SIM_CHANGED);
		lcdrig_check(rig);
	}
}

static const struct rig_board third_boards[] = {
	{ "pcf85162", "pcf85162" },
	{ "pcf85162, dropping", "pcf85162", .drop_at_end = true },
	{ "pcf85162, two chips", "pcf85162", .chips = 2, .subaddresses = { 0, 1 } },
	{ "pcf85162, two chips backwards", "pcf85162", .chips = 2, .subaddresses = { 0, 7 } },
	{ "pcf85162, smbus byte", "pcf85162", .bus = LCDSEG_SIM_SMBUS_BYTE },
	{ "pcf85162, NAK as EIO", "pcf85162", .data_nak_error = -EIO },
	{ "pcf85162, NAK as ENXIO", "pcf85162", .data_nak_error = -ENXIO },
	{ "pcf85162, NAK as ECONNREFUSED", "pcf85162", .data_nak_error = -ECONNREFUSED },
	{ "pcf85176", "pcf85176" },
	{ "pcf8566", "pcf8566" },
	{ "bl55028", "bl55028" },
	{ "pcf85176 before a pcf85162", "pcf85176", .chips = 2, .subaddresses = { 0, 1 },
	  .parts = { "pcf85176", "pcf85162" } },
	{ "pcf85176 after a pcf85162", "pcf85176", .chips = 2, .subaddresses = { 0, 1 },
	  .parts = { "pcf85162", "pcf85176" } },
	{ "pca85133 before a pca85134", "pca85133", .chips = 2, .subaddresses = { 0, 1 },
	  .parts = { "pca85133", "pca85134" } },
	{ "pca85134", "pca85134" },
	{ "pca85134, dropping", "pca85134", .drop_at_end = true },
	{ "pce85133aug", "pce85133aug" },
	{ "pce85133aug, dropping", "pce85133aug", .drop_at_end = true },
	{ "pca85132", "pca85132" },
	{ "pca85132, two chips", "pca85132", .chips = 2, .subaddresses = { 3, 0 } },
};

KUNIT_ARRAY_PARAM_DESC(third, third_boards, name);

/* A byte misses one element of its three columns in 1:3, and the last has no byte of its own. */
static void every_element_alone_in_1_3(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, test->param_value);

	RIG_OK(rig, lcdrig_set_mode(rig, 3));

	for (unsigned int background = 0; background <= 7; background += 7) {
		rig->doing = background ? "one element dark" : "one element lit";
		RIG_OK(rig, rig_fill(rig, background));
		rig->step = 0;
		for (unsigned int i = 0; i < 3 * rig->columns; i++) {
			memset(rig->frame, background, rig->columns);
			rig->frame[i / 3] ^= BIT(i % 3);
			write_and_check(rig, rig->frame, rig->columns, 0);
		}
	}
}

static const struct rig_board tall_boards[] = {
	{ "1:6", "pca8538", .backplanes = 6 },
	{ "1:9", "pca8538", .backplanes = 9 },
};

KUNIT_ARRAY_PARAM_DESC(tall, tall_boards, name);

/* In 1:6 a byte ends inside a column, and in 1:9 the last row has a pointer of its own. */
static void every_element_alone_on_many_rows(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, test->param_value);
	unsigned int rows = rig->board.backplanes;

	rig_random_frame(rig);
	write_and_check(rig, rig->frame, rig->columns, 0);
	for (unsigned int i = 0; i < rows * rig->columns; i++) {
		rig_put_column(rig, rig->frame, i / rows,
			       rig_column(rig, rig->frame, i / rows) ^ BIT(i % rows));
		write_and_check(rig, rig->frame, rig->columns, 0);
	}
}

static const struct rig_board static_boards[] = {
	{ "pcf85176", "pcf85176", .backplanes = 1 },
	{ "pcf85176, dropping", "pcf85176", .backplanes = 1, .drop_at_end = true },
	{ "pcf8576, two chips", "pcf8576", .backplanes = 1, .chips = 2, .subaddresses = { 0, 1 } },
	{ "pcf85162", "pcf85162", .backplanes = 1 },
	{ "pca85134", "pca85134", .backplanes = 1 },
	{ "pce85133aug", "pce85133aug", .backplanes = 1 },
	{ "pca85132", "pca85132", .backplanes = 1 },
	{ "pca8530", "pca8530", .backplanes = 1 },
	{ "pca8538", "pca8538", .backplanes = 1 },
};

KUNIT_ARRAY_PARAM_DESC(static, static_boards, name);

/* Filling the RAM moves the subaddress counter on. */
static void second_full_frame_shows(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, test->param_value);

	for (rig->step = 0; rig->step < 4; rig->step++) {
		RIG_OK(rig, rig_fill(rig, !(rig->step % 2)));
		lcdrig_check(rig);
	}
}

/* The RAM starts as all ones, and has to be cleared in the layout of the mode in force. */
static void static_probe_lights_nothing(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, test->param_value);

	lcdrig_check(rig);
	for (unsigned int bank = 0; bank < lcdrig_banks(rig); bank++)
		RIG_OK(rig, lcdrig_set_bank(rig, bank));
	KUNIT_EXPECT_TRUE(test, lcdseg_sim_state(rig->sim, 0).enabled);
	lcdrig_check_dark(rig, LCDSEG_SIM_EVER_LIT);
}

static void change_of_mode_shows_no_garbage(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, test->param_value);

	RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));

	for (unsigned int from = rig->board.backplanes; from; from = rig_mode_below(rig, from)) {
		for (unsigned int to = rig->board.backplanes; to; to = rig_mode_below(rig, to)) {
			u16 rows = BIT(max(from, to)) - 1;

			rig->step = 10 * from + to;
			RIG_OK(rig, lcdrig_set_mode(rig, from));
			lcdseg_sim_clear(rig->sim);
			RIG_OK(rig, lcdrig_set_mode(rig, to));
			lcdrig_check(rig);
			for (unsigned int i = 0; i < rig->columns; i++)
				rig_put_column(rig, rig->frame, i,
					       rig_column(rig, rig->model.picture, i) & rows);
			lcdrig_check_view(rig, LCDSEG_SIM_EVER_LIT, rig->frame);
		}
	}
}

static void text_shows(struct kunit *test)
{
	static const char *const texts[] = { "8.8.8.8.", "1234", "1235", "0.5", "" };
	struct rig_board board = *(const struct rig_board *)test->param_value;
	struct rig *rig;

	board.glass = true;
	rig = lcdrig_start(test, &board);
	RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));

	for (rig->step = 0; rig->step < ARRAY_SIZE(texts); rig->step++) {
		lcdseg_sim_clear(rig->sim);
		RIG_OK(rig, lcdrig_set_text(rig, texts[rig->step]));
		lcdrig_check(rig);
		rig_check_warm(rig);
	}
}

static struct kunit_case frame_cases[] = {
	KUNIT_CASE_PARAM(random_frames, lcdrig_every_board),
	KUNIT_CASE_PARAM(refresh_changes_no_element, lcdrig_every_part_and_bus),
	KUNIT_CASE_PARAM(every_element_alone_in_1_3, third_gen_params),
	KUNIT_CASE_PARAM(every_element_alone_on_many_rows, tall_gen_params),
	KUNIT_CASE_PARAM(second_full_frame_shows, static_gen_params),
	KUNIT_CASE_PARAM(static_probe_lights_nothing, static_gen_params),
	KUNIT_CASE_PARAM(change_of_mode_shows_no_garbage, lcdrig_every_kind),
	KUNIT_CASE_PARAM(text_shows, lcdrig_every_kind),
	{ }
};

static struct kunit_suite frame_suite = RIG_SUITE("lcdseg-frames", frame_cases);

kunit_test_suite(frame_suite);
