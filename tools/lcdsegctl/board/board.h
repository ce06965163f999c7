/* SPDX-License-Identifier: GPL-2.0 */
/* A display's chips, and their place on a board. */
#ifndef LCDSEGCTL_BOARD_BOARD_H
#define LCDSEGCTL_BOARD_BOARD_H

#include <stddef.h>

#include "board/parts.h"

#define MAX_CHIPS	16
/* Added to the subaddress of a chip on the second I2C address. */
#define SECOND_ADDRESS	8

struct board {
	/* One for all the chips, or one for each. */
	const struct part *parts[MAX_CHIPS];
	size_t num_parts;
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
	unsigned int rotation;
};

void board_set_parts(struct board *board, const char *list);
void board_complete(struct board *board);
const struct part *board_master(const struct board *board);
unsigned int board_columns(const struct board *board);
unsigned int board_mode_for(const struct board *board, unsigned int backplanes);

#endif
