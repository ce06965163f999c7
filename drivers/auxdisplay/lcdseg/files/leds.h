/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_LEDS_H
#define LCDSEG_LEDS_H

struct lcdseg;
struct lcdseg_leds;

struct lcdseg_leds *lcdseg_leds_register(struct lcdseg *lcd, const char *display_name);
const char *lcdseg_leds_name(struct lcdseg_leds *leds, unsigned int index);

#endif
