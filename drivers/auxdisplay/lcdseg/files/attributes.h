/* SPDX-License-Identifier: GPL-2.0 */
/* The groups of a display's folder in sysfs. They are removed before the display is. */
#ifndef LCDSEG_ATTRIBUTES_H
#define LCDSEG_ATTRIBUTES_H

#include <linux/device.h>
#include <linux/sysfs.h>

#include "../display/display.h"
#include "../lcdseg.h"

extern const struct attribute_group lcdseg_display_group;
extern const struct attribute_group lcdseg_drive_group;
extern const struct attribute_group lcdseg_picture_group;
extern const struct attribute_group lcdseg_contrast_group;
extern const struct attribute_group lcdseg_wiring_group;

const struct attribute_group *lcdseg_line_group(struct lcdseg *lcd, unsigned int index);
void lcdseg_line_group_watch(const struct attribute_group *group, struct kobject *parent);

static inline struct lcdseg *to_lcdseg(struct device *dev)
{
	struct lcdseg_chip *chip = dev_get_drvdata(dev);

	return chip->display;
}

/* What a store function returns. */
static inline ssize_t lcdseg_stored(int result, size_t count)
{
	return result < 0 ? result : count;
}

#endif
