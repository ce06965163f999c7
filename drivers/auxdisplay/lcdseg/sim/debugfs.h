/* SPDX-License-Identifier: GPL-2.0 */
/* A board's folder in debugfs. */
#ifndef _LCDSEG_SIM_DEBUGFS_H
#define _LCDSEG_SIM_DEBUGFS_H

struct dentry;
struct lcdseg_sim;

int lcdsim_add_debugfs(struct lcdseg_sim *sim, struct dentry *root);

#endif
