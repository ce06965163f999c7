/* SPDX-License-Identifier: GPL-2.0 */
/* Finding displays, also those that are still probing. */
#ifndef LCDSEGCTL_DISPLAY_FIND_H
#define LCDSEGCTL_DISPLAY_FIND_H

#include "display/display.h"

bool keep_waiting(long long since_ms);
size_t displays_list(struct display **displays);
void displays_free(struct display *displays, size_t count);
void display_find(struct display *display, const char *wanted);

#endif
