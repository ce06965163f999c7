/* SPDX-License-Identifier: GPL-2.0 */
/* The glass as the driver publishes it, whatever the firmware. */
#ifndef LCDSEGCTL_DISPLAY_WIRING_H
#define LCDSEGCTL_DISPLAY_WIRING_H

#include "glass/glass.h"

bool glass_from_wiring(struct glass *glass, const char *path);

#endif
