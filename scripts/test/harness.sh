#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Show that the tests can fail: in the counting of TAP, and for each fault that boot.sh watches.
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/lib.sh"

# counts "PASSED FAILED" STATUS LINE...
counts() {
	expect "$1" "$(printf '%s\n' "${@:3}" | awk -v status="$2" -f "$ROOT/scripts/test/count.awk")"
}

stops_early() {
	false
	true
}

check_sees_an_early_failure() {
	[[ $(check early stops_early) = *'not ok'* ]]
}

fails_before_many_pass() {
	echo 'not ok 1 the culprit'
	seq -f 'ok %g' 2 500
	false
}

check_shows_an_inner_failure() {
	[[ $(check outer fails_before_many_pass) = *'the culprit'* ]]
}

# The second script gets a second in which to empty the folder under the first.
scratch_is_not_taken_away() {
	(
		scratch harness/shared
		touch "$work/mine"
		# shellcheck disable=SC2016 # The inner shell expands it.
		timeout 1 env LCDSEG_BUILD="$BUILD" bash -c '. "$0"; scratch harness/shared' \
			"$ROOT/scripts/test/lib.sh" || true
		[ -e "$work/mine" ]
	)
	scratch harness/shared
	[ ! -e "$work/mine" ]
}

# The rule fails if another make is in it.
makes_take_turns() {
	local first

	# shellcheck disable=SC2016 # make expands it.
	printf 'all:\n\tmkdir $(O)/busy && sleep 1 && rmdir $(O)/busy\n' >"$work/slow.mk"
	make_into "$work/turns" . -f "$work/slow.mk" &
	first=$!
	make_into "$work/turns" . -f "$work/slow.mk"
	wait $first
}

pretend() {
	case $1 in
	good) printf '%s\n' 'provoked noise' 'ok 1 quiet' 1..1 ;;
	bad) printf '%s\n' '# the reason' 'not ok 1 loud' 1..1 ;;
	dies) echo 'ok 1 early' && echo 1..1 && die 'last words' ;;
	esac
}

shows_only_failures() {
	local output

	# shellcheck source=scripts/test/suites.sh
	. "$ROOT/scripts/test/suites.sh"
	scratch harness/suites
	if output=$(run_suites 2 pretend good bad dies 2>&1 && end_suites 2>&1); then
		die "failed suites passed: $output"
	fi
	expect '2 passed, 2 failed' "${output##*$'\n'}"
	[[ $output = *'the reason'*loud* && $output = *'last words'* ]]
	[[ $output != *noise* && $output != *quiet* ]]
	grep -q noise "$work/good.tap"
}

# excepts STATUS EXCEPTION LINE...: released.awk's verdict on that TAP.
excepts() {
	local status=0

	printf '%s\n' "${@:3}" | awk -v part=selftests -v whole=1 \
		-f "$ROOT/scripts/test/released.awk" <(echo "$2") - || status=$?
	expect "$1" $status
}

build_provoke() {
	cp "$ROOT"/scripts/test/provoke/* "$work"
	without_warning make -s -C "$kernel" M="$work" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-
}

# boots STATUS TEXT OPTION...: boot.sh exits with STATUS, and TEXT is in what it prints.
boots() {
	local status=0

	"$ROOT/scripts/qemu/boot.sh" -M "$work" -l "$work/log" "${@:3}" >"$work/out" 2>&1 || status=$?
	cat "$work/out"
	expect "$1" "$status"
	grep -qF "$2" "$work/out"
}

# notices FAULT TEXT
notices() {
	boots 125 "$2" -a kmemleak=off -c "modprobe provoke fault=$1"
}

scratch harness

check "a plan that is met passes" counts '2 0' 0 1..2 'ok 1' noise 'ok 2'
check "plans may follow, and repeat" counts '3 0' 0 'ok 1' 1..1 1..1 'ok 1' 'ok 1' 1..1
check "subtests are counted once" counts '2 0' 0 1..1 '  1..2' '  ok 1' '  ok 2' 'ok 1'
check "a failed subtest fails" counts '1 1' 0 1..1 '  1..2' '  not ok 1' '  ok 2' 'not ok 1'
check "a failed summary fails" counts '1 1' 0 1..1 '  1..1' '  ok 1' 'not ok 1'
check "a skip fails" counts '1 1' 0 1..2 'ok 1' 'ok 2 # skip later'
check "a short plan fails" counts '2 1' 0 1..2 'ok 1' 1..1 'ok 1'
check "a short inner plan fails" counts '1 1' 0 1..1 '  1..2' '  ok 1' 'ok 1'
check "a missing plan fails" counts '1 1' 0 'ok 1'
check "silence fails" counts '0 1' 0 ''
check "a bad exit status fails" counts '1 1' 3 1..1 'ok 1'
check "a check fails at its first failed command" check_sees_an_early_failure
check "a check shows the one of its own tests that failed" check_shows_an_inner_failure
check "a script's folder is its own until it ends" scratch_is_not_taken_away
check "two builds into one folder take turns" makes_take_turns
check "a run shows its failures, and logs the rest" shows_only_failures
check "a listed exception passes" excepts 0 'selftests | a.b | why' 'not ok 1 a.b on x # 5 ms' 1..1
check "an exception covers nothing else" excepts 1 'selftests | a.b | why' \
	'not ok 1 a.b on x' 'not ok 2 a.bc on x' 1..2
check "an exception that is not needed fails" excepts 1 'selftests | a.b | why' 'ok 1 a.b on x' 1..1
check "an exception without a reason fails" excepts 1 'selftests | a.b' 'not ok 1 a.b on x' 1..1
check "released tests that stop early fail" excepts 1 '' 'ok 1 a.b on x'

kernel=$("$ROOT/scripts/kernel/debug.sh")
check "the faulty module builds" build_provoke
check "a board without a fault passes" boots 0 loaded -c 'modprobe provoke && echo loaded'
check "the script's status and whole lines come back" boots 7 onetwo -k 6.12 \
	-c 'printf one; sleep 1; echo between >/dev/kmsg; echo two; exit 7'
check "a warning fails" notices warning 'WARNING: CPU'
check "KASAN fails" notices overrun 'BUG: KASAN'
check "UBSAN fails" notices shift 'UBSAN: shift'
check "lockdep fails" notices locks 'circular locking'
check "sleeping in atomic context fails" notices atomic 'BUG: sleeping'
check "an oops fails" notices oops 'Internal error'
check "a hung task fails" boots 125 'blocked for more' -a kmemleak=off \
	-c 'sysctl kernel.hung_task_timeout_secs=1; modprobe provoke fault=hang'
check "a leak fails" boots 125 'unreferenced object' -c 'modprobe provoke fault=leak'
check "a simulator violation fails" boots 125 'lcdseg-sim: violation' -k 6.12 \
	-c 'echo "lcdseg-sim: violation: pretended" >/dev/kmsg'
check "a board that runs out of time fails" boots 124 'did not finish' -k 6.12 -t 10 -c 'sleep 999'
check "a board that stops early fails" boots 124 'did not finish' -k 6.12 -c 'poweroff -f'
end_checks
