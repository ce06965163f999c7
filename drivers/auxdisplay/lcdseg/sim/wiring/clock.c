// SPDX-License-Identifier: GPL-2.0
/* A board's external clock, as a real provider. */

#include <linux/cleanup.h>
#include <linux/clk-provider.h>
#include <linux/clkdev.h>
#include <linux/device.h>

#include "../board/board.h"
#include "wiring.h"

struct sim_clock {
	struct clk_hw hw;
	struct lcdseg_sim *sim;
};

static int clock_prepare(struct clk_hw *hw)
{
	struct lcdseg_sim *sim = container_of(hw, struct sim_clock, hw)->sim;

	guard(mutex)(&sim->lock);

	sim->clock_on = true;
	lcdsim_log_event(sim, "clock on\n");
	return 0;
}

static void clock_unprepare(struct clk_hw *hw)
{
	struct lcdseg_sim *sim = container_of(hw, struct sim_clock, hw)->sim;

	guard(mutex)(&sim->lock);

	sim->clock_on = false;
	lcdsim_log_event(sim, "clock off\n");
	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++) {
		if (chip->part->model->clock_stopped)
			chip->part->model->clock_stopped(chip);
		lcdsim_chip_check_stopped(chip, chip->reg.enabled,
					  "DC on the glass: the clock stopped");
	}
}

static unsigned long clock_recalc_rate(struct clk_hw *hw, unsigned long parent_rate)
{
	return container_of(hw, struct sim_clock, hw)->sim->config.clock_frequency;
}

static const struct clk_ops clock_ops = {
	.prepare = clock_prepare,
	.unprepare = clock_unprepare,
	.recalc_rate = clock_recalc_rate,
};

int lcdsim_add_clock(struct lcdseg_sim *sim)
{
	struct clk_init_data init = { .name = dev_name(sim->dev), .ops = &clock_ops };
	struct sim_clock *clock;
	int ret;

	clock = devm_kzalloc(sim->dev, sizeof(*clock), GFP_KERNEL);
	if (!clock)
		return -ENOMEM;

	clock->sim = sim;
	clock->hw.init = &init;
	ret = devm_clk_hw_register(sim->dev, &clock->hw);
	if (ret)
		return ret;

	if (sim->config.consumer)
		return devm_clk_hw_register_clkdev(sim->dev, &clock->hw, NULL,
						   sim->config.consumer);

	return devm_of_clk_add_hw_provider(sim->dev, of_clk_hw_simple_get, &clock->hw);
}
