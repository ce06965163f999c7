/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCF85XX_LINK_H
#define PCF85XX_LINK_H

#include "pcf85xx.h"

/**
 * struct pcf85xx_data - the data in pcf85xx_data_buffer(), and what became of it
 * @len: At most what pcf85xx_data_room() gave.
 * @spills: The last byte may be for a chip that is not there to acknowledge it.
 * @tried: Set once the commands before it have been taken, or share its message.
 */
struct pcf85xx_data {
	size_t len;
	bool spills;
	bool tried;
};

/* Commands are framed before this in the same buffer, and the data then moves up to them. */
static inline u8 *pcf85xx_data_buffer(struct pcf85xx_group *group)
{
	return group->message + 2 + PCF85XX_MAX_COMMANDS;
}

int pcf85xx_link_init(struct pcf85xx *pcf);
void pcf85xx_forget_addressing(struct pcf85xx *pcf);
void pcf85xx_select(const struct pcf85xx_member *member, struct pcf85xx_commands *commands);

bool pcf85xx_resends(const struct pcf85xx_group *group);
unsigned int pcf85xx_burst_overhead(const struct pcf85xx_group *group, unsigned int num_commands,
				    bool resends);
size_t pcf85xx_data_room(const struct pcf85xx_group *group, unsigned int num_commands,
			 bool resends);

int pcf85xx_send_once(struct pcf85xx_group *group, const struct pcf85xx_commands *commands,
		      struct pcf85xx_data *data, bool resends);
int pcf85xx_send_commands(struct pcf85xx_group *group, u8 control,
			  const struct pcf85xx_commands *commands);
int pcf85xx_send_to_both(struct pcf85xx_group *const *groups,
			 const struct pcf85xx_commands *commands);
int pcf85xx_read_once(struct pcf85xx_group *group, bool with_control);

void pcf85xx_explain(struct lcdseg_chip *chip, int error, char *text, size_t size);

#endif
