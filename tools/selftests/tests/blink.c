// SPDX-License-Identifier: GPL-2.0
/* Blinking, by the chip or by the driver. */
#include <stdlib.h>

#include "display.h"

#define CAN_BLINK "part-pcf85162 part-pca85134 part-pca85132"
#define CANNOT_BLINK "part-pce85133aug part-pca8530-spi"

/* The chip alternates these two by itself, in either order. */
static void expect_chip_to_alternate(struct display *d, const char *one, const char *other)
{
	bool in_order = picture_is(d, "picture", one);

	expect_lit(d, in_order ? one : other);
	expect_picture(d, "picture_blink", in_order ? other : one);
}

static void expect_steady(struct display *d, const char *picture)
{
	clear_sim(d);
	expect_silence(d, 120);
	expect_chip_to_alternate(d, picture, picture);
}

/* A busy machine stretches a period, so watch until one is right. */
static void expect_period(struct display *d, const char *picture, long ms)
{
	long lit_at = 0, before;

	step("waiting for a period of %ld ms", ms);
	for (long since = now_ms(); ; keep_waiting(since, "the right period")) {
		wait_until_lit(d, "");
		wait_until_lit(d, picture);
		before = lit_at;
		lit_at = now_ms();
		if (labs(lit_at - before - ms) < ms / 8)
			return;
	}
}

TEST(named_rates_are_the_chips_own, CAN_BLINK " cascade-two-addresses")
{
	static const char * const rates[] = { "off", "fast", "medium", "slow" };

	set(d, "ram", "0f01");
	for (int rate = 3; rate >= 0; rate--) {
		set(d, "blink", rates[rate]);
		expect_chips(d, "blink", rate);
		expect_chip_to_alternate(d, "0f01", rate ? "" : "0f01");
	}
}

TEST(named_rates_without_the_chips_help, "part-pce85133aug")
{
	set(d, "ram", "0f01");
	set(d, "blink", "fast");
	expect_period(d, "0f01", 400);
	set(d, "blink", "medium");
	expect_period(d, "0f01", 800);
	set(d, "blink", "slow");
	expect_period(d, "0f01", 1600);
}

TEST(period_in_milliseconds, "part-pcf85162")
{
	set(d, "ram", "0f01");
	set(d, "blink", "fast");
	set(d, "blink", "250");
	expect_chips(d, "blink", 0);
	expect_period(d, "0f01", 250);
}

TEST(period_has_limits, "part-pcf85162")
{
	refuse(d, "blink", "49", ERANGE);
	refuse(d, "blink", "60001", ERANGE);
	set(d, "blink", "50");
	set(d, "blink", "60000");
	expect(d, "blink", "60000");
}

TEST(every_mode_on_every_part, "part-*")
{
	set(d, "ram", "0f0906");
	set(d, "blink_mask", "05000f0f");
	set(d, "blink", "60");
	expect_blinking(d, "0f0906", "");
	set(d, "blink_mode", "elements");
	expect_blinking(d, "0f0906", "0a09");
	set(d, "mode", "1:2");
	expect_blinking(d, "030102", "0201");
	set(d, "blink_mode", "banks");
	expect_blinking(d, "030102", "030201");
	expect(d, "ram", padded(d, "0f0906"));
	expect(d, "bank", "0");
	set(d, "blink", "off");
	expect_steady(d, "030102");
}

TEST(elements_leave_the_rest_alone, "part-pcf85162 " CANNOT_BLINK)
{
	set(d, "ram", "0f0f0f");
	set(d, "blink_mask", "0002");
	set(d, "blink_mode", "elements");
	clear_sim(d);
	set(d, "blink", "fast");
	expect_blinking(d, "0f0d0f", "0f0f0f");
	expect_picture(d, "changed", "0002");
}

TEST(stopping_in_the_dark_half_lights_again, "part-pcf85162")
{
	set(d, "ram", "0f");
	set(d, "blink", "300");
	wait_until_lit(d, "");
	set(d, "blink", "off");
	expect_steady(d, "0f");
}

TEST(chip_alternates_banks, CAN_BLINK)
{
	set(d, "mode", "1:2");
	set(d, "ram", "0d06");
	set(d, "blink_mode", "banks");
	set(d, "blink", "medium");
	expect_chips(d, "blink", 2);
	expect_chip_to_alternate(d, "0102", "0301");
}

TEST(elements_borrow_the_other_bank_and_give_it_back, CAN_BLINK)
{
	set(d, "mode", "1:2");
	set(d, "ram", "070b0c");
	set(d, "blink_mask", "0102");
	set(d, "blink_mode", "elements");
	set(d, "blink", "fast");
	expect_chips(d, "blink", 1);
	expect_chip_to_alternate(d, "0303", "0201");

	/* Both banks can still be written, and chosen. */
	set(d, "ram", "0f0b0d");
	expect_chip_to_alternate(d, "030301", "020101");
	set(d, "bank", "1");
	expect_chip_to_alternate(d, "030203", "020003");
	expect(d, "ram", padded(d, "0f0b0d"));

	set(d, "blink", "off");
	expect_chip_to_alternate(d, "030203", "030203");
	set(d, "bank", "0");
	expect_chip_to_alternate(d, "030301", "030301");
}

TEST(elements_in_static_mode, "one-backplane")
{
	set(d, "ram", "010104");
	set(d, "blink_mask", "00010101");
	set(d, "blink_mode", "elements");
	set(d, "blink", "slow");
	expect_chips(d, "blink", 3);
	expect_chip_to_alternate(d, "0101", "01");
}

TEST(driver_takes_over_when_the_banks_go, "part-pcf85162")
{
	set(d, "mode", "1:2");
	set(d, "ram", "0707");
	set(d, "blink_mask", "01");
	set(d, "blink_mode", "elements");
	set(d, "blink", "fast");
	set(d, "mode", "1:3");
	expect_chips(d, "blink", 0);
	expect_blinking(d, "0607", "0707");
}

TEST(picture_can_change_meanwhile, "part-pca8530-spi")
{
	set(d, "blink", "60");
	set(d, "ram", "05");
	expect_blinking(d, "05", "");
}

TEST(blanked_stays_blank, "part-pcf85162 " CANNOT_BLINK)
{
	set(d, "ram", "0f");
	set(d, "blink", "50");
	set(d, "refresh_ms", "100");
	set(d, "enable", "0");
	clear_sim(d);
	sleep_ms(250);
	expect_picture(d, "ever_lit", "");
	set(d, "enable", "1");
	expect_blinking(d, "0f", "");
}

TEST(displays_started_apart_fall_into_step, "part-pcf85162")
{
	struct display *other = plug("part-pce85133aug");
	int agreed = 0;

	start(other);
	set(d, "ram", "01");
	set(other, "ram", "01");
	set(d, "blink", "600");
	wait_until_lit(d, "");
	set(other, "blink", "600");

	/* Half a period apart, they would agree only at the edges. */
	step("waiting for them to agree for two periods");
	for (long since = now_ms(); agreed < 4; keep_waiting(since, "one beat")) {
		const char *half = agreed % 2 ? "01" : "";

		wait_until_lit(d, agreed % 2 ? "" : "01");
		wait_until_lit(d, half);
		sleep_ms(100);
		agreed = picture_is(other, "picture", half) ? agreed + 1 : 0;
	}
}
