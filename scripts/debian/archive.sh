# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's archive, whatever the host's own suite is. Each suite and architecture has an apt state
# of its own in the cache, apt checks the signatures, and nothing is installed on the host.

# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg

# host_mirror LABEL: where the host's apt gets the part of Debian that has this label.
host_mirror() {
	# shellcheck disable=SC2016 # apt expands this.
	apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' "Label: $1" | sed -n '1s|/$||p'
}

# LCDSEG_MIRROR, or the host's, or on a host that is not Debian the one that debootstrap knows.
debian_mirror() {
	local mirror=${LCDSEG_MIRROR:-$(host_mirror Debian)}

	if [ -z "$mirror" ]; then
		need_packages debootstrap
		mirror=$(sed -n 's/^DEF_MIRROR="\(.*\)"$/\1/p' "$(command -v debootstrap)")
	fi
	[ -n "$mirror" ] || die "set LCDSEG_MIRROR to the address of a Debian mirror"
	echo "${mirror%/}"
}

# sources_list SUITE
sources_list() {
	local deb="deb [signed-by=$KEYRING]" base=${1%-backports} mirror security

	mirror=$(debian_mirror) || exit
	security=$(host_mirror Debian-Security)
	echo "$deb $mirror $base main"
	case $1 in
	sid) ;;
	*-backports) echo "$deb $mirror $1 main" ;;
	*) echo "$deb ${security:-$mirror-security} $1-security main" ;;
	esac
}

# debian_apt SUITE ARCH COMMAND ARGUMENT...: run apt-get or apt-cache as on an empty system, with
# lists that are at most a day old. Backports come before their base suite.
debian_apt() {
	local suite=$1 arch=$2 command=$3 state=$CACHE/apt/$1-$2
	local options=(-o APT::Architecture="$arch" -o APT::Architectures="$arch"
		-o Dir::State="$state" -o Dir::State::status=/dev/null -o Dir::Cache="$state"
		-o Dir::Cache::pkgcache=pkgcache.bin -o APT::Sandbox::User="$(id -un)"
		-o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts=/dev/null
		-o Dir::Etc::Preferences="$state/preferences" -o Dir::Etc::PreferencesParts="$state/none"
		-o APT::Default-Release= -o Acquire::Languages=none -o Acquire::Retries=3)
	shift 3

	[[ $suite-$arch =~ ^[a-z]+(-backports)?-[a-z0-9]+$ ]] ||
		die "'$suite' and '$arch' are not a suite and an architecture of Debian's"
	mkdir -p "$state"/{lists/partial,archives/partial,none}
	(
		flock 8
		[ -z "$(find "$state" -maxdepth 1 -name updated -mtime 0)" ] || exit 0
		need_packages debian-archive-keyring
		say "Reading the list of $suite's $arch packages"
		sources_list "$suite" >"$state/sources.list" || exit
		printf 'Package: *\nPin: release a=*-backports\nPin-Priority: 500\n' >"$state/preferences"
		apt-get "${options[@]}" update -qq --error-on=any >&2 && touch "$state/updated"
	) 8>"$state.lock" || die "could not read the list of $suite's $arch packages"
	"$command" "${options[@]}" "$@"
}

# package_field SUITE ARCH PACKAGE FIELD: of its newest version.
package_field() {
	debian_apt "$1" "$2" apt-cache show --no-all-versions "$3" | sed -n "s/^$4: //p"
}

# dependencies SUITE ARCH PACKAGE PATTERN: those of its direct dependencies that begin so.
dependencies() {
	package_field "$1" "$2" "$3" Depends | tr , '\n' | awk '{ print $1 }' | grep -E "^($4)"
}

# with_dependencies SUITE ARCH PACKAGE...: their names, and those of all that they need.
with_dependencies() {
	debian_apt "$1" "$2" apt-get install -s --no-install-recommends "${@:3}" |
		awk '$1 == "Inst" { print $2 }'
}

# unpack SUITE ARCH PACKAGE...: their files, into the current folder. No script of theirs runs.
unpack() {
	local deb

	debian_apt "$1" "$2" apt-get download -qq "${@:3}" >&2 || die "could not fetch ${*:3}"
	for deb in *.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink --no-same-owner
		rm "$deb"
	done
}

# cached FOLDER COMMAND...: unless FOLDER is there, fill it by running COMMAND in an empty folder.
# Call this where "set -e" holds.
cached() {
	mkdir -p "${1%/*}"
	(
		flock 9
		[ ! -d "$1" ] || exit 0
		rm -rf "$1.part"
		mkdir "$1.part"
		cd "$1.part" || exit
		"${@:2}"
		mv "$1.part" "$1"
	) 9>"$1.lock"
}
