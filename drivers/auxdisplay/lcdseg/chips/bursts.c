// SPDX-License-Identifier: GPL-2.0
/* The cheapest messages for a small RAM that takes an address and then a stream of data. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "../compat.h"
#include "bursts.h"

#define IMPOSSIBLE	1000

/*
 * One lap of the RAM from @origin on, so that an address past the last stands
 * for one that a message reaches by wrapping. The arrays begin at @origin:
 * @cost is that of every change from an address on, and @choice is the message
 * to write that address with.
 */
struct search {
	const struct lcdseg_burst_rules *rules;
	u64 changed;
	unsigned int overhead;
	size_t max_len;
	unsigned int origin;
	u16 cost[LCDSEG_MAX_UNITS + 1];
	struct lcdseg_span choice[LCDSEG_MAX_UNITS];
};

static bool is_changed(const struct search *search, unsigned int address)
{
	if (address >= search->rules->units)
		address -= search->rules->units;

	return search->changed & BIT_ULL(address);
}

/* Tries each message that begins at @first and writes @address. */
static void try_lengths(struct search *search, unsigned int address, unsigned int first)
{
	const struct lcdseg_burst_rules *rules = search->rules;
	unsigned int here = address - search->origin;
	unsigned int end = first + rules->first_units;
	unsigned int next = 0, cost;

	for (size_t len = LCDSEG_SHORTEST_BURST; len <= search->max_len && next < rules->units;
	     len++, end += rules->units_per_byte) {
		if (end > rules->units && !rules->wraps)
			return;
		if (end <= address)
			continue;

		next = min_t(unsigned int, end - search->origin, rules->units);
		cost = search->overhead + len + search->cost[next];
		/* Of equal ways, take that with the longer and so the fewer messages. */
		if (cost <= search->cost[here]) {
			search->cost[here] = cost;
			search->choice[here] = (struct lcdseg_span) { first, end - first, len };
		}
	}
}

static unsigned int search_from(struct search *search, unsigned int origin)
{
	const struct lcdseg_burst_rules *rules = search->rules;

	search->origin = origin;
	search->cost[rules->units] = 0;

	for (unsigned int here = rules->units; here--;) {
		unsigned int address = origin + here;
		unsigned int latest = min_t(unsigned int, address, rules->last_start);

		if (!is_changed(search, address)) {
			search->cost[here] = search->cost[here + 1];
			continue;
		}

		/* To begin a whole byte earlier never gains. */
		search->cost[here] = IMPOSSIBLE;
		for (unsigned int back = min_t(u8, latest + 1, rules->units_per_byte); back--;)
			try_lengths(search, address, latest - back);
	}

	return search->cost[0];
}

/* What comes before the origin is left to a message that wraps. */
static unsigned int best_origin(struct search *search)
{
	const struct lcdseg_burst_rules *rules = search->rules;
	unsigned int best = 0, least = search_from(search, 0), cost;
	bool splits_runs = search->max_len <= DIV_ROUND_UP(rules->units, rules->units_per_byte);

	for (unsigned int origin = 1; origin < rules->units; origin++) {
		if (!is_changed(search, origin) || (is_changed(search, origin - 1) && !splits_runs))
			continue;

		cost = search_from(search, origin);
		if (cost < least) {
			least = cost;
			best = origin;
		}
	}

	return best;
}

/**
 * lcdseg_find_bursts() - find the messages that write some addresses in the fewest bytes
 * @rules: What the chip takes.
 * @changed: Bit n is set if address n must be written.
 * @overhead: Bytes that the bus adds to each message.
 * @max_len: The longest message that the bus takes.
 * @bursts: For the result; with room for one to each address.
 *
 * Return: How many there are, or -EMSGSIZE if an address is out of reach of @max_len.
 */
int lcdseg_find_bursts(const struct lcdseg_burst_rules *rules, u64 changed, unsigned int overhead,
		       size_t max_len, struct lcdseg_span *bursts)
{
	struct search search = {
		.rules = rules,
		.changed = changed,
		.overhead = overhead,
		.max_len = max_len,
	};
	unsigned int origin = rules->wraps ? best_origin(&search) : 0;
	unsigned int address = origin;
	int count = 0;

	if (search_from(&search, origin) >= IMPOSSIBLE)
		return -EMSGSIZE;

	while (address < origin + rules->units) {
		if (!is_changed(&search, address)) {
			address++;
			continue;
		}

		bursts[count] = search.choice[address - origin];
		address = bursts[count].first + bursts[count].count;
		count++;
	}

	return count;
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_find_bursts);
