/* SPDX-License-Identifier: GPL-2.0 */
/* Putting a board together. */
#ifndef _LCDSEG_SIM_CREATE_H
#define _LCDSEG_SIM_CREATE_H

struct dentry;
struct device;
struct lcdseg_sim_config;

struct lcdseg_sim *lcdsim_create(struct device *dev, const struct lcdseg_sim_config *config,
				 struct dentry *debugfs);

#endif
