#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Build the manual's chip driver as the manual says, and use what it gets from the class. Prints TAP.
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/lib.sh"

here=$ROOT/scripts/test/example-driver

build() {
	local farm kdir

	farm=$("$ROOT/scripts/kernel/modules.sh" 6.12)
	kdir=$("$ROOT/scripts/kernel/fetch.sh" headers 6.12 arm64)
	cp -r "$ROOT/Documentation/examples/driver" "$work/driver"
	without_warning make -s -C "$kdir" M="$work/driver" W=1 CROSS_COMPILE=aarch64-linux-gnu- \
		LCDSEG="$ROOT/drivers/auxdisplay/lcdseg" KBUILD_EXTRA_SYMBOLS="$farm/Module.symvers"
	find "$farm" \( -name lcdseg-core.ko -o -name lcdseg-sim.ko \) -exec cp -t "$work/driver" {} +
}

use() {
	"$ROOT/scripts/qemu/boot.sh" --kernel 6.12 --modules "$work/driver" --log "$work/boot.log" \
		--board "$here/board.dts" "$here/on-board.sh"
}

scratch example-driver
check "the example driver builds" build
check "it gets frames, text, LEDs, blinking, refresh, recovery and suspend" use
end_checks
