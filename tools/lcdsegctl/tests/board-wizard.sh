# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# On the board: the scripted user maps each glass in /glasses, on a bare PCA8538 in the glass's mode.
# Each line that it prints starts with the glass's name.
set -eu

mkdir -p /dev/pts
mount -t devpts devpts /dev/pts
cd /tmp
lcdsegctl get -D bare status >/dev/null

for glass in /glasses/*.mode; do
	glass=${glass%.mode}
	rm -f glass.csv glass.dtso
	lcdsegctl set -D bare "mode=$(sed 's/1:3/1:4/' "$glass.mode")"
	questions=$(user "$glass" /sys/kernel/debug/lcdseg-sim/bare/picture \
		lcdsegctl map -D bare glass.csv 2>dialogue) || tail -n 30 dialogue
	sed "s,^,${glass##*/} ,; \$a ${glass##*/} // $questions" glass.dtso
done
