/* SPDX-License-Identifier: GPL-2.0 */
/* A measurement as programs print it, and its rounding. Both are exact, in decimal. */
#ifndef LCDSEG_NUMBER_H
#define LCDSEG_NUMBER_H

#include <linux/types.h>

#include "charset.h"

/* No more are shown, however long the line. */
#define LCDSEG_MAX_FIGURES	48

enum lcdseg_number_kind {
	LCDSEG_NO_NUMBER,
	LCDSEG_FINITE,
	LCDSEG_NOT_FINITE,
};

/**
 * struct lcdseg_number - what was written, whose value is 0.@figures times 10 to the @magnitude
 * @kind: An empty line is no number.
 * @sign: '+', '-' or 0.
 * @point: '.', ',' or 0.
 * @figures: From the first that is not 0, as many as can matter to rounding.
 * @num_figures: 0 if the value is.
 * @magnitude: See above.
 * @decimals: How many were written, allowing for the exponent; negative for "1e3".
 * @unit: Part of the string that was parsed.
 * @unit_chars: Its length in characters.
 */
struct lcdseg_number {
	enum lcdseg_number_kind kind;
	char sign;
	char point;
	char figures[LCDSEG_MAX_FIGURES + 1];
	int num_figures;
	int magnitude;
	int decimals;
	struct lcdseg_string unit;
	int unit_chars;
};

/**
 * struct lcdseg_rounded - a number as it is to be shown
 * @figures: '0' to '9', with no leading zero but one before the point.
 * @count: How many there are.
 * @whole: How many of them come before the point.
 * @negative: Never for zero.
 */
struct lcdseg_rounded {
	char figures[LCDSEG_MAX_FIGURES + 1];
	int count;
	int whole;
	bool negative;
};

int lcdseg_number_parse(const struct lcdseg_string *string, struct lcdseg_number *number);
bool lcdseg_number_round(const struct lcdseg_number *number, int decimals,
			 struct lcdseg_rounded *rounded);

#endif
