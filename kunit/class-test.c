// SPDX-License-Identifier: GPL-2.0
/* The class by itself: what it asks of a chip that only records, and in which order. */

#include <kunit/device.h>
#include <kunit/resource.h>
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/string.h>

#include "lcdseg.h"
#include "rig.h"

#define COLUMNS		3
#define MAX_UNITS	24

struct recorder {
	struct lcdseg_chip chip;
	struct rig *rig;
	char log[512];
	int error;
	bool not_ready;
	bool lost_state;
	unsigned int failures;
	struct lcdseg_settings settings;
};

static struct recorder *to_recorder(struct lcdseg_chip *chip)
{
	return container_of(chip, struct recorder, chip);
}

static __printf(2, 3) int record(struct lcdseg_chip *chip, const char *format, ...)
{
	struct recorder *recorder = to_recorder(chip);
	size_t len = strlen(recorder->log);
	va_list args;

	va_start(args, format);
	vscnprintf(recorder->log + len, sizeof(recorder->log) - len, format, args);
	va_end(args);

	return READ_ONCE(recorder->error);
}

static int record_configure(struct lcdseg_chip *chip, const struct lcdseg_settings *old,
			    const struct lcdseg_settings *new)
{
	to_recorder(chip)->settings = *new;

	return record(chip, "%s %s 1:%u, ", old ? "set" : "set all", new->enabled ? "on" : "off",
		      new->backplanes);
}

static int record_write(struct lcdseg_chip *chip, const struct lcdseg_settings *settings,
			const struct lcdseg_frame *frame)
{
	int size = COLUMNS * frame->bytes_per_column;
	unsigned int tries = 0;
	int ret;

	do {
		ret = to_recorder(chip)->failures > tries ? -EIO : 0;
	} while (lcdseg_try_again(chip, ret, &tries));
	if (ret)
		return ret;

	if (frame->unknown)
		return record(chip, "write %*phN, ", size, frame->wanted);

	return record(chip, "write %*phN over %*phN, ", size, frame->wanted, size, frame->held);
}

static int record_reset(struct lcdseg_chip *chip, const struct lcdseg_settings *dark)
{
	to_recorder(chip)->lost_state = false;

	return record(chip, "reset, ");
}

static int record_is_ready(struct lcdseg_chip *chip)
{
	return !READ_ONCE(to_recorder(chip)->not_ready);
}

static int record_was_reset(struct lcdseg_chip *chip)
{
	return to_recorder(chip)->lost_state;
}

static int record_stop(struct lcdseg_chip *chip)
{
	return record(chip, "stop, ");
}

static const struct lcdseg_ops recorder_ops = {
	.configure = record_configure,
	.write = record_write,
	.reset = record_reset,
	.is_ready = record_is_ready,
	.was_reset = record_was_reset,
	.stop = record_stop,
};

static const struct lcdseg_ops least_ops = {
	.configure = record_configure,
	.write = record_write,
};

static struct recorder *make_recorder(struct kunit *test)
{
	struct recorder *recorder = kunit_kzalloc(test, sizeof(*recorder), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, recorder);
	recorder->rig = kunit_kzalloc(test, sizeof(*recorder->rig), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, recorder->rig);
	recorder->rig->test = test;
	recorder->rig->doing = "recording";

	/* No real chip has these, so the class cannot pass by assuming some. */
	recorder->chip = (struct lcdseg_chip) {
		.ops = &recorder_ops,
		.name = "recorder",
		.vendor = "test",
		.columns = COLUMNS,
		.rows = 5,
		.modes = BIT(2) | BIT(5),
		.biases = BIT(3),
	};

	return recorder;
}

static int note_display(struct device *child, void *data)
{
	struct rig *rig = data;

	strscpy(rig->display, dev_name(child));
	return 0;
}

KUNIT_DEFINE_ACTION_WRAPPER(close_files, lcdrig_close_files, struct rig *);

static void plug(struct recorder *recorder)
{
	struct rig *rig = recorder->rig;

	rig->device = kunit_device_register(rig->test, "lcdseg-recorder");
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, rig->device);
	RIG_OK(rig, devm_lcdseg_register(rig->device, &recorder->chip));
	device_for_each_child(rig->device, rig, note_display);
	RIG_OK(rig, kunit_add_action_or_reset(rig->test, close_files, rig));
	RIG_OK(rig, lcdrig_store(rig, "refresh_ms", "0"));
}

static void expect_calls(struct recorder *recorder, const char *calls)
{
	KUNIT_EXPECT_STREQ(recorder->rig->test, recorder->log, calls);
	recorder->log[0] = '\0';
}

static void store(struct recorder *recorder, const char *name, const char *value, const char *calls)
{
	recorder->log[0] = '\0';
	RIG_OK(recorder->rig, lcdrig_store(recorder->rig, name, value));
	expect_calls(recorder, calls);
}

static struct recorder *start(struct kunit *test)
{
	struct recorder *recorder = make_recorder(test);

	plug(recorder);
	store(recorder, "ram", "010203", "write 010203 over 000000, ");
	return recorder;
}

static void start_is_dark_until_the_ram_is_written(struct kunit *test)
{
	struct recorder *recorder = make_recorder(test);

	plug(recorder);
	expect_calls(recorder, "reset, set all off 1:5, write 000000, set on 1:5, ");
}

static void two_operations_are_enough(struct kunit *test)
{
	struct recorder *recorder = make_recorder(test);
	struct rig *rig = recorder->rig;

	recorder->chip.ops = &least_ops;
	plug(recorder);
	expect_calls(recorder, "set all off 1:5, write 000000, set on 1:5, ");
	store(recorder, "refresh", "1", "set all on 1:5, write 000000, ");

	KUNIT_EXPECT_STREQ(test, lcdrig_show(rig, "part"), "recorder");
	KUNIT_EXPECT_STREQ(test, lcdrig_show(rig, "available_modes"), "1:2 1:5");
	KUNIT_EXPECT_STREQ(test, lcdrig_show(rig, "banks"), "1");
	KUNIT_EXPECT_FALSE(test, lcdrig_has(rig, "frame_frequency"));
	KUNIT_EXPECT_FALSE(test, lcdrig_has(rig, "contrast"));
	KUNIT_EXPECT_EQ(test, lcdrig_store(rig, "mode", "1:4"), -EOPNOTSUPP);
	KUNIT_EXPECT_EQ(test, lcdrig_store(rig, "bias", "1/2"), -EOPNOTSUPP);
	KUNIT_EXPECT_EQ(test, lcdrig_store(rig, "bank", "1"), -EOPNOTSUPP);
	expect_calls(recorder, "");
}

static void only_changes_are_passed_on(struct kunit *test)
{
	struct recorder *recorder = start(test);

	store(recorder, "ram", "e1e2e3", "");
	store(recorder, "enable", "1", "");
	store(recorder, "ram", "01ff", "write 011f03 over 010203, ");
	store(recorder, "enable", "0", "set off 1:5, ");
}

static void new_mode_is_dark_and_gets_only_its_rows(struct kunit *test)
{
	struct recorder *recorder = start(test);

	store(recorder, "ram", "1f", "write 1f0203 over 010203, ");
	store(recorder, "mode", "1:2", "set all off 1:2, write 030203, set on 1:2, ");
	store(recorder, "ram", "07", "");
	store(recorder, "mode", "1:5", "set all off 1:5, write 070203, set on 1:5, ");
}

static void sixteen_rows_take_two_bytes(struct kunit *test)
{
	struct recorder *recorder = make_recorder(test);

	recorder->chip.rows = 16;
	recorder->chip.modes = BIT(11) | BIT(16);
	plug(recorder);

	KUNIT_EXPECT_STREQ(test, lcdrig_show(recorder->rig, "bytes_per_column"), "2");
	KUNIT_EXPECT_EQ(test, lcdrig_store(recorder->rig, "ram", "01ff02"), -EINVAL);
	store(recorder, "ram", "01ff0280", "write 01ff02800000 over 000000000000, ");
	store(recorder, "mode", "1:11", "set all off 1:11, write 010702000000, set on 1:11, ");
}

static void refresh_restarts_only_a_chip_that_was_reset(struct kunit *test)
{
	struct recorder *recorder = start(test);

	store(recorder, "refresh", "1", "set all on 1:5, write 010203, ");
	recorder->lost_state = true;
	store(recorder, "refresh", "1", "reset, set all off 1:5, write 010203, set on 1:5, ");
}

static void two_failures_are_hidden_and_three_are_not(struct kunit *test)
{
	struct recorder *recorder = start(test);

	recorder->failures = 2;
	store(recorder, "ram", "04", "write 040203 over 010203, ");
	recorder->failures = 3;
	KUNIT_EXPECT_EQ(test, lcdrig_store(recorder->rig, "ram", "05"), -EIO);
}

static void error_keeps_the_request_and_starts_afresh(struct kunit *test)
{
	struct recorder *recorder = start(test);
	struct rig *rig = recorder->rig;

	WRITE_ONCE(recorder->error, -EPROTO);
	KUNIT_EXPECT_EQ(test, lcdrig_store(rig, "ram", "1c"), -EPROTO);
	KUNIT_EXPECT_TRUE(test, rig_status_is(rig, "recovering"));
	WRITE_ONCE(recorder->error, 0);
	RIG_WAIT(rig, rig_status_is(rig, "ok"));

	KUNIT_EXPECT_NOT_NULL(test, strstr(recorder->log,
					   "reset, set all off 1:5, write 1c0203, set on 1:5, "));
}

static void slow_chip_binds_and_is_not_reset_again(struct kunit *test)
{
	struct recorder *recorder = make_recorder(test);
	struct rig *rig = recorder->rig;

	recorder->not_ready = true;
	plug(recorder);
	KUNIT_EXPECT_EQ(test, lcdrig_store(rig, "ram", "01"), -ETIMEDOUT);
	WRITE_ONCE(recorder->not_ready, false);
	RIG_WAIT(rig, rig_status_is(rig, "ok"));

	KUNIT_EXPECT_NULL(test, strstr(recorder->log + 1, "reset"));
	KUNIT_EXPECT_NOT_NULL(test, strstr(recorder->log, "write 010000, set on 1:5, "));
}

static void suspend_and_unbind_stop_the_chip(struct kunit *test)
{
	struct recorder *recorder = start(test);
	struct rig *rig = recorder->rig;

	RIG_OK(rig, lcdseg_pm_ops.suspend(rig->device));
	expect_calls(recorder, "set off 1:5, stop, ");
	store(recorder, "ram", "1f", "");
	RIG_OK(rig, lcdseg_pm_ops.resume(rig->device));
	expect_calls(recorder, "reset, set all off 1:5, write 1f0203, set on 1:5, ");

	lcdrig_close_files(rig);
	kunit_device_unregister(test, rig->device);
	expect_calls(recorder, "set off 1:5, stop, ");
}

static void class_blinks_unless_the_chip_can(struct kunit *test)
{
	struct recorder *recorder = make_recorder(test);
	struct rig *rig = recorder->rig;

	recorder->chip.can_blink = true;
	plug(recorder);
	store(recorder, "blink", "slow", "set on 1:5, ");
	KUNIT_EXPECT_EQ(test, recorder->settings.blink, LCDSEG_BLINK_SLOW);

	RIG_OK(rig, lcdrig_store(rig, "blink", "130"));
	RIG_WAIT(rig, !READ_ONCE(recorder->settings.enabled));
	RIG_WAIT(rig, READ_ONCE(recorder->settings.enabled));
	KUNIT_EXPECT_EQ(test, READ_ONCE(recorder->settings.blink), LCDSEG_BLINK_OFF);
}

static void own_setting_is_kept_like_the_others(struct kunit *test)
{
	struct recorder *recorder = make_recorder(test);

	recorder->chip.own = 7;
	plug(recorder);
	KUNIT_EXPECT_EQ(test, recorder->settings.own, 7);

	RIG_OK(recorder->rig, lcdseg_set_own(&recorder->chip, 9));
	recorder->settings.own = 0;
	RIG_OK(recorder->rig, rig_refresh(recorder->rig));
	KUNIT_EXPECT_EQ(test, recorder->settings.own, 9);
	KUNIT_EXPECT_EQ(test, lcdseg_get_own(&recorder->chip), 9);
}

/* Tries every first burst from each unit, from right to left. */
static unsigned int fewest_bytes(const u8 *changed, unsigned int head, unsigned int unit)
{
	unsigned int best[MAX_UNITS + 1] = { };

	for (int first = MAX_UNITS - 1; first >= 0; first--) {
		best[first] = changed[first] ? UINT_MAX : best[first + 1];
		for (unsigned int end = first + 1; end <= MAX_UNITS; end++) {
			unsigned int bytes = DIV_ROUND_UP(head + (end - first) * unit, 8);

			best[first] = min(best[first], bytes + best[end]);
		}
	}

	return best[0];
}

static void runs_take_the_fewest_bytes(struct kunit *test)
{
	struct rnd_state random;

	prandom_seed_state(&random, 1621);

	for (unsigned int round = 0; round < 2000; round++) {
		unsigned int head = 1 + prandom_u32_state(&random) % 60;
		unsigned int unit = 1 + prandom_u32_state(&random) % 9;
		u8 held[MAX_UNITS] = { }, wanted[MAX_UNITS];
		struct lcdseg_run run = { };
		unsigned int bytes = 0;

		for (unsigned int i = 0; i < MAX_UNITS; i++)
			wanted[i] = !(prandom_u32_state(&random) % (1 + round % 9));

		while (lcdseg_next_run(held, wanted, MAX_UNITS, head, unit, &run)) {
			KUNIT_ASSERT_LE(test, run.first + run.count, MAX_UNITS);
			memcpy(held + run.first, wanted + run.first, run.count);
			bytes += DIV_ROUND_UP(head + run.count * unit, 8);
		}

		KUNIT_ASSERT_MEMEQ(test, held, wanted, MAX_UNITS);
		KUNIT_ASSERT_EQ_MSG(test, bytes, fewest_bytes(wanted, head, unit), "round %u",
				    round);
	}
}

static struct kunit_case class_cases[] = {
	KUNIT_CASE(start_is_dark_until_the_ram_is_written),
	KUNIT_CASE(two_operations_are_enough),
	KUNIT_CASE(only_changes_are_passed_on),
	KUNIT_CASE(new_mode_is_dark_and_gets_only_its_rows),
	KUNIT_CASE(sixteen_rows_take_two_bytes),
	KUNIT_CASE(refresh_restarts_only_a_chip_that_was_reset),
	KUNIT_CASE(two_failures_are_hidden_and_three_are_not),
	KUNIT_CASE(error_keeps_the_request_and_starts_afresh),
	KUNIT_CASE(slow_chip_binds_and_is_not_reset_again),
	KUNIT_CASE(suspend_and_unbind_stop_the_chip),
	KUNIT_CASE(class_blinks_unless_the_chip_can),
	KUNIT_CASE(own_setting_is_kept_like_the_others),
	KUNIT_CASE(runs_take_the_fewest_bytes),
	{ }
};

static struct kunit_suite class_suite = RIG_SUITE("lcdseg-class", class_cases);

kunit_test_suite(class_suite);

MODULE_IMPORT_NS(LCDSEG_NAMESPACE);
