#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make check: the tests that need no kernel. The argument is the folder with lcdsegctl and fuzz.
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/../../../scripts/test/lib.sh"

programs=$1 tests=$ROOT/tools/lcdsegctl/tests
PATH=$programs:$PATH
# A sanitizer's report must not look like a refusal.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99

# refused STATUS TEXT COMMAND...: it says TEXT, and prints no result.
refused() {
	local status=0

	"${@:3}" >out 2>errors || status=$?
	cat errors
	expect "$1" $status
	expect '' "$(cat out)"
	grep -qF -- "$2" errors
}

# has TEXT FILE
has() {
	grep -qF -- "$1" "$2" || die "no '$1' in: $(head -n 40 "$2")"
}

need_packages device-tree-compiler cpp groff-base binutils bsdutils python3
BUILD=$programs scratch tests
cd "$work"
export LCDSEGCTL_ROOT=$work/root LCDSEGCTL_WAIT_MS=0

# shellcheck source=tools/lcdsegctl/tests/mock.sh
. "$tests/mock.sh"
# shellcheck source=tools/lcdsegctl/tests/glasses.sh
. "$tests/glasses.sh"
# shellcheck source=tools/lcdsegctl/tests/tables.sh
. "$tests/tables.sh"
# shellcheck source=tools/lcdsegctl/tests/makers.sh
. "$tests/makers.sh"
# shellcheck source=tools/lcdsegctl/tests/faults.sh
. "$tests/faults.sh"
# shellcheck source=tools/lcdsegctl/tests/displays.sh
. "$tests/displays.sh"
# shellcheck source=tools/lcdsegctl/tests/values.sh
. "$tests/values.sh"
# shellcheck source=tools/lcdsegctl/tests/wizard.sh
. "$tests/wizard.sh"
# shellcheck source=tools/lcdsegctl/tests/shape.sh
. "$tests/shape.sh"

# Each option that --help lists is in the man page, which has no faults.
check_manual() {
	local command option

	expect '' "$(groff -k -t -man -ww -z "$tests/../lcdsegctl.1" 2>&1)"
	sed 's/\\-/-/g' "$tests/../lcdsegctl.1" >manual
	lcdsegctl --help >help
	for command in set get clear list info show test map overlay; do
		has "  $command " help
		lcdsegctl $command --help >usage
		has "Usage: lcdsegctl $command" usage
		while read -r option; do
			has "$option" manual
		done < <(grep -oE -- '--[a-z][a-z-]+' usage)
	done
}

check "help and the man page" check_manual
check "no command" refused 2 'no command' lcdsegctl
check "an unknown command" refused 2 "'shwo' is not a command" lcdsegctl shwo
check "an unknown option" refused 2 'show has no option --fast' lcdsegctl show --fast
check "an option without its value" refused 2 '--delay needs a value' lcdsegctl test --delay
check "damaged tables" fuzz 1 10000 "$work/fuzz-failure.csv" "$tests"/tables/*
end_checks
