#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Follow the manual's first steps on an emulated Raspberry Pi 3, and read the glass off the bus.
# Prints TAP.
set -euo pipefail
# shellcheck source=scripts/test/boards/lib.sh
. "$(dirname "$0")/boards/lib.sh"
# shellcheck source=dt-bindings/tests/firmware.sh
. "$ROOT/dt-bindings/tests/firmware.sh"

EXAMPLES=$ROOT/Documentation/examples
BUS=/soc/i2c@7e804000

# QEMU runs no firmware, so what it would do with config.txt is done here.
install_overlay() {
	local firmware=$work/firmware lines

	mkdir -p "$firmware/overlays"
	# shellcheck disable=SC2016 # The steps' shell expands this.
	(cd "$ROOT" && sed 's|sudo ||; s|/boot/firmware|"$1"|' "$EXAMPLES/first-overlay.sh" |
		sh -es "$firmware")

	# Debian's tree has the bus on, and Raspberry Pi's own has it off.
	install -m 644 "$kernel/dtbs/broadcom/bcm2837-rpi-3-b.dtb" "$work/board.dtb"
	fdtput -t s "$work/board.dtb" $BUS status disabled
	mapfile -t lines < <(sed -n 's/^dtoverlay=//p' "$firmware/config.txt")
	load_overlays "$work/board.dtb" "$firmware/overlays" "${lines[@]}"
}

boot_pi() {
	mkdir "$root/bin"
	cp "$busybox/bin/busybox" "$root/bin"
	cp "$EXAMPLES/first-reading.sh" "$root"
	install "$HERE/raspberry-pi-init" "$root/init"
	# Without the watchdog the board cannot reset, and QEMU never ends.
	add_modules i2c-bcm2835 bcm2835_wdt
	boot 'console=ttyAMA0 maxcpus=1' -M raspi3b -serial stdio -device "$(stand_in 1 0x39)"
}

prepare raspberry-pi
busybox=$("$ROOT/scripts/debian/unpack.sh" bookworm arm64 busybox-static)
check "the manual's steps install one overlay" install_overlay
check "the board boots" boot_pi
check "the adapter is the kernel's own" grep -x "The adapter's driver is i2c-bcm2835" "$work/serial.log"
check "the bytes on the bus read 21.5" glass_read $BUS/lcd 21.5
end_checks
