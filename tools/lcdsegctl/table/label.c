// SPDX-License-Identifier: GPL-2.0
/* The words around a table's edge: headings, pins and backplanes. */

#include <stdlib.h>
#include <string.h>

#include "glass/glass.h"
#include "lib/util.h"
#include "table/label.h"

#define MAX_WORD	24

/* Letter case, spaces, hyphens and underscores do not count. The words are "one|two". */
bool is_word(const char *text, const char *words)
{
	char word[MAX_WORD + 1];
	size_t length = 0;

	for (; *text; text++) {
		if (strchr(" -_", *text))
			continue;
		if (length == MAX_WORD)
			return false;
		word[length++] = *text;
	}
	word[length] = '\0';
	return is_one_of(word, words);
}

/* The empty word stands for any run of dashes; the colons are Markdown's. */
bool is_blank(const char *text)
{
	return is_word(text, "|/|\\|nc|nc.|n/c|n.c|n.c.|n/a|n.a.|notconnected|noconnection") ||
	       is_word(text, "noconnect|notconnect|unconnected|notused|unused|nouse|nopin") ||
	       (strstr(text, "--") && is_word(text, ":|::"));
}

/* Part of a line across the table, or Markdown's fence. One dash alone is an empty cell. */
bool is_rule(const char *text)
{
	if (!strncmp(text, "```", 3))
		return true;
	return strpbrk(text, "-=") && text[1] && !text[strspn(text, "-=:+ ")];
}

/* A whole number of up to four digits, which a spreadsheet may have made 12.0 or 1,20E+01. */
static bool parse_whole(const char *text, unsigned int *number)
{
	const char *rest = text;
	char copy[MAX_WORD + 1], *end;
	double value;

	if (!take_number(&rest, number))
		return false;
	if (*rest == '.')
		rest += 1 + strspn(rest + 1, "0");
	if (!*rest)
		return true;

	/* 1E1 is a segment's name, and 1,40 two pins. */
	if (strlen(text) > MAX_WORD || text[strspn(text, DIGITS ".,eE+")] || !strpbrk(text, ".,+"))
		return false;
	snprintf(copy, sizeof(copy), "%s", text);
	if (strchr(copy, ','))
		*strchr(copy, ',') = '.';
	value = strtod(copy, &end);
	if (*end || value > 9999)
		return false;
	*number = value;
	return *number == value;
}

/* Split "SEG 12" into "SEG" and 12. */
static bool split_number(const char *text, char word[MAX_WORD + 1], unsigned int *number)
{
	size_t length = strcspn(text, DIGITS);

	if (length > MAX_WORD)
		return false;
	memcpy(word, text, length);
	word[length] = '\0';
	return parse_whole(text + length, number);
}

/* One of these words before a number that ends the text, such as "DP 2". */
bool is_numbered(const char *text, const char *words, unsigned int *number)
{
	const char *digits = text + strcspn(text, DIGITS);
	char word[MAX_WORD + 1];

	return !digits[strspn(digits, DIGITS)] && split_number(text, word, number) &&
	       is_word(word, words);
}

bool parse_backplane(const char *text, unsigned int *number)
{
	static const char words[] = "com|com.|common|lcdcom|bp|backplane|commonplane|公共端";
	static const char twice[] = "com(bp)|bp(com)|com/bp|bp/com|backplane(com)|com(backplane)";
	static const char *const lettered[] = { "coma", "comb", "comc", "comd" };
	char word[MAX_WORD + 1];

	for (*number = 0; *number < ARRAY_SIZE(lettered); ++*number)
		if (is_word(text, lettered[*number]))
			return true;

	*number = ONLY_BACKPLANE;
	return is_word(text, words) || is_word(text, twice) ||
	       (split_number(text, word, number) && is_word(word, words));
}

/* What may stand beside a backplane's name: its own pins, as in "10 -" or "(pin 10)". */
static bool is_pin_remark(const char *from, const char *end)
{
	while (from < end) {
		if (!strncasecmp(from, "pin", 3))
			from += 3 + (from[3] == 's');
		else if (strchr(DIGITS " -_:=,./&#()[]", *from))
			from++;
		else
			return false;
	}
	return true;
}

/* The length of the backplane's name that the text starts with, or 0. */
static size_t take_heading(const char *text, unsigned int *number)
{
	static const char *const words[] = { "backplane", "common", "com", "cm", "bp", "b.p" };

	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		const char *rest = text;

		if (strncasecmp(text, words[i], strlen(words[i])))
			continue;
		rest += strlen(words[i]);
		rest += strspn(rest, " -_.#");
		if (take_number(&rest, number))
			return rest - text;
		*number = (*rest | ('a' - 'A')) - 'a';
		if (*number < MAX_BACKPLANES && strspn(rest, LETTERS) == 1)
			return rest + 1 - text;
	}
	return 0;
}

/* A heading has more forms than a cell, such as "10 - COM1" and "BPA (pin 3)". */
bool parse_backplane_heading(const char *text, unsigned int *number)
{
	if (parse_backplane(text, number))
		return true;

	for (const char *start = text; *start && start < text + MAX_WORD; start++) {
		size_t length = take_heading(start, number);

		if (length && is_pin_remark(text, start) &&
		    is_pin_remark(start + length, strchr(start, '\0')))
			return true;
	}
	return false;
}

/* C1 or 1COM, of which the first may as well be a segment. */
bool parse_terse_backplane(const char *text, unsigned int *number)
{
	bool lettered = *text == 'C' || *text == 'c';

	text += lettered;
	return take_number(&text, number) && (lettered ? !*text : is_word(text, "com|bp"));
}

/* Leaves the numbering alone for a heading that does not say. */
bool parse_pin_heading(const char *text, enum numbering *numbering)
{
	if (is_word(text, "s|sx|sn|output|outputs|column|chip|chipoutput"))
		*numbering = NUMBERING_OUTPUT;
	else if (is_word(text, "seg|seg.|seg#|segno|segno.|segpin|segment|segmentpin"))
		*numbering = NUMBERING_SEG;
	else if (is_word(text, "p|pin|pins|pin#|pinno|pinno.|pinnumber|pad|no|no.|#"))
		*numbering = NUMBERING_PIN;
	else
		return false;
	return true;
}

/* Leaves the numbering alone for a bare number. */
bool parse_pin(const char *text, enum numbering *numbering, unsigned int *number)
{
	char word[MAX_WORD + 1];

	return split_number(text, word, number) && (!*word || parse_pin_heading(word, numbering));
}

/* "1,40", "1/40" or "4-7". Returns how many pins that is, or 0. */
unsigned int parse_pin_list(const char *text, unsigned int numbers[MAX_PIN_LIST])
{
	unsigned int count = 0, first, last;

	while (take_number(&text, &first)) {
		last = first;
		text += strspn(text, " ");
		if (*text == '-' || *text == '~') {
			text += 1 + strspn(text + 1, " ");
			if (!take_number(&text, &last))
				return 0;
		}
		if (last < first || last - first >= MAX_PIN_LIST - count)
			return 0;
		while (first <= last)
			numbers[count++] = first++;
		text += strspn(text, " ,/&");
	}
	return *text ? 0 : count;
}

bool is_pin_text(const char *text)
{
	enum numbering numbering;
	unsigned int number;

	return parse_pin(text, &numbering, &number);
}
