/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_PLAN_H
#define LCDSEG_PLAN_H

#include <linux/types.h>

/**
 * struct lcdseg_strip - one bank of the RAM that a single burst can run through
 * @held: What the chips hold, one byte for each column.
 * @wanted: What they should hold.
 * @columns: A multiple of @chip_columns.
 * @chip_columns: Columns of one chip; at least 8.
 * @pointer_limit: If not 0, no burst may start at or after this column. It is at least 8.
 * @backplanes: The drive mode, 1 to 4.
 * @first_row: The bank's first RAM row.
 * @burst_cost: Bytes that a burst needs besides its data.
 * @select_cost: Bytes that selecting a chip adds to a burst.
 * @selected: The chip that is selected already, counted from 0; or any number past the last.
 * @open_end: A burst may run past the last column.
 */
struct lcdseg_strip {
	const u8 *held;
	const u8 *wanted;
	unsigned int columns;
	unsigned int chip_columns;
	unsigned int pointer_limit;
	unsigned int backplanes;
	unsigned int first_row;
	unsigned int burst_cost;
	unsigned int select_cost;
	unsigned int selected;
	bool open_end;
};

struct lcdseg_burst {
	u16 column;
	u16 bytes;
};

/* How far a data byte moves the pointer: 8, 4, 3 or 2 columns. */
static inline unsigned int lcdseg_byte_columns(unsigned int backplanes)
{
	return (8 + backplanes - 1) / backplanes;
}

/*
 * Two bursts whose bytes are in step have a byte's columns between them, or they
 * would be one. Each of up to 8 phases may add one, as may the spill in 1:3.
 */
static inline unsigned int lcdseg_max_bursts(unsigned int columns)
{
	return columns / 2 + 8;
}

unsigned int lcdseg_plan(const struct lcdseg_strip *strip, u16 *scratch,
			 struct lcdseg_burst *bursts);

#endif
