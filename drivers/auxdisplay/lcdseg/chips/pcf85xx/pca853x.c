// SPDX-License-Identifier: GPL-2.0
/*
 * The PCA8538, and the PCA8530, whose commands are a part of that one's. The
 * control bytes, the order of start and stop and the waits are known only from
 * the PCA8538's data sheet.
 */

#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "../../property.h"
#include "../inversion.h"
#include "cascade.h"
#include "hwmon.h"
#include "link.h"
#include "pca853x.h"
#include "pump.h"
#include "ram.h"

#define CONTROL_DATA		0x20
#define CONTROL_TEMPERATURE	0x40

#define SET_MUX_MODE		0x00
#define INPUT_BANK_SELECT	0x08
#define OUTPUT_BANK_SELECT	0x10
#define DEVICE_ADDRESS		0x18
#define READ_SELECT_TEMPERATURE	0x1c
#define READ_SELECT_STATUS	0x1d
#define CLEAR_RESET_FLAG	0x1f
#define DISPLAY_CTRL		0x38
#define INITIALIZE		0x3a
#define SET_VLCD_MSB		0x40
#define SET_VLCD_LSB		0x60
#define POINTER_X_MSB		0x80
#define POINTER_X_LSB		0x90
#define POINTER_Y		0xa0
#define INVERSION_MODE		0xb0
#define SYNC1_PIN		0xb8
#define CHARGE_PUMP_CTRL	0xc0
#define CHARGE_PUMP_ENABLE	BIT(3)
#define CHARGE_PUMP_DIRECT	4
#define SET_BIAS_MODE		0xd0
#define CLOCK_OUT_CTRL		0xd4
#define OTP_REFRESH		0xd8
#define FRAME_FREQUENCY		0xe0

/* After CONTROL_TEMPERATURE */
#define TEMPERATURE_CTRL	0x00
#define TEMPERATURE_COMPENSATE	BIT(2)
#define TEMPERATURE_FILTER	BIT(1)
#define TEMPERATURE_MEASURE	BIT(0)
#define TC_SLOPE(n)		(0x08 + 8 * (n))
#define TC_SET(n)		(0x38 + 8 * (n))

#define STATUS_PUMP_READY	BIT(5)
#define STATUS_RESET		BIT(4)
#define STATUS_EMC		GENMASK(3, 0)
#define EMC_I2C(address)	(0x4 | ((address) & 0x3))
#define EMC_SPI			0x5

#define NO_TEMPERATURE		0xff

#define COLUMNS			102

#define RESET_PULSE_US		5000
#define OTP_REFRESH_US		10000

/* The pump takes up to 65 ms with 100 nF, and longer with more. */
#define PUMP_POLL_US		10000
#define PUMP_TIMEOUT_MS		1000
#define PUMP_BLIND_WAIT_MS	250

/**
 * struct pca853x - what these parts have besides the others
 * @pump: The charge pump and its compensation.
 * @master: The chip that gives the others their clock.
 * @has_clock: They all have an external one.
 * @can_read: The board lets them answer.
 * @reads_late: On SPI the answer is the third byte. Sources disagree, so it is found out.
 * @pump_awaited: The pump has had its time since the last reset, and is only looked at.
 * @configured: The chips have had their settings since the last reset.
 */
struct pca853x {
	struct pca853x_pump pump;
	const struct pcf85xx_member *master;
	bool has_clock;
	bool can_read;
	bool reads_late;
	bool pump_awaited;
	bool configured;
};

static int send_one(struct pcf85xx *pcf, u8 control, u8 command)
{
	struct pcf85xx_commands commands = { .bytes = { command }, .count = 1 };

	return pcf85xx_send_commands(pcf->groups, control, &commands);
}

/* On a PCA8530 the first of these is always 0, and has to come first. */
static void pca853x_set_pointer(struct pcf85xx_commands *commands, unsigned int column)
{
	pcf85xx_add(commands, POINTER_Y | column / COLUMNS);
	pcf85xx_add(commands, POINTER_X_MSB | (column % COLUMNS) >> 4);
	pcf85xx_add(commands, POINTER_X_LSB | (column % COLUMNS & 0xf));
}

static u8 pca853x_select_input_bank(const struct lcdseg_settings *settings, unsigned int row)
{
	return INPUT_BANK_SELECT | row;
}

static u8 charge_pump_ctrl(const struct pca853x_pump *pump, bool enable)
{
	if (!pump->multiplier)
		return CHARGE_PUMP_CTRL;

	return CHARGE_PUMP_CTRL | FIELD_PREP(CHARGE_PUMP_ENABLE, enable) |
	       (pump->multiplier == 1 ? CHARGE_PUMP_DIRECT : pump->multiplier - 2);
}

static int mixed_uv(unsigned int msb_from, unsigned int lsb_from)
{
	return PCA853X_VLCD_BASE_UV + ((msb_from & ~0xf) | (lsb_from & 0xf)) * PCA853X_VLCD_STEP_UV;
}

/*
 * Between its two commands V_LCD is half old and half new. If that would leave
 * the range, go by the other mixture, unless that one is too high.
 */
static void add_vlcd(const struct pca853x_pump *pump, struct pcf85xx_commands *commands,
		     int old_uv, int new_uv)
{
	unsigned int old = pca853x_vlcd_code(pump, old_uv), new = pca853x_vlcd_code(pump, new_uv);
	int between = mixed_uv(new, old);

	if ((old ^ new) >> 4 && (between < pump->min_uv || between > pump->max_uv) &&
	    mixed_uv(old, new) <= pump->max_uv)
		pcf85xx_add(commands, SET_VLCD_LSB | (new & 0xf));

	pcf85xx_add(commands, SET_VLCD_MSB | new >> 4);
	pcf85xx_add(commands, SET_VLCD_LSB | (new & 0xf));
}

static int write_temperature_settings(struct pcf85xx *pcf)
{
	const struct pca853x_compensation *compensation = &pcf->pca853x->pump.compensation;
	bool measure = compensation->enabled || pcf->pca853x->can_read;
	struct pcf85xx_commands commands = { };

	for (unsigned int i = 0; i < PCA853X_NUM_LIMITS; i++)
		pcf85xx_add(&commands, TC_SET(i) | compensation->limits[i]);
	for (unsigned int i = 0; i < PCA853X_NUM_SLOPES; i++)
		pcf85xx_add(&commands, TC_SLOPE(i) | compensation->slopes[i]);

	pcf85xx_add(&commands, TEMPERATURE_CTRL |
		    FIELD_PREP(TEMPERATURE_COMPENSATE, compensation->enabled) |
		    FIELD_PREP(TEMPERATURE_FILTER, compensation->filter) |
		    FIELD_PREP(TEMPERATURE_MEASURE, measure));

	return pcf85xx_send_commands(pcf->groups, CONTROL_TEMPERATURE, &commands);
}

/* Sends @commands and the registers that never change, but for the pump's, which it leaves. */
static int write_fixed_settings(struct pcf85xx *pcf, struct pcf85xx_commands *commands)
{
	struct pca853x *own = pcf->pca853x;
	bool cascade = pcf->chip.num_chips > 1;
	int ret;

	/* A cascade's master gives the others its clock and its sync. They ignore these two. */
	pcf85xx_forget_addressing(pcf);
	pcf85xx_select(own->master, commands);
	pcf85xx_add(commands, SYNC1_PIN | cascade);
	pcf85xx_add(commands, CLOCK_OUT_CTRL | (cascade && !own->has_clock));

	pcf85xx_add(commands, READ_SELECT_STATUS);
	pcf85xx_add(commands, INPUT_BANK_SELECT);
	pcf->groups[0].input_bank = 0;

	ret = pcf85xx_send_commands(pcf->groups, PCF85XX_CONTROL_COMMANDS, commands);
	if (ret)
		return ret;

	commands->count = 0;
	pcf85xx_add(commands, charge_pump_ctrl(&own->pump, true));

	return write_temperature_settings(pcf);
}

static int pca853x_configure(struct lcdseg_chip *chip, const struct lcdseg_settings *old,
			     const struct lcdseg_settings *new)
{
	static const u8 mux_modes[] = { [1] = 7, [2] = 6, [4] = 5, [6] = 4, [8] = 3, [9] = 0 };
	static const u8 bias_modes[] = { [2] = 2, [3] = 3, [4] = 0 };
	bool switched = !old || old->enabled != new->enabled;
	struct pcf85xx *pcf = to_pcf85xx(chip);
	struct pcf85xx_commands commands = { };
	int ret;

	if (switched && !new->enabled)
		pcf85xx_add(&commands, DISPLAY_CTRL);
	if (!old || old->backplanes != new->backplanes)
		pcf85xx_add(&commands, SET_MUX_MODE | mux_modes[new->backplanes]);
	if (!old || old->bias != new->bias)
		pcf85xx_add(&commands, SET_BIAS_MODE | bias_modes[new->bias]);
	if (!old || old->own != new->own)
		pcf85xx_add(&commands, INVERSION_MODE | new->own);
	if (!old || old->frame_rate != new->frame_rate)
		pcf85xx_add(&commands, FRAME_FREQUENCY | new->frame_rate);
	if (!old || old->vlcd_uv != new->vlcd_uv)
		add_vlcd(&pcf->pca853x->pump, &commands, (old ?: new)->vlcd_uv, new->vlcd_uv);
	if (!old || old->bank != new->bank)
		pcf85xx_add(&commands, OUTPUT_BANK_SELECT |
			    new->bank * lcdseg_bank_rows(chip, new->backplanes));

	/* The PCA8530's state after a reset is not documented, so no register is left out. */
	if (!old) {
		ret = write_fixed_settings(pcf, &commands);
		if (ret)
			return ret;
	}

	if (switched && new->enabled)
		pcf85xx_add(&commands, DISPLAY_CTRL | 1);

	ret = pcf85xx_send_commands(pcf->groups, PCF85XX_CONTROL_COMMANDS, &commands);
	if (ret)
		return ret;

	if (!old)
		pcf->pca853x->configured = true;

	return 0;
}

/* After a start that failed, the chips that answer are dark, and have no mode for data. */
static int pca853x_write(struct lcdseg_chip *chip, const struct lcdseg_settings *settings,
			 const struct lcdseg_frame *frame)
{
	if (!to_pcf85xx(chip)->pca853x->configured)
		return -EIO;

	return pcf85xx_write(chip, settings, frame);
}

static int read_member(struct pcf85xx *pcf, const struct pcf85xx_member *member, u8 read_select)
{
	struct pcf85xx_group *group = member->group;
	unsigned int tries = 0;
	int ret;

	do {
		struct pcf85xx_commands commands = { };

		/* A reset that is yet to be seen may have changed the selection. */
		group->selected = PCF85XX_UNKNOWN;
		pcf85xx_select(member, &commands);
		pcf85xx_add(&commands, read_select);

		ret = pcf85xx_send_once(group, &commands, NULL, false);
		if (!ret)
			ret = pcf85xx_read_once(group, pcf->pca853x->reads_late);
	} while (lcdseg_bus_try_again(&group->bus, ret, &tries));

	return ret;
}

static int pca853x_was_reset(struct lcdseg_chip *chip)
{
	struct pcf85xx *pcf = to_pcf85xx(chip);
	u8 healthy = pcf->groups[0].bus.spi ? EMC_SPI : EMC_I2C(pcf->groups[0].address);

	for (unsigned int i = 0; pcf->pca853x->can_read && i < chip->num_chips; i++) {
		int status = read_member(pcf, &pcf->members[i], READ_SELECT_STATUS);

		if (status < 0)
			return status;
		if ((status & (STATUS_RESET | STATUS_EMC)) != healthy)
			return 1;
	}

	return 0;
}

/* SPI has no acknowledge, so this is how an absent chip shows. */
static int check_presence(struct pcf85xx *pcf)
{
	const struct pcf85xx_member *silent;
	struct pca853x *own = pcf->pca853x;
	int ret;

	ret = pca853x_was_reset(&pcf->chip);
	if (ret <= 0)
		return ret;

	silent = pcf->addressed;
	if (!pcf->groups[0].bus.spi) {
		pcf->complaint = "does not answer with a valid status; check its wiring and power";
		return -ENXIO;
	}

	own->reads_late = !own->reads_late;
	ret = pca853x_was_reset(&pcf->chip);
	if (ret)
		own->reads_late = !own->reads_late;
	if (ret <= 0)
		return ret;

	pcf->addressed = max(silent, pcf->addressed);
	pcf->complaint =
		"gives no valid status; check its wiring. Without SDO, set spi-rx-bus-width = <0>";
	return -ENXIO;
}

static int pca853x_reset(struct lcdseg_chip *chip, const struct lcdseg_settings *dark)
{
	static const struct pcf85xx_commands start = { { INITIALIZE, OTP_REFRESH }, 2 };
	struct pcf85xx *pcf = to_pcf85xx(chip);
	unsigned int tries = 0;
	int ret;

	pcf->addressed = pcf->members;
	pcf->pca853x->pump_awaited = false;
	pcf->pca853x->configured = false;

	/* Even a transfer that failed may have started the refresh. */
	do {
		ret = pcf85xx_send_once(pcf->groups, &start, NULL, false);
		fsleep(OTP_REFRESH_US);
	} while (lcdseg_bus_try_again(&pcf->groups[0].bus, ret, &tries));
	if (ret)
		return ret;

	ret = send_one(pcf, PCF85XX_CONTROL_COMMANDS, CLEAR_RESET_FLAG);
	if (ret)
		return ret;

	return check_presence(pcf);
}

/* A slave, or a pump in direct mode, may never say that it is ready; it gets a fixed time. */
static int wait_for_pump(struct pcf85xx *pcf, const struct pcf85xx_member *member,
			 unsigned long since)
{
	struct pca853x *own = pcf->pca853x;
	bool will_say = own->pump.multiplier > 1 &&
			(!member->subaddress || pcf->chip.num_chips == 1);
	unsigned long deadline = since +
				 msecs_to_jiffies(will_say ? PUMP_TIMEOUT_MS : PUMP_BLIND_WAIT_MS);

	for (;;) {
		bool last_chance = own->pump_awaited || time_after(jiffies, deadline);
		int status = read_member(pcf, member, READ_SELECT_STATUS);

		if (status < 0)
			return status;
		if (status & STATUS_PUMP_READY)
			return 1;
		if (last_chance)
			break;

		fsleep(PUMP_POLL_US);
	}

	pcf->complaint = "timed out waiting for its charge pump; check VDD2 and V_LCD";
	return !will_say;
}

static int pca853x_is_ready(struct lcdseg_chip *chip)
{
	struct pcf85xx *pcf = to_pcf85xx(chip);
	struct pca853x *own = pcf->pca853x;
	unsigned long since = jiffies;
	int ret = 1;

	if (!own->pump.multiplier)
		return 1;

	if (!own->can_read) {
		msleep(PUMP_BLIND_WAIT_MS);
		return 1;
	}

	for (unsigned int i = 0; ret > 0 && i < chip->num_chips; i++)
		ret = wait_for_pump(pcf, &pcf->members[i], since);
	own->pump_awaited = true;

	return ret;
}

static int pca853x_stop(struct lcdseg_chip *chip)
{
	struct pcf85xx *pcf = to_pcf85xx(chip);
	int ret;

	ret = send_one(pcf, PCF85XX_CONTROL_COMMANDS, charge_pump_ctrl(&pcf->pca853x->pump, false));
	if (ret)
		return ret;

	return send_one(pcf, CONTROL_TEMPERATURE, TEMPERATURE_CTRL);
}

static int pca853x_read_temperature(struct lcdseg_chip *chip, void *data)
{
	struct pca853x_temperature *temperature = data;
	struct pcf85xx *pcf = to_pcf85xx(chip);
	const struct pcf85xx_member *member = pcf->members;
	int code;

	while (member->position != temperature->position)
		member++;

	code = read_member(pcf, member, READ_SELECT_TEMPERATURE);
	if (code < 0)
		return code;
	if (code == NO_TEMPERATURE)
		return -ENODATA;

	/* 0.6275 degrees for each step, from -40 */
	temperature->millidegrees = DIV_ROUND_CLOSEST(code * 6275, 10) - 40000;
	return 0;
}

static int pca853x_add_devices(struct lcdseg_chip *chip)
{
	struct pcf85xx *pcf = to_pcf85xx(chip);

	if (!IS_REACHABLE(CONFIG_HWMON) || !pcf->pca853x->can_read)
		return 0;

	return pca853x_hwmon_register(pcf->dev, chip, pca853x_read_temperature);
}

static int pca853x_prepare(struct lcdseg_chip *chip, struct lcdseg_board *board)
{
	struct pcf85xx *pcf = to_pcf85xx(chip);
	struct lcdseg_node node = lcdseg_node_of(pcf->dev);
	struct pca853x *own = pcf->pca853x;
	int ret;

	ret = pca853x_read_pump(node, board, &own->pump);
	if (ret)
		return ret;

	own->has_clock = board->has_clock;
	own->master = pcf->members;
	for (unsigned int i = 0; i < chip->num_chips; i++)
		if (!pcf->members[i].subaddress)
			own->master = &pcf->members[i];

	if (chip->num_chips > 1 && own->master->subaddress)
		lcdseg_doubt_property(node, "nxp,subaddresses",
				      "has no 0, so the cascade has no master to keep it in step");

	return 0;
}

static unsigned int max_inversion_lines(const struct pcf85xx *pcf)
{
	u8 lines = U8_MAX;

	for (unsigned int i = 0; i < pcf->chip.num_chips; i++)
		lines = min(lines, pcf->members[i].part->max_inversion_lines);

	return lines;
}

static const struct pcf85xx_command_set pca853x_commands = {
	.data_control = CONTROL_DATA,
	.select_device = DEVICE_ADDRESS,
	.pointer_len = 3,
	.set_pointer = pca853x_set_pointer,
	.select_input_bank = pca853x_select_input_bank,
};

static const struct lcdseg_ops pca853x_ops = {
	.configure = pca853x_configure,
	.write = pca853x_write,
	.prepare = pca853x_prepare,
	.reset = pca853x_reset,
	.is_ready = pca853x_is_ready,
	.was_reset = pca853x_was_reset,
	.stop = pca853x_stop,
	.frame_rate = pcf85xx_frame_rate,
	.explain = pcf85xx_explain,
	.add_devices = pca853x_add_devices,
};

int pca853x_init(struct pcf85xx *pcf)
{
	const struct lcdseg_bus *bus = &pcf->groups[0].bus;
	struct lcdseg_chip *chip = &pcf->chip;

	pcf->pca853x = devm_kzalloc(pcf->dev, sizeof(*pcf->pca853x), GFP_KERNEL);
	if (!pcf->pca853x)
		return -ENOMEM;

	pcf->pca853x->can_read = bus->can_read && !bus->ignore_nak;
	pcf->groups[0].commands = &pca853x_commands;
	chip->ops = &pca853x_ops;
	chip->pump_supply = "vdd2";
	chip->reset_pulse_us = RESET_PULSE_US;
	/* After a reset it needs the whole start, and it cannot be asked whether it had one. */
	chip->refresh_restarts = !pcf->pca853x->can_read;

	return lcdseg_offer_inversion(pcf->dev, &pcf->chip, "nxp,inversion-lines", 0,
				      max_inversion_lines(pcf));
}
