// SPDX-License-Identifier: GPL-2.0
/* Stop whatever changes a display by itself, draw on it, and put everything back. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display/borrow.h"
#include "lib/signals.h"
#include "lib/util.h"

struct setting {
	char *path;
	char *value;
};

static struct {
	const struct display *display;
	int fd;
	unsigned int backplanes;
	struct frame picture;
	/* Put back last to first. */
	struct setting *settings;
	size_t num_settings;
} loan;

static void remember(const char *folder, const char *name, const char *value)
{
	struct setting *setting = append(&loan.settings, &loan.num_settings);

	setting->path = format("%s/%s", folder, name);
	setting->value = format("%s\n", value);
}

static bool set(const char *folder, const char *name, const char *value)
{
	char *path = format("%s/%s", folder, name), *line = format("%s\n", value);
	bool done = !write_text(path, line);

	if (!done)
		warn("the picture may be disturbed: cannot write %s", path);
	free(line);
	free(path);
	return done;
}

static void change(const char *folder, const char *name, const char *value)
{
	char *old = read_line_of(folder, name), *now;

	if (old && strcmp(old, value)) {
		/* After a bus error the driver keeps the new value all the same. */
		set(folder, name, value);
		now = read_line_of(folder, name);
		if (now && strcmp(old, now))
			remember(folder, name, old);
		free(now);
	}
	free(old);
}

/* A trigger's own attributes, such as a timer's delays, go away with it. */
static void remember_trigger_settings(const char *led)
{
	char *pattern = format("%s/*", led);
	glob_t paths = {};

	glob(pattern, 0, NULL, &paths);
	for (size_t i = 0; i < paths.gl_pathc; i++) {
		const char *name = strrchr(paths.gl_pathv[i], '/') + 1;
		struct stat file;
		char *value;

		if (is_one_of(name, "brightness|trigger|uevent") ||
		    stat(paths.gl_pathv[i], &file) || !(file.st_mode & 0200))
			continue;
		value = read_line_of(led, name);
		if (value && *value)
			remember(led, name, value);
		free(value);
	}
	globfree(&paths);
	free(pattern);
}

static void stop_trigger(const char *led)
{
	char *trigger = led_trigger(led), *path = format("%s/trigger", led);

	if (trigger && !access(path, W_OK))
		remember_trigger_settings(led);
	if (trigger && set(led, "trigger", "none")) {
		remember(led, "trigger", trigger);
		/* The LED goes off in the background; this waits for that. */
		set(led, "brightness", "0");
	}
	free(trigger);
	free(path);
}

static bool write_picture(const struct frame *frame)
{
	ssize_t done, size = loan.display->columns * loan.display->bytes_per_column;
	unsigned char bytes[sizeof(frame->bits)];

	frame_pack(frame, bytes, loan.display->bytes_per_column);
	done = pwrite(loan.fd, bytes, size, 0);
	if (done >= 0)
		errno = EIO;
	return done == size;
}

/* Returns whether all of it worked. */
bool give_back(void)
{
	bool good = true;

	if (!loan.display)
		return true;

	if (!write_picture(&loan.picture)) {
		warn("cannot restore the picture on %s", loan.display->device);
		good = false;
	}
	while (loan.num_settings) {
		struct setting *setting = &loan.settings[--loan.num_settings];

		if (write_text(setting->path, setting->value)) {
			warn("cannot restore %s", setting->path);
			good = false;
		}
		free(setting->path);
		free(setting->value);
	}
	free(loan.settings);
	close(loan.fd);
	loan.display = NULL;
	return good;
}

static void give_back_at_end(void)
{
	give_back();
}

static void read_picture(const struct display *display)
{
	ssize_t size = display->columns * display->bytes_per_column;
	unsigned char bytes[sizeof(loan.picture.bits)];

	if (pread(loan.fd, bytes, size, 0) != size)
		err(EXIT_FAILURE, "cannot read %s", display->device);
	frame_unpack(&loan.picture, bytes, display->columns, display->bytes_per_column);
}

void borrow(const struct display *display)
{
	glob_t paths;

	if (display_node_is_blocked(display))
		exit(EXIT_FAILURE);
	loan.backplanes = display_backplanes(display);
	loan.fd = open(display->device, O_RDWR);
	if (loan.fd < 0)
		err(EXIT_FAILURE, "cannot open %s", display->device);
	/* Two at once would each restore the other's pattern. */
	if (flock(loan.fd, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK)
		errx(EXIT_FAILURE, "%s is in use by another 'test' or 'map'", display->name);
	read_picture(display);

	clean_up_at_end(give_back_at_end);
	loan.display = display;

	display_glob(display, "line[0-9]*", &paths);
	for (size_t i = 0; i < paths.gl_pathc; i++) {
		change(paths.gl_pathv[i], "scroll_step_ms", "0");
		change(paths.gl_pathv[i], "timeout_ms", "0");
	}
	globfree(&paths);

	display_leds(display, &paths);
	for (size_t i = 0; i < paths.gl_pathc; i++)
		stop_trigger(paths.gl_pathv[i]);
	globfree(&paths);

	change(display->folder, "blink", "off");
	change(display->folder, "bank", "0");
	change(display->folder, "enable", "1");
}

/* Rows outside bank 0 keep their contents. */
void light_frame(const struct frame *wanted)
{
	unsigned int mask = BIT(loan.backplanes) - 1;
	struct frame frame = loan.picture;

	for (unsigned int i = 0; i < frame.columns; i++)
		frame.bits[i] = (frame.bits[i] & ~mask) | (wanted->bits[i] & mask);
	if (!write_picture(&frame))
		err(EXIT_FAILURE, "cannot write %s", loan.display->device);
}

void light_all(bool lit)
{
	struct frame frame;

	memset(&frame, lit ? 0xff : 0, sizeof(frame));
	light_frame(&frame);
}

void light_one(unsigned int column, unsigned int backplane)
{
	struct frame frame = {};

	frame.bits[column] = BIT(backplane);
	light_frame(&frame);
}
