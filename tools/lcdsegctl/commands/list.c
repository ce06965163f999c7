// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl list: one line for each display. */

#include <stdlib.h>

#include "commands/commands.h"
#include "display/find.h"

static const char help[] =
	"Usage: lcdsegctl list\n"
	"Print a line for each display: its name, label (or -), part, bus device,\n"
	"status, and what its glass has. Tabs separate them.\n";

static void print_glass(const struct glass *glass)
{
	for (size_t i = 0; i < glass->num_lines; i++)
		printf("%s%zu", i ? "+" : "", glass->lines[i].num_digits);
	if (glass->num_lines)
		printf(" digit%s%s",
		       glass->num_lines > 1 || glass->lines->num_digits > 1 ? "s" : "",
		       glass->num_leds ? ", " : "");
	if (glass->num_leds)
		printf("%zu icon%s", glass->num_leds,
		       glass->num_leds > 1 ? "s or bars" : " or bar");
	puts(glass->num_lines || glass->num_leds ? "" : "no glass described");
}

static int run(int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, {} };
	struct display *all;
	size_t count;

	next_option(argc, argv, ":h", options);
	if (optind < argc)
		usage_error("list takes no argument");

	count = displays_list(&all);
	for (const struct display *display = all; display < all + count; display++) {
		char *part = display_get(display, "part"), *status = display_get(display, "status");
		char *bus = display_bus(display);

		printf("%s\t", display->name);
		print_plain(stdout, *display->label ? display->label : "-");
		printf("\t%s\t%s\t%s\t", part, bus, status);
		print_glass(&display->glass);
		display_node_is_blocked(display);
		free(part);
		free(status);
		free(bus);
	}
	displays_free(all, count);
	return EXIT_SUCCESS;
}

const struct command list_command = {
	"list", "print a line for each display", help, run
};
