/* SPDX-License-Identifier: GPL-2.0 */
/* An element is known by its bit's number in a picture, which has one byte for each column. */
#ifndef LCDSEG_ELEMENT_H
#define LCDSEG_ELEMENT_H

#include <linux/bits.h>
#include <linux/types.h>

#define LCDSEG_NO_ELEMENT	0xffff

static inline u16 lcdseg_element(unsigned int column, unsigned int backplane)
{
	return column * 8 + backplane;
}

static inline bool lcdseg_element_is_set(const u8 *picture, u16 element)
{
	return element != LCDSEG_NO_ELEMENT && picture[element / 8] & BIT(element % 8);
}

static inline void lcdseg_element_assign(u8 *picture, u16 element, bool lit)
{
	if (element == LCDSEG_NO_ELEMENT)
		return;

	if (lit)
		picture[element / 8] |= BIT(element % 8);
	else
		picture[element / 8] &= ~BIT(element % 8);
}

#endif
