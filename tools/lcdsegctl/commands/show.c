// SPDX-License-Identifier: GPL-2.0
/* lcdsegctl show: draw the picture in the terminal. */

#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "commands/commands.h"
#include "display/display.h"
#include "draw/draw.h"
#include "lib/signals.h"

#define MIN_WIDTH	20
#define DEFAULT_WIDTH	80

struct show {
	struct display display;
	struct style style;
	const char *frame_file;
	bool grid;
	bool watch;
	unsigned int interval_ms;
	unsigned int duration_ms;
};

static const char help[] =
	"Usage: lcdsegctl show [OPTION...] [DISPLAY]\n"
	"Draw the present picture as the digits, icons and bars of the device tree, or\n"
	"as a grid of columns and backplanes if that describes no glass.\n"
	"\n"
	"  -f, --frame FILE    draw this frame: two hex digits a column, bit n = BPn\n"
	"  -g, --grid          draw the grid in any case\n"
	"  -w, --watch         draw again whenever the picture changes\n"
	"  -i, --interval MS   how often --watch looks (50)\n"
	"  -d, --duration MS   end --watch after this long\n"
	"      --color WHEN    always, never, or auto: on a terminal, without NO_COLOR\n"
	"      --ascii         for a terminal without UTF-8\n"
	"      --width N       the terminal's width\n"
	"\n" DISPLAY_HELP;

static bool wants_color(const char *when)
{
	const char *no_color = getenv("NO_COLOR") ?: "", *term = getenv("TERM") ?: "";

	if (!is_one_of(when, "always|never|auto"))
		usage_error("--color: '%s' is not always, never or auto", when);
	if (is_one_of(when, "auto"))
		return isatty(STDOUT_FILENO) && !*no_color && strcmp(term, "dumb");
	return is_one_of(when, "always");
}

static unsigned int terminal_width(void)
{
	struct winsize size;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_col)
		return DEFAULT_WIDTH;
	return MAX(size.ws_col, MIN_WIDTH);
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
		HELP_OPTION, {}
	};
	int option;

	while ((option = next_option(argc, argv, ":hf:gwi:d:", options)) >= 0) {
		switch (option) {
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
	const struct glass *glass = &display->glass;
	struct canvas canvas = { .style = &show->style };
	struct frame frame;
	char *title, *text;
	size_t size;
	FILE *out;

	if (show->frame_file)
		frame_from_file(&frame, show->frame_file);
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

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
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

static int run(int argc, char **argv)
{
	struct show show = {
		.style = { .color = wants_color("auto"), .width = terminal_width() },
		.interval_ms = 50,
	};

	parse_options(&show, argc, argv);
	display_find(&show.display, last_argument(argc, argv));
	if (show.watch) {
		watch(&show);
	} else {
		char *text = render(&show);

		fputs(text, stdout);
		free(text);
	}
	display_free(&show.display);
	return EXIT_SUCCESS;
}

const struct command show_command = {
	"show", "draw the present picture in the terminal", help, run
};
