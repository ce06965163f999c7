// SPDX-License-Identifier: GPL-2.0
/* Check an answer against the glass and the other answers. Each refusal is explained. */

#include <ctype.h>
#include <string.h>

#include "lib/util.h"
#include "wizard/input.h"
#include "wizard/naming.h"
#include "wizard/predict.h"

/* One letter is wrong, missing or added, or two are exchanged. */
static bool is_near(const char *text, const char *word)
{
	while (*text && tolower((unsigned char)*text) == *word) {
		text++;
		word++;
	}
	if (!*text || !*word)
		return strlen(text) + strlen(word) <= 1;
	if (text[1] == word[0] && text[0] == word[1] && !strcasecmp(text + 2, word + 2))
		return true;
	return !strcasecmp(text + 1, word + 1) || !strcasecmp(text + 1, word) ||
	       !strcasecmp(text, word + 1);
}

/* Any word can be an icon's name, so a slip would become one. */
static bool is_likely_slip(const char *text, const struct name *name)
{
	static const char *const words[] = {
		"undo", "back", "skip", "done", "quit", "exit", "help", "none", "nothing", "minus",
		"change",
	};

	if (name->kind == NAME_SEGMENTS)
		return !isdigit((unsigned char)*text);
	if (name->kind != NAME_ICON || !strncasecmp(text, ICON_PREFIX, strlen(ICON_PREFIX)))
		return false;
	if (name->likely || isdigit((unsigned char)*text) || strchr(text, '#') ||
	    (!text[1] && isalpha((unsigned char)*text)) || is_one_of(text, "yes|no|plus|comma"))
		return true;

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (is_near(text, words[i]))
			return true;
	return false;
}

/* A colon often has two elements. Another mark has, if the user says so again. */
static bool may_join(const struct place *place, const struct place *old, unsigned int twins)
{
	const struct name *name = &place->name;

	if ((name->kind != NAME_MARK && name->kind != NAME_LEAD) || twins >= MAX_GROUP)
		return false;
	return old->doubted || (name->kind == NAME_MARK && name->which == MARK_COLON);
}

/* The newer answer wins, and the older is asked for again. */
static void resolve_clashes(struct chart *chart, const struct place *place, const struct place *old)
{
	unsigned int twins = 0;

	for (unsigned int i = 0; i < chart->count; i++) {
		struct place *other = &chart->places[i];

		if (!is_named(other) || !names_clash(&place->name, &other->name))
			continue;
		if (other->state == PREDICTED && other->name.kind == NAME_MARK) {
			withdraw_point(chart, other->slot);
		} else if (other->state == PREDICTED) {
			withdraw_digit(chart, other->slot);
		} else if (!may_join(place, old, ++twins)) {
			printf("S%u BP%u had that name, so it will be lit again.\n",
			       i / chart->backplanes, i % chart->backplanes);
			place_open(other);
			other->doubted = true;
		}
	}
}

/* The text must outlive the chart. Returns false if it cannot be taken. */
bool name_place(struct chart *chart, unsigned int index, const char *text)
{
	struct place place = { .state = KNOWN };
	const char *fault = name_parse(&place.name, text);

	if (fault) {
		printf("'%s' %s.\n", text, fault);
		return false;
	}
	if (is_likely_slip(text, &place.name)) {
		printf("'%s' is not understood; see 'help'. For an icon, answer icon:%s.\n", text,
		       text);
		return false;
	}
	fault = chart_interpret(chart, &place);
	if (fault) {
		printf("'%s' %s. Answer 'change digits', or for an icon icon:%s.\n", text, fault,
		       text);
		return false;
	}

	if (*place.name.text)
		place.text = text;
	resolve_clashes(chart, &place, &chart->places[index]);
	chart->places[index] = place;
	chart->stale = false;
	return true;
}

/* "3 4", or with lines "2.1, 2.2". */
bool parse_digits(const struct chart *chart, const char *text, bool *listed)
{
	do {
		unsigned int line = 1, number;
		int slot;

		if (!take_number(&text, &number))
			return false;
		if (*text == '.') {
			text++;
			line = number;
			if (!take_number(&text, &number))
				return false;
		}
		slot = chart_find_slot(chart, line - 1, number);
		if (slot < 0)
			return false;
		listed[slot] = true;
		text += strspn(text, " ,");
	} while (*text);
	return true;
}

/* What was asked for by name is not predicted again. Returns false if there is no such thing. */
bool reopen_places(struct chart *chart, const char *what)
{
	bool digits[MAX_SLOTS] = {}, by_digit = parse_digits(chart, what, digits), any = false;
	unsigned int column, backplane;
	bool by_place = parse_place(what, &column, &backplane) && backplane < chart->backplanes;
	struct name name;

	name_parse(&name, what);
	for (unsigned int i = 0; i < chart->count; i++) {
		struct place *place = &chart->places[i];
		bool in_digit = is_segment_of(place, place->slot) ||
			is_point_of(place, place->slot);

		if (!(by_place && i == column * chart->backplanes + backplane) &&
		    !(by_digit && in_digit && digits[place->slot]) &&
		    !(is_named(place) && names_clash(&name, &place->name)) &&
		    !(is_one_of(what, "unused") && place->state == KNOWN && !is_named(place)))
			continue;
		if (in_digit) {
			chart->slots[place->slot].num_misses = MAX_MISSES;
			chart->slots[place->slot].point_missed = true;
		}
		place_open(place);
		place->doubted = by_place;
		any = true;
	}

	if (any)
		chart->search = (struct search){};
	else
		printf("Nothing is called '%s'; 'list' shows the answers.\n", what);
	return any;
}
