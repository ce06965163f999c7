/* SPDX-License-Identifier: GPL-2.0 */
/* The glass, as the firmware describes it. Strings and nodes last as long as the device's node. */
#ifndef LCDSEG_DESCRIBE_H
#define LCDSEG_DESCRIBE_H

#include <linux/types.h>

#include "../glass/wiring.h"

struct device;
struct fwnode_handle;
struct lcdseg_config;

#define LCDSEG_MAX_MESSAGE	4000

/**
 * struct lcdseg_line_description - a row of digits
 * @label: Its name for people, or NULL.
 * @default_message: Shown from the start, or NULL.
 * @wiring: Its elements.
 */
struct lcdseg_line_description {
	const char *label;
	const char *default_message;
	struct lcdseg_wiring wiring;
};

/**
 * struct lcdseg_icon - an icon or a bar graph
 * @fwnode: Its node.
 * @name: Of its LED, once it has one.
 * @elements: Lowest step first.
 * @num_elements: 1 for an icon.
 * @default_level: How many steps it starts with.
 * @single_step: Only the step at the level is lit.
 */
struct lcdseg_icon {
	struct fwnode_handle *fwnode;
	const char *name;
	u16 *elements;
	unsigned int num_elements;
	unsigned int default_level;
	bool single_step;
};

struct lcdseg_glass {
	struct lcdseg_line_description *lines;
	unsigned int num_lines;
	struct lcdseg_icon *icons;
	unsigned int num_icons;
};

int lcdseg_read_glass(struct device *dev, const struct lcdseg_config *config,
		      struct lcdseg_glass *glass);
void lcdseg_free_glass(struct lcdseg_glass *glass);

#endif
