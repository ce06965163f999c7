// SPDX-License-Identifier: GPL-2.0
/* Bringing a cascade's RAM up to date: which chips and banks, in which order and bursts. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/string.h>

#include "burst.h"
#include "link.h"
#include "ram.h"

/* The planner's modes. In the others the data is one stream of bits. */
#define MAX_PLANNED_BACKPLANES	4

/**
 * struct member_ram - one chip's RAM; those of a group are neighbours
 * @held: What it holds, a byte for each column, and then any ninth row.
 * @target: What it should hold.
 * @spill_answer: What the bus last made of a byte that ran past its last column.
 */
struct member_ram {
	u8 *held;
	u8 *target;
	int spill_answer;
};

/**
 * struct pcf85xx_ram - the RAM of a cascade
 * @scratch: For the planner.
 * @bursts: For its result.
 * @changed: Bit n is set if member n may have something to be sent.
 * @members: In the order of the cascade's.
 */
struct pcf85xx_ram {
	u16 *scratch;
	struct lcdseg_burst *bursts;
	unsigned long changed;
	struct member_ram members[];
};

static unsigned int ram_size(const struct pcf85xx_member *member)
{
	return member->part->columns * DIV_ROUND_UP(member->part->rows, BITS_PER_BYTE);
}

/* All in one block, since each has a header that can be larger than its part of this. */
int pcf85xx_ram_init(struct pcf85xx *pcf)
{
	unsigned int columns = pcf->chip.columns, num_members = pcf->chip.num_chips;
	unsigned int max_bursts = lcdseg_max_bursts(columns), size = 0;
	struct pcf85xx_ram *ram;
	u8 *bytes;

	for (unsigned int i = 0; i < num_members; i++)
		size += ram_size(&pcf->members[i]);

	ram = devm_kzalloc(pcf->dev, struct_size(ram, members, num_members) +
			   max_bursts * sizeof(*ram->bursts) + columns * sizeof(*ram->scratch) +
			   2 * size, GFP_KERNEL);
	if (!ram)
		return -ENOMEM;

	ram->bursts = (struct lcdseg_burst *)(ram->members + num_members);
	ram->scratch = (u16 *)(ram->bursts + max_bursts);
	bytes = (u8 *)(ram->scratch + columns);

	for (unsigned int i = 0; i < num_members; i++) {
		ram->members[i].held = bytes;
		ram->members[i].target = bytes + size;
		bytes += ram_size(&pcf->members[i]);
	}

	pcf->ram = ram;
	return 0;
}

static unsigned int index_of(const struct pcf85xx_member *member)
{
	return member - member->group->pcf->members;
}

static struct member_ram *ram_of(const struct pcf85xx_member *member)
{
	return &member->group->pcf->ram->members[index_of(member)];
}

static void take_columns(const struct pcf85xx_member *member, const struct lcdseg_frame *frame)
{
	const u8 *from = frame->wanted + member->first_column * frame->bytes_per_column;
	unsigned int columns = member->part->columns;
	struct member_ram *ram = ram_of(member);

	if (frame->bytes_per_column == 1) {
		memcpy(ram->target, from, columns);
	} else {
		/* The ninth row is the last bit of its byte, where the eighth is in the others. */
		for (unsigned int i = 0; i < columns; i++) {
			ram->target[i] = from[2 * i];
			ram->target[columns + i] = from[2 * i + 1] << 7;
		}
	}

	for (unsigned int i = 0; frame->unknown && i < ram_size(member); i++)
		ram->held[i] = ~ram->target[i];
	if (frame->restarted)
		ram->spill_answer = 0;
}

static bool overruns_next(const struct pcf85xx_member *member)
{
	return member->next && member->next->part->columns < member->part->columns;
}

/*
 * Each chip counts the data by its own number of columns. So a smaller one at the
 * next subaddress takes the end of a larger one's for its own beginning.
 */
static void note_overrun(const struct pcf85xx_run *run, unsigned int end)
{
	const struct pcf85xx_member *victim = run->members->next;
	u8 rows = GENMASK(run->strip.backplanes - 1, 0) << run->strip.first_row;
	struct member_ram *ram = ram_of(victim);

	for (unsigned int i = 0; i + victim->part->columns < end; i++) {
		ram->held[i] = (ram->held[i] & ~rows) | (~ram->target[i] & rows);
		victim->group->pcf->ram->changed |= BIT(index_of(victim));
	}
}

static unsigned int burst_end(const struct lcdseg_strip *strip, const struct lcdseg_burst *burst)
{
	return burst->column + burst->bytes * lcdseg_byte_columns(strip->backplanes);
}

/* Chip by chip from @first on, so that each is selected once. */
static int write_planned(struct pcf85xx_ram *ram, struct pcf85xx_run *run, unsigned int first)
{
	unsigned int count = lcdseg_plan(&run->strip, ram->scratch, ram->bursts);
	int ret;

	for (unsigned int i = 0; i < run->num_members; i++) {
		unsigned int member = (first + i) % run->num_members;

		for (unsigned int j = 0; j < count; j++) {
			unsigned int column = ram->bursts[j].column;
			unsigned int end = burst_end(&run->strip, &ram->bursts[j]);

			if (column / run->strip.chip_columns != member)
				continue;

			ret = pcf85xx_send_columns(run, column, end);
			if (ret)
				return ret;
			if (overruns_next(run->members))
				note_overrun(run, end);
		}
	}

	return 0;
}

static int write_stream(struct pcf85xx_run *run)
{
	struct lcdseg_strip *strip = &run->strip;
	struct lcdseg_run columns = { };
	int ret;

	if (strip->backplanes > BITS_PER_BYTE) {
		strip->backplanes = BITS_PER_BYTE;
		strip->columns *= 2;
		strip->chip_columns *= 2;
	}

	while (lcdseg_next_run(strip->held, strip->wanted, strip->columns,
			       strip->burst_cost * BITS_PER_BYTE, strip->backplanes, &columns)) {
		ret = pcf85xx_send_columns(run, columns.first, columns.first + columns.count);
		if (ret)
			return ret;
	}

	return 0;
}

/* Makes @run the longest one that has @member in it. */
static void find_run(struct pcf85xx_run *run, const struct pcf85xx_member *member, bool carries)
{
	const struct pcf85xx_member *first = member, *last = member;

	while (carries && first != member->group->members && first[-1].next == first)
		first--;
	while (carries && last->next == last + 1)
		last++;

	run->members = first;
	run->num_members = last - first + 1;
}

static void describe_strip(struct pcf85xx_run *run, bool carries)
{
	const struct pcf85xx_member *first = run->members, *last = first + run->num_members - 1;
	const struct pcf85xx_group *group = first->group;
	unsigned int pointer_len = group->commands->pointer_len;
	unsigned int select_len = group->commands->select_device ? 1 : 0;
	unsigned int with_select = pcf85xx_burst_overhead(group, pointer_len + select_len,
							  run->resends);
	struct lcdseg_strip *strip = &run->strip;

	strip->held = ram_of(first)->held;
	strip->wanted = ram_of(first)->target;
	strip->backplanes = run->settings->backplanes;
	strip->chip_columns = first->part->columns;
	strip->columns = run->num_members * strip->chip_columns;
	strip->pointer_limit = 0;
	if (group->least_columns < strip->chip_columns)
		strip->pointer_limit = group->least_columns;
	strip->open_end = (carries && last->next) || first->part->ram_end == PCF85XX_RAM_END_DROPS;
	strip->burst_cost = run->resends ? with_select :
					   pcf85xx_burst_overhead(group, pointer_len, false);
	strip->select_cost = with_select - strip->burst_cost;

	run->after = last->next ? ram_of(last->next)->target : NULL;
	run->spill_answer = &ram_of(last)->spill_answer;
}

/* Whether this update's bursts for @member reach the smaller chip after it. */
static bool plans_overrun(struct pcf85xx_run *run, const struct pcf85xx_member *member)
{
	struct pcf85xx_ram *ram = member->group->pcf->ram;
	unsigned int count, limit = member->next->part->columns;

	find_run(run, member, false);
	describe_strip(run, false);
	count = lcdseg_plan(&run->strip, ram->scratch, ram->bursts);

	return count && burst_end(&run->strip, &ram->bursts[count - 1]) > limit;
}

/* The chip that is selected already, unless one before it would undo that work. */
static unsigned int first_to_write(const struct pcf85xx_group *group, struct pcf85xx_run *run)
{
	unsigned int first = group->selected == PCF85XX_UNKNOWN ? 0 : group->selected;
	unsigned int index = first;

	for (;;) {
		index = (index ?: group->num_members) - 1;
		if (!overruns_next(&group->members[index]))
			return first;
		if (plans_overrun(run, &group->members[index]))
			first = index;
	}
}

static int write_bank(struct pcf85xx_group *group, struct pcf85xx_run *run, bool carries)
{
	struct pcf85xx_ram *ram = group->pcf->ram;
	unsigned int index = first_to_write(group, run);
	int ret;

	for (unsigned int done = 0; done < group->num_members; done += run->num_members) {
		const struct pcf85xx_member *member = &group->members[index];

		find_run(run, member, carries);
		if (ram->changed >> index_of(run->members) & (BIT(run->num_members) - 1)) {
			describe_strip(run, carries);
			run->strip.selected = group->selected == index ? member - run->members :
									 run->num_members;
			if (run->strip.backplanes <= MAX_PLANNED_BACKPLANES)
				ret = write_planned(ram, run, member - run->members);
			else
				ret = write_stream(run);
			if (ret)
				return ret;
		}

		index = run->members + run->num_members - group->members;
		if (index == group->num_members)
			index = 0;
	}

	return 0;
}

static int write_group(struct pcf85xx_group *group, const struct lcdseg_settings *settings,
		       const struct lcdseg_frame *frame)
{
	const struct lcdseg_chip *chip = &group->pcf->chip;
	unsigned int first = group->input_bank == PCF85XX_UNKNOWN ? 0 : group->input_bank;
	unsigned int banks = lcdseg_num_banks(chip, settings->backplanes);
	/* At a start each chip is written alone, so that a fault can be laid to the right one. */
	bool carries = group->members->part->ram_end == PCF85XX_RAM_END_CARRIES &&
		       !frame->restarted;
	struct pcf85xx_run run;
	int ret;

	run.settings = settings;
	run.resends = pcf85xx_resends(group);

	for (unsigned int i = 0; i < banks; i++) {
		unsigned int bank = (first + i) % banks;

		run.bank = banks > 1 ? bank : PCF85XX_UNKNOWN;
		run.strip.first_row = bank * lcdseg_bank_rows(chip, settings->backplanes);
		ret = write_bank(group, &run, carries);
		if (ret)
			return ret;
	}

	return 0;
}

int pcf85xx_write(struct lcdseg_chip *chip, const struct lcdseg_settings *settings,
		  const struct lcdseg_frame *frame)
{
	struct pcf85xx *pcf = to_pcf85xx(chip);
	struct pcf85xx_ram *ram = pcf->ram;
	unsigned int i;
	int ret;

	ram->changed = 0;
	for (i = 0; i < chip->num_chips; i++) {
		const struct pcf85xx_member *member = &pcf->members[i];

		if (member->first_column < frame->end &&
		    member->first_column + member->part->columns > frame->first) {
			take_columns(member, frame);
			ram->changed |= BIT(i);
		}
	}

	for (i = 0; i < pcf->num_groups; i++) {
		struct pcf85xx_group *group = &pcf->groups[i];

		if (!(ram->changed >> index_of(group->members) & (BIT(group->num_members) - 1)))
			continue;

		ret = write_group(group, settings, frame);
		if (ret)
			return ret;
	}

	for (i = 0; ram->changed >> i; i++)
		if (ram->changed & BIT(i))
			memcpy(ram->members[i].held, ram->members[i].target,
			       ram_size(&pcf->members[i]));

	return 0;
}
