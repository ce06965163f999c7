// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl map: light one element at a time, ask what it is, and write a pin table. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "board/dts.h"
#include "commands/commands.h"
#include "display/borrow.h"
#include "display/devtree.h"
#include "lib/signals.h"
#include "table/text.h"
#include "wizard/answers.h"

#define MAX_ANSWER_SIZE	256

#define ANSWERS_HELP \
	"   -a-    1a      segment a of digit 1, the leftmost      |\\ | /|  14 segments:\n" \
	"  f   b   2dp     the point after digit 2; 2col, 2comma   f hij b  the same, and\n" \
	"   -g-    2.1a    the same on the second line              g1 g2   for 16 also\n" \
	"  e   c   1b/c    two segments that light together        e klm c  a1 a2 d1 d2\n" \
	"   -d-    minus   the sign; 'one' is a leading 1          |/ | \\|\n" \
	"          bell    any other name is an icon; battery#2 is a bar's second step\n" \
	"          Enter   nothing is lit\n" \
	"  undo: go back one   done: the rest is unused   quit: go on later   help: this\n"

static const char help[] =
	"Usage: lcdsegctl map [--display DISPLAY] TABLE\n"
	"Light one element at a time, ask what it is, and keep the answers in the pin\n"
	"table TABLE. If that exists, carry on where it stops. The answers are:\n"
	"\n" ANSWERS_HELP "\n"
	"  -D, --display DISPLAY\n"
	"\n" DISPLAY_HELP;

/* Byte by byte, since a buffer would hide input from poll(). NULL at the end of the input. */
static char *read_answer(void)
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
	text = text_decode(bytes, length, &guessed, &report) ?: format("%s", "?");
	text_trim(text);
	return text;
}

/* Says why, if the answer cannot be taken. */
static bool is_acceptable(const struct answers *answers, const char *text)
{
	struct name name;
	const char *fault = name_parse(&name, text);

	if (fault) {
		printf("'%s' %s.\n", text, fault);
		return false;
	}

	for (unsigned int i = 0; i < answers->count; i++) {
		if (names_clash(&name, &answers->list[i].name)) {
			printf("S%u BP%u is already '%s'. To change that, %s\n",
			       i / answers->backplanes, i % answers->backplanes,
			       answers->list[i].text, "undo, or quit and edit the table.");
			return false;
		}
	}
	if (name.doubt)
		printf("'%s' %s.\n", text, name.doubt);
	return name.kind != NAME_UNASKED;
}

static unsigned int next_unasked(const struct answers *answers, unsigned int element)
{
	while (element < answers->count && answers->list[element].name.kind != NAME_UNASKED)
		element++;
	return element;
}

/* After a resume, the last answer is the one before this element. */
static void take_back(struct answers *answers, unsigned int element, unsigned int *history,
		      unsigned int *depth)
{
	if (!*depth && !element) {
		puts("There is nothing to undo.");
		return;
	}
	element = *depth ? history[--*depth] : element - 1;
	printf("Took back '%s'.\n", answers->list[element].text);
	answers_set(answers, element, "?");
}

/* Returns whether the table is complete. */
static bool ask(struct answers *answers)
{
	unsigned int *history = allocate(answers->count, sizeof(*history)), depth = 0, element;
	bool quit = false;

	while (!quit && (element = next_unasked(answers, 0)) < answers->count) {
		unsigned int column = element / answers->backplanes;
		char *text;

		light_one(column, element % answers->backplanes);
		printf("[%u/%u] S%u BP%u? ", element + 1, answers->count, column,
		       element % answers->backplanes);
		text = read_answer();
		if (!text || !isatty(STDIN_FILENO))
			putchar('\n');

		if (!text || is_one_of(text, "quit|exit")) {
			quit = true;
		} else if (is_one_of(text, "help")) {
			fputs(ANSWERS_HELP, stdout);
		} else if (is_one_of(text, "undo")) {
			take_back(answers, element, history, &depth);
		} else if (is_one_of(text, "done")) {
			while ((element = next_unasked(answers, element)) < answers->count)
				answers_set(answers, element, "");
		} else if (is_acceptable(answers, text)) {
			answers_set(answers, element, text);
			history[depth++] = element;
		}
		answers_save(answers);
		free(text);
	}
	free(history);
	return !quit;
}

static void print_cells(const struct display *display, const char *property, const char *option,
			bool hex)
{
	unsigned int cells[MAX_CHIPS];
	size_t count = read_cells(display->node, property, cells, MAX_CHIPS);

	for (size_t i = 0; i < count; i++)
		printf(hex ? "%s%#x" : "%s%u", i ? "," : option, cells[i]);
}

static void print_next_step(const struct display *display, const char *path)
{
	char *link = format("%s/device/subsystem", display->folder), *bus = realpath(link, NULL);
	bool spi = bus && !strcmp(strrchr(bus, '/'), "/spi");
	char *part = display_get(display, "part"), *bias = display_get(display, "bias");

	printf("The table is complete. Next:\n  lcdsegctl overlay --part %s", part);
	print_cells(display, "reg", spi ? " --spi " : " --address ", !spi);
	print_cells(display, "nxp,subaddresses", " --subaddresses ", false);
	printf("%s -o glass.dtso '", strcmp(bias, "1/2") ? "" : " --bias 2");
	for (; *path; path++)
		printf(*path == '\'' ? "'\\%c'" : "%c", *path);
	puts("'");
	free(link);
	free(bus);
	free(part);
	free(bias);
}

static int run(int argc, char **argv)
{
	static const struct option options[] = {
		{ "display", required_argument, NULL, 'D' },
		HELP_OPTION, {}
	};
	const char *wanted = NULL, *path;
	struct answers answers;
	struct display display;
	bool complete, restored;

	while (next_option(argc, argv, ":hD:", options) >= 0)
		wanted = optarg;
	path = last_argument(argc, argv);
	if (!path || !strcmp(path, "-"))
		usage_error("name a file for the pin table");

	display_find(&display, wanted);
	answers_open(&answers, path, display.columns, display_backplanes(&display));
	borrow(&display);
	if (next_unasked(&answers, 0) < answers.count)
		printf("What is lit on %s? Each answer is saved.\n\n%s\n", display.name,
		       ANSWERS_HELP);
	complete = ask(&answers);
	restored = give_back();

	if (complete)
		print_next_step(&display, path);
	else
		printf("Saved in %s. The same command carries on from here.\n", path);
	answers_free(&answers);
	display_free(&display);
	return restored ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command map_command = {
	"map", "ask what each element is, and write a pin table", help, run
};
