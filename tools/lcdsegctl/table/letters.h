/* SPDX-License-Identifier: GPL-2.0 */
/* The letters of a digit's segments: ours, and a maker's. */
#ifndef LCDSEGCTL_TABLE_LETTERS_H
#define LCDSEGCTL_TABLE_LETTERS_H

#include <stdint.h>

#include "glass/glass.h"

enum segment {
	SEG_A, SEG_B, SEG_C, SEG_D, SEG_E, SEG_F, SEG_G, SEG_H, SEG_I, SEG_J, SEG_K, SEG_L, SEG_M,
	SEG_A1, SEG_A2, SEG_D1, SEG_D2, SEG_G1, SEG_G2, NUM_SEGS
};

/*
 * A symbol is a letter as printed, whatever it stands for. In a mask of them, ours come first, as
 * in enum segment; then N to Z; then any longer ones that a lettering brings.
 */
#define SYMBOL(n)		(UINT64_C(1) << (n))
#define SYMBOLS(first, last)	(SYMBOL((last) + 1) - SYMBOL(first))
#define OUR_SYMBOLS		SYMBOLS(SEG_A, SEG_G2)
#define SEVEN_SYMBOLS		SYMBOLS(SEG_A, SEG_G)
#define SYMBOL_P		SYMBOL(NUM_SEGS + 'p' - 'n')
#define MAX_LETTER_SIZE		4

/* A maker's letter for each of our segments; "-" for one that the glass lacks. */
struct lettering {
	unsigned int count;
	char letters[MAX_SEGMENTS][MAX_LETTER_SIZE];
};

extern const char *const segment_letters[NUM_SEGS];

unsigned int segment_bit(const char *name);
unsigned int with_halves(unsigned int mask);
bool has_outline(unsigned int mask);
bool is_whole_digit(unsigned int mask);
uint64_t symbol_of_letter(char letter);
uint64_t take_long_symbol(const char **text, const struct lettering *lettering);
char *symbols_list(uint64_t symbols);

const char *lettering_parse(struct lettering *lettering, const char *text);
uint64_t lettering_symbols(const struct lettering *lettering);
unsigned int lettering_translate(const struct lettering *lettering, uint64_t symbols);

#endif
