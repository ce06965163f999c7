/* SPDX-License-Identifier: GPL-2.0 */
/* What a program wrote, as the characters that the fonts have. */
#ifndef LCDSEG_CHARSET_H
#define LCDSEG_CHARSET_H

#include <linux/types.h>

/* The characters beyond ASCII */
#define LCDSEG_DEGREE		0xb0
#define LCDSEG_UNKNOWN		0xbf

/* UTF-8 or Latin-1, with no NUL at its end */
struct lcdseg_string {
	const u8 *bytes;
	size_t len;
};

unsigned int lcdseg_next_char(const struct lcdseg_string *string, size_t *offset);
unsigned int lcdseg_peek_char(const struct lcdseg_string *string, size_t offset);
size_t lcdseg_skip_blanks(const struct lcdseg_string *string, size_t offset);

static inline bool lcdseg_is_point(unsigned int c)
{
	return c == '.' || c == ',';
}

static inline bool lcdseg_is_sign(unsigned int c)
{
	return c == '-' || c == '+';
}

#endif
