// SPDX-License-Identifier: GPL-2.0
/* Parts, cascades and adapters, and the ways a driver finds them. */
#include "display.h"

static void new_device(struct display *d, const char *part, int address)
{
	write_text(d->adapter, "new_device", format("%s %#x", part, address));
	use_device(d, find(format("%s/*-%04x", d->adapter, address)));
}

static void expect_every_mode_working(struct display *d)
{
	expect_picture(d, "ever_lit", "");
	expect_working(d, 4);
	if (!strstr(read_text(d->sysfs, "part"), "8530")) {
		set(d, "mode", "1:3");
		expect_working(d, 3);
	}
	set(d, "mode", "1:2");
	expect_working(d, 2);
	set(d, "mode", "static");
	expect_working(d, 1);
	EQUAL(counter(d, "retries"), 0);
}

UNBOUND_TEST(bus_modules_load_by_modalias, "part-pca8530 part-pca8530-spi")
{
	shell(format("rmmod lcdseg_%s", d->adapter[0] ? "i2c" : "spi"));
	CHECK(!exists(d->driver, ""));
	shell(format("modprobe '%s'", read_text(d->device, "modalias")));
	start(d);
	expect_working(d, 4);
}

UNBOUND_TEST(bare_name, "bare-*")
{
	const char *part = d->board + strlen("bare-");

	new_device(d, part, strcmp(part, "pcf8566") ? 0x38 : 0x3e);
	start(d);
	expect_chips(d, "bias", 3);
	expect_working(d, 4);
	write_text(d->adapter, "delete_device", strcmp(part, "pcf8566") ? "0x38" : "0x3e");
	expect_chips(d, "enabled", 0);
}

UNBOUND_TEST(bare_name_at_an_eight_bit_address, "bare-pcf85162")
{
	new_device(d, "pcf85162", 0x70);
	EQUAL(try_bind(d), EINVAL);
	CHECK(strstr(kernel_log(), "0x38"));
	expect_silence(d, 0);
}

UNBOUND_TEST(probe_does_not_hold_up_its_caller, "bare-pca8530")
{
	set_sim(d, "stall", "1");
	write_text("/sys/bus/i2c", "drivers_autoprobe", "1");
	new_device(d, "pca8530", 0x38);
	write_text("/sys/bus/i2c", "drivers_autoprobe", "0");
	WAIT_FOR(sim_number(d, "stalled"));
	CHECK(!find_display(d));
	set_sim(d, "stall", "0");
	WAIT_FOR(find_display(d) && exists("/dev", d->name));
	expect_working(d, 4);
}

TEST(every_mode_works, "part-* relative-* cascade-* adapter-* mute-*")
{
	expect(d, "columns", format("%d", d->columns));
	expect_every_mode_working(d);
}

TEST(cascade_is_one_display, "cascade-sixteen")
{
	expect(d, "chips", "16");
	expect(d, "columns", "512");
	set(d, "bias", "1/2");
	expect_chips(d, "bias", 2);
}

TEST(displays_are_independent, "part-pcf85162")
{
	struct display *other = plug("part-pca8530-spi"), *third = plug("part-pca85134");

	start(other);
	start(third);
	set(d, "ram", "01");
	set(other, "ram", "02");
	set(third, "ram", "03");
	set(other, "mode", "1:2");
	unplug(third);
	expect_lit(d, "01");
	expect_chips(d, "backplanes", 4);
	expect_lit(other, "02");

	/* Nor does one wait for the other's bus. */
	set_sim(d, "stall", "1");
	EQUAL(write(open_display(d, O_WRONLY | O_NONBLOCK), "\x04", 1), 1);
	WAIT_FOR(sim_number(d, "stalled"));
	EQUAL(write(open_display(other, O_WRONLY | O_NONBLOCK), "\x01", 1), 1);
	wait_until_lit(other, "01");
	expect_lit(d, "01");
}

TEST(two_displays_share_a_bus, "neighbours")
{
	struct display other = *d;

	use_device(&other, find(format("%s/*-0039", d->adapter)));
	start(&other);
	set(d, "ram", "0e");
	set(&other, "ram", "0f");
	expect_lit(d, format("0e%062d01", 0));
	set(d, "enable", "0");
	expect_lit(d, format("%064d01", 0));
}

TEST(nothing_is_read_without_the_acknowledge, "mute-pca8530")
{
	expect_chips(d, "pump", 1);
	set(d, "ram", "05");
	set(d, "refresh", "1");
	CHECK(!strchr(read_text(d->sim, "log"), '<'));
	CHECK(!find_hwmon(d));

	set_sim(d, "reset", "1");
	set(d, "refresh", "1");
	expect_chips(d, "pump", 1);
	expect_lit(d, "05");
}

UNBOUND_TEST(no_check_for_the_chip_without_the_acknowledge, "mute-pca85132")
{
	set_sim(d, "vanish", "1");
	start(d);
	set(d, "ram", "05");
	set_sim(d, "vanish", "0");
	set(d, "refresh", "1");
	expect_lit(d, "05");
}

TEST(spi_needs_no_sdo_if_the_node_says_so, "no-sdo")
{
	expect_working(d, 4);
	set(d, "refresh", "1");
	CHECK(!strchr(read_text(d->sim, "log"), '<'));
}

UNBOUND_TEST(bus_that_is_too_fast_is_a_warning, "fast-bus")
{
	start(d);
	EQUAL(count_lines(kernel_log(), "400000"), 1);
	CHECK(strstr(read_text(d->sim, "last_violation"), "I2C at 1000000 Hz"));
	expect_working(d, 4);
}
