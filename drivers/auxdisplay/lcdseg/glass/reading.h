/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_READING_H
#define LCDSEG_READING_H

#include <linux/types.h>

#include "font.h"
#include "number.h"
#include "wiring.h"

/* Each sets every element of the line, and no other. */
void lcdseg_reading_draw(const struct lcdseg_wiring *wiring, const struct lcdseg_fonts *fonts,
			 const struct lcdseg_number *number, u8 *picture);
void lcdseg_dashes_draw(const struct lcdseg_wiring *wiring, const struct lcdseg_fonts *fonts,
			u8 *picture);

#endif
