/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's displays, through sysfs. */
#ifndef LCDSEGCTL_DISPLAY_H
#define LCDSEGCTL_DISPLAY_H

#include <glob.h>

#include "glass/glass.h"

struct display {
	char name[32];
	char *folder;
	char *device;
	char *node;
	char *label;
	unsigned int columns;
	struct glass glass;
};

size_t displays_list(struct display **displays);
void display_find(struct display *display, const char *wanted);
void display_free(struct display *display);
void display_glob(const struct display *display, const char *pattern, glob_t *paths);
void display_leds(const struct display *display, glob_t *paths);
char *led_trigger(const char *led);

char *display_get(const struct display *display, const char *attribute);
unsigned int display_get_number(const struct display *display, const char *attribute,
				unsigned int absent);
unsigned int display_backplanes(const struct display *display);
void display_get_picture(const struct display *display, struct frame *frame);

void frame_from_file(struct frame *frame, const char *path);

#endif
