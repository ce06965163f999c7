// SPDX-License-Identifier: GPL-2.0
/* The model of the rig's line: four digits of seven segments, each with a point. */

#include <linux/bits.h>
#include <linux/hex.h>
#include <linux/kernel.h>
#include <linux/map_to_7segment.h>
#include <linux/string.h>

#include "model-line.h"

#define SEGMENTS	0x7f
#define POINT		0x80
#define BOTTOM		0x08

static unsigned int place(const struct model_line *line, unsigned int position)
{
	return line->upside_down ? RIG_DIGITS - 1 - position : position;
}

static void draw(struct rig *rig, const struct model_line *line)
{
	for (unsigned int i = 0; i < RIG_DIGITS; i++) {
		u8 cell = line->cells[line->upside_down][i];

		/* a, b and c change places with d, e and f. */
		if (line->upside_down)
			cell = (cell & 0x07) << 3 | (cell & 0x38) >> 3 | (cell & 0x40);
		lcdrig_put_digit(rig, rig->model.picture, place(line, i), cell);
	}
}

/* The first four cells of @text. Upside down, a point takes a cell. */
static void lay_out(struct model_line *line, bool upside_down, const char *text)
{
	static SEG7_DEFAULT_MAP(font);

	for (unsigned int i = 0; i < RIG_DIGITS; i++) {
		char c = *text ? *text++ : ' ';
		u8 cell = c == '.' ? BOTTOM : map_to_seg7(&font, c);

		if (*text == '.' && !upside_down) {
			cell |= POINT;
			text++;
		}
		line->cells[upside_down][i] = cell;
	}
}

static int store(struct rig *rig, struct model_line *line, const char *name, const char *text)
{
	line->empty = !*text;
	draw(rig, line);

	return lcdrig_store(rig, name, *text ? text : "\n");
}

static int store_message(struct rig *rig, struct model_line *line, const char *text)
{
	lay_out(line, false, text);
	lay_out(line, true, text);

	return store(rig, line, "line0/message", text);
}

/* It has no first 0, which could be dropped to make it fit. */
static int write_message(struct rig *rig, struct model_line *line)
{
	static const char characters[] = "123456789AbCdEF0";
	char text[2 * RIG_DIGITS + 1], *end = text;

	for (unsigned int cells = rig_random(rig, RIG_DIGITS + 1); cells; cells--) {
		unsigned int choices = strlen(characters) - (end == text);

		*end++ = characters[rig_random(rig, choices)];
		if (!rig_random(rig, 4))
			*end++ = '.';
	}
	*end = '\0';

	return store_message(rig, line, text);
}

static void lay_out_reading(struct model_line *line, bool upside_down, bool negative,
			    unsigned int hundredths)
{
	static const unsigned int powers[] = { 1, 10, 100 };
	char figures[24], text[32];

	for (int decimals = upside_down ? 0 : 2; decimals >= 0; decimals--) {
		unsigned int value = DIV_ROUND_CLOSEST(hundredths, powers[2 - decimals]);
		int len = snprintf(figures, sizeof(figures), "%s%0*u", negative && value ? "-" : "",
				   decimals + 1, value);

		if (len > RIG_DIGITS)
			continue;

		snprintf(text, sizeof(text), "%*s%.*s%s%s", RIG_DIGITS - len, "", len - decimals,
			 figures, decimals ? "." : "", figures + len - decimals);
		lay_out(line, upside_down, text);
		return;
	}

	lay_out(line, upside_down, "----");
}

static int write_reading(struct rig *rig, struct model_line *line)
{
	unsigned int hundredths = rig_random(rig, 1 << rig_random(rig, 23));
	bool negative = rig_random(rig, 2);
	char text[24];

	lay_out_reading(line, false, negative, hundredths);
	lay_out_reading(line, true, negative, hundredths);
	snprintf(text, sizeof(text), "%s%u.%02u", negative ? "-" : "", hundredths / 100,
		 hundredths % 100);

	return store(rig, line, "line0/reading", text);
}

static int write_segments(struct rig *rig, struct model_line *line)
{
	char text[3 * RIG_DIGITS];

	prandom_bytes_state(&rig->random, line->cells[false], RIG_DIGITS);
	memcpy(line->cells[true], line->cells[false], RIG_DIGITS);
	snprintf(text, sizeof(text), "%*ph", RIG_DIGITS, line->cells[false]);

	return store(rig, line, "line0/segments", text);
}

int model_line_write(struct rig *rig, struct model_line *line)
{
	switch (rig_random(rig, 5)) {
	case 0:
		return write_segments(rig, line);
	case 1 ... 2:
		return write_reading(rig, line);
	default:
		return write_message(rig, line);
	}
}

static u8 get_mask(struct rig *rig, unsigned int position)
{
	return lcdrig_get_digit(rig, rig->model.mask, position);
}

static void set_mask(struct rig *rig, unsigned int position, u8 bits, bool blink)
{
	u8 others = get_mask(rig, position) & ~bits;

	lcdrig_put_digit(rig, rig->model.mask, position, blink ? others | bits : others);
}

static int turn(struct rig *rig, struct model_line *line)
{
	for (unsigned int left = 0, right = RIG_DIGITS - 1; left < right; left++, right--) {
		bool left_blinks = (get_mask(rig, left) & SEGMENTS) == SEGMENTS;
		bool right_blinks = (get_mask(rig, right) & SEGMENTS) == SEGMENTS;

		if (left_blinks != right_blinks) {
			set_mask(rig, left, SEGMENTS, right_blinks);
			set_mask(rig, right, SEGMENTS, left_blinks);
		}
	}

	line->upside_down = !line->upside_down;
	if (!line->empty)
		draw(rig, line);

	return lcdrig_store(rig, "rotation", line->upside_down ? "180" : "0");
}

static int blink_a_digit(struct rig *rig, struct model_line *line)
{
	unsigned int digit = rig_random(rig, RIG_DIGITS);
	char text[] = { '0' + digit, '\0' };
	bool points = line->points_blink;

	for (unsigned int i = 0; i < RIG_DIGITS; i++)
		points = points && get_mask(rig, i) & POINT;

	for (unsigned int i = 0; i < RIG_DIGITS; i++) {
		set_mask(rig, place(line, i), SEGMENTS, i == digit);
		set_mask(rig, i, POINT, points);
	}

	return lcdrig_store(rig, "line0/blink_digits", text);
}

static int blink_points(struct rig *rig, struct model_line *line)
{
	line->points_blink = rig_random(rig, 2);
	for (unsigned int i = 0; i < RIG_DIGITS; i++)
		set_mask(rig, i, POINT, line->points_blink);

	return lcdrig_store(rig, "line0/blink_marks", line->points_blink ? "point" : "colon sign");
}

int model_line_set(struct rig *rig, struct model_line *line)
{
	switch (rig_random(rig, 3)) {
	case 0:
		return turn(rig, line);
	case 1:
		return blink_a_digit(rig, line);
	default:
		return blink_points(rig, line);
	}
}

static bool ram_is_the_models(struct rig *rig)
{
	return !hex2bin(rig->frame, lcdrig_show(rig, "ram"), rig->size) &&
	       !memcmp(rig->frame, rig->model.picture, rig->size);
}

/* A request is kept when the bus fails, so only the last answer counts in these two. */
static int time_out(struct rig *rig, struct model_line *line)
{
	store_message(rig, line, "8");
	lcdrig_store(rig, "line0/timeout_ms", "1");

	lay_out(line, false, "----");
	lay_out(line, true, "----");
	draw(rig, line);
	RIG_WAIT(rig, ram_is_the_models(rig));

	return lcdrig_store(rig, "line0/timeout_ms", "0");
}

static int scroll_a_lap(struct rig *rig, struct model_line *line)
{
	store_message(rig, line, "1.2345");
	lcdrig_store(rig, "line0/scroll_pause_ms", rig_random(rig, 2) ? "5" : "0");
	lcdrig_store(rig, "line0/scroll_count", "1");
	lcdrig_store(rig, "line0/scroll_step_ms", "1");
	RIG_WAIT(rig, !strcmp(lcdrig_show(rig, "line0/scrolling"), "0"));

	return lcdrig_store(rig, "line0/scroll_step_ms", "0");
}

int model_line_wait(struct rig *rig, struct model_line *line)
{
	return rig_random(rig, 2) ? time_out(rig, line) : scroll_a_lap(rig, line);
}

/* Text that is too long, as it may be upside down, stands still. */
int model_line_start(struct rig *rig, struct model_line *line)
{
	*line = (struct model_line) { .empty = true };

	return lcdrig_store(rig, "line0/scroll_step_ms", "0");
}
