# SPDX-License-Identifier: GPL-2.0
# Read the list of exceptions, then pass on the TAP of one "part" of the release's tests.
#
# A listed check passes by failing. If the part ran "whole", an exception that nothing needed is
# a failure. So is a part that ends before its plan.

function bail_out(why) {
	print "Bail out! " why
	failed = 1
}

FILENAME != "-" {
	if (/^(#|$)/)
		next
	if (split($0, field, / +\| +/) != 3)
		bail_out("An exception is PART | CHECK | REASON, not: " $0)
	else if (field[1] == part)
		needed[field[2]] = 0
	next
}

/^not ok / {
	name = $0
	sub(/^not ok [0-9]+ /, "", name)
	sub(/ # [0-9]+ ms$/, "", name)
	test = name
	if (part != "tool")
		sub(/ on [^ ]+$/, "", test)
	listed = name in needed ? name : test
	if (listed in needed) {
		needed[listed]++
		$0 = "ok " $3 " " name " differs from the release, as listed"
	} else {
		failed = 1
	}
}

/^Bail out!/ { failed = 1 }
/^1\.\.[0-9]+$/ { planned = 1 }

{
	print
	fflush()
}

END {
	if (!planned)
		bail_out("The release's " part " did not finish.")
	for (listed in needed)
		if (whole && !needed[listed])
			bail_out("Nothing needs the exception for: " listed)
	exit failed
}
