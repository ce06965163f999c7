/* SPDX-License-Identifier: GPL-2.0 */
/* The values that attributes take. White space around a value is ignored. */
#ifndef LCDSEG_VALUE_H
#define LCDSEG_VALUE_H

#include <linux/types.h>

int lcdseg_parse_word(const char *buf, size_t count, const char *const *words, size_t num_words);
int lcdseg_parse_words(const char *buf, size_t count, const char *const *words, size_t num_words);
int lcdseg_parse_number(const char *buf, size_t count, unsigned int lowest, unsigned int highest,
			unsigned int *value);
int lcdseg_parse_list(const char *buf, size_t count, unsigned long *bits, unsigned int num_bits);
int lcdseg_parse_hex(const char *buf, size_t count, u8 *bytes, size_t size);

#endif
