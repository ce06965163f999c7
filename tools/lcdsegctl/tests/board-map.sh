# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# On the board: answer "map" as a person would, by looking at the glass, and print the overlay.
set -eu

sim=/sys/kernel/debug/lcdseg-sim/front

# What is printed at each column and backplane. It is the module in ali-temphum-mux4.dtso.
GLASS='1d 1e 1g 1f  1dp 1c 1b 1a  2d 2e 2g 2f  2dp 2c 2b 2a  3d 3e 3g 3f  3dp 3c 3b 3a
4d 4e 4g 4f  celsius 4c 4b 4a  2.1d 2.1e 2.1g 2.1f  minus 2.1c 2.1b 2.1a
2.2d 2.2e 2.2g 2.2f  2.2dp 2.2c 2.2b 2.2a  2.3d 2.3e 2.3g 2.3f  percent 2.3c 2.3b 2.3a
signal#4 signal#3 signal#2 signal#1  battery#1 battery#2 battery#3 battery#4'

# Sets "seen" from the simulated glass alone, and fails unless exactly one element is lit.
look() {
	local picture before index

	read -r picture <$sim/picture
	before=${picture%%[!0]*}
	index=$(((${#before} - 1) * 2))
	picture=${picture#"$before"}
	case ${picture#?} in *[!0]*) return 1 ;; esac
	case $picture in
	1*) ;;
	2*) index=$((index + 1)) ;;
	4*) index=$((index + 2)) ;;
	8*) index=$((index + 3)) ;;
	*) return 1 ;;
	esac

	# shellcheck disable=SC2086
	set -- $GLASS
	seen=''
	[ $index -ge $# ] || { shift $index && seen=$1; }
}

# shellcheck disable=SC3045
await_question() {
	local text

	while read -r -d '?' text <&4; do
		case $text in *BP[0-3]) return ;; esac
	done
	return 1
}

# say ANSWER: to the next question; "look" stands for what is seen.
say() {
	await_question
	seen=$1
	[ "$1" != look ] || look
	echo "$seen" >&3
}

start() {
	lcdsegctl map glass.csv <answers >questions &
	exec 3>answers 4<questions
}

finish() {
	cat <&4 >dialogue
	exec 3>&- 4<&-
	wait $!
}

cd /tmp
mkfifo answers questions
until [ -e /sys/class/lcdseg/lcdseg0/ram ]; do sleep 0.1; done
echo 0102030405 >/sys/class/lcdseg/lcdseg0/ram
before=$(cat $sim/picture)

start
for _ in $(seq 20); do say look; done
say mistake
say undo
say look
say quit
finish
start
for _ in $(seq 22 160); do say look; done
finish
[ "$(cat $sim/picture)" = "$before" ]

# The next step, as "map" gave it.
eval "$(tail -n 1 dialogue) --label front --quiet"
cat glass.dtso
