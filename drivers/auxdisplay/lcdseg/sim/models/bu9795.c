// SPDX-License-Identifier: GPL-2.0
/*
 * Rohm's BU9795A and its relatives on I2C.
 *
 * Only the BU9795A's sheet says that the pointer wraps after the last column. On the others,
 * data past it is a violation: it wraps, or with drop-at-end it is lost.
 */

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/time64.h>

#include "../board/board.h"
#include "families.h"

/* A part's features */
#define WRAPS		BIT(0)
#define HAS_BIT_5	BIT(1)
#define POINTS_TO_19	BIT(2)	/* AiP31620E section 5.7.2, and the GNV1792S's */

struct bu9795 {
	bool in_data;
	bool was_reset;		/* by the command; until then the registers are random */
	bool bit_5;
	bool external_clock;
	bool frame_inversion;
	u8 rate;
	u8 current_code;
	unsigned int pointer;
};

/* By the rate bits of DISCTL */
static const u8 frame_hz[] = { 80, 71, 64, 53 };
static const u16 dividers[] = { 512, 576, 648, 768 };

static bool has(const struct sim_chip *chip, u32 feature)
{
	return chip->part->features & feature;
}

static unsigned int frame_rate(const struct sim_chip *chip)
{
	const struct bu9795 *state = chip->state;
	u32 hz = chip->sim->config.clock_frequency;

	if (state->external_clock && hz >= dividers[state->rate])
		return DIV_ROUND_CLOSEST(hz, dividers[state->rate]);

	return frame_hz[state->rate];
}

static void address_set(struct sim_chip *chip, u8 byte)
{
	struct bu9795 *state = chip->state;
	unsigned int last = has(chip, POINTS_TO_19) ? 19 : chip->part->columns - 1;

	state->pointer = (state->bit_5 && has(chip, HAS_BIT_5) ? 32 : 0) + (byte & 0x1f);
	if (state->pointer > last) {
		lcdsim_chip_violation(chip, "pointer %u is past %u", state->pointer, last);
		state->pointer = 0;
	}
}

static void mode_set(struct sim_chip *chip, u8 byte)
{
	struct bu9795 *state = chip->state;
	bool on = byte & BIT(3);

	if (on && state->external_clock != !!chip->sim->config.clock_frequency)
		lcdsim_out_of_order(chip, "enabled without choosing the clock that it has");
	if (!on && chip->reg.enabled)
		chip->running_until = ktime_add_us(ktime_get(), USEC_PER_SEC / frame_rate(chip));

	chip->reg.bias = byte & BIT(2) ? 2 : 3;
	lcdsim_chip_enable(chip, on);
}

static void ic_set(struct sim_chip *chip, u8 byte)
{
	struct bu9795 *state = chip->state;

	if (byte & BIT(1)) {
		lcdsim_chip_reset(chip);
		state->was_reset = true;
		return;
	}

	state->bit_5 = byte & BIT(2);
	state->external_clock = byte & BIT(0);
}

/* BU9795A, "Detailed Command Description". Bit 7 belongs to the framing. */
static void take_command(struct sim_chip *chip, u8 byte)
{
	struct bu9795 *state = chip->state;

	switch (byte & 0x7f) {
	case 0x00 ... 0x1f:
		address_set(chip, byte);
		break;
	case 0x20 ... 0x3f:
		state->rate = byte >> 3 & 3;
		state->frame_inversion = byte & BIT(2);
		state->current_code = byte & 3;
		break;
	case 0x40 ... 0x5f:
		mode_set(chip, byte);
		break;
	case 0x68 ... 0x6f:
		ic_set(chip, byte);
		break;
	case 0x70 ... 0x77:
		/* Its codes run from slow to fast. */
		chip->reg.blink = byte & 3 ? 4 - (byte & 3) : 0;
		break;
	case 0x7c ... 0x7f:
		chip->reg.all_on = byte & BIT(1);
		chip->reg.all_off = byte & BIT(0);
		break;
	default:
		lcdsim_chip_violation(chip, "undefined command %02x", byte);
		return;
	}

	if (!state->was_reset)
		lcdsim_out_of_order(chip, "a command before the software reset");
	state->was_reset = true;
	lcdsim_glass_update(chip);
}

/* Its top bit is COM0. */
static void store_nibble(struct sim_chip *chip, u8 nibble)
{
	struct bu9795 *state = chip->state;
	u8 rows = 0;

	for (unsigned int row = 0; row < 4; row++)
		if (nibble & BIT(3 - row))
			rows |= BIT(row);

	if (state->pointer == chip->part->columns) {
		if (!has(chip, WRAPS)) {
			lcdsim_chip_violation(chip, "data past the last column");
			if (chip->sim->config.drop_at_end)
				return;
		}
		state->pointer = 0;
	}
	lcdsim_glass_store(chip, state->pointer++, 0xf, rows);
}

static bool bu9795_write(struct sim_chip *chip, u8 byte)
{
	struct bu9795 *state = chip->state;

	if (state->in_data) {
		store_nibble(chip, byte >> 4);
		store_nibble(chip, byte & 0xf);
	} else {
		take_command(chip, byte);
		state->in_data = !(byte & BIT(7));
	}
	return true;
}

static bool bu9795_start(struct sim_chip *chip, bool read)
{
	struct bu9795 *state = chip->state;

	state->in_data = false;
	return !read;
}

static void bu9795_reset(struct sim_chip *chip)
{
	struct bu9795 *state = chip->state;

	chip->reg.backplanes = 4;
	chip->reg.bias = 3;
	state->current_code = 2;
}

static unsigned int bu9795_blink_period_ms(const struct sim_chip *chip)
{
	return 250 << chip->reg.blink;
}

static void bu9795_describe(const struct sim_chip *chip, struct lcdseg_sim_state *described)
{
	static const u8 percent[] = { 50, 67, 100, 180 };
	const struct bu9795 *state = chip->state;

	described->frame_frequency = frame_rate(chip);
	described->inversion_lines = !state->frame_inversion;
	described->drive = percent[state->current_code];
}

static const struct sim_model bu9795_model = {
	.state_size = sizeof(struct bu9795),
	.reset = bu9795_reset,
	.start = bu9795_start,
	.write = bu9795_write,
	.blink_period_ms = bu9795_blink_period_ms,
	.describe = bu9795_describe,
};

#define PART(part, kind, outputs)							\
	.name = part, .model = &bu9795_model, .features = (kind), .columns = (outputs),	\
	.rows = 4, .wake_us = 100, .vdd_mv = { 2500, 5500, 7000 }

#define ON_I2C	.first_address = 0x3e, .addresses = 1, .i2c_max_hz = 400000, .off_us = 100000

const struct sim_part lcdsim_bu9795_parts[] = {
	/* From their own sheets */
	{ PART("bu9795a", WRAPS | HAS_BIT_5, 35), .spi_max_hz = 2500000, .off_us = 150000 },
	{ PART("aip31620e", POINTS_TO_19 | HAS_BIT_5, 36), ON_I2C },
	{ PART("gnv1792s", POINTS_TO_19 | HAS_BIT_5, 36), ON_I2C },

	/* From others' drivers and notes. The BU9792 is held to the limit of its copies. */
	{ PART("bu9792", POINTS_TO_19 | HAS_BIT_5, 36), ON_I2C },
	{ PART("bu9796a", 0, 20), ON_I2C },
	{ }
};
