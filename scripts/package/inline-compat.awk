# SPDX-License-Identifier: GPL-2.0
# Read compat.h, and fail if it has more than includes and names for other things. Then print the
# next file with those includes in place of compat.h's, and the names spelled out.

function spell_out(text,  done, word) {
	while (match(text, /[A-Za-z0-9_]+/)) {
		word = substr(text, RSTART, RLENGTH)
		done = done substr(text, 1, RSTART - 1) (word in meaning ? meaning[word] : word)
		text = substr(text, RSTART + RLENGTH)
	}
	return done text
}

# The kernel's headers are kept in order, each once.
function print_headers_before(line,  header, first) {
	do {
		first = ""
		for (header in pending)
			if ((line == "" || header <= line) && (first == "" || header < first))
				first = header
		if (first != "" && first != line)
			print first
		delete pending[first]
	} while (first != "")
}

NR == FNR {
	if (/^#include </) {
		headers[$0]
	} else if (/^#define [A-Z0-9_]+[ \t]/ && !/\\$/) {
		name = $2
		sub(/^#define [A-Z0-9_]+[ \t]+/, "")
		meaning[name] = $0
	} else if (!/^(\/\*| \*|$|#(ifndef|define) _?LCDSEG_COMPAT_H|#endif)/) {
		exit 1
	}
	next
}

{
	lines[FNR] = $0
	if (/^#include "(\.\.\/)*compat\.h"$/) {
		compat = FNR
		for (header in headers)
			pending[header]
	} else if (/^#include </ && !compat) {
		last_header = FNR
	}
}

END {
	for (i = 1; i in lines; i++) {
		if (lines[i] ~ /^#include </)
			print_headers_before(lines[i])
		if (i != compat)
			print spell_out(lines[i])
		if (i == (last_header ? last_header : compat))
			print_headers_before("")
	}
}
