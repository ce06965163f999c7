// SPDX-License-Identifier: GPL-2.0
/* What a test can do to a board behind the driver's back. */

#include <linux/cleanup.h>
#include <linux/export.h>
#include <linux/sched.h>

#include "board/board.h"

static bool is_meant(const struct sim_chip *chip, int index)
{
	return index == LCDSEG_SIM_ALL_CHIPS || chip == &chip->sim->chips[index];
}

void lcdseg_sim_abort(struct lcdseg_sim *sim, unsigned int byte, unsigned int times, bool taken)
{
	guard(mutex)(&sim->lock);

	sim->abort_in = byte;
	sim->aborts_left = times;
	sim->abort_taken = taken;
}
EXPORT_SYMBOL_GPL(lcdseg_sim_abort);

/* From now on an aborted transfer gives @error, on I2C after holding the bus for @ms. */
void lcdseg_sim_abort_with(struct lcdseg_sim *sim, int error, unsigned int ms)
{
	guard(mutex)(&sim->lock);

	sim->abort_error = error;
	sim->abort_ms = ms;
}
EXPORT_SYMBOL_GPL(lcdseg_sim_abort_with);

void lcdseg_sim_vanish(struct lcdseg_sim *sim, int index, bool gone)
{
	guard(mutex)(&sim->lock);

	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++) {
		if (!is_meant(chip, index) || chip->vanished == gone)
			continue;
		chip->vanished = gone;
		lcdsim_chip_lose_track(chip);
	}
}
EXPORT_SYMBOL_GPL(lcdseg_sim_vanish);

static void restart(struct lcdseg_sim *sim, int index, bool silently)
{
	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++) {
		if (!is_meant(chip, index))
			continue;
		lcdsim_chip_power_on(chip);
		if (silently || chip->vanished)
			lcdsim_chip_lose_track(chip);
	}
}

void lcdseg_sim_reset(struct lcdseg_sim *sim, int index)
{
	guard(mutex)(&sim->lock);

	restart(sim, index, true);
}
EXPORT_SYMBOL_GPL(lcdseg_sim_reset);

static void set_power(struct lcdseg_sim *sim, bool on, bool silently)
{
	if (sim->power_cut != on)
		return;

	sim->power_cut = !on;
	if (on) {
		restart(sim, LCDSEG_SIM_ALL_CHIPS, silently);
		return;
	}

	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++)
		lcdsim_chip_power_off(chip);
}

void lcdseg_sim_power(struct lcdseg_sim *sim, bool on)
{
	guard(mutex)(&sim->lock);

	set_power(sim, on, true);
}
EXPORT_SYMBOL_GPL(lcdseg_sim_power);

void lcdseg_sim_stall(struct lcdseg_sim *sim, bool stall)
{
	WRITE_ONCE(sim->stall, stall);
	wake_up_all(&sim->stall_queue);
}
EXPORT_SYMBOL_GPL(lcdseg_sim_stall);

void lcdseg_sim_pump_time(struct lcdseg_sim *sim, int ms)
{
	guard(mutex)(&sim->lock);

	sim->pump_ms = ms;
	sim->pump_ms_since = ktime_get();
}
EXPORT_SYMBOL_GPL(lcdseg_sim_pump_time);

void lcdseg_sim_temperature(struct lcdseg_sim *sim, unsigned int chip, int millicelsius)
{
	guard(mutex)(&sim->lock);

	sim->chips[chip].temperature = millicelsius;
}
EXPORT_SYMBOL_GPL(lcdseg_sim_temperature);

/* They cannot be switched at the same instant, so look only once the driver has finished. */
static void check_supplies_together(struct lcdseg_sim *sim)
{
	if (!sim->vlcd_was_on || sim->supply_on[LCDSEG_SIM_VDD] == sim->supply_on[LCDSEG_SIM_VLCD])
		return;

	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++)
		if (chip->part->supplies_together)
			lcdsim_chip_violation(chip, "DC on the glass: only one of VDD and V_LCD");
}

void lcdseg_sim_suspend(struct lcdseg_sim *sim, bool cut_power)
{
	guard(mutex)(&sim->lock);

	lcdsim_summarise(sim);
	check_supplies_together(sim);
	sim->suspended = true;

	/* A driver that stopped the display must expect a cut. One that left it on need not. */
	sim->cut_while_enabled = false;
	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++)
		sim->cut_while_enabled |= chip->reg.enabled;

	sim->resume_powers = cut_power && !sim->power_cut;
	if (sim->resume_powers)
		set_power(sim, false, false);
}
EXPORT_SYMBOL_GPL(lcdseg_sim_suspend);

void lcdseg_sim_resume(struct lcdseg_sim *sim)
{
	guard(mutex)(&sim->lock);

	sim->suspended = false;
	if (sim->resume_powers)
		set_power(sim, true, sim->cut_while_enabled);
}
EXPORT_SYMBOL_GPL(lcdseg_sim_resume);
