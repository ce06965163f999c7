#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Unpack some of Debian's packages into one folder in the cache, and print its path.
#
#   unpack.sh [--depends] SUITE ARCH PACKAGE...
#
# --depends adds all that they depend on. SUITE is a name such as bookworm, trixie-backports or
# sid, and ARCH may be "host". bin, sbin and lib are links into usr, whatever the suite. The
# newest versions are taken the first time and kept: remove the cache's debian/ folder to move on.
set -euo pipefail
# shellcheck source=scripts/debian/archive.sh
. "$(dirname "$0")/archive.sh"

depends=''
if [ "${1:-}" = --depends ]; then
	depends=1
	shift
fi
[ $# -ge 3 ] || die "usage: unpack.sh [--depends] SUITE ARCH PACKAGE..."
suite=$1 arch=$2
shift 2
[ "$arch" != host ] || arch=$(host_architecture)

fill() {
	local names=$*

	say "Fetching $* ($suite, $arch)"
	[ -z "$depends" ] || names=$(with_dependencies "$suite" "$arch" "$@")
	mkdir -p usr/{bin,sbin,lib}
	ln -s usr/{bin,sbin,lib} .
	# shellcheck disable=SC2086 # A list of names.
	unpack "$suite" "$arch" $names
}

out=$CACHE/debian/$suite-$arch-$1-$(cksum <<<"$depends $*" | cut -d' ' -f1)
cached "$out" fill "$@"
echo "$out"
