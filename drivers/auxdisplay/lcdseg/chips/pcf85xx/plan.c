// SPDX-License-Identifier: GPL-2.0
/*
 * The cheapest bursts that turn what the chips hold into what they should hold.
 *
 * At each column there is one choice: start a data byte there, or not. A byte
 * costs 1 if it follows straight on from an earlier one, and a new burst if it
 * does not. All that a choice needs to know of earlier ones is where the last
 * few bytes began, which makes at most nine states, so the best choices are
 * found in one pass from right to left.
 */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../../compat.h"
#include "plan.h"

#define MAX_STEP	8
#define MAX_STATES	(MAX_STEP + 1)
#define IDLE		0

/* Costs are in fractions of a byte, so that ties can be broken. */
#define BYTE_COST	4096
#define LOSES_SELECTION	1
#define NEEDS_SELECTION	2
#define OVERRUNS	2
#define IMPOSSIBLE	BIT(30)

/**
 * struct state - where recent bytes began, as seen from one column
 * @after_skip: The next column's state if no byte starts here.
 * @after_send: Its state if one does.
 * @missed: The RAM rows of this column that earlier bytes do not write.
 * @new_burst: A byte here does not follow on from an earlier one.
 */
struct state {
	u8 after_skip;
	u8 after_send;
	u8 missed;
	bool new_burst;
};

struct planner {
	const struct lcdseg_strip *strip;
	struct state states[MAX_STATES];
	unsigned int num_states;
	unsigned int step;
	unsigned int rows;
	/* Of a byte that reaches the strip's last column, and so loses the selection. */
	unsigned int end_cost;
	/* No byte may reach past this. */
	unsigned int reach;
	/* Where the newest burst's chip ends. That chip has to be selected anyway. */
	unsigned int used_chip_end;
	/* For each column, bit n is set if state n should start a byte there. */
	u16 *choices;
	struct lcdseg_burst *bursts;
	unsigned int num_bursts;
};

/* Bytes fill whole columns, so only the newest matters. The state is its age. */
static void init_whole_column_states(struct planner *p)
{
	p->num_states = p->step + 1;

	for (unsigned int age = 0; age < p->num_states; age++) {
		bool inside = age != IDLE && age < p->step;

		p->states[age] = (struct state) {
			.after_skip = inside ? age + 1 : IDLE,
			.after_send = 1,
			.missed = inside ? 0 : p->rows,
			.new_burst = age != p->step,
		};
	}
}

/*
 * In 1:3 a byte misses row 2 of its third column, so bursts have to overlap.
 * Bit n of the state is set if a byte began n + 1 columns back.
 */
static void init_three_row_states(struct planner *p)
{
	p->num_states = BIT(3);

	for (unsigned int began = 0; began < p->num_states; began++) {
		unsigned int next = (began << 1) % p->num_states;

		p->states[began] = (struct state) {
			.after_skip = next,
			.after_send = next | BIT(0),
			.missed = began & BIT(0) ? 0 : began & BIT(1) ? BIT(2) : p->rows,
			.new_burst = !(began & BIT(2)),
		};
	}
}

static unsigned int changed_rows(const struct planner *p, unsigned int column)
{
	return (p->strip->held[column] ^ p->strip->wanted[column]) & p->rows;
}

/* The first changed column from @column on, or @end. Most are clean, so it goes by words. */
static unsigned int next_change(const struct planner *p, unsigned int column, unsigned int end)
{
	unsigned long held, wanted;

	for (; column + sizeof(held) <= end; column += sizeof(held)) {
		memcpy(&held, p->strip->held + column, sizeof(held));
		memcpy(&wanted, p->strip->wanted + column, sizeof(wanted));
		if ((held ^ wanted) & REPEAT_BYTE(p->rows))
			break;
	}

	while (column < end && !changed_rows(p, column))
		column++;

	return column;
}

/* What goes past a smaller chip's last column may land on that chip too, and need a repair. */
static unsigned int overrun_cost(const struct planner *p, unsigned int column)
{
	unsigned int limit = p->strip->pointer_limit, end = column + p->step;

	return limit && end > limit ? OVERRUNS * min(end - limit, p->step) : 0;
}

static unsigned int byte_cost(const struct planner *p, unsigned int column, unsigned int chip_end)
{
	if (column + p->step < chip_end)
		return BYTE_COST;
	if (column + p->step > p->reach)
		return IMPOSSIBLE;

	return BYTE_COST + (chip_end == p->strip->columns ? p->end_cost : LOSES_SELECTION);
}

/* Running on from the chip before can save a device-select. That is one byte, so only in a tie. */
static unsigned int burst_cost(const struct planner *p, unsigned int chip_end)
{
	const struct lcdseg_strip *strip = p->strip;
	bool selected = strip->columns == strip->chip_columns || chip_end == p->used_chip_end ||
			chip_end == (strip->selected + 1) * strip->chip_columns;

	return strip->burst_cost * BYTE_COST + (selected ? 0 : NEEDS_SELECTION);
}

/*
 * Each burst that reaches the end of a smaller chip on the address loses the selection, so all but
 * the last of them cost a device-select. In 1:3 there can be three, one for each bit of the state.
 */
static void charge_overlaps(const struct planner *p, u32 *costs)
{
	for (unsigned int began = 1; began < p->num_states; began++)
		costs[began] += (hweight8(began) - 1) * p->strip->select_cost * BYTE_COST;
}

static void choose(struct planner *p, unsigned int first, unsigned int last)
{
	unsigned int pointer_limit = p->strip->pointer_limit ?: p->strip->columns;
	unsigned int chip_columns = p->strip->chip_columns;
	unsigned int chip_end = roundup(last + 1, chip_columns);
	unsigned int burst = burst_cost(p, chip_end);
	/* For each state, the least that this column and the next will cost with the rest. */
	u32 costs[2][MAX_STATES] = { };
	u32 *here = costs[0], *next = costs[1];

	for (unsigned int column = last + 1; column-- > first;) {
		unsigned int changed = changed_rows(p, column);
		unsigned int byte, start, choices = 0;

		if (column + chip_columns < chip_end) {
			chip_end -= chip_columns;
			burst = burst_cost(p, chip_end);
		}
		byte = byte_cost(p, column, chip_end) + overrun_cost(p, column);
		start = column < pointer_limit ? burst : IMPOSSIBLE;

		for (unsigned int i = 0; i < p->num_states; i++) {
			const struct state *state = &p->states[i];
			u32 skip = changed & state->missed ? IMPOSSIBLE : next[state->after_skip];
			u32 send = state->new_burst * start + byte + next[state->after_send];

			here[i] = min(skip, send);
			choices |= (send < skip) << i;
		}

		if (column == pointer_limit && p->strip->backplanes == 3)
			charge_overlaps(p, here);

		p->choices[column] = choices;
		swap(here, next);
	}
}

static void add_burst(struct planner *p, unsigned int column, unsigned int bytes)
{
	p->bursts[p->num_bursts++] = (struct lcdseg_burst) { .column = column, .bytes = bytes };
	while (p->used_chip_end <= column)
		p->used_chip_end += p->strip->chip_columns;
}

static void collect(struct planner *p, unsigned int first, unsigned int last)
{
	/* The length so far of the burst in each phase. */
	u16 lengths[MAX_STEP] = { };
	unsigned int state = IDLE, phase = 0;

	for (unsigned int column = first; column <= last + p->step; column++) {
		if (column <= last && p->choices[column] & BIT(state)) {
			state = p->states[state].after_send;
			lengths[phase]++;
		} else {
			state = p->states[state].after_skip;
			if (lengths[phase])
				add_burst(p, column - lengths[phase] * p->step, lengths[phase]);
			lengths[phase] = 0;
		}

		if (++phase == p->step)
			phase = 0;
	}
}

/* A gap that costs more to resend than a new burst does splits the problem in two. */
static void plan_changes(struct planner *p, unsigned int column, unsigned int end)
{
	unsigned int wide_gap = (p->strip->burst_cost + p->strip->select_cost + 1) * p->step;

	if (p->strip->backplanes == 3)
		init_three_row_states(p);
	else
		init_whole_column_states(p);

	/* A burst may then have to begin long before its first change. */
	if (p->strip->pointer_limit) {
		wide_gap = end;
		column = min(column, p->strip->pointer_limit - 1);
	}

	while (column < end) {
		unsigned int first = column - min(column, p->step - 1);
		unsigned int last;

		do {
			last = column;
			column = next_change(p, last + 1, end);
		} while (column < end && column - last <= wide_gap);

		choose(p, first, last);
		collect(p, first, last);
	}
}

/**
 * lcdseg_plan() - find the bursts that bring a strip up to date in the fewest bytes
 * @strip: The RAM and the costs.
 * @scratch: Room for one entry for each column.
 * @bursts: Where to put the result; room for lcdseg_max_bursts().
 *
 * Bursts come in the order of their ends. Unless the strip has an open end, one
 * runs past it only for row 2 of the last column in 1:3. That burst is one byte
 * long and comes last, if the pointer can be set to it.
 *
 * Context: Any. It takes no lock and allocates nothing.
 * Return: The number of bursts.
 */
unsigned int lcdseg_plan(const struct lcdseg_strip *strip, u16 *scratch,
			 struct lcdseg_burst *bursts)
{
	struct planner p;
	unsigned int end = strip->columns;
	unsigned int first;
	bool spills;

	p.strip = strip;
	p.rows = GENMASK(strip->backplanes - 1, 0) << strip->first_row;
	first = next_change(&p, 0, end);
	if (first == end)
		return 0;

	spills = strip->backplanes == 3 && !strip->open_end && changed_rows(&p, end - 1) & BIT(2);
	p.reach = strip->open_end ? end + MAX_STEP : end;
	if (spills && strip->pointer_limit) {
		p.reach++;
		spills = false;
	}
	if (spills)
		end -= 2;

	/* Only the spill has to pay for a lost selection now; otherwise the next update does. */
	p.end_cost = spills ? strip->select_cost * BYTE_COST : LOSES_SELECTION;
	p.used_chip_end = 0;
	p.step = lcdseg_byte_columns(strip->backplanes);
	p.choices = scratch;
	p.bursts = bursts;
	p.num_bursts = 0;

	plan_changes(&p, first, end);
	if (spills)
		add_burst(&p, end, 1);

	return p.num_bursts;
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_plan);
