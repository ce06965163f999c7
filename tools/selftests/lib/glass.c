// SPDX-License-Identifier: GPL-2.0
#include <endian.h>
#include <linux/map_to_14segment.h>
#include <stdio.h>

#include "glass.h"

#define NOT_ON_GLASS 0xffff

static SEG14_DEFAULT_MAP(font14);

/* The manual lists where the default font differs from the kernel's. */
void default_seg7_font(struct seg7_conversion_map *font)
{
	static const char changed[] = "BDGgIQRY$&?.,";
	static const unsigned char shapes[] = {
		0x7c, 0x5e, 0x3d, 0x3d, 0x04, 0x67, 0x50, 0x6e, 0x49, 0x49, 0x53, 0x08, 0x08,
	};

	*font = (struct seg7_conversion_map){ { MAP_ASCII7SEG_ALPHANUM } };
	for (size_t i = 0; i < ARRAY_SIZE(shapes); i++)
		font->table[(int)changed[i]] = shapes[i];
}

/* Bit n is the nth of the digit's segments. */
static unsigned int glyph(unsigned char c, int segments)
{
	/* Both halves of the top and the bottom follow a and d. */
	static const int from_14[16] = { 0, 0, 1, 2, 3, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13 };
	bool ring = c == (unsigned char)RING[0];
	struct seg7_conversion_map font7;
	unsigned int bits, split = 0;

	default_seg7_font(&font7);
	if (segments == 7)
		return ring ? 0x63 : map_to_seg7(&font7, c);
	bits = ring ? 0xe3 : map_to_seg14(&font14, c);
	if (segments == 14)
		return bits;
	for (int i = 0; i < 16; i++)
		split |= (bits >> from_14[i] & 1) << i;
	return split;
}

static int read_elements(const char *node, const char *property, unsigned int (*elements)[2])
{
	ssize_t size = try_read(node, property, elements, 16 * sizeof(*elements));

	return size < 0 ? 0 : size / sizeof(*elements);
}

static void draw(struct line_picture *picture, const unsigned int *element, bool lit)
{
	unsigned int column = be32toh(element[0]), backplane = be32toh(element[1]);

	if (column == NOT_ON_GLASS)
		return;
	picture->own[column] |= 1 << backplane;
	picture->lit[column] |= lit << backplane;
}

/* Takes "[code]" off the front of @cells if it is there. */
static void draw_mark(struct line_picture *picture, const char *node, const char *property,
		      char code, const char **cells)
{
	bool lit = (*cells)[0] == '[' && (*cells)[1] == code;
	unsigned int elements[16][2];
	int count = read_elements(node, property, elements);

	for (int i = 0; i < count; i++)
		draw(picture, elements[i], lit);
	if (lit && count)
		*cells += 3;
}

void draw_line(struct display *d, int line, const char *cells, struct line_picture *picture)
{
	unsigned int elements[16][2];
	char node[200], digit[220];
	int position, count;

	*picture = (struct line_picture){};
	snprintf(node, sizeof(node), "%s/of_node/line-%d", d->device, line);
	draw_mark(picture, node, "minus", '-', &cells);
	draw_mark(picture, node, "plus", '+', &cells);
	draw_mark(picture, node, "leading-one", '1', &cells);
	draw_mark(picture, node, "leading-one-point", 'p', &cells);

	for (position = 0; ; position++) {
		unsigned int bits;

		snprintf(digit, sizeof(digit), "%s/digit@%x", node, position);
		count = read_elements(digit, "segments", elements);
		if (!count)
			break;
		bits = glyph(*cells ? *cells++ : ' ', count);
		for (int i = 0; i < count; i++)
			draw(picture, elements[i], bits >> i & 1);
		draw_mark(picture, digit, "decimal-point", '.', &cells);
		draw_mark(picture, digit, "comma", ',', &cells);
		draw_mark(picture, digit, "colon", ':', &cells);
	}
	if (!position || *cells)
		fail("line %d has no place for '%s'", line, cells);
}

bool line_matches(struct display *d, const struct line_picture *picture, const unsigned char *lit)
{
	for (int i = 0; i < d->columns; i++)
		if ((lit[i] & picture->own[i]) != picture->lit[i])
			return false;
	return true;
}

static bool is_showing(struct display *d, const struct line_picture *picture)
{
	unsigned char lit[MAX_COLUMNS];

	read_picture(d, "picture", lit);
	return line_matches(d, picture, lit);
}

char *line_hex(struct display *d, int line, const char *cells)
{
	struct line_picture picture;

	draw_line(d, line, cells, &picture);
	return to_hex(d, picture.lit, 0, 4);
}

void set_message(struct display *d, int line, const char *text)
{
	set(d, format("line%d/message", line), text);
}

void expect_line(struct display *d, int line, const char *cells)
{
	struct line_picture picture;

	draw_line(d, line, cells, &picture);
	if (!is_showing(d, &picture))
		fail("line %d does not show '%s', which is %s, in %s", line, cells,
		     to_hex(d, picture.lit, 0, 4), read_text(d->sim, "picture"));
}

void wait_for_line(struct display *d, int line, const char *cells)
{
	struct line_picture picture;

	draw_line(d, line, cells, &picture);
	step("waiting for '%s' on line %d", cells, line);
	WAIT_FOR(is_showing(d, &picture));
}

void expect_layout(struct display *d, int line, const char *text, const char *cells)
{
	set_message(d, line, text);
	expect_line(d, line, cells);
}

void expect_reading(struct display *d, int line, const char *number, const char *cells)
{
	set(d, format("line%d/reading", line), number);
	expect_line(d, line, cells);
}

void make_busy(struct display *d)
{
	const char *icon = "/sys/class/leds/panel::celsius";

	set(d, "refresh_ms", "100");
	set(d, "line0/scroll_step_ms", "30");
	set_message(d, 0, "0123456789");
	set_message(d, 1, "888");
	set(d, "line1/blink_digits", "0-1");
	set(d, "blink_mode", "elements");
	set(d, "blink", "50");
	write_text(icon, "trigger", "timer");
	write_text(icon, "delay_on", "20");
	write_text(icon, "delay_off", "20");
	write_text("/sys/class/leds/panel::battery", "trigger", "heartbeat");
}
