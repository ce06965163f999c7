#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make lint: every check that runs nothing. Name some, as in "lint.sh style shell", for fewer.
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/test/lib.sh"

# In a git checkout, checkpatch leaves a cache file behind; so it gets a copy without one.
lint_style() {
	copy_project "$work/copy"
	cd "$work/copy"
	project_files -name '*.[ch]' -o -name Kconfig -o -name '*.dts*' -o -name '*.yaml' |
		xargs -n 8 -P "$JOBS" "$source/scripts/checkpatch.pl" --strict --no-tree --terse \
			--no-summary --show-types -f
}

lint_shell() {
	{
		project_files -name '*.sh'
		project_files -true | xargs awk 'FNR == 1 && /^#!.*[ \/](ba)?sh$/ { print FILENAME }
			{ nextfile }'
	} | sort -u | xargs shellcheck -x -f gcc
}

lint_licences() {
	! project_files ! -name LICENSE | xargs grep -L 'SPDX-License-Identifier: .*GPL-2.0' | grep .
}

# The debug kernel has every option that the driver and its suites use. CI has built it with W=1.
lint_sparse() {
	local farm

	[ -n "${LCDSEG_WARNINGS:-}" ] || export LCDSEG_BUILD=$work LCDSEG_WARNINGS=1
	farm=$(scripts/kernel/modules.sh debug C=2 CF=-D__CHECK_ENDIAN__)
	without_warning cat "$farm/build.log"
}

lint_bindings() {
	dt-bindings/check.sh
}

lint_python() {
	project_files -name '*.py' | xargs /usr/bin/python3 -m flake8
	project_files -name '*.py' | xargs /usr/bin/python3 -m mypy --strict --cache-dir=/dev/null
}

lint_docs() {
	scripts/docs.sh
}

[ $# -gt 0 ] || set -- style shell licences python docs bindings sparse
need_packages perl shellcheck sparse python3-flake8 python3-mypy python3-sphinx
source=$("$ROOT/scripts/kernel/source.sh")
scratch lint
cd "$ROOT"
for name; do
	# Here, where its progress can be seen.
	[ "$name" != sparse ] || scripts/kernel/debug.sh >/dev/null
	check "$name" "lint_$name"
done
end_checks
