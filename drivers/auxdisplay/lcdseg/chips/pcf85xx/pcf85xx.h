/* SPDX-License-Identifier: GPL-2.0 */
/*
 * NXP's PCF85162 and its relatives: a cascade of chips, on one or two addresses.
 * The class calls one operation at a time, so there is no lock.
 */
#ifndef PCF85XX_H
#define PCF85XX_H

#include <linux/container_of.h>
#include <linux/types.h>

#include "../../lcdseg.h"
#include "../bus.h"
#include "commands.h"
#include "parts.h"

#define PCF85XX_MAX_GROUPS	2
#define PCF85XX_UNKNOWN		(-1)

/**
 * struct pcf85xx_member - one chip of a cascade
 * @part: Its kind.
 * @group: The chips that share its address.
 * @next: The chip with the next subaddress there, if any.
 * @first_column: Where its columns are in the picture.
 * @position: Its place among the chips there, from 0.
 * @subaddress: Its A pins.
 */
struct pcf85xx_member {
	const struct pcf85xx_part *part;
	struct pcf85xx_group *group;
	struct pcf85xx_member *next;
	u16 first_column;
	u8 position;
	u8 subaddress;
};

/**
 * struct pcf85xx_group - the chips on one address, which all hear every command
 * @pcf: The cascade.
 * @bus: The way to them.
 * @commands: Their command set.
 * @members: Ordered so that subaddresses that follow on are neighbours.
 * @num_members: At least 1.
 * @least_columns: Of any one of them. No pointer may be sent from here on.
 * @address: On I2C.
 * @message: The buffer that the bus is given.
 * @selected: Index of the chip that takes data, or PCF85XX_UNKNOWN.
 * @input_bank: The bank that takes data, or PCF85XX_UNKNOWN.
 */
struct pcf85xx_group {
	struct pcf85xx *pcf;
	struct lcdseg_bus bus;
	const struct pcf85xx_command_set *commands;
	struct pcf85xx_member *members;
	unsigned int num_members;
	unsigned int least_columns;
	u16 address;
	u8 *message;
	int selected;
	int input_bank;
};

/**
 * struct pcf85xx - a cascade
 * @chip: What the class sees of it.
 * @dev: The I2C or SPI device.
 * @master: The part that the compatible names.
 * @members: Group after group.
 * @groups: The master's first.
 * @num_groups: 1 or 2.
 * @addressed: The chip last spoken to, which gets the blame for a fault.
 * @complaint: What is wrong with it, if that is not a failed transfer.
 * @ram: The state of ram.c.
 * @pca853x: The state of pca853x.c, for those parts.
 */
struct pcf85xx {
	struct lcdseg_chip chip;
	struct device *dev;
	const struct pcf85xx_part *master;
	struct pcf85xx_member *members;
	struct pcf85xx_group groups[PCF85XX_MAX_GROUPS];
	unsigned int num_groups;
	const struct pcf85xx_member *addressed;
	const char *complaint;
	struct pcf85xx_ram *ram;
	struct pca853x *pca853x;
};

static inline struct pcf85xx *to_pcf85xx(struct lcdseg_chip *chip)
{
	return container_of(chip, struct pcf85xx, chip);
}

#endif
