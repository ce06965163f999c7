// SPDX-License-Identifier: GPL-2.0
/* The search for bursts, against every way to write every change to a very small RAM. */

#include <kunit/test.h>
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/minmax.h>

#include "chips/bursts.h"
#include "compat.h"

#define MOST_UNITS	11
#define UNREACHABLE	U8_MAX

static const struct shape {
	const char *name;
	struct lcdseg_burst_rules rules;
	unsigned int overhead;
	size_t max_len;
} shapes[] = {
	{ "odd nibbles", { 10, 9, 1, 2 }, 0, 99 },
	{ "odd nibbles, short", { 10, 9, 1, 2 }, 0, 3 },
	{ "pairs, low pointers", { 10, 5, 2, 2 }, 1, 99 },
	{ "pairs, the end out of reach", { 10, 5, 2, 2 }, 1, 3 },
	{ "pairs, two bytes", { 10, 9, 2, 2 }, 1, 2 },
	{ "pairs that wrap", { 11, 7, 2, 2, true }, 0, 99 },
	{ "pairs that wrap, short", { 11, 7, 2, 2, true }, 0, 4 },
	{ "registers", { 10, 9, 1, 1 }, 1, 99 },
	{ "registers, short", { 10, 9, 1, 1 }, 1, 3 },
};

KUNIT_ARRAY_PARAM_DESC(shape, shapes, name);

/* The addresses that a message writes, or 0 if it is not allowed. */
static u32 written_by(const struct shape *shape, unsigned int first, unsigned int len)
{
	const struct lcdseg_burst_rules *rules = &shape->rules;
	unsigned int end = first + rules->first_units + (len - 2) * rules->units_per_byte;
	u32 written = 0;

	if (first > rules->last_start || len > shape->max_len ||
	    (end > rules->units && !rules->wraps))
		return 0;

	for (unsigned int i = first; i < end; i++)
		written |= BIT(i % rules->units);
	return written;
}

/* A message leaves a subset of the changes, whose cost is already in @least. */
static u8 cheapest(const struct shape *shape, const u8 *least, u32 changed)
{
	unsigned int best = UNREACHABLE;

	for (unsigned int first = 0; first < MOST_UNITS; first++) {
		for (unsigned int len = 2; len <= MOST_UNITS + 1; len++) {
			u32 rest = changed & ~written_by(shape, first, len);

			if (rest != changed)
				best = min(best, shape->overhead + len + least[rest]);
		}
	}
	return best;
}

static void every_change_costs_the_least(struct kunit *test)
{
	const struct shape *shape = test->param_value;
	u8 *least = kunit_kzalloc(test, BIT(MOST_UNITS), GFP_KERNEL);
	struct lcdseg_span bursts[MOST_UNITS];

	KUNIT_ASSERT_NOT_NULL(test, least);

	for (u32 changed = 1; changed < BIT(shape->rules.units); changed++) {
		int count = lcdseg_find_bursts(&shape->rules, changed, shape->overhead,
					       shape->max_len, bursts);
		u32 rest = changed, cost = 0;

		least[changed] = cheapest(shape, least, changed);
		if (least[changed] == UNREACHABLE) {
			KUNIT_ASSERT_EQ_MSG(test, count, -EMSGSIZE, "for %#x", changed);
			continue;
		}

		for (int i = 0; i < count; i++) {
			u32 written = written_by(shape, bursts[i].first, bursts[i].len);

			KUNIT_ASSERT_NE_MSG(test, written, 0, "for %#x", changed);
			rest &= ~written;
			cost += shape->overhead + bursts[i].len;
		}
		KUNIT_ASSERT_EQ_MSG(test, rest, 0, "for %#x", changed);
		KUNIT_ASSERT_EQ_MSG(test, cost, least[changed], "for %#x", changed);
	}
}

static struct kunit_case bursts_cases[] = {
	KUNIT_CASE_PARAM(every_change_costs_the_least, shape_gen_params),
	{ }
};

static struct kunit_suite bursts_suite = {
	.name = "lcdseg-bursts",
	.test_cases = bursts_cases,
};

kunit_test_suite(bursts_suite);
