// SPDX-License-Identifier: GPL-2.0
/* Read the attribute "wiring": a keyword and its elements on each line. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "display/wiring.h"
#include "lib/util.h"

#define MAX_WIRING_SIZE	(1024 * 1024)
#define NAME_FOLLOWS	" = "

struct record {
	const char *keyword;
	struct element *elements;
	size_t count;
	const char *name;
};

/* Returns false for a record that is malformed. */
static bool split_record(struct record *record, char *text)
{
	char *name = strstr(text, NAME_FOLLOWS);
	const char *word;

	if (name) {
		*name = '\0';
		record->name = name + strlen(NAME_FOLLOWS);
	}
	record->keyword = strsep(&text, " ");

	while ((word = strsep(&text, " "))) {
		struct element *element = append(&record->elements, &record->count);

		if (!strcmp(word, "-"))
			continue;
		if (!take_number(&word, &element->column) || *word++ != ',' ||
		    !take_number(&word, &element->backplane) || *word)
			return false;
		if (element->column >= MAX_COLUMNS || element->backplane >= MAX_BACKPLANES)
			return false;
		element->present = true;
	}
	return true;
}

static struct group *find_group(struct line *line, const char *keyword)
{
	for (int i = 0; i < NUM_LEADS; i++)
		if (!strcmp(keyword, lead_properties[i]))
			return &line->leads[i];
	for (int i = 0; i < NUM_MARKS && line->num_digits; i++)
		if (!strcmp(keyword, mark_properties[i]))
			return &line->digits[line->num_digits - 1].marks[i];
	return NULL;
}

static bool add_to_line(struct line *line, const struct record *record)
{
	size_t size = record->count * sizeof(*record->elements);
	struct group *group = find_group(line, record->keyword);
	struct digit *digit;

	if (group) {
		if (!record->count || record->count > MAX_GROUP)
			return false;
		memcpy(group->elements, record->elements, size);
		group->count = record->count;
	} else if (!strcmp(record->keyword, "segments")) {
		if (record->count != 7 && record->count != 14 && record->count != 16)
			return false;
		digit = append(&line->digits, &line->num_digits);
		memcpy(digit->segments, record->elements, size);
		digit->num_segments = record->count;
	}
	return true;
}

static bool add_led(struct glass *glass, struct record *record)
{
	struct led *led;

	if (!record->name || !record->count)
		return false;
	led = append(&glass->leds, &glass->num_leds);
	*led = (struct led){ format("%s", record->name), record->elements, record->count };
	record->elements = NULL;
	return true;
}

/* A later driver may have keywords of its own, which are passed over. */
static bool is_known(const char *text)
{
	char *keyword = format("%.*s", (int)strcspn(text, " "), text);
	bool known = is_one_of(keyword, "line|segments|led");

	for (int i = 0; i < NUM_LEADS; i++)
		known |= !strcmp(keyword, lead_properties[i]);
	for (int i = 0; i < NUM_MARKS; i++)
		known |= !strcmp(keyword, mark_properties[i]);
	free(keyword);
	return known;
}

static bool add_record(struct glass *glass, char *text)
{
	struct record record = {};
	bool good = split_record(&record, text);

	if (good && !strcmp(record.keyword, "line"))
		append(&glass->lines, &glass->num_lines);
	else if (good && !strcmp(record.keyword, "led"))
		good = add_led(glass, &record);
	else if (good)
		good = glass->num_lines &&
		       add_to_line(&glass->lines[glass->num_lines - 1], &record);
	free(record.elements);
	return good;
}

/* Returns false if there is no such file. An LED has the name of its class device. */
bool glass_from_wiring(struct glass *glass, const char *path)
{
	char *text = read_file(path, MAX_WIRING_SIZE, NULL), *rest = text, *record;

	if (!text && errno == ENOENT)
		return false;
	if (!text)
		err(EXIT_FAILURE, "cannot read %s", path);

	*glass = (struct glass){};
	for (unsigned int number = 1; (record = strsep(&rest, "\n")); number++)
		if (is_known(record) && !add_record(glass, record))
			errx(EXIT_FAILURE, "%s: line %u is malformed", path, number);
	free(text);
	return true;
}
