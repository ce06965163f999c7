# SPDX-License-Identifier: GPL-2.0
# Keep, of each "#if [!]LCDSEG_KERNEL_BEFORE(MAJOR, MINOR)", the branch for the kernel whose
# "version" is 1000 * MAJOR + MINOR. That macro goes, as does a comment just above such an #if.

function wanted(  level) {
	for (level = 1; level <= depth; level++)
		if (ours[level] && !taken[level])
			return 0
	return 1
}

function release_comment() {
	printf "%s", comment
	comment = ""
}

in_comment || (/^\/\*/ && wanted()) {
	comment = comment $0 "\n"
	in_comment = !/\*\//
	next
}

in_macro || /^#define LCDSEG_KERNEL_BEFORE\(/ {
	in_macro = /\\$/
	comment = ""
	next
}

/^#if !?LCDSEG_KERNEL_BEFORE\([0-9]+, [0-9]+\)$/ {
	split($0, number, /[(,)]/)
	ours[++depth] = 1
	taken[depth] = (version < 1000 * number[2] + number[3]) != ($0 ~ /!/)
	comment = ""
	next
}

/^#if/ { ours[++depth] = 0 }

/LCDSEG_KERNEL_BEFORE/ || (/^#elif/ && ours[depth]) {
	print "error: " FILENAME ":" FNR ": this test of the version is not a plain #if" >"/dev/stderr"
	exit 1
}

/^#else/ && ours[depth] {
	taken[depth] = !taken[depth]
	next
}

/^#endif/ && ours[depth--] { next }

wanted() {
	release_comment()
	if (FILENAME != "compat.h" || $0 != "#include <linux/version.h>")
		print
}

END { release_comment() }
