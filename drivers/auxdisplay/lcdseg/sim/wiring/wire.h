/* SPDX-License-Identifier: GPL-2.0 */
/* What the buses share. All but lcdsim_wire_wait() need the board's lock. */
#ifndef _LCDSEG_SIM_WIRE_H
#define _LCDSEG_SIM_WIRE_H

#include <linux/types.h>

struct lcdseg_sim;

void lcdsim_wire_wait(struct lcdseg_sim *sim, unsigned int bytes);
void lcdsim_wire_transfer(struct lcdseg_sim *sim);
void lcdsim_wire_check_dma(struct lcdseg_sim *sim, const void *buffer);
int lcdsim_wire_i2c_start(struct lcdseg_sim *sim, u8 address, bool read, bool ignore_nak);
void lcdsim_wire_spi_start(struct lcdseg_sim *sim, u8 chip_select);
int lcdsim_wire_byte(struct lcdseg_sim *sim, u8 *byte);
void lcdsim_wire_bits(struct lcdseg_sim *sim, u8 bits, unsigned int count);
void lcdsim_wire_stop(struct lcdseg_sim *sim);

#endif
