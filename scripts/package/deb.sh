#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make deb: deb.sh [ARCH] builds lcdseg-dkms and lcdsegctl into the build folder's deb/.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../lib.sh"

arch=${1:-$(host_architecture)}
need_compiler "$arch"
need_packages dpkg-dev debhelper dh-dkms

# dpkg-buildpackage writes in and beside the source, so it gets a copy.
mkdir -p "$BUILD/deb"
work=$(mktemp -d "$BUILD/deb.XXXXXX")
trap 'rm -rf "$work"' EXIT
copy_project "$work/lcdseg"
cp -r "$ROOT/scripts/package/debian" "$work/lcdseg"
cd "$work/lcdseg"

# dpkg's own check of the dependencies would ask a cross build for a multiarch set-up.
with_progress "Building the packages for $arch" "$BUILD/deb/build.log" \
	env -u MAKEFLAGS DEB_BUILD_OPTIONS="noautodbgsym ${DEB_BUILD_OPTIONS:-}" \
	dpkg-buildpackage --build=binary --host-arch="$arch" --no-sign --no-check-builddeps \
	--no-pre-clean
for deb in "$work"/*.deb; do
	mv "$deb" "$BUILD/deb"
	echo "$BUILD/deb/${deb##*/}"
done
