/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_LEDS_H
#define LCDSEG_LEDS_H

struct lcdseg;

int lcdseg_leds_register(struct lcdseg *lcd, const char *display_name);

#endif
