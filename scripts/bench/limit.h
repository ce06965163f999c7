/* SPDX-License-Identifier: GPL-2.0 */
/* The fewest bytes that a protocol allows for an update. Nothing here is shared with the driver. */
#ifndef LIMIT_H
#define LIMIT_H

#include <stdbool.h>

#include "display.h"

#define MAX_CHIPS 16

struct update;

/**
 * struct protocol - what the data sheet makes a part's updates cost
 * @part: its name
 * @columns: of one chip
 * @fewest: the search for its family, which counts the address bytes too
 * @burst: the address, the framing and a complete pointer
 * @select: what a device-select adds to that
 * @carries: a burst may run on into the next chip
 * @drops: a burst may run past the last column
 * @spi_hz: the fastest clock, if it has SPI
 */
struct protocol {
	const char *part;
	int columns;
	int (*fewest)(const struct update *update);
	int burst;
	int select;
	bool carries;
	bool drops;
	int spi_hz;
};

/**
 * struct update - what has to change on a display
 * @backplanes: the mode
 * @spi: the bus
 * @num_chips: how many it has
 * @chips: in the order of their columns, which is that of their subaddresses
 * @chips.protocol: its part
 * @chips.subaddress: plus 8 on the second address
 * @chips.selected: data would reach it without a device-select
 * @changed: for each column, bit n is set if its element on backplane n changes
 */
struct update {
	int backplanes;
	bool spi;
	int num_chips;
	struct chip {
		const struct protocol *protocol;
		int subaddress;
		bool selected;
	} chips[MAX_CHIPS];
	unsigned short changed[MAX_COLUMNS];
};

const struct protocol *find_protocol(const char *part);

/* Each family's search is in a file of its own, and its parts are rows in protocols.c. */
int fewest_nxp(const struct update *update);
int fewest_ht1621(const struct update *update);
int fewest_ht1622(const struct update *update);
int fewest_rohm(const struct update *update);
int fewest_pcf8553(const struct update *update);

/*
 * The device-selects by which the driver may exceed that: it does not weigh those between bursts
 * that overlap in 1:3 at the end of a cascaded PCA85132.
 */
int unsought_nxp(const struct update *update);

#endif
