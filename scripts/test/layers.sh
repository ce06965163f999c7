#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Hold the driver and the simulator to the picture in Documentation/design.rst. Prints TAP.
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/lib.sh"

DRIVER=drivers/auxdisplay/lcdseg

# Pairs of a file and a header of the project's that it includes.
includes() {
	local file header

	cd "$ROOT/$DRIVER"
	grep -r --include='*.[ch]' '^#include "' -- * | sed -E 's/:#include "(.*)".*/ \1/' |
		while read -r file header; do
			echo "$file $(realpath -m --relative-to=. "$(dirname "$file")/$header")"
		done
}

calls() {
	local farm

	farm=$("$ROOT/scripts/kernel/modules.sh" 6.12)
	cd "$farm/$DRIVER"
	# A module's own list leaves out what remains of files that have gone.
	find . -name '*.mod' -exec cat {} + | sed "s,.*/$DRIVER/,," |
		xargs aarch64-linux-gnu-nm -A -g | symbol_users
}

no_circle() {
	grep -q '^display/sender\.. display/transmit\.' "$1" || die "$1 lacks a pair that there is"
	tsort "$1" >/dev/null
}

# keeps_from FROM TO: no file that matches FROM includes or calls one that matches TO.
keeps_from() {
	! grep -E "^($1)\S* ($2)" "$work/includes" "$work/calls"
}

# Besides lcdseg.h they may use what is beside it, and what is in their own folder.
chips_see_no_part_of_the_class() {
	! grep -E '^chips/\S* (files|display|glass)/' "$work/includes"
}

class_knows_no_chip() {
	cd "$ROOT/$DRIVER"
	! grep -rniE 'nxp|subaddress|i2c|smbus|\bspi(\b|_)|pc[aef]85' lcdseg.h files display glass
}

glass_knows_no_device() {
	! grep -rnE 'struct device|fwnode|mutex|spinlock|alloc\(' "$ROOT/$DRIVER/glass"
}

scratch layers
(includes) >"$work/includes"
(calls) >"$work/calls"
check "no circle of includes" no_circle "$work/includes"
check "no circle of calls" no_circle "$work/calls"
check "the files use no chip" keeps_from files/ 'chips/|core'
check "the display uses no file and no chip" keeps_from display/ 'files/|chips/|core'
check "the glass uses nothing else" keeps_from glass/ 'files/|display/|chips/|core|lcdseg|prop|value'
check "chip drivers see no part of the class" chips_see_no_part_of_the_class
check "the class knows no maker and no bus" class_knows_no_chip
check "the glass knows no device" glass_knows_no_device
check "the simulator uses nothing of the driver" keeps_from sim/ 'files/|display/|glass/|chips/|lcdseg|prop|value'
check "the driver uses nothing of the simulator" keeps_from '[^s]' sim/
end_checks
