/* SPDX-License-Identifier: GPL-2.0 */
/* A pin table on the command line, for overlay, show and test. */
#ifndef LCDSEGCTL_COMMANDS_SHEET_H
#define LCDSEGCTL_COMMANDS_SHEET_H

#include <getopt.h>

#include "board/board.h"
#include "draw/canvas.h"
#include "table/table.h"

#define SHEET_HELP \
	"What the table leaves open:\n" \
	"      --first-column N      the lowest segment pin is wired to output SN\n" \
	"      --reverse-pins        the pins are wired to the outputs in falling order\n" \
	"      --lines N,...         how many of the digits are on each line\n" \
	"      --right-to-left       digit 1 is the rightmost\n" \
	"      --points-left         point N is to the left of digit N\n" \
	"      --letters LETTERS     the maker's letters for our 14 or 16 segments\n" \
	"      --name OLD=NEW        read the cell OLD as NEW: COL=2COL, K=one, 'T*=icon'\n" \
	"      --partial             some digits really lack segments\n"

struct sheet {
	const char *path;
	/* Whether any of the options was given. */
	bool has_options;
	struct board board;
	struct table_options options;
	struct table table;
	struct glass glass;
};

int sheet_next_option(struct sheet *sheet, int argc, char **argv, const char *letters,
		      const struct option *own);
void sheet_require_table(const struct sheet *sheet);
bool sheet_load(struct sheet *sheet, unsigned int columns);
bool sheet_load_for_display(struct sheet *sheet, unsigned int columns);
bool sheet_fits(struct sheet *sheet, unsigned int backplanes, const char *limit);
void sheet_present(const struct sheet *sheet, FILE *out, const struct style *style);
void sheet_free(struct sheet *sheet);

#endif
