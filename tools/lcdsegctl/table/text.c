// SPDX-License-Identifier: GPL-2.0
/* Bytes in any of the usual encodings to tidy UTF-8, and names to ASCII. */

#include <stdlib.h>
#include <string.h>

#include "table/text.h"

#define INVALID		0xffffffff
#define END_OF_FILE	0x1a

struct reader {
	const unsigned char *next, *end;
	/* Bytes in a code unit. */
	unsigned int unit;
	bool big_endian;
	/* Some byte was not UTF-8, and was taken as Windows-1252, which includes Latin-1. */
	bool guessed;
};

static unsigned int read_unit(struct reader *reader)
{
	unsigned int value = 0;

	if ((size_t)(reader->end - reader->next) < reader->unit) {
		reader->next = reader->end;
		return INVALID;
	}
	for (unsigned int i = 0; i < reader->unit; i++)
		value = value << 8 | reader->next[reader->big_endian ? i : reader->unit - 1 - i];
	reader->next += reader->unit;
	return value;
}

static unsigned int read_utf8(struct reader *reader)
{
	static const unsigned int least[] = { 0, 0x80, 0x800, 0x10000 };
	unsigned int c = *reader->next++, more = (c >= 0xc0) + (c >= 0xe0) + (c >= 0xf0);

	if (!more || c > 0xf4)
		return c < 0x80 ? c : INVALID;

	c &= 0x3f >> more;
	for (unsigned int i = 0; i < more; i++) {
		if (reader->next == reader->end || (*reader->next & 0xc0) != 0x80)
			return INVALID;
		c = c << 6 | (*reader->next++ & 0x3f);
	}
	return c < least[more] ? INVALID : c;
}

static unsigned int read_character(struct reader *reader)
{
	/* 0x80 to 0x9f. The five that are unassigned stay control characters. */
	static const unsigned short windows[] =
		u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f"
		u"\x90‘’“”•–—˜™š›œ\x9džŸ";
	const unsigned char *start = reader->next;
	unsigned int low, c = reader->unit == 1 ? read_utf8(reader) : read_unit(reader);

	if (reader->unit == 2 && c >= 0xd800 && c < 0xdc00) {
		low = read_unit(reader) - 0xdc00;
		return low < 0x400 ? 0x10000 + ((c - 0xd800) << 10) + low : INVALID;
	}
	if (c < 0xd800 || (c >= 0xe000 && c <= 0x10ffff))
		return c;
	if (reader->unit > 1)
		return INVALID;

	reader->guessed = true;
	reader->next = start + 1;
	return *start < 0xa0 ? windows[*start - 0x80] : *start;
}

static bool starts_with(const struct reader *reader, const char *bytes, size_t size)
{
	return (size_t)(reader->end - reader->next) >= size && !memcmp(reader->next, bytes, size);
}

static void detect_encoding(struct reader *reader)
{
	size_t size = reader->end - reader->next, zeros[2] = {};

	for (size_t i = 0; i < size; i++)
		zeros[i % 2] += !reader->next[i];

	if (starts_with(reader, "\xff\xfe\0\0", 4) || starts_with(reader, "\0\0\xfe\xff", 4)) {
		reader->unit = 4;
		reader->big_endian = !*reader->next;
	} else if (starts_with(reader, "\xff\xfe", 2) || starts_with(reader, "\xfe\xff", 2)) {
		reader->unit = 2;
		reader->big_endian = *reader->next == 0xfe;
	} else if (zeros[0] > size / 8 + 4 * zeros[1] || zeros[1] > size / 8 + 4 * zeros[0]) {
		/* Much of any table is ASCII, which in UTF-16 has a zero on one side. */
		reader->unit = 2;
		reader->big_endian = zeros[0] > zeros[1];
	} else {
		reader->unit = 1;
	}
}

/* What word processors and PDF files put in place of plain characters; 0 for what is invisible. */
static unsigned int plain_form(unsigned int c)
{
	if (c == 0xfeff || c == 0xad || c == 0x2060 || (c >= 0x200b && c <= 0x200f) ||
	    (c >= 0x202a && c <= 0x202e))
		return 0;
	if (c == '\f' || c == '\v' || c == 0xa0 || c == 0x202f || c == 0x3000 ||
	    (c >= 0x2000 && c <= 0x200a))
		return ' ';
	if (c == 0x2212 || c == 0x2500 || (c >= 0x2010 && c <= 0x2015))
		return '-';
	if (c == u'│' || c == u'┃' || c == u'║')
		return '|';
	if (c >= 0xff01 && c <= 0xff5e)
		return c - 0xff01 + '!';
	return c == '\r' || c == 0x2028 ? '\n' : c;
}

static void write_utf8(unsigned int c, FILE *out)
{
	int more = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);

	fputc(more ? (0xff80 >> more | c >> 6 * more) & 0xff : c, out);
	while (more--)
		fputc(0x80 | (c >> 6 * more & 0x3f), out);
}

/* Lines end in LF. Returns NULL after an error. */
char *text_decode(const char *data, size_t size, bool *guessed, struct report *report)
{
	struct reader reader = { .next = (const void *)data, .end = (const void *)(data + size) };
	unsigned int c, last = 0, errors = report->errors;
	struct cell at = { .row = 1 };
	char *text;
	FILE *out;

	if (starts_with(&reader, "PK\3\4", 4) || starts_with(&reader, "\xd0\xcf\x11\xe0", 4) ||
	    starts_with(&reader, "%PDF-", 5)) {
		report_error(report, NULL, "this is a workbook or a PDF; save the table as CSV");
		return NULL;
	}

	detect_encoding(&reader);
	out = open_text(&text, &size);
	for (; reader.next < reader.end && errors == report->errors; last = c) {
		c = read_character(&reader);
		if ((c == '\n' && last == '\r') || (c == END_OF_FILE && reader.next == reader.end))
			continue;

		if (c == INVALID)
			report_error(report, &at, "this is not valid UTF-%u", 8 * reader.unit);
		else if ((c < ' ' && (c < '\t' || c > '\r')) || (c >= 0x7f && c < 0xa0))
			report_error(report, &at, "character 0x%02x is not text; save as UTF-8", c);
		else if (plain_form(c))
			write_utf8(plain_form(c), out);
		at.row += plain_form(c) == '\n';
	}
	close_text(out);
	*guessed = reader.guessed;

	if (errors == report->errors)
		return text;
	free(text);
	return NULL;
}

/* No white space at the ends, and single spaces inside. */
void text_trim(char *text)
{
	char *to = text;

	for (const char *from = text; *from; from++) {
		if (!strchr(" \t\n", *from))
			*to++ = *from;
		else if (to > text && !strchr(" \t\n", from[1]))
			*to++ = ' ';
	}
	*to = '\0';
}

static void write_ascii(unsigned int c, bool letter_follows, FILE *out)
{
	static const char latin[] =
		"AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTsaaaaaaaceeeeiiiidnooooo/ouuuuyty";
	static const struct {
		unsigned short c;
		const char *ascii;
	} symbols[] = {
		{ u'°', "degree" }, { u'º', "degree" },
		{ u'℃', "degree-C" }, { u'℉', "degree-F" },
		{ 0xb5, "u" }, { 0x3bc, "u" }, { 0x3a9, "ohm" }, { 0x2126, "ohm" }, { u'ß', "ss" },
		{ u'²', "2" }, { u'³', "3" }, { u'±', "+-" },
		{ u'€', "euro" }, { u'£', "pound" },
		{ u'‘', "'" }, { u'’', "'" }, { u'“', "\"" }, { u'”', "\"" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(symbols); i++) {
		if (symbols[i].c == c) {
			fputs(symbols[i].ascii, out);
			if (letter_follows && !strcmp(symbols[i].ascii, "degree"))
				fputc('-', out);
			return;
		}
	}

	/* An accent that follows its letter goes the way of one that is part of it. */
	if (c >= 0x300 && c < 0x370)
		return;
	if (c < 0x80)
		fputc(c, out);
	else if (c >= 0xc0 && c <= 0xff)
		fputc(latin[c - 0xc0], out);
	else
		fprintf(out, "u%04x", c);
}

/* Device tree strings are ASCII. Returns false if the result does not fit. */
bool text_to_ascii(const char *text, char *ascii, size_t size)
{
	struct reader reader = {
		.next = (const void *)text, .end = (const void *)strchr(text, '\0'), .unit = 1,
	};
	size_t length;
	char *whole;
	FILE *out = open_text(&whole, &length);

	while (reader.next < reader.end) {
		unsigned int c = read_character(&reader);

		write_ascii(c, *reader.next >= 'A', out);
	}
	close_text(out);
	snprintf(ascii, size, "%s", whole);
	free(whole);
	return length < size;
}
