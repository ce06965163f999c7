#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Build the modules, boot an ARM board with them in QEMU, and run a script on it.
#
#   boot.sh [OPTION...] SCRIPT [ARGUMENT...]   run SCRIPT with BusyBox's sh
#   boot.sh [OPTION...] -c COMMAND             run one line of shell
#   boot.sh [OPTION...] --kunit GLOB           run KUnit suites ('*', SUITE or SUITE.CASE)
#   boot.sh [OPTION...] -i [SCRIPT]            SCRIPT, or a shell, on this terminal
#
#   -k, --kernel NAME      debug (the default: KASAN, UBSAN, lockdep, kmemleak), or Debian's
#                          6.1, 6.12, newest (all arm64) or 6.12-armhf
#   -b, --board FILE       add to QEMU's device tree; may be repeated. Source goes through cpp.
#                          Plain source ("/ { ... };") is merged first, then overlays (/plugin/
#                          or *.dtbo) are applied in order, and may use its labels.
#   -f, --file PATH[:DEST] copy a file or a folder to DEST (/NAME by default); may be repeated.
#                          Programs must be static; /bin, /sbin and /usr/bin are in PATH.
#   -a, --append WORDS     add to the kernel's command line. MODULE.PARAMETER=VALUE reaches
#                          modprobe; kmemleak=off saves the final scan's ten seconds.
#   -t, --timeout SECONDS  300 by default, none with -i; 0 is none
#   -l, --log FILE         keep the kernel's log here (default: boot.log in the build folder)
#   -v, --verbose          show the kernel's log as well as the script's output
#   -n, --no-autoload      load no module before the script starts
#   -M, --modules FOLDER   build nothing; use the *.ko below FOLDER
#
# The script starts in / with /proc, /sys, /dev and debugfs mounted and the board's modules
# loaded by modalias. Probing is asynchronous, so wait for a device before using it. i2c-dev and
# the timer and heartbeat triggers are built in or there for modprobe. Standard output is the
# script's output and errors, with no kernel message mixed in.
#
# The exit status is the script's, or 125 if the kernel complained (a warning, an oops, a leak,
# a simulator violation), or 124 if the board did not finish.
#
#   boot.sh -k 6.12 -b board.dts -c 'sleep 1; cat /sys/class/lcdseg/lcdseg0/part'
#   boot.sh --kunit lcdseg-model -a lcdseg_kunit.model_ops=100    (sets kunit.filter_glob)
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../lib.sh"

COMPLAINTS='WARNING:|BUG:|kernel BUG|cut here|UBSAN:|Oops|Internal error|Kernel panic'
COMPLAINTS+='|INFO: task .* blocked|detected stall|turning off the locking|unreferenced object'
COMPLAINTS+='|cannot create duplicate filename|OF: ERROR|lcdseg-sim: violation'
DEBIAN_MODULES=(i2c-dev ledtrig-timer ledtrig-heartbeat fixed gpio-regulator spi-gpio)

kernel=debug boards=() files=() append='' timeout='' log=$BUILD/boot.log
verbose='' autoload=1 modules='' interactive='' command='' kunit=''

# quote WORD...: for the board's shell, which lacks some of bash's quoting.
quote() {
	local word

	for word; do
		printf "'%s' " "${word//\'/\'\\\'\'}"
	done
}

parse_arguments() {
	local parsed

	parsed=$(getopt -n boot.sh -o +k:b:f:a:t:l:vnM:ic:h -l kernel:,board:,file:,append: \
		-l timeout:,log:,verbose,no-autoload,modules:,interactive,kunit:,help -- "$@")
	eval "set -- $parsed"
	while [ "$1" != -- ]; do
		case $1 in
		-k | --kernel) kernel=$2 && shift ;;
		-b | --board) boards+=("$2") && shift ;;
		-f | --file) files+=("$2") && shift ;;
		-a | --append) append+=" $2" && shift ;;
		-t | --timeout) timeout=$2 && shift ;;
		-l | --log) log=$2 && shift ;;
		-M | --modules) modules=$2 && shift ;;
		-c) command=$2 && shift ;;
		--kunit) kunit=$2 && shift ;;
		-v | --verbose) verbose=1 ;;
		-n | --no-autoload) autoload='' ;;
		-i | --interactive) interactive=1 ;;
		-h | --help) sed -n '3,/^set /s/^# \?//p' "$0" && exit ;;
		esac
		shift
	done
	shift

	if [ -n "$kunit" ]; then
		[ "$kernel" = debug ] || die "only the debug kernel has KUnit"
		append+=" kunit.filter_glob=$kunit"
		set -- "$ROOT/scripts/qemu/kunit.sh"
		verbose=1
	fi
	if [ $# -gt 0 ]; then
		files+=("$1:/etc/boot.script")
		command="exec sh /etc/boot.script $(quote "${@:2}")"
	fi
	[ -n "$command$interactive" ] || die "nothing to run; see boot.sh --help"
	[ -z "$interactive" ] || [ -t 0 ] || die "-i needs a terminal"
	[ -z "$interactive" ] || : "${command:=exec sh}" "${timeout:=0}"
	: "${timeout:=300}"
}

# Sets arch and machine.
choose_machine() {
	arch=$(kernel_architecture "$kernel")
	case $arch in
	arm64) machine=(qemu-system-aarch64 -M virt -cpu cortex-a53) ;;
	armhf) machine=(qemu-system-arm -M 'virt,highmem=off' -cpu cortex-a15) ;;
	*) die "there is no board for '$arch'; take arm64 or armhf" ;;
	esac
	machine+=(-smp 2 -m 1024 -nodefaults -display none)
}

# Sets image, release, includes, and debian to the unpacked package if there is one.
find_kernel() {
	local folder

	case $kernel in
	debug)
		folder=$("$ROOT/scripts/kernel/debug.sh")
		image=$folder/arch/arm64/boot/Image
		release=$(cat "$folder/include/config/kernel.release")
		includes=$folder/source/include
		debian=''
		;;
	*)
		folder=$("$ROOT/scripts/kernel/fetch.sh" headers "${kernel%-*}" "$arch")
		debian=$("$ROOT/scripts/kernel/fetch.sh" image "${kernel%-*}" "$arch")
		release=${folder##*/linux-headers-}
		image=$debian/vmlinuz
		includes=${folder%-*}-common/include
		;;
	esac
}

list_modules() {
	local farm

	if [ -n "$modules" ]; then
		find "$modules" -name '*.ko' -o -name '*.ko.xz'
	else
		farm=$("$ROOT/scripts/kernel/modules.sh" "$kernel") || die "the modules did not build"
		# The paths are relative since 6.13.
		sed 's/\.o$/.ko/' "$farm/modules.order" | (cd "$farm" && xargs -d '\n' realpath)
	fi
	[ -z "$debian" ] ||
		modprobe -d "$debian" -S "$release" -C /dev/null -aD "${DEBIAN_MODULES[@]}" |
		awk '$1 == "insmod" { print $2 }'
}

add_modules() {
	local folder=$work/root/lib/modules/$release

	mkdir -p "$folder"
	list_modules >"$work/modules"
	sort -u "$work/modules" | xargs -r -d '\n' cp -t "$folder"
	find "$folder" -name '*.xz' -exec unxz {} +
	touch "$folder"/modules.{order,builtin,builtin.modinfo}
	[ -z "$debian" ] || cp "$debian/lib/modules/$release/modules.builtin" "$folder"
	depmod -b "$work/root" "$release"
}

make_initramfs() {
	local root=$work/root busybox file from to rows=0 columns=0

	busybox=$("$ROOT/scripts/debian/unpack.sh" bookworm "$arch" busybox-static)
	mkdir -p "$root"/{bin,sbin,usr/bin,dev,etc,proc,sys,tmp}
	cp "$busybox/bin/busybox" "$root/bin"
	ln -s ../bin/busybox "$root/sbin/modprobe"
	install "$ROOT/scripts/qemu/init" "$root/init"
	add_modules

	for file in "${files[@]}"; do
		from=${file%%:*} to=${file#*:}
		[[ $file = *:* ]] || to=$(basename "$from")
		[ -e "$from" ] || die "there is no $from"
		mkdir -p "$(dirname "$root/$to")"
		cp -rLT --remove-destination "$from" "$root/$to"
	done

	[ -z "$interactive" ] || read -r rows columns < <(stty size)
	printf '%s\n' "$command" >"$root/etc/boot.command"
	cat >"$root/etc/boot.conf" <<-END
		autoload=$autoload interactive=$interactive rows=$rows columns=$columns
		complaints=$(quote "$COMPLAINTS")
		export TERM=$(quote "${TERM:-vt100}")
	END
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$work/initramfs"
}

make_device_tree() {
	local board source overlays=() dtc=(dtc -q -@ -I dts -O dtb)

	"${machine[@]}" -M dumpdtb="$work/virt.dtb" 2>"$work/qemu.log" || die "$(cat "$work/qemu.log")"
	dtc -q -I dtb -O dts -o "$work/board.dts" "$work/virt.dtb"
	for board in "${boards[@]}"; do
		[ -f "$board" ] || die "there is no $board"
		if [[ $board = *.dtbo ]]; then
			overlays+=("$board")
			continue
		fi
		source=$(aarch64-linux-gnu-cpp -nostdinc -undef -x assembler-with-cpp -D__DTS__ \
			-I "$includes" "$board")
		if [[ $source = */plugin/* ]]; then
			overlays+=("$work/${#overlays[@]}.dtbo")
			"${dtc[@]}" -o "${overlays[-1]}" <<<"$source"
		else
			printf '%s\n' "${source//\/dts-v1\/;/}" >>"$work/board.dts"
		fi
	done
	"${dtc[@]}" -o "$work/board.dtb" "$work/board.dts"
	[ ${#overlays[@]} -eq 0 ] ||
		fdtoverlay -i "$work/board.dtb" -o "$work/board.dtb" "${overlays[@]}"
}

# The board has one serial port, and a kernel message may land inside a line of the script's.
separate_output() {
	local line begun='' message='^(.*)<[0-9]+>\[ *[0-9]+\.[0-9]+\] ?(.*)$' LC_ALL=C

	while IFS= read -r line; do
		line=${line%$'\r'}
		if [[ $line =~ $message ]]; then
			begun+=${BASH_REMATCH[1]}
			[ -z "$verbose" ] || printf '%s\n' "${BASH_REMATCH[2]}"
		else
			line=$begun$line begun=''
			if [[ $line = *'Board stopped with status '* ]]; then
				line=${line%Board stopped*}
				[ -n "$line" ] || continue
			fi
			printf '%s\n' "$line"
		fi
	done
}

run_board() {
	local cmdline="console=ttyAMA0 console_msg_format=syslog panic=-1 oops=panic"
	local qemu=(timeout --foreground -k 5 "$timeout" "${machine[@]}" -no-reboot -kernel "$image"
		-initrd "$work/initramfs" -dtb "$work/board.dtb" -serial chardev:serial)
	local serial=stdio,id=serial,logfile=$work/serial

	# A busy host must not look like a stuck guest.
	cmdline+=" rcupdate.rcu_cpu_stall_timeout=300 nosoftlockup printk.devkmsg=on"
	if [ -n "$interactive" ]; then
		"${qemu[@]}" -chardev "$serial,mux=on,signal=off" -append "$cmdline loglevel=0$append"
	else
		"${qemu[@]}" -chardev "$serial" -append "$cmdline loglevel=5$append" </dev/null |
			separate_output
	fi
}

judge() {
	local status

	mkdir -p "$(dirname "$log")"
	tr -d '\r' <"$work/serial" >"$work/log"
	cp "$work/log" "$log"
	if grep -aE -m1 -B2 -A60 "$COMPLAINTS" "$work/log" >&2; then
		say "The kernel complained; its whole log is $log"
		exit 125
	fi
	status=$(sed -n 's/.*Board stopped with status \([0-9]*\)\..*/\1/p' "$work/log")
	if [ -z "$status" ] || [ "$1" -ne 0 ]; then
		tail -n 20 "$work/log" >&2
		say "The board did not finish (time limit $timeout s); its whole log is $log"
		exit 124
	fi
	exit "$status"
}

parse_arguments "$@"
choose_machine
need_packages "${BOARD_PACKAGES[@]}"
mkdir -p "$BUILD"
work=$(mktemp -d "$BUILD/boot.XXXXXX")
trap 'rm -rf "$work"' EXIT
find_kernel
make_initramfs
make_device_tree
qemu_status=0
run_board || qemu_status=$?
judge "$qemu_status"
