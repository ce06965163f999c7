// SPDX-License-Identifier: GPL-2.0
/* NXP's PCA8530 and PCA8538 on SPI. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "core.h"

#define MAX_SPEED_HZ	3000000

static int pcf85xx_spi_probe(struct spi_device *spi)
{
	struct pcf85xx *pcf;
	int ret;

	pcf = pcf85xx_create(&spi->dev, spi_get_device_match_data(spi), NULL, 1);
	if (IS_ERR(pcf))
		return PTR_ERR(pcf);

	ret = lcdseg_bus_init_spi(&pcf->groups[0].bus, &pcf->chip, spi, MAX_SPEED_HZ);
	if (ret)
		return ret;

	/* SPI has no acknowledge, but the property also says that nothing can be read. */
	pcf->groups[0].bus.ignore_nak = device_property_read_bool(&spi->dev, "nxp,ignore-nak");

	return pcf85xx_register(pcf);
}

static void pcf85xx_spi_shutdown(struct spi_device *spi)
{
	lcdseg_shutdown(&spi->dev);
}

#define PART(part, ...) { .name = #part, .driver_data = (kernel_ulong_t)#part }
static const struct spi_device_id pcf85xx_spi_ids[] = {
#include "parts-spi.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, pcf85xx_spi_ids);
#undef PART

#define PART(part, vendor, ...) { .compatible = #vendor "," #part, .data = #part }
static const struct of_device_id pcf85xx_spi_of_match[] = {
#include "parts-spi.h"
	{ }
};
MODULE_DEVICE_TABLE(of, pcf85xx_spi_of_match);

static struct spi_driver pcf85xx_spi_driver = {
	.driver = {
		.name = "lcdseg",
		.of_match_table = pcf85xx_spi_of_match,
		.pm = pm_sleep_ptr(&lcdseg_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
	.probe = pcf85xx_spi_probe,
	.shutdown = pcf85xx_spi_shutdown,
	.id_table = pcf85xx_spi_ids,
};
module_spi_driver(pcf85xx_spi_driver);

MODULE_AUTHOR("the lcdseg contributors");
MODULE_DESCRIPTION("NXP PCA8530 and PCA8538 segment LCD driver for SPI");
MODULE_IMPORT_NS(LCDSEG_NAMESPACE);
MODULE_LICENSE("GPL");
