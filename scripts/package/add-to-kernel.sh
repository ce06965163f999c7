#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# add-to-kernel.sh TREE: copy the driver, its KUnit suites, the bindings and the manual into a
# kernel's source, without the code for other kernels. Run it again to bring the copy up to date.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../lib.sh"

DRIVERS=drivers/auxdisplay
GUIDE=Documentation/admin-guide/auxdisplay

# copy FROM TO [TEST...]: the project's files below FROM that pass find's tests.
copy() {
	local from=$1 to=$tree/$2 file
	shift 2

	project_files -path "./$from/*" "$@" | while read -r file; do
		install -D -p -m 644 "$ROOT/$file" "$to/${file#"$from"/}"
	done
}

# add_line FILE SED-COMMAND LINE: unless it is there already.
add_line() {
	grep -qxF "$3" "$tree/$1" || sed -i "$2\\$3" "$tree/$1"
}

# require FILE PATTERN
require() {
	grep -qs "$2" "$tree/$1" ||
		die "$tree is not the source of a kernel that this script knows: no '$2' in $1"
}

[ $# -eq 1 ] || die "usage: add-to-kernel.sh KERNEL-SOURCE-FOLDER"
tree=$1
require Makefile '^PATCHLEVEL = [0-9]'
require $DRIVERS/Kconfig '^endif # AUXDISPLAY'
require $DRIVERS/Makefile '^obj-'
require $GUIDE/index.rst '^    ks0108'

rm -rf "${tree:?}"/{$DRIVERS,$GUIDE}/lcdseg
copy $DRIVERS/lcdseg $DRIVERS/lcdseg
copy kunit $DRIVERS/lcdseg/kunit
sed -i "s|/\.\./$DRIVERS/lcdseg|/..|" "$tree/$DRIVERS/lcdseg/kunit/Makefile"
read -r major minor < <(sed -nE 's/^(VERSION|PATCHLEVEL) = //p' "$tree/Makefile" | xargs)
"$ROOT/scripts/package/drop-compat.sh" "$tree/$DRIVERS/lcdseg" "$major" "$minor"
copy dt-bindings Documentation/devicetree/bindings/auxdisplay -name '*.yaml' ! -path './*/*/*'
copy Documentation/ABI Documentation/ABI
copy Documentation $GUIDE/lcdseg ! -path '*/ABI/*' ! -name conf.py

add_line $DRIVERS/Kconfig '/^endif # AUXDISPLAY/i' "source \"$DRIVERS/lcdseg/Kconfig\""
add_line $DRIVERS/Makefile "\$a" $'obj-$(CONFIG_LCDSEG)\t\t+= lcdseg/'
add_line $DRIVERS/lcdseg/Makefile "\$a" $'obj-$(CONFIG_LCDSEG_KUNIT_TEST) += kunit/'
add_line $GUIDE/index.rst '/^    ks0108/a' '    lcdseg/index'
say "Added; turn on CONFIG_AUXDISPLAY, and CONFIG_LCDSEG_I2C or CONFIG_LCDSEG_SPI"
