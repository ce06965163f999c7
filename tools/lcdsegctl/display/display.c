// SPDX-License-Identifier: GPL-2.0
/* Find displays, and read their attributes and pictures. */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display/devtree.h"
#include "display/display.h"
#include "lib/util.h"

#define MAX_FRAME_FILE_SIZE	65536

static const char *root(void)
{
	return getenv("LCDSEGCTL_ROOT") ?: "";
}

/* Exits if it cannot be read. */
char *display_get(const struct display *display, const char *attribute)
{
	char *text = read_line_of(display->folder, attribute);

	if (!text && access(display->folder, F_OK))
		errx(EXIT_FAILURE, "%s is gone", display->name);
	if (!text)
		err(EXIT_FAILURE, "cannot read %s/%s", display->folder, attribute);
	return text;
}

unsigned int display_get_number(const struct display *display, const char *attribute,
				unsigned int absent)
{
	char *text = read_line_of(display->folder, attribute);
	unsigned int number = text ? strtoul(text, NULL, 10) : absent;

	free(text);
	return number;
}

/* Of the present mode. */
unsigned int display_backplanes(const struct display *display)
{
	char *mode = display_get(display, "mode");
	unsigned int backplanes = is_one_of(mode, "1:2|1:3|1:4") ? mode[2] - '0' : 1;

	if (backplanes == 1 && strcmp(mode, "static"))
		errx(EXIT_FAILURE, "%s is in mode '%s', which this version does not know",
		     display->name, mode);
	free(mode);
	return backplanes;
}

static int compare_paths(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

static void glob_in_order(const char *folder, const char *pattern, glob_t *paths)
{
	char *full = format("%s/%s", folder, pattern);

	*paths = (glob_t){};
	if (!glob(full, GLOB_NOSORT, NULL, paths))
		qsort(paths->gl_pathv, paths->gl_pathc, sizeof(char *), compare_paths);
	free(full);
}

void display_glob(const struct display *display, const char *pattern, glob_t *paths)
{
	glob_in_order(display->folder, pattern, paths);
}

/* An LED's folder is below its parent's: in "leds" unless that is a class device. */
void display_leds(const struct display *display, glob_t *paths)
{
	display_glob(display, "device/leds/*/max_brightness", paths);
	if (!paths->gl_pathc) {
		globfree(paths);
		display_glob(display, "*/max_brightness", paths);
	}
	for (size_t i = 0; i < paths->gl_pathc; i++)
		*strrchr(paths->gl_pathv[i], '/') = '\0';
}

/* NULL if it has none. */
char *led_trigger(const char *led)
{
	char *list = read_line_of(led, "trigger"), *name = list ? strchr(list, '[') : NULL;

	if (name && strncmp(name, "[none]", strlen("[none]")))
		name = format("%.*s", (int)strcspn(name + 1, "]"), name + 1);
	else
		name = NULL;
	free(list);
	return name;
}

static void display_open(struct display *display, const char *folder)
{
	snprintf(display->name, sizeof(display->name), "%s", strrchr(folder, '/') + 1);
	display->folder = format("%s", folder);
	display->device = format("%s/dev/%s", root(), display->name);
	display->node = format("%s/device/of_node", folder);
	display->label = read_line_of(folder, "label") ?: format("%s", "");
	display->columns = display_get_number(display, "columns", 0);
	if (!display->columns || display->columns > MAX_COLUMNS)
		errx(EXIT_FAILURE, "%s/columns is not a number from 1 to %d", folder, MAX_COLUMNS);
	glass_from_node(&display->glass, display->node);
}

void display_free(struct display *display)
{
	free(display->folder);
	free(display->device);
	free(display->node);
	free(display->label);
	glass_free(&display->glass);
}

/* Exits if there is none. */
size_t displays_list(struct display **displays)
{
	char *class = format("%s/sys/class/lcdseg", root());
	size_t count = 0;
	glob_t folders;

	if (access(class, F_OK))
		errx(EXIT_FAILURE, "the driver is not loaded: there is no %s", class);
	glob_in_order(class, "lcdseg*", &folders);
	if (!folders.gl_pathc)
		errx(EXIT_FAILURE, "no display is bound; 'dmesg | grep lcdseg' may say why");

	*displays = NULL;
	for (size_t i = 0; i < folders.gl_pathc; i++)
		display_open(append(displays, &count), folders.gl_pathv[i]);
	globfree(&folders);
	free(class);
	return count;
}

static bool is_called(const struct display *display, const char *wanted)
{
	char *target = strchr(wanted, '/') ? realpath(wanted, NULL) : NULL;
	bool same = !strcmp(display->name, target ? strrchr(target, '/') + 1 : wanted);

	free(target);
	return same || !strcmp(display->name + strlen("lcdseg"), wanted) ||
	       (*wanted && !strcmp(display->label, wanted));
}

/* By name, number, label or path; or the only one, if none is wanted. */
void display_find(struct display *display, const char *wanted)
{
	struct display *all, *found = NULL;
	size_t count = displays_list(&all), matches = 0;

	for (size_t i = 0; i < count; i++) {
		if (!wanted || is_called(&all[i], wanted)) {
			found = &all[i];
			matches++;
		}
	}

	if (matches != 1) {
		if (matches)
			warnx("%zu displays fit; name one of these:", matches);
		else
			warnx("there is no display '%s', only these:", wanted);
		for (size_t i = 0; i < count; i++)
			fprintf(stderr, "  %s%s%s\n", all[i].name, *all[i].label ? " " : "",
				all[i].label);
		exit(EXIT_FAILURE);
	}

	*display = *found;
	for (size_t i = 0; i < count; i++)
		if (&all[i] != found)
			display_free(&all[i]);
	free(all);
}

/* Two hex digits for each column, with any white space. */
void frame_from_file(struct frame *frame, const char *path)
{
	size_t size, digits = 0;
	char *text = read_file(path, MAX_FRAME_FILE_SIZE, &size);

	if (!text)
		err(EXIT_FAILURE, "cannot read %s", path);

	*frame = (struct frame){};
	for (size_t i = strncmp(text, "\xef\xbb\xbf", 3) ? 0 : 3; i < size; i++) {
		int c = tolower((unsigned char)text[i]);

		if (isspace(c))
			continue;
		if (!isxdigit(c))
			errx(EXIT_FAILURE, "%s: byte %zu is not a hex digit", path, i + 1);
		if (digits == 2 * MAX_COLUMNS)
			errx(EXIT_FAILURE, "%s: more than %d columns", path, MAX_COLUMNS);
		frame->bytes[digits / 2] <<= 4;
		frame->bytes[digits++ / 2] |= isdigit(c) ? c - '0' : c - 'a' + 10;
	}
	if (!digits || digits % 2)
		errx(EXIT_FAILURE, "%s: %zu hex digits, but each column takes two", path, digits);
	frame->columns = digits / 2;
	free(text);
}

/* What is on the glass, blinking aside: the bank that is shown, and nothing while blanked. */
void display_get_picture(const struct display *display, struct frame *frame)
{
	unsigned int mask = BIT(display_backplanes(display)) - 1;
	unsigned int banks = display_get_number(display, "banks", 1) ?: 1;
	unsigned int row = display_get_number(display, "bank", 0) % banks * MAX_BACKPLANES / banks;
	char *ram = format("%s/ram", display->folder);

	if (!display_get_number(display, "enable", 1))
		mask = 0;
	frame_from_file(frame, ram);
	for (unsigned int i = 0; i < frame->columns; i++)
		frame->bytes[i] = (frame->bytes[i] >> row) & mask;
	free(ram);
}
