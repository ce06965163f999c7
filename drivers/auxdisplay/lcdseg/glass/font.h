/* SPDX-License-Identifier: GPL-2.0 */
/* The shapes of characters. A glyph has a bit for each of a digit's 7, 14 or 16 segments. */
#ifndef LCDSEG_FONT_H
#define LCDSEG_FONT_H

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#include "wiring.h"

struct lcdseg_fonts {
	struct seg7_conversion_map seg7;
	struct seg14_conversion_map seg14;
};

void lcdseg_default_fonts(struct lcdseg_fonts *fonts);
bool lcdseg_is_bare_control(const struct lcdseg_fonts *fonts, u8 byte);

unsigned int lcdseg_glyph(const struct lcdseg_fonts *fonts, const struct lcdseg_digit *digit,
			  unsigned int c);
unsigned int lcdseg_dash_glyph(const struct lcdseg_digit *digit);
unsigned int lcdseg_bottom_glyph(const struct lcdseg_digit *digit);

bool lcdseg_glyph_is_numeral(const struct lcdseg_fonts *fonts, const struct lcdseg_digit *digit,
			     unsigned int glyph);
bool lcdseg_glyph_misleads(const struct lcdseg_fonts *fonts, const struct lcdseg_digit *digit,
			   unsigned int glyph, unsigned int c);

#endif
