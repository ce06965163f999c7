/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_TEXT_H
#define LCDSEG_TEXT_H

#include <linux/types.h>

#include "charset.h"
#include "font.h"
#include "wiring.h"

struct lcdseg_text {
	struct lcdseg_string string;
	const struct lcdseg_fonts *fonts;
	bool align_right;
};

int lcdseg_text_draw(const struct lcdseg_wiring *wiring, const struct lcdseg_text *text,
		     unsigned int position, u8 *picture);
bool lcdseg_same_but_for_numerals(const struct lcdseg_string *a, const struct lcdseg_string *b);

#endif
