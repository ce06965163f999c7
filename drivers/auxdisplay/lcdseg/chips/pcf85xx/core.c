// SPDX-License-Identifier: GPL-2.0
/* Describing a cascade to the class: it offers what every one of its chips can do. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "cascade.h"
#include "classic.h"
#include "core.h"
#include "link.h"
#include "pca853x.h"
#include "ram.h"

#define DEFAULT_BACKPLANES	4
#define THIRD_BIAS_VLCD_UV	3000000

static void narrow(struct lcdseg_range *range, const struct lcdseg_range *other)
{
	range->min = max(range->min, other->min);
	range->max = min_not_zero(range->max, other->max);
	range->absolute = min_not_zero(range->absolute, other->absolute);
}

static void add_part(struct lcdseg_chip *chip, const struct pcf85xx_part *part)
{
	chip->columns += part->columns;
	chip->modes &= part->modes;
	chip->rows = min_t(unsigned int, chip->rows, part->rows);
	chip->max_banks = min(chip->max_banks, part->max_banks);
	chip->can_blink &= part->can_blink;
	chip->power_up_us = max_t(unsigned int, chip->power_up_us,
				  part->power_up_ms * USEC_PER_MSEC);
	narrow(&chip->vdd, &part->vdd);
	narrow(&chip->vlcd, &part->vlcd);
	narrow(&chip->clock, &part->clock);
	if (part->needs_3v_for_third_bias)
		chip->third_bias_vlcd_uv = THIRD_BIAS_VLCD_UV;
}

static void describe(struct pcf85xx *pcf)
{
	const struct pcf85xx_part *master = pcf->master;
	struct lcdseg_chip *chip = &pcf->chip;

	chip->name = master->name;
	/* A copy has the properties of what it copies. */
	chip->vendor = "nxp";
	chip->default_backplanes = DEFAULT_BACKPLANES;
	chip->modes = master->modes;
	chip->rows = master->rows;
	chip->max_banks = master->max_banks;
	chip->can_blink = true;

	/* They all run from the master's clock. */
	chip->frame_rates = master->frame_rates;
	chip->num_frame_rates = master->num_frame_rates;
	chip->default_frame_rate = master->default_frame_rate;

	for (unsigned int i = 0; i < chip->num_chips; i++)
		add_part(chip, pcf->members[i].part);

	chip->biases = BIT(2) | BIT(3) | (chip->rows > 4 ? BIT(4) : 0);
}

/**
 * pcf85xx_create() - read which chips a cascade has
 * @dev: The I2C or SPI device.
 * @part: The name of the master's part.
 * @addresses: On I2C, the master's first; on SPI, NULL.
 * @num_addresses: 1 or 2.
 *
 * Return: The cascade, or an error whose cause has been logged.
 */
struct pcf85xx *pcf85xx_create(struct device *dev, const char *part, const u32 *addresses,
			       unsigned int num_addresses)
{
	struct pcf85xx *pcf;
	int ret;

	pcf = devm_kzalloc(dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return ERR_PTR(-ENOMEM);

	pcf->dev = dev;
	pcf->num_groups = num_addresses;
	pcf->master = part ? pcf85xx_find_part(part) : NULL;
	if (!pcf->master)
		return ERR_PTR(-ENODEV);

	ret = pcf85xx_read_cascade(pcf, addresses);
	if (ret)
		return ERR_PTR(ret);

	describe(pcf);
	return pcf;
}
EXPORT_SYMBOL_NS_GPL(pcf85xx_create, LCDSEG_NAMESPACE);

int pcf85xx_register(struct pcf85xx *pcf)
{
	int ret;

	if (pcf->master->protocol == PCF85XX_PCA853X)
		ret = pca853x_init(pcf);
	else
		ret = pcf85xx_classic_init(pcf);
	if (ret)
		return ret;

	ret = pcf85xx_link_init(pcf);
	if (ret)
		return ret;

	ret = pcf85xx_ram_init(pcf);
	if (ret)
		return ret;

	return devm_lcdseg_register(pcf->dev, &pcf->chip);
}
EXPORT_SYMBOL_NS_GPL(pcf85xx_register, LCDSEG_NAMESPACE);
