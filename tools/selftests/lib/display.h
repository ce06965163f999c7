/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated board, the display on it, and what its chips show. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "files.h"
#include "harness.h"

#define MAX_COLUMNS 1280
#define SIMULATOR "/sys/kernel/debug/lcdseg-sim"
#define CLASS "/sys/class/lcdseg"
/* The boards of families.dtsi that have the small panel */
#define OTHER_FAMILIES "family-* gpio-ht1621"

/**
 * struct display - one board
 * @board: its node's name
 * @sim: the simulator's folder
 * @adapter: the folder of its I2C adapter, if it has one
 * @device: the folder of the I2C or SPI device, if it has one
 * @driver: the folder of that bus's lcdseg driver
 * @name: lcdsegN, once bound
 * @sysfs: the class device's folder, once bound
 * @columns: how many the simulated chips have
 */
struct display {
	char board[64];
	char sim[128];
	char adapter[128];
	char device[160];
	char driver[64];
	char name[32];
	char sysfs[64];
	int columns;
};

/* Power a board up, with the driver not bound. */
struct display *plug(const char *board);
void unplug(struct display *d);
/* Also fails the test if the simulator saw a violation. */
void unplug_all(void);
void use_device(struct display *d, const char *folder);

/* Gives 0 or the probe's error number. */
int try_bind(struct display *d);
void bind_driver(struct display *d);
void unbind_driver(struct display *d);
/* Set @d->name and @d->sysfs if the display is there. */
bool find_display(struct display *d);
/* Bind, and stop the periodic refresh, whose traffic would come at any time. */
void start(struct display *d);

int open_display(struct display *d, int flags);
long counter(struct display *d, const char *name);
/* The folder of its hwmon device, or NULL. */
char *find_hwmon(struct display *d);
/* Whether hwmon's file @name gives @wanted millidegrees; false until the chip has measured. */
bool temperature_is(struct display *d, const char *name, long wanted);

/* The driver's attributes */
void set(struct display *d, const char *name, const char *value);
void expect(struct display *d, const char *name, const char *value);
/* The write gets @error, the attribute keeps its value, and nothing is sent. */
void refuse(struct display *d, const char *name, const char *value, int error);

/* The simulator's files */
void set_sim(struct display *d, const char *name, const char *value);
long sim_number(struct display *d, const char *name);
void expect_sim(struct display *d, const char *name, const char *value);
/* The same in each chip's folder. */
void expect_chips(struct display *d, const char *name, long value);
void clear_sim(struct display *d);
/* No byte since clear_sim(), nor in the next @ms. */
void expect_silence(struct display *d, long ms);
/* The simulator's log has these texts in this order. The list ends with NULL. */
void expect_events(struct display *d, ...);

/* Pictures are in hex; columns that are left out are dark. */
char *padded(struct display *d, const char *picture);
char *to_hex(struct display *d, const unsigned char *frame, int first_row, int rows);
void read_picture(struct display *d, const char *name, unsigned char *frame);
bool picture_is(struct display *d, const char *name, const char *picture);
void expect_picture(struct display *d, const char *name, const char *picture);
void expect_lit(struct display *d, const char *picture);
void wait_until_lit(struct display *d, const char *picture);
/* The glass goes from one to the other and back. */
void expect_blinking(struct display *d, const char *one, const char *other);

void send_frame(struct display *d, const unsigned char *frame);
/* Write a random frame to /dev/lcdsegN, and leave it in @frame. */
void write_random_frame(struct display *d, unsigned char *frame);
/* Random frames reach the glass, in the mode with this many backplanes. */
void expect_working(struct display *d, int backplanes);

#endif
