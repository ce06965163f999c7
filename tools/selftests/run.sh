#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Test the driver from user space, on simulated boards in QEMU, and print TAP.
#
#   run.sh debug|6.1|6.12|newest|6.12-armhf [GLOB...]
#
# A GLOB chooses tests by GROUP.NAME, as in 'blink.*', and '!GLOB' leaves them out. A group is a
# file in tests/, and its boards are in boards/. Only the debug kernel can apply overlays at run
# time, and only Debian's can trace, so each leaves one group out.
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/../../scripts/test/lib.sh"

here=$ROOT/tools/selftests
kernel=${1:-}
case $kernel in
debug) left_out='!wakeups.*' ;;
6.1 | 6.12 | newest | 6.12-armhf) left_out='!hotplug.*' ;;
*) die "usage: run.sh debug|6.1|6.12|newest|6.12-armhf [GLOB...]" ;;
esac
shift

# Each shipped overlay goes on the bus that boards/modules.dtsi has for it.
add_overlays() {
	local overlay name

	for overlay in "$ROOT"/dt-bindings/overlays/*.dtso; do
		name=$(basename "$overlay" .dtso)
		# This one is a bus, and no display.
		[ "$name" != lcdseg-spi-gpio ] || continue
		printf '#define i2c1 %s\n#define spi0 i2c1\n#include "%s"\n' "${name//-/_}" "$overlay" \
			>"$work/$name.dtso"
		options+=(--board "$work/$name.dtso")
	done
}

# at_shutdown BOARD PATTERN
at_shutdown() {
	grep "lcdseg-sim: $1 at shutdown:" "$work/kernel.log" | tee /dev/stderr | grep -qE "$2"
}

arch=$(kernel_architecture "$kernel")
need_compiler "$arch"
need_packages device-tree-compiler
scratch "selftests/$kernel"
make_into "$BUILD/selftests/$arch" tools/selftests CROSS_COMPILE="$(triplet "$arch")-"
"$(triplet "$arch")-cpp" -nostdinc -undef -x assembler-with-cpp "$here/boards/hotplug.dtso" |
	dtc -q -o "$work/hotplug.dtbo"

options=(--kernel "$kernel" --no-autoload --timeout 2400 --log "$work/kernel.log"
	--board "$here/boards/all.dts" --file "$BUILD/selftests/$arch/selftest:/bin/selftest"
	--file "$work/hotplug.dtbo")
add_overlays
status=0
"$ROOT/scripts/qemu/boot.sh" "${options[@]}" "$here/guest.sh" "$left_out" "$@" |
	tee "$work/guest.tap" || status=$?
checks=$(grep -cE '^(not )?ok ' "$work/guest.tap" || true)
failed_checks=$(grep -c '^not ok ' "$work/guest.tap" || true)

check "the board finishes, and its kernel does not complain" expect 0 "$status"
check "shutdown blanks a display, then stops its clock and supplies" \
	at_shutdown powered-pcf85162 'enabled=0 vdd=0 vlcd=0 .*clock=0 .*picture=0+$'
check "shutdown stops a charge pump's supplies" \
	at_shutdown powered-pump 'enabled=0 vdd=0 .*vdd2=0 clock=0 .*picture=0+$'
check "retain-state-suspended does not apply to shutdown" \
	at_shutdown retain-suspended 'enabled=0 vdd=0 vlcd=0 .*clock=0 .*picture=0+$'
check "retain-state-shutdown keeps the picture, the clock and the supplies" \
	at_shutdown retain-shutdown 'enabled=1 vdd=1 vlcd=1 .*clock=1 .*picture=01020+$'
end_checks
