#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
lcdsegctl set -D meter line0=21.4987 degree-c=on battery=3 line1.message=rEAdY
