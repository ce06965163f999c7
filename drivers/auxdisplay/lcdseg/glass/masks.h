/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_MASKS_H
#define LCDSEG_MASKS_H

#include <linux/types.h>

#include "charset.h"
#include "wiring.h"

int lcdseg_masks_draw(const struct lcdseg_wiring *wiring, const struct lcdseg_string *masks,
		      u8 *picture);

#endif
