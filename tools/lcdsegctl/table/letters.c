// SPDX-License-Identifier: GPL-2.0
/* Translate a maker's letters into our segments. */

#include <ctype.h>
#include <string.h>

#include "lib/util.h"
#include "table/letters.h"

#define FIRST_LONG_SYMBOL	(NUM_SEGS + 'z' - 'm')

const char *const segment_letters[] = {
	"a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m",
	"a1", "a2", "d1", "d2", "g1", "g2",
};

/* 0 if we have no such segment. */
unsigned int segment_bit(const char *name)
{
	for (int i = 0; i < NUM_SEGS; i++)
		if (!strcasecmp(segment_letters[i], name))
			return BIT(i);
	return 0;
}

/* A whole segment takes in its halves. */
unsigned int with_halves(unsigned int mask)
{
	if (mask & BIT(SEG_A))
		mask |= BIT(SEG_A1) | BIT(SEG_A2);
	if (mask & BIT(SEG_D))
		mask |= BIT(SEG_D1) | BIT(SEG_D2);
	if (mask & BIT(SEG_G))
		mask |= BIT(SEG_G1) | BIT(SEG_G2);
	return mask;
}

/* Whether it can show an 8. */
bool has_outline(unsigned int mask)
{
	unsigned int needed = BIT(SEG_B) | BIT(SEG_C) | BIT(SEG_E) | BIT(SEG_F) |
			      SYMBOLS(SEG_A1, SEG_G2);

	return (with_halves(mask) & needed) == needed;
}

/* An h alone is a point. */
bool is_whole_digit(unsigned int mask)
{
	unsigned int inner = SYMBOLS(SEG_H, SEG_M);

	return has_outline(mask) && (!(mask & SYMBOLS(SEG_I, SEG_G2)) || (mask & inner) == inner);
}

uint64_t symbol_of_letter(char letter)
{
	int index = tolower(letter) - 'a';

	return SYMBOL(index <= SEG_M ? index : NUM_SEGS + index - SEG_M - 1);
}

static uint64_t symbol_at(const struct lettering *lettering, unsigned int index)
{
	const char *letter = lettering->letters[index];
	unsigned int first = 0;

	if (!letter[1])
		return *letter == '-' ? 0 : symbol_of_letter(*letter);
	if (segment_bit(letter))
		return segment_bit(letter);
	while (strcasecmp(lettering->letters[first], letter))
		first++;
	return SYMBOL(FIRST_LONG_SYMBOL + first);
}

static bool take_word(const char **text, const char *word)
{
	if (!word[1] || strncasecmp(*text, word, strlen(word)))
		return false;
	*text += strlen(word);
	return true;
}

/* Steps over a symbol such as G1, or returns 0. */
uint64_t take_long_symbol(const char **text, const struct lettering *lettering)
{
	for (unsigned int i = 0; lettering && i < lettering->count; i++)
		if (take_word(text, lettering->letters[i]))
			return symbol_at(lettering, i);
	for (int i = SEG_A1; i < NUM_SEGS; i++)
		if (take_word(text, segment_letters[i]))
			return SYMBOL(i);
	return 0;
}

/* As "A B G1 G2 N", in the alphabet's order. */
char *symbols_list(uint64_t symbols)
{
	size_t size;
	char *list;
	FILE *out = open_text(&list, &size);

	for (char letter = 'A'; letter <= 'Z'; letter++) {
		if (symbols & symbol_of_letter(letter))
			fprintf(out, "%s%c", ftell(out) ? " " : "", letter);
		for (int i = SEG_A1; i < NUM_SEGS; i++)
			if ((symbols & SYMBOL(i)) && segment_letters[i][0] == tolower(letter))
				fprintf(out, "%s%c%c", ftell(out) ? " " : "", letter,
					segment_letters[i][1]);
	}
	close_text(out);
	return list;
}

/* Returns NULL, or what is wrong with the text. */
const char *lettering_parse(struct lettering *lettering, const char *text)
{
	static const char wrong_count[] = "takes 14 or 16 letters, or 7";
	bool separated = strpbrk(text, ", ");

	*lettering = (struct lettering){};
	while (*(text += strspn(text, ", "))) {
		size_t length = separated ? strcspn(text, ", ") : 1;
		bool lacking = length == 1 && *text == '-';

		if (!lacking && (!strspn(text, LETTERS) || strspn(text, LETTERS DIGITS) < length ||
				 length >= MAX_LETTER_SIZE))
			return "takes letters; for names like G1, put commas between them all";
		if (lettering->count == MAX_SEGMENTS)
			return wrong_count;
		memcpy(lettering->letters[lettering->count++], text, length);
		text += length;
	}
	if (lettering->count != 7 && lettering->count != 14 && lettering->count != 16)
		return wrong_count;
	return NULL;
}

uint64_t lettering_symbols(const struct lettering *lettering)
{
	uint64_t symbols = 0;

	for (unsigned int i = 0; i < lettering->count; i++)
		symbols |= symbol_at(lettering, i);
	return symbols;
}

/* To a mask of our segments. A letter that is listed twice lights both. */
unsigned int lettering_translate(const struct lettering *lettering, uint64_t symbols)
{
	unsigned int mask = 0;

	for (unsigned int i = 0; i < lettering->count; i++)
		if (symbols & symbol_at(lettering, i))
			mask |= segment_bit(segment_name(lettering->count, i));
	return mask;
}
