// SPDX-License-Identifier: GPL-2.0
/*
 * Each module's overlay against the code that it credits. The pictures are what that code's bytes
 * put in the chip's RAM, for the same text or level. The texts use every segment, in characters
 * on which the fonts agree.
 */
#include "glass.h"

static void expect_message(struct display *d, int line, const char *text, const char *picture)
{
	set_message(d, line, text);
	expect_lit(d, picture);
	set_message(d, line, "\n");
}

static void expect_level(struct display *d, const char *led, const char *level, const char *picture)
{
	char *file = strdupa(format("%s/brightness", led));

	write_text("/sys/class/leds", file, level);
	wait_until_lit(d, picture);
	write_text("/sys/class/leds", file, "0");
	wait_until_lit(d, "");
}

/* The picture, after this many dark columns */
static const char *from(int column, const char *picture)
{
	return format("%0*d%s", 2 * column, 0, picture);
}

TEST(tesla, "module-tesla")
{
	expect_message(d, 0, "2.3.4.5",
		       from(8, "01010001010001010101010100000101000101000001010101000101000101"));
}

TEST(temphum, "module-temphum")
{
	expect_message(d, 0, "2.3.45", "070d050f0c060d0a");
	expect_message(d, 1, "24.5", from(8, "070c0c070d0a"));
}

TEST(meter, "module-meter")
{
	expect_message(d, 0, "2.3.4.5", "070d050f0c070d0a");
	expect_message(d, 1, "123456", from(11, "050f050b06030000070a030e06"));
}

TEST(pressure, "module-pressure")
{
	expect_message(d, 0, "2.3.4.5", from(6, "0b0e0f0a0e03050b"));
	expect_message(d, 0, "23:45", from(6, "030e070a06030d0b"));
	expect_message(d, 1, "1.2.3.4.5.6", from(20, "050f0d0b0e030f0a0b0e0e"));
	expect_message(d, 1, "1234:56", from(20, "0d0f050b0603070a030e06"));
	expect_level(d, "pressure::battery", "3", "000d");
	expect_level(d, "pressure::progress", "3", from(16, "07"));
}

TEST(two_row, "module-two-row")
{
	expect_message(d, 0, "2.3.4.5", "0d0b090f020f0b06");
	expect_message(d, 1, "2.3.4.5", from(8, "0b0d090f040f0d06"));
	expect_level(d, "two-row::battery", "3", from(16, "07"));
}

TEST(logger, "module-logger")
{
	expect_message(d, 0, "23:45", "0004000000000e030a0703060b05");
	expect_message(d, 1, "5", from(14, "0b05"));
	expect_message(d, 2, "2.3.4.5", from(16, "0e0b0a0f030e0b05"));
	expect_message(d, 3, "2.3.4.5", from(24, "0e0b0a0f030e0b05"));
	expect_level(d, "logger::battery", "3", from(2, "0b"));
}

TEST(single_digits, "module-digits")
{
	expect_message(d, 0, "2.3.4.", "010100010100010101010101000001010001010000010101");
	expect_message(d, 0, "   5.6.", from(24, "01000101000101010100010101010101"));
}

TEST(pdc_6x1, "module-pdc-6x1")
{
	expect_message(d, 0, "123456", "0a0f0a0d060c0e050c0706");
	expect_message(d, 0, "456.2.3.0", "0f0b0f050d070a0f0a0d060c");
	expect_level(d, "pdc-6x1::battery", "3", from(6, "0100010001"));
}

TEST(dm8ba10, "module-dm8ba10")
{
	expect_message(d, 0, "H", from(18, "4c54"));
	expect_message(d, 0, "2.4.K.6.C.L.M.N.X.T",
		       "210312284664464cc480c581cdd14c280c54c995e0e0e0");
}

TEST(degree, "module-degree")
{
	expect_message(d, 0, "2.456", "0d030e0d090e0f01");
	expect_message(d, 0, "45.62", "0e09070e0c070f02");
	expect_message(d, 0, "12:34", "060f0d0602080e06");
}

TEST(inverters, "module-lcm0844 module-lcm88128")
{
	expect_message(d, 0, "2.4.5", from(2, "0e0b030e0b05"));
	expect_message(d, 1, "24", from(10, "0e030306"));
	expect_message(d, 2, "4.5.6", from(16, "030e0b0d0f05"));
}

TEST(lcm0844, "module-lcm0844")
{
	expect_level(d, "lcm0844::battery", "3", from(28, "0203"));
}

TEST(lcm88128, "module-lcm88128")
{
	expect_message(d, 1, "2.4", from(10, "0e0b0306"));
	expect_level(d, "lcm88128::panel", "3", from(31, "0d"));
}

TEST(lcm59011, "module-lcm59011")
{
	expect_message(d, 0, "23:45", "060d040f0d060c0b");
	expect_level(d, "lcm59011::battery", "3", from(11, "0e"));
}

TEST(transmitter, "module-transmitter")
{
	expect_message(d, 0, "2.4.5", from(8, "0c0b0b060b0d"));
	expect_message(d, 1, "24", from(20, "0c0b0606"));
	expect_message(d, 2, "2.3.4.5.6", "0a0f0b060b0d0f0d000000000000000000000c0b");
	expect_message(d, 3, "2.K.M.X.T", "d0908030e0001040a12010900060104100000100111060");
	expect_level(d, "transmitter::progress", "3", from(16, "300080"));
}

TEST(featherwing, "module-featherwing")
{
	expect_message(d, 0, "12.345", "00000003090d050f0207030e");
	expect_message(d, 0, "-2.3.4.5.6", "00000d0d050f0607070e0f0e");
	expect_message(d, 0, "23:456", "0800090d010f0207030e0b0e");
}

TEST(pca8561, "module-pca8561")
{
	expect_message(d, 0, "KNLC", "060a0002060806010e0000000e000100");
	expect_message(d, 0, "MXHT", "06020601000a00050604060200010108");
}
