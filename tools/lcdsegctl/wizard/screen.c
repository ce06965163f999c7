// SPDX-License-Identifier: GPL-2.0
/* Draw the glass as far as it is known, and the letters of its segments. */

#include <stdlib.h>

#include "draw/draw.h"
#include "lib/util.h"
#include "wizard/screen.h"

#define LEGEND_ROWS	7

/* A segment that is not known yet is drawn too, as one that is never lit. */
static void outline_digits(struct glass *glass)
{
	const struct element nowhere = { true, 0, MAX_BACKPLANES };

	for (struct line *line = glass->lines; line < glass->lines + glass->num_lines; line++)
		for (size_t i = 0; i < line->num_digits; i++)
			for (unsigned int j = 0; j < line->digits[i].num_segments; j++)
				if (!line->digits[i].segments[j].present)
					line->digits[i].segments[j] = nowhere;
}

static void print_chart(const struct chart *chart, const char *title, const struct frame *frame,
			bool outlined)
{
	struct style style = style_for(stdout);
	struct glass glass;

	style.outlined = outlined;
	chart_to_glass(chart, &glass);
	outline_digits(&glass);
	putchar('\n');
	print_glass(stdout, &style, title, &glass, frame);
	glass_free(&glass);
}

void screen_glass(const struct chart *chart, const char *title, const struct frame *frame)
{
	print_chart(chart, title, frame, false);
}

void screen_progress(const struct chart *chart)
{
	struct frame frame = {};
	unsigned int open = 0;
	char *title;

	for (unsigned int i = 0; i < chart->count; i++) {
		if (is_named(&chart->places[i]))
			place_light(chart, &chart->places[i], &frame);
		open += chart->places[i].state < PREDICTED;
	}
	title = format("so far; %u of %u elements are left", open, chart->count);
	print_chart(chart, title, &frame, true);
	free(title);
}

void screen_legend(const struct chart *chart)
{
	static const char *const digits[][LEGEND_ROWS] = {
		{ " --a--", "|     |", "f     b", " --g--", "e     c", "|     |", " --d--  dp" },
		{ " ----a----", "| \\  |  / |", "f  h i j  b", " -g1- -g2-", "e  k l m  c",
		  "| /  |  \\ |", " ----d----  dp" },
		{ " -a1- -a2-", "| \\  |  / |", "f  h i j  b", " -g1- -g2-", "e  k l m  c",
		  "| /  |  \\ |", " -d1- -d2-  dp" },
	};
	const char *hints[LEGEND_ROWS] = {
		"2b       segment b of the second digit from the left",
		"2dp      the point after it; also 2colon, 2comma",
		"minus    the sign; 'one' is a leading 1",
		"bell     an icon, by any name",
		"level#2  a bar's second step",
		"Enter    nothing is lit",
		"undo, change 2b, skip, done, quit, help",
	};
	unsigned int kinds = 0;

	if (chart->num_lines > 1)
		hints[0] = "1.2b     line 1, the second digit from the left, segment b";
	/* The letters of seven segments are among those of the larger digits, but for g. */
	for (unsigned int i = 0; i < chart->num_slots; i++)
		if (chart->slots[i].num_segments > 7)
			kinds |= chart->slots[i].num_segments == 14 ? 1 : 2;

	for (int row = 0; row < LEGEND_ROWS; row++)
		printf("  %-17s%s\n", digits[kinds > 2 ? 2 : kinds][row], hints[row]);
}

void screen_help(void)
{
	puts("\nMore answers:\n"
	     "  1b/c            segments that light together\n"
	     "  2.minus, 2.3dp  the same as minus and 3dp, on line 2\n"
	     "  one-point       the point after a leading 1\n"
	     "  plus-upright    a plus that needs the minus too; else plus-whole\n"
	     "  2colon-top      a colon that needs the point too; likewise 2comma-tail\n"
	     "  icon:g          an icon whose name looks like something else\n"
	     "At any question:\n"
	     "  undo            take the last answer back\n"
	     "  list            show every answer\n"
	     "  change WHAT     ask again for a name (2b), a place (S3 BP1), a whole digit\n"
	     "                  (2, or 1.2), 'digits', or everything 'unused'\n"
	     "  skip            ask for this element later\n"
	     "  done            the remaining elements are unused\n"
	     "  quit            stop; the same command carries on");
}

void screen_answers(const struct chart *chart)
{
	for (unsigned int first = 0; first < chart->count; first += chart->backplanes) {
		bool any = false;

		for (unsigned int i = 0; i < chart->backplanes; i++)
			any |= is_named(&chart->places[first + i]);
		if (!any)
			continue;

		printf("  S%-4u", first / chart->backplanes);
		for (unsigned int i = 0; i < chart->backplanes; i++) {
			char *text = chart_text(chart, &chart->places[first + i]);

			printf(" BP%u %-12s", i, text);
			free(text);
		}
		putchar('\n');
	}
}
