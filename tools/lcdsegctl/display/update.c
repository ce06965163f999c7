// SPDX-License-Identifier: GPL-2.0
/* Write values while the glass is held, and take them all back if one is refused. */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display/control.h"
#include "display/find.h"
#include "display/update.h"
#include "lib/util.h"

#define NOT_SENT	"has not reached the chip: %s; the driver keeps trying"

struct change {
	const char *name;
	const char *value;
	struct control control;
	char *highest;
	/* NULL if there is nothing to take back. */
	char *old_value;
	const char *old_file;
};

/* What printf makes of a failed measurement, perhaps with a unit: nan°C and infV, but not info. */
static bool is_not_finite(const char *text)
{
	unsigned char next;

	if (strncasecmp(text, "nan", 3) && strncasecmp(text, "inf", 3))
		return false;
	next = text[3];
	return !isalpha(next) || (isupper(next) && islower((unsigned char)*text)) ||
	       is_one_of(text, "infinity");
}

/* A time, a date or an address starts like a number, and is text. */
static bool is_number(const char *text)
{
	size_t digits;

	text += strspn(text, " \t");
	if (!strncmp(text, "−", strlen("−")))
		text += strlen("−");
	else if (*text == '-' || *text == '+')
		text++;
	text += strspn(text, " \t");
	if (is_not_finite(text))
		return true;

	digits = strspn(text, DIGITS);
	text += digits;
	if (*text == '.' || *text == ',') {
		digits += strspn(text + 1, DIGITS);
		text += 1 + strspn(text + 1, DIGITS);
	}
	return digits && !(*text && strchr(".,:-/", *text) && isdigit((unsigned char)text[1]));
}

/* udev gives the group a file a moment after it appears. Returns 0 or an errno. */
static int await_permission(const char *folder, const char *name)
{
	char *path = format("%s/%s", folder, name);
	long long start = now_ms();
	struct stat file;
	int error;

	do {
		error = faccessat(AT_FDCWD, path, W_OK, AT_EACCESS) ? errno : 0;
		if (!stat(path, &file) && !(file.st_mode & 0222))
			error = EROFS;
	} while (error == EACCES && keep_waiting(start));
	free(path);
	return error;
}

/* Returns 0 or an errno. */
static int write_value(const char *folder, const char *name, const char *value)
{
	char *path = format("%s/%s", folder, name), *line = format("%s\n", value);
	int error = await_permission(folder, name);

	/* More than a page would be taken as several values. */
	if (!error && strlen(line) > (size_t)getpagesize())
		error = E2BIG;
	if (!error && write_text(path, line))
		error = errno;
	free(line);
	free(path);
	return error;
}

static int write_change(const struct change *change)
{
	const struct control *control = &change->control;
	int error;

	if (control->file)
		return write_value(control->folder, control->file, change->value);

	if (is_number(change->value)) {
		error = write_value(control->folder, "reading", change->value);
		if (error != EINVAL && error != ENOENT)
			return error;
	}
	return write_value(control->folder, "message", change->value);
}

/* NULL for a fault of the bus, after which the driver keeps the value and tries again. */
static const char *refusal(int error)
{
	switch (error) {
	case EINVAL:
		return "that is not one of its values";
	case ERANGE:
		return "that is out of range";
	case EOPNOTSUPP:
		return "this part, or its present mode, cannot do that";
	case E2BIG:
		return "that is too long";
	case EROFS:
		return "it is read-only";
	case ENOENT:
		return "there is no such file; a trigger's files come with the trigger";
	case ENODEV:
		return "the display is gone";
	case EACCES:
	case EPERM:
		return "permission denied; it takes root, or the group lcdseg and the udev rule";
	default:
		return NULL;
	}
}

static void complain(const struct change *change, int error)
{
	if (refusal(error))
		warnx("cannot set %s to '%.60s': %s", change->name, change->value, refusal(error));
	else
		warnx("%s " NOT_SENT, change->name, strerror(error));
}

/* The LED core would take a level that is too high as the highest. */
static bool check_level(struct change *change)
{
	const char *rest = change->value;
	unsigned int level;

	change->highest = read_line_of(change->control.folder, "max_brightness");
	if (!change->highest) {
		warn("cannot read the steps of %s", change->name);
		return false;
	}

	if (is_one_of(rest, "on|off")) {
		change->value = is_one_of(rest, "on") ? change->highest : "0";
		return true;
	}
	if (take_number(&rest, &level) && !*rest && level <= strtoul(change->highest, NULL, 10))
		return true;
	warnx("cannot set %s to '%.60s': it takes on, off, or 0 to %s", change->name,
	      change->value, change->highest);
	return false;
}

/* Whatever can be found wrong, or has to be waited for, before the glass is held. */
static bool prepare(struct change *change, const struct display *display)
{
	struct control *control = &change->control;
	int error;

	if (!control_find(control, display, change->name)) {
		control_explain(display, change->name);
		return false;
	}
	if (control->kind == CONTROL_LED && !strcmp(control->file, "brightness") &&
	    !check_level(change))
		return false;

	error = await_permission(control->folder, control->file ? control->file : "message");
	if (error && error != ENOENT) {
		complain(change, error);
		return false;
	}
	return true;
}

static void remember(struct change *change)
{
	struct control control = change->control;
	char *trigger = control.kind == CONTROL_LED ? led_trigger(control.folder) : NULL;

	/* A level of 0 ends the trigger. */
	if (trigger && !strcmp(control.file, "brightness"))
		control.file = "trigger";
	change->old_value = control_read(&control, &change->old_file);
	free(trigger);
}

static void take_back(const struct change *changes, size_t count)
{
	while (count--) {
		const struct change *change = &changes[count];

		if (change->old_value &&
		    write_value(change->control.folder, change->old_file, change->old_value))
			warnx("%s could not be put back", change->name);
	}
}

static bool write_changes(struct change *changes, size_t count)
{
	bool good = true;

	for (size_t i = 0; i < count; i++) {
		int error;

		remember(&changes[i]);
		error = write_change(&changes[i]);
		if (!error)
			continue;

		complain(&changes[i], error);
		good = false;
		if (refusal(error)) {
			take_back(changes, i);
			break;
		}
	}
	return good;
}

/* A hold that the caller has made, or asks for, is the caller's to end. */
static bool wants_hold(const struct display *display, const struct change *changes, size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (!strcmp(changes[i].name, "hold"))
			return false;
	return count > 1 && !display_get_number(display, "hold", 1);
}

static bool write_as_one(const struct display *display, struct change *changes, size_t count)
{
	bool held = wants_hold(display, changes, count) &&
		    !write_value(display->folder, "hold", "1");
	bool good = write_changes(changes, count);
	int error = held ? write_value(display->folder, "hold", "0") : 0;

	if (error)
		warnx("the update " NOT_SENT, strerror(error));
	return good && !error;
}

/* Returns false after a message. */
bool display_update(const struct display *display, const struct assignment *assignments,
		    size_t count)
{
	struct change *changes = allocate(count, sizeof(*changes));
	bool good = true;

	for (size_t i = 0; i < count && good; i++) {
		changes[i].name = assignments[i].name;
		changes[i].value = assignments[i].value;
		good = prepare(&changes[i], display);
	}
	if (good)
		good = write_as_one(display, changes, count);

	for (size_t i = 0; i < count; i++) {
		free(changes[i].control.folder);
		free(changes[i].highest);
		free(changes[i].old_value);
	}
	free(changes);
	return good;
}
