// SPDX-License-Identifier: GPL-2.0
/* Memory, small files and words. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "lib/util.h"

#define MAX_ATTRIBUTE_SIZE	65536

static void *checked(void *memory)
{
	if (!memory)
		errx(EXIT_FAILURE, "out of memory");
	return memory;
}

void *allocate(size_t count, size_t size)
{
	return checked(calloc(count ? count : 1, size));
}

void *grow(void *array, size_t count, size_t new_count, size_t size)
{
	char *grown = checked(realloc(array, new_count * size));

	memset(grown + count * size, 0, (new_count - count) * size);
	return grown;
}

char *vformat(const char *fmt, va_list arguments)
{
	char *text;

	return checked(vasprintf(&text, fmt, arguments) < 0 ? NULL : text);
}

char *format(const char *fmt, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, fmt);
	text = vformat(fmt, arguments);
	va_end(arguments);
	return text;
}

/* A stream whose text is in memory once it is closed. */
FILE *open_text(char **text, size_t *size)
{
	return checked(open_memstream(text, size));
}

void close_text(FILE *file)
{
	if (ferror(file) || fclose(file))
		checked(NULL);
}

/* The contents and a NUL, or NULL with errno set: EFBIG past the limit. "-" is standard input. */
char *read_file(const char *path, size_t limit, size_t *size)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY) : dup(STDIN_FILENO);
	size_t length = 0;
	ssize_t got;
	char *data;
	int error;

	if (fd < 0)
		return NULL;

	data = checked(malloc(limit + 1));
	do {
		got = read(fd, data + length, limit + 1 - length);
	} while (got > 0 && (length += got) <= limit);
	error = got < 0 ? errno : EFBIG;
	close(fd);
	if (got) {
		free(data);
		errno = error;
		return NULL;
	}

	data[length] = '\0';
	if (size)
		*size = length;
	return checked(realloc(data, length + 1));
}

/* The first line of an attribute or of a string property, or NULL with errno set. */
char *read_line_of(const char *folder, const char *name)
{
	char *path = format("%s/%s", folder, name);
	char *text = read_file(path, MAX_ATTRIBUTE_SIZE, NULL);

	free(path);
	if (text)
		text[strcspn(text, "\n")] = '\0';
	return text;
}

static int write_and_close(int fd, const char *text, bool sync)
{
	size_t left = strlen(text);
	ssize_t done;
	int error;

	if (fd < 0)
		return -1;

	while (left && (done = write(fd, text, left)) > 0) {
		text += done;
		left -= done;
	}
	if (!left && !(sync && fsync(fd)))
		return close(fd);

	error = errno;
	close(fd);
	errno = error;
	return -1;
}

/* To a file that exists. Returns 0, or -1 with errno set. */
int write_text(const char *path, const char *text)
{
	return write_and_close(open(path, O_WRONLY | O_TRUNC), text, false);
}

/* Whatever happens, a regular file has either its old text or the new. */
void replace_file(const char *path, const char *text)
{
	char *target, *draft;
	struct stat old;
	mode_t mask;
	int fd;

	if (stat(path, &old)) {
		mask = umask(0);
		umask(mask);
		old.st_mode = 0666 & ~mask;
	} else if (!S_ISREG(old.st_mode)) {
		if (write_text(path, text))
			err(EXIT_FAILURE, "cannot write %s", path);
		return;
	}

	target = realpath(path, NULL);
	if (!target)
		target = format("%s", path);
	draft = format("%s.XXXXXX", target);
	fd = mkstemp(draft);
	if (fd < 0)
		err(EXIT_FAILURE, "cannot write %s", path);
	/* Some file systems have no modes. */
	fchmod(fd, old.st_mode & 0777);
	if (write_and_close(fd, text, true) || rename(draft, target)) {
		warn("cannot write %s", path);
		unlink(draft);
		exit(EXIT_FAILURE);
	}
	free(draft);
	free(target);
}

/* In any letter case. The list is "one|two|three". */
bool is_one_of(const char *word, const char *list)
{
	size_t length = strlen(word);

	for (;;) {
		size_t item = strcspn(list, "|");

		if (item == length && !strncasecmp(word, list, length))
			return true;
		if (!list[item])
			return false;
		list += item + 1;
	}
}

/* Steps over a decimal number of up to four digits. */
bool take_number(const char **text, unsigned int *number)
{
	size_t length = strspn(*text, "0123456789");

	if (!length || length > 4)
		return false;
	*number = strtoul(*text, NULL, 10);
	*text += length;
	return true;
}

/* The bytes of the UTF-8 character that the text starts with, or 0 if it is not one. */
size_t utf8_size(const char *text)
{
	const unsigned char *c = (const void *)text;
	size_t size = 1 + (*c >= 0xc0) + (*c >= 0xe0) + (*c >= 0xf0);

	if (*c < 0x80)
		return 1;
	if (*c < 0xc2 || *c > 0xf4)
		return 0;
	/* Overlong forms, surrogates, and what lies beyond Unicode. */
	if ((*c == 0xe0 && c[1] < 0xa0) || (*c == 0xed && c[1] >= 0xa0) ||
	    (*c == 0xf0 && c[1] < 0x90) || (*c == 0xf4 && c[1] >= 0x90))
		return 0;
	for (size_t i = 1; i < size; i++)
		if ((c[i] & 0xc0) != 0x80)
			return 0;
	return size;
}

/* For text that another user may have written: a terminal gets no control character. */
void print_plain(FILE *out, const char *text)
{
	for (size_t size; *text; text += size) {
		const unsigned char *c = (const void *)text;

		size = utf8_size(text);
		if (size && *c >= ' ' && *c != 0x7f && !(*c == 0xc2 && c[1] < 0xa0))
			fwrite(text, 1, size, out);
		else
			fputc('?', out);
		if (!size)
			size = 1;
	}
}

/* As one word for a shell. */
char *shell_quote(const char *text)
{
	size_t size;
	char *word;
	FILE *out = open_text(&word, &size);

	fputc('\'', out);
	for (; *text; text++) {
		if (*text == '\'')
			fputs("'\\'", out);
		fputc(*text, out);
	}
	fputc('\'', out);
	close_text(out);
	return word;
}

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}
