// SPDX-License-Identifier: GPL-2.0
/* What all the parts share: power, reset, and the rules of the display's switch. */

#include <linux/bits.h>
#include <linux/string.h>

#include "board.h"

static u16 all_rows(const struct sim_chip *chip)
{
	return GENMASK(chip->part->rows - 1, 0);
}

/* What an external V_LCD puts across the glass, in microvolts; 0 without one. */
int lcdsim_chip_vlcd(const struct sim_chip *chip)
{
	const struct lcdseg_sim *sim = chip->sim;
	int pin = sim->supply_uv[LCDSEG_SIM_VLCD];

	if (!lcdsim_has_supply(sim, LCDSEG_SIM_VLCD) || !sim->supply_on[LCDSEG_SIM_VLCD])
		return 0;

	return chip->part->vlcd_below_vdd ? sim->supply_uv[LCDSEG_SIM_VDD] - pin : pin;
}

/* The RAM is kept. */
void lcdsim_chip_reset(struct sim_chip *chip)
{
	const struct sim_model *model = chip->part->model;

	chip->reg = (struct sim_registers) { .frame_hz = chip->part->frame_hz };
	memset(chip->state, 0, model->state_size);
	chip->starts++;
	chip->astray = false;
	chip->busy_until = 0;
	model->reset(chip);
	lcdsim_glass_update(chip);
}

void lcdsim_chip_power_on(struct sim_chip *chip)
{
	for (unsigned int i = 0; i < chip->part->columns; i++) {
		chip->columns[i].ram = all_rows(chip);
		chip->columns[i].written = 0;
	}
	lcdsim_chip_reset(chip);
}

void lcdsim_chip_power_off(struct sim_chip *chip)
{
	chip->reg.enabled = false;
	memset(chip->state, 0, chip->part->model->state_size);
	lcdsim_glass_update(chip);
}

/* After an injected fault: do not blame the driver for what it could not have known. */
void lcdsim_chip_lose_track(struct sim_chip *chip)
{
	chip->astray = true;
	for (unsigned int i = 0; i < chip->part->columns; i++)
		chip->columns[i].written = all_rows(chip);
	if (chip->part->model->lose_track)
		chip->part->model->lose_track(chip);
}

void lcdsim_chip_busy(struct sim_chip *chip, unsigned int us, const char *rule)
{
	chip->busy_until = ktime_add_us(ktime_get(), us);
	chip->busy_rule = rule;
}

/* The driver has switched on its supply, or let go of its reset line. */
void lcdsim_chip_restarted(struct sim_chip *chip)
{
	if (chip->vanished)
		lcdsim_chip_lose_track(chip);
	lcdsim_chip_busy(chip, chip->part->wake_us, "an access too soon after power or reset");
}

void lcdsim_chip_check_awake(struct sim_chip *chip)
{
	if (!chip->busy_until)
		return;

	if (ktime_get() < chip->busy_until)
		lcdsim_out_of_order(chip, chip->busy_rule);
	chip->busy_until = 0;
}

/* A driver that cannot reach a chip has no way to stop it first. */
void lcdsim_chip_check_stopped(struct sim_chip *chip, bool running, const char *rule)
{
	if ((running || ktime_get() < chip->running_until) && !chip->unreachable)
		lcdsim_out_of_order(chip, rule);
}

/* A master's clock stops with its display, and the chips on the other address run from it. */
static void check_master(struct sim_chip *chip, bool enabling)
{
	struct lcdseg_sim *sim = chip->sim;
	u32 master = sim->config.master_address;
	bool is_master = chip->address == master;

	if (sim->config.independent || sim->config.clock_frequency || enabling == is_master)
		return;

	for (struct sim_chip *other = sim->chips; other < sim->chips_end; other++) {
		if (other->address == chip->address || other->astray || other->unreachable)
			continue;
		if (enabling && other->address == master && !other->reg.enabled)
			lcdsim_out_of_order(chip, "DC on the glass: enabled before its master");
		if (!enabling && other->reg.enabled)
			lcdsim_out_of_order(chip, "DC on the glass: disabled before its slave");
	}
}

static void check_clock(struct sim_chip *chip)
{
	const struct sim_range *range = &chip->part->clock_hz;
	u32 hz = chip->sim->config.clock_frequency;

	if (!chip->sim->clock_on)
		lcdsim_chip_violation(chip, "DC on the glass: enabled without its clock");
	else if (hz && range->max && (hz < range->min || hz > range->max))
		lcdsim_chip_violation(chip, "a clock of %u Hz is outside the part's range", hz);
}

/* Call lcdsim_glass_update() afterwards. */
void lcdsim_chip_enable(struct sim_chip *chip, bool enabled)
{
	struct lcdseg_sim *sim = chip->sim;

	if (enabled == chip->reg.enabled)
		return;

	if (enabled)
		check_clock(chip);
	if (enabled && !sim->supply_on[LCDSEG_SIM_VLCD])
		lcdsim_chip_violation(chip, "DC on the glass: enabled without V_LCD");
	check_master(chip, enabled);
	chip->reg.enabled = enabled;
}
