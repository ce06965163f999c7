// SPDX-License-Identifier: GPL-2.0
/* Random operations against the model. The chips agree after each, or after the next refresh. */

#include <linux/bits.h>
#include <linux/hex.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/moduleparam.h>
#include <linux/string.h>

#include "model-line.h"
#include "rig.h"

/* Each round is a parameter of its own, so that no soak reaches KUnit's time limit. */
#define LONGEST_ROUND	5000

static unsigned int model_ops = 10000;
module_param(model_ops, uint, 0444);
MODULE_PARM_DESC(model_ops, "How many random operations lcdseg-model runs");

static unsigned int model_seed = 1;
module_param(model_seed, uint, 0444);
MODULE_PARM_DESC(model_seed, "The seed of those operations");

/* These come before each kind of part and each real adapter. */
static const struct rig_board boards[] = {
	{ "pca8530 with its pump", "pca8530", .pump = true },
	{ "pcf85162, two addresses", "pcf85162", .chips = 3, .subaddresses = { 7, 8 + 1, 0 } },
	{ "pcf8566, dropping", "pcf8566", .subaddresses = { 3 }, .drop_at_end = true },
	{ "pcf85176, smbus block", "pcf85176", LCDSEG_SIM_SMBUS_BLOCK },
	{ "pca8530, two chips on spi", "pca8530", LCDSEG_SIM_SPI, 2, { 1, 0 } },
	{ "pcf8538, two pumps", "pcf8538", .chips = 2, .subaddresses = { 0, 1 }, .backplanes = 8,
	  .pump = true },
	{ "pcf85162 with pins", "pcf85162", .pins = true },
	{ "pcf8576, retained", "pcf8576", .retain = true },
	{ "pcf85134, short messages", "pcf85134", .short_messages = true, .drop_at_end = true },
	{ "pcf8562, no acknowledge", "pcf8562", .ack_open = true },
	{ "pca85132, two chips", "pca85132", .chips = 2, .subaddresses = { 3, 0 } },
	{ "pcf8566, smbus byte", "pcf8566", LCDSEG_SIM_SMBUS_BYTE },
	{ "pca85162, two chips", "pca85162", .chips = 2, .subaddresses = { 0, 1 } },
};

struct run {
	struct rig *rig;
	bool in_doubt;		/* the chips may differ from the model until the next refresh */
	struct model_line line;
	unsigned int held_for;	/* how many more operations the hold is to last */
	u8 held_picture[RIG_COLUMNS], held_mask[RIG_COLUMNS];
};

static int write_columns(struct run *run)
{
	struct rig *rig = run->rig;
	unsigned int first = rig_random(rig, rig->columns), count = 1 + rig_random(rig, 8);

	if (!rig_random(rig, 4))
		first = rig_near_an_end(rig, 4);
	prandom_bytes_state(&rig->random, rig->frame, rig->width * count);
	return lcdrig_set_columns(rig, rig->frame, min(count, rig->columns - first), first);
}

static int flip_element(struct run *run)
{
	struct rig *rig = run->rig;
	unsigned int column;

	memcpy(rig->frame, rig->model.picture, rig->size);
	column = rig_flip(rig, rig->frame);
	return lcdrig_set_columns(rig, rig->frame + rig->width * column, 1, column);
}

static int write_frame(struct run *run)
{
	return rig_set_frame(run->rig, rig_random_frame(run->rig));
}

static int write_ram(struct run *run)
{
	struct rig *rig = run->rig;

	return lcdrig_set_ram(rig, rig_random_frame(rig), 1 + rig_random(rig, rig->columns));
}

static int write_line(struct run *run)
{
	return model_line_write(run->rig, &run->line);
}

static int set_line(struct run *run)
{
	return model_line_set(run->rig, &run->line);
}

static int wait_for_line(struct run *run)
{
	return model_line_wait(run->rig, &run->line);
}

/* Begins a hold, or ends the one that there is. */
static int hold(struct run *run)
{
	struct rig *rig = run->rig;

	if (run->held_for) {
		run->held_for = 0;
		return lcdrig_store(rig, "hold", "0");
	}

	memcpy(run->held_picture, rig->model.picture, rig->size);
	memcpy(run->held_mask, rig->model.mask, rig->size);
	run->held_for = 2 + rig_random(rig, 12);
	return lcdrig_store(rig, "hold", "1");
}

static int write_mask(struct run *run)
{
	struct rig *rig = run->rig;

	return lcdrig_set_mask(rig, rig_random_frame(rig), 1 + rig_random(rig, rig->columns));
}

static int set_mode(struct run *run)
{
	struct rig *rig = run->rig;
	unsigned int backplanes;

	do
		backplanes = 1 + rig_random(rig, rig->board.backplanes);
	while (!rig_has_mode(rig, backplanes));

	return lcdrig_set_mode(rig, backplanes);
}

static int set_bank(struct run *run)
{
	return lcdrig_set_bank(run->rig, rig_random(run->rig, lcdrig_banks(run->rig)));
}

static int set_blink(struct run *run)
{
	struct rig *rig = run->rig;

	if (rig_random(rig, 2))
		return lcdrig_set_blink_mode(rig, rig_random(rig, lcdrig_banks(rig) > 1 ? 3 : 2));

	return lcdrig_set_blink(rig, rig_random(rig, 2) ? RIG_STEADY : 1 + rig_random(rig, 4));
}

static int set_enable(struct run *run)
{
	return lcdrig_set_enable(run->rig, !run->rig->model.enabled || rig_random(run->rig, 4));
}

static int set_drive(struct run *run)
{
	struct rig *rig = run->rig;
	u32 which = rig_random(rig, 4), step = rig_random(rig, 101);

	if (which == 0 && rig->model.frequency)
		return lcdrig_set_frequency(rig, rig_frequency(rig, step));
	if (which == 1 && rig->can.inversions)
		return lcdrig_set_inversion(rig, step % rig->can.inversions);
	if (which == 2 && rig->model.vlcd)
		return lcdrig_set_vlcd(rig, rig->board.pump ? RIG_PUMP_MIN + 30000 * step :
				       RIG_SUPPLY_MIN + 10000 * step);

	return lcdrig_set_bias(rig, rig_lowest_bias(rig) + step % hweight8(rig->can.biases));
}

/* One or two failures in a row must go unnoticed. */
static int glitch(struct run *run)
{
	struct rig *rig = run->rig;
	unsigned int byte = rig_random(rig, 24), times = 1 + rig_random(rig, 2);

	/* It would take the place of a worse fault. */
	if (run->in_doubt)
		return 0;

	lcdseg_sim_abort_with(rig->sim, rig->board.retries ? -EAGAIN : -EPROTO, 0);
	lcdseg_sim_abort(rig->sim, byte, times, rig_random(rig, 2));
	return 0;
}

static int bus_fault(struct run *run)
{
	static const int errors[] = { -EPROTO, -ETIMEDOUT, -EAGAIN };
	struct rig *rig = run->rig;
	unsigned int byte = rig_random(rig, 24), times = 3 + rig_random(rig, 8);

	lcdseg_sim_abort_with(rig->sim, errors[rig_random(rig, rig->board.retries ? 3 : 2)], 0);
	lcdseg_sim_abort(rig->sim, byte, times, rig_random(rig, 2));
	run->in_doubt = true;
	return 0;
}

static int some_chip(struct rig *rig)
{
	return (int)rig_random(rig, rig->board.chips + 1) - 1;
}

static int vanish(struct run *run)
{
	lcdseg_sim_vanish(run->rig->sim, some_chip(run->rig), true);
	run->in_doubt = true;
	return 0;
}

static int silent_reset(struct run *run)
{
	lcdseg_sim_reset(run->rig->sim, some_chip(run->rig));
	run->in_doubt = true;
	return 0;
}

static int refresh(struct run *run)
{
	struct rig *rig = run->rig;

	if (run->in_doubt) {
		lcdseg_sim_abort(rig->sim, 0, 0, false);
		lcdseg_sim_vanish(rig->sim, LCDSEG_SIM_ALL_CHIPS, false);
	}
	RIG_OK(rig, rig_refresh(rig));
	if (run->in_doubt) {
		KUNIT_ASSERT_STREQ(rig->test, lcdrig_show(rig, "status"), "ok");
		lcdseg_sim_clear(rig->sim);
	}
	/* Where such a chip cannot be read, a refresh that is asked for starts it afresh. */
	if (rig->board.ack_open && rig->part->family->slow_start)
		lcdseg_sim_clear(rig->sim);
	run->in_doubt = false;
	return 0;
}

static int suspend(struct run *run)
{
	struct rig *rig = run->rig;
	int ret = lcdrig_suspend(rig, rig_random(rig, 2));

	if (ret)
		return ret;
	if (!run->in_doubt && !rig->board.retain)
		lcdrig_check_dark(rig, LCDSEG_SIM_PICTURE);

	return lcdrig_resume(rig);
}

static const struct operation {
	const char *name;
	int (*run)(struct run *run);
	u16 weight;
	u16 slow_weight;	/* less where it means a start, with its real waits */
	bool warm;
} operations[] = {
	{ "some columns",	write_columns,	300, 330, true },
	{ "one element",	flip_element,	250, 280, true },
	{ "a frame",		write_frame,	 60,  60, true },
	{ "ram",		write_ram,	 20,  20, true },
	{ "the line",		write_line,	130, 130, true },
	{ "a line's setting",	set_line,	 30,  30, true },
	{ "a timeout or a lap",	wait_for_line,	  2,   2 },
	{ "hold",		hold,		 10,  10 },
	{ "blink_mask",		write_mask,	 20,  20, true },
	{ "mode",		set_mode,	 25,   6 },
	{ "bank",		set_bank,	 35,  35, true },
	{ "blink",		set_blink,	 50,  50 },
	{ "enable",		set_enable,	 25,  25, true },
	{ "a drive setting",	set_drive,	 30,  30, true },
	{ "a glitch",		glitch,		 40,  20, true },
	{ "a bus fault",	bus_fault,	  5,   2 },
	{ "a chip vanishing",	vanish,		  3,   1 },
	{ "a silent reset",	silent_reset,	 10,   3 },
	{ "suspend",		suspend,	 10,   3 },
	{ "refresh",		refresh,	 15,  15, true },
};

static const struct operation let_go = { "letting go", hold };

static unsigned int weight(const struct rig *rig, const struct operation *operation)
{
	return rig->can.slow_start ? operation->slow_weight : operation->weight;
}

static const struct operation *choose(struct run *run, unsigned int total)
{
	const struct operation *operation = operations;
	unsigned int dart = rig_random(run->rig, total);

	if (run->in_doubt && !rig_random(run->rig, 4))
		return &operations[ARRAY_SIZE(operations) - 1];

	for (; dart >= weight(run->rig, operation); operation++)
		dart -= weight(run->rig, operation);
	return operation;
}

static bool is_bus_error(int error)
{
	return error == -EPROTO || error == -ENXIO || error == -EREMOTEIO || error == -EIO ||
	       error == -ENODEV || error == -ETIMEDOUT || error == -EAGAIN || error == -EBUSY;
}

static void swap_with_held(struct run *run)
{
	for (unsigned int i = 0; i < run->rig->size; i++) {
		swap(run->rig->model.picture[i], run->held_picture[i]);
		swap(run->rig->model.mask[i], run->held_mask[i]);
	}
}

/* A hold lets go after a second of real time, so ask afterwards whether it still stood. */
static void check_held(struct run *run)
{
	struct rig *rig = run->rig;

	swap_with_held(run);
	lcdrig_halves(rig);
	swap_with_held(run);

	lcdseg_sim_view(rig->sim, LCDSEG_SIM_PICTURE, rig->seen);
	if (strcmp(lcdrig_show(rig, "hold"), "1"))
		return;

	for (unsigned int i = 0; i < rig->size; i++) {
		u8 wrong = (rig->seen[i] ^ rig->on[i]) & ~(rig->on[i] ^ rig->off[i]);

		KUNIT_ASSERT_EQ_MSG(rig->test, wrong, 0, "byte %u under a hold (%s, step %u)", i,
				    rig->doing, rig->step);
	}
}

static void operate(struct run *run, const struct operation *operation)
{
	struct rig *rig = run->rig;
	bool warm = operation->warm && !run->in_doubt && !rig->model.blink && !run->held_for;
	int ret;

	rig->doing = operation->name;
	if (warm)
		lcdseg_sim_clear(rig->sim);

	ret = operation->run(run);
	if (run->in_doubt && (!ret || is_bus_error(ret)))
		return;

	RIG_OK(rig, ret);
	if (run->held_for)
		check_held(run);
	else
		lcdrig_check(rig);
	if (warm)
		rig_check_warm(rig);
}

struct round {
	unsigned int number;
	unsigned int first;
	unsigned int count;
	struct rig_board board;
};

static const struct rig_board *nth_board(unsigned int n, char *name)
{
	if (n >= ARRAY_SIZE(boards))
		return lcdrig_soak_board(n - ARRAY_SIZE(boards), name);

	strscpy(name, boards[n].name, KUNIT_PARAM_DESC_SIZE);
	return &boards[n];
}

static const void *round_gen_params(LCDSEG_GENERATOR_ARGS)
{
	static struct round round;
	static unsigned int num_boards;
	char name[KUNIT_PARAM_DESC_SIZE];
	unsigned int length;

	while (nth_board(num_boards, name))
		num_boards++;
	length = DIV_ROUND_UP(model_ops, num_boards);

	round.number = prev ? round.number + 1 : 0;
	round.first = prev ? round.first + round.count : 0;
	round.count = min3(length, model_ops - round.first, LONGEST_ROUND);
	if (!round.count)
		return NULL;

	round.board = *nth_board(round.number % num_boards, name);
	snprintf(desc, KUNIT_PARAM_DESC_SIZE, "seed %u, operations %u to %u: %.70s", model_seed,
		 round.first + 1, round.first + round.count, name);
	return &round;
}

static void random_operations(struct kunit *test)
{
	const struct round *round = test->param_value;
	struct rig_board board = round->board;
	unsigned int total = 0, last = round->first + round->count;
	struct run *run = kunit_kzalloc(test, sizeof(*run), GFP_KERNEL);
	struct rig *rig;

	KUNIT_ASSERT_NOT_NULL(test, run);
	board.glass = true;
	rig = lcdrig_start(test, &board);
	run->rig = rig;
	RIG_OK(rig, model_line_start(rig, &run->line));
	/* The seed is folded to 32 bits, so multiply to keep its rounds apart from another's. */
	prandom_seed_state(&rig->random, model_seed * 0x9e3779b1 + round->number);
	for (unsigned int i = 0; i < ARRAY_SIZE(operations); i++)
		total += weight(rig, &operations[i]);

	for (rig->step = round->first + 1; rig->step <= last; rig->step++) {
		operate(run, choose(run, total));
		if (run->held_for == 1 || (run->held_for && rig->step == last))
			operate(run, &let_go);
		else if (run->held_for)
			run->held_for--;
	}

	operate(run, &operations[ARRAY_SIZE(operations) - 1]);
	RIG_OK(rig, hex2bin(rig->frame, lcdrig_show(rig, "ram"), rig->size));
	KUNIT_EXPECT_MEMEQ(test, rig->frame, rig->model.picture, rig->size);
}

static struct kunit_case model_cases[] = {
	KUNIT_CASE_PARAM(random_operations, round_gen_params),
	{ }
};

static struct kunit_suite model_suite = RIG_SUITE("lcdseg-model", model_cases);

kunit_test_suite(model_suite);
