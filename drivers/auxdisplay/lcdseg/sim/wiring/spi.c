// SPDX-License-Identifier: GPL-2.0
/* A board's SPI controller. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/spi/spi.h>

#include "../board/board.h"
#include "wire.h"
#include "wiring.h"

#define CONTROLLER_MAX_HZ	50000000
#define CONTROLLER_MODES	(SPI_CPOL | SPI_CPHA | SPI_LSB_FIRST | SPI_3WIRE)

/* The field is one number in Linux 6.1, which has no accessor, and an array later. */
static u8 chip_select(struct spi_device *spi)
{
	return *(u8 *)&spi->chip_select;
}

static size_t sim_spi_max_size(struct spi_device *spi)
{
	struct lcdseg_sim *sim = spi_controller_get_devdata(spi->controller);

	return sim->config.max_write_len ? sim->config.max_write_len : SIZE_MAX;
}

/* This controller waits no longer than it is told to. */
static void check_chip_select(struct sim_chip *chip, struct spi_device *spi,
			      struct spi_transfer *transfer)
{
	struct spi_delay *delays[] = { &spi->cs_setup, &spi->cs_hold, &spi->cs_inactive };

	for (unsigned int i = 0; i < ARRAY_SIZE(delays); i++) {
		u16 least = chip->part->select_ns[i];

		if (least && spi_delay_to_ns(delays[i], transfer) < least)
			lcdsim_chip_violation(chip, "a time of chip select is under %u ns", least);
	}
}

static void check_transfer(struct lcdseg_sim *sim, struct spi_device *spi,
			   struct spi_transfer *transfer)
{
	u32 hz = transfer->speed_hz;
	u32 mode = spi->mode & (SPI_CPOL | SPI_CPHA | SPI_LSB_FIRST);

	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++) {
		if (chip->address != chip_select(spi))
			continue;
		if (mode != SPI_MODE_0 && !(mode == SPI_MODE_3 && chip->part->spi_mode_3))
			lcdsim_chip_violation(chip, "SPI mode %#x", mode);
		if (hz > chip->part->spi_max_hz || hz < chip->part->spi_min_hz)
			lcdsim_chip_violation(chip, "SPI at %u Hz", hz);
		if (chip->part->one_data_wire && transfer->rx_buf && !(spi->mode & SPI_3WIRE))
			lcdsim_chip_violation(chip, "a read while the host drives the data wire");
		check_chip_select(chip, spi, transfer);
	}
}

static int shift(struct lcdseg_sim *sim, struct spi_transfer *transfer)
{
	const u8 *out = transfer->tx_buf;
	u8 *in = transfer->rx_buf;
	int ret = 0;

	lcdsim_wire_check_dma(sim, out);
	lcdsim_wire_check_dma(sim, in);

	for (unsigned int i = 0; !ret && i < transfer->len; i++) {
		u8 byte = out ? out[i] : 0;

		ret = lcdsim_wire_byte(sim, &byte);
		if (in)
			in[i] = byte;
	}
	return ret;
}

static int send_message(struct lcdseg_sim *sim, struct spi_message *message)
{
	struct spi_transfer *transfer;
	bool selected = false;
	int ret = 0;

	if (message->frame_length > sim_spi_max_size(message->spi))
		return -EMSGSIZE;
	lcdsim_wire_wait(sim, message->frame_length);

	guard(mutex)(&sim->lock);

	lcdsim_wire_transfer(sim);
	list_for_each_entry(transfer, &message->transfers, transfer_list) {
		transfer->effective_speed_hz = transfer->speed_hz;
		check_transfer(sim, message->spi, transfer);
		if (!selected)
			lcdsim_wire_spi_start(sim, chip_select(message->spi));
		ret = shift(sim, transfer);
		selected = !ret && !transfer->cs_change &&
			   !spi_transfer_is_last(sim->spi, transfer);
		if (!selected)
			lcdsim_wire_stop(sim);
		if (ret)
			break;
		message->actual_length += transfer->len;
	}
	return ret;
}

static int sim_spi_transfer(struct spi_controller *controller, struct spi_message *message)
{
	message->status = send_message(spi_controller_get_devdata(controller), message);
	spi_finalize_current_message(controller);
	return 0;
}

int lcdsim_add_spi(struct lcdseg_sim *sim)
{
	struct spi_controller *controller;

	/* The wrapper for this changed its name after Linux 6.1. */
	controller = __devm_spi_alloc_controller(sim->dev, 0, false);
	if (!controller)
		return -ENOMEM;

	controller->bus_num = -1;
	controller->num_chipselect = SIM_CHIP_SELECTS;
	controller->mode_bits = CONTROLLER_MODES;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->max_speed_hz = CONTROLLER_MAX_HZ;
	controller->max_transfer_size = sim_spi_max_size;
	controller->max_message_size = sim_spi_max_size;
	controller->transfer_one_message = sim_spi_transfer;
	device_set_node(&controller->dev, sim->config.bus_node);
	spi_controller_set_devdata(controller, sim);
	sim->spi = controller;

	return devm_spi_register_controller(sim->dev, controller);
}

struct spi_controller *lcdseg_sim_spi(struct lcdseg_sim *sim)
{
	return sim->spi;
}
EXPORT_SYMBOL_GPL(lcdseg_sim_spi);
