// SPDX-License-Identifier: GPL-2.0
/* What the drivers of single chips with a small RAM have in common. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../property.h"
#include "simple.h"

/* Sends a message of two bytes, which every bus can, and tries again after a fault. */
int lcdseg_simple_send(struct lcdseg_simple *simple, u8 first, u8 second)
{
	unsigned int tries = 0;
	int ret;

	simple->buffer[0] = first;
	simple->buffer[1] = second;

	do
		ret = lcdseg_bus_write(&simple->bus, simple->buffer, 2);
	while (lcdseg_bus_try_again(&simple->bus, ret, &tries));

	return ret;
}
EXPORT_SYMBOL_NS_GPL(lcdseg_simple_send, LCDSEG_NAMESPACE);

/* The same, for a chip whose interface has to see a transfer before it can be trusted with one. */
int lcdseg_simple_send_first(struct lcdseg_simple *simple, u8 first, u8 second)
{
	simple->buffer[0] = first;
	simple->buffer[1] = second;

	/* A bus that hangs is not worth a second wait. */
	if (lcdseg_bus_write(&simple->bus, simple->buffer, 2) == -ETIMEDOUT)
		return -ETIMEDOUT;

	return lcdseg_simple_send(simple, first, second);
}
EXPORT_SYMBOL_NS_GPL(lcdseg_simple_send_first, LCDSEG_NAMESPACE);

/**
 * lcdseg_simple_write() - bring a chip's memory up to date, in the fewest bytes
 * @simple: The chip.
 * @memory: Which of its memories.
 * @held: What that holds, a byte for each address; or NULL if that is not known.
 * @wanted: What it should hold.
 *
 * Each message has its own address, so it does no harm if it arrives twice.
 *
 * Return: 0, or the error of a message that was tried often enough.
 */
int lcdseg_simple_write(struct lcdseg_simple *simple, const struct lcdseg_memory *memory,
			const u8 *held, const u8 *wanted)
{
	const struct lcdseg_burst_rules *rules = &memory->rules;
	struct lcdseg_span bursts[LCDSEG_MAX_UNITS], *burst;
	struct lcdseg_bus *bus = &simple->bus;
	unsigned int tries = 0;
	u64 changed = 0;
	int count, ret;

	for (unsigned int i = 0; i < rules->units; i++)
		if (!held || held[i] != wanted[i])
			changed |= BIT_ULL(i);

	/* A fault may have shown that the bus needs shorter messages, so plan the rest afresh. */
	do {
		count = lcdseg_find_bursts(rules, changed, lcdseg_bus_address_len(bus),
					   bus->max_len, bursts);
		if (count <= 0)
			return count;

		for (burst = bursts; burst < bursts + count; burst++) {
			memory->encode(simple->buffer, burst->len, burst->first, wanted,
				       rules->units);
			ret = lcdseg_bus_write(bus, simple->buffer, burst->len);
			if (ret)
				break;

			tries = 0;
			for (unsigned int i = 0; i < burst->count; i++)
				changed &= ~BIT_ULL((burst->first + i) % rules->units);
		}
	} while (lcdseg_bus_try_again(bus, ret, &tries));

	return ret;
}
EXPORT_SYMBOL_NS_GPL(lcdseg_simple_write, LCDSEG_NAMESPACE);

/* For &lcdseg_ops.explain */
void lcdseg_simple_explain(struct lcdseg_chip *chip, int error, char *text, size_t size)
{
	struct lcdseg_simple *simple = container_of(chip, struct lcdseg_simple, chip);

	if (error == -EMSGSIZE)
		strscpy(text, "the bus's messages are too short to reach every column", size);
	else
		snprintf(text, size, "the chip %s", lcdseg_bus_explain(&simple->bus, error));
}
EXPORT_SYMBOL_NS_GPL(lcdseg_simple_explain, LCDSEG_NAMESPACE);

static int init_i2c(struct lcdseg_simple *simple, struct i2c_client *client, u32 max_hz)
{
	int ret;

	ret = lcdseg_check_address(lcdseg_node_of(&client->dev), simple->chip.name, client->addr,
				   simple->first_address, simple->last_address);
	if (ret)
		return ret;

	return lcdseg_bus_init_i2c(&simple->bus, &simple->chip, client, max_hz);
}

/* Registers @simple->chip, whose @dev is on I2C or SPI and works at up to @max_hz. */
int lcdseg_simple_register(struct lcdseg_simple *simple, struct device *dev, u32 max_hz)
{
	int ret = -ENODEV;

	if (IS_REACHABLE(CONFIG_I2C) && i2c_verify_client(dev))
		ret = init_i2c(simple, to_i2c_client(dev), max_hz);
	else if (IS_ENABLED(CONFIG_SPI_MASTER))
		ret = lcdseg_bus_init_spi(&simple->bus, &simple->chip, to_spi_device(dev), max_hz);
	if (ret)
		return ret;

	return devm_lcdseg_register(dev, &simple->chip);
}
EXPORT_SYMBOL_NS_GPL(lcdseg_simple_register, LCDSEG_NAMESPACE);
