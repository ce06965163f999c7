# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For scripts that run programs that print TAP. Progress and failures are shown. All else is kept
# in $work, as NAME.tap for standard output and NAME.log for standard error.

# shellcheck source=scripts/test/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

clock() {
	printf '%d:%02d' $(($1 / 60)) $(($1 % 60))
}

# logged FILES COMMAND...: "set -e" would not hold in a command whose status is tested.
logged() {
	set +e
	(set -e && "${@:2}") </dev/null >"$1.tap" 2>"$1.log"
	status=$?
	set -e
}

# suite NAME COMMAND...
suite() {
	local name=$1 files=$work/$1 start=$SECONDS status passed failed cpu TIMEFORMAT='%0U + %0S'

	{ time logged "$files" "${@:2}"; } 2>"$files.cpu"
	awk -v status="$status" -f "$ROOT/scripts/test/count.awk" "$files.tap" \
		>"$files.count" 2>"$files.failures"
	read -r passed failed <"$files.count"
	cpu=$(($(cat "$files.cpu")))
	say "$name: $passed ok, $failed not ok, in $(clock $((SECONDS - start))) ($(clock $cpu) of CPU)"
	[ "$failed" -eq 0 ] || show_failures "$files" >&2
}

# Each of the first failures with the lines that explain it, then the end of the log.
show_failures() {
	awk '/^ *(not )?ok / && !/# SKIP/ && $1 == "ok" { kept = 0; next }
		{ line[kept++ % 30] = $0 }
		/^ *(not ok |Bail out!|ok .*# SKIP)/ && ++shown <= 10 {
			for (i = kept > 30 ? kept - 30 : 0; i < kept; i++)
				print line[i % 30]
			kept = 0
		}' "$1.tap" | cat - <(tail -n 30 "$1.log") | sed 's/^/    /'
	echo "    All of it is in $1.tap and $1.log"
}

# One line for the suites that are running, with the number of results so far.
show_progress() {
	local tap line=''

	for tap in "$work"/*.tap; do
		[ -e "${tap%.tap}.count" ] ||
			line+=", $(basename "$tap" .tap) $(grep -cE '^ *(not )?ok ' "$tap" || true)"
	done
	echo "    $(clock $SECONDS)${line/#,/ }" >&2
}

# take_turns RUNNER NAME...: run each suite that no other lane has taken.
take_turns() {
	local name

	for name in "${@:2}"; do
		mkdir "$work/$name.taken" 2>/dev/null || continue
		suite "$name" "$1" "$name"
	done
}

# run_suites LANES RUNNER NAME...: "RUNNER NAME" for each, in that order and LANES at a time.
run_suites() {
	local lanes=() lane name shown=$SECONDS

	say "Running ${*:3}"
	# Each lane is a process group, so that an interrupt can end all of it.
	set -m
	for lane in $(seq "$1"); do
		take_turns "${@:2}" </dev/null &
		lanes+=($!)
	done
	set +m
	trap 'kill -- "${lanes[@]/#/-}" 2>/dev/null; exit 130' INT TERM HUP
	for lane in "${lanes[@]}"; do
		while kill -0 "$lane" 2>/dev/null; do
			sleep 1
			((SECONDS - shown >= 30)) || continue
			shown=$SECONDS
			show_progress
		done
	done
	trap - INT TERM HUP
	for name in "${@:3}"; do
		[ -s "$work/$name.count" ] || suite "$name" echo 'Bail out! It did not finish.'
	done
}

end_suites() {
	(cd "$work" && grep -H . -- *.failures | sed 's/\.failures:failed//') || true
	say "That took $(clock $SECONDS); the logs are in $work"
	awk '{ passed += $1; failed += $2 }
		END { print passed + 0 " passed, " failed + 0 " failed"; exit failed || !passed }' \
		"$work"/*.count
}
