// SPDX-License-Identifier: GPL-2.0
/* Gather segments into digits, and digits into lines. */

#include <stdlib.h>
#include <string.h>

#include "table/line.h"

#define ONLY_16		SYMBOLS(SEG_A1, SEG_D2)
#define NOT_7		SYMBOLS(SEG_H, SEG_G2)
#define HALF_DIGIT	(BIT(SEG_B) | BIT(SEG_C))

/* A digit as the table numbers it. */
struct draft {
	/* As its name has it, and after --lines. */
	unsigned int named_line, line;
	unsigned int number, mask;
	const struct entry *first;
	const struct entry *segments[NUM_SEGS];
	struct group marks[NUM_MARKS];
};

struct builder {
	const struct table_options *options;
	struct report *report;
	struct glass *glass;
	const struct entry *entries;
	size_t num_entries;
	struct draft *drafts;
	size_t num_drafts;
	struct group leads[MAX_LINES][NUM_LEADS];
};

static const char *icon_option(const struct cell *cell)
{
	return name_option(cell->text, "icon");
}

static struct draft *find_draft(struct builder *builder, unsigned int line, unsigned int number)
{
	for (size_t i = 0; i < builder->num_drafts; i++)
		if (builder->drafts[i].named_line == line && builder->drafts[i].number == number)
			return &builder->drafts[i];
	return NULL;
}

static void add_segments(struct builder *builder, const struct entry *entry)
{
	struct draft *draft = find_draft(builder, line_index(&entry->name), entry->name.digit);

	if (!draft) {
		draft = append(&builder->drafts, &builder->num_drafts);
		draft->named_line = line_index(&entry->name);
		draft->line = draft->named_line;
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

static void join(struct builder *builder, struct group *group, const struct element *element,
		 const struct cell *cell)
{
	if (group_has(group, element))
		return;
	if (group->count < MAX_GROUP)
		group->elements[group->count++] = *element;
	else
		report_error(builder->report, cell, "'%.50s' is given more than %d times",
			     cell->text, MAX_GROUP);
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
		bool is_first = !last || last->line != draft->line;
		const struct cell *cell = draft->first->cell;

		if (is_first && builder->options->num_lines)
			continue;
		if (is_first && draft->line > (last ? last->line + 1 : 0))
			report_error(builder->report, cell, "line %u has no digit", draft->line);
		else if (!(last && draft->number == last->number + 1) &&
			 !(is_first &&
			   draft->number <= 1U + !!builder->leads[draft->line][LEAD_ONE].count))
			report_error(builder->report, cell,
				     "'%.50s' is in digit %u, but digit %u is missing; %s; %s %s",
				     cell->text, draft->number, draft->number - 1,
				     is_first ? "if that is a leading 1, give --name CELL=one" :
						   "if a line starts here, give --lines",
				     "if this is an icon,", icon_option(cell));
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

/* The end of the line that starts with this draft. */
static struct draft *line_end(const struct builder *builder, struct draft *first)
{
	struct draft *end = first;

	while (end < builder->drafts + builder->num_drafts && end->line == first->line)
		end++;
	return end;
}

/* From here on, the drafts of a line run from left to right. */
static void turn_lines(struct builder *builder)
{
	struct draft *first = builder->drafts, *end;

	for (; first < builder->drafts + builder->num_drafts; first = end) {
		end = line_end(builder, first);
		for (struct draft *left = first, *right = end - 1; left < right; left++, right--) {
			struct draft swapped = *left;

			*left = *right;
			*right = swapped;
		}
	}
}

static bool starts_line(const struct builder *builder, const struct draft *draft)
{
	return draft == builder->drafts || draft[-1].line != draft->line;
}

/* The place of the point that is to the left of this digit, or NULL. */
static struct group *mark_before(struct builder *builder, struct draft *draft, enum mark mark)
{
	struct group *leads = builder->leads[draft->line];

	if (!starts_line(builder, draft))
		return &draft[-1].marks[mark];
	return mark == MARK_POINT && leads[LEAD_ONE].count ? &leads[LEAD_ONE_POINT] : NULL;
}

static struct group *find_mark(struct builder *builder, const struct name *name)
{
	int rightward = builder->options->right_to_left ? -1 : 1;
	unsigned int line = line_index(name);
	struct draft *draft = find_draft(builder, line, name->digit);

	if (builder->options->points_left && name->which != MARK_COLON) {
		if (draft)
			return mark_before(builder, draft, name->which);
		draft = find_draft(builder, line, name->digit - rightward);
		return draft ? &draft->marks[name->which] : NULL;
	}
	if (draft)
		return &draft->marks[name->which];

	/* The leading 1 has the number before the first digit's. */
	draft = find_draft(builder, line, name->digit + rightward);
	if (!draft || !starts_line(builder, draft))
		return NULL;
	return mark_before(builder, draft, name->which);
}

static void add_mark(struct builder *builder, struct entry *entry)
{
	struct group *group = find_mark(builder, &entry->name);
	const struct cell *cell = entry->cell;
	bool before_first = find_draft(builder, line_index(&entry->name), entry->name.digit);

	if (group)
		join(builder, group, &entry->element, cell);
	else if (before_first || is_weak_point(entry))
		demote(entry);
	else if (!builder->num_drafts)
		report_error(builder->report, cell,
			     "'%.50s' has no digit, as no segment is named like 1A; %s, or %s",
			     cell->text, "rename them, as by --name 'SEG_*=*'", icon_option(cell));
	else
		report_error(builder->report, cell,
			     "'%.50s' follows digit %u, which is missing; %s %s", cell->text,
			     entry->name.digit,
			     "give --points-left if it is before that, or if it is an icon",
			     icon_option(cell));
}

/* The "1" of a 3½-digit glass is often listed as 1B and 1C. */
static bool is_half_digit(const struct builder *builder, const struct draft *draft)
{
	return draft->mask == HALF_DIGIT && !draft->marks[MARK_COMMA].count &&
	       !draft->marks[MARK_COLON].count && draft->marks[MARK_POINT].count <= 1 &&
	       (draft->segments[SEG_B] == draft->segments[SEG_C] || !builder->options->partial);
}

static bool take_leading_one(struct builder *builder, const struct draft *draft)
{
	struct group *leads = builder->leads[draft->line];

	if (!is_half_digit(builder, draft) || leads[LEAD_ONE].count || leads[LEAD_ONE_POINT].count)
		return false;

	for (int i = SEG_B; i <= SEG_C; i++)
		join(builder, &leads[LEAD_ONE], &draft->segments[i]->element, draft->first->cell);
	leads[LEAD_ONE_POINT] = draft->marks[MARK_POINT];
	return true;
}

/* Returns 7, 14 or 16, or 0 after an error. */
static unsigned int count_segments(struct builder *builder, struct draft *draft)
{
	const struct entry *odd = NULL;

	if (!(draft->mask & NOT_7))
		return 7;
	if (!draft->segments[SEG_G])
		return draft->mask & ONLY_16 ? 16 : 14;

	/* Makers letter 14 and 16 segments in many ways, and a plain G marks another of them. */
	for (int i = SEG_H; !odd; i++)
		odd = draft->segments[i];
	report_error(builder->report, odd->cell,
		     "'%.50s' does not go with digit %u's plain G; %s %s", odd->cell->text,
		     draft->number, "give --letters if it is a segment, or if it is an icon",
		     icon_option(odd->cell));
	return 0;
}

static const struct entry *find_segment(const struct draft *draft, const char *name)
{
	const struct entry *entry = draft->segments[__builtin_ctz(segment_bit(name))];

	/* An undivided top or bottom stands for both its halves. */
	return entry ? entry : draft->segments[name[0] - 'a'];
}

/* An icon with the digit's number first, such as 1A with a Cyrillic A; or NULL. */
static const struct cell *find_misspelt(const struct builder *builder, const struct draft *draft)
{
	for (size_t i = 0; i < builder->num_entries; i++) {
		const struct entry *entry = &builder->entries[i];
		const char *rest = entry->cell->text;
		unsigned int number;

		if (entry->name.kind == NAME_ICON && !entry->cell->renamed &&
		    take_number(&rest, &number) && number == draft->number && *rest)
			return entry->cell;
	}
	return NULL;
}

/* --partial would make any of these a wrong glass, so it is advised last. */
static void explain_missing(struct builder *builder, struct draft *draft, const char *missing)
{
	const struct table_options *options = builder->options;
	bool rightmost = draft + 1 == line_end(builder, draft) && !starts_line(builder, draft);
	const struct cell *cell = draft->first->cell, *misspelt = find_misspelt(builder, draft);
	char *advice;

	if (draft->mask == HALF_DIGIT && rightmost)
		advice = format("it looks like a leading 1, so %s --right-to-left",
				options->right_to_left ? "drop" : "give");
	else if (draft->mask == HALF_DIGIT && !starts_line(builder, draft))
		advice = format("%s", "if it is the leading 1 of another line, give --lines");
	else if (__builtin_popcount(draft->mask) == 1)
		advice = format("if it is an icon, give %s", icon_option(cell));
	else if ((draft->mask & NOT_7) && options->lettering.count)
		advice = format("%s", "check --letters; if the glass is so, give --partial");
	else if (draft->mask & NOT_7)
		advice = format("%s",
				"give --letters if the maker's differ from ours, else --partial");
	else if (misspelt && !options->partial)
		advice = format("if '%.50s' is one, retype it or use --name; if not, give %s",
				misspelt->text, "--partial");
	else if (!options->partial)
		advice = format("%s", "if the glass is so, give --partial");
	else
		return;

	if (!options->partial)
		report_error(builder->report, cell, "digit %u, of '%.50s', is missing %s; %s",
			     draft->number, cell->text, missing, advice);
	else if (!(draft->mask & NOT_7))
		report_doubt(builder->report, cell, "digit %u, of '%.50s', is missing %s; %s",
			     draft->number, cell->text, missing, advice);
	free(advice);
}

static void build_digit(struct builder *builder, struct draft *draft, struct digit *digit)
{
	const struct lettering *lettering = &builder->options->lettering;
	char missing[MAX_SEGMENTS * sizeof(", a1")];
	int length = 0;

	digit->num_segments = count_segments(builder, draft);
	for (unsigned int i = 0; i < digit->num_segments; i++) {
		const char *name = segment_name(digit->num_segments, i);
		const struct entry *entry = find_segment(draft, name);

		if (entry)
			digit->segments[i] = entry->element;
		else if (lettering->count != digit->num_segments || *lettering->letters[i] != '-')
			length += sprintf(missing + length, "%s%s", length ? ", " : "", name);
	}
	memcpy(digit->marks, draft->marks, sizeof(digit->marks));
	if (length)
		explain_missing(builder, draft, missing);
}

static void build_line(struct builder *builder, struct draft *drafts, size_t count)
{
	struct line *line = append(&builder->glass->lines, &builder->glass->num_lines);

	line->digits = allocate(count, sizeof(*line->digits));
	for (size_t i = 0; i < count; i++)
		if (i || count == 1 || !take_leading_one(builder, &drafts[i]))
			build_digit(builder, &drafts[i], &line->digits[line->num_digits++]);
	memcpy(line->leads, builder->leads[drafts->line], sizeof(line->leads));
}

static void check_lead(struct builder *builder, const struct entry *entry)
{
	const struct cell *cell = entry->cell;
	struct group *leads;

	if (line_index(&entry->name) >= builder->glass->num_lines) {
		report_error(builder->report, cell,
			     "'%.50s' is on a line with no digit; if it is an icon, give %s",
			     cell->text, icon_option(cell));
		return;
	}

	leads = builder->glass->lines[line_index(&entry->name)].leads;
	if (entry->name.which == LEAD_ONE_POINT && !leads[LEAD_ONE].count)
		report_error(builder->report, cell, "'%.50s' follows 'one', which is missing",
			     cell->text);
	for (unsigned int i = 0; entry->name.shares && i < leads[LEAD_MINUS].count; i++)
		join(builder, &leads[LEAD_PLUS], &leads[LEAD_MINUS].elements[i], cell);
}

static void share_point(struct builder *builder, const struct entry *entry)
{
	struct group *mark = find_mark(builder, &entry->name);

	for (size_t i = 0; i < builder->num_drafts; i++) {
		struct group *marks = builder->drafts[i].marks, *point = &marks[MARK_POINT];

		for (unsigned int j = 0; mark == &marks[entry->name.which] && j < point->count; j++)
			join(builder, mark, &point->elements[j], entry->cell);
	}
}

static void arrange_drafts(struct builder *builder)
{
	if (builder->num_drafts)
		qsort(builder->drafts, builder->num_drafts, sizeof(*builder->drafts),
		      compare_drafts);
	if (!builder->report->errors)
		split_lines(builder);
	if (!builder->report->errors)
		check_numbers(builder);
	if (builder->options->right_to_left && builder->num_drafts)
		turn_lines(builder);
}

static void build_all(struct builder *builder, struct entry *entries, size_t count)
{
	for (size_t first = 0, length; first < builder->num_drafts; first += length) {
		struct draft *drafts = &builder->drafts[first];

		length = line_end(builder, drafts) - drafts;
		build_line(builder, drafts, length);
		if (builder->leads[drafts->line][LEAD_ONE_POINT].count > 1)
			report_error(builder->report, NULL, "the leading 1's point is given twice");
	}
	for (const struct entry *entry = entries; entry < entries + count; entry++)
		if (entry->name.kind == NAME_LEAD)
			check_lead(builder, entry);
}

/* A point that has no place becomes an icon. */
void build_lines(struct glass *glass, struct entry *entries, size_t count,
		 const struct table_options *options, struct report *report)
{
	struct builder builder = {
		.options = options, .report = report, .glass = glass,
		.entries = entries, .num_entries = count,
	};
	struct entry *entry;

	for (entry = entries; entry < entries + count; entry++) {
		if (entry->name.kind == NAME_SEGMENTS)
			add_segments(&builder, entry);
		if (entry->name.kind == NAME_LEAD)
			join(&builder, &builder.leads[line_index(&entry->name)][entry->name.which],
			     &entry->element, entry->cell);
	}
	arrange_drafts(&builder);

	for (entry = entries; entry < entries + count && !report->errors; entry++)
		if (entry->name.kind == NAME_MARK)
			add_mark(&builder, entry);
	for (entry = entries; entry < entries + count && !report->errors; entry++)
		if (entry->name.kind == NAME_MARK && entry->name.shares)
			share_point(&builder, entry);
	if (!report->errors)
		build_all(&builder, entries, count);
	free(builder.drafts);
}
