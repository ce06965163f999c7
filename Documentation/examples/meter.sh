#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
set -e
cd /sys/class/lcdseg/lcdseg0

# One update, so that the number is never seen without its unit
echo 1 >hold
echo 21.4987 >line0/reading
echo 1 >/sys/class/leds/meter::degree-c/brightness
echo 3 >/sys/class/leds/meter::battery/brightness
echo 0 >hold

echo rEAdY >line1/message
