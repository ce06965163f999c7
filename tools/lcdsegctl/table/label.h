/* SPDX-License-Identifier: GPL-2.0 */
/* The words around a table's edge. */
#ifndef LCDSEGCTL_TABLE_LABEL_H
#define LCDSEGCTL_TABLE_LABEL_H

#include <stdbool.h>

enum numbering { NUMBERING_PIN, NUMBERING_SEG, NUMBERING_OUTPUT };

/* "COM" without a number. */
#define ONLY_BACKPLANE	10000
#define MAX_PIN_LIST	64

bool is_blank(const char *text);
bool is_rule(const char *text);
bool is_word(const char *text, const char *words);
bool is_numbered(const char *text, const char *words, unsigned int *number);
bool parse_backplane(const char *text, unsigned int *number);
bool parse_backplane_heading(const char *text, unsigned int *number);
bool parse_terse_backplane(const char *text, unsigned int *number);
bool parse_pin(const char *text, enum numbering *numbering, unsigned int *number);
unsigned int parse_pin_list(const char *text, unsigned int numbers[MAX_PIN_LIST]);
bool is_pin_text(const char *text);
bool parse_pin_heading(const char *text, enum numbering *numbering);

#endif
