// SPDX-License-Identifier: GPL-2.0
/* What is the same on every bus: counting, finding the longest message, and naming a fault. */

#include <linux/errno.h>
#include <linux/export.h>
#include <linux/minmax.h>

#include "../lcdseg.h"
#include "bus.h"

#define LEAST_MAX_LEN	2

/* The controller would not even try, so nothing was sent. */
bool lcdseg_bus_is_refusal(int error)
{
	return error == -EINVAL || error == -EOPNOTSUPP || error == -EMSGSIZE;
}

/**
 * lcdseg_bus_write() - send one message
 * @bus: The way to the chip.
 * @bytes: The message.
 * @len: From the bus's min_len to its max_len.
 *
 * Not every controller declares its limit. If it refuses the message, max_len
 * may have shrunk; so a loop on lcdseg_bus_try_again() has to look at it anew.
 *
 * Return: 0 or the controller's error.
 */
int lcdseg_bus_write(struct lcdseg_bus *bus, u8 *bytes, size_t len)
{
	size_t sure_len = max_t(size_t, bus->known_len, LEAST_MAX_LEN);
	int ret = bus->write(bus, bytes, len);

	bus->shrunk = lcdseg_bus_is_refusal(ret) && len > sure_len && len <= bus->max_len;
	if (bus->shrunk) {
		bus->max_len = max(sure_len, len * 3 / 4);
		return ret;
	}

	if (!ret)
		bus->known_len = max(bus->known_len, len);
	lcdseg_count_transfer(bus->chip, lcdseg_bus_address_len(bus) + len);

	return ret;
}
EXPORT_SYMBOL_NS_GPL(lcdseg_bus_write, LCDSEG_NAMESPACE);

/**
 * lcdseg_bus_read() - read one byte
 * @bus: The way to the chip, which can read.
 * @command: What to send first. It need not be safe for DMA.
 * @command_len: On I2C 0 or 1.
 *
 * Return: The byte, or the controller's error.
 */
int lcdseg_bus_read(struct lcdseg_bus *bus, const u8 *command, size_t command_len)
{
	bus->shrunk = false;

	return bus->read(bus, command, command_len);
}
EXPORT_SYMBOL_NS_GPL(lcdseg_bus_read, LCDSEG_NAMESPACE);

/* Like lcdseg_try_again(), but a message that was too long costs no try. */
bool lcdseg_bus_try_again(struct lcdseg_bus *bus, int result, unsigned int *tries)
{
	if (result >= 0)
		return false;
	if (!bus->shrunk)
		return lcdseg_try_again(bus->chip, result, tries);

	bus->shrunk = false;
	return true;
}
EXPORT_SYMBOL_NS_GPL(lcdseg_bus_try_again, LCDSEG_NAMESPACE);

/* I2C adapters do not agree on the error for a byte that is not acknowledged. */
bool lcdseg_bus_is_nak(const struct lcdseg_bus *bus, int error)
{
	return bus->client && (error == -ENXIO || error == -EREMOTEIO || error == -EIO ||
			       error == -ECONNREFUSED);
}
EXPORT_SYMBOL_NS_GPL(lcdseg_bus_is_nak, LCDSEG_NAMESPACE);

/* Words to follow "the chip". */
const char *lcdseg_bus_explain(const struct lcdseg_bus *bus, int error)
{
	if (bus->client && bus->ignore_nak &&
	    (lcdseg_bus_is_nak(bus, error) || lcdseg_bus_is_refusal(error)))
		return "needs an adapter that really ignores a NAK, such as i2c-gpio";
	if (lcdseg_bus_is_nak(bus, error))
		return "does not answer; check reg and its wiring";
	if (error == -ETIMEDOUT)
		return "cannot be reached, as the bus timed out";

	return "cannot be reached, as the bus's controller failed";
}
EXPORT_SYMBOL_NS_GPL(lcdseg_bus_explain, LCDSEG_NAMESPACE);
