// SPDX-License-Identifier: GPL-2.0
/* A line of text: its message, its scrolling, and its part of the picture. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../compat.h"
#include "../glass/text.h"
#include "config.h"
#include "describe.h"
#include "line.h"
#include "sender.h"
#include "ticker.h"
#include "wanted.h"

#define DEFAULT_SCROLL_STEP_MS	500
#define BYTE_ORDER_MARK		"\xef\xbb\xbf"

/**
 * struct lcdseg_line - a row of digits
 * @wiring: Its elements.
 * @wanted: Where it draws.
 * @sender: For the steps of a scroll.
 * @own: A picture of all of its elements.
 * @offset: The first byte of a picture that has any of them.
 * @len: The bytes from there to the last.
 * @lock: For the rest.
 * @sketch: A picture to draw in.
 * @fonts: Its own copies.
 * @text: The message, which the line owns.
 * @room: How many bytes @text has room for.
 * @scroller: Runs while the message is too long and @scroll_step_ms is not 0.
 * @scroll_step_ms: Time between steps.
 * @position: How far it has scrolled.
 * @next_position: Where the next step leads; negative if the message fits.
 */
struct lcdseg_line {
	const struct lcdseg_wiring *wiring;
	struct lcdseg_wanted *wanted;
	struct lcdseg_sender *sender;
	u8 *own;
	size_t offset;
	size_t len;

	struct mutex lock; /* see above */
	u8 *sketch;
	struct lcdseg_fonts fonts;
	struct lcdseg_text text;
	size_t room;
	struct lcdseg_ticker scroller;
	unsigned int scroll_step_ms;
	unsigned int position;
	int next_position;
};

static void put_sketch(struct lcdseg_line *line, enum lcdseg_plane plane)
{
	lcdseg_wanted_write(line->wanted, plane, line->sketch + line->offset,
			    line->own + line->offset, line->offset, line->len);
}

/* The same beat keeps its phase. */
static void update_scroller(struct lcdseg_line *line)
{
	ktime_t interval = line->next_position < 0 ? 0 : ms_to_ktime(line->scroll_step_ms);

	if (interval != line->scroller.interval)
		lcdseg_ticker_start(&line->scroller, interval);
}

static void draw(struct lcdseg_line *line)
{
	line->next_position = lcdseg_text_draw(line->wiring, &line->text, line->position,
					       line->sketch);
	put_sketch(line, LCDSEG_PICTURE);
	update_scroller(line);
}

static void lcdseg_scroll_work(struct work_struct *work)
{
	struct lcdseg_line *line = container_of(work, struct lcdseg_line, scroller.work.work);

	guard(mutex)(&line->lock);

	if (!lcdseg_ticker_tick(&line->scroller))
		return;

	line->position = line->next_position;
	draw(line);
	lcdseg_sender_update_soon(line->sender);
}

/* @message has room for LCDSEG_MAX_MESSAGE bytes, and gets no NUL. */
size_t lcdseg_line_message(struct lcdseg_line *line, char *message)
{
	guard(mutex)(&line->lock);

	if (line->text.len)
		memcpy(message, line->text.bytes, line->text.len);

	return line->text.len;
}

static int keep_text(struct lcdseg_line *line, const char *message, size_t len)
{
	u8 *bytes = (u8 *)line->text.bytes;

	if (len > line->room) {
		bytes = kmalloc(len, GFP_KERNEL);
		if (!bytes)
			return -ENOMEM;

		kfree(line->text.bytes);
		line->text.bytes = bytes;
		line->room = len;
	}

	if (len)
		memcpy(bytes, message, len);
	line->text.len = len;

	return 0;
}

/* @message has a NUL after its @len bytes. */
int lcdseg_line_set_message(struct lcdseg_line *line, const char *message, size_t len)
{
	size_t skipped = str_has_prefix(message, BYTE_ORDER_MARK);
	int ret;

	message += skipped;
	len -= skipped;
	if (len && message[len - 1] == '\n')
		len -= len > 1 && message[len - 2] == '\r' ? 2 : 1;
	if (len > LCDSEG_MAX_MESSAGE)
		return -E2BIG;

	guard(mutex)(&line->lock);

	/* The same text scrolls on, or a program that repeats it would never show its end. */
	if (len != line->text.len || (len && memcmp(message, line->text.bytes, len))) {
		ret = keep_text(line, message, len);
		if (ret)
			return ret;

		line->position = 0;
		if (line->scroller.interval)
			lcdseg_ticker_start(&line->scroller, 0);
	}

	draw(line);
	return 0;
}

unsigned int lcdseg_line_scroll_step_ms(struct lcdseg_line *line)
{
	guard(mutex)(&line->lock);

	return line->scroll_step_ms;
}

void lcdseg_line_set_scroll_step_ms(struct lcdseg_line *line, unsigned int ms)
{
	guard(mutex)(&line->lock);

	line->scroll_step_ms = ms;
	update_scroller(line);
}

bool lcdseg_line_aligns_right(struct lcdseg_line *line)
{
	guard(mutex)(&line->lock);

	return line->text.align_right;
}

void lcdseg_line_align(struct lcdseg_line *line, bool right)
{
	guard(mutex)(&line->lock);

	/* Text that fits one way may have to scroll the other. */
	if (line->text.align_right != right)
		line->position = 0;
	line->text.align_right = right;
	if (line->text.len)
		draw(line);
}

static void *find_font(struct lcdseg_line *line, enum lcdseg_font font, size_t *size)
{
	if (font == LCDSEG_FONT_SEG7) {
		*size = sizeof(line->fonts.seg7);
		return &line->fonts.seg7;
	}

	*size = sizeof(line->fonts.seg14);
	return &line->fonts.seg14;
}

size_t lcdseg_line_font(struct lcdseg_line *line, enum lcdseg_font font, void *table)
{
	size_t size;
	const void *own = find_font(line, font, &size);

	guard(mutex)(&line->lock);

	memcpy(table, own, size);
	return size;
}

int lcdseg_line_set_font(struct lcdseg_line *line, enum lcdseg_font font, const void *table,
			 size_t size)
{
	size_t own_size;
	void *own = find_font(line, font, &own_size);

	if (size != own_size)
		return -EINVAL;

	guard(mutex)(&line->lock);

	memcpy(own, table, size);
	if (line->text.len)
		draw(line);

	return 0;
}

static bool digit_blinks(const struct lcdseg_digit *digit, const u8 *mask)
{
	bool any = false;

	for (unsigned int i = 0; i < digit->num_segments; i++) {
		if (lcdseg_element_is_set(mask, digit->segments[i]))
			any = true;
		else if (digit->segments[i] != LCDSEG_NO_ELEMENT)
			return false;
	}

	return any;
}

void lcdseg_line_blinking_digits(struct lcdseg_line *line, unsigned long *digits)
{
	guard(mutex)(&line->lock);

	lcdseg_wanted_read(line->wanted, LCDSEG_BLINK_MASK, line->sketch + line->offset,
			   line->offset, line->len);
	for (unsigned int i = 0; i < line->wiring->num_digits; i++)
		__assign_bit(i, digits, digit_blinks(&line->wiring->digits[i], line->sketch));
}

void lcdseg_line_set_blinking_digits(struct lcdseg_line *line, const unsigned long *digits)
{
	unsigned int i;

	guard(mutex)(&line->lock);

	memset(line->sketch + line->offset, 0, line->len);
	for_each_set_bit(i, digits, line->wiring->num_digits) {
		const struct lcdseg_digit *digit = &line->wiring->digits[i];

		for (unsigned int j = 0; j < digit->num_segments; j++)
			lcdseg_element_assign(line->sketch, digit->segments[j], true);
	}

	put_sketch(line, LCDSEG_BLINK_MASK);
}

static void find_own_elements(struct lcdseg_line *line, size_t size)
{
	memset(line->sketch, 0xff, size);
	lcdseg_text_clear(line->wiring, line->sketch);

	for (size_t i = 0; i < size; i++) {
		line->own[i] = ~line->sketch[i];
		if (!line->own[i])
			continue;
		if (!line->len)
			line->offset = i;
		line->len = i + 1 - line->offset;
	}
}

static void lcdseg_line_release(void *data)
{
	struct lcdseg_line *line = data;

	cancel_delayed_work_sync(&line->scroller.work);
	kfree(line->text.bytes);
	mutex_destroy(&line->lock);
}

struct lcdseg_line *lcdseg_line_create(struct device *dev, const struct lcdseg_config *config,
				       const struct lcdseg_line_description *description,
				       struct lcdseg_wanted *wanted, struct lcdseg_sender *sender)
{
	const char *message = description->default_message ?: "";
	struct lcdseg_line *line;

	line = devm_kzalloc(dev, sizeof(*line), GFP_KERNEL);
	if (!line)
		return NULL;

	line->own = devm_kcalloc(dev, 2, config->size, GFP_KERNEL);
	if (!line->own)
		return NULL;

	line->sketch = line->own + config->size;
	line->wiring = &description->wiring;
	line->wanted = wanted;
	line->sender = sender;
	line->scroll_step_ms = DEFAULT_SCROLL_STEP_MS;
	line->text.fonts = &line->fonts;
	lcdseg_default_fonts(&line->fonts);
	find_own_elements(line, config->size);
	mutex_init(&line->lock);
	INIT_DELAYED_WORK(&line->scroller.work, lcdseg_scroll_work);

	if (devm_add_action(dev, lcdseg_line_release, line))
		return NULL;

	return lcdseg_line_set_message(line, message, strlen(message)) ? NULL : line;
}
