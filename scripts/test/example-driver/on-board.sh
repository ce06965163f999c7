#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# On the board: each step waits until the simulated glass shows what it should.
set -e

lcd=/sys/class/lcdseg/lcdseg0
sim=/sys/kernel/debug/lcdseg-sim/example

# wait_for COMMAND...
wait_for() {
	for _ in $(seq 600); do
		"$@" && return
		sleep 0.05
	done
	echo "not within 30 s: $*; the glass has $(cat $sim/picture)"
	exit 1
}

# shows FIRST LAST: the first two columns and the last, with nothing between.
shows() {
	grep -qx "$1$(printf %058d 0)$2" $sim/picture
}

wait_for test -c /dev/lcdseg0
printf '\001\010' >/dev/lcdseg0
shows 0108 00

# A 7 is segments a to c, and a 4 is b, c, f and g.
echo 7 >$lcd/line0/message
shows 0708 00
echo 4.4 >$lcd/line0/reading
shows 060e 00
echo 1 >/sys/class/leds/bell/brightness
wait_for shows 060e 08

echo 400 >$lcd/blink
wait_for shows 0000 00
wait_for shows 060e 08
echo off >$lcd/blink

echo 1 >$sim/reset
echo 1 >$lcd/refresh
shows 060e 08

echo 0 >$sim/power
if echo 7 >$lcd/line0/message 2>/dev/null; then
	exit 1
fi
echo 1 >$sim/power
wait_for shows 0708 08

echo 1 >$sim/cut_in_suspend
echo 0 >/sys/module/suspend/parameters/pm_test_delay
echo platform >/sys/power/pm_test
echo freeze >/sys/power/state
grep -q '^enabled=0' $sim/suspended
shows 0708 08
