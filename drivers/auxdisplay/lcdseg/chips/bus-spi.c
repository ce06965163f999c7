// SPDX-License-Identifier: GPL-2.0
/* A chip on SPI. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>

#include "../lcdseg.h"
#include "bus.h"

static int lcdseg_spi_write(struct lcdseg_bus *bus, u8 *bytes, size_t len)
{
	return spi_write(bus->spi, bytes, len);
}

static int lcdseg_spi_read(struct lcdseg_bus *bus, const u8 *command, size_t command_len)
{
	u8 byte;
	int ret;

	lcdseg_count_transfer(bus->chip, command_len + 1);
	ret = spi_write_then_read(bus->spi, command, command_len, &byte, 1);
	if (ret)
		return ret;

	return byte;
}

/* Sets the device to mode 0, with bytes from their top bit, at no more than @max_hz. */
int lcdseg_bus_init_spi(struct lcdseg_bus *bus, struct lcdseg_chip *chip, struct spi_device *spi,
			u32 max_hz)
{
	int ret;

	spi->mode &= ~(SPI_MODE_X_MASK | SPI_LSB_FIRST);
	spi->bits_per_word = 8;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, max_hz);
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "the controller must offer 8-bit mode 0\n");

	bus->chip = chip;
	bus->spi = spi;
	bus->write = lcdseg_spi_write;
	bus->read = lcdseg_spi_read;
	bus->can_read = !(spi->mode & SPI_NO_RX) &&
			!(spi->controller->flags & SPI_CONTROLLER_NO_RX);
	bus->min_len = 1;
	bus->max_len = min_t(size_t, spi_max_transfer_size(spi), U16_MAX);
	/* Every chip has a command of this length, so it is no use trying less. */
	bus->known_len = 3;
	if (bus->max_len < bus->known_len)
		return dev_err_probe(&spi->dev, -EOPNOTSUPP,
				     "the controller must be able to send three bytes at once\n");

	return 0;
}
EXPORT_SYMBOL_NS_GPL(lcdseg_bus_init_spi, LCDSEG_NAMESPACE);
