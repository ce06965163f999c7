/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCF85XX_COMMANDS_H
#define PCF85XX_COMMANDS_H

#include <linux/types.h>

struct lcdseg_settings;

#define PCF85XX_MAX_COMMANDS	20

/* The control byte for ordinary commands. */
#define PCF85XX_CONTROL_COMMANDS	0x00

struct pcf85xx_commands {
	u8 bytes[PCF85XX_MAX_COMMANDS];
	unsigned int count;
};

static inline void pcf85xx_add(struct pcf85xx_commands *commands, u8 command)
{
	commands->bytes[commands->count++] = command;
}

/**
 * struct pcf85xx_command_set - the opcodes that get data into the RAM
 * @data_control: The control byte that precedes RAM data. 0 if there are no
 *	control bytes, and bit 7 of a command says that another follows.
 * @select_device: Opcode to which the subaddress is added; 0 if there is none.
 * @pointer_len: The commands in a pointer.
 * @set_pointer: Add them. A PCA8538's ninth row counts on from its last column.
 * @select_input_bank: Return the command that directs data to the bank that
 *	starts at a row, while @settings are in force.
 */
struct pcf85xx_command_set {
	u8 data_control;
	u8 select_device;
	u8 pointer_len;
	void (*set_pointer)(struct pcf85xx_commands *commands, unsigned int column);
	u8 (*select_input_bank)(const struct lcdseg_settings *settings, unsigned int row);
};

#endif
