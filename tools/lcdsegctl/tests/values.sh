# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Part of run.sh: set, get, clear, list and info --json, on a display made of plain files.

meter=$class/lcdseg8

# put FOLDER NAME=VALUE...
put() {
	local setting

	mkdir -p "$1"
	for setting in "${@:2}"; do
		printf '%s\n' "${setting#*=}" >"$1/${setting%%=*}"
	done
}

mock_meter() {
	local led

	mock_wiring lcdseg8 4 1:4 <<-'END'
		line
		segments 0,0 0,1 0,2 0,3 1,0 1,1 -
		colon 1,2 1,3
		led 2,0 = meter::km!h
		led 2,1 = meter::mode
		led 3,0 3,1 3,2 = meter::battery
	END
	put "$meter" label=meter hold=0 contrast=50
	put "$meter/line0" label=speed message=old reading= segments= align=left
	for led in 'km!h=1' mode=1 battery=3; do
		put "$meter/device/leds/meter::${led%=*}" brightness=0 "max_brightness=${led#*=}" \
			'trigger=[none] timer'
	done
}

# holds VALUES FILE...: below the display's folder.
holds() {
	expect "$1" "$(cd "$meter" && cat "${@:2}" | paste -sd '|')"
}

check_set() {
	mock_meter
	lcdsegctl set -D meter speed=21.5°C km/h=on battery=2 meter::mode=1 contrast=40 line0.align=right
	holds '21.5°C|old|right|40|0|1:4' line0/{reading,message,align} contrast hold mode
	holds '1|2|1' device/leds/meter::{km!h,battery,mode}/brightness
	expect $'21.5°C\n2\n40\nnone' "$(lcdsegctl get -D meter line0 battery contrast battery.trigger)"
	expect 'line0=21.5°C battery=2 km!h=1 meter::mode=1' "$(lcdsegctl get -D 8 | xargs)"
}

# goes_to FILE VALUE...
goes_to() {
	local value

	for value in "${@:2}"; do
		lcdsegctl set -D 8 "line0=$value"
		holds "$value" "line0/$1"
	done
}

check_numbers() {
	mock_meter
	goes_to reading 5 ' -0.5' .5 1e-05 '−3,5 kg' nan -inf nan°C 'NaN kg' infV
	goes_to message Hi 12:30 1.2.3 2026-12-24 -- info INFO 'a=b; c' ''
	rm "$meter/line0/reading"
	goes_to message 21.5
}

# A pipe stands for a file, so that the writer is caught in the middle.
check_hold() {
	mock_meter
	mkfifo "$meter/device/leds/meter::battery/slow"
	lcdsegctl set -D 8 line0=7 battery.slow=2 &
	echo 1 >"$meter/device/leds/meter::battery/slow"
	holds '1|7' hold line0/reading
	holds 2 device/leds/meter::battery/slow
	wait $!
	holds 0 hold
}

check_refusals() {
	mock_meter
	refused 1 'It has: line0 battery km!h meter::mode' lcdsegctl set -D 8 line0=1 bell=1
	refused 1 'it takes on, off, or 0 to 3' lcdsegctl set -D 8 line0=1 battery=4
	refused 1 "no line, icon, bar or attribute '../lcdseg0/ram'" lcdsegctl set -D 8 ../lcdseg0/ram=00
	refused 1 "attribute 'line0.colour'" lcdsegctl get -D 8 line0 line0.colour
	refused 2 'is not NAME=VALUE' lcdsegctl set -D 8 line0
	chmod a-w "$meter/columns"
	refused 1 'it is read-only' lcdsegctl set -D 8 line0=1 columns=9
	holds '|0' line0/reading device/leds/meter::battery/brightness
	refused 1 'come with the trigger' lcdsegctl set -D 8 line0=new contrast=1 battery.delay_on=5
	holds 'old|50|0' line0/message contrast hold
}

check_clear() {
	mock_meter
	put "$meter" ram=0f0f0f0f device/leds/meter::mode/brightness=1
	lcdsegctl clear -D meter
	holds '|0|00000000|1:4' line0/message device/leds/meter::mode/brightness ram mode
}

check_late_display() {
	mock_meter
	mv "$meter" probing
	mv probing/device/leds leds
	LCDSEGCTL_WAIT_MS=60000 lcdsegctl set -D meter battery=3 &
	sleep 0.2
	mv probing "$meter"
	sleep 0.2
	mv leds "$meter/device"
	wait $!
	holds 3 device/leds/meter::battery/brightness
}

# Root's rights would hide the wait, so it does without them.
check_late_permission() {
	local plain=()

	mock_meter
	put "$meter/device/leds/meter::battery" delay_on=500
	chmod 464 "$meter/device/leds/meter::battery/delay_on"
	[ "$(id -u)" -ne 0 ] || plain=(setpriv --bounding-set -dac_override)
	refused 1 'it takes root, or the group lcdseg' "${plain[@]}" lcdsegctl set -D 8 battery.delay_on=9
	LCDSEGCTL_WAIT_MS=60000 "${plain[@]}" lcdsegctl set -D 8 battery.delay_on=9 &
	sleep 0.2
	chmod u+w "$meter/device/leds/meter::battery/delay_on"
	wait $!
	holds 9 device/leds/meter::battery/delay_on
}

check_blocked_node() {
	mock_meter
	put "$meter" dev=240:8
	refused 1 'dev/lcdseg8 is a regular file' lcdsegctl test meter
	has 'lcdseg8 c 240 8' errors
	lcdsegctl list 2>errors >out
	has 'dev/lcdseg8 is a regular file' errors
}

check_unbound() {
	put empty/sys/bus/i2c/devices/1-0038/of_node compatible=nxp,pcf85176
	put empty/dev lcdseg0=
	mkdir -p empty/sys/class/lcdseg
	LCDSEGCTL_ROOT=empty refused 1 '1-0038 is declared as nxp,pcf85176' lcdsegctl set line0=1
	has 'dev/lcdseg0 is a regular file' errors
}

check_json() {
	mock_meter
	printf '"\\\e\xb0°\n' >"$meter/line0/message"
	lcdsegctl info --json | python3 -m json.tool >out
	lcdsegctl info --json meter | python3 -c 'if True:
		import json, sys
		d, = json.load(sys.stdin)
		line, bar = d["lines"][0], d["leds"][0]
		print(d["label"], d["columns"] + 1, ascii(d["ram"]), ascii(line["message"]))
		print(line["digits"][0]["segments"][5:], line["digits"][0]["colon"])
		print(bar["name"], bar["max_brightness"], bar["trigger"], bar["elements"])' >out
	diff out - <<-'END'
		meter 5 '00000000' '"\\\x1b\xb0\xb0'
		[[1, 1], None] [[1, 2], [1, 3]]
		battery 3 None [[3, 0], [3, 1], [3, 2]]
	END
}

check_list() {
	mock_meter
	expect 'lcdseg8|meter|pcf85176|device|ok|1 digit, 3 icons or bars' \
		"$(lcdsegctl list | grep meter | tr '\t' '|')"
	expect 'lcdseg10|-|pcf85176|device|ok|no glass described' \
		"$(lcdsegctl list | tail -n 1 | tr '\t' '|')"
}

# completes EXPECTED WORD...
completes() {
	COMP_WORDS=(lcdsegctl "${@:2}") COMP_CWORD=$(($# - 1))
	_lcdsegctl
	expect "$1" "${COMPREPLY[*]}"
}

check_completion() {
	mock_meter
	# shellcheck source=tools/lcdsegctl/completion.bash
	. "$tests/../completion.bash"
	completes 'set show' s
	completes --points-left overlay --poi
	completes 'pcf8576 pcf8576c pcf8576d' overlay --part pcf8576
	completes meter set -D me
	completes battery= set -D meter b
	completes 'km\!h' get -D meter k
}

check "set and get: by every kind of name" check_set
check "set: numbers go to reading, and text to message" check_numbers
check "set: holds the glass meanwhile" check_hold
check "set: a refusal names its cause, and changes nothing" check_refusals
check "set: waits for a display that is probing" check_late_display
check "set: waits for udev's permissions" check_late_permission
check "clear" check_clear
check "a regular file in the node's place" check_blocked_node
check "a chip that is declared and not bound" check_unbound
check "info --json" check_json
check "list" check_list
check "bash completion" check_completion
check "--version is the package's" expect "lcdsegctl $(sed -nE '1s/.*\((.*)\).*/\1/p' \
	"$ROOT/scripts/package/debian/changelog")" "$(lcdsegctl --version)"
rm -r "$meter"
