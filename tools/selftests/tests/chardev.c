// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdsegN */
#include <limits.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/uio.h>

#include "display.h"

/* 32 columns */
#define SMALL "part-pcf85162"
#define BOTH_BUSES SMALL " part-pca8530-spi"

static unsigned char *map(int file, int protection)
{
	void *picture = mmap(NULL, getpagesize(), protection, MAP_SHARED, file, 0);

	CHECK(picture != MAP_FAILED);
	return picture;
}

TEST(is_for_root_alone, SMALL)
{
	struct stat status;

	EQUAL(stat(format("/dev/%s", d->name), &status), 0);
	EQUAL(status.st_mode, S_IFCHR | 0600);
	EQUAL(status.st_uid, 0);
}

TEST(bit_n_is_backplane_n, BOTH_BUSES)
{
	EQUAL(write(open_display(d, O_WRONLY), "\x01\x02\x04\x08\x0f", 5), 5);
	expect_lit(d, "010204080f");
}

TEST(works_from_the_shell, SMALL)
{
	shell(format("printf '\\001\\016' >/dev/%s", d->name));
	shell(format("printf '\\005' | dd of=/dev/%s bs=1 seek=3 status=none", d->name));
	shell(format("[ $(wc -c </dev/%s) = 32 ]", d->name));
	expect_lit(d, "010e0005");
}

TEST(high_bits_are_ignored, SMALL)
{
	int file = open_display(d, O_RDWR);
	char got[2];

	EQUAL(write(file, "\xf5\xa0", 2), 2);
	expect_lit(d, "05");
	EQUAL(pread(file, got, 2, 0), 2);
	CHECK(!memcmp(got, "\x05\x00", 2));
	expect(d, "ram", padded(d, "05"));
}

TEST(reads_as_a_file_of_its_columns, SMALL " cascade-sixteen")
{
	unsigned char frame[MAX_COLUMNS] = {}, got[2 * MAX_COLUMNS];
	int file = open_display(d, O_RDONLY);

	memset(got, 0xff, sizeof(got));
	EQUAL(pread(file, got, sizeof(got), 0), d->columns);
	CHECK(!memcmp(got, frame, d->columns));
	EQUAL(got[d->columns], 0xff);

	write_random_frame(d, frame);
	clear_sim(d);
	EQUAL(read(file, got, 7), 7);
	EQUAL(read(file, got + 7, sizeof(got) - 7), d->columns - 7);
	CHECK(!memcmp(got, frame, d->columns));
	EQUAL(read(file, got, 1), 0);
	EQUAL(pread(file, got, 1, 1LL << 40), 0);
	expect_silence(d, 0);
}

TEST(writes_move_the_position, SMALL)
{
	int file = open_display(d, O_WRONLY);

	EQUAL(write(file, "\x01", 1), 1);
	EQUAL(pwrite(file, "\x07", 1, 5), 1);
	EQUAL(write(file, "\x02\x03", 2), 2);
	EQUAL(lseek(file, 0, SEEK_CUR), 3);
	expect_lit(d, "010203000007");
}

TEST(seeks, SMALL)
{
	int file = open_display(d, O_WRONLY);

	EQUAL(lseek(file, 0, SEEK_END), 32);
	EQUAL(lseek(file, -30, SEEK_END), 2);
	EQUAL(lseek(file, 2, SEEK_CUR), 4);
	FAILS(lseek(file, -5, SEEK_CUR), EINVAL);
	FAILS(lseek(file, -1, SEEK_SET), EINVAL);
	FAILS(lseek(file, LLONG_MAX, SEEK_END), EINVAL);
	EQUAL(write(file, "\x09", 1), 1);
	expect_lit(d, "0000000009");
}

TEST(write_across_the_end_is_short, BOTH_BUSES)
{
	unsigned char frame[MAX_COLUMNS] = {};
	int file = open_display(d, O_WRONLY);

	EQUAL(pwrite(file, "\x01\x02\x03\x04", 4, d->columns - 2), 2);
	frame[d->columns - 2] = 1;
	frame[d->columns - 1] = 2;
	expect_lit(d, to_hex(d, frame, 0, 4));
}

TEST(write_past_the_end_has_no_space, SMALL)
{
	static const off_t offsets[] = { 32, 33, 4096, 1LL << 31, 1LL << 32, LLONG_MAX - 1 };
	int file = open_display(d, O_WRONLY);

	clear_sim(d);
	for (size_t i = 0; i < ARRAY_SIZE(offsets); i++)
		FAILS(pwrite(file, "\x0f", 1, offsets[i]), ENOSPC);
	FAILS(pwrite(file, "\x0f", 1, -1), EINVAL);
	EQUAL(lseek(file, 0, SEEK_END), 32);
	FAILS(write(file, "\x0f", 1), ENOSPC);
	expect_silence(d, 0);
}

TEST(random_offsets_and_lengths, SMALL " part-pca8530-spi cascade-shuffled")
{
	unsigned char frame[MAX_COLUMNS + 9] = {};
	int file = open_display(d, O_WRONLY);

	for (int i = 0; i < 40; i++) {
		int at = random_below(d->columns), size = 1 + random_below(9);

		for (int j = 0; j < size; j++)
			frame[at + j] = random_below(256);
		EQUAL(pwrite(file, frame + at, size, at),
		      size < d->columns - at ? size : d->columns - at);
		expect_lit(d, to_hex(d, frame, 0, 4));
	}
}

TEST(zero_lengths_do_nothing, SMALL)
{
	int file = open_display(d, O_RDWR);
	char got;

	set(d, "ram", "03");
	clear_sim(d);
	EQUAL(write(file, "", 0), 0);
	EQUAL(read(file, &got, 0), 0);
	EQUAL(lseek(file, 0, SEEK_CUR), 0);
	expect_silence(d, 0);
}

TEST(huge_lengths_touch_only_the_columns, SMALL)
{
	/* More than INT_MAX, where the address space has room for it. */
	size_t size = (sizeof(size_t) > 4 ? 3UL : 1UL) << 30, page = getpagesize();
	char *huge = mmap(NULL, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int file = open_display(d, O_RDWR);
	char *start = huge + page - 32;

	CHECK(huge != MAP_FAILED);
	EQUAL(mprotect(huge, page, PROT_READ | PROT_WRITE), 0);
	start[1] = 6;
	EQUAL(pwrite(file, start, size - page, 0), 32);
	expect_lit(d, "0006");
	start[1] = 0;
	EQUAL(pread(file, start, size - page, 0), 32);
	EQUAL(start[1], 6);
	munmap(huge, size);
}

TEST(bad_pointers_change_nothing, SMALL)
{
	size_t page = getpagesize();
	char *pages = mmap(NULL, 2 * page, PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int file = open_display(d, O_RDWR);

	CHECK(pages != MAP_FAILED);
	memset(pages, 0x0f, page);
	EQUAL(mprotect(pages + page, page, PROT_NONE), 0);
	set(d, "ram", "0102030405060708090a");
	clear_sim(d);

	FAILS(write(file, pages + page, 8), EFAULT);
	FAILS(read(file, pages + page, 8), EFAULT);
	/* A write is applied whole or not at all. */
	FAILS(write(file, pages + page - 4, 8), EFAULT);
	EQUAL(lseek(file, 0, SEEK_CUR), 0);
	expect_silence(d, 0);
	set(d, "refresh", "1");
	expect_lit(d, "0102030405060708090a");
	munmap(pages, 2 * page);
}

TEST(gathered_write, SMALL)
{
	struct iovec parts[] = { { "\x01\x02", 2 }, { "", 0 }, { "\x03", 1 } };

	EQUAL(writev(open_display(d, O_WRONLY), parts, 3), 3);
	expect_lit(d, "010203");
}

TEST(opening_and_closing_change_nothing, SMALL)
{
	set(d, "ram", "0a0b");
	clear_sim(d);
	EQUAL(close(open_display(d, O_WRONLY | O_TRUNC)), 0);
	expect_silence(d, 0);
	expect(d, "ram", padded(d, "0a0b"));
}

TEST(openers_have_their_own_positions, SMALL)
{
	int files[100];

	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		files[i] = open_display(d, O_WRONLY);
	EQUAL(write(files[0], "\x01\x02\x03", 3), 3);
	EQUAL(write(files[99], "\x04", 1), 1);
	EQUAL(write(files[0], "\x05", 1), 1);
	expect_lit(d, "04020305");
}

TEST(is_no_terminal, SMALL)
{
	struct winsize size;

	FAILS(ioctl(open_display(d, O_RDWR), TIOCGWINSZ, &size), ENOTTY);
}

static void write_one(struct display *d, int value)
{
	EQUAL(write(open_display(d, O_WRONLY), &(char){ value }, 1), 1);
}

TEST(write_waits_for_the_chips, BOTH_BUSES)
{
	pid_t writer;

	set_sim(d, "stall", "1");
	writer = spawn(write_one, d, 5);
	WAIT_FOR(sim_number(d, "stalled"));
	sleep_ms(50);
	CHECK(!has_ended(writer));
	set_sim(d, "stall", "0");
	reap(writer);
	expect_lit(d, "05");
}

static void sync_file(struct display *d, int file)
{
	EQUAL(fsync(file), 0);
}

TEST(nonblocking_writes_merge_and_fsync_waits, BOTH_BUSES)
{
	int file = open_display(d, O_WRONLY | O_NONBLOCK);
	pid_t syncer;

	clear_sim(d);
	set_sim(d, "stall", "1");
	EQUAL(pwrite(file, "\x01", 1, 0), 1);
	WAIT_FOR(sim_number(d, "stalled"));
	for (int i = 0; i < 50; i++)
		EQUAL(pwrite(file, i % 2 ? "\x04" : "\x08", 1, 0), 1);
	EQUAL(pwrite(file, "\x02", 1, 0), 1);
	syncer = spawn(sync_file, d, file);
	sleep_ms(50);
	CHECK(!has_ended(syncer));
	expect_sim(d, "bytes", "0");

	set_sim(d, "stall", "0");
	reap(syncer);
	expect_lit(d, "02");
	expect_picture(d, "ever_lit", "03");
}

TEST(nonblocking_write_needs_no_fsync, SMALL)
{
	int file = open_display(d, O_WRONLY | O_NONBLOCK);

	EQUAL(write(file, "\x0c", 1), 1);
	close(file);
	wait_until_lit(d, "0c");
}

TEST(fsync_reports_the_bus_error, SMALL)
{
	int file = open_display(d, O_WRONLY | O_NONBLOCK);

	set_sim(d, "abort", "0 1000000");
	EQUAL(write(file, "\x0c", 1), 1);
	FAILS(fsync(file), EPROTO);
	set_sim(d, "abort", "0 0");
	EQUAL(fsync(file), 0);
	expect_lit(d, "0c");
}

TEST(mapping_starts_with_the_picture_and_is_shared, SMALL)
{
	unsigned char *first, *second;

	set(d, "ram", "0009");
	first = map(open_display(d, O_RDWR), PROT_READ | PROT_WRITE);
	second = map(open_display(d, O_RDONLY), PROT_READ);
	EQUAL(first[1], 9);
	first[2] = 5;
	EQUAL(second[2], 5);
	munmap(first, getpagesize());
	munmap(second, getpagesize());
}

TEST(mapping_is_the_live_picture, BOTH_BUSES)
{
	int file = open_display(d, O_RDWR);
	unsigned char *picture = map(file, PROT_READ | PROT_WRITE);
	char got;

	set(d, "ram", "0009");
	EQUAL(picture[1], 9);
	picture[0] = 0xf3;
	EQUAL(pread(file, &got, 1, 0), 1);
	EQUAL(got, 3);
	EQUAL(msync(picture, d->columns, MS_SYNC), 0);
	expect_lit(d, "0309");

	picture[2] = 6;
	EQUAL(fsync(file), 0);
	expect_lit(d, "030906");

	close(file);
	picture[0] = 0;
	EQUAL(msync(picture, d->columns, MS_SYNC), 0);
	expect_lit(d, "000906");
	munmap(picture, getpagesize());
}

TEST(rest_of_the_page_is_empty_and_unused, SMALL)
{
	unsigned char *picture = map(open_display(d, O_RDWR), PROT_READ | PROT_WRITE);

	for (int i = 0; i < getpagesize(); i++)
		EQUAL(picture[i], 0);
	clear_sim(d);
	memset(picture + d->columns, 0xff, getpagesize() - d->columns);
	EQUAL(msync(picture, getpagesize(), MS_SYNC), 0);
	expect_silence(d, 0);
	set(d, "refresh", "1");
	expect_lit(d, "");
	munmap(picture, getpagesize());
}

TEST(mapping_has_limits, SMALL)
{
	int file = open_display(d, O_RDWR), reader = open_display(d, O_RDONLY);
	size_t page = getpagesize();
	unsigned char *picture = map(reader, PROT_READ);

	CHECK(mmap(NULL, 2 * page, PROT_READ, MAP_SHARED, file, 0) == MAP_FAILED);
	CHECK(mmap(NULL, page, PROT_READ, MAP_SHARED, file, page) == MAP_FAILED);
	FAILS(mprotect(picture, page, PROT_READ | PROT_WRITE), EACCES);
	munmap(picture, page);
}

TEST(msync_reports_the_bus_error, SMALL)
{
	unsigned char *picture = map(open_display(d, O_RDWR), PROT_READ | PROT_WRITE);

	set_sim(d, "abort", "0 1000000");
	picture[0] = 1;
	FAILS(msync(picture, d->columns, MS_SYNC), EPROTO);
	munmap(picture, getpagesize());
}

TEST(poll_finds_it_ready, SMALL)
{
	struct pollfd waiter = { open_display(d, O_RDWR), POLLIN | POLLOUT };

	EQUAL(poll(&waiter, 1, 0), 1);
	EQUAL(waiter.revents, POLLIN | POLLOUT);
}
