// SPDX-License-Identifier: GPL-2.0
/* Text layout by itself: known texts on known glass, and random bytes on random glass. */

#include <kunit/test.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "glass/text.h"

#define MAX_DIGITS	8
#define COLUMNS		64
#define ELEMENTS	(4 * COLUMNS)

/* In the order of enum lcdseg_mark */
static const char marks[] = ".,:";

struct text_rig {
	struct lcdseg_wiring wiring;
	struct lcdseg_digit digits[MAX_DIGITS];
	struct lcdseg_fonts fonts;
	struct lcdseg_text text;
	u8 picture[COLUMNS];
	u16 unused[ELEMENTS];
	unsigned int num_unused;
	struct rnd_state random;
	char seen[64];
};

static unsigned int below(struct text_rig *rig, unsigned int limit)
{
	return prandom_u32_state(&rig->random) % limit;
}

/* Wiring is always at random, so that nothing can depend on its order. */
static u16 new_element(struct text_rig *rig)
{
	unsigned int index = below(rig, rig->num_unused);
	u16 element = rig->unused[index];

	rig->unused[index] = rig->unused[--rig->num_unused];
	return element;
}

/*
 * In @glass, 8, X and W are digits of 7, 14 and 16 segments, and a mark after one
 * is its own. Before the digits, "-", "1" and "." are the line's.
 */
static void wire(struct text_rig *rig, const char *glass)
{
	struct lcdseg_wiring *wiring = &rig->wiring;
	struct lcdseg_digit *digit = NULL;

	for (unsigned int i = 0; i < ELEMENTS; i++)
		rig->unused[i] = lcdseg_element(i / 4, i % 4);
	rig->num_unused = ELEMENTS;

	memset(rig->digits, 0xff, sizeof(rig->digits));
	memset(wiring, 0xff, sizeof(*wiring));
	wiring->digits = rig->digits;
	wiring->num_digits = 0;

	for (; *glass; glass++) {
		if (*glass == '-') {
			wiring->minus = new_element(rig);
		} else if (*glass == '1') {
			wiring->leading_one = new_element(rig);
		} else if (*glass == '.' && !digit) {
			wiring->leading_one_point = new_element(rig);
		} else if (strchr(marks, *glass)) {
			digit->marks[strchr(marks, *glass) - marks] = new_element(rig);
		} else {
			digit = &rig->digits[wiring->num_digits++];
			digit->num_segments = *glass == '8' ? 7 : *glass == 'X' ? 14 : 16;
			for (unsigned int i = 0; i < digit->num_segments; i++)
				digit->segments[i] = new_element(rig);
		}
	}
}

/* In this font a glyph is its character's code, so the glass can be read back. */
static void use_readable_font(struct text_rig *rig)
{
	for (unsigned int c = 0; c < 128; c++) {
		rig->fonts.seg7.table[c] = c > ' ' ? c : 0;
		rig->fonts.seg14.table[c] = cpu_to_be16(c > ' ' ? c : 0);
	}
}

static struct text_rig *make_rig(struct kunit *test, const char *glass)
{
	struct text_rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, rig);
	prandom_seed_state(&rig->random, 8530);
	rig->text.fonts = &rig->fonts;
	use_readable_font(rig);
	wire(rig, glass);

	return rig;
}

static int draw(struct text_rig *rig, const char *text, unsigned int position)
{
	rig->text.bytes = text;
	rig->text.len = strlen(text);

	return lcdseg_text_draw(&rig->wiring, &rig->text, position, rig->picture);
}

static unsigned int lit_bits(const struct text_rig *rig, const u16 *elements, unsigned int count)
{
	unsigned int bits = 0;

	for (unsigned int i = 0; i < count; i++)
		bits |= lcdseg_element_is_set(rig->picture, elements[i]) << i;

	return bits;
}

static unsigned int lit_segments(const struct text_rig *rig, unsigned int position)
{
	return lit_bits(rig, rig->digits[position].segments, rig->digits[position].num_segments);
}

/* As "-1.|2.|_|3:": what the line lights, then each digit's glyph and marks. */
static const char *read_glass(struct text_rig *rig)
{
	const u16 before[] = {
		rig->wiring.minus, rig->wiring.leading_one, rig->wiring.leading_one_point,
	};
	char *end = rig->seen;

	for (unsigned int i = 0; i < ARRAY_SIZE(before); i++)
		if (lcdseg_element_is_set(rig->picture, before[i]))
			*end++ = "-1."[i];

	for (unsigned int i = 0; i < rig->wiring.num_digits; i++) {
		*end++ = '|';
		*end++ = lit_segments(rig, i) ?: '_';
		for (unsigned int mark = 0; mark < LCDSEG_NUM_MARKS; mark++)
			if (lcdseg_element_is_set(rig->picture, rig->digits[i].marks[mark]))
				*end++ = marks[mark];
	}
	*end = '\0';

	return rig->seen;
}

static const struct fitting_text {
	const char *name, *glass, *text, *expected;
	bool right;
} fitting_texts[] = {
	{ "short text is padded", "8888", "42", "|4|2|_|_" },
	{ "padded on the left", "8888", "42", "|_|_|4|2", true },
	{ "empty", "-18.8.", "", "|_|_" },
	{ "a point takes no cell", "8.8.8.8.", "12.34", "|1|2.|3|4" },
	{ "points in a row", "8.8.8.8.", "0...9", "|0.|_.|_.|9" },
	{ "a point first", "8.8.8.8.", ".5", "|_.|5|_|_" },
	{ "a point last", "8.8.8.8.", "1234.", "|1|2|3|4." },
	{ "no point on that digit", "88.8", "1.5", "|1|_.|5" },
	{ "no point at all", "888", "1.5", "|1|.|5" },
	{ "a comma", "8.,8.,", "1,5", "|1,|5" },
	{ "a comma on a point", "8.8.", "1,5", "|1.|5" },
	{ "a comma after a point that it needs", "8.8.", "1.,", "|1.|_." },
	{ "a clock", "88:88", "12:34", "|1|2:|3|4" },
	{ "a short clock", "88:88", "1:23", "|1|_:|2|3" },
	{ "a short clock on the right", "88:88", "1:23", "|_|1:|2|3", true },
	{ "two marks on a digit", "8.:8", "1.:2", "|1.:|2" },
	{ "as far right as it fits", "88.88", "1.5", "|_|1.|5|_", true },
	{ "fits only when moved right", "88.8.8", "1.2.3", "|_|1.|2.|3", true },
	{ "a sign", "-8.8.8.8", "-1.5", "-|1.|5|_|_" },
	{ "a sign before a point", "-8.8", "-.5", "-|_.|5" },
	{ "no sign", "-8.8.8.8", "1.5", "|1.|5|_|_" },
	{ "dashes", "-8.8.8.8", "---", "|-|-|-|_" },
	{ "a dash before a letter", "-88", "-A", "|-|A" },
	{ "a sign without its element", "88", "-5", "|-|5" },
	{ "a Unicode sign", "-88", "−12", "-|1|2" },
	{ "a leading one", "-1.8.8.8", "1999", "1|9|9|9" },
	{ "with sign and point", "-1.8.8.8", "-1.999", "-1.|9|9|9" },
	{ "a one that fits without it", "-1.8.8.8", "1.99", "|1.|9|9" },
	{ "a one that fits on the right", "-1.8.8.8", "19", "|_|1|9", true },
	{ "a leading one without a point", "18.88", "1.99", "|1.|9|9" },
	{ "whose point takes a cell", "1888", "1.99", "1|.|9|9" },
	{ "and stays beside its digits", "1.888", "1.99", "1.|9|9|_", true },
	{ "mixed digits", "8X.8", "aB.c", "|a|B.|c" },
	{ "accents", "XXXXXX", "éÜčŁșế", "|e|U|c|L|s|e" },
	{ "combining accents", "XX", "e\xcc\x81x", "|e|x" },
	{ "Latin-1", "XXXX", "\xb5\xa0\xe9\xd6", "|u|_|e|O" },
	{ "signs", "XXXX", "µ–\xc2\xa0μ", "|u|-|_|u" },
	{ "unknown", "XXXXX", "€ß中\xf0\x9f\x98\x80\t", "|?|?|?|?|?" },
	{ "an overlong point", "X.XX", "1\xc0\xae", "|1|A|?" },
	{ "a surrogate", "XXX", "\xed\xa0\x80", "|i|_|?" },
	{ "cut short", "XX", "\xe2\x88", "|a|?" },
};

KUNIT_ARRAY_PARAM_DESC(fitting_text, fitting_texts, name);

static void text_that_fits(struct kunit *test)
{
	const struct fitting_text *param = test->param_value;
	struct text_rig *rig = make_rig(test, param->glass);

	memset(rig->picture, 0xf, COLUMNS);
	rig->text.align_right = param->right;

	KUNIT_EXPECT_EQ(test, draw(rig, param->text, 0), -1);
	KUNIT_EXPECT_STREQ(test, read_glass(rig), param->expected);
}

static const struct scrolling_text {
	const char *text, *glass, *steps[9];
} scrolling_texts[] = {
	{ "No.5 rUn", "8.8.8.8.", {
		"|N|o.|5|_", "|o.|5|_|r", "|5|_|r|U", "|_|r|U|n", "|r|U|n|_", "|U|n|_|N",
		"|n|_|N|o.", "|_|N|o.|5" } },
	{ "12.3", "8.8", { "|1|2", "|2.|3", "|3|_", "|_|1" } },
	{ "1.23", "88.", { "|1|_.", "|.|2", "|2|3", "|3|_", "|_|1." } },
	{ ".12", "8.8.", { "|_.|1", "|1|2", "|2|_", "|_|_." } },
	{ "-123", "-88", { "-|1|2", "|2|3", "|3|_", "|_|-", "|-|1" } },
	{ "-.123", "-8.8", { "-|_.|1", "|1|2", "|2|3", "|3|_", "|_|-", "|-.|1" } },
	{ "1234", "188", { "|1|2", "|2|3", "|3|4", "|4|_", "|_|1" } },
	{ "é°", "X", { "|e", "|\xe3", "|_" } },
};

KUNIT_ARRAY_PARAM_DESC(scrolling_text, scrolling_texts, glass);

static void text_that_scrolls(struct kunit *test)
{
	const struct scrolling_text *param = test->param_value;
	struct text_rig *rig = make_rig(test, param->glass);
	int position = 0;

	for (unsigned int i = 0; param->steps[i]; i++) {
		position = draw(rig, param->text, position);
		KUNIT_EXPECT_STREQ(test, read_glass(rig), param->steps[i]);
		KUNIT_ASSERT_GE(test, position, 0);
	}

	KUNIT_EXPECT_EQ(test, position, 0);
}

static unsigned int segment_bits(const char *order, const char *lit)
{
	unsigned int bits = 0;

	for (; *lit; lit++)
		bits |= BIT(strchr(order, *lit) - order);

	return bits;
}

static void glyphs_of_the_default_fonts(struct kunit *test)
{
	/* A capital is the second half of a split segment. */
	static const char seg7[] = "abcdefg", seg14[] = "abcdefgGhijklm";
	static const char seg16[] = "aAbcdDefgGhijklm";
	struct text_rig *rig = make_rig(test, "8XW");

	lcdseg_default_fonts(&rig->fonts);

	draw(rig, "°°\xb0", 0);
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 0), segment_bits(seg7, "abfg"));
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 1), segment_bits(seg14, "abfgG"));
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 2), segment_bits(seg16, "aAbfgG"));

	draw(rig, "2XL", 0);
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 0), segment_bits(seg7, "abdeg"));
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 1), segment_bits(seg14, "hjkm"));
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 2), segment_bits(seg16, "dDef"));

	draw(rig, "7TX", 0);
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 1), segment_bits(seg14, "ail"));
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 2), segment_bits(seg16, "hjkm"));
}

static void segments_that_share_an_element(struct kunit *test)
{
	struct text_rig *rig = make_rig(test, "8");

	lcdseg_default_fonts(&rig->fonts);
	rig->digits[0].segments[3] = rig->digits[0].segments[0];
	rig->digits[0].segments[1] = LCDSEG_NO_ELEMENT;

	draw(rig, "7", 0);
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 0), segment_bits("abcdefg", "acd"));
	draw(rig, "1", 0);
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 0), segment_bits("abcdefg", "c"));
}

static void a_mark_shows_whichever_segments_a_digit_lacks(struct kunit *test)
{
	struct text_rig *rig = make_rig(test, "");

	lcdseg_default_fonts(&rig->fonts);

	for (unsigned int round = 0; round < 300; round++) {
		char text[] = { marks[below(rig, 3)], '\0' }, glass[] = { "8XW"[round % 3], '\0' };
		struct lcdseg_digit *digit = &rig->digits[0];
		unsigned int kept;

		wire(rig, glass);
		kept = below(rig, digit->num_segments);
		for (unsigned int i = 0; i < digit->num_segments; i++)
			if (i != kept && below(rig, 2))
				digit->segments[i] = LCDSEG_NO_ELEMENT;

		draw(rig, text, 0);
		KUNIT_ASSERT_NE_MSG(test, lit_segments(rig, 0), 0, "in round %u", round);
	}
}

static void wire_at_random(struct text_rig *rig, const char *kinds)
{
	char glass[4 + 4 * MAX_DIGITS], *end = glass;

	for (unsigned int i = 0, count = below(rig, 4); i < count; i++)
		*end++ = "1.-"[i];

	for (unsigned int i = below(rig, MAX_DIGITS); i < MAX_DIGITS; i++) {
		*end++ = kinds[below(rig, strlen(kinds))];
		for (unsigned int mark = 0; mark < LCDSEG_NUM_MARKS; mark++)
			if (below(rig, 2))
				*end++ = marks[mark];
	}
	*end = '\0';

	wire(rig, glass);
	rig->text.align_right = below(rig, 2);
}

/* The buffer is exactly as long as the text, so that KASAN sees a read past it. */
static void random_bytes_touch_only_their_line(struct kunit *test)
{
	static const u8 telling[8] = { '.', ',', ':', '-', '1', 0xc2, 0xcc, 0x80 };
	struct text_rig *rig = make_rig(test, "");
	u8 changed[COLUMNS];

	lcdseg_default_fonts(&rig->fonts);

	for (unsigned int round = 0; round < 2000; round++) {
		unsigned int len = below(rig, 24), steps = 0;
		u8 *bytes = kunit_kmalloc(test, len + 1, GFP_KERNEL);
		int position = 0;

		KUNIT_ASSERT_NOT_NULL(test, bytes);
		for (unsigned int i = 1; i <= len; i++)
			bytes[i] = below(rig, 3) ? below(rig, 256) : telling[below(rig, 8)];
		rig->text.bytes = bytes + 1;
		rig->text.len = len;

		wire_at_random(rig, "8XW");
		prandom_bytes_state(&rig->random, changed, COLUMNS);
		memcpy(rig->picture, changed, COLUMNS);

		do {
			position = lcdseg_text_draw(&rig->wiring, &rig->text, position,
						    rig->picture);
			KUNIT_ASSERT_LE_MSG(test, ++steps, len + 1, "no end in round %u", round);
		} while (position > 0);

		for (unsigned int i = 0; i < COLUMNS; i++)
			changed[i] ^= rig->picture[i];
		for (unsigned int i = 0; i < rig->num_unused; i++)
			if (lcdseg_element_is_set(changed, rig->unused[i]))
				KUNIT_FAIL(test, "element %u in round %u", rig->unused[i], round);
		kunit_kfree(test, bytes);
	}
}

/* What a person reads: no blanks, and no order among the marks beside one digit. */
static void normalise(char *to, const char *from)
{
	for (; *from; from++)
		if (!strchr("|_ ", *from))
			*to++ = strchr(marks, *from) ? '*' : *from;
	*to = '\0';
}

/* Text that fits is read at once; text that scrolls, as it leaves on the left. */
static void random_text_loses_no_mark(struct kunit *test)
{
	struct text_rig *rig = make_rig(test, "");

	for (unsigned int round = 0; round < 4000; round++) {
		char text[16] = "", expected[16], all[128] = "", got[128];
		unsigned int steps = 0;
		int position = 0;

		for (unsigned int i = 0, len = below(rig, sizeof(text)); i < len; i++)
			text[i] = ".,:.-1127A "[below(rig, 11)];
		wire_at_random(rig, "8X");

		do {
			char *seen;

			KUNIT_ASSERT_LE_MSG(test, ++steps, sizeof(text), "\"%s\" has no end", text);
			position = draw(rig, text, position);
			read_glass(rig);
			seen = strchr(rig->seen, '|') + 1;
			if (position >= 0)
				*strchrnul(seen, '|') = '\0';
			/* A sign that began on its own element comes round once more, in a cell. */
			if (position || all[0] != '-')
				strlcat(all, rig->seen, sizeof(all));
		} while (position > 0);

		normalise(expected, text);
		normalise(got, all);
		KUNIT_ASSERT_STREQ_MSG(test, got, expected, "for \"%s\" in round %u", text, round);
	}
}

static struct kunit_case lcdseg_text_cases[] = {
	KUNIT_CASE_PARAM(text_that_fits, fitting_text_gen_params),
	KUNIT_CASE_PARAM(text_that_scrolls, scrolling_text_gen_params),
	KUNIT_CASE(glyphs_of_the_default_fonts),
	KUNIT_CASE(segments_that_share_an_element),
	KUNIT_CASE(a_mark_shows_whichever_segments_a_digit_lacks),
	KUNIT_CASE(random_bytes_touch_only_their_line),
	KUNIT_CASE(random_text_loses_no_mark),
	{ }
};

static struct kunit_suite lcdseg_text_suite = {
	.name = "lcdseg-text",
	.test_cases = lcdseg_text_cases,
};

kunit_test_suite(lcdseg_text_suite);
