# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The modules that are there, and those that should be. Each list is sorted, on one line.

# modules_in FOLDER
modules_in() {
	find "$1" -name '*.ko*' ! -name '.*' -printf '%f\n' | sed 's/\.ko.*//' | sort | xargs
}

# kconfig_modules NAME...: all that Kconfig's help promises, but for lcdseg-NAME. Packaging goes
# by the Makefiles instead, so each checks the other.
kconfig_modules() {
	local IFS='|'

	find "$ROOT/drivers" -name Kconfig -exec cat {} + | tr -s '\t\n ' ' ' |
		grep -oE 'called lcdseg-[a-z0-9]+' | cut -d' ' -f2 | grep -vxE "lcdseg-($*)" | sort | xargs
}
