/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCF85XX_RAM_H
#define PCF85XX_RAM_H

#include "pcf85xx.h"

int pcf85xx_ram_init(struct pcf85xx *pcf);
int pcf85xx_write(struct lcdseg_chip *chip, const struct lcdseg_settings *settings,
		  const struct lcdseg_frame *frame);

#endif
