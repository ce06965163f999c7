// SPDX-License-Identifier: GPL-2.0
/* An idle display runs no work and no timer. These need a kernel with trace events. */
#include "glass.h"

/* The trace names the module of each function. */
static bool wakes_within(long ms)
{
	static char trace[1 << 20];
	ssize_t used = 0, size;
	int file;

	forget_trace();
	write_text(TRACING, "set_event", "workqueue_execute_start");
	write_text(TRACING, "set_event", "timer_expire_entry");
	write_text(TRACING, "set_event", "hrtimer_expire_entry");
	sleep_ms(ms);
	close(open(TRACING "/set_event", O_WRONLY | O_TRUNC));

	file = open(TRACING "/trace", O_RDONLY);
	while ((size = read(file, trace + used, sizeof(trace) - 1 - used)) > 0)
		used += size;
	EQUAL(size, 0);
	close(file);
	trace[used] = '\0';
	return strstr(trace, "[lcdseg_");
}

TEST(none_once_the_animation_ends, "small-*")
{
	make_busy(d);
	WAIT_FOR(wakes_within(100));

	write_text("/sys/class/leds", "panel::celsius/trigger", "none");
	write_text("/sys/class/leds", "panel::battery/trigger", "none");
	set(d, "refresh_ms", "0");
	set(d, "blink", "off");
	set_message(d, 0, "1234");
	/* Work that was already queued may still run once. */
	WAIT_FOR(!wakes_within(1200));
}

TEST(none_after_a_timeout_a_hold_and_the_last_lap, "small-i2c")
{
	set(d, "line0/timeout_ms", "100");
	set(d, "line1/scroll_step_ms", "20");
	set(d, "line1/scroll_count", "1");
	set_message(d, 1, "1234");
	set(d, "hold", "1");
	wait_for_line(d, 0, "----");
	WAIT_FOR(!wakes_within(1200));
}

TEST(none_for_the_chips_own_blink, "part-pcf85162")
{
	set(d, "mode", "1:2");
	set(d, "ram", "03");
	set(d, "blink_mask", "01");
	set(d, "blink_mode", "elements");
	set(d, "blink", "100");
	WAIT_FOR(wakes_within(100));
	set(d, "blink", "fast");
	WAIT_FOR(!wakes_within(1200));
}
