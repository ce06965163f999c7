/* SPDX-License-Identifier: GPL-2.0 */
/* What the drivers of single chips with a small RAM have in common. */
#ifndef LCDSEG_SIMPLE_H
#define LCDSEG_SIMPLE_H

#include <linux/device/driver.h>
#include <linux/i2c.h>
#include <linux/spi/spi.h>
#include <linux/types.h>

#include "../lcdseg.h"
#include "bursts.h"
#include "bus.h"

/**
 * struct lcdseg_simple - one chip on one bus; embed it in state that is safe for DMA
 * @chip: Its description.
 * @first_address: The lowest that it can have on I2C.
 * @last_address: The highest.
 * @bus: The way to it.
 * @buffer: The message under way.
 */
struct lcdseg_simple {
	struct lcdseg_chip chip;
	u8 first_address;
	u8 last_address;
	struct lcdseg_bus bus;
	u8 buffer[LCDSEG_SHORTEST_BURST + LCDSEG_MAX_UNITS];
};

/**
 * struct lcdseg_memory - a chip's RAM, or a block of its registers
 * @rules: The messages that it takes.
 * @encode: Fill in the @len bytes of a message that writes @wanted, which has @units entries,
 *	from the address @first on.
 */
struct lcdseg_memory {
	struct lcdseg_burst_rules rules;
	void (*encode)(u8 *bytes, size_t len, unsigned int first, const u8 *wanted,
		       unsigned int units);
};

int lcdseg_simple_register(struct lcdseg_simple *simple, struct device *dev, u32 max_hz);
int lcdseg_simple_send(struct lcdseg_simple *simple, u8 first, u8 second);
int lcdseg_simple_send_first(struct lcdseg_simple *simple, u8 first, u8 second);
int lcdseg_simple_write(struct lcdseg_simple *simple, const struct lcdseg_memory *memory,
			const u8 *held, const u8 *wanted);
void lcdseg_simple_explain(struct lcdseg_chip *chip, int error, char *text, size_t size);

/* Rows 0 to 3, with row 0 in the top bit. A kernel need not have the table for bitrev8(). */
static inline u8 lcdseg_row_0_first(u8 rows)
{
	return (rows & 1) << 3 | (rows & 2) << 1 | (rows & 4) >> 1 | (rows & 8) >> 3;
}

/* For chips whose codes 1 to 3 are 0.5, 1 and 2 Hz */
static inline unsigned int lcdseg_blink_from_slow(enum lcdseg_blink blink)
{
	return blink == LCDSEG_BLINK_OFF ? 0 : 1 + LCDSEG_BLINK_SLOW - blink;
}

static inline void lcdseg_i2c_shutdown(struct i2c_client *client)
{
	lcdseg_shutdown(&client->dev);
}

static inline void lcdseg_spi_shutdown(struct spi_device *spi)
{
	lcdseg_shutdown(&spi->dev);
}

/* Without I2C, the kernel's header does not even declare these two. */
static __always_inline int lcdseg_add_i2c_driver(struct i2c_driver *i2c)
{
#if IS_REACHABLE(CONFIG_I2C)
	return i2c_add_driver(i2c);
#else
	return 0;
#endif
}

static __always_inline void lcdseg_del_i2c_driver(struct i2c_driver *i2c)
{
#if IS_REACHABLE(CONFIG_I2C)
	i2c_del_driver(i2c);
#endif
}

static __always_inline int lcdseg_add_drivers(struct i2c_driver *i2c, struct spi_driver *spi)
{
	int ret;

	ret = lcdseg_add_i2c_driver(i2c);
	if (ret || !IS_ENABLED(CONFIG_SPI_MASTER))
		return ret;

	ret = spi_register_driver(spi);
	if (ret)
		lcdseg_del_i2c_driver(i2c);

	return ret;
}

static __always_inline void lcdseg_del_drivers(struct i2c_driver *i2c, struct spi_driver *spi)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(spi);
	lcdseg_del_i2c_driver(i2c);
}

/* For a family that is on both buses. The driver for a bus that the kernel lacks is left out. */
#define module_lcdseg_drivers(i2c, spi) \
	module_driver(i2c, lcdseg_add_drivers, lcdseg_del_drivers, &(spi))

#endif
