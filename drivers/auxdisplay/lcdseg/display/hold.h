/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_HOLD_H
#define LCDSEG_HOLD_H

#include <linux/types.h>

struct lcdseg_blinker;
struct lcdseg_hold;
struct lcdseg_sender;
struct lcdseg_wanted;

struct lcdseg_hold *lcdseg_hold_create(struct lcdseg_wanted *wanted, struct lcdseg_sender *sender,
				       struct lcdseg_blinker *blinker);
void lcdseg_hold_destroy(struct lcdseg_hold *hold);
bool lcdseg_hold_get(struct lcdseg_hold *hold);
void lcdseg_hold_set(struct lcdseg_hold *hold, bool held);
void lcdseg_hold_resume(struct lcdseg_hold *hold);

#endif
