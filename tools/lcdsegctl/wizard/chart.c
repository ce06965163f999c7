// SPDX-License-Identifier: GPL-2.0
/* The digits of a glass, and the names of its elements. */

#include <stdlib.h>
#include <string.h>

#include "lib/util.h"
#include "wizard/chart.h"

#define LAYOUT_FORM	"Give a number for each line, such as 4, or 4,6, or 8x14."

/* From 0 and from 1. Returns -1 if there is no such digit. */
int chart_find_slot(const struct chart *chart, unsigned int line, unsigned int number)
{
	for (unsigned int i = 0; i < chart->num_slots; i++)
		if (chart->slots[i].line == line && chart->slots[i].position + 1 == number)
			return i;
	return -1;
}

/* Returns 0 if the digit lacks one of them. */
static unsigned int own_mask(const struct slot *slot, unsigned int segments)
{
	unsigned int mask = 0, used = 0;

	for (unsigned int i = 0; i < slot->num_segments; i++) {
		const char *name = segment_name(slot->num_segments, i);
		unsigned int bits = segments & (segment_bit(name) | BIT(name[0] - 'a'));

		if (bits)
			mask |= BIT(i);
		used |= bits;
	}
	return used == segments ? mask : 0;
}

/* Finds a name's slot and mask. Returns NULL, or words to follow the name that say why not. */
const char *chart_interpret(const struct chart *chart, struct place *place)
{
	const struct name *name = &place->name;
	int slot = chart_find_slot(chart, line_index(name), name->digit);

	if (name->kind == NAME_LEAD && line_index(name) >= chart->num_lines)
		return "is on a line that the glass lacks";
	if (name->kind != NAME_SEGMENTS && name->kind != NAME_MARK)
		return NULL;
	if (slot < 0)
		return "is in a digit that the glass lacks";

	place->slot = slot;
	if (name->kind == NAME_MARK)
		return NULL;
	place->mask = own_mask(&chart->slots[slot], name->which);
	return place->mask ? NULL : "is not a segment of that digit";
}

/* "4" or "4x14" */
static bool take_digits(struct chart *chart, const char **text, unsigned int *position)
{
	unsigned int count, segments = 7;

	if (!take_number(text, &count))
		return false;
	if (**text == 'x' || **text == 'X') {
		++*text;
		if (!take_number(text, &segments))
			return false;
	}
	if (!count || count > MAX_SLOTS - chart->num_slots ||
	    (segments != 7 && segments != 14 && segments != 16))
		return false;

	while (count--)
		chart->slots[chart->num_slots++] = (struct slot){
			.line = chart->num_lines,
			.position = (*position)++,
			.num_segments = segments,
		};
	return true;
}

static bool parse_layout(struct chart *chart, const char *text)
{
	unsigned int position = 0;

	chart->num_slots = 0;
	chart->num_lines = 0;
	if (!strcmp(text, "0"))
		return true;

	while (chart->num_lines < MAX_LINES && take_digits(chart, &text, &position)) {
		if (*text == '+') {
			text++;
			continue;
		}
		chart->num_lines++;
		position = 0;
		text += strspn(text, " ,");
		if (!*text)
			return true;
	}
	return false;
}

/* Returns NULL, or a sentence that says what is wrong. What no longer fits is asked again. */
const char *chart_set_layout(struct chart *chart, const char *text)
{
	struct chart trial = *chart;

	if (!parse_layout(&trial, text))
		return LAYOUT_FORM;

	*chart = trial;
	chart->has_layout = true;
	for (struct place *place = chart->places; place < chart->places + chart->count; place++)
		if (place->state == PREDICTED || (is_named(place) && chart_interpret(chart, place)))
			place_open(place);
	return NULL;
}

/* As the table has it. */
char *chart_text(const struct chart *chart, const struct place *place)
{
	const struct slot *slot = &chart->slots[place->slot];
	const struct name *name = &place->name;
	const char *join = "";
	size_t size;
	char *text;
	FILE *out;

	if (place->text)
		return format("%s", place->text);
	if (!is_named(place))
		return format("%s", place->state == KNOWN ? "-" : "?");

	out = open_text(&text, &size);
	if (chart->num_lines > 1)
		fprintf(out, "%u.", line_index(name) + 1);
	if (name->kind == NAME_LEAD)
		fputs(lead_name(name->which, name->shares), out);
	else
		fprintf(out, "%u", name->digit);
	if (name->kind == NAME_MARK)
		fputs(mark_name(name->which, name->shares), out);
	for (unsigned int i = 0; name->kind == NAME_SEGMENTS && i < slot->num_segments; i++) {
		if (!(place->mask & BIT(i)))
			continue;
		fprintf(out, "%s%s", join, segment_name(slot->num_segments, i));
		join = "/";
	}
	close_text(out);
	return text;
}

/* Those that are known or predicted. */
unsigned int slot_segments(const struct chart *chart, unsigned int slot)
{
	unsigned int mask = 0;

	for (unsigned int i = 0; i < chart->count; i++)
		if (is_segment_of(&chart->places[i], slot))
			mask |= chart->places[i].mask;
	return mask;
}

bool slot_is_complete(const struct chart *chart, unsigned int slot)
{
	return slot_segments(chart, slot) == BIT(chart->slots[slot].num_segments) - 1;
}

bool digits_are_complete(const struct chart *chart)
{
	for (unsigned int slot = 0; slot < chart->num_slots; slot++)
		if (!slot_is_complete(chart, slot))
			return false;
	return true;
}

void place_open(struct place *place)
{
	*place = (struct place){ .state = OPEN };
}

static struct element element_of(const struct chart *chart, const struct place *place)
{
	unsigned int index = place - chart->places;

	return (struct element){ true, index / chart->backplanes, index % chart->backplanes };
}

void place_light(const struct chart *chart, const struct place *place, struct frame *frame)
{
	struct element element = element_of(chart, place);

	frame_light(frame, &element, 1);
}

static void add_to_group(struct group *group, struct element element)
{
	if (group->count < MAX_GROUP)
		group->elements[group->count++] = element;
}

static void add_led(struct glass *glass, const struct name *name, struct element element)
{
	struct led *led = glass->leds, *end = glass->leds + glass->num_leds;

	while (led < end && (name->kind != NAME_STEP || strcasecmp(led->name, name->text)))
		led++;
	if (led == end) {
		led = append(&glass->leds, &glass->num_leds);
		led->name = format("%s", name->text);
	}
	*append(&led->steps, &led->num_steps) = element;
}

static void add_place(const struct chart *chart, const struct place *place, struct glass *glass)
{
	const struct slot *slot = &chart->slots[place->slot];
	struct element element = element_of(chart, place);
	const struct name *name = &place->name;
	struct digit *digit;

	if (name->kind == NAME_ICON || name->kind == NAME_STEP) {
		add_led(glass, name, element);
		return;
	}
	if (name->kind == NAME_LEAD) {
		add_to_group(&glass->lines[line_index(name)].leads[name->which], element);
		return;
	}

	digit = &glass->lines[slot->line].digits[slot->position];
	if (name->kind == NAME_MARK)
		add_to_group(&digit->marks[name->which], element);
	for (unsigned int i = 0; i < digit->num_segments; i++)
		if (place->mask & BIT(i))
			digit->segments[i] = element;
}

/* For drawing: a bar's steps are in no order. */
void chart_to_glass(const struct chart *chart, struct glass *glass)
{
	*glass = (struct glass){ .num_lines = chart->num_lines };
	glass->lines = allocate(chart->num_lines, sizeof(*glass->lines));
	for (const struct slot *slot = chart->slots; slot < chart->slots + chart->num_slots;
	     slot++) {
		struct line *line = &glass->lines[slot->line];

		append(&line->digits, &line->num_digits)->num_segments = slot->num_segments;
	}

	for (unsigned int i = 0; i < chart->count; i++)
		if (is_named(&chart->places[i]))
			add_place(chart, &chart->places[i], glass);
	glass_sort_leds(glass);
}
