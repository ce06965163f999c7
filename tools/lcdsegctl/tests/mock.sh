# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Displays made of plain files below LCDSEGCTL_ROOT, for the tests that need no kernel.

# unpack_node DTB NODE FOLDER: as sysfs shows a device tree.
unpack_node() {
	local name bytes names=() requests=()

	mkdir -p "$3"
	for name in $(fdtget -p "$1" "$2"); do
		names+=("$name") requests+=("$2" "$name")
	done
	for name in "${names[@]}"; do
		read -r bytes
		printf '%b' "${bytes:+\\x}${bytes// /\\x}" >"$3/$name"
	done < <(fdtget -t bx "$1" "${requests[@]}")
	for name in $(fdtget -l "$1" "$2"); do
		unpack_node "$1" "$2/$name" "$3/$name"
	done
}

# unpack_overlay OVERLAY FOLDER: the display's node.
unpack_overlay() {
	local bus=/fragment@0/__overlay__

	rm -rf "$2"
	dtc -q -o "$2.dtb" "$1"
	unpack_node "$2.dtb" "$bus/$(fdtget -l "$2.dtb" $bus)" "$2"
}

# mock_display NAME COLUMNS MODE [OVERLAY]: blank, with the overlay's glass.
mock_display() {
	local folder=$LCDSEGCTL_ROOT/sys/class/lcdseg/$1 setting

	mkdir -p "$folder/device" "$LCDSEGCTL_ROOT/dev"
	for setting in part=pcf85176 chips=1 "columns=$2" "mode=$3" bias=1/3 enable=1 blink=off \
		bank=0 banks=1 status=ok "ram=$(printf '%0*d' $(($2 * 2)) 0)"; do
		echo "${setting#*=}" >"$folder/${setting%%=*}"
	done
	head -c "$2" /dev/zero >"$LCDSEGCTL_ROOT/dev/$1"
	[ $# -gt 3 ] || return 0

	unpack_overlay "$4" "$folder/device/of_node"
	[ ! -e "$folder/device/of_node/label" ] ||
		tr '\0' '\n' <"$folder/device/of_node/label" >"$folder/label"
}
