# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # check.sh sets "here" and "work".
# Part of check.sh: what the overlays do to a board, alone, together and with parameters.

# shellcheck source=dt-bindings/tests/firmware.sh
. "$here/tests/firmware.sh"

SPI_ONLY='holtek,.*|titanmec,.*|vinka,.*|rohm,bu9795a'

# apply LINE...: make applied.dtb.
apply() {
	local line

	for line; do
		dtc -@ -o "$work/${line%%,*}.dtbo" "$here/overlays/${line%%,*}.dtso"
	done
	cp "$work/board.dtb" "$work/applied.dtb"
	load_overlays "$work/applied.dtb" "$work" "$@"
}

# values NODE PROPERTY...: of applied.dtb, with "-" for one that is not there.
values() {
	local property

	for property in "${@:2}"; do
		fdtget -d - "$work/applied.dtb" "$1" "$property"
	done | xargs
}

chip_on_i2c() {
	values /i2c/lcd compatible reg nxp,{backplanes,bias,subaddresses}
}

# gives EXPECTED LINE...: one chip, on a bus that is on.
gives() {
	apply "${@:2}"
	expect okay "$(values /i2c status)"
	expect 1 "$(fdtget -l "$work/applied.dtb" /i2c | wc -l)"
	expect "$1" "$(chip_on_i2c)"
}

check_i2c_module() {
	apply "$1,addr=0x39"
	expect 'okay 57' "$(values /i2c status) $(values /i2c/lcd reg)"
	# These parts have no subaddress.
	[[ ! $(values /i2c/lcd compatible) =~ rohm,|nxp,pc[af]85(5[13]|61) ]] || return 0
	apply "$1,subaddress=5"
	expect 5 "$(values /i2c/lcd nxp,subaddresses)"
}

check_spi_module() {
	apply "$1"
	expect 'okay 0' "$(values /spi status) $(values /spi/lcd reg)"
	expect 'disabled -' "$(values /spi/spidev@0 status) $(values /spi/spidev@1 status)"
	apply "$1,cs=1"
	expect 1 "$(values /spi/lcd reg)"
}

check_three_pins() {
	local bus=/spi-10 gpio

	apply lcdseg-spi-gpio,cs=17,clock=27,data=22 pdc-6x1
	gpio=$(values /gpio phandle)
	expect "$gpio 17 1 $gpio 27 0 $gpio 22 0" "$(values $bus {cs,sck,mosi}-gpios)"
	expect 'holtek,ht1621 disabled' "$(values $bus/lcd compatible) $(values /spi status)"
}

# The last string of each compatible in the schemas is what the part must get.
check_every_part() {
	local table

	table=$("$here/tests/parts.py" "$here"/*.yaml | grep -vxE "($SPI_ONLY)( .*)?" |
		sed -E "s/^[a-z]+,([^ ]+)$/\1='&'/; s/^[a-z]+,([^ ]+) (.* )?([^ ]+)$/\1='\3'/" |
		LC_ALL=C sort -t= -k1,1 -u | paste -sd,)
	grep -qF "\"compatible{$table}\"" "$here/overlays/lcdseg-rpi.dtso" ||
		die "the schemas want this in lcdseg-rpi.dtso: \"compatible{$table}\""
}

check_boards() {
	local file name

	for file in "$here"/overlays/*.dtso; do
		name=$(basename "$file" .dtso)
		if grep -q '^&spi0 ' "$file"; then
			check "$name turns its bus on, and takes parameters" check_spi_module "$name"
		elif grep -q '&i2c1\b' "$file"; then
			check "$name turns its bus on, and takes parameters" check_i2c_module "$name"
		fi
	done
	check "a module on any three pins" check_three_pins
	check "lcdseg-rpi: defaults" gives 'nxp,pcf85162 56 - - -' lcdseg-rpi
	check "lcdseg-rpi: parameters" gives 'nxp,pcf8566 63 1 2 5' \
		lcdseg-rpi,part=pcf8566,addr=0x3f,backplanes=1,bias=2,subaddress=5
	check "lcdseg-rpi: every part" check_every_part
	check "lcdseg-rpi before a glass" gives 'nxp,pcf85176 56 1 - -' \
		lcdseg-rpi tesla-4dr821b-static
	check "lcdseg-rpi after a static glass" gives 'nxp,pcf85162 56 1 - -' \
		lumex-s401c52tr-static lcdseg-rpi
	check "lcdseg-rpi after a glass with a subaddress" gives 'nxp,pcf8576 56 4 3 1' \
		carradio-8x16seg-mux4 lcdseg-rpi,part=pcf8576c
}
