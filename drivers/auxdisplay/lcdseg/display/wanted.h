/* SPDX-License-Identifier: GPL-2.0 */
/* What the display has been asked to show. Nothing here sleeps, unless it says so. */
#ifndef LCDSEG_WANTED_H
#define LCDSEG_WANTED_H

#include <linux/types.h>

#include "../lcdseg.h"

struct lcdseg_config;
struct lcdseg_wanted;
struct page;

/* Pictures are worked on a word at a time, so this is what to allocate for one. */
#define LCDSEG_PADDED(size)	round_up(size, sizeof(unsigned long))

enum lcdseg_setting {
	LCDSEG_ENABLED,
	LCDSEG_BACKPLANES,
	LCDSEG_BIAS,
	LCDSEG_BANK,
	LCDSEG_FRAME_RATE,
	LCDSEG_OWN,
	LCDSEG_VLCD_UV,
	LCDSEG_BLINK,		/* an enum lcdseg_blink, or any greater number of ms */
	LCDSEG_BLINK_MODE,
	LCDSEG_UPSIDE_DOWN,
	LCDSEG_NUM_SETTINGS
};

enum lcdseg_blink_mode {
	LCDSEG_BLINK_DISPLAY,
	LCDSEG_BLINK_ELEMENTS,
	LCDSEG_BLINK_BANKS,
};

/* Both have the format of /dev/lcdsegN. */
enum lcdseg_plane {
	LCDSEG_PICTURE,
	LCDSEG_BLINK_MASK,	/* with bit n for backplane n, whichever bank is shown */
	LCDSEG_NUM_PLANES
};

struct lcdseg_wanted *lcdseg_wanted_create(const struct lcdseg_chip *chip,
					   const struct lcdseg_config *config);
void lcdseg_wanted_destroy(struct lcdseg_wanted *wanted);

unsigned int lcdseg_wanted_get(struct lcdseg_wanted *wanted, enum lcdseg_setting setting);
int lcdseg_wanted_set(struct lcdseg_wanted *wanted, enum lcdseg_setting setting,
		      unsigned int value);
struct lcdseg_settings lcdseg_wanted_settings(struct lcdseg_wanted *wanted);

void lcdseg_wanted_read(struct lcdseg_wanted *wanted, enum lcdseg_plane plane, u8 *bytes,
			size_t offset, size_t len);
void lcdseg_wanted_write(struct lcdseg_wanted *wanted, enum lcdseg_plane plane, const u8 *bytes,
			 const u8 *mask, size_t offset, size_t len);
void lcdseg_wanted_light(struct lcdseg_wanted *wanted, const u16 *elements, unsigned int count,
			 unsigned int first_lit, unsigned int end_lit);
struct page *lcdseg_wanted_share(struct lcdseg_wanted *wanted);
void lcdseg_wanted_hold(struct lcdseg_wanted *wanted, bool held);

unsigned int lcdseg_wanted_blink_period(struct lcdseg_wanted *wanted);
void lcdseg_wanted_set_dark_half(struct lcdseg_wanted *wanted, bool dark);

struct lcdseg_settings lcdseg_wanted_compose(struct lcdseg_wanted *wanted, bool steady,
					     unsigned long *ram);

#endif
