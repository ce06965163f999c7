# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Shared by every script: paths, progress and package installation.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${LCDSEG_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcdseg}
BUILD=$(realpath -m "${LCDSEG_BUILD:-$ROOT/build}")
JOBS=$(nproc)
# depmod and modprobe are outside an ordinary user's PATH.
PATH=$PATH:/usr/sbin:/sbin
export ROOT CACHE BUILD JOBS
# shellcheck disable=SC2034 # What qemu/boot.sh needs, for those who install it beforehand.
BOARD_PACKAGES=(qemu-system-arm device-tree-compiler cpio kmod xz-utils gcc-aarch64-linux-gnu make)

# Progress goes to standard error, so that a script can print a path as its result.
say() {
	printf '==> %s\n' "$*" >&2
}

die() {
	printf 'error: %s\n' "$*" >&2
	exit 1
}

as_root() {
	if [ "$(id -u)" -eq 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

need_apt() {
	hash apt-get dpkg 2>/dev/null ||
		die "this needs Debian 12 or 13, or another system with apt; a container will do"
}

host_architecture() {
	need_apt
	dpkg --print-architecture
}

# need_packages NAME...: install those of the host's own packages that are missing.
need_packages() {
	local package missing=()

	need_apt
	for package; do
		[ "$(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
			missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	say "Installing ${missing[*]}"
	mkdir -p "$CACHE"
	# apt does not wait for all of its own locks.
	(
		flock 8
		as_root apt-get update -qq &&
			as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
				-o DPkg::Lock::Timeout=600 --no-install-recommends "${missing[@]}"
	) 8>"$CACHE/install.lock" >&2 || die "could not install ${missing[*]}"
}

# triplet ARCH: the name that the tools for one of Debian's architectures begin with.
triplet() {
	case $1 in
	arm64) echo aarch64-linux-gnu ;;
	armhf) echo arm-linux-gnueabihf ;;
	amd64) echo x86_64-linux-gnu ;;
	*) die "'$1' is not arm64, armhf or amd64" ;;
	esac
}

# need_compiler ARCH: what it takes to build modules and programs for arm64, armhf or amd64.
need_compiler() {
	local name

	name=$(triplet "$1") || exit
	need_apt
	if [ "$1" = "$(host_architecture)" ]; then
		need_packages make gcc libc6-dev
	else
		need_packages make "gcc-${name/_/-}" "libc6-dev-$1-cross"
	fi
}

# make_into OUT FOLDER [MAKE-ARGUMENT...]: scripts that run side by side take turns in OUT.
make_into() {
	mkdir -p "$1"
	flock "$1.lock" make -s -j"$JOBS" -C "$ROOT/$2" O="$1" "${@:3}" >&2
}

# board_tool: build lcdsegctl for the arm64 boards, and print its path.
board_tool() {
	make_into "$BUILD/lcdsegctl-arm64" tools/lcdsegctl CROSS_COMPILE=aarch64-linux-gnu- \
		LDFLAGS=-static && echo "$BUILD/lcdsegctl-arm64/lcdsegctl"
}

# kernel_architecture KERNEL: of "debug", SERIES or SERIES-ARCH.
kernel_architecture() {
	case $1 in
	*-*) echo "${1#*-}" ;;
	*) echo arm64 ;;
	esac
}

# project_files [TEST...]: the project's own files that pass find's tests, relative to ROOT.
project_files() {
	(cd "$ROOT" && find . \( -name .git -o -path ./build -o -path "./${BUILD#"$ROOT"/}" \) \
		-prune -o -type f ! -name '*.mod.c' ! -name '*.o' ! -name '*.ko' ! -name '*.mod' \
		! -name '.*.cmd' ! -name '*.dtb*' ! -name Module.symvers ! -name modules.order \
		\( "${@:--true}" \) -printf '%P\n' | LC_ALL=C sort)
}

# copy_project FOLDER: the project's files as they are now, committed or not.
copy_project() {
	mkdir -p "$1"
	project_files -true | tar -C "$ROOT" -cT - | tar -C "$1" -x
}

# module_sources: the files that Kbuild reads.
module_sources() {
	project_files -path './K*' -o -path './drivers/*' -o -path './kunit/*'
}

# with_progress TITLE LOG COMMAND...: run a long step with its output in LOG.
with_progress() {
	local title=$1 log=$2 start=$SECONDS ticker status=0
	shift 2

	say "$title"
	(while sleep 30 2>&-; do
		printf '    %d s, %d steps\n' $((SECONDS - start)) "$(wc -l <"$log")" >&2
	done) >/dev/null 9>&- &
	ticker=$!
	"$@" >"$log" 2>&1 || status=$?
	kill "$ticker"
	[ "$status" -eq 0 ] && return
	tail -n 40 "$log" >&2
	die "$title failed; see $log"
}
