# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Part of run.sh: pin tables and options that must be refused, and what must be said.

# refused_after SCRIPT TEXT [OPTION...]: the data sheet's table, edited. Its header is row 1.
refused_after() {
	tail -n +2 "$sheet" | sed -E "$1" >table
	echo old >kept.dtso
	refused 1 "table: $2" lcdsegctl overlay --part pcf85176 -o kept.dtso "${@:3}" table
	expect old "$(cat kept.dtso)"
}

while IFS='|' read -r title script message options; do
	read -ra options <<<"$options"
	check "refuses $title" refused_after "$script" "$message" "${options[@]}"
done <<'END'
a doubled segment|s/2F/F1/|row 8, column 2: error: 'F1' is given twice: row 6, column 2 has '1F'
a doubled half|s/°C/3G1/|row 11, column 5: error: '3G1' is given twice
a doubled point|s/°C/1dp/|row 11, column 5: error: '1dp' is given twice
a doubled icon|s/°C/bell/; s/minus/bell/|row 12, column 5: error: 'bell' is given twice
an icon with a bar's name|s/°C/battery/|row 12, column 2: error: 'battery#3' is given twice
a doubled pin|s/^8,/7,/|row 9, column 1: error: '7' is given twice: also in row 8, column 1
a doubled backplane|1s/COM4/COM3/|row 1, column 5: error: 'COM3' is given twice
a missing segment|s/2G/-/|row 8, column 2: error: digit 2, of '2F', is missing g
a missing digit|s/,3([A-G])/,4\1/g|row 10, column 2: error: '4F' is in digit 4, but digit 3 is missing
a missing first digit|s/,1([A-G])/,4\1/g; s/DP1/-/|row 8, column 2: error: '2F' is in digit 2, but digit 1
a missing line|s/,3([A-G])/,3.1\1/g|row 10, column 2: error: line 2 has no digit
a missing step|s/#2/#4/|row 12, column 2: error: step 2 of the bar 'battery' is missing
a missing pin|/^3,/d|row 4, column 1: error: pin 3 is missing
a missing backplane|1s/COM4/COM5/|row 1, column 5: error: a backplane before 'COM5' is missing
a mistyped backplane|1s/COM2/C0M2/|row 1, column 4: error: no pin numbers come before 'COM3'
five backplanes|1s/$/,COM5/|row 1, column 6: error: the chips have only four backplanes
a point without its digit|s/DP1/DP7/|row 7, column 5: error: 'DP7' follows digit 7, which is missing
a sign without its line|s/minus/2.minus/|row 12, column 5: error: '2.minus' is on a line with no digit
a point without its one|s/minus/one-point/|row 12, column 5: error: 'one-point' follows 'one'
an icon that reads as a segment|s/°C/K1/|row 11, column 5: error: 'K1' does not go with digit 1's plain G
an element in two digits|s/1F/1F+2F/|row 6, column 2: error: '1F+2F' names two digits
a pin that is no number|s/^10/1O/|row 11, column 1: error: '1O' is not a pin
a row without a pin|s/^10//|row 11, column 2: error: '3A' has no pin
pins of two kinds|s/^10/S5/|row 11, column 1: error: 'S5' is not numbered like '5'
two lists of pins|s/^[^,]*,/&&/|row 1, column 2: error: there are two lists of pins
pins that start anywhere|2,5d|row 2, column 1: error: the pins start at 5
a row that is too long|s/1G/1G,x/|row 6, column 6: error: '1D' is under no backplane
a backplane in the wrong column|3s/COM2/COM3/|row 3, column 3: error: 'COM3' is listed under 'COM2'
an element on a backplane's pin|2s/-/bell/|row 2, column 3: error: 'bell' is on a backplane's own pin
spaces with cells left out|s/,-//g; s/,/ /g|row 2, column 1: error: with only spaces between cells
an open quote|s/2F/"2F/|row 8, column 2: error: this quote is not closed
an unfinished map|s/minus/?/|row 12, column 5: error: '?' is not mapped yet
a long name|s/minus/&&&&&&&&x/|row 12, column 5: error: 'minusminusminusminusminusminusminusminusx' is too long
a control character|s/2F/\x00/|row 8: error: character 0x00 is not text
another code page|s/minus/\xe7\xe2\xee\xed/|row 12, column 5: error: 'çâîí' is neither UTF-8 nor Latin-1
a workbook|1s/^/PK\x03\x04/|error: this is a workbook
a table without a header|1,5d|error: no table was found
an empty file|d|error: the file is empty
a table without elements|6,$d|row 1, column 2: error: the table names no element
more pins than outputs||row 12, column 1: error: '11' would be on S40|--first-column 34
too few backplanes||row 6, column 5: error: '1D' is on BP3, beyond --backplanes 3|--backplanes 3
1:3 on a PCA8530|s/,[^,]*$//|row 1, column 2: error: a pca8530 has no 1:3 mode|--part pca8530 --partial
lines that do not add up||error: --lines counts 4 digits, but the table has 3|--lines 2,2
END

while IFS='|' read -r options message; do
	read -ra options <<<"$options"
	check "refuses ${options[*]}" refused 2 "$message" lcdsegctl overlay "${options[@]}" "$sheet"
done <<'END'
--partial|say which chip it is with --part
-p pcf8577|'pcf8577' is not one of these
-p pcf85162 -a 0x70|0x70 is the 8-bit form; try 0x38
-p pcf85162 -a 38|a pcf85162 is at 0x38 to 0x39, not 0x26
-p pcf85162 -a 0x38,0x38|0x38 is given twice
-p pcf85162 -a 0x38,0x39|each address needs a chip
-p pca8530 -a 0x38,0x39|a pca8530 display has one address
-p pcf85162 -s 0,0|0 is given twice
-p pcf85162 -s 0,8|8 needs a second --address
-p pca85132 -s 4|a pca85132 has 0 to 3, not 4
-p pcf85162 --spi 0|a pcf85162 has only I2C
-p pca8530 --spi 0 -a 0x38|not both
-p pcf85162 --bias 4|'4' is not a number from 2 to 3
-p pcf851620|'pcf851620' is not one of these
-p pca85132,pca85133|have different commands; give each an address
-p pcf85176,ht1621|a ht1621 has none
-p pcf85176,pca8530|cannot be cascaded with
-p pcf85176,pcf85162 -s 0,1,2|names 2 chips, but --subaddresses 3
-p ht1621 -a 0x38|has only SPI
-p pcf85162 --rotation 90|neither 0 nor 180
-p pcf85162 --letters ABCDEFGH|takes 14 or 16 letters
-p pcf85162 --letters ABCDEFG1G2HIJKLM|put commas between them all
-p pcf85162 --name COL|takes OLD=NEW
-p pcf85162 --bus x{};|is not a node's label or path
-p pcf85162 --label Küche|--label takes 1 to 21 ASCII characters
END

check_size_limit() {
	{ cat "$sheet" && head -c $((1048576 - $(wc -c <"$sheet"))) /dev/zero | tr '\0' '\n'; } >table
	gives "$SHEET" table
	echo >>table
	refused 1 'over 1 MiB' lcdsegctl overlay -p pcf85176 table
}

check_many_cells() {
	{ cat "$sheet" && seq 100000; } >table
	refused 1 'too many cells' lcdsegctl overlay -p pcf85176 table
}

check_cut_utf16() {
	iconv -f utf-8 -t utf-16 "$sheet" | head -c -1 >table
	refused 1 'row 13: error: this is not valid UTF-16' lcdsegctl overlay -p pcf85176 table
}

check_own_table() {
	cp "$sheet" table
	refused 2 'would overwrite the table' lcdsegctl overlay -p pcf85176 -o ./table table
	cmp "$sheet" table
}

check "takes 1 MiB, and no more" check_size_limit
check "refuses endless input" refused 1 'over 1 MiB' lcdsegctl overlay -p pcf85176 /dev/zero
check "refuses too many cells" check_many_cells
check "refuses UTF-16 that is cut short" check_cut_utf16
check "refuses to overwrite the table" check_own_table
check "an absent table" refused 1 'absent: error: cannot read it: No such file' \
	lcdsegctl overlay -p pcf85176 absent
check "an output that cannot be written" refused 1 'cannot write absent/out: No such file' \
	lcdsegctl overlay -p pcf85176 -o absent/out "$sheet"
