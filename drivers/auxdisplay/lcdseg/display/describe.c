// SPDX-License-Identifier: GPL-2.0
/* Reading the description of the glass: which element is which segment, mark or icon. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <uapi/linux/uleds.h>

#include "../property.h"
#include "config.h"
#include "describe.h"

#define LINE_PREFIX	"line-"
#define NOT_ON_GLASS	0xffff

struct reader {
	const struct lcdseg_config *config;
	struct lcdseg_glass *glass;
	/* A picture of the elements that have an owner. */
	u8 *claimed;
};

typedef int (*child_reader)(struct reader *r, struct lcdseg_node child, void *context);

static int read_children(struct reader *r, struct lcdseg_node node, child_reader read,
			 void *context)
{
	struct fwnode_handle *child;

	/* This skips disabled nodes too; the "available" form would also skip ACPI's data nodes. */
	fwnode_for_each_child_node(node.fwnode, child) {
		int ret = read(r, (struct lcdseg_node) { node.dev, child }, context);

		if (ret) {
			fwnode_handle_put(child);
			return ret;
		}
	}

	return 0;
}

static int count_child(struct reader *r, struct lcdseg_node child, void *context)
{
	++*(unsigned int *)context;
	return 0;
}

/* Turns pairs of cells into elements that nothing before has claimed. It does not claim them. */
static int to_elements(struct reader *r, struct lcdseg_node node, const char *property,
		       const u32 *cells, u16 *elements, unsigned int count)
{
	const struct lcdseg_config *config = r->config;

	for (unsigned int i = 0; i < count; i++) {
		u32 column = cells[2 * i], backplane = cells[2 * i + 1];

		elements[i] = LCDSEG_NO_ELEMENT;
		if (column == NOT_ON_GLASS)
			continue;

		if (column >= config->columns || backplane >= config->initial.backplanes)
			return lcdseg_bad_property(node, property,
						   "has <%u %u>, but columns are 0 to %u and backplanes 0 to %u",
						   column, backplane, config->columns - 1,
						   config->initial.backplanes - 1);

		elements[i] = lcdseg_element(column * config->bytes_per_column, backplane);
		if (lcdseg_element_is_set(r->claimed, elements[i]))
			return lcdseg_bad_property(node, property,
						   "has <%u %u>, which is claimed twice; an element has one use",
						   column, backplane);
	}

	return 0;
}

static int claim(struct reader *r, struct lcdseg_node node, const char *property,
		 const u32 *cells, u16 *elements, unsigned int count)
{
	int ret = to_elements(r, node, property, cells, elements, count);

	for (unsigned int i = 0; !ret && i < count; i++)
		lcdseg_element_assign(r->claimed, elements[i], true);

	return ret;
}

static void set_claimed(struct reader *r, const struct lcdseg_mark *mark, bool claimed)
{
	if (mark)
		lcdseg_elements_assign(r->claimed, mark->elements, mark->count, claimed);
}

/* It may have the elements of @part, if that is not NULL, among its own. */
static int read_mark(struct reader *r, struct lcdseg_node node, const char *property,
		     struct lcdseg_mark *mark, const struct lcdseg_mark *part)
{
	u32 cells[2 * LCDSEG_MAX_MARK_ELEMENTS];
	int count, ret;

	count = lcdseg_read_cells(node, property, cells, 2, ARRAY_SIZE(cells));
	if (count <= 0)
		return count;
	if (count % 2)
		return lcdseg_bad_property(node, property, "must be pairs of <column backplane>");

	set_claimed(r, part, false);
	for (int i = 0; i < count; i += 2) {
		ret = claim(r, node, property, cells + i, &mark->elements[mark->count], 1);
		if (ret)
			return ret;
		if (mark->elements[mark->count] != LCDSEG_NO_ELEMENT)
			mark->count++;
	}
	set_claimed(r, part, true);

	return 0;
}

static int read_digit(struct reader *r, struct lcdseg_node node, void *context)
{
	int count = fwnode_property_count_u32(node.fwnode, "segments");
	struct lcdseg_wiring *wiring = context;
	u32 cells[2 * LCDSEG_MAX_SEGMENTS];
	u16 segments[LCDSEG_MAX_SEGMENTS];
	struct lcdseg_digit *digit;
	u32 position = U32_MAX;
	int ret;

	ret = lcdseg_read_cells(node, "reg", &position, 1, 1);
	if (ret < 0)
		return ret;
	if (position >= wiring->num_digits || wiring->digits[position].num_segments)
		return lcdseg_bad_property(node, "reg",
					   "must be a position from 0 to %u, each used once and with no gap",
					   wiring->num_digits - 1);

	if (count != 2 * 7 && count != 2 * 14 && count != 2 * 16)
		return lcdseg_bad_property(node, "segments",
					   "must be 7, 14 or 16 pairs of <column backplane>");

	ret = lcdseg_read_cells(node, "segments", cells, count, count);
	if (ret < 0)
		return ret;

	/* The segments are claimed together, so they may share an element. */
	ret = claim(r, node, "segments", cells, segments, count / 2);
	if (ret)
		return ret;

	digit = &wiring->digits[position];
	lcdseg_digit_wire(digit, segments, count / 2);

	/* The point is read first, and may be a dot of the comma or the colon. */
	for (unsigned int i = 0; i < LCDSEG_NUM_DIGIT_MARKS; i++) {
		ret = read_mark(r, node, lcdseg_digit_mark_names[i], &digit->marks[i],
				i == LCDSEG_POINT ? NULL : &digit->marks[LCDSEG_POINT]);
		if (ret)
			return ret;
	}

	return 0;
}

static int read_line_marks(struct reader *r, struct lcdseg_node node, struct lcdseg_mark *marks)
{
	int ret;

	for (unsigned int i = 0; i < LCDSEG_NUM_LINE_MARKS; i++) {
		ret = read_mark(r, node, lcdseg_line_mark_names[i], &marks[i],
				i == LCDSEG_PLUS ? &marks[LCDSEG_MINUS] : NULL);
		if (ret)
			return ret;
	}

	if (marks[LCDSEG_LEADING_ONE_POINT].count && !marks[LCDSEG_LEADING_ONE].count)
		return lcdseg_bad_property(node, "leading-one-point", "must come with leading-one");
	if (marks[LCDSEG_LEADING_ONE_POINT].count > 1)
		return lcdseg_bad_property(node, "leading-one-point", "must be one element");

	return 0;
}

static int read_line(struct reader *r, struct lcdseg_node node,
		     struct lcdseg_line_description *line)
{
	struct lcdseg_wiring *wiring = &line->wiring;
	int ret;

	read_children(r, node, count_child, &wiring->num_digits);
	if (!wiring->num_digits)
		return lcdseg_bad_property(node, "digit@0", "is missing; a line needs a digit");

	wiring->digits = kcalloc(wiring->num_digits, sizeof(*wiring->digits), GFP_KERNEL);
	if (!wiring->digits)
		return -ENOMEM;

	ret = lcdseg_read_name(node, "label", &line->label);
	if (ret)
		return ret;

	ret = lcdseg_read_string(node, "default-message", &line->default_message);
	if (ret)
		return ret;
	if (line->default_message && strlen(line->default_message) > LCDSEG_MAX_MESSAGE)
		return lcdseg_bad_property(node, "default-message", "must be at most %u bytes long",
					   LCDSEG_MAX_MESSAGE);

	ret = read_children(r, node, read_digit, wiring);
	if (ret)
		return ret;

	return read_line_marks(r, node, wiring->marks);
}

static int read_steps(struct reader *r, struct lcdseg_node node, struct lcdseg_icon *icon,
		      u32 *cells)
{
	int ret = lcdseg_read_cells(node, "reg", cells, 2, 2 * icon->num_elements);

	/* One by one, so that no two steps are the same element. */
	for (unsigned int i = 0; ret >= 0 && i < icon->num_elements; i++) {
		ret = claim(r, node, "reg", cells + 2 * i, &icon->elements[i], 1);
		if (!ret && icon->elements[i] == LCDSEG_NO_ELEMENT)
			return lcdseg_bad_property(node, "reg", "must have columns from 0 to %u",
						   r->config->columns - 1);
	}

	return ret;
}

/* The LED core takes the names, but would not say which node is wrong. */
static int check_icon_names(struct lcdseg_node node)
{
	const char *label = NULL, *function = NULL;
	int ret;

	ret = lcdseg_read_name(node, "label", &label);
	if (ret)
		return ret;
	if (label && strlen(label) >= LED_MAX_NAME_SIZE)
		return lcdseg_bad_property(node, "label", "must be under %u bytes long",
					   LED_MAX_NAME_SIZE);

	return lcdseg_read_name(node, "function", &function);
}

static int read_default_level(struct lcdseg_node node, struct lcdseg_icon *icon)
{
	u32 level = icon->num_elements;
	const char *state = "off";
	int ret;

	if (!fwnode_property_read_u32(node.fwnode, "default-brightness", &level))
		state = "on";
	if (level > icon->num_elements) {
		lcdseg_doubt_property(node, "default-brightness", "is %u, but should be 0 to %u",
				      level, icon->num_elements);
		level = icon->num_elements;
	}

	ret = lcdseg_read_string(node, "default-state", &state);
	if (ret)
		return ret;

	/* The RAM cannot be read, so there is no state to keep. */
	if (!strcmp(state, "on"))
		icon->default_level = level;
	else if (strcmp(state, "off") && strcmp(state, "keep"))
		return lcdseg_bad_property(node, "default-state", "must be on, off or keep");

	return 0;
}

static int read_icon(struct reader *r, struct lcdseg_node node, void *context)
{
	struct lcdseg_icon *icon = &r->glass->icons[r->glass->num_icons++];
	int count = fwnode_property_count_u32(node.fwnode, "reg");
	u32 steps = count / 2;
	u32 *cells;
	int ret;

	if (count <= 0 || count % 2)
		return lcdseg_bad_property(node, "reg", "must be one or more <column backplane>");

	icon->fwnode = node.fwnode;
	icon->single_step = fwnode_property_read_bool(node.fwnode, "single-step");
	icon->num_elements = steps;
	icon->elements = kcalloc(steps, sizeof(*icon->elements), GFP_KERNEL);
	cells = kcalloc(count, sizeof(*cells), GFP_KERNEL);

	ret = icon->elements && cells ? read_steps(r, node, icon, cells) : -ENOMEM;
	kfree(cells);
	if (ret)
		return ret;

	ret = check_icon_names(node);
	if (ret)
		return ret;

	ret = lcdseg_read_number(node, "max-brightness", &steps, steps, steps);
	if (ret)
		return ret;

	if (fwnode_property_present(node.fwnode, "panic-indicator"))
		lcdseg_doubt_property(node, "panic-indicator",
				      "has no effect, as nothing can be sent after a panic");

	return read_default_level(node, icon);
}

static int read_icons(struct reader *r, struct lcdseg_node node)
{
	unsigned int count = 0;

	read_children(r, node, count_child, &count);
	r->glass->icons = kcalloc(count, sizeof(*r->glass->icons), GFP_KERNEL);
	if (!r->glass->icons)
		return -ENOMEM;

	return read_children(r, node, read_icon, NULL);
}

static int count_line(struct reader *r, struct lcdseg_node child, void *context)
{
	if (str_has_prefix(fwnode_get_name(child.fwnode), LINE_PREFIX))
		r->glass->num_lines++;

	return 0;
}

static int read_top_node(struct reader *r, struct lcdseg_node node, void *context)
{
	const char *name = fwnode_get_name(node.fwnode);
	size_t prefix = str_has_prefix(name, LINE_PREFIX);
	struct lcdseg_glass *glass = r->glass;
	unsigned int index;

	if (!strcmp(name, "leds") && !glass->icons)
		return read_icons(r, node);

	if (!prefix || kstrtouint(name + prefix, 10, &index))
		return lcdseg_bad_property(node, "name", "must be leds, line-0, line-1 and so on");
	if (index >= glass->num_lines || glass->lines[index].wiring.digits)
		return lcdseg_bad_property(node, "name", "must be line-0 to line-%u, with no gap",
					   glass->num_lines - 1);

	return read_line(r, node, &glass->lines[index]);
}

/* Also after an error from lcdseg_read_glass(). */
void lcdseg_free_glass(struct lcdseg_glass *glass)
{
	for (unsigned int i = 0; glass->lines && i < glass->num_lines; i++)
		kfree(glass->lines[i].wiring.digits);
	for (unsigned int i = 0; i < glass->num_icons; i++)
		kfree(glass->icons[i].elements);

	kfree(glass->lines);
	kfree(glass->icons);
}

int lcdseg_read_glass(struct device *dev, const struct lcdseg_config *config,
		      struct lcdseg_glass *glass)
{
	struct reader r = { .config = config, .glass = glass };
	struct lcdseg_node node = lcdseg_node_of(dev);
	int ret;

	read_children(&r, node, count_line, NULL);
	glass->lines = kcalloc(glass->num_lines, sizeof(*glass->lines), GFP_KERNEL);
	if (!glass->lines)
		return -ENOMEM;

	r.claimed = kzalloc(config->size, GFP_KERNEL);
	if (!r.claimed)
		return -ENOMEM;

	ret = read_children(&r, node, read_top_node, NULL);
	kfree(r.claimed);

	return ret;
}
