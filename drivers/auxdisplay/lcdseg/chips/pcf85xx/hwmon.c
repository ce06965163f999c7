// SPDX-License-Identifier: GPL-2.0
/* The chips' temperature sensors, one channel each, in column order. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/hwmon.h>

#include "../../lcdseg.h"
#include "hwmon.h"

struct pca853x_sensors {
	struct lcdseg_chip *chip;
	int (*read)(struct lcdseg_chip *chip, void *temperature);
};

static umode_t pca853x_hwmon_is_visible(const void *data, enum hwmon_sensor_types type, u32 attr,
					int channel)
{
	const struct pca853x_sensors *sensors = data;

	return channel < sensors->chip->num_chips ? 0444 : 0;
}

static int pca853x_hwmon_read(struct device *dev, enum hwmon_sensor_types type, u32 attr,
			      int channel, long *value)
{
	struct pca853x_temperature temperature = { .position = channel };
	struct pca853x_sensors *sensors = dev_get_drvdata(dev);
	int ret;

	ret = lcdseg_call(sensors->chip, sensors->read, &temperature);
	if (ret)
		return ret;

	*value = temperature.millidegrees;
	return 0;
}

static const struct hwmon_ops pca853x_hwmon_ops = {
	.is_visible = pca853x_hwmon_is_visible,
	.read = pca853x_hwmon_read,
};

static const struct hwmon_channel_info *pca853x_hwmon_channels[] = {
	HWMON_CHANNEL_INFO(temp, HWMON_T_INPUT, HWMON_T_INPUT, HWMON_T_INPUT, HWMON_T_INPUT),
	NULL
};

static const struct hwmon_chip_info pca853x_hwmon_chip = {
	.ops = &pca853x_hwmon_ops,
	.info = pca853x_hwmon_channels,
};

int pca853x_hwmon_register(struct device *dev, struct lcdseg_chip *chip,
			   int (*read)(struct lcdseg_chip *chip, void *temperature))
{
	struct pca853x_sensors *sensors;

	sensors = devm_kzalloc(dev, sizeof(*sensors), GFP_KERNEL);
	if (!sensors)
		return -ENOMEM;

	sensors->chip = chip;
	sensors->read = read;

	return PTR_ERR_OR_ZERO(devm_hwmon_device_register_with_info(dev, chip->name, sensors,
								    &pca853x_hwmon_chip, NULL));
}
