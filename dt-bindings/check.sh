#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Check the schemas, their examples and the overlays, and that wrong trees are refused. Prints TAP.
#
#   check.sh               all of that
#   check.sh OVERLAY...    only these overlay sources, which target &i2c1 or &spi0
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/../scripts/test/lib.sh"

here=$ROOT/dt-bindings
# shellcheck source=dt-bindings/tests/overlays.sh
. "$here/tests/overlays.sh"

# dt-schema's tools complain, and exit with 0 all the same.
silently() {
	local output

	output=$("$@" 2>&1) && [ -z "$output" ] && return
	printf '%s\n' "$output"
	return 1
}

# Our schemas, in their place among those of the kernel that they refer to.
gather_schemas() {
	mkdir -p "$work/schemas/auxdisplay"
	cp "$here"/*.yaml "$work/schemas/auxdisplay"
	(cd "$bindings" && cp --parents leds/common.yaml spi/*peripheral-props.yaml "$work/schemas")
	silently dt-mk-schema -j -o "$work/schema.json" "$work/schemas"
	dtc -q -@ -o "$work/board.dtb" "$here/tests/board.dts"
}

# validate DTB...: a compatible that no schema knows is a complaint too.
validate() {
	dt-validate -m -u "$work/schemas" -s "$work/schema.json" "$@"
}

compile() {
	cpp -nostdinc -undef -x assembler-with-cpp -I "$source/include" "$1" | dtc "${@:3}" -o "$2"
}

check_example() {
	dt-extract-example "$1" >"$work/example.dts"
	silently compile "$work/example.dts" "$work/example.dtb" -Wno-avoid_unnecessary_addr_size
	silently validate "$work/example.dtb"
}

check_applied() {
	fdtoverlay -i "$work/board.dtb" -o "$work/applied.dtb" "$1"
	silently validate "$work/applied.dtb"
}

check_overlay() {
	silently compile "$1" "$work/overlay.dtbo"
	check_applied "$work/overlay.dtbo"
}

# Each case is a node of one tree, since dt-validate is slow to start.
write_cases() {
	local number=0 verdict part contents reg

	cat "$here/tests/board.dts"
	cat <<-'END'
		#define SEVEN <0 0>, <0 1>, <0 2>, <0 3>, <1 0>, <1 1>, <1 2>
		#define VLCD vlcd-supply = <&supply>;
		#define PUMP nxp,charge-pump-multiplier = <2>; nxp,vlcd-microvolt = <5000000>;
	END
	while IFS='|' read -r verdict part contents; do
		number=$((number + 1))
		[[ $verdict != \#* && -n $verdict ]] || continue
		reg='reg = <0x38>;'
		[[ $contents != ' reg = '* ]] || reg=''
		part=${part:1:-1}
		[[ ${part%%\"*} == *,* ]] || part=nxp,$part
		echo "/ { bus-$number { CELLS(1) case$number@38 {"
		echo "compatible = \"$part\"; $reg $contents }; }; };"
	done <"$here/tests/cases.txt"
}

expand_cases() {
	sed -E \
		-e 's/LINE\((.*)\)/line-0 { CELLS(1) \1 digit@0 { reg = <0>; segments = SEVEN; }; };/' \
		-e 's/DIGIT\((.*)\)/line-0 { CELLS(1) digit@0 { reg = <0>; \1 }; };/' \
		-e 's/LED\((.*)\)/leds { CELLS(2) led@9,0 { \1 }; };/' \
		-e 's/CELLS\((.)\)/#address-cells = <\1>; #size-cells = <0>;/g'
}

# check_case NUMBER VERDICT
check_case() {
	local complaint

	# One complaint a line, without the file's name or the node that some of them quote.
	complaint=$(awk '/^\t/ { printf "%s", $0; next } { printf "\n%s", $0 }' "$work/cases.log" |
		sed -nE "s/.*[ /]case$1@38: //p" | sed -E "s/^\{'compatible.*\}//; s/\tFrom schema.*//")
	if [ "$2" = ok ]; then
		expect '' "$complaint"
	else
		grep -q -- "$2" <<<"$complaint" || die "no complaint about '$2': $complaint"
	fi
}

check_cases() {
	local number=0 verdict rest

	write_cases | expand_cases >"$work/cases.dts"
	compile "$work/cases.dts" "$work/cases.dtb" -q
	validate "$work/cases.dtb" 2>"$work/cases.log"
	while IFS='|' read -r verdict rest; do
		number=$((number + 1))
		[[ $verdict != \#* && -n $verdict ]] || continue
		[ "$verdict" = 'ok ' ] && rest="accepts$rest" || rest="refuses$rest"
		check "${rest//#/}" check_case $number "${verdict% }"
	done <"$here/tests/cases.txt"
}

check_all() {
	local file

	check "yamllint" silently yamllint -s -c "$bindings/.yamllint" "$here"/*.yaml
	check "meta-schema" silently dt-doc-validate -u "$work/schemas" "$work/schemas/auxdisplay"
	while read -r file; do
		check "examples in ${file##*/}" check_example "$file"
	done < <(grep -l '^examples:' "$here"/*.yaml)
	for file in "$here"/overlays/*.dtso; do
		# That one has no node of ours.
		[[ $file = *spi-gpio* ]] || check "${file##*/}" check_overlay "$file"
	done
	check_boards
	check_cases
}

need_packages dt-schema yamllint python3-yaml device-tree-compiler cpp
source=$("$ROOT/scripts/kernel/source.sh")
bindings=$source/Documentation/devicetree/bindings
scratch bindings
gather_schemas
[ $# -gt 0 ] || check_all
for overlay; do
	check "$overlay" check_overlay "$overlay"
done
end_checks
