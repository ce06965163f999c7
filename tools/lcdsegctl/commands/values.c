// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl set, get and clear: lines, icons, bars and attributes by name. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "display/control.h"
#include "display/find.h"
#include "display/update.h"

#define OPTIONS_HELP	"\n  -D, --display DISPLAY\n\n" DISPLAY_HELP

static const char set_help[] =
	"Usage: lcdsegctl set [-D DISPLAY] NAME=VALUE...\n"
	"Set several things as one update. If one is refused, none is changed.\n"
	"\n"
	"  line0=21.5°C         a line, also by its label; a number goes to 'reading',\n"
	"                       and other text to 'message'\n"
	"  line0.message=Hi     any file of the line\n"
	"  bell=on battery=3    an icon or a bar\n"
	"  bell.trigger=timer   any file of its LED\n"
	"  contrast=40          any file of the display\n"
	OPTIONS_HELP;

static const char get_help[] =
	"Usage: lcdsegctl get [-D DISPLAY] [NAME...]\n"
	"Print each value on a line. The names are those of 'lcdsegctl set'. Without\n"
	"any, print NAME=VALUE for every line, icon and bar.\n"
	OPTIONS_HELP;

static const char clear_help[] =
	"Usage: lcdsegctl clear [-D DISPLAY]\n"
	"Turn every line, icon, bar and other element off, as one update.\n"
	OPTIONS_HELP;

/* NULL if none is named. */
static const char *display_option(int argc, char **argv)
{
	static const struct option options[] = { DISPLAY_OPTION, HELP_OPTION, {} };
	const char *wanted = NULL;

	while (next_option(argc, argv, ":hD:", options) >= 0)
		wanted = optarg;
	return wanted;
}

static int update(struct display *display, struct assignment *assignments, size_t count)
{
	bool good;

	display_node_is_blocked(display);
	good = display_update(display, assignments, count);
	free(assignments);
	display_free(display);
	return good ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int run_set(int argc, char **argv)
{
	const char *wanted = display_option(argc, argv);
	struct assignment *assignments = NULL;
	struct display display;
	size_t count = 0;

	if (optind == argc)
		usage_error("give at least one NAME=VALUE, such as line0=21.5");
	for (int i = optind; i < argc; i++)
		if (!*argv[i] || !strchr(argv[i] + 1, '='))
			usage_error("'%s' is not NAME=VALUE, such as line0=21.5", argv[i]);

	display_find(&display, wanted);
	for (int i = optind; i < argc; i++) {
		char *equals = strchr(argv[i] + 1, '=');

		*equals = '\0';
		*append(&assignments, &count) = (struct assignment){ argv[i], equals + 1 };
	}
	return update(&display, assignments, count);
}

/* Returns NULL after a message. */
static char *read_value(const struct display *display, const char *name)
{
	struct control control;
	const char *file;
	char *value;

	if (!control_find(&control, display, name)) {
		control_explain(display, name);
		return NULL;
	}
	value = control_read(&control, &file);
	if (!value)
		warn("cannot read %s/%s", control.folder, file);
	free(control.folder);
	return value;
}

/* A script that reads the lines in turn gets all of them or none. */
static bool print_values(const struct display *display, char **names, bool with_names)
{
	bool good = true;
	size_t size;
	char *text;
	FILE *out = open_text(&text, &size);

	for (; *names && good; names++) {
		char *value = read_value(display, *names);

		good = value;
		if (with_names)
			fprintf(out, "%s=", *names);
		print_plain(out, good ? value : "");
		fputc('\n', out);
		free(value);
	}
	close_text(out);
	if (good)
		fputs(text, stdout);
	free(text);
	return good;
}

static int run_get(int argc, char **argv)
{
	struct display display;
	char **names;
	bool good;

	display_find(&display, display_option(argc, argv));
	if (optind < argc) {
		good = print_values(&display, argv + optind, false);
	} else {
		names = control_names(&display);
		good = print_values(&display, names, true);
		control_names_free(names);
	}
	display_free(&display);
	return good ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int run_clear(int argc, char **argv)
{
	const char *wanted = display_option(argc, argv), *argument = last_argument(argc, argv);
	struct assignment *assignments = NULL;
	struct display display;
	char **names, *zeros;
	size_t count = 0;
	glob_t lines;
	int status;

	display_find(&display, argument ? argument : wanted);
	names = control_names(&display);
	display_glob(&display, "line[0-9]*", &lines);
	for (size_t i = 0; names[i]; i++)
		*append(&assignments, &count) =
			(struct assignment){ names[i], i < lines.gl_pathc ? "" : "0" };
	globfree(&lines);

	zeros = format("%0*d", 2 * display.columns * display.bytes_per_column, 0);
	*append(&assignments, &count) = (struct assignment){ "ram", zeros };
	status = update(&display, assignments, count);
	control_names_free(names);
	free(zeros);
	return status;
}

const struct command set_command = {
	"set", "set lines, icons, bars and attributes, as one update", set_help, run_set
};

const struct command get_command = {
	"get", "print their values", get_help, run_get
};

const struct command clear_command = {
	"clear", "turn everything off", clear_help, run_clear
};
