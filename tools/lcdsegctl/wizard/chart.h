/* SPDX-License-Identifier: GPL-2.0 */
/* What is known of a glass, and what is only predicted. */
#ifndef LCDSEGCTL_WIZARD_CHART_H
#define LCDSEGCTL_WIZARD_CHART_H

#include "glass/frame.h"
#include "table/name.h"

#define MAX_SLOTS	256
/* After so many wrong predictions, a digit is asked for element by element. */
#define MAX_MISSES	3

enum state { OPEN, SKIPPED, PREDICTED, KNOWN };

/* An element. */
struct place {
	enum state state;
	struct name name;
	/* Of a segment or a mark. The mask's bits are in the order of the digit's segments. */
	unsigned int slot, mask;
	/* An icon's or a step's answer, which the chart does not own. */
	const char *text;
	/* Predicted, and not yet part of any picture. */
	bool fresh;
	/* Predictions that every confirmed picture has lit alike; 0 for those it never lit. */
	unsigned int class;
	/* Asked for again, since another element got its name. */
	bool doubted;
};

/* A digit. */
struct slot {
	unsigned int line, position, num_segments;
	/* Sums over the places of each wrong prediction, so that none is made twice. */
	unsigned int misses[MAX_MISSES];
	unsigned int num_misses;
	bool point_missed;
};

/* How the search for used elements stands. */
struct search {
	/* So many unused ones came in a row. */
	unsigned int run;
	/* Some open place before this one is used; 0 if that is not known. */
	unsigned int used_before;
	unsigned int rows_asked;
	bool tail_asked, rest_asked;
};

/* Place n is backplane n % backplanes of column n / backplanes. */
struct chart {
	unsigned int backplanes, count;
	struct place *places;
	bool has_layout;
	struct slot slots[MAX_SLOTS];
	unsigned int num_slots, num_lines, num_classes;
	/* Nothing has been answered since a prediction failed. */
	bool stale;
	struct search search;
};

static inline bool is_named(const struct place *place)
{
	return place->state >= PREDICTED && place->name.kind != NAME_NOTHING;
}

static inline bool is_segment_of(const struct place *place, unsigned int slot)
{
	return is_named(place) && place->name.kind == NAME_SEGMENTS && place->slot == slot;
}

static inline bool is_point_of(const struct place *place, unsigned int slot)
{
	return is_named(place) && place->name.kind == NAME_MARK && place->slot == slot &&
	       place->name.which == MARK_POINT;
}

const char *chart_set_layout(struct chart *chart, const char *text);
int chart_find_slot(const struct chart *chart, unsigned int line, unsigned int number);
const char *chart_interpret(const struct chart *chart, struct place *place);
char *chart_text(const struct chart *chart, const struct place *place);

unsigned int slot_segments(const struct chart *chart, unsigned int slot);
bool slot_is_complete(const struct chart *chart, unsigned int slot);
bool digits_are_complete(const struct chart *chart);
void place_open(struct place *place);
void place_light(const struct chart *chart, const struct place *place, struct frame *frame);
void chart_to_glass(const struct chart *chart, struct glass *glass);

#endif
