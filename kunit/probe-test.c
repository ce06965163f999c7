// SPDX-License-Identifier: GPL-2.0
/* A probe gives a working display, or an error and nothing left behind. */

#include <kunit/resource.h>
#include <linux/debugfs.h>
#include <linux/fs.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "rig.h"

#define RANDOM_DESCRIPTIONS	(lcdrig_thorough ? 100 : 25)
#define ALLOCATION_STRIDE	(lcdrig_thorough ? 1 : 5)

static const struct wrong_address {
	const char *part;
	u8 address;
	const char *hint;
} wrong_addresses[] = {
	{ "pcf85162", 0x70, "try 0x38" },
	{ "pca85132", 0x72, "try 0x39" },
	{ "pca8530", 0x76, "try 0x3b" },
	{ "pcf8566", 0x7c, "try 0x3e" },
	{ "bl55028", 0x7c, "try 0x3e" },
	{ "bu9796a", 0x7c, "try 0x3e" },
	{ "pcf8553", 0x74, "try 0x3a" },
};

KUNIT_ARRAY_PARAM_DESC(wrong_address, wrong_addresses, part);

static void eight_bit_address_gets_a_hint(struct kunit *test)
{
	const struct wrong_address *wrong = test->param_value;
	struct rig *rig = lcdrig_create(test, &(struct rig_board) { .part = wrong->part });

	lcdrig_add_device(rig, wrong->address);
	KUNIT_EXPECT_EQ(test, lcdrig_probe(rig), -EINVAL);
	KUNIT_EXPECT_TRUE(test, lcdrig_logged(rig, wrong->hint));
	KUNIT_EXPECT_EQ(test, rig_bytes(rig), 0);
}

static const struct rig_board cascades[] = {
	{ "pcf85162", "pcf85162", .chips = 3, .subaddresses = { 0, 1, 2 } },
	{ "pcf85162 in 1:3", "pcf85162", .chips = 3, .subaddresses = { 0, 1, 2 }, .backplanes = 3 },
	{ "pca85134", "pca85134", .chips = 3, .subaddresses = { 4, 8 + 3, 8 + 1 } },
	{ "pce85133aug", "pce85133aug" },
	{ "pca85132", "pca85132", .chips = 4, .subaddresses = { 0, 1, 2, 3 } },
	{ "pca8530", "pca8530", .chips = 2, .subaddresses = { 0, 1 } },
	{ "pca85132 and pca85133", "pca85132", .chips = 2, .subaddresses = { 0, 8 + 2 },
	  .parts = { "pca85132", "pca85133" } },
	{ "pcf85176 and pcf85162", "pcf85176", .chips = 2, .subaddresses = { 0, 1 },
	  .parts = { "pcf85176", "pcf85162" } },
	{ "pca8538", "pca8538", .chips = 2, .subaddresses = { 0, 1 }, .backplanes = 9 },
	{ "pca8530 on spi", "pca8530", LCDSEG_SIM_SPI, 2, { 0, 3 } },
};

KUNIT_ARRAY_PARAM_DESC(cascade, cascades, name);

static void absent_chip_is_named(struct kunit *test)
{
	struct rig *rig = lcdrig_create(test, test->param_value);
	char words[32];

	for (unsigned int chip = 0; chip < rig->board.chips; chip++) {
		lcdrig_power_cycle(rig);
		lcdseg_sim_vanish(rig->sim, chip, true);
		lcdrig_forget_log(rig);
		KUNIT_ASSERT_LT(test, lcdrig_probe(rig), 0);
		snprintf(words, sizeof(words), "subaddress %u", rig->board.subaddresses[chip] % 8);
		KUNIT_EXPECT_TRUE_MSG(test, lcdrig_logged(rig, words), "%s", words);
		lcdrig_check_dark(rig, LCDSEG_SIM_EVER_LIT);
		lcdseg_sim_vanish(rig->sim, chip, false);
	}

	RIG_OK(rig, lcdrig_probe(rig));
	rig_check_working(rig);
}

static const struct bad_mix {
	const char *name;
	const char *master;
	const char *parts[3];
	u8 second_subaddress;
} bad_mixes[] = {
	{ "two command sets on one address", "pca85132", { "pca85132", "pca85133" }, 1 },
	{ "a part without a cascade", "pca85134", { "pca85134", "pce85133aug" }, 8 },
	{ "another family", "pca85134", { "pca85134", "pca8530" }, 8 },
	{ "a part that is not at the address", "pcf8576", { "pcf8576", "pcf8566" }, 1 },
	{ "a subaddress that the part lacks", "pcf85176", { "pcf85176", "pca85276" }, 5 },
	{ "an unknown part", "pcf85162", { "pcf85162", "pcf85163" }, 1 },
	{ "too few names", "pcf85162", { "pcf85162" }, 1 },
	{ "too many names", "pcf85162", { "pcf85162", "pcf85162", "pcf85162" }, 1 },
	{ "no chip is the master", "pcf85162", { "pcf85176", "pcf85176" }, 1 },
};

KUNIT_ARRAY_PARAM_DESC(bad_mix, bad_mixes, name);

static void mix_that_cannot_work_is_refused(struct kunit *test)
{
	const struct bad_mix *mix = test->param_value;
	struct rig_board board = { .part = mix->master, .chips = 2 };
	unsigned int count = 0;
	struct rig *rig;

	board.subaddresses[1] = mix->second_subaddress;
	rig = lcdrig_create(test, &board);
	while (count < ARRAY_SIZE(mix->parts) && mix->parts[count])
		count++;
	lcdrig_add_property(rig, 0,
			    PROPERTY_ENTRY_STRING_ARRAY_LEN("nxp,parts", mix->parts, count));

	KUNIT_EXPECT_EQ(test, lcdrig_probe(rig), -EINVAL);
	KUNIT_EXPECT_EQ(test, lcdrig_complaints(rig), 1);
	KUNIT_EXPECT_EQ(test, rig_bytes(rig), 0);
}

static void mix_on_one_address_needs_long_messages(struct kunit *test)
{
	struct rig_board board = {
		.part = "pcf85176",
		.bus = LCDSEG_SIM_SMBUS_WORD,
		.chips = 2,
		.subaddresses = { 0, 1 },
		.parts = { "pcf85176", "pcf85162" },
	};
	struct rig *rig = lcdrig_create(test, &board);

	KUNIT_EXPECT_EQ(test, lcdrig_probe(rig), -EOPNOTSUPP);
	KUNIT_EXPECT_TRUE(test, lcdrig_logged(rig, "an address of its own"));
	lcdrig_check_dark(rig, LCDSEG_SIM_EVER_LIT);
}

/* Returns whether the probe has as many bytes as rig->step. */
static bool abort_probe(struct rig *rig, unsigned int times)
{
	bool reached;
	int ret;

	lcdrig_power_cycle(rig);
	lcdseg_sim_abort(rig->sim, rig->step, times, rig->step % 2);
	ret = lcdrig_probe(rig);
	reached = lcdseg_sim_counts(rig->sim).aborts_left < times;
	lcdseg_sim_abort(rig->sim, 0, 0, false);

	KUNIT_ASSERT_EQ_MSG(rig->test, ret < 0, reached && times > 1, "%d at byte %u", ret,
			    rig->step);
	lcdrig_check_dark(rig, LCDSEG_SIM_EVER_LIT);
	if (!ret)
		rig_check_working(rig);
	lcdrig_unbind(rig);
	lcdrig_check_rules(rig);
	return reached;
}

static void abort_at_every_byte(struct kunit *test)
{
	struct rig *rig = lcdrig_create(test, test->param_value);

	rig->doing = "one abort";
	for (rig->step = 0; abort_probe(rig, 1); lcdrig_next_byte(rig))
		;
	KUNIT_EXPECT_GT(test, 2 * rig->step, rig->columns);

	rig->doing = "a bus that stays down";
	for (rig->step = 0; abort_probe(rig, UINT_MAX); lcdrig_next_byte(rig))
		;
	KUNIT_EXPECT_GT(test, 2 * rig->step, rig->columns);
}

struct saved_knob {
	void *knob;
	size_t size;
	unsigned long value;
};

static void restore_knob(void *data)
{
	struct saved_knob *saved = data;

	memcpy(saved->knob, &saved->value, saved->size);
}

/* Fault injection is set up through debugfs only, whose files refuse a kernel buffer. */
static void zero_knob(struct kunit *test, const char *folder_name, const char *name, size_t size)
{
	struct saved_knob *saved = kunit_kzalloc(test, sizeof(*saved), GFP_KERNEL);
	struct dentry *folder, *file;

	KUNIT_ASSERT_NOT_NULL(test, saved);
	folder = debugfs_lookup(folder_name, NULL);
	KUNIT_ASSERT_NOT_ERR_OR_NULL_MSG(test, folder, "see .kunitconfig for what is needed");
	file = debugfs_lookup(name, folder);
	dput(folder);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, file);
	saved->knob = d_inode(file)->i_private;
	dput(file);

	saved->size = size;
	memcpy(&saved->value, saved->knob, size);
	memset(saved->knob, 0, size);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, restore_knob, saved), 0);
}

static const struct rig_board allocating_boards[] = {
	{ "pcf85162 with glass", "pcf85162", .chips = 2, .subaddresses = { 0, 8 }, .glass = true },
	{ "pca8530 with pins", "pca8530", LCDSEG_SIM_SPI, .pins = true, .pump = true },
};

KUNIT_ARRAY_PARAM_DESC(allocating, allocating_boards, name);

/* The kernel does without some of them, such as a uevent or a debugfs file. */
static void fail_each_allocation(struct kunit *test)
{
	struct rig *rig = lcdrig_create(test, test->param_value);
	unsigned int left = 0, failures = 0;

	zero_knob(test, "failslab", "ignore-gfp-wait", sizeof(bool));
	zero_knob(test, "failslab", "verbose", sizeof(unsigned long));
	zero_knob(test, "fail_page_alloc", "ignore-gfp-wait", sizeof(bool));
	zero_knob(test, "fail_page_alloc", "min-order", sizeof(u32));
	zero_knob(test, "fail_page_alloc", "verbose", sizeof(unsigned long));

	rig->doing = "a failed allocation";
	for (rig->step = 1; !left; rig->step += ALLOCATION_STRIDE) {
		left = rig->step;
		if (lcdrig_probe_failing(rig, &left)) {
			KUNIT_ASSERT_EQ(test, left, 0);
			failures++;
		} else if (left) {
			rig_check_working(rig);
		} else {
			RIG_OK(rig, lcdrig_set_ram(rig, rig_random_frame(rig), rig->columns));
			lcdrig_check(rig);
		}
		lcdrig_unbind(rig);
		KUNIT_ASSERT_FALSE(test, lcdseg_sim_state(rig->sim, 0).enabled);
	}

	kunit_info(test, "%u allocations failed, %u of them fatally\n",
		   rig->step / ALLOCATION_STRIDE - 1, failures);
	KUNIT_EXPECT_GT(test, failures, 10);
}

/* The maker's prefix goes before a comma. */
static const char *const display_properties[] = {
	"reg", "label", ",backplanes", ",bias", ",subaddresses", ",frame-frequency-hz",
	",vlcd-microvolt", ",vlcd-min-microvolt", ",vlcd-max-microvolt", ",charge-pump-multiplier",
	",inversion-lines", ",compensation-limits", ",compensation-slopes", ",temperature-filter",
	"retain-state-suspended", "retain-state-shutdown",
};

static const char *const glass_properties[] = {
	"reg", "label", "default-message", "minus", "leading-one", "leading-one-point", "segments",
	"decimal-point", "comma", "colon", "single-step", "function", "default-state", "color",
};

static u32 random_cell(struct rig *rig)
{
	static const u32 edges[] = {
		0x38, 0x39, 0x70, 60, 75, 80, 159, 160, 255, 256, 0xffff, 0x10000, 4000000, 5000000,
		12000000, -34, -6, 29, 91, INT_MAX, INT_MIN, UINT_MAX,
	};

	switch (rig_random(rig, 8)) {
	case 0:
		return prandom_u32_state(&rig->random);
	case 1 ... 2:
		return edges[rig_random(rig, ARRAY_SIZE(edges))];
	case 3:
		return rig_random(rig, 40);
	default:
		return rig_random(rig, 5);
	}
}

static void add_random_property(struct rig *rig, unsigned int node)
{
	static const char *const strings[] = {
		"", "on", "keep", "8.8.", "a b/c", "%s%n", "\xff\xc2", "..",
		"a name that is much longer than any that the LED class or sysfs has room to spare for",
	};
	static const u8 counts[] = { 1, 1, 1, 1, 2, 2, 2, 3, 4, 6, 14, 17, 28, 32, 33 };
	const char *name = node ? glass_properties[rig_random(rig, ARRAY_SIZE(glass_properties))] :
			   display_properties[rig_random(rig, ARRAY_SIZE(display_properties))];
	const char *string = strings[rig_random(rig, ARRAY_SIZE(strings))];
	unsigned int count = counts[rig_random(rig, ARRAY_SIZE(counts))];
	u32 cells[33];

	if (*name == ',')
		name = lcdrig_own_property(rig, name + 1);

	/* A software node hands out a number where it is asked for a string's address. */
	if (!strcmp(name, "label") || !strcmp(name, "function") || strstarts(name, "default-")) {
		lcdrig_add_property(rig, node, PROPERTY_ENTRY_STRING(name, string));
		return;
	}

	for (unsigned int i = 0; i < count; i++)
		cells[i] = random_cell(rig);
	if (rig_random(rig, 10))
		lcdrig_add_cells(rig, node, name, cells, count);
	else
		lcdrig_add_property(rig, node, PROPERTY_ENTRY_BOOL(name));
}

static void add_random_node(struct rig *rig)
{
	static const char *const stems[] = { "line-", "line-0", "digit@", "led@", "leds", "" };
	unsigned int parent = rig_random(rig, 2) ? rig_random(rig, rig->num_nodes) : 0;
	char name[16];

	snprintf(name, sizeof(name), "%s%d", stems[rig_random(rig, ARRAY_SIZE(stems))],
		 (int)rig_random(rig, 6) - 1);
	for (unsigned int i = 0; i < rig->num_nodes; i++)
		if (!strcmp(rig->node_names[i], name))
			return;

	add_random_property(rig, lcdrig_add_node(rig, parent, name));
}

/* A sound description with a few things changed, so that the probe gets far before it trips. */
static void describe_at_random(struct rig *rig)
{
	rig->board.glass = rig_random(rig, 3);
	lcdrig_describe(rig);

	for (unsigned int changes = 1 + rig_random(rig, 3); changes; changes--) {
		switch (rig_random(rig, 6)) {
		case 0:
			add_random_node(rig);
			break;
		case 1:
			if (rig->num_cells)
				rig->cells[rig_random(rig, rig->num_cells)] = random_cell(rig);
			break;
		case 2 ... 3:
			add_random_property(rig, rig_random(rig, rig->num_nodes));
			break;
		default:
			add_random_property(rig, 0);
		}
	}
}

static void random_properties(struct kunit *test)
{
	struct rig *rig = lcdrig_create(test, test->param_value);
	unsigned int accepted = 0;

	rig->doing = "random properties";
	for (rig->step = 0; rig->step < RANDOM_DESCRIPTIONS; rig->step++) {
		describe_at_random(rig);
		lcdrig_power_cycle(rig);
		if (!lcdrig_probe(rig)) {
			struct lcdseg_sim_state state = lcdseg_sim_state(rig->sim, 0);

			/* Whatever the description came to mean, frames have to show. */
			rig->model.backplanes = state.backplanes;
			rig->model.bias = state.bias;
			rig->model.frequency = 0;
			rig->model.inversion = state.inversion_lines;
			lcdrig_store(rig, "line0/scroll_step_ms", "0");
			if (DIV_ROUND_UP(state.backplanes, 8) == rig->width)
				rig_check_working(rig);
			accepted++;
		}
		lcdrig_remove_device(rig);
		lcdrig_check_rules(rig);
	}

	KUNIT_EXPECT_GT(test, accepted, 0);
	KUNIT_EXPECT_LT(test, accepted, RANDOM_DESCRIPTIONS);
}

static struct kunit_case probe_cases[] = {
	KUNIT_CASE_PARAM(eight_bit_address_gets_a_hint, wrong_address_gen_params),
	KUNIT_CASE_PARAM(absent_chip_is_named, cascade_gen_params),
	KUNIT_CASE_PARAM(mix_that_cannot_work_is_refused, bad_mix_gen_params),
	KUNIT_CASE(mix_on_one_address_needs_long_messages),
	KUNIT_CASE_PARAM(abort_at_every_byte, lcdrig_every_kind_and_bus),
	KUNIT_CASE_PARAM(fail_each_allocation, allocating_gen_params),
	KUNIT_CASE_PARAM(random_properties, lcdrig_every_family),
	{ }
};

static struct kunit_suite probe_suite = RIG_SUITE("lcdseg-probe", probe_cases);

kunit_test_suite(probe_suite);
