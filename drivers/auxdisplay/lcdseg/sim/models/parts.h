/* SPDX-License-Identifier: GPL-2.0 */
/* Finding a part among the families. */
#ifndef _LCDSEG_SIM_PARTS_H
#define _LCDSEG_SIM_PARTS_H

struct sim_part;

const struct sim_part *lcdsim_find_part(const char *name);

#endif
