// SPDX-License-Identifier: GPL-2.0
/* Putting a board together. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/overflow.h>

#include "board/board.h"
#include "create.h"
#include "debugfs.h"
#include "models/parts.h"
#include "wiring/wiring.h"

static int check_place(struct sim_chip *chip, u32 address, u32 subaddress)
{
	const struct sim_part *part = chip->part;
	u32 first = part->first_address, count = part->addresses;
	u32 subaddresses = max_t(u32, part->subaddresses, 1);
	struct lcdseg_sim *sim = chip->sim;

	if (lcdsim_on_spi(sim)) {
		first = 0;
		count = part->spi_max_hz ? SIM_CHIP_SELECTS : 0;
	}
	if (!count)
		return dev_err_probe(sim->dev, -EINVAL, "part: %s has no %s\n", part->name,
				     lcdsim_on_spi(sim) ? "SPI" : "I2C");
	if (address < first || address >= first + count || subaddress >= subaddresses)
		return dev_err_probe(sim->dev, -EINVAL,
				     "chips: <%#x %u> is not <%#x 0> to <%#x %u>\n", address,
				     subaddress, first, first + count - 1, subaddresses - 1);

	for (struct sim_chip *other = sim->chips; other < sim->chips_end; other++)
		if (other->address == address && other->subaddress == subaddress)
			return dev_err_probe(sim->dev, -EINVAL, "chips: <%#x %u> is repeated\n",
					     address, subaddress);
	return 0;
}

static int add_chip(struct lcdseg_sim *sim, const char *name, u32 address, u32 subaddress)
{
	struct sim_chip *chip = sim->chips_end;
	int ret;

	chip->sim = sim;
	chip->part = lcdsim_find_part(name);
	if (!chip->part)
		return dev_err_probe(sim->dev, -EINVAL, "part: %s is unknown\n", name);

	ret = check_place(chip, address, subaddress);
	if (ret)
		return ret;

	chip->state = devm_kzalloc(sim->dev, chip->part->model->state_size, GFP_KERNEL);
	if (!chip->state)
		return -ENOMEM;

	chip->address = address;
	chip->subaddress = subaddress;
	chip->temperature = 20000;
	sim->chips_end++;
	lcdsim_chip_power_on(chip);
	chip->starts = lcdsim_powered(sim);
	return 0;
}

static int add_chips(struct lcdseg_sim *sim)
{
	const struct lcdseg_sim_config *config = &sim->config;
	unsigned int bytes = 0;
	int ret;

	if (config->part && !lcdsim_find_part(config->part))
		return dev_err_probe(sim->dev, -EINVAL, "part: %s is unknown\n", config->part);

	for (unsigned int i = 0; i < config->num_chips; i++) {
		const char *name = config->chips[i].part;

		ret = add_chip(sim, name ? name : config->part, config->chips[i].address,
			       config->chips[i].subaddress);
		if (ret)
			return ret;

		bytes += sim->chips[i].part->columns * (config->backplanes > 8 ? 2 : 1);
	}
	if (bytes > LCDSEG_SIM_MAX_COLUMNS)
		return dev_err_probe(sim->dev, -EINVAL, "chips: too many\n");

	return 0;
}

static void init_board(struct lcdseg_sim *sim)
{
	struct lcdseg_sim_config *config = &sim->config;

	mutex_init(&sim->lock);
	init_waitqueue_head(&sim->stall_queue);
	sim->chips_end = sim->chips;
	sim->pump_ms = 60;
	sim->abort_error = -EPROTO;
	sim->clock_on = !config->clock_frequency;
	for (unsigned int id = 0; id < LCDSEG_SIM_SUPPLIES; id++) {
		sim->supply_on[id] = !lcdsim_has_supply(sim, id);
		sim->supply_uv[id] = 5000000;
	}

	if (!config->master_address)
		config->master_address = config->chips[0].address;
	if (lcdsim_on_spi(sim))
		config->independent = true;
}

static int add_pins(struct lcdseg_sim *sim)
{
	int ret;

	for (unsigned int id = 0; id < LCDSEG_SIM_SUPPLIES; id++) {
		if (!lcdsim_has_supply(sim, id))
			continue;

		ret = lcdsim_add_supply(sim, id);
		if (ret)
			return ret;
	}

	if (sim->config.clock_frequency) {
		ret = lcdsim_add_clock(sim);
		if (ret)
			return ret;
	}

	if (sim->config.reset_line || sim->config.bus == LCDSEG_SIM_GPIO)
		return lcdsim_add_gpio(sim);

	return 0;
}

static int populate(struct lcdseg_sim *sim, struct dentry *debugfs)
{
	int ret;

	ret = add_chips(sim);
	if (ret)
		return ret;

	ret = add_pins(sim);
	if (ret)
		return ret;

	if (debugfs) {
		ret = lcdsim_add_debugfs(sim, debugfs);
		if (ret)
			return ret;
	}

	/* The bus comes last, so that its devices are the first to go. */
	switch (sim->config.bus) {
	case LCDSEG_SIM_GPIO:
		return 0;
	case LCDSEG_SIM_SPI:
		return lcdsim_add_spi(sim);
	default:
		return lcdsim_add_i2c(sim);
	}
}

struct lcdseg_sim *lcdsim_create(struct device *dev, const struct lcdseg_sim_config *config,
				 struct dentry *debugfs)
{
	struct lcdseg_sim *sim;
	int ret;

	if (config->num_chips > LCDSEG_SIM_MAX_CHIPS)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "chips: too many\n"));

	sim = devm_kzalloc(dev, struct_size(sim, chips, config->num_chips), GFP_KERNEL);
	if (!sim)
		return ERR_PTR(-ENOMEM);
	sim->log = devm_kmalloc(dev, LCDSEG_SIM_LOG_SIZE, GFP_KERNEL);
	if (!sim->log)
		return ERR_PTR(-ENOMEM);

	sim->dev = dev;
	sim->config = *config;
	init_board(sim);

	ret = populate(sim, debugfs);
	if (ret)
		return ERR_PTR(ret);

	return sim;
}

/**
 * devm_lcdseg_sim_create() - make a simulated board without a device tree
 * @dev: the parent of its bus, supplies, clock and reset line
 * @config: copied, but its strings must outlive the board
 *
 * The board has no debugfs folder, and learns of a suspend from lcdseg_sim_suspend() only.
 *
 * Return: the board or an error pointer.
 */
struct lcdseg_sim *devm_lcdseg_sim_create(struct device *dev,
					  const struct lcdseg_sim_config *config)
{
	return lcdsim_create(dev, config, NULL);
}
EXPORT_SYMBOL_GPL(devm_lcdseg_sim_create);
