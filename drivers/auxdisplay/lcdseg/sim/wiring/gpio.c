// SPDX-License-Identifier: GPL-2.0
/* A board's GPIO lines: reset, and the three wires of a bus that the kernel drives by hand. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/module.h>

#include "../board/board.h"
#include "wire.h"
#include "wiring.h"

enum line { LINE_RESET, LINE_SELECT, LINE_CLOCK, LINE_DATA, LINES };

struct sim_gpio {
	struct gpio_chip chip;
	struct lcdseg_sim *sim;
	bool level[LINES];
	u8 bits;
	unsigned int num_bits;
};

static void reset_changed(struct lcdseg_sim *sim, bool asserted)
{
	ktime_t now = ktime_get();

	sim->in_reset = asserted;
	lcdsim_log_event(sim, "reset %s\n", asserted ? "on" : "off");
	if (asserted) {
		sim->reset_since = now;
		for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++)
			lcdsim_chip_reset(chip);
		return;
	}

	for (struct sim_chip *chip = sim->chips; chip < sim->chips_end; chip++) {
		u32 shortest = chip->part->reset_us;

		if (lcdsim_powered(sim) && ktime_us_delta(now, sim->reset_since) < shortest)
			lcdsim_chip_violation(chip, "a reset pulse under %u us", shortest);
		lcdsim_chip_restarted(chip);
	}
}

static void select_changed(struct sim_gpio *gpio, bool selected)
{
	if (selected) {
		lcdsim_wire_transfer(gpio->sim);
		lcdsim_wire_spi_start(gpio->sim, 0);
	} else {
		lcdsim_wire_bits(gpio->sim, gpio->bits, gpio->num_bits);
		lcdsim_wire_stop(gpio->sim);
	}
	gpio->num_bits = 0;
}

/* Plain lines have no way to report a fault: an aborted byte is simply lost. */
static void clock_rose(struct sim_gpio *gpio)
{
	gpio->bits = gpio->bits << 1 | gpio->level[LINE_DATA];
	gpio->num_bits = (gpio->num_bits + 1) % BITS_PER_BYTE;
	if (!gpio->num_bits)
		lcdsim_wire_byte(gpio->sim, &gpio->bits);
}

static int line_output(struct gpio_chip *chip, unsigned int line, int level)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	guard(mutex)(&gpio->sim->lock);

	if (gpio->level[line] == !!level)
		return 0;
	gpio->level[line] = level;

	if (line == LINE_RESET)
		reset_changed(gpio->sim, !level);
	else if (line == LINE_SELECT)
		select_changed(gpio, !level);
	else if (line == LINE_CLOCK && level && !gpio->level[LINE_SELECT])
		clock_rose(gpio);
	return 0;
}

static void line_set(struct gpio_chip *chip, unsigned int line, int level)
{
	line_output(chip, line, level);
}

static int line_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	guard(mutex)(&gpio->sim->lock);

	return gpio->level[line];
}

static int line_get_direction(struct gpio_chip *chip, unsigned int line)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static void remove_lookup(void *lookup)
{
	gpiod_remove_lookup_table(lookup);
}

static int add_reset_lookup(struct lcdseg_sim *sim, const char *label)
{
	struct gpiod_lookup_table *lookup;

	lookup = devm_kzalloc(sim->dev, struct_size(lookup, table, 2), GFP_KERNEL);
	if (!lookup)
		return -ENOMEM;

	lookup->dev_id = sim->config.consumer;
	lookup->table[0] = GPIO_LOOKUP(label, LINE_RESET, "reset", GPIO_ACTIVE_LOW);
	gpiod_add_lookup_table(lookup);
	return devm_add_action_or_reset(sim->dev, remove_lookup, lookup);
}

int lcdsim_add_gpio(struct lcdseg_sim *sim)
{
	struct gpio_chip *chip;
	struct sim_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(sim->dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->sim = sim;
	gpio->level[LINE_RESET] = true;
	gpio->level[LINE_SELECT] = true;

	chip = &gpio->chip;
	chip->label = dev_name(sim->dev);
	chip->parent = sim->dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = sim->config.bus == LCDSEG_SIM_GPIO ? LINES : 1;
	chip->can_sleep = true;
	chip->get_direction = line_get_direction;
	chip->direction_output = line_output;
	chip->get = line_get;
	/* In later kernels this one returns an error code too. */
	chip->set = __builtin_choose_expr(__same_type(chip->set, &line_set), line_set, line_output);
	ret = devm_gpiochip_add_data(sim->dev, chip, gpio);
	if (ret)
		return ret;

	if (sim->config.consumer && sim->config.reset_line)
		return add_reset_lookup(sim, chip->label);

	return 0;
}
