# SPDX-License-Identifier: GPL-2.0
# Outside a kernel tree nothing runs Kconfig, so build what this kernel has the means for.

lcdseg-if = $(if $(strip $(foreach option,$(1),$(if $(CONFIG_$(option)),,missing))),n,m)

export CONFIG_LCDSEG ?= m
export CONFIG_LCDSEG_I2C ?= $(call lcdseg-if,I2C)
export CONFIG_LCDSEG_SPI ?= $(call lcdseg-if,SPI_MASTER)
export CONFIG_LCDSEG_HT1621 ?= $(call lcdseg-if,SPI_MASTER)
export CONFIG_LCDSEG_BU9795 ?= $(if $(CONFIG_I2C)$(CONFIG_SPI_MASTER),m,n)
export CONFIG_LCDSEG_PCF8553 ?= $(if $(CONFIG_I2C)$(CONFIG_SPI_MASTER),m,n)
# The simulator does without compat.h, so it needs the kernel's own guard(), which early 6.1 lacks.
ifeq ($(wildcard $(srctree)/include/linux/cleanup.h),)
export CONFIG_LCDSEG_SIM ?= n
endif
export CONFIG_LCDSEG_SIM ?= $(call lcdseg-if,I2C SPI_MASTER REGULATOR COMMON_CLK GPIOLIB DEBUG_FS)

# Early 6.1 kernels warn of the declarations that guard() makes.
subdir-ccflags-y += -Wno-declaration-after-statement

obj-$(CONFIG_LCDSEG) += drivers/auxdisplay/lcdseg/
obj-$(CONFIG_LCDSEG_KUNIT_TEST) += kunit/
