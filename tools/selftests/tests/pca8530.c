// SPDX-License-Identifier: GPL-2.0
/* What only the PCA8530 has: the pump, master set-up, temperatures and a status. */
#include "display.h"

#define CASCADES "cascade-pca8530*"

TEST(pump_has_its_multiplier, "direct-pump pump-i2c fixed-pump")
{
	expect_chips(d, "pump", 1);
	expect_chips(d, "pump_multiplier", *d->board == 'd' ? 1 : *d->board == 'p' ? 3 : 5);
	expect_working(d, 4);
}

/* Lighting the glass before the pump is ready is a violation. */
UNBOUND_TEST(slow_pump_is_waited_for, "pump-i2c")
{
	set_sim(d, "pump_ms", "250");
	start(d);
	expect_working(d, 4);
}

/* It needs longer than one try waits, so starting it afresh each time would never do. */
UNBOUND_TEST(late_pump_is_reported_and_lights_the_glass, "pump-i2c")
{
	long starts = sim_number(d, "chip0/starts");

	set_sim(d, "pump_ms", "2500");
	bind_driver(d);
	CHECK(strstr(kernel_log(), "pump"));
	WAIT_FOR(!strcmp(read_text(d->sysfs, "status"), "ok"));
	EQUAL(sim_number(d, "chip0/starts"), starts + 1);
	expect_working(d, 4);
}

UNBOUND_TEST(pump_that_never_comes_up_is_stopped, "pump-i2c")
{
	set_sim(d, "pump_ms", "-1");
	bind_driver(d);
	expect(d, "status", "recovering");
	unbind_driver(d);
	expect_chips(d, "enabled", 0);
	expect_chips(d, "pump", 0);
}

TEST(master_drives_the_cascade, "pump-cascade")
{
	expect_sim(d, "chip1/clock_out", "1");
	expect_sim(d, "chip1/sync_out", "1");
	expect_sim(d, "chip1/pump", "1");
	expect_working(d, 4);
}

TEST(lone_chip_drives_no_pins, "pump-i2c")
{
	expect_chips(d, "clock_out", 0);
	expect_chips(d, "sync_out", 0);
}

TEST(compensation_follows_the_device_tree, "compensated")
{
	long microvolt;

	expect_chips(d, "compensation", 1);
	expect_chips(d, "measuring", 1);
	expect_chips(d, "filter", 1);
	expect_sim(d, "chip0/limits", "-27 -2 47 82");
	expect_sim(d, "chip0/slopes", "-60 -24 -12 -6 6 24");

	/* 20 degrees at -6 mV each, give or take a step of the pump */
	set_sim(d, "chip0/temperature", "40000");
	microvolt = sim_number(d, "chip0/vlcd_microvolt");
	CHECK(microvolt >= 5850000 && microvolt <= 5910000);
}

TEST(each_chip_has_a_temperature, CASCADES " adapter-byte-pca8530")
{
	bool two = exists(d->sim, "chip1");

	CHECK(find_hwmon(d));
	CHECK(*read_text(find_hwmon(d), "name"));
	EQUAL(exists(find_hwmon(d), "temp2_input"), two);
	CHECK(!exists(find_hwmon(d), "temp3_input"));

	set(d, "ram", "0f");
	set_sim(d, "chip0/temperature", "-25000");
	WAIT_FOR(temperature_is(d, "temp1_input", -25000));
	if (two) {
		set_sim(d, "chip1/temperature", "85000");
		WAIT_FOR(temperature_is(d, "temp2_input", 85000));
	}
	expect_working(d, 4);
}

TEST(no_result_yet_is_an_error, "part-pca8530*")
{
	char text[16];

	WAIT_FOR(temperature_is(d, "temp1_input", 20000));
	set_sim(d, "chip0/temperature", "none");
	FAILS(try_read(find_hwmon(d), "temp1_input", text, sizeof(text)), ENODATA);
	expect(d, "status", "ok");
}

TEST(missing_chip_has_no_temperature, "part-pca8530*")
{
	char text[16];

	WAIT_FOR(temperature_is(d, "temp1_input", 20000));
	set_sim(d, "vanish", "1");
	EQUAL(try_read(find_hwmon(d), "temp1_input", text, sizeof(text)), -1);
	set_sim(d, "vanish", "0");
}

TEST(refresh_sees_a_reset_of_any_chip, CASCADES)
{
	unsigned char frame[MAX_COLUMNS];

	write_random_frame(d, frame);
	set(d, "refresh", "1");
	EQUAL(counter(d, "resets_seen"), 0);
	for (int chip = 0; chip < 2; chip++) {
		set_sim(d, format("chip%d/reset", chip), "1");
		clear_sim(d);
		set(d, "refresh", "1");
		expect_lit(d, to_hex(d, frame, 0, 4));
		expect_picture(d, "ever_lit", to_hex(d, frame, 0, 4));
		expect_chips(d, "reset_flag", 0);
		EQUAL(counter(d, "resets_seen"), chip + 1);
	}
}

TEST(wrong_emc_code_starts_it_afresh, "pump-i2c powered-pump")
{
	long starts = sim_number(d, "chip0/starts");

	set(d, "ram", "06");
	set_sim(d, "chip0/bad_emc", "1");
	set(d, "refresh_ms", "100");
	WAIT_FOR(sim_number(d, "chip0/starts") > starts);
	wait_until_lit(d, "06");
	expect_chips(d, "pump", 1);
}
