// SPDX-License-Identifier: GPL-2.0
/* Find a display, or say why there is none. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "board/parts.h"
#include "display/find.h"
#include "lib/util.h"

#define DEFAULT_WAIT_MS	3000
#define RETRY_US	20000

/* Sleeps a moment, unless the time for a probe or for udev is up. */
bool keep_waiting(long long since_ms)
{
	const char *setting = getenv("LCDSEGCTL_WAIT_MS");

	if (now_ms() - since_ms >= (setting ? atoll(setting) : DEFAULT_WAIT_MS))
		return false;
	usleep(RETRY_US);
	return true;
}

static bool is_called(const char *folder, const char *wanted)
{
	char *target = strchr(wanted, '/') ? realpath(wanted, NULL) : NULL;
	const char *name = strrchr(folder, '/') + 1;
	char *label = read_line_of(folder, "label");
	bool same = !strcmp(name, target ? strrchr(target, '/') + 1 : wanted) ||
		    !strcmp(name + strlen("lcdseg"), wanted) ||
		    (label && *label && !strcmp(label, wanted));

	free(target);
	free(label);
	return same;
}

/* A folder is there a moment before its attributes. */
static bool fits(const char *folder, const char *wanted)
{
	char *columns = read_line_of(folder, "columns");
	bool ready = columns;

	free(columns);
	return ready && (!wanted || is_called(folder, wanted));
}

/* Lists every display's folder, and returns how many of them fit. */
static size_t await_displays(const char *wanted, glob_t *folders)
{
	long long start = now_ms();

	for (;;) {
		size_t matches = 0;

		glob_in_order(root_folder(), "sys/class/lcdseg/lcdseg*", folders);
		for (size_t i = 0; i < folders->gl_pathc; i++)
			matches += fits(folders->gl_pathv[i], wanted);
		if (matches || !keep_waiting(start))
			return matches;
		globfree(folders);
	}
}

static void name_unbound_chips(void)
{
	glob_t devices;

	glob_in_order(root_folder(), "sys/bus/[is][2p][ci]/devices/*", &devices);
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		const char *device = devices.gl_pathv[i];
		char *driver = format("%s/driver", device);
		char *compatible = read_line_of(device, "of_node/compatible");

		if (compatible && part_lookup(compatible) && access(driver, F_OK))
			warnx("%s is declared as %s, but has no module or failed its probe",
			      strrchr(device, '/') + 1, compatible);
		free(compatible);
		free(driver);
	}
	globfree(&devices);
}

static void name_stray_files(void)
{
	struct stat file;
	glob_t paths;

	glob_in_order(root_folder(), "dev/lcdseg[0-9]*", &paths);
	for (size_t i = 0; i < paths.gl_pathc; i++)
		if (!lstat(paths.gl_pathv[i], &file) && S_ISREG(file.st_mode))
			warnx("%s is a regular file, which will block the device node; remove it",
			      paths.gl_pathv[i]);
	globfree(&paths);
}

static void print_choices(const glob_t *folders)
{
	for (size_t i = 0; i < folders->gl_pathc; i++) {
		char *label = read_line_of(folders->gl_pathv[i], "label");

		fprintf(stderr, "  %s%s%s\n", strrchr(folders->gl_pathv[i], '/') + 1,
			label && *label ? " " : "", label ? label : "");
		free(label);
	}
}

static void explain_absence(const char *wanted, const glob_t *folders)
{
	char *class = format("%s/sys/class/lcdseg", root_folder());
	struct stat file;

	if (access(class, F_OK))
		warnx("the driver is not loaded: there is no %s", class);
	else if (wanted && folders->gl_pathc)
		warnx("there is no display '%s', only these:", wanted);
	else
		warnx("no display is bound; 'dmesg | grep lcdseg' may say why");
	print_choices(folders);
	if (wanted && !stat(wanted, &file) && S_ISREG(file.st_mode))
		warnx("if '%s' is a pin table, give it to 'show' or 'test' with --table", wanted);
	name_unbound_chips();
	if (!folders->gl_pathc)
		name_stray_files();
	free(class);
}

/* Exits unless there is at least one, or exactly one. */
static size_t open_displays(struct display **displays, const char *wanted, bool only_one)
{
	glob_t folders;
	size_t matches = await_displays(wanted, &folders), count = 0;

	*displays = NULL;
	if (only_one && matches > 1) {
		warnx("%zu displays fit; name one of these:", matches);
		print_choices(&folders);
	} else {
		for (size_t i = 0; i < folders.gl_pathc; i++)
			if (fits(folders.gl_pathv[i], wanted))
				display_open(append(displays, &count), folders.gl_pathv[i]);
		if (!count)
			explain_absence(wanted, &folders);
	}
	globfree(&folders);
	if (!count)
		exit(EXIT_FAILURE);
	return count;
}

size_t displays_list(struct display **displays)
{
	return open_displays(displays, NULL, false);
}

void displays_free(struct display *displays, size_t count)
{
	for (size_t i = 0; i < count; i++)
		display_free(&displays[i]);
	free(displays);
}

/* By name, number, label or path; or the only one, if none is wanted. */
void display_find(struct display *display, const char *wanted)
{
	struct display *found;
	size_t count = open_displays(&found, wanted, true);

	*display = found[count - 1];
	displays_free(found, count - 1);
}
