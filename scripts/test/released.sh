#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The release's own tests, overlays and pin tables, from git history, against today's modules,
# tool and bindings. released-exceptions.txt lists the checks whose old result was wrong.
#
#   released.sh                        all of it
#   released.sh selftests [GLOB...]    on 6.12, with the release's boards and overlays
#   released.sh hotplug                the selftests that need the debug kernel
#   released.sh tool                   lcdsegctl's tests, with the release's pin tables
#   released.sh overlays               against the schemas
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/lib.sh"

RELEASE=ef6ef5d
EXCEPTIONS=$ROOT/scripts/test/released-exceptions.txt

# The release's tests, in a tree whose scripts and man page are today's.
check_out() {
	git -c safe.directory="$ROOT" -C "$ROOT" archive -o "$work/release.tar" $RELEASE \
		tools/selftests tools/lcdsegctl/tests dt-bindings/overlays ||
		die "this needs a clone that has commit $RELEASE"
	mkdir -p "$old"/scripts/{qemu,test}
	tar -C "$old" -xf "$work/release.tar"
	(cd "$ROOT" && cp --parents scripts/{,test/}lib.sh tools/lcdsegctl/lcdsegctl.1 "$old")
	printf '#!/bin/bash\nLCDSEG_BUILD=%q exec %q "$@"\n' "$BUILD" "$ROOT/scripts/qemu/boot.sh" \
		>"$old/scripts/qemu/boot.sh"
	chmod +x "$old/scripts/qemu/boot.sh"
}

run_selftests() {
	LCDSEG_BUILD=$work "$old/tools/selftests/run.sh" 6.12 "$@"
}

run_hotplug() {
	LCDSEG_BUILD=$work "$old/tools/selftests/run.sh" debug 'hotplug.*'
}

run_tool() {
	make_into "$BUILD/lcdsegctl" tools/lcdsegctl sanitized
	mkdir "$work/programs"
	cp "$BUILD"/lcdsegctl/sanitized/{lcdsegctl,fuzz} "$work/programs"
	"$old/tools/lcdsegctl/tests/run.sh" "$work/programs"
}

# Only Raspberry Pi's own trees have i2c_arm, which is their other label for i2c1.
run_overlays() {
	cp -r "$old/dt-bindings/overlays" "$work/relabelled"
	cd "$work/relabelled"
	sed -i 's/&i2c_arm\b/\&i2c1/' lcdseg-rpi.dtso
	LCDSEG_BUILD=$work "$ROOT/dt-bindings/check.sh" ./*.dtso
}

# part NAME [ARGUMENT...]: its TAP, with the exceptions applied. Any failure shows in that.
part() {
	("run_$1" "${@:2}" || true) | awk -v part="$1" -v whole=$(($# == 1)) \
		-f "$ROOT/scripts/test/released.awk" "$EXCEPTIONS" - || status=1
}

[[ ${1:-tool} =~ ^(selftests|hotplug|tool|overlays)$ ]] ||
	die "usage: released.sh [selftests [GLOB...]|hotplug|tool|overlays]"
need_packages git make gcc libc6-dev
scratch released
old=$work/$RELEASE status=0
check_out
if [ $# -gt 0 ]; then
	part "$@"
else
	for name in tool overlays selftests hotplug; do
		part $name
	done
fi
[ "$status" -eq 0 ]
