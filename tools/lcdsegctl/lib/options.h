/* SPDX-License-Identifier: GPL-2.0 */
/* Reading a command line. */
#ifndef LCDSEGCTL_LIB_OPTIONS_H
#define LCDSEGCTL_LIB_OPTIONS_H

#include <getopt.h>
#include <stdnoreturn.h>

#include "lib/util.h"

struct command {
	const char *name;
	const char *summary;
	const char *help;
	int (*run)(int argc, char **argv);
};

int command_run(const struct command *chosen, int argc, char **argv);
__printf(1, 2) noreturn void usage_error(const char *fmt, ...);
int next_option(int argc, char **argv, const char *letters, const struct option *options);
unsigned int number_option(const char *name, const char *text, unsigned int min, unsigned int max);
size_t list_option(const char *name, const char *text, unsigned int min, unsigned int max,
		   unsigned int *numbers, size_t room);
const char *last_argument(int argc, char **argv);

#define HELP_OPTION	{ "help", no_argument, NULL, 'h' }

#endif
