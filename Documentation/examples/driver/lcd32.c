// SPDX-License-Identifier: GPL-2.0
/* A whole chip driver: a PCF85162, used as if it had one mode, no banks and no blinker. */

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "lcdseg.h"

#define LCD32_COLUMNS		32

#define LCD32_MODE_SET		0x40
#define LCD32_MODE_SET_ENABLE	BIT(3)
#define LCD32_SELECT_FIRST	0xe0	/* and a pointer follows */

/* The I2C address, the two commands before the data, and a column's share of that */
#define LCD32_HEAD_BITS		24
#define LCD32_COLUMN_BITS	4

struct lcd32 {
	struct lcdseg_chip chip;
	struct i2c_client *client;
};

static int lcd32_send(struct lcdseg_chip *chip, const u8 *message, size_t len)
{
	struct lcd32 *lcd32 = container_of(chip, struct lcd32, chip);
	unsigned int tries = 0;
	int ret;

	do {
		ret = i2c_master_send(lcd32->client, message, len);
		lcdseg_count_transfer(chip, 1 + len);
	} while (lcdseg_try_again(chip, ret, &tries));

	return ret < 0 ? ret : 0;
}

static int lcd32_configure(struct lcdseg_chip *chip, const struct lcdseg_settings *old,
			   const struct lcdseg_settings *new)
{
	u8 command = LCD32_MODE_SET | (new->enabled ? LCD32_MODE_SET_ENABLE : 0);

	return lcd32_send(chip, &command, 1);
}

/* The chip wants backplane 0 in the top bit. */
static u8 lcd32_nibble(u8 rows)
{
	return (rows & 1) << 3 | (rows & 2) << 1 | (rows & 4) >> 1 | (rows & 8) >> 3;
}

static int lcd32_write(struct lcdseg_chip *chip, const struct lcdseg_settings *settings,
		       const struct lcdseg_frame *frame)
{
	u8 message[2 + LCD32_COLUMNS / 2] = { LCD32_SELECT_FIRST };
	struct lcdseg_run run = { };
	int ret;

	while (lcdseg_next_run(frame->held, frame->wanted, LCD32_COLUMNS, LCD32_HEAD_BITS,
			       LCD32_COLUMN_BITS, &run)) {
		/* A byte is two columns, and must not run past the last. */
		unsigned int bytes = DIV_ROUND_UP(run.count, 2);
		unsigned int first = min(run.first, LCD32_COLUMNS - 2 * bytes);
		const u8 *column = frame->wanted + first;

		message[1] = first;
		for (unsigned int i = 0; i < bytes; i++, column += 2)
			message[2 + i] = lcd32_nibble(column[0]) << 4 | lcd32_nibble(column[1]);

		ret = lcd32_send(chip, message, 2 + bytes);
		if (ret)
			return ret;
	}

	return 0;
}

static const struct lcdseg_ops lcd32_ops = {
	.configure = lcd32_configure,
	.write = lcd32_write,
};

static int lcd32_probe(struct i2c_client *client)
{
	struct lcd32 *lcd32;

	lcd32 = devm_kzalloc(&client->dev, sizeof(*lcd32), GFP_KERNEL);
	if (!lcd32)
		return -ENOMEM;

	lcd32->client = client;
	lcd32->chip = (struct lcdseg_chip) {
		.ops = &lcd32_ops,
		.name = "lcd32",
		.vendor = "example",
		.columns = LCD32_COLUMNS,
		.rows = 4,
		.modes = BIT(4),
		.biases = BIT(3),
		.power_up_us = 1000,
	};

	return devm_lcdseg_register(&client->dev, &lcd32->chip);
}

static void lcd32_shutdown(struct i2c_client *client)
{
	lcdseg_shutdown(&client->dev);
}

static const struct of_device_id lcd32_of_match[] = {
	{ .compatible = "example,lcd32" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd32_of_match);

static struct i2c_driver lcd32_driver = {
	.driver = {
		.name = "lcd32",
		.of_match_table = lcd32_of_match,
		.pm = pm_sleep_ptr(&lcdseg_pm_ops),
	},
	.LCDSEG_I2C_PROBE = lcd32_probe,
	.shutdown = lcd32_shutdown,
};
module_i2c_driver(lcd32_driver);

MODULE_DESCRIPTION("An example of a segment LCD driver");
MODULE_IMPORT_NS(LCDSEG_NAMESPACE);
MODULE_LICENSE("GPL");
