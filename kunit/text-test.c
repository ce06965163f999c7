// SPDX-License-Identifier: GPL-2.0
/* Text layout by itself: known texts on known glass, and random bytes on random glass. */

#include <kunit/test.h>
#include <linux/ctype.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "glass/masks.h"
#include "line-rig.h"

/* In the order of enum lcdseg_digit_mark */
static const char marks[] = ".,:";

/* In this font a glyph is its character's code, so the glass can be read back. */
static struct line_rig *make_readable_rig(struct kunit *test, const char *glass)
{
	struct line_rig *rig = line_rig_make(test, glass);

	for (unsigned int c = 0; c < 128; c++) {
		/* The code of a question mark is the shape of a 0. */
		unsigned int glyph = c == '?' ? '~' : c;

		rig->fonts.seg7.table[c] = c > ' ' && c != 0x7f ? glyph : 0;
		rig->fonts.seg14.table[c] = cpu_to_be16(rig->fonts.seg7.table[c]);
	}

	return rig;
}

static unsigned int lit_bits(const struct line_rig *rig, const u16 *elements, unsigned int count)
{
	unsigned int bits = 0;

	for (unsigned int i = 0; i < count; i++)
		bits |= lcdseg_element_is_set(rig->picture, elements[i]) << i;

	return bits;
}

static unsigned int lit_segments(const struct line_rig *rig, unsigned int position)
{
	return lit_bits(rig, rig->digits[position].segments, rig->digits[position].num_segments);
}

static bool is_lit(const struct line_rig *rig, const struct lcdseg_mark *mark)
{
	return mark->count && lit_bits(rig, mark->elements, mark->count) == BIT(mark->count) - 1;
}

/* As "-1.|2.|_|3:": what the line lights, then each digit's glyph and marks. */
static const char *read_glass(struct line_rig *rig)
{
	const struct lcdseg_mark *before = rig->wiring.marks;
	char *end = rig->seen;

	/* The minus may be part of the plus. */
	for (unsigned int i = is_lit(rig, &before[LCDSEG_PLUS]); i < LCDSEG_NUM_LINE_MARKS; i++)
		if (is_lit(rig, &before[i]))
			*end++ = "-+1."[i];

	for (unsigned int i = 0; i < rig->wiring.num_digits; i++) {
		*end++ = '|';
		*end++ = lit_segments(rig, i) ?: '_';
		for (unsigned int mark = 0; mark < LCDSEG_NUM_DIGIT_MARKS; mark++)
			if (is_lit(rig, &rig->digits[i].marks[mark]))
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
	{ "unknown", "XXXXX", "€ß中\t\xf0\x9f\x98\x80", "|~|~|~|~|~" },
	{ "an overlong point", "X.XX", "1\xc0\xae", "|1|A|~" },
	{ "a surrogate", "XXX", "\xed\xa0\x80", "|i|_|~" },
	{ "cut short", "XX", "\xe2\x88", "|a|~" },
	{ "the Celsius and Fahrenheit signs", "8888", "℃℉", "|c|C|c|F" },
	{ "controls at the end", "88.8", "21.5\t\r\n\n\x7f", "|2|1.|5" },
	{ "padding that fits", "-8888", " -5", "|_|-|5|_" },
	{ "padding that does not", "-8888", " 1234", "|1|2|3|4" },
	{ "padding before a sign", "-8.8.8.8", " -12.5", "-|_|1|2.|5" },
	{ "padding on a half digit's line", "-1.8.8.8", "  1.5", "|_|1.|5" },
	{ "padding after a sign", "-1.8.8.8", "-  5", "-|_|_|5" },
	{ "padding after a sign in a cell", "888", "-   5", "|_|-|5" },
	{ "padding before a leading one", "-1.8.8.8", " 1.500", "1.|5|0|0" },
	{ "padding on the right", "8888", "42    ", "|4|2|_|_" },
	{ "padding and a unit", "8.8.8.8", "  1.5V ", "|_|1.|5|V" },
	{ "zeros that fit", "8888", "0042", "|0|0|4|2" },
	{ "zeros that do not", "8888", "01234", "|1|2|3|4" },
	{ "a zero before the half digit's point", "-1.8.8.8", "0.999", ".|9|9|9" },
	{ "and a sign", "-1.8.8.8", "-0.999", "-.|9|9|9" },
	{ "and no zero", "-1.8.8.8", ".999", ".|9|9|9" },
	{ "a zero whose point the minus has", "8.8.8.8", "-0.123", "|-.|1|2|3" },
	{ "a plus with no room", "8.8.8.8", "+12.34", "|1|2.|3|4" },
	{ "a plus on seven segments", "88888", "1e+05", "|1|e|_|0|5" },
	{ "a plus on fourteen", "XXX", "+5", "|+|5|_" },
	{ "a plus after a letter", "88", "A+", "|A|+" },
	{ "a plus element", "-+88", "+12", "+|1|2" },
	{ "a plus element and padding", "-+88", " + 2", "+|_|2" },
	{ "a minus that is part of it", "-+88", "-12", "-|1|2" },
	{ "a clock upside down", "^88:88", "12:34", "|1|2:|3|4" },
	{ "a colon that moves", "^8:888:", "123:4", "|1|2|3:|4" },
	{ "a colon that is then first", "^888:", "12:", "|1|2|:" },
	{ "no points or signs upside down", "^-1.8.8.8.8.", "-1.5", "|-|1|.|5" },
};

KUNIT_ARRAY_PARAM_DESC(fitting_text, fitting_texts, name);

static void text_that_fits(struct kunit *test)
{
	const struct fitting_text *param = test->param_value;
	struct line_rig *rig = make_readable_rig(test, param->glass);

	rig->text.align_right = param->right;

	KUNIT_EXPECT_EQ(test, line_rig_draw(rig, param->text, 0), -1);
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
	{ "+123", "+88", { "+|1|2", "|2|3", "|3|_", "|_|_", "|_|1" } },
	{ " AB", "88", { "|_|A", "|A|B", "|B|_", "|_|_" } },
	{ "0.12", "888", { "|0|.|1", "|.|1|2", "|1|2|_", "|2|_|0", "|_|0|." } },
	{ "℃", "8", { "|c", "|C", "|_" } },
	{ "é°", "X", { "|e", "|\xe3", "|_" } },
};

KUNIT_ARRAY_PARAM_DESC(scrolling_text, scrolling_texts, glass);

static void text_that_scrolls(struct kunit *test)
{
	const struct scrolling_text *param = test->param_value;
	struct line_rig *rig = make_readable_rig(test, param->glass);
	int position = 0;

	for (unsigned int i = 0; param->steps[i]; i++) {
		position = line_rig_draw(rig, param->text, position);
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
	struct line_rig *rig = line_rig_make(test, "8XW");

	line_rig_draw(rig, "°°\xb0", 0);
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 0), segment_bits(seg7, "abfg"));
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 1), segment_bits(seg14, "abfgG"));
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 2), segment_bits(seg16, "aAbfgG"));

	line_rig_draw(rig, "2XL", 0);
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 0), segment_bits(seg7, "abdeg"));
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 1), segment_bits(seg14, "hjkm"));
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 2), segment_bits(seg16, "dDef"));

	line_rig_draw(rig, "7TX", 0);
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 1), segment_bits(seg14, "ail"));
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 2), segment_bits(seg16, "hjkm"));
}

static void segments_that_share_an_element(struct kunit *test)
{
	struct line_rig *rig = line_rig_make(test, "8");

	rig->face.digits[0].segments[3] = rig->face.digits[0].segments[0];
	rig->face.digits[0].segments[1] = FACE_MISSING;
	line_rig_mount(rig);

	line_rig_draw(rig, "7", 0);
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 0), segment_bits("abcdefg", "acd"));
	line_rig_draw(rig, "1", 0);
	KUNIT_EXPECT_EQ(test, lit_segments(rig, 0), segment_bits("abcdefg", "c"));
}

/* As the reader sees them: "?" is any shape that is no numeral or dash. */
static const struct seen_text {
	const char *name, *glass, *text, *seen;
} seen_texts[] = {
	{ "grams", "8888", "50g", "50?_" },
	{ "an upper-case D", "888", "1D2", "1?2" },
	{ "degrees", "88.888", "21.5℃", "21.5??" },
	{ "ohms", "8888", "470Ω", "470?" },
	{ "ohms on more segments", "8XW", "ΩΩΩ", "???" },
	{ "square metres", "88", "m²", "??" },
	{ "no points", "888", "1.5", "1?5" },
	{ "a watch's tens of hours", "TTT", "123", "12?" },
	{ "a watch's tens of minutes", "JJJJ", "059A", "059_" },
	{ "sides that are one element each", "ZZZZZ", "25698", "____8" },
	{ "upside down", "^8XW8XW", "123456", "123456" },
	{ "upside down, the rest", "^XWXW", "7700", "7700" },
};

KUNIT_ARRAY_PARAM_DESC(seen_text, seen_texts, name);

static void text_shows_no_other_number(struct kunit *test)
{
	const struct seen_text *param = test->param_value;
	struct line_rig *rig = line_rig_make(test, param->glass);

	KUNIT_EXPECT_EQ(test, line_rig_draw(rig, param->text, 0), -1);
	KUNIT_EXPECT_STREQ(test, line_rig_sight(rig), param->seen);
}

static void letters_that_could_be_numerals(struct kunit *test)
{
	static const char *const shapes[] = {
		"B:cdefg", "D:bcdeg", "G:acdef", "g:acdef", "I:c", "Q:abcfg", "R:eg", "Y:bcdfg",
		"?:abeg", ".:d", ",:d",
	};
	struct line_rig *rig = line_rig_make(test, "8");
	const u8 *font = rig->fonts.seg7.table;
	char same[128] = "";

	for (unsigned int i = 0; i < ARRAY_SIZE(shapes); i++) {
		line_rig_draw(rig, (char[]){ shapes[i][0], '\0' }, 0);
		KUNIT_EXPECT_EQ_MSG(test, lit_segments(rig, 0),
				    segment_bits("abcdefg", shapes[i] + 2), "for %s", shapes[i]);
	}

	/* The manual lists these. */
	for (char c = '!'; c <= '~'; c++)
		if (!isdigit(c) && memchr(font + '0', font[(u8)c], 10))
			same[strlen(same)] = c;
	KUNIT_EXPECT_STREQ(test, same, "OSZsz");
}

static void the_users_font_has_its_way(struct kunit *test)
{
	static const SEG7_DEFAULT_MAP(kernels);
	struct line_rig *rig = line_rig_make(test, "8888");

	rig->fonts.seg7 = kernels;
	rig->fonts.seg7.table['\1'] = segment_bits("abcdefg", "g");

	KUNIT_EXPECT_EQ(test, line_rig_draw(rig, "BgΩ\1\2", 0), -1);
	KUNIT_EXPECT_STREQ(test, line_rig_sight(rig), "89?-");
}

static void a_numeral_is_never_another(struct kunit *test)
{
	struct line_rig *rig = line_rig_make(test, "8");

	for (unsigned int round = 0; round < 600; round++) {
		line_rig_wire(rig, (char[]){ '^', "88XW"[round % 4], '\0' } + round / 4 % 2);
		line_rig_spoil_at_random(rig);

		for (char text[] = "0"; *text <= '9'; ++*text) {
			char seen;

			line_rig_draw(rig, text, 0);
			seen = *line_rig_sight(rig);
			if (seen != *text &&
			    (isdigit(seen) || reader_can_show(&rig->face, 1, *text)))
				KUNIT_FAIL(test, "%s shows %c in round %u", text, seen, round);
		}
	}
}

static void two_half_turns_are_none(struct kunit *test)
{
	struct line_rig *rig = line_rig_make(test, "8");
	struct lcdseg_digit *before = kunit_kzalloc(test, sizeof(rig->digits), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, before);
	for (unsigned int round = 0; round < 100; round++) {
		line_rig_wire_at_random(rig, "8XW");
		memcpy(before, rig->digits, sizeof(rig->digits));
		lcdseg_wiring_turn(&rig->wiring);
		lcdseg_wiring_turn(&rig->wiring);

		KUNIT_ASSERT_MEMEQ(test, before, rig->digits, sizeof(rig->digits));
		KUNIT_ASSERT_EQ(test, rig->wiring.upside_down, rig->face.upside_down);
	}
}

static const struct masks_case {
	const char *glass, *masks, *expected;
	int error;
} masks_cases[] = {
	{ "-8.,:8.,:8.,:8.,:", "41 c2 143 3C4", "|A|B.|C,|D.,:" },
	{ "X.:W.:", " 0x14041\t10042\r\n", "|A.:|B." },
	{ "888", "3c1", "|A|_|_" },
	{ "^8.8:8.", "2c1 c2", "|A:|B|_" },
	{ "88", "", "|_|_" },
	{ "88", "1 2 3", .error = -EINVAL },
	{ "88", "1,2", .error = -EINVAL },
	{ "88", "0x", .error = -EINVAL },
	{ "88", "-1", .error = -EINVAL },
	{ "88", "400", .error = -ERANGE },
	{ "W", "100000001", .error = -ERANGE },
};

KUNIT_ARRAY_PARAM_DESC(masks, masks_cases, masks);

static void masks_light_their_bits(struct kunit *test)
{
	const struct masks_case *param = test->param_value;
	const struct lcdseg_string masks = { param->masks, strlen(param->masks) };
	struct line_rig *rig = line_rig_make(test, param->glass);

	KUNIT_ASSERT_EQ(test, lcdseg_masks_draw(&rig->wiring, &masks, NULL), param->error);
	if (param->error)
		return;

	lcdseg_masks_draw(&rig->wiring, &masks, line_rig_blank(rig));
	KUNIT_EXPECT_STREQ(test, read_glass(rig), param->expected);
}

static void a_mark_shows_whichever_segments_a_digit_lacks(struct kunit *test)
{
	struct line_rig *rig = line_rig_make(test, "");

	for (unsigned int round = 0; round < 300; round++) {
		char text[] = { ".,:-"[line_rig_below(rig, 4)], '\0' };
		char glass[] = { "8XW"[round % 3], '\0' };
		struct face_digit *digit = &rig->face.digits[0];
		unsigned int kept;

		line_rig_wire(rig, glass);
		kept = line_rig_below(rig, digit->count);
		for (unsigned int i = 0; i < digit->count; i++)
			if (i != kept && line_rig_below(rig, 2))
				digit->segments[i] = FACE_MISSING;
		line_rig_mount(rig);

		line_rig_draw(rig, text, 0);
		KUNIT_ASSERT_NE_MSG(test, lit_segments(rig, 0), 0, "in round %u", round);
	}
}

static void wire_at_random(struct line_rig *rig, const char *kinds)
{
	line_rig_wire_at_random(rig, kinds);
	rig->text.align_right = line_rig_below(rig, 2);
}

/* The buffer is exactly as long as the text, so that KASAN sees a read past it. */
static void random_bytes_touch_only_their_line(struct kunit *test)
{
	static const u8 telling[] = ".,:-+ 01\xc2\xcc\x80\xe2\x84\x83";
	struct line_rig *rig = line_rig_make(test, "");
	u8 before[LINE_BYTES];

	for (unsigned int round = 0; round < 2000; round++) {
		unsigned int len = line_rig_below(rig, 24), steps = 0;
		u8 *bytes = kunit_kmalloc(test, len + 1, GFP_KERNEL);
		int position = 0;

		KUNIT_ASSERT_NOT_NULL(test, bytes);
		for (unsigned int i = 1; i <= len; i++)
			bytes[i] = line_rig_below(rig, 3) ?
				   telling[line_rig_below(rig, sizeof(telling))] :
				   line_rig_below(rig, 256);
		rig->text.string.bytes = bytes + 1;
		rig->text.string.len = len;

		wire_at_random(rig, "8XW");
		prandom_bytes_state(&rig->random, before, LINE_BYTES);
		memcpy(rig->picture, before, LINE_BYTES);

		do {
			position = lcdseg_text_draw(&rig->wiring, &rig->text, position,
						    line_rig_blank(rig));
			KUNIT_ASSERT_LE_MSG(test, ++steps, len + 1, "no end in round %u", round);
		} while (position > 0);

		KUNIT_ASSERT_TRUE_MSG(test, line_rig_kept_to_itself(rig, before), "in round %u",
				      round);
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
	struct line_rig *rig = make_readable_rig(test, "");

	for (unsigned int round = 0; round < 4000; round++) {
		char text[16] = "", expected[16], all[128] = "", got[128];
		unsigned int steps = 0;
		int position = 0;

		for (unsigned int i = 0, len = line_rig_below(rig, sizeof(text)); i < len; i++)
			text[i] = ".,:.-1127A "[line_rig_below(rig, 11)];
		wire_at_random(rig, "8X");

		do {
			char *seen;

			KUNIT_ASSERT_LE_MSG(test, ++steps, sizeof(text), "\"%s\" has no end", text);
			position = line_rig_draw(rig, text, position);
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
	KUNIT_CASE_PARAM(text_shows_no_other_number, seen_text_gen_params),
	KUNIT_CASE(letters_that_could_be_numerals),
	KUNIT_CASE(the_users_font_has_its_way),
	KUNIT_CASE(a_numeral_is_never_another),
	KUNIT_CASE(two_half_turns_are_none),
	KUNIT_CASE_PARAM(masks_light_their_bits, masks_gen_params),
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
