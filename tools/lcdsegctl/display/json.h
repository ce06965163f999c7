/* SPDX-License-Identifier: GPL-2.0 */
/* Everything about displays, for programs. */
#ifndef LCDSEGCTL_DISPLAY_JSON_H
#define LCDSEGCTL_DISPLAY_JSON_H

#include "display/display.h"

void displays_print_json(const struct display *displays, size_t count);

#endif
