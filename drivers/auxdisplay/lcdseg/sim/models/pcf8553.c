// SPDX-License-Identifier: GPL-2.0
/*
 * NXP's PCF8553 and its relatives, which have registers.
 *
 * The PORE pin is taken to be low, and the first access after power to be lost (sections 7.3 and
 * 15). Only the PCF8553's sheet says that the pointer stops after the last register. On the
 * PCA8561, data past it is a violation: it wraps, or with drop-at-end it is lost.
 */

#include <linux/bits.h>
#include <linux/math.h>

#include "../board/board.h"
#include "families.h"

/* A part's features */
#define EIGHT_RATES	BIT(0)
#define END_UNKNOWN	BIT(1)

/* Table 4 */
enum { SOFTWARE_RESET, DEVICE_CTRL, DISPLAY_CTRL_1, DISPLAY_CTRL_2, DISPLAY_DATA };

struct pcf8553 {
	bool hears;
	bool was_reset;
	bool has_pointer;	/* in this message */
	u8 pointer;
	u8 control[DISPLAY_DATA];
};

static unsigned int row_registers(const struct sim_chip *chip)
{
	return DIV_ROUND_UP(chip->part->columns, 8);
}

static unsigned int registers(const struct sim_chip *chip)
{
	return DISPLAY_DATA + 4 * row_registers(chip);
}

static void clear_ram(struct sim_chip *chip)
{
	struct pcf8553 *state = chip->state;

	for (unsigned int i = 0; i < chip->part->columns; i++)
		lcdsim_glass_store(chip, i, 0xf, 0);
	state->hears = true;
	state->was_reset = true;
}

static void software_reset(struct sim_chip *chip, u8 byte)
{
	struct pcf8553 *state = chip->state;

	if (byte == 0x2c) {
		lcdsim_chip_reset(chip);
		clear_ram(chip);
		state->has_pointer = true;
	} else if (byte) {
		lcdsim_chip_violation(chip, "undefined command %02x", byte);
	}
}

/* Tables 5 to 7 */
static void write_control(struct sim_chip *chip, unsigned int reg, u8 byte)
{
	u8 used[] = { [DEVICE_CTRL] = 0x0f, [DISPLAY_CTRL_1] = 0x1f, [DISPLAY_CTRL_2] = 0x07 };
	struct pcf8553 *state = chip->state;
	const u8 *control = state->control;
	unsigned int blink;
	bool on, external;

	if (chip->part->features & EIGHT_RATES)
		used[DEVICE_CTRL] |= BIT(4);
	if (byte & ~used[reg])
		lcdsim_chip_violation(chip, "an unused bit is set in register %02x", reg);
	state->control[reg] = byte & used[reg];

	on = control[DISPLAY_CTRL_1] & BIT(0);
	external = control[DEVICE_CTRL] & BIT(1);
	if (external && (control[DEVICE_CTRL] & BIT(0)))
		lcdsim_chip_violation(chip, "the CLK pin is both an input and an output");
	if (on && external != !!chip->sim->config.clock_frequency)
		lcdsim_out_of_order(chip, "enabled without choosing the clock that it has");

	blink = control[DISPLAY_CTRL_2] >> 1;
	chip->reg.blink = blink ? 4 - blink : 0;
	chip->reg.frame_hz = 32 * (1 + (control[DEVICE_CTRL] >> 2));
	chip->reg.backplanes = 4 - (control[DISPLAY_CTRL_1] >> 2 & 3);
	chip->reg.bias = control[DISPLAY_CTRL_1] & BIT(1) ? 2 : 3;
	lcdsim_chip_enable(chip, on);
	lcdsim_glass_update(chip);
}

/* Table 9 */
static void write_data(struct sim_chip *chip, unsigned int index, u8 byte)
{
	unsigned int row = index / row_registers(chip), column = index % row_registers(chip) * 8;

	for (unsigned int bit = 0; bit < 8; bit++, column++) {
		if (column < chip->part->columns)
			lcdsim_glass_store(chip, column, BIT(row), (byte >> bit & 1) << row);
		else if (byte & BIT(bit))
			lcdsim_chip_violation(chip, "an unused bit is set for column %u", column);
	}
}

static u8 read_data(const struct sim_chip *chip, unsigned int index)
{
	unsigned int row = index / row_registers(chip), column = index % row_registers(chip) * 8;
	u8 byte = 0;

	for (unsigned int bit = 0; bit < 8 && column < chip->part->columns; bit++, column++)
		byte |= (chip->columns[column].ram >> row & 1) << bit;

	return byte;
}

static void set_pointer(struct sim_chip *chip, u8 byte)
{
	struct pcf8553 *state = chip->state;

	if (lcdsim_on_spi(chip->sim)) {
		chip->sending = byte & BIT(7);
		byte &= ~BIT(7);
	}
	if (byte >= registers(chip))
		lcdsim_chip_violation(chip, "there is no register %02x", byte);
	state->pointer = byte;
	state->has_pointer = true;
}

static bool pcf8553_write(struct sim_chip *chip, u8 byte)
{
	struct pcf8553 *state = chip->state;
	unsigned int reg;

	if (!state->has_pointer) {
		set_pointer(chip, byte);
		return true;
	}

	if (state->pointer >= registers(chip)) {
		if (!(chip->part->features & END_UNKNOWN))
			return true;
		lcdsim_chip_violation(chip, "data past the last register");
		if (chip->sim->config.drop_at_end)
			return true;
		state->pointer = 0;
	}

	reg = state->pointer++;
	if (reg == SOFTWARE_RESET) {
		software_reset(chip, byte);
		return true;
	}

	if (!state->was_reset)
		lcdsim_out_of_order(chip, "a register is written before a reset");
	if (reg < DISPLAY_DATA)
		write_control(chip, reg, byte);
	else
		write_data(chip, reg - DISPLAY_DATA, byte);
	return true;
}

static u8 pcf8553_read(struct sim_chip *chip)
{
	struct pcf8553 *state = chip->state;
	unsigned int reg = state->pointer;

	if (reg >= registers(chip))
		return 0xff;

	state->pointer++;
	return reg < DISPLAY_DATA ? state->control[reg] : read_data(chip, reg - DISPLAY_DATA);
}

static bool pcf8553_start(struct sim_chip *chip, bool read)
{
	struct pcf8553 *state = chip->state;
	bool hears = state->hears;

	state->hears = true;
	state->has_pointer = false;
	return hears;
}

static void pcf8553_reset(struct sim_chip *chip)
{
	struct pcf8553 *state = chip->state;

	state->control[DEVICE_CTRL] = 0x04;
	chip->reg.backplanes = 4;
	chip->reg.bias = 3;
	if (chip->sim->in_reset)
		clear_ram(chip);
}

static void pcf8553_lose_track(struct sim_chip *chip)
{
	struct pcf8553 *state = chip->state;

	state->hears = true;
}

static unsigned int pcf8553_blink_period_ms(const struct sim_chip *chip)
{
	return 250 << chip->reg.blink;
}

static void pcf8553_describe(const struct sim_chip *chip, struct lcdseg_sim_state *described)
{
	const struct pcf8553 *state = chip->state;
	const u8 *control = state->control;

	/* Figure 25 */
	if (control[DEVICE_CTRL] & BIT(1))
		described->frame_frequency = DIV_ROUND_CLOSEST(chip->sim->config.clock_frequency,
							       2 * chip->reg.backplanes);
	described->clock_out = control[DEVICE_CTRL] & BIT(0);
	described->drive = !!(control[DISPLAY_CTRL_1] & BIT(4));
	described->inversion_lines = !(control[DISPLAY_CTRL_2] & BIT(0));
}

static const struct sim_model pcf8553_model = {
	.state_size = sizeof(struct pcf8553),
	.reset = pcf8553_reset,
	.start = pcf8553_start,
	.write = pcf8553_write,
	.read = pcf8553_read,
	.lose_track = pcf8553_lose_track,
	.blink_period_ms = pcf8553_blink_period_ms,
	.describe = pcf8553_describe,
};

/* Table 20 allows 5 MHz, but SCL must be low for 150 ns, and the controller's halves are equal. */
#define PART(part, kind, outputs, count)						\
	.name = part, .model = &pcf8553_model, .features = (kind), .columns = (outputs),\
	.rows = 4, .first_address = 0x38, .addresses = (count), .i2c_max_hz = 400000,	\
	.spi_max_hz = 3333333, .one_data_wire = true, .frame_hz = 64,			\
	.clock_hz = { 0, 4096 }, .reset_us = 10,					\
	.vdd_mv = { 1800, 5500, 6500 }, .vlcd_mv = { 1800, 5500, 6500 }

const struct sim_part lcdsim_pcf8553_parts[] = {
	/* From its own sheet */
	{ PART("pcf8553", 0, 40, 4) },

	/* From parts of their sheets, and others' drivers and notes */
	{ PART("pca8553", EIGHT_RATES, 40, 4) },
	{ PART("pcf8551", 0, 36, 1) },
	{ PART("pca8561", END_UNKNOWN, 18, 1) },
	{ }
};
