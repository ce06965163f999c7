// SPDX-License-Identifier: GPL-2.0
/* NXP's PCF85162 and its relatives on I2C. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../../property.h"
#include "core.h"

static u32 max_bus_hz(const struct pcf85xx *pcf)
{
	u16 khz = U16_MAX;

	for (unsigned int i = 0; i < pcf->chip.num_chips; i++)
		khz = min(khz, pcf->members[i].part->max_bus_khz);

	return khz * 1000;
}

static int connect_group(struct pcf85xx_group *group, struct i2c_client *client)
{
	struct pcf85xx *pcf = group->pcf;

	group->bus.ignore_nak = device_property_read_bool(pcf->dev, "nxp,ignore-nak");
	if (group == pcf->groups)
		return lcdseg_bus_init_i2c(&group->bus, &pcf->chip, client, max_bus_hz(pcf));

	client = devm_i2c_new_dummy_device(pcf->dev, client->adapter, group->address);
	if (IS_ERR(client))
		return dev_err_probe(pcf->dev, PTR_ERR(client),
				     "reg: cannot claim the second address, 0x%02x\n",
				     group->address);

	return lcdseg_bus_init_i2c(&group->bus, &pcf->chip, client, 0);
}

static int pcf85xx_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	u32 addresses[PCF85XX_MAX_GROUPS];
	struct pcf85xx *pcf;
	int ret;

	ret = lcdseg_read_cells(lcdseg_node_of(dev), "reg", addresses, 1, PCF85XX_MAX_GROUPS);
	if (ret < 0)
		return ret;

	addresses[0] = client->addr;
	pcf = pcf85xx_create(dev, i2c_get_match_data(client), addresses, max(ret, 1));
	if (IS_ERR(pcf))
		return PTR_ERR(pcf);

	for (unsigned int i = 0; i < pcf->num_groups; i++) {
		ret = connect_group(&pcf->groups[i], client);
		if (ret)
			return ret;
	}

	return pcf85xx_register(pcf);
}

static void pcf85xx_i2c_shutdown(struct i2c_client *client)
{
	lcdseg_shutdown(&client->dev);
}

#define PART(part, ...) { .name = #part, .driver_data = (kernel_ulong_t)#part }
static const struct i2c_device_id pcf85xx_i2c_ids[] = {
#include "parts-i2c.h"
#include "parts-spi.h"
	{ }
};
MODULE_DEVICE_TABLE(i2c, pcf85xx_i2c_ids);
#undef PART

#define PART(part, vendor, ...) { .compatible = #vendor "," #part, .data = #part }
static const struct of_device_id pcf85xx_i2c_of_match[] = {
#include "parts-i2c.h"
#include "parts-spi.h"
	{ }
};
MODULE_DEVICE_TABLE(of, pcf85xx_i2c_of_match);

static struct i2c_driver pcf85xx_i2c_driver = {
	.driver = {
		.name = "lcdseg",
		.of_match_table = pcf85xx_i2c_of_match,
		.pm = pm_sleep_ptr(&lcdseg_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
	.LCDSEG_I2C_PROBE = pcf85xx_i2c_probe,
	.shutdown = pcf85xx_i2c_shutdown,
	.id_table = pcf85xx_i2c_ids,
};
module_i2c_driver(pcf85xx_i2c_driver);

MODULE_AUTHOR("the lcdseg contributors");
MODULE_DESCRIPTION("NXP PCF85xx segment LCD driver for I2C");
MODULE_IMPORT_NS(LCDSEG_NAMESPACE);
MODULE_LICENSE("GPL");
