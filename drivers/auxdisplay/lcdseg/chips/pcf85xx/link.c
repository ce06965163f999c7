// SPDX-License-Identifier: GPL-2.0
/*
 * Commands and data into messages that the bus can take. Lengths here are those
 * on the wire: a message's first byte is the I2C address, or SPI's own first byte.
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "link.h"

/* In a control byte: one byte and another control byte follow. In a command: another does. */
#define CONTINUES	BIT(7)

#define SPI_FIRST_WRITE	0x20
#define SPI_FIRST_READ	0xa0

int pcf85xx_link_init(struct pcf85xx *pcf)
{
	/* A burst has half a byte for each column, or on a PCA8538 two for each of one chip. */
	size_t data = pcf->chip.rows > 4 ? 2 * pcf->master->columns : pcf->chip.columns / 2 + 1;
	size_t size = 2 + PCF85XX_MAX_COMMANDS + data;

	for (unsigned int i = 0; i < pcf->num_groups; i++) {
		struct pcf85xx_group *group = &pcf->groups[i];

		group->message = devm_kzalloc(pcf->dev, size, GFP_KERNEL);
		if (!group->message)
			return -ENOMEM;

		group->message[0] = SPI_FIRST_WRITE;
	}

	pcf->addressed = pcf->members;
	return 0;
}

static void forget_group(struct pcf85xx_group *group)
{
	group->selected = PCF85XX_UNKNOWN;
	group->input_bank = PCF85XX_UNKNOWN;
}

void pcf85xx_forget_addressing(struct pcf85xx *pcf)
{
	for (unsigned int i = 0; i < pcf->num_groups; i++)
		forget_group(&pcf->groups[i]);
}

/* Adds a device-select if @member needs one. A failure to send it forgets the selection. */
void pcf85xx_select(const struct pcf85xx_member *member, struct pcf85xx_commands *commands)
{
	struct pcf85xx_group *group = member->group;
	int index = member - group->members;

	if (group->selected != index && group->commands->select_device)
		pcf85xx_add(commands, group->commands->select_device | member->subaddress);

	group->selected = index;
	group->pcf->addressed = member;
}

static bool has_control_bytes(const struct pcf85xx_group *group)
{
	return group->commands->data_control;
}

static size_t longest_message(const struct pcf85xx_group *group)
{
	return lcdseg_bus_address_len(&group->bus) + group->bus.max_len;
}

/* If so, data has to share its message with the subaddress and the pointer. */
bool pcf85xx_resends(const struct pcf85xx_group *group)
{
	return lcdseg_bus_is_i2c(&group->bus) && lcdseg_bus_resends(&group->bus);
}

/* With the data in one message, each command needs a control byte of its own. */
static unsigned int one_message_overhead(const struct pcf85xx_group *group,
					 unsigned int num_commands)
{
	return has_control_bytes(group) ? 2 + 2 * num_commands : 1 + num_commands;
}

/* The bytes of a burst with so many commands, its data aside. */
unsigned int pcf85xx_burst_overhead(const struct pcf85xx_group *group, unsigned int num_commands,
				    bool resends)
{
	unsigned int one_message = one_message_overhead(group, num_commands);

	return resends ? one_message : min(one_message, 4 + num_commands);
}

/*
 * How much data may follow so many commands. Where an adapter resends but cannot
 * take them together, a lone byte is the most that it could send twice.
 */
size_t pcf85xx_data_room(const struct pcf85xx_group *group, unsigned int num_commands,
			 bool resends)
{
	size_t overhead = resends ? one_message_overhead(group, num_commands) : 2;
	size_t longest = longest_message(group);

	return longest > overhead ? longest - overhead : 1;
}

static int note_result(struct pcf85xx_group *group, int result)
{
	if (result < 0) {
		forget_group(group);
		group->pcf->complaint = NULL;
	}

	return result;
}

/* The I2C adapter sends the address itself. */
static struct lcdseg_message to_message(struct pcf85xx_group *group, size_t len)
{
	size_t skipped = lcdseg_bus_address_len(&group->bus);

	return (struct lcdseg_message) { &group->bus, group->message + skipped, len - skipped };
}

static int write_message(struct pcf85xx_group *group, size_t len)
{
	struct lcdseg_message message = to_message(group, len);

	return note_result(group, lcdseg_bus_write(message.bus, message.bytes, message.len));
}

/* Both of these fill the buffer, and return the length so far. */
static size_t frame_before_data(struct pcf85xx_group *group, const u8 *commands,
				unsigned int count)
{
	u8 *message = group->message;
	size_t len = 1;

	for (unsigned int i = 0; i < count; i++) {
		if (has_control_bytes(group)) {
			message[len++] = PCF85XX_CONTROL_COMMANDS | CONTINUES;
			message[len++] = commands[i];
		} else {
			message[len++] = commands[i] | CONTINUES;
		}
	}

	if (has_control_bytes(group))
		message[len++] = group->commands->data_control;
	else
		message[len - 1] &= ~CONTINUES;

	return len;
}

static size_t frame_commands(struct pcf85xx_group *group, u8 control, const u8 *commands,
			     unsigned int count)
{
	if (has_control_bytes(group)) {
		group->message[1] = control;
		memcpy(group->message + 2, commands, count);
		return 2 + count;
	}

	/* A command may be said twice, for an adapter that cannot send one byte. */
	if (count < group->bus.min_len)
		return frame_before_data(group, (u8[]) { commands[0], commands[0] }, 2);

	return frame_before_data(group, commands, count);
}

static size_t command_room(const struct pcf85xx_group *group)
{
	return longest_message(group) - 1 - has_control_bytes(group);
}

/* Sends as many of the commands as one message holds, and returns their number. */
static int write_commands(struct pcf85xx_group *group, u8 control, const u8 *commands, size_t count)
{
	int ret;

	count = min(count, command_room(group));
	ret = write_message(group, frame_commands(group, control, commands, count));
	if (ret)
		return ret;

	return count;
}

static int write_data(struct pcf85xx_group *group, const u8 *commands, unsigned int count,
		      struct pcf85xx_data *data)
{
	size_t head = frame_before_data(group, commands, count);
	struct lcdseg_message message = to_message(group, head + data->len);

	memmove(group->message + head, pcf85xx_data_buffer(group), data->len);
	data->tried = true;

	if (!data->spills || !lcdseg_bus_is_i2c(&group->bus))
		return write_message(group, head + data->len);

	return note_result(group, lcdseg_bus_write_unacknowledged(message.bus, message.bytes,
								  message.len));
}

/* How many of the last commands should share the data's message. */
static unsigned int commands_with_data(const struct pcf85xx_group *group, unsigned int count,
				       size_t len, bool resends)
{
	unsigned int one_message = one_message_overhead(group, count);
	size_t room = longest_message(group) - len;

	if (!has_control_bytes(group))
		return min_t(size_t, count, room - 1);
	if (one_message > room)
		return 0;

	return one_message == pcf85xx_burst_overhead(group, count, resends) ? count : 0;
}

/**
 * pcf85xx_send_once() - send commands and then any RAM data, without a retry
 * @group: Where to.
 * @commands: If there is data, they end with the pointer.
 * @data: May be NULL.
 * @resends: What pcf85xx_resends() said.
 *
 * Return: 0 or the bus's error.
 */
int pcf85xx_send_once(struct pcf85xx_group *group, const struct pcf85xx_commands *commands,
		      struct pcf85xx_data *data, bool resends)
{
	unsigned int alone = commands->count;
	int ret;

	if (data)
		alone -= commands_with_data(group, commands->count, data->len, resends);

	for (unsigned int sent = 0; sent < alone; sent += ret) {
		ret = write_commands(group, PCF85XX_CONTROL_COMMANDS, commands->bytes + sent,
				     alone - sent);
		if (ret < 0)
			return ret;
	}

	return data ? write_data(group, commands->bytes + alone, commands->count - alone, data) : 0;
}

/* Sends commands that may safely arrive twice, with retries. */
int pcf85xx_send_commands(struct pcf85xx_group *group, u8 control,
			  const struct pcf85xx_commands *commands)
{
	int ret;

	group->pcf->addressed = group->members;

	for (unsigned int sent = 0; sent < commands->count; sent += ret) {
		unsigned int tries = 0;

		do {
			ret = write_commands(group, control, commands->bytes + sent,
					     commands->count - sent);
		} while (lcdseg_bus_try_again(&group->bus, ret, &tries));
		if (ret < 0)
			return ret;
	}

	return 0;
}

static int write_pair(struct pcf85xx_group *const *groups, const struct pcf85xx_commands *commands)
{
	struct lcdseg_message messages[PCF85XX_MAX_GROUPS];
	int ret;

	for (unsigned int i = 0; i < ARRAY_SIZE(messages); i++) {
		struct pcf85xx_group *group = groups[i];
		size_t len;

		if (!lcdseg_bus_is_i2c(&group->bus) || !commands[i].count ||
		    commands[i].count > command_room(group))
			return -EOPNOTSUPP;

		len = frame_commands(group, PCF85XX_CONTROL_COMMANDS, commands[i].bytes,
				     commands[i].count);
		messages[i] = to_message(group, len);
	}

	ret = lcdseg_bus_write_pair(&messages[0], &messages[1]);
	if (ret && ret != -EOPNOTSUPP) {
		note_result(groups[0], ret);
		note_result(groups[1], ret);
	}

	return ret;
}

/* Each of two groups gets its commands, in that order, and in one transfer if that can be. */
int pcf85xx_send_to_both(struct pcf85xx_group *const *groups,
			 const struct pcf85xx_commands *commands)
{
	unsigned int tries = 0;
	int ret = -EOPNOTSUPP;

	if (IS_REACHABLE(CONFIG_I2C))
		ret = write_pair(groups, commands);
	if (ret != -EOPNOTSUPP && !lcdseg_try_again(&groups[0]->pcf->chip, ret, &tries))
		return ret;

	/* One by one also shows which of them is at fault. */
	ret = pcf85xx_send_commands(groups[0], PCF85XX_CONTROL_COMMANDS, &commands[0]);
	if (ret)
		return ret;

	return pcf85xx_send_commands(groups[1], PCF85XX_CONTROL_COMMANDS, &commands[1]);
}

/* On SPI, @with_control puts a control byte between the first byte and the answer. */
int pcf85xx_read_once(struct pcf85xx_group *group, bool with_control)
{
	static const u8 spi_read[] = { SPI_FIRST_READ, PCF85XX_CONTROL_COMMANDS | CONTINUES };
	size_t len = group->bus.spi ? 1 + with_control : 0;

	return note_result(group, lcdseg_bus_read(&group->bus, spi_read, len));
}

void pcf85xx_explain(struct lcdseg_chip *chip, int error, char *text, size_t size)
{
	const struct pcf85xx *pcf = to_pcf85xx(chip);
	const struct pcf85xx_group *group = pcf->addressed->group;
	char address[sizeof("address 0xffff")] = "SPI";
	const char *complaint;

	if (pcf->complaint)
		complaint = pcf->complaint;
	else if (lcdseg_bus_is_nak(&group->bus, error) && !group->bus.ignore_nak)
		complaint = "does not answer; check reg, nxp,subaddresses and its wiring";
	else
		complaint = lcdseg_bus_explain(&group->bus, error);

	if (group->bus.client)
		snprintf(address, sizeof(address), "address 0x%02x", group->address);

	snprintf(text, size, "the chip at %s, subaddress %u %s", address,
		 pcf->addressed->subaddress, complaint);
}
