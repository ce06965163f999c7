// SPDX-License-Identifier: GPL-2.0
/* What a chip's RAM and registers put on the glass, watched byte by byte. */

#include <linux/bits.h>
#include <linux/log2.h>
#include <linux/math64.h>

#include "board.h"

/* The first RAM row of a bank. The banks that a mode lacks fall back on those that it has. */
unsigned int lcdsim_first_row(const struct sim_chip *chip, u8 selected_row)
{
	if (!is_power_of_2(chip->reg.backplanes))
		return 0;

	return selected_row & ~(chip->reg.backplanes - 1);
}

static u16 shown_rows(const struct sim_chip *chip, u16 rows, u8 selected_row)
{
	if (!chip->reg.enabled || chip->reg.all_off)
		return 0;
	if (chip->reg.all_on)
		rows = U16_MAX;

	return (rows >> lcdsim_first_row(chip, selected_row)) & (BIT(chip->reg.backplanes) - 1);
}

static bool alternates(const struct sim_chip *chip)
{
	return chip->reg.blink && chip->reg.blink_banks && chip->reg.backplanes <= 2;
}

static void watch(struct sim_chip *chip, struct sim_column *column)
{
	u16 lit = shown_rows(chip, column->ram, chip->reg.output_row);
	u16 change = lit ^ column->lit;

	column->flickered |= column->changed & change;
	column->changed |= change;
	column->ever_lit |= lit;
	column->lit = lit;
}

/* Set those @rows of a column's RAM to their bits in @value. */
void lcdsim_glass_store(struct sim_chip *chip, unsigned int column, u16 rows, u16 value)
{
	struct sim_column *target = &chip->columns[column];

	target->ram = (target->ram & ~rows) | (value & rows);
	target->written |= rows;
	watch(chip, target);
}

void lcdsim_glass_update(struct sim_chip *chip)
{
	unsigned int columns = chip->part->columns;
	u8 row = chip->reg.output_row;
	u16 unwritten = 0;

	for (unsigned int i = 0; i < columns; i++) {
		watch(chip, &chip->columns[i]);
		unwritten |= ~chip->columns[i].written;
	}

	if (chip->reg.all_on)
		return;

	if (shown_rows(chip, unwritten, row) ||
	    (alternates(chip) && shown_rows(chip, unwritten, row ^ 2)))
		lcdsim_chip_violation(chip, "RAM that was never written is on the glass");
}

void lcdsim_glass_clear(struct sim_chip *chip)
{
	unsigned int columns = chip->part->columns;

	for (struct sim_column *column = chip->columns; columns--; column++) {
		column->ever_lit = column->lit;
		column->changed = 0;
		column->flickered = 0;
	}
}

static u16 other_half(const struct sim_chip *chip, const struct sim_column *column)
{
	if (alternates(chip))
		return shown_rows(chip, column->ram, chip->reg.output_row ^ 2);

	return chip->reg.blink ? 0 : column->lit;
}

static bool in_other_half(const struct sim_chip *chip, ktime_t now)
{
	if (!chip->reg.blink)
		return false;

	return div_u64(2 * ktime_to_ms(now), chip->part->model->blink_period_ms(chip)) & 1;
}

static u16 view_column(const struct sim_chip *chip, enum lcdseg_sim_view view, unsigned int index)
{
	const struct sim_column *column = &chip->columns[index];

	switch (view) {
	case LCDSEG_SIM_PICTURE_BLINK:
		return other_half(chip, column);
	case LCDSEG_SIM_RAM:
		return column->ram;
	case LCDSEG_SIM_EVER_LIT:
		return column->ever_lit;
	case LCDSEG_SIM_CHANGED:
		return column->changed;
	case LCDSEG_SIM_FLICKERED:
		return column->flickered;
	default:
		return column->lit;
	}
}

unsigned int lcdsim_glass_view(struct lcdseg_sim *sim, enum lcdseg_sim_view view, u8 *bytes)
{
	ktime_t now = view == LCDSEG_SIM_GLASS ? ktime_get() : 0;
	bool wide = sim->config.backplanes > BITS_PER_BYTE;
	u8 *next = bytes;

	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++) {
		unsigned int columns = chip->part->columns;
		enum lcdseg_sim_view shown = view;

		if (view == LCDSEG_SIM_GLASS && in_other_half(chip, now))
			shown = LCDSEG_SIM_PICTURE_BLINK;
		for (unsigned int i = 0; i < columns; i++) {
			u16 rows = view_column(chip, shown, i);

			*next++ = rows;
			if (wide)
				*next++ = rows >> 8;
		}
	}
	return next - bytes;
}
