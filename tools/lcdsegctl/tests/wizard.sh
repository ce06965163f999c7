# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Part of run.sh: "map" on a terminal. Its benchmark prints the questions for each shipped glass.

# bare_twin OVERLAY: make lcdseg7 the overlay's chip with no glass, and "truth" its node.
bare_twin() {
	local part columns

	rm -rf "$class/lcdseg7" mapped.csv glass.dtso
	unpack_overlay "$1" truth
	part=$(tr '\0' '\n' <truth/compatible | head -n 1)
	# The chip's outputs, from the tool's refusal to go beyond them.
	columns=$(printf 'Output,BP0\nS1279,x\n' | lcdsegctl overlay -p "$part" - 2>&1 |
		sed -nE 's/.*last output is S([0-9]+).*/\1/p') || true
	mock_display lcdseg7 $((columns + 1)) "$(mode_of truth)"
	echo "${part#*,}" >"$class/lcdseg7/part"
	rm "$class/lcdseg7/bias"
}

# map_as_user OVERLAY MOST-QUESTIONS: after bare_twin.
map_as_user() {
	rm -f mapped.csv glass.dtso
	USER_RAW=1 user truth "$LCDSEGCTL_ROOT/dev/lcdseg7" lcdsegctl map -D 7 mapped.csv \
		>questions 2>dialogue || die "$(tail -n 30 dialogue)"
	same_glass "$1" glass.dtso
	[ "$(cat questions)" -le "$2" ] || die "$(cat questions) questions, not $2 at most"
}

# The names that "test" gives a module's elements, piped to "map", give that module back.
check_round_trip() {
	bare_twin "$1"
	ln -s "$PWD/truth" "$class/lcdseg7/device/of_node"
	lcdsegctl test --delay 0 7 | tail -n +3 | cut -d ' ' -f 4- >names
	rm "$class/lcdseg7/device/of_node"
	lcdsegctl map -D 7 mapped.csv <names >dialogue
	eval "$(tail -n 1 dialogue)"
	same_glass "$1" glass.dtso
}

for overlay in $(shipped_glasses); do
	overlay=$ROOT/dt-bindings/overlays/$overlay.dtso
	echo no >questions
	check "map through a pipe: ${overlay##*/}" check_round_trip "$overlay"
	check "map on a terminal: ${overlay##*/}" map_as_user "$overlay" "$(most_questions "$overlay")"
	echo "# ${overlay##*/}: $(cat questions) questions"
done

# four_digits SED-SCRIPT OPTION...: a regular glass, changed so, as twin.dtso.
four_digits() {
	{
		echo Output,BP0,BP1,BP2,BP3
		for digit in 1 2 3 4; do
			echo "S$((2 * digit - 2)),${digit}f,${digit}g,${digit}e,${digit}d"
			echo "S$((2 * digit - 1)),${digit}a,${digit}b,${digit}c,${digit}dp"
		done
	} | sed -E "$1" | lcdsegctl overlay -p pcf85176 -o twin.dtso "${@:2}" - 2>errors
	bare_twin twin.dtso
}

# check_variant MOST-QUESTIONS SED-SCRIPT OPTION...
check_variant() {
	four_digits "${@:2}"
	map_as_user twin.dtso "$1"
}

check "map: four regular digits in 1:4" check_variant 20 s/4dp/-/
check "map: four digits, each on a backplane of its own" check_variant 20 \
	'/^S7/d; /^S/{ s/^S(.).*/S\1 \1/; h; s/.* //; y/0123456/abcdefg/; s/./,1&,2&,3&,4&/; H; x; s/ .\n//; }'
check "map: two segments that 1234 lights alike are exchanged" check_variant 40 's/3a,3b/3b,3a/'
check "map: two digits have exchanged a segment" check_variant 60 's/3g/x/; s/4g/3g/; s/x/4g/'
check "map: two points are exchanged" check_variant 60 's/2dp/x/; s/3dp/2dp/; s/x/3dp/'
check "map: the digits are out of order" check_variant 40 's/,3/,x/g; s/,4/,3/g; s/,x/,4/g'
check "map: shared and missing segments" check_variant 40 's/3f,3g,3e,3d/-,-,3e,-/; s/3a/3adg/' --partial
check "map: marks of several elements" check_variant 40 \
	's/1dp/2col/; s/3dp/2col/; s/4dp/minus/; /^S7/a S8,one,one,plus-upright,one-point'
check "map: a glass far along a large chip" check_variant 40 '' -p pca85132 --first-column 97

# random_table SEED: one or two lines of a random pattern, with some elements exchanged or idle.
random_table() {
	awk -v seed="$1" '
	function below(n) { seed = (seed * 1103 + 12347) % 65521; return int(seed / 7) % n }
	function exchange(list, i, j,  kept) { kept = list[i]; list[i] = list[j]; list[j] = kept }
	BEGIN {
		split("a b c d e f g dp", names)
		lines = 1 + below(2)
		for (line = 1; line <= lines; line++) {
			for (i = 1; i <= 8; i++) exchange(names, i, 1 + below(8))
			count += 4 * below(3)
			digits = 1 + below(5)
			for (digit = 1; digit <= digits; digit++)
				for (i = 1; i <= 8; i++)
					cells[count++] = names[i] == "dp" && !below(4) ? \
						"sign" count : line "." digit names[i]
		}
		for (i = below(4); i; i--) exchange(cells, below(count), below(count + 8))
		printf "Output,BP0,BP1,BP2,BP3"
		for (i = 0; i < count + 8; i++) printf "%s,%s", i % 4 ? "" : "\nS" i / 4, cells[i]
	}'
}

check_random_glasses() {
	for seed in $(seq "${GLASSES:-8}"); do
		echo "seed $seed"
		random_table "$seed" | lcdsegctl overlay -q -p pcf85176 -o twin.dtso -
		bare_twin twin.dtso
		map_as_user twin.dtso 200
	done
}

check "map: random glasses" check_random_glasses

# Whichever answer is wrong, a later one clashes with it or a picture shows it up.
check_slips() {
	four_digits ''
	for slip in 1 2 4 7 8; do
		USER_SLIP=$slip map_as_user twin.dtso 45
	done
}

# type_in ANSWER...: on a terminal.
type_in() {
	printf '%s\n' "$@" | script -qec 'lcdsegctl map -D 7 mapped.csv' /dev/null >dialogue
}

# row_is ROW
row_is() {
	expect "$1" "$(grep "^${1%%,*}," mapped.csv)"
}

check_typing() {
	four_digits ''
	type_in four 4 1x 3gg g y qiut A1 5a 1h dp 1f none back skip 1e icon:g help list q
	for slip in 1x 3gg g y qiut A1 dp; do
		has "'$slip' is not understood" dialogue
	done
	has "'5a' is in a digit that the glass lacks" dialogue
	has "'1h' is not a segment of that digit" dialogue
	has 'f     b' dialogue
	row_is 'S0,1f,?,1e,icon:g'
}

check_changes() {
	type_in 4 1g 1a 'change S0 BP3' 1d 'change 1f' 1b 1b 1f 'done' n
	has 'S0 BP0 had that name' dialogue
	has 'Digit 1.1 lacks segments' dialogue
	row_is S0,1f,1g,1e,1d
	row_is S1,1a,1b,-,-
	[ ! -e glass.dtso ]
	type_in 4 'change unused' 1c q
	row_is 'S1,1a,1b,1c,?'
}

check "map: recovers from any one wrong answer" check_slips
check "map: asks again after a slip, and takes commands" check_typing
check "map: any answer can be changed, also after 'done'" check_changes
