// SPDX-License-Identifier: GPL-2.0
/* Optional properties, checked. One that is absent leaves the caller's default as it is. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/printk.h>
#include <linux/property.h>
#include <linux/stdarg.h>

#include "compat.h"
#include "property.h"

static void report(const char *level, struct lcdseg_node node, const char *property,
		   const struct va_format *message)
{
	if (node.fwnode)
		dev_printk(level, node.dev, "%pfw: %s: %pV\n", node.fwnode, property, message);
	else
		dev_printk(level, node.dev, "%s: %pV\n", property, message);
}

/* Always returns -EINVAL. */
int lcdseg_bad_property(struct lcdseg_node node, const char *property, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(KERN_ERR, node, property, &(struct va_format) { format, &args });
	va_end(args);

	return -EINVAL;
}
EXPORT_SYMBOL_NS_GPL(lcdseg_bad_property, LCDSEG_NAMESPACE);

/* For what is wrong, but does no harm to the chip. */
void lcdseg_doubt_property(struct lcdseg_node node, const char *property, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(KERN_WARNING, node, property, &(struct va_format) { format, &args });
	va_end(args);
}
EXPORT_SYMBOL_NS_GPL(lcdseg_doubt_property, LCDSEG_NAMESPACE);

/* For a property that @part has no use for. Returns 0 if it is absent. */
int lcdseg_refuse_property(struct lcdseg_node node, const char *property, const char *part)
{
	if (!fwnode_property_present(node.fwnode, property))
		return 0;

	return lcdseg_bad_property(node, property, "is not for a %s; remove it", part);
}
EXPORT_SYMBOL_NS_GPL(lcdseg_refuse_property, LCDSEG_NAMESPACE);

/* Data sheets often give an I2C address with its read/write bit. */
int lcdseg_check_address(struct lcdseg_node node, const char *part, u32 address, u32 first,
			 u32 last)
{
	if (address >= first && address <= last)
		return 0;
	if (address / 2 >= first && address / 2 <= last)
		return lcdseg_bad_property(node, "reg", "0x%02x is the 8-bit form; try 0x%02x",
					   address, address / 2);

	return lcdseg_bad_property(node, "reg", "has 0x%02x, but a %s is at 0x%02x to 0x%02x",
				   address, part, first, last);
}

/* Returns the number of cells, which is 0 only if the property is absent. */
int lcdseg_read_cells(struct lcdseg_node node, const char *property, u32 *cells,
		      unsigned int least, unsigned int most)
{
	int count;

	if (!fwnode_property_present(node.fwnode, property))
		return 0;

	count = fwnode_property_count_u32(node.fwnode, property);
	if (count > 0 && count >= least && count <= most &&
	    !fwnode_property_read_u32_array(node.fwnode, property, cells, count))
		return count;

	if (least == most)
		return lcdseg_bad_property(node, property, "must be %u cell(s) long", least);

	return lcdseg_bad_property(node, property, "must be %u to %u cells long", least, most);
}
EXPORT_SYMBOL_NS_GPL(lcdseg_read_cells, LCDSEG_NAMESPACE);

int lcdseg_read_number(struct lcdseg_node node, const char *property, u32 *value,
		       u32 lowest, u32 highest)
{
	int count = lcdseg_read_cells(node, property, value, 1, 1);

	if (count <= 0)
		return count;
	if (*value < lowest || *value > highest)
		return lcdseg_bad_property(node, property, "is %u, but must be %u to %u",
					   *value, lowest, highest);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(lcdseg_read_number, LCDSEG_NAMESPACE);

int lcdseg_read_string(struct lcdseg_node node, const char *property, const char **string)
{
	if (fwnode_property_present(node.fwnode, property) &&
	    fwnode_property_read_string(node.fwnode, property, string))
		return lcdseg_bad_property(node, property, "must be a string");

	return 0;
}

/* @name must be NULL on entry. */
int lcdseg_read_name(struct lcdseg_node node, const char *property, const char **name)
{
	int ret = lcdseg_read_string(node, property, name);

	if (!ret && *name && !**name)
		return lcdseg_bad_property(node, property, "must not be empty");

	return ret;
}
