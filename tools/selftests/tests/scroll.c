// SPDX-License-Identifier: GPL-2.0
/* Text that is longer than its line. */
#include <poll.h>

#include "glass.h"

#define FOUR_DIGITS "small-i2c"

static int window_shown(struct display *d, const struct line_picture *windows, int count)
{
	unsigned char lit[MAX_COLUMNS];

	read_picture(d, "picture", lit);
	for (int i = 0; i < count; i++)
		if (line_matches(d, &windows[i], lit))
			return i;
	return -1;
}

/*
 * Line 0 goes round these windows. A busy machine makes us miss steps, so watch until each has
 * been seen straight after the one before.
 */
static void expect_round(struct display *d, const char * const *cells, int count)
{
	struct line_picture windows[count];
	int seen = 0, before = -1, now;

	for (int i = 0; i < count; i++)
		draw_line(d, 0, cells[i], &windows[i]);
	for (long since = now_ms(); seen != (1 << count) - 1; before = now < 0 ? before : now) {
		keep_waiting(since, format("every step; those in %#x were seen", seen));
		now = window_shown(d, windows, count);
		if (before >= 0 && now == (before + 1) % count)
			seen |= 1 << now;
	}
}

static const char * const five_digits[] = { "1234", "2345", "345 ", "45 1", "5 12", " 123" };

TEST(one_cell_a_step_and_one_blank_between, "small-* gpio-ht1621")
{
	set(d, "line0/scroll_step_ms", "0");
	expect_layout(d, 0, "12345\n", "1234");
	set(d, "line0/scroll_step_ms", "50");
	expect_round(d, five_digits, ARRAY_SIZE(five_digits));
	expect(d, "line0/message", "12345");
}

TEST(point_travels_with_its_character, FOUR_DIGITS)
{
	static const char * const cells[] = {
		"No[.]5 ", "o[.]5 r", "5 rU", " rUn", "rUn ", "Un N", "n No[.]", " No[.]5",
	};

	set(d, "line0/scroll_step_ms", "50");
	set_message(d, 0, "No.5 rUn");
	expect_round(d, cells, ARRAY_SIZE(cells));
}

TEST(first_step_takes_its_time, FOUR_DIGITS)
{
	long start = now_ms();

	set_message(d, 0, "1111111111111111111111111111111111111111");
	set_message(d, 0, "2111111111111111111111111111111111111111");
	wait_for_line(d, 0, "1111");
	/* 500 ms, less a tick of the kernel's clock */
	CHECK(now_ms() - start >= 490);
}

TEST(zero_stops_and_a_new_message_starts_over, FOUR_DIGITS)
{
	set(d, "line0/scroll_step_ms", "30");
	set_message(d, 0, "12345");
	wait_for_line(d, 0, "45 1");
	set(d, "line0/scroll_step_ms", "0");
	clear_sim(d);
	expect_silence(d, 150);
	expect_layout(d, 0, "67890", "6789");
}

TEST(changing_numerals_keep_place_and_beat, FOUR_DIGITS)
{
	struct line_picture end;
	int count = 0;

	/* The writes come faster than the steps, and only the first numeral changes. */
	draw_line(d, 0, "234 ", &end);
	set(d, "line0/scroll_step_ms", "300");
	for (long since = now_ms(); window_shown(d, &end, 1) < 0; keep_waiting(since, "the end"))
		set_message(d, 0, format("%d1234", 1 + count++ % 9));

	set(d, "line0/scroll_step_ms", "60000");
	expect_layout(d, 0, "A1234", "A123");
}

TEST(pause_at_the_start_of_each_lap, FOUR_DIGITS)
{
	long start;

	expect(d, "line0/scroll_pause_ms", "0");
	refuse(d, "line0/scroll_pause_ms", "-1", ERANGE);
	set(d, "line0/scroll_step_ms", "40");
	set(d, "line0/scroll_pause_ms", "600");
	start = now_ms();
	set_message(d, 0, "12345");

	/* Each lap is six steps and the pause. It is over when the line stops. */
	set(d, "line0/scroll_count", "2");
	WAIT_FOR(!read_number(d->sysfs, "line0/scrolling"));
	CHECK(now_ms() - start >= 2 * (6 * 40 + 600) - 20);
}

TEST(a_shorter_pause_ends_the_rest, FOUR_DIGITS)
{
	set(d, "line0/scroll_step_ms", "40");
	set(d, "line0/scroll_pause_ms", "3600000");
	set(d, "line0/scroll_count", "1");
	set_message(d, 0, "12345");
	sleep_ms(150);
	expect_line(d, 0, "1234");

	set(d, "line0/scroll_pause_ms", "0");
	WAIT_FOR(!read_number(d->sysfs, "line0/scrolling"));
}

static void expect_scrolling(int file, char wanted)
{
	char got;

	EQUAL(pread(file, &got, 1, 0), 1);
	EQUAL(got, wanted);
}

TEST(rests_after_its_laps_and_wakes_poll, FOUR_DIGITS)
{
	struct pollfd waiter = { open(format("%s/line0/scrolling", d->sysfs), O_RDONLY), POLLPRI };

	expect(d, "line0/scroll_count", "0");
	EQUAL(permissions(d->sysfs, "line0/scrolling"), 0444);
	expect_scrolling(waiter.fd, '0');
	set(d, "line0/scroll_count", "2");
	set(d, "line0/scroll_step_ms", "60000");
	set_message(d, 0, "12345");
	EQUAL(poll(&waiter, 1, PATIENCE_MS), 1);
	expect_scrolling(waiter.fd, '1');

	set(d, "line0/scroll_step_ms", "30");
	EQUAL(poll(&waiter, 1, PATIENCE_MS), 1);
	expect_scrolling(waiter.fd, '0');
	wait_for_line(d, 0, "1234");
	set_message(d, 0, "12345");
	clear_sim(d);
	expect_silence(d, 150);
	EQUAL(poll(&waiter, 1, 0), 0);

	/* Another text has laps of its own. */
	set(d, "line0/scroll_step_ms", "60000");
	set_message(d, 0, "12346");
	expect_scrolling(waiter.fd, '1');
}

TEST(text_that_fits_stops_it, FOUR_DIGITS)
{
	set(d, "line0/scroll_step_ms", "30");
	set_message(d, 0, "12345");
	wait_for_line(d, 0, "2345");
	expect_layout(d, 0, "1.2.3.4.", "1[.]2[.]3[.]4[.]");
	clear_sim(d);
	expect_silence(d, 150);
}

TEST(lines_scroll_on_their_own, FOUR_DIGITS)
{
	set(d, "line1/scroll_step_ms", "0");
	set_message(d, 1, "67890");
	set(d, "line0/scroll_step_ms", "30");
	set_message(d, 0, "12345");
	wait_for_line(d, 0, " 123");
	expect_line(d, 1, "678");
}

TEST(blanked_stays_blank, FOUR_DIGITS)
{
	set(d, "line0/scroll_step_ms", "30");
	set_message(d, 0, "12345");
	set(d, "enable", "0");
	clear_sim(d);
	sleep_ms(200);
	expect_picture(d, "ever_lit", "");
	set(d, "enable", "1");
	expect_round(d, five_digits, ARRAY_SIZE(five_digits));
}

TEST(refresh_does_not_hold_it_back, FOUR_DIGITS)
{
	set(d, "refresh_ms", "100");
	set(d, "line0/scroll_step_ms", "250");
	set_message(d, 0, "12345");
	wait_for_line(d, 0, "345 ");

	set(d, "line0/scroll_step_ms", "0");
	clear_sim(d);
	set(d, "refresh", "1");
	expect_picture(d, "changed", "");
}

TEST(goes_on_after_a_fault, FOUR_DIGITS)
{
	set(d, "line0/scroll_step_ms", "40");
	set_message(d, 0, "12345");
	set_sim(d, "vanish", "1");
	WAIT_FOR(!strcmp(read_text(d->sysfs, "status"), "recovering"));
	set_sim(d, "vanish", "0");
	expect_round(d, five_digits, ARRAY_SIZE(five_digits));
}
