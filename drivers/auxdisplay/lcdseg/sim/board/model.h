/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated chip, and the seam between the board and the model of a family. */
#ifndef _LCDSEG_SIM_MODEL_H
#define _LCDSEG_SIM_MODEL_H

#include <linux/compiler_attributes.h>
#include <linux/ktime.h>
#include <linux/limits.h>
#include <linux/types.h>

#include "../sim.h"

#define SIM_CHIP_COLUMNS	160
#define SIM_NO_TEMPERATURE	INT_MIN

struct sim_chip;

enum sim_ending {
	SIM_COMPLETE,
	SIM_REFUSED,	/* at a byte that nobody acknowledged */
	SIM_ABORTED,
};

/**
 * struct sim_model - how the chips of a family take what happens on their pins
 * @state_size: of the model's own state in each chip, which every reset zeroes
 * @has_pump: the chips get the debugfs files of a charge pump and a thermometer
 * @reset: set the registers that a reset does not leave at 0
 * @start: a message to the chip's address or chip select begins; returns the acknowledge
 * @write: take a byte; returns the acknowledge
 * @bit: take a bit, in place of @write, on a chip that does not count in bytes
 * @read: optional; the byte that the chip sends, or 0xff if it leaves the line alone
 * @stop: optional; the message has ended, or chip select has risen
 * @general_call: optional; an I2C write to address 0 begins
 * @lose_track: optional; forgive what a driver cannot know after an injected fault
 * @clock_stopped: optional; the external clock has stopped
 * @supply_changed: optional; a supply has been switched, or has a new voltage
 * @blink_period_ms: needed if the model ever sets &sim_registers.blink
 * @describe: optional; fill in what &struct sim_registers does not tell
 *
 * Each chip is told on its own, under the board's lock.
 */
struct sim_model {
	size_t state_size;
	bool has_pump;
	void (*reset)(struct sim_chip *chip);
	bool (*start)(struct sim_chip *chip, bool read);
	bool (*write)(struct sim_chip *chip, u8 byte);
	void (*bit)(struct sim_chip *chip, bool bit);
	u8 (*read)(struct sim_chip *chip);
	void (*stop)(struct sim_chip *chip, enum sim_ending ending);
	void (*general_call)(struct sim_chip *chip);
	void (*lose_track)(struct sim_chip *chip);
	void (*clock_stopped)(struct sim_chip *chip);
	void (*supply_changed)(struct sim_chip *chip, enum lcdseg_sim_supply id);
	unsigned int (*blink_period_ms)(const struct sim_chip *chip);
	void (*describe)(const struct sim_chip *chip, struct lcdseg_sim_state *state);
};

struct sim_range {
	u32 min;
	u32 max;	/* 0: no source gives the range */
	u32 limit;	/* the absolute maximum; 0 if none is known */
};

/**
 * struct sim_part - the figures of one part, from its sheet
 * @name: as in its compatible
 * @model: its family
 * @features: bits that only @model understands
 * @columns: segment outputs
 * @rows: of its RAM, up to 16
 * @subaddresses: how many it can have; 0 is taken as 1
 * @first_address: on I2C
 * @addresses: how many from there on; 0 without I2C
 * @i2c_max_hz: the fastest I2C bus
 * @spi_max_hz: the fastest SPI clock; 0 without SPI
 * @spi_min_hz: the slowest
 * @select_ns: how long chip select must lead the clock, trail it, and then rest
 * @one_data_wire: its SPI data goes both ways on one pin
 * @spi_mode_3: it also works with a clock that idles high
 * @frame_hz: after a reset, on its own oscillator
 * @clocks_per_frame: of an external clock; 0 if the model's describe() works out the rate
 * @clock_hz: the range of an external clock
 * @vdd_mv: the range of VDD, and of VDD2
 * @vlcd_mv: the range of an external V_LCD
 * @supplies_together: VDD and an external V_LCD must come and go together
 * @vlcd_below_vdd: the glass gets VDD minus the pin, and @vlcd_mv is the range of that
 * @wake_us: how long to keep off the bus after power or reset
 * @off_us: how long VDD must stay off
 * @reset_us: the shortest reset pulse
 */
struct sim_part {
	const char *name;
	const struct sim_model *model;
	u32 features;
	u8 columns;
	u8 rows;
	u8 subaddresses;
	u8 first_address;
	u8 addresses;
	u32 i2c_max_hz;
	u32 spi_max_hz;
	u32 spi_min_hz;
	u16 select_ns[3];
	bool one_data_wire;
	bool spi_mode_3;
	u16 frame_hz;
	u16 clocks_per_frame;
	struct sim_range clock_hz;
	struct sim_range vdd_mv;
	struct sim_range vlcd_mv;
	bool supplies_together;
	bool vlcd_below_vdd;
	u32 wake_us;
	u32 off_us;
	u32 reset_us;
};

/* What decides the picture. Call lcdsim_glass_update() after a change. A reset loses it. */
struct sim_registers {
	bool enabled;		/* changed by lcdsim_chip_enable() */
	u8 backplanes;
	u8 bias;
	u8 input_row;
	u8 output_row;
	u8 blink;		/* 0, or 1 to 3 from fast to slow */
	bool blink_banks;
	bool all_on;		/* whatever the RAM holds */
	bool all_off;		/* which wins */
	u16 frame_hz;
	bool bad_emc;
};

/* Bit n is RAM row n in the first two, and backplane n in the rest. */
struct sim_column {
	u16 ram;
	u16 written;
	u16 lit;
	u16 ever_lit;
	u16 changed;
	u16 flickered;
};

struct sim_chip {
	struct lcdseg_sim *sim;
	const struct sim_part *part;
	u8 address;
	u8 subaddress;
	int temperature;
	unsigned int starts;
	ktime_t busy_until;
	const char *busy_rule;	/* that an access before then breaks */
	ktime_t running_until;	/* a display that was switched off finishes its frame */
	ktime_t off_until;	/* VDD must not come back before then */
	bool vanished;
	bool astray;		/* a fault left it in a state that the driver cannot know */
	bool unreachable;	/* the last message to it failed */
	bool sending;		/* set by the model: the rest of this SPI message is a read */
	struct sim_registers reg;
	void *state;		/* the model's own */
	struct sim_column columns[SIM_CHIP_COLUMNS];
};

/* chip.c */
void lcdsim_chip_reset(struct sim_chip *chip);
void lcdsim_chip_enable(struct sim_chip *chip, bool enabled);
void lcdsim_chip_busy(struct sim_chip *chip, unsigned int us, const char *rule);
void lcdsim_chip_check_stopped(struct sim_chip *chip, bool running, const char *rule);

/* glass.c */
unsigned int lcdsim_first_row(const struct sim_chip *chip, u8 selected_row);
void lcdsim_glass_store(struct sim_chip *chip, unsigned int column, u16 rows, u16 value);
void lcdsim_glass_update(struct sim_chip *chip);

/* record.c. A rule of order is waived for a chip that is astray. */
__printf(2, 3) void lcdsim_chip_violation(struct sim_chip *chip, const char *format, ...);
void lcdsim_out_of_order(struct sim_chip *chip, const char *rule);

#endif
