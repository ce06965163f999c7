// SPDX-License-Identifier: GPL-2.0
/* Driving a display, and checking its simulated chips. */
#include <stdarg.h>

#include "display.h"

void set(struct display *d, const char *name, const char *value)
{
	write_text(d->sysfs, name, value);
}

void expect(struct display *d, const char *name, const char *value)
{
	expect_text(d->sysfs, name, value);
}

void refuse(struct display *d, const char *name, const char *value, int error)
{
	bool readable = permissions(d->sysfs, name) & 0400;
	char *before = readable ? read_text(d->sysfs, name) : NULL;

	clear_sim(d);
	FAILS(try_write(d->sysfs, name, value, strlen(value)), error);
	if (readable)
		expect(d, name, before);
	expect_sim(d, "log", "");
}

void set_sim(struct display *d, const char *name, const char *value)
{
	write_text(d->sim, name, value);
}

long sim_number(struct display *d, const char *name)
{
	return read_number(d->sim, name);
}

void expect_sim(struct display *d, const char *name, const char *value)
{
	expect_text(d->sim, name, value);
}

void expect_chips(struct display *d, const char *name, long value)
{
	int chip = 0;

	do {
		expect_sim(d, format("chip%d/%s", chip, name), format("%ld", value));
	} while (exists(d->sim, format("chip%d", ++chip)));
}

void clear_sim(struct display *d)
{
	set_sim(d, "clear", "1");
}

void expect_silence(struct display *d, long ms)
{
	sleep_ms(ms);
	expect_sim(d, "log", "");
}

void expect_events(struct display *d, ...)
{
	const char *log = read_text(d->sim, "log"), *rest = log, *event = NULL;
	va_list events;

	va_start(events, d);
	while (rest && (event = va_arg(events, const char *))) {
		rest = strstr(rest, event);
		if (rest)
			rest += strlen(event);
	}
	va_end(events);
	if (!rest)
		fail("'%s' is missing or out of order in: %s", event, log);
}

char *padded(struct display *d, const char *picture)
{
	char *text = format("%0*d", 2 * d->columns, 0);

	return memcpy(text, picture, strlen(picture));
}

char *to_hex(struct display *d, const unsigned char *frame, int first_row, int rows)
{
	char *text = padded(d, "");

	for (int i = 0; i < d->columns; i++)
		text[2 * i + 1] = "0123456789abcdef"[frame[i] >> first_row & ((1 << rows) - 1)];
	return text;
}

static int hex_digit(char digit)
{
	return digit <= '9' ? digit - '0' : digit - 'a' + 10;
}

void read_picture(struct display *d, const char *name, unsigned char *frame)
{
	const char *text = read_text(d->sim, name);

	for (int i = 0; i < d->columns; i++)
		frame[i] = hex_digit(text[2 * i]) << 4 | hex_digit(text[2 * i + 1]);
}

bool picture_is(struct display *d, const char *name, const char *picture)
{
	return !strcmp(read_text(d->sim, name), padded(d, picture));
}

void expect_picture(struct display *d, const char *name, const char *picture)
{
	expect_sim(d, name, padded(d, picture));
}

void expect_lit(struct display *d, const char *picture)
{
	expect_picture(d, "picture", picture);
}

void wait_until_lit(struct display *d, const char *picture)
{
	char *wanted = strdupa(picture);

	step("waiting for %s", wanted);
	WAIT_FOR(picture_is(d, "glass", wanted));
}

void expect_blinking(struct display *d, const char *one, const char *other)
{
	one = strdupa(one);
	other = strdupa(other);
	wait_until_lit(d, one);
	wait_until_lit(d, other);
	wait_until_lit(d, one);
}

void send_frame(struct display *d, const unsigned char *frame)
{
	int file = open_display(d, O_WRONLY);

	EQUAL(write(file, frame, d->columns), d->columns);
	close(file);
}

void write_random_frame(struct display *d, unsigned char *frame)
{
	for (int i = 0; i < d->columns; i++)
		frame[i] = random_below(16);
	step("a random frame");
	send_frame(d, frame);
}

void expect_working(struct display *d, int backplanes)
{
	unsigned char frame[MAX_COLUMNS];

	for (int i = 0; i < 2; i++) {
		write_random_frame(d, frame);
		expect_lit(d, to_hex(d, frame, 0, backplanes));
	}
}
