// SPDX-License-Identifier: GPL-2.0
/*
 * Most digits are a neighbour's pattern, moved by some columns or backplanes and perhaps mirrored.
 * One known segment says where to put it; so does the step between two digits of the line.
 */

#include <stdlib.h>

#include "lib/util.h"
#include "wizard/predict.h"

enum { MIRROR_BACKPLANES = 1, MIRROR_COLUMNS = 2, NUM_MIRRORINGS = 4 };

struct step {
	int columns, backplanes;
};

/* How one digit's pattern is laid over another's places. */
struct fit {
	unsigned int model, target;
	unsigned int mirroring;
	struct step shift;
};

static int column_of(const struct chart *chart, const struct place *place)
{
	return (place - chart->places) / chart->backplanes;
}

static int backplane_of(const struct chart *chart, const struct place *place)
{
	return (place - chart->places) % chart->backplanes;
}

/* What takes one place, once it is mirrored, to another. */
static struct step step_between(const struct chart *chart, const struct place *from,
				const struct place *to, unsigned int mirroring)
{
	int column = column_of(chart, from), backplane = backplane_of(chart, from);

	return (struct step){
		column_of(chart, to) - (mirroring & MIRROR_COLUMNS ? -column : column),
		backplane_of(chart, to) - (mirroring & MIRROR_BACKPLANES ? -backplane : backplane),
	};
}

/* Where the fit puts one of the model's places, or NULL if that is off the chip. */
static struct place *image_of(const struct chart *chart, const struct fit *fit,
			      const struct place *place)
{
	/* The step to the first place is the mirrored one's position, negated. */
	struct step back = step_between(chart, place, chart->places, fit->mirroring);
	unsigned int column = fit->shift.columns - back.columns;
	unsigned int backplane = fit->shift.backplanes - back.backplanes;

	if (column >= chart->count / chart->backplanes || backplane >= chart->backplanes)
		return NULL;
	return &chart->places[column * chart->backplanes + backplane];
}

/* The place that has any of these segments, or NULL. */
static const struct place *find_segment(const struct chart *chart, unsigned int slot,
					unsigned int mask)
{
	for (unsigned int i = 0; i < chart->count; i++)
		if (is_segment_of(&chart->places[i], slot) && (chart->places[i].mask & mask))
			return &chart->places[i];
	return NULL;
}

static struct place *find_point(const struct chart *chart, unsigned int slot)
{
	for (unsigned int i = 0; i < chart->count; i++)
		if (is_point_of(&chart->places[i], slot))
			return &chart->places[i];
	return NULL;
}

static unsigned int weigh(const struct chart *chart, const struct place *place, unsigned int mask)
{
	return (place - chart->places + 1) * mask;
}

static bool has_missed(const struct slot *slot, unsigned int sum)
{
	for (unsigned int i = 0; i < slot->num_misses; i++)
		if (slot->misses[i] == sum)
			return true;
	return false;
}

/* Every segment must land on its known place, or on an open one if it has none. */
static bool is_possible(const struct chart *chart, const struct fit *fit)
{
	unsigned int known = slot_segments(chart, fit->target), sum = 0;

	for (unsigned int i = 0; i < chart->count; i++) {
		const struct place *place = &chart->places[i], *image;

		if (!is_segment_of(place, fit->model))
			continue;
		image = image_of(chart, fit, place);
		if (!image)
			return false;
		if (!(place->mask & known) && image->state != OPEN)
			return false;
		if ((place->mask & known) &&
		    (!is_segment_of(image, fit->target) || image->mask != place->mask))
			return false;
		sum += weigh(chart, image, place->mask);
	}
	return !has_missed(&chart->slots[fit->target], sum);
}

/* Returns whether there was room for it. */
static bool copy_place(struct chart *chart, const struct fit *fit, const struct place *model)
{
	struct place *image = image_of(chart, fit, model);

	if (!image || image->state != OPEN)
		return false;
	*image = (struct place){
		.state = PREDICTED, .name = model->name, .slot = fit->target, .mask = model->mask,
		.fresh = true,
	};
	image->name.line = chart->slots[fit->target].line + 1;
	image->name.digit = chart->slots[fit->target].position + 1;
	return true;
}

static bool copy_segments(struct chart *chart, const struct fit *fit)
{
	if (!is_possible(chart, fit))
		return false;
	for (unsigned int i = 0; i < chart->count; i++)
		if (is_segment_of(&chart->places[i], fit->model))
			copy_place(chart, fit, &chart->places[i]);
	return true;
}

static bool copy_point(struct chart *chart, const struct fit *fit)
{
	const struct place *point = find_point(chart, fit->model);

	return point && is_possible(chart, fit) && copy_place(chart, fit, point);
}

static bool is_model(const struct chart *chart, unsigned int model, unsigned int target)
{
	return model < chart->num_slots && model != target && slot_is_complete(chart, model) &&
	       chart->slots[model].num_segments == chart->slots[target].num_segments;
}

/* Tries each way to lay a model over one of the target's segments, the nearest digits first. */
static bool try_anchored(struct chart *chart, unsigned int target,
			 bool (*copy)(struct chart *chart, const struct fit *fit))
{
	const struct place *anchor = find_segment(chart, target, ~0U), *twin;
	struct fit fit = { .target = target };

	for (unsigned int turn = 2; anchor && turn < 2 * chart->num_slots; turn++) {
		fit.model = turn % 2 ? target + turn / 2 : target - turn / 2;
		if (!is_model(chart, fit.model, target))
			continue;
		twin = find_segment(chart, fit.model, anchor->mask);

		for (fit.mirroring = 0; fit.mirroring < NUM_MIRRORINGS; fit.mirroring++) {
			fit.shift = step_between(chart, twin, anchor, fit.mirroring);
			if (copy(chart, &fit))
				return true;
		}
	}
	return false;
}

/* The shortest step from a digit of the line to the next on its right. False if there is none. */
static bool find_step(const struct chart *chart, unsigned int line, struct step *best)
{
	int shortest = 0;

	for (unsigned int slot = 1; slot < chart->num_slots; slot++) {
		const struct place *left, *right;
		int length;

		if (chart->slots[slot].line != line || !chart->slots[slot].position ||
		    !is_model(chart, slot - 1, slot) || !slot_is_complete(chart, slot))
			continue;
		left = find_segment(chart, slot - 1, 1);
		right = find_segment(chart, slot, 1);
		length = abs((int)(right - left));
		if (!shortest || length < shortest) {
			shortest = length;
			*best = step_between(chart, left, right, 0);
		}
	}
	return shortest;
}

static bool try_step(struct chart *chart, unsigned int target)
{
	struct step step = {};

	if (!find_step(chart, chart->slots[target].line, &step))
		return false;

	for (int side = -1; side <= 1; side += 2) {
		struct fit fit = {
			.model = target + side, .target = target,
			.shift = { -side * step.columns, -side * step.backplanes },
		};

		if (is_model(chart, fit.model, target) &&
		    chart->slots[fit.model].line == chart->slots[target].line &&
		    copy_segments(chart, &fit))
			return true;
	}
	return false;
}

static bool predict_digit(struct chart *chart, unsigned int slot)
{
	if (slot_is_complete(chart, slot) || chart->slots[slot].num_misses == MAX_MISSES)
		return false;
	return try_step(chart, slot) || try_anchored(chart, slot, copy_segments);
}

/* Only an answer can make a prediction likelier than one that has just failed. */
void predict(struct chart *chart)
{
	bool progress = !chart->stale;

	while (progress) {
		progress = false;
		for (unsigned int slot = 0; slot < chart->num_slots; slot++)
			progress |= predict_digit(chart, slot);
	}

	for (unsigned int slot = 0; slot < chart->num_slots; slot++)
		if (slot_is_complete(chart, slot) && !chart->slots[slot].point_missed &&
		    !find_point(chart, slot))
			try_anchored(chart, slot, copy_point);
}

static void drop_point(struct chart *chart, unsigned int slot)
{
	struct place *point = find_point(chart, slot);

	if (point && point->state == PREDICTED)
		place_open(point);
}

void withdraw_point(struct chart *chart, unsigned int slot)
{
	chart->slots[slot].point_missed = true;
	drop_point(chart, slot);
}

/* Returns whether any of its segments was predicted. */
bool withdraw_digit(struct chart *chart, unsigned int slot)
{
	struct slot *digit = &chart->slots[slot];
	unsigned int sum = 0;
	bool any = false;

	for (struct place *place = chart->places; place < chart->places + chart->count; place++) {
		if (!is_segment_of(place, slot))
			continue;
		sum += weigh(chart, place, place->mask);
		if (place->state == PREDICTED) {
			place_open(place);
			any = true;
		}
	}
	if (any && digit->num_misses < MAX_MISSES)
		digit->misses[digit->num_misses++] = sum;
	drop_point(chart, slot);
	return any;
}
