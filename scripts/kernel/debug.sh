#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Build the arm64 test kernel (debug.config) in the cache, and print its build folder.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../lib.sh"

need_packages make gcc libc6-dev gcc-aarch64-linux-gnu flex bison bc
# A caller's "make -s" would leave no steps to count.
unset MAKEFLAGS
config=$ROOT/scripts/kernel/debug.config
source=$("$ROOT/scripts/kernel/source.sh")
out=$source-debug
kmake=(make -C "$source" O="$out" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- -j"$JOBS")

configure() {
	local option

	"${kmake[@]}" tinyconfig &&
		"$source/scripts/kconfig/merge_config.sh" -m -O "$out" "$out/.config" "$config" &&
		"${kmake[@]}" olddefconfig || return
	# Kconfig drops an option with unmet dependencies in silence.
	while read -r option; do
		grep -qx "$option" "$out/.config" || { echo "$option did not hold"; return 1; }
	done < <(grep '=y$' "$config")
}

mkdir -p "$out"
exec 9>"$out.lock"
flock 9
if ! cmp -s "$config" "$out/built.config"; then
	cd "$out"
	with_progress "Configuring the test kernel" "$out/configure.log" configure
	with_progress "Building the test kernel (once; about 7 minutes on two cores)" \
		"$out/build.log" "${kmake[@]}" Image modules
	cp "$config" "$out/built.config"
fi
echo "$out"
