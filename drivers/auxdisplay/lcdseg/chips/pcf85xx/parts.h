/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCF85XX_PARTS_H
#define PCF85XX_PARTS_H

#include <linux/types.h>

#include "../../lcdseg.h"

/* Command sets, each named after a part that has it */
enum pcf85xx_protocol {
	PCF85XX_PCF85162,
	PCF85XX_PCA85134,
	PCF85XX_PCE85133,
	PCF85XX_PCA85132,
	PCF85XX_PCA853X,
};

/**
 * enum pcf85xx_ram_end - what becomes of bits past a chip's last column
 * @PCF85XX_RAM_END_UNSURE: The data sheet can be read either way.
 * @PCF85XX_RAM_END_CARRIES: They go to the next subaddress.
 * @PCF85XX_RAM_END_DROPS: They are acknowledged and lost.
 */
enum pcf85xx_ram_end {
	PCF85XX_RAM_END_UNSURE,
	PCF85XX_RAM_END_CARRIES,
	PCF85XX_RAM_END_DROPS,
};

/**
 * struct pcf85xx_part - one kind of chip
 * @name: As in the compatible.
 * @vendor: Likewise.
 * @protocol: How to talk to it.
 * @ram_end: What happens past the last column.
 * @frame_rates: In Hz, rising, by register code; NULL if they cannot be chosen.
 * @num_frame_rates: Entries in @frame_rates.
 * @default_frame_rate: In Hz; 0 if the board sets it, or it is not known.
 * @clock_divider: Clock cycles in a frame.
 * @max_bus_khz: On I2C.
 * @vdd: In microvolts.
 * @vlcd: The same. No max where the glass gets VDD minus that pin.
 * @clock: An external one, in Hz.
 * @least_glass_mv: Where the glass gets VDD minus that pin; 0 if it is not known.
 * @columns: Segment outputs.
 * @modes: Bit n is set if it can drive n backplanes.
 * @rows: Of its RAM.
 * @max_banks: Banks in static mode.
 * @first_address: Lowest I2C address.
 * @num_addresses: How many addresses the pins can choose.
 * @cascade_addresses: How many of them one cascade may use.
 * @subaddresses: Chips on one address.
 * @power_up_ms: How long to stay off the bus once it has power.
 * @max_inversion_lines: 0 if it only has frame inversion.
 * @can_blink: It blinks by itself.
 * @needs_3v_for_third_bias: V_LCD must then be above 3 V.
 * @needs_wake: It has no power-on reset.
 */
struct pcf85xx_part {
	const char *name;
	const char *vendor;
	enum pcf85xx_protocol protocol;
	enum pcf85xx_ram_end ram_end;
	const u16 *frame_rates;
	u16 num_frame_rates;
	u16 default_frame_rate;
	u16 clock_divider;
	u16 max_bus_khz;
	struct lcdseg_range vdd;
	struct lcdseg_range vlcd;
	struct lcdseg_range clock;
	u16 least_glass_mv;
	u16 columns;
	u16 modes;
	u8 rows;
	u8 max_banks;
	u8 first_address;
	u8 num_addresses;
	u8 cascade_addresses;
	u8 subaddresses;
	u8 power_up_ms;
	u8 max_inversion_lines;
	bool can_blink;
	bool needs_3v_for_third_bias;
	bool needs_wake;
};

const struct pcf85xx_part *pcf85xx_find_part(const char *name);

#endif
