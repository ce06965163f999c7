// SPDX-License-Identifier: GPL-2.0
/* The simulator alone: it fills its RAM as the sheets do, and each of its rules can be broken. */

#include <linux/clk.h>
#include <linux/gpio/consumer.h>
#include <linux/hex.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/regulator/consumer.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "rig.h"

/* Initialize, OTP-refresh, and every register of a PCA8530 but the pump's */
#define PCA8530_START	"38 00 3a d8; wait; 38 00 05 d3 b0 e7 d4 b8 47 65 18; 38 40 01; "
#define PCA8530_FILL	"38 80 a0 80 80 80 90 20 00*; "
/* Five commands to a message: e3 18 04 05 80. Then 08 and 01. */
#define HT162X_START	"00 9c 61 80 20 15 00; 00 81 00; 00 80 20; "
#define HT1621_FILL	"00 a0 00*; 00 af 80; "
#define ON_SPI		.bus = LCDSEG_SIM_SPI
#define SUPPLIES_ON	"+vdd; +vlcd; +clock; wait; "
#define PCF85176_AND_PCF85162 \
	{ .part = "pcf85176", .chips = 2, .subaddresses = { 0, 1 }, \
	  .parts = { "pcf85176", "pcf85162" } }

/* A step is an address or chip select and bytes, where * fills 1:4 RAM; or a word of act(). */
static const struct script {
	const char *name;
	struct rig_board board;
	const char *steps;
	int error;		/* of the last message */
	const char *violation;
	const char *ram;	/* some columns of it, and the first of those */
	unsigned int column;
	const char *lit;	/* the same columns of the picture */
	bool in_haste;		/* a busy machine may be too slow to break the rule at once */
} scripts[] = {
	{ "static filling", { .part = "pcf85162" }, "38 c1 00 d9", .ram = "0f0f0e0f0f0e0e0f0f" },
	{ "1:2 filling, bank 1", { .part = "pca85134" }, "38 80 c2 80 fa 80 00 40 75",
	  .ram = "0b0f0b0b0f" },
	{ "1:3 filling", { .part = "pcf85162" }, "38 c3 00 e6 00", .ram = "0f0c0d08080c0f" },
	{ "1:3 rewriting", { .part = "pcf85162" }, "38 c3 00 e6; 38 02 40", .ram = "0f0c0a080c0f" },
	{ "1:4 filling", { .part = "pca85132" }, "38 80 01 80 43 40 7a", .ram = "0f0e050f",
	  .column = 18 },
	{ "carry", { .part = "pcf85162", .chips = 2, .subaddresses = { 7, 0 } }, "38 e7 1f 7a 00",
	  .ram = "0e0500000f", .column = 31 },
	{ "carry into nothing", { .part = "pcf85162" }, "38 1f 7a", -EREMOTEIO, .ram = "0e",
	  .column = 31 },
	{ "the last column moves the counter", { .part = "pcf85162" }, "38 1e 00; 38 00 00",
	  -EREMOTEIO, .ram = "0f" },
	{ "drop", { .part = "pcf85162", .chips = 2, .subaddresses = { 0, 1 }, .drop_at_end = true },
	  "38 1f 7a 00", .ram = "0e0f0f", .column = 31 },
	{ "absent address", { .part = "pcf85162" }, "39 40", -ENXIO },
	{ "absent subaddress", { .part = "pcf85162" }, "38 e1 00 00", -EREMOTEIO, .ram = "0f" },
	{ "pca8530 in order", { .part = "pca8530" },
	  PCA8530_START PCA8530_FILL "38 00 c9 39" },
	/* PCA8538 tables 42 to 45. Unwritten rows stay lit. */
	{ "1:4 filling, second bank", { .part = "pca8538" }, "38 00 3a 05 0c 80 90; 38 20 7a",
	  .ram = "ef5fff" },
	{ "1:6 filling", { .part = "pca8538" }, "38 00 3a 04 80 90; 38 20 82 08 01 00",
	  .ram = "c1c1c1e0c0fcff" },
	{ "1:9 wraps to the ninth row", { .part = "pca8538", .backplanes = 9 },
	  "38 00 3a 86 95; 38 20 00 fe 01 00", .ram = "ff00ff01ff00ff01" },
	/* Others' working code: holts/lcr, Thiird/BL550xx, and NXP's and Edom's car radio */
	{ "a 1 of 5 x 7 dots", { .part = "pca8538" },
	  "38 00 3a; 38 80 80 80 90 80 a0 20 00 42 fe 02 00 00", .ram = "00427f400000ff" },
	{ "bl55066 in static mode", { .part = "bl55066" }, "3e 00 00*; 3e c9 e0 f8; 3e 00 ff",
	  .ram = "010101010101010100" },
	{ "pcf8534a's start", { .part = "pcf8534a" }, "38 80 00 40 00*; 38 80 c8 80 00 00 e0" },
	{ "a smaller chip's counter runs ahead", PCF85176_AND_PCF85162, "38 1e 00 7a",
	  .ram = "0e050f0f0f0f0f0f0e050f", .column = 32 },

	{ "a pointer that one chip lacks", PCF85176_AND_PCF85162, "38 20", 0, "past the last" },
	{ "no banks", { .part = "bl55028" }, "3e 78", 0, "undefined command" },
	{ "no fifth subaddress", { .part = "pca85276" }, "00; 38 c0 64", 0, "undefined command" },
	{ "pca85276 without a wake-up", { .part = "pca85276" }, "38 40", 0, "wake-up" },
	{ "pca8530 has no 1/4 bias", { .part = "pca8530" }, "38 00 3a d0", 0, "undefined command" },
	{ "ninth row in 1:8", { .part = "pca8538" }, "38 00 3a 03 a1 80 90; 38 20 00", 0, "ninth" },
	{ "destructive V_LCD", { .part = "pcf85162", .pins = true }, "+vlcd; 9V", 0, "destroyed" },
	{ "VDD too high", { .part = "pcf85162", .pins = true, .supplies_mv = { { 6000 } } }, "+vdd",
	  0, "outside" },
	{ "V_LCD too low for the bias", { .part = "pcf85162", .pins = true },
	  SUPPLIES_ON "38 00 00*; 38 48; 3V; 38 40", 0, "1/3 bias" },
	{ "VDD without V_LCD", { .part = "pcf85162", .pins = true }, SUPPLIES_ON "-vlcd; suspend",
	  0, "only one of" },
	{ "clock too fast", { .part = "pcf85162", .pins = true, .clock_hz = 2641 },
	  SUPPLIES_ON "38 00 00*; 38 48; 38 40", 0, "a clock of" },

	/* Other projects' bytes. They leave to the power-on reset what this board does not. */
	{ "hedgehogV/HT1621-lcd: 123456", { .part = "ht1621", .drop_at_end = true },
	  "00 85 20; 00 83 00; 00 80 00; 00 80 a0; 00 80 20; 00 80 60; 00 a0 2f ad b1 bd 1f 30 00",
	  0, "never written", .lit = "0a0f0a0d060c0e050c070600000f" },
	/* Its two frames of 17 bits are filled up with ones. */
	{ "petrkr/SegLCDLib: H", { .part = "ht1622" },
	  "00 80 20; 00 80 60; 00 9c 60; 00 b2 19 7f; 00 b3 15 7f", 0, "never written",
	  .lit = "ff4c54ff", .column = 17 },
	{ "joeycastillo/OSO_Arduino_LCD: 12.345", { .part = "bu9796a" },
	  "3e 3c; 3e 48; 3e 00 00 0c 9b af 4e c7", 0, "never written",
	  .lit = "00000003090d050f0207030e0f" },
	{ "droneboost/raspberrypi_bu9795axxx_lcd", { .part = "bu9795a" },
	  "00 ea c0 00 00 00*; 00 a7 f0 fc c8; 00 00 80", .lit = "0100" },
	{ "teddokano/LCDDriver_NXP_Arduino: TEST", { .part = "pca8561" },
	  "38 00; 38 00 2c; 38 02 01; 38 04 46 64 00 90 09 00 30 06 00 18 81 00",
	  .lit = "000101080e0401020a040502000101080000" },
	{ "gamarrita/FMC-320U-FW", { .part = "pcf8553", ON_SPI, .pins = true },
	  SUPPLIES_ON "+reset; wait; -reset; 00 01 00 01 00; 00 13 01", 0, "choosing the clock",
	  .lit = "0800" },

	{ "ht1621 in order", { .part = "ht1621" }, HT162X_START HT1621_FILL "00 85 20; 00 80 60" },
	{ "spare bits stored", { .part = "ht1621" }, "00 80 20; 00 a0 02", .ram = "000a0f" },
	{ "spare bits dropped", { .part = "ht1621", .drop_at_end = true }, "00 80 20; 00 a0 02",
	  .ram = "000f0f" },
	{ "spare bits wrap", { .part = "ht1621" }, "00 af 82", .ram = "0a0f" },
	{ "no data while asleep", { .part = "ht1621", .drop_at_end = true },
	  "00 a0 02", .ram = "0f" },
	{ "bu9795a wraps", { .part = "bu9795a" }, "00 ea ec 02 08", .ram = "010f" },
	{ "bit 5 waits for a pointer", { .part = "bu9795a" },
	  "00 ea 01; 00 6c 08", .ram = "0f00010f" },
	{ "all on", { .part = "bu9796a" }, "3e ea 00 00*; 3e c8 fe", .ram = "00", .lit = "0f" },
	{ "all off wins", { .part = "bu9796a" }, "3e ea 00 ff 00*; 3e c8 ff", 0, "past the last",
	  .lit = "00000000" },
	{ "the pointer stops", { .part = "pcf8553" },
	  "38 00; 38 00 2c; 38 17 80 2c 2c", .ram = "0008",
	  .column = 38 },
	{ "a reset puts the pointer back", { .part = "pcf8553" }, "38 00; 38 00 2c 04", 0,
	  "undefined command" },
	{ "the first access is lost", { .part = "pcf8553" }, "38 00 2c", -ENXIO, .ram = "0f" },

	{ "nibble past the RAM", { .part = "ht1621" }, "00 af 80 00", 0, "past the RAM" },
	{ "nibble past a vk0192", { .part = "vk0192" }, "00 b8 00", 0, "past the RAM" },
	{ "buzzer", { .part = "ht1621" }, "00 81 20", 0, "the buzzer is" },
	{ "pitch of an ht1621", { .part = "ht1621" }, "00 88 00" },
	{ "pitch of an ht1622", { .part = "ht1622" }, "00 88 00", 0, "the buzzer is" },
	{ "mode of an ht1622", { .part = "ht1622" }, "00 85 20", 0, "undefined command" },
	{ "watchdog", { .part = "ht1621" }, "00 80 e0", 0, "the watchdog is" },
	{ "factory test", { .part = "ht1621" }, "00 9c 00", 0, "test mode is" },
	{ "power-on reset trusted", { .part = "ht1621" },
	  HT1621_FILL "00 83 00; 00 80 20; 00 80 60",
	  0, "may be on" },
	{ "crystal not there", { .part = "ht1621" }, HT162X_START HT1621_FILL "00 82 80; 00 80 60",
	  0, "choosing the clock" },
	{ "hasty chip select", { .part = "ht1622" }, "hasty; 00 80 20", 0, "chip select" },
	{ "no software reset", { .part = "bu9796a" }, "3e c0", 0, "before the software reset" },
	{ "pointer past 19", { .part = "aip31620e" }, "3e ea 14", 0, "past 19" },
	{ "device-select on a Rohm", { .part = "bu9792" }, "3e ea e0", 0, "undefined command" },
	{ "register before a reset", { .part = "pcf8553" },
	  "38 00; 38 01 04", 0, "before a reset" },
	{ "unused bit", { .part = "pcf8553" }, "38 00; 38 00 2c; 38 01 10", 0, "unused bit" },
	{ "unused column", { .part = "pca8561" }, "38 00; 38 00 2c; 38 06 04", 0, "unused bit" },
	{ "past a pca8561", { .part = "pca8561" },
	  "38 00; 38 00 2c; 38 0f 00 00", 0, "past the last" },
	{ "read on four wires", { .part = "pcf8553", ON_SPI },
	  "00 00; read", 0, "drives the data" },

	{ "opcode", { .part = "pcf85162" }, "38 7c", 0, "undefined command" },
	{ "power saving", { .part = "pcf8576" }, "38 50", 0, "undefined command" },
	{ "no blink", { .part = "pce85133aug" }, "00; 39 00 c0 f0", 0, "undefined command" },
	{ "unused mode", { .part = "pca8530" }, "38 00 3a 04", 0, "undefined command" },
	{ "control byte", { .part = "pca8530" }, "38 60", 0, "undefined control" },
	{ "temperature opcode", { .part = "pca8530" }, "38 80 3a 40 58", 0, "undefined temp" },
	{ "pointer", { .part = "pcf8566" }, "3e 18", 0, "past the last column" },
	{ "half a pointer", { .part = "pca85132" }, "38 80 43 40 00", 0, "complete pointer" },
	{ "pointer after an abort", { .part = "pca85134" }, "38 00 00; abort; 38 40 00", 0,
	  "complete pointer" },
	{ "subaddress after an abort", { .part = "pcf85162" }, "abort; 38 00 00", 0, "subaddress" },
	{ "unwritten RAM", { .part = "pcf85162" }, "38 48", 0, "never written" },
	{ "no wake-up", { .part = "pce85133aug" }, "39 00 c0", 0, "wake-up" },
	{ "first command", { .part = "pce85133aug" }, "00; 39 00 e0", 0, "does not disable" },
	{ "no Initialize", { .part = "pca8530" }, "38 00 38", 0, "not Initialize" },
	{ "no OTP-refresh", { .part = "pca8530" }, "38 00 3a c9", 0, "before OTP" },
	{ "register not set", { .part = "pca8530" }, "38 00 3a d8; wait; 38 00 05 c9", 0,
	  "every register" },
	{ "pump off first", { .part = "pca8530" },
	  PCA8530_START PCA8530_FILL "38 00 c9 39 c1", 0, "pump off before" },
	{ "no clock for the slaves", { .part = "pca8530", .chips = 2, .subaddresses = { 0, 1 } },
	  PCA8530_START PCA8530_FILL "38 00 19; " PCA8530_FILL "38 00 c1 39", 0, "for the slaves" },
	{ "slave first", { .part = "pcf85162", .chips = 2, .subaddresses = { 0, 8 } },
	  "39 c0 00 00*; 39 48", 0, "before its master" },
	{ "master off first", { .part = "pcf85162", .chips = 2, .subaddresses = { 0, 8 } },
	  "38 00 00*; 39 00 00*; 38 48; 39 48; 38 40", 0, "before its slave" },
	{ "no clock", { .part = "pcf85162", .pins = true }, SUPPLIES_ON "38 00 00*; -clock; 38 48",
	  0, "without its clock" },
	{ "no V_LCD", { .part = "pcf85162", .pins = true }, SUPPLIES_ON "38 00 00*; -vlcd; 38 48",
	  0, "without V_LCD" },
	{ "clock stopped", { .part = "pcf85162", .pins = true },
	  SUPPLIES_ON "38 00 00*; 38 48; -clock", 0, "the clock stopped" },
	{ "supply stopped", { .part = "pcf85162", .pins = true },
	  SUPPLIES_ON "38 00 00*; 38 48; -vdd", 0, "a supply stopped" },
	{ "V_LCD too high", { .part = "pcf85162", .pins = true }, "+vlcd; 7V", 0, "outside" },
	{ "pump against a supply", { .part = "pca8530", .pins = true },
	  SUPPLIES_ON PCA8530_START "38 00 c9", 0, "external V_LCD" },
	{ "pump out of reach", { .part = "pca8530", .pins = true, .pump = true },
	  "+vdd; +vdd2; +clock; wait; " PCA8530_START "38 00 c8", 0, "reach" },
	{ "clock stopped while measuring", { .part = "pca8530", .pins = true },
	  SUPPLIES_ON PCA8530_START "-clock", 0, "measurement" },
	{ "pump not ready", { .part = "pca8530" },
	  PCA8530_START PCA8530_FILL "slow-pump; 38 00 c9 39", 0, "pump is ready" },
	{ "suspended", { .part = "pcf85162" }, "suspend; 38 40", 0, "suspended" },

	{ "short power cut", { .part = "ht1622", .pins = true }, "+vdd; -vdd", 0, "too short",
	  .in_haste = true },
	{ "last frame cut short", { .part = "bu9796a", .pins = true },
	  "+vdd; +clock; wait; 3e ea e9 00 00*; 3e c8 c0; -clock; -vdd", 0, "stopped",
	  .in_haste = true },
	{ "during OTP-refresh", { .part = "pca8530" }, "38 00 3a d8 05", 0, "during OTP",
	  .in_haste = true },
	{ "just after power", { .part = "pca8530", .pins = true }, "+vdd; 38 00 3a; -vdd", 0,
	  "too soon", .in_haste = true },
	{ "short reset", { .part = "pca8530", .pins = true }, "+vdd; +reset; -reset; -vdd", 0,
	  "reset pulse", .in_haste = true },
};

KUNIT_ARRAY_PARAM_DESC(script, scripts, name);

struct pins {
	struct regulator *supplies[LCDSEG_SIM_SUPPLIES];
	struct clk *clock;
	struct gpio_desc *reset;
	bool clock_on;
};

static const char *const supply_names[] = { "vdd", "vlcd", "vdd2" };

static void put_pins(void *data)
{
	struct pins *pins = data;

	for (unsigned int i = 0; i < LCDSEG_SIM_SUPPLIES; i++) {
		if (IS_ERR(pins->supplies[i]))
			continue;
		if (regulator_is_enabled(pins->supplies[i]))
			regulator_disable(pins->supplies[i]);
		regulator_put(pins->supplies[i]);
	}
	if (pins->clock_on)
		clk_disable_unprepare(pins->clock);
	clk_put(pins->clock);
	if (!IS_ERR(pins->reset))
		gpiod_put(pins->reset);
}

static void time_chip_select(struct rig *rig, u16 us)
{
	struct spi_delay delay = { us, SPI_DELAY_UNIT_USECS };
	struct spi_device *spi = to_spi_device(rig->device);

	spi->cs_setup = delay;
	spi->cs_hold = delay;
	spi->cs_inactive = delay;
}

static struct pins *get_pins(struct rig *rig)
{
	struct pins *pins = kunit_kzalloc(rig->test, sizeof(*pins), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(rig->test, pins);
	if (rig->board.pins || rig->board.bus == LCDSEG_SIM_SPI)
		lcdrig_add_device(rig, rig->addresses[0]);
	if (rig->board.bus == LCDSEG_SIM_SPI)
		time_chip_select(rig, 1);
	if (!rig->board.pins)
		return pins;

	pins->clock = clk_get(rig->device, NULL);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, pins->clock);
	pins->reset = gpiod_get(rig->device, "reset", GPIOD_OUT_LOW);
	for (unsigned int i = 0; i < LCDSEG_SIM_SUPPLIES; i++)
		pins->supplies[i] = regulator_get_optional(rig->device, supply_names[i]);
	RIG_OK(rig, kunit_add_action_or_reset(rig->test, put_pins, pins));
	return pins;
}

static void set_pin(struct rig *rig, struct pins *pins, const char *name, bool on)
{
	int supply = match_string(supply_names, ARRAY_SIZE(supply_names), name);

	if (supply >= 0) {
		RIG_OK(rig, (on ? regulator_enable : regulator_disable)(pins->supplies[supply]));
	} else if (!strcmp(name, "reset")) {
		gpiod_set_value_cansleep(pins->reset, on);
	} else {
		pins->clock_on = on;
		if (on)
			RIG_OK(rig, clk_prepare_enable(pins->clock));
		else
			clk_disable_unprepare(pins->clock);
	}
}

static int send(struct rig *rig, const char *text)
{
	struct i2c_msg msg = { .buf = rig->frame + 1 };
	unsigned int count = 0;

	for (; *text && *text != '*'; text = skip_spaces(text + 2))
		RIG_OK(rig, hex2bin(&rig->frame[count++], text, 1));
	for (unsigned int i = 1; *text && i < rig->part->columns / 2; i++)
		rig->frame[count++] = 0;

	if (rig->board.bus == LCDSEG_SIM_SPI)
		return spi_write(to_spi_device(rig->device), msg.buf, count - 1);

	msg.addr = rig->frame[0];
	msg.len = count - 1;
	return min(i2c_transfer(lcdseg_sim_i2c(rig->sim), &msg, 1) ?: -EIO, 0);
}

static int act(struct rig *rig, struct pins *pins, const char *step)
{
	if (*step == '+' || *step == '-') {
		set_pin(rig, pins, step + 1, *step == '+');
	} else if (step[1] == 'V') {
		int uv = 1000000 * (*step - '0');

		return regulator_set_voltage(pins->supplies[LCDSEG_SIM_VLCD], uv, uv);
	} else if (!strcmp(step, "wait")) {
		msleep(20);
	} else if (!strcmp(step, "hasty")) {
		time_chip_select(rig, 0);
	} else if (!strcmp(step, "read")) {
		return min_t(int, spi_w8r8(to_spi_device(rig->device), 0x82), 0);
	} else if (!strcmp(step, "slow-pump")) {
		lcdseg_sim_pump_time(rig->sim, -1);
	} else if (!strcmp(step, "suspend")) {
		lcdseg_sim_suspend(rig->sim, false);
	} else if (!strcmp(step, "abort")) {
		lcdseg_sim_abort(rig->sim, 1, 1, false);
		KUNIT_EXPECT_EQ(rig->test, send(rig, "38 00"), -EPROTO);
	} else {
		return send(rig, step);
	}
	return 0;
}

static void expect_violation(struct rig *rig, const char *words)
{
	lcdseg_sim_last_violation(rig->sim, rig->text, sizeof(rig->text));
	KUNIT_EXPECT_TRUE_MSG(rig->test, words ? !!strstr(rig->text, words) : !rig->text[0],
			      "the last violation is \"%s\"", rig->text);
}

static void expect_columns(struct rig *rig, enum lcdseg_sim_view view, unsigned int first,
			   const char *expected)
{
	if (!expected)
		return;

	lcdseg_sim_view(rig->sim, view, rig->seen);
	*bin2hex(rig->text, rig->seen + first, strlen(expected) / 2) = '\0';
	KUNIT_EXPECT_STREQ(rig->test, &rig->text[0], expected);
}

static void scripted_bytes(struct kunit *test)
{
	const struct script *script = test->param_value;
	struct rig_board board = script->board;
	unsigned int tries = script->in_haste ? 100 : 1;
	struct pins *pins;
	struct rig *rig;
	int error = 0;

	board.expect_violations = true;
	rig = lcdrig_create(test, &board);
	pins = get_pins(rig);

	while (tries-- && !lcdseg_sim_counts(rig->sim).violations) {
		char *steps = rig->text, *step;

		strscpy(rig->text, script->steps);
		while ((step = strsep(&steps, ";")))
			error = act(rig, pins, skip_spaces(step));
	}
	KUNIT_EXPECT_EQ(test, error, script->error);
	expect_violation(rig, script->violation);
	expect_columns(rig, LCDSEG_SIM_RAM, script->column, script->ram);
	expect_columns(rig, LCDSEG_SIM_PICTURE, script->column, script->lit);
}

static const struct spi_write {
	const char *name;
	u8 first;
	u32 mode;
	u32 hz;
	bool on_stack;
	const char *violation;
} spi_writes[] = {
	{ "sound", 0x20, SPI_MODE_0, 3000000 },
	{ "first byte", 0x00, SPI_MODE_0, 3000000, false, "starts with" },
	{ "mode", 0x20, SPI_MODE_3, 3000000, false, "mode" },
	{ "speed", 0x20, SPI_MODE_0, 3000001, false, "Hz" },
	{ "buffer", 0x20, SPI_MODE_0, 3000000, true, "DMA" },
};

KUNIT_ARRAY_PARAM_DESC(spi_write, spi_writes, name);

static void spi_rules(struct kunit *test)
{
	const struct spi_write *write = test->param_value;
	struct rig_board board = { "", "pca8530", LCDSEG_SIM_SPI, .expect_violations = true };
	struct rig *rig = lcdrig_create(test, &board);
	u8 bytes[] = { write->first, 0x00, 0x3a };
	struct spi_device *spi;

	lcdrig_add_device(rig, 0);
	spi = to_spi_device(rig->device);
	spi->mode = write->mode;
	spi->max_speed_hz = write->hz;
	RIG_OK(rig, spi_setup(spi));

	memcpy(rig->frame, bytes, sizeof(bytes));
	RIG_OK(rig, spi_write(spi, write->on_stack ? bytes : rig->frame, sizeof(bytes)));
	expect_violation(rig, write->violation);
}

/* Two messages with I2C_M_IGNORE_NAK: one that nobody hears, before or after a good one. */
static const struct mangling {
	struct rig_board board;
	bool declared;
	int first, last;
} manglings[] = {
	{ { "plain", "pcf85162" }, false, -ENXIO, -ENXIO },
	{ { "declared", "pcf85162", .can_ignore_nak = true }, true, 2, 2 },
	{ { "ignored", "pcf85162", .can_ignore_nak = true, .honours = LCDSEG_SIM_NEVER },
	  true, -ENXIO, -ENXIO },
	{ { "not on last", "pcf85162", .can_ignore_nak = true, .honours = LCDSEG_SIM_NOT_ON_LAST },
	  true, 2, -ENXIO },
	{ { "undeclared", "pcf85162", .honours = LCDSEG_SIM_ALWAYS }, false, 2, 2 },
};

KUNIT_ARRAY_PARAM_DESC(mangling, manglings, board.name);

static void ignoring_a_nak(struct kunit *test)
{
	const struct mangling *mangling = test->param_value;
	struct i2c_adapter *adapter = lcdseg_sim_i2c(lcdrig_create(test, &mangling->board)->sim);
	struct i2c_msg msgs[] = {
		{ 0x39, I2C_M_IGNORE_NAK }, { 0x38, I2C_M_IGNORE_NAK }, { 0x39, I2C_M_IGNORE_NAK },
	};

	KUNIT_EXPECT_EQ(test, !!i2c_check_functionality(adapter, I2C_FUNC_PROTOCOL_MANGLING),
			mangling->declared);
	KUNIT_EXPECT_EQ(test, i2c_transfer(adapter, msgs, 2), mangling->first);
	KUNIT_EXPECT_EQ(test, i2c_transfer(adapter, msgs + 1, 2), mangling->last);
}

static void undeclared_limits(struct kunit *test)
{
	struct rig_board board = { .part = "pca85132", .cp2112 = true };
	struct rig *rig = lcdrig_create(test, &board);
	struct i2c_adapter *adapter = lcdseg_sim_i2c(rig->sim);
	struct i2c_msg msgs[] = { { 0x39, 0, 61, rig->frame }, { 0x39, 0, 62, rig->frame } };

	KUNIT_EXPECT_NULL(test, adapter->quirks);
	KUNIT_EXPECT_EQ(test, i2c_transfer(adapter, msgs + 1, 1), -EINVAL);
	KUNIT_EXPECT_EQ(test, i2c_transfer(adapter, msgs, 2), -EOPNOTSUPP);
	KUNIT_EXPECT_EQ(test, send(rig, "39"), -EINVAL);
	KUNIT_EXPECT_EQ(test, rig_bytes(rig), 0);
	KUNIT_EXPECT_EQ(test, i2c_transfer(adapter, msgs, 1), -ENXIO);
}

static void i2c_core_resends_after_lost_arbitration(struct kunit *test)
{
	struct rig *rig = lcdrig_create(test, &(struct rig_board) { "", "pcf85162", .retries = 1 });

	lcdseg_sim_abort_with(rig->sim, -EAGAIN, 0);
	lcdseg_sim_abort(rig->sim, 4, 1, false);
	RIG_OK(rig, send(rig, "38 e0 00 12 34"));
	lcdseg_sim_log(rig->sim, rig->text, sizeof(rig->text));
	KUNIT_EXPECT_STREQ(test, &rig->text[0], "38: e0 00 12 34?\n38: e0 00 12 34\n");

	lcdseg_sim_abort(rig->sim, 0, 2, false);
	KUNIT_EXPECT_EQ(test, send(rig, "38 40"), -EAGAIN);
}

static void nak_of_data_is_logged(struct kunit *test)
{
	struct rig_board board = { .part = "pcf85162", .logs_naks = true };
	struct rig *rig = lcdrig_create(test, &board);

	KUNIT_EXPECT_EQ(test, send(rig, "39 40"), -ENXIO);
	KUNIT_EXPECT_EQ(test, send(rig, "38 1f 7a"), -EIO);
	KUNIT_EXPECT_EQ(test, lcdseg_sim_counts(rig->sim).logged_naks, 1);
}

static void watch_sees_every_byte(struct kunit *test)
{
	struct rig *rig = lcdrig_create(test, &(struct rig_board) { .part = "pcf85162" });
	static const u8 changed[32] = { 0x3 }, flickered[32] = { 0x2 }, lit[32] = { 0x1 };

	RIG_OK(rig, send(rig, "38 00 00*"));
	RIG_OK(rig, send(rig, "38 e0 48"));
	lcdseg_sim_clear(rig->sim);
	RIG_OK(rig, send(rig, "38 00 c0"));
	RIG_OK(rig, send(rig, "38 00 80"));

	lcdrig_check_view(rig, LCDSEG_SIM_PICTURE, lit);
	lcdrig_check_view(rig, LCDSEG_SIM_EVER_LIT, changed);
	lcdrig_check_view(rig, LCDSEG_SIM_CHANGED, changed);
	lcdrig_check_view(rig, LCDSEG_SIM_FLICKERED, flickered);
	KUNIT_EXPECT_EQ(test, rig_bytes(rig), 6);
	lcdseg_sim_log(rig->sim, rig->text, sizeof(rig->text));
	KUNIT_EXPECT_STREQ(test, &rig->text[0], "38: 00 c0\n38: 00 80\n");
}

static struct kunit_case sim_cases[] = {
	KUNIT_CASE_PARAM(scripted_bytes, script_gen_params),
	KUNIT_CASE_PARAM(spi_rules, spi_write_gen_params),
	KUNIT_CASE_PARAM(ignoring_a_nak, mangling_gen_params),
	KUNIT_CASE(undeclared_limits),
	KUNIT_CASE(i2c_core_resends_after_lost_arbitration),
	KUNIT_CASE(nak_of_data_is_logged),
	KUNIT_CASE(watch_sees_every_byte),
	{ }
};

static struct kunit_suite sim_suite = {
	.name = "lcdseg-sim",
	.test_cases = sim_cases,
};

kunit_test_suite(sim_suite);
