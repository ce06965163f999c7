/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_CHARDEV_H
#define LCDSEG_CHARDEV_H

#include "../compat.h"

struct device;
struct lcdseg;
struct lcdseg_chardev;
struct vm_area_desc;

struct lcdseg_chardev *lcdseg_chardev_alloc(struct lcdseg *lcd);
void lcdseg_chardev_free(struct lcdseg_chardev *chardev);

/* These two add and remove @dev as well. An open file keeps a reference to it. */
int lcdseg_chardev_add(struct lcdseg_chardev *chardev, struct device *dev);
void lcdseg_chardev_del(struct lcdseg_chardev *chardev, struct device *dev);

int lcdseg_mmap_prepare(struct vm_area_desc *desc);

#endif
