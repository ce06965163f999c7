// SPDX-License-Identifier: GPL-2.0
/* What the suites know of each part, from its sheet. */

#include <linux/bits.h>
#include <linux/string.h>

#include "rig-parts.h"

#define NXP \
	.prefix = "nxp", .driver = "lcdseg", .i2c_module = "lcdseg-i2c", \
	.spi_module = "lcdseg-spi", .ignores_nak = true

#define PCF85XX(hz) \
	NXP, .modes = GENMASK(4, 1), .biases = BIT(2) | BIT(3), .rows = 4, .clock_hz = (hz)

#define PCF85162(hz) \
	PCF85XX(hz), .blinks = true, .two_readings = true, .framing = RIG_CONTINUATION_BIT, \
	.burst_bytes = 2

#define PCA853X \
	NXP, .banks = RIG_PACKED_BANKS, .frequency = { 80, 45, 5, 12 }, .subaddresses = 4, \
	.clock_hz = 11520, .reset_line = true, .vlcd = true, .slow_start = true, \
	.framing = RIG_WIDE_CONTROL_BYTE, .burst_bytes = 7

#define HOLTEK \
	.prefix = "holtek", .driver = "lcdseg-ht1621", .spi_module = "lcdseg-ht1621", \
	.two_readings = true, .clock_hz = 32768

#define ROHM \
	.prefix = "rohm", .driver = "lcdseg-bu9795", .i2c_module = "lcdseg-bu9795", \
	.spi_module = "lcdseg-bu9795", .modes = BIT(4), .biases = BIT(2) | BIT(3), .rows = 4, \
	.blinks = true, .frequency = { 80, 53, 11, 2 }, .clock_hz = 32768, .slow_start = true, \
	.inversions = 2, .first_inversion = 1

static const struct rig_family pcf85162 = {
	PCF85162(1920), .banks = RIG_TWO_BANKS, .subaddresses = 8, .two_addresses = true,
	.vlcd = true,
};

static const struct rig_family pcf8576 = {
	PCF85162(200000), .banks = RIG_TWO_BANKS, .subaddresses = 8, .two_addresses = true,
};

static const struct rig_family pca85276 = {
	PCF85162(1920), .banks = RIG_TWO_BANKS, .subaddresses = 4, .two_addresses = true,
	.vlcd = true,
};

static const struct rig_family bl55028 = { PCF85162(0) };

static const struct rig_family pca85134 = {
	PCF85XX(1920), .banks = RIG_TWO_BANKS, .blinks = true, .subaddresses = 8,
	.two_addresses = true, .two_readings = true, .vlcd = true, .framing = RIG_CONTROL_BYTE,
	.burst_bytes = 4,
};

static const struct rig_family pce85133 = {
	PCF85XX(1920), .banks = RIG_TWO_BANKS, .two_readings = true, .vlcd = true,
	.framing = RIG_CONTROL_BYTE, .burst_bytes = 6,
};

static const struct rig_family pca85132 = {
	PCF85XX(1920), .banks = RIG_TWO_BANKS, .blinks = true, .frequency = { 75, 60, 5, 7 },
	.subaddresses = 4, .two_addresses = true, .vlcd = true, .framing = RIG_CONTROL_BYTE,
	.burst_bytes = 6,
};

static const struct rig_family pca8530 = {
	PCA853X, .modes = BIT(1) | BIT(2) | BIT(4), .biases = BIT(2) | BIT(3), .rows = 4,
	.inversions = 4,
};

static const struct rig_family pca8538 = {
	PCA853X, .modes = BIT(1) | BIT(2) | BIT(4) | BIT(6) | BIT(8) | BIT(9),
	.biases = GENMASK(4, 2), .rows = 9, .inversions = 8,
};

static const struct rig_family ht1621 = {
	HOLTEK, .modes = GENMASK(4, 2), .biases = BIT(2) | BIT(3), .rows = 4, .burst_bytes = 2,
};

static const struct rig_family ht1622 = {
	HOLTEK, .modes = BIT(8), .biases = BIT(4), .rows = 8,
};

static const struct rig_family bu9795 = { ROHM, .burst_bytes = 1 };
static const struct rig_family bu9796 = { ROHM, .two_readings = true, .burst_bytes = 2 };

static const struct rig_family pcf8553 = {
	.prefix = "nxp", .driver = "lcdseg-pcf8553", .i2c_module = "lcdseg-pcf8553",
	.spi_module = "lcdseg-pcf8553", .modes = GENMASK(4, 1), .biases = BIT(2) | BIT(3),
	.rows = 4, .blinks = true, .frequency = { 64, 32, 32, 4 }, .clock_hz = 512,
	.reset_line = true, .vlcd = true, .inversions = 2, .first_inversion = 1,
};

const struct rig_part lcdrig_parts[] = {
	{ "pcf85162",    &pcf85162, RIG_HEAD,      32, 0x38 },
	{ "pca85134",    &pca85134, RIG_HEAD,      60, 0x38 },
	{ "pce85133aug", &pce85133, RIG_HEAD,      80, 0x39 },
	{ "pca85132",    &pca85132, RIG_HEAD,     160, 0x38 },
	{ "pca8530",     &pca8530,  RIG_HEAD,     102, 0x38, 3000000 },
	{ "pca8538",     &pca8538,  RIG_HEAD,     102, 0x38, 3000000 },
	{ "pcf85176",    &pcf85162, RIG_RELATIVE,  40, 0x38 },
	{ "pcf8566",     &pcf8576,  RIG_RELATIVE,  24, 0x3e },
	{ "pca85276",    &pca85276, RIG_RELATIVE,  40, 0x38 },
	{ "bl55028",     &bl55028,  RIG_RELATIVE,  19, 0x3e },
	{ "pca85133",    &pca85134, RIG_RELATIVE,  80, 0x38 },
	{ "pcf8562",     &pcf85162, RIG_TWIN,      32, 0x38 },
	{ "pca85162",    &pcf85162, RIG_TWIN,      32, 0x38 },
	{ "pca85176",    &pcf85162, RIG_TWIN,      40, 0x38 },
	{ "pcf8576d",    &pcf85162, RIG_TWIN,      40, 0x38 },
	{ "pcf8576",     &pcf8576,  RIG_TWIN,      40, 0x38 },
	{ "pcf8576c",    &pcf8576,  RIG_TWIN,      40, 0x38 },
	{ "bl55077",     &pcf8576,  RIG_TWIN,      40, 0x38 },
	{ "bl55066",     &pcf8576,  RIG_TWIN,      24, 0x3e },
	{ "pcf85134",    &pca85134, RIG_TWIN,      60, 0x38 },
	{ "pcf8534a",    &pca85134, RIG_TWIN,      60, 0x38 },
	{ "pcf85133",    &pca85134, RIG_TWIN,      80, 0x38 },
	{ "pca85233",    &pca85134, RIG_TWIN,      80, 0x38 },
	{ "pcf8533",     &pca85134, RIG_TWIN,      80, 0x38 },
	{ "pcf85132",    &pca85132, RIG_TWIN,     160, 0x38 },
	{ "pcf8538",     &pca8538,  RIG_TWIN,     102, 0x38, 3000000 },
	{ "ht1621",      &ht1621,   RIG_HEAD,      32, 0, 150000 },
	{ "ht1622",      &ht1622,   RIG_HEAD,      32, 0, 150000 },
	{ "vk0192",      &ht1622,   RIG_RELATIVE,  24, 0, 150000 },
	{ "tm1621",      &ht1621,   RIG_TWIN,      32, 0, 500000 },
	{ "tm1622",      &ht1622,   RIG_TWIN,      32, 0, 300000 },
	{ "bu9795a",     &bu9795,   RIG_HEAD,      35, 0, 2500000 },
	{ "bu9796a",     &bu9796,   RIG_HEAD,      20, 0x3e },
	{ "bu9792",      &bu9796,   RIG_RELATIVE,  36, 0x3e },
	{ "aip31620e",   &bu9796,   RIG_TWIN,      36, 0x3e },
	{ "gnv1792s",    &bu9796,   RIG_TWIN,      36, 0x3e },
	{ "pcf8553",     &pcf8553,  RIG_HEAD,      40, 0x38, 3000000 },
	{ "pca8561",     &pcf8553,  RIG_RELATIVE,  18, 0x38, 5000000 },
	{ "pcf8551",     &pcf8553,  RIG_TWIN,      36, 0x38, 5000000 },
	{ "pca8553",     &pcf8553,  RIG_TWIN,      40, 0x3b, 5000000 },
	{ }
};

const struct rig_part *lcdrig_find_part(const char *name)
{
	for (const struct rig_part *part = lcdrig_parts; part->name; part++)
		if (!strcmp(part->name, name))
			return part;

	return NULL;
}
