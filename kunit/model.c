// SPDX-License-Identifier: GPL-2.0
/*
 * Requests to the driver, each with what it means for the model. A request is kept when the bus
 * fails, so the model takes it whatever the driver answers. Only valid requests come here.
 */

#include <linux/bits.h>
#include <linux/hex.h>
#include <linux/kernel.h>
#include <linux/log2.h>
#include <linux/map_to_7segment.h>
#include <linux/string.h>

#include "rig.h"

void lcdrig_reset_model(struct rig *rig)
{
	struct rig_model *model = &rig->model;

	memset(model, 0, sizeof(*model));
	model->backplanes = rig->board.backplanes;
	model->bias = rig->board.backplanes > 4 ? 4 : 3;
	model->enabled = true;
	model->inversion = rig->can.first_inversion;
	if (!rig->board.pins || !rig->can.clock_hz)
		model->frequency = rig->can.frequency.start;
	if (rig->board.pump)
		model->vlcd = RIG_PUMP_START;
	else if (rig->board.pins && rig->can.vlcd)
		model->vlcd = RIG_SUPPLY_START;
}

/* From the first row of one bank to that of the next */
unsigned int lcdrig_bank_rows(const struct rig *rig)
{
	return rig->can.banks == RIG_TWO_BANKS ? 2 : rig->model.backplanes;
}

unsigned int lcdrig_banks(const struct rig *rig)
{
	unsigned int rows = min_t(unsigned int, rig->can.rows, 8);

	if (!rig->can.banks || 2 * rig->model.backplanes > rows)
		return 1;

	return rows / lcdrig_bank_rows(rig);
}

/* Whether the chip is able to do the blinking that has been asked for. */
bool lcdrig_chip_blinks(const struct rig *rig)
{
	const struct rig_model *model = &rig->model;

	if (!rig->can.blinks || model->blink == RIG_STEADY || model->blink == RIG_MINUTE)
		return false;

	return model->blink_mode == RIG_BLINK_DISPLAY || lcdrig_banks(rig) > 1;
}

static void copy_rows(const struct rig *rig, u8 *to, const u8 *from, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		rig_put_column(rig, to, i, rig_column(rig, from, i) & rig_rows(rig));
}

static int store_hex(struct rig *rig, const char *name, const u8 *bytes, unsigned int count)
{
	*bin2hex(rig->text, bytes, rig->width * count) = '\0';
	return lcdrig_store(rig, name, rig->text);
}

static int store_number(struct rig *rig, const char *name, int number)
{
	snprintf(rig->text, sizeof(rig->text), "%d\n", number);
	return lcdrig_store(rig, name, rig->text);
}

int lcdrig_set_columns(struct rig *rig, const u8 *bytes, unsigned int count, unsigned int first)
{
	copy_rows(rig, rig->model.picture + rig->width * first, bytes, count);
	return lcdrig_write(rig, NULL, bytes, rig->width * count, rig->width * first);
}

int lcdrig_set_ram(struct rig *rig, const u8 *bytes, unsigned int count)
{
	copy_rows(rig, rig->model.picture, bytes, count);
	return store_hex(rig, "ram", bytes, count);
}

int lcdrig_set_mask(struct rig *rig, const u8 *bytes, unsigned int count)
{
	copy_rows(rig, rig->model.mask, bytes, count);
	return store_hex(rig, "blink_mask", bytes, count);
}

/* Up to four letters or digits, each of which may have a point after it. */
int lcdrig_set_text(struct rig *rig, const char *text)
{
	static SEG7_DEFAULT_MAP(font);
	const char *next = text;

	for (unsigned int position = 0; position < RIG_DIGITS; position++) {
		u8 segments = *next ? map_to_seg7(&font, *next++) : 0;

		if (*next == '.') {
			segments |= BIT(7);
			next++;
		}
		lcdrig_put_digit(rig, rig->model.picture, position, segments);
	}
	return lcdrig_store(rig, "line0/message", *text ? text : "\n");
}

int lcdrig_set_mode(struct rig *rig, unsigned int backplanes)
{
	struct rig_model *model = &rig->model;

	if (is_power_of_2(rig->can.modes))
		return 0;

	model->backplanes = backplanes;
	if (model->bank >= lcdrig_banks(rig))
		model->bank = 0;
	if (model->blink_mode == RIG_BLINK_BANKS && lcdrig_banks(rig) == 1)
		model->blink_mode = RIG_BLINK_DISPLAY;

	snprintf(rig->text, sizeof(rig->text), "1:%u", backplanes);
	return lcdrig_store(rig, "mode", backplanes == 1 ? "static" : rig->text);
}

int lcdrig_set_bias(struct rig *rig, unsigned int bias)
{
	if (is_power_of_2(rig->can.biases))
		return 0;

	rig->model.bias = bias;
	snprintf(rig->text, sizeof(rig->text), "1/%u", bias);
	return lcdrig_store(rig, "bias", rig->text);
}

int lcdrig_set_enable(struct rig *rig, bool enabled)
{
	rig->model.enabled = enabled;
	return store_number(rig, "enable", enabled);
}

int lcdrig_set_bank(struct rig *rig, unsigned int bank)
{
	if (!rig->can.banks)
		return 0;

	rig->model.bank = bank;
	return store_number(rig, "bank", bank);
}

int lcdrig_set_blink(struct rig *rig, enum rig_blink blink)
{
	static const char *const names[] = { "off", "fast", "medium", "slow", "60000" };

	rig->model.blink = blink;
	return lcdrig_store(rig, "blink", names[blink]);
}

int lcdrig_set_blink_mode(struct rig *rig, enum rig_blink_mode mode)
{
	static const char *const names[] = { "display", "elements", "banks" };

	rig->model.blink_mode = mode;
	return lcdrig_store(rig, "blink_mode", names[mode]);
}

int lcdrig_set_frequency(struct rig *rig, int hz)
{
	rig->model.frequency = hz;
	return store_number(rig, "frame_frequency", hz);
}

int lcdrig_set_inversion(struct rig *rig, int lines)
{
	rig->model.inversion = lines;
	return store_number(rig, "inversion_lines", lines);
}

/* @microvolt is one of the hardware's steps. */
int lcdrig_set_vlcd(struct rig *rig, int microvolt)
{
	rig->model.vlcd = microvolt;
	return store_number(rig, "vlcd_microvolt", microvolt);
}
