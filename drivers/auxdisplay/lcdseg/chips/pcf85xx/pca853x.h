/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCF85XX_PCA853X_H
#define PCF85XX_PCA853X_H

#include "pcf85xx.h"

int pca853x_init(struct pcf85xx *pcf);

#endif
