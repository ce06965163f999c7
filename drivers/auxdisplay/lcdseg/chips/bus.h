/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One device on I2C, SMBus or SPI, for chip drivers that would rather not know
 * what each controller can do. Transfers are counted, and not retried.
 */
#ifndef LCDSEG_BUS_H
#define LCDSEG_BUS_H

#include <linux/types.h>

struct i2c_client;
struct lcdseg_chip;
struct spi_device;

/**
 * struct lcdseg_bus - the way to a chip
 * @chip: Whose transfers these are.
 * @client: Its I2C device, or NULL.
 * @spi: Its SPI device, or NULL.
 * @min_len: The shortest message, without any address byte: 1 or 2.
 * @max_len: The longest; at least 2. It shrinks if the controller refuses a message.
 * @can_read: lcdseg_bus_read() can work, at least for one byte.
 * @ignore_nak: Set by the driver if the chip's acknowledge is not wired.
 * @write: Private, as is the rest: sends one message.
 * @read: Returns one byte.
 * @known_len: The longest message that has worked.
 * @shrunk: The last message was too long.
 * @cannot_wake: The log has been told so.
 * @cannot_pair: The adapter takes one message at a time.
 */
struct lcdseg_bus {
	struct lcdseg_chip *chip;
	struct i2c_client *client;
	struct spi_device *spi;
	size_t min_len;
	size_t max_len;
	bool can_read;
	bool ignore_nak;

	int (*write)(struct lcdseg_bus *bus, u8 *bytes, size_t len);
	int (*read)(struct lcdseg_bus *bus, const u8 *command, size_t command_len);
	size_t known_len;
	bool shrunk;
	bool cannot_wake;
	bool cannot_pair;
};

/* Its bytes must be safe for DMA. */
struct lcdseg_message {
	struct lcdseg_bus *bus;
	u8 *bytes;
	size_t len;
};

int lcdseg_bus_init_i2c(struct lcdseg_bus *bus, struct lcdseg_chip *chip,
			struct i2c_client *client, u32 max_hz);
int lcdseg_bus_init_spi(struct lcdseg_bus *bus, struct lcdseg_chip *chip, struct spi_device *spi,
			u32 max_hz);

int lcdseg_bus_write(struct lcdseg_bus *bus, u8 *bytes, size_t len);
int lcdseg_bus_read(struct lcdseg_bus *bus, const u8 *command, size_t command_len);
bool lcdseg_bus_try_again(struct lcdseg_bus *bus, int result, unsigned int *tries);
bool lcdseg_bus_is_refusal(int error);
bool lcdseg_bus_is_nak(const struct lcdseg_bus *bus, int error);
const char *lcdseg_bus_explain(const struct lcdseg_bus *bus, int error);

/* The bytes that a message has on the wire besides its own. */
static inline size_t lcdseg_bus_address_len(const struct lcdseg_bus *bus)
{
	return bus->client ? 1 : 0;
}

/* The functions below exist only where this can be true. */
static inline bool lcdseg_bus_is_i2c(const struct lcdseg_bus *bus)
{
	return IS_REACHABLE(CONFIG_I2C) && bus->client;
}

bool lcdseg_bus_resends(const struct lcdseg_bus *bus);
int lcdseg_bus_write_unacknowledged(struct lcdseg_bus *bus, u8 *bytes, size_t len);
int lcdseg_bus_write_pair(const struct lcdseg_message *first, const struct lcdseg_message *second);
void lcdseg_bus_wake(struct lcdseg_bus *bus);

#endif
