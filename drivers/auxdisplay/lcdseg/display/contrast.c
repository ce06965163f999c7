// SPDX-License-Identifier: GPL-2.0
/* V_LCD, and so contrast, from an adjustable regulator or from the chip itself. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "../lcdseg.h"
#include "../property.h"
#include "config.h"
#include "contrast.h"
#include "wanted.h"

/**
 * struct lcdseg_contrast - the control of V_LCD
 * @board: Its range, and the chip's steps if the chip makes it.
 * @supply: The regulator that makes it otherwise, or NULL.
 * @wanted: For the bias, and to tell the chip.
 * @floor_uv: The least that the chip should have, or 0.
 * @third_bias_uv: Likewise at 1/3 bias.
 * @lock: For @now.
 * @now: What it is.
 */
struct lcdseg_contrast {
	const struct lcdseg_board *board;
	struct regulator *supply;
	struct lcdseg_wanted *wanted;
	int floor_uv;
	int third_bias_uv;

	struct mutex lock; /* see above */
	struct lcdseg_vlcd now;
};

static int nearest_chip_step(const struct lcdseg_board *board, int uv, int low)
{
	int base = board->vlcd_base_uv, step = board->vlcd_step_uv;
	int lowest = DIV_ROUND_UP(low - base, step);
	int highest = (board->vlcd_max_uv - base) / step;

	if (lowest > highest)
		return -ERANGE;

	return base + step * clamp(DIV_ROUND_CLOSEST(uv - base, step), lowest, highest);
}

/* A regulator without a list does not give its limits, but says whether a voltage is inside. */
static int nearest_supported(struct regulator *supply, int uv)
{
	int inside;

	if (regulator_is_supported_voltage(supply, uv, uv) > 0)
		return uv;

	inside = regulator_get_voltage(supply);
	while (inside > 0 && abs(uv - inside) > 1) {
		int middle = inside + (uv - inside) / 2;

		if (regulator_is_supported_voltage(supply, middle, middle) > 0)
			inside = middle;
		else
			uv = middle;
	}

	return inside;
}

static int nearest_supply_step(struct regulator *supply, int uv, int low, int high)
{
	int count = regulator_count_voltages(supply);
	int best = -ERANGE;

	for (int i = 0; i < count; i++) {
		int step = regulator_list_voltage(supply, i);

		if (step >= low && step <= high && (best < 0 || abs(step - uv) < abs(best - uv)))
			best = step;
	}

	/* A continuous regulator lists nothing, and nor does one that may not be changed. */
	if (best < 0)
		best = nearest_supported(supply, max(uv, low));

	return best >= low && best <= high ? best : -ERANGE;
}

/* The voltage from @low to the top of the range that comes nearest to @uv, or -ERANGE. */
static int nearest_step(const struct lcdseg_contrast *contrast, int uv, int low)
{
	if (contrast->supply)
		return nearest_supply_step(contrast->supply, uv, low, contrast->board->vlcd_max_uv);

	return nearest_chip_step(contrast->board, uv, low);
}

static unsigned int percent_of(const struct lcdseg_board *board, int uv)
{
	int span = board->vlcd_max_uv - board->vlcd_min_uv;

	if (!span)
		return 0;

	return DIV_ROUND_CLOSEST(clamp(uv - board->vlcd_min_uv, 0, span) * LCDSEG_MAX_CONTRAST,
				 span);
}

static bool has_third_bias(const struct lcdseg_contrast *contrast)
{
	struct lcdseg_settings settings = lcdseg_wanted_settings(contrast->wanted);

	return settings.bias == 3 && settings.backplanes > 1;
}

static int lowest_for_bias(const struct lcdseg_contrast *contrast)
{
	return max3(contrast->board->vlcd_min_uv, contrast->floor_uv,
		    has_third_bias(contrast) ? contrast->third_bias_uv : 0);
}

static int apply(struct lcdseg_contrast *contrast, int asked_uv)
{
	int uv = nearest_step(contrast, asked_uv, lowest_for_bias(contrast));
	int ret;

	if (uv < 0)
		return uv;

	if (contrast->supply)
		ret = regulator_set_voltage(contrast->supply, uv, uv);
	else
		ret = lcdseg_wanted_set(contrast->wanted, LCDSEG_VLCD_UV, uv);
	if (ret)
		return ret;

	contrast->now.uv = uv;
	return 0;
}

struct lcdseg_vlcd lcdseg_contrast_get(struct lcdseg_contrast *contrast)
{
	guard(mutex)(&contrast->lock);

	return contrast->now;
}

int lcdseg_contrast_set_uv(struct lcdseg_contrast *contrast, int uv)
{
	int ret;

	guard(mutex)(&contrast->lock);

	ret = apply(contrast, uv);
	if (!ret)
		contrast->now.percent = percent_of(contrast->board, contrast->now.uv);

	return ret;
}

int lcdseg_contrast_set_percent(struct lcdseg_contrast *contrast, unsigned int percent)
{
	const struct lcdseg_board *board = contrast->board;
	unsigned int span = board->vlcd_max_uv - board->vlcd_min_uv;
	int ret;

	guard(mutex)(&contrast->lock);

	ret = apply(contrast, board->vlcd_min_uv + span * percent / LCDSEG_MAX_CONTRAST);
	if (!ret)
		contrast->now.percent = percent;

	return ret;
}

/* Raises V_LCD if a new mode or bias needs that. A regulator that fails stays as it is. */
void lcdseg_contrast_follow(struct lcdseg_contrast *contrast)
{
	guard(mutex)(&contrast->lock);

	if (contrast->now.adjustable && contrast->now.uv < lowest_for_bias(contrast))
		apply(contrast, contrast->now.uv);
}

/* A floor holds unless the board asks for less, or has nothing above it. */
static bool floor_holds(const struct lcdseg_contrast *contrast, int floor, int asked_uv)
{
	if (asked_uv && asked_uv < floor)
		return false;

	return nearest_step(contrast, floor, floor) > 0;
}

static void choose_floors(struct lcdseg_contrast *contrast, const struct lcdseg_chip *chip)
{
	int start = contrast->board->vlcd_start_uv, floor = contrast->board->vlcd_floor_uv;

	if (floor && floor_holds(contrast, floor, start))
		contrast->floor_uv = floor;

	floor = chip->third_bias_vlcd_uv + 1;
	if (floor > 1 && floor_holds(contrast, floor, has_third_bias(contrast) ? start : 0))
		contrast->third_bias_uv = floor;
}

/* What is below the chip's whole range has a warning of its own. */
static void check_floor(struct lcdseg_contrast *contrast, struct lcdseg_node node,
			const struct lcdseg_chip *chip)
{
	int uv = contrast->supply ? regulator_get_voltage(contrast->supply) : 0;

	if (has_third_bias(contrast) && uv > 0 && uv >= chip->vlcd.min &&
	    uv <= chip->third_bias_vlcd_uv)
		lcdseg_doubt_property(node, "vlcd-supply",
				      "gives %d uV, but at 1/3 bias a %s works from over %d to %d",
				      uv, chip->name, chip->third_bias_vlcd_uv, chip->vlcd.max);
}

static int take_control(struct lcdseg_contrast *contrast, struct lcdseg_node node,
			const struct lcdseg_chip *chip)
{
	const struct lcdseg_board *board = contrast->board;
	int low = board->vlcd_min_uv, high = board->vlcd_max_uv, start = board->vlcd_start_uv;
	struct lcdseg_property_name name;
	int lowest, highest, ret;

	lcdseg_vendor_property(chip, board->has_vlcd_range ? LCDSEG_VLCD_MIN : LCDSEG_VLCD_START,
			       &name);

	lowest = nearest_step(contrast, low, low);
	highest = nearest_step(contrast, high, low);
	if (lowest < 0)
		return lcdseg_bad_property(node, name.text,
					   "the source of V_LCD has no step from %d to %d",
					   low, high);
	if (!board->has_vlcd_range && contrast->supply && lowest == highest && start != lowest)
		return lcdseg_bad_property(node, name.text, "is %d, but vlcd-supply is fixed at %d",
					   start, lowest);

	contrast->now.adjustable = board->has_vlcd_range && lowest != highest;
	choose_floors(contrast, chip);

	/* Without a start value the regulator stays as it is, if the glass can bear that. */
	if (!start) {
		start = contrast->supply ? regulator_get_voltage(contrast->supply) : 0;
		if (start >= lowest_for_bias(contrast) && start <= high) {
			contrast->now.uv = contrast->now.adjustable ? start : 0;
			contrast->now.percent = percent_of(board, start);
			return 0;
		}
		start = clamp(start, low, high);
	}

	ret = lcdseg_contrast_set_uv(contrast, start);
	if (ret)
		return dev_err_probe(node.dev, ret, "vlcd-supply: cannot be set to %d\n", start);

	return 0;
}

/* The caller frees it with kfree(). */
struct lcdseg_contrast *lcdseg_contrast_create(struct device *dev, const struct lcdseg_chip *chip,
					       const struct lcdseg_board *board,
					       struct regulator *supply,
					       struct lcdseg_wanted *wanted)
{
	struct lcdseg_node node = lcdseg_node_of(dev);
	struct lcdseg_contrast *contrast;
	struct lcdseg_property_name name;
	int ret = 0;

	contrast = kzalloc(sizeof(*contrast), GFP_KERNEL);
	if (!contrast)
		return ERR_PTR(-ENOMEM);

	contrast->board = board;
	contrast->supply = supply;
	contrast->wanted = wanted;
	mutex_init(&contrast->lock);

	if (supply || board->vlcd_step_uv) {
		if (board->vlcd_start_uv || board->has_vlcd_range)
			ret = take_control(contrast, node, chip);
	} else if (board->vlcd_start_uv) {
		lcdseg_vendor_property(chip, LCDSEG_VLCD_START, &name);
		ret = lcdseg_bad_property(node, name.text, "needs a vlcd-supply");
	}
	if (ret) {
		kfree(contrast);
		return ERR_PTR(ret);
	}

	check_floor(contrast, node, chip);
	return contrast;
}
