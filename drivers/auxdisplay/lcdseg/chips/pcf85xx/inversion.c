// SPDX-License-Identifier: GPL-2.0
/* Line inversion on a PCA8530 or PCA8538. It is the driver's own setting in the class. */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/sysfs.h>

#include "../../property.h"
#include "../../value.h"
#include "inversion.h"

static unsigned int max_lines(const struct pcf85xx *pcf)
{
	u8 lines = U8_MAX;

	for (unsigned int i = 0; i < pcf->chip.num_chips; i++)
		lines = min(lines, pcf->members[i].part->max_inversion_lines);

	return lines;
}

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

	ret = lcdseg_parse_number(buf, count, 0, max_lines(to_pcf85xx(chip)), &lines);
	if (ret)
		return ret;

	ret = lcdseg_set_own(chip, lines);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(inversion_lines);

static struct attribute *pca853x_attrs[] = {
	&dev_attr_inversion_lines.attr,
	NULL
};

static const struct attribute_group pca853x_group = {
	.attrs = pca853x_attrs,
};

int pca853x_inversion_init(struct pcf85xx *pcf)
{
	u32 lines = 0;
	int ret;

	ret = lcdseg_read_number(lcdseg_node_of(pcf->dev), "nxp,inversion-lines", &lines, 0,
				 max_lines(pcf));
	if (ret)
		return ret;

	pcf->chip.own = lines;
	pcf->chip.group = &pca853x_group;
	return 0;
}
