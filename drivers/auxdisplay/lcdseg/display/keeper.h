/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_KEEPER_H
#define LCDSEG_KEEPER_H

struct device;

int lcdseg_keep_supply_on(struct device *dev, const char *name);
void lcdseg_release_kept_supplies(void);

#endif
