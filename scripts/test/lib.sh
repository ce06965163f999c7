# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For scripts that print TAP.

# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

checks=0 failed_checks=0

# scratch NAME: set "work" to an empty folder in the build folder. Another script that wants the
# same one waits until this one has ended.
scratch() {
	local lock

	work=$BUILD/$1
	mkdir -p "${work%/*}"
	exec {lock}>"$work.lock"
	flock "$lock"
	rm -rf "$work"
	mkdir "$work"
}

# check NAME COMMAND...: one test, whose output is shown only if it fails.
check() {
	local name=$1 output status
	shift

	# As the condition of an "if", a function would carry on after a failed command.
	set +e
	output=$(set -e; "$@" 2>&1)
	status=$?
	set -e
	checks=$((checks + 1))
	if [ $status -eq 0 ]; then
		echo "ok $checks $name"
	else
		# Where the command has tests of its own, those that passed would bury the failure.
		sed '/^ok /d; s/^/# /' <<<"$output" | tail -n 200
		echo "not ok $checks $name"
		failed_checks=$((failed_checks + 1))
	fi
}

end_checks() {
	echo "1..$checks"
	[ "$failed_checks" -eq 0 ]
}

# expect EXPECTED ACTUAL
expect() {
	[ "$1" = "$2" ] || die "expected '$1' but got '$2'"
}

# without_warning COMMAND...: fail if it fails or prints a compiler's warning.
without_warning() {
	local output status=0

	output=$("$@" 2>&1) || status=$?
	printf '%s\n' "$output"
	[ $status -eq 0 ] && ! grep -qiE '(warning|error):' <<<"$output"
}

# From the output of "nm -A -g", pairs of an object and one whose symbols it uses.
symbol_users() {
	sed 's/:[0-9a-f]*/ /' | awk '$2 == "U" { uses[$1, $3] } $2 != "U" { home[$3] = $1 }
		END { for (use in uses) { split(use, part, SUBSEP)
			if (part[2] in home) print part[1], home[part[2]] } }'
}
