# SPDX-License-Identifier: GPL-2.0
SUMMARY = "Kernel modules for segment LCD controllers"

require lcdseg.inc

inherit module

EXTRA_OEMAKE += "-C ${STAGING_KERNEL_DIR} M=${S} CONFIG_LCDSEG_SIM=n"
MAKE_TARGETS = "modules"
