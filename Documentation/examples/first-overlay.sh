#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
sudo dtc -@ -o /boot/firmware/overlays/glass.dtbo dt-bindings/overlays/lumex-s401c52tr-static.dtso
echo dtoverlay=glass,addr=0x39 | sudo tee -a /boot/firmware/config.txt
