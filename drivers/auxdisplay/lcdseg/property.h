/* SPDX-License-Identifier: GPL-2.0 */
/* Reading properties. A mistake gets one line: the node, the property, what is allowed. */
#ifndef LCDSEG_PROPERTY_H
#define LCDSEG_PROPERTY_H

#include <linux/compiler.h>
#include <linux/property.h>
#include <linux/types.h>

struct lcdseg_node {
	struct device *dev;
	struct fwnode_handle *fwnode;
};

/* The device's own node. Its fwnode is NULL for a device that was made by name. */
static inline struct lcdseg_node lcdseg_node_of(struct device *dev)
{
	return (struct lcdseg_node) { .dev = dev, .fwnode = dev_fwnode(dev) };
}

__printf(3, 4)
int lcdseg_bad_property(struct lcdseg_node node, const char *property, const char *format, ...);
__printf(3, 4)
void lcdseg_doubt_property(struct lcdseg_node node, const char *property, const char *format, ...);
int lcdseg_refuse_property(struct lcdseg_node node, const char *property, const char *part);
int lcdseg_check_address(struct lcdseg_node node, const char *part, u32 address, u32 first,
			 u32 last);

int lcdseg_read_cells(struct lcdseg_node node, const char *property, u32 *cells,
		      unsigned int least, unsigned int most);
int lcdseg_read_number(struct lcdseg_node node, const char *property, u32 *value,
		       u32 lowest, u32 highest);
int lcdseg_read_string(struct lcdseg_node node, const char *property, const char **string);
int lcdseg_read_name(struct lcdseg_node node, const char *property, const char **name);

#endif
