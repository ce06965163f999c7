// SPDX-License-Identifier: GPL-2.0
/* Readings, and what a meter needs around them. KUnit has the rules of their layout. */
#include "glass.h"

#define SMALL "small-i2c"
#define CELSIUS "/sys/class/leds/panel::celsius"

TEST(fitted_to_the_glass, "small-*")
{
	expect_reading(d, 0, "3.14159\n", "3[.]142");
	expect_reading(d, 0, "-0.04°C", "0[.]0" RING "C");
	expect_reading(d, 0, "12345", "----");
	expect(d, "line0/scrolling", "0");
	expect_reading(d, 1, "12.34", " 12");
	expect_reading(d, 0, "\n", "");
}

TEST(sign_and_half_digit, "meter")
{
	expect_reading(d, 0, "+1.000", "[+][1][p]000");
	expect_reading(d, 0, "-0.999", "[-][p]999");
	expect_reading(d, 0, "-2000", "---");
	shell(format("printf '%%+10.4e\\n' 12.345 >%s/line0/reading", d->sysfs));
	expect_line(d, 0, "[+][1]2[.]35");
}

TEST(shares_the_line_and_reads_back, SMALL)
{
	set(d, "line0/scroll_step_ms", "30");
	set_message(d, 0, "scrolling");
	expect_reading(d, 0, " +1.50 A\r\n", "1[.]50A");
	expect(d, "line0/reading", " +1.50 A");
	expect(d, "line0/message", "");
	expect(d, "line0/segments", "");

	refuse(d, "line0/reading", "1,234.5", EINVAL);
	refuse(d, "line0/reading", format("%04001d", 1), E2BIG);
	clear_sim(d);
	expect_silence(d, 100);

	expect_layout(d, 0, "1.5", "1[.]5");
	expect(d, "line0/reading", "");
}

TEST(dashes_when_the_writer_has_gone, "small-*")
{
	long written;

	expect(d, "line0/timeout_ms", "0");
	refuse(d, "line0/timeout_ms", "never", EINVAL);
	set_message(d, 1, "7");
	set(d, "line0/timeout_ms", "300");
	written = now_ms();
	set(d, "line0/reading", "21.5");
	wait_for_line(d, 0, "----");
	CHECK(now_ms() - written >= 300);
	expect_line(d, 1, "7");
	expect(d, "line0/reading", "21.5");

	/* Only a write brings a number back. */
	set(d, "line0/timeout_ms", "0");
	set(d, "line0/align", "right");
	set(d, "rotation", "180");
	set(d, "refresh", "1");
	expect_line(d, 0, "----");
	set(d, "rotation", "0");
	expect_reading(d, 0, "21.5", " 21[.]5");
}

TEST(the_same_value_counts_and_a_refused_one_does_not, SMALL)
{
	struct line_picture dashes;
	unsigned char lit[MAX_COLUMNS];

	set(d, "line0/reading", "1");
	set(d, "line0/timeout_ms", "1000");
	clear_sim(d);
	for (long start = now_ms(); now_ms() - start < 1500; sleep_ms(20))
		set(d, "line0/reading", "1");
	expect_picture(d, "changed", "");

	draw_line(d, 0, "----", &dashes);
	for (long since = now_ms(); ; keep_waiting(since, "dashes")) {
		FAILS(try_write(d->sysfs, "line0/reading", "x", 1), EINVAL);
		read_picture(d, "picture", lit);
		if (line_matches(d, &dashes, lit))
			break;
	}
}

TEST(timeout_stops_a_scroll_and_outlasts_a_fault, SMALL)
{
	set(d, "line0/scroll_step_ms", "30");
	set_message(d, 0, "12345");
	set_sim(d, "vanish", "1");
	WAIT_FOR(!strcmp(read_text(d->sysfs, "status"), "recovering"));
	FAILS(try_write(d->sysfs, "line0/timeout_ms", "100", 3), ENXIO);
	WAIT_FOR(!read_number(d->sysfs, "line0/scrolling"));
	set_sim(d, "vanish", "0");
	wait_for_line(d, 0, "----");
}

/* False if the machine was so busy that the hold ran out. */
static bool change_under_hold(struct display *d)
{
	const char *before;
	bool kept;

	write_text(CELSIUS, "brightness", "0");
	set(d, "line0/reading", "999");
	set(d, "hold", "1");
	before = strdupa(read_text(d->sim, "picture"));
	set(d, "line0/reading", "1.000");
	set(d, "refresh", "1");
	write_text(CELSIUS, "brightness", "1");
	kept = picture_is(d, "picture", before);
	if (!read_number(d->sysfs, "hold"))
		return false;

	CHECK(kept);
	return true;
}

TEST(hold_makes_one_update, "small-*")
{
	expect(d, "hold", "0");
	refuse(d, "hold", "2", ERANGE);
	WAIT_FOR(change_under_hold(d));

	set(d, "hold", "0");
	expect_lit(d, "06080f030f030f0304");
}

static bool start_blinking_under_hold(struct display *d)
{
	bool steady;

	set(d, "hold", "0");
	set(d, "line0/blink_digits", "\n");
	set(d, "hold", "1");
	clear_sim(d);
	set(d, "line0/blink_digits", "0");
	sleep_ms(150);
	steady = picture_is(d, "changed", "");
	if (!read_number(d->sysfs, "hold"))
		return false;

	CHECK(steady);
	return true;
}

TEST(blinking_that_is_asked_for_waits_for_the_hold, SMALL)
{
	set_message(d, 0, "12");
	set(d, "blink_mode", "elements");
	set(d, "blink", "50");
	WAIT_FOR(start_blinking_under_hold(d));
	expect_blinking(d, line_hex(d, 0, "12"), line_hex(d, 0, " 2"));
}

TEST(hold_lets_go_by_itself, SMALL)
{
	long start = now_ms();

	set(d, "hold", "1");
	set(d, "ram", "0f");
	wait_until_lit(d, "0f");
	CHECK(now_ms() - start >= 1000);
	expect(d, "hold", "0");
}

TEST(rotation_turns_every_line, SMALL)
{
	expect(d, "rotation", "0");
	refuse(d, "rotation", "90", EINVAL);
	set(d, "line0/reading", "6.6");
	set_message(d, 1, "6");
	set(d, "line1/blink_digits", "0");

	/* A 7 upside down is an L, and a 6 a 9. */
	set(d, "rotation", "180");
	expect(d, "rotation", "180");
	expect_line(d, 0, "L");
	expect_line(d, 1, "  9");
	expect(d, "line1/blink_digits", "0");
	expect(d, "blink_mask", line_hex(d, 1, "  8"));

	set(d, "rotation", "0");
	expect_line(d, 0, "  6[.]6");
	expect(d, "blink_mask", line_hex(d, 1, "8"));
}

TEST(rotation_leaves_a_raw_frame_alone, SMALL)
{
	set(d, "ram", "0102");
	set(d, "rotation", "180");
	expect_lit(d, "0102");
}

TEST(rotation_from_the_device_tree, "upside-down")
{
	expect(d, "rotation", "180");
	expect_line(d, 0, "L|");
	expect_picture(d, "ever_lit", line_hex(d, 0, "L|"));
}

UNBOUND_TEST(another_angle_gets_a_warning, "sideways")
{
	start(d);
	EQUAL(count_lines(kernel_log(), "rotation: should be 0 or 180"), 1);
	expect(d, "rotation", "0");
	expect_line(d, 0, "7");
}
