// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl test: light everything, nothing, and then each element. */

#include <stdlib.h>

#include "commands/commands.h"
#include "display/borrow.h"
#include "lib/signals.h"

/* All on and all off take this many steps each. */
#define LONG_STEP	5

static const char help[] =
	"Usage: lcdsegctl test [OPTION...] [DISPLAY]\n"
	"Light every element, then none, then each in turn, and say which. The picture\n"
	"is restored when the test ends or is interrupted.\n"
	"\n"
	"  -d, --delay MS    how long each element is lit (300)\n"
	"  -n, --named       skip the elements that the device tree does not name\n"
	"\n" DISPLAY_HELP;

static void light_each(const struct display *display, unsigned int delay_ms, bool named_only)
{
	unsigned int backplanes = display_backplanes(display);

	for (unsigned int i = 0; i < display->columns * backplanes; i++) {
		unsigned int column = i / backplanes, backplane = i % backplanes;
		char *name = glass_name_element(&display->glass, column, backplane);

		if (!name && named_only)
			continue;
		light_one(column, backplane);
		printf("S%u BP%u%s%s\n", column, backplane, name ? "  " : "", name ?: "");
		free(name);
		wait_ms(delay_ms);
	}
}

static int run(int argc, char **argv)
{
	static const struct option options[] = {
		{ "delay", required_argument, NULL, 'd' },
		{ "named", no_argument, NULL, 'n' },
		HELP_OPTION, {}
	};
	unsigned int delay_ms = 300;
	bool named_only = false, restored;
	struct display display;
	int option;

	while ((option = next_option(argc, argv, ":hd:n", options)) >= 0) {
		if (option == 'd')
			delay_ms = number_option("--delay", optarg, 0, 60000);
		named_only |= option == 'n';
	}
	display_find(&display, last_argument(argc, argv));

	borrow(&display);
	light_all(true);
	puts("all on");
	wait_ms(LONG_STEP * delay_ms);
	light_all(false);
	puts("all off");
	wait_ms(LONG_STEP * delay_ms);
	light_each(&display, delay_ms, named_only);

	restored = give_back();
	display_free(&display);
	return restored ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command test_command = {
	"test", "light all elements, then none, then each in turn", help, run
};
