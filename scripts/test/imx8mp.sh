#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Run the udev rule and the manual's recipes under Debian 13's systemd on an emulated i.MX8MP, and
# read the glass off the bus. Prints TAP.
set -euo pipefail
# shellcheck source=scripts/test/boards/lib.sh
. "$(dirname "$0")/boards/lib.sh"

EXAMPLES=$ROOT/Documentation/examples
BUS=/soc@0/bus@30800000/i2c@30a20000

make_device_tree() {
	dtc -@ -o "$work/glass.dtbo" "$ROOT/dt-bindings/overlays/ali-temphum-mux4.dtso"
	aarch64-linux-gnu-cpp -nostdinc -undef -x assembler-with-cpp "$HERE/imx8mp.dtso" |
		dtc -q -o "$work/labels.dtbo"
	fdtoverlay -i "$kernel/dtbs/freescale/imx8mp-evk.dtb" -o "$work/board.dtb" \
		"$work"/{glass,labels}.dtbo
}

make_system() {
	local units=$root/etc/systemd/system

	tar -C "$debian" --exclude={./usr/share,gconv,hwdb.d,catalog,'*-generators'} -c . |
		tar -C "$root" -x
	ln -s usr/lib/systemd/systemd "$root/init"
	printf '%s\n' root:x:0:0::/:/bin/sh >"$root/etc/passwd"
	printf '%s\n' root:x:0: lcdseg:x:900: >"$root/etc/group"
	echo '127.0.0.1 localhost' >"$root/etc/hosts"
	add_modules i2c-imx
	printf 'blacklist %s\n' i2c-imx lcdseg-sim >"$root/etc/modprobe.d/late.conf"

	# Debian's other rules only cost time here.
	find "$root/usr/lib/udev/rules.d" -type f ! -name 80-drivers.rules ! -name 99-systemd.rules \
		-delete
	cp "$ROOT/scripts/package/60-lcdseg.rules" "$root/usr/lib/udev/rules.d"
	cp "$HERE/imx8mp-checks.sh" "$root"
	mkdir -p "$units"
	cp "$EXAMPLES"/*.service "$HERE/checks.service" "$units"
	enable_unit "$units" thermometer.service
	# Of what a whole system starts, only udev and the journal are wanted.
	rm -r "$root"/usr/lib/systemd/system/*.wants
}

# enable_unit FOLDER UNIT: as "systemctl enable" does.
enable_unit() {
	local target

	sed -n 's/^WantedBy=//p' "$1/$2" | tr ' ' '\n' | while read -r target; do
		mkdir -p "$1/$target.wants"
		ln -s "../$2" "$1/$target.wants"
	done
}

boot_imx() {
	make_device_tree
	make_system
	boot "console=ttymxc1 $(echo systemd.{unit=checks.service,default_device_timeout_sec=900})" \
		-M imx8mp-evk -smp 1 -m 2G -serial null -serial stdio -device "$(stand_in 0 0x38)"
}

# passed NAME: one of the checks that ran on the board.
passed() {
	grep -qF "result: ok $1" "$work/serial.log" || die "$(cat "$work/serial.log")"
}

prepare imx8mp
debian=$("$ROOT/scripts/debian/unpack.sh" --depends trixie arm64 \
	systemd udev kmod dash coreutils mosquitto mosquitto-clients)
check "the board boots" boot_imx
while read -r name; do
	check "$name" passed "$name"
done < <(sed -n 's/^check "\(.*\)" .*/\1/p' "$HERE/imx8mp-checks.sh")
check "the bytes on the bus read 21.5, again after the rebind, then what MQTT sent" \
	glass_read $BUS/lcd 21.5 21.5 19.25 7.0
end_checks
