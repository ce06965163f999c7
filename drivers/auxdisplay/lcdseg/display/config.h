/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_CONFIG_H
#define LCDSEG_CONFIG_H

#include <linux/types.h>

#include "../lcdseg.h"

/* Those that take the chip's vendor prefix */
#define LCDSEG_VLCD_START	"vlcd-microvolt"
#define LCDSEG_VLCD_MIN		"vlcd-min-microvolt"
#define LCDSEG_VLCD_MAX		"vlcd-max-microvolt"

struct lcdseg_property_name {
	char text[48];
};

/**
 * struct lcdseg_config - what the chip's node says
 * @label: The display's name for people, or NULL.
 * @columns: Of the picture.
 * @bytes_per_column: 1 or 2.
 * @size: Of the picture, in bytes.
 * @rows: The bits of a column that are kept.
 * @initial: The first settings. Their backplanes are all that the board has wired.
 * @upside_down: The glass is mounted so.
 * @retain_suspended: Keep the picture during a suspend.
 * @retain_shutdown: Keep it after a shutdown.
 */
struct lcdseg_config {
	const char *label;
	unsigned int columns;
	unsigned int bytes_per_column;
	unsigned int size;
	u16 rows;
	struct lcdseg_settings initial;
	bool upside_down;
	bool retain_suspended;
	bool retain_shutdown;
};

int lcdseg_read_config(struct device *dev, const struct lcdseg_chip *chip,
		       struct lcdseg_config *config, struct lcdseg_board *board);
const char *lcdseg_vendor_property(const struct lcdseg_chip *chip, const char *property,
				   struct lcdseg_property_name *name);
int lcdseg_frame_rate_index(const struct lcdseg_chip *chip, unsigned int hz);

#endif
