// SPDX-License-Identifier: GPL-2.0
/* Supplies, external clock and reset line, held to the chip's limits. */

#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "../lcdseg.h"
#include "../property.h"
#include "config.h"
#include "keeper.h"
#include "power.h"

/* In the order in which they come on */
enum { VDD, PUMP, VLCD, NUM_SUPPLIES };

struct supply {
	struct regulator *regulator;
	const struct lcdseg_range *range;
	const char *name;
	struct device *provider;
};

/* A supply, the clock and the reset line are each NULL if the board has none to switch. */
struct lcdseg_power {
	struct device *dev;
	const struct lcdseg_chip *chip;
	struct supply supplies[NUM_SUPPLIES];
	struct clk *clock;
	struct gpio_desc *reset;
	bool supplies_on;
	bool clock_on;
};

/* 0 if it is not known. */
static int voltage(const struct supply *supply)
{
	return supply->regulator ? max(regulator_get_voltage(supply->regulator), 0) : 0;
}

static const char *property_of(const struct supply *supply, struct lcdseg_property_name *name)
{
	snprintf(name->text, sizeof(name->text), "%s-supply", supply->name);

	return name->text;
}

static int check_absolute_maximum(struct lcdseg_power *power, const struct supply *supply)
{
	struct lcdseg_property_name name;
	int uv = voltage(supply);

	if (!uv || !supply->range->absolute || uv <= supply->range->absolute)
		return 0;

	return lcdseg_bad_property(lcdseg_node_of(power->dev), property_of(supply, &name),
				   "gives %d uV, above a %s's absolute maximum of %d; not switching it on",
				   uv, power->chip->name, supply->range->absolute);
}

static void check_range(struct lcdseg_power *power, const char *property, unsigned long value,
			const struct lcdseg_range *range, const char *unit)
{
	if (value && range->max && (value < range->min || value > range->max))
		lcdseg_doubt_property(lcdseg_node_of(power->dev), property,
				      "gives %lu %s, but a %s works from %d to %d", value, unit,
				      power->chip->name, range->min, range->max);
}

/* One of VDD and V_LCD without the other builds up a static voltage on the glass. */
static bool are_apart(const struct lcdseg_power *power)
{
	struct regulator *vdd = power->supplies[VDD].regulator;
	struct regulator *vlcd = power->supplies[VLCD].regulator;

	if (!vlcd)
		return false;

	return !vdd || (regulator_is_enabled(vdd) > 0) != (regulator_is_enabled(vlcd) > 0);
}

/* For a board that does not switch them together. */
static int keep_supplies_on(struct lcdseg_power *power)
{
	int ret;

	for (unsigned int i = 0; i < NUM_SUPPLIES; i++) {
		const struct supply *supply = &power->supplies[i];

		if (!supply->provider)
			continue;

		ret = lcdseg_keep_supply_on(power->dev, supply->name, supply->provider);
		if (ret)
			return ret;
	}

	return 0;
}

/* Once V_LCD has been set: refuses what would destroy the chip, and warns of the rest. */
int lcdseg_power_check(struct lcdseg_power *power)
{
	struct lcdseg_property_name name;
	struct supply *supply;
	int ret;

	for (supply = power->supplies; supply < power->supplies + NUM_SUPPLIES; supply++) {
		ret = check_absolute_maximum(power, supply);
		if (ret)
			return ret;
	}

	for (supply = power->supplies; supply < power->supplies + NUM_SUPPLIES; supply++)
		check_range(power, property_of(supply, &name), voltage(supply), supply->range,
			    "uV");
	check_range(power, "clocks", clk_get_rate(power->clock), &power->chip->clock, "Hz");

	return are_apart(power) ? keep_supplies_on(power) : 0;
}

static void disable_supplies(struct lcdseg_power *power, unsigned int count)
{
	while (count--)
		if (power->supplies[count].regulator)
			regulator_disable(power->supplies[count].regulator);

	power->supplies_on = false;
}

static int enable_supplies(struct lcdseg_power *power)
{
	int ret;

	/* Another of its users may have raised a supply since the probe. */
	for (unsigned int i = 0; i < NUM_SUPPLIES; i++) {
		const struct supply *supply = &power->supplies[i];

		if (supply->regulator && supply->range->absolute &&
		    voltage(supply) > supply->range->absolute)
			return -ERANGE;
	}

	for (unsigned int i = 0; i < NUM_SUPPLIES; i++) {
		if (!power->supplies[i].regulator)
			continue;

		ret = regulator_enable(power->supplies[i].regulator);
		if (ret) {
			disable_supplies(power, i);
			return ret;
		}
	}

	power->supplies_on = true;
	return 0;
}

/* Switches on whatever is off, resets the chip if it can, and waits until it may be used. */
int lcdseg_power_on(struct lcdseg_power *power)
{
	int ret;

	if (!power->supplies_on) {
		ret = enable_supplies(power);
		if (ret)
			return ret;
	}

	if (!power->clock_on) {
		ret = clk_prepare_enable(power->clock);
		if (ret)
			return ret;
		power->clock_on = true;
	}

	if (power->reset) {
		gpiod_set_value_cansleep(power->reset, 1);
		fsleep(power->chip->reset_pulse_us);
		gpiod_set_value_cansleep(power->reset, 0);
	}

	/* Also if nothing was switched: the board may have just given it power itself. */
	fsleep(power->chip->power_up_us);
	return 0;
}

/* Only an unbind has to let go of a supply whose partner has found another user. */
void lcdseg_power_off(struct lcdseg_power *power, bool keep_clock, bool unbinding)
{
	if (power->clock_on && !keep_clock) {
		clk_disable_unprepare(power->clock);
		power->clock_on = false;
	}

	if (!power->supplies_on)
		return;

	disable_supplies(power, NUM_SUPPLIES);
	if (!unbinding && power->supplies[VDD].regulator && are_apart(power)) {
		enable_supplies(power);
		return;
	}

	/* Here, so that it also holds for the next probe. */
	if (power->supplies[VDD].regulator)
		fsleep(power->chip->power_off_us);
}

bool lcdseg_power_has_reset(const struct lcdseg_power *power)
{
	return power->reset;
}

/* The line is then low, and so cannot feed a chip that has no supply. */
void lcdseg_power_hold_reset(struct lcdseg_power *power)
{
	gpiod_set_value_cansleep(power->reset, 1);
}

struct regulator *lcdseg_power_vlcd(const struct lcdseg_power *power)
{
	return power->supplies[VLCD].regulator;
}

static int provider_error(struct device *dev, int error, const char *property)
{
	return dev_err_probe(dev, error, "%s: its provider is not available\n", property);
}

static int get_supply(struct device *dev, struct supply *supply)
{
	struct lcdseg_property_name name;
	const char *property = property_of(supply, &name);
	struct regulator *regulator;

	/* Without the property the core would settle for any regulator of that name. */
	if (dev_of_node(dev) && !device_property_present(dev, property))
		return 0;

	regulator = devm_regulator_get_optional(dev, supply->name);
	if (regulator == ERR_PTR(-ENODEV))
		return 0;
	if (IS_ERR(regulator))
		return provider_error(dev, PTR_ERR(regulator), property);

	supply->regulator = regulator;
	supply->provider = lcdseg_newest_supply_provider(dev);
	return 0;
}

static int get_resources(struct lcdseg_power *power)
{
	const struct lcdseg_chip *chip = power->chip;
	const char *names[NUM_SUPPLIES] = { "vdd", chip->pump_supply, "vlcd" };
	struct device *dev = power->dev;
	int ret;

	for (unsigned int i = 0; i < NUM_SUPPLIES; i++) {
		power->supplies[i].range = i == VLCD ? &chip->vlcd : &chip->vdd;
		power->supplies[i].name = names[i];
		ret = names[i] ? get_supply(dev, &power->supplies[i]) : 0;
		if (ret)
			return ret;
	}

	power->clock = devm_clk_get_optional(dev, NULL);
	if (IS_ERR(power->clock))
		return provider_error(dev, PTR_ERR(power->clock), "clocks");

	if (!chip->reset_pulse_us)
		return lcdseg_refuse_property(lcdseg_node_of(dev), "reset-gpios", chip->name);

	power->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(power->reset))
		return provider_error(dev, PTR_ERR(power->reset), "reset-gpios");

	return 0;
}

/* Switches nothing on, and says in @board what there is. */
struct lcdseg_power *lcdseg_power_create(struct device *dev, const struct lcdseg_chip *chip,
					 struct lcdseg_board *board)
{
	struct lcdseg_power *power;
	int ret;

	power = devm_kzalloc(dev, sizeof(*power), GFP_KERNEL);
	if (!power)
		return ERR_PTR(-ENOMEM);

	power->dev = dev;
	power->chip = chip;
	ret = get_resources(power);
	if (ret)
		return ERR_PTR(ret);

	board->has_clock = power->clock;
	board->clock_hz = clk_get_rate(power->clock);
	board->has_vlcd_supply = power->supplies[VLCD].regulator ||
				 device_property_present(dev, "vlcd-supply");
	board->vdd_uv = voltage(&power->supplies[VDD]);
	board->vlcd_uv = voltage(&power->supplies[VLCD]);
	board->pump_supply_uv = voltage(&power->supplies[PUMP]);

	return power;
}

unsigned long lcdseg_power_clock_hz(const struct lcdseg_power *power)
{
	return clk_get_rate(power->clock);
}
