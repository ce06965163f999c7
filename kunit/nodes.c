// SPDX-License-Identifier: GPL-2.0
/* A rig's description, as software nodes. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/log2.h>
#include <linux/string.h>

#include "rig.h"

/* Segments a to g and the point, as <column backplane>: the data sheets' example for 1:4. */
static const u8 wiring[8][2] = {
	{ 0, 0 }, { 0, 2 }, { 0, 1 }, { 1, 3 }, { 1, 1 }, { 1, 0 }, { 1, 2 }, { 0, 3 },
};

/* In a mixed cascade the second digit is split between the first two chips. */
static unsigned int digit_column(const struct rig *rig, unsigned int position, unsigned int segment)
{
	unsigned int first = rig->board.parts[0] ? rig->chips[0]->columns - 3 : 0;

	return first + 2 * position + wiring[segment][0];
}

/* Into the model. Bit 0 of @segments is segment a, and bit 7 the point. */
void lcdrig_put_digit(struct rig *rig, u8 *picture, unsigned int position, u8 segments)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(wiring); i++) {
		u8 *rows = &picture[rig->width * digit_column(rig, position, i)];

		*rows &= ~BIT(wiring[i][1]);
		if (segments & BIT(i))
			*rows |= BIT(wiring[i][1]);
	}
}

u8 lcdrig_get_digit(struct rig *rig, const u8 *picture, unsigned int position)
{
	u8 segments = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(wiring); i++)
		if (picture[rig->width * digit_column(rig, position, i)] & BIT(wiring[i][1]))
			segments |= BIT(i);

	return segments;
}

/* @name with the maker's prefix */
const char *lcdrig_own_property(struct rig *rig, const char *name)
{
	char full[sizeof(rig->property_names[0])];
	unsigned int i = 0;

	snprintf(full, sizeof(full), "%s,%s", rig->can.prefix, name);
	while (rig->property_names[i][0] && strcmp(rig->property_names[i], full)) {
		i++;
		KUNIT_ASSERT_LT(rig->test, i, RIG_PROPERTIES);
	}

	strscpy(rig->property_names[i], full);
	return rig->property_names[i];
}

unsigned int lcdrig_add_node(struct rig *rig, unsigned int parent, const char *name)
{
	unsigned int node = rig->num_nodes;

	KUNIT_ASSERT_LT(rig->test, node, RIG_NODES);
	strscpy(rig->node_names[node], name);
	memset(rig->properties[node], 0, sizeof(rig->properties[node]));
	rig->nodes[node] = (struct software_node) {
		.name = rig->node_names[node],
		.parent = node ? &rig->nodes[parent] : NULL,
		.properties = rig->properties[node],
	};
	rig->group[node] = &rig->nodes[node];
	rig->group[node + 1] = NULL;
	return rig->num_nodes++;
}

void lcdrig_add_property(struct rig *rig, unsigned int node, struct property_entry property)
{
	struct property_entry *slot = rig->properties[node];

	while (slot->name && strcmp(slot->name, property.name))
		slot++;
	KUNIT_ASSERT_LT(rig->test, slot - rig->properties[node], RIG_PROPERTIES);
	*slot = property;
}

void lcdrig_add_cells(struct rig *rig, unsigned int node, const char *name, const u32 *cells,
		      unsigned int count)
{
	u32 *copy = rig->cells + rig->num_cells;

	rig->num_cells += count;
	KUNIT_ASSERT_LE(rig->test, rig->num_cells, RIG_CELLS);
	memcpy(copy, cells, count * sizeof(*cells));
	lcdrig_add_property(rig, node, PROPERTY_ENTRY_U32_ARRAY_LEN(name, copy, count));
}

void lcdrig_add_number(struct rig *rig, unsigned int node, const char *name, u32 value)
{
	lcdrig_add_cells(rig, node, name, &value, 1);
}

static void add_flag(struct rig *rig, const char *name)
{
	lcdrig_add_property(rig, 0, PROPERTY_ENTRY_BOOL(name));
}

static void describe_glass(struct rig *rig)
{
	static const u32 icon[] = { 2 * RIG_DIGITS, 0 };
	unsigned int line = lcdrig_add_node(rig, 0, "line-0"), node;
	char name[16];
	u32 cells[16];

	for (unsigned int position = 0; position < RIG_DIGITS; position++) {
		for (unsigned int i = 0; i < ARRAY_SIZE(wiring); i++) {
			cells[2 * i] = digit_column(rig, position, i);
			cells[2 * i + 1] = wiring[i][1];
		}
		snprintf(name, sizeof(name), "digit@%u", position);
		node = lcdrig_add_node(rig, line, name);
		lcdrig_add_number(rig, node, "reg", position);
		lcdrig_add_cells(rig, node, "segments", cells, 14);
		lcdrig_add_cells(rig, node, "decimal-point", cells + 14, 2);
	}

	node = lcdrig_add_node(rig, lcdrig_add_node(rig, 0, "leds"), "led@8,0");
	lcdrig_add_cells(rig, node, "reg", icon, ARRAY_SIZE(icon));
	lcdrig_add_property(rig, node, PROPERTY_ENTRY_STRING("function", "alarm"));
}

static void describe_vlcd(struct rig *rig, u32 start, u32 min, u32 max)
{
	lcdrig_add_number(rig, 0, lcdrig_own_property(rig, "vlcd-microvolt"), start);
	lcdrig_add_number(rig, 0, lcdrig_own_property(rig, "vlcd-min-microvolt"), min);
	lcdrig_add_number(rig, 0, lcdrig_own_property(rig, "vlcd-max-microvolt"), max);
}

/* Start afresh, with what rig->board says. */
void lcdrig_describe(struct rig *rig)
{
	const struct rig_board *board = &rig->board;
	u32 subaddresses[LCDSEG_SIM_MAX_CHIPS];

	rig->num_nodes = 0;
	rig->num_cells = 0;
	lcdrig_add_node(rig, 0, "lcd");

	for (unsigned int i = 0; i < board->chips; i++) {
		subaddresses[i] = board->subaddresses[i];
		if (subaddresses[i] >= 8)
			lcdrig_add_cells(rig, 0, "reg", rig->addresses, ARRAY_SIZE(rig->addresses));
	}
	if (board->chips > 1 || board->subaddresses[0])
		lcdrig_add_cells(rig, 0, "nxp,subaddresses", subaddresses, board->chips);
	if (board->parts[0])
		lcdrig_add_property(rig, 0, PROPERTY_ENTRY_STRING_ARRAY_LEN("nxp,parts",
									    rig->board.parts,
									    board->chips));
	if (board->backplanes != 4 && !is_power_of_2(rig->can.modes))
		lcdrig_add_number(rig, 0, lcdrig_own_property(rig, "backplanes"),
				  board->backplanes);
	if (board->backplanes > 4 && !is_power_of_2(rig->can.biases))
		lcdrig_add_number(rig, 0, lcdrig_own_property(rig, "bias"), 4);
	if (board->ack_open)
		add_flag(rig, lcdrig_own_property(rig, "ignore-nak"));
	if (board->retain)
		add_flag(rig, "retain-state-suspended");

	if (board->pump) {
		lcdrig_add_number(rig, 0, "nxp,charge-pump-multiplier", 3);
		describe_vlcd(rig, RIG_PUMP_START, RIG_PUMP_MIN, RIG_PUMP_MAX);
	} else if (board->pins && rig->can.vlcd) {
		describe_vlcd(rig, RIG_SUPPLY_START, RIG_SUPPLY_MIN, RIG_SUPPLY_MAX);
	}
	if (board->glass)
		describe_glass(rig);
}
