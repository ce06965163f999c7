// SPDX-License-Identifier: GPL-2.0
/* The properties that every chip's node may have. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/property.h>

#include "../property.h"
#include "config.h"

#define DEFAULT_BIAS	3

const char *lcdseg_vendor_property(const struct lcdseg_chip *chip, const char *property,
				   struct lcdseg_property_name *name)
{
	snprintf(name->text, sizeof(name->text), "%s,%s", chip->vendor, property);

	return name->text;
}

/* Gives -ERANGE for a rate outside the chip's table, and -EINVAL for one between its steps. */
int lcdseg_frame_rate_index(const struct lcdseg_chip *chip, unsigned int hz)
{
	for (unsigned int i = 0; i < chip->num_frame_rates; i++) {
		if (hz == chip->frame_rates[i])
			return i;
		if (hz < chip->frame_rates[i])
			return i ? -EINVAL : -ERANGE;
	}

	return -ERANGE;
}

/* Returns one of the numbers whose bits are set in @choices. */
static int read_choice(struct lcdseg_node node, const struct lcdseg_chip *chip,
		       const char *property, unsigned long choices, u32 value)
{
	struct lcdseg_property_name name;
	int ret;

	ret = lcdseg_read_cells(node, lcdseg_vendor_property(chip, property, &name), &value, 1, 1);
	if (ret < 0)
		return ret;
	if (value > LCDSEG_MAX_ROWS || !(choices & BIT(value)))
		return lcdseg_bad_property(node, name.text, "is %u, but a %s takes %*pbl", value,
					   chip->name, LCDSEG_MAX_ROWS + 1, &choices);

	return value;
}

static int read_drive_mode(struct lcdseg_node node, const struct lcdseg_chip *chip,
			   struct lcdseg_settings *settings)
{
	int ret;

	ret = read_choice(node, chip, "backplanes", chip->modes,
			  chip->default_backplanes ?: __fls(chip->modes));
	if (ret < 0)
		return ret;
	settings->backplanes = ret;

	ret = read_choice(node, chip, "bias", chip->biases,
			  chip->biases & BIT(DEFAULT_BIAS) ? DEFAULT_BIAS : __fls(chip->biases));
	if (ret < 0)
		return ret;
	settings->bias = ret;

	return 0;
}

static int read_frame_rate(struct lcdseg_node node, const struct lcdseg_chip *chip,
			   struct lcdseg_settings *settings)
{
	u32 hz = chip->default_frame_rate;
	struct lcdseg_property_name name;
	char allowed[160];
	int ret, len = 0;

	lcdseg_vendor_property(chip, "frame-frequency-hz", &name);
	if (!chip->num_frame_rates)
		return lcdseg_refuse_property(node, name.text, chip->name);

	ret = lcdseg_read_cells(node, name.text, &hz, 1, 1);
	if (ret < 0)
		return ret;

	ret = lcdseg_frame_rate_index(chip, hz);
	if (ret >= 0) {
		settings->frame_rate = ret;
		return 0;
	}

	for (unsigned int i = 0; i < chip->num_frame_rates; i++)
		len += scnprintf(allowed + len, sizeof(allowed) - len, " %u", chip->frame_rates[i]);

	return lcdseg_bad_property(node, name.text, "is %u, but must be one of%s", hz, allowed);
}

/* Returns the voltage, or 0 if the property is absent. */
static int read_voltage(struct lcdseg_node node, const struct lcdseg_chip *chip,
			const char *property, int lowest, int highest)
{
	struct lcdseg_property_name name;
	u32 uv = 0;
	int ret;

	lcdseg_vendor_property(chip, property, &name);
	if (!chip->vlcd.max)
		return lcdseg_refuse_property(node, name.text, chip->name);

	ret = lcdseg_read_number(node, name.text, &uv, lowest, highest);
	if (ret)
		return ret;

	return uv;
}

static int read_vlcd(struct lcdseg_node node, const struct lcdseg_chip *chip,
		     struct lcdseg_board *board)
{
	struct lcdseg_property_name name;
	int lowest, highest, start;

	lowest = read_voltage(node, chip, LCDSEG_VLCD_MIN, chip->vlcd.min, chip->vlcd.max);
	if (lowest < 0)
		return lowest;
	board->vlcd_min_uv = lowest ?: chip->vlcd.min;

	highest = read_voltage(node, chip, LCDSEG_VLCD_MAX, board->vlcd_min_uv, chip->vlcd.max);
	if (highest < 0)
		return highest;
	board->vlcd_max_uv = highest ?: chip->vlcd.max;

	if (!lowest != !highest) {
		lcdseg_vendor_property(chip, lowest ? LCDSEG_VLCD_MAX : LCDSEG_VLCD_MIN, &name);
		return lcdseg_bad_property(node, name.text, "must come with %s,%s", chip->vendor,
					   lowest ? LCDSEG_VLCD_MIN : LCDSEG_VLCD_MAX);
	}
	board->has_vlcd_range = lowest;

	start = read_voltage(node, chip, LCDSEG_VLCD_START, board->vlcd_min_uv, board->vlcd_max_uv);
	if (start < 0)
		return start;
	board->vlcd_start_uv = start;

	return 0;
}

/* A wrong angle only gets a warning, as trees may have it for the sake of other software. */
static bool is_upside_down(struct lcdseg_node node)
{
	u32 angle = U32_MAX;

	if (!fwnode_property_present(node.fwnode, "rotation"))
		return false;

	fwnode_property_read_u32(node.fwnode, "rotation", &angle);
	if (angle != 0 && angle != 180)
		lcdseg_doubt_property(node, "rotation", "should be 0 or 180");

	return angle == 180;
}

int lcdseg_read_config(struct device *dev, const struct lcdseg_chip *chip,
		       struct lcdseg_config *config, struct lcdseg_board *board)
{
	struct lcdseg_node node = lcdseg_node_of(dev);
	int ret;

	if (WARN_ON(!chip->columns || !chip->modes || !chip->biases ||
		    chip->rows > LCDSEG_MAX_ROWS || __fls(chip->modes) > chip->rows))
		return -EINVAL;

	ret = lcdseg_read_name(node, "label", &config->label);
	if (ret)
		return ret;

	ret = read_drive_mode(node, chip, &config->initial);
	if (ret)
		return ret;

	ret = read_frame_rate(node, chip, &config->initial);
	if (ret)
		return ret;

	config->initial.enabled = true;
	config->initial.own = chip->own;
	config->upside_down = is_upside_down(node);
	config->retain_suspended = device_property_read_bool(dev, "retain-state-suspended");
	config->retain_shutdown = device_property_read_bool(dev, "retain-state-shutdown");

	config->columns = chip->columns;
	config->bytes_per_column = DIV_ROUND_UP(config->initial.backplanes, BITS_PER_BYTE);
	config->size = config->columns * config->bytes_per_column;
	config->rows = BIT(min(chip->rows, config->bytes_per_column * BITS_PER_BYTE)) - 1;

	return read_vlcd(node, chip, board);
}
