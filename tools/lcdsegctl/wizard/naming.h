/* SPDX-License-Identifier: GPL-2.0 */
/* Giving an element its name, and taking names back. */
#ifndef LCDSEGCTL_WIZARD_NAMING_H
#define LCDSEGCTL_WIZARD_NAMING_H

#include "wizard/chart.h"

bool name_place(struct chart *chart, unsigned int index, const char *text);
bool reopen_places(struct chart *chart, const char *what);
bool parse_digits(const struct chart *chart, const char *text, bool *listed);

#endif
