# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Part of run.sh: the ways in which makers print a table, and the options for what it leaves open.

while IFS='|' read -r title script; do
	check "$title" same_after sed -E "$script"
done <<'END'
names in quotes|s/,([1-3][A-G])\b/,'\1'/g; s/DP1/‘p1’/; s/°C/'°C'/
names in Markdown's emphasis|s/[^,]+/**&**/g; s/\*\*-\*\*/-/g
1. and 2: for marks|s/DP1/1./; s/2COL/2:/
a prefix before the digit|s/,([1-3][A-G]\b)/,DIG\1/g; s/DP1/DIG1DP/; s/2COL/DIG2-col/
backplanes with their pins|2,5d; 1s/COM(.)/\1 - COM\1/g
backplanes with their pins behind|2,5d; 1s/COM(.)/Com \1 (pin \1)/g
backplanes called C1|s/COM/C/g
backplanes called 1COM|s/COM(.)/\1COM/g
backplanes called LCD_COM1|s/COM/LCD_COM/g
backplanes called B.P.1|s/COM/B.P./g
a drawn box|s/,/ │ /g; s/.*/│ & │/
footnotes with commas|$a Note: seen from the front, top, left, in mm, not to scale, rev. B\nUnit,mm
no headings but the pins'|1s/,.*//
no header at all|1d
pins between the backplanes|s/^([^,]*),([^,]*),([^,]*)/\3,\1,\2/
pins on the right, under any heading|1s/PIN/Glass contact/; s/^([^,]*),(.*)/\2,\1/
pins with an exponent|s/^([1-9]),/\1.00E+00,/; s/^1([01]),/1.\1e1,/
pins with a decimal comma|s/,/;/g; s/^[0-9]+/&,00/
merged cells on the backplanes' pins|2,5s/,.*(COM.).*/,\1,,,/
merged cells that are repeated|2,5s/,.*(COM.).*/,\1,\1,\1,\1/
C1 to C4 on the backplanes' pins|2,5s/COM/C/
a bullet on the backplanes' pins|2,5s/COM./●/
X for nothing|s/,-/,X/g
the backplanes' pins in one row|2,4d; 5s/.*/1-4,COM1,COM2,COM3,COM4/
two pins for each backplane|2,5s/^(.),/\1\/1\1,/; s/^1\/11/1\/15/
rules of equals signs|1a ====,====,====,====,====
Markdown's shortest rule|1a :-:,:-:,:-,-:,:-:
COM merged over the backplanes' numbers|1s/.*/PIN,COM,,,\n,1,2,3,4/
and over their names|1s/PIN(.*)/PIN,Backplane,,,\n\1/
numbers on both edges|1s/.*/PIN\\COM,1,2,3,4/; 2,5s/COM./COM/
no pin numbers|s/^[^,]*,//
no pin numbers, and only the segments' pins|2,5d; s/^[^,]*,//
no pin numbers and no header|1d; s/^[^,]*,//
no pin numbers, in Markdown's fences|s/^[^,]*,//; 1s/^/```\n/; $a ```
an empty column of pins|s/^[0-9]+//
the bits' names below the header|1a No.,D0,D1,D2,D3
END

unheaded_rows() {
	sed '1s/,.*/,,,,/' | turned
}

# Rows of pins 1 to 8 and of 9 to 11, of which only the first names the backplanes.
unheaded_blocks() {
	unheaded_rows >whole
	cut -d , -f 1-9 whole
	cut -d , -f 1,10- whole
}

# edited SCRIPT COMMAND...
edited() {
	sed -E "$1" | "${@:2}"
}

lined_up() {
	echo 'Glass 7 has 4 COM and 7 SEG pins'
	awk -F, '{ for (i = 1; i <= NF; i++) printf "%-11s", $i; print "" }'
}

turned_with_note() {
	turned
	echo 'Seen from the front'
}

turned_and_lined_up() {
	turned | lined_up
}

check "lined up, with cells left empty" same_after edited 's/,-/,/g; 1s/COM/COM /g' lined_up
check "and the other way round" same_after edited 's/,-/,/g' turned_and_lined_up
check "no pin numbers, the other way round" saying 'The pins have no numbers' same_after \
	edited 's/^[^,]*,//' turned
check "merged cells, the other way round" same_after edited \
	'1s/.*/PIN,COM,,,\n,1,2,3,4/; 2,5s/,.*(COM.).*/,\1,,,/' turned
check "numbers on both edges, the other way round, with a note" same_after \
	edited '1s/.*/COM\/PIN,1,2,3,4/; 2,5s/COM./COM/' turned_with_note
check "a note among pins without numbers" saying 'if it is a note, give --name top=NC' typed \
	"$ONE"$'\nled@2,0 reg=2,0 function="top"' "$HEAD\n$LOW\n$HIGH\ntop"
check "remarks on the backplanes" typed "$ONE" "PIN,${HEAD//,/ (PA8),}/PB1\n1,$LOW\n2,$HIGH"
check "a merged heading keeps its meaning" typed "${ONE//1,/2,}" "SEG,COM\n,0,1,2,3\n0,$LOW\n1\n2,$HIGH"
for pins in FP0,FP1 LCD_SEG0,LCD_SEG1 '9 (SEG0),8 (SEG1)'; do
	check "pins called $pins" typed "$ONE" ",$HEAD\n${pins#*,},$HIGH\n${pins%,*},$LOW"
done
check "rows that only the backplanes' pins name" same_after unheaded_rows
check "and a second block of such rows" same_after unheaded_blocks
check "a heading that needs --name" typed "$ONE" "PIN,C1,C2,COM3,COM4\n1,$LOW\n2,$HIGH" \
	--name C1=COM1 --name c2=COM2
check_static_exchanged() {
	lcdsegctl overlay -p pcf85176 "$tests/tables/static.txt" >overlay.dtso
	awk -v OFS=, 'NR > 1 { print $2, $1, $4, $3 }' "$tests/tables/static.txt" >table
	gives "$(summary <overlay.dtso)" table
}

check "a static table with its columns exchanged" check_static_exchanged
check "a static table without its idle pins" saying 'skip from 2 to 9' typed \
	$'led@0,0 reg=0,0 function="a"\nled@1,0 reg=1,0 function="b"' 'PIN,SEGMENT\n1,COM\n2,a\n9,b'

REVERSED=$'line-0\ndigit@0 segments=0,3 0,2 0,1 0,0 1,3 1,2 1,1'
check "the Output column wires the backplanes too" saying 'COM1 on BP3' typed "$REVERSED" \
	"PIN,$HEAD,Output\n1,COM1,,,,BP3\n2,,COM2,,,BP2\n3,,,COM3,,BP1\n4,,,,COM4,BP0\n5,$LOW,S0\n6,$HIGH,,S1"
check "also where the chip calls them COM" typed "$REVERSED" \
	"Output,$HEAD\nCOM3,COM1\nCOM2,,COM2\nCOM1,,,COM3\nCOM0,,,,COM4\n0,$LOW\n1,$HIGH"
check "a column of outputs under another heading" saying 'give --name Address=Output' typed "$ONE" \
	"PIN,$HEAD,Address\n1,$LOW,1\n2,$HIGH,,0"
check "and with that option" typed "$ONE" "PIN,$HEAD,Address\n1,$HIGH,,1\n2,$LOW,0" --name Address=Output
check "nine backplanes" typed $'line-0\ndigit@0 segments=0,2 0,3 0,4 0,5 0,6 0,7 0,8' \
	"PIN,$HEAD,COM5,COM6,COM7,COM8,COM9\n1,,,$LOW,$HIGH" -p pca8538

# advises TEXT TABLE OPTION...: it refuses, and says so.
advises() {
	refused 1 "$1" lcdsegctl overlay -p pcf85176 "${@:3}" "$2"
}

# advises_for TEXT TABLE-TEXT OPTION...
advises_for() {
	printf '%b' "$2" >table
	advises "$1" table "${@:3}"
}

letters=$tests/tables/own-letters.csv
LETTERED='line-0 minus=3,3
digit@0 segments=0,0 0,1 0,2 0,3 1,0 1,1 1,2 1,3 2,0 2,1 2,2 2,3 3,0 3,1 decimal-point=3,2
digit@1 segments=4,0 4,1 4,2 4,3 5,0 5,1 5,2'
check "a maker's letters are listed" advises 'own letters: A B C D E F G H J K M N P Q' "$letters"
check "also with --partial" advises 'with --letters' "$letters" --partial
check "--letters, beside seven segments and icons like B1" saying 'are icons: B1, B2, B3' gives \
	"$LETTERED"$'\nled@5,3 reg=5,3 function="B1"\nled@6,2 reg=6,2 function="B2"\nled@6,3 reg=6,3 function="B3"' \
	"$letters" --letters ABCDEFGMHJKQPN --name NEG=minus
check "--name with a star on both sides, and the first rule wins" gives \
	"$LETTERED"$'\nled@5,3 reg=5,3 6,2 function="level"\nled@6,3 reg=6,3 function="B3"' \
	"$letters" --letters a,b,c,d,e,f,g,m,h,j,k,q,p,n --name neg=minus --name B3=icon --name 'B*=level#*'
FOURTEEN=$'line-0\ndigit@0 segments=0,0 0,1 0,2 0,3 1,0 1,1 1,2 1,3 2,0 2,1 2,2 2,3 3,0 3,1'
halves="PIN,$HEAD\n1,$LOW\n2,1e,1f,1G1,1G2\n3,1H,1J,1K,1L\n4,1M,1N"
check "a lettering that only lacks I" advises_for 'own letters: A B C D E F G1 G2 H J K L M N' "$halves"
check "--letters with commas" typed "$FOURTEEN" "$halves" --letters A,B,C,D,E,F,G1,G2,H,J,K,L,M,N
check "--letters of any form" typed "$FOURTEEN" "${halves/1M,1N/1X1,1X2}" \
	--letters A,B,C,D,E,F,G1,G2,H,J,K,L,X1,X2
check "--letters with one for two segments, and one missing" typed \
	$'line-0\ndigit@0 segments=0,0 0,1 0,2 0,3 1,0 1,1 1,2 1,2 1,3 2,0 2,1 2,2 2,3 0xffff,0' \
	"PIN,$HEAD\n1,$LOW\n2,$HIGH,1h\n3,1i,1j,1k,1l" --letters ABCDEFGGHIJKL-

half=$tests/tables/half-digit.csv
check "a leading 1 at the right calls for --right-to-left" advises 'so give --right-to-left' "$half"
check "a 3½-digit glass, from the right, with its points on the left" gives \
	'line-0 minus=0,0 leading-one=0,1 0,2 leading-one-point=2,3
digit@0 segments=1,0 1,1 1,2 1,3 2,0 2,1 2,2 decimal-point=4,3
digit@1 segments=3,0 3,1 3,2 3,3 4,0 4,1 4,2
led@0,3 reg=0,3 function="LOW"' "$half" --right-to-left --points-left --name -=minus

static='PIN,SEGMENT\n1,BP\n2,-\n3,K\n4,NC\n5,DP1\n6,1A\n7,1B\n8,1C\n9,1D\n10,1E\n11,1F\n12,1G\n13,:'
check "a static pin named - is asked about" advises_for 'If so give --name -=minus' "$static"
check "and answered" typed 'line-0 minus=0,0 leading-one=1,0 leading-one-point=2,0 plus=10,0 0,0
digit@0 segments=3,0 4,0 5,0 6,0 7,0 8,0 9,0' "$static" --name -=minus --name K=one --name :=plus \
	--points-left
check "one dash among several" typed "${ONE/line-0/line-0 minus=1,3}" \
	"PIN,$HEAD\n1,$LOW\n2,$HIGH,-\n3,COM1,-,-,-\n4,-,-,-,-" --name @3,5=minus
check "the dashes beside a backplane are not the sign" typed "${ONE/line-0/line-0 minus=1,3}" \
	"PIN,$HEAD\n1,$LOW\n2,$HIGH,-\n3,COM1,-,-,-" --name -=minus

one="PIN,$HEAD\n1,$LOW\n2,$HIGH"
check "a colon of two dots" typed "$ONE colon=1,3 2,0" "$one,COL1\n3,COL2" --name 'COL*=1COL'
check "a colon that includes the point" typed "$ONE decimal-point=1,3 colon=2,0 1,3" \
	"$one,1dp\n3,1colon-top"
check "no more than four" advises_for 'more than 4 times' "$one,1:\n3,1:,1:,1:,1:"
check "a bare PLUS stays an icon" saying 'If it is the plus sign: --name PLUS=plus' typed \
	"$ONE"$'\nled@1,3 reg=1,3 function="PLUS"' "$one,PLUS"
check "a P without its digit is an icon" saying 'are icons: P7' typed \
	"$ONE"$'\nled@1,3 reg=1,3 function="P7"' "$one,P7"
check "and so is P1 beside DP1" typed "$ONE decimal-point=1,3"$'\nled@2,0 reg=2,0 function="P1"' \
	"$one,DP1\n3,P1"
check "icons of one name get numbers" typed \
	"$ONE"$'\nled@1,3 reg=1,3 function="X"\nled@2,0 reg=2,0 function="X-2"' "$one,X\n3,X" --name X=icon
check "an icon keeps quotes that only it has" typed "$ONE"$'\nled@1,3 reg=1,3 function="\'a\'"' "$one,'a'"
check "a rule that fits nothing" saying '--name COL=2COL fits no cell' typed "$ONE" "$one" --name COL=2COL
check "km/h beside km!h" advises_for 'the same name to Linux' "$one,km/h\n3,km!h"

check "24H and 10A are icons" saying 'are icons: 24H, 10A' typed \
	"$ONE"$'\nled@1,3 reg=1,3 function="24H"\nled@2,0 reg=2,0 function="10A"' "$one,24H\n3,10A"
check "a mistyped backplane's pin" saying "if this is the pin of 'COM4', give --name C0M4=COM" typed \
	"$ONE"$'\nled@2,3 reg=2,3 function="C0M4"' "$one\n3,COM1\n4,,,,C0M4"
check "and with that option" typed "$ONE" "$one\n3,COM1\n4,,,,C0M4" --name C0M4=COM
check "an icon called COM" advises_for 'give --name @3,5=icon' "$one,COM"
check "and with that option" typed "$ONE"$'\nled@1,3 reg=1,3 function="COM"' "$one,COM" --name @3,5=icon
check "a Cyrillic letter in a segment's name" advises_for "if '1А' is one, retype it" "${one/1a/1А}"
check "Markdown's dash may be the sign" saying 'If it is the sign: --name -=minus' typed "$ONE" "$one,\\\\-"
check "and so may a spreadsheet's" saying 'If it is the minus sign' typed \
	"$ONE"$'\nled@1,3 reg=1,3 function="\'-"' "$one,'-"
check "a star that stands for nothing" typed "$ONE" "$one,*\n3,COM1,*,*,*" --name '*=NC'
check "points under another name are asked about" saying "are points: --name 'Z*=DP*'" typed \
	"$ONE"$'\nled@1,3 reg=1,3 function="Z1"' "$one,Z1"
check "and that option makes them points" typed "$ONE decimal-point=1,3" "$one,Z1" --name 'Z*=DP*'
check "a colon under another name is asked about" saying 'give --name CL=2COL' typed \
	"$ONE"$'\nled@1,3 reg=1,3 function="CL"' "$one,CL"
check "segments under other names" advises_for 'no segment is named like 1A' "PIN,$HEAD\n1,a(1),DP1"
check "a last row with a segment is no note" advises_for "'last' is not a pin" "$one\nlast,2a"
check "rows that are not lined up" advises_for 'unless the columns are lined up' \
	'PIN 1 2 3 4 5 6\nCOM1 COM1 1A 1B 1C 1D\nCOM2 COM2 1E 1F 1G'
check "pins in an unknown form are not counted" advises_for 'no table was found' \
	",$HEAD\nPB7,$LOW\nPB3,$HIGH"
check "nor is a backplane's wiring taken for a remark" advises_for 'no table was found' \
	'PIN,COM1 (BP1),COM2 (BP0)\n1,a,b'
check "C1 is no backplane among E1 and F1" advises_for 'no table was found' \
	'PIN,left,right\n1,A1,B1\n2,D1,E1\n3,F1,G1\n4,C1'

seven='3,1a\n4,1b\n5,1c\n6,1d\n7,1e\n8,1f\n9,1g'
SEVEN=$'line-0\ndigit@0 segments=0,0 1,0 2,0 3,0 4,0 5,0 6,0'
for idle in 'B.P.,Not used' 'B/P,no pin' 'COM,unused'; do
	check "$idle take no output" typed "$SEVEN" "PIN,SEGMENT\n1,${idle%,*}\n2,${idle#*,}\n$seven"
done
check "B.P. is an icon beside COM, and OPEN is asked about" saying 'nothing: --name OPEN=NC' typed \
	"$SEVEN"$'\nled@7,0 reg=7,0 function="B.P."\nled@8,0 reg=8,0 function="OPEN"' \
	"PIN,SEGMENT\n2,COM\n$seven\n10,B.P.\n11,OPEN"
check "a static glass's pins in lists and ranges" typed "$SEVEN" \
	"PIN,SEGMENT\n\"1, 13\",Backplane (COM)\n2,NC\n$seven\n10~12,NC"
check "a static glass without a backplane's pin" saying 'If it is the backplane: --name RE=COM' typed \
	"$SEVEN"$'\nled@7,0 reg=7,0 function="RE"' "PIN,SEGMENT\n1,NC\n2,NC\n$seven\n10,RE"
check "or with one of its two mistyped" saying 'If it is the backplane: --name C0M=COM' typed \
	$'line-0\ndigit@0 segments=1,0 2,0 3,0 4,0 5,0 6,0 7,0\nled@0,0 reg=0,0 function="C0M"' \
	"PIN,SEGMENT\n1,C0M\n2,NC\n$seven\n10,COM"
check "a diagonal of icons may be the backplanes' pins" saying "pins: --name K-A=COM, and so on" typed \
	$'led@0,0 reg=0,0 function="K-A"\nled@1,1 reg=1,1 function="K-B"' 'PIN,COM1,COM2\n1,K-A\n2,,K-B'
check "backplanes' pins that contradict the header" advises_for "'COM1' is listed under 'COM2'" \
	"PIN,$HEAD\n1,$LOW\n2,$HIGH\n3,COM2\n4,,COM1"
check "a static glass's second backplane pin" advises_for 'give --name COM2=COM' \
	"PIN,SEGMENT\n1,COM1\n2,COM2\n$seven"
check "and with that option too" typed "$SEVEN" "PIN,SEGMENT\n1,COM1\n2,COM2\n$seven" --name COM2=COM

check_scripts() {
	printf '%b' "$one,Температура1\n3,Температура2,电池电量不足请及时更换" >table
	lcdsegctl overlay -p pcf85176 table >overlay.dtso 2>errors
	expect 3 "$(grep -E 'function = "[ -~]{1,40}";' overlay.dtso | sort -u | wc -l)"
	iconv -f utf-8 -t utf-8 errors >out
}

check "long names in other scripts stay distinct" check_scripts

check_drawing() {
	sed 's/DP1/P1/; s/minus/-/; s/2COL/SIGN/' "$sheet" >glass.csv
	LCDSEGCTL_ROOT=/absent lcdsegctl show --ascii --table glass.csv 2>errors | diff - <(
		cat <<-'END'
			glass.csv: note: assuming COM1 to COM4 on BP0 to BP3
			glass.csv: note: assuming pin 5 to pin 11 on S0 to S6
			+- glass.csv --------------+
			|           ____     ____  |
			|      |        |        | |
			|      |    ____|    ____| |
			|      |   |             | |
			|      | . |____     ____| |
			|                          |
			| * SIGN  * degree-C       |
			| ### battery              |
			+--------------------------+
			line0: 3 digits, 1 point
			2 icons, 1 bar
			Check these guesses against the maker's drawing:
			  - The digits are numbered from the left. If not: --right-to-left
			  - Point N is to the right of digit N. If not: --points-left
			  - These are points: P1. If they are icons: --name 'P*=icon'
			  - 'SIGN' is an icon. If it is the minus sign: --name SIGN=minus
			  - The dash in row 13, column 5 is nothing. If it is the sign: --name -=minus
		END
	)
	lcdsegctl overlay -p pcf85176 glass.csv >out 2>errors
	has "If it is the sign: --name -=minus" errors
	has '▄▄▄▄' errors
}

check "a table is drawn, with each guess and its option" check_drawing
