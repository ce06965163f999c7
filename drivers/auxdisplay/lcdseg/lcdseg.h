/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The segment LCD class, as a chip driver sees it.
 *
 * A driver describes its chip, and is told what to show. The class has the
 * files, the glass, the timers and the supplies. It calls one operation at a
 * time, and each may sleep.
 */
#ifndef LCDSEG_H
#define LCDSEG_H

#include <linux/minmax.h>
#include <linux/pm.h>
#include <linux/types.h>

#include "compat.h"

struct attribute_group;
struct device;
struct lcdseg;
struct lcdseg_chip;

#define LCDSEG_MAX_ROWS		16

enum lcdseg_blink {
	LCDSEG_BLINK_OFF,
	LCDSEG_BLINK_FAST,	/* about 2 Hz */
	LCDSEG_BLINK_MEDIUM,	/* 1 Hz */
	LCDSEG_BLINK_SLOW,	/* 0.5 Hz */
};

/**
 * struct lcdseg_settings - how the glass is driven; always within the chip's description
 * @enabled: The display is on.
 * @backplanes: The drive mode.
 * @bias: n for 1/n.
 * @bank: The bank that is shown.
 * @blink: An enum lcdseg_blink, for the chip's own blinker.
 * @blink_banks: That blinker alternates two banks, and does not blank the glass.
 * @frame_rate: An index into the chip's frame rates.
 * @own: The driver's, for lcdseg_set_own().
 * @vlcd_uv: What a chip that makes V_LCD itself should make.
 */
struct lcdseg_settings {
	bool enabled;
	u8 backplanes;
	u8 bias;
	u8 bank;
	u8 blink;
	bool blink_banks;
	u8 frame_rate;
	u8 own;
	int vlcd_uv;
};

/**
 * struct lcdseg_frame - a change to the chip's RAM
 * @wanted: What it should hold. In each column bit n is row n, and rows that
 *	the mode does not use are 0.
 * @held: What it holds. If that is not known, every bit differs from @wanted.
 * @bytes_per_column: 1, or with more than eight backplanes 2, low byte first.
 * @first: No column before this one differs.
 * @end: Nor does this one, or any after it.
 * @unknown: Nothing is known of the RAM.
 * @restarted: Nor was anything written to it since the reset operation.
 */
struct lcdseg_frame {
	const u8 *wanted;
	const u8 *held;
	unsigned int bytes_per_column;
	unsigned int first;
	unsigned int end;
	bool unknown;
	bool restarted;
};

/**
 * struct lcdseg_board - what the class has learnt of the chip's surroundings
 * @has_clock: An external clock drives the chip.
 * @clock_hz: Its rate.
 * @has_vlcd_supply: A regulator gives V_LCD.
 * @vdd_uv: What the supplies give, or 0 if that is not known.
 * @vlcd_uv: Likewise, before the class has adjusted it.
 * @pump_supply_uv: Likewise.
 * @has_vlcd_range: The next two are the glass's limits, and not just the chip's.
 * @vlcd_min_uv: The lowest V_LCD. The driver may raise it.
 * @vlcd_max_uv: The highest. The driver may lower it.
 * @vlcd_start_uv: V_LCD at the start, or 0.
 * @vlcd_floor_uv: Set by a driver whose chip should not go as low as the range may.
 * @vlcd_base_uv: Set by a driver whose chip makes V_LCD: its lowest step.
 * @vlcd_step_uv: With that, the distance between its steps.
 */
struct lcdseg_board {
	bool has_clock;
	unsigned long clock_hz;
	bool has_vlcd_supply;
	int vdd_uv;
	int vlcd_uv;
	int pump_supply_uv;
	bool has_vlcd_range;
	int vlcd_min_uv;
	int vlcd_max_uv;
	int vlcd_start_uv;
	int vlcd_floor_uv;
	int vlcd_base_uv;
	int vlcd_step_uv;
};

/**
 * struct lcdseg_ops - what the class asks of a driver; only the first two are required
 * @configure: Send the settings in which @new differs from @old. If @old is
 *	NULL, send every setting that the chip has, without blanking a lit glass.
 * @write: Bring the RAM up to date, in the mode of @settings.
 * @prepare: Check or note the board, and perhaps choose the clock's range by it.
 *	Called once, before anything is switched on.
 * @reset: Do what a chip in an unknown state needs before its settings, which
 *	will be @dark.
 * @is_ready: After those settings, return 1 if the glass may be lit, or 0 to
 *	be asked again later.
 * @was_reset: Return 1 if the chip has lost its state, else 0. A refresh asks.
 * @stop: Switch off what still runs in a disabled chip.
 * @frame_rate: Return the rate in Hz, or 0 if it is not known. Called at any
 *	time if there is an external clock of @clock_hz, or no default rate.
 * @explain: Say for the log why the last operation gave @error.
 * @add_devices: Register what else the chip has, with devm. Called once, when
 *	the display works and before it appears.
 *
 * After an error from @configure, @write, @reset, @is_ready or @was_reset, the
 * class starts again from @reset until that works.
 */
struct lcdseg_ops {
	int (*configure)(struct lcdseg_chip *chip, const struct lcdseg_settings *old,
			 const struct lcdseg_settings *new);
	int (*write)(struct lcdseg_chip *chip, const struct lcdseg_settings *settings,
		     const struct lcdseg_frame *frame);

	int (*prepare)(struct lcdseg_chip *chip, struct lcdseg_board *board);
	int (*reset)(struct lcdseg_chip *chip, const struct lcdseg_settings *dark);
	int (*is_ready)(struct lcdseg_chip *chip);
	int (*was_reset)(struct lcdseg_chip *chip);
	int (*stop)(struct lcdseg_chip *chip);
	unsigned long (*frame_rate)(struct lcdseg_chip *chip,
				    const struct lcdseg_settings *settings, unsigned long clock_hz);
	void (*explain)(struct lcdseg_chip *chip, int error, char *text, size_t size);
	int (*add_devices)(struct lcdseg_chip *chip);
};

/**
 * struct lcdseg_range - limits from a data sheet; each is 0 if it is not known
 * @min: A value below this gets a warning.
 * @max: So does one above this.
 * @absolute: A supply above this is never switched on.
 */
struct lcdseg_range {
	int min;
	int max;
	int absolute;
};

/**
 * struct lcdseg_chip - a chip, or a cascade that acts as one; embed it in the driver's state
 * @ops: Its operations.
 * @name: The part.
 * @vendor: The prefix of the properties that the class reads for it:
 *	backplanes, bias, frame-frequency-hz and those of V_LCD.
 * @columns: Segment outputs.
 * @rows: Bits of RAM for each, up to LCDSEG_MAX_ROWS.
 * @modes: Bit n is set if it can drive n backplanes.
 * @biases: Bit n is set if it can use 1/n bias. The rest may be left out.
 * @default_backplanes: Without the property; else the most that it can drive.
 * @num_chips: In a cascade.
 * @max_banks: Pictures that its RAM holds in static mode.
 * @can_blink: It blinks by itself.
 * @refresh_restarts: A refresh that a user asks for must begin with @ops->reset.
 * @default_frame_rate: In Hz.
 * @frame_rates: Those that can be chosen, rising.
 * @num_frame_rates: Entries in @frame_rates.
 * @vdd: In microvolts.
 * @vlcd: In microvolts. Without a max the class does not control it.
 * @third_bias_vlcd_uv: V_LCD must be above this at 1/3 bias.
 * @clock: An external clock, in Hz.
 * @pump_supply: The name of one more supply, with the limits of @vdd.
 * @power_up_us: How long to leave it alone after power or a reset pulse.
 * @power_off_us: How long its supplies must stay off.
 * @reset_pulse_us: If it has a reset pin.
 * @own: The first value of that setting.
 * @max_own: Its highest, for the attribute that sets it.
 * @group: The driver's attributes. Their device's driver data is this structure.
 * @display: The class's.
 */
struct lcdseg_chip {
	const struct lcdseg_ops *ops;
	const char *name;
	const char *vendor;
	unsigned int columns;
	unsigned int rows;
	u32 modes;
	u32 biases;

	u8 default_backplanes;
	u8 num_chips;
	u8 max_banks;
	bool can_blink;
	bool refresh_restarts;
	u16 default_frame_rate;
	const u16 *frame_rates;
	unsigned int num_frame_rates;
	struct lcdseg_range vdd;
	struct lcdseg_range vlcd;
	int third_bias_vlcd_uv;
	struct lcdseg_range clock;
	const char *pump_supply;
	unsigned int power_up_us;
	unsigned int power_off_us;
	unsigned int reset_pulse_us;
	u8 own;
	u8 max_own;
	const struct attribute_group *group;

	struct lcdseg *display;
};

int devm_lcdseg_register(struct device *dev, struct lcdseg_chip *chip);

/* For the driver's own structure */
extern const struct dev_pm_ops lcdseg_pm_ops;
void lcdseg_shutdown(struct device *dev);

/* For the operations */
struct lcdseg_run {
	unsigned int first;
	unsigned int count;
};

bool lcdseg_next_run(const u8 *held, const u8 *wanted, unsigned int num_units,
		     unsigned int head_bits, unsigned int unit_bits, struct lcdseg_run *run);
void lcdseg_count_transfer(struct lcdseg_chip *chip, size_t bytes);
bool lcdseg_try_again(struct lcdseg_chip *chip, int result, unsigned int *tries);

/* For the driver's attributes and devices */
u8 lcdseg_get_own(struct lcdseg_chip *chip);
int lcdseg_set_own(struct lcdseg_chip *chip, u8 value);
int lcdseg_call(struct lcdseg_chip *chip, int (*function)(struct lcdseg_chip *chip, void *data),
		void *data);

/* How many rows lie between the start of one bank and the next. */
static inline unsigned int lcdseg_bank_rows(const struct lcdseg_chip *chip, unsigned int backplanes)
{
	return chip->max_banks ? max(backplanes, chip->rows / chip->max_banks) : chip->rows;
}

static inline unsigned int lcdseg_num_banks(const struct lcdseg_chip *chip, unsigned int backplanes)
{
	return min_not_zero(chip->rows / lcdseg_bank_rows(chip, backplanes),
			    (unsigned int)chip->max_banks);
}

#endif
