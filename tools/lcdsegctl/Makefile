# SPDX-License-Identifier: GPL-2.0
# make [all|install|check|fuzz|clean] [O=FOLDER]
# Also CC, CROSS_COMPILE, CPPFLAGS, CFLAGS, LDFLAGS, DESTDIR and PREFIX.

O ?= ../../build/lcdsegctl
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
MANDIR ?= $(PREFIX)/share/man
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
CFLAGS ?= -O2 -g
COUNT ?= 1000000
SEED ?= 1

ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif

version := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' ../../scripts/package/debian/changelog)
out := $(abspath $(O))
folders := board commands display draw glass lib table wizard
library := $(patsubst %.c,$(out)/%.o,$(sort $(wildcard $(folders:=/*.c))))
objects := $(out)/main.o $(library)
compile := $(CC) -std=gnu11 -D_GNU_SOURCE -I. -Wall -Wextra -Wshadow -Wmissing-prototypes \
	-DVERSION='"$(version)"' $(CPPFLAGS) $(CFLAGS)
sanitizers := -fsanitize=address,undefined -fno-sanitize-recover=all

.PHONY: all install check fuzz sanitized clean FORCE

all: $(out)/lcdsegctl

$(out)/lcdsegctl: $(objects)
	$(compile) $(LDFLAGS) -o $@ $^

$(out)/fuzz $(out)/user: $(out)/%: $(out)/tests/%.o $(library)
	$(compile) $(LDFLAGS) -o $@ $^

$(out)/%.o: %.c $(out)/command
	@mkdir -p $(@D)
	$(compile) -MMD -MP -c -o $@ $<

-include $(wildcard $(out)/*.d $(out)/*/*.d)

# Another compiler or other flags rebuild everything.
$(out)/command: export command := $(compile) $(LDFLAGS)
$(out)/command: FORCE
	@mkdir -p $(out)
	@printf '%s\n' "$$command" | cmp -s - $@ || printf '%s\n' "$$command" >$@

install: all
	install -D -m 755 $(out)/lcdsegctl $(DESTDIR)$(BINDIR)/lcdsegctl
	install -D -m 644 lcdsegctl.1 $(DESTDIR)$(MANDIR)/man1/lcdsegctl.1
	install -D -m 644 completion.bash $(DESTDIR)$(COMPLETIONDIR)/lcdsegctl

sanitized:
	@$(MAKE) -s O=$(out)/sanitized CFLAGS='-Og -g -Werror $(sanitizers)' \
		all $(out)/sanitized/fuzz $(out)/sanitized/user >&2

check: sanitized
	@tests/run.sh $(out)/sanitized

fuzz: sanitized
	$(out)/sanitized/fuzz $(SEED) $(COUNT) $(out)/fuzz-failure.csv tests/tables/*

clean:
	rm -rf $(addprefix $(out)/,$(folders) tests main.[od] lcdsegctl user command sanitized) \
		$(out)/fuzz-failure.csv
