# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for lcdsegctl. Every word comes from the tool itself, and none is evaluated.

# _lcdsegctl_offer PREFIX: those lines of the input that start with it.
_lcdsegctl_offer() {
	local word

	while IFS= read -r word; do
		[[ -z $word || $word != "$1"* ]] || COMPREPLY+=("$(printf %q "$word")")
	done
}

_lcdsegctl_ask() {
	LCDSEGCTL_WAIT_MS=0 lcdsegctl "$@" 2>/dev/null
}

_lcdsegctl_displays() {
	_lcdsegctl_ask list | cut -f 1,2 | tr '\t' '\n' | grep -vx -- -
}

# The lines, icons and bars of the display that the command line names.
_lcdsegctl_names() {
	local i display=()

	for ((i = 2; i < COMP_CWORD - 1; i++)); do
		[[ ${COMP_WORDS[i]} != -D && ${COMP_WORDS[i]} != --display ]] ||
			display=(-D "${COMP_WORDS[i + 1]}")
	done
	_lcdsegctl_ask get "${display[@]}" | sed "s/=.*/$1/"
}

_lcdsegctl_words() {
	local command=${COMP_WORDS[1]} word=${COMP_WORDS[COMP_CWORD]}

	if [ "$COMP_CWORD" -eq 1 ]; then
		_lcdsegctl_ask --help | sed -nE 's/^  ([a-z]+) .*/\1/p'
		printf '%s\n' --help --version
		return
	fi

	case $command:${COMP_WORDS[COMP_CWORD - 1]}:$word in
	*:-D:* | *:--display:*) _lcdsegctl_displays ;;
	*:-p:* | *:--part:*) lcdsegctl overlay --part '' 2>&1 | sed -n 's/^  //p' | tr ' ' '\n' ;;
	*:--color:*) printf '%s\n' always never auto ;;
	*:-[tfo]:* | *:--table:* | *:--frame:* | *:--output:* | *:=:*) ;;
	*:*:-*) _lcdsegctl_ask "$command" --help | grep -oE -- '--[a-z][a-z-]+' | sort -u ;;
	set:*) _lcdsegctl_names '=' ;;
	get:*) _lcdsegctl_names '' ;;
	info:* | show:* | test:* | clear:*) _lcdsegctl_displays ;;
	esac
}

_lcdsegctl() {
	COMPREPLY=()
	_lcdsegctl_offer "${COMP_WORDS[COMP_CWORD]}" < <(_lcdsegctl_words)
	[[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null || true
}

complete -o default -F _lcdsegctl lcdsegctl
