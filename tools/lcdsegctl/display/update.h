/* SPDX-License-Identifier: GPL-2.0 */
/* Change several things on a display at once. */
#ifndef LCDSEGCTL_DISPLAY_UPDATE_H
#define LCDSEGCTL_DISPLAY_UPDATE_H

#include "display/display.h"

struct assignment {
	const char *name;
	const char *value;
};

bool display_update(const struct display *display, const struct assignment *assignments,
		    size_t count);

#endif
