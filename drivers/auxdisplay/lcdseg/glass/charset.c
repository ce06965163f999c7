// SPDX-License-Identifier: GPL-2.0
/* From UTF-8 or Latin-1 to the characters that the fonts have. */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/types.h>

#include "charset.h"

#define NO_BASE		'_'
#define ROW_LEN		64

#define CELSIUS		0x2103
#define FAHRENHEIT	0x2109

/* Base letters, by the names in the Unicode Character Database. */
static const char *const latin_from_00c0[] = {
	"AAAAAA_CEEEEIIII_NOOOOO_OUUUUY__aaaaaa_ceeeeiiii_nooooo_ouuuuy_y",
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi__JjKk_LlLlLlL",
	"lLlNnNnNn___OoOoOo__RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZz_",
	"bBBb___Cc_DDd____FfG___IKkl__NnOOo__Pp_____tTtTUu_VYyZz_________",
	"_____________AaIiOoUuUuUuUuUu_AaAa__GgGgKkOoOo__j___Gg__NnAa__Oo",
	"AaAaEeEeIiIiOoOoRrRrUuUuSsTt__HhNd__ZzAaEeOoOoOoOoYylnt___ACcLTs",
	"z__B__EeJj_qRrYy",
};

static const char *const latin_from_1e00[] = {
	"AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm",
	"MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv",
	"WwWwWwWwWwXxXxYyZzZzZzhtwya_____AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe",
	"EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy____Yy",
};

/*
 * A byte that starts no valid UTF-8 sequence stands for itself, as in Latin-1.
 * The kernel's own decoder would make a display depend on CONFIG_NLS.
 */
static u32 decode(const struct lcdseg_string *string, size_t *offset)
{
	static const u32 least[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	const u8 *bytes = string->bytes + *offset;
	unsigned int len = 8 - fls(bytes[0] ^ 0xff);
	size_t left = string->len - *offset;
	u32 code;

	++*offset;
	if (len < 2 || len > 4 || len > left)
		return bytes[0];

	code = bytes[0] & (0x7f >> len);
	for (unsigned int i = 1; i < len; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return bytes[0];
		code = code << 6 | (bytes[i] & 0x3f);
	}

	if (code < least[len] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
		return bytes[0];

	*offset += len - 1;
	return code;
}

static unsigned int base_letter(const char *const *rows, unsigned int index)
{
	char letter = rows[index / ROW_LEN][index % ROW_LEN];

	return letter == NO_BASE ? LCDSEG_UNKNOWN : letter;
}

static unsigned int simplify(u32 code)
{
	switch (code) {
	case 0x0000 ... 0x007f:
		return code;
	case 0x00b0:
	case 0x00ba:	/* the ordinal sign and the ring above, often typed for it */
	case 0x02da:
	case CELSIUS:
	case FAHRENHEIT:
		return LCDSEG_DEGREE;
	case 0x00a0:	/* no-break and narrow spaces */
	case 0x2000 ... 0x200a:
	case 0x202f:
		return ' ';
	case 0x00b5:	/* micro, and the Greek letter */
	case 0x03bc:
		return 'u';
	case 0x2010 ... 0x2013:	/* hyphens, the en dash and the minus sign */
	case 0x2212:
		return '-';
	case 0x212a:	/* the kelvin sign */
		return 'K';
	case 0x00c0 ... 0x024f:
		return base_letter(latin_from_00c0, code - 0x00c0);
	case 0x1e00 ... 0x1eff:
		return base_letter(latin_from_1e00, code - 0x1e00);
	default:
		return LCDSEG_UNKNOWN;
	}
}

static bool is_combining_accent(u32 code)
{
	return code >= 0x0300 && code <= 0x036f;
}

/* The letter of a Celsius or Fahrenheit sign whose last byte is at @offset, or 0. */
static unsigned int scale_letter(const struct lcdseg_string *string, size_t offset)
{
	if (offset < 2)
		return 0;

	offset -= 2;
	switch (decode(string, &offset)) {
	case CELSIUS:
		return 'C';
	case FAHRENHEIT:
		return 'F';
	default:
		return 0;
	}
}

static noinline unsigned int next_of_any_kind(const struct lcdseg_string *string, size_t *offset)
{
	u32 code = scale_letter(string, *offset);
	size_t next;

	if (code)
		++*offset;
	else
		code = decode(string, offset);

	/* These are two characters: the last byte is left to stand for the letter. */
	if (code == CELSIUS || code == FAHRENHEIT)
		--*offset;

	next = *offset;
	while (next < string->len && is_combining_accent(decode(string, &next)))
		*offset = next;

	return simplify(code);
}

/**
 * lcdseg_next_char() - take one character, with any accents that follow it
 * @string: The text.
 * @offset: Where the character starts. Moved past it.
 *
 * Return: An ASCII character, LCDSEG_DEGREE or LCDSEG_UNKNOWN; 0 at the end.
 */
unsigned int lcdseg_next_char(const struct lcdseg_string *string, size_t *offset)
{
	size_t at = *offset;

	if (at >= string->len)
		return 0;
	if (!isascii(string->bytes[at]) ||
	    (at + 1 < string->len && !isascii(string->bytes[at + 1])))
		return next_of_any_kind(string, offset);

	*offset = at + 1;
	return string->bytes[at];
}

unsigned int lcdseg_peek_char(const struct lcdseg_string *string, size_t offset)
{
	return lcdseg_next_char(string, &offset);
}

/* Returns the first offset from @offset on that has no space or tab. */
size_t lcdseg_skip_blanks(const struct lcdseg_string *string, size_t offset)
{
	for (size_t next = offset; ; offset = next) {
		unsigned int c = lcdseg_next_char(string, &next);

		if (c != ' ' && c != '\t')
			return offset;
	}
}
