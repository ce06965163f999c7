// SPDX-License-Identifier: GPL-2.0
/* The attributes for V_LCD. */

#include <linux/errno.h>

#include "../display/contrast.h"
#include "../display/sender.h"
#include "../value.h"
#include "attributes.h"

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcdseg_contrast_get(to_lcdseg(dev)->contrast).percent);
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct lcdseg *lcd = to_lcdseg(dev);
	unsigned int percent;
	int ret;

	ret = lcdseg_parse_number(buf, count, 0, LCDSEG_MAX_CONTRAST, &percent);
	if (ret)
		return ret;

	ret = lcdseg_contrast_set_percent(lcd->contrast, percent);
	if (ret)
		return ret;

	return lcdseg_stored(lcdseg_sender_update(lcd->sender), count);
}
static DEVICE_ATTR_RW(contrast);

static ssize_t vlcd_microvolt_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcdseg_contrast_get(to_lcdseg(dev)->contrast).uv);
}

static ssize_t vlcd_microvolt_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct lcdseg *lcd = to_lcdseg(dev);
	unsigned int uv;
	int ret;

	/* The file is read-only then, unless somebody has changed its mode. */
	if (!lcdseg_contrast_get(lcd->contrast).adjustable)
		return -EOPNOTSUPP;

	ret = lcdseg_parse_number(buf, count, lcd->board.vlcd_min_uv, lcd->board.vlcd_max_uv, &uv);
	if (ret)
		return ret;

	ret = lcdseg_contrast_set_uv(lcd->contrast, uv);
	if (ret)
		return ret;

	return lcdseg_stored(lcdseg_sender_update(lcd->sender), count);
}
static DEVICE_ATTR_RW(vlcd_microvolt);

static struct attribute *lcdseg_contrast_attrs[] = {
	&dev_attr_contrast.attr,
	&dev_attr_vlcd_microvolt.attr,
	NULL
};

static umode_t lcdseg_contrast_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct lcdseg_vlcd vlcd = lcdseg_contrast_get(to_lcdseg(kobj_to_dev(kobj))->contrast);

	if (vlcd.adjustable)
		return attr->mode;

	return attr == &dev_attr_vlcd_microvolt.attr && vlcd.uv ? 0444 : 0;
}

const struct attribute_group lcdseg_contrast_group = {
	.attrs = lcdseg_contrast_attrs,
	.is_visible = lcdseg_contrast_is_visible,
};
