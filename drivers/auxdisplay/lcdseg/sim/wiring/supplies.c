// SPDX-License-Identifier: GPL-2.0
/* A board's supplies, as real regulators. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>

#include "../board/board.h"
#include "wiring.h"

#define SUPPLY_STEP_UV	10000
#define SUPPLY_STEPS	2000

struct sim_supply {
	struct regulator_desc desc;
	struct regulator_init_data init;
	struct regulator_consumer_supply consumer;
};

const char *const lcdsim_supply_names[LCDSEG_SIM_SUPPLIES] = { "vdd", "vlcd", "vdd2" };

static void check_voltage(struct sim_chip *chip, const char *name, int uv,
			  const struct sim_range *mv)
{
	if (mv->limit && uv > 1000 * (int)mv->limit)
		lcdsim_chip_violation(chip, "%s of %d uV has destroyed it", name, uv);
	else if (mv->max && (uv < 1000 * (int)mv->min || uv > 1000 * (int)mv->max))
		lcdsim_chip_violation(chip, "%s of %d uV is outside the part's range", name, uv);
}

static void supply_changed(struct sim_chip *chip, enum lcdseg_sim_supply id)
{
	const struct lcdseg_sim *sim = chip->sim;

	if (sim->supply_on[id] && id == LCDSEG_SIM_VLCD)
		check_voltage(chip, "V_LCD", lcdsim_chip_vlcd(chip), &chip->part->vlcd_mv);
	else if (sim->supply_on[id])
		check_voltage(chip, id == LCDSEG_SIM_VDD ? "VDD" : "VDD2", sim->supply_uv[id],
			      &chip->part->vdd_mv);
	if (chip->part->model->supply_changed)
		chip->part->model->supply_changed(chip, id);
}

static int supply_switch(struct regulator_dev *rdev, bool on)
{
	struct lcdseg_sim *sim = rdev_get_drvdata(rdev);
	int id = rdev_get_id(rdev);

	guard(mutex)(&sim->lock);

	if (sim->supply_on[id] == on)
		return 0;
	sim->supply_on[id] = on;
	sim->vlcd_was_on |= id == LCDSEG_SIM_VLCD;
	lcdsim_log_event(sim, "%s %s\n", lcdsim_supply_names[id], on ? "on" : "off");

	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++) {
		if (!on && id != LCDSEG_SIM_VDD2)
			lcdsim_chip_check_stopped(chip, chip->reg.enabled,
						  "DC on the glass: a supply stopped");
		if (id == LCDSEG_SIM_VDD && on) {
			if (ktime_get() < chip->off_until)
				lcdsim_chip_violation(chip, "VDD was off for too short a time");
			lcdsim_chip_power_on(chip);
			lcdsim_chip_restarted(chip);
		} else if (id == LCDSEG_SIM_VDD) {
			lcdsim_chip_power_off(chip);
			chip->off_until = ktime_add_us(ktime_get(), chip->part->off_us);
		}
		supply_changed(chip, id);
	}
	return 0;
}

static int supply_enable(struct regulator_dev *rdev)
{
	return supply_switch(rdev, true);
}

static int supply_disable(struct regulator_dev *rdev)
{
	return supply_switch(rdev, false);
}

static int supply_is_enabled(struct regulator_dev *rdev)
{
	struct lcdseg_sim *sim = rdev_get_drvdata(rdev);

	guard(mutex)(&sim->lock);

	return sim->supply_on[rdev_get_id(rdev)];
}

static int supply_get_voltage(struct regulator_dev *rdev)
{
	struct lcdseg_sim *sim = rdev_get_drvdata(rdev);

	guard(mutex)(&sim->lock);

	return sim->supply_uv[rdev_get_id(rdev)];
}

static int supply_set_voltage(struct regulator_dev *rdev, int uv, int max_uv,
			      unsigned int *selector)
{
	struct lcdseg_sim *sim = rdev_get_drvdata(rdev);
	int id = rdev_get_id(rdev);

	guard(mutex)(&sim->lock);

	sim->supply_uv[id] = uv;
	if (id == LCDSEG_SIM_VLCD)
		lcdsim_log_event(sim, "vlcd %d\n", uv);
	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++)
		supply_changed(chip, id);
	return 0;
}

static int supply_get_voltage_sel(struct regulator_dev *rdev)
{
	return supply_get_voltage(rdev) / SUPPLY_STEP_UV - 1;
}

static int supply_set_voltage_sel(struct regulator_dev *rdev, unsigned int selector)
{
	int uv = (selector + 1) * SUPPLY_STEP_UV;

	return supply_set_voltage(rdev, uv, uv, &selector);
}

static const struct regulator_ops continuous_supply_ops = {
	.enable = supply_enable,
	.disable = supply_disable,
	.is_enabled = supply_is_enabled,
	.get_voltage = supply_get_voltage,
	.set_voltage = supply_set_voltage,
};

static const struct regulator_ops supply_ops = {
	.enable = supply_enable,
	.disable = supply_disable,
	.is_enabled = supply_is_enabled,
	.list_voltage = regulator_list_voltage_linear,
	.get_voltage_sel = supply_get_voltage_sel,
	.set_voltage_sel = supply_set_voltage_sel,
};

int lcdsim_add_supply(struct lcdseg_sim *sim, enum lcdseg_sim_supply id)
{
	struct regulator_config config = { .dev = sim->dev, .driver_data = sim };
	struct sim_supply *supply;

	supply = devm_kzalloc(sim->dev, sizeof(*supply), GFP_KERNEL);
	if (!supply)
		return -ENOMEM;

	supply->desc = (struct regulator_desc) {
		/* A regulator named plain "vdd" would be given to any device that asks. */
		.name = devm_kasprintf(sim->dev, GFP_KERNEL, "%s-%s", sim->config.name,
				       lcdsim_supply_names[id]),
		.of_match = lcdsim_supply_names[id],
		.id = id,
		.ops = &supply_ops,
		.type = REGULATOR_VOLTAGE,
		.owner = THIS_MODULE,
		.min_uV = SUPPLY_STEP_UV,
		.uV_step = SUPPLY_STEP_UV,
		.n_voltages = SUPPLY_STEPS,
	};
	if (!supply->desc.name)
		return -ENOMEM;

	if (sim->config.continuous_supplies) {
		supply->desc.ops = &continuous_supply_ops;
		supply->desc.continuous_voltage_range = true;
		supply->desc.n_voltages = 0;
	}

	if (sim->config.consumer) {
		int low = sim->config.supplies[id].min_uv, high = sim->config.supplies[id].max_uv;

		supply->init.constraints = (struct regulation_constraints) {
			.min_uV = low,
			.max_uV = high,
			.apply_uV = true,
			.valid_ops_mask = REGULATOR_CHANGE_STATUS |
					  (low < high ? REGULATOR_CHANGE_VOLTAGE : 0),
		};
		supply->consumer.supply = lcdsim_supply_names[id];
		supply->consumer.dev_name = sim->config.consumer;
		supply->init.consumer_supplies = &supply->consumer;
		supply->init.num_consumer_supplies = 1;
		config.init_data = &supply->init;
	}

	return PTR_ERR_OR_ZERO(devm_regulator_register(sim->dev, &supply->desc, &config));
}
