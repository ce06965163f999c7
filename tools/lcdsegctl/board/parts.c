// SPDX-License-Identifier: GPL-2.0
/* What the bindings allow for each part. A test names any that is missing here. */

#include <ctype.h>
#include <string.h>

#include "board/parts.h"
#include "lib/util.h"

#define UP_TO_1_4	(BIT(1) | BIT(2) | BIT(3) | BIT(4))
#define HALF_OR_THIRD	(BIT(2) | BIT(3))
#define NAMES_PER_ROW	7

static const struct family pcf85162 = { "nxp", LIKE_PCF85162, UP_TO_1_4, HALF_OR_THIRD, 8, 0 };
static const struct family bl55028 = { "nxp", OWN_COMMANDS, UP_TO_1_4, HALF_OR_THIRD, 1, 0 };
static const struct family pca85134 = { "nxp", LIKE_PCA85134, UP_TO_1_4, HALF_OR_THIRD, 8, 0 };
static const struct family pca85132 = { "nxp", LIKE_PCA85132, UP_TO_1_4, HALF_OR_THIRD, 4, 0 };
static const struct family pca85276 = { "nxp", LIKE_PCF85162, UP_TO_1_4, HALF_OR_THIRD, 4, 0 };
static const struct family pce85133 = { "nxp", OWN_COMMANDS, UP_TO_1_4, HALF_OR_THIRD, 1, 0 };
static const struct family pcf8553 = { "nxp", OWN_COMMANDS, UP_TO_1_4, HALF_OR_THIRD, 0, 5000000 };
static const struct family bu9795 = { "rohm", OWN_COMMANDS, BIT(4), HALF_OR_THIRD, 0, 2500000 };
static const struct family bu9796 = { "rohm", OWN_COMMANDS, BIT(4), HALF_OR_THIRD, 0, 0 };
static const struct family ht1622 = { "holtek", OWN_COMMANDS, BIT(8), BIT(4), 0, 150000 };

static const struct family ht1621 = {
	"holtek", OWN_COMMANDS, BIT(2) | BIT(3) | BIT(4), HALF_OR_THIRD, 0, 150000
};

static const struct family pca8530 = {
	"nxp", OWN_COMMANDS, BIT(1) | BIT(2) | BIT(4), HALF_OR_THIRD, 4, 3000000
};

static const struct family pca8538 = {
	"nxp", OWN_COMMANDS, BIT(1) | BIT(2) | BIT(4) | BIT(6) | BIT(8) | BIT(9),
	HALF_OR_THIRD | BIT(4), 4, 3000000
};

static const struct part parts[] = {
	{ "belling,bl55028", NULL, &bl55028, 19, 0x3e, 1 },
	{ "belling,bl55066", "nxp,pcf8566", &pcf85162, 24, 0x3e, 2 },
	{ "belling,bl55077", "nxp,pcf8576", &pcf85162, 40, 0x38, 2 },
	{ "gnsemi,gnv1792s", "rohm,bu9792", &bu9796, 36, 0x3e, 1 },
	{ "holtek,ht1621", NULL, &ht1621, 32, 0, 0 },
	{ "holtek,ht1622", NULL, &ht1622, 32, 0, 0 },
	{ "icore,aip31620e", "rohm,bu9792", &bu9796, 36, 0x3e, 1 },
	{ "nxp,pca85132", NULL, &pca85132, 160, 0x38, 2 },
	{ "nxp,pca85133", NULL, &pca85134, 80, 0x38, 2 },
	{ "nxp,pca85134", NULL, &pca85134, 60, 0x38, 2 },
	{ "nxp,pca85162", "nxp,pcf85162", &pcf85162, 32, 0x38, 2 },
	{ "nxp,pca85176", "nxp,pcf85176", &pcf85162, 40, 0x38, 2 },
	{ "nxp,pca85233", NULL, &pca85134, 80, 0x38, 2 },
	{ "nxp,pca85276", NULL, &pca85276, 40, 0x38, 2 },
	{ "nxp,pca8530", NULL, &pca8530, 102, 0x38, 4 },
	{ "nxp,pca8538", NULL, &pca8538, 102, 0x38, 4 },
	{ "nxp,pca8553", NULL, &pcf8553, 40, 0x38, 4 },
	{ "nxp,pca8561", NULL, &pcf8553, 18, 0x38, 4 },
	{ "nxp,pce85133aug", NULL, &pce85133, 80, 0x38, 2 },
	{ "nxp,pcf85132", "nxp,pca85132", &pca85132, 160, 0x38, 2 },
	{ "nxp,pcf85133", NULL, &pca85134, 80, 0x38, 2 },
	{ "nxp,pcf85134", NULL, &pca85134, 60, 0x38, 2 },
	{ "nxp,pcf85162", NULL, &pcf85162, 32, 0x38, 2 },
	{ "nxp,pcf85176", NULL, &pcf85162, 40, 0x38, 2 },
	{ "nxp,pcf8533", NULL, &pca85134, 80, 0x38, 2 },
	{ "nxp,pcf8534a", NULL, &pca85134, 60, 0x38, 2 },
	{ "nxp,pcf8538", "nxp,pca8538", &pca8538, 102, 0x38, 4 },
	{ "nxp,pcf8551", NULL, &pcf8553, 36, 0x38, 4 },
	{ "nxp,pcf8553", NULL, &pcf8553, 40, 0x38, 4 },
	{ "nxp,pcf8562", "nxp,pcf85162", &pcf85162, 32, 0x38, 2 },
	{ "nxp,pcf8566", NULL, &pcf85162, 24, 0x3e, 2 },
	{ "nxp,pcf8576", NULL, &pcf85162, 40, 0x38, 2 },
	{ "nxp,pcf8576c", "nxp,pcf8576", &pcf85162, 40, 0x38, 2 },
	{ "nxp,pcf8576d", "nxp,pcf85176", &pcf85162, 40, 0x38, 2 },
	{ "rohm,bu9792", NULL, &bu9796, 36, 0x3e, 1 },
	{ "rohm,bu9795a", NULL, &bu9795, 35, 0, 0 },
	{ "rohm,bu9796a", NULL, &bu9796, 20, 0x3e, 1 },
	{ "titanmec,tm1621", "holtek,ht1621", &ht1621, 32, 0, 0 },
	{ "titanmec,tm1622", "holtek,ht1622", &ht1622, 32, 0, 0 },
	{ "vinka,vk0192", NULL, &ht1622, 24, 0, 0 },
};

/* Without the vendor. */
const char *part_name(const struct part *part)
{
	return strchr(part->compatible, ',') + 1;
}

bool is_vendor(const char *word)
{
	size_t length = strlen(word);

	for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
		if (!strncasecmp(word, parts[i].compatible, length) &&
		    parts[i].compatible[length] == ',')
			return true;
	return false;
}

/* By its compatible, its name, or its order code, such as PCF85162T/1. NULL if there is none. */
const struct part *part_lookup(const char *text)
{
	const struct part *best = NULL;

	for (const struct part *part = parts; part < parts + ARRAY_SIZE(parts); part++) {
		size_t length = strlen(part_name(part));

		if (!strcasecmp(text, part->compatible))
			return part;
		if (strncasecmp(text, part_name(part), length) ||
		    isdigit((unsigned char)text[length]))
			continue;
		if (!best || length > strlen(part_name(best)))
			best = part;
	}
	return best;
}

/* In indented rows. */
char *part_names(void)
{
	size_t size;
	char *list;
	FILE *out = open_text(&list, &size);

	for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
		fprintf(out, "%s%s", i % NAMES_PER_ROW ? " " : "\n  ", part_name(&parts[i]));
	close_text(out);
	return list;
}
