#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
echo 21.5 | sudo tee /sys/class/lcdseg/lcdseg0/line0/reading
