#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make bench: bytes on the bus, times and sizes. It fails if bytes or sizes are over their limits.
# Times depend on the machine and its load, so they are only reported.
#
#   run.sh [bytes|timing|planning|sizes]...
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../lib.sh"

CODE_TARGET=$((64 * 1024))
# The target is not met. Until it is, this keeps the code from growing unnoticed.
CODE_CEILING=$((92 * 1024))
here=$ROOT/scripts/bench
out=$BUILD/bench

# on_board GROUP: the tests of one file, whose output is their figures.
on_board() {
	"$ROOT/scripts/qemu/boot.sh" --kernel 6.12 --no-autoload --timeout 1200 --log "$out/$1.log" \
		--board "$here/boards.dts" --file "$out/bench:/bin/bench" -c "
		for bus in platform i2c spi; do echo 0 >/sys/bus/\$bus/drivers_autoprobe; done
		modprobe -a lcdseg-sim lcdseg-i2c lcdseg-spi i2c-dev &&
		modprobe -a lcdseg-ht1621 lcdseg-bu9795 lcdseg-pcf8553 && bench '$1.*'" |
		awk '/^not ok/ { failed = 1 } !/^ok / { print; fflush() } END { exit failed }'
}

# section_bytes PATTERN FILE...
section_bytes() {
	aarch64-linux-gnu-size -A "${@:2}" | awk -v name="$1" '$1 ~ name { sum += $2 } END { print sum }'
}

code_size() {
	local modules bus code status=0

	modules=$("$ROOT/scripts/kernel/modules.sh" 6.12)/drivers/auxdisplay/lcdseg
	for bus in i2c spi; do
		code=$(section_bytes '[.]text' "$modules"/lcdseg-{core,$bus}.ko)
		printf '%-14s %6d bytes of code on arm64, and %d of constants\n' "core and $bus" "$code" \
			"$(section_bytes '^[.]rodata' "$modules"/lcdseg-{core,$bus}.ko)"
		[ "$code" -le $CODE_TARGET ] || echo "MISSED: the target is $CODE_TARGET bytes"
		[ "$code" -le $CODE_CEILING ] || status=1
	done
	[ $status -eq 0 ] || echo "FAILED: the ceiling is $CODE_CEILING bytes"
	return $status
}

bench_bytes() {
	echo "Bytes for each update: as counted, the protocol's limit, and the whole frame resent."
	echo "Updates a second are at 400 kHz on I2C and at the part's fastest on SPI."
	on_board bytes
}

bench_timing() {
	echo "Time of a counter step: i2c-dev's for the same bytes, and the driver's as a ratio to that"
	printf '%-14s %8s %10s %10s %10s %10s\n' '' columns 'i2c-dev us' '/dev' '/dev, all' message
	on_board timing
}

bench_planning() {
	echo "Time for each plan on this machine, and its share of the bus time at 400 kHz"
	make -s -C "$here" O="$out" "$out/planning"
	"$out/planning"
}

bench_sizes() {
	local status=0

	echo "Sizes"
	code_size || status=1
	on_board memory
	return $status
}

[ $# -gt 0 ] || set -- bytes timing planning sizes
for name; do
	[ "$(type -t "bench_$name")" = function ] || die "usage: run.sh [bytes|timing|planning|sizes]..."
done

need_compiler arm64
need_packages gcc libc6-dev
make -s -C "$here" O="$out" "$out/bench"
for name; do
	"bench_$name"
	echo
done
