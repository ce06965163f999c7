/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A person in front of a line of glass. Nothing here comes from the driver: not its wiring, its
 * fonts, its way of turning a glass or its arithmetic.
 */
#ifndef LCDSEG_READER_H
#define LCDSEG_READER_H

#include <linux/types.h>

#define FACE_DIGITS	12
#define FACE_MISSING	0xffff

struct face_mark {
	u16 elements[4];
	unsigned int count;
};

struct face_digit {
	u16 segments[16];
	unsigned int count;
	struct face_mark point, comma, colon;
};

/* A line as its maker drew it, and which way up it is mounted */
struct face {
	struct face_digit digits[FACE_DIGITS];
	unsigned int count;
	struct face_mark minus, plus, one, one_point;
	bool upside_down;
};

/**
 * struct sight - what is seen, from the left; place 0 is the half digit
 * @sign: '-', '+' or 0.
 * @cells: A numeral, '-', '_' for a blank, or '?' for any other shape.
 * @points: '.', ',' or 0, after each cell.
 * @shapes: The strokes of each cell.
 * @stray: Something is lit that no number has, such as a colon or half a mark.
 */
struct sight {
	char sign;
	char cells[1 + FACE_DIGITS];
	char points[1 + FACE_DIGITS];
	u32 shapes[1 + FACE_DIGITS];
	bool stray;
};

/**
 * struct seen_number - what a sight says
 * @figures: As one whole number.
 * @decimals: How many of them follow the point.
 * @negative: There is a minus, of either kind.
 * @first: The place of the first figure.
 * @end: The place after the last.
 */
struct seen_number {
	u64 figures;
	int decimals;
	bool negative;
	int first;
	int end;
};

/* Comes before any of the others. */
void reader_learn(void);

void reader_look(const struct face *face, const u8 *picture, struct sight *sight);
bool reader_read(const struct face *face, const struct sight *sight, struct seen_number *number);
bool reader_sees_dashes(const struct face *face, const struct sight *sight);

/* What the glass could do at a place. The letters are those of reader.c; '*' is the degree. */
u32 reader_shape(const struct face *face, int place, char c);
bool reader_can_show(const struct face *face, int place, char c);
bool reader_has_point(const struct face *face, int place);
bool reader_letter_is_numeral(const struct face *face, int place, char c);

#endif
