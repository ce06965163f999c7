/* SPDX-License-Identifier: GPL-2.0 */
/* What one cell says is lit. */
#ifndef LCDSEGCTL_TABLE_NAME_H
#define LCDSEGCTL_TABLE_NAME_H

#include <stdbool.h>

#define MAX_NAME_LENGTH	40
#define MAX_LINES	64


enum segment {
	SEG_A, SEG_B, SEG_C, SEG_D, SEG_E, SEG_F, SEG_G, SEG_H, SEG_I, SEG_J, SEG_K, SEG_L, SEG_M,
	SEG_A1, SEG_A2, SEG_D1, SEG_D2, SEG_G1, SEG_G2, NUM_SEGS
};

enum name_kind {
	NAME_NOTHING, NAME_UNASKED, NAME_SEGMENTS, NAME_MARK, NAME_LEAD, NAME_ICON, NAME_STEP,
};

struct name {
	enum name_kind kind;
	/* From 1; 0 if the name does not say. */
	unsigned int line;
	unsigned int digit;
	/* A mask of segments, a mark, a lead or a bar's step. */
	unsigned int which;
	/* Of an icon or a bar, in ASCII. */
	char text[MAX_NAME_LENGTH + 1];
	bool respelled;
	const char *doubt;
};

extern const char *const segment_letters[NUM_SEGS];

const char *name_parse(struct name *name, const char *text);
bool names_clash(const struct name *a, const struct name *b);

#endif
