/* SPDX-License-Identifier: GPL-2.0 */
/* What the suites know of each part. A row in rig-parts.c puts a part through all of them. */
#ifndef _LCDSEG_RIG_PARTS_H
#define _LCDSEG_RIG_PARTS_H

#include <linux/types.h>

enum rig_banks {
	RIG_NO_BANKS,
	RIG_TWO_BANKS,		/* at rows 0 and 2, in the static mode and 1:2 */
	RIG_PACKED_BANKS,	/* as many as the first eight rows have room for */
};

enum rig_framing {
	RIG_OTHER_FRAMING,	/* which lcdrig_wire() cannot take off */
	RIG_CONTINUATION_BIT,
	RIG_CONTROL_BYTE,
	RIG_WIDE_CONTROL_BYTE,	/* with two bits that select the register */
};

/**
 * struct rig_family - what the parts with one command set can do
 * @prefix: of their own properties
 * @driver: its name on the bus
 * @i2c_module: that has the driver for I2C
 * @spi_module: and for SPI
 * @modes: bit n for n backplanes
 * @biases: bit n for a bias of 1/n
 * @rows: of the RAM
 * @banks: which the RAM has
 * @blinks: by itself; with banks, it can also alternate them
 * @frequency: the default frame rate, if it can be set; then the lowest, the step, the number
 * @inversions: how many values inversion_lines takes; 0 without that file
 * @first_inversion: its value by default
 * @subaddresses: how many chips can share an address; 0 without a cascade
 * @two_addresses: a cascade may take two
 * @two_readings: the model has both readings of the end of the RAM
 * @ignores_nak: it has the property ignore-nak
 * @clock_hz: a good rate for an external clock; 0 if it takes none
 * @reset_line: it has one
 * @vlcd: a V_LCD supply can set the contrast
 * @slow_start: a start has long waits, so the soak makes few
 * @framing: how commands are told from data
 * @burst_bytes: what a burst costs besides its data (address, framing, a whole pointer), or
 *	0 if a burst is not whole bytes of two columns each in 1:4
 */
struct rig_family {
	const char *prefix;
	const char *driver;
	const char *i2c_module;
	const char *spi_module;
	u16 modes;
	u8 biases;
	u8 rows;
	enum rig_banks banks;
	bool blinks;
	struct {
		u16 start, lowest, step, count;
	} frequency;
	u8 inversions;
	u8 first_inversion;
	u8 subaddresses;
	bool two_addresses;
	bool two_readings;
	bool ignores_nak;
	u32 clock_hz;
	bool reset_line;
	bool vlcd;
	bool slow_start;
	enum rig_framing framing;
	u8 burst_bytes;
};

enum rig_rank {
	RIG_HEAD,	/* stands for its family on every adapter and in every cascade */
	RIG_RELATIVE,	/* differs on the wire, so it gets the fault campaigns too */
	RIG_TWIN,	/* the same on the wire as another row */
};

struct rig_part {
	const char *name;
	const struct rig_family *family;
	enum rig_rank rank;
	unsigned int columns;
	u8 address;		/* 0 without I2C */
	u32 spi_hz;		/* 0 without SPI */
};

/* It ends with an entry that has no name. */
extern const struct rig_part lcdrig_parts[];

const struct rig_part *lcdrig_find_part(const char *name);

#endif
