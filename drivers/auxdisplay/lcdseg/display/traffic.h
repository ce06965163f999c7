/* SPDX-License-Identifier: GPL-2.0 */
/* What has gone to the chip, and how often a transfer is tried. The sender's lock covers it. */
#ifndef LCDSEG_TRAFFIC_H
#define LCDSEG_TRAFFIC_H

#include <linux/types.h>

/**
 * struct lcdseg_traffic - counters for debugfs
 * @bytes: On the wire.
 * @transfers: Whether they worked or not.
 * @retries: Tries after the first.
 * @recoveries: Faults that have ended.
 * @resets_seen: Times that the chip said that it had lost its state.
 * @hurry: Do not wait for a second time-out.
 */
struct lcdseg_traffic {
	u64 bytes;
	u64 transfers;
	u64 retries;
	u64 recoveries;
	u64 resets_seen;
	bool hurry;
};

bool lcdseg_traffic_retry(struct lcdseg_traffic *traffic, int error, unsigned int tries);

#endif
