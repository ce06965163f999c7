// SPDX-License-Identifier: GPL-2.0
/* A line's folder in sysfs. Its names and formats follow the kernel's line-display library. */

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/overflow.h>

#include "../display/line.h"
#include "../display/sender.h"
#include "../value.h"
#include "attributes.h"

/**
 * struct line_folder - the files of one line
 * @lcd: The display.
 * @line: The line.
 * @description: What the firmware says of it.
 * @name: Of the folder.
 * @group: The folder.
 * @attrs: Its files, each with a pointer back here.
 */
struct line_folder {
	struct lcdseg *lcd;
	struct lcdseg_line *line;
	const struct lcdseg_line_description *description;
	char name[sizeof("line4294967295")];
	struct attribute_group group;
	struct dev_ext_attribute attrs[];
};

static const char *const align_names[] = { "left", "right" };

static struct line_folder *to_folder(struct device_attribute *attr)
{
	return container_of(attr, struct dev_ext_attribute, attr)->var;
}

static struct lcdseg_line *to_line(struct device_attribute *attr)
{
	return to_folder(attr)->line;
}

/* Ends a store function whose change gave @result. */
static ssize_t send(struct device_attribute *attr, int result, size_t count)
{
	if (result)
		return result;

	return lcdseg_stored(lcdseg_sender_update(to_folder(attr)->lcd->sender), count);
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	size_t len = lcdseg_line_message(to_line(attr), buf);

	buf[len] = '\n';
	return len + 1;
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	return send(attr, lcdseg_line_set_message(to_line(attr), buf, count), count);
}

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcdseg_line_scroll_step_ms(to_line(attr)));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	unsigned int ms;
	int ret;

	ret = lcdseg_parse_number(buf, count, 0, UINT_MAX, &ms);
	if (ret)
		return ret;

	lcdseg_line_set_scroll_step_ms(to_line(attr), ms);

	/* A step that is on its way lands before this returns. */
	return send(attr, 0, count);
}

static ssize_t store_font(struct device_attribute *attr, enum lcdseg_font font, const char *buf,
			  size_t count)
{
	return send(attr, lcdseg_line_set_font(to_line(attr), font, buf, count), count);
}

static ssize_t map_seg7_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return lcdseg_line_font(to_line(attr), LCDSEG_FONT_SEG7, buf);
}

static ssize_t map_seg7_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	return store_font(attr, LCDSEG_FONT_SEG7, buf, count);
}

static ssize_t map_seg14_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return lcdseg_line_font(to_line(attr), LCDSEG_FONT_SEG14, buf);
}

static ssize_t map_seg14_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	return store_font(attr, LCDSEG_FONT_SEG14, buf, count);
}

static unsigned int num_digits(struct device_attribute *attr)
{
	return to_folder(attr)->description->wiring.num_digits;
}

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", num_digits(attr));
}

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_folder(attr)->description->label);
}

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", align_names[lcdseg_line_aligns_right(to_line(attr))]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	int right = lcdseg_parse_word(buf, count, align_names, ARRAY_SIZE(align_names));

	if (right < 0)
		return right;

	lcdseg_line_align(to_line(attr), right);

	return send(attr, 0, count);
}

static ssize_t blink_digits_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned long *digits = bitmap_zalloc(num_digits(attr), GFP_KERNEL);
	ssize_t len;

	if (!digits)
		return -ENOMEM;

	lcdseg_line_blinking_digits(to_line(attr), digits);
	len = sysfs_emit(buf, "%*pbl\n", num_digits(attr), digits);
	bitmap_free(digits);

	return len;
}

static ssize_t blink_digits_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	unsigned long *digits = bitmap_zalloc(num_digits(attr), GFP_KERNEL);
	int ret;

	if (!digits)
		return -ENOMEM;

	ret = lcdseg_parse_list(buf, count, digits, num_digits(attr));
	if (!ret)
		lcdseg_line_set_blinking_digits(to_line(attr), digits);
	bitmap_free(digits);
	if (ret)
		return ret;

	return lcdseg_stored(lcdseg_display_commit(to_folder(attr)->lcd), count);
}

static const struct device_attribute line_attrs[] = {
	__ATTR_RW(message),
	__ATTR_RW(scroll_step_ms),
	__ATTR_RW(map_seg7),
	__ATTR_RW(map_seg14),
	__ATTR_RO(num_chars),
	__ATTR_RO(label),
	__ATTR_RW(align),
	__ATTR_RW(blink_digits),
};

static bool has_digit(const struct lcdseg_wiring *wiring, unsigned int num_segments)
{
	for (unsigned int i = 0; i < wiring->num_digits; i++)
		if (wiring->digits[i].num_segments == num_segments)
			return true;

	return false;
}

static bool has_attr(const struct lcdseg_line_description *line,
		     const struct device_attribute *attr)
{
	if (attr->show == label_show)
		return line->label;
	if (attr->show == map_seg7_show)
		return has_digit(&line->wiring, 7);
	if (attr->show == map_seg14_show)
		return has_digit(&line->wiring, 14) || has_digit(&line->wiring, 16);

	return true;
}

const struct attribute_group *lcdseg_line_group(struct lcdseg *lcd, unsigned int index)
{
	const size_t count = ARRAY_SIZE(line_attrs);
	struct line_folder *folder;
	struct attribute **list;

	folder = devm_kzalloc(lcd->dev, struct_size(folder, attrs, count), GFP_KERNEL);
	list = devm_kcalloc(lcd->dev, count + 1, sizeof(*list), GFP_KERNEL);
	if (!folder || !list)
		return NULL;

	folder->lcd = lcd;
	folder->line = lcd->lines[index];
	folder->description = &lcd->glass.lines[index];
	snprintf(folder->name, sizeof(folder->name), "line%u", index);
	folder->group.name = folder->name;
	folder->group.attrs = list;

	for (unsigned int i = 0; i < count; i++) {
		struct dev_ext_attribute *attr = &folder->attrs[i];

		*attr = (struct dev_ext_attribute) { .attr = line_attrs[i], .var = folder };
		sysfs_attr_init(&attr->attr.attr);
		if (has_attr(folder->description, &attr->attr))
			*list++ = &attr->attr.attr;
	}

	return &folder->group;
}
