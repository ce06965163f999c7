/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display, and the parts that it is made of. Each keeps its state and its lock
 * to itself, and lasts until the chip's device is unbound.
 */
#ifndef LCDSEG_DISPLAY_H
#define LCDSEG_DISPLAY_H

#include <linux/types.h>

#include "config.h"
#include "describe.h"
#include "traffic.h"
#include "wanted.h"

struct device;
struct lcdseg_chip;

/**
 * struct lcdseg - one display; nothing here changes after the probe but @traffic
 * @dev: The chip's device.
 * @chip: Its driver's description.
 * @config: What its node says.
 * @glass: What the node's children say.
 * @board: What the driver was told of its surroundings.
 * @traffic: What has gone to the chip.
 * @wanted: What it has been asked to show.
 * @power: Its supplies, clock and reset line.
 * @transmitter: The way to the chip, which only @sender uses.
 * @sender: Decides when the chip is told.
 * @blinker: Blinks for a chip that cannot.
 * @hold: Keeps changes from the glass for a moment.
 * @contrast: V_LCD.
 * @lines: One for each of the glass's.
 */
struct lcdseg {
	struct device *dev;
	struct lcdseg_chip *chip;
	struct lcdseg_config config;
	struct lcdseg_glass glass;
	struct lcdseg_board board;
	struct lcdseg_traffic traffic;

	struct lcdseg_wanted *wanted;
	struct lcdseg_power *power;
	struct lcdseg_transmitter *transmitter;
	struct lcdseg_sender *sender;
	struct lcdseg_blinker *blinker;
	struct lcdseg_hold *hold;
	struct lcdseg_contrast *contrast;
	struct lcdseg_line **lines;
};

struct lcdseg *lcdseg_display_create(struct device *dev, struct lcdseg_chip *chip);
int lcdseg_display_set(struct lcdseg *lcd, enum lcdseg_setting setting, unsigned int value);
int lcdseg_display_commit(struct lcdseg *lcd);
unsigned long lcdseg_display_frame_rate(struct lcdseg *lcd);

#endif
