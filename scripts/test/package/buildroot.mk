# SPDX-License-Identifier: GPL-2.0
# Stands in for Buildroot: runs the package's commands, and the two calls that its kernel-module
# infrastructure adds, for an arm64 target. The target is the folder with the source.

MAKE := $(MAKE) -j$(JOBS)
INSTALL = install
LCDSEG_PKGDIR = $(BR2_EXTERNAL_LCDSEG_PATH)/package/lcdseg
TARGET_CROSS = aarch64-linux-gnu-
TARGET_CONFIGURE_OPTS = CC="$(TARGET_CROSS)gcc" LD="$(TARGET_CROSS)ld" \
	CPPFLAGS="-D_LARGEFILE_SOURCE -D_LARGEFILE64_SOURCE -D_FILE_OFFSET_BITS=64" \
	CFLAGS="-D_FILE_OFFSET_BITS=64 -Os -g0 -D_FORTIFY_SOURCE=1" LDFLAGS=""
LINUX_MAKE_FLAGS = HOSTCC="gcc -O2" ARCH=arm64 INSTALL_MOD_PATH=$(TARGET_DIR) \
	CROSS_COMPILE="$(TARGET_CROSS)" WERROR=0 REGENERATE_PARSERS=1 DEPMOD=true

kernel-module = modules-make = $$(MAKE) -C $$(LINUX_DIR) $$(LINUX_MAKE_FLAGS) \
	$$(LCDSEG_MODULE_MAKE_OPTS) PWD=$$(@D)/. M=$$(@D)/.

include $(BR2_EXTERNAL_LCDSEG_PATH)/external.mk

%/.installed:
	cmp $(LCDSEG_SITE)/$(LCDSEG_LICENSE_FILES) $(@D)/LICENSE
	$(LCDSEG_BUILD_CMDS)
	$(modules-make) modules
	$(LCDSEG_INSTALL_TARGET_CMDS)
	$(LCDSEG_INSTALL_INIT_SYSV)
	$(modules-make) modules_install
