// SPDX-License-Identifier: GPL-2.0
/* The device or its module goes while it is in use. KASAN and kmemleak judge the rest. */
#include <sys/syscall.h>

#include "glass.h"
#include "leftovers.h"

#define BOTH_BUSES "small-*"

TEST(unbind_while_busy, BOTH_BUSES " " OTHER_FAMILIES)
{
	struct leftovers held;

	make_busy(d);
	hold(d, &held);
	unbind_driver(d);
	clear_sim(d);
	expect_gone(&held);
	CHECK(!find("/sys/class/leds/*") && !find("/dev/lcdseg*") && !find_hwmon(d));
	CHECK(!find("/sys/kernel/debug/lcdseg/*"));
	expect_silence(d, 150);
	expect_chips(d, "enabled", 0);
	let_go(&held);
}

TEST(old_files_do_not_reach_the_next_display, "small-i2c")
{
	struct leftovers held;

	hold(d, &held);
	unbind_driver(d);
	start(d);
	expect_gone(&held);
	set(d, "refresh", "1");
	expect_lit(d, "");
	let_go(&held);
	expect_working(d, 4);
}

TEST(adapter_goes_while_busy, BOTH_BUSES)
{
	struct leftovers held;

	make_busy(d);
	hold(d, &held);
	unplug(d);
	expect_gone(&held);
	let_go(&held);
}

TEST(unbind_while_recovering, BOTH_BUSES)
{
	make_busy(d);
	set_sim(d, "abort", "0 1000000");
	WAIT_FOR(!strcmp(read_text(d->sysfs, "status"), "recovering"));
	unbind_driver(d);
	clear_sim(d);
	expect_silence(d, 300);
}

static void write_frame(struct display *d, int file)
{
	CHECK(write(file, "\x0f", 1) == 1 || errno == ENODEV);
}

static void unbind_in_child(struct display *d, int unused)
{
	unbind_driver(d);
}

TEST(unbind_during_a_transfer, BOTH_BUSES)
{
	pid_t writer, unbinder;

	set_sim(d, "stall", "1");
	writer = spawn(write_frame, d, open_display(d, O_WRONLY));
	WAIT_FOR(sim_number(d, "stalled"));
	unbinder = spawn(unbind_in_child, d, 0);
	sleep_ms(200);
	CHECK(!has_ended(unbinder));
	set_sim(d, "stall", "0");
	reap(writer);
	reap(unbinder);
	expect_chips(d, "enabled", 0);
}

static long unload(const char *module)
{
	return syscall(SYS_delete_module, module, O_NONBLOCK);
}

TEST(modules_unload_while_busy, BOTH_BUSES " family-bu9796a")
{
	struct leftovers held;

	make_busy(d);
	hold(d, &held);
	EQUAL(unload("lcdseg_i2c"), 0);
	EQUAL(unload("lcdseg_spi"), 0);
	EQUAL(unload("lcdseg_ht1621"), 0);
	EQUAL(unload("lcdseg_bu9795"), 0);
	EQUAL(unload("lcdseg_pcf8553"), 0);
	expect_chips(d, "enabled", 0);
	expect_gone(&held);

	/* The core has the code of the open files. */
	FAILS(unload("lcdseg_core"), EWOULDBLOCK);
	let_go(&held);
	WAIT_FOR(!unload("lcdseg_core"));
	CHECK(!exists(CLASS, "") && !exists("/sys/kernel/debug", "lcdseg"));

	shell("modprobe -a lcdseg-i2c lcdseg-spi lcdseg-ht1621 lcdseg-bu9795 lcdseg-pcf8553");
	start(d);
	expect_layout(d, 0, "12", "12");
}
