/* SPDX-License-Identifier: GPL-2.0 */
/* V_LCD. A regulator is set at once; a chip that makes its own is, by the next update. */
#ifndef LCDSEG_CONTRAST_H
#define LCDSEG_CONTRAST_H

#include <linux/types.h>

struct device;
struct lcdseg_board;
struct lcdseg_chip;
struct lcdseg_contrast;
struct lcdseg_wanted;
struct regulator;

#define LCDSEG_MAX_CONTRAST	100

/**
 * struct lcdseg_vlcd - V_LCD as it is
 * @uv: What the hardware was given, or 0 if it is left alone.
 * @percent: Where that is in the glass's range.
 * @adjustable: The range has more than one step.
 */
struct lcdseg_vlcd {
	int uv;
	unsigned int percent;
	bool adjustable;
};

struct lcdseg_contrast *lcdseg_contrast_create(struct device *dev, const struct lcdseg_chip *chip,
					       const struct lcdseg_board *board,
					       struct regulator *supply,
					       struct lcdseg_wanted *wanted);
struct lcdseg_vlcd lcdseg_contrast_get(struct lcdseg_contrast *contrast);
int lcdseg_contrast_set_uv(struct lcdseg_contrast *contrast, int uv);
int lcdseg_contrast_set_percent(struct lcdseg_contrast *contrast, unsigned int percent);
void lcdseg_contrast_follow(struct lcdseg_contrast *contrast);

#endif
