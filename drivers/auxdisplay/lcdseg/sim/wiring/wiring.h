/* SPDX-License-Identifier: GPL-2.0 */
/* The providers through which a driver reaches a board. Add them without its lock. */
#ifndef _LCDSEG_SIM_WIRING_H
#define _LCDSEG_SIM_WIRING_H

#include "../sim.h"

extern const char *const lcdsim_supply_names[LCDSEG_SIM_SUPPLIES];

int lcdsim_add_supply(struct lcdseg_sim *sim, enum lcdseg_sim_supply id);
int lcdsim_add_clock(struct lcdseg_sim *sim);
int lcdsim_add_gpio(struct lcdseg_sim *sim);
int lcdsim_add_i2c(struct lcdseg_sim *sim);
int lcdsim_add_spi(struct lcdseg_sim *sim);

#endif
