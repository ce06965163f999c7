/* SPDX-License-Identifier: GPL-2.0 */
/* What the terminal shows with each question. */
#ifndef LCDSEGCTL_WIZARD_SCREEN_H
#define LCDSEGCTL_WIZARD_SCREEN_H

#include "wizard/chart.h"

void screen_glass(const struct chart *chart, const char *title, const struct frame *frame);
void screen_progress(const struct chart *chart);
void screen_legend(const struct chart *chart);
void screen_help(void);
void screen_answers(const struct chart *chart);

#endif
