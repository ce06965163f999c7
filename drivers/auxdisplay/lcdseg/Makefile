# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_LCDSEG)		+= lcdseg-core.o
lcdseg-core-y			:= core.o property.o value.o

lcdseg-core-y			+= files/class.o files/chardev.o files/contrast.o files/display.o
lcdseg-core-y			+= files/drive.o files/line.o files/picture.o files/wiring.o
lcdseg-core-$(if $(CONFIG_LEDS_CLASS),y)	+= files/leds.o

lcdseg-core-y			+= display/display.o display/config.o display/describe.o
lcdseg-core-y			+= display/wanted.o display/contrast.o
lcdseg-core-y			+= display/blinker.o display/hold.o display/line.o
lcdseg-core-y			+= display/scroller.o display/ticker.o
lcdseg-core-y			+= display/sender.o display/transmit.o display/traffic.o
lcdseg-core-y			+= display/power.o display/keeper.o display/runs.o

lcdseg-core-y			+= glass/wiring.o glass/blinking.o glass/charset.o glass/font.o
lcdseg-core-y			+= glass/text.o glass/number.o glass/reading.o glass/masks.o

lcdseg-core-y			+= chips/bus.o chips/bursts.o chips/inversion.o chips/simple.o
lcdseg-core-$(if $(CONFIG_I2C),y)		+= chips/bus-i2c.o
lcdseg-core-$(CONFIG_SPI_MASTER)		+= chips/bus-spi.o

pcf85xx-y			:= core.o parts.o cascade.o link.o ram.o burst.o plan.o
pcf85xx-y			+= classic.o pca853x.o pump.o compensation.o
pcf85xx-$(if $(CONFIG_HWMON),y)			+= hwmon.o
lcdseg-core-y			+= $(addprefix chips/pcf85xx/,$(pcf85xx-y))

obj-$(CONFIG_LCDSEG_I2C)	+= lcdseg-i2c.o
lcdseg-i2c-y			:= chips/pcf85xx/i2c.o

obj-$(CONFIG_LCDSEG_SPI)	+= lcdseg-spi.o
lcdseg-spi-y			:= chips/pcf85xx/spi.o

obj-$(CONFIG_LCDSEG_HT1621)	+= lcdseg-ht1621.o
lcdseg-ht1621-y			:= chips/ht1621.o

obj-$(CONFIG_LCDSEG_BU9795)	+= lcdseg-bu9795.o
lcdseg-bu9795-y			:= chips/bu9795.o

obj-$(CONFIG_LCDSEG_PCF8553)	+= lcdseg-pcf8553.o
lcdseg-pcf8553-y		:= chips/pcf8553.o

obj-$(CONFIG_LCDSEG_SIM)	+= sim/
