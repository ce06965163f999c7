// SPDX-License-Identifier: GPL-2.0
/* Write an overlay's source. Text from a table goes nowhere but into escaped strings. */

#include <string.h>

#include "board/dts.h"
#include "lib/util.h"

#define ELEMENTS_PER_ROW	7

static void indent(FILE *out, int depth)
{
	fprintf(out, "%.*s", depth, "\t\t\t\t\t\t");
}

static void write_string(FILE *out, int depth, const char *property, const char *text)
{
	indent(out, depth);
	fprintf(out, "%s = \"", property);
	for (const char *c = text; *c; c++) {
		/* The source may go through cpp, which knows trigraphs. */
		if (*c == '?' && c > text && c[-1] == '?')
			fputs("\\077", out);
		else
			fprintf(out, "%s%c", strchr("\"\\", *c) ? "\\" : "", *c);
	}
	fputs("\";\n", out);
}

static void write_elements(FILE *out, int depth, const char *property,
			   const struct element *elements, size_t count)
{
	int width = strlen(property) + strlen(" = ");

	if (!count)
		return;

	indent(out, depth);
	fprintf(out, "%s = ", property);
	for (size_t i = 0; i < count; i++) {
		if (i && i % (count == MAX_SEGMENTS ? 6 : ELEMENTS_PER_ROW) == 0) {
			fputs(",\n", out);
			indent(out, depth + width / 8);
			fprintf(out, "%*s", width % 8, "");
		} else if (i) {
			fputs(", ", out);
		}

		if (elements[i].present)
			fprintf(out, "<%u %u>", elements[i].column, elements[i].backplane);
		else
			fprintf(out, "<%#x 0>", NO_COLUMN);
	}
	fputs(";\n", out);
}

static void write_cell_sizes(FILE *out, int depth, int address_cells)
{
	indent(out, depth);
	fprintf(out, "#address-cells = <%d>;\n", address_cells);
	indent(out, depth);
	fputs("#size-cells = <0>;\n", out);
}

static void write_line(FILE *out, const struct line *line, size_t index)
{
	fprintf(out, "\n\t\tline-%zu {\n", index);
	write_cell_sizes(out, 3, 1);
	for (int i = 0; i < NUM_LEADS; i++)
		write_elements(out, 3, lead_properties[i], line->leads[i].elements,
			       line->leads[i].count);

	for (size_t position = 0; position < line->num_digits; position++) {
		const struct digit *digit = &line->digits[position];

		fprintf(out, "\n\t\t\tdigit@%zx {\n\t\t\t\treg = <%zu>;\n", position, position);
		write_elements(out, 4, "segments", digit->segments, digit->num_segments);
		for (int i = 0; i < NUM_MARKS; i++)
			write_elements(out, 4, mark_properties[i], digit->marks[i].elements,
				       digit->marks[i].count);
		fputs("\t\t\t};\n", out);
	}
	fputs("\t\t};\n", out);
}

static void write_leds(FILE *out, const struct glass *glass)
{
	fputs("\n\t\tleds {\n", out);
	write_cell_sizes(out, 3, 2);
	for (const struct led *led = glass->leds; led < glass->leds + glass->num_leds; led++) {
		fprintf(out, "\n\t\t\tled@%x,%x {\n", led->steps->column, led->steps->backplane);
		write_elements(out, 4, "reg", led->steps, led->num_steps);
		write_string(out, 4, "function", led->name);
		fputs("\t\t\t};\n", out);
	}
	fputs("\t\t};\n", out);
}

static bool has_choice(unsigned int mask)
{
	return mask & (mask - 1);
}

static void write_cascade(FILE *out, const struct board *board)
{
	bool mixed = false;

	if (board->num_chips > 1 || board->subaddresses[0]) {
		fputs("\t\tnxp,subaddresses = <", out);
		for (size_t i = 0; i < board->num_chips; i++)
			fprintf(out, "%s%u", i ? " " : "", board->subaddresses[i]);
		fputs(">;\n", out);
	}

	for (size_t i = 1; i < board->num_parts; i++)
		mixed |= board->parts[i] != board->parts[0];
	if (mixed) {
		fputs("\t\tnxp,parts = ", out);
		for (size_t i = 0; i < board->num_parts; i++)
			fprintf(out, "%s\"%s\"", i ? ", " : "", part_name(board->parts[i]));
		fputs(";\n", out);
	}
}

static void write_chip(FILE *out, const struct board *board)
{
	const struct part *part = board_master(board);
	const struct family *family = part->family;

	fprintf(out, "\t\tcompatible = \"%s\"", part->compatible);
	if (part->fallback)
		fprintf(out, ", \"%s\"", part->fallback);
	fputs(";\n\t\treg = ", out);
	for (size_t i = 0; i < board->num_reg; i++)
		fprintf(out, board->spi ? "%s<%u>" : "%s<%#x>", i ? ", " : "", board->reg[i]);
	fputs(";\n", out);

	if (board->spi)
		fprintf(out, "\t\tspi-max-frequency = <%u>;\n", family->spi_max_frequency);
	if (board->label)
		write_string(out, 2, "label", board->label);
	if (board->rotation)
		fprintf(out, "\t\trotation = <%u>;\n", board->rotation);
	if (has_choice(family->modes))
		fprintf(out, "\t\t%s,backplanes = <%u>;\n", family->prefix, board->backplanes);
	if (board->bias && has_choice(family->biases))
		fprintf(out, "\t\t%s,bias = <%u>;\n", family->prefix, board->bias);
	write_cascade(out, board);
}

/* A Raspberry Pi's trees give the chip selects of spi0 to spidev. */
static bool displaces_spidev(const struct board *board)
{
	return board->spi && !strcmp(board->bus, "spi0");
}

static void write_spidev(FILE *out, const struct board *board)
{
	fputs("\n&spi0 {\n", out);
	write_cell_sizes(out, 1, 1);
	fprintf(out, "\n\tlcdseg_spidev: spidev@%x {\n\t\treg = <%u>;\n", board->reg[0],
		board->reg[0]);
	fputs("\t\tstatus = \"disabled\";\n\t};\n};\n", out);
}

/* For a Raspberry Pi's config.txt. */
static void write_parameters(FILE *out, const struct board *board)
{
	fputs("/ {\n\t__overrides__ {\n", out);
	fprintf(out, "\t\t%s = <&lcdseg>, \"reg:0\"%s;\n", board->spi ? "cs" : "addr",
		displaces_spidev(board) ? ", <&lcdseg_spidev>, \"reg:0\"" : "");
	if (board_master(board)->family->num_subaddresses)
		fputs("\t\tsubaddress = <&lcdseg>, \"nxp,subaddresses:0\";\n", out);
	fputs("\t};\n};\n\n", out);
}

void dts_write(FILE *out, const struct board *board, const struct glass *glass, const char *wiring)
{
	fputs("/*\n * Made from a pin table by lcdsegctl.\n", out);
	if (*wiring)
		fputs(" *\n * The glass is taken to be wired like this:\n", out);
	for (const char *end; (end = strchr(wiring, '\n')); wiring = end + 1)
		fprintf(out, " *   %.*s\n", (int)(end - wiring), wiring);
	fputs(" */\n\n/dts-v1/;\n/plugin/;\n\n", out);
	write_parameters(out, board);

	fprintf(out, *board->bus == '/' ? "&{%s} {\n" : "&%s {\n", board->bus);
	write_cell_sizes(out, 1, 1);
	fputs("\tstatus = \"okay\";\n", out);
	fprintf(out, "\n\tlcdseg: lcd@%x {\n", board->reg[0]);
	write_chip(out, board);
	for (size_t i = 0; i < glass->num_lines; i++)
		write_line(out, &glass->lines[i], i);
	if (glass->num_leds)
		write_leds(out, glass);
	fputs("\t};\n};\n", out);
	if (displaces_spidev(board))
		write_spidev(out, board);
}
