/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A test rig: a simulated board, the real driver bound to it, the driver's files, and a plain
 * model of what should be showing. It knows the driver through its public interface only.
 */
#ifndef _LCDSEG_RIG_H
#define _LCDSEG_RIG_H

#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/jiffies.h>
#include <linux/prandom.h>
#include <linux/property.h>
#include <linux/types.h>

#include "compat.h"
#include "rig-parts.h"
#include "sim/sim.h"

typedef const void *(lcdrig_generator)(LCDSEG_GENERATOR_ARGS);

#define RIG_COLUMNS	LCDSEG_SIM_MAX_COLUMNS
#define RIG_NODES	20
#define RIG_PROPERTIES	20
#define RIG_CELLS	1024
#define RIG_FILES	40
#define RIG_DIGITS	4
#define RIG_WIRE_BYTES	1024

/* V_LCD in microvolts, with a charge pump and with a supply */
#define RIG_PUMP_MIN		6000000
#define RIG_PUMP_START		7500000
#define RIG_PUMP_MAX		9000000
#define RIG_SUPPLY_MIN		4200000
#define RIG_SUPPLY_START	4500000
#define RIG_SUPPLY_MAX		5200000

struct file;

/* With only a part, one chip at subaddress 0 on a plain I2C adapter, or on SPI without I2C. */
struct rig_board {
	const char *name;
	const char *part;
	enum lcdseg_sim_bus bus;
	unsigned int chips;
	u8 subaddresses[LCDSEG_SIM_MAX_CHIPS];	/* as in nxp,subaddresses */
	const char *parts[4];	/* as in nxp,parts */
	unsigned int backplanes;
	bool drop_at_end;
	bool short_messages;	/* and one to a transfer, and never empty */
	bool cp2112;		/* limits that it does not declare */
	bool no_zero_len;
	unsigned int retries;
	bool logs_naks;
	bool can_ignore_nak;
	enum lcdseg_sim_honours honours;
	bool ack_open;		/* and the description says so */
	bool doubts;		/* the PCA8530's reads go the other way wherever they may */
	int data_nak_error;
	bool pins;		/* the supplies, external clock and reset line that it takes */
	struct {
		u16 min, max;	/* without a max, it is fixed */
	} supplies_mv[LCDSEG_SIM_SUPPLIES];	/* in place of those, or without them */
	u32 clock_hz;
	bool three_wire;	/* SPI data goes both ways on one wire */
	bool pump;
	bool retain;
	bool glass;		/* a line of four digits on columns 0 to 7, and an icon */
	bool expect_violations;
};

enum rig_blink { RIG_STEADY, RIG_FAST, RIG_MEDIUM, RIG_SLOW, RIG_MINUTE };
enum rig_blink_mode { RIG_BLINK_DISPLAY, RIG_BLINK_ELEMENTS, RIG_BLINK_BANKS };

struct rig_model {
	u8 picture[RIG_COLUMNS];
	u8 mask[RIG_COLUMNS];
	unsigned int backplanes;
	unsigned int bias;
	unsigned int bank;
	bool enabled;
	enum rig_blink blink;
	enum rig_blink_mode blink_mode;
	int frequency;		/* 0 where it cannot be set */
	int inversion;
	int vlcd;		/* 0 where it cannot be set */
};

/* The bytes since lcdseg_sim_clear(), with the framing taken off. */
struct rig_wire {
	struct rig_bytes {
		unsigned int count;
		u8 byte[RIG_WIRE_BYTES];
	} commands, data, temperature_commands;
};

struct rig {
	struct kunit *test;
	struct rig_board board;
	const struct rig_part *part;		/* the master's */
	const struct rig_part *chips[LCDSEG_SIM_MAX_CHIPS];
	struct rig_family can;			/* what every chip can do */
	u32 addresses[2];			/* or the chip select */
	unsigned int columns;
	unsigned int width;			/* of a column, in bytes */
	unsigned int size;			/* of a frame, in bytes */
	struct lcdseg_sim *sim;
	struct rnd_state random;
	struct rig_model model;

	/* For the message when a check fails */
	const char *doing;
	unsigned int step;
	u64 log_start;		/* in the kernel's log */

	/* The description. Node 0 is the display's. */
	struct software_node nodes[RIG_NODES];
	const struct software_node *group[RIG_NODES + 1];
	struct property_entry properties[RIG_NODES][RIG_PROPERTIES + 1];
	char node_names[RIG_NODES][16];
	char property_names[RIG_PROPERTIES][40];
	u32 cells[RIG_CELLS];
	unsigned int num_nodes;
	unsigned int num_cells;

	struct device *parent;
	struct device *device;
	char display[16];	/* "lcdsegN" while the driver is bound */
	struct file *node;
	struct {
		const char *name;
		struct file *file;
	} files[RIG_FILES];

	/* Scratch space */
	u8 seen[RIG_COLUMNS], other[RIG_COLUMNS], on[RIG_COLUMNS], off[RIG_COLUMNS];
	u8 frame[RIG_COLUMNS];
	char text[2 * RIG_COLUMNS + 2];
};

/* boards.c: parameter generators that give a struct rig_board */
lcdrig_generator lcdrig_every_banked_family;
lcdrig_generator lcdrig_every_bursting_family;
lcdrig_generator lcdrig_every_family;
lcdrig_generator lcdrig_every_kind;
lcdrig_generator lcdrig_every_kind_with_modes;
lcdrig_generator lcdrig_every_kind_and_bus;
lcdrig_generator lcdrig_every_part_and_bus;
lcdrig_generator lcdrig_every_harsh_adapter;
lcdrig_generator lcdrig_every_real_adapter;
lcdrig_generator lcdrig_every_board;
const struct rig_board *lcdrig_soak_board(unsigned int n, char *desc);

/* rig.c */
extern bool lcdrig_thorough;
int lcdrig_suite_init(struct kunit_suite *suite);
void lcdrig_suite_exit(struct kunit_suite *suite);
struct rig *lcdrig_create(struct kunit *test, const struct rig_board *board);
struct rig *lcdrig_start(struct kunit *test, const struct rig_board *board);
void lcdrig_add_device(struct rig *rig, u8 address);
void lcdrig_remove_device(struct rig *rig);
int lcdrig_probe(struct rig *rig);
int lcdrig_probe_failing(struct rig *rig, unsigned int *allocation);
void lcdrig_unbind(struct rig *rig);
void lcdrig_next_byte(struct rig *rig);
void lcdrig_power_cycle(struct rig *rig);
int lcdrig_suspend(struct rig *rig, bool cut_power);
int lcdrig_resume(struct rig *rig);

/* nodes.c. A property replaces an earlier one of the same name. */
void lcdrig_describe(struct rig *rig);
const char *lcdrig_own_property(struct rig *rig, const char *name);
unsigned int lcdrig_add_node(struct rig *rig, unsigned int parent, const char *name);
void lcdrig_add_property(struct rig *rig, unsigned int node, struct property_entry property);
void lcdrig_add_cells(struct rig *rig, unsigned int node, const char *name, const u32 *cells,
		      unsigned int count);
void lcdrig_add_number(struct rig *rig, unsigned int node, const char *name, u32 value);
void lcdrig_put_digit(struct rig *rig, u8 *picture, unsigned int position, u8 segments);
u8 lcdrig_get_digit(struct rig *rig, const u8 *picture, unsigned int position);

/* files.c. Stores and writes return 0 or an error, and @name must outlive the rig. */
int lcdrig_mount(void);
void lcdrig_unmount(void);
struct file *lcdrig_open_node(struct rig *rig, int flags);
void lcdrig_close(struct file *file);
void lcdrig_close_files(struct rig *rig);
bool lcdrig_has(struct rig *rig, const char *name);
int lcdrig_store(struct rig *rig, const char *name, const char *value);
const char *lcdrig_show(struct rig *rig, const char *name);
int lcdrig_write(struct rig *rig, struct file *file, const u8 *bytes, size_t count, loff_t first);

/*
 * model.c. Each lcdrig_set_*() tells the driver and the model, and returns the driver's answer.
 * Counts are of columns. A setting with only one value is not written.
 */
void lcdrig_reset_model(struct rig *rig);
unsigned int lcdrig_bank_rows(const struct rig *rig);
unsigned int lcdrig_banks(const struct rig *rig);
bool lcdrig_chip_blinks(const struct rig *rig);
int lcdrig_set_columns(struct rig *rig, const u8 *bytes, unsigned int count, unsigned int first);
int lcdrig_set_ram(struct rig *rig, const u8 *bytes, unsigned int count);
int lcdrig_set_mask(struct rig *rig, const u8 *bytes, unsigned int count);
int lcdrig_set_text(struct rig *rig, const char *text);
int lcdrig_set_mode(struct rig *rig, unsigned int backplanes);
int lcdrig_set_bias(struct rig *rig, unsigned int bias);
int lcdrig_set_enable(struct rig *rig, bool enabled);
int lcdrig_set_bank(struct rig *rig, unsigned int bank);
int lcdrig_set_blink(struct rig *rig, enum rig_blink blink);
int lcdrig_set_blink_mode(struct rig *rig, enum rig_blink_mode mode);
int lcdrig_set_frequency(struct rig *rig, int hz);
int lcdrig_set_inversion(struct rig *rig, int lines);
int lcdrig_set_vlcd(struct rig *rig, int microvolt);

/* check.c. A check that fails ends the test. */
void lcdrig_halves(struct rig *rig);
void lcdrig_check_view(struct rig *rig, enum lcdseg_sim_view view, const u8 *expected);
void lcdrig_check_dark(struct rig *rig, enum lcdseg_sim_view view);
void lcdrig_check_rules(struct rig *rig);
void lcdrig_check(struct rig *rig);
struct rig_wire *lcdrig_wire(struct rig *rig);

/* log.c: what the driver has logged since the rig was made, or since lcdrig_forget_log() */
void lcdrig_forget_log(struct rig *rig);
bool lcdrig_logged(struct rig *rig, const char *words);
unsigned int lcdrig_complaints(struct rig *rig);

#define RIG_SUITE(title, cases) {		\
	.name = title,				\
	.suite_init = lcdrig_suite_init,	\
	.suite_exit = lcdrig_suite_exit,	\
	.test_cases = cases,			\
}

#define RIG_OK(bench, call) ({							\
	const struct rig *rig_ = (bench);					\
	int ret_ = (call);							\
										\
	KUNIT_ASSERT_EQ_MSG(rig_->test, ret_, 0, "%s (%s, step %u)", #call,	\
			    rig_->doing, rig_->step);				\
})

/* The limit is for a test that fails; one that passes never comes near it. */
#define RIG_WAIT(rig, condition) ({							\
	unsigned long limit_ = jiffies + 60 * HZ;					\
	bool met_;									\
											\
	while (!(met_ = (condition)) && time_before(jiffies, limit_))			\
		msleep(20);								\
	KUNIT_ASSERT_TRUE_MSG((rig)->test, met_, "%s", #condition);			\
})

static inline u32 rig_random(struct rig *rig, u32 below)
{
	return reciprocal_scale(prandom_u32_state(&rig->random), below);
}

/* Random bytes in rig->frame, with the bits that the driver must ignore. */
static inline const u8 *rig_random_frame(struct rig *rig)
{
	prandom_bytes_state(&rig->random, rig->frame, rig->size);
	return rig->frame;
}

static inline int rig_set_frame(struct rig *rig, const u8 *frame)
{
	return lcdrig_set_columns(rig, frame, rig->columns, 0);
}

static inline int rig_fill(struct rig *rig, u8 byte)
{
	memset(rig->frame, byte, rig->size);
	return rig_set_frame(rig, rig->frame);
}

/* An element that ends as it began, and changed on the way, has changed twice. */
static inline void rig_check_warm(struct rig *rig)
{
	lcdrig_check_dark(rig, LCDSEG_SIM_FLICKERED);
}

static inline int rig_refresh(struct rig *rig)
{
	return lcdrig_store(rig, "refresh", "1");
}

static inline bool rig_status_is(struct rig *rig, const char *status)
{
	return !strcmp(lcdrig_show(rig, "status"), status);
}

static inline void rig_check_healthy(struct rig *rig)
{
	KUNIT_ASSERT_TRUE_MSG(rig->test, rig_status_is(rig, "ok"), "%s, step %u", rig->doing,
			      rig->step);
	lcdrig_check(rig);
}

static inline void rig_check_working(struct rig *rig)
{
	RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));
	lcdrig_check(rig);
}

static inline unsigned long rig_bytes(struct rig *rig)
{
	return lcdseg_sim_counts(rig->sim).bytes;
}

static inline bool rig_has_mode(const struct rig *rig, unsigned int backplanes)
{
	return (rig->can.modes & BIT(backplanes)) && backplanes <= rig->board.backplanes;
}

/* The next mode below @backplanes, or 0. */
static inline unsigned int rig_mode_below(const struct rig *rig, unsigned int backplanes)
{
	return fls((rig->can.modes & (BIT(backplanes) - 1)) | 1) - 1;
}

static inline unsigned int rig_lowest_mode(const struct rig *rig)
{
	return __ffs(rig->can.modes);
}

/* Not the default, where there is a choice. */
static inline unsigned int rig_lowest_bias(const struct rig *rig)
{
	return __ffs(rig->can.biases);
}

static inline int rig_frequency(const struct rig *rig, unsigned int index)
{
	return rig->can.frequency.lowest +
	       rig->can.frequency.step * (index % rig->can.frequency.count);
}

/* The rows of a column that a frame holds. The driver must ignore its other bits. */
static inline u16 rig_rows(const struct rig *rig)
{
	return GENMASK(min_t(unsigned int, rig->can.rows, 8 * rig->width) - 1, 0);
}

static inline u16 rig_column(const struct rig *rig, const u8 *frame, unsigned int column)
{
	return rig->width == 1 ? frame[column] : frame[2 * column] | frame[2 * column + 1] << 8;
}

static inline void rig_put_column(const struct rig *rig, u8 *frame, unsigned int column, u16 rows)
{
	frame[rig->width * column] = rows;
	if (rig->width == 2)
		frame[2 * column + 1] = rows >> 8;
}

/* Change one element of @frame at random, and return its column. */
static inline unsigned int rig_flip(struct rig *rig, u8 *frame)
{
	unsigned int column = rig_random(rig, rig->columns);
	u16 element = BIT(rig_random(rig, fls(rig_rows(rig))));

	rig_put_column(rig, frame, column, rig_column(rig, frame, column) ^ element);
	return column;
}

/* One of the last @count columns of some chip, where the trouble is. */
static inline unsigned int rig_near_an_end(struct rig *rig, unsigned int count)
{
	unsigned int end = 0;

	for (int chip = rig_random(rig, rig->board.chips); chip >= 0; chip--)
		end += rig->chips[chip]->columns;

	return end - 1 - rig_random(rig, count);
}

#endif
