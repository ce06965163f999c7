// SPDX-License-Identifier: GPL-2.0
/* Failed transfers, silent resets, and the way back. */
#include <poll.h>
#include <stdlib.h>

#include "glass.h"

#define SMALL "part-pcf85162"
#define BOTH_BUSES SMALL " part-pca8530-spi"

static void wait_until_ok(struct display *d)
{
	WAIT_FOR(!strcmp(read_text(d->sysfs, "status"), "ok"));
}

TEST(two_failures_are_hidden_from_the_caller, "part-* family-*")
{
	set(d, "ram", "0f0f0f0f");
	kernel_log();
	for (int failures = 1; failures <= 2; failures++) {
		clear_sim(d);
		set_sim(d, "abort", format("1 %d", failures));
		set(d, "ram", format("0f0%d", failures));
		expect_sim(d, "abort", "0");
		expect_lit(d, format("0f0%d0f0f", failures));
		expect_picture(d, "flickered", "");
	}
	expect(d, "status", "ok");
	EQUAL(counter(d, "retries"), 3);
	EQUAL(counter(d, "recoveries"), 0);
	EQUAL(count_lines(kernel_log(), "recover"), 0);
}

TEST(third_failure_reaches_the_caller_and_the_request_is_kept, BOTH_BUSES)
{
	set_sim(d, "abort", "0 3");
	FAILS(write(open_display(d, O_WRONLY), "\x05", 1), EPROTO);
	wait_until_lit(d, "05");
	wait_until_ok(d);
	EQUAL(counter(d, "recoveries"), 1);
}

TEST(every_kind_of_request_is_kept, "small-i2c")
{
	set_sim(d, "abort", "0 1000000");
	FAILS(try_write(d->sysfs, "line0/message", "12", 2), EPROTO);
	FAILS(try_write(d->sysfs, "bias", "1/2", 3), EPROTO);
	FAILS(try_write(d->sysfs, "blink", "slow", 4), EPROTO);
	FAILS(try_write(d->sysfs, "refresh", "1", 1), EPROTO);
	expect(d, "status", "recovering");
	set_sim(d, "abort", "0 0");
	wait_until_ok(d);
	expect_line(d, 0, "12");
	expect_chips(d, "bias", 2);
	expect_chips(d, "blink", 3);
}

TEST(recovery_is_cold_and_logs_two_lines, "part-pcf85162 part-pce85133aug pump-i2c")
{
	const char *log;

	set(d, "ram", "01");
	kernel_log();
	set_sim(d, "power", "0");
	for (int i = 0; i < 5; i++)
		EQUAL(try_write(d->sysfs, "ram", format("0%d", 2 + i), 2), -1);
	sleep_ms(150);
	clear_sim(d);
	set_sim(d, "power", "1");
	wait_until_ok(d);
	expect_lit(d, "06");
	expect_picture(d, "ever_lit", "06");

	/* The status may change before the line is out. */
	set(d, "refresh", "1");
	log = kernel_log();
	EQUAL(count_lines(log, "recovering"), 1);
	EQUAL(count_lines(log, "recovered"), 1);
	EQUAL(count_lines(log, "lcdseg"), 2);
	EQUAL(counter(d, "recoveries"), 1);
}

TEST(one_missing_chip_is_a_fault, "cascade-shuffled")
{
	unsigned char frame[MAX_COLUMNS];

	write_random_frame(d, frame);
	set_sim(d, "chip1/vanish", "1");
	EQUAL(try_write(d->sysfs, "refresh", "1", 1), -1);
	expect(d, "status", "recovering");
	set_sim(d, "chip1/reset", "1");
	set_sim(d, "chip1/vanish", "0");
	wait_until_ok(d);
	expect_lit(d, to_hex(d, frame, 0, 4));
}

static long wait_for_a_try(struct display *d)
{
	clear_sim(d);
	WAIT_FOR(sim_number(d, "transfers"));
	return now_ms();
}

/* A busy machine stretches a pause, so watch until two in a row are right. */
TEST(tries_slow_down_to_one_a_second, SMALL)
{
	long last;
	int right = 0;

	set_sim(d, "vanish", "1");
	EQUAL(try_write(d->sysfs, "ram", "01", 2), -1);
	last = now_ms();
	for (long since = last; right < 2; keep_waiting(since, "pauses of a second")) {
		long pause = wait_for_a_try(d) - last;

		last += pause;
		right = labs(pause - 1000) < 150 ? right + 1 : 0;
		/* Let this round of three end. */
		sleep_ms(200);
	}
	set_sim(d, "vanish", "0");
}

static void expect_status(int file, const char *wanted)
{
	char text[16] = {};

	CHECK(pread(file, text, sizeof(text) - 1, 0) > 0);
	CHECK(!strcmp(text, wanted));
}

TEST(status_wakes_poll, SMALL)
{
	struct pollfd waiter = { open(format("%s/status", d->sysfs), O_RDONLY), POLLPRI };

	expect_status(waiter.fd, "ok\n");
	set(d, "ram", "01");
	EQUAL(poll(&waiter, 1, 0), 0);

	set_sim(d, "vanish", "1");
	set(d, "refresh_ms", "100");
	EQUAL(poll(&waiter, 1, PATIENCE_MS), 1);
	expect_status(waiter.fd, "recovering\n");
	EQUAL(poll(&waiter, 1, 200), 0);

	set_sim(d, "vanish", "0");
	EQUAL(poll(&waiter, 1, PATIENCE_MS), 1);
	expect_status(waiter.fd, "ok\n");
}

TEST(recovery_does_not_light_a_blanked_display, SMALL)
{
	set(d, "ram", "0f");
	set_sim(d, "vanish", "1");
	EQUAL(try_write(d->sysfs, "enable", "0", 1), -1);
	set_sim(d, "vanish", "0");
	wait_until_ok(d);
	expect_chips(d, "enabled", 0);
}

TEST(refresh_undoes_a_silent_reset, "part-* cascade-two-addresses")
{
	set(d, "mode", "1:2");
	set(d, "bias", "1/2");
	set(d, "ram", "0d06");
	set(d, "bank", "1");
	set_sim(d, "reset", "1");
	set(d, "refresh", "1");
	expect_lit(d, "0301");
	expect_chips(d, "backplanes", 2);
	expect_chips(d, "bias", 2);
	set(d, "bank", "0");
	expect_lit(d, "0102");
}

TEST(same_text_is_back_by_the_next_refresh, "small-* " OTHER_FAMILIES)
{
	set_message(d, 0, "1234");
	set_sim(d, "reset", "1");
	set_message(d, 0, "1234");
	set(d, "refresh_ms", "100");
	wait_until_lit(d, line_hex(d, 0, "1234"));
}

TEST(steady_updates_do_not_put_the_refresh_off, SMALL)
{
	int value = 0;

	set(d, "refresh_ms", "300");
	set_sim(d, "reset", "1");
	for (long since = now_ms(); !sim_number(d, "chip0/enabled"); keep_waiting(since, "it"))
		set(d, "ram", format("%02x", ++value % 16));
}

TEST(refresh_changes_no_element, "part-* cascade-shuffled pump-cascade " OTHER_FAMILIES)
{
	unsigned char frame[MAX_COLUMNS];

	write_random_frame(d, frame);
	clear_sim(d);
	set(d, "refresh", "1");
	CHECK(sim_number(d, "bytes") > d->columns / 2);
	expect_picture(d, "changed", "");
}

TEST(refresh_does_not_restart_a_blink, "part-pcf85162 part-pce85133aug")
{
	set(d, "ram", "0f");
	set(d, "refresh_ms", "100");
	set(d, "blink", "fast");
	expect_blinking(d, "", "0f");
}

TEST(counters_agree_with_the_bus, "part-* adapter-word-pcf85162 family-ht* family-bu* gpio-ht1621")
{
	expect_working(d, 4);
	set(d, "refresh", "1");
	EQUAL(counter(d, "bytes"), sim_number(d, "bytes"));
	EQUAL(counter(d, "transfers"), sim_number(d, "transfers"));
}
