#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Unpack part of one of Debian's own kernels into the cache, and print its path.
#
#   fetch.sh headers SERIES ARCH   a folder to use as KDIR, with the host's compiler
#   fetch.sh image SERIES ARCH     a folder with vmlinuz, dtbs/ and lib/modules/*, to match
#   fetch.sh package NAME ARCH     a folder with one of bookworm's packages
#
# SERIES is 6.1, 6.12 or newest; ARCH is arm64, amd64 or armhf. The newest version is taken the
# first time and kept: remove the cache's debian/ folder to move on.
set -euo pipefail
# shellcheck source=scripts/kernel/series.sh
. "$(dirname "$0")/series.sh"

[ $# -eq 3 ] || die "usage: fetch.sh headers|image SERIES ARCH"
what=$1 series=$2 arch=$3
out=$CACHE/debian/kernel-$series-$arch-$what

# kernel_part PACKAGE PREFIX
kernel_part() {
	dependencies "$suite" "$arch" "$1" "$2" ||
		die "$suite's $1 for $arch is missing, or no longer depends on $2*"
}

# Kbuild's programs may need a newer C library than the host's, so they get their own suite's.
wrap_kbuild_programs() {
	local host names libraries loader program

	host=$(host_architecture)
	unpack "$suite" "$host" "$kbuild"
	mapfile -t names < <(dependencies "$suite" "$host" "$kbuild" 'lib|zlib')
	libraries=$("$ROOT/scripts/debian/unpack.sh" --depends "$suite" "$host" "${names[@]}")
	cp -al "$libraries/usr/lib/$(triplet "$host")" libraries
	loader=$(echo libraries/ld-linux*)
	find "usr/lib/$kbuild" -type f -perm -100 | while read -r program; do
		cmp -s -n 4 "$program" "$loader" || continue
		mv "$program" "$program.elf"
		printf '#!/bin/bash\nexec %q --library-path %q --argv0 %q %q "$@"\n' "$out/$loader" \
			"$out/libraries" "$out/$program" "$out/$program.elf" >"$program"
		chmod +x "$program"
	done
}

# Debian's headers ask for the very compiler that built the kernel, and for pahole.
use_host_compiler() {
	local include=usr/src/$headers/include

	sed -i -E 's/gcc-[0-9]+/gcc/' "usr/src/$headers/.kernelvariables"
	sed -i -E '/^CONFIG_(DEBUG_INFO|PAHOLE_VERSION)/d' "$include/config/auto.conf"
	# GCC 12 does not align cold functions, and ftrace needs that.
	sed -i -E '/CONFIG_CC_HAS_(MIN|SANE)_FUNCTION_ALIGNMENT/d' "$include/config/auto.conf" \
		"$include/generated/autoconf.h"
	sed -i '/echo >&2 "warning: .* differs from the one/,/You are using/s/echo >&2/:/' \
		"usr/src/$common/Makefile"
}

# Debian's modpost for a 64-bit host has the 64-bit sizes of device tables, even for a 32-bit
# module, so build the kernel's own for 32-bit ARM.
replace_modpost() {
	local source

	need_packages gcc libc6-dev flex bison bc
	source=$("$ROOT/scripts/kernel/source.sh" "$series")
	env -u MAKEFLAGS make -s -j"$JOBS" -C "$source" O="$PWD/modpost" ARCH=arm \
		CROSS_COMPILE=arm-linux-gnueabihf- allnoconfig prepare0 >&2
	cp modpost/scripts/mod/modpost "usr/src/$headers/scripts/mod/modpost"
	rm -r modpost
}

fetch_headers() {
	local flavour=${arch/armhf/armmp} suite meta headers common kbuild

	need_compiler "$arch"
	suite=$(series_suite "$series")
	meta=linux-headers-$flavour
	[ "$series" != 6.12 ] || meta=linux-headers-6.12-$flavour
	headers=$(kernel_part "$meta" linux-headers-)
	common=$(kernel_part "$headers" linux-headers-)
	kbuild=$(kernel_part "$headers" linux-kbuild-)

	say "Fetching $headers"
	unpack "$suite" "$arch" "$headers" "$common"
	sed -i "s|/usr/src/|$out/usr/src/|" "usr/src/$headers/Makefile"
	wrap_kbuild_programs
	use_host_compiler
	[ "$arch" != armhf ] || replace_modpost
	echo "$suite" >suite
	ln -s "usr/src/$headers" result
}

fetch_image() {
	local headers suite release parts

	headers=$("$ROOT/scripts/kernel/fetch.sh" headers "$series" "$arch")
	suite=$(cat "${headers%/usr/src/*}/suite")
	release=${headers##*/linux-headers-}
	say "Fetching linux-image-$release"
	mkdir -p usr/lib
	ln -s usr/lib lib
	# Newer kernels come in several packages.
	mapfile -t parts < <(dependencies "$suite" "$arch" "linux-image-$release" "linux-.*-${release%%+*}")
	unpack "$suite" "$arch" "linux-image-$release" "${parts[@]}"
	need_packages kmod
	depmod -b . "$release"
	ln -s "$(find . -name 'vmlinuz*' -type f -print -quit)" vmlinuz
	ln -s "$(find usr/lib -type d \( -name dtb -o -name "linux-image-$release" \) -print -quit)" dtbs
	ln -s . result
}

case $what in
headers | image) cached "$out" "fetch_$what" ;;
package) cached "$out" unpack bookworm "$arch" "$series" && ln -sfn . "$out/result" ;;
*) die "fetch.sh: '$what' is not headers, image or package" ;;
esac
realpath "$out/result"
