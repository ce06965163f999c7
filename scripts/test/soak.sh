#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make soak: soak.sh COUNT SEED runs that many random operations against the model, and
# has the reader check as many random readings.
set -euo pipefail
# shellcheck source=scripts/test/suites.sh
. "$(dirname "$0")/suites.sh"

[[ ${1:-} =~ ^[1-9][0-9]{0,8}$ ]] || die "COUNT must be a number from 1 to 999999999"
if [[ ! ${2:-} =~ ^(0|[1-9][0-9]{0,9})$ ]] || (($2 >> 32)); then
	die "SEED must be a number from 0 to 4294967295"
fi

count=$1 seed=$2

# run model|reader
run() {
	local size=lcdseg_kunit.model_ops

	[ "$1" = model ] || size=lcdseg_kunit.reader_cases
	"$ROOT/scripts/qemu/boot.sh" --kunit "lcdseg-$1" --timeout $((600 + count)) \
		--log "$work/$1.kernel.log" --append "$size=$count lcdseg_kunit.$1_seed=$seed"
}

# Here, where sudo can ask for a password and progress can be seen.
need_packages "${BOARD_PACKAGES[@]}"
"$ROOT/scripts/kernel/debug.sh" >/dev/null
scratch soak
run_suites "$JOBS" run model reader
end_suites
