/* SPDX-License-Identifier: GPL-2.0 */
/* The chips, and a display's place on a board. */
#ifndef LCDSEGCTL_BOARD_PARTS_H
#define LCDSEGCTL_BOARD_PARTS_H

#include <stdbool.h>
#include <stddef.h>

#define MAX_CHIPS	16
/* Added to the subaddress of a chip on the second I2C address. */
#define SECOND_ADDRESS	8

struct part {
	const char *name;
	const char *fallback;
	unsigned int columns;
	unsigned int first_address, num_addresses;
	unsigned int num_subaddresses;
	bool has_1_3, has_second_address;
	/* 0 for a part without SPI. */
	unsigned int spi_max_frequency;
};

struct board {
	const struct part *part;
	const char *bus;
	const char *label;
	bool spi;
	/* I2C addresses, or a chip select. */
	unsigned int reg[2];
	size_t num_reg;
	unsigned int subaddresses[MAX_CHIPS];
	size_t num_chips;
	unsigned int backplanes;
	unsigned int bias;
};

const struct part *part_find(const char *name);
void board_check(const struct board *board);

#endif
