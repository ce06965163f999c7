/* SPDX-License-Identifier: GPL-2.0 */
/* When the chip is spoken to: updates, refreshes, recovery, suspend. */
#ifndef LCDSEG_SENDER_H
#define LCDSEG_SENDER_H

#include <linux/types.h>

struct device;
struct lcdseg_chip;
struct lcdseg_sender;
struct lcdseg_traffic;
struct lcdseg_transmitter;

struct lcdseg_sender *lcdseg_sender_create(struct device *dev, struct lcdseg_chip *chip,
					   struct lcdseg_transmitter *transmitter,
					   struct lcdseg_traffic *traffic);
void lcdseg_sender_destroy(struct lcdseg_sender *sender);
int lcdseg_sender_start(struct lcdseg_sender *sender);

int lcdseg_sender_update(struct lcdseg_sender *sender);
void lcdseg_sender_update_soon(struct lcdseg_sender *sender);
int lcdseg_sender_refresh(struct lcdseg_sender *sender);
int lcdseg_sender_call(struct lcdseg_sender *sender,
		       int (*function)(struct lcdseg_chip *chip, void *data), void *data);

unsigned int lcdseg_sender_refresh_ms(struct lcdseg_sender *sender);
int lcdseg_sender_set_refresh_ms(struct lcdseg_sender *sender, unsigned int ms);
bool lcdseg_sender_is_recovering(struct lcdseg_sender *sender);
void lcdseg_sender_watch(struct lcdseg_sender *sender, void (*changed)(void *data), void *data);

void lcdseg_sender_suspend(struct lcdseg_sender *sender, bool retain);
void lcdseg_sender_resume(struct lcdseg_sender *sender);

#endif
