// SPDX-License-Identifier: GPL-2.0
/* A bus that hangs or times out holds up no kill, no suspend and no other device's LED. */
#include <signal.h>

#include "display.h"

#define WRITERS 9

/* Through the node, a setting or a line, each with a value of its own. */
static ssize_t write_something(struct display *d, int number)
{
	unsigned char column = number + 1;
	ssize_t written;
	int file;

	if (number % 3 == 1)
		return try_write(d->sysfs, "ram", format("%02x", column), 2);
	if (number % 3 == 2)
		return try_write(d->sysfs, "line0/message", format("%d", number), 1);

	file = open_display(d, O_WRONLY);
	written = pwrite(file, &column, 1, 20 + number);
	close(file);
	return written;
}

static void write_and_be_told(struct display *d, int number)
{
	FAILS(write_something(d, number), ETIMEDOUT);
}

static void write_for_ever(struct display *d, int number)
{
	for (;;)
		write_something(d, number);
}

static bool is_asleep(pid_t child)
{
	return !strstr(read_text(format("/proc/%d", child), "stat"), ") R ");
}

/* One of them, or the driver's own work, is inside a transfer. The others wait for it. */
static void start_writers(struct display *d, void (*work)(struct display *, int), pid_t *writers)
{
	set_sim(d, "stall", "1");
	for (int i = 0; i < WRITERS; i++)
		writers[i] = spawn(work, d, i);
	WAIT_FOR(sim_number(d, "stalled"));
	sleep_ms(300);
	for (int i = 0; i < WRITERS; i++)
		WAIT_FOR(is_asleep(writers[i]));
}

static int count_ended(const pid_t *writers)
{
	int ended = 0;

	for (int i = 0; i < WRITERS; i++)
		ended += has_ended(writers[i]);
	return ended;
}

static void kill_writers(const pid_t *writers)
{
	for (int i = 0; i < WRITERS; i++)
		EQUAL(kill(writers[i], SIGKILL), 0);
}

static void expect_recovery(struct display *d)
{
	set_sim(d, "abort", "0 0");
	WAIT_FOR(!strcmp(read_text(d->sysfs, "status"), "ok"));
	wait_until_lit(d, strdupa(read_text(d->sysfs, "ram")));
}

/* No driver can call a task back from inside the adapter. */
TEST(waiting_writers_can_be_killed, "small-*")
{
	pid_t writers[WRITERS];

	start_writers(d, write_for_ever, writers);
	clear_sim(d);
	kill_writers(writers);
	WAIT_FOR(count_ended(writers) >= WRITERS - 1);
	expect_sim(d, "transfers", "0");

	set_sim(d, "stall", "0");
	WAIT_FOR(count_ended(writers) == WRITERS);
	expect_recovery(d);
}

TEST(writers_share_one_failure, "small-i2c")
{
	pid_t writers[WRITERS];

	start_writers(d, write_and_be_told, writers);
	set_sim(d, "abort_with", "ETIMEDOUT 500");
	set_sim(d, "abort", "0 1000000");
	clear_sim(d);
	set_sim(d, "stall", "0");
	for (int i = 0; i < WRITERS; i++)
		reap(writers[i]);

	CHECK(sim_number(d, "transfers") < WRITERS);
	expect_recovery(d);
}

/* Were each writer to have its turn of three tries, freezing would take longer than its 20 s. */
TEST(system_suspends_while_the_bus_times_out, "small-i2c")
{
	pid_t writers[WRITERS];

	start_writers(d, write_for_ever, writers);
	set_sim(d, "abort_with", "ETIMEDOUT 1000");
	set_sim(d, "abort", "0 1000000");
	set_sim(d, "stall", "0");
	suspend_and_resume();

	kill_writers(writers);
	WAIT_FOR(count_ended(writers) == WRITERS);
	expect_recovery(d);
}

/* From Linux 6.13 on, all LEDs that may sleep share one ordered queue. */
TEST(other_leds_go_on_blinking, "small-i2c")
{
	struct display *other = plug("lamps");

	start(other);
	set_sim(d, "stall", "1");
	write_text("/sys/class/leds", "panel::celsius/trigger", "timer");
	WAIT_FOR(sim_number(d, "stalled"));
	clear_sim(d);

	expect_blinking(other, "010f", "010f01");
	expect_blinking(other, "010f", "010f01");
	expect_sim(d, "transfers", "0");
}
