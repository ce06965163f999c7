#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make demo: boot a board with a simulated display, show it off, and leave a shell on it.
# Without a terminal it plays through and ends. OVERLAY, in the environment, names another glass:
# one in dt-bindings/overlays/, or any file for i2c1 or spi0.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../lib.sh"

here=$ROOT/scripts/demo

find_overlay() {
	local file names

	for file in "$ROOT/dt-bindings/overlays/${OVERLAY%.dtso}.dtso" "$OVERLAY"; do
		[ ! -f "$file" ] || { echo "$file" && return; }
	done
	names=$(grep -l line-0 "$ROOT"/dt-bindings/overlays/* | sed 's|.*/||; s/\.dtso$//' | xargs)
	die "OVERLAY is '$OVERLAY', which is no file and not one of: $names"
}

# simulate_for DTBO: print a board that has the overlay's bus and chips.
simulate_for() {
	local node=/fragment@0/__overlay__/lcd bus compatible reg subaddress chips=''

	bus=$(fdtget -p "$1" /__fixups__ 2>/dev/null | grep -m1 -xE 'i2c1|spi0') ||
		die "'$OVERLAY' is not for i2c1 or spi0"
	read -r compatible _ < <(fdtget "$1" $node compatible) ||
		die "'$OVERLAY' does not begin with a chip's node named lcd"
	read -ra reg < <(fdtget "$1" $node reg)
	for subaddress in $(fdtget -d 0 "$1" $node nxp,subaddresses); do
		chips+=" ${reg[subaddress / 8]} $((subaddress % 8))"
	done
	sed "s/pcf85162/${compatible#*,}/; s/<0x38 0>/<$chips>/; s/i2c1: i2c/$bus: ${bus%?}/" \
		"$here/board.dts"
}

need_compiler arm64
board=$here/board.dts glass=$here/glass.dtso tour=meter
if [ -n "${OVERLAY:-}" ]; then
	need_packages device-tree-compiler
	source=$(find_overlay)
	board=$BUILD/demo/board.dts glass=$BUILD/demo/glass.dtbo tour=any
	mkdir -p "$BUILD/demo"
	dtc -q -@ -o "$glass" -- "$source"
	simulate_for "$glass" >"$board"
fi

[ -d "$BUILD/modules/6.12-arm64" ] || say "Building lcdsegctl and the modules for Debian's kernel"
tool=$(board_tool)

options=(--kernel 6.12 --log "$BUILD/demo.log" --board "$board" --board "$glass"
	--file "$tool:/bin/lcdsegctl" --file "$here/paint.awk:/etc/paint.awk")
[ ! -t 0 ] || [ ! -t 1 ] || options+=(--interactive)
say "Booting an arm64 board with a simulated chip"
exec "$ROOT/scripts/qemu/boot.sh" "${options[@]}" "$here/tour.sh" $tour
