// SPDX-License-Identifier: GPL-2.0
/* The planner by itself, against a search of every possible set of bytes. */

#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/module.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "compat.h"
#include "chips/pcf85xx/plan.h"

#define MAX_COLUMNS	640
#define SMALL_COLUMNS	14

struct plan_rig {
	struct lcdseg_strip strip;
	u8 held[MAX_COLUMNS], wanted[MAX_COLUMNS];
	u16 scratch[MAX_COLUMNS];
	struct lcdseg_burst bursts[MAX_COLUMNS];
	unsigned int count;
	struct rnd_state random;
};

struct plan_mode {
	const char *name;
	unsigned int backplanes;
	unsigned int first_row;
	/* From the data sheets: how far a byte moves the pointer */
	unsigned int step;
};

static const struct plan_mode plan_modes[] = {
	{ "static", 1, 0, 8 },
	{ "static, row 3", 1, 3, 8 },
	{ "1:2", 2, 0, 4 },
	{ "1:2, bank 1", 2, 2, 4 },
	{ "1:3", 3, 0, 3 },
	{ "1:4", 4, 0, 2 },
};

KUNIT_ARRAY_PARAM_DESC(plan_mode, plan_modes, name);

static struct plan_rig *make_rig(struct kunit *test, unsigned int columns, unsigned int backplanes)
{
	struct plan_rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, rig);
	prandom_seed_state(&rig->random, 85162);
	rig->strip = (struct lcdseg_strip) {
		.held = rig->held,
		.wanted = rig->wanted,
		.columns = columns,
		.chip_columns = columns,
		.backplanes = backplanes,
		.burst_cost = 2,
		.select_cost = 1,
	};

	return rig;
}

static unsigned int below(struct plan_rig *rig, unsigned int limit)
{
	return prandom_u32_state(&rig->random) % limit;
}

/* Each bit of every row, in this bank or not, differs with a chance of 1 in @rarity. */
static void change_at_random(struct plan_rig *rig, unsigned int rarity)
{
	for (unsigned int column = 0; column < rig->strip.columns; column++) {
		rig->held[column] = prandom_u32_state(&rig->random);
		rig->wanted[column] = rig->held[column];
		for (unsigned int row = 0; row < 8; row++)
			rig->wanted[column] ^= !below(rig, rarity) << row;
	}
}

/* Plans, and returns the bytes on the wire without device-selects. */
static unsigned int plan(struct plan_rig *rig)
{
	unsigned int bytes = 0;

	rig->count = lcdseg_plan(&rig->strip, rig->scratch, rig->bursts);
	for (unsigned int i = 0; i < rig->count; i++)
		bytes += rig->strip.burst_cost + rig->bursts[i].bytes;

	return bytes;
}

static bool differs(const struct lcdseg_strip *strip, unsigned int column, unsigned int row)
{
	return (strip->held[column] ^ strip->wanted[column]) & BIT(strip->first_row + row);
}

static bool needs_spill(const struct lcdseg_strip *strip)
{
	return strip->backplanes == 3 && !strip->open_end && differs(strip, strip->columns - 1, 2);
}

/* Writes the bursts into the held RAM as the data sheets say, and checks the outcome. */
static void check_bursts(struct kunit *test, struct plan_rig *rig, unsigned int step)
{
	const struct lcdseg_strip *strip = &rig->strip;
	bool spills = needs_spill(strip);
	unsigned int last_end = 0;

	KUNIT_ASSERT_LE(test, rig->count, lcdseg_max_bursts(strip->columns));

	for (unsigned int i = 0; i < rig->count; i++) {
		struct lcdseg_burst burst = rig->bursts[i];
		unsigned int end = burst.column + burst.bytes * step;

		KUNIT_ASSERT_GT(test, burst.bytes, 0);
		KUNIT_ASSERT_LT(test, end - step, strip->columns);
		KUNIT_ASSERT_GE(test, end, last_end);
		if (end > strip->columns && !strip->open_end)
			KUNIT_ASSERT_TRUE(test, spills && burst.bytes == 1 && i == rig->count - 1);
		last_end = end;

		for (unsigned int bit = 0; bit < 8 * burst.bytes; bit++) {
			unsigned int row = bit % 8 % strip->backplanes;
			unsigned int column = burst.column + bit / 8 * step +
					      bit % 8 / strip->backplanes;

			if (column < strip->columns && differs(strip, column, row))
				rig->held[column] ^= BIT(strip->first_row + row);
		}
	}

	for (unsigned int column = 0; column < strip->columns; column++)
		for (unsigned int row = 0; row < strip->backplanes; row++)
			if (differs(strip, column, row))
				KUNIT_FAIL(test, "column %u, row %u was not sent", column, row);
}

/*
 * Tries every set of columns at which a byte could start. Bit c * backplanes + r
 * stands for column c and row r, so a byte is 8 bits in a row.
 */
static unsigned int cheapest_by_search(const struct lcdseg_strip *strip, unsigned int step)
{
	unsigned int starts = strip->open_end ? strip->columns : strip->columns - step + 1;
	unsigned int best = UINT_MAX, spill_cost = 0;
	u64 changed = 0;

	for (unsigned int bit = 0; bit < strip->columns * strip->backplanes; bit++)
		if (differs(strip, bit / strip->backplanes, bit % strip->backplanes))
			changed |= BIT_ULL(bit);

	/* Of the two bytes that can reach the last element, this one writes more. */
	if (needs_spill(strip)) {
		changed &= ~(0xffULL << (strip->columns - 2) * 3);
		spill_cost = strip->burst_cost + 1;
	}

	for (unsigned int set = 0; set < BIT(starts); set++) {
		unsigned int cost = hweight32(set) +
				    hweight32(set & ~(set << step)) * strip->burst_cost;
		u64 written = 0;

		if (cost >= best)
			continue;
		for (unsigned int column = 0; column < starts; column++)
			if (set & BIT(column))
				written |= 0xffULL << column * strip->backplanes;
		if (!(changed & ~written))
			best = cost;
	}

	return best + spill_cost;
}

static void plan_is_as_cheap_as_exhaustive_search(struct kunit *test)
{
	/* The parts' own costs, and 1 so that gaps worth a new burst fit in a small case */
	static const u8 burst_costs[] = { 1, 1, 2, 2, 4, 6, 7 };
	const struct plan_mode *mode = test->param_value;
	struct plan_rig *rig = make_rig(test, 0, mode->backplanes);
	struct lcdseg_strip *strip = &rig->strip;

	strip->first_row = mode->first_row;
	strip->select_cost = 0;

	for (unsigned int round = 0; round < 400; round++) {
		unsigned int cheapest;

		strip->open_end = below(rig, 2);
		strip->columns = SMALL_COLUMNS - below(rig, 6);
		if (!strip->open_end && mode->step >= 4)
			strip->columns += mode->step;
		strip->chip_columns = strip->columns;
		strip->burst_cost = burst_costs[below(rig, ARRAY_SIZE(burst_costs))];
		change_at_random(rig, 1 + below(rig, 6 * mode->backplanes));

		cheapest = cheapest_by_search(strip, mode->step);
		KUNIT_ASSERT_EQ_MSG(test, plan(rig), cheapest, "in round %u", round);
		check_bursts(test, rig, mode->step);
	}
}

/*
 * Long strips are planned piece by piece. Where bytes fill whole columns and may
 * run over, the best plan is known another way: try every last burst.
 */
static unsigned int cheapest_by_last_burst(struct plan_rig *rig, unsigned int step)
{
	const struct lcdseg_strip *strip = &rig->strip;
	u16 *best = rig->scratch;
	unsigned int cost = 0;

	for (unsigned int last = 0; last < strip->columns; last++) {
		bool changed = false;

		for (unsigned int row = 0; row < strip->backplanes; row++)
			changed |= differs(strip, last, row);

		if (changed)
			cost = UINT_MAX;
		for (unsigned int first = 0; changed && first <= last; first++)
			cost = min(cost, (first ? best[first - 1] : 0) + strip->burst_cost +
					 (last - first) / step + 1);
		best[last] = cost;
	}

	return cost;
}

static void long_strips_are_covered_at_least_cost(struct kunit *test)
{
	const struct plan_mode *mode = test->param_value;
	struct plan_rig *rig = make_rig(test, 160, mode->backplanes);
	struct lcdseg_strip *strip = &rig->strip;

	strip->first_row = mode->first_row;

	for (unsigned int round = 0; round < 100; round++) {
		unsigned int bytes;

		strip->columns = 160 * (1 + below(rig, 4));
		strip->open_end = below(rig, 2);
		strip->burst_cost = 2 + below(rig, 6);
		change_at_random(rig, 1 + below(rig, 100));

		bytes = plan(rig);
		if (mode->backplanes != 3)
			KUNIT_ASSERT_EQ_MSG(test, bytes, cheapest_by_last_burst(rig, mode->step),
					    "in round %u", round);
		check_bursts(test, rig, mode->step);
	}
}

static void other_rows_need_no_burst(struct kunit *test)
{
	const struct plan_mode *mode = test->param_value;
	struct plan_rig *rig = make_rig(test, 102, mode->backplanes);

	rig->strip.first_row = mode->first_row;
	memset(rig->wanted, ~(GENMASK(mode->backplanes - 1, 0) << mode->first_row), 102);

	KUNIT_EXPECT_EQ(test, plan(rig), 0);
}

static void full_frame_in_1_3_takes_27_bytes_and_one_selection(struct kunit *test)
{
	struct plan_rig *rig = make_rig(test, 32, 3);

	memset(rig->wanted, 0x7, 32);

	KUNIT_EXPECT_EQ(test, plan(rig), 27);
	KUNIT_ASSERT_EQ(test, rig->count, 3);
	KUNIT_EXPECT_LT(test, rig->bursts[1].column + 3 * rig->bursts[1].bytes, 32);
	check_bursts(test, rig, 3);
}

static void sixty_static_columns_take_two_bursts(struct kunit *test)
{
	struct plan_rig *rig = make_rig(test, 60, 1);

	rig->strip.burst_cost = 4;
	memset(rig->wanted, 0x1, 60);

	KUNIT_EXPECT_EQ(test, plan(rig), 2 * 4 + 8);
	check_bursts(test, rig, 8);
}

static void a_burst_keeps_off_the_last_column_if_that_is_free(struct kunit *test)
{
	struct plan_rig *rig = make_rig(test, 32, 4);

	rig->wanted[30] = 0x1;

	KUNIT_EXPECT_EQ(test, plan(rig), 3);
	KUNIT_EXPECT_EQ(test, rig->bursts[0].column, 29);
}

/* Two PCA85132s in 1:4, whose bursts cost 6. Each chip that one starts in needs a device-select. */
static void a_tie_goes_to_the_chip_that_needs_no_selecting(struct kunit *test)
{
	struct plan_rig *rig = make_rig(test, 320, 4);

	rig->strip.chip_columns = 160;
	rig->strip.burst_cost = 6;
	rig->wanted[160] = 0x1;

	for (unsigned int selected = 0; selected <= 2; selected++) {
		rig->strip.selected = selected;
		KUNIT_EXPECT_EQ(test, plan(rig), 7);
		KUNIT_EXPECT_EQ(test, rig->bursts[0].column, selected ? 160 : 159);
	}

	/* Columns 100 and 160: the first has had its chip selected. */
	rig->wanted[100] = 0x1;
	KUNIT_EXPECT_EQ(test, plan(rig), 14);
	KUNIT_EXPECT_EQ(test, rig->bursts[1].column, 159);

	/* Six clean bytes between columns 151 and 164 cost what a new burst does. */
	memset(rig->wanted, 0, 320);
	memset(rig->wanted + 150, 0x1, 2);
	memset(rig->wanted + 164, 0x1, 2);
	KUNIT_EXPECT_EQ(test, plan(rig), 14);
	KUNIT_EXPECT_EQ(test, rig->count, 1);
}

static struct kunit_case lcdseg_plan_cases[] = {
	KUNIT_CASE_PARAM(plan_is_as_cheap_as_exhaustive_search, plan_mode_gen_params),
	KUNIT_CASE_PARAM(long_strips_are_covered_at_least_cost, plan_mode_gen_params),
	KUNIT_CASE_PARAM(other_rows_need_no_burst, plan_mode_gen_params),
	KUNIT_CASE(full_frame_in_1_3_takes_27_bytes_and_one_selection),
	KUNIT_CASE(sixty_static_columns_take_two_bursts),
	KUNIT_CASE(a_burst_keeps_off_the_last_column_if_that_is_free),
	KUNIT_CASE(a_tie_goes_to_the_chip_that_needs_no_selecting),
	{ }
};

static struct kunit_suite lcdseg_plan_suite = {
	.name = "lcdseg-plan",
	.test_cases = lcdseg_plan_cases,
};

kunit_test_suite(lcdseg_plan_suite);

MODULE_IMPORT_NS(LCDSEG_KUNIT_NAMESPACE);
