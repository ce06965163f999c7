#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Build the modules, with W=1, against each of Debian's kernels that the project supports.
# install.sh builds for 6.12 on the host's own architecture.
set -euo pipefail
# shellcheck source=scripts/test/lib.sh
. "$(dirname "$0")/lib.sh"

# In CI another stage may have done the compiling, so read what the compiler has said so far.
builds_cleanly() {
	local farm

	farm=$(LCDSEG_WARNINGS=1 "$ROOT/scripts/kernel/modules.sh" "$1")
	without_warning cat "$farm/build.log"
}

if [ -z "${LCDSEG_WARNINGS:-}" ]; then
	scratch builds
	export LCDSEG_BUILD=$work
fi
for kernel in 6.1-arm64 6.12-arm64 newest-arm64 6.12-armhf 6.1-amd64; do
	check "$kernel builds without a warning" builds_cleanly $kernel
done
end_checks
