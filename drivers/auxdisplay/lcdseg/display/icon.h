/* SPDX-License-Identifier: GPL-2.0 */
/* Icons and bar graphs have no state but their elements in the picture. */
#ifndef LCDSEG_ICON_H
#define LCDSEG_ICON_H

#include "describe.h"
#include "wanted.h"

/* Any context will do. */
static inline void lcdseg_icon_draw(struct lcdseg_wanted *wanted, const struct lcdseg_icon *icon,
				    unsigned int level)
{
	unsigned int first = icon->single_step && level ? level - 1 : 0;

	lcdseg_wanted_light(wanted, icon->elements, icon->num_elements, first, level);
}

#endif
