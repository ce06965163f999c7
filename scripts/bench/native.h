/* SPDX-License-Identifier: GPL-2.0 */
/* What plan.c needs from the kernel's headers, so that it can be timed as a program. */
#ifndef NATIVE_H
#define NATIVE_H

#include <stdbool.h>
#include <string.h>
#include <sys/param.h>

#define u8 __UINT8_TYPE__
#define u16 __UINT16_TYPE__
#define u32 __UINT32_TYPE__

#define BIT(n) (1UL << (n))
#define GENMASK(high, low) (BIT((high) + 1) - BIT(low))
#define REPEAT_BYTE(byte) (~0UL / 0xff * (byte))
#define hweight8 __builtin_popcount
#define min MIN
#define swap(a, b) swap_costs(&(a), &(b))

static inline void swap_costs(u32 **a, u32 **b)
{
	u32 *old = *a;

	*a = *b;
	*b = old;
}

#endif
