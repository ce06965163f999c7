/* SPDX-License-Identifier: GPL-2.0 */
/* The cheapest messages for a small RAM that takes an address and then a stream of data. */
#ifndef LCDSEG_BURSTS_H
#define LCDSEG_BURSTS_H

#include <linux/types.h>

#define LCDSEG_MAX_UNITS	64
#define LCDSEG_SHORTEST_BURST	2

/**
 * struct lcdseg_burst_rules - which messages a chip takes
 * @units: Its RAM's addresses, each a nibble or a register; up to LCDSEG_MAX_UNITS.
 * @last_start: The highest at which a message may begin.
 * @first_units: How many the shortest message writes, which has two bytes.
 * @units_per_byte: How many each further byte writes; at least @first_units.
 * @wraps: A message may go on from the last address to the first.
 */
struct lcdseg_burst_rules {
	u8 units;
	u8 last_start;
	u8 first_units;
	u8 units_per_byte;
	bool wraps;
};

/* A message of @len bytes that writes @count units from @first on. */
struct lcdseg_span {
	u8 first;
	u8 count;
	u8 len;
};

int lcdseg_find_bursts(const struct lcdseg_burst_rules *rules, u64 changed, unsigned int overhead,
		       size_t max_len, struct lcdseg_span *bursts);

#endif
