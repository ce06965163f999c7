# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_LCDSEG_SIM) += lcdseg-sim.o

# Each group calls only those below it. Models are reached through their operations.
# What tests see
lcdseg-sim-y := module.o create.o debugfs.o faults.o query.o
lcdseg-sim-$(CONFIG_OF_OVERLAY) += overlay.o
# What the driver sees
lcdseg-sim-y += wiring/i2c.o wiring/spi.o wiring/gpio.o wiring/clock.o wiring/supplies.o
lcdseg-sim-y += wiring/wire.o
# The families
lcdseg-sim-y += models/parts.o models/pcf85xx.o models/pca853x.o models/nxp.o
lcdseg-sim-y += models/ht1621.o models/bu9795.o models/pcf8553.o
# What every chip has
lcdseg-sim-y += board/chip.o board/glass.o board/record.o
