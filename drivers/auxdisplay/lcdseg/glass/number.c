// SPDX-License-Identifier: GPL-2.0
/* Parsing and rounding the numbers that printf, bc and Python print. */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../compat.h"
#include "number.h"

/* Far beyond what the figures of any string could make up for */
#define HUGE_EXPONENT	10000000

struct parser {
	struct lcdseg_string string;
	size_t offset;
};

static unsigned int peek(const struct parser *p)
{
	return lcdseg_peek_char(&p->string, p->offset);
}

static unsigned int take(struct parser *p)
{
	return lcdseg_next_char(&p->string, &p->offset);
}

static void skip_blanks(struct parser *p)
{
	p->offset = lcdseg_skip_blanks(&p->string, p->offset);
}

static unsigned int take_sign(struct parser *p)
{
	return lcdseg_is_sign(peek(p)) ? take(p) : 0;
}

/* In any case */
static bool take_word(struct parser *p, const char *word)
{
	size_t len = strlen(word);

	if (p->string.len - p->offset < len || strncasecmp(p->string.bytes + p->offset, word, len))
		return false;

	p->offset += len;
	return true;
}

static void add_figure(struct lcdseg_number *number, char figure)
{
	if (number->point)
		number->decimals++;
	else
		number->magnitude++;

	if (!number->num_figures && figure == '0')
		number->magnitude--;
	else if (number->num_figures <= LCDSEG_MAX_FIGURES)
		number->figures[number->num_figures++] = figure;
}

/* False if there is no figure. */
static bool take_figures(struct parser *p, struct lcdseg_number *number)
{
	bool any = false;

	for (;;) {
		if (isdigit(peek(p))) {
			add_figure(number, take(p));
			any = true;
		} else if (lcdseg_is_point(peek(p)) && !number->point) {
			number->point = take(p);
		} else if (!take_word(p, "\\\n")) {	/* how bc folds a long number */
			return any;
		}
	}
}

/* An "e" with no figure after it is left to be the unit's, as in "5eV". */
static int take_exponent(struct parser *p)
{
	struct parser ahead = *p;
	int exponent = 0;
	bool negative;

	if (!take_word(&ahead, "e"))
		return 0;

	negative = take_sign(&ahead) == '-';
	while (isdigit(peek(&ahead))) {
		int figure = take(&ahead) - '0';

		exponent = min(10 * exponent + figure, HUGE_EXPONENT);
		*p = ahead;
	}

	return negative ? -exponent : exponent;
}

/* A unit has nothing that could be part of a number, so "1,234.5" and "0x1f" are refused. */
static int take_unit(struct parser *p, struct lcdseg_number *number)
{
	skip_blanks(p);
	number->unit.bytes = p->string.bytes + p->offset;
	number->unit.len = p->string.len - p->offset;

	for (int chars = 1; p->offset < p->string.len; chars++) {
		unsigned int c = take(p);

		if (isdigit(c) || lcdseg_is_point(c) || lcdseg_is_sign(c) || c == ':' || iscntrl(c))
			return -EINVAL;
		if (c != ' ')
			number->unit_chars = chars;
	}

	return 0;
}

/* Returns 0 or -EINVAL. @number points into @string. */
int lcdseg_number_parse(const struct lcdseg_string *string, struct lcdseg_number *number)
{
	struct parser p = { .string = *string };

	memset(number, 0, sizeof(*number));
	while (p.string.len && p.string.bytes[p.string.len - 1] <= ' ')
		p.string.len--;

	skip_blanks(&p);
	if (p.offset == p.string.len)
		return 0;

	number->sign = take_sign(&p);
	skip_blanks(&p);

	if (take_word(&p, "nan") || take_word(&p, "inf")) {
		number->kind = LCDSEG_NOT_FINITE;
	} else if (take_figures(&p, number)) {
		int exponent = take_exponent(&p);

		number->kind = LCDSEG_FINITE;
		number->magnitude = number->num_figures ? number->magnitude + exponent : 0;
		number->decimals -= exponent;
	} else {
		return -EINVAL;
	}

	return take_unit(&p, number);
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_number_parse);

static char figure_at(const struct lcdseg_number *number, int index)
{
	return index >= 0 && index < number->num_figures ? number->figures[index] : '0';
}

/* Rounds half away from zero. False if that gives too many figures. */
bool lcdseg_number_round(const struct lcdseg_number *number, int decimals,
			 struct lcdseg_rounded *rounded)
{
	int end = number->magnitude + decimals;
	bool carry = figure_at(number, end) >= '5';
	bool zero = true;

	rounded->whole = max(number->magnitude, 1);
	rounded->count = rounded->whole + decimals;
	if (rounded->count > LCDSEG_MAX_FIGURES)
		return false;

	for (int i = rounded->count - 1; i >= 0; i--) {
		char figure = figure_at(number, --end) + carry;

		carry = figure > '9';
		rounded->figures[i] = carry ? '0' : figure;
		zero = zero && figure == '0';
	}

	/* Every figure was a 9, and is now a 0. */
	if (carry) {
		rounded->figures[0] = '1';
		rounded->figures[rounded->count++] = '0';
		rounded->whole++;
	}

	rounded->negative = number->sign == '-' && !zero;
	return true;
}
