#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
set -e
cd /sys/class/lcdseg/lcdseg0

echo colon >line0/blink_marks
echo elements >blink_mode
echo 1000 >blink
date +%H:%M >line0/message
