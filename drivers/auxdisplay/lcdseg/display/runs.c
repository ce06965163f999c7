// SPDX-License-Identifier: GPL-2.0
/* The cheapest bursts for a chip that takes an address and then a stream of data. */

#include <linux/bits.h>
#include <linux/export.h>
#include <linux/math.h>

#include "../lcdseg.h"

/**
 * lcdseg_next_run() - find the next units to send in one burst
 * @held: What the chip holds, a byte for each unit: a column, say, or a register.
 * @wanted: What it should hold.
 * @num_units: Where to stop.
 * @head_bits: What a burst costs before its data.
 * @unit_bits: What each unit adds. A burst is then rounded up to whole bytes.
 * @run: The last run, which is replaced. To begin, a count of 0 and the first unit.
 *
 * Fewer bits so far can never make the rest cost more. So it is enough to choose
 * the cheaper way across each gap, and the runs take the fewest bytes in all.
 *
 * Return: Whether there is one.
 */
bool lcdseg_next_run(const u8 *held, const u8 *wanted, unsigned int num_units,
		     unsigned int head_bits, unsigned int unit_bits, struct lcdseg_run *run)
{
	unsigned int unit = run->first + run->count;

	while (unit < num_units && held[unit] == wanted[unit])
		unit++;
	if (unit >= num_units)
		return false;

	run->first = unit;
	run->count = 1;

	while (++unit < num_units) {
		unsigned int so_far = head_bits + run->count * unit_bits;
		unsigned int bridged = head_bits + (unit - run->first) * unit_bits;

		if (bridged > round_up(so_far, BITS_PER_BYTE) + head_bits)
			break;
		if (held[unit] != wanted[unit])
			run->count = unit + 1 - run->first;
	}

	return true;
}
EXPORT_SYMBOL_NS_GPL(lcdseg_next_run, LCDSEG_NAMESPACE);
