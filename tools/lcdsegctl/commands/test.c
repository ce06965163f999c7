// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl test: light everything, nothing, and then each element; or try a pin table. */

#include <stdlib.h>

#include "commands/commands.h"
#include "commands/sheet.h"
#include "display/borrow.h"
#include "display/find.h"
#include "glass/sample.h"
#include "lib/signals.h"

/* All on and all off take this many steps each. */
#define LONG_STEP	5

static const char help[] =
	"Usage: lcdsegctl test [OPTION...] [DISPLAY]\n"
	"Light every element, then none, then each in turn, and say which. The picture\n"
	"is restored when the test ends or is interrupted.\n"
	"\n"
	"  -d, --delay MS    how long each element is lit (300, or 1000 with --table)\n"
	"  -n, --named       skip the elements that the firmware does not name\n"
	"  -t, --table FILE  instead, try this pin table on the glass: 1234, then each\n"
	"                    point, sign, icon and bar\n"
	"  -D, --display DISPLAY\n"
	SHEET_HELP "\n" DISPLAY_HELP;

struct test {
	struct display display;
	struct sheet sheet;
	unsigned int delay_ms;
	bool named_only;
};

static void light_each(const struct test *test)
{
	const struct display *display = &test->display;
	unsigned int backplanes = display_backplanes(display);

	for (unsigned int i = 0; i < display->columns * backplanes; i++) {
		unsigned int column = i / backplanes, backplane = i % backplanes;
		char *name = glass_name_element(&display->glass, column, backplane);

		if (!name && test->named_only)
			continue;
		light_one(column, backplane);
		printf("S%u BP%u%s%s\n", column, backplane, name ? "  " : "", name ? name : "");
		free(name);
		wait_ms(test->delay_ms);
	}
}

static void test_elements(const struct test *test)
{
	light_all(true);
	puts("all on");
	wait_ms(LONG_STEP * test->delay_ms);
	light_all(false);
	puts("all off");
	wait_ms(LONG_STEP * test->delay_ms);
	light_each(test);
}

/* The digits stay lit meanwhile, so that one can see where the rest is. */
static void light_part(const struct test *test, const struct element *elements, size_t count)
{
	const struct glass *glass = &test->sheet.glass;
	struct frame frame = {};
	char *name;

	if (!count)
		return;

	light_counting(&frame, glass);
	frame_light(&frame, elements, count);
	light_frame(&frame);
	name = glass_name_element(glass, elements[count - 1].column, elements[count - 1].backplane);
	printf("and %s\n", name);
	free(name);
	wait_ms(test->delay_ms);
}

static void light_groups(const struct test *test, const struct group *groups, size_t count)
{
	for (size_t i = 0; i < count; i++)
		light_part(test, groups[i].elements, groups[i].count);
}

static void test_table(const struct test *test)
{
	const struct glass *glass = &test->sheet.glass;
	struct frame frame = {};

	light_counting(&frame, glass);
	light_frame(&frame);
	puts("the digits count 1234...");
	wait_ms(LONG_STEP * test->delay_ms);

	for (size_t i = 0; i < glass->num_lines; i++) {
		const struct line *line = &glass->lines[i];

		light_groups(test, line->leads, NUM_LEADS);
		for (size_t position = 0; position < line->num_digits; position++)
			light_groups(test, line->digits[position].marks, NUM_MARKS);
	}
	for (size_t i = 0; i < glass->num_leds; i++)
		for (size_t steps = 1; steps <= glass->leds[i].num_steps; steps++)
			light_part(test, glass->leds[i].steps, steps);

	light_sample(&frame, glass);
	light_frame(&frame);
	puts("all of it, as drawn above");
	wait_ms(LONG_STEP * test->delay_ms);
}

/* Returns the display that is wanted, or NULL. */
static const char *parse_options(struct test *test, int argc, char **argv)
{
	static const struct option options[] = {
		{ "delay", required_argument, NULL, 'd' },
		{ "named", no_argument, NULL, 'n' },
		{ "table", required_argument, NULL, 't' },
		DISPLAY_OPTION, HELP_OPTION, {}
	};
	const char *wanted = NULL, *delay = NULL;
	int option;

	while ((option = sheet_next_option(&test->sheet, argc, argv, ":hd:nt:D:", options)) >= 0) {
		if (option == 'd')
			delay = optarg;
		if (option == 't')
			test->sheet.path = optarg;
		if (option == 'D')
			wanted = optarg;
		test->named_only |= option == 'n';
	}
	sheet_require_table(&test->sheet);

	test->delay_ms = test->sheet.path ? 1000 : 300;
	if (delay)
		test->delay_ms = number_option("--delay", delay, 0, 60000);
	return optind < argc ? last_argument(argc, argv) : wanted;
}

static bool try_table(struct test *test)
{
	struct style style = style_for(stdout);

	if (!sheet_load_for_display(&test->sheet, test->display.columns) ||
	    !sheet_fits(&test->sheet, display_backplanes(&test->display),
			"the backplanes of the display's mode, which are"))
		return false;

	borrow(&test->display);
	sheet_present(&test->sheet, stdout, &style);
	test_table(test);
	return true;
}

static int run(int argc, char **argv)
{
	struct test test = {};
	bool good = true;

	display_find(&test.display, parse_options(&test, argc, argv));
	if (test.sheet.path) {
		good = try_table(&test);
	} else {
		borrow(&test.display);
		test_elements(&test);
	}

	good &= give_back();
	sheet_free(&test.sheet);
	display_free(&test.display);
	return good ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command test_command = {
	"test", "light each element in turn, or try a pin table on the glass", help, run
};
