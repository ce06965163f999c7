# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the tests on QEMU's models of real boards, with Debian's kernel and device trees. QEMU has no
# LCD chip, so an EEPROM stands in: it acknowledges every write, and the trace has the bytes.

# shellcheck source=scripts/test/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

HERE=$ROOT/scripts/test/boards

# The i.MX8MP and the Pi's I2C need QEMU 10, which Debian 12 has only as a backport.
find_qemu() {
	local folder

	qemu=(qemu-system-aarch64)
	[[ $(qemu-system-aarch64 -M help) != *imx8mp-evk* ]] || return 0
	folder=$("$ROOT/scripts/debian/unpack.sh" bookworm-backports host \
		qemu-system-arm qemu-system-common qemu-system-data)
	qemu=(env QEMU_MODULE_DIR="$(echo "$folder"/usr/lib/*-linux-*/qemu)"
		"$folder/usr/bin/qemu-system-aarch64" -L "$folder/usr/share/qemu")
}

# prepare NAME: set work, root, qemu, kernel and farm.
prepare() {
	need_packages qemu-system-arm device-tree-compiler cpio kmod xz-utils python3
	scratch "$1"
	find_qemu
	root=$work/root
	kernel=$("$ROOT/scripts/kernel/fetch.sh" image 6.12 arm64)
	farm=$("$ROOT/scripts/kernel/modules.sh" 6.12)
	mkdir -p "$root"/{dev,etc,proc,run,sys,tmp}
}

# add_modules NAME...: ours, and these of Debian's.
add_modules() {
	local release folder

	release=$(basename "$kernel"/lib/modules/*)
	folder=$root/lib/modules/$release
	mkdir -p "$folder"
	{
		sed 's/\.o$/.ko/' "$farm/modules.order"
		modprobe -d "$kernel" -S "$release" -C /dev/null -aD "$@" |
			awk '$1 == "insmod" { print $2 }' | sort -u
	} | xargs -d '\n' cp -t "$folder"
	find "$folder" -name '*.xz' -exec unxz {} +
	cp "$kernel/lib/modules/$release"/modules.{order,builtin,builtin.modinfo} "$folder"
	depmod -b "$root" "$release"
}

# stand_in BUS ADDRESS
stand_in() {
	echo "at24c-eeprom,bus=i2c-bus.$1,address=$2,rom-size=256"
}

# boot COMMAND-LINE OPTION...: with board.dtb and the files in root; write serial.log and trace.
boot() {
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$work/initramfs"
	timeout -k 5 900 "${qemu[@]}" "${@:2}" -display none -monitor none -no-reboot \
		-kernel "$kernel/vmlinuz" -initrd "$work/initramfs" -dtb "$work/board.dtb" \
		-D "$work/trace" -trace i2c_event -trace i2c_send \
		-append "$1 loglevel=4 panic=-1 oops=panic rcupdate.rcu_cpu_stall_timeout=300" \
		</dev/null | tr -d '\r' >"$work/serial.log"
	rm "$work/initramfs"
	grep -q '^The test has ended' "$work/serial.log" || die "$(tail -n 60 "$work/serial.log")"
}

# glass_read NODE TEXT...: the display of this node showed these in turn, and nothing else.
glass_read() {
	local texts

	texts=$("$HERE/decode.py" "$work/trace" "$work/board.dtb" "$1")
	expect "${*:2}" "$(xargs <<<"$texts")"
}
