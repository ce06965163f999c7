// SPDX-License-Identifier: GPL-2.0
/* The limit for parts with a small RAM, from a list of every message that their sheets allow. */
#include <limits.h>
#include <linux/types.h>
#include <sys/param.h>

#include "limit.h"

#define MAX_MESSAGES 1200
#define MAX_ANSWERS 1400

static struct message {
	__u64 written;
	int bytes;
} messages[MAX_MESSAGES];
static int num_messages;

static struct message answers[MAX_ANSWERS];
static int num_answers;

/* Returns the columns. */
static int begin(const struct update *update)
{
	num_messages = 0;
	num_answers = 0;
	return update->chips[0].protocol->columns;
}

static void allow(int first, int count, int addresses, int bytes)
{
	struct message *message = &messages[num_messages++];

	CHECK(num_messages <= MAX_MESSAGES);
	*message = (struct message) { .bytes = bytes };
	while (count--)
		message->written |= 1ULL << (first++ % addresses);
}

/* Nine bits, then nibbles. Every whole nibble counts, and must be inside the RAM. */
static void list_holtek(int addresses)
{
	for (int first = 0; first < addresses; first++)
		for (int bytes = 2; first + (8 * bytes - 9) / 4 <= addresses; bytes++)
			allow(first, (8 * bytes - 9) / 4, addresses, bytes);
}

/* From column 32 on, a command sets bit 5 of the pointer, and another has to clear it. */
static void list_bu9795a(void)
{
	for (int first = 0; first < 35; first++)
		for (int data = 1; data <= 18; data++)
			allow(first, 2 * data, 35, 1 + data + (first >= 32 ? 2 : 0));
}

static void list_rohm_on_i2c(int columns)
{
	for (int first = 0; first <= 19; first++)
		for (int data = 1; first + 2 * data <= columns; data++)
			allow(first, 2 * data, columns, 2 + data);
}

static void list_registers(int registers, int head)
{
	for (int first = 0; first < registers; first++)
		for (int data = 1; first + data <= registers; data++)
			allow(first, data, registers, head + data);
}

/* Some message has to write the lowest address that is left: try each. */
static int fewest(__u64 left)
{
	int best = INT_MAX;

	if (!left)
		return 0;
	for (int i = 0; i < num_answers; i++)
		if (answers[i].written == left)
			return answers[i].bytes;

	for (int i = 0; i < num_messages; i++) {
		if (messages[i].written & left & -left) {
			int bytes = messages[i].bytes + fewest(left & ~messages[i].written);

			best = MIN(best, bytes);
		}
	}

	CHECK(num_answers < MAX_ANSWERS);
	answers[num_answers++] = (struct message) { left, best };
	return best;
}

static __u64 by_nibbles(const unsigned short *changes, int columns, int per_column)
{
	__u64 addresses = 0;

	for (int i = 0; i < columns * per_column; i++)
		if (changes[i / per_column] >> (i % per_column * 4) & 0xf)
			addresses |= 1ULL << i;
	return addresses;
}

static __u64 by_rows(const unsigned short *changes, int columns)
{
	__u64 addresses = 0;

	for (int row = 0; row < 4; row++)
		for (int i = 0; i < columns; i++)
			if (changes[i] >> row & 1)
				addresses |= 1ULL << (row * howmany(columns, 8) + i / 8);
	return addresses;
}

static int fewest_holtek(const struct update *update, int per_column)
{
	int columns = begin(update);

	list_holtek(columns * per_column);
	return fewest(by_nibbles(update->changed, columns, per_column));
}

int fewest_ht1621(const struct update *update)
{
	return fewest_holtek(update, 1);
}

int fewest_ht1622(const struct update *update)
{
	return fewest_holtek(update, 2);
}

int fewest_rohm(const struct update *update)
{
	int columns = begin(update);

	if (update->spi)
		list_bu9795a();
	else
		list_rohm_on_i2c(columns);
	return fewest(by_nibbles(update->changed, columns, 1));
}

int fewest_pcf8553(const struct update *update)
{
	int columns = begin(update);

	list_registers(4 * howmany(columns, 8), update->spi ? 1 : 2);
	return fewest(by_rows(update->changed, columns));
}
