/* SPDX-License-Identifier: GPL-2.0 */
/* The questions for a script. */
#ifndef LCDSEGCTL_WIZARD_PLAIN_H
#define LCDSEGCTL_WIZARD_PLAIN_H

#include "wizard/answers.h"

#define PLAIN_HELP \
	"   -a-    1a      segment a of digit 1, the leftmost      |\\ | /|  14 segments:\n" \
	"  f   b   2dp     the point after digit 2; 2col, 2comma   f hij b  the same, and\n" \
	"   -g-    2.1a    the same on the second line              g1 g2   for 16 also\n" \
	"  e   c   1b/c    two segments that light together        e klm c  a1 a2 d1 d2\n" \
	"   -d-    minus   the sign; 'one' is a leading 1          |/ | \\|\n" \
	"          bell    any other name is an icon; battery#2 is a bar's second step\n" \
	"          Enter   nothing is lit\n" \
	"  undo: go back one   change 1a: ask for that again   skip: ask later\n" \
	"  done: the rest is unused   quit: go on another time   help: this\n"

bool ask_plainly(struct answers *answers, const char *display_name);

#endif
