// SPDX-License-Identifier: GPL-2.0
/* Many writers at once, and random input. */
#include <glob.h>
#include <stdatomic.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "glass.h"

#define WRITERS 3

/* Shared with the children */
static struct progress {
	atomic_bool stop;
	atomic_int done;
} *progress;

static void start_children(pid_t *children, int count, struct display *d,
			   void (*work)(struct display *d, int number))
{
	if (!progress)
		progress = mmap(NULL, sizeof(*progress), PROT_READ | PROT_WRITE,
				MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	CHECK(progress != MAP_FAILED);
	progress->stop = false;
	progress->done = 0;
	for (int i = 0; i < count; i++)
		children[i] = spawn(work, d, i);
}

static void stop_children(const pid_t *children, int count)
{
	progress->stop = true;
	for (int i = 0; i < count; i++)
		reap(children[i]);
}

/* Writer n repeats digit n, and the lengths differ. */
static char *text_of(int writer)
{
	return memset(format("%*s", 4 + 300 * writer, ""), '1' + writer, 4 + 300 * writer);
}

static void write_messages(struct display *d, int writer)
{
	for (; !progress->stop; progress->done++)
		set_message(d, 0, text_of(writer));
}

static int writer_of_message(struct display *d)
{
	const char *text = read_text(d->sysfs, "line0/message");
	int writer = text[0] - '1';

	if (writer < 0 || writer >= WRITERS || strcmp(text, text_of(writer)))
		fail("the message is nobody's: %s", text);
	return writer;
}

TEST(message_is_one_writers_whole, "small-i2c")
{
	pid_t writers[WRITERS];

	set(d, "line0/scroll_step_ms", "0");
	set_message(d, 0, text_of(0));
	start_children(writers, WRITERS, d, write_messages);
	for (long since = now_ms(); progress->done < 400; keep_waiting(since, "the writers"))
		writer_of_message(d);
	stop_children(writers, WRITERS);
	expect_line(d, 0, format("%.4s", text_of(writer_of_message(d))));
}

static void write_frames(struct display *d, int writer)
{
	int file = open_display(d, O_WRONLY | (writer ? O_NONBLOCK : 0));
	char frame[MAX_COLUMNS];

	memset(frame, 1 << writer, d->columns);
	for (; !progress->stop; progress->done += !writer) {
		EQUAL(pwrite(file, frame, d->columns, 0), d->columns);
		sleep_ms(writer);
	}
}

TEST(frame_is_one_writers_whole, "cascade-shuffled")
{
	int file = open_display(d, O_RDWR);
	unsigned char frame[MAX_COLUMNS];
	pid_t writers[WRITERS];

	start_children(writers, WRITERS, d, write_frames);
	for (long since = now_ms(); progress->done < 200; keep_waiting(since, "the writers")) {
		EQUAL(pread(file, frame, d->columns, 0), d->columns);
		CHECK(!memcmp(frame, frame + 1, d->columns - 1));
	}
	stop_children(writers, WRITERS);
	EQUAL(fsync(file), 0);
	expect_lit(d, read_text(d->sysfs, "ram"));
}

static char attributes[100][200];
static int attribute_count;

/* Those of the display, its lines, its LEDs and its sensor that have all of @mode. */
static void list_attributes(struct display *d, mode_t mode)
{
	struct stat status;
	glob_t files;

	EQUAL(glob(format("{%s/{*,line*/*},/sys/class/leds/*/brightness,%s/hwmon/*/temp*}",
			  d->sysfs, d->device), GLOB_BRACE, NULL, &files), 0);
	attribute_count = 0;
	for (char **path = files.gl_pathv; *path; path++)
		if (!lstat(*path, &status) && S_ISREG(status.st_mode) &&
		    (status.st_mode & mode) == mode && !strstr(*path, "uevent"))
			snprintf(attributes[attribute_count++], sizeof(*attributes), "%s", *path);
	globfree(&files);
	CHECK(attribute_count >= 12);
}

static const char *random_word(void)
{
	static const char * const words[] = {
		"0", "1", "2", "3", "50", "100", "6000000", "static", "1:2", "1:3", "1:4", "1/2",
		"1/3", "off", "fast", "display", "elements", "banks", "left", "right", "0-1",
		"0f0a05", "1.2.3:4", "-1", "21.5°C and more", "\n",
	};

	return words[random_below(ARRAY_SIZE(words))];
}

static void use_device_file(struct display *d)
{
	int file = open(format("/dev/%s", d->name), O_RDWR | (random_below(2) ? O_NONBLOCK : 0));
	char *picture, got[8];

	if (file < 0)
		return;
	CHECK(pwrite(file, "\x05\x0a", 2, random_below(30)) == 2 || errno == ENODEV);
	CHECK(read(file, got, sizeof(got)) == sizeof(got) || errno == ENODEV);
	picture = mmap(NULL, 32, PROT_WRITE, MAP_SHARED, file, 0);
	if (picture != MAP_FAILED) {
		picture[random_below(32)] = random_below(256);
		CHECK(!msync(picture, 32, MS_SYNC) || errno == ENODEV);
		munmap(picture, 32);
	}
	close(file);
}

static void use_every_file(struct display *d, int number)
{
	char text[4096];

	seed_random(number);
	while (!progress->stop) {
		const char *path = attributes[random_below(attribute_count)], *word = random_word();

		if (!number)
			use_device_file(d);
		if (try_write("", path, word, strlen(word)) > 0)
			progress->done++;
		if (try_read("", path, text, sizeof(text)) < 0)
			sleep_ms(2);
	}
}

/* Undo whatever random input has set. */
static void expect_still_working(struct display *d)
{
	for (int line = 0; exists(d->sysfs, format("line%d", line)); line++)
		set_message(d, line, "\n");
	set(d, "blink", "off");
	set(d, "mode", "1:4");
	set(d, "enable", "1");
	expect(d, "status", "ok");
	/* An LED's last brightness may still be on its way. */
	set(d, "ram", padded(d, "0102"));
	WAIT_FOR(!strcmp(read_text(d->sysfs, "ram"), read_text(d->sim, "picture")));
	EQUAL(counter(d, "retries"), 0);
}

TEST(every_file_while_bound_and_unbound, "small-* family-pcf8553")
{
	pid_t users[WRITERS];

	list_attributes(d, 0);
	start_children(users, WRITERS, d, use_every_file);
	for (int round = 0; round < 8; round++) {
		progress->done = 0;
		WAIT_FOR(progress->done >= 30);
		unbind_driver(d);
		expect_chips(d, "enabled", 0);
		bind_driver(d);
	}
	stop_children(users, WRITERS);
	expect_still_working(d);
}

static size_t random_input(char *data)
{
	static const size_t sizes[] = { 1, 2, 3, 8, 64, 128, 256, 4000, 4096 };
	static const char likely[] = "0123456789abcdef.,:- /\n";
	size_t size = sizes[random_below(ARRAY_SIZE(sizes))];
	unsigned int kind = random_below(3);

	if (!kind) {
		size = sprintf(data, "%s", random_word());
		if (random_below(2))
			data[random_below(size)] = random_below(256);
		return size;
	}
	for (size_t i = 0; i < size; i++)
		data[i] = kind == 1 ? (char)random_below(256) :
				      likely[random_below(sizeof(likely))];
	return size;
}

TEST(random_bytes_are_taken_whole_or_change_nothing, "panel pump-i2c regulated-pcf85162")
{
	char data[4096], before[4096], after[4096];

	list_attributes(d, 0200);
	for (int i = 0; i < 25 * attribute_count; i++) {
		const char *path = attributes[i % attribute_count];
		ssize_t size = random_input(data), length = try_read("", path, before, 4096);
		ssize_t taken = try_write("", path, data, size);

		if (taken >= 0) {
			EQUAL(taken, size);
			continue;
		}
		CHECK(errno == EINVAL || errno == ERANGE || errno == EOPNOTSUPP || errno == E2BIG);
		/* Scrolling text changes the picture by itself. */
		if (length < 0 || (strstr(path, "/ram") && exists(d->sysfs, "line0")))
			continue;
		EQUAL(try_read("", path, after, sizeof(after)), length);
		CHECK(!memcmp(before, after, length));
	}
	expect_still_working(d);
}
