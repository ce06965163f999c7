// SPDX-License-Identifier: GPL-2.0
/* On the board: the time of a counter step, against i2c-dev sending the same bytes. */
#include <limits.h>
#include <linux/i2c-dev.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <time.h>

#include "display.h"

/* The counter goes round, so that the chip is as the driver left it after each way's turn. */
#define STEPS 100
#define ROUNDS 40
#define COUNTER_COLUMNS 8

enum way { NOTHING, I2C_DEV, DIGITS, FRAME, MESSAGE, WAYS };

static struct step {
	char text[8];
	unsigned char frame[MAX_COLUMNS];
	unsigned char bytes[32];
	size_t length;
	long long best_ns[WAYS];
} steps[STEPS];

static long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static void record(struct display *d, struct step *step, int number)
{
	char *log;

	snprintf(step->text, sizeof(step->text), "%04d", number % STEPS);
	clear_sim(d);
	set(d, "line0/message", step->text);
	read_picture(d, "picture", step->frame);

	log = read_text(d->sim, "log");
	CHECK(!strncmp(log, "38:", 3));
	step->length = 0;
	for (enum way which = 0; which < WAYS; which++)
		step->best_ns[which] = LLONG_MAX;
	for (log += 3; *log == ' ' && step->length < sizeof(step->bytes);)
		step->bytes[step->length++] = strtoul(log, &log, 16);
	CHECK(!*log);
}

static ssize_t send_step(struct display *d, const struct step *step, enum way which, int file,
			 int first_column)
{
	switch (which) {
	case I2C_DEV:
		return write(file, step->bytes, step->length);
	case DIGITS:
		return pwrite(file, step->frame + first_column, COUNTER_COLUMNS, first_column);
	case FRAME:
		return pwrite(file, step->frame, d->columns, 0);
	case MESSAGE:
		return pwrite(file, step->text, strlen(step->text), 0);
	default:
		return 0;
	}
}

/* Each step keeps its best time, since a step is short enough to escape a busy host. */
static void time_round(struct display *d, enum way which, int file, int first_column)
{
	for (struct step *step = steps; step < steps + STEPS; step++) {
		long long start = now_ns();
		ssize_t sent = send_step(d, step, which, file, first_column);
		long long taken = now_ns() - start;

		CHECK(sent >= 0);
		step->best_ns[which] = MIN(step->best_ns[which], taken);
	}
}

/* Without the time that the clock takes to read */
static double mean_us(enum way which)
{
	long long ns = 0;

	for (const struct step *step = steps; step < steps + STEPS; step++)
		ns += step->best_ns[which] - step->best_ns[NOTHING];
	return ns / 1000.0 / STEPS;
}

static int open_i2c_dev(struct display *d)
{
	char *path = format("/dev/%s", basename(d->adapter));
	int file;

	WAIT_FOR(!access(path, W_OK));
	file = open(path, O_RDWR);
	EQUAL(ioctl(file, I2C_SLAVE_FORCE, 0x38), 0);
	return file;
}

TEST(counter_step, "pcf85162 pca85132 pcf85162-x16 pca85132-x8")
{
	int files[WAYS] = {}, first_column = 0;
	long bytes = 0;

	set(d, "line0/message", "0000");
	for (int i = 0; i < STEPS; i++) {
		record(d, &steps[i], i + 1);
		bytes += 1 + steps[i].length;
	}
	while (!steps[STEPS - 1].frame[first_column])
		first_column++;

	files[I2C_DEV] = open_i2c_dev(d);
	files[DIGITS] = open_display(d, O_WRONLY);
	files[FRAME] = files[DIGITS];
	files[MESSAGE] = open(format("%s/line0/message", d->sysfs), O_WRONLY);

	for (int round = 0; round < ROUNDS; round++) {
		for (enum way which = 0; which < WAYS; which++) {
			clear_sim(d);
			time_round(d, which, files[which], first_column);
			EQUAL(sim_number(d, "bytes"), which == NOTHING ? 0 : bytes);
		}
	}

	printf("%-14s %8d %10.1f", d->board, d->columns, mean_us(I2C_DEV));
	for (enum way which = DIGITS; which < WAYS; which++)
		printf(" %10.2f", mean_us(which) / mean_us(I2C_DEV));
	printf("\n");
}
