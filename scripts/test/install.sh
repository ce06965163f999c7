#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Build and install with make, as people, Buildroot and Yocto do, each in a copy of the project.
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=scripts/test/package/modules.sh
. "$ROOT/scripts/test/package/modules.sh"

DRIVER=$(kconfig_modules sim kunit)
CROSS=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

is_for_arm64() {
	readelf -h "$1" | grep 'Machine: *AArch64'
}

# has_tool PREFIX RULES-FOLDER
has_tool() {
	is_for_arm64 "$1/bin/lcdsegctl"
	test -x "$1/bin/lcdsegctl"
	grep -q '^\.TH' "$1/share/man/man1/lcdsegctl.1"
	cmp "$2/60-lcdseg.rules" "$ROOT/scripts/package/60-lcdseg.rules"
}

# has_driver ROOT KDIR: the driver alone, where that kernel looks for it.
has_driver() {
	local release

	release=$(cut -d'"' -f2 "$2/include/generated/utsrelease.h")
	expect "$DRIVER" "$(modules_in "$1/lib/modules/$release")"
	expect "$release" "$(find "$1" -name 'lcdseg-core.ko*' -exec modinfo -F vermagic {} + |
		cut -d' ' -f1)"
}

# refuses TEXT MAKE-ARGUMENT...
refuses() {
	if make -C "$work/make" "${@:2}" >"$work/refusal" 2>&1; then
		die "make ${*:2} passed"
	fi
	grep -F "$1" "$work/refusal"
}

plain_kbuild() {
	copy_project "$work/plain"
	cd "$work/plain"
	without_warning make -j"$JOBS" -C "$native" M="$PWD" W=1 modules
	expect "$(kconfig_modules kunit)" "$(modules_in .)"
}

make_all() {
	without_warning make -C "$work/make" KDIR="$arm64" "${CROSS[@]}" CONFIG_LCDSEG_SIM=n
	expect "$DRIVER" "$(modules_in "$work/make/build")"
	is_for_arm64 "$work/make/build/lcdsegctl/lcdsegctl"
}

make_modules_install() {
	make -C "$work/make" modules_install KERNEL_SRC="$arm64" "${CROSS[@]}" CONFIG_LCDSEG_SIM=n \
		INSTALL_MOD_PATH="$work/make-root"
	has_driver "$work/make-root" "$arm64"
	grep 'of:N\*T\*Cnxp,pcf85162 lcdseg_i2c' "$work"/make-root/lib/modules/*/modules.alias
}

make_install() {
	make -C "$work/make" install "${CROSS[@]}" DESTDIR="$work/make-root" PREFIX=/opt/lcd
	has_tool "$work"/make-root/opt/lcd{,/lib/udev/rules.d}
}

make_clean() {
	make -C "$work/make" clean
	diff "$work/files" <(find "$work/make" | sort)
}

buildroot() {
	copy_project "$work/buildroot"
	without_warning make -f "$ROOT/scripts/test/package/buildroot.mk" \
		BR2_EXTERNAL_LCDSEG_PATH="$ROOT/scripts/package/buildroot" LINUX_DIR="$debug" \
		TARGET_DIR="$work/buildroot-root" "$work/buildroot/.installed"
	has_driver "$work/buildroot-root" "$debug"
	has_tool "$work"/buildroot-root/{usr,lib/udev/rules.d}
}

# Only the simulator is loaded by hand, as a board's own adapter would be built in.
buildroot_loads_modules() {
	local farm

	farm=$("$ROOT/scripts/kernel/modules.sh" debug)
	"$ROOT/scripts/qemu/boot.sh" -n -M "$work/buildroot-root" -a kmemleak=off -l "$work/boot.log" \
		-b "$ROOT/scripts/test/package/board.dts" -f "$(find "$farm" -name lcdseg-sim.ko)" \
		-f "$work/buildroot-root/etc/init.d" -c 'set -e
		insmod /lcdseg-sim.ko
		[ ! -e /sys/class/lcdseg ]
		/init.d/S11lcdseg start
		timeout 60 sh -c "until [ -c /dev/lcdseg0 ] && [ -c /dev/lcdseg1 ]; do sleep 0.2; done"'
}

yocto() {
	copy_project "$work/yocto"
	S=$work/yocto D=$work/yocto-root STAGING_KERNEL_BUILDDIR=$debug \
		STAGING_KERNEL_DIR=$(realpath "$debug/source") \
		without_warning "$ROOT/scripts/test/package/yocto.sh"
	has_driver "$work/yocto-root" "$debug"
	has_tool "$work"/yocto-root/{usr,lib/udev/rules.d}
}

scratch install
host=$(host_architecture)
need_compiler "$host"
need_compiler arm64
need_packages kmod
native=$("$ROOT/scripts/kernel/fetch.sh" headers 6.12 "$host")
arm64=$("$ROOT/scripts/kernel/fetch.sh" headers 6.1 arm64)
debug=$("$ROOT/scripts/kernel/debug.sh")
copy_project "$work/make"
find "$work/make" | sort >"$work/files"
unset LCDSEG_BUILD MAKEFLAGS

check "Kbuild alone builds the modules at the root" plain_kbuild
check "make builds the modules and the tool for another architecture" make_all
check "make modules_install installs the modules and their aliases" make_modules_install
check "make install installs the tool, its man page and the udev rule" make_install
check "make names a missing kernel" refuses "no kernel build folder at $work/none" KDIR="$work/none"
check "make clean spares the source" refuses 'holds the source' clean LCDSEG_BUILD=.
check "make clean leaves the source as it was" make_clean
check "Buildroot's make calls install the driver and the tool" buildroot
check "Buildroot's init script loads the modules without udev" buildroot_loads_modules
check "Yocto's make calls install the driver and the tool" yocto
end_checks
