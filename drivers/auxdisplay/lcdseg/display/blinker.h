/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_BLINKER_H
#define LCDSEG_BLINKER_H

struct lcdseg_blinker;
struct lcdseg_sender;
struct lcdseg_wanted;

struct lcdseg_blinker *lcdseg_blinker_create(struct lcdseg_wanted *wanted,
					     struct lcdseg_sender *sender);
void lcdseg_blinker_destroy(struct lcdseg_blinker *blinker);
void lcdseg_blinker_follow(struct lcdseg_blinker *blinker);

#endif
