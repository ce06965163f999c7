// SPDX-License-Identifier: GPL-2.0
/* What NXP's two families share: a data pointer, a subaddress counter, the RAM's filling. */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "nxp.h"

void lcdsim_nxp_select(struct sim_chip *chip, struct nxp_cursor *cursor, u8 subaddress)
{
	cursor->counter = subaddress;
	cursor->selected = subaddress == chip->subaddress;
	cursor->counter_known = true;
}

/* Command number @step, from 0, of the @steps that make a pointer. It carries @bits of it. */
void lcdsim_nxp_point(struct sim_chip *chip, struct nxp_cursor *cursor, u8 step, u8 steps, u8 bits)
{
	cursor->pointer_known = false;
	if (step && step != cursor->pointer_step) {
		cursor->pointer_step = 0;
		return;
	}

	cursor->pointer = step ? cursor->pointer | bits : bits;
	cursor->pointer_step = step + 1;
	if (cursor->pointer_step < steps)
		return;

	cursor->pointer_step = 0;
	cursor->pointer_known = cursor->pointer < chip->part->columns;
	if (!cursor->pointer_known)
		lcdsim_chip_violation(chip, "pointer %u is past the last column", cursor->pointer);
}

/* Returns whether the sender of a data byte can know where it goes. */
bool lcdsim_nxp_check_cursor(struct sim_chip *chip, const struct nxp_cursor *cursor)
{
	if (!cursor->pointer_known)
		lcdsim_out_of_order(chip, "data without a complete pointer");
	else if (!cursor->counter_known)
		lcdsim_out_of_order(chip, "data without a subaddress");

	return cursor->pointer_known && cursor->counter_known;
}

/* Store the bits of @byte that fall on this chip, when its first is at @column and @row. */
void lcdsim_nxp_store(struct sim_chip *chip, int column, unsigned int row, u8 byte)
{
	unsigned int first_row = lcdsim_first_row(chip, chip->reg.input_row);
	unsigned int backplanes = min_t(unsigned int, chip->reg.backplanes, BITS_PER_BYTE);
	int columns = chip->part->columns;

	for (unsigned int bit = 0x80; bit && column < columns; column++, row = 0) {
		u16 rows = 0, value = 0;

		for (; bit && row < backplanes; row++, bit >>= 1) {
			rows |= BIT(first_row + row);
			if (byte & bit)
				value |= BIT(first_row + row);
		}
		if (column >= 0)
			lcdsim_glass_store(chip, column, rows, value);
	}
}

void lcdsim_nxp_stop(struct nxp_cursor *cursor, enum sim_ending ending)
{
	if (ending != SIM_COMPLETE) {
		cursor->pointer_known = false;
		cursor->pointer_step = 0;
	}
	if (ending == SIM_ABORTED)
		cursor->counter_known = false;
}
