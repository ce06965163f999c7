// SPDX-License-Identifier: GPL-2.0
/* Temperature compensation, from degrees and slopes to codes. The tables are the PCA8538's. */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "compensation.h"

#define LIMITS		"nxp,compensation-limits"
#define SLOPES		"nxp,compensation-slopes"
#define NUM_CODES	8

/* In degrees Celsius. Compensation is 0 at NEUTRAL. */
#define COLDEST		(-40)
#define NEUTRAL		20
#define WARMEST		105

static const s8 cold_limits[NUM_CODES] = { -34, -27, -21, -15, -9, -2, 4, 10 };
static const s8 warm_limits[NUM_CODES] = { 29, 38, 47, 55, 64, 73, 82, 91 };
static const s8 slopes[NUM_CODES] = { 0, -6, -12, -24, -60, 6, 12, 24 };

static const s8 *limit_table(unsigned int index)
{
	return index < PCA853X_NUM_LIMITS / 2 ? cold_limits : warm_limits;
}

/* Returns 1 if the property is there. */
static int read_codes(struct lcdseg_node node, const char *property, u8 *codes, unsigned int count)
{
	u32 cells[PCA853X_NUM_SLOPES];
	int ret;

	ret = lcdseg_read_cells(node, property, cells, count, count);
	if (ret <= 0)
		return ret;

	for (unsigned int i = 0; i < count; i++) {
		const s8 *table = count == PCA853X_NUM_LIMITS ? limit_table(i) : slopes;
		s32 value = cells[i];
		unsigned int code = 0;

		while (code < NUM_CODES && table[code] != value)
			code++;
		if (code == NUM_CODES)
			return lcdseg_bad_property(node, property,
						   "has %d where it needs one of %d %d %d %d %d %d %d %d",
						   value, table[0], table[1], table[2], table[3],
						   table[4], table[5], table[6], table[7]);
		codes[i] = code;
	}

	return 1;
}

int pca853x_read_compensation(struct lcdseg_node node, struct pca853x_compensation *codes)
{
	int has_limits, has_slopes;

	codes->filter = device_property_read_bool(node.dev, "nxp,temperature-filter");

	has_limits = read_codes(node, LIMITS, codes->limits, PCA853X_NUM_LIMITS);
	if (has_limits < 0)
		return has_limits;

	has_slopes = read_codes(node, SLOPES, codes->slopes, PCA853X_NUM_SLOPES);
	if (has_slopes < 0)
		return has_slopes;

	if (!has_limits && !has_slopes)
		return 0;
	if (!has_limits || !has_slopes)
		return lcdseg_bad_property(node, has_limits ? SLOPES : LIMITS, "must come with %s",
					   has_limits ? LIMITS : SLOPES);
	if (codes->limits[0] >= codes->limits[1] || codes->limits[2] >= codes->limits[3])
		return lcdseg_bad_property(node, LIMITS, "must rise from each to the next");

	codes->enabled = true;
	return 0;
}

/* The most that it takes from V_LCD and adds to it, at any temperature, in microvolts. */
void pca853x_compensation_extremes(const struct pca853x_compensation *codes, int *least, int *most)
{
	int edges[PCA853X_NUM_SLOPES + 1] = { [0] = COLDEST, [3] = NEUTRAL, [6] = WARMEST };
	int cold = 0, warm = 0;

	for (unsigned int i = 0; i < PCA853X_NUM_LIMITS; i++)
		edges[i < 2 ? i + 1 : i + 2] = limit_table(i)[codes->limits[i]];

	*least = 0;
	*most = 0;
	for (unsigned int i = 0; i < 3; i++) {
		cold += 1000 * slopes[codes->slopes[2 - i]] * (edges[2 - i] - edges[3 - i]);
		warm += 1000 * slopes[codes->slopes[3 + i]] * (edges[4 + i] - edges[3 + i]);
		*least = min3(*least, cold, warm);
		*most = max3(*most, cold, warm);
	}
}
