/* SPDX-License-Identifier: GPL-2.0 */
/* The words around a table's edge. */
#ifndef LCDSEGCTL_TABLE_LABEL_H
#define LCDSEGCTL_TABLE_LABEL_H

#include "table/report.h"

enum numbering { NUMBERING_PIN, NUMBERING_SEG, NUMBERING_OUTPUT };

/* "COM" without a number. */
#define ONLY_BACKPLANE	10000

bool is_blank(const struct cell *cell);
bool is_word(const char *text, const char *words);
bool parse_backplane(const char *text, unsigned int *number);
bool parse_pin(const char *text, enum numbering *numbering, unsigned int *number);
bool parse_pin_heading(const char *text, enum numbering *numbering);

#endif
