#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make test: the KUnit suites and the selftests on the debug kernel, and the tool's tests.
set -euo pipefail
# shellcheck source=scripts/test/suites.sh
. "$(dirname "$0")/suites.sh"

# kunit NAME GLOB
kunit() {
	"$ROOT/scripts/qemu/boot.sh" --kunit "$2" --timeout 3000 --log "$work/$1-kernel.log"
}

# KUnit keeps only one core busy, so two boards share its suites by their initials.
run() {
	case $1 in
	kunit-a-f) kunit "$1" 'lcdseg-[a-f]*' ;;
	kunit-g-z) kunit "$1" 'lcdseg-[!a-f]*' ;;
	selftests) "$ROOT/tools/selftests/run.sh" debug ;;
	lcdsegctl)
		make_into "$BUILD/lcdsegctl" tools/lcdsegctl sanitized
		make -s -C "$ROOT/tools/lcdsegctl" check O="$BUILD/lcdsegctl"
		;;
	esac
}

# Here, where sudo can ask for a password and progress can be seen.
need_compiler arm64
need_packages gcc libc6-dev "${BOARD_PACKAGES[@]}" cpp groff-base
"$ROOT/scripts/debian/unpack.sh" bookworm arm64 busybox-static >/dev/null
"$ROOT/scripts/kernel/debug.sh" >/dev/null
say "Building the modules"
"$ROOT/scripts/kernel/modules.sh" debug >/dev/null

scratch test
run_suites 3 run selftests kunit-a-f kunit-g-z lcdsegctl
end_suites
