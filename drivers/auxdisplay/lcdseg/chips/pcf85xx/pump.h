/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCF85XX_PUMP_H
#define PCF85XX_PUMP_H

#include <linux/types.h>

#include "compensation.h"

struct lcdseg_board;

#define PCA853X_VLCD_BASE_UV	3990000
#define PCA853X_VLCD_STEP_UV	30000

/**
 * struct pca853x_pump - the charge pump, as the device tree has it
 * @multiplier: 1 is direct, and 0 is off.
 * @min_uv: The lowest V_LCD that glass, part and pump allow.
 * @max_uv: The highest.
 * @direct_uv: What the chip is told in direct mode, where the class has no say.
 * @compensation: How V_LCD follows the temperature.
 */
struct pca853x_pump {
	u32 multiplier;
	int min_uv;
	int max_uv;
	int direct_uv;
	struct pca853x_compensation compensation;
};

int pca853x_read_pump(struct lcdseg_node node, struct lcdseg_board *board,
		      struct pca853x_pump *pump);
unsigned int pca853x_vlcd_code(const struct pca853x_pump *pump, int uv);

#endif
