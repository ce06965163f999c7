# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Part of run.sh: the shape of the source, and its agreement with the bindings.

# Pairs of a file and a header that it includes.
includes() {
	(cd "$tests/.." && grep -r --include='*.[ch]' '^#include "' -- *) |
		sed -E 's/:#include "(.*)"/ \1/'
}

# Pairs of an object and one whose symbols it uses.
calls() {
	(cd "$programs" && nm -A -g main.o ./*/*.o) | sed 's/^\.\///; /^tests/d' | symbol_users
}

# no_circle COMMAND: neither between files nor between folders.
no_circle() {
	"$1" >pairs
	has lib/util. pairs
	tsort pairs >order
	sed -E 's,/\S+,,g' pairs | tsort >order
}

check_parts() {
	local compatible missing=() count=0

	while read -r compatible; do
		count=$((count + 1))
		lcdsegctl overlay --part "$compatible" "$sheet" >out 2>&1 || true
		grep -qF "compatible = \"$compatible\"" out || missing+=("$compatible")
	done < <(sed -nE '/^  compatible:/,/^  [a-z#]/s/.* ([a-z]+,[a-z0-9]+)$/\1/p' \
		"$ROOT"/dt-bindings/*.yaml | sort -u)
	[ $count -ge 14 ] || die "only $count compatibles were found in the bindings"
	[ ${#missing[@]} -eq 0 ] || die "tools/lcdsegctl/board/parts.c lacks ${missing[*]}"
}

check "no circle of includes" no_circle includes
check "no circle of calls" no_circle calls
check "every compatible of the bindings is a part" check_parts
