// SPDX-License-Identifier: GPL-2.0
/* Settings and RAM to the chip, in an order that shows nothing wrong. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../lcdseg.h"
#include "config.h"
#include "power.h"
#include "traffic.h"
#include "transmit.h"
#include "wanted.h"

/**
 * struct lcdseg_transmitter - what the chip is known to hold
 * @dev: For the log.
 * @chip: Its driver.
 * @config: The picture's shape.
 * @wanted: What it should show.
 * @power: Its supplies.
 * @traffic: The counters.
 * @settings: Those that it holds.
 * @held: Its RAM.
 * @target: What that should be.
 * @words: In each of those two.
 * @initialised: It has been reset since it got power.
 * @waiting: It has its settings, but was not ready to be lit.
 * @may_be_lit: It was told to come on, and is not known to be off.
 * @power_failed: The last error came from a supply or the clock.
 * @pictures: Where @held and @target are.
 */
struct lcdseg_transmitter {
	struct device *dev;
	struct lcdseg_chip *chip;
	const struct lcdseg_config *config;
	struct lcdseg_wanted *wanted;
	struct lcdseg_power *power;
	struct lcdseg_traffic *traffic;

	struct lcdseg_settings settings;
	unsigned long *held;
	unsigned long *target;
	size_t words;
	bool initialised;
	bool waiting;
	bool may_be_lit;
	bool power_failed;
	unsigned long pictures[];
};

static int configure(struct lcdseg_transmitter *tx, const struct lcdseg_settings *new, bool all)
{
	int ret;

	/* They have no padding. */
	if (!all && !memcmp(&tx->settings, new, sizeof(*new)))
		return 0;

	tx->may_be_lit |= new->enabled;
	ret = tx->chip->ops->configure(tx->chip, all ? NULL : &tx->settings, new);
	if (ret)
		return ret;

	tx->may_be_lit = new->enabled;
	tx->settings = *new;
	return 0;
}

static int write_ram(struct lcdseg_transmitter *tx, bool unknown, bool restarted)
{
	const unsigned int word_columns = sizeof(*tx->held) / tx->config->bytes_per_column;
	unsigned long *held = tx->held, *target = tx->target;
	size_t first = 0, end = tx->words;
	struct lcdseg_frame frame;
	int ret;

	for (size_t i = 0; unknown && i < end; i++)
		held[i] = ~target[i];

	while (first < end && held[first] == target[first])
		first++;
	if (first == end)
		return 0;
	while (held[end - 1] == target[end - 1])
		end--;

	frame = (struct lcdseg_frame) {
		.wanted = (u8 *)target,
		.held = (u8 *)held,
		.bytes_per_column = tx->config->bytes_per_column,
		.first = first * word_columns,
		.end = min_t(unsigned int, end * word_columns, tx->config->columns),
		.unknown = unknown,
		.restarted = restarted,
	};
	ret = tx->chip->ops->write(tx->chip, &tx->settings, &frame);
	if (ret)
		return ret;

	swap(tx->held, tx->target);
	return 0;
}

static int reset(struct lcdseg_transmitter *tx, const struct lcdseg_settings *dark)
{
	int ret;

	ret = lcdseg_power_on(tx->power);
	if (ret) {
		tx->power_failed = true;
		return ret;
	}

	if (lcdseg_power_has_reset(tx->power)) {
		tx->initialised = false;
		tx->may_be_lit = false;
	}

	if (tx->chip->ops->reset) {
		ret = tx->chip->ops->reset(tx->chip, dark);
		if (ret)
			return ret;
	}

	tx->initialised = true;
	return 0;
}

static int restart(struct lcdseg_transmitter *tx, const struct lcdseg_settings *dark,
		   bool needs_reset)
{
	int ret;

	if (needs_reset) {
		ret = reset(tx, dark);
		if (ret)
			return ret;
	}

	ret = configure(tx, dark, true);
	if (ret || !tx->chip->ops->is_ready)
		return ret;

	ret = tx->chip->ops->is_ready(tx->chip);
	if (ret)
		return min(ret, 0);

	tx->waiting = true;
	return -ETIMEDOUT;
}

static int check_for_reset(struct lcdseg_transmitter *tx)
{
	int ret;

	if (!tx->chip->ops->was_reset)
		return 0;

	ret = tx->chip->ops->was_reset(tx->chip);
	if (ret > 0) {
		tx->traffic->resets_seen++;
		dev_warn_ratelimited(tx->dev, "a chip was reset; starting afresh\n");
	}

	return ret;
}

/* The settings to have while the RAM changes: whatever takes RAM off the glass comes first. */
static struct lcdseg_settings settings_before_ram(const struct lcdseg_settings *held,
						  const struct lcdseg_settings *wanted, bool cold)
{
	struct lcdseg_settings settings = cold ? *wanted : *held;

	settings.enabled = !cold && held->enabled && wanted->enabled;

	if (settings.blink_banks && !wanted->blink_banks) {
		settings.blink_banks = false;
		settings.blink = wanted->blink;
	}

	return settings;
}

static int send(struct lcdseg_transmitter *tx, const struct lcdseg_settings *wanted,
		enum lcdseg_depth depth)
{
	bool new_mode = wanted->backplanes != tx->settings.backplanes;
	bool all = new_mode || depth != LCDSEG_UPDATE;
	bool restarts = depth == LCDSEG_RESTART;
	/* A reset would undo what a chip that is not ready has done so far. */
	bool needs_reset = restarts && !tx->waiting;
	struct lcdseg_settings before;
	int ret;

	tx->waiting = false;
	if (all && !needs_reset) {
		ret = check_for_reset(tx);
		if (ret < 0)
			return ret;
		needs_reset = ret;
		restarts |= needs_reset;
	}

	before = settings_before_ram(&tx->settings, wanted, restarts || new_mode);
	if (restarts)
		ret = restart(tx, &before, needs_reset);
	else
		ret = configure(tx, &before, all);
	if (ret)
		return ret;

	ret = write_ram(tx, all, restarts);
	if (ret)
		return ret;

	return configure(tx, wanted, false);
}

/*
 * A cascade that could not be switched off may still have chips that answer, and
 * that have to keep running for the others' sake. Their RAM can be emptied.
 */
static void clear_what_answers(struct lcdseg_transmitter *tx, int error)
{
	if (tx->chip->num_chips < 2 || !tx->may_be_lit || error == -ETIMEDOUT)
		return;

	memset(tx->target, 0, tx->words * sizeof(*tx->target));
	write_ram(tx, true, false);
}

/**
 * lcdseg_transmit() - make the chip show the wanted state
 * @tx: The transmitter.
 * @depth: How much to send besides the changes.
 * @steady: No further update will come, so do not stop halfway through a blink.
 *
 * Return: 0, or an error after which only LCDSEG_RESTART will do.
 */
int lcdseg_transmit(struct lcdseg_transmitter *tx, enum lcdseg_depth depth, bool steady)
{
	struct lcdseg_settings wanted = lcdseg_wanted_compose(tx->wanted, steady, tx->target);
	int ret;

	tx->power_failed = false;
	ret = send(tx, &wanted, depth);
	if (ret && !wanted.enabled)
		clear_what_answers(tx, ret);

	return ret;
}

/* The last error was no fault of the bus: the chip answers, but needs more time. */
bool lcdseg_transmitter_is_waiting(const struct lcdseg_transmitter *tx)
{
	return tx->waiting;
}

void lcdseg_transmitter_log(const struct lcdseg_transmitter *tx, int error, const char *outcome)
{
	const char *cause = "the chip cannot be reached";
	char text[192];

	if (tx->power_failed) {
		cause = "the chip lacks a supply or its clock, which would not come on";
	} else if (tx->chip->ops->explain) {
		tx->chip->ops->explain(tx->chip, error, text, sizeof(text));
		cause = text;
	}

	dev_err(tx->dev, "%s (%pe)%s\n", cause, ERR_PTR(error), outcome);
}

/* Leaves the chip dark and idle, so that its clock and supplies may go. */
int lcdseg_transmitter_stop(struct lcdseg_transmitter *tx)
{
	struct lcdseg_settings dark = tx->settings;
	int ret;

	tx->waiting = false;
	if (!tx->initialised)
		return 0;

	/* Say it even if it seems to be off: after a fault the settings are not known. */
	tx->settings.enabled = true;
	dark.enabled = false;

	ret = configure(tx, &dark, false);
	if (!ret && tx->chip->ops->stop)
		ret = tx->chip->ops->stop(tx->chip);

	if (ret && tx->may_be_lit) {
		dev_warn(tx->dev, "could not switch the display off (%pe)\n", ERR_PTR(ret));
		clear_what_answers(tx, ret);
	}

	return ret;
}

/*
 * A lit display without its clock or one supply has DC on its glass. So a chip
 * that could not be switched off keeps both. Only an unbind has to let the
 * supplies go; it leaves the clock running, in case they have other users.
 */
void lcdseg_transmitter_power_off(struct lcdseg_transmitter *tx, bool unbinding)
{
	if (lcdseg_power_has_reset(tx->power)) {
		lcdseg_power_hold_reset(tx->power);
		tx->may_be_lit = false;
	}

	if (tx->may_be_lit && !unbinding)
		return;

	lcdseg_power_off(tx->power, tx->may_be_lit, unbinding);
	tx->initialised = false;
}

/* The caller frees it with kfree(). */
struct lcdseg_transmitter *lcdseg_transmitter_create(struct device *dev, struct lcdseg_chip *chip,
						     const struct lcdseg_config *config,
						     struct lcdseg_wanted *wanted,
						     struct lcdseg_power *power,
						     struct lcdseg_traffic *traffic)
{
	size_t words = DIV_ROUND_UP(config->size, sizeof(unsigned long));
	struct lcdseg_transmitter *tx;

	tx = kzalloc(struct_size(tx, pictures, 2 * words), GFP_KERNEL);
	if (!tx)
		return NULL;

	tx->dev = dev;
	tx->chip = chip;
	tx->config = config;
	tx->wanted = wanted;
	tx->power = power;
	tx->traffic = traffic;
	tx->settings = lcdseg_wanted_settings(wanted);
	tx->words = words;
	tx->held = tx->pictures;
	tx->target = tx->pictures + words;

	return tx;
}
