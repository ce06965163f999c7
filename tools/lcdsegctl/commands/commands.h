/* SPDX-License-Identifier: GPL-2.0 */
/* The commands. */
#ifndef LCDSEGCTL_COMMANDS_COMMANDS_H
#define LCDSEGCTL_COMMANDS_COMMANDS_H

#include "lib/options.h"

extern const struct command set_command, get_command, clear_command, list_command, info_command;
extern const struct command show_command, test_command, map_command, overlay_command;

#define DISPLAY_OPTION	{ "display", required_argument, NULL, 'D' }
#define DISPLAY_HELP \
	"DISPLAY is a name (lcdseg0), a number, a label or a device file. It may be\n" \
	"left out if there is only one.\n"

#endif
