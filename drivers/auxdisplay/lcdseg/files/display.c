// SPDX-License-Identifier: GPL-2.0
/* The attributes that say what a display is, and how it is doing. */

#include <linux/errno.h>
#include <linux/limits.h>

#include "../display/sender.h"
#include "../value.h"
#include "attributes.h"

#define MIN_REFRESH_MS	100

static ssize_t part_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_lcdseg(dev)->chip->name);
}
static DEVICE_ATTR_RO(part);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_lcdseg(dev)->config.label);
}
static DEVICE_ATTR_RO(label);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcdseg(dev)->config.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t chips_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcdseg(dev)->chip->num_chips ?: 1);
}
static DEVICE_ATTR_RO(chips);

static ssize_t bytes_per_column_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcdseg(dev)->config.bytes_per_column);
}
static DEVICE_ATTR_RO(bytes_per_column);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcdseg_sender_refresh_ms(to_lcdseg(dev)->sender));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	unsigned int ms;
	int ret;

	ret = lcdseg_parse_number(buf, count, 0, UINT_MAX, &ms);
	if (ret)
		return ret;
	if (ms && ms < MIN_REFRESH_MS)
		return -ERANGE;

	return lcdseg_stored(lcdseg_sender_set_refresh_ms(to_lcdseg(dev)->sender, ms), count);
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	unsigned int one;
	int ret;

	ret = lcdseg_parse_number(buf, count, 1, 1, &one);
	if (ret)
		return ret;

	return lcdseg_stored(lcdseg_sender_refresh(to_lcdseg(dev)->sender), count);
}
static DEVICE_ATTR_WO(refresh);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	bool recovering = lcdseg_sender_is_recovering(to_lcdseg(dev)->sender);

	return sysfs_emit(buf, "%s\n", recovering ? "recovering" : "ok");
}
static DEVICE_ATTR_RO(status);

static struct attribute *lcdseg_display_attrs[] = {
	&dev_attr_part.attr,
	&dev_attr_label.attr,
	&dev_attr_columns.attr,
	&dev_attr_chips.attr,
	&dev_attr_bytes_per_column.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_refresh.attr,
	&dev_attr_status.attr,
	NULL
};

static umode_t lcdseg_display_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	if (attr == &dev_attr_label.attr && !to_lcdseg(kobj_to_dev(kobj))->config.label)
		return 0;

	return attr->mode;
}

const struct attribute_group lcdseg_display_group = {
	.attrs = lcdseg_display_attrs,
	.is_visible = lcdseg_display_is_visible,
};
