// SPDX-License-Identifier: GPL-2.0
/*
 * Used elements lie together, so they are asked for one by one. Unused ones are ruled out in
 * groups: all that are left, a whole backplane, or ever more in a row and then by halves.
 */

#include "lib/util.h"
#include "wizard/search.h"

/* So many unused elements in a row are probably the start of a gap. */
#define GAP	3

static bool is_in(const struct chart *chart, const struct probe *probe, unsigned int index)
{
	return chart->places[index].state == OPEN && (probe->rows & BIT(index % chart->backplanes));
}

static unsigned int count_open(const struct chart *chart, unsigned int end)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < end; i++)
		count += chart->places[i].state == OPEN;
	return count;
}

/* Extends the probe over so many open places, or all that there are. */
static void take_open(const struct chart *chart, struct probe *probe, unsigned int count)
{
	for (unsigned int i = probe->first; i < chart->count && count; i++) {
		if (chart->places[i].state == OPEN) {
			probe->end = i + 1;
			count--;
		}
	}
}

/* A backplane that has had an unused element and no used one, while others have; or 0. */
static unsigned int find_idle_row(const struct chart *chart, unsigned int end)
{
	unsigned int used = 0, unused = 0, first_used = chart->count;

	for (unsigned int i = chart->count; i--;) {
		if (is_named(&chart->places[i])) {
			used |= BIT(i % chart->backplanes);
			first_used = i;
		}
	}
	for (unsigned int i = first_used; i < end; i++)
		if (chart->places[i].state == KNOWN)
			unused |= BIT(i % chart->backplanes);
	return unused & ~used & ~chart->search.rows_asked;
}

static bool may_be_finished(const struct chart *chart, const struct probe *probe)
{
	const struct search *search = &chart->search;

	if (search->rest_asked || !digits_are_complete(chart))
		return false;
	if (search->tail_asked)
		return search->run >= 2;
	return search->run || count_open(chart, chart->count) == chart->count - probe->first;
}

/* Two digits have the same segment in one column: this one, and the next backplane's. */
static bool has_twin_below(const struct chart *chart, unsigned int index)
{
	const struct place *place = &chart->places[index], *below = place + 1;

	return (index + 1) % chart->backplanes && is_segment_of(place, place->slot) &&
	       is_segment_of(below, below->slot) && below->mask == place->mask;
}

/* Where each digit has a backplane to itself, finish the first digit, so that it is a model. */
static bool follow_backplane(const struct chart *chart, struct probe *probe)
{
	unsigned int index = 0, slot;

	while (index < chart->count && chart->places[index].name.kind != NAME_SEGMENTS)
		index++;
	if (index == chart->count || !has_twin_below(chart, index))
		return false;

	slot = chart->places[index].slot;
	while (index < chart->count && is_segment_of(&chart->places[index], slot))
		index += chart->backplanes;
	if (index >= chart->count || chart->places[index].state != OPEN ||
	    slot_is_complete(chart, slot))
		return false;

	*probe = (struct probe){ index, index + 1, ALL_ROWS };
	return true;
}

/* Returns false if nothing is open. */
bool probe_choose(struct chart *chart, struct probe *probe)
{
	struct search *search = &chart->search;
	unsigned int suspects = count_open(chart, search->used_before), idle_rows;

	if (follow_backplane(chart, probe))
		return true;

	*probe = (struct probe){ .rows = ALL_ROWS };
	while (probe->first < chart->count && chart->places[probe->first].state != OPEN)
		probe->first++;
	if (probe->first == chart->count)
		return false;
	probe->end = probe->first + 1;
	idle_rows = find_idle_row(chart, probe->first);

	if (suspects) {
		take_open(chart, probe, suspects / 2);
	} else if (may_be_finished(chart, probe)) {
		take_open(chart, probe, chart->count);
	} else if (idle_rows && count_open(chart, chart->count) > 2 * chart->backplanes) {
		probe->rows = idle_rows;
		probe->end = chart->count;
	} else if (search->run >= GAP) {
		take_open(chart, probe, 2 * search->run);
	}
	return true;
}

void probe_light(const struct chart *chart, const struct probe *probe, struct frame *frame)
{
	for (unsigned int i = probe->first; i < probe->end; i++)
		if (is_in(chart, probe, i))
			place_light(chart, &chart->places[i], frame);
}

void probe_found_nothing(struct chart *chart, const struct probe *probe)
{
	for (unsigned int i = probe->first; i < probe->end; i++) {
		if (!is_in(chart, probe, i))
			continue;
		chart->places[i] = (struct place){ .state = KNOWN };
		chart->search.run += probe->rows == ALL_ROWS;
	}
	if (probe->rows != ALL_ROWS)
		chart->search.rows_asked |= probe->rows;
}

void probe_found_something(struct chart *chart, const struct probe *probe)
{
	struct search *search = &chart->search;

	if (probe_is_single(probe)) {
		search->run = 0;
		search->used_before = 0;
		search->rest_asked = false;
	} else if (probe->rows != ALL_ROWS) {
		search->rows_asked |= probe->rows;
	} else if (!count_open(chart, search->used_before) && may_be_finished(chart, probe)) {
		search->rest_asked = true;
		search->tail_asked = true;
	} else {
		search->used_before = probe->end;
	}
}
