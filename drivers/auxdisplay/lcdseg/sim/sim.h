/* SPDX-License-Identifier: GPL-2.0 */
/* Simulated boards, for tests written in C. Documentation/simulator.rst has the details. */
#ifndef _LCDSEG_SIM_H
#define _LCDSEG_SIM_H

#include <linux/types.h>

#define LCDSEG_SIM_MAX_CHIPS	16
#define LCDSEG_SIM_MAX_COLUMNS	1280
#define LCDSEG_SIM_LOG_SIZE	65536
#define LCDSEG_SIM_ALL_CHIPS	(-1)

struct device;
struct fwnode_handle;
struct i2c_adapter;
struct lcdseg_sim;
struct spi_controller;

enum lcdseg_sim_bus {
	LCDSEG_SIM_I2C,
	LCDSEG_SIM_SMBUS_BLOCK,
	LCDSEG_SIM_SMBUS_WORD,
	LCDSEG_SIM_SMBUS_BYTE,
	LCDSEG_SIM_GPIO,	/* three lines, for the kernel's spi-gpio */
	LCDSEG_SIM_SPI,
};

enum lcdseg_sim_supply {
	LCDSEG_SIM_VDD,
	LCDSEG_SIM_VLCD,
	LCDSEG_SIM_VDD2,
	LCDSEG_SIM_SUPPLIES
};

/* When an adapter honours I2C_M_IGNORE_NAK, whatever it declares */
enum lcdseg_sim_honours {
	LCDSEG_SIM_AS_DECLARED,
	LCDSEG_SIM_NEVER,
	LCDSEG_SIM_NOT_ON_LAST,
	LCDSEG_SIM_ALWAYS,
};

enum lcdseg_sim_view {
	LCDSEG_SIM_PICTURE,
	LCDSEG_SIM_PICTURE_BLINK,
	LCDSEG_SIM_GLASS,
	LCDSEG_SIM_RAM,
	LCDSEG_SIM_EVER_LIT,
	LCDSEG_SIM_CHANGED,
	LCDSEG_SIM_FLICKERED,
};

/* The fields without a comment are the device tree's properties. */
struct lcdseg_sim_config {
	const char *name;		/* for the log */
	const char *part;
	unsigned int num_chips;
	struct {
		u32 address;
		u32 subaddress;
		const char *part;	/* NULL: the board's */
	} chips[LCDSEG_SIM_MAX_CHIPS];
	u32 master_address;		/* 0: the first chip's */
	bool independent;
	bool drop_at_end;
	bool late_answer;
	bool silent_pump;
	u32 backplanes;			/* over 8, a view has two bytes a column */

	enum lcdseg_sim_bus bus;
	struct fwnode_handle *bus_node;	/* describes the devices on the bus; optional */
	u32 i2c_hz;			/* the clock-frequency of that node; 0 if it has none */
	u32 max_write_len;
	u32 max_num_msgs;
	bool no_zero_len;
	bool undeclared_quirks;
	u32 retries;
	bool can_ignore_nak;
	enum lcdseg_sim_honours honours_ignore_nak;
	bool logs_naks;
	bool ack_open;
	int data_nak_error;		/* not a property; 0: -EREMOTEIO */

	struct {
		bool present;
		int min_uv;		/* with a consumer */
		int max_uv;
	} supplies[LCDSEG_SIM_SUPPLIES];
	bool continuous_supplies;
	u32 clock_frequency;		/* 0: the chips use their own */
	bool reset_line;
	const char *consumer;		/* without a device tree: the device that gets those */

	bool expect_violations;		/* count them on this board only, and log nothing */
};

/* What a chip is doing: the files in its debugfs folder. */
struct lcdseg_sim_state {
	int enabled;
	int backplanes;
	int bias;
	int input_bank;
	int output_bank;
	int blink;
	int blink_banks;
	int frame_frequency;
	int vlcd_microvolt;
	int starts;
	int selected;
	int inversion_lines;
	int drive;
	int oscillator;
	int pump;
	int pump_multiplier;
	int clock_out;
	int sync_out;
	int measuring;
	int filter;
	int compensation;
	int reset_flag;
	int limits[4];
	int slopes[6];
};

struct lcdseg_sim_counts {
	unsigned long bytes;
	unsigned long transfers;
	unsigned int violations;
	unsigned int aborts_left;
	unsigned int logged_naks;
	bool stalled;
};

struct lcdseg_sim *devm_lcdseg_sim_create(struct device *dev,
					  const struct lcdseg_sim_config *config);
struct i2c_adapter *lcdseg_sim_i2c(struct lcdseg_sim *sim);
struct spi_controller *lcdseg_sim_spi(struct lcdseg_sim *sim);

/* Returns how many bytes it has filled in: LCDSEG_SIM_MAX_COLUMNS at most. */
unsigned int lcdseg_sim_view(struct lcdseg_sim *sim, enum lcdseg_sim_view view, u8 *bytes);
struct lcdseg_sim_state lcdseg_sim_state(struct lcdseg_sim *sim, unsigned int chip);
struct lcdseg_sim_counts lcdseg_sim_counts(struct lcdseg_sim *sim);
void lcdseg_sim_log(struct lcdseg_sim *sim, char *text, size_t size);
void lcdseg_sim_last_violation(struct lcdseg_sim *sim, char *text, size_t size);
void lcdseg_sim_clear(struct lcdseg_sim *sim);

void lcdseg_sim_abort(struct lcdseg_sim *sim, unsigned int byte, unsigned int times, bool taken);
void lcdseg_sim_abort_with(struct lcdseg_sim *sim, int error, unsigned int ms);
void lcdseg_sim_vanish(struct lcdseg_sim *sim, int chip, bool gone);
void lcdseg_sim_reset(struct lcdseg_sim *sim, int chip);
void lcdseg_sim_power(struct lcdseg_sim *sim, bool on);
void lcdseg_sim_stall(struct lcdseg_sim *sim, bool stall);
void lcdseg_sim_pump_time(struct lcdseg_sim *sim, int ms);
void lcdseg_sim_temperature(struct lcdseg_sim *sim, unsigned int chip, int millicelsius);
void lcdseg_sim_suspend(struct lcdseg_sim *sim, bool cut_power);
void lcdseg_sim_resume(struct lcdseg_sim *sim);

#endif
