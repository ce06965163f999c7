#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
mosquitto_sub -h localhost -t home/temperature >/run/lcdseg/temphum/line0/message
