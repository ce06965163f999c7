#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Build the modules outside the checkout, and print the folder that holds them.
#
#   modules.sh KERNEL [MAKE-ARGUMENT...]
#
# KERNEL is "debug", one of Debian's as SERIES-ARCH (newest-arm64, 6.1-amd64, 6.12-armhf; the
# architecture is arm64 if left out), or the path of a kernel's build folder. Only
# "debug" gets the KUnit suites. LCDSEG_WARNINGS=1 adds W=1. The compiler's messages collect in
# build.log in the printed folder.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../lib.sh"

[ $# -ge 1 ] || die "usage: modules.sh KERNEL [MAKE-ARGUMENT...]"
kernel=$1
shift
flags=(-s)

case $kernel in
*/*)
	kdir=$(realpath "$kernel")
	kernel=local flags=()
	;;
debug)
	kdir=$("$ROOT/scripts/kernel/debug.sh")
	set -- ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- CONFIG_LCDSEG_KUNIT_TEST=m "$@"
	;;
*)
	[[ $kernel = *-* ]] || kernel+=-arm64
	need_compiler "${kernel#*-}"
	kdir=$("$ROOT/scripts/kernel/fetch.sh" headers "${kernel%-*}" "${kernel#*-}")
	# Debian's headers set ARCH themselves.
	set -- CROSS_COMPILE="$(triplet "${kernel#*-}")-" "$@"
	;;
esac

# Before 6.13 Kbuild writes beside the source, so give it a tree of links.
farm=$BUILD/modules/$kernel
mkdir -p "$farm"
exec 9>"$farm.lock"
flock 9
# Kbuild goes by dates, so it would miss a change to a kernel with older files.
identity="$kdir ${O:-}"
[ "$(cat "$farm/.kernel" 2>/dev/null || echo "$identity")" = "$identity" ] ||
	find "$farm" -mindepth 1 -delete
echo "$identity" >"$farm/.kernel"
find "$farm" -xtype l -delete
module_sources | while read -r file; do
	[ "$farm/$file" -ef "$ROOT/$file" ] && continue
	mkdir -p "$(dirname "$farm/$file")"
	ln -sf "$ROOT/$file" "$farm/$file"
done

[[ " ${MAKEFLAGS:-}" = *" -j"* ]] || flags+=(-j"$JOBS")
if [ -n "${LCDSEG_WARNINGS:-}" ]; then
	# For kernel-doc.
	need_packages perl python3
	flags+=(W=1)
fi
make "${flags[@]}" -C "$kdir" M="$farm" "$@" modules 2>&1 | tee -a "$farm/build.log" >&2
echo "$farm"
