# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# On the board, with the overlays that lcdsegctl made: run each test, and print its result.

sim=/sys/kernel/debug/lcdseg-sim/front
leds=/sys/class/leds
# "-21.5" with the Celsius icon, "48.6", three steps of signal and two of battery.
READING=070c00070d0a00010c070f0f0f0a0e03$(printf '%048d' 0)
# The same as readings, which are aligned right.
ALIGNED=0000070c00070d0b${READING#????????????????}

picture_is() {
	[ "$(cat "${2:-$sim}/picture")" = "$1" ]
}

eventually() {
	for _ in $(seq 600); do
		"$@" && return
		sleep 0.1
	done
	return 1
}

# folder_of LABEL
folder_of() {
	dirname "$(grep -lsx "$1" /sys/class/lcdseg/*/label)"
}

text_on_mapped_glass() {
	echo -21.5 >"$front/line0/message"
	echo 48.6 >"$front/line1/message"
	echo 1 >$leds/front::celsius/brightness
	echo 3 >$leds/front::signal/brightness
	echo 2 >$leds/front::battery/brightness
	eventually picture_is "$READING"
}

# The table's first pin is on column 100, so the digits run over into the second chip.
text_on_data_sheet_glass() {
	echo -2.4:5 >"$(folder_of dash)/line0/message"
	picture_is "$(printf '%0200d0e0b030e0b0508%0194d' 0 0)" ${sim%front}dash
}

info_lists_everything() {
	lcdsegctl info | tr -s ' ' >out
	for line in 'part pcf85176' 'columns 40' 'mode 1:4' 'bias 1/2' 'status ok' 'chips 2' \
		'line0 4 x 7 segments, minus, message "-21.5"' 'icon front::celsius: 1 of 1' \
		'bar front::signal: 3 of 4' 'icon dash::degree-C: 0 of 1'; do
		grep -qxF " $line" out
	done
}

show_draws_what_is_on_the_glass() {
	cat >expected <<-'END'
		+- front -------------------------------+
		|      ____              ____           |
		|          |        |   |               |
		| ___  ____|        |   |____           |
		|     |             |        |          |
		|     |____         | .  ____|          |
		|           ____     ____               |
		| |    |   |    |   |                   |
		| |____|   |____|   |____               |
		|      |   |    |   |    |              |
		|      |   |____| . |____|              |
		|                                       |
		| * celsius  . percent                  |
		| ##.. battery  ###. signal             |
		+---------------------------------------+
	END
	lcdsegctl show --ascii front | diff expected -
	lcdsegctl show --ascii --frame $sim/glass --duration 100 front | diff expected -
}

test_lights_everything_and_restores() {
	echo 1 >$sim/clear
	lcdsegctl test --delay 0 front >out
	[ "$(wc -l <out)" -eq 162 ]
	grep -qx 'S15 BP3  battery#4' out
	# Every element came on, and went off, and came on again.
	[ "$(sed 's/0f//g' $sim/ever_lit $sim/flickered)" = '' ]
	picture_is "$READING"
}

all_lit() {
	[ "$(sed 's/0f//g' $sim/picture $sim/picture_blink)" = '' ]
}

# interrupt_test: once it shows "all on", check that this holds still, and stop it.
interrupt_test() {
	local status=0

	rm -f out
	lcdsegctl test --delay 60000 front >out &
	trap 'kill $! 2>/dev/null || true' EXIT
	eventually grep -qs 'all on' out
	echo 1 >$sim/clear
	sleep 0.5
	all_lit
	[ "$(tr -d 0 <$sim/changed)" = '' ]
	kill $!
	wait $! || status=$?
	[ $status -eq 143 ]
}

test_restores_when_interrupted() {
	echo 0 >"$front/enable"
	interrupt_test
	picture_is "$(printf '%080d' 0)"
	echo 1 >"$front/enable"
	picture_is "$READING"
}

is_moving() {
	[ "$(cut -c 1-12 $sim/changed | tr -d 0)" != '' ] && [ "$(cut -c 28 $sim/changed)" = 1 ]
}

test_pauses_scrolling_blinking_and_triggers() {
	echo 50 >"$front/line0/scroll_step_ms"
	echo 0123456789 >"$front/line0/message"
	modprobe ledtrig-timer
	echo timer >$leds/front::percent/trigger
	echo 30 >$leds/front::percent/delay_on
	echo 40 >$leds/front::percent/delay_off
	echo fast >"$front/blink"
	interrupt_test
	[ "$(cat "$front/blink" "$front/line0/scroll_step_ms" $leds/front::percent/delay_o* |
		xargs)" = 'fast 50 40 30' ]
	echo off >"$front/blink"
	echo 1 >$sim/clear
	eventually is_moving
}

set_is_one_update() {
	lcdsegctl set -D front blink=off refresh_ms=0 percent.trigger=none
	lcdsegctl clear -D front
	echo 1 >$sim/clear
	lcdsegctl set -D front line0=-21.5 line1=48.6 celsius=on signal=3 battery=2
	picture_is "$ALIGNED"
	[ "$(cat $sim/transfers)" -eq 1 ]
	[ "$(cat "$front/line0/reading")" = -21.5 ]
}

set_takes_everything_back() {
	echo 1 >$sim/clear
	lcdsegctl set -D front line0=7 battery=4 line1=Hi blink=sideways 2>out && return 1
	grep -q "cannot set blink to 'sideways'" out
	picture_is "$ALIGNED"
	[ "$(tr -d 0 <$sim/changed)" = '' ]
}

clear_and_get() {
	[ "$(lcdsegctl get -D front line0 battery mode | xargs)" = '-21.5 2 1:4' ]
	lcdsegctl set -D front percent.trigger=timer percent.delay_on=30 line0=Err
	[ "$(lcdsegctl get -D front percent.delay_on line0.message | xargs)" = '30 Err' ]
	lcdsegctl clear -D front
	[ "$(lcdsegctl get -D front percent.trigger)" = none ]
	picture_is "$(printf '%080d' 0)"
}

# 1, 2 and 3 in the table's own wiring, whatever the overlay says.
table_on_the_glass() {
	lcdsegctl test --delay 60000 --table /data-sheet.csv front >out 2>&1 &
	trap 'kill $! 2>/dev/null || true' EXIT
	eventually grep -qs 'count 1234' out
	picture_is "$(printf '00060e030a07%068d' 0)"
	kill $!
	wait $! || true
	picture_is "$(printf '%080d' 0)"
}

# seven_on NAME PICTURE: a 7 and the bell are drawn, sent, and restored after a test.
seven_on() {
	lcdsegctl set -D "$1" line0=7 bell=on
	grep -qx "${2}0*" "${sim%front}$1/picture"
	lcdsegctl show --ascii "$1" >out
	[ "$(grep -c '^| *| *|$' out)" -eq 4 ]
	grep -q '\* bell' out
	lcdsegctl test --delay 0 --named "$1" >out
	[ "$(wc -l <out)" -eq 10 ]
	grep -qx "${2}0*" "${sim%front}$1/picture"
	lcdsegctl info --json "$1" | grep -q '"name": "bell"'
}

every_family() {
	seven_on rohm 0708
	seven_on registers 0708
	seven_on holtek 0708
	seven_on mixed "$(printf '%0318d0708' 0)"
	seven_on eight 87
	seven_on nine 0e01
	[ "$(lcdsegctl list | wc -l)" -eq 8 ]
}

show_follows_rotation() {
	lcdsegctl set -D rohm line0=7 bell=off
	lcdsegctl show --ascii rohm | tr -d ' ' | grep _ >upright
	lcdsegctl set -D rohm rotation=180
	grep -qx '08030*' "${sim%front}rohm/picture"
	lcdsegctl show --ascii rohm >out
	[ "$(sed -n 2p out | tr -d ' ')" = "$(cat upright)" ]
}

regular_file_is_named() {
	local node

	node=/dev/$(basename "$(folder_of rohm)")
	rm "$node"
	: >"$node"
	lcdsegctl test rohm 2>out && return 1
	eval "$(sed -n 's/.*As root: //p' out)"
	lcdsegctl test --delay 0 --named rohm >out
}

test_says_when_the_chip_is_gone() {
	echo 1 >$sim/vanish
	lcdsegctl test --delay 0 front 2>out && return 1
	grep -q 'cannot write /dev/lcdseg.: No such device or address' out
	[ "$(cat "$front/line0/scroll_step_ms")" = 50 ]
}

cd /tmp || exit
eventually test -e $leds/front::battery -a -e $leds/dash::battery || exit
front=$(folder_of front)
for name; do
	(set -ex && "$name") >log 2>&1
	status=$?
	echo "$name $status"
	[ $status -eq 0 ] || tail -n 20 log out | sed "s/^/$name: /"
done
