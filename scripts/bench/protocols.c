// SPDX-License-Identifier: GPL-2.0
/* The parts whose costs are known. */
#include "limit.h"

static const struct protocol protocols[] = {
	{ "pcf85162", 32, fewest_nxp, .burst = 2, .select = 1 },
	{ "pcf85176", 40, fewest_nxp, .burst = 2, .select = 1 },
	{ "pcf8576c", 40, fewest_nxp, .burst = 2, .select = 1 },
	{ "pcf8566", 24, fewest_nxp, .burst = 2, .select = 1 },
	{ "pca85134", 60, fewest_nxp, .burst = 4, .select = 2 },
	{ "pca85133", 80, fewest_nxp, .burst = 4, .select = 2 },
	{ "pce85133aug", 80, fewest_nxp, .burst = 6 },
	{ "pca85132", 160, fewest_nxp, .burst = 6, .select = 1, .carries = true },
	{ "pca8530", 102, fewest_nxp, .burst = 7, .select = 1, .drops = true, .spi_hz = 3000000 },
	{ "pca8538", 102, fewest_nxp, .burst = 7, .select = 1, .drops = true, .spi_hz = 3000000 },
	{ "ht1621", 32, fewest_ht1621, .spi_hz = 150000 },
	{ "ht1622", 32, fewest_ht1622, .spi_hz = 150000 },
	{ "bu9795a", 35, fewest_rohm, .spi_hz = 2500000 },
	{ "bu9796a", 20, fewest_rohm },
	{ "bu9792", 36, fewest_rohm },
	{ "pcf8553", 40, fewest_pcf8553, .spi_hz = 3000000 },
	{ "pca8561", 18, fewest_pcf8553, .spi_hz = 3000000 },
};

const struct protocol *find_protocol(const char *part)
{
	for (size_t i = 0; i < ARRAY_SIZE(protocols); i++)
		if (!strcmp(protocols[i].part, part))
			return &protocols[i];
	fail("the costs of a %s are not known", part);
}
