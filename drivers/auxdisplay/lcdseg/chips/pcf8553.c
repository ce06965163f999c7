// SPDX-License-Identifier: GPL-2.0
/*
 * NXP PCF8553, PCA8553, PCF8551 and PCA8561 segment LCD controllers
 *
 * They have registers, but regmap is of no use to a module that is built
 * outside the kernel's tree, which cannot select it.
 */

#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../lcdseg.h"
#include "../property.h"
#include "inversion.h"
#include "simple.h"

/* Registers */
#define PCF8553_RESET			0x00
#define PCF8553_RESET_NOW		0x2c
#define PCF8553_DEVICE			0x01
#define PCF8553_DEVICE_RATE		GENMASK(4, 2)
#define PCF8553_DEVICE_EXT_CLOCK	BIT(1)
#define PCF8553_DISPLAY1		0x02
#define PCF8553_DISPLAY1_UNUSED		GENMASK(7, 5)
#define PCF8553_DISPLAY1_BOOST		BIT(4)
#define PCF8553_DISPLAY1_MUX		GENMASK(3, 2)
#define PCF8553_DISPLAY1_HALF_BIAS	BIT(1)
#define PCF8553_DISPLAY1_ON		BIT(0)
#define PCF8553_DISPLAY2		0x03
#define PCF8553_DISPLAY2_BLINK		GENMASK(2, 1)
#define PCF8553_DISPLAY2_FRAME_INVERSION	BIT(0)
#define PCF8553_RAM			0x04

#define PCF8553_SPI_READ		BIT(7)

#define PCF8553_NUM_CONTROLS		3
#define PCF8553_ROWS			4
#define PCF8553_MAX_RAM			20
#define PCF8553_I2C_HZ			400000
/* The sheet allows 5 MHz, but only with SCL low for 150 ns, which an answer also takes. */
#define PCF8553_SPI_HZ			3000000

struct pcf8553_part {
	const char *name;
	unsigned int columns;
	unsigned int num_frame_rates;
};

struct pcf8553_priv {
	struct lcdseg_simple lcd;
	struct device *dev;
	struct lcdseg_memory ram;
	bool can_read;
	u8 fixed[PCF8553_RAM];	/* the bits of each register that the board decides */
	u8 display1;		/* as last written */
};

static const u16 pcf8553_frame_rates[] = { 32, 64, 96, 128, 160, 192, 224, 256 };

static struct pcf8553_priv *to_pcf8553(struct lcdseg_chip *chip)
{
	return container_of(chip, struct pcf8553_priv, lcd.chip);
}

static void pcf8553_encode_controls(u8 *bytes, size_t len, unsigned int first, const u8 *values,
				    unsigned int units)
{
	bytes[0] = PCF8553_DEVICE + first;
	memcpy(bytes + 1, values + first, len - 1);
}

static const struct lcdseg_memory pcf8553_controls = {
	.rules = { PCF8553_NUM_CONTROLS, .last_start = PCF8553_NUM_CONTROLS - 1, .first_units = 1,
		   .units_per_byte = 1 },
	.encode = pcf8553_encode_controls,
};

static void pcf8553_to_controls(const struct pcf8553_priv *priv,
				const struct lcdseg_settings *settings, u8 *regs)
{
	memcpy(regs, priv->fixed, sizeof(priv->fixed));

	regs[PCF8553_DEVICE] |= FIELD_PREP(PCF8553_DEVICE_RATE, settings->frame_rate);
	regs[PCF8553_DISPLAY1] |= FIELD_PREP(PCF8553_DISPLAY1_MUX,
					     PCF8553_ROWS - settings->backplanes);
	if (settings->bias == 2)
		regs[PCF8553_DISPLAY1] |= PCF8553_DISPLAY1_HALF_BIAS;
	if (settings->enabled)
		regs[PCF8553_DISPLAY1] |= PCF8553_DISPLAY1_ON;
	regs[PCF8553_DISPLAY2] |= FIELD_PREP(PCF8553_DISPLAY2_BLINK,
					     lcdseg_blink_from_slow(settings->blink));
	if (!settings->own)
		regs[PCF8553_DISPLAY2] |= PCF8553_DISPLAY2_FRAME_INVERSION;
}

static int pcf8553_configure(struct lcdseg_chip *chip, const struct lcdseg_settings *old,
			     const struct lcdseg_settings *new)
{
	struct pcf8553_priv *priv = to_pcf8553(chip);
	u8 held[PCF8553_RAM], wanted[PCF8553_RAM];

	if (old)
		pcf8553_to_controls(priv, old, held);
	pcf8553_to_controls(priv, new, wanted);
	priv->display1 = wanted[PCF8553_DISPLAY1];

	return lcdseg_simple_write(&priv->lcd, &pcf8553_controls,
				   old ? &held[PCF8553_DEVICE] : NULL, &wanted[PCF8553_DEVICE]);
}

static void pcf8553_encode_ram(u8 *bytes, size_t len, unsigned int first, const u8 *values,
			       unsigned int units)
{
	bytes[0] = PCF8553_RAM + first;
	memcpy(bytes + 1, values + first, len - 1);
}

/* The RAM is by rows, and each begins with a new register. */
static void pcf8553_to_rows(const struct lcdseg_chip *chip, const u8 *columns, u8 *regs)
{
	for (unsigned int row = 0; row < PCF8553_ROWS; row++) {
		for (unsigned int i = 0; i < chip->columns; i++)
			if (columns[i] & BIT(row))
				regs[i / BITS_PER_BYTE] |= BIT(i % BITS_PER_BYTE);
		regs += DIV_ROUND_UP(chip->columns, BITS_PER_BYTE);
	}
}

static int pcf8553_write(struct lcdseg_chip *chip, const struct lcdseg_settings *settings,
			 const struct lcdseg_frame *frame)
{
	u8 held[PCF8553_MAX_RAM] = { }, wanted[PCF8553_MAX_RAM] = { };
	struct pcf8553_priv *priv = to_pcf8553(chip);

	pcf8553_to_rows(chip, frame->held, held);
	pcf8553_to_rows(chip, frame->wanted, wanted);

	return lcdseg_simple_write(&priv->lcd, &priv->ram, held, wanted);
}

static int pcf8553_read_display1(struct lcdseg_bus *bus)
{
	u8 reg = PCF8553_DISPLAY1 | (bus->spi ? PCF8553_SPI_READ : 0);
	unsigned int tries = 0;
	int value;

	do
		value = lcdseg_bus_read(bus, &reg, 1);
	while (lcdseg_bus_try_again(bus, value, &tries));

	/* An SPI bus gives no other sign of a chip that is not there. */
	if (value >= 0 && bus->spi && (value & PCF8553_DISPLAY1_UNUSED))
		return -ENXIO;

	return value;
}

static int pcf8553_was_reset(struct lcdseg_chip *chip)
{
	struct pcf8553_priv *priv = to_pcf8553(chip);
	int value;

	if (!priv->can_read)
		return 0;

	/* A read that the I2C core has resent gives the next register, so bad news is checked. */
	value = pcf8553_read_display1(&priv->lcd.bus);
	if (value >= 0 && value != priv->display1)
		value = pcf8553_read_display1(&priv->lcd.bus);
	if (value < 0)
		return value;

	return value != priv->display1;
}

/*
 * After power the chip wants nine clock pulses, and may not acknowledge its first
 * access. The reset puts the pointer back, so nothing may follow in its message.
 */
static int pcf8553_reset(struct lcdseg_chip *chip, const struct lcdseg_settings *dark)
{
	struct pcf8553_priv *priv = to_pcf8553(chip);
	int ret;

	ret = lcdseg_simple_send_first(&priv->lcd, PCF8553_RESET, PCF8553_RESET_NOW);
	if (ret || !priv->lcd.bus.spi || !priv->can_read)
		return ret;

	ret = pcf8553_read_display1(&priv->lcd.bus);

	return min(ret, 0);
}

static int pcf8553_prepare(struct lcdseg_chip *chip, struct lcdseg_board *board)
{
	struct pcf8553_priv *priv = to_pcf8553(chip);
	struct lcdseg_node node = lcdseg_node_of(priv->dev);
	struct lcdseg_bus *bus = &priv->lcd.bus;
	int ret;

	ret = lcdseg_refuse_property(node, "nxp,subaddresses", chip->name);
	if (ret)
		return ret;

	ret = lcdseg_refuse_property(node, "nxp,ignore-nak", chip->name);
	if (ret)
		return ret;

	if (board->has_clock)
		priv->fixed[PCF8553_DEVICE] = PCF8553_DEVICE_EXT_CLOCK;
	if (device_property_read_bool(priv->dev, "nxp,boost"))
		priv->fixed[PCF8553_DISPLAY1] = PCF8553_DISPLAY1_BOOST;

	/* SDIO carries data both ways: a read would fight an output that is not let go. */
	priv->can_read = bus->can_read &&
			 (bus->spi ? bus->spi->mode & SPI_3WIRE : bus->min_len == 1);

	return 0;
}

static unsigned long pcf8553_frame_rate(struct lcdseg_chip *chip,
					const struct lcdseg_settings *settings,
					unsigned long clock_hz)
{
	if (!clock_hz)
		return pcf8553_frame_rates[settings->frame_rate];

	return DIV_ROUND_CLOSEST(clock_hz, 2 * settings->backplanes);
}

static void pcf8553_explain(struct lcdseg_chip *chip, int error, char *text, size_t size)
{
	if (error == -ENXIO && to_pcf8553(chip)->lcd.bus.spi)
		strscpy(text, "no answer on SDIO: check the wiring, or leave spi-3wire out", size);
	else
		lcdseg_simple_explain(chip, error, text, size);
}

static const struct lcdseg_ops pcf8553_ops = {
	.configure = pcf8553_configure,
	.write = pcf8553_write,
	.prepare = pcf8553_prepare,
	.reset = pcf8553_reset,
	.was_reset = pcf8553_was_reset,
	.frame_rate = pcf8553_frame_rate,
	.explain = pcf8553_explain,
};

static int pcf8553_probe(struct device *dev, const struct pcf8553_part *part, u32 max_hz)
{
	struct pcf8553_priv *priv;
	unsigned int units;
	int ret;

	if (!part)
		return -ENODEV;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;

	units = PCF8553_ROWS * DIV_ROUND_UP(part->columns, BITS_PER_BYTE);
	priv->dev = dev;
	priv->lcd.first_address = 0x38;
	priv->lcd.last_address = 0x3b;
	priv->ram = (struct lcdseg_memory) {
		.rules = { units, .last_start = units - 1, .first_units = 1, .units_per_byte = 1 },
		.encode = pcf8553_encode_ram,
	};
	priv->lcd.chip = (struct lcdseg_chip) {
		.ops = &pcf8553_ops,
		.name = part->name,
		.vendor = "nxp",
		.columns = part->columns,
		.rows = PCF8553_ROWS,
		.modes = GENMASK(4, 1),
		.biases = GENMASK(3, 2),
		.can_blink = true,
		.default_frame_rate = 64,
		.frame_rates = pcf8553_frame_rates,
		.num_frame_rates = part->num_frame_rates,
		.vdd = { 1800000, 5500000, 6500000 },
		.vlcd = { 1800000, 5500000, 6500000 },
		.clock = { .max = 4096 },
		/* Twice the least, since a short delay may end early. */
		.reset_pulse_us = 20,
	};

	ret = lcdseg_offer_inversion(dev, &priv->lcd.chip, "nxp,inversion-lines", 1, 1);
	if (ret)
		return ret;

	return lcdseg_simple_register(&priv->lcd, dev, max_hz);
}

static const struct pcf8553_part pca8553 = { "pca8553", 40, 8 };
static const struct pcf8553_part pca8561 = { "pca8561", 18, 4 };
static const struct pcf8553_part pcf8551 = { "pcf8551", 36, 4 };
static const struct pcf8553_part pcf8553 = { "pcf8553", 40, 4 };

static const struct of_device_id pcf8553_of_table[] = {
	{ .compatible = "nxp,pca8553", .data = &pca8553 },
	{ .compatible = "nxp,pca8561", .data = &pca8561 },
	{ .compatible = "nxp,pcf8551", .data = &pcf8551 },
	{ .compatible = "nxp,pcf8553", .data = &pcf8553 },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf8553_of_table);

static int pcf8553_i2c_probe(struct i2c_client *client)
{
	return pcf8553_probe(&client->dev, i2c_get_match_data(client), PCF8553_I2C_HZ);
}

static const struct i2c_device_id pcf8553_i2c_id[] = {
	{ "pca8553", (kernel_ulong_t)&pca8553 },
	{ "pca8561", (kernel_ulong_t)&pca8561 },
	{ "pcf8551", (kernel_ulong_t)&pcf8551 },
	{ "pcf8553", (kernel_ulong_t)&pcf8553 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, pcf8553_i2c_id);

static struct i2c_driver pcf8553_i2c_driver = {
	.driver = {
		.name = "lcdseg-pcf8553",
		.pm = pm_sleep_ptr(&lcdseg_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
		.of_match_table = pcf8553_of_table,
	},
	.LCDSEG_I2C_PROBE = pcf8553_i2c_probe,
	.shutdown = lcdseg_i2c_shutdown,
	.id_table = pcf8553_i2c_id,
};

static int pcf8553_spi_probe(struct spi_device *spi)
{
	return pcf8553_probe(&spi->dev, spi_get_device_match_data(spi), PCF8553_SPI_HZ);
}

static const struct spi_device_id pcf8553_spi_id[] = {
	{ "pca8553", (kernel_ulong_t)&pca8553 },
	{ "pca8561", (kernel_ulong_t)&pca8561 },
	{ "pcf8551", (kernel_ulong_t)&pcf8551 },
	{ "pcf8553", (kernel_ulong_t)&pcf8553 },
	{ }
};
MODULE_DEVICE_TABLE(spi, pcf8553_spi_id);

static struct spi_driver pcf8553_spi_driver = {
	.driver = {
		.name = "lcdseg-pcf8553",
		.pm = pm_sleep_ptr(&lcdseg_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
		.of_match_table = pcf8553_of_table,
	},
	.probe = pcf8553_spi_probe,
	.shutdown = lcdseg_spi_shutdown,
	.id_table = pcf8553_spi_id,
};
module_lcdseg_drivers(pcf8553_i2c_driver, pcf8553_spi_driver);

MODULE_DESCRIPTION("NXP PCF8553, PCF8551 and PCA8561 segment LCD controllers");
MODULE_AUTHOR("the lcdseg contributors");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(LCDSEG_NAMESPACE);
