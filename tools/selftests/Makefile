# SPDX-License-Identifier: GPL-2.0
# The static program that runs on the board. run.sh calls this.

O ?= ../../build/selftests
CROSS_COMPILE ?= aarch64-linux-gnu-

objects := $(patsubst %.c,$(O)/%.o,$(sort $(wildcard lib/*.c tests/*.c)))
flags := -std=gnu2x -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Ilib -Wall -Wextra -Werror \
	 -Wno-unused-parameter -Wno-missing-field-initializers

$(O)/selftest: $(objects)
	$(CROSS_COMPILE)gcc -static -s -o $@ $^

$(O)/%.o: %.c $(wildcard lib/*.h) Makefile
	@mkdir -p $(@D)
	$(CROSS_COMPILE)gcc $(flags) -c -o $@ $<
