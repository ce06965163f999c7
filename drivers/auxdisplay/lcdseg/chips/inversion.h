/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_INVERSION_H
#define LCDSEG_INVERSION_H

#include <linux/types.h>

struct device;
struct lcdseg_chip;

int lcdseg_offer_inversion(struct device *dev, struct lcdseg_chip *chip, const char *property,
			   u32 lines, u8 max_lines);

#endif
