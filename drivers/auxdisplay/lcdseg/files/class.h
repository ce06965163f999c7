/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_CLASS_H
#define LCDSEG_CLASS_H

struct lcdseg;

int lcdseg_class_init(void);
void lcdseg_class_exit(void);
int lcdseg_class_add(struct lcdseg *lcd);

#endif
