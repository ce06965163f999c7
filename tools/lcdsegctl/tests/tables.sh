# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Part of run.sh: pin tables that must be read, and what they must give.

sheet=$tests/tables/data-sheet.csv
# Worked out from that table: pin 5 is S0, and COM1 is BP0.
SHEET='line-0 minus=6,3
digit@0 segments=1,0 1,1 1,2 0,3 0,2 0,0 0,1 decimal-point=1,3
digit@1 segments=3,0 3,1 3,2 2,3 2,2 2,0 2,1 colon=3,3
digit@2 segments=5,0 5,1 5,2 4,3 4,2 4,0 4,1
led@5,3 reg=5,3 function="degree-C"
led@6,2 reg=6,2 6,1 6,0 function="battery"'

# The glass in the overlay on standard input, a node to a line.
summary() {
	sed -n '/line-0 {\|leds {/,/^};/p' | grep -vE '#|};|leds \{|reg = <[0-9]+>;|\slabel =' |
		sed -E 's/<(\w+) (\w+)>,?/\1,\2/g; s/ = /=/; s/;$//; s/(\S+) \{$/|\1/' |
		tr -s '\t\n ' ' ' | sed 's/^ |//; s/ |/\n/g; s/ $//'
}

# gives EXPECTED TABLE [OPTION...]
gives() {
	lcdsegctl overlay --part pcf85176 "${@:3}" "$2" >overlay.dtso 2>errors || die "$(cat errors)"
	dtc -q -o overlay.dtbo overlay.dtso
	expect "$1" "$(summary <overlay.dtso)"
}

# same_after COMMAND...: the data sheet's table means the same after this filter.
same_after() {
	tail -n +2 "$sheet" | "$@" >table
	gives "$SHEET" table
}

# typed EXPECTED TEXT [OPTION...]
typed() {
	printf '%b' "$2" >table
	gives "$1" table "${@:3}"
}

# saying TEXT COMMAND...: it also warns so.
saying() {
	"${@:2}"
	has "$1" errors
}

marked() {
	{ printf '\xef\xbb\xbf' && cat; } | iconv -f utf-8 -t "$1"
}

turned() {
	awk -F, '{ for (i = 1; i <= NF; i++) row[i] = row[i] (NR > 1 ? "," : "") $i }
		END { for (i = 1; i in row; i++) print row[i] }'
}

like_excel() {
	sed 's/,/\t/g; s/$/\t\t\r/' | marked utf-16le
}

for table in data-sheet.csv turned.tsv side-by-side.csv lined-up.txt; do
	check "$table" gives "$SHEET" "$tests/tables/$table"
done
check "static glass with a leading one" gives \
	'line-0 minus=0,0 leading-one=1,0 leading-one-point=2,0
digit@0 segments=3,0 4,0 5,0 6,0 7,0 8,0 9,0
led@a,0 reg=10,0 function="LOBAT"' "$tests/tables/static.txt"
check "14 and 16 segments on two lines" gives 'line-0
digit@0 segments=0,0 0,1 0,2 0,3 1,0 1,1 1,2 1,3 2,0 2,1 2,2 2,3 3,0 3,1 decimal-point=3,2 comma=3,3
line-1 minus=7,2
digit@0 segments=4,0 4,1 4,2 4,3 5,0 5,0 5,1 5,2 5,3 5,3 6,0 6,1 6,2 6,3 7,0 7,1
led@7,3 reg=7,3 function="m3"' "$tests/tables/alphanumeric.md"

for encoding in utf-8 utf-16le utf-16be utf-32le utf-32be; do
	check "$encoding with a byte-order mark" same_after marked $encoding
done
for encoding in utf-16le utf-16be latin1; do
	check "$encoding without a mark" same_after iconv -f utf-8 -t $encoding
done
check "a spreadsheet's Unicode text" same_after like_excel
check "the other way round" same_after turned
check "CR alone" same_after tr '\n' '\r'
check "no newline at the end" same_after head -c -1

while IFS='|' read -r title script; do
	check "$title" same_after sed -E "$script"
done <<'END'
semicolons|s/,/;/g
tabs|s/,/\t/g
only spaces|s/,/   /g
spaces around the cells|s/,/ ,\t /g
no-break spaces|s/,/\xc2\xa0,/g
CR LF|s/$/\r/
quoted cells|s/[^,]+/"&"/g
a line break in a quoted cell|s/2COL/"2\nCOL"/
lower case|/°/!s/.*/\L&/
empty rows|s/$/\n,,,,\n/
empty columns|s/^/,/; s/,/,,/g
a title with separators|1i Glass 7; 3 digits, 1/4 duty, 12
a quoted title|1i "Glass, COM1 first",,,,
a stray Latin-1 byte in the title|1i \\xe9cran
a footnote|$a Seen from the front
a repeated header|7i PIN,COM1,COM2,COM3,COM4
empty cells|s/,-/,/g
short rows|s/(,-)+$//
long dashes|s/-/—/g
NC and slashes|2s/-/N.C./g; 3s,-,/,g; 4s/-/nc./g
A1 for 1A|s/,([1-3])([A-G])\b/,\2\1/g
1 A, 2-A and 3_A|s/,1([A-G])/,1 \1/g; s/,2([A-G])\b/,2-\1/g; s/,3([A-G])/,3_\1/g
full-width characters|s/1F/１Ｆ/
1DP|s/DP1/1DP/
P1|s/DP1/P1/
1P|s/DP1/1P/
1H for the point|s/DP1/1H/
digits from 0|s/,1([A-G])/,0\1/g; s/,2([A-G])/,1\1/g; s/,3([A-G])/,2\1/g; s/DP1/DP0/
BP0 first|s/COM1/BP0/; s/COM2/BP1/; s/COM3/BP2/; s/COM4/BP3/
COM 1|s/COM/Com /g
backplanes in another order|s/^([^,]*),([^,]*),(.*)/\1,\3,\2/
pins on the right|s/^([^,]*),(.*)/\2,\1/
pins in another order|6{h;d}; $G
pins saved as 5.0|s/^[0-9]+/&.0/
no heading for the pins|1s/PIN//
backplanes' pins last|2,5d; s/^([5-9]),/\1 ,/; s/^5 /1/; s/^6 /2/; s/^7 /3/; s/^8 /4/; s/^9 /5/; s/^10/6/; s/^11(.*)/7\1\n8,COM1/
a column of remarks|1s/$/,Remarks/; 7s/$/,tens/
END

ONE='line-0
digit@0 segments=0,0 0,1 0,2 0,3 1,0 1,1 1,2'
HEAD='COM1,COM2,COM3,COM4'
LOW='1a,1b,1c,1d'
HIGH='1e,1f,1g'
check "SEG from 0" typed "$ONE" "SEG,$HEAD\n0,$LOW\n1,$HIGH"
check "SEG from 1" saying 'SEG1 to SEG2 on S0 to S1' typed "$ONE" ",$HEAD\nSEG1,$LOW\nSEG2,$HIGH"
check "SEG beside PIN decides" typed "$ONE" "PIN,SEG,$HEAD\n1,1,$HIGH\n2,0,$LOW\n3,,COM1"
check "S1 is the chip's S1" saying "row 2, column 1: warning: taken as the chip's S1" typed \
	$'line-0\ndigit@0 segments=1,0 1,1 1,2 1,3 9,0 9,1 9,2' ",$HEAD\nS1,$LOW\nS9,$HIGH"
check "backplanes' pins use no output" typed "$ONE" "PIN,$HEAD\n1,$LOW\n2,COM1\n3,$HIGH"
check "nor do empty pins" saying 'row 3, column 1: warning: pin 2 is empty' typed "$ONE" \
	"PIN,$HEAD\n1,$LOW\n2,NC\n3,$HIGH"
check "--first-column" typed $'line-0\ndigit@0 segments=38,0 38,1 38,2 38,3 39,0 39,1 39,2' \
	"PIN,$HEAD\n5,$LOW\n6,$HIGH" --first-column 38
check "--reverse-pins" typed "$ONE" "PIN,$HEAD\n1,$HIGH\n2,$LOW" --reverse-pins
check "--partial, and shared segments" typed \
	$'line-0\ndigit@0 segments=0,0 0,1 0,2 0,0 0,3 0xffff,0 0,0' \
	"PIN,$HEAD\n1,1ADG,1B,1C,1E" --partial
check "--lines and --right-to-left" gives 'line-0 minus=6,3
digit@0 segments=3,0 3,1 3,2 2,3 2,2 2,0 2,1 colon=3,3
digit@1 segments=1,0 1,1 1,2 0,3 0,2 0,0 0,1 decimal-point=1,3
line-1
digit@0 segments=5,0 5,1 5,2 4,3 4,2 4,0 4,1
led@5,3 reg=5,3 function="degree-C"
led@6,2 reg=6,2 6,1 6,0 function="battery"' "$sheet" --lines 2,1 --right-to-left
for name in COL COL1 DP; do
	check "$name is not given to a digit by guessing" \
		saying "row 3, column 5: warning: '$name' is made an icon" \
		typed "$ONE"$'\n'"led@1,3 reg=1,3 function=\"$name\"" "PIN,$HEAD\n1,$LOW\n2,$HIGH,$name"
done
check "mV and MV are two icons" typed \
	$'led@0,0 reg=0,0 function="mV"\nled@0,1 reg=0,1 function="MV"' 'PIN,COM1,COM2\n1,mV,MV'

# As the compiled tree has it, after cpp too.
stays_text() {
	printf 'PIN,COM\n1,"%s"\n' "${1//\"/\"\"}" |
		lcdsegctl overlay --part pcf85176 --label "${1:0:21}" - >overlay.dtso
	cpp -P -trigraphs -undef -x assembler-with-cpp overlay.dtso | dtc -q -o overlay.dtbo
	expect "$1" "$(fdtget -t s overlay.dtbo /fragment@0/__overlay__/lcd@38/leds/led@0,0 function)"
	expect "${1:0:21}" "$(fdtget -t s overlay.dtbo /fragment@0/__overlay__/lcd@38 label)"
}

for name in '"; }; evil { a = "' "x\\" '\x41\n' '*/ /* // %s%n' '/include/ "x"' "??/ ??' {"; do
	check "the name $name stays text" stays_text "$name"
done

# board_has TEXT OPTION...
board_has() {
	lcdsegctl overlay "${@:2}" -o overlay.dtso "$sheet"
	dtc -q -o overlay.dtbo overlay.dtso
	tr -d '\t\n' <overlay.dtso >flat
	has "$1" flat
}

check "a fallback compatible" board_has '"nxp,pcf8576c", "nxp,pcf8576";' -p NXP,PCF8576C
check "the PCF8566's address" board_has 'lcd@3e {compatible = "nxp,pcf8566";reg = <0x3e>;' -p pcf8566
check "a cascade" board_has \
	'reg = <0x39>, <0x38>;nxp,backplanes = <4>;nxp,bias = <2>;nxp,subaddresses = <1 8>;' \
	-p pca85132 -a 0x39,0x38 -s 1,8 --bias 1/2
check "SPI" board_has 'reg = <1>;spi-max-frequency = <3000000>;' -p pca8530 --spi 1
check "a bus by its path" board_has '&{/soc/i2c@1000} {' -p pcf85162 --bus /soc/i2c@1000
check "an order code" board_has '"nxp,pcf85162";' -p PCF85162T/1,118
check "the longest name in an order code" board_has '"nxp,pcf8576d", ' -p PCF8576DT/2
check "a mixed cascade" board_has \
	'"nxp,pca85132";reg = <0x38>, <0x39>;nxp,backplanes = <4>;nxp,subaddresses = <0 8>;nxp,parts = "pca85132", "pca85133";' \
	-p nxp,pca85132,nxp,pca85133 -a 0x38,0x39
check "a mixed cascade has the sum of the columns" board_has '<63 3>' \
	-p pcf8576c,pcf8566 -a 0x38,0x3e --first-column 57
check "Holtek's prefix" board_has \
	'reg = <0>;spi-max-frequency = <150000>;holtek,backplanes = <4>;holtek,bias = <2>;line' \
	-p HT1621B --bias 2
check "Rohm's prefix" board_has 'reg = <0x3e>;rohm,bias = <2>;line' -p bu9796a --bias 2
check "--rotation" board_has 'rotation = <180>;' -p pcf8553 --rotation 180

# applied OPTION...: to a tree whose buses are off.
applied() {
	dtc -q -@ -o board.dtb <<-'END'
		/dts-v1/;
		/ {
			i2c1: i2c { status = "disabled"; };
			spi0: spi { status = "disabled"; spidev@1 { reg = <1>; }; };
		};
	END
	board_has 'lcdseg: ' "$@"
	fdtoverlay -i board.dtb -o applied.dtb overlay.dtbo
}

check_applies() {
	applied -p pcf85176
	expect okay "$(fdtget applied.dtb /i2c status)"
	expect 'addr subaddress' "$(fdtget -p overlay.dtbo /__overrides__ | xargs)"
	has 'addr = <&lcdseg>, "reg:0";subaddress = <&lcdseg>, "nxp,subaddresses:0";' flat
	applied -p ht1621 --spi 1
	expect 'okay disabled' "$(fdtget applied.dtb /spi status /spi/spidev@1 status | xargs)"
	expect cs "$(fdtget -p overlay.dtbo /__overrides__)"
}

check "the overlay turns its bus on, and has parameters" check_applies
