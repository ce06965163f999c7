// SPDX-License-Identifier: GPL-2.0
/* The glass as text, so that programs need not know the firmware. It may pass a page. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../display/line.h"
#include "attributes.h"

/* Each read writes all of the text, and keeps the part that was asked for. */
struct window {
	const struct lcdseg *lcd;
	loff_t skip;
	char *buf;
	size_t room;
	size_t len;
};

static void put(struct window *window, const char *text)
{
	size_t len = strlen(text);
	size_t skipped = min_t(loff_t, window->skip, len);

	len = min(len - skipped, window->room - window->len);
	memcpy(window->buf + window->len, text + skipped, len);
	window->skip -= skipped;
	window->len += len;
}

static void put_elements(struct window *window, const char *keyword, const u16 *elements,
			 unsigned int count)
{
	unsigned int column_bits = window->lcd->config.bytes_per_column * BITS_PER_BYTE;
	char text[sizeof(" 65535,65535")];

	put(window, keyword);
	for (unsigned int i = 0; i < count; i++) {
		snprintf(text, sizeof(text), " %u,%u", elements[i] / column_bits,
			 elements[i] % column_bits);
		put(window, elements[i] == LCDSEG_NO_ELEMENT ? " -" : text);
	}
}

static void put_marks(struct window *window, const char *const *keywords,
		      const struct lcdseg_mark *marks, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++) {
		if (!marks[i].count)
			continue;

		put_elements(window, keywords[i], marks[i].elements, marks[i].count);
		put(window, "\n");
	}
}

static void put_line(struct window *window, const struct lcdseg_wiring *wiring)
{
	put(window, "line\n");
	put_marks(window, lcdseg_line_mark_names, wiring->marks, LCDSEG_NUM_LINE_MARKS);

	for (unsigned int i = 0; i < wiring->num_digits; i++) {
		const struct lcdseg_digit *digit = &wiring->digits[i];

		put_elements(window, "segments", digit->segments, digit->num_segments);
		put(window, "\n");
		put_marks(window, lcdseg_digit_mark_names, digit->marks, LCDSEG_NUM_DIGIT_MARKS);
	}
}

static ssize_t wiring_read(struct file *file, struct kobject *kobj,
			   LCDSEG_BIN_CONST struct bin_attribute *attr, char *buf, loff_t offset,
			   size_t count)
{
	const struct lcdseg *lcd = to_lcdseg(kobj_to_dev(kobj));
	struct window window = { .lcd = lcd, .skip = offset, .buf = buf, .room = count };
	const struct lcdseg_glass *glass = &lcd->glass;

	for (unsigned int i = 0; i < glass->num_lines; i++) {
		struct lcdseg_wiring wiring;
		int ret;

		ret = lcdseg_line_copy_wiring(lcd->lines[i], &wiring);
		if (ret)
			return ret;

		put_line(&window, &wiring);
		kfree(wiring.digits);
	}

	for (unsigned int i = 0; IS_REACHABLE(CONFIG_LEDS_CLASS) && i < glass->num_icons; i++) {
		const struct lcdseg_icon *icon = &glass->icons[i];

		put_elements(&window, "led", icon->elements, icon->num_elements);
		put(&window, " = ");
		put(&window, icon->name);
		put(&window, "\n");
	}

	return window.len;
}

static LCDSEG_BIN_CONST BIN_ATTR_RO(wiring, 0);

static LCDSEG_BIN_CONST struct bin_attribute *lcdseg_wiring_attrs[] = {
	&bin_attr_wiring,
	NULL
};

const struct attribute_group lcdseg_wiring_group = {
	.bin_attrs = lcdseg_wiring_attrs,
};
