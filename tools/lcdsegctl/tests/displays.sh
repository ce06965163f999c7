# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Part of run.sh: info, show, test and map, on displays made of plain files.

class=$LCDSEGCTL_ROOT/sys/class/lcdseg

check "no driver" refused 1 'the driver is not loaded' lcdsegctl info
mkdir -p "$class"
check "no display" refused 1 'no display is bound' lcdsegctl show

lcdsegctl overlay -p pcf85176 -l front -o front.dtso "$sheet" 2>errors
lcdsegctl overlay -p pcf85176 -o letters.dtso "$tests/tables/alphanumeric.md" 2>errors
lcdsegctl overlay -p pcf85176 -o meter.dtso "$tests/tables/static.txt" 2>errors
mock_display lcdseg0 8 1:4 front.dtso
mock_display lcdseg1 8 1:4 letters.dtso
mock_display lcdseg2 12 static meter.dtso
mock_display lcdseg10 4 1:2

# draws FRAME OPTION...: the expected drawing is on standard input.
draws() {
	diff - <(lcdsegctl show --frame - "${@:2}" <<<"$1")
}

check "show: digits, marks, an icon and a bar" draws '0e0b 030e 0b0d 0e' front <<'END'
╭─ front ──────────────────────╮
│      ▄▄▄▄              ▄▄▄▄  │
│          █   █    █ ▄ █      │
│ ▄▄▄  ▄▄▄▄▀   ▀▄▄▄▄▀   ▀▄▄▄▄  │
│     █             █ ▄      █ │
│     ▀▄▄▄▄  ▄      ▀    ▄▄▄▄▀ │
│                              │
│ ● degree-C                   │
│ ■■□ battery                  │
╰──────────────────────────────╯
END
check "show: 14 and 16 segments" draws '00 05 0c 0e 01 00 03 01' --ascii 1 <<'END'
+- lcdseg1 ---+
|             |
|      /      |
|     /       |
|  --         |
| | / \       |
| |/   \      |
|         .   |
|         '   |
|      --     |
|      \ |    |
|       \|    |
|             |
|        |    |
|        |    |
|             |
|             |
| . m3        |
+-------------+
END
check "show: a leading one, and an element without a name" \
	draws '000101 00010100000000 00 01' --ascii "$LCDSEGCTL_ROOT/dev/lcdseg2" <<'END'
+- lcdseg2 -----------------+
|                           |
|     |        |            |
|     |        |            |
|     |        |            |
|     | .      |            |
|                           |
| . LOBAT                   |
| and 1 unnamed; see --grid |
+---------------------------+
END
check "show: a grid where no glass is described" draws 01020003 --ascii lcdseg10 <<'END'
+- lcdseg10 --+
|     S0      |
| BP0 # . . # |
| BP1 . # . # |
+-------------+
END

check_banks() {
	echo 01020c04 >"$class/lcdseg10/ram"
	echo 2 >"$class/lcdseg10/banks"
	lcdsegctl show --ascii 10 >out
	has 'BP0 # . . .' out
	echo 1 >"$class/lcdseg10/bank"
	lcdsegctl show --ascii 10 >out
	has 'BP0 . . # #' out
	echo 0 >"$class/lcdseg10/enable"
	lcdsegctl show --ascii 10 >out
	has 'BP0 . . . .' out
	has '(blanked)' out
}

check_width() {
	lcdsegctl show --width 24 front >out
	expect 0 "$(LC_ALL=C.UTF-8 grep -cE '.{25}' out)"
	expect 15 "$(wc -l <out)"
}

check_color() {
	lcdsegctl show --color always --frame - front <<<0001 >out
	has $'\e[38;5;48m▄▄▄▄     \e[38;5;236m▄▄▄▄' out
}

# until_true COMMAND...
until_true() {
	local end=$((SECONDS + 60))

	until "$@"; do
		[ $SECONDS -lt $end ] || die "never true: $*"
		sleep 0.02
	done
}

check_watch() {
	echo 01 >frame
	lcdsegctl show --ascii --interval 1 --duration 60000 --frame frame 10 >watched &
	trap 'kill $(jobs -p) 2>/dev/null || true' EXIT
	until_true grep -qF 'BP0 # . . .' watched
	echo 0001 >next && mv next frame
	until_true grep -qF 'BP0 . # . .' watched
	expect 2 "$(grep -c BP0 watched)"
}

check "show: the bank on the glass, and blanking" check_banks
check "show: wraps at the terminal's width" check_width
check "show: lit and unlit in colour" check_color
check "show: --watch draws each change once" check_watch
check "show: several displays" refused 1 '4 displays fit' lcdsegctl show
check "show: an unknown display" refused 1 "no display 'back'" lcdsegctl show back
check "show: a frame that is not hex" refused 1 'byte 3 is not a hex' lcdsegctl show -f - 0 <<<00g0
check "show: half a column" refused 1 'each column takes two' lcdsegctl show -f - 0 <<<000
check "show: a frame that is too long" refused 1 'has 5 columns, but lcdseg10 has 4' \
	lcdsegctl show -f - 10 <<<0000000000
check "info: displays in order" expect 'lcdseg0 lcdseg1 lcdseg2 lcdseg10' \
	"$(lcdsegctl info | grep ^lcdseg | xargs)"

# The state that check_banks left: bank 1, blanked.
is_restored() {
	expect ' 01 02 0c 04' "$(od -An -tx1 "$LCDSEGCTL_ROOT/dev/lcdseg10")"
	expect '1 0' "$(cat "$class"/lcdseg10/{bank,enable} | xargs)"
}

# check_interrupted SIGNAL
check_interrupted() {
	local status=0

	rm -f progress
	env --default-signal lcdsegctl test --delay 12000 10 >progress &
	trap 'kill $(jobs -p) 2>/dev/null || true' EXIT
	until_true grep -qs 'all on' progress
	expect ' 03 03 0f 07' "$(od -An -tx1 "$LCDSEGCTL_ROOT/dev/lcdseg10")"
	expect '0 1' "$(cat "$class"/lcdseg10/{bank,enable} | xargs)"
	refused 1 'in use by another' lcdsegctl test 10
	kill -s "$1" $!
	wait $! || status=$?
	expect "$1" "$(kill -l $status)"
	is_restored
}

printf '\x01\x02\x0c\x04' >"$LCDSEGCTL_ROOT/dev/lcdseg10"
for signal in INT TERM HUP PIPE; do
	check "test: restores the picture on SIG$signal" check_interrupted $signal
done

# answer ANSWER...
answer() {
	printf '%s\n' "$@" | lcdsegctl map --display 10 map.csv >dialogue
	is_restored
}

# table_is ROW...
table_is() {
	expect "Output,BP0,BP1 $*" "$(paste -sd ' ' map.csv)"
}

check_resume() {
	answer 1a '' $' 1B \r'
	table_is S0,1a,- 'S1,1B,?' 'S2,?,?' 'S3,?,?'
	refused 1 "row 3, column 3: error: '?' is not mapped yet" lcdsegctl overlay -p pcf8566 map.csv
	answer 1c quit 1d
	has '[4/8] S1 BP1?' dialogue
	table_is S0,1a,- S1,1B,1c 'S2,?,?' 'S3,?,?'
}

check_undo() {
	answer undo undo 1c 1x UNDO 1b
	table_is S0,1a,- S1,1c,1b 'S2,?,?' 'S3,?,?'
	answer undo undo undo undo undo 1a
	has 'nothing to undo' dialogue
	table_is 'S0,1a,?' 'S1,?,?' 'S2,?,?' 'S3,?,?'
}

check_wrong_answers() {
	answer A1 1b/2b COM1 $'\e[A' "$(printf '%0300d' 0)" '?'
	has "S0 BP0 is already '1a'" dialogue
	has 'names two digits' dialogue
	has 'is a backplane' dialogue
	has 'control key' dialogue
	has 'too long' dialogue
	table_is 'S0,1a,?' 'S1,?,?' 'S2,?,?' 'S3,?,?'
}

check_odd_answers() {
	answer 'a,"b' $'\xb0C' icon:undo
	answer 'done'
	table_is 'S0,1a,"a,""b"' S1,°C,icon:undo S2,-,- S3,-,-
	has "lcdsegctl overlay --part pcf85176 -o glass.dtso 'map.csv'" dialogue
}

check_foreign_table() {
	cp "$sheet" map.csv
	refused 1 'cannot be resumed' lcdsegctl map -D 10 map.csv </dev/null
	cmp "$sheet" map.csv
}

check "map: saves each answer, and resumes" check_resume
check "map: undo, also after resuming" check_undo
check "map: asks again after an answer that cannot be right" check_wrong_answers
check "map: keeps any name as it was typed" check_odd_answers
check "map: leaves another table alone" check_foreign_table

check_commands() {
	rm map.csv
	answer skip 1b back 1c none 3gg 1x 1d 'change 1c' 1e q 1f
	has "'3gg' is no segment" dialogue
	table_is 'S0,?,1e' S1,-,1d 'S2,?,?' 'S3,?,?'
	answer 1a 'change S1 BP0' 1colon 1colon icon:back 5V
	table_is S0,1a,1e S1,1colon,1d S2,1colon,icon:back 'S3,5V,?'
}

check_next_step() {
	local tree=$LCDSEGCTL_ROOT/sys/firmware/devicetree/base

	mock_display lcdseg5 2 1:4
	mkdir -p "$tree/soc/i2c@2000/lcd@39" "$tree/__symbols__"
	printf '\0\0\0\x39\0\0\0\x38' >"$tree/soc/i2c@2000/lcd@39/reg"
	printf '\0\0\0\0\0\0\0\x08' >"$tree/soc/i2c@2000/lcd@39/nxp,subaddresses"
	printf 'pca85132\0pca85133\0' >"$tree/soc/i2c@2000/lcd@39/nxp,parts"
	ln -s "$tree/soc/i2c@2000/lcd@39" "$class/lcdseg5/device/of_node"
	printf '%s\n' bell alarm 'done' | lcdsegctl map -D 5 "it's.csv" >dialogue
	has 'uses only 2 of the 4 backplanes' dialogue
	has '--part pca85132,pca85133 --bus /soc/i2c@2000 --address 0x39,0x38 --subaddresses 0,8' dialogue

	printf '/soc/i2c@2000\0' | tee "$tree"/__symbols__/{i2c3,i2c_csi,camera} >out
	lcdsegctl map -D 5 "it's.csv" </dev/null >dialogue
	eval "$(tail -n 1 dialogue)" 2>errors
	has '&i2c3 {' glass.dtso
	has 'For better contrast: --backplanes 2' errors

	rm -r "$class/lcdseg5/device"
	mkdir -p i2c-3/3-0039
	ln -s "$tree/soc/i2c@2000" i2c-3/of_node
	ln -s "$PWD/i2c-3/3-0039" "$class/lcdseg5/device"
	lcdsegctl map -D 5 "it's.csv" </dev/null >dialogue
	has '--part pcf85176 --bus i2c3 --address 0x39 -o' dialogue
	rm -r "$class/lcdseg5"
}

check "map: commands and slips do not become icons" check_commands
check "map: suggests a command for this bus and these chips" check_next_step

# mock_wiring NAME COLUMNS MODE: a display that publishes the glass on standard input.
mock_wiring() {
	rm -rf "${class:?}/$1"
	mock_display "$@"
	cat >"$class/$1/wiring"
}

# Nine backplanes, a plus on its minus, a colon of two dots, and no device tree.
mock_wiring lcdseg4 3 1:9 <<'END'
line
minus 2,0
plus 2,0 2,1
segments 0,2 0,3 0,4 0,5 0,6 0,7 0,8
decimal-point 0,0
colon 2,2 2,8
later 1 2 3
segments 1,0 1,1 1,2 1,3 1,4 1,5 -
led 1,8 = lcdseg4::low battery
END
echo 2 >"$class/lcdseg4/bytes_per_column"
head -c 6 /dev/zero >"$LCDSEGCTL_ROOT/dev/lcdseg4"

check "show: the driver's wiring, with nine backplanes" draws '6d01 0701 0701' --ascii 4 <<'END'
+- lcdseg4 -----------+
|      ____     ____  |
|          | o      | |
| _|_  ____|        | |
|  |  |      o      | |
|     |____  .      | |
|                     |
| * low battery       |
+---------------------+
END

check_turned() {
	echo 180 >"$class/lcdseg4/rotation"
	draws '6d01 0701 0701' --ascii 4
	echo 0 >"$class/lcdseg4/rotation"
}

check "show: upside down" check_turned <<'END'
+- lcdseg4 --------------+
|           .  ____      |
|    |      o      |     |
|    |         ____| _|_ |
|    |      o |       |  |
|    |____    |____      |
|                        |
| * low battery          |
+------------------------+
END

check_large_banks() {
	echo 1:4 >"$class/lcdseg4/mode"
	echo 2 >"$class/lcdseg4/banks"
	echo 1 >"$class/lcdseg4/bank"
	echo 1e0001000000 >"$class/lcdseg4/ram"
	lcdsegctl show --ascii --grid 4 >out
	has 'BP0 # . .' out
	has 'BP1 . . .' out
	echo 1:9 >"$class/lcdseg4/mode"
}

# lit_by DISPLAY TEXT OPTION...: the device's bytes while "test" says TEXT, its first words.
lit_by() {
	rm -f progress
	lcdsegctl test --delay 12000 "${@:3}" "$1" >progress &
	until_true grep -qs "$2" progress
	od -An -tx1 "$LCDSEGCTL_ROOT/dev/$1" | tr -d ' '
	kill $!
}

check_nine_backplanes() {
	expect ff01ff01ff01 "$(lit_by lcdseg4 'all on')"
	until_true lcdsegctl test --delay 0 --named 4 >out
	has 'S2 BP8  1colon' out
	has 'S2 BP1  plus-upright' out
	has 'S1 BP8  low battery' out
}

# 1, 2 and 3 on that table's digits, whose columns hold f g e d and a b c.
check_table_on_glass() {
	mock_display lcdseg6 8 1:4
	expect 00060e030a070000 "$(lit_by lcdseg6 'count 1234' --table "$sheet")"
	until_true lcdsegctl test --delay 0 -D 6 --part pcf85176 --table "$sheet" >out
	expect 'minus 1dp 2colon degree-C battery#1 battery#2 battery#3' \
		"$(sed -n 's/^and //p' out | xargs)"
	cmp "$LCDSEGCTL_ROOT/dev/lcdseg6" <(head -c 8 /dev/zero)
	refused 1 "beyond the backplanes of the display's mode, which are 1" \
		lcdsegctl test --table "$sheet" -D 2
}

check_broken_wiring() {
	printf 'line\nsegments 0,0 0,1\n' | mock_wiring lcdseg6 2 1:4
	refused 1 'wiring: line 2 is malformed' lcdsegctl show 6
	rm -r "$class/lcdseg6"
}

check "show: the second bank of a part with nine rows" check_large_banks
check "test: nine backplanes" check_nine_backplanes
check "test: tries a table on a bare chip" check_table_on_glass
check "a malformed wiring attribute" check_broken_wiring
check "a table's options need a table" refused 2 'need --table' lcdsegctl show --points-left 0
check "a table without --table" refused 1 "give it to 'show' or 'test' with --table" lcdsegctl test "$sheet"
for command in show test; do
	check "$command: a table that is too wide for the display" refused 1 "check the chip's node" \
		lcdsegctl $command --table "$sheet" -D 4
done
