// SPDX-License-Identifier: GPL-2.0
/* Some columns of a strip: packed into bytes, addressed, sent and retried. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "burst.h"
#include "link.h"

/* Enough to see the same answer twice in a row around one fault. */
#define MAX_SPILL_SENDS	4

/* Only in 1:3 do bytes not follow on bit by bit: each has three columns, less one bit. */
static unsigned int bytes_for(const struct lcdseg_strip *strip, unsigned int columns)
{
	if (strip->backplanes == 3)
		return DIV_ROUND_UP(columns, 3);

	return DIV_ROUND_UP(columns * strip->backplanes, BITS_PER_BYTE);
}

static unsigned int columns_in(const struct lcdseg_strip *strip, unsigned int bytes)
{
	return strip->backplanes == 3 ? 3 * bytes : bytes * BITS_PER_BYTE / strip->backplanes;
}

/* Bits past the end may reach the next subaddress, so they are what it should hold. */
static u8 wanted_column(const struct pcf85xx_run *run, unsigned int column)
{
	if (column < run->strip.columns)
		return run->strip.wanted[column];

	return run->after ? run->after[column - run->strip.columns] : 0;
}

/* From their top bits down, bytes fill the bank's rows in one column after another. */
static void pack(const struct pcf85xx_run *run, unsigned int column, u8 *data, unsigned int bytes)
{
	unsigned int stream = 0, bits = 0;

	for (unsigned int i = 0; i < bytes; i++) {
		while (bits < BITS_PER_BYTE) {
			unsigned int rows = wanted_column(run, column++) >> run->strip.first_row;

			for (unsigned int row = 0; row < run->strip.backplanes; row++, bits++)
				stream = stream << 1 | (rows >> row & 1);
		}

		bits -= BITS_PER_BYTE;
		data[i] = stream >> bits;
		if (run->strip.backplanes == 3)
			bits = 0;
	}
}

static void address(const struct pcf85xx_run *run, const struct pcf85xx_member *member,
		    unsigned int pointer, struct pcf85xx_commands *commands)
{
	struct pcf85xx_group *group = member->group;
	const struct pcf85xx_command_set *set = group->commands;

	/* A message that is broken off and sent again must not count on the subaddress. */
	if (run->resends)
		group->selected = PCF85XX_UNKNOWN;
	pcf85xx_select(member, commands);

	if (run->bank != PCF85XX_UNKNOWN && group->input_bank != run->bank) {
		pcf85xx_add(commands, set->select_input_bank(run->settings, run->strip.first_row));
		group->input_bank = run->bank;
	}

	set->set_pointer(commands, pointer);
}

/* Sends as much of it as one message holds. Returns the column after that, or an error. */
static int send_once(struct pcf85xx_run *run, unsigned int first, unsigned int end,
		     struct pcf85xx_data *data, bool *past_end)
{
	const struct lcdseg_strip *strip = &run->strip;
	const struct pcf85xx_member *member = &run->members[first / strip->chip_columns];
	struct pcf85xx_group *group = member->group;
	unsigned int column = first, pointer;
	struct pcf85xx_commands commands;
	int ret;

	/* A short message has cut the burst where the other chips have no pointer. */
	while (strip->pointer_limit && column >= strip->pointer_limit)
		column -= columns_in(strip, 1);
	pointer = column % strip->chip_columns;

	commands.count = 0;
	address(run, member, pointer, &commands);

	*data = (struct pcf85xx_data) { };
	data->len = min_t(size_t, bytes_for(strip, end - column),
			  pcf85xx_data_room(group, commands.count, run->resends));
	end = column + columns_in(strip, data->len);
	*past_end = end > strip->columns && !strip->open_end;
	data->spills = *past_end && !(member->next && member->next->part == member->part);

	/* The subaddress counter may move on when a pointer overflows. */
	if (pointer % member->part->columns + end - column >= group->least_columns)
		group->selected = PCF85XX_UNKNOWN;

	if (end <= first) {
		group->input_bank = PCF85XX_UNKNOWN;
		group->selected = PCF85XX_UNKNOWN;
		group->pcf->complaint =
			"needs longer messages than the adapter sends, or an address of its own";
		return -EOPNOTSUPP;
	}

	pack(run, column, pcf85xx_data_buffer(group), data->len);
	ret = pcf85xx_send_once(group, &commands, data, run->resends);
	if (ret)
		return ret;

	return end;
}

static int ask_for_acknowledge(struct pcf85xx_run *run)
{
	struct pcf85xx_group *group = run->members->group;
	struct pcf85xx_commands commands = { };

	group->commands->set_pointer(&commands, 0);

	return pcf85xx_send_once(group, &commands, NULL, false);
}

/*
 * The byte that runs over the end in 1:3 is stored, but may be for a chip that
 * is not there to acknowledge. That must not hide a real fault, so an error is
 * only believed harmless once it has come twice with the chip answering in between.
 */
static int send_and_judge(struct pcf85xx_run *run, unsigned int first, unsigned int end)
{
	const struct lcdseg_bus *bus = &run->members->group->bus;
	struct pcf85xx_data data;
	int answer, ret;
	bool past_end;

	for (unsigned int i = 0; i < MAX_SPILL_SENDS; i++) {
		answer = send_once(run, first, end, &data, &past_end);
		if (!past_end)
			return answer;

		if (answer >= 0) {
			*run->spill_answer = 0;
			return answer;
		}

		if (!data.tried || !lcdseg_bus_is_nak(bus, answer))
			break;
		if (answer == *run->spill_answer)
			return end;

		ret = ask_for_acknowledge(run);
		if (ret)
			return ret;
		*run->spill_answer = answer;
	}

	return answer;
}

/* In whole bytes, so a column or so after @end may be written too. */
int pcf85xx_send_columns(struct pcf85xx_run *run, unsigned int first, unsigned int end)
{
	while (first < end) {
		unsigned int tries = 0;
		int ret;

		do {
			ret = send_and_judge(run, first, end);
		} while (lcdseg_bus_try_again(&run->members->group->bus, ret, &tries));
		if (ret < 0)
			return ret;

		first = ret;
	}

	return 0;
}
