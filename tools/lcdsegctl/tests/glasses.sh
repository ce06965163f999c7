# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The shipped glasses, for the wizard's benchmark here and in QEMU.

shipped_glasses() {
	grep -l 'line-0\|leds {' "$ROOT"/dt-bindings/overlays/*.dtso | sed 's,.*/,,; s/\.dtso$//'
}

# most_questions NAME: the target for four regular digits, and for ten with icons.
most_questions() {
	case $1 in
	*lumex-s401c52tr-*) echo 20 ;;
	*ali-meter-4plus6-*) echo 55 ;;
	*) echo 999 ;;
	esac
}

# mode_of NODE-FOLDER
mode_of() {
	local backplanes=4 property=("$1"/*backplanes)

	! grep -qaE '1622|vk0192' "$1/compatible" || backplanes=8
	[ ! -e "${property[0]}" ] || backplanes=$(od -An -tu4 --endian=big "${property[0]}" | xargs)
	echo "1:$backplanes" | sed 's/1:1/static/'
}

# wiring_of OVERLAY: whatever the order of its nodes, and of a mark's elements.
wiring_of() {
	dtc -q -O dtb "$1" | dtc -q -I dtb -O dts | tr -d '<>;' | awk '
		/\{$/ { path[++depth] = $1 }
		/\}$/ { depth-- }
		path[5] !~ /^(line-|leds$)/ || depth < 5 { next }
		$1 ~ /^(segments|function|reg)$/ { print path[5], depth == 6 ? path[6] : "", $0 }
		$1 ~ /^(minus|plus|leading-one.*|decimal-point|comma|colon)$/ {
			for (i = 3; i < NF; i += 2)
				print path[5], depth == 6 ? path[6] : "", $1, $i, $(i + 1)
		}' | sort
}

same_glass() {
	wiring_of "$1" >expected
	[ -s expected ]
	wiring_of "$2" | diff expected -
}
