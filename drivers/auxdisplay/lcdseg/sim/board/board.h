/* SPDX-License-Identifier: GPL-2.0 */
/* The inside of a simulated board. The functions here need its lock. */
#ifndef _LCDSEG_SIM_BOARD_H
#define _LCDSEG_SIM_BOARD_H

#include <linux/atomic.h>
#include <linux/compiler_attributes.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/wait.h>

#include "model.h"

#define SIM_CHIP_SELECTS	4
#define SIM_SUMMARY_SIZE	(2 * LCDSEG_SIM_MAX_COLUMNS + 80)

/* The message under way. */
struct sim_message {
	u32 address;
	struct sim_chip *listeners[LCDSEG_SIM_MAX_CHIPS];
	unsigned int num_listeners;
	bool read;
	bool ignore_nak;
	enum sim_ending ending;
};

struct lcdseg_sim {
	struct device *dev;
	struct lcdseg_sim_config config;
	struct i2c_adapter *i2c;
	struct spi_controller *spi;

	wait_queue_head_t stall_queue;
	bool stall;
	bool stalled;
	u32 byte_us;

	struct mutex lock;	/* for all that follows */
	bool supply_on[LCDSEG_SIM_SUPPLIES];
	int supply_uv[LCDSEG_SIM_SUPPLIES];
	bool vlcd_was_on;
	bool clock_on;
	bool in_reset;
	ktime_t reset_since;
	bool power_cut;
	bool suspended;
	bool cut_in_suspend;
	bool cut_while_enabled;
	bool resume_powers;
	int pump_ms;
	ktime_t pump_ms_since;

	unsigned int abort_in;
	unsigned int aborts_left;
	bool abort_taken;
	int abort_error;
	unsigned int abort_ms;

	unsigned long bytes;
	unsigned long transfers;
	unsigned int logged_naks;
	unsigned int violations;
	char last_violation[128];
	char at_suspend[SIM_SUMMARY_SIZE];
	char *log;
	size_t log_len;

	struct sim_message message;
	struct sim_chip *chips_end;
	struct sim_chip chips[];
};

static inline bool lcdsim_powered(const struct lcdseg_sim *sim)
{
	return sim->supply_on[LCDSEG_SIM_VDD] && !sim->power_cut;
}

static inline bool lcdsim_on_spi(const struct lcdseg_sim *sim)
{
	return sim->config.bus == LCDSEG_SIM_SPI || sim->config.bus == LCDSEG_SIM_GPIO;
}

static inline bool lcdsim_has_supply(const struct lcdseg_sim *sim, enum lcdseg_sim_supply id)
{
	return sim->config.supplies[id].present;
}

/* chip.c */
int lcdsim_chip_vlcd(const struct sim_chip *chip);
void lcdsim_chip_power_on(struct sim_chip *chip);
void lcdsim_chip_power_off(struct sim_chip *chip);
void lcdsim_chip_restarted(struct sim_chip *chip);
void lcdsim_chip_lose_track(struct sim_chip *chip);
void lcdsim_chip_check_awake(struct sim_chip *chip);

/* glass.c */
void lcdsim_glass_clear(struct sim_chip *chip);
unsigned int lcdsim_glass_view(struct lcdseg_sim *sim, enum lcdseg_sim_view view, u8 *bytes);

/* record.c */
extern atomic_t lcdsim_total_violations;
__printf(2, 3) void lcdsim_violation(struct lcdseg_sim *sim, const char *format, ...);
__printf(2, 3) void lcdsim_log_event(struct lcdseg_sim *sim, const char *format, ...);
void lcdsim_log_char(struct lcdseg_sim *sim, char c);
void lcdsim_log_hex(struct lcdseg_sim *sim, u8 byte);
int lcdsim_describe_pins(struct lcdseg_sim *sim, char *text, size_t size);
void lcdsim_summarise(struct lcdseg_sim *sim);

#endif
