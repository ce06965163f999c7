/* SPDX-License-Identifier: GPL-2.0 */
/* The one path to the chip. The sender's lock covers all of it. */
#ifndef LCDSEG_TRANSMIT_H
#define LCDSEG_TRANSMIT_H

#include <linux/types.h>

struct device;
struct lcdseg_chip;
struct lcdseg_config;
struct lcdseg_power;
struct lcdseg_traffic;
struct lcdseg_transmitter;
struct lcdseg_wanted;

/**
 * enum lcdseg_depth - how much of what the chip holds to doubt
 * @LCDSEG_UPDATE: Nothing: send what has changed.
 * @LCDSEG_REFRESH: Everything: send it all again, without blanking.
 * @LCDSEG_RESTART: Even its power: start it afresh, dark until the RAM is right.
 */
enum lcdseg_depth {
	LCDSEG_UPDATE,
	LCDSEG_REFRESH,
	LCDSEG_RESTART,
};

struct lcdseg_transmitter *lcdseg_transmitter_create(struct device *dev, struct lcdseg_chip *chip,
						     const struct lcdseg_config *config,
						     struct lcdseg_wanted *wanted,
						     struct lcdseg_power *power,
						     struct lcdseg_traffic *traffic);
int lcdseg_transmit(struct lcdseg_transmitter *tx, enum lcdseg_depth depth, bool steady);
bool lcdseg_transmitter_is_waiting(const struct lcdseg_transmitter *tx);
void lcdseg_transmitter_log(const struct lcdseg_transmitter *tx, int error, const char *outcome);
int lcdseg_transmitter_stop(struct lcdseg_transmitter *tx);
void lcdseg_transmitter_power_off(struct lcdseg_transmitter *tx, bool unbinding);

#endif
