// SPDX-License-Identifier: GPL-2.0
/*
 * The PCA8530 and PCA8538: their commands (table 5 of each), charge pump and thermometer. The
 * formulas, the compensation tables and the order of starting and stopping are the PCA8538's.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "../board/board.h"
#include "families.h"
#include "nxp.h"

#define SET_MUX		BIT(0)
#define SET_BIAS	BIT(1)
#define SET_INVERSION	BIT(2)
#define SET_FREQUENCY	BIT(3)
#define SET_CLOCK_OUT	BIT(4)
#define SET_SYNC_OUT	BIT(5)
#define SET_TEMPERATURE	BIT(6)
#define SET_VLCD_MSB	BIT(7)
#define SET_VLCD_LSB	BIT(8)
#define SET_PUMP	BIT(9)
#define SET_INPUT_BANK	BIT(10)
#define SET_OUTPUT_BANK	BIT(11)
#define SET_CURVE(n)	BIT(12 + (n))	/* six slopes, then four limits */
#define SET_WHOLE_CURVE	GENMASK(21, 12)

#define OTP_US		10000
#define CONVERSION_MS	8

static const s8 cold_limits[] = { -34, -27, -21, -15, -9, -2, 4, 10 };
static const s8 warm_limits[] = { 29, 38, 47, 55, 64, 73, 82, 91 };
static const s8 slopes_mv[] = { 0, -6, -12, -24, -60, 6, 12, 24 };

enum next_byte {
	NEXT_SPI_FIRST,
	NEXT_CONTROL,
	NEXT_COMMAND,
	NEXT_DATA,
	NEXT_TEMPERATURE_COMMAND,
	NEXT_IGNORED,
};

struct pca853x {
	enum next_byte next;
	bool last_control;
	bool answers_later;

	struct nxp_cursor cursor;
	u8 row;			/* of the next bit, in 1:6 */
	bool ninth_row;		/* the PCA8538's pointer Y */
	bool ninth_row_unknown;

	bool started;		/* it has had its first command */
	u32 set;		/* the registers whose value is known */
	bool calibrated;
	bool calibrating;
	bool reset_flag;
	bool read_status;
	bool clock_out;
	bool sync_out;
	bool pump;
	bool measuring;
	bool filter;
	bool compensation;
	u8 multiplier;
	u8 inversion;
	u16 vlcd_code;
	u8 limits[4];
	u8 slopes[6];
	ktime_t pump_ready;
	ktime_t first_result;
};

static bool is_pca8538(const struct sim_chip *chip)
{
	return chip->part->rows == 9;
}

static bool has_banks(const struct sim_chip *chip)
{
	return chip->reg.backplanes <= (is_pca8538(chip) ? 4 : 2);
}

static bool is_selected(const struct sim_chip *chip)
{
	const struct pca853x *state = chip->state;

	return state->cursor.counter == chip->subaddress;
}

static void pca853x_reset(struct sim_chip *chip)
{
	struct pca853x *state = chip->state;
	struct sim_registers *reg = &chip->reg;

	state->reset_flag = true;
	state->multiplier = 2;

	/* Its table 29. A reset also reads the OTP cells. */
	if (is_pca8538(chip)) {
		reg->backplanes = 9;
		reg->bias = 4;
		state->set = U32_MAX;
		state->calibrated = true;
		state->cursor.counter_known = true;
		return;
	}

	/* The PCA8530's are not known, so take values that a driver will not get by with. */
	reg->backplanes = 2;
	reg->bias = 2;
	reg->input_row = 2;
	reg->output_row = 2;
	state->inversion = 3;
}

static int programmed_uv(const struct pca853x *state)
{
	return min(3990000 + 30000 * state->vlcd_code, 12000000);
}

static void check_reach(struct sim_chip *chip)
{
	const struct pca853x *state = chip->state;
	int vdd2 = chip->sim->supply_uv[LCDSEG_SIM_VDD2], uv = programmed_uv(state);

	if (!lcdsim_has_supply(chip->sim, LCDSEG_SIM_VDD2) || chip->astray)
		return;

	if (state->multiplier == 1 && vdd2 < 1000 * chip->part->vlcd_mv.min)
		lcdsim_chip_violation(chip, "V_LCD of %d uV is outside the part's range", vdd2);
	if (state->multiplier > 1 && (uv <= vdd2 || uv > state->multiplier * vdd2))
		lcdsim_chip_violation(chip, "V_LCD of %d uV is out of the pump's reach", uv);
}

/* Registers that have no effect in the chip's present state may be left alone. */
static void check_prepared(struct sim_chip *chip, u32 needed)
{
	const struct pca853x *state = chip->state;

	needed |= SET_MUX | SET_INVERSION | SET_CLOCK_OUT | SET_SYNC_OUT | SET_TEMPERATURE;
	if (chip->reg.backplanes > 1)
		needed |= SET_BIAS;
	if (!chip->sim->config.clock_frequency)
		needed |= SET_FREQUENCY;
	if (state->pump && state->multiplier > 1)
		needed |= SET_VLCD_MSB | SET_VLCD_LSB;
	if (state->compensation)
		needed |= SET_WHOLE_CURVE;

	if (!state->calibrated)
		lcdsim_out_of_order(chip, "pump or display on before OTP-refresh");
	else if ((needed & ~state->set) && !chip->astray)
		lcdsim_chip_violation(chip, "pump or display on before every register is set (%#x)",
				      needed & ~state->set);
}

static bool pump_ready(const struct sim_chip *chip)
{
	const struct lcdseg_sim *sim = chip->sim;
	const struct pca853x *state = chip->state;
	ktime_t ready = state->pump_ready;

	/* One that was to take for ever starts anew when it is given a time. */
	if (ready == KTIME_MAX && sim->pump_ms >= 0)
		ready = ktime_add_ms(sim->pump_ms_since, sim->pump_ms);

	return state->pump && ktime_get() >= ready;
}

static void pump_control(struct sim_chip *chip, u8 byte)
{
	struct pca853x *state = chip->state;
	struct lcdseg_sim *sim = chip->sim;
	bool was_on = state->pump;

	state->pump = byte & BIT(3);
	state->multiplier = byte & BIT(2) ? 1 : 2 + (byte & 3);
	state->set |= SET_PUMP;

	if (was_on && !state->pump && chip->reg.enabled)
		lcdsim_out_of_order(chip, "pump off before the display");
	if (was_on || !state->pump)
		return;

	if (lcdsim_has_supply(sim, LCDSEG_SIM_VLCD))
		lcdsim_chip_violation(chip, "pump on against an external V_LCD");
	if (!sim->supply_on[LCDSEG_SIM_VDD2])
		lcdsim_chip_violation(chip, "pump on without VDD2");
	check_prepared(chip, 0);
	check_reach(chip);
	state->pump_ready = sim->pump_ms < 0 ? KTIME_MAX : ktime_add_ms(ktime_get(), sim->pump_ms);
}

/* Slaves take their clock from the chip at subaddress 0. */
static void check_master(struct sim_chip *slave)
{
	struct lcdseg_sim *sim = slave->sim;
	unsigned int slaves = 0;

	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++) {
		if (chip->address != slave->address)
			continue;
		if (!chip->subaddress)
			return;
		slaves++;
	}
	if (slaves > 1)
		lcdsim_chip_violation(slave, "a cascade without a master");
}

static void check_slaves(struct sim_chip *master)
{
	const struct pca853x *state = master->state;
	struct lcdseg_sim *sim = master->sim;

	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++) {
		if (chip == master || chip->address != master->address)
			continue;
		if (!sim->config.clock_frequency && !state->clock_out)
			lcdsim_out_of_order(master, "DC on the glass: no clock for the slaves");
		if (state->pump && !state->sync_out)
			lcdsim_out_of_order(master, "no SYNC1 for the slaves' pumps");
		return;
	}
}

static void display_control(struct sim_chip *chip, bool enabled)
{
	const struct pca853x *state = chip->state;

	if (enabled && !chip->reg.enabled) {
		check_prepared(chip, SET_PUMP | (has_banks(chip) ? SET_OUTPUT_BANK : 0));
		if (state->pump && !pump_ready(chip))
			lcdsim_out_of_order(chip, "display on before the pump is ready");
		if (chip->subaddress)
			check_master(chip);
		else
			check_slaves(chip);
	}
	lcdsim_chip_enable(chip, enabled);
	lcdsim_glass_update(chip);
}

static void check_started(struct sim_chip *chip)
{
	struct pca853x *state = chip->state;

	if (!state->started)
		lcdsim_out_of_order(chip, "the first command is not Initialize");
	state->started = true;
}

/* The message goes on afterwards. */
static void initialize(struct sim_chip *chip)
{
	struct pca853x *state = chip->state;
	bool last_control = state->last_control;

	lcdsim_chip_reset(chip);
	state->started = true;
	state->next = NEXT_COMMAND;
	state->last_control = last_control;
}

static bool only_pca8538_has(u8 byte)
{
	switch (byte) {
	case 0x00 ... 0x04:	/* 1:9, 1:8 and 1:6 */
	case 0x0c ... 0x0f:	/* rows 4 to 7 as a bank */
	case 0x14 ... 0x17:
	case 0xa1:		/* the ninth row */
	case 0xb4 ... 0xb7:	/* inversion after 4 to 7 lines */
	case 0xd0 ... 0xd1:	/* 1/4 bias */
		return true;
	default:
		return false;
	}
}

/* The PCA8530 needs all three commands in order. On the PCA8538 the first is a pointer Y. */
static void pointer_command(struct sim_chip *chip, u8 byte)
{
	struct pca853x *state = chip->state;
	u8 steps = is_pca8538(chip) ? 2 : 3;

	state->row = 0;
	if (byte < 0x90) {
		lcdsim_nxp_point(chip, &state->cursor, steps - 2, steps, (byte & 7) << 4);
	} else if (byte < 0xa0) {
		lcdsim_nxp_point(chip, &state->cursor, steps - 1, steps, byte & 0xf);
	} else if (is_pca8538(chip)) {
		state->ninth_row = byte & 1;
		state->ninth_row_unknown = false;
	} else {
		lcdsim_nxp_point(chip, &state->cursor, 0, steps, 0);
	}
}

/* Returns whether it knew the opcode. */
static bool decode(struct sim_chip *chip, u8 byte)
{
	static const u8 backplanes[] = { 9, 9, 9, 8, 6, 4, 2, 1 }, biases[] = { 4, 4, 2, 3 };
	struct pca853x *state = chip->state;
	struct sim_registers *reg = &chip->reg;

	if (!is_pca8538(chip) && only_pca8538_has(byte))
		return false;

	switch (byte) {
	case 0x00 ... 0x07:
		reg->backplanes = backplanes[byte];
		state->set |= SET_MUX;
		lcdsim_glass_update(chip);
		break;
	case 0x08 ... 0x0f:
		reg->input_row = byte & 7;
		state->set |= SET_INPUT_BANK;
		break;
	case 0x10 ... 0x17:
		reg->output_row = byte & 7;
		state->set |= SET_OUTPUT_BANK;
		lcdsim_glass_update(chip);
		break;
	case 0x18 ... 0x1b:
		lcdsim_nxp_select(chip, &state->cursor, byte & 3);
		break;
	case 0x1c ... 0x1d:
		state->read_status = byte & 1;
		break;
	case 0x1f:
		state->reset_flag = false;
		break;
	case 0x38 ... 0x39:
		display_control(chip, byte & 1);
		break;
	case 0x3a:
		initialize(chip);
		break;
	case 0x40 ... 0x5f:
		state->vlcd_code = (byte & 0x1f) << 4 | (state->vlcd_code & 0xf);
		state->set |= SET_VLCD_MSB;
		break;
	case 0x60 ... 0x6f:
		state->vlcd_code = (state->vlcd_code & 0x1f0) | (byte & 0xf);
		state->set |= SET_VLCD_LSB;
		if (state->pump)
			check_reach(chip);
		break;
	case 0x80 ... 0x87:
	case 0x90 ... 0xa1:
		pointer_command(chip, byte);
		break;
	case 0xb0 ... 0xb7:
		state->inversion = byte & 7;
		state->set |= SET_INVERSION;
		break;
	case 0xb8 ... 0xb9:
		state->sync_out = byte & 1;
		state->set |= SET_SYNC_OUT;
		break;
	case 0xc0 ... 0xcf:
		pump_control(chip, byte);
		break;
	case 0xd0 ... 0xd3:
		reg->bias = biases[byte & 3];
		state->set |= SET_BIAS;
		break;
	case 0xd4 ... 0xd5:
		state->clock_out = byte & 1;
		state->set |= SET_CLOCK_OUT;
		break;
	case 0xd8:
		state->calibrated = true;
		state->calibrating = true;
		lcdsim_chip_busy(chip, OTP_US, "an access during OTP-refresh");
		break;
	case 0xe0 ... 0xeb:
		reg->frame_hz = 45 + 5 * (byte - 0xe0);
		state->set |= SET_FREQUENCY;
		break;
	case 0xec ... 0xff:
		reg->frame_hz = 110 + 10 * (byte - 0xec);
		state->set |= SET_FREQUENCY;
		break;
	default:
		return false;
	}
	return true;
}

static void obey(struct sim_chip *chip, u8 byte)
{
	if (byte != 0x3a)
		check_started(chip);
	if (!decode(chip, byte))
		lcdsim_chip_violation(chip, "undefined command %02x", byte);
}

static void temperature_command(struct sim_chip *chip, u8 byte)
{
	struct pca853x *state = chip->state;
	unsigned int index = byte >> 3;

	check_started(chip);

	switch (index) {
	case 0:
		if (!state->measuring)
			state->first_result = ktime_add_ms(ktime_get(), CONVERSION_MS);
		state->measuring = byte & BIT(0);
		state->filter = byte & BIT(1);
		state->compensation = byte & BIT(2);
		state->set |= SET_TEMPERATURE;
		break;
	case 1 ... 6:
		state->slopes[index - 1] = byte & 7;
		state->set |= SET_CURVE(index - 1);
		break;
	case 7 ... 10:
		state->limits[index - 7] = byte & 7;
		state->set |= SET_CURVE(index - 1);
		break;
	default:
		lcdsim_chip_violation(chip, "undefined temperature command %02x", byte);
	}
}

static void check_data(struct sim_chip *chip)
{
	u32 needed = SET_MUX | (has_banks(chip) ? SET_INPUT_BANK : 0);
	const struct pca853x *state = chip->state;

	if (!lcdsim_nxp_check_cursor(chip, &state->cursor))
		return;

	if (state->ninth_row_unknown)
		lcdsim_out_of_order(chip, "data without a complete pointer");
	else if (needed & ~state->set)
		lcdsim_out_of_order(chip, "data before the mode and the input bank are set");
	else if (state->ninth_row && chip->reg.backplanes != 9)
		lcdsim_out_of_order(chip, "data for the ninth row outside 1:9");
}

/* PCA8538 section 8.14.2: one stream of bits, and in 1:9 a second pass for the ninth row. */
static void data(struct sim_chip *chip, u8 byte)
{
	unsigned int rows = min_t(unsigned int, chip->reg.backplanes, 8);
	struct pca853x *state = chip->state;
	struct nxp_cursor *cursor = &state->cursor;
	unsigned int bits = state->row + 8;

	check_data(chip);
	if (cursor->pointer >= chip->part->columns)
		return;

	if (is_selected(chip) && state->ninth_row)
		lcdsim_glass_store(chip, cursor->pointer, BIT(8), byte << 8);
	else if (is_selected(chip))
		lcdsim_nxp_store(chip, cursor->pointer, state->row, byte);

	cursor->pointer += bits / rows;
	state->row = bits % rows;
	if (cursor->pointer < chip->part->columns)
		return;

	cursor->selected = false;
	if (chip->reg.backplanes == 9 && !state->ninth_row) {
		cursor->pointer = 0;
		state->ninth_row = true;
	}
}

static enum next_byte after_spi_first(struct sim_chip *chip, u8 byte)
{
	if (byte == 0x20)
		return NEXT_CONTROL;

	if (byte == 0xa0)
		chip->sending = true;
	else
		lcdsim_chip_violation(chip, "an SPI message that starts with %02x", byte);
	return NEXT_IGNORED;
}

static enum next_byte after_control(struct sim_chip *chip, u8 byte)
{
	switch (byte & 0x60) {
	case 0x00:
		return NEXT_COMMAND;
	case 0x20:
		return NEXT_DATA;
	case 0x40:
		return NEXT_TEMPERATURE_COMMAND;
	default:
		lcdsim_chip_violation(chip, "undefined control byte %02x", byte);
		return NEXT_IGNORED;
	}
}

static bool pca853x_start(struct sim_chip *chip, bool read)
{
	struct pca853x *state = chip->state;

	state->next = lcdsim_on_spi(chip->sim) ? NEXT_SPI_FIRST : NEXT_CONTROL;
	state->answers_later = lcdsim_on_spi(chip->sim) && chip->sim->config.late_answer;
	state->calibrating = false;
	return !read || is_selected(chip);
}

static bool pca853x_write(struct sim_chip *chip, u8 byte)
{
	struct pca853x *state = chip->state;
	bool ack = true;

	switch (state->next) {
	case NEXT_IGNORED:
		return false;
	case NEXT_SPI_FIRST:
		state->next = after_spi_first(chip, byte);
		return true;
	case NEXT_CONTROL:
		state->last_control = !(byte & BIT(7));
		state->next = after_control(chip, byte);
		return true;
	case NEXT_COMMAND:
		obey(chip, byte);
		break;
	case NEXT_TEMPERATURE_COMMAND:
		temperature_command(chip, byte);
		break;
	case NEXT_DATA:
		data(chip, byte);
		ack = is_selected(chip);
		break;
	}

	if (!state->last_control)
		state->next = NEXT_CONTROL;
	return ack;
}

static void pca853x_stop(struct sim_chip *chip, enum sim_ending ending)
{
	struct pca853x *state = chip->state;

	lcdsim_nxp_stop(&state->cursor, ending);
	if (ending != SIM_COMPLETE && is_pca8538(chip))
		state->ninth_row_unknown = true;

	/* The driver was told that its OTP-refresh did not arrive. */
	if (ending == SIM_ABORTED && state->calibrating)
		chip->busy_until = 0;
}

static bool has_temperature(const struct sim_chip *chip)
{
	const struct pca853x *state = chip->state;

	return state->measuring && chip->temperature != SIM_NO_TEMPERATURE;
}

/* The sheet does not say that a slave, or a pump in direct mode, ever sets this bit. */
static bool reports_ready(const struct sim_chip *chip)
{
	const struct pca853x *state = chip->state;

	if (chip->sim->config.silent_pump && (chip->subaddress || state->multiplier == 1))
		return false;

	return pump_ready(chip);
}

static u8 pca853x_read(struct sim_chip *chip)
{
	u8 emc = lcdsim_on_spi(chip->sim) ? 0x5 : 0x4 | (chip->address & 3);
	struct pca853x *state = chip->state;

	if (state->answers_later) {
		state->answers_later = false;
		return 0xff;
	}
	if (!is_selected(chip))
		return 0xff;

	if (state->read_status)
		return chip->reg.enabled << 7 | state->pump << 6 | reports_ready(chip) << 5 |
		       state->reset_flag << 4 | (emc ^ chip->reg.bad_emc);

	if (!has_temperature(chip) || ktime_get() < state->first_result)
		return 0xff;

	/* 627.5 thousandths of a degree a step, from -40 degrees */
	return clamp(DIV_ROUND_CLOSEST(2 * (chip->temperature + 40000), 1255), 0, 0xfe);
}

static void pca853x_lose_track(struct sim_chip *chip)
{
	struct pca853x *state = chip->state;

	state->started = true;
	state->cursor.counter_known = true;
}

static void pca853x_clock_stopped(struct sim_chip *chip)
{
	const struct pca853x *state = chip->state;

	lcdsim_chip_check_stopped(chip, state->pump || state->measuring,
				  "the clock stopped before the pump and the measurement");
}

static void pca853x_supply_changed(struct sim_chip *chip, enum lcdseg_sim_supply id)
{
	const struct pca853x *state = chip->state;
	const struct lcdseg_sim *sim = chip->sim;
	int vlcd = lcdsim_chip_vlcd(chip);

	if (id == LCDSEG_SIM_VDD2 && !sim->supply_on[id])
		lcdsim_chip_check_stopped(chip, state->pump, "DC on the glass: a supply stopped");

	/* PCA8538 table 52 */
	if (vlcd && vlcd < sim->supply_uv[LCDSEG_SIM_VDD2] &&
	    lcdsim_has_supply(sim, LCDSEG_SIM_VDD2) && sim->supply_on[LCDSEG_SIM_VDD2])
		lcdsim_chip_violation(chip, "an external V_LCD below VDD2");
}

/* Add up each region's slope over its share of the way from 20 degrees to the temperature. */
static int compensation_uv(const struct sim_chip *chip, const struct lcdseg_sim_state *curve)
{
	const int *limits = curve->limits;
	const int edges[] = { -40, limits[0], limits[1], 20, limits[2], limits[3], 105 };
	int uv = 0;

	if (!curve->compensation || !has_temperature(chip) ||
	    limits[0] >= limits[1] || limits[2] >= limits[3])
		return 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(curve->slopes); i++) {
		int low = 1000 * edges[i], high = 1000 * edges[i + 1];

		uv += curve->slopes[i] * (clamp(chip->temperature, low, high) -
					  (i < 3 ? high : low));
	}
	return uv;
}

static void pca853x_describe(const struct sim_chip *chip, struct lcdseg_sim_state *described)
{
	int vdd2 = chip->sim->supply_uv[LCDSEG_SIM_VDD2];
	const struct sim_registers *reg = &chip->reg;
	const struct pca853x *state = chip->state;
	unsigned int i;

	described->input_bank = lcdsim_first_row(chip, reg->input_row) / reg->backplanes;
	described->output_bank = lcdsim_first_row(chip, reg->output_row) / reg->backplanes;
	described->selected = state->cursor.selected;
	described->inversion_lines = state->inversion;
	described->pump = state->pump;
	described->pump_multiplier = state->multiplier;
	described->clock_out = state->clock_out;
	described->sync_out = state->sync_out;
	described->measuring = state->measuring;
	described->filter = state->filter;
	described->compensation = state->compensation;
	described->reset_flag = state->reset_flag;
	for (i = 0; i < ARRAY_SIZE(state->limits); i++)
		described->limits[i] = (i < 2 ? cold_limits : warm_limits)[state->limits[i]];
	for (i = 0; i < ARRAY_SIZE(state->slopes); i++)
		described->slopes[i] = slopes_mv[state->slopes[i]];

	if (state->pump && state->multiplier == 1) {
		described->vlcd_microvolt = vdd2;
	} else if (state->pump) {
		int uv = programmed_uv(state) + compensation_uv(chip, described);

		uv = clamp(uv, 3990000, 12000000);
		if (lcdsim_has_supply(chip->sim, LCDSEG_SIM_VDD2))
			uv = clamp(uv, vdd2, state->multiplier * vdd2);
		described->vlcd_microvolt = uv;
	}
}

static const struct sim_model pca853x_model = {
	.state_size = sizeof(struct pca853x),
	.has_pump = true,
	.reset = pca853x_reset,
	.start = pca853x_start,
	.write = pca853x_write,
	.read = pca853x_read,
	.stop = pca853x_stop,
	.lose_track = pca853x_lose_track,
	.clock_stopped = pca853x_clock_stopped,
	.supply_changed = pca853x_supply_changed,
	.describe = pca853x_describe,
};

#define PART(part, ram_rows, hz)							\
	.name = part, .model = &pca853x_model, .columns = 102, .rows = (ram_rows),	\
	.subaddresses = 4, .first_address = 0x38, .addresses = 4, .i2c_max_hz = 400000,	\
	.spi_max_hz = 3000000, .frame_hz = (hz), .clocks_per_frame = 144,		\
	.clock_hz = { 6400, 42700 }, .vlcd_mv = { 4000, 12000, 20000 },			\
	.vdd_mv = { 2500, 5500, 6500 }, .supplies_together = true

/* The PCA8530's times are those that are known to work. The PCA8538's sheet gives no pulse. */
const struct sim_part lcdsim_pca853x_parts[] = {
	{ PART("pca8530", 4, 45), .wake_us = 5000, .reset_us = 5000 },
	{ PART("pca8538", 9, 80), .wake_us = 1000 },
	{ PART("pcf8538", 9, 80), .wake_us = 1000 },
	{ }
};
