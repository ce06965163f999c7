/* SPDX-License-Identifier: GPL-2.0 */
/* The chips, as their bindings have them. */
#ifndef LCDSEGCTL_BOARD_PARTS_H
#define LCDSEGCTL_BOARD_PARTS_H

#include <stdbool.h>

/* Chips on one I2C address must have the same one. */
enum command_set { OWN_COMMANDS, LIKE_PCF85162, LIKE_PCA85134, LIKE_PCA85132 };

/* What several parts have in common. */
struct family {
	/* Of its properties. */
	const char *prefix;
	enum command_set commands;
	/* Bit n is set if it can drive n backplanes, or with a bias of 1/n. */
	unsigned int modes, biases;
	/* 0 for a family without subaddresses. */
	unsigned int num_subaddresses;
	/* 0 for a family without SPI. */
	unsigned int spi_max_frequency;
};

struct part {
	const char *compatible;
	const char *fallback;
	const struct family *family;
	unsigned int columns;
	/* There is none on a part without I2C. */
	unsigned int first_address, num_addresses;
};

const char *part_name(const struct part *part);
const struct part *part_lookup(const char *text);
bool is_vendor(const char *word);
char *part_names(void);

#endif
