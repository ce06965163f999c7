// SPDX-License-Identifier: GPL-2.0
/* The life of a rig: its board, its device, and binding the driver to it. */

#include <kunit/device.h>
#include <kunit/resource.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/kmod.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/sched.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "rig.h"

/* No driver has this name, so the device stays unbound until a test wants its probe. */
#define UNCLAIMED	"unclaimed"

/* Unless they are thorough, campaigns try the first few bytes and then one in so many. */
#define FIRST_BYTES	4
#define STRIDE		23

bool lcdrig_thorough;
module_param_named(thorough, lcdrig_thorough, bool, 0444);
MODULE_PARM_DESC(thorough, "Fail every byte and every allocation in turn, and not a sample");

void lcdrig_next_byte(struct rig *rig)
{
	if (lcdrig_thorough || rig->step < FIRST_BYTES)
		rig->step++;
	else
		rig->step += 1 + rig_random(rig, 2 * STRIDE - 1);
}

int lcdrig_suite_init(struct kunit_suite *suite)
{
	return lcdrig_mount();
}

void lcdrig_suite_exit(struct kunit_suite *suite)
{
	lcdrig_unmount();
}

static bool on_spi(const struct rig *rig)
{
	return rig->board.bus == LCDSEG_SIM_SPI;
}

static struct device_driver *find_driver(const struct rig *rig)
{
	const struct bus_type *bus = on_spi(rig) ? &spi_bus_type : &i2c_bus_type;
	const struct rig_family *family = rig->part->family;

	if (!driver_find(family->driver, bus))
		request_module("%s", on_spi(rig) ? family->spi_module : family->i2c_module);

	return driver_find(family->driver, bus);
}

/* A mixed cascade offers what every chip can do. */
static void add_chip(struct rig *rig, unsigned int chip, const struct rig_part *part)
{
	const struct rig_family *family = part->family;

	rig->chips[chip] = part;
	rig->columns += part->columns;
	rig->can.blinks &= family->blinks;
	rig->can.vlcd &= family->vlcd;
	if (!family->banks)
		rig->can.banks = RIG_NO_BANKS;
	if (!family->frequency.start)
		rig->can.frequency = family->frequency;
	if (rig->board.subaddresses[chip] >= 8)
		rig->addresses[1] = part->address + (part->address == rig->addresses[0]);
}

/* Fill in what the board leaves to its parts. */
static void complete_board(struct rig *rig)
{
	struct rig_board *board = &rig->board;

	rig->part = lcdrig_find_part(board->part);
	KUNIT_ASSERT_NOT_NULL(rig->test, rig->part);
	rig->can = *rig->part->family;

	if (!rig->part->address)
		board->bus = LCDSEG_SIM_SPI;
	if (!board->chips)
		board->chips = 1;
	if (!board->backplanes)
		board->backplanes = max(4U, rig_lowest_mode(rig));
	rig->addresses[0] = on_spi(rig) ? 0 : rig->part->address;

	for (unsigned int i = 0; i < board->chips; i++) {
		const struct rig_part *part = rig->part;

		if (board->parts[0])
			part = lcdrig_find_part(board->parts[i]);
		KUNIT_ASSERT_NOT_NULL(rig->test, part);
		add_chip(rig, i, part);
	}
	rig->width = DIV_ROUND_UP(board->backplanes, 8);
	rig->size = rig->width * rig->columns;
}

static void add_supply(struct lcdseg_sim_config *config, enum lcdseg_sim_supply id, int min_uv,
		       int max_uv)
{
	config->supplies[id].present = true;
	config->supplies[id].min_uv = min_uv;
	config->supplies[id].max_uv = max_uv;
}

static void create_board(struct rig *rig)
{
	const struct rig_board *board = &rig->board;
	struct lcdseg_sim_config config = {
		.name = rig->test->name,
		.num_chips = board->chips,
		.master_address = rig->addresses[0],
		.backplanes = board->backplanes,
		.drop_at_end = board->drop_at_end,
		.bus = board->bus,
		.late_answer = board->doubts,
		.silent_pump = board->doubts,
		.no_zero_len = board->no_zero_len,
		.retries = board->retries,
		.logs_naks = board->logs_naks,
		.can_ignore_nak = board->can_ignore_nak || (board->ack_open && !board->honours),
		.honours_ignore_nak = board->honours,
		.ack_open = board->ack_open,
		.data_nak_error = board->data_nak_error,
		.consumer = on_spi(rig) ? "spi-lcd" : "i2c-lcd",
		.expect_violations = board->expect_violations,
	};

	for (unsigned int i = 0; i < board->chips; i++) {
		config.chips[i].address = rig->addresses[board->subaddresses[i] / 8];
		config.chips[i].part = rig->chips[i]->name;
		config.chips[i].subaddress = board->subaddresses[i] % 8;
	}
	if (board->short_messages || board->cp2112) {
		config.max_write_len = board->cp2112 ? 61 : 7;
		config.max_num_msgs = 1;
		config.no_zero_len = true;
		config.undeclared_quirks = board->cp2112;
	}
	if (board->pins) {
		add_supply(&config, LCDSEG_SIM_VDD, 3300000, 3300000);
		if (board->pump)
			add_supply(&config, LCDSEG_SIM_VDD2, 3300000, 3300000);
		else if (rig->can.vlcd)
			add_supply(&config, LCDSEG_SIM_VLCD, 1000000, 13000000);
		config.clock_frequency = rig->can.clock_hz;
		config.reset_line = rig->can.reset_line;
	}

	for (unsigned int id = 0; id < LCDSEG_SIM_SUPPLIES; id++) {
		int low = board->supplies_mv[id].min, high = board->supplies_mv[id].max;

		if (low)
			add_supply(&config, id, 1000 * low, 1000 * max(low, high));
	}
	if (board->clock_hz)
		config.clock_frequency = board->clock_hz;

	rig->parent = kunit_device_register(rig->test, "lcdseg-rig");
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, rig->parent);
	rig->sim = devm_lcdseg_sim_create(rig->parent, &config);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, rig->sim);
	lcdseg_sim_pump_time(rig->sim, 0);
}

static void destroy(void *data)
{
	struct rig *rig = data;

	lcdseg_sim_stall(rig->sim, false);
	lcdseg_sim_abort(rig->sim, 0, 0, false);
	lcdseg_sim_resume(rig->sim);
	lcdrig_remove_device(rig);
	if (!rig->board.expect_violations)
		KUNIT_EXPECT_EQ(rig->test, lcdseg_sim_counts(rig->sim).violations, 0);
}

/* A board and its description, which a test may change before the first probe. */
struct rig *lcdrig_create(struct kunit *test, const struct rig_board *board)
{
	struct rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, rig);
	rig->test = test;
	rig->doing = "starting";
	rig->board = *board;
	complete_board(rig);
	prandom_seed_state(&rig->random, test->param_index + 1);

	lcdrig_forget_log(rig);
	create_board(rig);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, destroy, rig), 0);
	lcdrig_describe(rig);
	return rig;
}

/* A working display that is silent unless the test speaks. */
struct rig *lcdrig_start(struct kunit *test, const struct rig_board *board)
{
	struct rig *rig = lcdrig_create(test, board);

	RIG_OK(rig, lcdrig_probe(rig));
	RIG_OK(rig, lcdrig_store(rig, "refresh_ms", "0"));
	return rig;
}

static struct device *add_i2c_device(struct rig *rig, u8 address)
{
	struct i2c_board_info info = {
		I2C_BOARD_INFO(UNCLAIMED, address),
		.dev_name = "lcd",
		.swnode = rig->nodes,
	};
	struct i2c_client *client = i2c_new_client_device(lcdseg_sim_i2c(rig->sim), &info);

	if (IS_ERR(client))
		return NULL;

	strscpy(client->name, rig->part->name);
	return &client->dev;
}

static struct device *add_spi_device(struct rig *rig, u8 chip_select)
{
	struct spi_board_info info = {
		.modalias = UNCLAIMED,
		.chip_select = chip_select,
		.max_speed_hz = rig->part->spi_hz,
		.mode = rig->board.three_wire ? SPI_3WIRE : 0,
		.swnode = rig->nodes,
	};
	struct spi_device *spi = spi_new_device(lcdseg_sim_spi(rig->sim), &info);

	if (!spi)
		return NULL;

	strscpy(spi->modalias, rig->part->name);
	return &spi->dev;
}

void lcdrig_add_device(struct rig *rig, u8 address)
{
	/* A module that came later would bind the device by itself. */
	find_driver(rig);
	RIG_OK(rig, software_node_register_node_group(rig->group));
	rig->device = on_spi(rig) ? add_spi_device(rig, address) : add_i2c_device(rig, address);
	if (!rig->device)
		software_node_unregister_node_group(rig->group);
	KUNIT_ASSERT_NOT_NULL(rig->test, rig->device);
}

void lcdrig_remove_device(struct rig *rig)
{
	if (!rig->device)
		return;

	lcdrig_unbind(rig);
	if (on_spi(rig))
		spi_unregister_device(to_spi_device(rig->device));
	else
		i2c_unregister_device(to_i2c_client(rig->device));
	rig->device = NULL;

	software_node_unregister_node_group(rig->group);
	for (unsigned int i = 0; i < rig->num_nodes; i++)
		KUNIT_EXPECT_NULL_MSG(rig->test, software_node_fwnode(&rig->nodes[i]),
				      "a reference to %s was leaked", rig->nodes[i].name);
}

static int note_display(struct device *child, void *data)
{
	struct rig *rig = data;

	if (child->class && !strcmp(child->class->name, "lcdseg"))
		strscpy(rig->display, dev_name(child));
	return 0;
}

/* Fail this task's allocation number @nth, from 1. Returns how far off the last request was. */
static unsigned int fail_allocation(unsigned int nth)
{
#ifdef CONFIG_FAULT_INJECTION
	swap(nth, current->fail_nth);
#endif
	return nth;
}

/* Probe with allocation number *@allocation failing. It becomes 0 if there were that many. */
int lcdrig_probe_failing(struct rig *rig, unsigned int *allocation)
{
	struct device_driver *driver;
	int ret;

	driver = find_driver(rig);
	KUNIT_ASSERT_NOT_NULL(rig->test, driver);
	if (!rig->device)
		lcdrig_add_device(rig, rig->addresses[0]);
	KUNIT_ASSERT_GT(rig->test, driver->bus->match(rig->device, driver), 0);

	fail_allocation(*allocation);
	ret = device_driver_attach(driver, rig->device);
	*allocation = fail_allocation(0);

	device_for_each_child(rig->device, rig, note_display);
	KUNIT_ASSERT_EQ_MSG(rig->test, !ret, !!rig->display[0],
			    "the probe returned %d (%s, step %u)", ret, rig->doing, rig->step);
	lcdrig_reset_model(rig);
	return ret;
}

int lcdrig_probe(struct rig *rig)
{
	unsigned int none = 0;

	return lcdrig_probe_failing(rig, &none);
}

void lcdrig_unbind(struct rig *rig)
{
	lcdrig_close_files(rig);
	device_release_driver(rig->device);
	rig->display[0] = '\0';
}

/* Chips as they are at power-on, held to every rule if their display was off. */
void lcdrig_power_cycle(struct rig *rig)
{
	lcdseg_sim_suspend(rig->sim, true);
	lcdseg_sim_resume(rig->sim);
	lcdseg_sim_clear(rig->sim);
}

/* The calls that the PM core would make, without stopping the rest of the system. */
int lcdrig_suspend(struct rig *rig, bool cut_power)
{
	int ret = pm_generic_suspend(rig->device);

	if (!ret)
		lcdseg_sim_suspend(rig->sim, cut_power);
	return ret;
}

int lcdrig_resume(struct rig *rig)
{
	lcdseg_sim_resume(rig->sim);
	return pm_generic_resume(rig->device);
}

MODULE_AUTHOR("the lcdseg contributors");
MODULE_DESCRIPTION("KUnit tests for lcdseg");
MODULE_LICENSE("GPL");
