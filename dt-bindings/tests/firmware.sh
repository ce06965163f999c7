# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A stand-in for Raspberry Pi's overlay loader, which Debian does not package. It knows the forms
# of parameter that our overlays use, and does not rename a node whose "reg" it sets.

# node_of DTBO PHANDLE
node_of() {
	local path

	for path in $(fdtget -p "$1" /__symbols__); do
		path=$(fdtget "$1" /__symbols__ "$path")
		[ "$(fdtget "$1" "$path" phandle)" != "$2" ] || { echo "$path" && return; }
	done
	die "no labelled node has the phandle $2"
}

# set_target DTBO NODE TARGET VALUE: a cell, or a string from a table.
set_target() {
	local cells

	if [[ $3 =~ ^([a-z,-]+):([0-9]+)$ ]]; then
		read -ra cells < <(fdtget -t u -d 0 "$1" "$2" "${BASH_REMATCH[1]}")
		cells[BASH_REMATCH[2] / 4]=$(($4))
		fdtput -t u "$1" "$2" "${BASH_REMATCH[1]}" "${cells[@]}"
	elif [[ $3 =~ ^([a-z]+)\{(.*\',)?$4=\'([^\']*)\'(,.*)?\}$ ]]; then
		fdtput -t s "$1" "$2" "${BASH_REMATCH[1]}" "${BASH_REMATCH[3]}"
	else
		die "'$3' does not take $4"
	fi
}

# set_parameter DTBO NAME=VALUE: a parameter is pairs of a phandle and a target.
set_parameter() {
	local bytes node target

	read -ra bytes < <(fdtget -t bx "$1" /__overrides__ "${2%%=*}")
	while [ ${#bytes[@]} -gt 0 ]; do
		node=$(node_of "$1" $((16#${bytes[3]})))
		IFS= read -r -d '' target < <(printf '%b' "$(printf '\\x%s' "${bytes[@]:4}")")
		set_target "$1" "$node" "$target" "${2#*=}"
		bytes=("${bytes[@]:${#target}+5}")
	done
}

# load_overlays DTB FOLDER LINE...: change DTB. Each LINE is as after "dtoverlay=" in config.txt.
load_overlays() {
	local line words parameter

	for line in "${@:3}"; do
		IFS=, read -ra words <<<"$line"
		cp "$2/${words[0]}.dtbo" "$1.dtbo"
		for parameter in "${words[@]:1}"; do
			set_parameter "$1.dtbo" "$parameter"
		done
		fdtoverlay -i "$1" -o "$1" "$1.dtbo"
	done
}
