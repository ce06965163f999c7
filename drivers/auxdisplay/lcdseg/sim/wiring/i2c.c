// SPDX-License-Identifier: GPL-2.0
/* A board's I2C or SMBus adapter. */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/string.h>

#include "../board/board.h"
#include "wire.h"
#include "wiring.h"

struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
};

static bool ignores_nak(const struct lcdseg_sim *sim, const struct i2c_msg *msg, bool last)
{
	if (!(msg->flags & I2C_M_IGNORE_NAK))
		return false;

	switch (sim->config.honours_ignore_nak) {
	case LCDSEG_SIM_NEVER:
		return false;
	case LCDSEG_SIM_NOT_ON_LAST:
		return !last;
	case LCDSEG_SIM_ALWAYS:
		return true;
	default:
		return sim->config.can_ignore_nak;
	}
}

/* Like i2c-gpio, the adapter that logs can add bytes to the message before. */
static bool goes_on(const struct lcdseg_sim *sim, const struct i2c_msg *msg)
{
	return sim->config.logs_naks && msg->flags & I2C_M_NOSTART;
}

static int send_message(struct lcdseg_sim *sim, struct i2c_msg *msg, bool last)
{
	bool read = msg->flags & I2C_M_RD;
	int ret = 0;

	if (msg->len && (msg->flags & I2C_M_DMA_SAFE))
		lcdsim_wire_check_dma(sim, msg->buf);

	if (goes_on(sim, msg))
		sim->message.ignore_nak = ignores_nak(sim, msg, last);
	else
		ret = lcdsim_wire_i2c_start(sim, msg->addr, read, ignores_nak(sim, msg, last));

	for (unsigned int i = 0; !ret && i < msg->len; i++) {
		u8 byte = read ? 0xff : msg->buf[i];

		ret = lcdsim_wire_byte(sim, &byte);
		if (read)
			msg->buf[i] = byte;
	}
	if (ret || last || !goes_on(sim, msg + 1))
		lcdsim_wire_stop(sim);

	/* As i2c-algo-bit does, for a NAK after the address. */
	if (sim->config.logs_naks && sim->message.ending == SIM_REFUSED && ret != -ENXIO) {
		dev_err_ratelimited(sim->dev, "NAK bailout\n");
		sim->logged_naks++;
		return -EIO;
	}
	return ret;
}

/* What the I2C core would have refused, had it been told. The errors are the CP2112's. */
static int check_undeclared(const struct lcdseg_sim_config *config, struct i2c_msg *msgs, int num)
{
	if (config->max_num_msgs && num > config->max_num_msgs)
		return -EOPNOTSUPP;

	for (struct i2c_msg *msg = msgs; msg < msgs + num; msg++) {
		if (config->no_zero_len && !msg->len)
			return -EINVAL;
		if (config->max_write_len && msg->len > config->max_write_len)
			return -EINVAL;
	}
	return 0;
}

/* Sets *@hold_ms if the transfer was aborted. */
static int send_messages(struct lcdseg_sim *sim, struct i2c_msg *msgs, int num,
			 unsigned int *hold_ms)
{
	int ret;

	guard(mutex)(&sim->lock);

	lcdsim_wire_transfer(sim);
	for (int i = 0; i < num; i++) {
		ret = send_message(sim, &msgs[i], i == num - 1);
		if (sim->message.ending == SIM_ABORTED)
			*hold_ms = sim->abort_ms;
		if (ret)
			return ret;
	}
	return num;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int num)
{
	struct lcdseg_sim *sim = i2c_get_adapdata(adapter);
	unsigned int bytes = 0, hold_ms = 0;
	int ret;

	if (sim->config.undeclared_quirks) {
		ret = check_undeclared(&sim->config, msgs, num);
		if (ret)
			return ret;
	}

	for (int i = 0; i < num; i++)
		bytes += 1 + msgs[i].len;
	lcdsim_wire_wait(sim, bytes);

	ret = send_messages(sim, msgs, num, &hold_ms);
	if (hold_ms)
		msleep(hold_ms);
	return ret;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	struct lcdseg_sim *sim = i2c_get_adapdata(adapter);
	u32 functions = I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA;

	if (sim->config.bus != LCDSEG_SIM_SMBUS_BYTE)
		functions |= I2C_FUNC_SMBUS_WRITE_WORD_DATA;
	if (sim->config.bus == LCDSEG_SIM_SMBUS_BLOCK)
		functions |= I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	if (sim->config.bus == LCDSEG_SIM_I2C) {
		functions |= I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
		if (sim->config.logs_naks)
			functions |= I2C_FUNC_NOSTART;
		if (sim->config.can_ignore_nak)
			functions |= I2C_FUNC_PROTOCOL_MANGLING;
	}
	if (sim->config.no_zero_len && !sim->config.undeclared_quirks)
		functions &= ~I2C_FUNC_SMBUS_QUICK;

	return functions;
}

static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char read_write, u8 command, int protocol, union i2c_smbus_data *data)
{
	struct lcdseg_sim *sim = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	bool read = read_write == I2C_SMBUS_READ;
	struct i2c_msg msg = { .addr = address, .flags = read ? I2C_M_RD : 0, .buf = bytes };
	u32 function;
	int ret;

	if (protocol == I2C_SMBUS_QUICK) {
		function = I2C_FUNC_SMBUS_QUICK;
	} else if (protocol == I2C_SMBUS_BYTE) {
		function = I2C_FUNC_SMBUS_BYTE;
		msg.len = 1;
	} else if (protocol == I2C_SMBUS_BYTE_DATA && !read) {
		function = I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
		bytes[1] = data->byte;
		msg.len = 2;
	} else if (protocol == I2C_SMBUS_WORD_DATA && !read) {
		function = I2C_FUNC_SMBUS_WRITE_WORD_DATA;
		bytes[1] = data->word;
		bytes[2] = data->word >> 8;
		msg.len = 3;
	} else if (protocol == I2C_SMBUS_I2C_BLOCK_DATA && !read) {
		if (!data->block[0] || data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return -EINVAL;
		function = I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
		memcpy(&bytes[1], &data->block[1], data->block[0]);
		msg.len = 1 + data->block[0];
	} else {
		return -EOPNOTSUPP;
	}

	if (!i2c_check_functionality(adapter, function) ||
	    (sim->config.max_write_len && msg.len > sim->config.max_write_len))
		return -EOPNOTSUPP;

	ret = sim_i2c_xfer(adapter, &msg, 1);
	if (ret < 0)
		return ret;
	if (read && msg.len)
		data->byte = bytes[0];
	return 0;
}

static const struct i2c_algorithm i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_i2c_functionality,
};

int lcdsim_add_i2c(struct lcdseg_sim *sim)
{
	struct i2c_adapter *adapter;
	struct sim_i2c *i2c;

	i2c = devm_kzalloc(sim->dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->quirks.max_write_len = sim->config.max_write_len;
	i2c->quirks.max_num_msgs = sim->config.max_num_msgs;
	if (sim->config.no_zero_len)
		i2c->quirks.flags = I2C_AQ_NO_ZERO_LEN;

	adapter = &i2c->adapter;
	adapter->owner = THIS_MODULE;
	adapter->algo = sim->config.bus == LCDSEG_SIM_I2C ? &i2c_algorithm : &smbus_algorithm;
	adapter->retries = sim->config.retries;
	if (!sim->config.undeclared_quirks)
		adapter->quirks = &i2c->quirks;
	adapter->dev.parent = sim->dev;
	device_set_node(&adapter->dev, sim->config.bus_node);
	snprintf(adapter->name, sizeof(adapter->name), "lcdseg-sim %s", sim->config.name);
	i2c_set_adapdata(adapter, sim);
	sim->i2c = adapter;

	return devm_i2c_add_adapter(sim->dev, adapter);
}

struct i2c_adapter *lcdseg_sim_i2c(struct lcdseg_sim *sim)
{
	return sim->i2c;
}
EXPORT_SYMBOL_GPL(lcdseg_sim_i2c);
