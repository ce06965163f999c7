/* SPDX-License-Identifier: GPL-2.0 */
/* The user's answers and commands. */
#ifndef LCDSEGCTL_WIZARD_INPUT_H
#define LCDSEGCTL_WIZARD_INPUT_H

#include "table/name.h"

enum reply {
	REPLY_ANSWER, REPLY_QUIT, REPLY_HELP, REPLY_UNDO, REPLY_SKIP, REPLY_DONE, REPLY_CHANGE,
};

char *read_answer(void);
enum reply classify(char *text);
const char *change_argument(const char *text);
bool parse_place(const char *text, unsigned int *column, unsigned int *backplane);

#endif
