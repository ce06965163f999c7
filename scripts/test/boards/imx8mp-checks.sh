#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# On the i.MX8MP, as a service. No display is there yet, since i2c-imx is kept from loading.
# shellcheck disable=SC2016 # The labels are meant to look like shell.

link=/run/lcdseg/temphum
by_label='dev-lcdseg-by\x2dlabel-temphum.device'

# check NAME COMMAND...
check() {
	name=$1
	shift
	(set -ex; "$@") >/tmp/output 2>&1
	# shellcheck disable=SC2181 # As a condition, the commands would carry on after a failure.
	if [ $? -eq 0 ]; then
		echo "result: ok $name"
	else
		tail -n 30 /tmp/output
		echo "result: failed $name"
	fi
}

eventually() {
	for _ in $(seq 200); do
		"$@" && return
		sleep 0.5
	done
	return 1
}

says() {
	[ "$(cat "$1")" = "$2" ]
}

active() {
	systemctl --quiet is-active "$1"
}

# rebind bind|unbind DEVICE-FOLDER
rebind() {
	basename "$2" >"/sys/bus/i2c/drivers/lcdseg/$1"
}

service_waits() {
	case $(systemctl list-jobs thermometer.service) in
	*waiting*) ;;
	*) false ;;
	esac
	[ ! -e $link ]
}

labels_stay_text() {
	modprobe lcdseg-sim
	eventually test -e /dev/lcdseg6
	udevadm settle
	says '/run/lcdseg/ -rf  two words/label' ' -rf  two words'
	says /run/lcdseg/.._.._escaped/label ../../escaped
	says /run/lcdseg/__/label ..
	says /run/lcdseg/.hidden/label .hidden
	label=\''"; $(touch /x) `id` %k $env * '\\
	says "/run/lcdseg/$(printf %s "$label" | tr / _)/label" "$label"
	[ "$(stat -c %n /run/lcdseg/* /run/lcdseg/.??* | wc -l)" = 6 ]
	for stray in /x /escaped /dev/escaped; do
		[ ! -e $stray ]
	done
}

service_finds_its_display() {
	modprobe i2c-imx
	eventually says $link/line0/reading 21.5
	eventually active thermometer.service
	[ "$(basename "$(readlink $link)")" = lcdseg7 ]
	active dev-lcdseg7.device
	active "$by_label"
	[ "$(systemctl show -P UID thermometer.service)" -gt 1000 ]
	eventually says /sys/class/leds/temphum::degree-c/brightness 1
}

twin_inherits_the_name() {
	first=$(readlink /run/lcdseg/twin)
	rebind unbind "$(realpath "$first/device")"
	udevadm settle
	eventually says /run/lcdseg/twin/label twin
	[ "$(readlink /run/lcdseg/twin)" != "$first" ]
}

links_go_with_their_displays() {
	for display in /sys/class/lcdseg/lcdseg[0-6]; do
		rebind unbind "$(realpath "$display/device")"
	done
	udevadm settle
	[ "$(ls -A /run/lcdseg)" = temphum ]
}

service_follows_a_rebind() {
	device=$(realpath $link/device)
	rebind unbind "$device"
	eventually test ! -L $link
	eventually sh -c '! systemctl --quiet is-active thermometer.service'
	rebind bind "$device"
	eventually says $link/line0/reading 21.5
	[ "$(basename "$(readlink $link)")" = lcdseg0 ]
}

mqtt_recipe() {
	# It must outlast a broker that is not there yet.
	systemctl start mqtt.service
	printf 'listener 1883 127.0.0.1\nallow_anonymous true\n' >/tmp/mosquitto.conf
	systemd-run -p DynamicUser=yes -p BindReadOnlyPaths=/tmp/mosquitto.conf \
		mosquitto -c /tmp/mosquitto.conf
	eventually mosquitto_pub -r -t home/temperature -m 19.25
	eventually says $link/line0/reading 19.25
	says $link/line0/timeout_ms 600000
	mosquitto_pub -r -t home/temperature -m unavailable
	mosquitto_pub -r -t home/temperature -m 7.0
	eventually says $link/line0/reading 7.0
}

check "the service waits for its display" service_waits
check "labels stay text" labels_stay_text
check "the service, which is not root, finds its display by label" service_finds_its_display
check "of two displays with one label, the second inherits the name" twin_inherits_the_name
check "links go with their displays" links_go_with_their_displays
check "the service comes back with its display, under another number" service_follows_a_rebind
check "the MQTT recipe" mqtt_recipe
echo "The test has ended"
stty sane </dev/console
echo b >/proc/sysrq-trigger
