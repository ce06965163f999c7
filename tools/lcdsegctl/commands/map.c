// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl map: light elements, ask what they are, and write a pin table. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "board/board.h"
#include "commands/commands.h"
#include "display/borrow.h"
#include "display/devtree.h"
#include "display/find.h"
#include "wizard/guide.h"
#include "wizard/plain.h"

#define OVERLAY_PATH	"glass.dtso"

static const char help[] =
	"Usage: lcdsegctl map [OPTION...] TABLE\n"
	"Find out how a glass is wired, and keep the answers in the pin table TABLE. If\n"
	"that exists, carry on where it stops. On a terminal, it learns from the first\n"
	"digit and has you confirm the rest. Through a pipe, it asks for every element\n"
	"in turn. An element's name is one of these:\n"
	"\n" PLAIN_HELP "\n"
	"      --plain             ask for every element, even on a terminal\n"
	"  -D, --display DISPLAY\n"
	"\n" DISPLAY_HELP;

/* The arguments of "overlay" for this display, as far as it can tell them. */
struct next_step {
	char **words;
	size_t count;
};

/* Takes the value over. */
static void add_option(struct next_step *step, const char *option, char *value)
{
	*append(&step->words, &step->count) = format("%s", option);
	if (value)
		*append(&step->words, &step->count) = value;
}

static void add_cells(struct next_step *step, const struct display *display, const char *property,
		      const char *option, bool hex)
{
	unsigned int cells[MAX_CHIPS];
	size_t size, count = read_cells(display->node, property, cells, MAX_CHIPS);
	char *list;
	FILE *out;

	if (!count)
		return;
	out = open_text(&list, &size);
	for (size_t i = 0; i < count; i++)
		fprintf(out, hex ? "%s%#x" : "%s%u", i ? "," : "", cells[i]);
	close_text(out);
	add_option(step, option, list);
}

static char *list_parts(const struct display *display)
{
	char *path = format("%s/nxp,parts", display->node);
	size_t size;
	char *parts = read_file(path, MAX_CHIPS * 32, &size);

	free(path);
	if (!parts)
		return display_get(display, "part");
	for (size_t i = 0; i + 1 < size; i++)
		if (!parts[i])
			parts[i] = ',';
	return parts;
}

static bool is_on_spi(const struct display *display)
{
	char *link = format("%s/device/subsystem", display->folder), *bus = realpath(link, NULL);
	bool spi = bus && !strcmp(strrchr(bus, '/'), "/spi");

	free(link);
	free(bus);
	return spi;
}

/* A chip that was named to its adapter by hand has no node, but the adapter may. */
static void add_bus(struct next_step *step, const struct display *display)
{
	char *node = format("%s/..", display->node), *bus = node_reference(node);

	if (!bus) {
		free(node);
		node = format("%s/device/../of_node", display->folder);
		bus = node_reference(node);
	}
	if (bus)
		add_option(step, "--bus", bus);
	free(node);
}

/* Without a node, the device's name has it, as in 1-0039. */
static void add_address(struct next_step *step, const struct display *display)
{
	char *name = display_bus(display), *dash = strchr(name, '-');
	bool spi = is_on_spi(display);

	if (!access(display->node, F_OK))
		add_cells(step, display, "reg", spi ? "--spi" : "--address", !spi);
	else if (dash && isdigit((unsigned char)*name))
		add_option(step, "--address", format("%#lx", strtoul(dash + 1, NULL, 16)));
	free(name);
}

static void add_bias(struct next_step *step, const struct display *display)
{
	char *bias = read_line_of(display->folder, "bias");

	/* Beyond four backplanes, the driver's choice may not be 1/3. */
	if (bias && !strncmp(bias, "1/", 2) && (bias[2] != '3' || display_backplanes(display) > 4))
		add_option(step, "--bias", format("%s", bias + 2));
	free(bias);
}

static void plan_next_step(struct next_step *step, const struct display *display,
			   const struct answers *answers)
{
	add_option(step, "overlay", NULL);
	add_option(step, "--part", list_parts(display));
	add_bus(step, display);
	add_address(step, display);
	add_cells(step, display, "nxp,subaddresses", "--subaddresses", false);
	add_bias(step, display);
	if (answers_lack_segments(answers))
		add_option(step, "--partial", NULL);
	add_option(step, "-o", format("%s", OVERLAY_PATH));
	if (*answers->path == '-')
		add_option(step, "--", NULL);
	add_option(step, answers->path, NULL);
}

static void print_command(const struct next_step *step)
{
	fputs("  lcdsegctl", stdout);
	for (size_t i = 0; i < step->count; i++) {
		const char *word = step->words[i];
		bool plain = i + 1 < step->count && !word[strspn(word, LETTERS DIGITS "-_,./@")];
		char *quoted = shell_quote(word);

		printf(" %s", plain ? word : quoted);
		free(quoted);
	}
	putchar('\n');
}

/* The user has seen the glass, so there is nothing to draw and nothing was guessed. */
static int run_overlay(const struct next_step *step)
{
	char **argv = allocate(step->count + 2, sizeof(*argv));
	int status;

	memcpy(argv + 1, step->words, step->count * sizeof(*argv));
	argv[0] = argv[1];
	argv[1] = "--quiet";
	optind = 0;
	fflush(stdout);
	status = command_run(&overlay_command, step->count + 1, argv);
	free(argv);

	if (status == EXIT_SUCCESS)
		puts("Next, for the boot loader:\n  dtc -@ -o glass.dtbo " OVERLAY_PATH);
	else
		puts("To change an answer, run 'lcdsegctl map' again with the same table.");
	return status;
}

static int finish(const struct display *display, const struct answers *answers, bool wants_overlay)
{
	unsigned int used = answers_count_backplanes(answers);
	struct next_step step = {};
	int status = EXIT_SUCCESS;

	if (used && used < answers->backplanes)
		printf("Note: the glass uses only %u of the %u backplanes; see --backplanes.\n",
		       used, answers->backplanes);
	plan_next_step(&step, display, answers);
	printf("The table is complete. %s:\n", wants_overlay ? "Running" : "Next");
	print_command(&step);

	if (wants_overlay)
		status = run_overlay(&step);
	while (step.count)
		free(step.words[--step.count]);
	free(step.words);
	return status;
}

static int run(int argc, char **argv)
{
	static const struct option options[] = {
		{ "plain", no_argument, NULL, 'P' },
		DISPLAY_OPTION, HELP_OPTION, {}
	};
	bool plain = !isatty(STDIN_FILENO), restored;
	const char *wanted = NULL, *path;
	int option, status = EXIT_SUCCESS;
	struct answers answers;
	struct display display;
	enum outcome outcome;

	while ((option = next_option(argc, argv, ":hD:", options)) >= 0) {
		if (option == 'D')
			wanted = optarg;
		plain |= option == 'P';
	}
	path = last_argument(argc, argv);
	if (!path || !strcmp(path, "-"))
		usage_error("name a file for the pin table");

	display_find(&display, wanted);
	answers_open(&answers, path, display.columns, display_backplanes(&display));
	borrow(&display);
	if (plain)
		outcome = ask_plainly(&answers, display.name) ? FINISHED : UNFINISHED;
	else
		outcome = guide(&answers, OVERLAY_PATH);
	restored = give_back();

	if (outcome == UNFINISHED)
		printf("Saved in %s. The same command carries on from here.\n", path);
	else
		status = finish(&display, &answers, outcome == WANTS_OVERLAY);
	answers_free(&answers);
	display_free(&display);
	return restored ? status : EXIT_FAILURE;
}

const struct command map_command = {
	"map", "find out how a glass is wired, and write a pin table", help, run
};
