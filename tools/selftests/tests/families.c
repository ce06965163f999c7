// SPDX-License-Identifier: GPL-2.0
/* What is peculiar to Holtek's and Rohm's parts and the PCF8553. Other groups have the rest. */
#include "glass.h"

static void expect_logged(const char *words)
{
	const char *log = kernel_log();

	if (!strstr(log, words))
		fail("the log lacks \"%s\": %s", words, log);
}

UNBOUND_TEST(module_loads_by_modalias, "family-* gpio-ht1621 copy-*")
{
	shell(format("rmmod %s", basename(d->driver)));
	CHECK(!exists(d->driver, ""));
	shell(format("modprobe '%s'", read_text(d->device, "modalias")));
	start(d);
	CHECK(strstr(d->board, read_text(d->sysfs, "part")));
	expect_picture(d, "ever_lit", "");
	expect_working(d, 4);
}

TEST(text_is_laid_out, OTHER_FAMILIES)
{
	expect_layout(d, 0, "12.34", "12[.]34");
	expect_layout(d, 1, "Hi", "Hi");
}

/* 101 000110, then 1011 0110 0000 and the spare 000: a five on columns 6 and 7 */
TEST(one_digit_is_three_bytes, "family-ht1621 gpio-ht1621")
{
	set_message(d, 0, "1231");
	clear_sim(d);
	set_message(d, 0, "1235");
	expect_sim(d, "bytes", "3");
	expect_sim(d, "log", "00: a3 5b 00");
}

TEST(eight_backplanes, "family-ht1622 copy-tm1622")
{
	expect(d, "mode", "1:8");
	expect(d, "bias", "1/4");
	set(d, "ram", "4c5480ff");
	expect_lit(d, "4c5480ff");
}

TEST(silent_reset_is_counted, "family-pcf8553*")
{
	set(d, "ram", "0109");
	set_sim(d, "reset", "1");
	clear_sim(d);
	set(d, "refresh", "1");
	EQUAL(counter(d, "resets_seen"), 1);
	expect_picture(d, "ever_lit", "0109");
}

UNBOUND_TEST(supply_that_would_destroy_the_chip_stays_off, "beyond-*")
{
	EQUAL(try_bind(d), EINVAL);
	expect_logged("-supply: gives");
	CHECK(!strstr(read_text(d->sim, "log"), " on"));
}

TEST(highest_current_needs_three_volts, "doubt-bu9796a-current")
{
	expect_logged("leaves 2800000 uV for the glass, but this drive needs 3000000");
}

TEST(clock_out_of_range_gets_a_warning, "doubt-ht1621-clock")
{
	expect_logged("works from 192000 to 320000");
}

TEST(slow_bus_gets_a_warning, "doubt-ht1622-slow")
{
	expect_logged("works from 4000 to 150000");
}
