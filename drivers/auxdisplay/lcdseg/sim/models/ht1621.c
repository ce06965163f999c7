// SPDX-License-Identifier: GPL-2.0
/*
 * Holtek's HT1621 and HT1622, and their copies.
 *
 * The sheets do not say what becomes of an unfinished nibble, of the address after the last, or of
 * data while the oscillator is off. Here bits are stored as they come, and the address wraps. With
 * drop-at-end all three are lost.
 */

#include <linux/bits.h>
#include <linux/math.h>

#include "../board/board.h"
#include "families.h"

#define ID_BITS		3
#define ID_COMMAND	0x4
#define ID_WRITE	0x5
#define COMMAND_BITS	9
#define ADDRESS_BITS	6
#define NIBBLE_BITS	4

enum field { FIELD_ID, FIELD_COMMAND, FIELD_ADDRESS, FIELD_NIBBLE, FIELD_IGNORED };
enum source { SOURCE_UNKNOWN, SOURCE_CRYSTAL, SOURCE_RC, SOURCE_EXTERNAL };

/* What a power-on reset that fails may leave running */
enum extra { EXTRA_TIMER, EXTRA_WATCHDOG, EXTRA_IRQ, EXTRA_BUZZER, EXTRA_TEST, EXTRAS };

struct ht1621 {
	enum field field;
	unsigned int bits;
	unsigned int num_bits;
	unsigned int address;

	enum source source;
	bool oscillator;
	bool lcd;
	bool running[EXTRAS];
};

static const char *const extra_names[EXTRAS] = {
	"the timer", "the watchdog", "the IRQ pin", "the buzzer", "test mode",
};

static bool is_ht1622(const struct sim_chip *chip)
{
	return chip->part->rows == 8;
}

static enum source wired_source(const struct sim_chip *chip)
{
	u32 hz = chip->sim->config.clock_frequency;

	if (!hz)
		return SOURCE_RC;
	if (hz < 100000 && !is_ht1622(chip))
		return SOURCE_CRYSTAL;

	return SOURCE_EXTERNAL;
}

static void check_lit(struct sim_chip *chip)
{
	struct ht1621 *state = chip->state;

	if (chip->astray)
		return;

	if (state->source != wired_source(chip))
		lcdsim_chip_violation(chip, "enabled without choosing the clock that it has");
	for (unsigned int i = 0; i < EXTRAS; i++)
		if (state->running[i])
			lcdsim_chip_violation(chip, "enabled while %s may be on", extra_names[i]);
}

static void switch_display(struct sim_chip *chip, bool oscillator, bool lcd)
{
	struct ht1621 *state = chip->state;

	state->oscillator = oscillator;
	state->lcd = lcd;
	if (oscillator && lcd && !chip->reg.enabled)
		check_lit(chip);
	lcdsim_chip_enable(chip, oscillator && lcd);
	lcdsim_glass_update(chip);
}

static void switch_extra(struct sim_chip *chip, enum extra extra, bool on)
{
	struct ht1621 *state = chip->state;

	state->running[extra] = on;
	if (on)
		lcdsim_chip_violation(chip, "%s is switched on", extra_names[extra]);
}

/* The codes that only the HT1621 has, or that mean something else on it */
static bool ht1621_command(struct sim_chip *chip, u8 code)
{
	struct ht1621 *state = chip->state;

	switch (code) {
	case 0x09:
		switch_extra(chip, EXTRA_BUZZER, true);
		return true;
	case 0x14 ... 0x17:
		state->source = SOURCE_CRYSTAL;
		return true;
	case 0x20 ... 0x2b:
		chip->reg.backplanes = 2 + (code >> 2 & 3);
		chip->reg.bias = code & 1 ? 3 : 2;
		lcdsim_glass_update(chip);
		return true;
	case 0x0c:
	case 0x0e:
	case 0x40 ... 0x7f:
		return true;
	default:
		return false;
	}
}

/* The "Command Summary" of both sheets. Returns whether the chip knows @code. */
static bool command(struct sim_chip *chip, u8 code)
{
	struct ht1621 *state = chip->state;

	if (!is_ht1622(chip) && ht1621_command(chip, code))
		return true;

	switch (code) {
	case 0x00:
		/* Only the chip's own oscillator can be stopped. */
		if (state->source == SOURCE_RC || state->source == SOURCE_UNKNOWN)
			switch_display(chip, false, false);
		return true;
	case 0x01:
		switch_display(chip, true, state->lcd);
		return true;
	case 0x02 ... 0x03:
		switch_display(chip, state->oscillator, code & 1);
		return true;
	case 0x04 ... 0x07:
		switch_extra(chip, code & 1 ? EXTRA_WATCHDOG : EXTRA_TIMER, code & 2);
		return true;
	case 0x08:
		switch_extra(chip, EXTRA_BUZZER, false);
		return true;
	case 0x18 ... 0x1f:
		state->source = code & 4 ? SOURCE_EXTERNAL : SOURCE_RC;
		return true;
	case 0x40 ... 0x6f:
		switch_extra(chip, EXTRA_BUZZER, true);
		return true;
	case 0x80 ... 0x9f:
		switch_extra(chip, EXTRA_IRQ, code & 8);
		return true;
	case 0xe0:
	case 0xe3:
		switch_extra(chip, EXTRA_TEST, code == 0xe0);
		return true;
	case 0x0d:
	case 0x0f:
	case 0xa0 ... 0xbf:
		return true;
	default:
		return false;
	}
}

/* COM0 comes first. */
static void store_bits(struct sim_chip *chip, unsigned int address)
{
	unsigned int per_column = chip->part->rows / NIBBLE_BITS;
	unsigned int row = address % per_column * NIBBLE_BITS;
	struct ht1621 *state = chip->state;
	u16 value = 0;

	for (unsigned int i = 0; i < state->num_bits; i++)
		if (state->bits & BIT(state->num_bits - 1 - i))
			value |= BIT(i);

	lcdsim_glass_store(chip, address / per_column, GENMASK(state->num_bits - 1, 0) << row,
			   value << row);
}

static void data_bit(struct sim_chip *chip)
{
	unsigned int addresses = chip->part->columns * chip->part->rows / NIBBLE_BITS;
	struct ht1621 *state = chip->state;
	bool whole = state->num_bits == NIBBLE_BITS;
	bool promised = whole && state->address < addresses && state->oscillator;

	if (whole && state->address >= addresses)
		lcdsim_chip_violation(chip, "a whole nibble past the RAM, at %u", state->address);
	if (promised || !chip->sim->config.drop_at_end)
		store_bits(chip, state->address % addresses);
	if (whole)
		state->address++;
}

static void next_field(struct ht1621 *state, enum field field)
{
	state->field = field;
	state->bits = 0;
	state->num_bits = 0;
}

static enum field after_id(struct sim_chip *chip, unsigned int id)
{
	if (id == ID_COMMAND)
		return FIELD_COMMAND;
	if (id == ID_WRITE)
		return FIELD_ADDRESS;

	lcdsim_chip_violation(chip, "a frame that is neither commands nor a write");
	return FIELD_IGNORED;
}

static void ht1621_bit(struct sim_chip *chip, bool bit)
{
	struct ht1621 *state = chip->state;

	state->bits = state->bits << 1 | bit;
	state->num_bits++;

	if (state->field == FIELD_ID && state->num_bits == ID_BITS) {
		next_field(state, after_id(chip, state->bits));
	} else if (state->field == FIELD_COMMAND && state->num_bits == COMMAND_BITS) {
		if (!command(chip, state->bits >> 1))
			lcdsim_chip_violation(chip, "undefined command %02x", state->bits >> 1);
		next_field(state, FIELD_COMMAND);
	} else if (state->field == FIELD_ADDRESS && state->num_bits == ADDRESS_BITS) {
		state->address = state->bits;
		next_field(state, FIELD_NIBBLE);
	} else if (state->field == FIELD_NIBBLE) {
		data_bit(chip);
		if (state->num_bits == NIBBLE_BITS)
			next_field(state, FIELD_NIBBLE);
	}
}

static bool ht1621_start(struct sim_chip *chip, bool read)
{
	next_field(chip->state, FIELD_ID);
	return true;
}

/* Both sheets warn that the reset may fail, so take values that a driver will not get by with. */
static void ht1621_reset(struct sim_chip *chip)
{
	struct ht1621 *state = chip->state;

	chip->reg.backplanes = is_ht1622(chip) ? 8 : 2;
	chip->reg.bias = is_ht1622(chip) ? 4 : 2;
	for (unsigned int i = 0; i < EXTRAS; i++)
		state->running[i] = true;
}

static void ht1621_describe(const struct sim_chip *chip, struct lcdseg_sim_state *described)
{
	const struct ht1621 *state = chip->state;
	u32 hz = chip->sim->config.clock_frequency;
	u32 divider = state->source == SOURCE_CRYSTAL ? 128 : 1024;

	described->oscillator = state->oscillator;
	if (is_ht1622(chip))
		return;

	if (state->source == SOURCE_RC || !hz)
		described->frame_frequency = DIV_ROUND_CLOSEST(256, chip->reg.backplanes);
	else
		described->frame_frequency = DIV_ROUND_CLOSEST(hz, divider * chip->reg.backplanes);
}

/* Both sheets, under their application circuits */
static void ht1621_supply_changed(struct sim_chip *chip, enum lcdseg_sim_supply id)
{
	const struct lcdseg_sim *sim = chip->sim;

	if (lcdsim_has_supply(sim, LCDSEG_SIM_VDD) &&
	    lcdsim_chip_vlcd(chip) > sim->supply_uv[LCDSEG_SIM_VDD])
		lcdsim_chip_violation(chip, "VLCD is above VDD");
}

static const struct sim_model ht1621_model = {
	.state_size = sizeof(struct ht1621),
	.reset = ht1621_reset,
	.start = ht1621_start,
	.bit = ht1621_bit,
	.supply_changed = ht1621_supply_changed,
	.describe = ht1621_describe,
};

/* The clock rates are those for 3 V. */
#define HT1621(part, hz, between_ns)							\
	.name = part, .model = &ht1621_model, .columns = 32, .rows = 4,			\
	.spi_max_hz = (hz), .spi_mode_3 = true,						\
	.select_ns = { 100, 100, between_ns }, .vdd_mv = { 2400, 5200, 5500 }

#define HT1622(part, outputs)								\
	.name = part, .model = &ht1621_model, .columns = (outputs), .rows = 8,		\
	.spi_min_hz = 4000, .spi_max_hz = 150000, .spi_mode_3 = true,			\
	.select_ns = { 500, 700, 500 }, .frame_hz = 64, .clocks_per_frame = 512,	\
	.wake_us = 1000, .off_us = 20000, .vdd_mv = { 2700, 5200, 5500 }

const struct sim_part lcdsim_ht1621_parts[] = {
	/* From their own sheets */
	{ HT1621("ht1621", 150000, 250) },
	{ HT1621("tm1621", 300000, 4000) },
	{ HT1622("ht1622", 32) },

	/* From others' drivers */
	{ HT1622("tm1622", 32) },
	{ HT1622("vk0192", 24) },
	{ }
};
