/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCF85XX_BURST_H
#define PCF85XX_BURST_H

#include "pcf85xx.h"
#include "plan.h"

/**
 * struct pcf85xx_run - a strip, and where it is
 * @strip: Its RAM. In 1:9 a column's last row is a column of its own, after the others.
 * @members: Its chips.
 * @num_members: More than one only where data carries from chip to chip.
 * @after: What the next subaddress should hold, or NULL.
 * @settings: Those in force.
 * @bank: The one that it is in, or PCF85XX_UNKNOWN if the mode has only one.
 * @resends: What pcf85xx_resends() said.
 * @spill_answer: What the bus last made of a byte that ran past the last column.
 */
struct pcf85xx_run {
	struct lcdseg_strip strip;
	const struct pcf85xx_member *members;
	unsigned int num_members;
	const u8 *after;
	const struct lcdseg_settings *settings;
	int bank;
	bool resends;
	int *spill_answer;
};

int pcf85xx_send_columns(struct pcf85xx_run *run, unsigned int first, unsigned int end);

#endif
