// SPDX-License-Identifier: GPL-2.0
/* A line's folder in sysfs. Where it can, it follows the kernel's line-display library. */

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>

#include "../display/line.h"
#include "../display/sender.h"
#include "../glass/blinking.h"
#include "../value.h"
#include "attributes.h"

#define NUM_ATTRS	15

/**
 * struct line_attribute - one file of a line
 * @attr: The file.
 * @which: Files of one kind share their functions, and this tells them apart.
 * @index: Its place in the folder.
 */
struct line_attribute {
	struct device_attribute attr;
	unsigned int which;
	unsigned int index;
};

/**
 * struct line_folder - the files of one line
 * @lcd: The display.
 * @line: The line.
 * @description: What the firmware says of it.
 * @parent: What the folder is in, while it is watched.
 * @name: Of the folder.
 * @group: The folder.
 * @attrs: Every file that a line can have.
 * @list: Those that this one has.
 */
struct line_folder {
	struct lcdseg *lcd;
	struct lcdseg_line *line;
	const struct lcdseg_line_description *description;
	struct kobject *parent;
	char name[sizeof("line4294967295")];
	struct attribute_group group;
	struct line_attribute attrs[NUM_ATTRS];
	struct attribute *list[NUM_ATTRS + 1];
};

static const char *const align_names[] = { "left", "right" };

static const char *const family_names[LCDSEG_NUM_MARK_FAMILIES] = {
	[LCDSEG_COLONS] = "colon",
	[LCDSEG_POINTS] = "point",
	[LCDSEG_SIGNS] = "sign",
};

static unsigned int which(struct device_attribute *attr)
{
	return container_of(attr, struct line_attribute, attr)->which;
}

static struct line_folder *to_folder(struct device_attribute *attr)
{
	struct line_attribute *own = container_of(attr, struct line_attribute, attr);

	return container_of(own - own->index, struct line_folder, attrs[0]);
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

static ssize_t content_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	size_t len = lcdseg_line_read(to_line(attr), which(attr), buf);

	buf[len] = '\n';
	return len + 1;
}

static ssize_t content_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	return send(attr, lcdseg_line_write(to_line(attr), which(attr), buf, count), count);
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcdseg_line_get(to_line(attr), which(attr)));
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	unsigned int value;
	int ret;

	ret = lcdseg_parse_number(buf, count, 0, UINT_MAX, &value);
	if (ret)
		return ret;

	lcdseg_line_set(to_line(attr), which(attr), value);

	/* A step that is on its way lands before this returns. */
	return send(attr, 0, count);
}

static ssize_t scrolling_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcdseg_line_is_scrolling(to_line(attr)));
}

static ssize_t font_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return lcdseg_line_font(to_line(attr), which(attr), buf);
}

static ssize_t font_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	return send(attr, lcdseg_line_set_font(to_line(attr), which(attr), buf, count), count);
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

static ssize_t blink_marks_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int families = lcdseg_line_blinking_marks(to_line(attr));
	int len = 0;

	if (!families)
		return sysfs_emit(buf, "none\n");

	for (unsigned int i = 0; i < ARRAY_SIZE(family_names); i++)
		if (families & BIT(i))
			len += sysfs_emit_at(buf, len, "%s ", family_names[i]);
	buf[len - 1] = '\n';

	return len;
}

static ssize_t blink_marks_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	int families = lcdseg_parse_words(buf, count, family_names, ARRAY_SIZE(family_names));

	if (families < 0)
		return families;

	lcdseg_line_set_blinking_marks(to_line(attr), families);

	return lcdseg_stored(lcdseg_display_commit(to_folder(attr)->lcd), count);
}

#define ONE_OF(kind, name, which)	{ __ATTR(name, 0644, kind##_show, kind##_store), which }

static const struct line_attribute line_attrs[] = {
	ONE_OF(content, message, LCDSEG_MESSAGE),
	ONE_OF(content, reading, LCDSEG_READING),
	ONE_OF(content, segments, LCDSEG_SEGMENTS),
	ONE_OF(setting, timeout_ms, LCDSEG_TIMEOUT_MS),
	ONE_OF(setting, scroll_step_ms, LCDSEG_SCROLL_STEP_MS),
	ONE_OF(setting, scroll_pause_ms, LCDSEG_SCROLL_PAUSE_MS),
	ONE_OF(setting, scroll_count, LCDSEG_SCROLL_COUNT),
	ONE_OF(font, map_seg7, LCDSEG_FONT_SEG7),
	ONE_OF(font, map_seg14, LCDSEG_FONT_SEG14),
	{ __ATTR_RO(scrolling) },
	{ __ATTR_RO(num_chars) },
	{ __ATTR_RO(label) },
	{ __ATTR_RW(align) },
	{ __ATTR_RW(blink_digits) },
	{ __ATTR_RW(blink_marks) },
};

static_assert(ARRAY_SIZE(line_attrs) == NUM_ATTRS);

static bool has_attr(const struct lcdseg_line_description *line, const struct line_attribute *attr)
{
	const struct lcdseg_wiring *wiring = &line->wiring;

	if (attr->attr.show == label_show)
		return line->label;
	if (attr->attr.show != font_show)
		return true;
	if (attr->which == LCDSEG_FONT_SEG7)
		return lcdseg_wiring_has_digit(wiring, 7);

	return lcdseg_wiring_has_digit(wiring, 14) || lcdseg_wiring_has_digit(wiring, 16);
}

static void lcdseg_scrolling_changed(void *data)
{
	struct line_folder *folder = data;

	sysfs_notify(folder->parent, folder->name, "scrolling");
}

/* Wakes poll() for as long as the folder is in @parent. NULL ends that. */
void lcdseg_line_group_watch(const struct attribute_group *group, struct kobject *parent)
{
	struct line_folder *folder = container_of(group, struct line_folder, group);

	if (parent)
		folder->parent = parent;
	lcdseg_line_watch(folder->line, parent ? lcdseg_scrolling_changed : NULL, folder);
}

const struct attribute_group *lcdseg_line_group(struct lcdseg *lcd, unsigned int index)
{
	struct line_folder *folder;
	struct attribute **list;

	folder = devm_kzalloc(lcd->dev, sizeof(*folder), GFP_KERNEL);
	if (!folder)
		return NULL;

	folder->lcd = lcd;
	folder->line = lcd->lines[index];
	folder->description = &lcd->glass.lines[index];
	snprintf(folder->name, sizeof(folder->name), "line%u", index);
	folder->group.name = folder->name;
	folder->group.attrs = folder->list;
	list = folder->list;

	for (unsigned int i = 0; i < NUM_ATTRS; i++) {
		struct line_attribute *attr = &folder->attrs[i];

		*attr = line_attrs[i];
		attr->index = i;
		sysfs_attr_init(&attr->attr.attr);
		if (has_attr(folder->description, attr))
			*list++ = &attr->attr.attr;
	}

	return &folder->group;
}
