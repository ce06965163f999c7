// SPDX-License-Identifier: GPL-2.0
/* The log, the violations, and the summary of a board. */

#include <linux/kernel.h>
#include <linux/printk.h>

#include "board.h"

#define VIOLATIONS_LOGGED	8

atomic_t lcdsim_total_violations;

void lcdsim_violation(struct lcdseg_sim *sim, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(sim->last_violation, sizeof(sim->last_violation), format, args);
	va_end(args);

	sim->violations++;
	if (sim->config.expect_violations)
		return;

	atomic_inc(&lcdsim_total_violations);
	if (sim->violations <= VIOLATIONS_LOGGED)
		pr_err("lcdseg-sim: violation on %s: %s\n", sim->config.name, sim->last_violation);
}

void lcdsim_chip_violation(struct sim_chip *chip, const char *format, ...)
{
	va_list args;
	struct va_format what = { format, &args };

	va_start(args, format);
	lcdsim_violation(chip->sim, "chip%td: %pV", chip - chip->sim->chips, &what);
	va_end(args);
}

void lcdsim_out_of_order(struct sim_chip *chip, const char *rule)
{
	if (!chip->astray)
		lcdsim_chip_violation(chip, "%s", rule);
}

void lcdsim_log_char(struct lcdseg_sim *sim, char c)
{
	if (sim->log_len < LCDSEG_SIM_LOG_SIZE)
		sim->log[sim->log_len++] = c;
}

void lcdsim_log_hex(struct lcdseg_sim *sim, u8 byte)
{
	static const char digits[] = "0123456789abcdef";

	lcdsim_log_char(sim, digits[byte >> 4]);
	lcdsim_log_char(sim, digits[byte & 0xf]);
}

void lcdsim_log_event(struct lcdseg_sim *sim, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	sim->log_len += vscnprintf(sim->log + sim->log_len, LCDSEG_SIM_LOG_SIZE - sim->log_len,
				   format, args);
	va_end(args);
}

int lcdsim_describe_pins(struct lcdseg_sim *sim, char *text, size_t size)
{
	return scnprintf(text, size, "vdd=%d vlcd=%d vdd2=%d clock=%d reset=%d",
			 sim->supply_on[LCDSEG_SIM_VDD], sim->supply_on[LCDSEG_SIM_VLCD],
			 sim->supply_on[LCDSEG_SIM_VDD2], sim->clock_on, sim->in_reset);
}

/* Note how the driver left the board, in sim->at_suspend. */
void lcdsim_summarise(struct lcdseg_sim *sim)
{
	char *text = sim->at_suspend, *end = text + SIM_SUMMARY_SIZE;
	bool enabled = false;

	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++)
		enabled |= chip->reg.enabled;

	text += scnprintf(text, end - text, "enabled=%d ", enabled);
	text += lcdsim_describe_pins(sim, text, end - text);
	text += scnprintf(text, end - text, " picture=");
	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++) {
		for (unsigned int i = 0; i < chip->part->columns; i++) {
			u16 lit = chip->columns[i].lit;

			text += scnprintf(text, end - text, "%02x", lit & 0xff);
			if (sim->config.backplanes > BITS_PER_BYTE)
				text += scnprintf(text, end - text, "%02x", lit >> 8);
		}
	}
}
