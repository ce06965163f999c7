// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl info: the displays, their parts, lines, icons and state. */

#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "display/display.h"

static const char help[] =
	"Usage: lcdsegctl info [DISPLAY]\n"
	"List the displays with their parts, state, lines, icons and bars.\n"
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
		"inversion_lines", "refresh_ms",
	};
	char *path = format("%s/device", display->folder), *parent = realpath(path, NULL);

	print_name("device");
	printf("%s, on %s\n", display->device, parent ? strrchr(parent, '/') + 1 : "no bus");
	free(parent);
	free(path);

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
		if (line->leads[i].present)
			printf("%s, ", lead_properties[i]);
}

static void print_lines(const struct display *display)
{
	glob_t folders;

	display_glob(display, "line[0-9]*", &folders);
	for (size_t i = 0; i < folders.gl_pathc; i++) {
		char *label = read_line_of(folders.gl_pathv[i], "label");
		char *message = read_line_of(folders.gl_pathv[i], "message");

		print_name(strrchr(folders.gl_pathv[i], '/') + 1);
		if (label && *label)
			printf("%s: ", label);
		if (i < display->glass.num_lines)
			print_digits(&display->glass.lines[i]);
		fputs("message \"", stdout);
		/* Another user may have written it. */
		for (const char *c = message ?: ""; *c; c++)
			putchar((unsigned char)*c < ' ' ? '?' : *c);
		puts("\"");
		free(message);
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
			       trigger ? ", trigger " : "", trigger ?: "");
		}
		free(level);
		free(trigger);
		free(steps);
	}
	globfree(&folders);
}

static void print_display(struct display *display)
{
	puts(display->name);
	print_attributes(display);
	print_lines(display);
	print_leds(display);
	display_free(display);
}

static int run(int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, {} };
	struct display one, *all;
	const char *wanted;
	size_t count;

	next_option(argc, argv, ":h", options);
	wanted = last_argument(argc, argv);
	if (wanted) {
		display_find(&one, wanted);
		print_display(&one);
		return EXIT_SUCCESS;
	}

	count = displays_list(&all);
	for (size_t i = 0; i < count; i++) {
		if (i)
			putchar('\n');
		print_display(&all[i]);
	}
	free(all);
	return EXIT_SUCCESS;
}

const struct command info_command = {
	"info", "list the displays, their parts, lines, icons and state", help, run
};
