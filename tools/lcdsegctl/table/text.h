/* SPDX-License-Identifier: GPL-2.0 */
/* Encodings. */
#ifndef LCDSEGCTL_TABLE_TEXT_H
#define LCDSEGCTL_TABLE_TEXT_H

#include "table/report.h"

char *text_decode(const char *data, size_t size, bool *guessed, struct report *report);
void text_trim(char *text);
bool text_to_ascii(const char *text, char *ascii, size_t size);

#endif
