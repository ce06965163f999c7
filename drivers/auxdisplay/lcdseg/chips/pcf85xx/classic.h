/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCF85XX_CLASSIC_H
#define PCF85XX_CLASSIC_H

#include "pcf85xx.h"

int pcf85xx_classic_init(struct pcf85xx *pcf);

#endif
