#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Add the project to the newest Linux, run that tree's checks on the bindings and kunit.py on the
# suites, then build it as modules. The kernel is a small User Mode Linux, the quickest there is.
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=scripts/kernel/series.sh
. "$ROOT/scripts/kernel/series.sh"
# shellcheck source=scripts/test/package/modules.sh
. "$ROOT/scripts/test/package/modules.sh"

DRIVER=drivers/auxdisplay/lcdseg
BINDINGS=Documentation/devicetree/bindings
# Modules for the second build, and less to compile.
OPTIONS=(MODULES=y EXPERT=y BLOCK=n IO_URING=n AIO=n INPUT=n NAMESPACES=n COREDUMP=n EPOLL=n
	SIGNALFD=n TIMERFD=n EVENTFD=n FHANDLE=n FILE_LOCKING=n DNOTIFY=n INOTIFY_USER=n)

add() {
	"$ROOT/scripts/package/add-to-kernel.sh" "$1"
}

refuses_another_folder() {
	mkdir "$work/empty"
	if add "$work/empty"; then
		die "an empty folder passed for a kernel"
	fi
	rmdir "$work/empty"
}

adds_everything() {
	local file

	add "$tree"
	cd "$ROOT"
	for file in dt-bindings/*.yaml; do
		cmp "$file" "$tree/$BINDINGS/auxdisplay/${file##*/}"
	done
	for file in Documentation/ABI/*/*; do
		cmp "$file" "$tree/$file"
	done
	cd "$tree/Documentation/admin-guide/auxdisplay"
	grep -x '    lcdseg/index' index.rst
	cmp lcdseg/index.rst "$ROOT/Documentation/index.rst"
}

fingerprint() {
	find "$tree"/{drivers,Documentation/admin-guide}/auxdisplay -type f -exec cksum {} + | sort
}

adds_only_once() {
	local before

	before=$(fingerprint)
	touch "$tree/$DRIVER/obsolete.c"
	add "$tree"
	expect "$before" "$(fingerprint)"
}

has_no_code_for_old_kernels() {
	expect '' "$(find "$tree/$DRIVER" -name 'compat*')"
	expect '' "$(grep -rE 'KERNEL_BEFORE|LINUX_VERSION|PATCHLEVEL|compat\.h' "$tree/$DRIVER")"
}

# The tree asks for newer checkers than the host may have, so take those of the kernel's suite.
unpack_checkers() {
	local suite root libraries program

	suite=$(series_suite newest)
	root=$("$ROOT/scripts/debian/unpack.sh" --depends "$suite" host dt-schema yamllint)
	libraries=$root/usr/lib/$(triplet "$(host_architecture)")
	mkdir "$work/bin"
	for program in "$root"/usr/bin/{dt-*,yamllint}; do
		printf '#!/bin/bash\nPYTHONHOME=%q exec %q --library-path %q %q %q "$@"\n' "$root/usr" \
			"$libraries"/ld-linux* "$libraries" "$root/usr/bin/python3" "$program" |
			install /dev/stdin "$work/bin/${program##*/}"
	done
}

# Thousands of other schemas would take minutes to read, so only those that ours need stay. The
# checks complain, and exit with 0 all the same.
bindings_pass() {
	local ours=("$ROOT"/dt-bindings/*.yaml) output

	ours=("${ours[@]##*/}")
	unpack_checkers
	cd "$tree/$BINDINGS"
	find . -name '*.yaml' ! -name vendor-prefixes.yaml ! -path ./leds/common.yaml \
		! -name '*peripheral-props.yaml' ! -name spi-controller.yaml |
		grep -vxFf <(printf './auxdisplay/%s\n' "${ours[@]}") | xargs rm
	output=$(IFS=: && PATH=$work/bin:/usr/bin:$PATH make -s -C "$tree" O="$work/bindings" \
		dt_binding_check DT_SCHEMA_FILES="${ours[*]}" 2>&1) || die "$output"
	expect '' "$output"
	cd auxdisplay
	expect "$(grep -l '^examples:' "${ours[@]}" | wc -l)" \
		"$(find "$work/bindings" -name '*.example.dtb' | wc -l)"
	/usr/bin/python3 -B "$tree/scripts/dtc/dt-check-style" --mode=strict "${ours[@]}"
}

# kunit COMMAND [OPTION...]
kunit() {
	(cd "$tree" && /usr/bin/python3 -B tools/testing/kunit/kunit.py "$@" --build_dir="$out" \
		--jobs="$JOBS" --kunitconfig=$DRIVER/kunit "${OPTIONS[@]/#/--kconfig_add=CONFIG_}")
}

builds_in() {
	without_warning kunit build
	grep -q ' [tT] lcdseg' "$out/System.map"
}

# Thoroughly, which costs least here.
runs_the_suites() {
	local expected

	kunit run --timeout=2400 --failed --kernel_args=lcdseg_kunit.thorough=1 'lcdseg*'
	expected=$(grep -r 'struct kunit_suite [a-z0-9_]* = ' "$ROOT/kunit" | wc -l)
	expect "$expected" "$(grep -c '^ok [0-9]* lcdseg' "$out/test.log")"
	expect '' "$(grep -E '# SKIP|WARNING:|BUG:|lcdseg-sim: violation' "$out/test.log")"
}

builds_as_modules() {
	sed -i '/^CONFIG_LCDSEG/s/=y/=m/' "$out/.config"
	without_warning make -s -j"$JOBS" -C "$tree" O="$out" ARCH=um olddefconfig all
	expect "$(kconfig_modules none)" "$(modules_in "$out/$DRIVER")"
	! grep lcdseg "$out/System.map"
}

scratch in-tree
need_packages make gcc libc6-dev flex bison bc python3 python3-ruamel.yaml
source=$("$ROOT/scripts/kernel/source.sh" newest)
tree=$source-with-lcdseg out=$source-uml
exec 9>"$out.lock"
flock 9
# Hard links keep their dates, so only this project is compiled again the next time.
rm -rf "$tree" "${out:?}/$DRIVER"
cp -al "$source" "$tree"

check "a folder that is no kernel is refused" refuses_another_folder
check "the bindings and the manual are added" adds_everything
check "adding again only removes what is obsolete" adds_only_once
check "no code for older kernels is added" has_no_code_for_old_kernels
check "the bindings pass dt_binding_check and the strict dt-check-style" bindings_pass
check "it builds in without a warning" builds_in
check "kunit.py passes every suite" runs_the_suites
check "it builds as modules without a warning" builds_as_modules
end_checks
