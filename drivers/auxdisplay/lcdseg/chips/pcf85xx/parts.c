// SPDX-License-Identifier: GPL-2.0
/* The table of parts. Figures are from the makers' data sheets. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "parts.h"

static const u16 pca85132_frame_rates[] = { 60, 65, 70, 75, 80, 85, 90 };

static const u16 pca853x_frame_rates[] = {
	45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 110, 120, 130, 140,
	150, 160, 170, 180, 190, 200, 210, 220, 230, 240, 250, 260, 270, 280, 290, 300,
};

/* From millivolts: the lowest, the highest, and the absolute maximum */
#define VDD(min, max, absolute)		.vdd = { (min) * 1000, (max) * 1000, (absolute) * 1000 }
#define VLCD(min, max, absolute)	.vlcd = { (min) * 1000, (max) * 1000, (absolute) * 1000 }
#define BELOW_VDD(least_mv, absolute)	.least_glass_mv = (least_mv), VLCD(0, 0, absolute)
#define CLOCK(min_hz, max_hz)		.clock = { min_hz, max_hz }
#define FRAME_HZ(hz)			.default_frame_rate = (hz)

#define CLASSIC(_protocol, _columns)			\
	.protocol = (_protocol),			\
	.columns = (_columns),				\
	.modes = BIT(1) | BIT(2) | BIT(3) | BIT(4),	\
	.rows = 4,					\
	.power_up_ms = 1

#define CASCADES(_subaddresses)				\
	.max_banks = 2,					\
	.num_addresses = 2,				\
	.cascade_addresses = 2,				\
	.subaddresses = (_subaddresses),		\
	.can_blink = true

#define ALONE(_num_addresses)				\
	.num_addresses = (_num_addresses),		\
	.cascade_addresses = 1,				\
	.subaddresses = 1

#define MODERN						\
	.first_address = 0x38,				\
	.clock_divider = 24,				\
	.max_bus_khz = 400,				\
	VDD(1800, 5500, 6500)

/* The PCF8576C's blink dividers are 120 times the PCF85162's, and so is its clock. */
#define OLD(_first_address)				\
	.first_address = (_first_address),		\
	.clock_divider = 2880,				\
	.max_bus_khz = 100

#define LIKE_PCF85162(_columns)				\
	.needs_3v_for_third_bias = true,		\
	CLASSIC(PCF85XX_PCF85162, _columns), CASCADES(8), MODERN, CLOCK(960, 2640)

#define LIKE_PCA85276					\
	.needs_wake = true,				\
	CLASSIC(PCF85XX_PCF85162, 40), CASCADES(4), MODERN

#define LIKE_PCF8576(_columns, _first_address)		\
	.ram_end = PCF85XX_RAM_END_UNSURE,		\
	CLASSIC(PCF85XX_PCF85162, _columns), CASCADES(8), OLD(_first_address)

#define BELLING(_columns, _first_address, max_clock_khz) \
	.clock = { 125000, (max_clock_khz) * 1000 },	\
	LIKE_PCF8576(_columns, _first_address)

#define LIKE_BL55028					\
	.can_blink = true,				\
	CLASSIC(PCF85XX_PCF85162, 19), ALONE(1), OLD(0x3e)

#define LIKE_PCA85134(_columns)				\
	.ram_end = PCF85XX_RAM_END_UNSURE,		\
	CLASSIC(PCF85XX_PCA85134, _columns), CASCADES(8), MODERN

#define LIKE_PCE85133					\
	.needs_wake = true,				\
	.max_banks = 2,					\
	CLASSIC(PCF85XX_PCE85133, 80), ALONE(2), MODERN

#define LIKE_PCA85132					\
	.ram_end = PCF85XX_RAM_END_CARRIES,		\
	.frame_rates = pca85132_frame_rates,		\
	.num_frame_rates = ARRAY_SIZE(pca85132_frame_rates), \
	CLASSIC(PCF85XX_PCA85132, 160), CASCADES(4), MODERN

/* The limits are the PCA8538's, as the PCA8530's own were not to be had. */
#define PCA853X						\
	.protocol = PCF85XX_PCA853X,			\
	.ram_end = PCF85XX_RAM_END_DROPS,		\
	.columns = 102,					\
	.frame_rates = pca853x_frame_rates,		\
	.num_frame_rates = ARRAY_SIZE(pca853x_frame_rates), \
	.clock_divider = 144,				\
	.max_bus_khz = 400,				\
	.first_address = 0x38,				\
	.num_addresses = 4,				\
	.cascade_addresses = 1,				\
	.subaddresses = 4,				\
	.power_up_ms = 5,				\
	VDD(2500, 5500, 6500), VLCD(4000, 12000, 20000), CLOCK(6400, 42700), FRAME_HZ(80)

#define LIKE_PCA8530					\
	.modes = BIT(1) | BIT(2) | BIT(4),		\
	.rows = 4,					\
	.max_banks = 4,					\
	.max_inversion_lines = 3,			\
	PCA853X

#define LIKE_PCA8538					\
	.modes = BIT(1) | BIT(2) | BIT(4) | BIT(6) | BIT(8) | BIT(9), \
	.rows = 9,					\
	.max_banks = 8,					\
	.max_inversion_lines = 7,			\
	PCA853X

#define PART(part, maker, ...) { .name = #part, .vendor = #maker, __VA_ARGS__ }

static const struct pcf85xx_part pcf85xx_parts[] = {
#include "parts-i2c.h"
#include "parts-spi.h"
};

const struct pcf85xx_part *pcf85xx_find_part(const char *name)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(pcf85xx_parts); i++)
		if (!strcmp(name, pcf85xx_parts[i].name))
			return &pcf85xx_parts[i];

	return NULL;
}
