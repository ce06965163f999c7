# SPDX-License-Identifier: GPL-2.0

ccflags-y += -I$(src)/../drivers/auxdisplay/lcdseg

obj-$(CONFIG_LCDSEG_KUNIT_TEST) += lcdseg-kunit.o

lcdseg-kunit-y := boards.o check.o files.o log.o model.o model-line.o nodes.o rig.o rig-parts.o
lcdseg-kunit-y += sim-test.o sheet-test.o frame-test.o settings-test.o cost-test.o electric-test.o
lcdseg-kunit-y += families-test.o bursts-test.o
lcdseg-kunit-y += fault-test.o abort-test.o adapter-test.o probe-test.o model-test.o
lcdseg-kunit-y += class-test.o plan-test.o
lcdseg-kunit-y += line-rig.o reader.o text-test.o reading-test.o reader-test.o
