// SPDX-License-Identifier: GPL-2.0
/*
 * ROHM BU9795A, BU9796A and BU9792 segment LCD controllers, and their copies
 *
 * The framing is that of NXP's PCF85162, but the commands are not.
 */

#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/spi/spi.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../lcdseg.h"
#include "../property.h"
#include "inversion.h"
#include "simple.h"

/* Commands. Bit 7 says that no data follows, so only a pointer is sent without it. */
#define BU9795_DISCTL			0xa0
#define BU9795_DISCTL_RATE		GENMASK(4, 3)
#define BU9795_DISCTL_FRAME_INVERSION	BIT(2)
#define BU9795_DISCTL_CURRENT		GENMASK(1, 0)
#define BU9795_MODESET			0xc0
#define BU9795_MODESET_ON		BIT(3)
#define BU9795_MODESET_HALF_BIAS	BIT(2)
#define BU9795_ICSET			0xe8
#define BU9795_ICSET_RESET		BIT(1)
#define BU9795_ICSET_EXT_CLOCK		BIT(0)
#define BU9795_BLKCTL			0xf0
#define BU9795_APCTL_NORMAL		0xfc

#define BU9795_NUM_SETTINGS		5
#define BU9795_I2C_ADDRESS		0x3e
#define BU9795_I2C_HZ			400000
#define BU9795_SPI_HZ			2500000

/* The longest frame: 768 clocks, from an oscillator that gives 56 Hz in place of 80 */
#define BU9795_LONGEST_FRAME		768
#define BU9795_SLOWEST_CLOCK_HZ		(56 * 512)

#define BU9795_GLASS_MIN_UV		2400000
#define BU9795_HIGH_CURRENT_MIN_UV	3000000

struct bu9795_part {
	const char *name;
	unsigned int columns;
	unsigned int last_pointer;
	bool wraps;
};

struct bu9795_priv {
	struct lcdseg_simple lcd;
	struct device *dev;
	struct lcdseg_memory ram;
	unsigned long clock_hz;
	u8 icset;
	u8 disctl;
};

static const u16 bu9795_frame_rates[] = { 53, 64, 71, 80 };
static const u16 bu9795_clocks_per_frame[] = { 768, 648, 576, 512 };
static const u32 bu9795_currents[] = { 50, 67, 100, 180 };

static struct bu9795_priv *to_bu9795(struct lcdseg_chip *chip)
{
	return container_of(chip, struct bu9795_priv, lcd.chip);
}

/* The display's switch is last. */
static void bu9795_encode_settings(const struct bu9795_priv *priv,
				   const struct lcdseg_settings *settings, u8 *commands)
{
	unsigned int rate = ARRAY_SIZE(bu9795_frame_rates) - 1 - settings->frame_rate;

	*commands++ = priv->icset;
	*commands++ = BU9795_APCTL_NORMAL;
	*commands++ = priv->disctl | FIELD_PREP(BU9795_DISCTL_RATE, rate) |
		      FIELD_PREP(BU9795_DISCTL_FRAME_INVERSION, !settings->own);
	*commands++ = BU9795_BLKCTL | lcdseg_blink_from_slow(settings->blink);
	*commands = BU9795_MODESET;
	if (settings->enabled)
		*commands |= BU9795_MODESET_ON;
	if (settings->bias == 2)
		*commands |= BU9795_MODESET_HALF_BIAS;
}

static int bu9795_send(struct bu9795_priv *priv, const u8 *commands, size_t count)
{
	struct lcdseg_bus *bus = &priv->lcd.bus;
	unsigned int tries;
	size_t len;
	int ret;

	for (; count; count -= len, commands += len) {
		tries = 0;
		do {
			len = min(count, bus->max_len);
			/* Where a message must have two bytes, a command may as well come twice. */
			priv->lcd.buffer[1] = commands[0];
			memcpy(priv->lcd.buffer, commands, len);
			ret = lcdseg_bus_write(bus, priv->lcd.buffer, max(len, bus->min_len));
		} while (lcdseg_bus_try_again(bus, ret, &tries));
		if (ret)
			return ret;
	}

	return 0;
}

static int bu9795_configure(struct lcdseg_chip *chip, const struct lcdseg_settings *old,
			    const struct lcdseg_settings *new)
{
	u8 held[BU9795_NUM_SETTINGS] = { }, commands[BU9795_NUM_SETTINGS];
	struct bu9795_priv *priv = to_bu9795(chip);
	size_t count = 0;

	if (old)
		bu9795_encode_settings(priv, old, held);
	bu9795_encode_settings(priv, new, commands);

	for (unsigned int i = 0; i < BU9795_NUM_SETTINGS; i++)
		if (commands[i] != held[i])
			commands[count++] = commands[i];

	return bu9795_send(priv, commands, count);
}

static void bu9795_encode(u8 *bytes, size_t len, unsigned int first, const u8 *columns,
			  unsigned int units)
{
	bytes[0] = first;
	for (unsigned int i = 1, column = first; i < len; i++, column += 2)
		bytes[i] = lcdseg_row_0_first(columns[column % units]) << 4 |
			   lcdseg_row_0_first(columns[(column + 1) % units]);
}

static int bu9795_write(struct lcdseg_chip *chip, const struct lcdseg_settings *settings,
			const struct lcdseg_frame *frame)
{
	struct bu9795_priv *priv = to_bu9795(chip);

	return lcdseg_simple_write(&priv->lcd, &priv->ram, frame->held, frame->wanted);
}

/* The sheets ask that a transfer be ended before the reset. */
static int bu9795_reset(struct lcdseg_chip *chip, const struct lcdseg_settings *dark)
{
	return lcdseg_simple_send_first(&to_bu9795(chip)->lcd, BU9795_ICSET | BU9795_ICSET_RESET,
					BU9795_MODESET);
}

/* The chip finishes its frame after it is switched off, and needs its clock for that. */
static int bu9795_stop(struct lcdseg_chip *chip)
{
	unsigned long hz = to_bu9795(chip)->clock_hz;

	if (!hz)
		hz = BU9795_SLOWEST_CLOCK_HZ;
	msleep(min(DIV_ROUND_UP(BU9795_LONGEST_FRAME * MSEC_PER_SEC, hz), 1000UL));

	return 0;
}

static int bu9795_read_drive(struct bu9795_priv *priv, const struct lcdseg_board *board)
{
	struct lcdseg_node node = lcdseg_node_of(priv->dev);
	int glass_uv = board->vdd_uv - board->vlcd_uv;
	u32 percent = 100, code = 0;
	int ret, least_uv;

	ret = lcdseg_read_cells(node, "rohm,drive-current-percent", &percent, 1, 1);
	if (ret < 0)
		return ret;

	while (bu9795_currents[code] != percent)
		if (++code == ARRAY_SIZE(bu9795_currents))
			return lcdseg_bad_property(node, "rohm,drive-current-percent",
						   "is %u, but must be one of 50 67 100 180",
						   percent);

	least_uv = percent > 100 ? BU9795_HIGH_CURRENT_MIN_UV : BU9795_GLASS_MIN_UV;
	if (board->vdd_uv && glass_uv >= 0 && glass_uv < least_uv)
		lcdseg_doubt_property(node, "vdd-supply",
				      "leaves %d uV for the glass, but this drive needs %d",
				      glass_uv, least_uv);

	priv->disctl = BU9795_DISCTL | FIELD_PREP(BU9795_DISCTL_CURRENT, code);

	return 0;
}

static int bu9795_prepare(struct lcdseg_chip *chip, struct lcdseg_board *board)
{
	struct bu9795_priv *priv = to_bu9795(chip);

	priv->clock_hz = board->clock_hz;
	priv->icset = BU9795_ICSET | (board->has_clock ? BU9795_ICSET_EXT_CLOCK : 0);
	if (board->vdd_uv)
		chip->vlcd.absolute = board->vdd_uv;

	return bu9795_read_drive(priv, board);
}

static unsigned long bu9795_frame_rate(struct lcdseg_chip *chip,
				       const struct lcdseg_settings *settings,
				       unsigned long clock_hz)
{
	if (!clock_hz)
		return bu9795_frame_rates[settings->frame_rate];

	return DIV_ROUND_CLOSEST(clock_hz, bu9795_clocks_per_frame[settings->frame_rate]);
}

static const struct lcdseg_ops bu9795_ops = {
	.configure = bu9795_configure,
	.write = bu9795_write,
	.prepare = bu9795_prepare,
	.reset = bu9795_reset,
	.stop = bu9795_stop,
	.frame_rate = bu9795_frame_rate,
	.explain = lcdseg_simple_explain,
};

static int bu9795_probe(struct device *dev, const struct bu9795_part *part, u32 max_hz)
{
	struct bu9795_priv *priv;
	int ret;

	if (!part)
		return -ENODEV;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;

	priv->dev = dev;
	priv->lcd.first_address = BU9795_I2C_ADDRESS;
	priv->lcd.last_address = BU9795_I2C_ADDRESS;
	priv->ram = (struct lcdseg_memory) {
		.rules = { part->columns, part->last_pointer, .first_units = 2,
			   .units_per_byte = 2, .wraps = part->wraps },
		.encode = bu9795_encode,
	};
	priv->lcd.chip = (struct lcdseg_chip) {
		.ops = &bu9795_ops,
		.name = part->name,
		.vendor = "rohm",
		.columns = part->columns,
		.rows = 4,
		.modes = BIT(4),
		.biases = GENMASK(3, 2),
		.can_blink = true,
		.default_frame_rate = 80,
		.frame_rates = bu9795_frame_rates,
		.num_frame_rates = ARRAY_SIZE(bu9795_frame_rates),
		.vdd = { 2500000, 5500000, 7000000 },
		.vlcd = { .absolute = 7000000 },
		/* No sheet gives a range: this is that of the chip's own oscillator. */
		.clock = { BU9795_SLOWEST_CLOCK_HZ, 104 * 512 },
		.power_up_us = 100,
		/* For the power-on reset, which the command does not wholly replace */
		.power_off_us = 150000,
	};

	ret = lcdseg_offer_inversion(dev, &priv->lcd.chip, "rohm,inversion-lines", 1, 1);
	if (ret)
		return ret;

	return lcdseg_simple_register(&priv->lcd, dev, max_hz);
}

/*
 * Bit 5 of the pointer is never used: to set and clear it costs as much as to
 * begin at column 31. The sheets of the BU9792's copies allow no pointer past
 * 19, and only the BU9795A's says what follows the last column.
 */
static const struct bu9795_part bu9795a = { "bu9795a", 35, 31, .wraps = true };
static const struct bu9795_part bu9796a = { "bu9796a", 20, 19 };
static const struct bu9795_part bu9792 = { "bu9792", 36, 19 };
static const struct bu9795_part aip31620e = { "aip31620e", 36, 19 };
static const struct bu9795_part gnv1792s = { "gnv1792s", 36, 19 };

static int bu9795_i2c_probe(struct i2c_client *client)
{
	return bu9795_probe(&client->dev, i2c_get_match_data(client), BU9795_I2C_HZ);
}

static const struct i2c_device_id bu9795_i2c_id[] = {
	{ "aip31620e", (kernel_ulong_t)&aip31620e },
	{ "bu9792", (kernel_ulong_t)&bu9792 },
	{ "bu9796a", (kernel_ulong_t)&bu9796a },
	{ "gnv1792s", (kernel_ulong_t)&gnv1792s },
	{ }
};
MODULE_DEVICE_TABLE(i2c, bu9795_i2c_id);

static const struct of_device_id bu9795_i2c_of_table[] = {
	{ .compatible = "gnsemi,gnv1792s", .data = &gnv1792s },
	{ .compatible = "icore,aip31620e", .data = &aip31620e },
	{ .compatible = "rohm,bu9792", .data = &bu9792 },
	{ .compatible = "rohm,bu9796a", .data = &bu9796a },
	{ }
};
MODULE_DEVICE_TABLE(of, bu9795_i2c_of_table);

static struct i2c_driver bu9795_i2c_driver = {
	.driver = {
		.name = "lcdseg-bu9795",
		.pm = pm_sleep_ptr(&lcdseg_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
		.of_match_table = bu9795_i2c_of_table,
	},
	.LCDSEG_I2C_PROBE = bu9795_i2c_probe,
	.shutdown = lcdseg_i2c_shutdown,
	.id_table = bu9795_i2c_id,
};

static int bu9795_spi_probe(struct spi_device *spi)
{
	return bu9795_probe(&spi->dev, &bu9795a, BU9795_SPI_HZ);
}

static const struct spi_device_id bu9795_spi_id[] = {
	{ "bu9795a" },
	{ }
};
MODULE_DEVICE_TABLE(spi, bu9795_spi_id);

static const struct of_device_id bu9795_spi_of_table[] = {
	{ .compatible = "rohm,bu9795a" },
	{ }
};
MODULE_DEVICE_TABLE(of, bu9795_spi_of_table);

static struct spi_driver bu9795_spi_driver = {
	.driver = {
		.name = "lcdseg-bu9795",
		.pm = pm_sleep_ptr(&lcdseg_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
		.of_match_table = bu9795_spi_of_table,
	},
	.probe = bu9795_spi_probe,
	.shutdown = lcdseg_spi_shutdown,
	.id_table = bu9795_spi_id,
};
module_lcdseg_drivers(bu9795_i2c_driver, bu9795_spi_driver);

MODULE_DESCRIPTION("ROHM BU9795A, BU9796A and BU9792 segment LCD controllers");
MODULE_AUTHOR("the lcdseg contributors");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(LCDSEG_NAMESPACE);
