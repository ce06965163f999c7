#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Three bars (a, d and g), a blank, "o" (c, d, e and g), and "n" (c, e and g)
echo 49 0 5c 54 >/sys/class/lcdseg/lcdseg0/line0/segments
