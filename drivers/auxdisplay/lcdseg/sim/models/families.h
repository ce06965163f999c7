/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of each family. */
#ifndef _LCDSEG_SIM_FAMILIES_H
#define _LCDSEG_SIM_FAMILIES_H

#include "../board/model.h"

/* Each family's table ends with an entry that has no name. */
extern const struct sim_part lcdsim_pcf85xx_parts[];
extern const struct sim_part lcdsim_pca853x_parts[];
extern const struct sim_part lcdsim_ht1621_parts[];
extern const struct sim_part lcdsim_bu9795_parts[];
extern const struct sim_part lcdsim_pcf8553_parts[];

#endif
