// SPDX-License-Identifier: GPL-2.0
/* A small font, with characters enough to tell any two segments apart. */

#include "glass/sample.h"
#include "lib/util.h"

struct glyph {
	char character;
	/* A letter stands for both halves of its segment. */
	const char *segments;
};

static const struct glyph glyphs[] = {
	{ '1', "b c" }, { '2', "a b d e g" }, { '3', "a b c d g" }, { '4', "b c f g" },
	{ '5', "a c d f g" }, { '6', "a c d e f g" }, { '7', "a b c" }, { '8', "a b c d e f g" },
	{ '9', "a b c d f g" }, { '0', "a b c d e f" }, { 'A', "a b c e f g" }, { 'C', "a d e f" },
	{ 'E', "a d e f g" }, { 'H', "b c e f g" }, { 'L', "d e f" }, { 'P', "a b e f g" },
	{ 'U', "b c d e f" }, { 'B', "a b c d g2 i l" }, { 'D', "a b c d i l" },
	{ 'G', "a c d e f g2" }, { 'K', "e f g1 j m" }, { 'M', "b c e f h j" },
	{ 'N', "b c e f h m" }, { 'R', "a b e f g m" }, { 'T', "a i l" }, { 'V', "e f j k" },
	{ 'W', "b c e f k m" }, { 'X', "h j k m" }, { 'Y', "h j l" }, { 'Z', "a d j k" },
	{ '[', "a2 d2 i l" }, { ']', "a1 d1 i l" },
};

const char *sample_characters(unsigned int num_segments)
{
	if (num_segments == 7)
		return "1234567890ACEHLPU";
	if (num_segments == 14)
		return "1234567890ACEHLPUBDGKMNRTVWXYZ";
	return "1234567890ACEHLPUBDGKMNRTVWXYZ[]";
}

static bool lists(const char *segments, const char *name)
{
	for (const char *at = segments; *at; at++)
		if (at[0] == name[0] && (!at[1] || at[1] == ' ' || at[1] == name[1]))
			return true;
	return false;
}

/* Bit n is entry n of the digit's segments. Any other character is blank. */
unsigned int sample_glyph(char character, unsigned int num_segments)
{
	unsigned int mask = 0;

	for (size_t i = 0; i < ARRAY_SIZE(glyphs); i++) {
		if (glyphs[i].character != character)
			continue;
		for (unsigned int segment = 0; segment < num_segments; segment++)
			if (lists(glyphs[i].segments, segment_name(num_segments, segment)))
				mask |= BIT(segment);
	}
	return mask;
}

void light_character(struct frame *frame, const struct digit *digit, char character)
{
	unsigned int mask = sample_glyph(character, digit->num_segments);

	for (unsigned int i = 0; i < digit->num_segments; i++)
		if (mask & BIT(i))
			frame_light(frame, &digit->segments[i], 1);
}

/* 1234..., on from line to line. A leading one is the first line's 1. */
void light_counting(struct frame *frame, const struct glass *glass)
{
	unsigned int count = 0;

	for (size_t i = 0; i < glass->num_lines; i++) {
		const struct line *line = &glass->lines[i];
		const struct group *one = &line->leads[LEAD_ONE];

		frame_light(frame, one->elements, one->count);
		if (one->count && !count)
			count++;
		for (size_t position = 0; position < line->num_digits; position++)
			light_character(frame, &line->digits[position], '0' + ++count % 10);
	}
}

static void light_groups(struct frame *frame, const struct group *groups, size_t count)
{
	for (size_t i = 0; i < count; i++)
		frame_light(frame, groups[i].elements, groups[i].count);
}

/* The digits count, and everything else is lit. */
void light_sample(struct frame *frame, const struct glass *glass)
{
	light_counting(frame, glass);
	for (size_t i = 0; i < glass->num_lines; i++) {
		const struct line *line = &glass->lines[i];

		light_groups(frame, line->leads, NUM_LEADS);
		for (size_t position = 0; position < line->num_digits; position++)
			light_groups(frame, line->digits[position].marks, NUM_MARKS);
	}
	for (size_t i = 0; i < glass->num_leds; i++)
		frame_light(frame, glass->leds[i].steps, glass->leds[i].num_steps);
}
