// SPDX-License-Identifier: GPL-2.0
/* The wanted state, and what the chip should hold because of it. */

#include <linux/bits.h>
#include <linux/cacheflush.h>
#include <linux/errno.h>
#include <linux/gfp.h>
#include <linux/math.h>
#include <linux/mm.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "../glass/element.h"
#include "config.h"
#include "wanted.h"

#define FAST_BLINK_MS	400

/**
 * struct lcdseg_wanted - what the display has been asked to show
 * @chip: Its description.
 * @config: The picture's shape.
 * @lock: For the rest. An LED trigger may take it in an interrupt.
 * @settings: By enum lcdseg_setting.
 * @rows_in_use: A word of a picture, with the bits that the mode can show.
 * @planes: By enum lcdseg_plane. The bits outside the rows mean nothing.
 * @copies: Of @planes, from when the hold began. The first is the memory of all.
 * @held: The chip is shown @copies.
 * @page: Holds the picture, once a program has wanted to map it.
 * @dark_half: The class's own blinking is in its second half.
 */
struct lcdseg_wanted {
	const struct lcdseg_chip *chip;
	const struct lcdseg_config *config;

	spinlock_t lock; /* see above */
	unsigned int settings[LCDSEG_NUM_SETTINGS];
	unsigned long rows_in_use;
	u8 *planes[LCDSEG_NUM_PLANES];
	u8 *copies[LCDSEG_NUM_PLANES];
	bool held;
	struct page *page;
	bool dark_half;
};

/* A program's view of the page may have cache lines other than the kernel's. */
static void flush_picture(struct lcdseg_wanted *wanted)
{
	if (wanted->page)
		flush_dcache_page(wanted->page);
}

static unsigned int num_banks(const struct lcdseg_wanted *wanted)
{
	return lcdseg_num_banks(wanted->chip, wanted->settings[LCDSEG_BACKPLANES]);
}

static unsigned int first_row(const struct lcdseg_wanted *wanted, unsigned int bank)
{
	return bank * lcdseg_bank_rows(wanted->chip, wanted->settings[LCDSEG_BACKPLANES]);
}

static unsigned int backplane_mask(const struct lcdseg_wanted *wanted)
{
	return BIT(wanted->settings[LCDSEG_BACKPLANES]) - 1;
}

/* Which bits of a plane's byte belong to @rows. */
static u8 byte_mask(const struct lcdseg_wanted *wanted, unsigned int rows, size_t offset)
{
	return offset & (wanted->config->bytes_per_column - 1) ? rows >> BITS_PER_BYTE : rows;
}

static void find_rows_in_use(struct lcdseg_wanted *wanted)
{
	unsigned int rows = 0;

	for (unsigned int bank = num_banks(wanted); bank--;)
		rows |= backplane_mask(wanted) << first_row(wanted, bank);
	if (wanted->config->bytes_per_column == 1)
		rows |= rows << BITS_PER_BYTE;

	wanted->rows_in_use = ULONG_MAX / U16_MAX * (__force u16)cpu_to_le16(rows);
}

unsigned int lcdseg_wanted_get(struct lcdseg_wanted *wanted, enum lcdseg_setting setting)
{
	unsigned long flags;
	unsigned int value;

	spin_lock_irqsave(&wanted->lock, flags);
	value = wanted->settings[setting];
	spin_unlock_irqrestore(&wanted->lock, flags);

	return value;
}

static int set_setting(struct lcdseg_wanted *wanted, enum lcdseg_setting setting,
		       unsigned int value)
{
	unsigned int *settings = wanted->settings;
	unsigned int banks = num_banks(wanted);

	if (setting == LCDSEG_BANK && value >= banks)
		return banks == 1 ? -EOPNOTSUPP : -ERANGE;
	if (setting == LCDSEG_BLINK_MODE && value == LCDSEG_BLINK_BANKS && banks == 1)
		return -EOPNOTSUPP;

	settings[setting] = value;
	find_rows_in_use(wanted);

	banks = num_banks(wanted);
	if (settings[LCDSEG_BANK] >= banks)
		settings[LCDSEG_BANK] = 0;
	if (settings[LCDSEG_BLINK_MODE] == LCDSEG_BLINK_BANKS && banks == 1)
		settings[LCDSEG_BLINK_MODE] = LCDSEG_BLINK_DISPLAY;

	return 0;
}

/* The caller has checked @value against the chip; this checks it against the mode. */
int lcdseg_wanted_set(struct lcdseg_wanted *wanted, enum lcdseg_setting setting,
		      unsigned int value)
{
	unsigned long flags;
	int ret;

	spin_lock_irqsave(&wanted->lock, flags);
	ret = set_setting(wanted, setting, value);
	spin_unlock_irqrestore(&wanted->lock, flags);

	return ret;
}

static struct lcdseg_settings steady_settings(const struct lcdseg_wanted *wanted)
{
	return (struct lcdseg_settings) {
		.enabled = wanted->settings[LCDSEG_ENABLED],
		.backplanes = wanted->settings[LCDSEG_BACKPLANES],
		.bias = wanted->settings[LCDSEG_BIAS],
		.bank = wanted->settings[LCDSEG_BANK],
		.frame_rate = wanted->settings[LCDSEG_FRAME_RATE],
		.own = wanted->settings[LCDSEG_OWN],
		.vlcd_uv = wanted->settings[LCDSEG_VLCD_UV],
	};
}

/* As they would be without any blinking. */
struct lcdseg_settings lcdseg_wanted_settings(struct lcdseg_wanted *wanted)
{
	struct lcdseg_settings settings;
	unsigned long flags;

	spin_lock_irqsave(&wanted->lock, flags);
	settings = steady_settings(wanted);
	spin_unlock_irqrestore(&wanted->lock, flags);

	return settings;
}

void lcdseg_wanted_read(struct lcdseg_wanted *wanted, enum lcdseg_plane plane, u8 *bytes,
			size_t offset, size_t len)
{
	unsigned long flags;

	spin_lock_irqsave(&wanted->lock, flags);
	flush_picture(wanted);
	memcpy(bytes, wanted->planes[plane] + offset, len);
	spin_unlock_irqrestore(&wanted->lock, flags);

	for (size_t i = 0; i < len; i++)
		bytes[i] &= byte_mask(wanted, wanted->config->rows, offset + i);
}

/* Sets the bits that are in @mask, or all of them if that is NULL. Both begin at @offset. */
void lcdseg_wanted_write(struct lcdseg_wanted *wanted, enum lcdseg_plane plane, const u8 *bytes,
			 const u8 *mask, size_t offset, size_t len)
{
	unsigned long flags;
	u8 *to;

	spin_lock_irqsave(&wanted->lock, flags);

	to = wanted->planes[plane] + offset;
	flush_picture(wanted);

	if (mask) {
		for (size_t i = 0; i < len; i++)
			to[i] = (to[i] & ~mask[i]) | (bytes[i] & mask[i]);
	} else if (wanted->page) {
		/* A mapping shows the spare bits too. */
		for (size_t i = 0; i < len; i++)
			to[i] = bytes[i] & byte_mask(wanted, wanted->config->rows, offset + i);
	} else {
		memcpy(to, bytes, len);
	}

	flush_picture(wanted);
	spin_unlock_irqrestore(&wanted->lock, flags);
}

/* Lights @elements from @first_lit to just before @end_lit, and darkens the others. */
void lcdseg_wanted_light(struct lcdseg_wanted *wanted, const u16 *elements, unsigned int count,
			 unsigned int first_lit, unsigned int end_lit)
{
	unsigned long flags;

	spin_lock_irqsave(&wanted->lock, flags);
	flush_picture(wanted);
	for (unsigned int i = 0; i < count; i++)
		lcdseg_element_assign(wanted->planes[LCDSEG_PICTURE], elements[i],
				      i >= first_lit && i < end_lit);
	flush_picture(wanted);
	spin_unlock_irqrestore(&wanted->lock, flags);
}

/*
 * Returns a reference to a page that is the live picture, or NULL. It may sleep.
 * A page can be larger than all the rest of a display, so it is made on demand.
 */
struct page *lcdseg_wanted_share(struct lcdseg_wanted *wanted)
{
	struct page *page = alloc_page(GFP_KERNEL | __GFP_ZERO);
	unsigned long flags;
	u8 *picture;

	if (!page)
		return NULL;

	spin_lock_irqsave(&wanted->lock, flags);
	if (wanted->page) {
		__free_page(page);
	} else {
		picture = page_address(page);
		for (size_t i = 0; i < wanted->config->size; i++)
			picture[i] = wanted->planes[LCDSEG_PICTURE][i] &
				     byte_mask(wanted, wanted->config->rows, i);
		wanted->planes[LCDSEG_PICTURE] = picture;
		wanted->page = page;
		flush_picture(wanted);
	}
	spin_unlock_irqrestore(&wanted->lock, flags);

	get_page(wanted->page);
	return wanted->page;
}

/* While it is held, the planes can be changed and read, but the chip does not see that. */
void lcdseg_wanted_hold(struct lcdseg_wanted *wanted, bool held)
{
	unsigned long flags;

	spin_lock_irqsave(&wanted->lock, flags);
	flush_picture(wanted);
	for (unsigned int i = 0; held && i < LCDSEG_NUM_PLANES; i++)
		memcpy(wanted->copies[i], wanted->planes[i], wanted->config->size);
	wanted->held = held;
	spin_unlock_irqrestore(&wanted->lock, flags);
}

static const u8 *shown(const struct lcdseg_wanted *wanted, enum lcdseg_plane plane)
{
	return wanted->held ? wanted->copies[plane] : wanted->planes[plane];
}

static bool chip_blinks(const struct lcdseg_wanted *wanted)
{
	unsigned int blink = wanted->settings[LCDSEG_BLINK];

	if (!wanted->chip->can_blink || blink == LCDSEG_BLINK_OFF || blink > LCDSEG_BLINK_SLOW)
		return false;

	return wanted->settings[LCDSEG_BLINK_MODE] == LCDSEG_BLINK_DISPLAY || num_banks(wanted) > 1;
}

static bool any_element_blinks(const struct lcdseg_wanted *wanted)
{
	unsigned int rows = backplane_mask(wanted);

	for (size_t i = 0; i < wanted->config->size; i++)
		if (shown(wanted, LCDSEG_BLINK_MASK)[i] & byte_mask(wanted, rows, i))
			return true;

	return false;
}

static unsigned int blink_period(const struct lcdseg_wanted *wanted)
{
	unsigned int blink = wanted->settings[LCDSEG_BLINK];

	if (blink == LCDSEG_BLINK_OFF || !wanted->settings[LCDSEG_ENABLED] || chip_blinks(wanted))
		return 0;
	if (wanted->settings[LCDSEG_BLINK_MODE] == LCDSEG_BLINK_ELEMENTS &&
	    !any_element_blinks(wanted))
		return 0;

	return blink > LCDSEG_BLINK_SLOW ? blink : FAST_BLINK_MS << (blink - LCDSEG_BLINK_FAST);
}

/* In ms, if the class has to do the blinking; else 0. */
unsigned int lcdseg_wanted_blink_period(struct lcdseg_wanted *wanted)
{
	unsigned long flags;
	unsigned int ms;

	spin_lock_irqsave(&wanted->lock, flags);
	ms = blink_period(wanted);
	spin_unlock_irqrestore(&wanted->lock, flags);

	return ms;
}

void lcdseg_wanted_set_dark_half(struct lcdseg_wanted *wanted, bool dark)
{
	unsigned long flags;

	spin_lock_irqsave(&wanted->lock, flags);
	wanted->dark_half = dark;
	spin_unlock_irqrestore(&wanted->lock, flags);
}

/* Fills bank @to with the shown bank, less the elements that blink. No bank spans two bytes. */
static void hide_blinking_elements(const struct lcdseg_wanted *wanted, u8 *ram, unsigned int to)
{
	unsigned int from_row = first_row(wanted, wanted->settings[LCDSEG_BANK]);
	const u8 *mask = shown(wanted, LCDSEG_BLINK_MASK);
	unsigned int to_row = first_row(wanted, to);

	for (size_t i = 0; i < wanted->config->size; i++) {
		unsigned int rows = byte_mask(wanted, backplane_mask(wanted), i);
		unsigned int steady = ram[i] >> from_row & rows & ~mask[i];

		ram[i] = (ram[i] & ~(rows << to_row)) | steady << to_row;
	}
}

static void blink_in_chip(const struct lcdseg_wanted *wanted, struct lcdseg_settings *settings,
			  u8 *ram)
{
	enum lcdseg_blink_mode mode = wanted->settings[LCDSEG_BLINK_MODE];

	settings->blink = wanted->settings[LCDSEG_BLINK];
	settings->blink_banks = mode != LCDSEG_BLINK_DISPLAY;
	if (mode == LCDSEG_BLINK_ELEMENTS)
		hide_blinking_elements(wanted, ram, settings->bank ^ 1);
}

static void blink_in_class(const struct lcdseg_wanted *wanted, struct lcdseg_settings *settings,
			   u8 *ram)
{
	switch (wanted->settings[LCDSEG_BLINK_MODE]) {
	case LCDSEG_BLINK_DISPLAY:
		settings->enabled = !wanted->dark_half;
		break;
	case LCDSEG_BLINK_ELEMENTS:
		if (wanted->dark_half)
			hide_blinking_elements(wanted, ram, settings->bank);
		break;
	case LCDSEG_BLINK_BANKS:
		settings->bank = (settings->bank == 1) ^ wanted->dark_half;
		break;
	}
}

static void copy_rows_in_use(const struct lcdseg_wanted *wanted, unsigned long *ram)
{
	const unsigned long *picture = (const unsigned long *)shown(wanted, LCDSEG_PICTURE);
	size_t words = DIV_ROUND_UP(wanted->config->size, sizeof(*ram));
	unsigned long mask = wanted->rows_in_use;

	for (size_t i = 0; i < words; i++)
		ram[i] = picture[i] & mask;
}

/**
 * lcdseg_wanted_compose() - work out what the chip should hold, all from one moment
 * @wanted: The wanted state.
 * @steady: The class's own blinking has stopped, and must not be left in its dark half.
 * @ram: Gets the RAM; of the picture's padded size.
 *
 * Return: The settings.
 */
struct lcdseg_settings lcdseg_wanted_compose(struct lcdseg_wanted *wanted, bool steady,
					     unsigned long *ram)
{
	struct lcdseg_settings settings;
	unsigned long flags;

	spin_lock_irqsave(&wanted->lock, flags);

	settings = steady_settings(wanted);
	flush_picture(wanted);
	copy_rows_in_use(wanted, ram);

	if (chip_blinks(wanted))
		blink_in_chip(wanted, &settings, (u8 *)ram);
	else if (wanted->settings[LCDSEG_BLINK] && settings.enabled && !steady)
		blink_in_class(wanted, &settings, (u8 *)ram);

	spin_unlock_irqrestore(&wanted->lock, flags);

	return settings;
}

void lcdseg_wanted_destroy(struct lcdseg_wanted *wanted)
{
	if (!wanted)
		return;

	if (wanted->page)
		put_page(wanted->page);
	kfree(wanted->copies[0]);
	kfree(wanted);
}

struct lcdseg_wanted *lcdseg_wanted_create(const struct lcdseg_chip *chip,
					   const struct lcdseg_config *config)
{
	size_t size = LCDSEG_PADDED(config->size);
	struct lcdseg_wanted *wanted;
	u8 *planes;

	wanted = kzalloc(sizeof(*wanted), GFP_KERNEL);
	planes = kcalloc(2 * LCDSEG_NUM_PLANES, size, GFP_KERNEL);
	if (!wanted || !planes) {
		kfree(wanted);
		kfree(planes);
		return NULL;
	}

	wanted->chip = chip;
	wanted->config = config;
	spin_lock_init(&wanted->lock);
	for (unsigned int i = 0; i < LCDSEG_NUM_PLANES; i++) {
		wanted->copies[i] = planes + 2 * i * size;
		wanted->planes[i] = wanted->copies[i] + size;
	}

	wanted->settings[LCDSEG_ENABLED] = config->initial.enabled;
	wanted->settings[LCDSEG_BACKPLANES] = config->initial.backplanes;
	wanted->settings[LCDSEG_BIAS] = config->initial.bias;
	wanted->settings[LCDSEG_FRAME_RATE] = config->initial.frame_rate;
	wanted->settings[LCDSEG_OWN] = config->initial.own;
	wanted->settings[LCDSEG_UPSIDE_DOWN] = config->upside_down;
	find_rows_in_use(wanted);

	return wanted;
}
