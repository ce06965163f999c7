// SPDX-License-Identifier: GPL-2.0
/* Line inversion, for the chips that have it. It is the driver's own setting in the class. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/sysfs.h>

#include "../lcdseg.h"
#include "../property.h"
#include "../value.h"
#include "inversion.h"

static ssize_t inversion_lines_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcdseg_get_own(dev_get_drvdata(dev)));
}

static ssize_t inversion_lines_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct lcdseg_chip *chip = dev_get_drvdata(dev);
	unsigned int lines;
	int ret;

	ret = lcdseg_parse_number(buf, count, 0, chip->max_own, &lines);
	if (ret)
		return ret;

	ret = lcdseg_set_own(chip, lines);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(inversion_lines);

static struct attribute *inversion_attrs[] = {
	&dev_attr_inversion_lines.attr,
	NULL
};

static const struct attribute_group inversion_group = {
	.attrs = inversion_attrs,
};

/**
 * lcdseg_offer_inversion() - give a chip the file inversion_lines; call before it is registered
 * @dev: Its device.
 * @chip: Its settings' own is then the number of lines, or 0 for frame inversion.
 * @property: The one that has the first value.
 * @lines: That value without the property.
 * @max_lines: The most that the chip takes.
 *
 * Return: 0, or an error for a bad property.
 */
int lcdseg_offer_inversion(struct device *dev, struct lcdseg_chip *chip, const char *property,
			   u32 lines, u8 max_lines)
{
	int ret;

	ret = lcdseg_read_number(lcdseg_node_of(dev), property, &lines, 0, max_lines);
	if (ret)
		return ret;

	chip->own = lines;
	chip->max_own = max_lines;
	chip->group = &inversion_group;
	return 0;
}
EXPORT_SYMBOL_NS_GPL(lcdseg_offer_inversion, LCDSEG_NAMESPACE);
