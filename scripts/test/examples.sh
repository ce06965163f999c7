#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Run the manual's examples on the demo's board, and its pin table through lcdsegctl. Prints TAP.
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/lib.sh"

examples=$ROOT/Documentation/examples
PYTHON=(python3.11-minimal libpython3.11-minimal libc6 zlib1g libexpat1)

# on_board COMMAND [OPTION...]: print the chip's RAM once the command has run.
on_board() {
	"$ROOT/scripts/qemu/boot.sh" --kernel 6.12 --log "$work/boot.log" \
		--board "$ROOT/scripts/demo/board.dts" "${@:2}" -c "set -e
		until [ -e /dev/lcdseg0 ]; do sleep 0.1; done
		$1
		cat /sys/kernel/debug/lcdseg-sim/demo/ram"
}

on_meter() {
	on_board "$@" --board "$ROOT/scripts/demo/glass.dtso"
}

# prints TEXT COMMAND...: the command works too, which a bare $(...) as an argument would hide.
prints() {
	local output

	output=$("${@:2}")
	expect "$1" "$output"
}

# The first line's digits have d, e, g and f in one column, and the point, c, b and a in the next.
shell_examples() {
	local output

	output=$(on_meter 'cd /sys/class/lcdseg/lcdseg0
		sh /examples/meter.sh; cut -c 1-16 ram
		sh /examples/clock.sh; cut -c 1-16 blink_mask; cat blink
		sh /examples/glyph.sh' --file "$examples")
	expect '070c00070d0a0b0e 0000000000000001 1000 0508000007020602' \
		"$(cut -c 1-16 <<<"$output" | xargs)"
}

tool_example() {
	local tool wanted

	tool=$(board_tool)
	wanted=$(on_meter 'sh /meter.sh' --file "$examples/meter.sh")
	prints "$wanted" on_meter 'sh /set.sh' --file "$examples/set.sh" \
		--file "$tool:/bin/lcdsegctl"
}

c_example() {
	aarch64-linux-gnu-gcc -Wall -Werror -static -o "$work/element" "$examples/element.c"
	prints "$(printf '%016d0c%046d' 0 0)" on_meter \
		'printf %018d 8 >/sys/class/lcdseg/lcdseg0/ram; /element' --file "$work/element"
}

python_example() {
	local package wanted

	for package in "${PYTHON[@]}"; do
		cp -aT "$("$ROOT/scripts/kernel/fetch.sh" package "$package" arm64)" "$work/python"
	done
	tar -C "$work/python" --exclude=./usr/share --exclude=gconv -cf "$work/python.tar" .
	wanted=$(on_meter 'echo -3.27°C >/sys/class/lcdseg/lcdseg0/line1/message')
	[[ $wanted = *[1-9a-f]* ]] || die "the same text from the shell lights nothing"
	prints "$wanted" on_meter 'tar -xf /python.tar; python3.11 /reading.py' \
		--file "$work/python.tar" --file "$examples/reading.py"
}

# Both digits have all but their points lit, and the sign is on column 4.
pin_table() {
	make_into "$work/tool" tools/lcdsegctl CFLAGS=-O0
	"$work/tool/lcdsegctl" overlay --part pcf85162 --label front -o "$work/glass.dtso" \
		"$examples/glass.csv"
	prints "$(printf '0f070f0708%054d' 0)" on_board \
		'echo -88 >/sys/class/lcdseg/lcdseg0/line0/message' --board "$work/glass.dtso"
}

demo_of_another_overlay() {
	make -s -C "$ROOT" demo OVERLAY=pdc-6x1 </dev/null | tee "$work/demo"
	grep -q '■■■ battery' "$work/demo"
}

need_compiler arm64
need_packages gcc libc6-dev
scratch examples
check "the shell examples" shell_examples
check "the same with lcdsegctl" tool_example
check "the C example" c_example
check "the Python example" python_example
check "the pin table" pin_table
check "make demo shows another overlay" demo_of_another_overlay
end_checks
