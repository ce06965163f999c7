#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make deb, here and in a clone: apt installs the packages, DKMS builds the modules, and a board
# runs them under Debian's udev.
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=scripts/test/package/modules.sh
. "$ROOT/scripts/test/package/modules.sh"

HERE=$ROOT/scripts/test/package
UDEV=(udev libc6 libkmod2 libacl1 libblkid1 libcap2 libselinux1 libpcre2-8-0 liblzma5 libzstd1
	libssl3)

# The board's user space: udev and the tool's arm64 package, without the rule.
make_user_space() {
	local name folder

	mkdir -p "$work"/board/{bin,lib/udev/rules.d}
	for name in "${UDEV[@]}"; do
		folder=$("$ROOT/scripts/kernel/fetch.sh" package "$name" arm64)
		find "$folder" -path '*/aarch64-linux-gnu/*.so.*' -exec cp -dt "$work/board/lib" {} +
	done
	folder=$("$ROOT/scripts/kernel/fetch.sh" package udev arm64)
	(cd "$folder" && cp --parents -t "$work/board" bin/udevadm lib/udev/rules.d/80-drivers.rules)
	ln -s udevadm "$work/board/bin/systemd-udevd"
}

builds_for_arm64() {
	make -C "$ROOT" deb DEB_ARCH=arm64 LCDSEG_BUILD="$work/arm64"
	dpkg -f "$work"/arm64/deb/lcdsegctl_*_arm64.deb Depends | grep -E 'libc6(:arm64)? \('
	dpkg -x "$work"/arm64/deb/lcdsegctl_*_arm64.deb "$work/arm64/files"
	cp "$work/arm64/files/usr/bin/lcdsegctl" "$work/board/bin"
}

# installs NAME SOURCE SERIES
installs() {
	local out=$work/$1 headers

	headers=$("$ROOT/scripts/kernel/fetch.sh" headers "$3" arm64)
	make -C "$2" deb LCDSEG_BUILD="$out"
	# The system under the overlay must hold still.
	(
		flock 8
		as_root unshare --mount "$HERE/install-debs.sh" "$out" "$headers" "$out"/deb/*.deb
	) 8>"$CACHE/install.lock"
	expect "$(kconfig_modules sim kunit)" "$(modules_in "$out/installed")"
	expect '' "$(cat "$out/installed/left-over")"
}

# runs NAME SERIES. Only the simulator is not from the packages.
runs() {
	local installed=$work/$1/installed farm

	farm=$("$ROOT/scripts/kernel/modules.sh" "$2")
	find "$farm" -name lcdseg-sim.ko -exec cp -t "$installed" {} +
	"$ROOT/scripts/qemu/boot.sh" -k "$2" -n -M "$installed" -l "$work/$1/boot.log" \
		-b "$HERE/board.dts" -f "$work/board:/" -f "$installed/group:/etc/group" \
		-f "$installed/60-lcdseg.rules:/lib/udev/rules.d/60-lcdseg.rules" "$HERE/on-board.sh"
}

installs_from_a_clone() {
	git clone -q "$ROOT" "$work/elsewhere"
	installs clone "$work/elsewhere" 6.1
}

scratch debs
need_packages git util-linux mount dpkg-dev debhelper dh-dkms
make_user_space

check "the tool's package builds for arm64" builds_for_arm64
check "the packages install, build for the newest kernel and purge" installs here "$ROOT" newest
check "udev loads them on the newest, and the group can use the displays" runs here newest
check "a clone's packages install, build for 6.1 and purge" installs_from_a_clone
check "udev loads them on 6.1, and the group can use the displays" runs clone 6.1
end_checks
