// SPDX-License-Identifier: GPL-2.0
/* On the board: what each kind of update costs on the wire, and the least that it could. */
#include <arpa/inet.h>
#include <stdio.h>

#include "glass.h"
#include "limit.h"

#define BOARDS "pc[aef]8* ht16* bu979*"

#define I2C_HZ 400000.0

/* What the glass should show, and the update that is being measured */
static unsigned short picture[MAX_COLUMNS];
static struct update update;
static int columns;

static void show_text(struct display *d, int line, const char *text, const char *cells)
{
	expect_layout(d, line, strdupa(text), strdupa(cells));
}

static void read_columns(struct display *d, unsigned short *lit)
{
	unsigned char bytes[MAX_COLUMNS];

	read_picture(d, "picture", bytes);
	for (int i = 0; i < columns; i++)
		lit[i] = d->columns == columns ? bytes[i] : bytes[2 * i] | bytes[2 * i + 1] << 8;
}

static void show_frame(struct display *d)
{
	unsigned char frame[MAX_COLUMNS], *next = frame;
	unsigned short lit[MAX_COLUMNS];

	for (int i = 0; i < columns; i++) {
		*next++ = picture[i];
		if (d->columns > columns)
			*next++ = picture[i] >> 8;
	}
	send_frame(d, frame);
	read_columns(d, lit);
	CHECK(!memcmp(lit, picture, columns * sizeof(*lit)));
}

static void fill(struct display *d, unsigned short rows)
{
	for (int i = 0; i < columns; i++)
		picture[i] = rows;
	show_frame(d);
}

static void count(struct display *d, int step)
{
	char *text = format("%04d", step);

	show_text(d, 0, text, text);
}

static void tick(struct display *d, int step)
{
	int time = 9 * 3600 + 59 * 60 + step;
	int hour = time / 3600, minute = time / 60 % 60, second = time % 60;

	show_text(d, 1, format("%02d:%02d:%02d", hour, minute, second),
		  format("%02d[:]%02d[:]%02d", hour, minute, second));
}

/* It goes up a tenth, down a tenth, or stays. */
static void drift(struct display *d, int step)
{
	static int tenths;

	tenths = step ? tenths + (int)random_below(3) - 1 : 215;
	show_text(d, 0, format("%3d.%d", tenths / 10, tenths % 10),
		  format("%3d[.]%d", tenths / 10, tenths % 10));
}

/* Each window is written as a message, so that the steps need not wait for a timer. */
static void scroll(struct display *d, int step)
{
	static const char text[] = "LO bAttErY CALL 0800 1234 ";
	char *window = format("%.6s", format("%s%s", text, text) + step % strlen(text));

	show_text(d, 1, window, window);
}

static void flip(int element)
{
	picture[element / update.backplanes] ^= 1 << element % update.backplanes;
}

/* Some of eight elements in a row, from any column on */
static void change_a_digit(struct display *d, int step)
{
	int first = update.backplanes * random_below(columns), segments = 1 + random_below(255);

	for (int i = 0; i < 8 && first + i < columns * update.backplanes; i++)
		if (segments & 1 << i)
			flip(first + i);
	show_frame(d);
}

static void flip_four_elements(struct display *d, int step)
{
	for (int i = 0; i < 4; i++)
		flip(random_below(columns * update.backplanes));
	show_frame(d);
}

static void change_every_column(struct display *d, int step)
{
	for (int i = 0; i < columns; i++)
		picture[i] ^= 1 + random_below((1 << update.backplanes) - 1);
	show_frame(d);
}

static const struct workload {
	const char *name;
	void (*show)(struct display *d, int step);
	int steps;
	bool text;		/* for a board with the glass and a byte a column, in 1:4 */
} workloads[] = {
	{ "counter", count, 200, true },
	{ "clock", tick, 120, true },
	{ "reading", drift, 100, true },
	{ "scroll", scroll, 52, true },
	{ "digit", change_a_digit, 100 },
	{ "sparse", flip_four_elements, 100 },
	{ "full", change_every_column, 10 },
};

struct totals {
	long bytes;
	long messages;
	long limit;
	int over;
};

static int fewest_bytes(void)
{
	return update.chips[0].protocol->fewest(&update);
}

static void explain_update(void)
{
	printf("# selected chips:");
	for (int chip = 0; chip < update.num_chips; chip++)
		if (update.chips[chip].selected)
			printf(" %d", chip);
	printf("; changes:");
	for (int i = 0; i < columns; i++)
		if (update.changed[i])
			printf(" %d=%x", i, update.changed[i]);
	printf("\n");
}

static void measure_step(struct display *d, const struct workload *workload, int number,
			 struct totals *totals)
{
	unsigned short before[MAX_COLUMNS];
	long bytes, limit;

	for (int chip = 0; chip < update.num_chips; chip++)
		update.chips[chip].selected = sim_number(d, format("chip%d/selected", chip));
	read_columns(d, before);
	clear_sim(d);
	workload->show(d, number);
	read_columns(d, update.changed);
	for (int i = 0; i < columns; i++)
		update.changed[i] ^= before[i];

	bytes = sim_number(d, "bytes");
	limit = fewest_bytes();
	if (bytes > limit + unsought_nxp(&update) && !totals->over++) {
		printf("# step %d: %ld bytes where %ld would do:\n%s\n", number, bytes, limit,
		       read_text(d->sim, "log"));
		explain_update();
	}

	totals->bytes += bytes;
	totals->limit += limit;
	totals->messages += sim_number(d, "transfers");
}

static int whole_frame(void)
{
	for (int chip = 0; chip < update.num_chips; chip++)
		update.chips[chip].selected = false;
	for (int i = 0; i < columns; i++)
		update.changed[i] = (1 << update.backplanes) - 1;
	return fewest_bytes();
}

/* I2C adds an acknowledge to each byte, and a start and a stop to each message. */
static double seconds_on_the_bus(const struct totals *totals)
{
	if (update.spi)
		return 8.0 * totals->bytes / update.chips[0].protocol->spi_hz;
	return (9 * totals->bytes + 2 * totals->messages) / I2C_HZ;
}

/* Returns how many updates were over the limit. */
static int measure(struct display *d, const char *mode, const struct workload *workload)
{
	double steps = workload->steps;
	struct totals totals = {};

	/* After this, every chip has the input bank that the workload writes to. */
	fill(d, 1);
	fill(d, 0);
	workload->show(d, 0);
	for (int number = 1; number <= workload->steps; number++)
		measure_step(d, workload, number, &totals);

	printf("  %-7s %-8s %8.2f %8.2f %8d %10.0f\n", mode, workload->name, totals.bytes / steps,
	       totals.limit / steps, whole_frame(), steps / seconds_on_the_bus(&totals));
	return totals.over;
}

static void describe_chips(struct display *d)
{
	char names[MAX_CHIPS * 16] = "", *name = names;
	unsigned int subaddresses[MAX_CHIPS] = {};
	ssize_t size;

	size = try_read(d->device, "of_node/nxp,subaddresses", subaddresses, sizeof(subaddresses));
	try_read(d->device, "of_node/nxp,parts", names, sizeof(names) - 1);
	update.spi = !d->adapter[0];
	update.num_chips = size > 0 ? size / sizeof(*subaddresses) : 1;

	columns = 0;
	for (int i = 0; i < update.num_chips; i++, name += strlen(name) + 1) {
		const char *part = *name ? name : read_text(d->sysfs, "part");

		update.chips[i].protocol = find_protocol(part);
		update.chips[i].subaddress = ntohl(subaddresses[i]);
		columns += update.chips[i].protocol->columns;
	}
}

/* A display with one mode may refuse even that. */
static bool enter_mode(struct display *d, const char *mode)
{
	try_write(d->sysfs, "mode", mode, strlen(mode));
	return !strcmp(read_text(d->sysfs, "mode"), mode);
}

TEST(no_update_is_over_the_limit, BOARDS)
{
	int over = 0;

	describe_chips(d);
	printf("\n%-18s %8s %8s %8s %10s\n", d->board, "bytes", "limit", "whole", "updates/s");

	for (update.backplanes = 9; update.backplanes; update.backplanes--) {
		bool has_text = update.backplanes == 4 && d->columns == columns &&
				exists(d->sysfs, "line1");
		char mode[16] = "static";

		if (update.backplanes > 1)
			snprintf(mode, sizeof(mode), "1:%d", update.backplanes);
		if (!enter_mode(d, mode))
			continue;

		for (size_t i = 0; i < ARRAY_SIZE(workloads); i++)
			if (has_text || !workloads[i].text)
				over += measure(d, mode, &workloads[i]);
		fill(d, 0);
	}
	EQUAL(over, 0);
}
