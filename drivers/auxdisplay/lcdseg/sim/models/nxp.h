/* SPDX-License-Identifier: GPL-2.0 */
/* What NXP's two families share: a data pointer, a subaddress counter, the RAM's filling. */
#ifndef _LCDSEG_SIM_NXP_H
#define _LCDSEG_SIM_NXP_H

#include <linux/types.h>

#include "../board/model.h"

/* Every chip on an address keeps its own, and counts along with data that is not for it. */
struct nxp_cursor {
	u8 pointer;
	u8 pointer_step;	/* how many of the pointer's commands have come, in order */
	bool pointer_known;
	u8 counter;		/* of subaddresses */
	bool counter_known;
	bool selected;		/* by a command, and the last column not reached since */
};

void lcdsim_nxp_select(struct sim_chip *chip, struct nxp_cursor *cursor, u8 subaddress);
void lcdsim_nxp_point(struct sim_chip *chip, struct nxp_cursor *cursor, u8 step, u8 steps, u8 bits);
bool lcdsim_nxp_check_cursor(struct sim_chip *chip, const struct nxp_cursor *cursor);
void lcdsim_nxp_store(struct sim_chip *chip, int column, unsigned int row, u8 byte);
void lcdsim_nxp_stop(struct nxp_cursor *cursor, enum sim_ending ending);

#endif
