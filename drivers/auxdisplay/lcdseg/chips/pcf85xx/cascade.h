/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCF85XX_CASCADE_H
#define PCF85XX_CASCADE_H

#include "pcf85xx.h"

int pcf85xx_read_cascade(struct pcf85xx *pcf, const u32 *addresses);
unsigned long pcf85xx_frame_rate(struct lcdseg_chip *chip, const struct lcdseg_settings *settings,
				 unsigned long clock_hz);

#endif
