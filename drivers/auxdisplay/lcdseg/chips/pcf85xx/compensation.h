/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCF85XX_COMPENSATION_H
#define PCF85XX_COMPENSATION_H

#include <linux/types.h>

#include "../../property.h"

#define PCA853X_NUM_LIMITS	4
#define PCA853X_NUM_SLOPES	6

/* Temperature compensation, with its limits and slopes as the chip's codes. */
struct pca853x_compensation {
	bool enabled;
	bool filter;
	u8 limits[PCA853X_NUM_LIMITS];
	u8 slopes[PCA853X_NUM_SLOPES];
};

int pca853x_read_compensation(struct lcdseg_node node, struct pca853x_compensation *codes);
void pca853x_compensation_extremes(const struct pca853x_compensation *codes, int *least, int *most);

#endif
