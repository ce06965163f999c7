// SPDX-License-Identifier: GPL-2.0
/* Gather segments into digits, and digits into lines. */

#include <stdlib.h>
#include <string.h>

#include "table/line.h"

#define MASK(first, last)	(BIT((last) + 1) - BIT(first))
#define ONLY_16			MASK(SEG_A1, SEG_D2)
#define NOT_7			MASK(SEG_H, SEG_G2)
#define ICON_HINT		"if it is an icon, write icon:"

/* A digit as the table numbers it. */
struct draft {
	unsigned int line, number, mask;
	const struct entry *first;
	const struct entry *segments[NUM_SEGS];
	const struct entry *marks[NUM_MARKS];
};

struct builder {
	const struct table_options *options;
	struct report *report;
	struct glass *glass;
	struct draft *drafts;
	size_t num_drafts;
	const struct entry *leads[MAX_LINES][NUM_LEADS];
};

static struct draft *find_draft(struct builder *builder, const struct name *name)
{
	for (size_t i = 0; i < builder->num_drafts; i++)
		if (builder->drafts[i].line == (name->line ?: 1) - 1 &&
		    builder->drafts[i].number == name->digit)
			return &builder->drafts[i];
	return NULL;
}

static void add_segments(struct builder *builder, const struct entry *entry)
{
	struct draft *draft = find_draft(builder, &entry->name);

	if (!draft) {
		draft = append(&builder->drafts, &builder->num_drafts);
		draft->line = (entry->name.line ?: 1) - 1;
		draft->number = entry->name.digit;
		draft->first = entry;
	}
	draft->mask |= entry->name.which;
	for (int i = 0; i < NUM_SEGS; i++)
		if (entry->name.which & BIT(i))
			draft->segments[i] = entry;

	if (entry->name.line && builder->options->num_lines && !builder->report->errors)
		report_error(builder->report, entry->cell, "'%.50s' names a line, so drop --lines",
			     entry->cell->text);
}

static void add_mark(struct builder *builder, const struct entry *entry)
{
	struct draft *draft = find_draft(builder, &entry->name);

	if (draft)
		draft->marks[entry->name.which] = entry;
	else
		report_error(builder->report, entry->cell,
			     "'%.50s' follows digit %u, which is missing; " ICON_HINT "%.50s",
			     entry->cell->text, entry->name.digit, entry->cell->text);
}

static int compare_drafts(const void *first, const void *second)
{
	const struct draft *a = first, *b = second;

	return a->line != b->line ? (int)(a->line - b->line) : (int)(a->number - b->number);
}

/* Digits count from 0 or 1 on each line, or on from the line before, or from after a "one". */
static void check_numbers(struct builder *builder)
{
	for (size_t i = 0; i < builder->num_drafts; i++) {
		const struct draft *draft = &builder->drafts[i], *last = i ? draft - 1 : NULL;
		bool starts_line = !last || last->line != draft->line;
		const struct cell *cell = draft->first->cell;

		if (starts_line && draft->line > (last ? last->line + 1 : 0))
			report_error(builder->report, cell, "line %u has no digit", draft->line);
		else if (!(last && draft->number == last->number + 1) &&
			 !(starts_line &&
			   draft->number <= 1U + !!builder->leads[draft->line][LEAD_ONE]))
			report_error(builder->report, cell,
				     "'%.50s' is in digit %u, but digit %u is missing; "
				     ICON_HINT "%.50s",
				     cell->text, draft->number, draft->number - 1, cell->text);
	}
}

static void split_lines(struct builder *builder)
{
	const struct table_options *options = builder->options;
	size_t total = 0;

	for (size_t line = 0; line < options->num_lines; line++)
		for (unsigned int i = 0; i < options->line_lengths[line]; i++, total++)
			if (total < builder->num_drafts)
				builder->drafts[total].line = line;

	if (options->num_lines && total != builder->num_drafts)
		report_error(builder->report, NULL,
			     "--lines counts %zu digits, but the table has %zu",
			     total, builder->num_drafts);
}

/* The "1" of a 3½-digit glass is often listed as 1B and 1C on one element. */
static bool take_leading_one(struct builder *builder, const struct draft *draft)
{
	const struct entry **leads = builder->leads[draft->line];

	if (draft->mask != (BIT(SEG_B) | BIT(SEG_C)) || leads[LEAD_ONE] || leads[LEAD_ONE_POINT] ||
	    draft->segments[SEG_B] != draft->segments[SEG_C] || draft->marks[MARK_COMMA] ||
	    draft->marks[MARK_COLON])
		return false;

	leads[LEAD_ONE] = draft->first;
	leads[LEAD_ONE_POINT] = draft->marks[MARK_POINT];
	return true;
}

/* Returns 7, 14 or 16, or 0 after an error. */
static unsigned int count_segments(struct builder *builder, struct draft *draft)
{
	const struct entry *odd = NULL, *h = draft->segments[SEG_H];

	if ((draft->mask & NOT_7) == BIT(SEG_H) && h->name.which == BIT(SEG_H) &&
	    draft->segments[SEG_G] && !draft->marks[MARK_POINT]) {
		report_doubt(builder->report, h->cell, "'%.50s' is taken as digit %u's point",
			     h->cell->text, draft->number);
		draft->marks[MARK_POINT] = h;
		return 7;
	}
	if (!(draft->mask & NOT_7))
		return 7;
	if (!draft->segments[SEG_G])
		return draft->mask & ONLY_16 ? 16 : 14;

	/* Makers letter 14 and 16 segments in many ways, and a plain G marks another of them. */
	for (int i = SEG_H; !odd; i++)
		odd = draft->segments[i];
	report_error(builder->report, odd->cell,
		     "'%.50s' does not go with digit %u's plain G: %s; " ICON_HINT "%.50s",
		     odd->cell->text, draft->number,
		     "14 segments are A-F, G1, G2 and H-M, as the man page draws them",
		     odd->cell->text);
	return 0;
}

static const struct entry *find_segment(const struct draft *draft, const char *name)
{
	int i = 0;

	while (strcmp(segment_letters[i], name))
		i++;
	/* An undivided top or bottom stands for both its halves. */
	return draft->segments[i] ?: draft->segments[name[0] - 'a'];
}

static void build_digit(struct builder *builder, struct draft *draft, struct digit *digit)
{
	char missing[MAX_SEGMENTS * sizeof(", a1")];
	int length = 0;

	digit->num_segments = count_segments(builder, draft);
	for (unsigned int i = 0; i < digit->num_segments; i++) {
		const char *name = segment_name(digit->num_segments, i);
		const struct entry *entry = find_segment(draft, name);

		if (entry)
			digit->segments[i] = entry->element;
		else
			length += sprintf(missing + length, "%s%s", length ? ", " : "", name);
	}
	for (int i = 0; i < NUM_MARKS; i++)
		if (draft->marks[i])
			digit->marks[i] = draft->marks[i]->element;

	if (length && !builder->options->partial)
		report_error(builder->report, draft->first->cell,
			     "digit %u, of '%.50s', is missing %s; if the glass is so, give --partial",
			     draft->number, draft->first->cell->text, missing);
}

static void build_line(struct builder *builder, struct draft *drafts, size_t count)
{
	struct line *line = append(&builder->glass->lines, &builder->glass->num_lines);

	line->digits = allocate(count, sizeof(*line->digits));
	for (size_t i = 0; i < count; i++) {
		struct draft *draft = &drafts[builder->options->right_to_left ? count - 1 - i : i];

		if (i || count == 1 || !take_leading_one(builder, draft))
			build_digit(builder, draft, &line->digits[line->num_digits++]);
	}
}

static void add_leads(struct builder *builder, size_t line)
{
	const struct entry **leads = builder->leads[line];

	for (int i = 0; i < NUM_LEADS; i++) {
		if (!leads[i])
			continue;
		if (line >= builder->glass->num_lines)
			report_error(builder->report, leads[i]->cell,
				     "'%.50s' is on a line with no digit; " ICON_HINT "%.50s",
				     leads[i]->cell->text, leads[i]->cell->text);
		else if (i == LEAD_ONE_POINT && !leads[LEAD_ONE])
			report_error(builder->report, leads[i]->cell,
				     "'%.50s' follows 'one', which is missing",
				     leads[i]->cell->text);
		else
			builder->glass->lines[line].leads[i] = leads[i]->element;
	}
}

void build_lines(struct glass *glass, struct entry *entries, size_t count,
		 const struct table_options *options, struct report *report)
{
	struct builder builder = { .options = options, .report = report, .glass = glass };
	const struct entry *entry;

	for (entry = entries; entry < entries + count; entry++) {
		if (entry->name.kind == NAME_SEGMENTS)
			add_segments(&builder, entry);
		if (entry->name.kind == NAME_LEAD)
			builder.leads[(entry->name.line ?: 1) - 1][entry->name.which] = entry;
	}
	for (entry = entries; entry < entries + count; entry++)
		if (entry->name.kind == NAME_MARK)
			add_mark(&builder, entry);

	if (builder.num_drafts)
		qsort(builder.drafts, builder.num_drafts, sizeof(*builder.drafts), compare_drafts);
	check_numbers(&builder);
	if (!report->errors)
		split_lines(&builder);

	if (!report->errors) {
		for (size_t first = 0, end = 0; first < builder.num_drafts; first = end) {
			while (end < builder.num_drafts &&
			       builder.drafts[end].line == builder.drafts[first].line)
				end++;
			build_line(&builder, builder.drafts + first, end - first);
		}
		for (size_t line = 0; line < MAX_LINES; line++)
			add_leads(&builder, line);
	}
	free(builder.drafts);
}
