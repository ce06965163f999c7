// SPDX-License-Identifier: GPL-2.0
/* The overlays for real modules. */
#include "glass.h"

TEST(text_fills_every_line, "module-*")
{
	expect_picture(d, "ever_lit", "");
	CHECK(exists(d->sysfs, "line0"));
	for (int line = 0; exists(d->sysfs, format("line%d", line)); line++) {
		int digits = read_number(d->sysfs, format("line%d/num_chars", line));
		char *text = strndupa("8023456791", digits);

		expect_layout(d, line, text, text);
		text = strndupa("Hi", digits);
		expect_layout(d, line, text, text);
	}
}

TEST(clock_and_reading, "module-meter")
{
	expect_layout(d, 0, "-3.25", "-3[.]25");
	expect_layout(d, 1, "12:34:56", "12[:]34[:]56");
}

TEST(separate_minus_is_for_numbers, "module-temphum")
{
	expect_layout(d, 0, "---", "---");
	expect_lit(d, "0400040004");
	expect_layout(d, 0, "-1.5", "[-]1[.]5");
	expect_lit(d, "00070d0a000000000001");
	expect_layout(d, 0, "1.5", "1[.]5");
	expect_lit(d, "00070d0a");
}

TEST(icon_outlives_the_digit_in_its_column, "module-temphum")
{
	write_text("/sys/class/leds", "temphum::degree-c/brightness", "1");
	wait_until_lit(d, "0000000000000001");
	clear_sim(d);
	set_message(d, 0, "   8");
	expect_lit(d, "0000000000000f0f");
	set_message(d, 0, "\n");
	expect_lit(d, "0000000000000001");
	expect_picture(d, "changed", "0000000000000f0e");
}

TEST(commas_and_points, "module-lxd")
{
	expect_layout(d, 0, "1,23.4", "1[,]23[.]4");
}

TEST(sign_and_colon, "module-tesla")
{
	expect_layout(d, 0, "-12:34", "[-]12[:]34");
}

TEST(words, "module-carradio module-olimex")
{
	expect_layout(d, 0, "MIX Kw*Z", "MIX Kw*Z");
}

/* It describes no glass. */
TEST(overlay_binds_with_its_defaults, "raspberry-pi")
{
	expect_working(d, 4);
}
