/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEGCTL_UTIL_H
#define LCDSEGCTL_UTIL_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1U << (n))
#define __printf(string, first)	__attribute((format(printf, string, first)))

#define EXIT_USAGE		2
#define LETTERS			"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define DIGITS			"0123456789"

/* These exit when memory runs out. New memory is zero. */
void *allocate(size_t count, size_t size);
void *grow(void *array, size_t count, size_t new_count, size_t size);
__printf(1, 0) char *vformat(const char *fmt, va_list arguments);
__printf(1, 2) char *format(const char *fmt, ...);
FILE *open_text(char **text, size_t *size);
void close_text(FILE *file);

/* Adds one item to an array whose length is *count, and gives its address. */
#define append(array, count) ({						\
	typeof(array) _array = (array);					\
	size_t _index = (*(count))++;					\
	*_array = grow(*_array, _index, _index + 1, sizeof(**_array));	\
	*_array + _index;						\
})

char *read_file(const char *path, size_t limit, size_t *size);
char *read_line_of(const char *folder, const char *name);
int write_text(const char *path, const char *text);
void replace_file(const char *path, const char *text);

bool is_one_of(const char *word, const char *list);
bool take_number(const char **text, unsigned int *number);
size_t utf8_size(const char *text);
void print_plain(FILE *out, const char *text);
char *shell_quote(const char *text);
long long now_ms(void);

#endif
