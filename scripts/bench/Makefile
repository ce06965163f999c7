# SPDX-License-Identifier: GPL-2.0
# "bench" runs on the board, with the selftests' library; "planning" runs here. run.sh calls this.

O ?= ../../build/bench
driver := ../../drivers/auxdisplay/lcdseg/chips/pcf85xx
library := ../../tools/selftests/lib
flags := -std=gnu2x -O2 -D_GNU_SOURCE -Wall -Werror
no-compat := -DLCDSEG_COMPAT_H '-DEXPORT_SYMBOL_IF_KUNIT(...)='
headers := $(patsubst %,$(O)/linux/%.h,bitops bits export kernel string types)

all: $(O)/bench $(O)/planning

$(O)/bench: bytes.c memory.c protocols.c timing.c $(wildcard limit*.[ch] $(library)/*.[ch])
	@mkdir -p $(@D)
	aarch64-linux-gnu-gcc $(flags) -I$(library) -static -s -o $@ $(filter %.c,$^)

$(O)/planning: planning.c native.h $(driver)/plan.c $(driver)/plan.h $(headers)
	gcc $(flags) $(no-compat) -include native.h -I$(O) -I$(driver) -o $@ $(filter %.c,$^)

# native.h stands in for all of them.
$(headers):
	@mkdir -p $(@D)
	touch $@
