# SPDX-License-Identifier: GPL-2.0
# The commands for people. The kernel's build reads Kbuild instead.

KERNEL_SRC ?= /lib/modules/$(shell uname -r)/build
KDIR ?= $(KERNEL_SRC)
PREFIX ?= /usr/local
UDEVDIR ?= $(PREFIX)/lib/udev/rules.d
DEPMOD ?= depmod
COUNT ?= 100000
SEED ?= 1

LCDSEG_BUILD ?= build
override LCDSEG_BUILD := $(abspath $(LCDSEG_BUILD))
export LCDSEG_BUILD

tool-make = $(MAKE) -C tools/lcdsegctl O=$(LCDSEG_BUILD)/lcdsegctl

.PHONY: all help modules modules_install tool install clean demo test soak bench lint docs deb

all: modules tool

help:
	@echo 'make                  the modules and lcdsegctl (or: make modules, make tool)'
	@echo '                      KDIR or KERNEL_SRC, ARCH, CROSS_COMPILE, CONFIG_LCDSEG_SIM=n'
	@echo 'make modules_install  install the modules; also INSTALL_MOD_PATH'
	@echo 'make install          install lcdsegctl, its man page and the udev rule'
	@echo '                      DESTDIR, PREFIX, UDEVDIR'
	@echo 'make clean            remove the build folder, LCDSEG_BUILD (build/)'
	@echo
	@echo 'These need apt (Debian 12 or 13), and install the packages that they need:'
	@echo 'make demo             a simulated display in the terminal; OVERLAY'
	@echo 'make test             the KUnit suites, the selftests and the tests of lcdsegctl'
	@echo 'make soak             COUNT random operations from SEED against a model'
	@echo 'make bench            bytes on the bus, planning time and sizes'
	@echo 'make lint             checkpatch, sparse, shellcheck, dt-schema and the rest'
	@echo 'make docs             the manual as HTML'
	@echo 'make deb              Debian packages of the driver (DKMS) and the tool; DEB_ARCH'

modules:
	@test -f $(KDIR)/Makefile || { echo "error: no kernel build folder at $(KDIR):" \
		"install the kernel's headers, or set KDIR" >&2; exit 1; }
	+@scripts/kernel/modules.sh $(abspath $(KDIR))

# Kbuild skips depmod where there is no System.map, as in a distribution's headers.
modules_install: kernel = $(or $(O),$(KDIR))
modules_install: modules
	$(MAKE) -C $(KDIR) M=$(LCDSEG_BUILD)/modules/local modules_install
	test -f $(kernel)/System.map || PATH="$$PATH:/sbin" $(DEPMOD) -b $(INSTALL_MOD_PATH)/ \
		$$(cut -d'"' -f2 $(kernel)/include/generated/utsrelease.h)

tool:
	+$(tool-make)

install: tool
	+$(tool-make) DESTDIR=$(DESTDIR) PREFIX=$(PREFIX) install
	install -D -m 644 scripts/package/60-lcdseg.rules $(DESTDIR)$(UDEVDIR)/60-lcdseg.rules

clean:
	$(if $(filter $(LCDSEG_BUILD:/=)/%,$(CURDIR)/),$(error LCDSEG_BUILD holds the source))
	rm -rf $(LCDSEG_BUILD)

demo bench:
	@scripts/$@/run.sh

test:
	@scripts/test/run.sh

soak:
	@scripts/test/soak.sh '$(COUNT)' '$(SEED)'

lint:
	@scripts/lint.sh

docs:
	@scripts/docs.sh

deb:
	@scripts/package/deb.sh $(DEB_ARCH)
