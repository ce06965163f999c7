// SPDX-License-Identifier: GPL-2.0
/* The four I2C-only command sets of NXP's PCF85xx, and the parts that have them. */

#include <linux/bits.h>
#include <linux/math.h>

#include "../board/board.h"
#include "families.h"
#include "nxp.h"

/* A part's features: its command set, and how it departs from that. */
#define SET_PCF85162	0
#define SET_PCA85134	1
#define SET_PCE85133	2
#define SET_PCA85132	3
#define COMMAND_SET	GENMASK(1, 0)
#define POWER_SAVING	BIT(2)	/* mode-set has a bit for it, which must stay 0 */
#define NO_RESET	BIT(3)	/* at power-on */
#define NO_BANKS	BIT(4)
#define BIAS_FLOOR	BIT(5)	/* 1/3 bias needs a V_LCD above 3 V */

#define CLOCKS_PER_FRAME	24

enum next_byte { NEXT_CONTROL, NEXT_COMMAND, NEXT_DATA };

struct pcf85xx {
	struct nxp_cursor cursor;
	enum next_byte next;
	bool last_control;
	bool woken;
	bool started;		/* it has had its first command */
};

static bool has(const struct sim_chip *chip, u32 feature)
{
	return chip->part->features & feature;
}

static unsigned int command_set(const struct sim_chip *chip)
{
	return chip->part->features & COMMAND_SET;
}

/* PCF85162 table 19, note 1 */
static void check_bias_floor(struct sim_chip *chip)
{
	const struct sim_registers *reg = &chip->reg;
	int uv = lcdsim_chip_vlcd(chip);

	if (has(chip, BIAS_FLOOR) && reg->enabled && reg->backplanes > 1 && reg->bias == 3 &&
	    uv && uv <= 3000000)
		lcdsim_chip_violation(chip, "V_LCD of %d uV is too low for 1/3 bias", uv);
}

static void mode_set(struct sim_chip *chip, u8 byte)
{
	static const u8 backplanes[] = { 4, 1, 2, 3 };

	chip->reg.backplanes = backplanes[byte & 3];
	chip->reg.bias = byte & BIT(2) ? 2 : 3;
	lcdsim_chip_enable(chip, byte & BIT(3));
	check_bias_floor(chip);
	chip->astray = false;
	lcdsim_glass_update(chip);
}

static void bank_select(struct sim_chip *chip, u8 byte)
{
	u8 shown = chip->reg.output_row;

	chip->reg.input_row = byte & BIT(1) ? 2 : 0;
	chip->reg.output_row = byte & BIT(0) ? 2 : 0;
	if (chip->reg.output_row != shown)
		lcdsim_glass_update(chip);
}

static void blink_select(struct sim_chip *chip, u8 byte)
{
	chip->reg.blink = byte & 3;
	chip->reg.blink_banks = byte & BIT(2);
	lcdsim_glass_update(chip);
}

/* PCF85162 table 5. Bit 7 belongs to the framing. Each decoder returns whether it knew @byte. */
static bool pcf85162(struct sim_chip *chip, struct nxp_cursor *cursor, u8 byte)
{
	switch (byte & 0x7f) {
	case 0x00 ... 0x3f:
		lcdsim_nxp_point(chip, cursor, 0, 1, byte & 0x3f);
		return true;
	case 0x40 ... 0x5f:
		mode_set(chip, byte);
		return !(has(chip, POWER_SAVING) && (byte & BIT(4)));
	case 0x60 ... 0x67:
		lcdsim_nxp_select(chip, cursor, byte & 7);
		return (byte & 7) < chip->part->subaddresses;
	case 0x70 ... 0x77:
		blink_select(chip, byte);
		return true;
	case 0x78 ... 0x7b:
		if (has(chip, NO_BANKS))
			return false;
		bank_select(chip, byte);
		return true;
	default:
		return false;
	}
}

/* The part of their tables that the PCA85134, PCE85133AUG and PCA85132 have in common */
static bool mode_or_bank(struct sim_chip *chip, u8 byte)
{
	switch (byte) {
	case 0xc0 ... 0xcf:
		mode_set(chip, byte);
		return true;
	case 0xf8 ... 0xfb:
		bank_select(chip, byte);
		return true;
	default:
		return false;
	}
}

/* PCA85134 table 11 */
static bool pca85134(struct sim_chip *chip, struct nxp_cursor *cursor, u8 byte)
{
	switch (byte) {
	case 0x00 ... 0x7f:
		lcdsim_nxp_point(chip, cursor, 0, 1, byte);
		return true;
	case 0xe0 ... 0xe7:
		lcdsim_nxp_select(chip, cursor, byte & 7);
		return true;
	case 0xf0 ... 0xf7:
		blink_select(chip, byte);
		return true;
	default:
		return mode_or_bank(chip, byte);
	}
}

/* PCE85133AUG table 4 */
static bool pce85133(struct sim_chip *chip, struct nxp_cursor *cursor, u8 byte)
{
	switch (byte) {
	case 0x00 ... 0x7f:
		lcdsim_nxp_point(chip, cursor, 1, 2, byte);
		return true;
	case 0xe0:
		lcdsim_nxp_select(chip, cursor, 0);
		lcdsim_nxp_point(chip, cursor, 0, 2, 0);
		return true;
	default:
		return mode_or_bank(chip, byte);
	}
}

/* PCA85132 tables 5 to 12 */
static bool pca85132(struct sim_chip *chip, struct nxp_cursor *cursor, u8 byte)
{
	static const u8 frame_hz[] = { 60, 65, 70, 75, 80, 85, 90, 75 };

	switch (byte) {
	case 0x00 ... 0x09:
		lcdsim_nxp_point(chip, cursor, 0, 2, byte << 4);
		return true;
	case 0x40 ... 0x4f:
		lcdsim_nxp_point(chip, cursor, 1, 2, byte & 0xf);
		return true;
	case 0xe0 ... 0xe3:
		lcdsim_nxp_select(chip, cursor, byte & 3);
		return true;
	case 0xe8 ... 0xef:
		chip->reg.frame_hz = frame_hz[byte & 7];
		return true;
	case 0xf0 ... 0xf7:
		blink_select(chip, byte);
		return true;
	default:
		return mode_or_bank(chip, byte);
	}
}

/* PCE85133AUG section 6.4 */
static void check_first_command(struct sim_chip *chip, u8 byte)
{
	struct pcf85xx *state = chip->state;
	bool disables = (byte & 0xf8) == 0xc0;

	if (command_set(chip) == SET_PCF85162)
		disables = (byte & 0x68) == 0x40;

	if (!state->woken)
		lcdsim_out_of_order(chip, "no bus wake-up before the first command");
	if (!disables)
		lcdsim_out_of_order(chip, "the first command does not disable the display");
	state->started = true;
}

static void obey(struct sim_chip *chip, u8 byte)
{
	static bool (*const decoders[])(struct sim_chip *, struct nxp_cursor *, u8) = {
		[SET_PCF85162] = pcf85162,
		[SET_PCA85134] = pca85134,
		[SET_PCE85133] = pce85133,
		[SET_PCA85132] = pca85132,
	};
	struct pcf85xx *state = chip->state;

	if (has(chip, NO_RESET) && !state->started)
		check_first_command(chip, byte);
	if (!decoders[command_set(chip)](chip, &state->cursor, byte))
		lcdsim_chip_violation(chip, "undefined command %02x", byte);
}

/* Returns the acknowledge. Only the PCA85132's sheet promises the carry to the next chip. */
static bool data(struct sim_chip *chip, struct nxp_cursor *cursor, u8 byte)
{
	bool drops = chip->sim->config.drop_at_end && command_set(chip) != SET_PCA85132;
	int columns = chip->part->columns, first = cursor->pointer;
	int end = first + DIV_ROUND_UP(8, chip->reg.backplanes);
	bool selected = cursor->counter == chip->subaddress;

	lcdsim_nxp_check_cursor(chip, cursor);
	if (selected)
		lcdsim_nxp_store(chip, first, 0, byte);
	if (end < columns) {
		cursor->pointer = end;
		return selected;
	}

	cursor->selected = false;
	if (drops || command_set(chip) == SET_PCE85133) {
		cursor->pointer = columns;
		return selected && (end == columns || drops);
	}

	/* A BL55028 has no subaddress pins, but its counter is taken to be a PCF8566's. */
	cursor->pointer = end - columns;
	cursor->counter = (cursor->counter + 1) % (chip->part->subaddresses == 4 ? 4 : 8);
	if (end == columns)
		return selected;
	if (cursor->counter != chip->subaddress)
		return false;

	lcdsim_nxp_store(chip, first - columns, 0, byte);
	return true;
}

static bool pcf85xx_start(struct sim_chip *chip, bool read)
{
	struct pcf85xx *state = chip->state;

	state->next = command_set(chip) == SET_PCF85162 ? NEXT_COMMAND : NEXT_CONTROL;
	return !read;
}

static bool pcf85xx_write(struct sim_chip *chip, u8 byte)
{
	struct pcf85xx *state = chip->state;
	bool ack = true;

	switch (state->next) {
	case NEXT_CONTROL:
		state->last_control = !(byte & BIT(7));
		state->next = byte & BIT(6) ? NEXT_DATA : NEXT_COMMAND;
		return true;
	case NEXT_COMMAND:
		obey(chip, byte);
		break;
	case NEXT_DATA:
		ack = data(chip, &state->cursor, byte);
		break;
	}

	if (command_set(chip) == SET_PCF85162) {
		if (!(byte & BIT(7)))
			state->next = NEXT_DATA;
	} else if (!state->last_control) {
		state->next = NEXT_CONTROL;
	}
	return ack;
}

static void pcf85xx_stop(struct sim_chip *chip, enum sim_ending ending)
{
	struct pcf85xx *state = chip->state;

	lcdsim_nxp_stop(&state->cursor, ending);
}

static void pcf85xx_general_call(struct sim_chip *chip)
{
	struct pcf85xx *state = chip->state;

	state->woken = true;
}

static void pcf85xx_reset(struct sim_chip *chip)
{
	struct pcf85xx *state = chip->state;
	struct sim_registers *reg = &chip->reg;

	if (!has(chip, NO_RESET)) {
		reg->backplanes = 4;
		reg->bias = 3;
		state->cursor.counter_known = true;
		return;
	}

	/* Nothing is promised, so take values that a driver will not get by with. */
	reg->backplanes = 2;
	reg->bias = 2;
	reg->input_row = 2;
	reg->output_row = 2;
	if (command_set(chip) != SET_PCE85133) {
		reg->blink = 1;
		state->cursor.counter = 3;
	}
}

static void pcf85xx_lose_track(struct sim_chip *chip)
{
	struct pcf85xx *state = chip->state;

	state->woken = true;
	state->started = true;
	state->cursor.counter_known = true;
}

static void pcf85xx_supply_changed(struct sim_chip *chip, enum lcdseg_sim_supply id)
{
	check_bias_floor(chip);
}

/* A blink takes 768, 1536 or 3072 clocks. */
static unsigned int pcf85xx_blink_period_ms(const struct sim_chip *chip)
{
	u32 hz = chip->sim->config.clock_frequency;

	if (!hz || !chip->part->clocks_per_frame)
		hz = CLOCKS_PER_FRAME * chip->reg.frame_hz;

	return DIV_ROUND_UP((384 << chip->reg.blink) * 1000, hz);
}

/* In a mixed cascade, a smaller chip's counter moves on first. */
static bool counters_agree(const struct sim_chip *chip)
{
	const struct pcf85xx *state = chip->state;
	const struct lcdseg_sim *sim = chip->sim;

	for (const struct sim_chip *other = sim->chips; other < sim->chips_end; other++) {
		const struct pcf85xx *other_state = other->state;

		if (other->address == chip->address && other->part->model == chip->part->model &&
		    other_state->cursor.counter != state->cursor.counter)
			return false;
	}
	return true;
}

static void pcf85xx_describe(const struct sim_chip *chip, struct lcdseg_sim_state *described)
{
	const struct pcf85xx *state = chip->state;

	described->input_bank = lcdsim_first_row(chip, chip->reg.input_row) / 2;
	described->output_bank = lcdsim_first_row(chip, chip->reg.output_row) / 2;
	described->selected = state->cursor.selected && counters_agree(chip);
}

static const struct sim_model pcf85xx_model = {
	.state_size = sizeof(struct pcf85xx),
	.reset = pcf85xx_reset,
	.start = pcf85xx_start,
	.write = pcf85xx_write,
	.stop = pcf85xx_stop,
	.general_call = pcf85xx_general_call,
	.lose_track = pcf85xx_lose_track,
	.supply_changed = pcf85xx_supply_changed,
	.blink_period_ms = pcf85xx_blink_period_ms,
	.describe = pcf85xx_describe,
};

#define PART(part, kind, outputs, chips, address, hz)					\
	.name = part, .model = &pcf85xx_model, .features = (kind), .columns = (outputs),\
	.rows = 4, .subaddresses = (chips), .first_address = (address),			\
	.frame_hz = (hz), .wake_us = 1000

/* The arguments are those of the range of V_LCD, in mV. Without a source, that is 2.5 to 6.5 V. */
#define NXP(...)									\
	.addresses = 2, .i2c_max_hz = 400000, .clocks_per_frame = CLOCKS_PER_FRAME,	\
	.supplies_together = true, .vlcd_mv = { __VA_ARGS__ }
#define OLD_NXP		.addresses = 2, .vlcd_mv = { 2500, 6500 }, .vlcd_below_vdd = true
#define BELLING(count, ...) \
	.addresses = (count), .i2c_max_hz = 100000, .vlcd_below_vdd = true, \
	.vlcd_mv = { __VA_ARGS__ }
#define NXP_VDD		.vdd_mv = { 1800, 5500, 6500 }

/* Name, features, columns, subaddresses, first address, frame rate */
const struct sim_part lcdsim_pcf85xx_parts[] = {
	/* From their own sheets */
	{ PART("pcf85162", SET_PCF85162 | BIAS_FLOOR, 32, 8, 0x38, 77), NXP(2500, 6500, 7500),
	  NXP_VDD, .clock_hz = { 960, 2640 } },
	{ PART("pca85134", SET_PCA85134, 60, 8, 0x38, 82), NXP(2500, 8000, 9000),
	  NXP_VDD, .clock_hz = { 800, 3600 } },
	{ PART("pce85133aug", SET_PCE85133 | NO_RESET, 80, 1, 0x38, 150), NXP(2500, 5500, 6500),
	  NXP_VDD, .clock_hz = { 800, 7000 } },
	{ PART("pca85132", SET_PCA85132, 160, 4, 0x38, 75), NXP(1800, 8000, 9000),
	  NXP_VDD, .clock_hz = { 700, 5000 } },
	/* Belling's sheets give no frame rate: these have the one measured on a PCF8576C. */
	{ PART("bl55066", SET_PCF85162 | POWER_SAVING, 24, 8, 0x3e, 68), BELLING(2, 2500, 6000),
	  .vdd_mv = { 2500, 6000, 7000 }, .clock_hz = { 125000, 315000 } },
	{ PART("bl55077", SET_PCF85162 | POWER_SAVING, 40, 8, 0x38, 68), BELLING(2, 2000, 5500),
	  .vdd_mv = { 2500, 5500, 6000 }, .clock_hz = { 125000, 300000 } },
	{ PART("bl55028", SET_PCF85162 | POWER_SAVING | NO_BANKS, 19, 1, 0x3e, 68),
	  BELLING(1, 2000, 5500), .vdd_mv = { 2500, 5500, 6000 } },

	/* From parts of their sheets, others' notes, and their siblings */
	{ PART("pcf8562", SET_PCF85162, 32, 8, 0x38, 77), NXP(2500, 6500) },
	{ PART("pca85162", SET_PCF85162, 32, 8, 0x38, 77), NXP(2500, 8000) },
	{ PART("pcf85176", SET_PCF85162, 40, 8, 0x38, 77), NXP(2500, 6500) },
	{ PART("pca85176", SET_PCF85162, 40, 8, 0x38, 77), NXP(2500, 6500) },
	{ PART("pcf8576d", SET_PCF85162, 40, 8, 0x38, 77), NXP(2500, 6500) },
	{ PART("pca85276", SET_PCF85162 | NO_RESET, 40, 4, 0x38, 200), NXP(2500, 8000) },
	{ PART("pcf8576", SET_PCF85162 | POWER_SAVING, 40, 8, 0x38, 77), OLD_NXP },
	{ PART("pcf8576c", SET_PCF85162 | POWER_SAVING, 40, 8, 0x38, 77), OLD_NXP },
	{ PART("pcf8566", SET_PCF85162 | POWER_SAVING, 24, 8, 0x3e, 77), OLD_NXP },
	{ PART("pcf85134", SET_PCA85134, 60, 8, 0x38, 82), NXP(2500, 6500) },
	{ PART("pcf8534a", SET_PCA85134, 60, 8, 0x38, 82), NXP(2500, 6500) },
	{ PART("pcf8533", SET_PCA85134, 80, 8, 0x38, 82), NXP(2500, 6500) },
	{ PART("pcf85133", SET_PCA85134, 80, 8, 0x38, 82), NXP(2500, 6500) },
	{ PART("pca85133", SET_PCA85134, 80, 8, 0x38, 82), NXP(2500, 8000) },
	{ PART("pca85233", SET_PCA85134, 80, 8, 0x38, 150), NXP(2500, 8000) },
	{ PART("pcf85132", SET_PCA85132, 160, 4, 0x38, 75), NXP(1800, 8000) },
	{ }
};
