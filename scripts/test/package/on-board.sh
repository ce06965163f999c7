#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# On board.dts: let Debian's udev load the installed modules and apply the rule, then use the
# displays as people without privileges. Stops at the first thing that is wrong.
set -eux

link=/dev/lcdseg/by-label/front

eventually() {
	for _ in $(seq 300); do
		"$@" && return
		sleep 0.2
	done
	return 1
}

# shows BOARD HEX: the simulated glass begins so, and is dark after it.
shows() {
	grep -x "${2}0*" "/sys/kernel/debug/lcdseg-sim/$1/picture"
}

# denied USER FILE
denied() {
	su "$1" -c "echo 1 >$2" 2>&1 | grep 'Permission denied'
}

printf '%s:x:%s:100::/:/bin/sh\n' root 0 member 1000 stranger 1001 >/etc/passwd
sed -i 's/^lcdseg:.*/&member/' /etc/group
chmod 755 /
[ "$(grep -c lcdseg /proc/modules)" = 0 ]

mkdir -p /run
systemd-udevd --daemon >/tmp/udevd.log 2>&1
udevadm trigger --action=add --subsystem-match=platform
eventually test -e /sys/class/lcdseg/lcdseg0
eventually test -e /sys/class/lcdseg/lcdseg1
eventually test -e $link
udevadm settle

[ "$(ls /dev/lcdseg/by-label)" = front ]
front=$(basename "$(readlink $link)")
dash=lcdseg$((1 - ${front#lcdseg}))
sysfs=/run/lcdseg/front
[ "$(readlink $sysfs)" = "$(realpath "/sys/class/lcdseg/$front")" ]

su member -c "printf '\\001\\002\\017' >$link && printf '\\014\\003' >/dev/$dash"
shows front 01020f
shows dash 0c03
su member -c "echo 000000 >$sysfs/ram && echo 7 >$sysfs/line0/message"
shows front 07
su member -c 'echo 1 | tee /sys/class/leds/it*on/brightness'
eventually shows front 070001
su member -c 'lcdsegctl info' | grep pcf85162

denied stranger $link
denied stranger "$sysfs/ram"
denied stranger "$sysfs/line0/message"
denied member "$sysfs/uevent"
denied member "$sysfs/part"

rmmod lcdseg-i2c
eventually test ! -L $link
eventually test ! -L $sysfs
