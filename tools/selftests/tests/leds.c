// SPDX-License-Identifier: GPL-2.0
/* Icons and bars. The LED core may apply a brightness after the write has returned. */
#include "glass.h"

#define LEDS "/sys/class/leds"
/* Column 8, backplane 2 */
#define CELSIUS "000000000000000004"

static char *at_column(int column, const char *picture)
{
	return format("%0*d%s", 2 * column, 0, picture);
}

TEST(names, "panel")
{
	struct display *unlabelled = plug("lamps");

	expect_text(LEDS, "panel::celsius/max_brightness", "1");
	expect_text(LEDS, "panel::battery/max_brightness", "4");
	expect_text(LEDS, "door/max_brightness", "1");
	start(unlabelled);
	CHECK(exists(LEDS, format("%s::power", unlabelled->name)));
}

TEST(icon_lights_its_element, "panel panel-spi")
{
	write_text(LEDS, "panel::celsius/brightness", "1");
	wait_until_lit(d, CELSIUS);
	write_text(LEDS, "door/brightness", "255");
	wait_until_lit(d, at_column(8, "0c"));
	write_text(LEDS, "panel::celsius/brightness", "0");
	wait_until_lit(d, at_column(8, "08"));
}

TEST(bar_fills_from_its_lowest_step, "panel")
{
	static const char * const levels[] = { "", "08", "0a", "0a01", "0b01" };

	for (int level = 4; level >= 0; level--) {
		write_text(LEDS, "panel::battery/brightness", format("%d", level));
		wait_until_lit(d, at_column(46, levels[level]));
	}
	write_text(LEDS, "panel::battery/brightness", "200");
	wait_until_lit(d, at_column(46, levels[4]));
}

TEST(needle_lights_one_step, "panel")
{
	static const char * const levels[] = { "", "01", "02", "04" };

	for (int level = 3; level >= 0; level--) {
		write_text(LEDS, "panel::needle/brightness", format("%d", level));
		wait_until_lit(d, at_column(48, levels[level]));
	}
}

TEST(last_writer_of_an_element_wins, "small-i2c")
{
	set(d, "ram", at_column(8, "0b"));
	write_text(LEDS, "panel::celsius/brightness", "1");
	wait_until_lit(d, at_column(8, "0f"));
	set(d, "ram", at_column(8, "00"));
	expect_lit(d, "");
	write_text(LEDS, "panel::celsius/brightness", "1");
	wait_until_lit(d, CELSIUS);
}

TEST(brightness_does_not_overtake_a_later_write, "small-i2c")
{
	for (int i = 0; i < 100; i++) {
		write_text(LEDS, "panel::celsius/brightness", "0");
		write_text(LEDS, "panel::celsius/brightness", "1");
		set(d, "ram", at_column(8, "00"));
		sleep_ms(5);
		expect_lit(d, "");
	}
}

TEST(default_brightness_sets_a_bar, "half-lit-bar")
{
	expect_lit(d, "03");
	expect_picture(d, "ever_lit", "03");
	expect_text(LEDS, "level/brightness", "2");
}

TEST(timer_trigger, "small-*")
{
	write_text(LEDS, "panel::celsius/trigger", "timer");
	write_text(LEDS, "panel::celsius/delay_on", "30");
	write_text(LEDS, "panel::celsius/delay_off", "30");
	expect_blinking(d, CELSIUS, "");
	expect_blinking(d, CELSIUS, "");
	expect_picture(d, "changed", CELSIUS);
	write_text(LEDS, "panel::celsius/trigger", "none");
	wait_until_lit(d, "");
}

TEST(heartbeat_trigger, "small-i2c")
{
	write_text(LEDS, "panel::battery/trigger", "heartbeat");
	expect_blinking(d, at_column(16, "0f"), "");
}

TEST(default_state_and_trigger, "lamps")
{
	expect_blinking(d, "010f", "010f01");
	expect_picture(d, "ever_lit", "010f01");
}

TEST(trigger_does_not_light_a_blanked_display, "small-i2c")
{
	make_busy(d);
	set(d, "enable", "0");
	clear_sim(d);
	sleep_ms(250);
	expect_picture(d, "ever_lit", "");
}
