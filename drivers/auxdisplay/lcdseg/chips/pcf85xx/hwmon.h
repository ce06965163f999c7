/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCF85XX_HWMON_H
#define PCF85XX_HWMON_H

struct device;
struct lcdseg_chip;

struct pca853x_temperature {
	unsigned int position;
	long millidegrees;
};

/* @read is run by lcdseg_call(), with a struct pca853x_temperature to complete. */
int pca853x_hwmon_register(struct device *dev, struct lcdseg_chip *chip,
			   int (*read)(struct lcdseg_chip *chip, void *temperature));

#endif
