// SPDX-License-Identifier: GPL-2.0
/* A transfer fails at each byte in turn. The picture comes right, or the writer is told. */

#include <linux/kernel.h>

#include "rig.h"

struct victim {
	const char *name;
	void (*prepare)(struct rig *rig);
	int (*run)(struct rig *rig);
	bool warm;
};

struct abort {
	int error;
	unsigned int times;
	bool taken;
};

/* The aborted byte is lost, or it arrives, or the bus stays down from there on. */
static const struct abort glitches[] = {
	{ -EPROTO, 1, false }, { -EPROTO, 1, true }, { -EPROTO, UINT_MAX, false }, { }
};

/* The I2C core resends the transfer without a word to the driver. */
static const struct abort lost_arbitrations[] = {
	{ -EAGAIN, 1, false }, { -EAGAIN, 1, true }, { -EAGAIN, UINT_MAX, false }, { }
};

static const struct abort timeouts[] = {
	{ -ETIMEDOUT, 1, true }, { -ETIMEDOUT, UINT_MAX, false }, { }
};

static void check_told(struct rig *rig, const struct victim *victim, const struct abort *abort,
		       int ret)
{
	KUNIT_ASSERT_TRUE_MSG(rig->test, rig_status_is(rig, "recovering"), "%s, step %u",
			      rig->doing, rig->step);

	/* A resume may keep the error to itself: the system has to wake up regardless. */
	if (!ret && victim->run == lcdrig_resume)
		return;

	/* To a writer, EAGAIN would mean that nothing was taken. */
	if (abort->error == -EAGAIN)
		KUNIT_ASSERT_LT(rig->test, ret, 0);
	else
		KUNIT_ASSERT_EQ(rig->test, ret, abort->error);
}

/* Returns whether the operation has as many bytes as rig->step. */
static bool abort_once(struct rig *rig, const struct victim *victim, const struct abort *abort)
{
	bool reached, may_fail;
	int ret;

	victim->prepare(rig);
	lcdseg_sim_clear(rig->sim);
	lcdseg_sim_abort_with(rig->sim, abort->error, 0);
	lcdseg_sim_abort(rig->sim, rig->step, abort->times, abort->taken);
	ret = victim->run(rig);

	reached = lcdseg_sim_counts(rig->sim).aborts_left < abort->times;
	if (reached && abort->times > 1)
		check_told(rig, victim, abort, ret);
	lcdseg_sim_abort(rig->sim, 0, 0, false);

	/* A bus that has timed out need not be tried again while the writer waits. */
	may_fail = reached && (abort->times > 1 || abort->error == -ETIMEDOUT);
	if (may_fail && (ret || victim->run == lcdrig_resume)) {
		RIG_OK(rig, rig_refresh(rig));
	} else {
		RIG_OK(rig, ret);
		if (victim->warm)
			rig_check_warm(rig);
	}
	rig_check_healthy(rig);
	return reached;
}

static void abort_at_every_byte(struct rig *rig, const struct victim *victim,
				const struct abort *abort)
{
	rig->doing = victim->name;

	for (; abort->error; abort++) {
		for (rig->step = 0; abort_once(rig, victim, abort); lcdrig_next_byte(rig))
			;
		KUNIT_EXPECT_GT(rig->test, 8 * rig->step, rig->columns);
	}
}

/* The same elements change each time, so that the bursts do not move under the aborts. */
static void choose_frame(struct rig *rig)
{
	for (unsigned int i = 0; i < rig->size; i++)
		rig->frame[i] = rig->model.picture[i] ^ (i % 5 ? 0x6 : 0x5);
}

static int send_frame(struct rig *rig)
{
	return rig_set_frame(rig, rig->frame);
}

static const struct victim frame = { "a frame", choose_frame, send_frame, true };

static void leave_full_mode(struct rig *rig)
{
	RIG_OK(rig, lcdrig_set_mode(rig, rig_lowest_mode(rig)));
	RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));
}

static int enter_full_mode(struct rig *rig)
{
	return lcdrig_set_mode(rig, rig->board.backplanes);
}

static const struct victim change_of_mode = { "a new mode", leave_full_mode, enter_full_mode };

static void suspend_without_power(struct rig *rig)
{
	RIG_OK(rig, lcdrig_suspend(rig, true));
}

static const struct victim resume = { "a resume", suspend_without_power, lcdrig_resume };

/* In 1:3 where there is one, since that has the most bursts and a NAK that is no fault. */
static struct rig *start(struct kunit *test, bool in_1_3)
{
	struct rig *rig = lcdrig_start(test, test->param_value);

	if (in_1_3 && rig_has_mode(rig, 3))
		RIG_OK(rig, lcdrig_set_mode(rig, 3));
	RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));
	return rig;
}

static void abort_a_frame(struct kunit *test)
{
	abort_at_every_byte(start(test, true), &frame, glitches);
}

static void abort_a_change_of_mode(struct kunit *test)
{
	abort_at_every_byte(start(test, false), &change_of_mode, glitches);
}

static void abort_a_resume(struct kunit *test)
{
	abort_at_every_byte(start(test, false), &resume, glitches);
}

static const struct abort *habit(const struct rig *rig)
{
	return rig->board.retries ? lost_arbitrations : timeouts;
}

static void real_adapter_fails_a_frame(struct kunit *test)
{
	struct rig *rig = start(test, true);

	abort_at_every_byte(rig, &frame, habit(rig));
}

static void real_adapter_fails_a_resume(struct kunit *test)
{
	struct rig *rig = start(test, false);

	abort_at_every_byte(rig, &resume, habit(rig));
}

static struct kunit_case abort_cases[] = {
	KUNIT_CASE_PARAM(abort_a_frame, lcdrig_every_kind_and_bus),
	KUNIT_CASE_PARAM(abort_a_change_of_mode, lcdrig_every_kind_with_modes),
	KUNIT_CASE_PARAM(abort_a_resume, lcdrig_every_kind_and_bus),
	KUNIT_CASE_PARAM(real_adapter_fails_a_frame, lcdrig_every_real_adapter),
	KUNIT_CASE_PARAM(real_adapter_fails_a_resume, lcdrig_every_harsh_adapter),
	{ }
};

static struct kunit_suite abort_suite = RIG_SUITE("lcdseg-aborts", abort_cases);

kunit_test_suite(abort_suite);
