/* SPDX-License-Identifier: GPL-2.0 */
/* Supplies, external clock and reset line. After the probe the sender's lock covers them. */
#ifndef LCDSEG_POWER_H
#define LCDSEG_POWER_H

#include <linux/types.h>

struct device;
struct lcdseg_board;
struct lcdseg_chip;
struct lcdseg_power;
struct regulator;

struct lcdseg_power *lcdseg_power_create(struct device *dev, const struct lcdseg_chip *chip,
					 struct lcdseg_board *board);
struct regulator *lcdseg_power_vlcd(const struct lcdseg_power *power);
unsigned long lcdseg_power_clock_hz(const struct lcdseg_power *power);
int lcdseg_power_check(struct lcdseg_power *power);

int lcdseg_power_on(struct lcdseg_power *power);
void lcdseg_power_off(struct lcdseg_power *power, bool keep_clock, bool unbinding);
bool lcdseg_power_has_reset(const struct lcdseg_power *power);
void lcdseg_power_hold_reset(struct lcdseg_power *power);

#endif
