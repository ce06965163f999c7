// SPDX-License-Identifier: GPL-2.0
/* Read a line from the user, and tell commands from answers. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/signals.h"
#include "table/text.h"
#include "wizard/input.h"

#define MAX_ANSWER_SIZE	256
#define CHANGE		"change "

/* Byte by byte, since a buffer would hide input from poll(). NULL at the end of the input. */
char *read_answer(void)
{
	struct report report = { .out = stdout, .file = "That answer" };
	char bytes[MAX_ANSWER_SIZE], *text, c;
	size_t length = 0;
	bool guessed;
	ssize_t got;

	for (;;) {
		wait_for_input();
		got = read(STDIN_FILENO, &c, 1);
		if (got < 0)
			err(EXIT_FAILURE, "cannot read the answer");
		if (!got && !length)
			return NULL;
		if (!got || c == '\n')
			break;
		if (length < sizeof(bytes))
			bytes[length] = c;
		length++;
	}

	if (length > sizeof(bytes)) {
		puts("That answer is too long.");
		return format("%s", "?");
	}
	/* An arrow key, most likely. */
	if (memchr(bytes, '\033', length)) {
		puts("That answer has a control key in it.");
		return format("%s", "?");
	}
	text = text_decode(bytes, length, &guessed, &report);
	if (!text)
		return format("%s", "?");
	text_trim(text);
	return text;
}

/* NULL is the end of the input. A word for "nothing" is made the empty answer. */
enum reply classify(char *text)
{
	if (!text || is_one_of(text, "quit|exit|q"))
		return REPLY_QUIT;
	if (is_one_of(text, "help"))
		return REPLY_HELP;
	if (is_one_of(text, "undo|back"))
		return REPLY_UNDO;
	if (is_one_of(text, "skip"))
		return REPLY_SKIP;
	if (is_one_of(text, "done"))
		return REPLY_DONE;
	if (!strncasecmp(text, CHANGE, strlen(CHANGE)))
		return REPLY_CHANGE;
	if (is_one_of(text, "none|nothing"))
		*text = '\0';
	return REPLY_ANSWER;
}

const char *change_argument(const char *text)
{
	return text + strlen(CHANGE);
}

/* "S3 BP1" */
bool parse_place(const char *text, unsigned int *column, unsigned int *backplane)
{
	if (strncasecmp(text++, "s", 1) || !take_number(&text, column))
		return false;
	text += strspn(text, " ,");
	if (strncasecmp(text, "bp", 2))
		return false;
	text += 2;
	return take_number(&text, backplane) && !*text;
}
