/* SPDX-License-Identifier: GPL-2.0 */
/* A glass as the device tree binding describes it. */
#ifndef LCDSEGCTL_GLASS_H
#define LCDSEGCTL_GLASS_H

#include <stdbool.h>
#include <stddef.h>

#define MAX_BACKPLANES	9
/* The longest cascade: eight PCA85132. */
#define MAX_COLUMNS	1280
#define MAX_SEGMENTS	16
#define MAX_GROUP	4
/* In the device tree, the column of a segment that the glass lacks. */
#define NO_COLUMN	0xffff

struct element {
	bool present;
	unsigned int column;
	unsigned int backplane;
};

/* The elements of one mark or sign, such as a colon's two dots. */
struct group {
	struct element elements[MAX_GROUP];
	unsigned int count;
};

enum mark { MARK_POINT, MARK_COMMA, MARK_COLON, NUM_MARKS };
enum lead { LEAD_MINUS, LEAD_ONE, LEAD_ONE_POINT, LEAD_PLUS, NUM_LEADS };

struct digit {
	unsigned int num_segments;
	struct element segments[MAX_SEGMENTS];
	struct group marks[NUM_MARKS];
};

struct line {
	char *label;
	struct group leads[NUM_LEADS];
	struct digit *digits;
	size_t num_digits;
};

/* An icon has one step, a bar several. */
struct led {
	char *name;
	struct element *steps;
	size_t num_steps;
};

struct glass {
	struct line *lines;
	size_t num_lines;
	struct led *leds;
	size_t num_leds;
};

extern const char *const mark_properties[NUM_MARKS];
extern const char *const lead_properties[NUM_LEADS];

const char *segment_name(unsigned int num_segments, unsigned int index);
const char *mark_name(enum mark mark, bool with_point);
const char *lead_name(enum lead lead, bool with_minus);
bool group_has(const struct group *group, const struct element *element);
void glass_sort_leds(struct glass *glass);
char *glass_name_element(const struct glass *glass, unsigned int column, unsigned int backplane);
void glass_free(struct glass *glass);

#endif
