// SPDX-License-Identifier: GPL-2.0
/* Ask for every element in turn, so that a script can give all its answers in advance. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display/borrow.h"
#include "wizard/input.h"
#include "wizard/plain.h"

struct dialogue {
	struct answers *answers;
	/* The elements that were answered, oldest first. */
	unsigned int *history;
	size_t depth;
	/* Those before it that are not answered have been skipped. */
	unsigned int start;
	/* The last answer was refused as a slip, which "undo" may be meant to take back. */
	bool slipped;
};

/* Such as 1x or 3gg. */
static bool is_slip(const char *text, const struct name *name)
{
	size_t digits = strspn(text, DIGITS "."), letters = strlen(text + digits);

	return name->kind == NAME_ICON && strspn(text, DIGITS) && letters && letters <= 2 &&
	       strspn(text + digits, "abcdefghijklmnopqrstuvwxyz") == letters;
}

static bool is_taken(const struct answers *answers, const char *text, const struct name *name)
{
	bool is_mark = name->kind == NAME_MARK || name->kind == NAME_LEAD;
	unsigned int twins = 0;

	for (unsigned int i = 0; i < answers->count; i++) {
		const struct answer *other = &answers->list[i];

		if (!names_clash(name, &other->name))
			continue;
		if (is_mark && !strcasecmp(text, other->text) && ++twins < MAX_GROUP)
			continue;
		printf("S%u BP%u is already '%s'. If that is wrong, answer 'change %s'.\n",
		       i / answers->backplanes, i % answers->backplanes, other->text, other->text);
		return true;
	}
	return false;
}

/* Says why, if the answer cannot be taken. */
static bool is_acceptable(struct dialogue *dialogue, const char *text)
{
	struct name name;
	const char *fault = name_parse(&name, text);

	if (fault) {
		printf("'%s' %s.\n", text, fault);
		return false;
	}
	if (is_slip(text, &name)) {
		printf("'%s' is no segment. For an icon of that name, answer icon:%s.\n", text,
		       text);
		dialogue->slipped = true;
		return false;
	}
	if (is_taken(dialogue->answers, text, &name))
		return false;
	if (name.likely)
		printf("'%s' is made an icon; for the mark after digit 2, write 2%s.\n", text,
		       name.likely);
	return name.kind != NAME_UNASKED;
}

static unsigned int next_unasked(const struct answers *answers, unsigned int element)
{
	while (element < answers->count && answers->list[element].name.kind != NAME_UNASKED)
		element++;
	return element;
}

static void reopen(struct dialogue *dialogue, unsigned int element)
{
	printf("Took back '%s'.\n", dialogue->answers->list[element].text);
	answers_set(dialogue->answers, element, "?");
	dialogue->start = element;
}

/* After a resume, the last answer is the one before this element. */
static void take_back(struct dialogue *dialogue, unsigned int element)
{
	if (dialogue->depth)
		reopen(dialogue, dialogue->history[--dialogue->depth]);
	else if (element)
		reopen(dialogue, element - 1);
	else
		puts("There is nothing to undo.");
}

static void change(struct dialogue *dialogue, const char *argument)
{
	const struct answers *answers = dialogue->answers;
	unsigned int column, backplane;
	bool by_place = parse_place(argument, &column, &backplane);
	struct name name;

	name_parse(&name, argument);
	for (unsigned int i = 0; i < answers->count; i++) {
		bool here = by_place && column == i / answers->backplanes &&
			    backplane == i % answers->backplanes;

		if (here || names_clash(&name, &answers->list[i].name)) {
			reopen(dialogue, i);
			return;
		}
	}
	printf("Nothing is called '%s'. Give an answer's name, or a place like S3 BP1.\n",
	       argument);
}

/* Returns false if the user has had enough. */
static bool take_reply(struct dialogue *dialogue, unsigned int element, char *text)
{
	struct answers *answers = dialogue->answers;
	bool slipped = dialogue->slipped;

	dialogue->slipped = false;
	switch (classify(text)) {
	case REPLY_QUIT:
		return false;
	case REPLY_HELP:
		fputs(PLAIN_HELP, stdout);
		break;
	case REPLY_UNDO:
		if (!slipped)
			take_back(dialogue, element);
		break;
	case REPLY_SKIP:
		dialogue->start = element + 1;
		break;
	case REPLY_CHANGE:
		change(dialogue, change_argument(text));
		break;
	case REPLY_DONE:
		while ((element = next_unasked(answers, 0)) < answers->count)
			answers_set(answers, element, "");
		break;
	case REPLY_ANSWER:
		if (!is_acceptable(dialogue, text))
			break;
		answers_set(answers, element, text);
		*append(&dialogue->history, &dialogue->depth) = element;
	}
	return true;
}

/* Returns whether the table is complete. */
bool ask_plainly(struct answers *answers, const char *display_name)
{
	struct dialogue dialogue = { .answers = answers };
	bool going = true;

	if (next_unasked(answers, 0) < answers->count)
		printf("What is lit on %s? Each answer is saved.\n\n%s\n", display_name,
		       PLAIN_HELP);

	while (going && next_unasked(answers, 0) < answers->count) {
		unsigned int element = next_unasked(answers, dialogue.start);
		char *text;

		if (element == answers->count) {
			dialogue.start = 0;
			continue;
		}
		light_one(element / answers->backplanes, element % answers->backplanes);
		printf("[%u/%u] S%u BP%u? ", element + 1, answers->count,
		       element / answers->backplanes, element % answers->backplanes);
		text = read_answer();
		if (!text || !isatty(STDIN_FILENO))
			putchar('\n');

		going = take_reply(&dialogue, element, text);
		answers_save(answers);
		free(text);
	}
	free(dialogue.history);
	return going;
}
