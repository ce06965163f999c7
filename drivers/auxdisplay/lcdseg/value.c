// SPDX-License-Identifier: GPL-2.0
/* Words, numbers, lists and bytes in sysfs. */

#include <linux/bitmap.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "compat.h"
#include "value.h"

static size_t trim(const char **buf, size_t count)
{
	while (count && isspace(**buf)) {
		++*buf;
		count--;
	}
	while (count && isspace((*buf)[count - 1]))
		count--;

	return count;
}

/* Returns the word's index, in any letter case, or -EINVAL. */
int lcdseg_parse_word(const char *buf, size_t count, const char *const *words, size_t num_words)
{
	count = trim(&buf, count);

	for (unsigned int i = 0; i < num_words; i++)
		if (strlen(words[i]) == count && !strncasecmp(buf, words[i], count))
			return i;

	return -EINVAL;
}

/* Some of @words, between spaces or commas, or "none". Returns a bit for each, or -EINVAL. */
int lcdseg_parse_words(const char *buf, size_t count, const char *const *words, size_t num_words)
{
	static const char *const none = "none";
	size_t start = 0;
	int bits = 0;

	if (!lcdseg_parse_word(buf, count, &none, 1))
		return 0;

	for (size_t end = 0; end <= count; end++) {
		if (end < count && !isspace(buf[end]) && buf[end] != ',')
			continue;

		if (end > start) {
			int index = lcdseg_parse_word(buf + start, end - start, words, num_words);

			if (index < 0)
				return index;
			bits |= BIT(index);
		}
		start = end + 1;
	}

	return bits;
}

/* Unlike kstrtouint(), it takes CR LF and spaces, and calls a negative number out of range. */
int lcdseg_parse_number(const char *buf, size_t count, unsigned int lowest, unsigned int highest,
			unsigned int *value)
{
	bool negative;
	u64 number = 0;
	size_t i;

	count = trim(&buf, count);
	negative = count && *buf == '-';
	i = negative || (count && *buf == '+');
	if (i == count)
		return -EINVAL;

	for (; i < count; i++) {
		if (!isdigit(buf[i]))
			return -EINVAL;
		if (number <= UINT_MAX)
			number = 10 * number + (buf[i] - '0');
	}

	if ((negative && number) || number < lowest || number > highest)
		return -ERANGE;

	*value = number;
	return 0;
}
EXPORT_SYMBOL_NS_GPL(lcdseg_parse_number, LCDSEG_NAMESPACE);

/* A list such as "0,2-3". */
int lcdseg_parse_list(const char *buf, size_t count, unsigned long *bits, unsigned int num_bits)
{
	int ret;

	/* The kernel's parser would stop early at a NUL or a newline. */
	count = trim(&buf, count);
	if (strcspn(buf, "\n") < count)
		return -EINVAL;

	ret = bitmap_parselist(buf, bits, num_bits);

	return ret == -EOVERFLOW ? -ERANGE : ret;
}

/* Returns how many of @bytes the pairs of hex digits gave, or an error. */
int lcdseg_parse_hex(const char *buf, size_t count, u8 *bytes, size_t size)
{
	size_t digits = 0;

	for (size_t i = 0; i < count; i++) {
		int value = hex_to_bin(buf[i]);

		if (isspace(buf[i]))
			continue;
		if (value < 0 || digits / 2 == size)
			return -EINVAL;

		bytes[digits / 2] = digits % 2 ? bytes[digits / 2] | value : value << 4;
		digits++;
	}

	return digits % 2 ? -EINVAL : digits / 2;
}
