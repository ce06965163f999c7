// SPDX-License-Identifier: GPL-2.0
/* The attributes for the raw picture, and for how it is shown. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/slab.h>

#include "../display/hold.h"
#include "../display/sender.h"
#include "../value.h"
#include "attributes.h"

#define MIN_PERIOD_MS	50
#define MAX_PERIOD_MS	60000

static const char *const angle_names[] = { "0", "180" };

static const char *const rate_names[] = {
	[LCDSEG_BLINK_OFF] = "off",
	[LCDSEG_BLINK_FAST] = "fast",
	[LCDSEG_BLINK_MEDIUM] = "medium",
	[LCDSEG_BLINK_SLOW] = "slow",
};

static const char *const mode_names[] = {
	[LCDSEG_BLINK_DISPLAY] = "display",
	[LCDSEG_BLINK_ELEMENTS] = "elements",
	[LCDSEG_BLINK_BANKS] = "banks",
};

static ssize_t show_plane(struct lcdseg *lcd, enum lcdseg_plane plane, char *buf)
{
	size_t size = lcd->config.size;
	u8 *bytes;

	if (2 * size >= PAGE_SIZE)
		return -EFBIG;

	bytes = kmalloc(size, GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	lcdseg_wanted_read(lcd->wanted, plane, bytes, 0, size);
	*bin2hex(buf, bytes, size) = '\n';
	kfree(bytes);

	return 2 * size + 1;
}

/* Sets the leading columns, or none if there is a mistake. */
static ssize_t store_plane(struct lcdseg *lcd, enum lcdseg_plane plane, const char *buf,
			   size_t count)
{
	u8 *bytes;
	int len;

	bytes = kmalloc(lcd->config.size, GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	len = lcdseg_parse_hex(buf, count, bytes, lcd->config.size);
	if (len > 0 && len % lcd->config.bytes_per_column)
		len = -EINVAL;
	if (len > 0)
		lcdseg_wanted_write(lcd->wanted, plane, bytes, NULL, 0, len);
	kfree(bytes);
	if (len < 0)
		return len;

	return lcdseg_stored(lcdseg_display_commit(lcd), count);
}

static ssize_t ram_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_plane(to_lcdseg(dev), LCDSEG_PICTURE, buf);
}

static ssize_t ram_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	return store_plane(to_lcdseg(dev), LCDSEG_PICTURE, buf, count);
}
static DEVICE_ATTR_RW(ram);

static ssize_t blink_mask_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_plane(to_lcdseg(dev), LCDSEG_BLINK_MASK, buf);
}

static ssize_t blink_mask_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	return store_plane(to_lcdseg(dev), LCDSEG_BLINK_MASK, buf, count);
}
static DEVICE_ATTR_RW(blink_mask);

static ssize_t blink_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int blink = lcdseg_wanted_get(to_lcdseg(dev)->wanted, LCDSEG_BLINK);

	if (blink >= ARRAY_SIZE(rate_names))
		return sysfs_emit(buf, "%u\n", blink);

	return sysfs_emit(buf, "%s\n", rate_names[blink]);
}

static ssize_t blink_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	unsigned int blink;
	int ret;

	ret = lcdseg_parse_word(buf, count, rate_names, ARRAY_SIZE(rate_names));
	if (ret >= 0)
		blink = ret;
	else
		ret = lcdseg_parse_number(buf, count, MIN_PERIOD_MS, MAX_PERIOD_MS, &blink);
	if (ret < 0)
		return ret;

	return lcdseg_stored(lcdseg_display_set(to_lcdseg(dev), LCDSEG_BLINK, blink), count);
}
static DEVICE_ATTR_RW(blink);

static ssize_t blink_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int mode = lcdseg_wanted_get(to_lcdseg(dev)->wanted, LCDSEG_BLINK_MODE);

	return sysfs_emit(buf, "%s\n", mode_names[mode]);
}

static ssize_t blink_mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	int mode = lcdseg_parse_word(buf, count, mode_names, ARRAY_SIZE(mode_names));

	if (mode < 0)
		return mode;

	return lcdseg_stored(lcdseg_display_set(to_lcdseg(dev), LCDSEG_BLINK_MODE, mode), count);
}
static DEVICE_ATTR_RW(blink_mode);

static ssize_t hold_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcdseg_hold_get(to_lcdseg(dev)->hold));
}

static ssize_t hold_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct lcdseg *lcd = to_lcdseg(dev);
	unsigned int held;
	int ret;

	ret = lcdseg_parse_number(buf, count, 0, 1, &held);
	if (ret)
		return ret;

	lcdseg_hold_set(lcd->hold, held);

	return lcdseg_stored(lcdseg_sender_update(lcd->sender), count);
}
static DEVICE_ATTR_RW(hold);

static ssize_t rotation_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	bool upside_down = lcdseg_wanted_get(to_lcdseg(dev)->wanted, LCDSEG_UPSIDE_DOWN);

	return sysfs_emit(buf, "%s\n", angle_names[upside_down]);
}

static ssize_t rotation_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	int turned = lcdseg_parse_word(buf, count, angle_names, ARRAY_SIZE(angle_names));

	if (turned < 0)
		return turned;

	return lcdseg_stored(lcdseg_display_set(to_lcdseg(dev), LCDSEG_UPSIDE_DOWN, turned), count);
}
static DEVICE_ATTR_RW(rotation);

static struct attribute *lcdseg_picture_attrs[] = {
	&dev_attr_ram.attr,
	&dev_attr_blink.attr,
	&dev_attr_blink_mode.attr,
	&dev_attr_blink_mask.attr,
	&dev_attr_hold.attr,
	&dev_attr_rotation.attr,
	NULL
};

const struct attribute_group lcdseg_picture_group = {
	.attrs = lcdseg_picture_attrs,
};
