// SPDX-License-Identifier: GPL-2.0
/* Text that fits its line. boards/glass.dtsi describes the lines, and glass.h the notation. */
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#include "glass.h"

enum { MARKS, SIGNED, SIX, BARE, MIXED };

TEST(line_attributes, "panel")
{
	expect(d, "line0/label", "main");
	expect(d, "line0/num_chars", "4");
	expect(d, "line2/num_chars", "6");
	expect(d, "line0/message", "");
	expect(d, "line0/align", "left");
	expect(d, "line0/scroll_step_ms", "500");
	expect(d, "line0/blink_digits", "");
	EQUAL(permissions(d->sysfs, "line0/num_chars"), 0444);
	EQUAL(permissions(d->sysfs, "line0/message"), 0644);
	CHECK(!exists(d->sysfs, "line0/map_seg14"));
	CHECK(exists(d->sysfs, "line4/map_seg7") && exists(d->sysfs, "line4/map_seg14"));
	CHECK(!exists(d->sysfs, "line5"));

	refuse(d, "line0/align", "centre", EINVAL);
	refuse(d, "line0/scroll_step_ms", "soon", EINVAL);
	refuse(d, "line0/scroll_step_ms", "-1", ERANGE);
	refuse(d, "line0/scroll_step_ms", "4294967296", ERANGE);
}

TEST(digits_light_their_segments, "panel panel-spi")
{
	shell(format("echo 1.7 >%s/line0/message", d->sysfs));
	expect_lit(d, "060807");
	expect(d, "line0/message", "1.7");
	expect_layout(d, SIX, "012345", "012345");
	expect_layout(d, MIXED, "AKZ1", "AKZ1");
	expect_layout(d, MIXED, "7w%7", "7w%7");
	expect_layout(d, MIXED, "   4", "   4");
	expect_layout(d, MIXED, "   _", "   _");
}

TEST(short_text_is_padded_and_aligned, "panel")
{
	set_message(d, MARKS, "8888");
	expect_layout(d, MARKS, "42", "42");
	set(d, "line0/align", "Right \r\n");
	expect_line(d, MARKS, "  42");
	expect(d, "line0/align", "right");
	expect_layout(d, MARKS, "4.2", "  4[.]2");
	expect_layout(d, MARKS, "42 ", " 42");
	expect_layout(d, BARE, "1", "1");
	set(d, "line0/align", "left");
	expect_line(d, MARKS, "42");
}

TEST(unchanged_digits_do_not_flicker, "panel panel-spi")
{
	set_message(d, MARKS, "1234");
	clear_sim(d);
	expect_layout(d, MARKS, "1235", "1235");
	/* From 4 to 5, a, b and d change. */
	expect_picture(d, "changed", "0000000000000b");
	expect_picture(d, "flickered", "");
}

TEST(marks_take_no_cell, "panel")
{
	expect_layout(d, MARKS, "12.34", "12[.]34");
	expect_layout(d, MARKS, "1.2.3.4.", "1[.]2[.]3[.]4[.]");
	expect_layout(d, MARKS, "12:34", "12[:]34");
	expect_layout(d, MARKS, "1,234", "1[,]234");
	expect_layout(d, MARKS, "12,34", "12[.]34");
	expect_layout(d, MARKS, "1.5", "1[.]5");
	expect_layout(d, MARKS, "7", "7");
}

TEST(marks_are_never_dropped, "panel")
{
	expect_layout(d, MARKS, "0...9", "0[.] [.] [.]9");
	expect_layout(d, MARKS, ".5", " [.]5");
	expect_layout(d, MARKS, "1:2", "1 [:]2");
	expect_layout(d, MARKS, "123:", "123:");
	expect_layout(d, BARE, "1.5", "1.5");
	expect_layout(d, BARE, "1,5", "1,5");
	expect_layout(d, BARE, "1:5", "1:5");

	/* The last digit has no point, so the text is too long and the point comes round. */
	set(d, "line1/scroll_step_ms", "40");
	set_message(d, SIGNED, "234.");
	wait_for_line(d, SIGNED, "34[.]");
}

TEST(sign_and_leading_one, "panel")
{
	expect_layout(d, SIGNED, "-234", "[-]234");
	expect_layout(d, SIGNED, "-.5", "[-] [.]5");
	expect_layout(d, SIGNED, "---", "---");
	expect_layout(d, SIGNED, "-A", "-A");
	expect_layout(d, SIGNED, "1999", "[1]999");
	expect_layout(d, SIGNED, "199", "199");
	expect_layout(d, SIGNED, "-1.999", "[-][1][p]999");
	expect_layout(d, SIGNED, "19.99", "[1]9[.]99");
	expect_layout(d, SIGNED, "−5", "[-]5");
	expect_layout(d, MARKS, "-5", "-5");
	set(d, "line1/scroll_step_ms", "0");
	expect_layout(d, SIGNED, "12345", "123");
}

TEST(text_as_people_type_it, "panel")
{
	expect_layout(d, SIX, "21.5°C", "21[.]5" RING "C");
	expect(d, "line2/message", "21.5°C");
	expect_layout(d, SIX, "21.5\260C", "21[.]5" RING "C");
	expect_layout(d, SIX, "\ufeff123456\r\n", "123456");
	expect_layout(d, SIX, "654321\n", "654321");
	expect_layout(d, SIX, "1−2–3", "1-2-3");
	expect_layout(d, SIX, "5\u00a0µF", "5 uF");
	expect_layout(d, SIX, "éÜñçÅł", "eUncAl");
	expect_layout(d, SIX, "\xb5\xe9\xdc", "ueU");
	expect_layout(d, SIX, "1€2😀3", "1?2?3");
	expect_layout(d, MIXED, "°°°", RING RING RING);
}

TEST(text_shows_no_other_number, "panel")
{
	expect_layout(d, SIGNED, "  1.5", " 1[.]5");
	expect_layout(d, SIGNED, "-  5", "[-]  5");
	expect_layout(d, SIGNED, "0.999", "[p]999");
	expect_layout(d, MARKS, "+12.34", "12[.]34");
	expect_layout(d, MARKS, "5dB", "5db");
	expect_layout(d, SIX, "21.5℃", "21[.]5" RING "C");
	expect_layout(d, MARKS, "470Ω", "470?");
	expect_layout(d, BARE, "1.5", "1_5");
	EQUAL(try_write(d->sysfs, "line0/message", "21.5\0\r\t\n\n", 9), 9);
	expect_line(d, MARKS, "21[.]5");

	/* Without its f, a 9 would be a 3. */
	expect_layout(d, MIXED, "9999", "999");
}

TEST(segments_take_a_mask_for_each_digit, "panel panel-spi")
{
	set_message(d, MARKS, "8.8.8.8.");
	set(d, "line0/segments", "106 25b cf 49\n");
	expect_line(d, MARKS, "1[,]2[:]3[.]$");
	expect(d, "line0/segments", "106 25b cf 49");
	expect(d, "line0/message", "");
	set(d, "line4/segments", "6 2d00 b400");
	expect_line(d, MIXED, "1XX");

	refuse(d, "line0/segments", "1 2 3 4 5", EINVAL);
	refuse(d, "line0/segments", "6 top", EINVAL);
	refuse(d, "line0/segments", "6 400", ERANGE);
	set(d, "line0/segments", "\n");
	expect_line(d, MARKS, "");
}

TEST(marks_of_several_elements, "meter")
{
	expect_layout(d, 0, "+1.000", "[+][1][p]000");
	expect_layout(d, 0, "-5", "[-]5");
	expect_layout(d, 1, "12:34", "12[:]34");
	expect_layout(d, 1, "12.34", "12[.]34");
}

TEST(blink_marks_join_the_digits, "meter")
{
	expect(d, "line1/blink_marks", "none");
	set(d, "line1/blink_marks", "Colon\r\n");
	expect(d, "blink_mask", line_hex(d, 1, "  [:]"));
	set(d, "line1/blink_digits", "3");
	expect(d, "blink_mask", line_hex(d, 1, "  [:] 8"));
	expect(d, "line1/blink_marks", "colon");
	refuse(d, "line1/blink_marks", "colon dot", EINVAL);
	refuse(d, "line1/blink_marks", "none colon", EINVAL);

	set_message(d, 1, "12:34");
	set(d, "blink_mode", "elements");
	set(d, "blink", "60");
	expect_blinking(d, line_hex(d, 1, "12[:]34"), line_hex(d, 1, "123"));
	set(d, "line1/blink_marks", "none");
	expect(d, "blink_mask", line_hex(d, 1, "   8"));

	set(d, "line1/blink_digits", "\n");
	set(d, "line0/blink_marks", "sign point");
	expect(d, "line0/blink_marks", "point sign");
	expect(d, "blink_mask", line_hex(d, 0, "[+][p] [.] [.]"));
	set(d, "blink_mask", padded(d, ""));
	expect(d, "line0/blink_marks", "none");
}

/* Line 1's point is also its colon's lower dot. */
TEST(blinking_colon_leaves_a_number_its_point, "meter")
{
	set(d, "line1/reading", "12.34");
	set(d, "line1/blink_marks", "colon");
	set(d, "blink_mode", "elements");
	clear_sim(d);
	set(d, "blink", "60");
	sleep_ms(200);
	expect_picture(d, "changed", "");

	set_message(d, 1, "12:34");
	expect_blinking(d, line_hex(d, 1, "12[:]34"), line_hex(d, 1, "1234"));

	set(d, "line1/reading", "12.34");
	set(d, "line1/blink_digits", "\n");
	clear_sim(d);
	sleep_ms(200);
	expect_picture(d, "changed", "");
	expect_line(d, 1, "12[.]34");
	expect(d, "line1/blink_marks", "colon");
}

TEST(empty_message_clears_and_no_bytes_do_nothing, "small-i2c")
{
	char got[8];

	set_message(d, 0, "8.8");
	EQUAL(try_write(d->sysfs, "line0/message", "", 0), 0);
	expect_line(d, 0, "8[.]8");
	set_message(d, 0, "\n");
	expect_lit(d, "");
	EQUAL(try_read(d->sysfs, "line0/message", got, sizeof(got)), 1);
	EQUAL(got[0], '\n');
}

TEST(message_has_a_limit, "small-i2c")
{
	set(d, "line0/scroll_step_ms", "0");
	expect_layout(d, 0, format("1%03999d", 7), "1000");
	expect(d, "line0/message", format("1%03999d", 7));
	refuse(d, "line0/message", format("2%04000d", 0), E2BIG);
	refuse(d, "line0/message", format("2%09000d", 0), E2BIG);
}

TEST(last_writer_of_an_element_wins, "small-i2c")
{
	set(d, "ram", "0f0f0f0f0f0f0f0f0f0f0f");
	set_message(d, 0, "1");
	expect_lit(d, "06000000000000000f0f0f");
	set(d, "ram", "0901");
	set_message(d, 1, "\n");
	expect_lit(d, "09010000000000000f0f00");
	set_message(d, 0, "1");
	expect_lit(d, "06000000000000000f0f00");
	expect(d, "ram", padded(d, "06000000000000000f0f00"));
}

TEST(digit_across_two_chips, "split-digit")
{
	expect_layout(d, 0, "8.2.", "8[.]2[.]");
}

TEST(default_message_shows_from_probe, "greeting")
{
	expect_line(d, 0, "1[.]5" RING);
	expect(d, "line0/message", "1.5°");
	CHECK(!exists(d->sysfs, "line1/map_seg7"));
	set(d, "line1/scroll_step_ms", "40");
	wait_for_line(d, 1, "BC");
}

TEST(new_seven_segment_font_redraws, "panel")
{
	struct seg7_conversion_map font;
	char got[4096];

	default_seg7_font(&font);
	EQUAL(try_read(d->sysfs, "line0/map_seg7", got, sizeof(got)), sizeof(font));
	CHECK(!memcmp(got, &font, sizeof(font)));
	set_message(d, MARKS, "1.2");
	/* The spare bit must not reach the point. */
	font.table['2'] = font.table['H'] | 1 << BIT_SEG7_RESERVED;
	FAILS(try_write(d->sysfs, "line0/map_seg7", &font, sizeof(font) - 1), EINVAL);
	FAILS(try_write(d->sysfs, "line0/map_seg7", got, sizeof(font) + 1), EINVAL);
	expect_line(d, MARKS, "1[.]2");
	EQUAL(try_write(d->sysfs, "line0/map_seg7", &font, sizeof(font)), sizeof(font));
	expect_line(d, MARKS, "1[.]H");
	expect_layout(d, BARE, "2", "2");
}

TEST(new_fourteen_segment_font_redraws, "panel")
{
	SEG14_DEFAULT_MAP(font);
	char got[4096];

	EQUAL(try_read(d->sysfs, "line4/map_seg14", got, sizeof(got)), sizeof(font));
	CHECK(!memcmp(got, &font, sizeof(font)));
	set_message(d, MIXED, "222");
	font.table['2'] = font.table['X'];
	FAILS(try_write(d->sysfs, "line4/map_seg14", &font, sizeof(font) / 2), EINVAL);
	EQUAL(try_write(d->sysfs, "line4/map_seg14", &font, sizeof(font)), sizeof(font));
	expect_line(d, MIXED, "2XX");
}

TEST(blink_digits_are_the_lines_part_of_the_mask, "small-i2c")
{
	set(d, "blink_mask", "0f000000000000000404");
	set(d, "line0/blink_digits", "2-3\r\n");
	expect(d, "blink_mask", padded(d, "000000000f070f070404"));
	expect(d, "line0/blink_digits", "2-3");
	set(d, "line0/blink_digits", "0,2");
	refuse(d, "line0/blink_digits", "4", ERANGE);
	refuse(d, "line0/blink_digits", "3-1", EINVAL);
	refuse(d, "line0/blink_digits", "first", EINVAL);

	set_message(d, 0, "1.234");
	set(d, "blink_mode", "elements");
	set(d, "blink", "60");
	expect_blinking(d, line_hex(d, 0, "1[.]234"), line_hex(d, 0, " [.]2 4"));
	set(d, "line0/blink_digits", "\n");
	expect(d, "blink_mask", padded(d, "00000000000000000404"));
	expect_line(d, 0, "1[.]234");
}
