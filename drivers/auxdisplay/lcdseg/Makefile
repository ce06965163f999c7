# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_LCDSEG)		+= lcdseg-core.o
lcdseg-core-y			:= core.o parts.o
# What the device tree says
lcdseg-core-y			+= property.o config.o cascade.o compensation.o glass.o
# What programs ask for
lcdseg-core-y			+= chardev.o sysfs.o value.o blink.o vlcd.o ticker.o
lcdseg-core-y			+= line.o line-sysfs.o glass/text.o glass/charset.o
lcdseg-core-$(if $(CONFIG_LEDS_CLASS),y)	+= leds.o
lcdseg-core-$(if $(CONFIG_HWMON),y)		+= hwmon.o
# The path to the chips
lcdseg-core-y			+= sync.o transmit.o compose.o ram.o plan.o link.o power.o
lcdseg-core-y			+= encode-classic.o encode-pca8530.o

obj-$(CONFIG_LCDSEG_I2C)	+= lcdseg-i2c.o
lcdseg-i2c-y			:= i2c.o

obj-$(CONFIG_LCDSEG_SPI)	+= lcdseg-spi.o
lcdseg-spi-y			:= spi.o

obj-$(CONFIG_LCDSEG_SIM)	+= sim/
