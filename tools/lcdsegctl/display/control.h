/* SPDX-License-Identifier: GPL-2.0 */
/* What "set" and "get" call by name, and the sysfs file of each. */
#ifndef LCDSEGCTL_DISPLAY_CONTROL_H
#define LCDSEGCTL_DISPLAY_CONTROL_H

#include "display/display.h"

enum control_kind { CONTROL_ATTRIBUTE, CONTROL_LINE, CONTROL_LED };

struct control {
	enum control_kind kind;
	char *folder;
	/* NULL for what a line shows, which is in one of several files. */
	const char *file;
};

bool control_find(struct control *control, const struct display *display, const char *name);
void control_explain(const struct display *display, const char *name);
char *control_read(const struct control *control, const char **file);
char **control_names(const struct display *display);
void control_names_free(char **names);

#endif
