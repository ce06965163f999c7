// SPDX-License-Identifier: GPL-2.0
/* On the board: the memory that binding a display takes and keeps, from the kernel's trace. */
#include <stdio.h>
#include <stdlib.h>

#include "display.h"

#define TARGET_BYTES (16 * 1024)

static struct block {
	unsigned long long address;
	long bytes;
	bool from_cache;
	char caller[48];
} blocks[4096];
static size_t block_count;

static void note_event(const char *line)
{
	const char *pointer = strstr(line, " ptr="), *size = strstr(line, " bytes_alloc=");
	unsigned long long address;
	const char *caller;

	CHECK(!strstr(line, "LOST"));
	if (!pointer)
		return;

	address = strtoull(pointer + strlen(" ptr="), NULL, 16);
	for (size_t i = 0; i < block_count; i++)
		if (blocks[i].address == address)
			blocks[i] = blocks[--block_count];
	if (!size)
		return;

	CHECK(block_count < ARRAY_SIZE(blocks));
	blocks[block_count] = (struct block) {
		.address = address,
		.bytes = atol(size + strlen(" bytes_alloc=")),
		.from_cache = strstr(line, "kmem_cache_alloc:"),
	};
	caller = strstr(line, "call_site=") + strlen("call_site=");
	snprintf(blocks[block_count].caller, sizeof(blocks->caller), "%.*s",
		 (int)strcspn(caller, " "), caller);
	block_count++;
}

/* Frees come from any task, some after a grace period; allocations count only from this one. */
static void start_trace(void)
{
	static const char * const events[] = {
		"kmalloc", "kmem_cache_alloc", "kfree", "kmem_cache_free",
	};

	forget_trace();
	write_text(TRACING, "tracing_on", "0");
	for (size_t i = 0; i < ARRAY_SIZE(events); i++) {
		char *folder = format(TRACING "/events/kmem/%s", events[i]);

		if (strstr(events[i], "alloc"))
			write_text(folder, "filter", format("common_pid == %d", getpid()));
		write_text(folder, "enable", "1");
	}
	write_text(TRACING, "tracing_on", "1");
}

static void read_trace(void)
{
	char line[512];
	FILE *trace;

	write_text(TRACING, "events/kmem/enable", "0");
	trace = fopen(TRACING "/trace", "r");
	CHECK(trace);
	block_count = 0;
	while (fgets(line, sizeof(line), trace))
		note_event(line);
	fclose(trace);
}

static void list_large_blocks(void)
{
	for (const struct block *block = blocks; block < blocks + block_count; block++)
		if (!block->from_cache && block->bytes >= 256)
			printf("  %6ld from %s\n", block->bytes, block->caller);
}

UNBOUND_TEST(one_chip_fits_in_16_kib, "pcf85162 pca85132 pca8530 pca8530-spi pca8538")
{
	long own = 0, files = 0;

	/* The first time fills caches that all devices share. */
	bind_driver(d);
	unbind_driver(d);

	start_trace();
	write_text(d->driver, "bind", basename(d->device));
	sleep_ms(500);
	read_trace();
	CHECK(find_display(d));

	for (size_t i = 0; i < block_count; i++)
		*(blocks[i].from_cache ? &files : &own) += blocks[i].bytes;
	printf("%-14s %6ld bytes of memory with two lines; the kernel's file nodes take %ld more\n",
	       d->board, own, files);
	if (own > TARGET_BYTES)
		list_large_blocks();
	CHECK(own > d->columns);
	CHECK(own <= TARGET_BYTES);
}
