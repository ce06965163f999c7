// SPDX-License-Identifier: GPL-2.0
/* Print displays as JSON, whose keys are the names of the sysfs files. */

#include <stdlib.h>
#include <string.h>

#include "display/json.h"
#include "lib/util.h"

/* Never numbers, whatever they hold. */
#define TEXT_FILES	"label|message|reading|segments|ram|blink_mask|blink_digits|blink|part|" \
			"available_frame_frequencies|device_name"
/* Not values, or given in another form. */
#define OTHER_FILES	"uevent|dev|wiring|map_seg7|map_seg14|trigger|label"

static void print_string(const char *text)
{
	putchar('"');
	for (size_t size; *text; text += size) {
		size = utf8_size(text);
		/* The driver takes a byte that is not UTF-8 as Latin-1. */
		if (!size || (unsigned char)*text < ' ' || strchr("\"\\\x7f", *text)) {
			printf("\\u%04x", (unsigned char)*text);
			size = 1;
		} else {
			fwrite(text, 1, size, stdout);
		}
	}
	putchar('"');
}

/* Any but an object's first member. */
static void print_key(const char *key)
{
	fputs(", ", stdout);
	print_string(key);
	fputs(": ", stdout);
}

static void print_text(const char *key, const char *text)
{
	print_key(key);
	if (text && *text)
		print_string(text);
	else
		fputs("null", stdout);
}

static void open_object(size_t index, const char *name)
{
	printf("%s{\"name\": ", index ? ", " : "");
	print_string(name);
}

static bool is_integer(const char *text)
{
	return *text && !text[strspn(text, DIGITS)] && (*text != '0' || !text[1]);
}

static void print_files(const char *folder)
{
	char *label = read_line_of(folder, "label");
	glob_t files;

	print_text("path", folder);
	print_text("label", label);
	free(label);

	glob_in_order(folder, "*", &files);
	for (size_t i = 0; i < files.gl_pathc; i++) {
		const char *name = strrchr(files.gl_pathv[i], '/') + 1;
		char *value = is_one_of(name, OTHER_FILES) ? NULL : read_line_of(folder, name);

		if (!value)
			continue;
		print_key(name);
		if (is_integer(value) && !is_one_of(name, TEXT_FILES))
			fputs(value, stdout);
		else
			print_string(value);
		free(value);
	}
	globfree(&files);
}

static void print_elements(const struct element *elements, size_t count)
{
	putchar('[');
	for (size_t i = 0; i < count; i++) {
		fputs(i ? ", " : "", stdout);
		if (elements[i].present)
			printf("[%u, %u]", elements[i].column, elements[i].backplane);
		else
			fputs("null", stdout);
	}
	putchar(']');
}

static void print_groups(const struct group *groups, const char *const *keys, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		if (!groups[i].count)
			continue;
		print_key(keys[i]);
		print_elements(groups[i].elements, groups[i].count);
	}
}

static void print_wiring(const struct line *line)
{
	print_groups(line->leads, lead_properties, NUM_LEADS);
	print_key("digits");
	putchar('[');
	for (size_t i = 0; i < line->num_digits; i++) {
		const struct digit *digit = &line->digits[i];

		printf("%s{\"segments\": ", i ? ", " : "");
		print_elements(digit->segments, digit->num_segments);
		print_groups(digit->marks, mark_properties, NUM_MARKS);
		putchar('}');
	}
	putchar(']');
}

static void print_lines(const struct display *display)
{
	glob_t folders;

	display_glob(display, "line[0-9]*", &folders);
	for (size_t i = 0; i < folders.gl_pathc; i++) {
		open_object(i, strrchr(folders.gl_pathv[i], '/') + 1);
		print_files(folders.gl_pathv[i]);
		if (i < display->glass.num_lines)
			print_wiring(&display->glass.lines[i]);
		putchar('}');
	}
	globfree(&folders);
}

static void print_leds(const struct display *display)
{
	const struct glass *glass = &display->glass;
	glob_t folders;

	display_leds(display, &folders);
	for (size_t i = 0; i < folders.gl_pathc; i++) {
		const char *name = led_short_name(display, strrchr(folders.gl_pathv[i], '/') + 1);
		char *trigger = led_trigger(folders.gl_pathv[i]);

		open_object(i, name);
		print_files(folders.gl_pathv[i]);
		print_text("trigger", trigger);
		for (size_t j = 0; j < glass->num_leds; j++) {
			if (strcmp(glass->leds[j].name, name))
				continue;
			print_key("elements");
			print_elements(glass->leds[j].steps, glass->leds[j].num_steps);
			break;
		}
		putchar('}');
		free(trigger);
	}
	globfree(&folders);
}

/* An array, with one display on each line. */
void displays_print_json(const struct display *displays, size_t count)
{
	puts("[");
	for (size_t i = 0; i < count; i++) {
		const struct display *display = &displays[i];
		char *bus = display_bus(display);

		open_object(0, display->name);
		print_text("device", display->device);
		print_text("bus", bus);
		print_files(display->folder);
		fputs(", \"lines\": [", stdout);
		print_lines(display);
		fputs("], \"leds\": [", stdout);
		print_leds(display);
		printf("]}%s\n", i + 1 < count ? "," : "");
		free(bus);
	}
	puts("]");
}
