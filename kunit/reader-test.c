// SPDX-License-Identifier: GPL-2.0
/*
 * Random numbers on random glass. What the reader reads must be the written value, rounded to the
 * places shown, and a search of every way to show it must find no better one.
 */

#include <kunit/test.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/moduleparam.h>
#include <linux/string.h>

#include "glass/reading.h"
#include "line-rig.h"
#include "rig.h"

/* Each round is a parameter of its own, so that no soak reaches KUnit's time limit. */
#define LONGEST_ROUND	5000U
#define CASES_PER_GLASS	10
#define TOO_LARGE	100000000000000000ULL

static unsigned int reader_cases = 5000;
module_param(reader_cases, uint, 0444);
MODULE_PARM_DESC(reader_cases, "How many random readings lcdseg-reader checks");

static unsigned int reader_seed = 1;
module_param(reader_seed, uint, 0444);
MODULE_PARM_DESC(reader_seed, "The seed of those readings");

/* The value is @figures, divided @scale times by ten. In @unit, '*' is the degree. */
struct written {
	u64 figures;
	int scale;
	char sign;
	const char *unit;
	char text[96];
};

/* The places are the reader's. */
struct way {
	int decimals;
	int first;
	int end;
	int unit;
};

static u64 rounded(const struct written *w, int decimals)
{
	u64 value = w->figures;

	for (int i = w->scale; i < decimals && value < TOO_LARGE; i++)
		value *= 10;
	for (int i = w->scale; i > decimals; i--)
		value = div_u64(i == decimals + 1 ? value + 5 : value, 10);

	return value;
}

/* Runs of nines and zeros, and halves, are where rounding goes wrong. */
static void choose_value(struct line_rig *rig, struct written *w)
{
	static const char *const alphabets[] = { "0123456789", "9999999954", "0000000015" };
	static const char *const units[] = { "*C", "A", "s", "OH" };
	const char *alphabet = alphabets[line_rig_below(rig, ARRAY_SIZE(alphabets))];
	int count = 1 + line_rig_below(rig, 15);
	int whole = (int)line_rig_below(rig, rig->face.count + 5) - 3;

	w->figures = line_rig_below(rig, 4) ? 0 : 1;
	for (int i = w->figures; i < count; i++)
		w->figures = 10 * w->figures + (alphabet[line_rig_below(rig, 10)] - '0');

	w->scale = count - whole;
	w->sign = "--+\0\0"[line_rig_below(rig, 5)];
	w->unit = line_rig_below(rig, 3) ? "" : units[line_rig_below(rig, ARRAY_SIZE(units))];
}

/* As %d, %f and %e do with any flags, width and locale; and as bc does, with no first zero. */
static void print_value(struct line_rig *rig, struct written *w)
{
	static const char *const padding[] = { "", "", "", " ", "     " };
	static const char *const zeros[] = { "", "", "", "", "0000" };
	const char *minus = line_rig_below(rig, 8) ? "-" : "−";
	char figures[48], exponent[8] = "", sign[] = { w->sign, '\0' };
	const char *point = line_rig_below(rig, 4) ? "." : ",";
	int len, whole, power = 0;

	len = snprintf(figures, sizeof(figures), "%llu", w->figures);
	if (w->scale < 0 || !line_rig_below(rig, 3)) {
		power = len - 1 - w->scale;
		snprintf(exponent, sizeof(exponent), "%c%+03d", "eE"[line_rig_below(rig, 2)],
			 power);
	} else {
		len = snprintf(figures, sizeof(figures), "%0*llu",
			       w->scale + !!line_rig_below(rig, 4), w->figures);
	}

	whole = len - w->scale - power;
	if (whole == len && line_rig_below(rig, 8))
		point = "";

	snprintf(w->text, sizeof(w->text), "%s%s%s%s%.*s%s%s%s%s%s%s\n",
		 padding[line_rig_below(rig, 5)], w->sign == '-' ? minus : sign,
		 padding[line_rig_below(rig, 4)], zeros[line_rig_below(rig, 5)],
		 whole, figures, point, figures + whole, exponent, padding[line_rig_below(rig, 5)],
		 *w->unit == '*' ? "°" : "", *w->unit == '*' ? w->unit + 1 : w->unit);
}

static bool can_show(const struct face *face, const char *cells, int place)
{
	for (; *cells; cells++)
		if (!reader_can_show(face, place++, *cells))
			return false;

	return true;
}

static bool try_way(const struct face *face, const struct written *w, const char *figures,
		    bool minus_cell, const struct way *way)
{
	int spare = face->count + 1 - way->unit - strlen(w->unit);
	int point = way->end - 1 - way->decimals;

	if (spare < 0 || (spare && !way->decimals))
		return false;
	if (way->decimals && !reader_has_point(face, point))
		return false;
	/* Without its zero, the point is the half digit's or the minus's. */
	if (point < way->first && point && !minus_cell)
		return false;
	if (way->unit - way->end !=
	    (*w->unit && reader_letter_is_numeral(face, way->unit, *w->unit)))
		return false;

	return can_show(face, minus_cell ? "-" : "", way->first - 1) &&
	       can_show(face, figures, way->first) && can_show(face, w->unit, way->unit);
}

static bool try_every_place(const struct face *face, const struct written *w, const char *figures,
			    bool minus_cell, struct way *way)
{
	int len = strlen(figures);
	struct way next = *way;
	bool found = false;

	for (next.first = 0; next.first <= face->count; next.first++) {
		next.end = next.first + len;
		for (next.unit = next.end; next.unit <= next.end + 1; next.unit++) {
			if (try_way(face, w, figures, minus_cell, &next)) {
				*way = next;
				found = true;
			}
		}
	}

	return found;
}

/* Tries every way, from the worst to the best, and leaves the best in @best. */
static bool search(const struct face *face, const struct written *w, struct way *best)
{
	bool found = false;

	for (int decimals = 0; decimals <= clamp(w->scale, 0, FACE_DIGITS + 1); decimals++) {
		u64 value = rounded(w, decimals);
		bool minus_cell = w->sign == '-' && value &&
				  (!face->minus.count || face->upside_down);
		struct way way = { .decimals = decimals };
		bool possible = false;
		char figures[24];

		snprintf(figures, sizeof(figures), "%0*llu", decimals + 1, value);
		if (decimals && figures[0] == '0')
			possible = try_every_place(face, w, figures + 1, minus_cell, &way);
		if (try_every_place(face, w, figures, minus_cell, &way) || possible) {
			*best = way;
			found = true;
		}
	}

	return found;
}

/* What is wrong with the unit and the blanks after the number, or NULL */
static const char *judge_the_rest(const struct face *face, const struct written *w,
				  const struct sight *sight, const struct way *way)
{
	for (int place = way->end; place <= face->count; place++) {
		int index = place - way->unit;
		u32 shape = 0;

		if (index >= 0 && index < strlen(w->unit))
			shape = reader_shape(face, place, w->unit[index]);
		if (sight->shapes[place] != shape)
			return "the unit or a blank is wrong";
	}

	return NULL;
}

/* What is wrong, or NULL */
static const char *judge(const struct face *face, const struct written *w,
			 const struct sight *sight)
{
	bool plus = w->sign == '+' && face->plus.count && !face->upside_down;
	struct seen_number seen;
	struct way best = { };

	if (!search(face, w, &best))
		return reader_sees_dashes(face, sight) ? NULL : "it should be dashes";
	if (!reader_read(face, sight, &seen))
		return "no number can be read, though one could be shown";

	if (seen.figures != rounded(w, seen.decimals))
		return "it is another number";
	if (seen.negative != (w->sign == '-' && seen.figures) || (sight->sign == '+') != plus)
		return "the sign is wrong";
	if (seen.decimals != best.decimals)
		return "it has too few or too many decimals";
	if (seen.first != best.first || seen.end != best.end)
		return "it is not in the best place";

	return judge_the_rest(face, w, sight, &best);
}

/* Returns whether it was dashes. */
static bool check_one(struct kunit *test, struct line_rig *rig)
{
	struct lcdseg_string string;
	struct lcdseg_number number;
	struct written written;
	struct sight sight;
	const char *wrong;

	choose_value(rig, &written);
	print_value(rig, &written);
	string = (struct lcdseg_string) { written.text, strlen(written.text) };

	prandom_bytes_state(&rig->random, rig->picture, sizeof(rig->picture));
	KUNIT_ASSERT_EQ_MSG(test, lcdseg_number_parse(&string, &number), 0, "%s", written.text);
	lcdseg_reading_draw(&rig->wiring, &rig->fonts, &number, line_rig_blank(rig));

	reader_look(&rig->face, rig->picture, &sight);
	wrong = judge(&rig->face, &written, &sight);
	KUNIT_ASSERT_NULL_MSG(test, wrong, "%s: glass %s shows %s for %s", wrong, rig->glass,
			      line_rig_sight(rig), written.text);

	return reader_sees_dashes(&rig->face, &sight);
}

static const void *round_gen_params(LCDSEG_GENERATOR_ARGS)
{
	static unsigned int first;

	first = prev ? first + LONGEST_ROUND : 0;
	if (first >= reader_cases)
		return NULL;

	snprintf(desc, KUNIT_PARAM_DESC_SIZE, "seed %u, cases %u to %u", reader_seed, first + 1,
		 min(first + LONGEST_ROUND, reader_cases));
	return &first;
}

static void random_readings(struct kunit *test)
{
	static const char *const kinds[] = { "8", "8", "8", "X", "W", "888XWJT" };
	unsigned int first = *(const unsigned int *)test->param_value;
	unsigned int count = min(LONGEST_ROUND, reader_cases - first), dashes = 0;
	struct line_rig *rig = line_rig_make(test, "8");

	/* The seed is folded to 32 bits, so multiply to keep its rounds apart from another's. */
	prandom_seed_state(&rig->random, reader_seed * 0x9e3779b1 + first);

	for (unsigned int i = 0; i < count; i++) {
		if (i % CASES_PER_GLASS == 0) {
			line_rig_wire_at_random(rig, kinds[line_rig_below(rig, ARRAY_SIZE(kinds))]);
			if (!line_rig_below(rig, 3))
				line_rig_spoil_at_random(rig);
		}
		dashes += check_one(test, rig);
	}

	/* Dashes prove little, so most cases must be numbers. */
	if (count == LONGEST_ROUND)
		KUNIT_EXPECT_LT(test, dashes, count / 2);
}

static struct kunit_case reader_test_cases[] = {
	KUNIT_CASE_PARAM(random_readings, round_gen_params),
	{ }
};

static struct kunit_suite reader_suite = {
	.name = "lcdseg-reader",
	.test_cases = reader_test_cases,
};

kunit_test_suite(reader_suite);
