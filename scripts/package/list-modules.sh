#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Print the path of each module that users install, without .ko, as the Makefiles have them.
set -eu

cd "$(dirname "$0")/../.."
find drivers -name sim -prune -o -name Makefile -exec awk '/^obj-/ {
	for (i = 3; i <= NF; i++)
		if (sub(/\.o$/, "", $i))
			print substr(FILENAME, 1, length(FILENAME) - length("Makefile")) $i
}' {} + | LC_ALL=C sort
