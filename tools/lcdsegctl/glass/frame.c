// SPDX-License-Identifier: GPL-2.0
/* Frames, in memory and in the formats of the driver. */

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "glass/frame.h"
#include "lib/util.h"

#define MAX_FRAME_FILE_SIZE	65536

bool is_lit(const struct frame *frame, const struct element *element)
{
	return element->present && (frame->bits[element->column] & BIT(element->backplane));
}

unsigned int count_lit(const struct frame *frame, const struct element *elements, size_t count)
{
	unsigned int lit = 0;

	for (size_t i = 0; i < count; i++)
		lit += is_lit(frame, &elements[i]);
	return lit;
}

void frame_light(struct frame *frame, const struct element *elements, size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (elements[i].present)
			frame->bits[elements[i].column] |= BIT(elements[i].backplane);
}

void frame_unpack(struct frame *frame, const unsigned char *bytes, unsigned int columns,
		  unsigned int bytes_per_column)
{
	*frame = (struct frame){ .columns = columns };
	for (unsigned int i = 0; i < columns * bytes_per_column; i++)
		frame->bits[i / bytes_per_column] |= bytes[i] << 8 * (i % bytes_per_column);
}

void frame_pack(const struct frame *frame, unsigned char *bytes, unsigned int bytes_per_column)
{
	for (unsigned int i = 0; i < frame->columns * bytes_per_column; i++)
		bytes[i] = frame->bits[i / bytes_per_column] >> 8 * (i % bytes_per_column);
}

/* Two hex digits for each byte, with any white space. */
void frame_from_file(struct frame *frame, const char *path, unsigned int bytes_per_column)
{
	size_t size, digits = 0, per_column = 2 * bytes_per_column;
	char *text = read_file(path, MAX_FRAME_FILE_SIZE, &size);
	unsigned char bytes[sizeof(frame->bits)] = {};

	if (!text)
		err(EXIT_FAILURE, "cannot read %s", path);

	for (size_t i = strncmp(text, "\xef\xbb\xbf", 3) ? 0 : 3; i < size; i++) {
		int c = tolower((unsigned char)text[i]);

		if (isspace(c))
			continue;
		if (!isxdigit(c))
			errx(EXIT_FAILURE, "%s: byte %zu is not a hex digit", path, i + 1);
		if (digits == per_column * MAX_COLUMNS)
			errx(EXIT_FAILURE, "%s: more than %d columns", path, MAX_COLUMNS);
		bytes[digits / 2] <<= 4;
		bytes[digits++ / 2] |= isdigit(c) ? c - '0' : c - 'a' + 10;
	}
	if (!digits || digits % per_column)
		errx(EXIT_FAILURE, "%s: %zu hex digits, but each column takes %s", path, digits,
		     bytes_per_column == 1 ? "two" : "four");
	frame_unpack(frame, bytes, digits / per_column, bytes_per_column);
	free(text);
}
