#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# source.sh [6.12|6.1|newest]: unpack Debian's source of Linux into the cache, and print its folder.
set -euo pipefail
# shellcheck source=scripts/kernel/series.sh
. "$(dirname "$0")/series.sh"

series=${1:-6.12}

# extract SUITE PACKAGE
extract() {
	say "Fetching and unpacking $2"
	need_packages xz-utils
	debian_apt "$1" arm64 apt-get download -qq "$2" >&2
	dpkg-deb --fsys-tarfile "$2"_*.deb | tar -xO "./usr/src/$2.tar.xz" | xz -d -T0 |
		tar -x --strip-components=1 --no-same-owner
	rm "$2"_*.deb
}

# The folder has the version in its name, so that what is built from it goes stale with it.
link_source() {
	local suite package=linux-source-$series folder

	suite=$(series_suite "$series")
	[ "$series" != newest ] || package=$(dependencies "$suite" arm64 linux-source linux-source-)
	folder=$CACHE/linux-$(package_field "$suite" arm64 "$package" Version | tr '~+' '--')
	cached "$folder" extract "$suite" "$package"
	ln -s "$folder" result
}

cached "$CACHE/debian/source-$series" link_source
realpath -e "$CACHE/debian/source-$series/result"
