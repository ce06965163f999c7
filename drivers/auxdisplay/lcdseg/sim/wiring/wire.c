// SPDX-License-Identifier: GPL-2.0
/* Bytes on the bus: who hears them, and the faults that hit them. */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/mm.h>
#include <linux/sched/task_stack.h>

#include "../board/board.h"
#include "wire.h"

#define STALL_LIMIT	(30 * HZ)

void lcdsim_wire_wait(struct lcdseg_sim *sim, unsigned int bytes)
{
	unsigned long us = (unsigned long)READ_ONCE(sim->byte_us) * bytes;

	if (READ_ONCE(sim->stall)) {
		WRITE_ONCE(sim->stalled, true);
		wait_event_timeout(sim->stall_queue, !READ_ONCE(sim->stall), STALL_LIMIT);
		WRITE_ONCE(sim->stalled, false);
	}
	if (us)
		fsleep(us);
}

void lcdsim_wire_transfer(struct lcdseg_sim *sim)
{
	sim->transfers++;
	if (sim->suspended)
		lcdsim_violation(sim, "a transfer while the bus is suspended");
}

void lcdsim_wire_check_dma(struct lcdseg_sim *sim, const void *buffer)
{
	if (buffer && (!virt_addr_valid(buffer) || object_is_on_stack(buffer)))
		lcdsim_violation(sim, "a buffer that is not safe for DMA");
}

/* Count a byte, and say whether the transfer is to fail at it. */
static bool aborts(struct lcdseg_sim *sim)
{
	sim->bytes++;
	if (!sim->aborts_left)
		return false;
	if (sim->abort_in) {
		sim->abort_in--;
		return false;
	}
	sim->aborts_left--;
	return true;
}

static void start(struct lcdseg_sim *sim, u8 address, bool read, bool ignore_nak)
{
	struct sim_message *message = &sim->message;

	message->address = address;
	message->read = read;
	message->ignore_nak = ignore_nak;
	message->ending = SIM_COMPLETE;
	message->num_listeners = 0;
	lcdsim_log_hex(sim, address);

	if (!lcdsim_powered(sim) || sim->in_reset)
		return;

	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++) {
		if (chip->address != address || chip->vanished)
			continue;

		lcdsim_chip_check_awake(chip);
		chip->sending = false;
		if (chip->part->model->start(chip, read))
			message->listeners[message->num_listeners++] = chip;
	}
}

static int outcome(struct lcdseg_sim *sim, bool aborted, bool ack, int nak_error)
{
	if (aborted) {
		lcdsim_log_char(sim, '?');
		sim->message.ending = SIM_ABORTED;
		return sim->abort_error;
	}
	if (lcdsim_on_spi(sim) || (ack && !sim->config.ack_open))
		return 0;

	lcdsim_log_char(sim, '!');
	if (sim->message.ignore_nak)
		return 0;

	sim->message.ending = SIM_REFUSED;
	return nak_error;
}

static void check_speed(struct lcdseg_sim *sim)
{
	u32 hz = sim->config.i2c_hz;

	for (unsigned int i = 0; i < sim->message.num_listeners; i++) {
		struct sim_chip *chip = sim->message.listeners[i];

		if (chip->part->i2c_max_hz && hz > chip->part->i2c_max_hz)
			lcdsim_chip_violation(chip, "I2C at %u Hz", hz);
	}
}

/* It counts even if it is aborted: its sender must ignore the result. */
static void general_call(struct lcdseg_sim *sim)
{
	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++) {
		if (chip->part->model->general_call) {
			lcdsim_chip_check_awake(chip);
			chip->part->model->general_call(chip);
		}
	}
}

int lcdsim_wire_i2c_start(struct lcdseg_sim *sim, u8 address, bool read, bool ignore_nak)
{
	int ret;

	start(sim, address, read, ignore_nak);
	check_speed(sim);
	if (!address && !read && lcdsim_powered(sim))
		general_call(sim);

	ret = outcome(sim, aborts(sim), sim->message.num_listeners, -ENXIO);
	if (ret)
		sim->message.num_listeners = 0;
	lcdsim_log_char(sim, read ? '<' : ':');
	return ret;
}

void lcdsim_wire_spi_start(struct lcdseg_sim *sim, u8 chip_select)
{
	start(sim, chip_select, false, false);
	lcdsim_log_char(sim, ':');
}

static void deliver_bits(struct sim_chip *chip, u8 bits, unsigned int count)
{
	while (count--)
		chip->part->model->bit(chip, bits & BIT(count));
}

/* Give the listeners a byte, and return their acknowledge. */
static bool deliver(struct sim_message *message, u8 byte)
{
	bool ack = false;

	for (unsigned int i = 0; i < message->num_listeners; i++) {
		struct sim_chip *chip = message->listeners[i];

		lcdsim_chip_check_awake(chip);
		if (chip->part->model->bit)
			deliver_bits(chip, byte, BITS_PER_BYTE);
		else
			ack |= chip->part->model->write(chip, byte);
		message->read |= chip->sending;
	}
	return ack;
}

/* A line that no chip drives is high. */
static u8 collect(struct lcdseg_sim *sim)
{
	u8 byte = 0xff;

	for (unsigned int i = 0; i < sim->message.num_listeners; i++) {
		struct sim_chip *chip = sim->message.listeners[i];

		if (chip->part->model->read)
			byte &= chip->part->model->read(chip);
	}
	return sim->config.ack_open ? 0xff : byte;
}

/* Send *@byte, and replace it with what was on the line from the chips. */
int lcdsim_wire_byte(struct lcdseg_sim *sim, u8 *byte)
{
	int nak_error = sim->config.data_nak_error ? sim->config.data_nak_error : -EREMOTEIO;
	bool aborted = aborts(sim), ack = false;

	lcdsim_log_char(sim, ' ');
	if (sim->message.read) {
		*byte = collect(sim);
		if (lcdsim_on_spi(sim))
			lcdsim_log_char(sim, '<');
		lcdsim_log_hex(sim, *byte);
		return aborted ? outcome(sim, true, true, 0) : 0;
	}

	lcdsim_log_hex(sim, *byte);
	if (!aborted || sim->abort_taken)
		ack = deliver(&sim->message, *byte);
	*byte = 0xff;
	return outcome(sim, aborted, ack, nak_error);
}

/* The low @count of @bits, at the end of a message. A chip that counts in bytes drops them. */
void lcdsim_wire_bits(struct lcdseg_sim *sim, u8 bits, unsigned int count)
{
	for (unsigned int i = 0; i < sim->message.num_listeners; i++)
		if (sim->message.listeners[i]->part->model->bit)
			deliver_bits(sim->message.listeners[i], bits, count);
}

void lcdsim_wire_stop(struct lcdseg_sim *sim)
{
	const struct sim_message *message = &sim->message;

	lcdsim_log_char(sim, '\n');

	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++) {
		if (chip->address != message->address)
			continue;

		chip->unreachable = message->ending == SIM_ABORTED ||
				    (message->ending == SIM_REFUSED && !message->num_listeners);
		if (chip->part->model->stop)
			chip->part->model->stop(chip, message->ending);
	}
}
