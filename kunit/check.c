// SPDX-License-Identifier: GPL-2.0
/* Comparing the simulated chips with the model. */

#include <linux/bits.h>
#include <linux/hex.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "rig.h"

#define LOG_SHOWN	400

static void fail(struct rig *rig, const char *what, unsigned int where, int seen, int expected)
{
	const struct rig_model *model = &rig->model;

	lcdseg_sim_log(rig->sim, rig->text, LOG_SHOWN);
	kunit_info(rig->test, "model: 1:%u, enabled %d, bank %u, blink %d in mode %d; bus:\n%s\n",
		   model->backplanes, model->enabled, model->bank, model->blink, model->blink_mode,
		   rig->text);
	KUNIT_ASSERT_EQ_MSG(rig->test, seen, expected, "%s %u (%s, step %u)", what, where,
			    rig->doing, rig->step);
}

static void same(struct rig *rig, const char *what, unsigned int where, int seen, int expected)
{
	if (seen != expected)
		fail(rig, what, where, seen, expected);
}

static void same_columns(struct rig *rig, const char *what, const u8 *seen, const u8 *expected)
{
	if (!memcmp(seen, expected, rig->size))
		return;

	for (unsigned int i = 0; i < rig->size; i++)
		same(rig, what, i / rig->width, seen[i], expected[i]);
}

static void show_bank(struct rig *rig, unsigned int bank, u8 *lit)
{
	const struct rig_model *model = &rig->model;
	u16 rows = model->enabled ? BIT(model->backplanes) - 1 : 0;
	unsigned int row = bank * lcdrig_bank_rows(rig);

	for (unsigned int i = 0; i < rig->columns; i++)
		rig_put_column(rig, lit, i, (rig_column(rig, model->picture, i) >> row) & rows);
}

/* What should be lit in the two halves of a blink, into rig->on and rig->off. */
void lcdrig_halves(struct rig *rig)
{
	const struct rig_model *model = &rig->model;

	if (model->blink && model->blink_mode == RIG_BLINK_BANKS) {
		show_bank(rig, 0, rig->on);
		show_bank(rig, 1, rig->off);
		return;
	}

	show_bank(rig, model->bank, rig->on);
	if (!model->blink)
		memcpy(rig->off, rig->on, rig->size);
	else if (model->blink_mode == RIG_BLINK_DISPLAY)
		memset(rig->off, 0, rig->size);
	else
		for (unsigned int i = 0; i < rig->size; i++)
			rig->off[i] = rig->on[i] & ~model->mask[i];
}

/*
 * A burst to the columns that only the larger chip has runs the smaller one's counter on. If that
 * reaches its own subaddress it stores the bytes, and its first columns are wrong until repaired.
 */
static void excuse_repairs(struct rig *rig, const u8 *expected)
{
	const u8 *subaddress = rig->board.subaddresses;
	unsigned int first = 0;

	for (unsigned int chip = 0; chip < rig->board.chips; chip++) {
		unsigned int columns = rig->chips[chip]->columns;

		for (unsigned int other = 0; other < rig->board.chips; other++)
			if (subaddress[other] + 1 == subaddress[chip] &&
			    rig->chips[other]->columns > columns)
				memcpy(rig->seen + first, expected + first,
				       rig->chips[other]->columns - columns + 1);
		first += columns;
	}
}

void lcdrig_check_view(struct rig *rig, enum lcdseg_sim_view view, const u8 *expected)
{
	static const char *const names[] = {
		[LCDSEG_SIM_PICTURE] = "the picture in column",
		[LCDSEG_SIM_PICTURE_BLINK] = "the other half of the blink in column",
		[LCDSEG_SIM_GLASS] = "the glass in column",
		[LCDSEG_SIM_RAM] = "the RAM in column",
		[LCDSEG_SIM_EVER_LIT] = "what was ever lit in column",
		[LCDSEG_SIM_CHANGED] = "what changed in column",
		[LCDSEG_SIM_FLICKERED] = "what flickered in column",
	};

	lcdseg_sim_view(rig->sim, view, rig->seen);
	if (view == LCDSEG_SIM_EVER_LIT || view == LCDSEG_SIM_CHANGED ||
	    view == LCDSEG_SIM_FLICKERED)
		excuse_repairs(rig, expected);
	same_columns(rig, names[view], rig->seen, expected);
}

void lcdrig_check_dark(struct rig *rig, enum lcdseg_sim_view view)
{
	static const u8 dark[RIG_COLUMNS];

	lcdrig_check_view(rig, view, dark);
}

void lcdrig_check_rules(struct rig *rig)
{
	unsigned int violations = lcdseg_sim_counts(rig->sim).violations;

	same(rig, "violations on board", 0, violations, 0);
}

/* The driver's timer may be anywhere in a blink, even half-way through the columns. */
static void check_either_half(struct rig *rig)
{
	lcdseg_sim_view(rig->sim, LCDSEG_SIM_PICTURE, rig->seen);
	for (unsigned int i = 0; i < rig->size; i++) {
		u8 steady = ~(rig->on[i] ^ rig->off[i]);

		same(rig, "the steady elements in column", i, rig->seen[i] & steady,
		     rig->on[i] & steady);
	}
}

static void check_picture(struct rig *rig)
{
	bool swapped;

	if (rig->model.blink && !lcdrig_chip_blinks(rig)) {
		check_either_half(rig);
		return;
	}

	/* It makes no difference which of two alternating banks is called the first. */
	lcdseg_sim_view(rig->sim, LCDSEG_SIM_PICTURE, rig->seen);
	swapped = rig->model.blink_mode != RIG_BLINK_DISPLAY &&
		  !memcmp(rig->seen, rig->off, rig->size);
	same_columns(rig, "the picture in column", rig->seen, swapped ? rig->off : rig->on);
}

static void check_chip(struct rig *rig, unsigned int chip)
{
	struct lcdseg_sim_state state = lcdseg_sim_state(rig->sim, chip);
	const struct rig_model *model = &rig->model;

	same(rig, "the backplanes of chip", chip, state.backplanes, model->backplanes);
	if (model->backplanes > 1)
		same(rig, "the bias of chip", chip, state.bias, model->bias);
	if (model->frequency)
		same(rig, "the frequency of chip", chip, state.frame_frequency, model->frequency);
	if (rig->can.inversions)
		same(rig, "the inversion of chip", chip, state.inversion_lines, model->inversion);

	if (!model->enabled) {
		same(rig, "the display switch of chip", chip, state.enabled, 0);
		return;
	}
	if (model->vlcd)
		same(rig, "V_LCD of chip", chip, state.vlcd_microvolt, model->vlcd);
	if (!lcdrig_chip_blinks(rig))
		same(rig, "the blink rate of chip", chip, state.blink, 0);
	else if (memcmp(rig->on, rig->off, rig->size))
		same(rig, "the blink rate of chip", chip, state.blink, model->blink);
}

/* The chips show the model's picture, with its settings, and no rule has been broken. */
void lcdrig_check(struct rig *rig)
{
	lcdrig_halves(rig);
	check_picture(rig);
	if (lcdrig_chip_blinks(rig))
		lcdrig_check_view(rig, LCDSEG_SIM_PICTURE_BLINK,
				  memcmp(rig->seen, rig->on, rig->size) ? rig->on : rig->off);
	for (unsigned int chip = 0; chip < rig->board.chips; chip++)
		check_chip(rig, chip);
	lcdrig_check_rules(rig);
}

static void append(struct rig *rig, struct rig_bytes *bytes, u8 byte)
{
	KUNIT_ASSERT_LT(rig->test, bytes->count, RIG_WIRE_BYTES);
	bytes->byte[bytes->count++] = byte;
}

static void unframe(struct rig *rig, struct rig_wire *wire, const u8 *byte, const u8 *end)
{
	if (rig->board.bus == LCDSEG_SIM_SPI && *byte++ != 0x20)
		return;

	if (rig->can.framing == RIG_CONTINUATION_BIT) {
		do
			append(rig, &wire->commands, *byte & 0x7f);
		while ((*byte++ & 0x80) && byte < end);
		while (byte < end)
			append(rig, &wire->data, *byte++);
	}

	while (end - byte >= 2) {
		struct rig_bytes *bytes = &wire->commands;
		u8 control = *byte++;

		if (control & (rig->can.framing == RIG_WIDE_CONTROL_BYTE ? 0x20 : 0x40))
			bytes = &wire->data;
		else if (control & 0x40)
			bytes = &wire->temperature_commands;
		do
			append(rig, bytes, *byte++);
		while (!(control & 0x80) && byte < end);
	}
}

struct rig_wire *lcdrig_wire(struct rig *rig)
{
	struct rig_wire *wire = kunit_kzalloc(rig->test, sizeof(*wire), GFP_KERNEL);
	char *log = rig->text, *line;

	KUNIT_ASSERT_NOT_NULL(rig->test, wire);
	KUNIT_ASSERT_NE(rig->test, rig->can.framing, RIG_OTHER_FRAMING);
	lcdseg_sim_log(rig->sim, log, sizeof(rig->text));
	KUNIT_ASSERT_LT(rig->test, strlen(log), sizeof(rig->text) - 1);

	while ((line = strsep(&log, "\n"))) {
		u8 *end = rig->other;

		if (strlen(line) < 6 || line[2] != ':')
			continue;
		for (line = strchr(line, ' '); line && !hex2bin(end, line + 1, 1); end++)
			line = strchr(line + 1, ' ');
		unframe(rig, wire, rig->other, end);
	}
	return wire;
}
