// SPDX-License-Identifier: GPL-2.0
/* What one cell says is lit: "1a", "DP2", "2.minus", "battery#3", or an icon's name. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "lib/util.h"
#include "table/label.h"
#include "table/name.h"
#include "table/text.h"

#define GAPS		" -_"
#define JOINS		" ,/+&"

#define POINT_WORDS	"dp|d.p|d.p.|p|dot|point|decimalpoint"
#define COLON_WORDS	"col|colon|:"
#define LIKELY_COLONS	COLON_WORDS "|col.|cl|cn|cln"

static const char *skip(const char *text, const char *characters)
{
	return text + strspn(text, characters);
}

struct scan {
	const char *text;
	const struct lettering *lettering;
	uint64_t symbols;
};

/* One segment, or a run of whole ones such as "ADG" that share the element. */
static bool take_segments(struct scan *scan, bool halves)
{
	uint64_t run = halves ? take_long_symbol(&scan->text, scan->lettering) : 0;
	size_t length = run ? 0 : strspn(scan->text, LETTERS);

	for (size_t i = 0; i < length; i++) {
		uint64_t symbol = symbol_of_letter(*scan->text++);

		if ((length > 1 && !(symbol & SEVEN_SYMBOLS)) || (run & symbol))
			return false;
		run |= symbol;
	}
	scan->symbols |= run;
	return run;
}

/* "1A", "A1", "1G2" or "G2-1"; or, after one of those, a bare "C". */
static bool take_item(struct scan *scan, bool first, unsigned int *digit)
{
	const char *start = scan->text;
	bool half_first;

	if (take_number(&scan->text, digit)) {
		scan->text = skip(scan->text, GAPS);
		return take_segments(scan, true);
	}

	half_first = start[0] && start[1] && start[2] && strchr(GAPS, start[2]) &&
		     isdigit((unsigned char)*skip(start + 2, GAPS));
	if (!take_segments(scan, half_first))
		return false;
	if (!isdigit((unsigned char)*skip(scan->text, GAPS)))
		return !first;
	scan->text = skip(scan->text, GAPS);
	return take_number(&scan->text, digit);
}

/* Returns the symbols, or 0 if the text is no list of segments. */
static uint64_t parse_segments(const char *text, const struct lettering *lettering,
			       unsigned int *digit, bool *mixed)
{
	bool digit_first = isdigit((unsigned char)*text), differs = false;
	struct scan scan = { text, lettering, 0 };

	if (!take_item(&scan, true, digit))
		return 0;

	while (*scan.text) {
		bool joined = strchr(JOINS, *scan.text), taken;
		unsigned int other = *digit;

		/* 1B1C needs nothing between its parts. */
		if (!joined && !(digit_first && isdigit((unsigned char)*scan.text)))
			return 0;
		scan.text = skip(scan.text, JOINS);
		/* After "1G1", "G2" is the other half and not digit 2. */
		if (digit_first && isalpha((unsigned char)*scan.text))
			taken = take_segments(&scan, true);
		else
			taken = take_item(&scan, false, &other);
		if (!taken || (!joined && other != *digit))
			return 0;
		differs |= other != *digit;
	}
	*mixed = differs;
	return scan.symbols;
}

static bool parse_mark(struct name *name, const char *text)
{
	static const char *const after[] = { POINT_WORDS "|.", "comma", COLON_WORDS };
	static const char *const before[] = { POINT_WORDS, "comma" };
	const char *rest = text;
	bool digit_first = take_number(&rest, &name->digit);

	name->kind = NAME_MARK;
	name->shares = digit_first && is_word(rest, "colontop|commatail");
	if (name->shares) {
		name->which = is_word(rest, "colontop") ? MARK_COLON : MARK_COMMA;
		return true;
	}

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
		"plusupright|pluswhole",
	};

	name->kind = NAME_LEAD;
	name->digit = 0;
	name->shares = is_word(text, "plusupright");
	for (name->which = 0; name->which < NUM_LEADS; name->which++)
		if (is_word(text, words[name->which]))
			return true;
	return false;
}

static size_t count_characters(const char *text)
{
	size_t count = 0;

	for (; *text; text++)
		count += (*text & 0xc0) != 0x80;
	return count;
}

/* Spelled in ASCII, a short name in another script can be too long. Its hash keeps it distinct. */
static void shorten(struct name *name, const char *own)
{
	char *tail = name->text + MAX_NAME_LENGTH - strlen("-01234567") - 1;
	uint32_t hash = 2166136261U;

	for (; *own; own++)
		hash = (hash ^ (unsigned char)*own) * 16777619U;
	sprintf(tail, "-%08x", hash);
}

static const char *parse_led(struct name *name, const char *text, bool may_be_step)
{
	const char *hash = may_be_step ? strrchr(text, '#') : NULL;
	const char *end = hash ? skip(hash + 1, " ") : NULL;
	bool fits;
	char *own;

	*name = (struct name){ .kind = NAME_STEP };
	if (!hash || hash == text || !take_number(&end, &name->which) || *end) {
		*name = (struct name){ .kind = NAME_ICON };
		hash = strchr(text, '\0');
	}

	own = format("%.*s", (int)(hash - text), text);
	text_trim(own);
	fits = text_to_ascii(own, name->text, sizeof(name->text));
	if (!fits && count_characters(own) <= MAX_NAME_LENGTH) {
		shorten(name, own);
		fits = true;
	}
	name->respelled = strcmp(own, name->text);
	free(own);
	if (!fits)
		return "is too long: a name has at most 40 characters";
	return *name->text ? NULL : "has no name";
}

/* An icon, whatever the text looks like. Returns as name_parse() does. */
const char *name_icon(struct name *name, const char *text)
{
	return parse_led(name, text, false);
}

/* Steps over the "2." of a name on the second line. */
static const char *take_line(const char *text, unsigned int *line)
{
	const char *rest = text;
	unsigned int number;

	if (!take_number(&rest, &number) || *rest != '.' || !rest[1] || !number ||
	    number > MAX_LINES)
		return text;
	*line = number;
	return skip(rest + 1, " ");
}

/* Returns NULL, or words to follow the text that say what is wrong with it. */
const char *name_parse(struct name *name, const char *text)
{
	const char *rest, *fault;
	unsigned int number;
	bool mixed = false;
	uint64_t symbols;

	*name = (struct name){ .kind = strcmp(text, "?") ? NAME_NOTHING : NAME_UNASKED };
	if (name->kind == NAME_UNASKED || is_blank(text))
		return NULL;
	if (!strncasecmp(text, ICON_PREFIX, strlen(ICON_PREFIX)))
		return name_icon(name, text + strlen(ICON_PREFIX));
	if (parse_backplane(text, &number))
		return "is a backplane, not an element";

	rest = take_line(text, &name->line);
	if (parse_lead(name, rest) || parse_mark(name, rest))
		return NULL;
	symbols = parse_segments(rest, NULL, &name->digit, &mixed);
	if (symbols && !(symbols & ~OUR_SYMBOLS)) {
		name->kind = NAME_SEGMENTS;
		name->which = symbols;
		return mixed ? "names two digits, but an element can be in only one" : NULL;
	}

	fault = parse_led(name, text, true);
	/* COL2 is usually the second colon, and not the colon after digit 2. */
	if (is_word(text, LIKELY_COLONS) || is_numbered(text, LIKELY_COLONS, &number))
		name->likely = "COL";
	if (is_word(text, POINT_WORDS "|."))
		name->likely = "DP";
	return fault;
}

static bool spell_segments(struct spelling *spelling, const char *text,
			   const struct lettering *lettering)
{
	bool mixed = false;

	spelling->name.kind = NAME_SEGMENTS;
	spelling->symbols = parse_segments(text, lettering, &spelling->name.digit, &mixed);
	return spelling->symbols && !mixed;
}

void spelling_parse(struct spelling *spelling, const char *text, const struct lettering *lettering)
{
	size_t length;

	*spelling = (struct spelling){};
	text = take_line(text, &spelling->name.line);
	if (spell_segments(spelling, text, lettering)) {
		spelling->style = isdigit((unsigned char)*text) ? DIGIT_FIRST : LETTER_FIRST;
		return;
	}

	length = strspn(text, LETTERS);
	if (!length || length >= MAX_PREFIX_SIZE)
		return;
	for (size_t i = 0; i < length; i++)
		spelling->prefix[i] = toupper(text[i]);
	text = skip(text + length, GAPS);
	if (!isdigit((unsigned char)*text))
		return;

	if (spell_segments(spelling, text, lettering)) {
		spelling->style = PREFIXED;
	} else if (parse_mark(&spelling->name, text)) {
		spelling->style = PREFIXED;
		spelling->symbols = 0;
	}
}

/* Linux names the LED "km/h" km!h. */
static bool is_same_led(const char *a, const char *b)
{
	for (; *a && *b; a++, b++)
		if (*a != *b && !(strchr("/!", *a) && strchr("/!", *b)))
			return false;
	return *a == *b;
}

/* Whether both name one thing. Icons keep their letter case: mV is not MV. */
bool names_clash(const struct name *a, const struct name *b)
{
	if (*a->text || *b->text) {
		if (a->kind == NAME_STEP && b->kind == NAME_STEP && !strcasecmp(a->text, b->text))
			return a->which == b->which;
		return is_same_led(a->text, b->text);
	}

	if (a->kind != b->kind || a->kind == NAME_NOTHING || a->kind == NAME_UNASKED ||
	    a->digit != b->digit || line_index(a) != line_index(b))
		return false;
	if (a->kind == NAME_SEGMENTS)
		return with_halves(a->which) & with_halves(b->which);
	return a->which == b->which;
}
