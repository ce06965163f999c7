/* SPDX-License-Identifier: GPL-2.0 */
/* What one cell says is lit. */
#ifndef LCDSEGCTL_TABLE_NAME_H
#define LCDSEGCTL_TABLE_NAME_H

#include <stdbool.h>

#include "table/letters.h"

#define MAX_NAME_LENGTH	40
#define MAX_LINES	64
#define MAX_PREFIX_SIZE	12
#define ICON_PREFIX	"icon:"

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
	/* A plus that also lights the minus, or a colon or comma that also lights the point. */
	bool shares;
	/* Of an icon or a bar, in ASCII. */
	char text[MAX_NAME_LENGTH + 1];
	bool respelled;
	/* The name of the mark that this icon probably is, but for a digit's number. */
	const char *likely;
};

enum spelling_style { STYLE_NONE, DIGIT_FIRST, LETTER_FIRST, PREFIXED, NUM_STYLES };

/* A cell as a maker may have meant it: 1N, N1 or A1N. Only the whole table can tell. */
struct spelling {
	enum spelling_style style;
	char prefix[MAX_PREFIX_SIZE];
	/* Its line and digit, and the mark if there are no symbols. */
	struct name name;
	uint64_t symbols;
};

/* From 0. */
static inline unsigned int line_index(const struct name *name)
{
	return name->line ? name->line - 1 : 0;
}

const char *name_parse(struct name *name, const char *text);
const char *name_icon(struct name *name, const char *text);
void spelling_parse(struct spelling *spelling, const char *text, const struct lettering *lettering);
bool names_clash(const struct name *a, const struct name *b);

#endif
