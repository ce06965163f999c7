// SPDX-License-Identifier: GPL-2.0
/* What one cell says is lit: "1a", "DP2", "2.minus", "battery#3", or an icon's name. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "glass/glass.h"
#include "table/label.h"
#include "table/name.h"
#include "table/text.h"

#define GAPS		" -_"
#define JOINS		" ,/+&"
#define DIGITS		"0123456789"
#define ICON_PREFIX	"icon:"

#define POINT_WORDS	"dp|d.p|d.p.|p|dot|point|decimalpoint"
#define COLON_WORDS	"col|colon|:"

const char *const segment_letters[] = {
	"a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m",
	"a1", "a2", "d1", "d2", "g1", "g2",
};

static const char *skip(const char *text, const char *characters)
{
	return text + strspn(text, characters);
}

/* One segment, or a run of whole ones such as "ADG" that share the element. */
static bool take_segments(const char **text, bool halves, unsigned int *mask)
{
	size_t length = 0;

	for (int i = SEG_A1; halves && i < NUM_SEGS; i++) {
		if (!strncasecmp(*text, segment_letters[i], 2)) {
			*mask |= BIT(i);
			*text += 2;
			return true;
		}
	}

	while (isalpha((unsigned char)(*text)[length]))
		length++;
	for (size_t i = 0; i < length; i++) {
		int segment = tolower(*(*text)++) - 'a';

		if (segment > (length > 1 ? SEG_G : SEG_M) || (*mask & BIT(segment)))
			return false;
		*mask |= BIT(segment);
	}
	return length;
}

/* "1A", "A1", "1G2" or "G2-1"; or, after one of those, a bare "C". */
static bool take_item(const char **text, bool first, unsigned int *digit, unsigned int *mask)
{
	const char *start = *text;
	bool half_first;

	if (take_number(text, digit)) {
		*text = skip(*text, GAPS);
		return take_segments(text, true, mask);
	}

	half_first = start[0] && start[1] && start[2] && strchr(GAPS, start[2]) &&
		     isdigit((unsigned char)*skip(start + 2, GAPS));
	if (!take_segments(text, half_first, mask))
		return false;
	if (!isdigit((unsigned char)*skip(*text, GAPS)))
		return !first;
	*text = skip(*text, GAPS);
	return take_number(text, digit);
}

static bool parse_segments(struct name *name, const char *text, bool *mixed)
{
	bool digit_first = isdigit((unsigned char)*text), differs = false;
	unsigned int digit;

	name->kind = NAME_SEGMENTS;
	name->which = 0;
	if (!take_item(&text, true, &name->digit, &name->which))
		return false;

	while (*text) {
		unsigned int mask = 0;

		if (!strchr(JOINS, *text))
			return false;
		text = skip(text, JOINS);
		digit = name->digit;
		/* After "1G1", "G2" is the other half and not digit 2. */
		if (digit_first && isalpha((unsigned char)*text) ?
		    !take_segments(&text, true, &mask) : !take_item(&text, false, &digit, &mask))
			return false;
		differs |= digit != name->digit;
		name->which |= mask;
	}
	*mixed = differs;
	return true;
}

/* The word before a number that ends the text, such as "DP" of "DP 2". */
static bool is_numbered(const char *text, const char *words, unsigned int *number)
{
	const char *end = text + strcspn(text, DIGITS);
	char *word = format("%.*s", (int)(end - text), text);
	bool found = is_word(word, words) && take_number(&end, number) && !*end;

	free(word);
	return found;
}

static bool parse_mark(struct name *name, const char *text)
{
	static const char *const after[] = { POINT_WORDS "|.", "comma", COLON_WORDS };
	static const char *const before[] = { POINT_WORDS, "comma" };
	const char *rest = text;
	bool digit_first = take_number(&rest, &name->digit);

	name->kind = NAME_MARK;
	for (name->which = 0; name->which < NUM_MARKS; name->which++) {
		if (digit_first && is_word(rest, after[name->which]))
			return true;
		if (name->which < ARRAY_SIZE(before) &&
		    is_numbered(text, before[name->which], &name->digit))
			return true;
	}
	return false;
}

static bool parse_lead(struct name *name, const char *text)
{
	static const char *const words[] = {
		"minus", "one|leadingone", "onepoint|onedp|leadingonepoint",
	};

	name->kind = NAME_LEAD;
	name->digit = 0;
	for (name->which = 0; name->which < NUM_LEADS; name->which++)
		if (is_word(text, words[name->which]))
			return true;
	return false;
}

static const char *parse_led(struct name *name, const char *text, bool may_be_step)
{
	const char *hash = may_be_step ? strrchr(text, '#') : NULL;
	const char *end = hash ? skip(hash + 1, " ") : NULL;
	char *own;
	bool fits;

	*name = (struct name){ .kind = NAME_STEP };
	if (!hash || hash == text || !take_number(&end, &name->which) || *end) {
		*name = (struct name){ .kind = NAME_ICON };
		hash = strchr(text, '\0');
	}

	own = format("%.*s", (int)(hash - text), text);
	text_trim(own);
	fits = text_to_ascii(own, name->text, sizeof(name->text));
	name->respelled = strcmp(own, name->text);
	free(own);
	if (!fits)
		return "is too long: a name has at most 40 characters, once spelled in ASCII";
	return *name->text ? NULL : "has no name";
}

/* Returns NULL, or words to follow the text that say what is wrong with it. */
const char *name_parse(struct name *name, const char *text)
{
	const struct cell cell = { .text = (char *)text };
	const char *rest = text, *fault;
	unsigned int number;
	bool mixed = false;

	*name = (struct name){ .kind = strcmp(text, "?") ? NAME_NOTHING : NAME_UNASKED };
	if (name->kind == NAME_UNASKED || is_blank(&cell))
		return NULL;
	if (!strncasecmp(text, ICON_PREFIX, strlen(ICON_PREFIX)))
		return parse_led(name, text + strlen(ICON_PREFIX), false);
	if (parse_backplane(text, &number))
		return "is a backplane, not an element";

	if (take_number(&rest, &number) && *rest == '.' && rest[1] && number &&
	    number <= MAX_LINES) {
		name->line = number;
		rest = skip(rest + 1, " ");
	} else {
		rest = text;
	}
	if (parse_lead(name, rest) || parse_mark(name, rest) || parse_segments(name, rest, &mixed))
		return mixed ? "names two digits, but an element can be in only one" : NULL;

	fault = parse_led(name, text, true);
	/* COL2 is usually the second colon, and not the colon after digit 2. */
	if (is_word(text, COLON_WORDS) || is_numbered(text, COLON_WORDS, &number))
		name->doubt = "is made an icon; for the colon after digit 2, write 2COL";
	if (is_word(text, POINT_WORDS "|."))
		name->doubt = "is made an icon; for the point after digit 2, write 2DP";
	return fault;
}

/* A whole segment takes in its halves. */
static unsigned int with_halves(unsigned int mask)
{
	if (mask & BIT(SEG_A))
		mask |= BIT(SEG_A1) | BIT(SEG_A2);
	if (mask & BIT(SEG_D))
		mask |= BIT(SEG_D1) | BIT(SEG_D2);
	if (mask & BIT(SEG_G))
		mask |= BIT(SEG_G1) | BIT(SEG_G2);
	return mask;
}

/* Whether one glass cannot have both. Icons keep their letter case: mV is not MV. */
bool names_clash(const struct name *a, const struct name *b)
{
	if (*a->text || *b->text) {
		if (a->kind == NAME_STEP && b->kind == NAME_STEP)
			return a->which == b->which && !strcasecmp(a->text, b->text);
		return !strcmp(a->text, b->text);
	}

	if (a->kind != b->kind || a->kind == NAME_NOTHING || a->kind == NAME_UNASKED ||
	    a->digit != b->digit || (a->line ?: 1) != (b->line ?: 1))
		return false;
	if (a->kind == NAME_SEGMENTS)
		return with_halves(a->which) & with_halves(b->which);
	return a->which == b->which;
}
