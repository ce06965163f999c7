#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# In QEMU: map a simulated glass, make its overlay, check that against the bindings, boot with it
# and read text off the simulator. Then the other commands on that board, with a part of each
# family, and the wizard's benchmark on the simulator. Prints TAP.
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/../../../scripts/test/lib.sh"

tests=$ROOT/tools/lcdsegctl/tests
# shellcheck source=tools/lcdsegctl/tests/mock.sh
. "$tests/mock.sh"
# shellcheck source=tools/lcdsegctl/tests/glasses.sh
. "$tests/glasses.sh"

BOARD_TESTS=(text_on_mapped_glass text_on_data_sheet_glass info_lists_everything
	show_draws_what_is_on_the_glass test_lights_everything_and_restores
	test_restores_when_interrupted test_pauses_scrolling_blinking_and_triggers
	set_is_one_update set_takes_everything_back clear_and_get table_on_the_glass
	every_family show_follows_rotation regular_file_is_named test_says_when_the_chip_is_gone)

boot() {
	"$ROOT/scripts/qemu/boot.sh" --kernel 6.12 --log "$work/boot.log" \
		--board "$tests/${BOARD:-board}.dts" --file "$work/arm64/lcdsegctl:/bin/lcdsegctl" "$@"
}

# boot_to FILE ARGUMENT...
boot_to() {
	boot "${@:2}" >"$1" || die "$(cat "$1")"
}

# The overlay for the data sheet's table, and one for every part that the bindings know.
make_overlays() {
	local part sheet=$tests/tables/data-sheet.csv overlay=("$work/host/lcdsegctl" overlay)

	"${overlay[@]}" -p pca8530 --spi 1 -s 0,1 --first-column 100 -l dash -o "$work/dash.dtso" "$sheet"
	"${overlay[@]}" -p pca85132 -a 0x39,0x38 -s 3,8 -o "$work/cascade.dtso" \
		"$tests/tables/alphanumeric.md"
	sed -nE '/^  compatible:/,/^  [a-z#]/s/.* ([a-z]+,[a-z0-9]+)$/\1/p' "$ROOT"/dt-bindings/*.yaml |
		sort -u | while read -r part; do
		"${overlay[@]}" -p "$part" -o "$work/$part.dtso" "$sheet"
	done
	"${overlay[@]}" -p pca85132,pca85133 -a 0x38,0x39 --rotation 180 -o "$work/parts.dtso" \
		--name 'battery#3=2COL' --name 'battery#2=plus' "$sheet"
}

# family NAME BUS OPTION...: each glass has one digit, on the chip's last backplanes.
family() {
	"$work/host/lcdsegctl" overlay -l "$1" -b "$2" "${@:3}" -o "$work/families/$1.dtso" -
}

make_families() {
	local four='Output,BP0,BP1,BP2,BP3\nS0,1a,1b,1c,1d\nS1,1e,1f,1g,bell\n'

	mkdir "$work/families"
	printf '%b' "$four" | family rohm i2c4 -p bu9796a
	printf '%b' "$four" | family registers i2c5 -p pcf8553
	printf '%b' "$four" | family holtek spi1 -p ht1621
	printf '%b' "$four" | family mixed i2c3 -p pca85132,pca85133 -a 0x38,0x39 --first-column 159
	printf '%s\n' "Output$(printf ,BP%d {0..7})" S0,1a,1b,1c,1d,1e,1f,1g,bell |
		family eight spi2 -p ht1622
	printf '%s\n' "Output$(printf ,BP%d {0..8})" S0,,1a,1b,1c,1d,1e,1f,1g,bell |
		family nine i2c2 -p pca8538
}

run_wizard() {
	local glass

	mkdir "$work/glasses"
	for glass in $(shipped_glasses); do
		unpack_overlay "$ROOT/dt-bindings/overlays/$glass.dtso" "$work/glasses/$glass"
		mode_of "$work/glasses/$glass" >"$work/glasses/$glass.mode"
	done
	BOARD=bare-chip boot_to "$work/mapped" --file "$work/glasses" --timeout 900 \
		--file "$work/arm64/user:/bin/user" "$tests/board-wizard.sh"
}

questions_for() {
	sed -n "s,^$1 // ,,p" "$work/mapped"
}

was_mapped() {
	cd "$work"
	sed -n "s/^$1 //p" mapped >"$1.mapped"
	same_glass "$ROOT/dt-bindings/overlays/$1.dtso" "$1.mapped"
	[ "$(questions_for "$1")" -le "$(most_questions "$1")" ]
}

passed_on_board() {
	grep "^$1: " "$work/results" || true
	grep -qx "$1 0" "$work/results"
}

need_packages make gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross
scratch end-to-end
make_into "$work/host" tools/lcdsegctl CFLAGS=-O0
make_into "$work/arm64" tools/lcdsegctl CC=aarch64-linux-gnu-gcc LDFLAGS=-static \
	all "$work/arm64/user"

check "map a simulated glass" \
	boot_to "$work/front.dtso" --board "$tests/unknown-glass.dtso" "$tests/board-map.sh"
check "make overlays from data sheets" make_overlays
check "the overlays pass the bindings" "$ROOT/dt-bindings/check.sh" "$work"/*.dtso
check "make an overlay for each family" make_families
boards=()
for overlay in "$work"/{front,dash}.dtso "$work"/families/*.dtso; do
	boards+=(--board "$overlay")
done
check "boot with the overlays" boot_to "$work/results" "${boards[@]}" \
	--file "$tests/tables/data-sheet.csv" "$tests/board-use.sh" "${BOARD_TESTS[@]}"
for name in "${BOARD_TESTS[@]}"; do
	check "${name//_/ }" passed_on_board "$name"
done

check "run the wizard on the simulator" run_wizard
for glass in $(shipped_glasses); do
	check "$glass is mapped, in $(questions_for "$glass") questions" was_mapped "$glass"
done
end_checks
