// SPDX-License-Identifier: GPL-2.0
/* The display's plain attributes, and what all attributes have in common. */
#include <stdlib.h>

#include "display.h"

#define SMALL "part-pcf85162"
#define PARTS "part-*"

static const struct part {
	const char *name;
	int columns;
	const char *hertz;
} parts[] = {
	{ "pcf85162", 32, "77" },
	{ "pca85134", 60, "82" },
	{ "pce85133aug", 80, "150" },
	{ "pca85132", 160, "75" },
	{ "pca8530", 102, "80" },
};

static const struct part *part_of(struct display *d)
{
	for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
		if (strstr(d->board, parts[i].name))
			return &parts[i];
	fail("no part is known for %s", d->board);
}

UNBOUND_TEST(defaults, PARTS)
{
	const struct part *part = part_of(d);
	bool pca8530 = strstr(d->board, "pca8530");

	bind_driver(d);
	expect_chips(d, "enabled", 1);
	expect_chips(d, "backplanes", 4);
	expect_chips(d, "bias", 3);
	expect_chips(d, "blink", 0);
	expect_sim(d, "chip0/frame_frequency", part->hertz);
	expect_picture(d, "ever_lit", "");

	expect(d, "part", part->name);
	expect(d, "columns", format("%d", part->columns));
	expect(d, "chips", "1");
	expect(d, "bytes_per_column", "1");
	expect(d, "ram", padded(d, ""));
	expect(d, "enable", "1");
	expect(d, "mode", "1:4");
	expect(d, "available_modes", pca8530 ? "static 1:2 1:4" : "static 1:2 1:3 1:4");
	expect(d, "bias", "1/3");
	expect(d, "bank", "0");
	expect(d, "banks", "1");
	expect(d, "blink", "off");
	expect(d, "blink_mode", "display");
	expect(d, "blink_mask", padded(d, ""));
	expect(d, "frame_frequency", part->hertz);
	expect(d, "refresh_ms", "10000");
	expect(d, "status", "ok");

	EQUAL(exists(d->sysfs, "inversion_lines"), pca8530);
	EQUAL(!!find_hwmon(d), pca8530);
	CHECK(!exists(d->sysfs, "contrast"));
	CHECK(!exists(d->sysfs, "vlcd_microvolt"));
	CHECK(!exists(d->sysfs, "label"));
	CHECK(!exists(d->sysfs, "line0"));
}

TEST(permissions_match_their_use, "pump-i2c")
{
	static const char * const read_only[] = {
		"part", "columns", "chips", "bytes_per_column", "available_modes", "banks",
		"available_frame_frequencies", "status",
	};
	static const char * const writable[] = {
		"ram", "enable", "mode", "bias", "bank", "blink", "blink_mode", "blink_mask",
		"contrast", "vlcd_microvolt", "frame_frequency", "inversion_lines",
		"refresh_ms",
	};

	for (size_t i = 0; i < ARRAY_SIZE(read_only); i++)
		EQUAL(permissions(d->sysfs, read_only[i]), 0444);
	for (size_t i = 0; i < ARRAY_SIZE(writable); i++)
		EQUAL(permissions(d->sysfs, writable[i]), 0644);
	EQUAL(permissions(d->sysfs, "refresh"), 0200);
}

TEST(parent_is_the_bus_device, SMALL " part-pca8530-spi")
{
	CHECK(!strcmp(realpath(format("%s/device", d->sysfs), format(" ")),
		      realpath(d->device, format(" "))));
}

TEST(device_tree_sets_label_mode_and_bias, "two-backplanes")
{
	expect(d, "label", "front");
	expect_chips(d, "backplanes", 2);
	expect_chips(d, "bias", 2);
	expect_working(d, 2);
}

TEST(no_mode_above_the_wiring, "two-backplanes")
{
	expect(d, "available_modes", "static 1:2");
	refuse(d, "mode", "1:3", EOPNOTSUPP);
	refuse(d, "mode", "1:4", EOPNOTSUPP);
}

TEST(wiring_reads_the_same_in_pieces_of_any_size, "upside-down")
{
	static const char wanted[] = "line\n"
		"segments 0,0 0,1 0,2 0,3 1,0 1,1 1,2\n"
		"decimal-point 1,3\n"
		"segments 2,0 2,1 2,2 2,3 3,0 3,1 3,2\n";
	int file = open(format("%s/wiring", d->sysfs), O_RDONLY);

	for (size_t piece = 1; piece <= sizeof(wanted); piece++) {
		char text[3 * sizeof(wanted)] = "";
		size_t len = 0;
		ssize_t got;

		while (len < sizeof(wanted) && (got = pread(file, text + len, piece, len)) > 0)
			len += got;
		CHECK(!strcmp(text, wanted));
	}
	close(file);
}

TEST(pca8530_has_no_third_mode, "part-pca8530")
{
	refuse(d, "mode", "1:3", EOPNOTSUPP);
}

TEST(ram_is_hex, SMALL)
{
	set(d, "ram", "0102030405\n");
	expect_lit(d, "0102030405");
	set(d, "ram", " 0A\t0b\r\n");
	expect_lit(d, "0a0b030405");
	expect(d, "ram", padded(d, "0a0b030405"));
	set(d, "ram", "f1\n0 2");
	expect_lit(d, "0102030405");
}

TEST(ram_copies_a_large_picture, "cascade-sixteen")
{
	unsigned char frame[MAX_COLUMNS];
	char *saved;

	write_random_frame(d, frame);
	saved = strdupa(read_text(d->sysfs, "ram"));
	set(d, "ram", padded(d, ""));
	expect_lit(d, "");
	set(d, "ram", saved);
	expect_lit(d, to_hex(d, frame, 0, 4));
}

TEST(pictures_must_be_whole_bytes_that_fit, SMALL)
{
	static const char * const names[] = { "ram", "blink_mask" };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		set(d, names[i], "0102");
		refuse(d, names[i], "0f0", EINVAL);
		refuse(d, names[i], "0f0g", EINVAL);
		refuse(d, names[i], "0x0f", EINVAL);
		refuse(d, names[i], format("%s0f", padded(d, "")), EINVAL);
	}
}

TEST(disabling_keeps_the_picture, PARTS " cascade-two-addresses")
{
	set(d, "ram", "0102");
	set(d, "enable", "0");
	expect_chips(d, "enabled", 0);
	clear_sim(d);
	set(d, "ram", "03");
	set(d, "mode", "1:2");
	set(d, "bias", "1/2");
	set(d, "refresh", "1");
	expect_picture(d, "ever_lit", "");
	set(d, "enable", "1");
	expect_lit(d, "0302");
}

TEST(mode_change_keeps_every_row, PARTS)
{
	static const char * const modes[] = { "static", "1:2", "1:3", "1:4" };
	unsigned char frame[MAX_COLUMNS];

	set(d, "mode", "static");
	write_random_frame(d, frame);
	for (int backplanes = 4; backplanes; backplanes--) {
		if (backplanes == 3 && strstr(d->board, "pca8530"))
			continue;
		set(d, "mode", modes[backplanes - 1]);
		expect_chips(d, "backplanes", backplanes);
		expect_lit(d, to_hex(d, frame, 0, backplanes));
	}
	expect(d, "ram", to_hex(d, frame, 0, 4));
}

TEST(mode_change_blanks_first, SMALL)
{
	set(d, "ram", "01");
	clear_sim(d);
	set(d, "mode", "1:2");
	expect_picture(d, "flickered", "01");
	expect_picture(d, "ever_lit", "01");
}

TEST(bias_reaches_the_chips, PARTS)
{
	set(d, "ram", "0f");
	set(d, "bias", "1/2");
	expect_chips(d, "bias", 2);
	set(d, "bias", "1/3");
	expect_chips(d, "bias", 3);
	expect_lit(d, "0f");
}

static void try_frame_frequency(struct display *d, const char *rates)
{
	char *rest = strdupa(rates);

	expect_chips(d, "frame_frequency", 90);
	expect(d, "available_frame_frequencies", rates);
	while (rest) {
		const char *rate = strsep(&rest, " ");

		set(d, "frame_frequency", rate);
		expect_sim(d, "chip0/frame_frequency", rate);
	}
	refuse(d, "frame_frequency", "0", ERANGE);
	refuse(d, "frame_frequency", "40", ERANGE);
	refuse(d, "frame_frequency", "310", ERANGE);
	refuse(d, "frame_frequency", "62", EINVAL);
}

TEST(frame_frequencies_of_pca85132, "rate-pca85132")
{
	try_frame_frequency(d, "60 65 70 75 80 85 90");
}

TEST(frame_frequencies_of_pca8530, "rate-pca8530")
{
	char *rates = "45";

	for (int rate = 50; rate <= 300; rate += rate < 100 ? 5 : 10)
		rates = format("%s %d", rates, rate);
	try_frame_frequency(d, rates);
}

TEST(one_frame_frequency_is_read_only, SMALL " part-pca85134 part-pce85133aug")
{
	EQUAL(permissions(d->sysfs, "frame_frequency"), 0444);
}

/* Both clocks give 100 frames a second: 2400 Hz / 24, and 14400 Hz / 144. */
TEST(external_clock_sets_the_frame_frequency, "powered-pca85132 powered-pca8530")
{
	EQUAL(permissions(d->sysfs, "frame_frequency"), 0444);
	expect(d, "frame_frequency", "100");
}

TEST(inversion_reaches_the_chip, "rate-pca8530")
{
	expect_chips(d, "inversion_lines", 2);
	for (int lines = 3; lines >= 0; lines--) {
		set(d, "inversion_lines", format("%d", lines));
		expect_chips(d, "inversion_lines", lines);
	}
	refuse(d, "inversion_lines", "4", ERANGE);
}

TEST(endings_and_letter_case_are_free, "pump-i2c")
{
	static const char * const endings[] = { "", "\n", "\r\n", "  ", " \r\n" };
	static const struct {
		const char *name, *text, *reads, *other;
	} values[] = {
		{ "mode", "StAtIc", "static", "1:2" },
		{ "bias", "1/2", "1/2", "1/3" },
		{ "bank", "1", "1", "0" },
		{ "blink_mode", "ELEMENTS", "elements", "display" },
		{ "enable", "0", "0", "1" },
		{ "blink", "Medium", "medium", "OFF" },
		{ "blink", "1000", "1000", "off" },
		{ "contrast", "50", "50", "0" },
		{ "vlcd_microvolt", "6000000", "6000000", "6030000" },
		{ "frame_frequency", "100", "100", "80" },
		{ "inversion_lines", "3", "3", "0" },
		{ "refresh_ms", "5000", "5000", "0" },
	};

	for (size_t e = 0; e < ARRAY_SIZE(endings); e++) {
		set(d, "refresh", format("1%s", endings[e]));
		for (size_t v = 0; v < ARRAY_SIZE(values); v++) {
			set(d, values[v].name, format("%s%s", values[v].text, endings[e]));
			expect(d, values[v].name, values[v].reads);
			set(d, values[v].name, values[v].other);
		}
	}
}

TEST(nonsense_is_no_value, "pump-i2c")
{
	static const char * const texts[] = { "\n", "maybe", "1x", "1 1", "1.0", "\xff" };
	static const char * const names[] = {
		"enable", "mode", "bias", "bank", "blink", "blink_mode", "contrast",
		"vlcd_microvolt", "frame_frequency", "inversion_lines", "refresh_ms", "refresh",
	};

	for (size_t n = 0; n < ARRAY_SIZE(names); n++) {
		const char *name = names[n];

		for (size_t i = 0; i < ARRAY_SIZE(texts); i++)
			refuse(d, name, texts[i], EINVAL);
	}
	refuse(d, "mode", "1:5", EINVAL);
	refuse(d, "mode", "stat", EINVAL);
	refuse(d, "mode", "statics", EINVAL);
	refuse(d, "bias", "1/4", EINVAL);
}

TEST(numbers_do_not_wrap, "pump-i2c")
{
	static const char * const texts[] = { "-1", "4294967296", "4294967297", "4294967396",
					      "18446744073709551617" };
	static const char * const names[] = {
		"enable", "bank", "blink", "contrast", "vlcd_microvolt", "frame_frequency",
		"inversion_lines", "refresh_ms", "refresh",
	};

	for (size_t n = 0; n < ARRAY_SIZE(names); n++) {
		const char *name = names[n];

		for (size_t i = 0; i < ARRAY_SIZE(texts); i++)
			refuse(d, name, texts[i], ERANGE);
	}
	refuse(d, "enable", "2", ERANGE);
	refuse(d, "refresh_ms", "1", ERANGE);
	refuse(d, "refresh_ms", "99", ERANGE);
}
