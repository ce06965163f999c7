/* SPDX-License-Identifier: GPL-2.0 */
/* For the bus modules, which set up each group's bus between these two calls. */
#ifndef PCF85XX_CORE_H
#define PCF85XX_CORE_H

#include <linux/types.h>

#include "pcf85xx.h"

struct pcf85xx *pcf85xx_create(struct device *dev, const char *part, const u32 *addresses,
			       unsigned int num_addresses);
int pcf85xx_register(struct pcf85xx *pcf);

#endif
