/* SPDX-License-Identifier: GPL-2.0 */
/* Digits that are wired like others. */
#ifndef LCDSEGCTL_WIZARD_PREDICT_H
#define LCDSEGCTL_WIZARD_PREDICT_H

#include "wizard/chart.h"

void predict(struct chart *chart);
bool withdraw_digit(struct chart *chart, unsigned int slot);
void withdraw_point(struct chart *chart, unsigned int slot);

#endif
