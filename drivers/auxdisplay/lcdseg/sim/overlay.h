/* SPDX-License-Identifier: GPL-2.0 */
/* Device tree overlays from debugfs. */
#ifndef _LCDSEG_SIM_OVERLAY_H
#define _LCDSEG_SIM_OVERLAY_H

struct dentry;

void lcdsim_overlay_init(struct dentry *root);
void lcdsim_overlay_exit(void);

#endif
