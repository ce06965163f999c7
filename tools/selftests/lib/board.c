// SPDX-License-Identifier: GPL-2.0
/* Bringing boards and their displays up and down. */
#include <stdio.h>

#include "display.h"

#define SIM_DRIVER "/sys/bus/platform/drivers/lcdseg-sim"
#define SPI_GPIO_DRIVER "/sys/bus/platform/drivers/spi_gpio"

static struct display boards[8];
static unsigned int board_count;
static long violations_before;

static const char *driver_of(struct display *d)
{
	static const char * const drivers[][2] = {
		{ "ht162", "lcdseg-ht1621" }, { "tm162", "lcdseg-ht1621" },
		{ "vk0192", "lcdseg-ht1621" }, { "bu979", "lcdseg-bu9795" },
		{ "aip31620", "lcdseg-bu9795" }, { "gnv1792", "lcdseg-bu9795" },
		{ "pcf855", "lcdseg-pcf8553" }, { "pca855", "lcdseg-pcf8553" },
		{ "pca8561", "lcdseg-pcf8553" },
	};
	const char *modalias = read_text(d->device, "modalias");

	for (size_t i = 0; i < ARRAY_SIZE(drivers); i++)
		if (strstr(modalias, drivers[i][0]))
			return drivers[i][1];
	return "lcdseg";
}

void use_device(struct display *d, const char *folder)
{
	snprintf(d->device, sizeof(d->device), "%s", folder);
	snprintf(d->driver, sizeof(d->driver), "/sys/bus/%s/drivers/%s",
		 d->adapter[0] ? "i2c" : "spi", driver_of(d));
}

struct display *plug(const char *board)
{
	char *folder = format("/sys/bus/platform/devices/%s", board), *found;
	struct display *d = &boards[board_count];

	CHECK(board_count < ARRAY_SIZE(boards));
	if (!board_count)
		violations_before = read_number(SIMULATOR, "violations");
	write_text(SIM_DRIVER, "bind", board);
	board_count++;

	*d = (struct display){};
	snprintf(d->board, sizeof(d->board), "%s", board);
	snprintf(d->sim, sizeof(d->sim), SIMULATOR "/%s", board);
	d->columns = strlen(read_text(d->sim, "ram")) / 2;

	if (exists(format("%s-bus", folder), "")) {
		write_text(SPI_GPIO_DRIVER, "bind", format("%s-bus", board));
		folder = format("%s-bus", folder);
	}

	found = find(format("%s/i2c-*", folder));
	if (found) {
		snprintf(d->adapter, sizeof(d->adapter), "%s", found);
		found = find(format("%s/*-[0a]???", d->adapter));
	} else {
		found = find(format("%s/spi_master/*/spi*.*", folder));
	}
	if (found)
		use_device(d, found);
	return d;
}

void unplug(struct display *d)
{
	if (exists(SPI_GPIO_DRIVER, format("%s-bus", d->board)))
		write_text(SPI_GPIO_DRIVER, "unbind", format("%s-bus", d->board));
	write_text(SIM_DRIVER, "unbind", d->board);
}

void unplug_all(void)
{
	unsigned int count = board_count;

	board_count = 0;
	for (struct display *d = boards; d < boards + count; d++) {
		if (!exists(d->sim, "stall"))
			continue;
		set_sim(d, "stall", "0");
		unplug(d);
	}
	if (count)
		EQUAL(read_number(SIMULATOR, "violations") - violations_before, 0);
	CHECK(!find(CLASS "/*"));
}

bool find_display(struct display *d)
{
	char *found = find(format("%s/lcdseg/lcdseg*", d->device));

	if (!found)
		return false;
	snprintf(d->name, sizeof(d->name), "%s", basename(found));
	snprintf(d->sysfs, sizeof(d->sysfs), CLASS "/%s", basename(found));
	return true;
}

int try_bind(struct display *d)
{
	const char *name = basename(d->device);

	CHECK(*name);
	if (try_write(d->driver, "bind", name, strlen(name)) < 0)
		return errno;
	CHECK(find_display(d));
	return 0;
}

void bind_driver(struct display *d)
{
	int error = try_bind(d);

	if (error)
		fail("the probe gave %s: %s", strerrorname_np(error), kernel_log());
}

void unbind_driver(struct display *d)
{
	write_text(d->driver, "unbind", basename(d->device));
}

void start(struct display *d)
{
	bind_driver(d);
	set(d, "refresh_ms", "0");
}

int open_display(struct display *d, int flags)
{
	int file = open(format("/dev/%s", d->name), flags);

	if (file < 0)
		fail("cannot open /dev/%s: %m", d->name);
	return file;
}

long counter(struct display *d, const char *name)
{
	return read_number(format("/sys/kernel/debug/lcdseg/%s", d->name), name);
}

char *find_hwmon(struct display *d)
{
	return find(format("%s/hwmon/hwmon*", d->device));
}

bool temperature_is(struct display *d, const char *name, long wanted)
{
	char text[16] = {};
	long off;

	if (try_read(find_hwmon(d), name, text, sizeof(text) - 1) < 0)
		return false;
	off = read_number(find_hwmon(d), name) - wanted;
	/* One step of the sensor is 0.6275 degrees. */
	return off > -628 && off < 628;
}
