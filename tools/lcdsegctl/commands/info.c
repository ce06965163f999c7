// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl info: the displays, their parts, lines, icons and state. */

#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "display/control.h"
#include "display/find.h"
#include "display/json.h"

static const char help[] =
	"Usage: lcdsegctl info [--json] [DISPLAY]\n"
	"List the displays with their parts, state, lines, icons and bars.\n"
	"\n"
	"  -j, --json              everything, as an array with an object for each\n"
	"  -D, --display DISPLAY   the same as the argument\n"
	"\n"
	"DISPLAY is a name (lcdseg0), a number, a label or a device file. Without it,\n"
	"all are listed.\n";

static void print_name(const char *name)
{
	printf("  %-17s", name);
}

static void print_attributes(const struct display *display)
{
	static const char *const attributes[] = {
		"label", "part", "chips", "columns", "mode", "bias", "status", "enable", "bank",
		"banks", "blink", "blink_mode", "contrast", "vlcd_microvolt", "frame_frequency",
		"inversion_lines", "refresh_ms", "rotation",
	};
	char *bus = display_bus(display);

	print_name("device");
	printf("%s, on %s\n", display->device, bus);
	free(bus);

	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++) {
		char *value = read_line_of(display->folder, attributes[i]);

		if (value && *value) {
			print_name(attributes[i]);
			puts(value);
		}
		free(value);
	}
}

static void print_digits(const struct line *line)
{
	static const unsigned int kinds[] = { 7, 14, 16 };

	for (size_t kind = 0; kind < ARRAY_SIZE(kinds); kind++) {
		size_t count = 0;

		for (size_t i = 0; i < line->num_digits; i++)
			count += line->digits[i].num_segments == kinds[kind];
		if (count)
			printf("%zu x %u segments, ", count, kinds[kind]);
	}
	for (int i = 0; i < NUM_LEADS; i++)
		if (line->leads[i].count)
			printf("%s, ", lead_properties[i]);
}

static void print_lines(const struct display *display)
{
	glob_t folders;

	display_glob(display, "line[0-9]*", &folders);
	for (size_t i = 0; i < folders.gl_pathc; i++) {
		char *label = read_line_of(folders.gl_pathv[i], "label");
		const struct control line = { CONTROL_LINE, folders.gl_pathv[i], NULL };
		const char *file;
		char *text = control_read(&line, &file);

		print_name(strrchr(folders.gl_pathv[i], '/') + 1);
		if (label && *label)
			printf("%s: ", label);
		if (i < display->glass.num_lines)
			print_digits(&display->glass.lines[i]);
		printf("%s \"", file);
		print_plain(stdout, text ? text : "");
		puts("\"");
		free(text);
		free(label);
	}
	globfree(&folders);
}

static void print_leds(const struct display *display)
{
	glob_t folders;

	display_leds(display, &folders);
	for (size_t i = 0; i < folders.gl_pathc; i++) {
		const char *led = folders.gl_pathv[i];
		char *level = read_line_of(led, "brightness"), *trigger = led_trigger(led);
		char *steps = read_line_of(led, "max_brightness");

		if (level && steps) {
			print_name(strcmp(steps, "1") ? "bar" : "icon");
			printf("%s: %s of %s%s%s\n", strrchr(led, '/') + 1, level, steps,
			       trigger ? ", trigger " : "", trigger ? trigger : "");
		}
		free(level);
		free(trigger);
		free(steps);
	}
	globfree(&folders);
}

static void print_displays(const struct display *displays, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		printf("%s%s\n", i ? "\n" : "", displays[i].name);
		print_attributes(&displays[i]);
		print_lines(&displays[i]);
		print_leds(&displays[i]);
	}
}

static int run(int argc, char **argv)
{
	static const struct option options[] = {
		{ "json", no_argument, NULL, 'j' },
		DISPLAY_OPTION, HELP_OPTION, {}
	};
	const char *wanted = NULL;
	struct display *displays;
	bool json = false;
	size_t count = 1;
	int option;

	while ((option = next_option(argc, argv, ":hjD:", options)) >= 0) {
		if (option == 'D')
			wanted = optarg;
		json |= option == 'j';
	}
	if (optind < argc)
		wanted = last_argument(argc, argv);

	if (wanted) {
		displays = allocate(count, sizeof(*displays));
		display_find(displays, wanted);
	} else {
		count = displays_list(&displays);
	}

	if (json)
		displays_print_json(displays, count);
	else
		print_displays(displays, count);
	for (size_t i = 0; i < count; i++)
		display_node_is_blocked(&displays[i]);
	displays_free(displays, count);
	return EXIT_SUCCESS;
}

const struct command info_command = {
	"info", "list the displays, their parts, lines, icons and state", help, run
};
