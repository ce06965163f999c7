# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Where Debian's archive has each series of kernels that the project supports.

# shellcheck source=scripts/debian/archive.sh
. "$(dirname "${BASH_SOURCE[0]}")/../debian/archive.sh"

# series_suite SERIES: backports are sometimes ahead of sid, so "newest" compares the two.
series_suite() {
	local backports sid

	case $1 in
	6.1 | 6.12) echo bookworm ;;
	newest)
		backports=$(package_field stable-backports arm64 linux-source Version) || exit
		sid=$(package_field sid arm64 linux-source Version) || exit
		if dpkg --compare-versions "${sid%-*}" gt "${backports%-*}"; then
			echo sid
		else
			echo stable-backports
		fi
		;;
	*) die "the kernel '$1' is not 6.1, 6.12 or newest" ;;
	esac
}
