// SPDX-License-Identifier: GPL-2.0
/* The words around a table's edge: headings, pins and backplanes. */

#include <string.h>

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
bool is_blank(const struct cell *cell)
{
	return !cell || is_word(cell->text, "|/|\\|nc|nc.|n/c|n.c|n.c.|n/a") ||
	       (strstr(cell->text, "--") && is_word(cell->text, ":|::"));
}

/* Split "SEG 12" into "SEG" and 12. A spreadsheet may have made that 12.0. */
static bool split_number(const char *text, char word[MAX_WORD + 1], unsigned int *number)
{
	size_t length = strcspn(text, "0123456789");

	if (length > MAX_WORD)
		return false;
	memcpy(word, text, length);
	word[length] = '\0';
	text += length;
	if (!take_number(&text, number))
		return false;
	if (*text == '.')
		text += 1 + strspn(text + 1, "0");
	return !*text;
}

bool parse_backplane(const char *text, unsigned int *number)
{
	static const char words[] = "com|com.|common|bp|backplane";
	static const char *const lettered[] = { "coma", "comb", "comc", "comd" };
	char word[MAX_WORD + 1];

	for (*number = 0; *number < ARRAY_SIZE(lettered); ++*number)
		if (is_word(text, lettered[*number]))
			return true;

	*number = ONLY_BACKPLANE;
	return is_word(text, words) || (split_number(text, word, number) && is_word(word, words));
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
