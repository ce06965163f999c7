// SPDX-License-Identifier: GPL-2.0
/* Options, and what is said about wrong ones. */

#include <ctype.h>
#include <err.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "lib/options.h"

static const struct command *command;

int command_run(const struct command *chosen, int argc, char **argv)
{
	command = chosen;
	return command->run(argc, argv);
}

void usage_error(const char *fmt, ...)
{
	va_list arguments;

	va_start(arguments, fmt);
	vwarnx(fmt, arguments);
	va_end(arguments);
	fprintf(stderr, "See 'lcdsegctl %s%s--help'.\n", command ? command->name : "",
		command ? " " : "");
	exit(EXIT_USAGE);
}

/* As getopt_long(), but deals with --help and mistakes. The letters start with ":h". */
int next_option(int argc, char **argv, const char *letters, const struct option *options)
{
	int option = getopt_long(argc, argv, letters, options, NULL);

	if (option == 'h') {
		fputs(command->help, stdout);
		exit(EXIT_SUCCESS);
	}
	if (option == ':')
		usage_error("%s needs a value", argv[optind - 1]);
	if (option == '?' && optopt && strncmp(argv[optind - 1], "--", 2))
		usage_error("%s has no option -%c", command->name, optopt);
	if (option == '?')
		usage_error("%s has no option %s", command->name, argv[optind - 1]);
	return option;
}

/* Decimal, or hex after 0x. */
unsigned int number_option(const char *name, const char *text, unsigned int min, unsigned int max)
{
	char *end;
	unsigned long number = strtoul(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	if (!isdigit((unsigned char)*text) || *end || number < min || number > max)
		usage_error("%s: '%s' is not a number from %u to %u", name, text, min, max);
	return number;
}

/* Numbers with commas between them. Returns how many. */
size_t list_option(const char *name, const char *text, unsigned int min, unsigned int max,
		   unsigned int *numbers, size_t room)
{
	char *copy = format("%s", text), *rest = copy, *item;
	size_t count = 0;

	while ((item = strsep(&rest, ","))) {
		if (count == room)
			usage_error("%s takes at most %zu numbers", name, room);
		item += strspn(item, " \t");
		for (char *end = strchr(item, '\0'); end > item && isspace((unsigned char)end[-1]);)
			*--end = '\0';
		numbers[count++] = number_option(name, item, min, max);
	}
	free(copy);
	return count;
}

/* The one argument that is left, or NULL. */
const char *last_argument(int argc, char **argv)
{
	if (optind + 1 < argc)
		usage_error("'%s' is one argument too many", argv[optind + 1]);
	return optind < argc ? argv[optind] : NULL;
}
