// SPDX-License-Identifier: GPL-2.0
/*
 * The limit on NXP's chips with a data pointer, found by trying every burst that can help. Each
 * has a complete pointer, and a chip is selected again once its last column has been reached.
 */
#include <sys/param.h>

#include "limit.h"

#define NEVER 1000000
#define STRIP_CHIPS 4

/**
 * struct strip - the RAM that one burst can run through
 * @protocol: of its chips
 * @chips: those chips
 * @changed: as in &struct update, from its first column on
 * @rows: that a burst fills in each column
 * @columns: how many it has
 * @width: of one chip
 * @pointers: how many columns a burst can start at, which a smaller neighbour limits
 * @open: a burst may run past the last column
 * @end: no burst may write this column or a later one
 */
struct strip {
	const struct protocol *protocol;
	const struct chip *chips;
	const unsigned short *changed;
	int rows;
	int columns;
	int width;
	int pointers;
	bool open;
	int end;
};

static int select_cost(const struct strip *strip, int chip)
{
	return strip->chips[chip].selected ? 0 : strip->protocol->select;
}

/*
 * Where bytes leave no gaps. rest[i][chip] is the cost of the changed columns from the ith on,
 * after a burst that started in that chip, counted from 1.
 */
static int fewest_without_gaps(const struct strip *strip)
{
	static int rest[MAX_COLUMNS + 1][STRIP_CHIPS + 1], column[MAX_COLUMNS], bit[MAX_COLUMNS];
	int rows = strip->rows, count = 0;

	for (int i = 0; i < strip->columns; i++) {
		if (!strip->changed[i])
			continue;
		column[count] = i;
		/* In 1:6 the sheet speaks of sextuples, so only whole columns count. */
		bit[count++] = (i + 1) * rows - 1;
	}
	memset(rest[count], 0, sizeof(rest[count]));

	for (int i = count - 1; i >= 0; i--) {
		int latest = MIN(column[i], strip->pointers - 1);

		for (int last = 0; last <= STRIP_CHIPS; last++)
			rest[i][last] = NEVER;

		/* One that starts with a whole clean byte never gains. */
		for (int first = latest; first >= 0 && (latest - first) * rows < 8; first--) {
			int chip = first / strip->width, best = NEVER;

			for (int j = i; j < count; j++) {
				int bytes = (bit[j] - first * rows) / 8 + 1;

				if (first * rows + 8 * bytes <= strip->end * rows)
					best = MIN(best, bytes + rest[j + 1][chip + 1]);
			}
			for (int last = 0; last <= STRIP_CHIPS; last++) {
				int select = last == chip + 1 ? 0 : select_cost(strip, chip);

				rest[i][last] = MIN(rest[i][last],
						    best + strip->protocol->burst + select);
			}
		}
	}
	return rest[0][0];
}

/*
 * In 1:3 a byte misses row 2 of its third column, so bursts may overlap. A state says which of
 * the last three columns started a byte (bit 0 is the nearest), which of those belong to bursts
 * that started in this chip, and whether this chip has been selected.
 */
#define STATE(bytes, own, paid) ((bytes) | (own) << 3 | (paid) << 6)
#define STATES 128
#define HOPELESS 40

static bool may_start_byte(const struct strip *strip, int column, bool goes_on)
{
	if (column + 3 > strip->end || (!goes_on && column >= strip->pointers))
		return false;

	/* One that runs over the end is for the last element, and alone if a pointer gets there. */
	if (column + 3 > strip->columns && !strip->open)
		return (strip->changed[strip->columns - 1] & 4) &&
		       (!goes_on || strip->pointers < strip->columns);

	return true;
}

static void relax(int *cost, int value)
{
	*cost = MIN(*cost, value);
}

static void try_column(const struct strip *strip, int column, int state, int cost, int *next)
{
	int bytes = state & 7, own = state >> 3 & 7, paid = state >> 6;
	int changed = strip->changed[column], chip = column / strip->width;

	/* The bytes from the two columns before may be enough. */
	if (!changed || (bytes & 1) || ((bytes & 2) && !(changed & 4)))
		relax(&next[STATE(bytes << 1 & 7, own << 1 & 7, paid)], cost);

	bytes = bytes << 1 | 1;
	if ((bytes & 8) && may_start_byte(strip, column, true))
		relax(&next[STATE(bytes & 7, (own << 1 & 7) | own >> 2, paid)], cost + 1);
	if (may_start_byte(strip, column, false))
		relax(&next[STATE(bytes & 7, (own << 1 & 7) | 1, 1)],
		      cost + 1 + strip->protocol->burst + (paid ? 0 : select_cost(strip, chip)));
}

/* Of a chip's bursts that reach its end, all but the last are followed by a device-select. */
static void pass_an_end(const struct strip *strip, int *costs)
{
	for (int state = STATE(0, 1, 0); state < STATES; state++) {
		int reaching = __builtin_popcount(state >> 3 & 7);

		relax(&costs[state & 7],
		      costs[state] + MAX(reaching - 1, 0) * strip->protocol->select);
		costs[state] = NEVER;
	}
}

static int least(const int *costs)
{
	int best = NEVER;

	for (int state = 0; state < STATES; state++)
		best = MIN(best, costs[state]);
	return best;
}

static int fewest_in_1_3(const struct strip *strip)
{
	int costs[STATES], next[STATES];

	for (int state = 0; state < STATES; state++)
		costs[state] = state ? NEVER : 0;

	for (int column = 0; column < strip->columns; column++) {
		int hopeless = MIN(least(costs) + HOPELESS, NEVER);

		for (int state = 0; state < STATES; state++)
			next[state] = NEVER;
		for (int state = 0; state < STATES; state++)
			if (costs[state] < hopeless)
				try_column(strip, column, state, costs[state], next);
		memcpy(costs, next, sizeof(costs));

		if ((column + 1) % strip->width == 0 || column + 1 == strip->pointers)
			pass_an_end(strip, costs);
	}
	return least(costs);
}

static int fewest_in_strip(const struct strip *strip)
{
	return strip->rows == 3 ? fewest_in_1_3(strip) : fewest_without_gaps(strip);
}

/* The ninth row is a second pass over the columns, with a whole byte for each. */
static int fewest_in_1_9(struct strip strip)
{
	unsigned short passes[MAX_COLUMNS];

	for (int i = 0; i < strip.columns; i++) {
		passes[i] = strip.changed[i] & 0xff;
		passes[strip.columns + i] = strip.changed[i] >> 8;
	}
	strip.changed = passes;
	strip.rows = 8;
	strip.columns *= 2;
	strip.width = strip.columns;
	strip.pointers = strip.columns;
	strip.end = strip.columns;
	return fewest_without_gaps(&strip);
}

/*
 * What a larger chip gets past a smaller one's last column also lands at the start of the smaller,
 * if that has the next subaddress, and has to be repaired.
 */
static int fewest_with_repair(struct strip large, struct strip small)
{
	unsigned short changed[MAX_COLUMNS];
	int best = NEVER, last_end = large.end;
	struct chip repaired = *small.chips;

	memcpy(changed, small.changed, small.columns * sizeof(*changed));
	small.changed = changed;
	small.chips = &repaired;
	for (large.end = small.columns; large.end <= last_end; large.end++) {
		if (large.end > small.columns) {
			changed[large.end - small.columns - 1] = (1 << small.rows) - 1;
			repaired.selected = false;
		}
		best = MIN(best, fewest_in_strip(&large) + fewest_in_strip(&small));
	}
	return best;
}

static bool follows(const struct update *update, int chip)
{
	return chip < update->num_chips && update->chips[chip].subaddress % 8 &&
	       update->chips[chip].subaddress == update->chips[chip - 1].subaddress + 1;
}

static bool needs_repairs(const struct update *update, int chip)
{
	return follows(update, chip) &&
	       update->chips[chip].protocol->columns < update->chips[chip - 1].protocol->columns;
}

/* The strip that starts at *@chip and *@column, which move on to the next. */
static struct strip next_strip(const struct update *update, int *chip, int *column)
{
	const struct chip *first = &update->chips[*chip];
	struct strip strip = {
		.protocol = first->protocol,
		.chips = first,
		.changed = update->changed + *column,
		.rows = update->backplanes,
		.width = first->protocol->columns,
	};

	do {
		strip.columns += strip.width;
		(*chip)++;
	} while (strip.protocol->carries && follows(update, *chip));
	*column += strip.columns;

	strip.pointers = strip.columns;
	for (const struct chip *other = update->chips; other < update->chips + update->num_chips;
	     other++)
		if (other->subaddress / 8 == first->subaddress / 8 &&
		    other->protocol->columns < strip.width)
			strip.pointers = MIN(strip.pointers, other->protocol->columns);

	/* The last of four chips carries into the first. */
	strip.open = strip.protocol->drops || strip.columns == STRIP_CHIPS * strip.width;
	strip.end = strip.columns;
	if (strip.open)
		strip.end += 8;
	else if (strip.rows == 3)
		strip.end += 1;
	return strip;
}

int fewest_nxp(const struct update *update)
{
	int chip = 0, column = 0, bytes = 0;

	while (chip < update->num_chips) {
		struct strip strip = next_strip(update, &chip, &column);

		if (strip.rows == 9)
			bytes += fewest_in_1_9(strip);
		else if (needs_repairs(update, chip))
			bytes += fewest_with_repair(strip, next_strip(update, &chip, &column));
		else
			bytes += fewest_in_strip(&strip);
	}
	return bytes;
}

int unsought_nxp(const struct update *update)
{
	int bytes = 0;

	for (int chip = 1; chip < update->num_chips; chip++) {
		const struct protocol *protocol = update->chips[chip].protocol;

		if (follows(update, chip) && protocol->carries && update->backplanes == 3)
			bytes += protocol->select;
	}
	return bytes;
}
