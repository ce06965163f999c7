/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's displays, through sysfs. */
#ifndef LCDSEGCTL_DISPLAY_H
#define LCDSEGCTL_DISPLAY_H

#include <glob.h>

#include "glass/frame.h"

struct display {
	char name[32];
	char *folder;
	char *device;
	char *node;
	char *label;
	unsigned int columns;
	unsigned int bytes_per_column;
	struct glass glass;
};

const char *root_folder(void);
void glob_in_order(const char *folder, const char *pattern, glob_t *paths);

void display_open(struct display *display, const char *folder);
void display_free(struct display *display);
void display_glob(const struct display *display, const char *pattern, glob_t *paths);
void display_leds(const struct display *display, glob_t *paths);
const char *led_short_name(const struct display *display, const char *name);
char *display_bus(const struct display *display);
char *led_trigger(const char *led);

char *display_get(const struct display *display, const char *attribute);
unsigned int display_get_number(const struct display *display, const char *attribute,
				unsigned int absent);
unsigned int display_backplanes(const struct display *display);
void display_get_picture(const struct display *display, struct frame *frame);
bool display_node_is_blocked(const struct display *display);

#endif
