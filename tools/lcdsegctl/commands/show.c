// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl show: draw the picture in the terminal. */

#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "commands/commands.h"
#include "commands/sheet.h"
#include "display/find.h"
#include "draw/draw.h"
#include "lib/signals.h"

struct show {
	struct display display;
	const char *wanted;
	struct sheet sheet;
	struct style style;
	const char *frame_file;
	bool grid;
	bool watch;
	unsigned int interval_ms;
	unsigned int duration_ms;
};

static const char help[] =
	"Usage: lcdsegctl show [OPTION...] [DISPLAY]\n"
	"       lcdsegctl show --table FILE [OPTION...]\n"
	"Draw the present picture as the display's digits, icons and bars, or as a grid\n"
	"of columns and backplanes if its firmware describes no glass.\n"
	"\n"
	"  -t, --table FILE    draw this pin table instead, which needs no display\n"
	"  -D, --display DISPLAY\n"
	"  -f, --frame FILE    draw this frame: two hex digits a column, bit n = BPn\n"
	"  -g, --grid          draw the grid in any case\n"
	"  -w, --watch         draw again whenever the picture changes\n"
	"  -i, --interval MS   how often --watch looks (50)\n"
	"  -d, --duration MS   end --watch after this long\n"
	"      --color WHEN    always, never, or auto: on a terminal, without NO_COLOR\n"
	"      --ascii         for a terminal without UTF-8\n"
	"      --width N       the terminal's width\n"
	SHEET_HELP "\n" DISPLAY_HELP;

static bool wants_color(const char *when)
{
	if (!is_one_of(when, "always|never|auto"))
		usage_error("--color: '%s' is not always, never or auto", when);
	if (is_one_of(when, "auto"))
		return style_for(stdout).color;
	return is_one_of(when, "always");
}

static void parse_options(struct show *show, int argc, char **argv)
{
	static const struct option options[] = {
		{ "frame", required_argument, NULL, 'f' },
		{ "grid", no_argument, NULL, 'g' },
		{ "watch", no_argument, NULL, 'w' },
		{ "interval", required_argument, NULL, 'i' },
		{ "duration", required_argument, NULL, 'd' },
		{ "color", required_argument, NULL, 'C' },
		{ "ascii", no_argument, NULL, 'A' },
		{ "width", required_argument, NULL, 'W' },
		{ "table", required_argument, NULL, 't' },
		DISPLAY_OPTION, HELP_OPTION, {}
	};
	struct sheet *sheet = &show->sheet;
	int option;

	while ((option = sheet_next_option(sheet, argc, argv, ":hf:gwi:d:t:D:", options)) >= 0) {
		switch (option) {
		case 't':
			sheet->path = optarg;
			break;
		case 'D':
			show->wanted = optarg;
			break;
		case 'f':
			show->frame_file = optarg;
			break;
		case 'g':
			show->grid = true;
			break;
		case 'w':
			show->watch = true;
			break;
		case 'i':
			show->interval_ms = number_option("--interval", optarg, 1, 60000);
			break;
		case 'd':
			show->duration_ms = number_option("--duration", optarg, 1, INT_MAX);
			show->watch = true;
			break;
		case 'C':
			show->style.color = wants_color(optarg);
			break;
		case 'A':
			show->style.ascii = true;
			break;
		case 'W':
			show->style.width = number_option("--width", optarg, MIN_WIDTH, 10000);
			break;
		}
	}
	if (optind < argc)
		show->wanted = last_argument(argc, argv);
	sheet_require_table(sheet);
	if (show->watch && show->frame_file && !strcmp(show->frame_file, "-"))
		usage_error("--watch cannot read standard input again; give --frame a file");
}

/* What the drawing alone would not tell. */
static const char *remark(const struct display *display)
{
	char *status = read_line_of(display->folder, "status");
	char *blink = read_line_of(display->folder, "blink");
	const char *text = "";

	if (status && strcmp(status, "ok"))
		text = " (recovering)";
	else if (!display_get_number(display, "enable", 1))
		text = " (blanked)";
	else if (blink && strcmp(blink, "off"))
		text = " (blinking)";
	free(status);
	free(blink);
	return text;
}

static char *render(const struct show *show)
{
	const struct display *display = &show->display;
	const struct glass *glass = show->sheet.path ? &show->sheet.glass : &display->glass;
	struct style style = show->style;
	struct canvas canvas = { .style = &style };
	struct frame frame;
	char *title, *text;
	size_t size;
	FILE *out;

	style.turned = display_get_number(display, "rotation", 0) == 180;
	if (show->frame_file)
		frame_from_file(&frame, show->frame_file, display->bytes_per_column);
	else
		display_get_picture(display, &frame);
	if (frame.columns > display->columns)
		errx(EXIT_FAILURE, "the frame has %u columns, but %s has %u", frame.columns,
		     display->name, display->columns);
	frame.columns = display->columns;

	if (show->grid || (!glass->num_lines && !glass->num_leds))
		draw_grid(&canvas, &frame, display_backplanes(display));
	else
		draw_glass(&canvas, glass, &frame);

	title = format("%s%s", *display->label ? display->label : display->name,
		       show->frame_file ? "" : remark(display));
	out = open_text(&text, &size);
	canvas_finish(&canvas, title, out);
	close_text(out);
	free(title);
	return text;
}

static void show_cursor(void)
{
	if (isatty(STDOUT_FILENO))
		fputs("\033[?25h", stdout);
}

/* Row by row over the last drawing, so that the whole never goes blank. */
static unsigned int overdraw(const char *text, unsigned int last_height)
{
	unsigned int height = 0;

	if (last_height)
		printf("\r\033[%uA", last_height);
	else
		fputs("\033[?25l", stdout);
	for (const char *end; (end = strchr(text, '\n')); text = end + 1, height++)
		printf("\033[K%.*s\n", (int)(end - text), text);
	if (height < last_height)
		fputs("\033[J", stdout);
	return height;
}

static void watch(const struct show *show)
{
	long long end = show->duration_ms ? now_ms() + show->duration_ms : LLONG_MAX, left;
	unsigned int height = 0;
	char *last = NULL;

	clean_up_at_end(show_cursor);
	for (;;) {
		char *text = render(show);

		if (!last || strcmp(text, last)) {
			if (isatty(STDOUT_FILENO))
				height = overdraw(text, height);
			else
				fputs(text, stdout);
		}
		free(last);
		last = text;

		left = end - now_ms();
		if (left <= 0 || ferror(stdout))
			break;
		wait_ms(MIN(left, show->interval_ms));
	}
	free(last);
}

static void show_display(struct show *show)
{
	char *text;

	if (show->watch) {
		watch(show);
		return;
	}
	text = render(show);
	fputs(text, stdout);
	free(text);
}

static bool show_table(struct show *show)
{
	struct sheet *sheet = &show->sheet;
	struct frame frame;

	if (!sheet_load(sheet, MAX_COLUMNS))
		return false;

	if (show->frame_file) {
		frame_from_file(&frame, show->frame_file, sheet->table.backplanes > 8 ? 2 : 1);
		print_glass(stdout, &show->style, sheet->path, &sheet->glass, &frame);
	} else {
		sheet_present(sheet, stdout, &show->style);
	}
	return true;
}

static int run(int argc, char **argv)
{
	struct show show = { .style = style_for(stdout), .interval_ms = 50 };
	bool good = true;

	parse_options(&show, argc, argv);
	if (show.sheet.path && !show.wanted && !show.watch && !show.grid) {
		good = show_table(&show);
	} else {
		display_find(&show.display, show.wanted);
		if (show.sheet.path)
			good = sheet_load_for_display(&show.sheet, show.display.columns);
		if (good)
			show_display(&show);
		display_free(&show.display);
	}
	sheet_free(&show.sheet);
	return good ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command show_command = {
	"show", "draw the present picture, or a pin table, in the terminal", help, run
};
