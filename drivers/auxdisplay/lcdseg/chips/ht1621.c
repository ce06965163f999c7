// SPDX-License-Identifier: GPL-2.0
/*
 * Holtek HT1621 and HT1622 segment LCD controllers, and their copies
 *
 * CS, WR and DATA are driven as an SPI bus. The chips count in bits, so the
 * last byte of every message has some to spare.
 */

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/math.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/spi/spi.h>
#include <linux/types.h>

#include "../lcdseg.h"
#include "../property.h"
#include "simple.h"

/* The first three bits of a message */
#define HT1621_ID_COMMAND		0x80
#define HT1621_ID_WRITE			0xa0

/* Commands */
#define HT1621_SYS_DIS			0x00
#define HT1621_SYS_EN			0x01
#define HT1621_LCD_OFF			0x02
#define HT1621_LCD_ON			0x03
#define HT1621_TIMER_DIS		0x04
#define HT1621_WDT_DIS			0x05
#define HT1621_TONE_OFF			0x08
#define HT1621_CLOCK_XTAL		0x14
#define HT1621_CLOCK_RC			0x18
#define HT1621_CLOCK_EXT		0x1c
#define HT1621_MODE(backplanes)		(0x20 | ((backplanes) - 2) << 2)
#define HT1621_MODE_THIRD_BIAS		BIT(0)
#define HT1621_IRQ_DIS			0x80
#define HT1621_NORMAL			0xe3

/* A backplane is driven for 1/256 s on the HT1621. */
#define HT1621_LINE_HZ			256
#define HT1621_XTAL_CLOCKS_PER_LINE	128
#define HT1621_EXT_CLOCKS_PER_LINE	1024
#define HT1622_CLOCKS_PER_FRAME		512

/* The longest times: an HT1622's 700 ns after the last clock, a TM1621's between messages */
#define HT1621_CHIP_SELECT_US		1
#define HT1621_DESELECT_US		4
#define HT1622_MIN_SPI_HZ		4000
#define HT1621_PIN_ABOVE_VDD_UV		300000

struct ht1621_part {
	const char *name;
	unsigned int columns;
	unsigned int rows;
	u32 spi_hz;		/* at 3 V, since VDD is seldom known */
	unsigned int frame_hz;	/* with eight rows; 0 if it is not known */
};

struct ht1621_priv {
	struct lcdseg_simple lcd;
	const struct ht1621_part *part;
	struct lcdseg_memory ram;
	u8 clock_command;
};

static struct ht1621_priv *to_ht1621(struct lcdseg_chip *chip)
{
	return container_of(chip, struct ht1621_priv, lcd.chip);
}

static bool is_ht1622(const struct ht1621_priv *priv)
{
	return priv->part->rows == 8;
}

static int ht1621_command(struct ht1621_priv *priv, u8 command)
{
	return lcdseg_simple_send(&priv->lcd, HT1621_ID_COMMAND | command >> 3, command << 5);
}

/* The power-on reset may fail, so nothing is left to it. */
static int ht1621_set_up(struct ht1621_priv *priv)
{
	const u8 commands[] = {
		HT1621_NORMAL, priv->clock_command, HT1621_TIMER_DIS, HT1621_WDT_DIS,
		HT1621_IRQ_DIS, HT1621_TONE_OFF,
	};
	int ret;

	for (unsigned int i = 0; i < ARRAY_SIZE(commands); i++) {
		ret = ht1621_command(priv, commands[i]);
		if (ret)
			return ret;
	}

	return 0;
}

static u8 ht1621_mode(const struct lcdseg_settings *settings)
{
	u8 bias = settings->bias == 3 ? HT1621_MODE_THIRD_BIAS : 0;

	return HT1621_MODE(settings->backplanes) | bias;
}

static int ht1621_configure(struct lcdseg_chip *chip, const struct lcdseg_settings *old,
			    const struct lcdseg_settings *new)
{
	bool switched = !old || old->enabled != new->enabled;
	struct ht1621_priv *priv = to_ht1621(chip);
	int ret;

	if (switched && !new->enabled) {
		ret = ht1621_command(priv, HT1621_LCD_OFF);
		if (ret)
			return ret;
	}

	if (!old) {
		ret = ht1621_set_up(priv);
		if (ret)
			return ret;
	}

	if (!is_ht1622(priv) && (!old || ht1621_mode(old) != ht1621_mode(new))) {
		ret = ht1621_command(priv, ht1621_mode(new));
		if (ret)
			return ret;
	}

	if (!switched)
		return 0;
	if (!new->enabled)
		return ht1621_command(priv, HT1621_SYS_DIS);

	ret = ht1621_command(priv, HT1621_SYS_EN);
	if (ret)
		return ret;

	return ht1621_command(priv, HT1621_LCD_ON);
}

/*
 * After nine bits of ID and address, an odd number of nibbles leaves three bits
 * to spare. In case the chip stores them, they are those of the next address.
 */
static void ht1621_encode(u8 *bytes, size_t len, unsigned int first, const u8 *nibbles,
			  unsigned int units)
{
	u8 split = first;

	bytes[0] = HT1621_ID_WRITE | first >> 1;
	for (unsigned int i = 1, address = first; i < len; i++, address += 2) {
		bytes[i] = split << 7 | nibbles[address] << 3;
		split = nibbles[(address + 1) % units];
		bytes[i] |= split >> 1;
	}
}

/* A nibble for each address, with its lowest backplane in the bit that is sent first. */
static void ht1621_to_nibbles(const struct ht1621_priv *priv, const u8 *columns, u8 *nibbles)
{
	for (unsigned int i = 0; i < priv->part->columns; i++) {
		*nibbles++ = lcdseg_row_0_first(columns[i]);
		if (is_ht1622(priv))
			*nibbles++ = lcdseg_row_0_first(columns[i] >> 4);
	}
}

static int ht1621_write(struct lcdseg_chip *chip, const struct lcdseg_settings *settings,
			const struct lcdseg_frame *frame)
{
	u8 held[LCDSEG_MAX_UNITS], wanted[LCDSEG_MAX_UNITS];
	struct ht1621_priv *priv = to_ht1621(chip);
	int ret;

	ht1621_to_nibbles(priv, frame->held, held);
	ht1621_to_nibbles(priv, frame->wanted, wanted);

	if (settings->enabled)
		return lcdseg_simple_write(&priv->lcd, &priv->ram, held, wanted);

	/* The sheets do not promise that a chip without its oscillator takes data. */
	ret = ht1621_command(priv, HT1621_SYS_EN);
	if (ret)
		return ret;

	ret = lcdseg_simple_write(&priv->lcd, &priv->ram, held, wanted);
	if (ret)
		return ret;

	return ht1621_command(priv, HT1621_SYS_DIS);
}

/* The class refuses what is above the absolute maximum. */
static void ht1621_limit_vlcd(struct ht1621_priv *priv, const struct lcdseg_board *board)
{
	struct lcdseg_chip *chip = &priv->lcd.chip;

	chip->vlcd.absolute = board->vdd_uv + HT1621_PIN_ABOVE_VDD_UV;
	if (board->vlcd_uv > board->vdd_uv && board->vlcd_uv <= chip->vlcd.absolute)
		lcdseg_doubt_property(lcdseg_node_of(&priv->lcd.bus.spi->dev), "vlcd-supply",
				      "gives %d uV, but a %s works from 0 to VDD, which is %d",
				      board->vlcd_uv, chip->name, board->vdd_uv);
}

/* The sheets give no range for a clock: these are the spread of the HT1622's oscillator. */
static int ht1621_prepare(struct lcdseg_chip *chip, struct lcdseg_board *board)
{
	static const struct lcdseg_range slow = { 24000, 40000 }, fast = { 192000, 320000 };
	struct ht1621_priv *priv = to_ht1621(chip);
	bool is_fast = !is_ht1622(priv) && board->clock_hz > (slow.max + fast.min) / 2;

	chip->clock = is_fast ? fast : slow;
	if (board->vdd_uv)
		ht1621_limit_vlcd(priv, board);

	if (!board->has_clock)
		priv->clock_command = HT1621_CLOCK_RC;
	else if (is_fast || is_ht1622(priv))
		priv->clock_command = HT1621_CLOCK_EXT;
	else
		priv->clock_command = HT1621_CLOCK_XTAL;

	return 0;
}

static unsigned long ht1621_frame_rate(struct lcdseg_chip *chip,
				       const struct lcdseg_settings *settings,
				       unsigned long clock_hz)
{
	struct ht1621_priv *priv = to_ht1621(chip);
	unsigned int lines = settings->backplanes;

	if (is_ht1622(priv) && (!clock_hz || !priv->part->frame_hz))
		return priv->part->frame_hz;
	if (is_ht1622(priv))
		return DIV_ROUND_CLOSEST(clock_hz, HT1622_CLOCKS_PER_FRAME);
	if (priv->clock_command == HT1621_CLOCK_XTAL)
		return DIV_ROUND_CLOSEST(clock_hz, HT1621_XTAL_CLOCKS_PER_LINE * lines);
	if (priv->clock_command == HT1621_CLOCK_EXT)
		return DIV_ROUND_CLOSEST(clock_hz, HT1621_EXT_CLOCKS_PER_LINE * lines);

	return DIV_ROUND_CLOSEST(HT1621_LINE_HZ, lines);
}

static const struct lcdseg_ops ht1621_ops = {
	.configure = ht1621_configure,
	.write = ht1621_write,
	.prepare = ht1621_prepare,
	.frame_rate = ht1621_frame_rate,
	.explain = lcdseg_simple_explain,
};

static void ht1621_describe(struct ht1621_priv *priv)
{
	const struct ht1621_part *part = priv->part;
	unsigned int units = part->columns * part->rows / 4;
	bool ht1622 = is_ht1622(priv);

	priv->lcd.chip = (struct lcdseg_chip) {
		.ops = &ht1621_ops,
		.name = part->name,
		.vendor = "holtek",
		.columns = part->columns,
		.rows = part->rows,
		.modes = ht1622 ? BIT(8) : GENMASK(4, 2),
		.biases = ht1622 ? BIT(4) : GENMASK(3, 2),
		.vdd = { ht1622 ? 2700000 : 2400000, 5200000, 5500000 },
		.vlcd = { .absolute = 5500000 },
		.power_up_us = 1000,
		.power_off_us = ht1622 ? 20000 : 0,
	};
	priv->ram = (struct lcdseg_memory) {
		.rules = { units, .last_start = units - 1, .first_units = 1, .units_per_byte = 2 },
		.encode = ht1621_encode,
	};
}

static void ht1621_lengthen(struct spi_delay *delay, u16 us)
{
	if (spi_delay_to_ns(delay, NULL) < us * NSEC_PER_USEC)
		*delay = (struct spi_delay) { us, SPI_DELAY_UNIT_USECS };
}

static void ht1621_time_chip_select(struct spi_device *spi)
{
	static const struct spi_delay two_clocks = { 2, SPI_DELAY_UNIT_SCK };

	ht1621_lengthen(&spi->cs_setup, HT1621_CHIP_SELECT_US);
	ht1621_lengthen(&spi->cs_hold, HT1621_CHIP_SELECT_US);
	ht1621_lengthen(&spi->cs_inactive, HT1621_DESELECT_US);
	if (!spi_setup(spi))
		return;

	/* Tegra's controller takes no other unit, and the SPI core cannot wait in this one. */
	spi->cs_setup = two_clocks;
	spi->cs_hold = two_clocks;
	spi->cs_inactive = two_clocks;
}

static int ht1621_probe(struct spi_device *spi)
{
	const struct ht1621_part *part = spi_get_device_match_data(spi);
	struct device *dev = &spi->dev;
	struct ht1621_priv *priv;

	if (!part)
		return -ENODEV;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;

	priv->part = part;
	ht1621_describe(priv);
	ht1621_time_chip_select(spi);

	if (is_ht1622(priv) && spi->max_speed_hz && spi->max_speed_hz < HT1622_MIN_SPI_HZ)
		lcdseg_doubt_property(lcdseg_node_of(dev), "spi-max-frequency",
				      "is %u, but a %s works from %u to %u", spi->max_speed_hz,
				      part->name, HT1622_MIN_SPI_HZ, part->spi_hz);

	return lcdseg_simple_register(&priv->lcd, dev, part->spi_hz);
}

static const struct ht1621_part ht1621 = { "ht1621", 32, 4, 150000 };
static const struct ht1621_part tm1621 = { "tm1621", 32, 4, 300000 };
static const struct ht1621_part ht1622 = { "ht1622", 32, 8, 150000, 64 };
static const struct ht1621_part tm1622 = { "tm1622", 32, 8, 150000 };
static const struct ht1621_part vk0192 = { "vk0192", 24, 8, 150000 };

static const struct spi_device_id ht1621_spi_id[] = {
	{ "ht1621", (kernel_ulong_t)&ht1621 },
	{ "ht1622", (kernel_ulong_t)&ht1622 },
	{ "tm1621", (kernel_ulong_t)&tm1621 },
	{ "tm1622", (kernel_ulong_t)&tm1622 },
	{ "vk0192", (kernel_ulong_t)&vk0192 },
	{ }
};
MODULE_DEVICE_TABLE(spi, ht1621_spi_id);

static const struct of_device_id ht1621_of_table[] = {
	{ .compatible = "holtek,ht1621", .data = &ht1621 },
	{ .compatible = "holtek,ht1622", .data = &ht1622 },
	{ .compatible = "titanmec,tm1621", .data = &tm1621 },
	{ .compatible = "titanmec,tm1622", .data = &tm1622 },
	{ .compatible = "vinka,vk0192", .data = &vk0192 },
	{ }
};
MODULE_DEVICE_TABLE(of, ht1621_of_table);

static struct spi_driver ht1621_driver = {
	.driver = {
		.name = "lcdseg-ht1621",
		.pm = pm_sleep_ptr(&lcdseg_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
		.of_match_table = ht1621_of_table,
	},
	.probe = ht1621_probe,
	.shutdown = lcdseg_spi_shutdown,
	.id_table = ht1621_spi_id,
};
module_spi_driver(ht1621_driver);

MODULE_DESCRIPTION("Holtek HT1621 and HT1622 segment LCD controllers");
MODULE_AUTHOR("the lcdseg contributors");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(LCDSEG_NAMESPACE);
