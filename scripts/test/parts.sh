#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Name each part that is in some of the binding, the driver, the simulator, the KUnit rig and the
# manual, but not in all. Prints TAP.
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/lib.sh"

NAME='[a-z]{2,3}[0-9]{4,5}[a-z]*'
driver=$ROOT/drivers/auxdisplay/lcdseg

# names PATTERN FILE...: the part that each match ends with, apart from its punctuation.
names() {
	grep -ohE "$@" | grep -oE "$NAME" | sort -u
}

# A copy is bound through its fallback, and so is simulated and tested as that.
copies_of() {
	awk 'NR == FNR { has[$1]; print; next } NF > 1 && $NF in has { print $1 }' - "$work/compatibles" |
		sort -u
}

has_every_part() {
	local missing

	missing=$(comm -23 "$work/all" "$work/$1" | paste -sd' ')
	[ -z "$missing" ] || die "$2 lacks $missing"
}

need_packages python3-yaml
scratch parts
"$ROOT/dt-bindings/tests/parts.py" "$ROOT"/dt-bindings/*.yaml | sed -E 's/[a-z]+,//g' >"$work/compatibles"
cut -d' ' -f1 "$work/compatibles" | sort -u >"$work/binding"
names "^PART\($NAME|\"[a-z]+,$NAME\"" "$driver"/chips/*.c "$driver"/chips/*/*.h | copies_of >"$work/driver"
names "\"$NAME\"" "$driver"/sim/models/*.c | copies_of >"$work/simulator"
names "\"$NAME\"" "$ROOT/kunit/rig-parts.c" | copies_of >"$work/rig"
names "[\"\`][a-z]+,${NAME}[\"\`]" "$ROOT/Documentation/parts.rst" >"$work/manual"
sort -u "$work"/{binding,driver,simulator,rig,manual} >"$work/all"

check "every part has a binding" has_every_part binding 'dt-bindings/*.yaml'
check "every part is in a driver's table" has_every_part driver 'chips/'
check "every part is simulated" has_every_part simulator 'sim/models/'
check "every part is in the KUnit rig" has_every_part rig 'kunit/rig-parts.c'
check "every part is in the manual" has_every_part manual 'Documentation/parts.rst'
end_checks
