/* SPDX-License-Identifier: GPL-2.0 */
/* One line of made-up glass, for the tests of layout alone: no device and no chip. */
#ifndef LCDSEG_LINE_RIG_H
#define LCDSEG_LINE_RIG_H

#include <kunit/test.h>
#include <linux/prandom.h>

#include "glass/text.h"
#include "reader.h"

#define LINE_BYTES	48
#define LINE_ELEMENTS	(8 * LINE_BYTES)

/**
 * struct line_rig - the same line for the reader and for the driver
 * @face: As the reader has it.
 * @wiring: As the driver has it, made from @face by line_rig_mount().
 * @digits: Those of @wiring.
 * @fonts: The default ones at first.
 * @text: The last message.
 * @picture: What is lit.
 * @unused: The elements that are not the line's.
 * @num_unused: How many.
 * @random: Seeded.
 * @glass: The notation that @face was made from.
 * @seen: For what the functions below return.
 */
struct line_rig {
	struct face face;
	struct lcdseg_wiring wiring;
	struct lcdseg_digit digits[FACE_DIGITS];
	struct lcdseg_fonts fonts;
	struct lcdseg_text text;
	u8 picture[LINE_BYTES];
	u16 unused[LINE_ELEMENTS];
	unsigned int num_unused;
	struct rnd_state random;
	char glass[8 + 5 * FACE_DIGITS];
	char seen[8 + 5 * FACE_DIGITS];
};

static inline unsigned int line_rig_below(struct line_rig *rig, unsigned int limit)
{
	return prandom_u32_state(&rig->random) % limit;
}

/*
 * In @glass, 8, X and W are digits of 7, 14 and 16 segments, and a mark after one is its own.
 * Before the digits, "-", "+", "1" and "." are the line's, and "^" turns it upside down. Watches
 * have the digit J, whose a and d are joined, and T, whose a, d, e and g are and which has no f.
 * Each side of the digit Z is one element.
 */
struct line_rig *line_rig_make(struct kunit *test, const char *glass);
void line_rig_wire(struct line_rig *rig, const char *glass);
void line_rig_wire_at_random(struct line_rig *rig, const char *kinds);
void line_rig_spoil_at_random(struct line_rig *rig);
void line_rig_mount(struct line_rig *rig);

u8 *line_rig_blank(struct line_rig *rig);
int line_rig_draw(struct line_rig *rig, const char *text, unsigned int position);
bool line_rig_kept_to_itself(const struct line_rig *rig, const u8 *before);

/* As the reader sees it, such as "-_12.5??". A blank half digit is left out. */
const char *line_rig_sight(struct line_rig *rig);

#endif
