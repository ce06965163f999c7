// SPDX-License-Identifier: GPL-2.0
/* Known readings on known glass, as the reader sees them. */

#include <kunit/test.h>
#include <linux/string.h>

#include "glass/reading.h"
#include "line-rig.h"

#define FOUR		"8.8.8.8"
#define HALF		"-1.8.8.8"
#define EIGHT		"8.8.8.8.8.8.8.8"

static int draw_bytes(struct line_rig *rig, const u8 *bytes, size_t len)
{
	const struct lcdseg_string string = { bytes, len };
	struct lcdseg_number number;
	int ret;

	ret = lcdseg_number_parse(&string, &number);
	if (!ret)
		lcdseg_reading_draw(&rig->wiring, &rig->fonts, &number, line_rig_blank(rig));

	return ret;
}

/* A letter is "?", unless it has the shape of a numeral. */
static const struct reading {
	const char *name, *glass, *written, *shown;
} readings[] = {
	{ "rounded", FOUR, "3.14159", "3.142" },
	{ "a carry costs a decimal", FOUR, "9.9996", "10.00" },
	{ "too large", FOUR, "12345", "----" },
	{ "rounded to too large", FOUR, "9999.5", "----" },
	{ "no room for the minus", FOUR, "-1234", "----" },
	{ "zero has no minus", FOUR, "-0.04°C", "0.0??" },
	{ "an exponent", FOUR, "1e3", "1000" },
	{ "the minus element", "-" FOUR, "-1234", "-1234" },
	{ "padding", "-" FOUR, "  -12.5", "-_12.5" },
	{ "the leading one", HALF, "1.000", "1.000" },
	{ "the leading one's point alone", HALF, "0.999", ".999" },
	{ "a zero that has room", HALF, "-0.5", "-_0.5" },
	{ "beyond the leading one", HALF, "2000", "---" },
	{ "rounded up to the leading one", HALF, "0.9995", "1.000" },
	{ "the leading one without decimals", HALF, "-1999", "-1999" },
	{ "the leading one but no minus", "18.8.8", "-199.9", "---" },
	{ "moving left comes before the leading one", "1.8.88", "1.5", "1.5_" },
	{ "the leading one, with blanks", "1.888", "1.5", "1.5__" },
	{ "moved left", "8.888", "1.5", "1.5__" },
	{ "no point in reach", "8.888", "12.5", "__13" },
	{ "no points", "8888", "12.34", "__12" },
	{ "the minus cell's point", FOUR, "-0.123", "-.123" },
	{ "a zero that moving left keeps", "8.8.88", "-0.1", "-0.1_" },
	{ "halves go away from zero", "888", "-2.5", "_-3" },
	{ "in decimal", "8.88", "1.005", "1.01" },
	{ "only once", "88", "1.4999999999999999999999", "_1" },
	{ "no more decimals than written", FOUR, "1.50", "_1.50" },
	{ "a last point", FOUR, "5.", "___5" },
	{ "leading zeros", FOUR, "-000007.5", "_-7.5" },
	{ "a comma on a point", FOUR, "1,5", "__1.5" },
	{ "a comma on a comma", "8.,8", "1,5", "1,5" },
	{ "a point on a point", "8.,8", "1.5", "1.5" },
	{ "a point on a comma", "8,8", "1.5", "1,5" },
	{ "a colon is no point", "8:8", "1.5", "_2" },
	{ "a plus", "-+" FOUR, "+12.34", "+12.34" },
	{ "no plus element", FOUR, "+12.34", "12.34" },
	{ "no plus written", "-+" FOUR, "12.34", "12.34" },
	{ "a Unicode minus, and blanks", FOUR, "\t− 5 \r", "__-5" },
	{ "a unit costs decimals", FOUR, "21.57 °C", "22??" },
	{ "the unit is never dropped", FOUR, "215°C", "----" },
	{ "a unit that is too long", "88", "0 kg/h", "--" },
	{ "the Celsius sign", FOUR, "1.5℃", "1.5??" },
	{ "grams", FOUR, "50g", "_50?" },
	{ "ohms", FOUR, "470Ω", "470?" },
	{ "seconds", FOUR, "12s", "12_5" },
	{ "seconds on fourteen segments", "XXXX", "12s", "_12?" },
	{ "no room for the blank", FOUR, "123Z", "----" },
	{ "an e that is a unit", FOUR, "5eV", "_5??" },
	{ "a numeral that the watch has", "TJ88", "2359", "2359" },
	{ "one that it lacks", "JJJJ", "1237", "----" },
	{ "a decimal that it lacks", "8.J", "2.7", "_3" },
	{ "upside down", "^-1.8.8.X.W", "-12.5", "_-13" },
	{ "no leading one upside down", "^" HALF, "1000", "---" },
	{ "empty", HALF, "", "___" },
	{ "blanks", HALF, "  ", "___" },
	{ "printf %f of NAN", HALF, "-nan", "---" },
	{ "printf %+F of INFINITY", "-+88", "+INF", "--" },
	{ "printf %5.1f°C of NAN", FOUR, "  nan°C", "----" },
	{ "printf %e", EIGHT, "-1.234500e+02", "-123.4500" },
	{ "printf %G", EIGHT, "1.5E-05", "_0.000015" },
	{ "printf %-8.2f", FOUR, "3.14    ", "_3.14" },
	{ "printf %.1f of -0.0", FOUR, "-0.0", "__0.0" },
	{ "bc", FOUR, "-.33333333333333333333", "-.333" },
	{ "bc, which folds long numbers", FOUR, "3.14\\\n159\n", "3.142" },
	{ "Python's 0.1 + 0.2", FOUR, "0.30000000000000004", "0.300" },
	{ "Python's smallest", FOUR, "5e-324", "0.000" },
	{ "Python's Decimal", FOUR, "-Infinity", "----" },
	{ "a huge exponent", FOUR, "1e99999999999999999999", "----" },
	{ "a huge exponent of zero", FOUR, "0e4294967297", "___0" },
	{ "a tiny number", FOUR, "-9e-4294967296", "0.000" },
};

KUNIT_ARRAY_PARAM_DESC(reading, readings, name);

static void known_readings(struct kunit *test)
{
	const struct reading *param = test->param_value;
	struct line_rig *rig = line_rig_make(test, param->glass);

	KUNIT_ASSERT_EQ(test, draw_bytes(rig, param->written, strlen(param->written)), 0);
	KUNIT_EXPECT_STREQ(test, line_rig_sight(rig), param->shown);
}

static void what_is_no_reading_is_refused(struct kunit *test)
{
	static const char *const wrong[] = {
		"1,234.5", "1.2.3", "1 234", "1_000", "12:34", "0x1f", "0x1.8p+1", "1e5e3", "1e+",
		"1e1.5", "--5", "+-5", "5-", "-", ".", "-.", "e5", "°C", "Err", "1\n2", "5 k\tg",
		"na", "nan5", "1é5", "²", "５",
	};
	struct line_rig *rig = line_rig_make(test, FOUR);

	for (unsigned int i = 0; i < ARRAY_SIZE(wrong); i++)
		KUNIT_EXPECT_EQ_MSG(test, draw_bytes(rig, wrong[i], strlen(wrong[i])), -EINVAL,
				    "for \"%s\"", wrong[i]);
}

static void long_numbers(struct kunit *test)
{
	struct line_rig *rig = line_rig_make(test, FOUR);
	const size_t size = 4000;
	char *text = kunit_kzalloc(test, size + 1, GFP_KERNEL);
	static const struct {
		const char *start;
		char fill;
		const char *end, *shown;
	} numbers[] = {
		{ "", '9', "", "----" },
		{ "0.", '9', "", "1.000" },
		{ "-", '0', "1.25", "-1.25" },
		{ "1", '0', "e-3992", "10.00" },
		{ ".", '0', "25e3994", "__25" },
		{ "7e", '0', "2", "_700" },
		{ "1", 'm', "", "----" },
	};

	KUNIT_ASSERT_NOT_NULL(test, text);
	for (unsigned int i = 0; i < ARRAY_SIZE(numbers); i++) {
		size_t end_len = strlen(numbers[i].end);

		memset(text, numbers[i].fill, size);
		memcpy(text, numbers[i].start, strlen(numbers[i].start));
		memcpy(text + size - end_len, numbers[i].end, end_len);

		KUNIT_EXPECT_EQ(test, draw_bytes(rig, text, size), 0);
		KUNIT_EXPECT_STREQ(test, line_rig_sight(rig), numbers[i].shown);
	}
}

/* The buffer ends with the text, so that KASAN sees a read past it. */
static void random_bytes_are_refused_or_keep_to_their_line(struct kunit *test)
{
	static const char telling[] = "0119955..,-+ eE\\\nnaif\xe2\x84\x83";
	struct line_rig *rig = line_rig_make(test, FOUR);
	const size_t size = 16;
	u8 *buffer = kunit_kmalloc(test, size, GFP_KERNEL);
	unsigned int accepted = 0;
	u8 before[LINE_BYTES];

	KUNIT_ASSERT_NOT_NULL(test, buffer);
	for (unsigned int round = 0; round < 4000; round++) {
		size_t len = line_rig_below(rig, 8);

		if (round % 20 == 0)
			line_rig_wire_at_random(rig, "8XWJT");
		for (size_t i = size - len; i < size; i++)
			buffer[i] = telling[line_rig_below(rig, sizeof(telling))];
		prandom_bytes_state(&rig->random, before, sizeof(before));
		memcpy(rig->picture, before, sizeof(before));

		accepted += !draw_bytes(rig, buffer + size - len, len);
		KUNIT_ASSERT_TRUE_MSG(test, line_rig_kept_to_itself(rig, before), "in round %u",
				      round);
	}

	KUNIT_EXPECT_GT(test, accepted, 500);
}

static struct kunit_case reading_cases[] = {
	KUNIT_CASE_PARAM(known_readings, reading_gen_params),
	KUNIT_CASE(what_is_no_reading_is_refused),
	KUNIT_CASE(long_numbers),
	KUNIT_CASE(random_bytes_are_refused_or_keep_to_their_line),
	{ }
};

static struct kunit_suite reading_suite = {
	.name = "lcdseg-reading",
	.test_cases = reading_cases,
};

kunit_test_suite(reading_suite);
