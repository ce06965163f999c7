// SPDX-License-Identifier: GPL-2.0
/* Finding a part among the families. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "families.h"
#include "parts.h"

static const struct sim_part *const families[] = {
	lcdsim_pcf85xx_parts,
	lcdsim_pca853x_parts,
	lcdsim_ht1621_parts,
	lcdsim_bu9795_parts,
	lcdsim_pcf8553_parts,
};

const struct sim_part *lcdsim_find_part(const char *name)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(families); i++)
		for (const struct sim_part *part = families[i]; part->name; part++)
			if (!strcmp(part->name, name))
				return part;

	return NULL;
}
