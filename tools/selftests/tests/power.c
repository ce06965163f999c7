// SPDX-License-Identifier: GPL-2.0
/* Supplies, clock and reset line; unbinding and suspend. The simulator checks the waits. */
#include "glass.h"

#define EXTERNAL_VLCD "powered-pc*"
#define RTC "/sys/class/rtc/rtc0"

/* With wakeup_count, an alarm that comes too early calls the sleep off. */
static bool sleep_until_the_alarm(int seconds)
{
	write_text("/sys/power", "pm_test", "none");
	write_text(RTC, "wakealarm", "0");
	write_text("/sys/power", "wakeup_count", read_text("/sys/power", "wakeup_count"));
	write_text(RTC, "wakealarm", format("+%d", seconds));
	return try_write("/sys/power", "state", "freeze", 6) == 6;
}

static void expect_in(struct display *d, const char *name, const char *words)
{
	const char *text = read_text(d->sim, name);

	for (char *rest = strdupa(words), *word; (word = strsep(&rest, " "));)
		if (!strstr(text, word))
			fail("%s has no %s: %s", name, word, text);
}

TEST(supplies_then_clock_then_bus, EXTERNAL_VLCD)
{
	expect_events(d, "vdd on", "vlcd on", "38: ", NULL);
	expect_events(d, "vdd on", "clock on", "38: ", NULL);
	expect_working(d, 4);
}

TEST(reset_pulse_follows_the_supplies, "powered-pump")
{
	expect_events(d, "vdd on", "vdd2 on", "reset off", "00: 20 ", NULL);
	expect_events(d, "reset on", "reset off", NULL);
	expect_in(d, "pins", "vdd=1 vdd2=1 clock=1 reset=0");
	expect_working(d, 4);
}

TEST(unbind_blanks_then_cuts_the_power, EXTERNAL_VLCD)
{
	set(d, "ram", "0f");
	clear_sim(d);
	unbind_driver(d);
	expect_events(d, "38: ", "clock off", "vdd off", NULL);
	expect_events(d, "38: ", "vlcd off", "vdd off", NULL);
	start(d);
	expect_lit(d, "");
	expect_working(d, 4);
}

TEST(unbind_blanks, "part-* cascade-two-addresses " OTHER_FAMILIES)
{
	set(d, "ram", "0f");
	unbind_driver(d);
	expect_chips(d, "enabled", 0);
}

TEST(unbind_stops_pump_and_measurement, "pump-cascade compensated")
{
	unbind_driver(d);
	expect_chips(d, "pump", 0);
	expect_chips(d, "measuring", 0);
}

TEST(retaining_does_not_apply_to_unbind, "retain-*")
{
	unbind_driver(d);
	expect_in(d, "pins", "vdd=0 vlcd=0 clock=0");
}

TEST(blanking_keeps_the_clock_for_the_glass, "powered-pcf85162")
{
	set(d, "ram", "0f");
	set(d, "enable", "0");
	set(d, "enable", "1");
	expect_lit(d, "0f");
	expect_in(d, "pins", "vdd=1 vlcd=1 clock=1");
}

TEST(suspend_cuts_the_power_and_resume_restores, "powered-*")
{
	set(d, "ram", "0102030c");
	clear_sim(d);
	suspend_and_resume();
	expect_in(d, "suspended", "enabled=0 vdd=0 clock=0");
	expect_lit(d, "0102030c");
	expect_picture(d, "ever_lit", "0102030c");
	expect(d, "status", "ok");
}

TEST(settings_outlive_a_power_cut, "rate-pca85132")
{
	set(d, "mode", "1:2");
	set(d, "bias", "1/2");
	set(d, "ram", "0d06");
	set(d, "bank", "1");
	set(d, "blink", "slow");
	set(d, "frame_frequency", "65");
	set_sim(d, "cut_in_suspend", "1");
	for (int seconds = 2; !sleep_until_the_alarm(seconds); seconds *= 2)
		CHECK(seconds < 30);

	expect_in(d, "suspended", "enabled=0");
	expect_lit(d, "0301");
	expect_chips(d, "backplanes", 2);
	expect_chips(d, "bias", 2);
	expect_chips(d, "blink", 3);
	expect_chips(d, "frame_frequency", 65);
}

TEST(time_asleep_counts_towards_a_timeout, "small-i2c")
{
	long woken;

	set(d, "line0/timeout_ms", "2000");
	set(d, "line0/reading", "21.5");
	for (int seconds = 4; !sleep_until_the_alarm(seconds); seconds *= 2)
		CHECK(seconds < 30);

	woken = now_ms();
	wait_for_line(d, 0, "----");
	CHECK(now_ms() - woken < 1000);
}

static bool sleep_under_a_hold(struct display *d, int seconds)
{
	set(d, "hold", "0");
	set(d, "line0/reading", "1");
	clear_sim(d);
	set(d, "hold", "1");
	return sleep_until_the_alarm(seconds);
}

/* The 1 goes out with the suspend, and must not come back. */
TEST(time_asleep_ends_a_hold, "small-i2c")
{
	unsigned char one[MAX_COLUMNS], flickered[MAX_COLUMNS];

	set(d, "line0/reading", "1");
	read_picture(d, "picture", one);
	set(d, "line0/timeout_ms", "1500");
	for (int seconds = 3; !sleep_under_a_hold(d, seconds); seconds *= 2)
		CHECK(seconds < 30);

	wait_for_line(d, 0, "----");
	read_picture(d, "flickered", flickered);
	for (int i = 0; i < d->columns; i++)
		EQUAL(flickered[i] & one[i], 0);
}

TEST(contrast_outlives_a_power_cut, "pump-cascade")
{
	set(d, "ram", "05");
	set(d, "contrast", "100");
	set(d, "inversion_lines", "3");
	set_sim(d, "cut_in_suspend", "1");
	suspend_and_resume();
	expect_lit(d, "05");
	expect_sim(d, "chip1/vlcd_microvolt", "8490000");
	expect_chips(d, "inversion_lines", 3);
}

TEST(blanked_stays_so_after_resume, "powered-pcf85162")
{
	set(d, "ram", "0f");
	set(d, "enable", "0");
	clear_sim(d);
	suspend_and_resume();
	expect_picture(d, "ever_lit", "");
	set(d, "enable", "1");
	expect_lit(d, "0f");
}

TEST(retained_picture_shows_in_suspend, "retain-suspended")
{
	set(d, "ram", "0102");
	suspend_and_resume();
	expect_in(d, "suspended", "enabled=1 vdd=1 vlcd=1 clock=1 picture=010200");
	expect_lit(d, "0102");

	set_sim(d, "cut_in_suspend", "1");
	suspend_and_resume();
	expect_lit(d, "0102");
}

TEST(retained_picture_is_not_left_in_a_blink, "retain-suspended")
{
	set(d, "ram", "0102");
	set(d, "blink", "2000");
	wait_until_lit(d, "");
	suspend_and_resume();
	expect_in(d, "suspended", "enabled=1 picture=010200");
}

TEST(retaining_at_shutdown_does_not_apply_to_suspend, "retain-shutdown")
{
	suspend_and_resume();
	expect_in(d, "suspended", "enabled=0 vdd=0 vlcd=0 clock=0");
}

TEST(animation_sleeps_and_goes_on, "small-* " OTHER_FAMILIES)
{
	make_busy(d);
	suspend_and_resume();
	expect_in(d, "suspended", "enabled=0");
	wait_for_line(d, 0, "1234");
	wait_for_line(d, 0, "5678");
	wait_for_line(d, 1, "  8");
	wait_for_line(d, 1, "888");
}

TEST(missing_chip_does_not_stop_suspend, "part-pcf85162")
{
	set(d, "ram", "09");
	set_sim(d, "power", "0");
	suspend_and_resume();
	expect(d, "status", "recovering");
	set_sim(d, "power", "1");
	wait_until_lit(d, "09");
}
