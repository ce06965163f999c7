// SPDX-License-Identifier: GPL-2.0
/* What a test can ask about a board. */

#include <linux/cleanup.h>
#include <linux/export.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "board/board.h"

unsigned int lcdseg_sim_view(struct lcdseg_sim *sim, enum lcdseg_sim_view view, u8 *bytes)
{
	guard(mutex)(&sim->lock);

	return lcdsim_glass_view(sim, view, bytes);
}
EXPORT_SYMBOL_GPL(lcdseg_sim_view);

struct lcdseg_sim_state lcdseg_sim_state(struct lcdseg_sim *sim, unsigned int index)
{
	const struct sim_chip *chip = &sim->chips[index];
	const struct sim_part *part = chip->part;
	struct lcdseg_sim_state state = {};

	guard(mutex)(&sim->lock);

	state.enabled = chip->reg.enabled;
	state.backplanes = chip->reg.backplanes;
	state.bias = chip->reg.bias;
	state.blink = chip->reg.blink;
	state.blink_banks = chip->reg.blink_banks;
	state.starts = chip->starts;
	state.frame_frequency = chip->reg.frame_hz;
	if (sim->config.clock_frequency && part->clocks_per_frame)
		state.frame_frequency = DIV_ROUND_CLOSEST(sim->config.clock_frequency,
							  part->clocks_per_frame);
	state.vlcd_microvolt = lcdsim_chip_vlcd(chip);
	if (part->model->describe)
		part->model->describe(chip, &state);

	return state;
}
EXPORT_SYMBOL_GPL(lcdseg_sim_state);

struct lcdseg_sim_counts lcdseg_sim_counts(struct lcdseg_sim *sim)
{
	guard(mutex)(&sim->lock);

	return (struct lcdseg_sim_counts) {
		.bytes = sim->bytes,
		.transfers = sim->transfers,
		.violations = sim->violations,
		.aborts_left = sim->aborts_left,
		.logged_naks = sim->logged_naks,
		.stalled = READ_ONCE(sim->stalled),
	};
}
EXPORT_SYMBOL_GPL(lcdseg_sim_counts);

void lcdseg_sim_log(struct lcdseg_sim *sim, char *text, size_t size)
{
	guard(mutex)(&sim->lock);

	size = min(size - 1, sim->log_len);
	memcpy(text, sim->log, size);
	text[size] = '\0';
}
EXPORT_SYMBOL_GPL(lcdseg_sim_log);

void lcdseg_sim_last_violation(struct lcdseg_sim *sim, char *text, size_t size)
{
	guard(mutex)(&sim->lock);

	strscpy(text, sim->last_violation, size);
}
EXPORT_SYMBOL_GPL(lcdseg_sim_last_violation);

void lcdseg_sim_clear(struct lcdseg_sim *sim)
{
	guard(mutex)(&sim->lock);

	sim->bytes = 0;
	sim->transfers = 0;
	sim->log_len = 0;
	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++)
		lcdsim_glass_clear(chip);
}
EXPORT_SYMBOL_GPL(lcdseg_sim_clear);
