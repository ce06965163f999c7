#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# On the board: run the tests, then leave some displays lit for run.sh to see them shut down.
set -e

# Each test binds the boards that it needs.
for bus in platform i2c spi; do
	echo 0 >/sys/bus/$bus/drivers_autoprobe
done
modprobe -a lcdseg-sim lcdseg-i2c lcdseg-spi lcdseg-ht1621 lcdseg-bu9795 lcdseg-pcf8553 spi-gpio \
	ledtrig-timer ledtrig-heartbeat 2>/dev/null || true

selftest "$@"

echo 1 >/sys/bus/i2c/drivers_autoprobe
echo 1 >/sys/bus/spi/drivers_autoprobe
for board in powered-pcf85162 powered-pump retain-suspended retain-shutdown; do
	echo $board >/sys/bus/platform/drivers/lcdseg-sim/bind
done
until [ "$(find /sys/class/lcdseg/ -type l | wc -l)" -eq 4 ]; do
	sleep 0.1
done
for display in /sys/class/lcdseg/*; do
	echo 0102 >"$display/ram"
done
