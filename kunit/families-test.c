// SPDX-License-Identifier: GPL-2.0
/* What is peculiar to the drivers of Holtek's and Rohm's parts, and of the PCF8553 family. */

#include <linux/kernel.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "rig.h"

#define ON_SPI		.bus = LCDSEG_SIM_SPI
#define THREE_WIRE	.bus = LCDSEG_SIM_SPI, .three_wire = true

/* Holtek's commands: 100, the code, and five zeros */
#define HT_SET_UP	"00: 9c 60\n00: 83 00\n00: 80 80\n00: 80 a0\n00: 90 00\n00: 81 00\n"
#define HT_ON		"00: 80 20\n00: 80 60\n"
#define HT_LCD_OFF	"00: 80 40\n"
#define HT_SYS_DIS	"00: 80 00\n"

static const char *wire_log(struct rig *rig)
{
	lcdseg_sim_log(rig->sim, rig->text, sizeof(rig->text));
	return rig->text;
}

/* Every byte is from the sheets' tables. Where two ways cost the same, neither is listed. */
static const struct exchange {
	const char *part;
	const char *attribute;
	const char *value;
	const char *log;
	const char *ram;	/* beforehand */
} exchanges[] = {
	{ "ht1621", "enable", "0", HT_LCD_OFF HT_SYS_DIS },
	{ "ht1621", "bias", "1/2", "00: 85 00\n" },
	/* 101 000000, then 0101 1111 0000 and the three spare bits 000 */
	{ "ht1621", "ram", "0a0f", "00: a0 2f 80\n" },
	/* 101 000001 1000, and the next column's 111 */
	{ "ht1621", "ram", "00010f", "00: a0 c7\n", "00000f" },
	/* 101 011111 0001, and the first column's 110 */
	{ "ht1621", "ram", "0300000000000000000000000000000000000000000000000000000000000008",
	  "00: af 8e\n", "03" },
	/* 101 000011 0010, and the next column's 100 */
	{ "ht1622", "ram", "004c01", "00: a1 94\n", "000c01" },
	{ "ht1622", "enable", "0", HT_LCD_OFF HT_SYS_DIS },

	{ "bu9795a", "enable", "0", "00: c0\n" },
	{ "bu9795a", "bias", "1/2", "00: cc\n" },
	{ "bu9795a", "blink", "slow", "00: f1\n", "01" },
	{ "bu9795a", "blink", "fast", "00: f3\n", "01" },
	{ "bu9795a", "frame_frequency", "71", "00: aa\n" },
	{ "bu9795a", "frame_frequency", "64", "00: b2\n" },
	{ "bu9795a", "frame_frequency", "53", "00: ba\n" },
	{ "bu9795a", "inversion_lines", "0", "00: a6\n" },
	{ "bu9796a", "ram", "0000090d", "3e: 02 9b\n" },
	{ "bu9792", "ram", "0000000000000000000000000000000000000000000001", "3e: 13 00 08\n" },

	{ "pcf8553", "enable", "0", "38: 02 00\n" },
	{ "pcf8553", "bias", "1/2", "38: 02 03\n" },
	{ "pcf8553", "blink", "slow", "38: 03 02\n", "01" },
	{ "pcf8553", "blink", "fast", "38: 03 06\n", "01" },
	{ "pcf8553", "frame_frequency", "128", "38: 01 0c\n" },
	{ "pcf8553", "inversion_lines", "0", "38: 03 01\n" },
	{ "pca8553", "frame_frequency", "256", "3b: 01 1c\n" },
	{ "pcf8553", "ram", "00000000000000000004", "38: 0f 02\n" },
	{ "pca8561", "ram", "00000000000000000004", "38: 0b 02\n" },
};

static void exchange_name(const struct exchange *exchange, char *desc)
{
	snprintf(desc, KUNIT_PARAM_DESC_SIZE, "%s, %s %s", exchange->part, exchange->attribute,
		 exchange->value);
}

KUNIT_ARRAY_PARAM(exchange, exchanges, exchange_name);

static void bytes_are_the_sheets(struct kunit *test)
{
	const struct exchange *exchange = test->param_value;
	struct rig *rig = lcdrig_start(test, &(struct rig_board) { .part = exchange->part });

	if (exchange->ram)
		RIG_OK(rig, lcdrig_store(rig, "ram", exchange->ram));
	lcdseg_sim_clear(rig->sim);
	RIG_OK(rig, lcdrig_store(rig, exchange->attribute, exchange->value));
	KUNIT_EXPECT_STREQ(test, wire_log(rig), exchange->log);
}

static const struct start {
	struct rig_board board;
	const char *first;
	const char *last;
} starts[] = {
	{ { "ht1621", "ht1621" },
	  HT_LCD_OFF HT_SET_UP "00: 85 20\n" HT_SYS_DIS "00: 80 20\n00: a0", HT_ON },
	{ { "ht1622", "ht1622" }, HT_LCD_OFF HT_SET_UP HT_SYS_DIS "00: 80 20\n00: a0", HT_ON },
	{ { "bu9795a", "bu9795a" },
	  "00: ea c0\n00: ea c0\n00: e8 fc a2 f0 c0\n00: 00", "00: c8\n" },
	{ { "bu9796a", "bu9796a", LCDSEG_SIM_SMBUS_BYTE },
	  "3e: ea c0\n3e: ea c0\n3e: e8 fc\n3e: a2 f0\n3e: c0", "\n" },
	{ { "pcf8553", "pcf8553" }, "38!:\n38: 00 2c\n38: 01 04 00 00\n38: 04 00", "38: 02 01\n" },
	{ { "pcf8553 on spi", "pcf8553", THREE_WIRE },
	  "00: 00 2c\n00: 00 2c\n00: 82 <00\n00: 01 04 00 00\n00: 04 00", "00: 02 01\n" },
};

KUNIT_ARRAY_PARAM_DESC(start, starts, board.name);

static void start_is_in_order(struct kunit *test)
{
	const struct start *start = test->param_value;
	const char *log = wire_log(lcdrig_start(test, &start->board));

	KUNIT_ASSERT_TRUE_MSG(test, strstarts(log, start->first), "%s", log);
	KUNIT_EXPECT_STREQ(test, log + strlen(log) - strlen(start->last), start->last);
}

/* What a burst of interference might have told the chip */
static const struct meddling {
	struct rig_board board;
	u8 bytes[4];
	size_t len;
} meddlings[] = {
	{ { "ht1621, another mode", "ht1621" }, { 0x84, 0x00 }, 2 },
	{ { "ht1622, oscillator off", "ht1622" }, { 0x80, 0x00 }, 2 },
	{ { "bu9795a, all on and bit 5", "bu9795a" }, { 0xfe, 0xec, 0xf3, 0xbf }, 4 },
	{ { "pcf8553, blink", "pcf8553", THREE_WIRE }, { 0x03, 0x07, 0xff }, 3 },
};

KUNIT_ARRAY_PARAM_DESC(meddling, meddlings, board.name);

static void refresh_mends_without_a_reset(struct kunit *test)
{
	const struct meddling *meddling = test->param_value;
	struct rig *rig = lcdrig_start(test, &meddling->board);
	int starts = lcdseg_sim_state(rig->sim, 0).starts;

	RIG_OK(rig, rig_fill(rig, 0x6));
	RIG_OK(rig, spi_write_then_read(to_spi_device(rig->device), meddling->bytes, meddling->len,
					NULL, 0));
	lcdseg_sim_view(rig->sim, LCDSEG_SIM_PICTURE, rig->seen);
	KUNIT_ASSERT_MEMNEQ(test, rig->seen, rig->model.picture, rig->size);

	RIG_OK(rig, rig_refresh(rig));
	lcdrig_check(rig);
	KUNIT_EXPECT_EQ(test, lcdseg_sim_state(rig->sim, 0).starts, starts);
}

static void holtek_sleeps_while_it_is_dark(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, &(struct rig_board) { "", "ht1621" });

	KUNIT_EXPECT_TRUE(test, lcdseg_sim_state(rig->sim, 0).oscillator);
	RIG_OK(rig, lcdrig_set_enable(rig, false));
	RIG_OK(rig, rig_fill(rig, 0x6));
	RIG_OK(rig, rig_refresh(rig));
	KUNIT_EXPECT_FALSE(test, lcdseg_sim_state(rig->sim, 0).oscillator);

	RIG_OK(rig, lcdrig_set_enable(rig, true));
	lcdrig_unbind(rig);
	KUNIT_EXPECT_FALSE(test, lcdseg_sim_state(rig->sim, 0).oscillator);
}

static void holtek_is_dark_before_its_mode_changes(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, &(struct rig_board) { "", "ht1621" });

	lcdseg_sim_clear(rig->sim);
	RIG_OK(rig, lcdrig_store(rig, "mode", "1:2"));
	KUNIT_EXPECT_TRUE_MSG(test, strstarts(wire_log(rig), HT_LCD_OFF), "%s", rig->text);
}

/* The model checks that the source chosen is the one that the board has. */
static const struct clocking {
	struct rig_board board;
	const char *hz;
} clockings[] = {
	{ { "ht1621", "ht1621", .backplanes = 3 }, "85" },
	{ { "ht1621, crystal", "ht1621", .pins = true, .clock_hz = 32768 }, "64" },
	{ { "ht1621, 300 kHz", "ht1621", .pins = true, .clock_hz = 300000 }, "73" },
	{ { "ht1622", "ht1622" }, "64" },
	{ { "ht1622, 36 kHz", "ht1622", .pins = true, .clock_hz = 36000 }, "70" },
	{ { "bu9796a, 32 kHz", "bu9796a", .pins = true, .clock_hz = 32768 }, "64" },
	{ { "pcf8553, 600 Hz", "pcf8553", .backplanes = 3, .pins = true, .clock_hz = 600 }, "100" },
};

KUNIT_ARRAY_PARAM_DESC(clocking, clockings, board.name);

static void frame_rate_follows_the_clock(struct kunit *test)
{
	const struct clocking *clocking = test->param_value;
	struct rig *rig = lcdrig_start(test, &clocking->board);
	char hz[12];

	snprintf(hz, sizeof(hz), "%d", lcdseg_sim_state(rig->sim, 0).frame_frequency);
	KUNIT_EXPECT_STREQ(test, &hz[0], clocking->hz);
	KUNIT_EXPECT_STREQ(test, lcdrig_show(rig, "frame_frequency"), clocking->hz);
}

#define REFUSED	(-1)

static const struct property_case {
	const char *part;
	const char *name;
	u32 value;
	int drive;
	int inversion_lines;
} properties[] = {
	{ "bu9796a", "rohm,bias", 3, 100, 1 },
	{ "bu9796a", "rohm,drive-current-percent", 50, 50, 1 },
	{ "bu9796a", "rohm,drive-current-percent", 67, 67, 1 },
	{ "bu9795a", "rohm,drive-current-percent", 180, 180, 1 },
	{ "bu9795a", "rohm,inversion-lines", 0, 100, 0 },
	{ "pcf8553", "nxp,bias", 3, 0, 1 },
	{ "pcf8553", "nxp,boost", 1, 1, 1 },
	{ "pcf8553", "nxp,inversion-lines", 0, 0, 0 },

	{ "ht1621", "holtek,backplanes", 1, REFUSED },
	{ "ht1622", "holtek,backplanes", 4, REFUSED },
	{ "ht1622", "holtek,bias", 3, REFUSED },
	{ "bu9795a", "rohm,drive-current-percent", 70, REFUSED },
	{ "bu9795a", "rohm,frame-frequency-hz", 50, REFUSED },
	{ "bu9795a", "rohm,inversion-lines", 2, REFUSED },
	{ "pcf8553", "nxp,frame-frequency-hz", 160, REFUSED },
	{ "pcf8553", "nxp,inversion-lines", 2, REFUSED },
	{ "pcf8553", "nxp,subaddresses", 1, REFUSED },
	{ "pcf8553", "nxp,ignore-nak", 1, REFUSED },
};

static void property_name(const struct property_case *property, char *desc)
{
	snprintf(desc, KUNIT_PARAM_DESC_SIZE, "%s, %s %u", property->part, property->name,
		 property->value);
}

KUNIT_ARRAY_PARAM(property, properties, property_name);

static void property_reaches_the_chip(struct kunit *test)
{
	const struct property_case *property = test->param_value;
	struct rig *rig = lcdrig_create(test, &(struct rig_board) { .part = property->part });
	struct lcdseg_sim_state state;

	lcdrig_add_number(rig, 0, property->name, property->value);
	if (property->drive == REFUSED) {
		KUNIT_EXPECT_EQ(test, lcdrig_probe(rig), -EINVAL);
		KUNIT_EXPECT_EQ(test, rig_bytes(rig), 0);
		return;
	}

	RIG_OK(rig, lcdrig_probe(rig));
	state = lcdseg_sim_state(rig->sim, 0);
	KUNIT_EXPECT_EQ(test, state.drive, property->drive);
	KUNIT_EXPECT_EQ(test, state.inversion_lines, property->inversion_lines);
}

/* From pointer 18, column 35 takes a message of ten bytes. */
static void columns_out_of_reach_fail_the_probe(struct kunit *test)
{
	struct rig_board board = { .part = "aip31620e", .bus = LCDSEG_SIM_SMBUS_WORD };
	struct rig *rig = lcdrig_create(test, &board);

	KUNIT_EXPECT_EQ(test, lcdrig_probe(rig), -EMSGSIZE);
	lcdrig_check_dark(rig, LCDSEG_SIM_EVER_LIT);
}

static const struct reader {
	struct rig_board board;
	bool reads;
} readers[] = {
	{ { "i2c", "pcf8553" }, true },
	{ { "one message at a time", "pca8561", .short_messages = true }, true },
	{ { "smbus byte", "pcf8551", LCDSEG_SIM_SMBUS_BYTE }, true },
	{ { "spi, three wires", "pcf8553", THREE_WIRE }, true },
	{ { "spi, written only", "pcf8553", ON_SPI }, false },
};

KUNIT_ARRAY_PARAM_DESC(reader, readers, board.name);

/* A chip that is known to have been reset is restarted, and so never shows its stray RAM. */
static void silent_reset_is_seen(struct kunit *test)
{
	const struct reader *reader = test->param_value;
	struct rig *rig = lcdrig_start(test, &reader->board);
	int starts;

	RIG_OK(rig, rig_set_frame(rig, rig_random_frame(rig)));
	lcdseg_sim_reset(rig->sim, 0);
	lcdseg_sim_clear(rig->sim);
	starts = lcdseg_sim_state(rig->sim, 0).starts;

	RIG_OK(rig, rig_refresh(rig));
	lcdrig_check(rig);
	KUNIT_EXPECT_EQ(test, !!strchr(wire_log(rig), '<'), reader->reads);
	KUNIT_EXPECT_EQ(test, lcdseg_sim_state(rig->sim, 0).starts > starts, reader->reads);
	if (reader->reads)
		lcdrig_check_view(rig, LCDSEG_SIM_EVER_LIT, rig->on);
}

/* The chip's pointer has moved on by the time that the I2C core tries again. */
static void resent_read_is_no_reset(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, &(struct rig_board) { "", "pcf8553", .retries = 1 });

	RIG_OK(rig, rig_fill(rig, 0x6));
	lcdseg_sim_abort_with(rig->sim, -EAGAIN, 0);

	/* The address and the register, then the address and the answer */
	for (rig->step = 0; rig->step < 4; rig->step++) {
		lcdseg_sim_clear(rig->sim);
		lcdseg_sim_abort(rig->sim, rig->step, 1, true);
		RIG_OK(rig, rig_refresh(rig));
		lcdrig_check_dark(rig, LCDSEG_SIM_CHANGED);
	}
}

static void absent_chip_is_missed_where_it_can_be_read(struct kunit *test)
{
	const struct reader *reader = test->param_value;
	struct rig *rig = lcdrig_create(test, &reader->board);

	lcdseg_sim_vanish(rig->sim, 0, true);
	KUNIT_EXPECT_EQ(test, lcdrig_probe(rig), reader->reads ? -ENXIO : 0);
}

static void tm1621_gets_4_us_between_messages(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, &(struct rig_board) { "", "tm1621" });

	KUNIT_EXPECT_GE(test, spi_delay_to_ns(&to_spi_device(rig->device)->cs_inactive, NULL),
			4000);
}

/* As spi-tegra114 does */
static int take_only_clock_cycles(struct spi_device *spi)
{
	const struct spi_delay *delays[] = { &spi->cs_setup, &spi->cs_hold, &spi->cs_inactive };

	for (unsigned int i = 0; i < ARRAY_SIZE(delays); i++)
		if (delays[i]->value && delays[i]->unit != SPI_DELAY_UNIT_SCK)
			return -EINVAL;

	return 0;
}

/* The model holds the times against the sheet. */
static void chip_select_can_be_timed_in_clock_cycles(struct kunit *test)
{
	struct rig *rig = lcdrig_create(test, &(struct rig_board) { "", "tm1621" });

	lcdseg_sim_spi(rig->sim)->set_cs_timing = take_only_clock_cycles;
	RIG_OK(rig, lcdrig_probe(rig));
	rig_check_working(rig);
}

static void ht1622_needs_no_spi_max_frequency(struct kunit *test)
{
	struct rig *rig = lcdrig_create(test, &(struct rig_board) { "", "ht1622" });

	/* As on spi-gpio, which has no rate of its own to stand in. */
	lcdrig_add_device(rig, 0);
	to_spi_device(rig->device)->max_speed_hz = 0;
	lcdseg_sim_spi(rig->sim)->max_speed_hz = 0;
	RIG_OK(rig, lcdrig_probe(rig));
	KUNIT_EXPECT_EQ(test, lcdrig_complaints(rig), 0);
}

/* The board asks for the sheet's 5 MHz, at which SCL would be low for only 100 ns. */
static void pcf8553_clock_is_low_for_150_ns(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, &(struct rig_board) { "", "pca8553", ON_SPI });

	KUNIT_EXPECT_GE(test, NSEC_PER_SEC / 2 / to_spi_device(rig->device)->max_speed_hz, 150);
}

static const struct rig_board resting_boards[] = {
	{ "ht1622", "ht1622", .pins = true },
	{ "bu9795a", "bu9795a", .pins = true },
	{ "aip31620e", "aip31620e", .pins = true },
};

KUNIT_ARRAY_PARAM_DESC(resting, resting_boards, name);

static void vdd_stays_off_until_the_power_on_reset_works(struct kunit *test)
{
	struct rig *rig = lcdrig_start(test, test->param_value);

	RIG_OK(rig, lcdrig_suspend(rig, false));
	KUNIT_EXPECT_NOT_NULL(test, strstr(wire_log(rig), "vdd off"));
	RIG_OK(rig, lcdrig_resume(rig));
	KUNIT_EXPECT_EQ(test, lcdseg_sim_counts(rig->sim).violations, 0);
}

/* That is right on most other chips, but leaves nothing for this one's glass. */
static void rohm_pin_at_vdd_is_a_warning(struct kunit *test)
{
	struct rig_board board = {
		.part = "bu9796a",
		.supplies_mv = { [LCDSEG_SIM_VDD] = { 3300 }, [LCDSEG_SIM_VLCD] = { 3300 } },
	};
	struct rig *rig = lcdrig_start(test, &board);

	KUNIT_EXPECT_EQ(test, lcdrig_complaints(rig), 1);
	KUNIT_EXPECT_TRUE(test, lcdrig_logged(rig, "2400000"));
}

static struct kunit_case families_cases[] = {
	KUNIT_CASE_PARAM(bytes_are_the_sheets, exchange_gen_params),
	KUNIT_CASE_PARAM(start_is_in_order, start_gen_params),
	KUNIT_CASE_PARAM(refresh_mends_without_a_reset, meddling_gen_params),
	KUNIT_CASE(holtek_sleeps_while_it_is_dark),
	KUNIT_CASE(holtek_is_dark_before_its_mode_changes),
	KUNIT_CASE_PARAM(frame_rate_follows_the_clock, clocking_gen_params),
	KUNIT_CASE_PARAM(property_reaches_the_chip, property_gen_params),
	KUNIT_CASE(columns_out_of_reach_fail_the_probe),
	KUNIT_CASE_PARAM(silent_reset_is_seen, reader_gen_params),
	KUNIT_CASE(resent_read_is_no_reset),
	KUNIT_CASE_PARAM(absent_chip_is_missed_where_it_can_be_read, reader_gen_params),
	KUNIT_CASE(tm1621_gets_4_us_between_messages),
	KUNIT_CASE(chip_select_can_be_timed_in_clock_cycles),
	KUNIT_CASE(ht1622_needs_no_spi_max_frequency),
	KUNIT_CASE(pcf8553_clock_is_low_for_150_ns),
	KUNIT_CASE_PARAM(vdd_stays_off_until_the_power_on_reset_works, resting_gen_params),
	KUNIT_CASE(rohm_pin_at_vdd_is_a_warning),
	{ }
};

static struct kunit_suite families_suite = RIG_SUITE("lcdseg-families", families_cases);

kunit_test_suite(families_suite);
