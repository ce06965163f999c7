// SPDX-License-Identifier: GPL-2.0
/* Which chips a display has, where they are, and whether they can work together. */

#include <linux/device.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../../property.h"
#include "cascade.h"

#define SUBADDRESSES		"nxp,subaddresses"
#define PARTS			"nxp,parts"

#define MAX_SUBADDRESSES	8
#define MAX_CHIPS		(PCF85XX_MAX_GROUPS * MAX_SUBADDRESSES)
#define ABSENT			(-1)

/* The chips in the order of the picture, and the position of the one at each subaddress. */
struct listing {
	struct lcdseg_node node;
	unsigned int count;
	u32 cells[MAX_CHIPS];
	const struct pcf85xx_part *parts[MAX_CHIPS];
	s8 positions[PCF85XX_MAX_GROUPS][MAX_SUBADDRESSES];
};

static int check_address(struct lcdseg_node node, const struct pcf85xx_part *part, u32 address)
{
	unsigned int first = part->first_address, last = first + part->num_addresses - 1;

	return lcdseg_check_address(node, part->name, address, first, last);
}

static int read_parts(struct listing *list, const struct pcf85xx_part *master)
{
	const char *names[MAX_CHIPS];

	for (unsigned int i = 0; i < list->count; i++)
		list->parts[i] = master;
	if (!fwnode_property_present(list->node.fwnode, PARTS))
		return 0;

	if (fwnode_property_string_array_count(list->node.fwnode, PARTS) != list->count ||
	    fwnode_property_read_string_array(list->node.fwnode, PARTS, names, list->count) < 0)
		return lcdseg_bad_property(list->node, PARTS, "must name each of the %u in %s",
					   list->count, SUBADDRESSES);

	for (unsigned int i = 0; i < list->count; i++) {
		list->parts[i] = pcf85xx_find_part(names[i]);
		if (!list->parts[i])
			return lcdseg_bad_property(list->node, PARTS,
						   "has \"%s\", which is no part of this family; write it like \"%s\"",
						   names[i], master->name);
	}

	return 0;
}

static int place_chip(struct listing *list, const struct pcf85xx *pcf, unsigned int position)
{
	const struct pcf85xx_part *part = list->parts[position];
	u32 cell = list->cells[position];
	u32 group = cell / MAX_SUBADDRESSES, subaddress = cell % MAX_SUBADDRESSES;

	if (subaddress >= part->subaddresses || group >= pcf->num_groups)
		return lcdseg_bad_property(list->node, SUBADDRESSES,
					   "has %u, but a %s takes 0 to %u%s", cell, part->name,
					   part->subaddresses - 1, part->cascade_addresses > 1 ?
					   ", plus 8 on reg's second address" : "");
	if (list->positions[group][subaddress] != ABSENT)
		return lcdseg_bad_property(list->node, SUBADDRESSES,
					   "has %u twice; each chip needs its own", cell);

	list->positions[group][subaddress] = position;
	return 0;
}

static int check_member(struct lcdseg_node node, const struct pcf85xx *pcf,
			const struct pcf85xx_member *member)
{
	const struct pcf85xx_part *part = member->part, *master = pcf->master;
	const struct pcf85xx_part *neighbour = member->group->members[0].part;

	if (part->clock_divider != master->clock_divider)
		return lcdseg_bad_property(node, PARTS,
					   "a %s cannot run from a %s's clock: a frame takes %u cycles, not %u",
					   part->name, master->name, part->clock_divider,
					   master->clock_divider);
	if (pcf->chip.num_chips > 1 && part->subaddresses == 1)
		return lcdseg_bad_property(node, PARTS, "a %s cannot be part of a cascade",
					   part->name);
	if (part->protocol != neighbour->protocol)
		return lcdseg_bad_property(node, PARTS,
					   "a %s and a %s have different commands, and need an address each",
					   neighbour->name, part->name);

	/* Every chip on an address hears each device-select. */
	for (unsigned int i = 0; i < member->group->num_members; i++)
		if (member->group->members[i].subaddress >= part->subaddresses)
			return lcdseg_bad_property(node, SUBADDRESSES,
						   "beside a %s, subaddresses must be 0 to %u",
						   part->name, part->subaddresses - 1);

	return 0;
}

static int check_members(struct lcdseg_node node, const struct pcf85xx *pcf, const u32 *addresses)
{
	bool has_master = false;
	int ret;

	for (unsigned int i = 0; i < pcf->chip.num_chips; i++) {
		const struct pcf85xx_member *member = &pcf->members[i];

		ret = check_member(node, pcf, member);
		if (ret)
			return ret;

		if (addresses) {
			ret = check_address(node, member->part,
					    addresses[member->group - pcf->groups]);
			if (ret)
				return ret;
		}

		has_master |= member->part == pcf->master && member->group == pcf->groups;
	}

	if (!has_master)
		return lcdseg_bad_property(node, PARTS,
					   "needs the master, a %s as the compatible says, on reg's first address",
					   pcf->master->name);

	return 0;
}

/* Start where no chip comes before, so that no run of subaddresses is cut in two. */
static unsigned int first_subaddress(const s8 *positions, unsigned int count)
{
	unsigned int leftmost = 0;

	for (unsigned int i = 0; i < count; i++) {
		if (positions[i] != ABSENT && positions[(i + count - 1) % count] == ABSENT)
			return i;
		if (positions[i] < positions[leftmost])
			leftmost = i;
	}

	return leftmost;
}

static void add_member(struct pcf85xx_group *group, const struct listing *list,
		       unsigned int position)
{
	struct pcf85xx_member *member = &group->members[group->num_members++];

	member->part = list->parts[position];
	member->group = group;
	member->position = position;
	member->subaddress = list->cells[position] % MAX_SUBADDRESSES;
	for (unsigned int i = 0; i < position; i++)
		member->first_column += list->parts[i]->columns;

	group->least_columns = min_not_zero(group->least_columns,
					    (unsigned int)member->part->columns);
}

static void fill_group(struct pcf85xx_group *group, const struct listing *list, const s8 *positions)
{
	unsigned int count = 1, first;

	for (unsigned int i = 0; i < MAX_SUBADDRESSES; i++)
		if (positions[i] != ABSENT)
			count = max_t(unsigned int, count, list->parts[positions[i]]->subaddresses);

	first = first_subaddress(positions, count);
	for (unsigned int i = 0; i < count; i++)
		if (positions[(first + i) % count] != ABSENT)
			add_member(group, list, positions[(first + i) % count]);

	for (unsigned int i = 0; i < group->num_members; i++) {
		struct pcf85xx_member *member = &group->members[i];
		struct pcf85xx_member *next = &group->members[(i + 1) % group->num_members];

		if (next != member &&
		    next->subaddress == (member->subaddress + 1) % next->part->subaddresses)
			member->next = next;
	}
}

static int read_listing(struct listing *list, const struct pcf85xx *pcf)
{
	int ret;

	ret = lcdseg_read_cells(list->node, SUBADDRESSES, list->cells, 1, MAX_CHIPS);
	if (ret < 0)
		return ret;
	list->count = max(ret, 1);

	ret = read_parts(list, pcf->master);
	if (ret)
		return ret;

	memset(list->positions, ABSENT, sizeof(list->positions));
	for (unsigned int i = 0; i < list->count; i++) {
		ret = place_chip(list, pcf, i);
		if (ret)
			return ret;
	}

	return 0;
}

/* @addresses is NULL on SPI. */
int pcf85xx_read_cascade(struct pcf85xx *pcf, const u32 *addresses)
{
	struct listing list = { .node = lcdseg_node_of(pcf->dev) };
	struct pcf85xx_member *members;
	int ret;

	if (pcf->num_groups > pcf->master->cascade_addresses)
		return lcdseg_bad_property(list.node, "reg", "must be one address for a %s",
					   pcf->master->name);
	if (pcf->num_groups > 1 && addresses[0] == addresses[1])
		return lcdseg_bad_property(list.node, "reg", "has 0x%02x twice", addresses[0]);

	ret = read_listing(&list, pcf);
	if (ret)
		return ret;

	members = devm_kcalloc(pcf->dev, list.count, sizeof(*members), GFP_KERNEL);
	if (!members)
		return -ENOMEM;

	pcf->members = members;
	pcf->chip.num_chips = list.count;

	for (unsigned int i = 0; i < pcf->num_groups; i++) {
		struct pcf85xx_group *group = &pcf->groups[i];

		group->pcf = pcf;
		group->address = addresses ? addresses[i] : 0;
		group->members = members;
		fill_group(group, &list, list.positions[i]);
		if (!group->num_members)
			return lcdseg_bad_property(list.node, SUBADDRESSES,
						   "has no chip at 0x%02x of reg; those on the second address have 8 added",
						   group->address);
		members += group->num_members;
	}

	return check_members(list.node, pcf, addresses);
}

/* Every chip runs from the one clock. */
unsigned long pcf85xx_frame_rate(struct lcdseg_chip *chip, const struct lcdseg_settings *settings,
				 unsigned long clock_hz)
{
	return DIV_ROUND_CLOSEST(clock_hz, to_pcf85xx(chip)->master->clock_divider);
}
