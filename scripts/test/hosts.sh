#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# hosts.sh [SUITE]: the commands on other hosts. One is a new Debian 13, or SUITE, with an empty
# cache and an ordinary user who has sudo. The other has no apt.
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=scripts/debian/archive.sh
. "$ROOT/scripts/debian/archive.sh"

suite=${1:-trixie}

# inside COMMAND...: as root. The mounts end with the command.
inside() {
	# shellcheck disable=SC2016 # The inner shell expands these.
	as_root unshare --mount sh -ec 'mount --rbind /dev "$0/dev"; mount -t proc proc "$0/proc"
		exec chroot "$0" "$@"' "$system" env -i PATH=/usr/sbin:/usr/bin "$@"
}

as_user() {
	inside su - user -c "cd lcdseg && $1"
}

install_system() {
	as_root debootstrap --variant=minbase --include=make,sudo --force-check-gpg \
		--keyring="$KEYRING" "$suite" "$system" "$(debian_mirror)"
	# It reaches the mirror as this host does.
	apt-config dump Acquire::{http,https,Check-Valid-Until,Check-Date} |
		inside tee /etc/apt/apt.conf.d/50host >/dev/null
	echo force-unsafe-io | inside tee /etc/dpkg/dpkg.cfg.d/throwaway
	inside useradd --create-home --shell /bin/bash user
	echo 'user ALL=(ALL) NOPASSWD: ALL' | inside tee /etc/sudoers.d/user
	project_files -true | tar -C "$ROOT" -cT - | inside su - user -c 'mkdir lcdseg; tar -xC lcdseg'
}

remove_system() {
	as_root rm -rf --one-file-system "$system"
}

plays_the_demo() {
	as_user 'make demo'
	without_warning as_user 'cat build/modules/*/build.log'
}

builds_packages() {
	as_user 'make deb && ls build/deb/lcdseg-dkms_*.deb build/deb/lcdsegctl_*.deb'
}

# The parts of "make test" that this compiler could break, short of building a kernel.
runs_tests() {
	as_user "make -s -j$JOBS -C tools/lcdsegctl check"
	as_user "tools/selftests/run.sh 6.12 'chardev.seeks'"
}

installs_nothing_twice() {
	as_user 'scripts/qemu/boot.sh -k 6.12 -c true 2>&1' >"$work/again"
	expect '' "$(cat "$work/again")"
}

refuses_other_keys() {
	if (CACHE=$work/cache KEYRING=${KEYRING%/*}/debian-archive-removed-keys.gpg \
		package_field "$suite" arm64 make Version) 2>"$work/refusal"; then
		die "a list passed without its key"
	fi
	grep 'is not signed' "$work/refusal"
}

# says_one_line TARGET
says_one_line() {
	if env -u MAKEFLAGS -u MAKELEVEL PATH="$work/no-apt" LCDSEG_CACHE="$work/cache" \
		LCDSEG_BUILD="$work/build" make -s -C "$ROOT" "$1" >"$work/refusal" 2>&1; then
		die "make $1 passed"
	fi
	expect 'error: this needs Debian 12 or 13, or another system with apt; a container will do' \
		"$(grep -v '^make: \*\*\*' "$work/refusal")"
}

need_packages debootstrap debian-archive-keyring util-linux mount
system=$BUILD/hosts/$suite
remove_system
scratch hosts
trap remove_system EXIT

mkdir "$work/no-apt"
find /usr/bin/ -mindepth 1 ! -name 'apt*' ! -name 'dpkg*' -exec ln -st "$work/no-apt" {} +
for target in demo test soak bench lint docs deb; do
	check "without apt, make $target says what it needs in one line" says_one_line $target
done

check "a list of packages that the keys did not sign is refused" refuses_other_keys
check "$suite installs, with make and sudo alone" install_system
check "make demo plays on $suite, built without a warning" plays_the_demo
check "a second board on $suite installs and fetches nothing" installs_nothing_twice
check "make deb builds both packages on $suite" builds_packages
check "the tool's tests and a selftest pass on $suite" runs_tests
end_checks
