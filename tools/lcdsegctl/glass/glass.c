// SPDX-License-Identifier: GPL-2.0
/* The names of a glass's elements. */

#include <stdlib.h>
#include <string.h>

#include "glass/glass.h"
#include "lib/util.h"

const char *const mark_properties[] = { "decimal-point", "comma", "colon" };
const char *const lead_properties[] = { "minus", "leading-one", "leading-one-point", "plus" };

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

bool group_has(const struct group *group, const struct element *element)
{
	return find(group->elements, group->count, element) >= 0;
}

static int find_group(const struct group *groups, size_t count, const struct element *element)
{
	for (size_t i = 0; i < count; i++)
		if (group_has(&groups[i], element))
			return i;
	return -1;
}

const char *mark_name(enum mark mark, bool with_point)
{
	static const char *const alone[] = { "dp", "comma", "colon" };
	static const char *const shared[] = { "dp", "comma-tail", "colon-top" };

	return with_point ? shared[mark] : alone[mark];
}

const char *lead_name(enum lead lead, bool with_minus)
{
	if (lead != LEAD_PLUS)
		return lead_properties[lead];
	return with_minus ? "plus-upright" : "plus-whole";
}

static bool includes(const struct group *group, const struct group *other)
{
	return other->count && group_has(group, other->elements);
}

static char *name_in_line(const struct line *line, const struct element *element)
{
	int i = find_group(line->leads, NUM_LEADS, element);

	if (i >= 0)
		return format("%s",
			      lead_name(i, includes(&line->leads[i], line->leads + LEAD_MINUS)));

	for (size_t position = 0; position < line->num_digits; position++) {
		const struct digit *digit = &line->digits[position];
		const struct group *point = &digit->marks[MARK_POINT];

		i = find(digit->segments, digit->num_segments, element);
		if (i >= 0)
			return format("%zu%s", position + 1, segment_name(digit->num_segments, i));
		i = find_group(digit->marks, NUM_MARKS, element);
		if (i >= 0)
			return format("%zu%s", position + 1,
				      mark_name(i, includes(&digit->marks[i], point)));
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

static int compare_leds(const void *first, const void *second)
{
	const struct led *a = first, *b = second;
	int bars_last = (a->num_steps > 1) - (b->num_steps > 1);

	return bars_last ? bars_last : strverscmp(a->name, b->name);
}

/* Icons before bars, and otherwise by name. */
void glass_sort_leds(struct glass *glass)
{
	if (glass->num_leds)
		qsort(glass->leds, glass->num_leds, sizeof(*glass->leds), compare_leds);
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
