/* SPDX-License-Identifier: GPL-2.0 */
/* Small files, the shell and the kernel's log. Returned strings last for 64 more calls. */
#ifndef FILES_H
#define FILES_H

#include <stdbool.h>
#include <sys/types.h>

[[gnu::format(printf, 1, 2)]] char *format(const char *pattern, ...);

/* These two make one read() or write(), and give 0 or more, or -1 and errno. */
ssize_t try_read(const char *folder, const char *name, void *data, size_t size);
ssize_t try_write(const char *folder, const char *name, const void *data, size_t size);

/* Without the last newline. */
char *read_text(const char *folder, const char *name);
long read_number(const char *folder, const char *name);
void write_text(const char *folder, const char *name, const char *text);
void expect_text(const char *folder, const char *name, const char *wanted);

bool exists(const char *folder, const char *name);
int permissions(const char *folder, const char *name);

/* The first path that matches, or NULL. */
char *find(const char *pattern);

void shell(const char *command);

/* Every device is suspended, and the system turns back just before it would sleep. */
void suspend_and_resume(void);

#define TRACING "/sys/kernel/tracing"

/* Mounts TRACING if need be. */
void forget_trace(void);

void forget_kernel_log(void);
/* The lines logged since then, or since the last call. */
const char *kernel_log(void);
int count_lines(const char *text, const char *with);

#endif
