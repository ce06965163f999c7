// SPDX-License-Identifier: GPL-2.0
/* A chip on I2C, or on an adapter that only knows SMBus. What an adapter declares is a hint. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "../lcdseg.h"
#include "bus.h"

/* After the general call address. The I2C specification has every device ignore this code. */
#define UNUSED_GENERAL_CALL	0xfe

static bool adapter_can(const struct lcdseg_bus *bus, u32 functions)
{
	return i2c_check_functionality(bus->client->adapter, functions);
}

static bool takes_two_messages(const struct lcdseg_bus *bus)
{
	const struct i2c_adapter_quirks *quirks = bus->client->adapter->quirks;

	if (bus->cannot_pair || !adapter_can(bus, I2C_FUNC_I2C))
		return false;

	return !quirks || (quirks->max_num_msgs != 1 &&
			   !(quirks->flags & (I2C_AQ_COMB | I2C_AQ_NO_REP_START)));
}

static struct i2c_msg make_msg(const struct lcdseg_bus *bus, u8 *bytes, size_t len, u16 flags)
{
	return (struct i2c_msg) {
		.addr = bus->client->addr,
		.flags = flags | (bus->ignore_nak ? I2C_M_IGNORE_NAK : 0),
		.len = len,
		.buf = bytes,
	};
}

static int transfer(const struct lcdseg_bus *bus, struct i2c_msg *msgs, int count)
{
	int ret = i2c_transfer(bus->client->adapter, msgs, count);

	if (ret < 0)
		return ret;

	return ret == count ? 0 : -EIO;
}

static int lcdseg_i2c_write(struct lcdseg_bus *bus, u8 *bytes, size_t len)
{
	struct i2c_msg msg = make_msg(bus, bytes, len, 0);

	return transfer(bus, &msg, 1);
}

static int lcdseg_smbus_write(struct lcdseg_bus *bus, u8 *bytes, size_t len)
{
	if (len == 1)
		return i2c_smbus_write_byte(bus->client, bytes[0]);
	if (adapter_can(bus, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return i2c_smbus_write_i2c_block_data(bus->client, bytes[0], len - 1, bytes + 1);
	if (len == 2)
		return i2c_smbus_write_byte_data(bus->client, bytes[0], bytes[1]);

	return i2c_smbus_write_word_data(bus->client, bytes[0], bytes[1] | bytes[2] << 8);
}

static int lcdseg_i2c_read(struct lcdseg_bus *bus, const u8 *command, size_t command_len)
{
	struct i2c_msg msg;
	u8 byte;
	int ret;

	if (command_len) {
		byte = *command;
		ret = lcdseg_bus_write(bus, &byte, 1);
		if (ret)
			return ret;
	}

	lcdseg_count_transfer(bus->chip, 2);
	if (!adapter_can(bus, I2C_FUNC_I2C))
		return i2c_smbus_read_byte(bus->client);

	msg = make_msg(bus, &byte, 1, I2C_M_RD);
	ret = transfer(bus, &msg, 1);
	if (ret)
		return ret;

	return byte;
}

/* After lost arbitration the I2C core sends a transfer again, and does not say that it has. */
bool lcdseg_bus_resends(const struct lcdseg_bus *bus)
{
	for (struct i2c_adapter *adapter = bus->client->adapter; adapter;
	     adapter = i2c_parent_is_i2c_adapter(adapter))
		if (READ_ONCE(adapter->retries) > 0)
			return true;

	return false;
}

/**
 * lcdseg_bus_write_unacknowledged() - send a message whose last byte may rightly get a NAK
 * @bus: The way to the chip.
 * @bytes: The message.
 * @len: At least 2.
 *
 * i2c-gpio logs each NAK, so it is asked to ignore that one, and no other. An
 * adapter that cannot tell the bytes apart is not asked: it would hide a real
 * fault, and i2c-omap would end the transfer without a STOP.
 *
 * Return: 0 or an error, which may still be that NAK.
 */
int lcdseg_bus_write_unacknowledged(struct lcdseg_bus *bus, u8 *bytes, size_t len)
{
	struct i2c_msg msgs[] = {
		make_msg(bus, bytes, len - 1, 0),
		make_msg(bus, bytes + len - 1, 1, I2C_M_NOSTART | I2C_M_IGNORE_NAK),
	};
	int ret;

	if (bus->ignore_nak || !takes_two_messages(bus) ||
	    !adapter_can(bus, I2C_FUNC_PROTOCOL_MANGLING | I2C_FUNC_NOSTART))
		return lcdseg_bus_write(bus, bytes, len);

	ret = transfer(bus, msgs, ARRAY_SIZE(msgs));
	if (lcdseg_bus_is_refusal(ret))
		return lcdseg_bus_write(bus, bytes, len);

	lcdseg_count_transfer(bus->chip, 1 + len);
	return ret;
}

/* To two chips of one adapter with nothing between; -EOPNOTSUPP if it cannot do that. */
int lcdseg_bus_write_pair(const struct lcdseg_message *first, const struct lcdseg_message *second)
{
	struct i2c_msg msgs[] = {
		make_msg(first->bus, first->bytes, first->len, 0),
		make_msg(second->bus, second->bytes, second->len, 0),
	};
	int ret;

	if (!takes_two_messages(first->bus))
		return -EOPNOTSUPP;

	ret = transfer(first->bus, msgs, ARRAY_SIZE(msgs));
	if (lcdseg_bus_is_refusal(ret)) {
		first->bus->cannot_pair = true;
		second->bus->cannot_pair = true;
		return -EOPNOTSUPP;
	}

	lcdseg_count_transfer(first->bus->chip, 2 + first->len + second->len);
	return ret;
}

static bool send_general_call(struct lcdseg_bus *bus, size_t len)
{
	struct i2c_adapter *adapter = bus->client->adapter;
	u8 byte = UNUSED_GENERAL_CALL;
	struct i2c_msg msg = make_msg(bus, &byte, len, 0);
	int ret = -EOPNOTSUPP;

	if (!len && i2c_check_quirks(adapter, I2C_AQ_NO_ZERO_LEN_WRITE))
		return false;

	msg.addr = 0;
	if (adapter_can(bus, I2C_FUNC_I2C))
		ret = transfer(bus, &msg, 1);
	else if (adapter_can(bus, len ? I2C_FUNC_SMBUS_WRITE_BYTE : I2C_FUNC_SMBUS_QUICK))
		ret = i2c_smbus_xfer(adapter, 0, 0, I2C_SMBUS_WRITE, byte,
				     len ? I2C_SMBUS_BYTE : I2C_SMBUS_QUICK, NULL);
	if (lcdseg_bus_is_refusal(ret))
		return false;

	lcdseg_count_transfer(bus->chip, ret ? 1 : 1 + len);
	return true;
}

/*
 * Sends START, address 0 and STOP, for a chip whose interface has no reset.
 * Nobody is expected to acknowledge that, so a write of one byte is as good.
 */
void lcdseg_bus_wake(struct lcdseg_bus *bus)
{
	if (bus->cannot_wake || send_general_call(bus, 0) || send_general_call(bus, 1))
		return;

	bus->cannot_wake = true;
	dev_warn(&bus->client->dev,
		 "the adapter cannot write to address 0, which wakes this chip after power-on\n");
}
EXPORT_SYMBOL_NS_GPL(lcdseg_bus_wake, LCDSEG_NAMESPACE);

/* The rate is a property of the controller, which may be behind multiplexers. */
static void check_speed(struct i2c_client *client, u32 max_hz)
{
	struct i2c_adapter *adapter = client->adapter;
	u32 hz;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) &&
	    (!adapter->dev.parent ||
	     device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz)))
		return;

	if (hz > max_hz)
		dev_warn(&client->dev,
			 "the bus's clock-frequency is %u Hz, but this chip works from 0 to %u\n",
			 hz, max_hz);
}

/* A bus faster than @max_hz gets a warning, unless that is 0. */
int lcdseg_bus_init_i2c(struct lcdseg_bus *bus, struct lcdseg_chip *chip,
			struct i2c_client *client, u32 max_hz)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	u32 functions = i2c_get_functionality(client->adapter);

	bus->chip = chip;
	bus->client = client;
	bus->write = functions & I2C_FUNC_I2C ? lcdseg_i2c_write : lcdseg_smbus_write;
	bus->read = lcdseg_i2c_read;
	bus->can_read = functions & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_READ_BYTE);
	bus->min_len = functions & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_BYTE) ? 1 : 2;

	if (functions & I2C_FUNC_I2C)
		bus->max_len = U16_MAX;
	else if (functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		bus->max_len = 1 + I2C_SMBUS_BLOCK_MAX;
	else if (functions & I2C_FUNC_SMBUS_WRITE_BYTE_DATA)
		bus->max_len = functions & I2C_FUNC_SMBUS_WRITE_WORD_DATA ? 3 : 2;

	if (quirks && quirks->max_write_len)
		bus->max_len = min_t(size_t, bus->max_len, quirks->max_write_len);
	if (bus->max_len < 2)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter must be able to write two bytes at once\n");

	if (max_hz)
		check_speed(client, max_hz);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(lcdseg_bus_init_i2c, LCDSEG_NAMESPACE);
