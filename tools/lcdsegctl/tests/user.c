// SPDX-License-Identifier: GPL-2.0
/*
 * user GLASS PICTURE COMMAND...: run "lcdsegctl map" on a terminal, and answer as a person would.
 * GLASS is the node of the real glass, and PICTURE a file with what the chip drives: a frame in
 * hex, or with USER_RAW set, in bytes. The user sees only what that lights, and never a column's
 * number. It prints the number of questions. With USER_SLIP=N, it misnames the Nth segment.
 */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "display/devtree.h"
#include "glass/sample.h"
#include "lib/util.h"

#define MAX_QUESTIONS	2000

static struct glass glass;
static struct frame frame;

static void look(const char *path)
{
	size_t size;
	char *bytes;

	if (!getenv("USER_RAW")) {
		frame_from_file(&frame, path, 1);
		return;
	}
	bytes = read_file(path, MAX_COLUMNS, &size);
	if (!bytes)
		err(EXIT_FAILURE, "cannot read %s", path);
	frame_unpack(&frame, (unsigned char *)bytes, size, 1);
	free(bytes);
}

static unsigned int lit_segments(const struct digit *digit)
{
	unsigned int mask = 0;

	for (unsigned int i = 0; i < digit->num_segments; i++)
		mask |= is_lit(&frame, &digit->segments[i]) << i;
	return mask;
}

static void count_digits(FILE *out)
{
	for (size_t i = 0; i < glass.num_lines; i++) {
		const struct line *line = &glass.lines[i];

		for (size_t j = 0; j < line->num_digits; j++)
			fprintf(out, "%s1x%u", j ? "+" : " ", line->digits[j].num_segments);
	}
	fputs(glass.num_lines ? "" : "0", out);
}

/* Returns false if no segment is lit. */
static bool name_segments(FILE *out)
{
	static int shown;
	const char *slip = getenv("USER_SLIP");

	for (size_t i = 0; i < glass.num_lines; i++) {
		for (size_t j = 0; j < glass.lines[i].num_digits; j++) {
			const struct digit *digit = &glass.lines[i].digits[j];
			unsigned int mask = lit_segments(digit), count = digit->num_segments;

			if (!mask)
				continue;
			if (slip && ++shown == atoi(slip))
				mask = BIT((__builtin_ctz(mask) + 1) % count);
			fprintf(out, "%zu.%zu", i + 1, j + 1);
			for (; mask; mask &= mask - 1)
				fprintf(out, "%s%s", segment_name(count, __builtin_ctz(mask)),
					mask & (mask - 1) ? "/" : "");
			return true;
		}
	}
	return false;
}

/* The name of the first thing that is lit, or NULL. */
static char *find_lit(void)
{
	for (unsigned int i = 0; i < frame.columns * MAX_BACKPLANES; i++) {
		struct element element = { true, i / MAX_BACKPLANES, i % MAX_BACKPLANES };
		char *name = NULL;

		if (is_lit(&frame, &element))
			name = glass_name_element(&glass, element.column, element.backplane);
		if (name)
			return name;
	}
	return NULL;
}

static void name_element(FILE *out)
{
	char *name = find_lit();

	for (size_t i = 0; name && i < glass.num_leds; i++)
		if (!strcmp(glass.leds[i].name, name))
			fputs("icon:", out);
	if (name && !name_segments(out))
		fputs(name, out);
	free(name);
}

/* Anything lit that belongs to no digit goes unnoticed, as it might. */
static void compare(FILE *out, const char *text)
{
	for (size_t i = 0; i < glass.num_lines; i++) {
		for (size_t j = 0; j < glass.lines[i].num_digits; j++) {
			const struct digit *digit = &glass.lines[i].digits[j];
			const struct group *point = &digit->marks[MARK_POINT];
			unsigned int glyph = sample_glyph(*text++, digit->num_segments);
			bool has_point = *text == '.';

			text += has_point;
			if (lit_segments(digit) != glyph ||
			    has_point != !!count_lit(&frame, point->elements, point->count))
				fprintf(out, "%zu.%zu ", i + 1, j + 1);
		}
		text += strspn(text, " /");
	}
	if (!ftell(out))
		fputs("y", out);
}

static char *answer(const char *question)
{
	char *text, *lit = find_lit();
	size_t size;
	FILE *out = open_text(&text, &size);

	if (strstr(question, "] How many digits"))
		count_digits(out);
	else if (strstr(question, "] What is lit"))
		name_element(out);
	else if (strstr(question, "] Is anything lit"))
		fputs(lit ? "y" : "n", out);
	else if (strstr(question, "] Does it read "))
		compare(out, strstr(question, "read ") + strlen("read "));
	else if (strstr(question, " the overlay "))
		fputs("y", out);
	else
		errx(EXIT_FAILURE, "the user does not understand: %s", question);
	fputc('\n', out);
	close_text(out);
	free(lit);
	return text;
}

/* Returns the terminal's other end. */
static int start(char **command)
{
	int terminal = posix_openpt(O_RDWR | O_NOCTTY), own;

	if (terminal < 0 || grantpt(terminal) || unlockpt(terminal))
		err(EXIT_FAILURE, "cannot open a terminal");
	own = open(ptsname(terminal), O_RDWR | O_NOCTTY);
	if (own < 0)
		err(EXIT_FAILURE, "cannot open a terminal");

	if (!fork()) {
		close(terminal);
		for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
			dup2(own, fd);
		execvp(*command, command);
		err(EXIT_FAILURE, "cannot run %s", *command);
	}
	close(own);
	return terminal;
}

/* Copies the dialogue to standard error. Returns false at its end. */
static bool await_question(FILE *screen, char *line, size_t size)
{
	size_t length = 0;
	int c;

	while ((c = fgetc(screen)) != EOF) {
		fputc(c, stderr);
		if (c == '\n' || length + 1 == size)
			length = 0;
		else
			line[length++] = c;
		line[length] = '\0';
		if (length > 2 && *line == '[' && !strcmp(line + length - 2, "? "))
			return true;
	}
	return false;
}

int main(int argc, char **argv)
{
	unsigned int questions = 0;
	int terminal, status;
	char question[1024];
	FILE *screen;

	if (argc < 4)
		errx(EXIT_USAGE, "usage: user GLASS PICTURE COMMAND...");
	setvbuf(stderr, NULL, _IOFBF, 0);
	glass_from_node(&glass, argv[1]);
	terminal = start(argv + 3);
	screen = fdopen(terminal, "r");

	while (await_question(screen, question, sizeof(question))) {
		char *text;

		if (++questions > MAX_QUESTIONS)
			errx(EXIT_FAILURE, "the questions do not end");
		look(argv[2]);
		text = answer(question);
		if (write(terminal, text, strlen(text)) < 0)
			err(EXIT_FAILURE, "cannot answer");
		free(text);
	}

	if (wait(&status) < 0 || status)
		errx(EXIT_FAILURE, "%s failed", argv[3]);
	printf("%u\n", questions);
	fclose(screen);
	glass_free(&glass);
	return EXIT_SUCCESS;
}
