// SPDX-License-Identifier: GPL-2.0
/* The names of a glass's elements. */

#include <stdlib.h>

#include "glass/glass.h"
#include "lib/util.h"

const char *const mark_properties[] = { "decimal-point", "comma", "colon" };
const char *const lead_properties[] = { "minus", "leading-one", "leading-one-point" };

/* In the order of the "segments" property. */
const char *segment_name(unsigned int num_segments, unsigned int index)
{
	static const char *const seven[] = { "a", "b", "c", "d", "e", "f", "g" };
	static const char *const fourteen[] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m"
	};
	static const char *const sixteen[] = {
		"a1", "a2", "b", "c", "d1", "d2", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m"
	};

	if (num_segments == 7)
		return seven[index];
	return num_segments == 14 ? fourteen[index] : sixteen[index];
}

static int find(const struct element *elements, size_t count, const struct element *wanted)
{
	for (size_t i = 0; i < count; i++)
		if (elements[i].present && elements[i].column == wanted->column &&
		    elements[i].backplane == wanted->backplane)
			return i;
	return -1;
}

static char *name_in_line(const struct line *line, const struct element *element)
{
	static const char *const marks[] = { "dp", "comma", "colon" };
	int i = find(line->leads, NUM_LEADS, element);

	if (i >= 0)
		return format("%s", lead_properties[i]);

	for (size_t position = 0; position < line->num_digits; position++) {
		const struct digit *digit = &line->digits[position];

		i = find(digit->segments, digit->num_segments, element);
		if (i >= 0)
			return format("%zu%s", position + 1, segment_name(digit->num_segments, i));
		i = find(digit->marks, NUM_MARKS, element);
		if (i >= 0)
			return format("%zu%s", position + 1, marks[i]);
	}
	return NULL;
}

/* As a pin table would name it, or NULL if the glass does not use it. */
char *glass_name_element(const struct glass *glass, unsigned int column, unsigned int backplane)
{
	const struct element element = { true, column, backplane };

	for (size_t i = 0; i < glass->num_lines; i++) {
		char *name = name_in_line(&glass->lines[i], &element), *full;

		if (!name)
			continue;
		if (glass->num_lines == 1)
			return name;
		full = format("%zu.%s", i + 1, name);
		free(name);
		return full;
	}

	for (size_t i = 0; i < glass->num_leds; i++) {
		const struct led *led = &glass->leds[i];
		int step = find(led->steps, led->num_steps, &element);

		if (step >= 0 && led->num_steps > 1)
			return format("%s#%d", led->name, step + 1);
		if (step >= 0)
			return format("%s", led->name);
	}
	return NULL;
}

void glass_free(struct glass *glass)
{
	for (size_t i = 0; i < glass->num_lines; i++) {
		free(glass->lines[i].label);
		free(glass->lines[i].digits);
	}
	for (size_t i = 0; i < glass->num_leds; i++) {
		free(glass->leds[i].name);
		free(glass->leds[i].steps);
	}
	free(glass->lines);
	free(glass->leds);
	*glass = (struct glass){};
}
