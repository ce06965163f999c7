// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl: write to segment LCDs, look at them, and find out how a glass is wired. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"

static const struct command *const commands[] = {
	&set_command, &get_command, &clear_command, &list_command, &info_command,
	&show_command, &test_command, &map_command, &overlay_command,
};

static int print_help(void)
{
	puts("Usage: lcdsegctl COMMAND [OPTION...] [ARGUMENT...]");
	puts("       lcdsegctl --version");
	puts("Write to segment LCDs, look at them, and find out how a glass is wired.\n");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-9s%s\n", commands[i]->name, commands[i]->summary);
	puts("\n'lcdsegctl COMMAND --help' and 'man lcdsegctl' say more.");
	return EXIT_SUCCESS;
}

static int run(int argc, char **argv)
{
	if (argc < 2)
		usage_error("no command was given");
	if (is_one_of(argv[1], "--help|-h|help"))
		return print_help();
	if (is_one_of(argv[1], "--version")) {
		puts("lcdsegctl " VERSION);
		return EXIT_SUCCESS;
	}

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(argv[1], commands[i]->name))
			return command_run(commands[i], argc - 1, argv + 1);
	usage_error("'%s' is not a command", argv[1]);
}

int main(int argc, char **argv)
{
	int status = run(argc, argv);

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "cannot write the output");
	return status;
}
