/* SPDX-License-Identifier: GPL-2.0 */
/* The questions for a person at a terminal. */
#ifndef LCDSEGCTL_WIZARD_GUIDE_H
#define LCDSEGCTL_WIZARD_GUIDE_H

#include "wizard/answers.h"

enum outcome { UNFINISHED, FINISHED, WANTS_OVERLAY };

enum outcome guide(struct answers *answers, const char *overlay_path);

#endif
