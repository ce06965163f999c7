// SPDX-License-Identifier: GPL-2.0
/* The attributes that say how the glass is driven. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>

#include "../value.h"
#include "attributes.h"

/* A chip knows these up to its own highest; those that it lacks below that are not supported. */
static const char *const mode_names[LCDSEG_MAX_ROWS] = {
	"static", "1:2", "1:3", "1:4", "1:5", "1:6", "1:7", "1:8",
	"1:9", "1:10", "1:11", "1:12", "1:13", "1:14", "1:15", "1:16",
};

static const char *const bias_names[] = { "1/2", "1/3", "1/4", "1/5" };

#define FIRST_BIAS	2

static unsigned int setting(struct device *dev, enum lcdseg_setting which)
{
	return lcdseg_wanted_get(to_lcdseg(dev)->wanted, which);
}

static ssize_t enable_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", setting(dev, LCDSEG_ENABLED));
}

static ssize_t store_number(struct device *dev, enum lcdseg_setting which, unsigned int highest,
			    const char *buf, size_t count)
{
	unsigned int value;
	int ret;

	ret = lcdseg_parse_number(buf, count, 0, highest, &value);
	if (ret)
		return ret;

	return lcdseg_stored(lcdseg_display_set(to_lcdseg(dev), which, value), count);
}

static ssize_t enable_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	return store_number(dev, LCDSEG_ENABLED, 1, buf, count);
}
static DEVICE_ATTR_RW(enable);

/* A board may have tied the spare backplanes together. */
static bool has_mode(const struct lcdseg *lcd, unsigned int backplanes)
{
	return backplanes <= lcd->config.initial.backplanes && lcd->chip->modes & BIT(backplanes);
}

static ssize_t mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", mode_names[setting(dev, LCDSEG_BACKPLANES) - 1]);
}

static ssize_t mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct lcdseg *lcd = to_lcdseg(dev);
	int index;

	index = lcdseg_parse_word(buf, count, mode_names, __fls(lcd->chip->modes));
	if (index < 0)
		return index;
	if (!has_mode(lcd, index + 1))
		return -EOPNOTSUPP;

	return lcdseg_stored(lcdseg_display_set(lcd, LCDSEG_BACKPLANES, index + 1), count);
}
static DEVICE_ATTR_RW(mode);

static ssize_t available_modes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int len = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(mode_names); i++)
		if (has_mode(to_lcdseg(dev), i + 1))
			len += sysfs_emit_at(buf, len, "%s ", mode_names[i]);
	buf[len - 1] = '\n';

	return len;
}
static DEVICE_ATTR_RO(available_modes);

static ssize_t bias_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "1/%u\n", setting(dev, LCDSEG_BIAS));
}

static ssize_t bias_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct lcdseg *lcd = to_lcdseg(dev);
	unsigned int bias;
	int index;

	index = lcdseg_parse_word(buf, count, bias_names, ARRAY_SIZE(bias_names));
	if (index < 0)
		return index;

	bias = FIRST_BIAS + index;
	if (bias > __fls(lcd->chip->biases))
		return -EINVAL;
	if (!(lcd->chip->biases & BIT(bias)))
		return -EOPNOTSUPP;

	return lcdseg_stored(lcdseg_display_set(lcd, LCDSEG_BIAS, bias), count);
}
static DEVICE_ATTR_RW(bias);

static ssize_t bank_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", setting(dev, LCDSEG_BANK));
}

static ssize_t bank_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	unsigned int max_banks = to_lcdseg(dev)->chip->max_banks;

	return store_number(dev, LCDSEG_BANK, max_banks > 1 ? max_banks - 1 : UINT_MAX, buf, count);
}
static DEVICE_ATTR_RW(bank);

static ssize_t banks_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n",
			  lcdseg_num_banks(to_lcdseg(dev)->chip, setting(dev, LCDSEG_BACKPLANES)));
}
static DEVICE_ATTR_RO(banks);

static bool can_set_frame_rate(const struct lcdseg *lcd)
{
	return lcd->chip->num_frame_rates && !lcd->board.has_clock;
}

static ssize_t frame_frequency_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%lu\n", lcdseg_display_frame_rate(to_lcdseg(dev)));
}

static ssize_t frame_frequency_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct lcdseg *lcd = to_lcdseg(dev);
	unsigned int hz;
	int ret;

	/* The file is read-only then, unless somebody has changed its mode. */
	if (!can_set_frame_rate(lcd))
		return -EOPNOTSUPP;

	ret = lcdseg_parse_number(buf, count, 0, UINT_MAX, &hz);
	if (ret)
		return ret;

	ret = lcdseg_frame_rate_index(lcd->chip, hz);
	if (ret < 0)
		return ret;

	return lcdseg_stored(lcdseg_display_set(lcd, LCDSEG_FRAME_RATE, ret), count);
}
static DEVICE_ATTR_RW(frame_frequency);

static ssize_t available_frame_frequencies_show(struct device *dev, struct device_attribute *attr,
						char *buf)
{
	struct lcdseg *lcd = to_lcdseg(dev);
	int len = 0;

	if (!can_set_frame_rate(lcd))
		return frame_frequency_show(dev, attr, buf);

	for (unsigned int i = 0; i < lcd->chip->num_frame_rates; i++)
		len += sysfs_emit_at(buf, len, "%u ", lcd->chip->frame_rates[i]);
	buf[len - 1] = '\n';

	return len;
}
static DEVICE_ATTR_RO(available_frame_frequencies);

static struct attribute *lcdseg_drive_attrs[] = {
	&dev_attr_enable.attr,
	&dev_attr_mode.attr,
	&dev_attr_available_modes.attr,
	&dev_attr_bias.attr,
	&dev_attr_bank.attr,
	&dev_attr_banks.attr,
	&dev_attr_frame_frequency.attr,
	&dev_attr_available_frame_frequencies.attr,
	NULL
};

static umode_t lcdseg_drive_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct lcdseg *lcd = to_lcdseg(kobj_to_dev(kobj));

	if (attr != &dev_attr_frame_frequency.attr &&
	    attr != &dev_attr_available_frame_frequencies.attr)
		return attr->mode;

	if (can_set_frame_rate(lcd))
		return attr->mode;

	return lcdseg_display_frame_rate(lcd) ? 0444 : 0;
}

const struct attribute_group lcdseg_drive_group = {
	.attrs = lcdseg_drive_attrs,
	.is_visible = lcdseg_drive_is_visible,
};
