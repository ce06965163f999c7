#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# drop-compat.sh FOLDER MAJOR MINOR: make a copy of the driver read as if written for that kernel
# alone. In the newest kernel nothing of compat.h is left.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../lib.sh"

[ $# -eq 3 ] || die "usage: drop-compat.sh FOLDER MAJOR MINOR"
cd "$1"
mapfile -t sources < <(find . -name '*.[ch]' ! -path ./compat.h)

# rewrite FILE AWK-ARGUMENT...: a file that comes out the same keeps its date.
rewrite() {
	awk "${@:2}" "$1" | cat -s >"$1.new"
	if cmp -s "$1" "$1.new"; then
		rm "$1.new"
	else
		mv "$1.new" "$1"
	fi
}

for file in compat.h "${sources[@]}"; do
	rewrite "$file" -v version=$(($2 * 1000 + $3)) -f "$ROOT/scripts/package/choose-kernel.awk"
done

# An older kernel may need more than headers and names, and then keeps that much of compat.h.
if awk -f "$ROOT/scripts/package/inline-compat.awk" compat.h; then
	for file in "${sources[@]}"; do
		rewrite "$file" -f "$ROOT/scripts/package/inline-compat.awk" compat.h
	done
	rm compat.h
fi
