// SPDX-License-Identifier: GPL-2.0
/* Nine backplanes: two bytes a column, low byte first. */
#include "display.h"

TEST(frames_have_two_bytes_a_column, "nine-backplanes")
{
	expect(d, "columns", "102");
	expect(d, "bytes_per_column", "2");
	expect(d, "mode", "1:9");
	expect(d, "bias", "1/4");
	EQUAL(lseek(open_display(d, O_RDONLY), 0, SEEK_END), 204);

	EQUAL(pwrite(open_display(d, O_WRONLY), "\x81\xff", 2, 202), 2);
	expect_lit(d, format("%0404d8101", 0));
	set(d, "mode", "1:8");
	expect_lit(d, format("%0404d8100", 0));
}

TEST(text_and_icons_reach_the_ninth_backplane, "nine-backplanes")
{
	set(d, "line0/message", "1.");
	expect_lit(d, "0c01");
	write_text("/sys/class/leds", "tall::alarm/brightness", "1");
	wait_until_lit(d, "0c010001");

	set(d, "blink_mask", "0001");
	set(d, "blink_mode", "elements");
	set(d, "blink", "100");
	expect_blinking(d, "0c000001", "0c010001");
}

TEST(temperature_is_read, "nine-backplanes")
{
	set_sim(d, "chip0/temperature", "61000");
	WAIT_FOR(temperature_is(d, "temp1_input", 61000));
}
