// SPDX-License-Identifier: GPL-2.0
/* A name is a line, an icon, a bar or an attribute; NAME.FILE is a file in its folder. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "display/control.h"
#include "display/find.h"
#include "lib/util.h"

static const char *base_name(const char *path)
{
	return strrchr(path, '/') + 1;
}

/* A device's name has "!" for "/". */
static bool is_same_name(const char *own, const char *name, size_t length)
{
	for (size_t i = 0; i < length; i++)
		if (own[i] != name[i] && !(own[i] == '!' && name[i] == '/'))
			return false;
	return length && !own[length];
}

static char *find_line(const struct display *display, const char *name, size_t length)
{
	char *found = NULL;
	glob_t lines;

	display_glob(display, "line[0-9]*", &lines);
	for (size_t i = 0; i < lines.gl_pathc && !found; i++) {
		char *label = read_line_of(lines.gl_pathv[i], "label");

		if (is_same_name(base_name(lines.gl_pathv[i]), name, length) ||
		    (label && is_same_name(label, name, length)))
			found = format("%s", lines.gl_pathv[i]);
		free(label);
	}
	globfree(&lines);
	return found;
}

static char *find_led(const struct display *display, const char *name, size_t length)
{
	char *found = NULL;
	glob_t leds;

	display_leds(display, &leds);
	for (size_t i = 0; i < leds.gl_pathc && !found; i++) {
		const char *own = base_name(leds.gl_pathv[i]);

		if (is_same_name(own, name, length) ||
		    is_same_name(led_short_name(display, own), name, length))
			found = format("%s", leds.gl_pathv[i]);
	}
	globfree(&leds);
	return found;
}

static bool is_attribute(const char *folder, const char *name)
{
	char *path = format("%s/%s", folder, name);
	struct stat file;
	bool found = !strchr(name, '/') && strcmp(name, "uevent") && !stat(path, &file) &&
		     S_ISREG(file.st_mode);

	free(path);
	return found;
}

static bool find_file(struct control *control, const struct display *display, const char *name)
{
	const char *dot = strrchr(name, '.');

	if (!dot || !dot[1] || strchr(dot, '/') || !strcmp(dot, ".uevent"))
		return false;

	*control = (struct control){ CONTROL_LINE, find_line(display, name, dot - name), dot + 1 };
	if (control->folder) {
		if (is_attribute(control->folder, control->file))
			return true;
		free(control->folder);
	}

	/* A trigger's files come with the trigger, so they may not be there yet. */
	*control = (struct control){ CONTROL_LED, find_led(display, name, dot - name), dot + 1 };
	return control->folder;
}

static bool find_now(struct control *control, const struct display *display, const char *name)
{
	*control = (struct control){ CONTROL_LINE, find_line(display, name, strlen(name)), NULL };
	if (control->folder)
		return true;

	if (is_attribute(display->folder, name)) {
		control->kind = CONTROL_ATTRIBUTE;
		control->folder = format("%s", display->folder);
		control->file = name;
		return true;
	}

	control->kind = CONTROL_LED;
	control->folder = find_led(display, name, strlen(name));
	control->file = "brightness";
	return control->folder || find_file(control, display, name);
}

/* The lines' folders and the LEDs are made after the display's own. */
static bool is_complete(const struct display *display)
{
	glob_t lines, leds;
	bool complete;

	display_glob(display, "line[0-9]*", &lines);
	display_leds(display, &leds);
	complete = lines.gl_pathc >= display->glass.num_lines &&
		   leds.gl_pathc >= display->glass.num_leds;
	globfree(&lines);
	globfree(&leds);
	return complete;
}

static void await_probe(const struct display *display)
{
	for (long long start = now_ms(); !is_complete(display) && keep_waiting(start);)
		continue;
}

/* The control borrows the name. Its folder needs free(). */
bool control_find(struct control *control, const struct display *display, const char *name)
{
	if (find_now(control, display, name))
		return true;
	await_probe(display);
	return find_now(control, display, name);
}

/* Of the lines, icons and bars; the last is NULL. */
char **control_names(const struct display *display)
{
	char **names = NULL;
	size_t count = 0;
	glob_t paths;

	await_probe(display);
	display_glob(display, "line[0-9]*", &paths);
	for (size_t i = 0; i < paths.gl_pathc; i++)
		*append(&names, &count) = format("%s", base_name(paths.gl_pathv[i]));
	globfree(&paths);

	display_leds(display, &paths);
	for (size_t i = 0; i < paths.gl_pathc; i++) {
		const char *full = base_name(paths.gl_pathv[i]);
		const char *name = led_short_name(display, full);
		char *line = find_line(display, name, strlen(name));

		/* An icon called "mode" or "blink" goes by its full name. */
		if (line || !*name || is_attribute(display->folder, name))
			name = full;
		*append(&names, &count) = format("%s", name);
		free(line);
	}
	globfree(&paths);

	append(&names, &count);
	return names;
}

void control_names_free(char **names)
{
	for (char **name = names; *name; name++)
		free(*name);
	free(names);
}

/* For a name that was not found. */
void control_explain(const struct display *display, const char *name)
{
	char **names = control_names(display);

	warnx("%s has no line, icon, bar or attribute '%s'", display->name, name);
	if (!*names)
		fputs("  Its firmware describes no glass; see 'lcdsegctl overlay --help'.", stderr);
	else
		fputs("  It has:", stderr);
	for (char **own = names; *own; own++)
		fprintf(stderr, " %s", *own);
	fputc('\n', stderr);
	control_names_free(names);
}

/* The value, and the file that has it; or NULL with errno set. */
char *control_read(const struct control *control, const char **file)
{
	static const char *const rivals[] = { "reading", "segments" };
	char *value;

	*file = control->file;
	if (control->kind == CONTROL_LED && !strcmp(*file, "trigger")) {
		value = led_trigger(control->folder);
		return value ? value : format("%s", "none");
	}
	if (*file)
		return read_line_of(control->folder, *file);

	/* All but the one that was written last read as empty. */
	for (size_t i = 0; i < ARRAY_SIZE(rivals); i++) {
		*file = rivals[i];
		value = read_line_of(control->folder, *file);
		if (value && *value)
			return value;
		free(value);
	}
	*file = "message";
	return read_line_of(control->folder, *file);
}
