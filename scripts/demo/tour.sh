#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2016
# The demo, on the board. Each command is run just as it is shown, and the glass is drawn from
# the simulated chip. On a terminal with room the glass stays at the top left, with the commands
# beside it; otherwise each scene is printed in turn. The argument is "meter" or "any", for the glass.
set -eu

export sim=/sys/kernel/debug/lcdseg-sim/demo
display=/sys/class/lcdseg/lcdseg0
live='' rows=0 columns=0 pane_row=1

wait_for_display() {
	local tries=600

	until [ -e /dev/lcdseg0 ]; do
		tries=$((tries - 1))
		[ $tries -gt 0 ] || { dmesg | tail; echo "The display did not appear."; exit 1; }
		sleep 0.1
	done
}

measure_screen() {
	[ -t 1 ] && [ "$TERM" != dumb ] || return 0
	read -r rows columns <<-END
		$(stty size)
	END
	[ "$rows" -ge 24 ] && [ "$columns" -ge 80 ] || return 0
	width=$((columns < 94 ? columns - 35 : 59))
	height=$(lcdsegctl show --width $width | wc -l)
	[ $((height + 4)) -gt "$rows" ] || live=1
}

start_painting() {
	printf '\033[r\033[H\033[J\033[?25l\033[%d;%dr' $((height + 1)) "$rows"
	stty -echo
	trap 'printf "\033[r\033[?25h\033[%d;1H\n" "$rows"' EXIT
	lcdsegctl show --frame $sim/glass --watch --interval 40 --color always --width "$width" |
		awk -f /etc/paint.awk &
}

# beside COLOUR TEXT: the next row to the right of the glass, or two if TEXT is a loop
beside() {
	if [ "$2" != "${2#*; do }" ]; then
		beside "$1" "${2%%; do *}"
		beside "$1" "do ${2#*; do }"
		return
	fi
	printf '\0337\033[%d;%dH\033[%sm%s\033[0m\0338' $pane_row $((width + 2)) "$1" "$2"
	pane_row=$((pane_row + 1))
}

# below TEXT: replace what is under the glass
below() {
	printf '\033[%d;1H\033[J%s\n' $((height + 1)) "$1"
}

# scene TITLE EXPLANATION
scene() {
	if [ -n "$live" ]; then
		beside '38;5;243' "# $1"
		below " $2"
	else
		printf '\n# %s\n' "$2"
	fi
	echo 1 >$sim/clear
}

run() {
	if [ -n "$live" ]; then
		beside 1 "$1"
	else
		printf '$ %s\n' "$1"
	fi
	eval "$1"
}

# watch SECONDS: any key moves on.
watch() {
	if [ -n "$live" ]; then
		printf '\033[38;5;243m On the bus: %.50s\033[0m\n' "$(head -n 1 $sim/log)"
		# shellcheck disable=SC3045 # BusyBox has these options.
		read -r -s -n 1 -t "$1" _ || true
	else
		lcdsegctl show --frame $sim/glass
	fi
}

play_meter() {
	scene 'Raw: one byte a column' 'A raw write: each byte is a column, each bit a backplane.'
	run 'echo 0e060006 >ram'
	watch 2

	scene 'A temperature' 'A reading is rounded to fit the glass. Icons are LEDs.'
	run 'echo -21.487 >line0/reading'
	run 'echo 1 >$led::degree-c/brightness'
	watch 2

	scene 'A battery bar' 'A bar graph is an LED with several steps.'
	run 'echo 4 >$led::battery/brightness'
	watch 1.5

	scene 'Long text scrolls' 'Text that does not fit scrolls by itself.'
	run 'echo 200 >line1/scroll_step_ms'
	run 'echo HELLO thErE >line1/message'
	watch 3

	scene 'A clock, colons blinking' 'Any elements can blink. Only what changes is sent.'
	run 'echo colon >line1/blink_marks'
	run 'echo elements >blink_mode'
	run 'echo 1000 >blink'
	run 'while date +%T >line1/message; do sleep 1; done &'
	watch 2.5
}

play_any() {
	scene 'Numbers' 'Each line takes a number, or text.'
	for line in line*; do
		[ -d "$line" ] || continue
		run "echo $(printf "%.$(cat "$line/num_chars")s" 1234567890123456) >$line/reading"
	done
	watch 2

	if [ -d device/leds ]; then
		scene 'Icons and bars' 'Each icon or bar is an LED.'
		run 'for l in device/leds/*; do echo 99 >$l/brightness; done'
		sleep 0.5
		watch 2
	fi

	[ -d line0 ] || return 0
	scene 'Long text scrolls' 'Text that does not fit scrolls by itself.'
	run 'echo HELLO thErE >line0/message'
	watch 3
}

hints() {
	cat <<-'END'
		 This is a shell on the board, in /sys/class/lcdseg/lcdseg0. exit ends it. Try:
		   echo 3.14159 >line0/reading    echo heartbeat | tee $led::*/trigger
		   echo 1 >$sim/reset  (a surge resets the chip; within 10 s it is back)
	END
}

wait_for_display
cd $display
led=/sys/class/leds/$(cat label 2>/dev/null || echo lcdseg0)
export led
measure_screen
[ -z "$live" ] || start_painting
"play_$1"
if [ ! -t 0 ]; then
	# The clock would hold the output open.
	[ "$1" != meter ] || kill $!
	exit 0
fi

if [ -n "$live" ]; then
	below "$(hints)"
	printf '\033[?25h'
	stty echo
else
	hints
	echo '   lcdsegctl show --frame $sim/glass  (at 80 by 24 or more it stays on screen)'
fi >/tmp/hints
# The shell prints them itself, or its banner would scroll them away.
echo 'cat /tmp/hints' >/tmp/greet
ENV=/tmp/greet PS1='lcdseg0 # ' sh -i || true
