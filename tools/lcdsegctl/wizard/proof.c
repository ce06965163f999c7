// SPDX-License-Identifier: GPL-2.0
/*
 * One right picture proves little: two segments may be exchanged, and both lit. A prediction counts
 * as known once the confirmed pictures have lit it, and have told it from every other one. So each
 * picture is chosen to halve the classes of predictions that have always been lit alike.
 */

#include <limits.h>
#include <stdlib.h>

#include "glass/sample.h"
#include "lib/util.h"
#include "wizard/predict.h"
#include "wizard/proof.h"

#define BLANK	'_'
/* Of choosing each digit's character anew, given the others'. */
#define ROUNDS	3

static unsigned int glyph_of(const struct chart *chart, unsigned int slot, char character)
{
	return sample_glyph(character, chart->slots[slot].num_segments);
}

static bool is_shown(const struct chart *chart, const struct picture *picture,
		     const struct place *place)
{
	if (is_point_of(place, place->slot))
		return picture->points[place->slot];
	return is_segment_of(place, place->slot) &&
	       (place->mask & glyph_of(chart, place->slot, picture->characters[place->slot]));
}

/* Segments that share an element can be lit only together. */
static bool can_show(const struct chart *chart, unsigned int slot, char character)
{
	unsigned int glyph = glyph_of(chart, slot, character), lit = 0;

	for (unsigned int i = 0; i < chart->count; i++)
		if (is_segment_of(&chart->places[i], slot) && (chart->places[i].mask & glyph))
			lit |= chart->places[i].mask;
	return lit == glyph;
}

static void picture_clear(struct picture *picture)
{
	*picture = (struct picture){};
	for (int i = 0; i < MAX_SLOTS; i++)
		picture->characters[i] = BLANK;
}

/* Returns false if there is none. One digit alone waits for more, unless it is the last. */
bool picture_of_fresh_digits(const struct chart *chart, struct picture *picture)
{
	unsigned int fresh = 0;

	picture_clear(picture);
	for (unsigned int slot = 0; slot < chart->num_slots; slot++) {
		char numeral = '0' + (slot + 1) % 10;
		bool any = false;

		for (unsigned int i = 0; i < chart->count; i++)
			any |= is_segment_of(&chart->places[i], slot) && chart->places[i].fresh;
		fresh += any;
		if (slot_is_complete(chart, slot))
			picture->characters[slot] = can_show(chart, slot, numeral) ? numeral : '8';
	}
	return fresh > 1 || (fresh && digits_are_complete(chart));
}

/* Where other digits have a point, there is often an icon. So points get a picture of their own. */
bool picture_of_fresh_points(const struct chart *chart, struct picture *picture)
{
	picture_clear(picture);
	for (unsigned int i = 0; i < chart->count; i++) {
		const struct place *place = &chart->places[i];

		if (is_point_of(place, place->slot) && place->fresh) {
			picture->points[place->slot] = true;
			picture->of_points = true;
		}
	}
	return picture->of_points;
}

/*
 * A class's balance is its lit places less its dark ones. Adds a digit's to that, or takes them
 * out, and returns the change in the sum of the squares.
 */
static int tip(const struct chart *chart, const struct picture *picture, unsigned int slot,
	       int sign, int *balances)
{
	int change = 0;

	for (unsigned int i = 0; i < chart->count; i++) {
		const struct place *place = &chart->places[i];
		int step;

		if (place->state != PREDICTED || place->slot != slot)
			continue;
		step = is_shown(chart, picture, place) ? sign : -sign;
		change += 2 * balances[place->class] * step + 1;
		balances[place->class] += step;
	}
	return change;
}

static bool has_predicted_point(const struct chart *chart, unsigned int slot)
{
	for (unsigned int i = 0; i < chart->count; i++)
		if (is_point_of(&chart->places[i], slot) && chart->places[i].state == PREDICTED)
			return true;
	return false;
}

static void choose_character(const struct chart *chart, struct picture *picture, unsigned int slot,
			     int *balances)
{
	const char *characters = sample_characters(chart->slots[slot].num_segments);
	int least = INT_MAX, choices = 1 + has_predicted_point(chart, slot);
	bool best_point = false;
	char best = BLANK;

	tip(chart, picture, slot, -1, balances);
	for (; *characters; characters++) {
		for (int point = 0; point < choices && can_show(chart, slot, *characters);
		     point++) {
			int cost;

			picture->characters[slot] = *characters;
			picture->points[slot] = point;
			cost = tip(chart, picture, slot, 1, balances);
			tip(chart, picture, slot, -1, balances);
			if (cost < least) {
				least = cost;
				best = *characters;
				best_point = point;
			}
		}
	}
	picture->characters[slot] = best;
	picture->points[slot] = best_point;
	tip(chart, picture, slot, 1, balances);
}

static void choose_picture(const struct chart *chart, struct picture *picture)
{
	int *balances = allocate(chart->num_classes + 1, sizeof(*balances));

	/* Class 0 also has to be told from an element that is not connected. */
	balances[0] = -1;
	picture_clear(picture);
	for (unsigned int slot = 0; slot < chart->num_slots; slot++)
		tip(chart, picture, slot, 1, balances);

	for (int round = 0; round < ROUNDS; round++)
		for (unsigned int slot = 0; slot < chart->num_slots; slot++)
			if (slot_is_complete(chart, slot))
				choose_character(chart, picture, slot, balances);
	free(balances);
}

/* With a picture, whether that tells it from any of its class; without, whether there is any. */
static bool has_rival(const struct chart *chart, const struct place *place,
		      const struct picture *picture)
{
	if (place->state != PREDICTED)
		return false;
	if (!place->class && (!picture || is_shown(chart, picture, place)))
		return true;

	for (const struct place *other = chart->places; other < chart->places + chart->count;
	     other++)
		if (other != place && other->state == PREDICTED && other->class == place->class &&
		    (!picture ||
		     is_shown(chart, picture, other) != is_shown(chart, picture, place)))
			return true;
	return false;
}

/* Returns false if no picture is left to show. Every prediction is then known, or withdrawn. */
bool picture_of_doubts(struct chart *chart, struct picture *picture)
{
	bool unproved[MAX_SLOTS] = {};

	choose_picture(chart, picture);
	for (unsigned int i = 0; i < chart->count; i++) {
		if (has_rival(chart, &chart->places[i], picture))
			return true;
		if (has_rival(chart, &chart->places[i], NULL))
			unproved[chart->places[i].slot] = true;
	}

	for (unsigned int slot = 0; slot < chart->num_slots; slot++) {
		if (!unproved[slot])
			continue;
		withdraw_digit(chart, slot);
		withdraw_point(chart, slot);
		chart->slots[slot].num_misses = MAX_MISSES;
	}
	for (unsigned int i = 0; i < chart->count; i++)
		if (chart->places[i].state == PREDICTED)
			chart->places[i].state = KNOWN;
	return false;
}

void picture_light(const struct chart *chart, const struct picture *picture, struct frame *frame)
{
	for (unsigned int i = 0; i < chart->count; i++)
		if (is_shown(chart, picture, &chart->places[i]))
			place_light(chart, &chart->places[i], frame);
}

/* Such as "12.34 / __7". */
char *picture_text(const struct chart *chart, const struct picture *picture)
{
	size_t size;
	char *text;
	FILE *out = open_text(&text, &size);

	for (unsigned int slot = 0; slot < chart->num_slots; slot++)
		fprintf(out, "%s%c%s", slot && !chart->slots[slot].position ? " / " : "",
			picture->characters[slot], picture->points[slot] ? "." : "");
	close_text(out);
	return text;
}

static void split_classes(struct chart *chart, const struct picture *picture)
{
	unsigned int *lit_halves = allocate(chart->num_classes + 1, sizeof(*lit_halves));

	for (struct place *place = chart->places; place < chart->places + chart->count; place++) {
		if (place->state != PREDICTED || !is_shown(chart, picture, place))
			continue;
		if (!lit_halves[place->class])
			lit_halves[place->class] = ++chart->num_classes;
		place->class = lit_halves[place->class];
	}
	free(lit_halves);
}

/* If none of it was predicted, an answer was wrong. */
static void doubt_digit(struct chart *chart, const struct picture *picture, unsigned int slot)
{
	if (picture->points[slot])
		withdraw_point(chart, slot);
	if (picture->of_points || withdraw_digit(chart, slot) || picture->points[slot])
		return;
	for (unsigned int i = 0; i < chart->count; i++)
		if (is_segment_of(&chart->places[i], slot))
			place_open(&chart->places[i]);
}

/*
 * A picture with a wrong digit proves nothing, as that digit's places may light parts of the
 * others. Nor does a blank digit that is not blank speak against itself.
 */
void picture_judge(struct chart *chart, const struct picture *picture, const bool *wrong)
{
	bool right = true, blamed = false;

	for (unsigned int slot = 0; slot < chart->num_slots; slot++) {
		right &= !wrong[slot];
		blamed |= wrong[slot] &&
			  (picture->characters[slot] != BLANK || picture->points[slot]);
	}
	if (right)
		split_classes(chart, picture);
	chart->stale |= !right && !picture->of_points;

	for (struct place *place = chart->places; place < chart->places + chart->count; place++)
		if (place->name.kind == (picture->of_points ? NAME_MARK : NAME_SEGMENTS))
			place->fresh = false;

	for (unsigned int slot = 0; slot < chart->num_slots && !right; slot++) {
		if (picture->characters[slot] == BLANK && !picture->points[slot])
			continue;
		if (wrong[slot])
			doubt_digit(chart, picture, slot);
		else if (!blamed && picture->of_points)
			withdraw_point(chart, slot);
		else if (!blamed)
			withdraw_digit(chart, slot);
	}
}
