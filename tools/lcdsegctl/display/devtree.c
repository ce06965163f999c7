// SPDX-License-Identifier: GPL-2.0
/* Read a glass from its device tree node, as sysfs shows it. */

#include <arpa/inet.h>
#include <err.h>
#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display/devtree.h"
#include "lib/util.h"

/* Returns how many cells there are: none if the property is absent. */
size_t read_cells(const char *node, const char *property, unsigned int *cells, size_t max)
{
	char *path = format("%s/%s", node, property);
	size_t size = 0;
	char *data = read_file(path, max * sizeof(*cells), &size);

	if (!data && errno != ENOENT)
		err(EXIT_FAILURE, "cannot read %s", path);

	size /= sizeof(*cells);
	for (size_t i = 0; i < size; i++)
		cells[i] = ntohl(((unsigned int *)data)[i]);
	free(data);
	free(path);
	return size;
}

static size_t read_elements(const char *node, const char *property, struct element *elements,
			    size_t max)
{
	unsigned int *cells = allocate(2 * max, sizeof(*cells));
	size_t count = read_cells(node, property, cells, 2 * max) / 2;

	for (size_t i = 0; i < count; i++) {
		elements[i].column = cells[2 * i];
		elements[i].backplane = cells[2 * i + 1];
		elements[i].present = elements[i].column < MAX_COLUMNS &&
				      elements[i].backplane < MAX_BACKPLANES;
	}
	free(cells);
	return count;
}

static void read_group(const char *node, const char *property, struct group *group)
{
	group->count = read_elements(node, property, group->elements, MAX_GROUP);
}

static bool is_enabled(const char *node)
{
	char *status = read_line_of(node, "status");
	bool enabled = !status || is_one_of(status, "okay|ok");

	free(status);
	return enabled && !access(node, F_OK);
}

static void read_digit(struct line *line, const char *node)
{
	struct digit digit = {};
	unsigned int position;

	if (!read_cells(node, "reg", &position, 1) || position >= MAX_COLUMNS * MAX_BACKPLANES)
		errx(EXIT_FAILURE, "%s: reg is not a digit's position", node);

	digit.num_segments = read_elements(node, "segments", digit.segments, MAX_SEGMENTS);
	if (digit.num_segments != 7 && digit.num_segments != 14 && digit.num_segments != 16)
		errx(EXIT_FAILURE, "%s: segments does not have 7, 14 or 16 elements", node);
	for (int i = 0; i < NUM_MARKS; i++)
		read_group(node, mark_properties[i], &digit.marks[i]);

	while (line->num_digits <= position)
		append(&line->digits, &line->num_digits)->num_segments = 7;
	line->digits[position] = digit;
}

static void find_children(const char *node, glob_t *children)
{
	char *pattern = format("%s/*@*", node);

	*children = (glob_t){};
	glob(pattern, 0, NULL, children);
	free(pattern);
}

static void read_line(struct line *line, const char *node)
{
	glob_t digits;

	line->label = read_line_of(node, "label");
	for (int i = 0; i < NUM_LEADS; i++)
		read_group(node, lead_properties[i], &line->leads[i]);

	find_children(node, &digits);
	for (size_t i = 0; i < digits.gl_pathc; i++)
		if (is_enabled(digits.gl_pathv[i]))
			read_digit(line, digits.gl_pathv[i]);
	globfree(&digits);
}

static void read_led(struct led *led, const char *node)
{
	unsigned int number;
	char *function;

	led->steps = allocate(MAX_COLUMNS * MAX_BACKPLANES, sizeof(*led->steps));
	led->num_steps = read_elements(node, "reg", led->steps, MAX_COLUMNS * MAX_BACKPLANES);
	if (!led->num_steps)
		errx(EXIT_FAILURE, "%s: reg has no element", node);

	function = read_line_of(node, "function");
	if (function && read_cells(node, "function-enumerator", &number, 1)) {
		led->name = format("%s-%u", function, number);
		free(function);
	} else {
		led->name = function;
	}
	if (!led->name)
		led->name = read_line_of(node, "label");
	if (!led->name)
		led->name = format("%s", strrchr(node, '/') + 1);
}

/* A node that is absent, or has no glass below it, gives an empty glass. */
void glass_from_node(struct glass *glass, const char *node)
{
	glob_t leds;
	char *path;

	*glass = (struct glass){};
	while (is_enabled(path = format("%s/line-%zu", node, glass->num_lines))) {
		read_line(append(&glass->lines, &glass->num_lines), path);
		free(path);
	}
	free(path);

	path = format("%s/leds", node);
	find_children(path, &leds);
	for (size_t i = 0; i < leds.gl_pathc; i++)
		if (is_enabled(path) && is_enabled(leds.gl_pathv[i]))
			read_led(append(&glass->leds, &glass->num_leds), leds.gl_pathv[i]);
	globfree(&leds);
	free(path);
	glass_sort_leds(glass);
}

/* Of several labels for one node, the one that every tree for the board is likeliest to have. */
static bool is_usual_label(const char *label)
{
	unsigned int number;

	if (strncmp(label, "i2c", 3) && strncmp(label, "spi", 3))
		return false;
	label += 3;
	return take_number(&label, &number) && !*label;
}

static char *find_label(const char *tree, const char *path)
{
	char *symbols = format("%s/__symbols__", tree), *pattern = format("%s/*", symbols);
	char *best = NULL;
	glob_t labels = {};

	glob(pattern, 0, NULL, &labels);
	for (size_t i = 0; i < labels.gl_pathc; i++) {
		const char *label = strrchr(labels.gl_pathv[i], '/') + 1;
		char *target = read_line_of(symbols, label);

		if (target && !strcmp(target, path) && (!best || is_usual_label(label))) {
			free(best);
			best = format("%s", label);
		}
		free(target);
	}
	globfree(&labels);
	free(pattern);
	free(symbols);
	return best;
}

/* The node's label, or else its path; NULL if it is in no device tree. */
char *node_reference(const char *node)
{
	static const char base[] = "/devicetree/base";
	char *full = realpath(node, NULL), *path = full ? strstr(full, base) : NULL;
	char *tree, *name;

	if (!path) {
		free(full);
		return NULL;
	}

	path += strlen(base);
	tree = format("%.*s", (int)(path - full), full);
	name = find_label(tree, path);
	if (!name)
		name = format("%s", path);
	free(tree);
	free(full);
	return name;
}
