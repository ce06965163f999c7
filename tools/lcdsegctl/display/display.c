// SPDX-License-Identifier: GPL-2.0
/* Read a display's attributes and its picture. */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display/devtree.h"
#include "display/display.h"
#include "display/wiring.h"
#include "lib/util.h"

/* The RAM rows of the parts that divide them into fewer banks than would fit. */
#define SMALL_RAM_ROWS	4

const char *root_folder(void)
{
	const char *root = getenv("LCDSEGCTL_ROOT");

	return root ? root : "";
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
	unsigned int backplanes = is_one_of(mode, "1:2|1:3|1:4|1:6|1:8|1:9") ? mode[2] - '0' : 1;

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

void glob_in_order(const char *folder, const char *pattern, glob_t *paths)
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

/* "bell" of "front::bell". */
const char *led_short_name(const struct display *display, const char *name)
{
	const char *prefix = *display->label ? display->label : display->name;
	size_t length = 0;

	/* A device's name has "!" for "/". */
	while (prefix[length] && (name[length] == prefix[length] || name[length] == '!'))
		length++;
	if (prefix[length] || strncmp(name + length, "::", 2))
		return name;
	return name + length + 2;
}

/* The name of the chip's device, such as 1-0038. */
char *display_bus(const struct display *display)
{
	char *path = format("%s/device", display->folder), *parent = realpath(path, NULL);
	char *name = format("%s", parent ? strrchr(parent, '/') + 1 : "no bus");

	free(parent);
	free(path);
	return name;
}

static void read_glass(struct display *display)
{
	char *path = format("%s/wiring", display->folder);
	struct glass *glass = &display->glass;

	if (glass_from_wiring(glass, path)) {
		for (struct led *led = glass->leds; led < glass->leds + glass->num_leds; led++) {
			const char *name = led_short_name(display, led->name);

			memmove(led->name, name, strlen(name) + 1);
		}
		glass_sort_leds(glass);
	} else {
		/* The first release of the driver has no such attribute. */
		glass_from_node(glass, display->node);
	}
	free(path);
}

void display_open(struct display *display, const char *folder)
{
	snprintf(display->name, sizeof(display->name), "%s", strrchr(folder, '/') + 1);
	display->folder = format("%s", folder);
	display->device = format("%s/dev/%s", root_folder(), display->name);
	display->node = format("%s/device/of_node", folder);
	display->label = read_line_of(folder, "label");
	if (!display->label)
		display->label = format("%s", "");

	display->columns = display_get_number(display, "columns", 0);
	if (!display->columns || display->columns > MAX_COLUMNS)
		errx(EXIT_FAILURE, "%s/columns is not a number from 1 to %d", folder, MAX_COLUMNS);
	display->bytes_per_column = display_get_number(display, "bytes_per_column", 1);
	if (display->bytes_per_column != 1 && display->bytes_per_column != 2)
		errx(EXIT_FAILURE, "%s/bytes_per_column is neither 1 nor 2", folder);
	read_glass(display);
}

void display_free(struct display *display)
{
	free(display->folder);
	free(display->device);
	free(display->node);
	free(display->label);
	glass_free(&display->glass);
}

/* What is on the glass, blinking aside: the bank that is shown, and nothing while blanked. */
void display_get_picture(const struct display *display, struct frame *frame)
{
	unsigned int backplanes = display_backplanes(display), mask = BIT(backplanes) - 1;
	unsigned int banks = MAX(display_get_number(display, "banks", 1), 1);
	unsigned int bank = display_get_number(display, "bank", 0) % banks;
	unsigned int row = bank * MAX(backplanes, SMALL_RAM_ROWS / banks);
	char *ram = format("%s/ram", display->folder);

	if (!display_get_number(display, "enable", 1))
		mask = 0;
	frame_from_file(frame, ram, display->bytes_per_column);
	for (unsigned int i = 0; i < frame->columns; i++)
		frame->bits[i] = (frame->bits[i] >> MIN(row, MAX_BACKPLANES)) & mask;
	free(ram);
}

/* Says so, if a write before the probe has left a regular file where the device belongs. */
bool display_node_is_blocked(const struct display *display)
{
	char *number = read_line_of(display->folder, "dev");
	struct stat file;
	bool blocked = number && !lstat(display->device, &file) && S_ISREG(file.st_mode);

	if (blocked) {
		char *colon = strchr(number, ':');

		if (colon)
			*colon = ' ';
		warnx("%s is a regular file, which blocks the display's device node. %s",
		      display->device, "Something wrote to it before the driver was bound.");
		warnx("As root: rm %s && mknod -m 660 %s c %s", display->device, display->device,
		      number);
	}
	free(number);
	return blocked;
}
