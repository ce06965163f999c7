// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files.h"
#include "harness.h"

#define TEXT_SIZE 16384

static int log_file;

static char *next_buffer(void)
{
	static char buffers[64][TEXT_SIZE];
	static unsigned int next;

	return buffers[next++ % ARRAY_SIZE(buffers)];
}

char *format(const char *pattern, ...)
{
	char *text = next_buffer();
	va_list arguments;

	va_start(arguments, pattern);
	vsnprintf(text, TEXT_SIZE, pattern, arguments);
	va_end(arguments);
	return text;
}

static int open_in(const char *folder, const char *name, int flags)
{
	char path[512];

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	return open(path, flags);
}

static ssize_t close_with(int file, ssize_t result)
{
	int error = errno;

	close(file);
	errno = error;
	return result;
}

ssize_t try_read(const char *folder, const char *name, void *data, size_t size)
{
	int file = open_in(folder, name, O_RDONLY);

	return file < 0 ? -1 : close_with(file, read(file, data, size));
}

ssize_t try_write(const char *folder, const char *name, const void *data, size_t size)
{
	int file = open_in(folder, name, O_WRONLY);

	step("%s/%s <- '%.*s'", basename(folder), name, (int)size, (const char *)data);
	return file < 0 ? -1 : close_with(file, write(file, data, size));
}

char *read_text(const char *folder, const char *name)
{
	char *text = next_buffer();
	ssize_t size = try_read(folder, name, text, TEXT_SIZE - 1);

	if (size < 0)
		fail("cannot read %s/%s: %m", folder, name);
	text[size - (size && text[size - 1] == '\n')] = '\0';
	return text;
}

long read_number(const char *folder, const char *name)
{
	char *text = read_text(folder, name), *end;
	long number = strtol(text, &end, 10);

	if (end == text || *end)
		fail("%s/%s is '%s', not a number", folder, name, text);
	return number;
}

void write_text(const char *folder, const char *name, const char *text)
{
	if (try_write(folder, name, text, strlen(text)) != (ssize_t)strlen(text))
		fail("cannot write '%s' to %s/%s: %m", text, folder, name);
}

void expect_text(const char *folder, const char *name, const char *wanted)
{
	const char *got = read_text(folder, name);

	if (strcmp(got, wanted))
		fail("%s/%s is '%s', not '%s'", folder, name, got, wanted);
}

bool exists(const char *folder, const char *name)
{
	return !access(format("%s/%s", folder, name), F_OK);
}

int permissions(const char *folder, const char *name)
{
	struct stat status;

	if (stat(format("%s/%s", folder, name), &status))
		fail("%s/%s: %m", folder, name);
	return status.st_mode & 07777;
}

char *find(const char *pattern)
{
	glob_t found;
	char *path;

	if (glob(pattern, 0, NULL, &found))
		return NULL;
	path = format("%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

void shell(const char *command)
{
	step("$ %s", command);
	if (system(command))
		fail("the command failed");
}

void forget_trace(void)
{
	if (!exists(TRACING, "trace"))
		EQUAL(mount("tracefs", TRACING, "tracefs", 0, NULL), 0);
	close(open(TRACING "/trace", O_WRONLY | O_TRUNC));
}

void forget_kernel_log(void)
{
	log_file = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	EQUAL(lseek(log_file, 0, SEEK_END), 0);
	kernel_log();
}

const char *kernel_log(void)
{
	static char lines[TEXT_SIZE];
	char record[8192], *text;
	size_t used = 0;
	ssize_t size;

	lines[0] = '\0';
	while ((size = read(log_file, record, sizeof(record) - 1)) > 0) {
		record[size] = '\0';
		text = strchr(record, ';') + 1;
		if (used < sizeof(lines))
			used += snprintf(lines + used, sizeof(lines) - used, "%.*s\n",
					 (int)strcspn(text, "\n"), text);
	}
	return lines;
}

int count_lines(const char *text, const char *with)
{
	int count = 0;

	for (; (text = strstr(text, with)); count++)
		text = strchrnul(text, '\n');
	return count;
}

void suspend_and_resume(void)
{
	write_text("/sys/module/suspend/parameters", "pm_test_delay", "0");
	write_text("/sys/power", "pm_test", "platform");
	write_text("/sys/power", "state", "freeze");
}
