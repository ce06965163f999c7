// SPDX-License-Identifier: GPL-2.0
/* A line given as one hexadecimal mask for each digit: its segments, and then its marks. */

#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "../compat.h"
#include "masks.h"

#define WIDEST_MASK	(LCDSEG_MAX_SEGMENTS + LCDSEG_NUM_DIGIT_MARKS)

/* Returns the mask at @offset, which is moved past it, or a negative error. */
static int take_mask(const struct lcdseg_string *masks, size_t *offset)
{
	const u8 *bytes = masks->bytes;
	size_t i = *offset;
	int mask = 0;

	if (masks->len - i > 2 && bytes[i] == '0' && tolower(bytes[i + 1]) == 'x' &&
	    isxdigit(bytes[i + 2]))
		i += 2;

	for (; i < masks->len && !isspace(bytes[i]); i++) {
		if (!isxdigit(bytes[i]))
			return -EINVAL;

		mask = mask << 4 | hex_to_bin(bytes[i]);
		if (mask >> WIDEST_MASK)
			return -ERANGE;
	}

	*offset = i;
	return mask;
}

/**
 * lcdseg_masks_draw() - light the segments and marks that masks name
 * @wiring: The line's elements.
 * @masks: From the left, with white space between them. Digits that get none are blank.
 * @picture: A bit for each element, or NULL to check @masks only.
 *
 * A mask that was checked before the line was turned may be too wide for the digit that it
 * now meets. Drawing leaves such bits out.
 *
 * Return: 0, -EINVAL, or -ERANGE for a mask with bits beyond its digit's colon.
 */
int lcdseg_masks_draw(const struct lcdseg_wiring *wiring, const struct lcdseg_string *masks,
		      u8 *picture)
{
	unsigned int position = 0;
	size_t offset = 0;

	while (offset < masks->len) {
		unsigned int marks;
		int mask;

		if (isspace(masks->bytes[offset])) {
			offset++;
			continue;
		}

		mask = take_mask(masks, &offset);
		if (mask < 0)
			return mask;
		if (position == wiring->num_digits)
			return -EINVAL;

		marks = mask >> wiring->digits[position].num_segments;
		if (picture)
			lcdseg_cell_light(wiring, position, mask, marks, picture);
		else if (marks >> LCDSEG_NUM_DIGIT_MARKS)
			return -ERANGE;
		position++;
	}

	return 0;
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_masks_draw);
