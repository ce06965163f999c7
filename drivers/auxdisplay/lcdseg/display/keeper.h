/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_KEEPER_H
#define LCDSEG_KEEPER_H

struct device;

int lcdseg_keeper_init(void);
void lcdseg_keeper_exit(void);

struct device *lcdseg_newest_supply_provider(struct device *consumer);
int lcdseg_keep_supply_on(struct device *dev, const char *name, struct device *provider);

#endif
