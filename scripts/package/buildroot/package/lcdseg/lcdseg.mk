################################################################################
#
# lcdseg
#
################################################################################

# SPDX-License-Identifier: GPL-2.0

LCDSEG_SITE = $(BR2_EXTERNAL_LCDSEG_PATH)/../../..
LCDSEG_SITE_METHOD = local
LCDSEG_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = --exclude /build
LCDSEG_LICENSE = GPL-2.0
LCDSEG_LICENSE_FILES = LICENSE
LCDSEG_MODULE_MAKE_OPTS = CONFIG_LCDSEG_SIM=n

LCDSEG_MAKE_OPTS = $(TARGET_CONFIGURE_OPTS) -C $(@D) LCDSEG_BUILD=build

define LCDSEG_BUILD_CMDS
	$(TARGET_MAKE_ENV) $(MAKE) $(LCDSEG_MAKE_OPTS) tool
endef

define LCDSEG_INSTALL_TARGET_CMDS
	$(TARGET_MAKE_ENV) $(MAKE) $(LCDSEG_MAKE_OPTS) DESTDIR=$(TARGET_DIR) PREFIX=/usr \
		UDEVDIR=/lib/udev/rules.d install
endef

# udev and mdev load the modules themselves.
ifeq ($(BR2_PACKAGE_HAS_UDEV)$(BR2_ROOTFS_DEVICE_CREATION_DYNAMIC_MDEV),)
define LCDSEG_INSTALL_INIT_SYSV
	$(INSTALL) -D -m 755 $(LCDSEG_PKGDIR)/S11lcdseg $(TARGET_DIR)/etc/init.d/S11lcdseg
endef
endif

define LCDSEG_USERS
	- - lcdseg -1 * - - - Segment displays
endef

$(eval $(kernel-module))
$(eval $(generic-package))
