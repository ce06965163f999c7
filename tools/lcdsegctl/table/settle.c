// SPDX-License-Identifier: GPL-2.0
/*
 * A cell alone does not say what it is: L1 is a segment among A1 and B1, and an icon among 1A and
 * 1B; 1P is a point, unless the maker has a segment P. So look at how the table spells its digits.
 */

#include <stdlib.h>
#include <string.h>

#include "table/settle.h"

/* With so many segments, it is a digit and not a few icons. */
#define SOLID			4
#define HALVES			SYMBOLS(SEG_A1, SEG_G2)
#define HALF_DIGIT		(SYMBOL(SEG_B) | SYMBOL(SEG_C))
#define INNER			SYMBOLS(SEG_H, SEG_M)

/* The cells that share a digit's number. */
struct cluster {
	const struct spelling *key;
	const struct cell *first;
	uint64_t symbols[NUM_STYLES];
	bool has_point;
};

struct survey {
	const struct table_options *options;
	struct report *report;
	struct entry *entries;
	size_t count;
	struct cluster *clusters;
	size_t num_clusters;
	/* Each entry's cluster. */
	size_t *homes;
	/* How most of the digits are spelled. */
	enum spelling_style style;
	uint64_t lettered;
};

static unsigned int count_symbols(uint64_t symbols)
{
	return __builtin_popcountll(symbols);
}

static bool is_solid(uint64_t symbols)
{
	return count_symbols(symbols & (SEVEN_SYMBOLS | HALVES)) >= SOLID;
}

static struct cluster *find_cluster(const struct survey *survey, const char *prefix,
				    const struct name *name)
{
	for (size_t i = 0; i < survey->num_clusters; i++) {
		const struct spelling *key = survey->clusters[i].key;

		if (key->name.digit == name->digit && line_index(&key->name) == line_index(name) &&
		    !strcmp(key->prefix, prefix))
			return &survey->clusters[i];
	}
	return NULL;
}

static struct cluster *home_of(const struct survey *survey, const struct entry *entry)
{
	if (!entry->spelling.style)
		return NULL;
	return &survey->clusters[survey->homes[entry - survey->entries]];
}

static void gather(struct survey *survey)
{
	for (size_t i = 0; i < survey->count; i++) {
		const struct spelling *spelling = &survey->entries[i].spelling;
		struct cluster *cluster;

		if (!spelling->style)
			continue;
		cluster = find_cluster(survey, spelling->prefix, &spelling->name);
		if (!cluster) {
			cluster = append(&survey->clusters, &survey->num_clusters);
			*cluster = (struct cluster){ spelling, survey->entries[i].cell, {}, false };
		}
		cluster->symbols[spelling->style] |= spelling->symbols;
		survey->homes[i] = cluster - survey->clusters;
	}

	for (const struct entry *entry = survey->entries; entry < survey->entries + survey->count;
	     entry++) {
		struct cluster *cluster = find_cluster(survey, "", &entry->name);

		if (cluster && entry->name.kind == NAME_MARK && entry->name.which == MARK_POINT)
			cluster->has_point = true;
	}
}

static void choose_style(struct survey *survey)
{
	unsigned int votes[NUM_STYLES] = {};

	for (int style = DIGIT_FIRST; style < NUM_STYLES; style++) {
		for (size_t i = 0; i < survey->num_clusters; i++)
			votes[style] += is_solid(survey->clusters[i].symbols[style]);
		if (votes[style] > votes[survey->style])
			survey->style = style;
	}
}

/* A digit may be spelled otherwise than most, if it is so throughout. */
static enum spelling_style style_of(const struct survey *survey, const struct cluster *cluster)
{
	for (int style = DIGIT_FIRST; style < NUM_STYLES; style++)
		if (!is_solid(cluster->symbols[survey->style]) && is_solid(cluster->symbols[style]))
			return style;
	return survey->style;
}

static uint64_t own_symbols(const struct survey *survey, const struct cluster *cluster)
{
	return cluster->symbols[style_of(survey, cluster)];
}

/* Of any spelling that can be read without a lettering. */
static uint64_t our_symbols(const struct cluster *cluster)
{
	return (cluster->symbols[DIGIT_FIRST] | cluster->symbols[LETTER_FIRST] |
		cluster->symbols[PREFIXED]) & OUR_SYMBOLS;
}

/* The seven-segment digits of a glass that also has larger ones keep their A to G. */
static bool is_lettered(const struct survey *survey, const struct cluster *cluster)
{
	uint64_t own = own_symbols(survey, cluster) & survey->lettered;

	if (survey->options->lettering.count == 7)
		return count_symbols(own) >= 2;
	return is_solid(own) && count_symbols(own & ~SEVEN_SYMBOLS) >= 2;
}

/* More than seven segments, in letters that are not ours. */
static bool is_foreign(const struct survey *survey, const struct cluster *cluster)
{
	uint64_t own = own_symbols(survey, cluster);

	if (!is_solid(own) || is_lettered(survey, cluster) || count_symbols(own & INNER) < 3)
		return false;
	if (own & SYMBOL(SEG_G))
		return count_symbols(own & ~SEVEN_SYMBOLS) >= 5;
	return (own & INNER) != INNER && (own & ~OUR_SYMBOLS & ~SYMBOL_P);
}

static void ask_for_letters(struct survey *survey, const struct cluster *cluster)
{
	uint64_t own = own_symbols(survey, cluster);
	char *list = symbols_list(own);
	char *text = format("digit %u has the maker's own letters: %s. %s %s %s",
			    cluster->key->name.digit, list,
			    "Find them in the maker's drawing, and give them with --letters in the",
			    "order of our a b c d e f g1 g2 h i j k l m (of 16: a1 a2 b c d1 d2 e f",
			    "g1 and so on), which 'lcdsegctl map --help' draws");

	/* With --partial the others may be icons, on a digit that lacks some of ours. */
	if (survey->options->partial && !(own & SYMBOL(SEG_G)))
		report_doubt(survey->report, cluster->first, "%s", text);
	else
		report_error(survey->report, cluster->first, "%s", text);
	free(text);
	free(list);
}

/* The prefixes that digits have, such as the A of A1E. Returns how many there are. */
static size_t find_prefixes(const struct survey *survey, const char *prefixes[MAX_LINES])
{
	size_t count = 0;

	for (size_t i = 0; i < survey->num_clusters && count < MAX_LINES; i++) {
		const struct cluster *cluster = &survey->clusters[i];
		size_t known = 0;

		while (known < count && strcmp(prefixes[known], cluster->key->prefix))
			known++;
		if (known == count && is_solid(our_symbols(cluster)))
			prefixes[count++] = cluster->key->prefix;
	}
	return count;
}

/* From 1, in the alphabet's order; 0 for a prefix that no digit has. */
static unsigned int rank_prefix(const char *const *prefixes, size_t count, const char *prefix)
{
	unsigned int rank = 1;
	bool known = false;

	for (size_t i = 0; i < count; i++) {
		known |= !strcmp(prefixes[i], prefix);
		rank += strcmp(prefixes[i], prefix) < 0;
	}
	return known ? rank : 0;
}

/* Reads the cell by its spelling, in the maker's letters if its digit has those. */
static void respell(struct survey *survey, struct entry *entry, const struct cluster *cluster)
{
	const struct spelling *spelling = &entry->spelling;
	bool lettered = is_lettered(survey, cluster);
	bool own = spelling->style == style_of(survey, cluster) || entry->cell->renamed;

	if (lettered && own && spelling->symbols && !(spelling->symbols & ~survey->lettered)) {
		entry->name = spelling->name;
		entry->name.which = lettering_translate(&survey->options->lettering,
							spelling->symbols);
	} else if (spelling->style == PREFIXED && !(spelling->symbols & ~OUR_SYMBOLS)) {
		entry->name = spelling->name;
		if (spelling->symbols)
			entry->name.which = spelling->symbols;
		if (lettered && spelling->symbols)
			demote(entry);
	} else if (spelling->style == PREFIXED && spelling->symbols == SYMBOL_P) {
		entry->name = spelling->name;
		entry->name.kind = NAME_MARK;
		entry->name.which = MARK_POINT;
	} else if (lettered && entry->name.kind == NAME_SEGMENTS) {
		demote(entry);
	}
}

static void respell_all(struct survey *survey)
{
	const char *prefixes[MAX_LINES];
	size_t count = find_prefixes(survey, prefixes);

	for (size_t i = 0; i < survey->count; i++) {
		struct entry *entry = &survey->entries[i];
		unsigned int rank = rank_prefix(prefixes, count, entry->spelling.prefix);

		if (!entry->spelling.style || (entry->spelling.style == PREFIXED && !rank))
			continue;
		respell(survey, entry, home_of(survey, entry));
		if (count > 1 && entry->spelling.style == PREFIXED && !*entry->name.text)
			entry->name.line = rank;
	}
	if (count > 1)
		report_guess(survey->report, "Each prefix, such as '%s', is a line, %s",
			     prefixes[count - 1],
			     "in the alphabet's order. To renumber: --name 'B*=1.*'");
}

static bool is_beside_digit(const struct survey *survey, const struct cluster *cluster)
{
	for (int step = -1; step <= 1; step += 2) {
		struct name name = cluster->key->name;
		const struct cluster *other;

		name.digit += step;
		other = find_cluster(survey, cluster->key->prefix, &name);
		if (other && is_solid(our_symbols(other)))
			return true;
	}
	return false;
}

/* Otherwise a cell that is given twice is more likely a slip. */
static bool are_digits_whole(const struct survey *survey)
{
	for (size_t i = 0; i < survey->num_clusters; i++) {
		const struct cluster *cluster = &survey->clusters[i];

		if (is_solid(own_symbols(survey, cluster)) && !is_lettered(survey, cluster) &&
		    !has_outline(our_symbols(cluster)) && !survey->options->partial)
			return false;
	}
	return true;
}

static bool is_h_point(const struct entry *entry, const struct cluster *cluster)
{
	uint64_t symbols = our_symbols(cluster);

	return entry->name.which == BIT(SEG_H) && (symbols & SYMBOL(SEG_G)) &&
	       !(symbols & ~SYMBOLS(SEG_A, SEG_H)) && !cluster->has_point;
}

/* Whether a name like K1 or B3 is an icon's. */
static bool is_stray(const struct survey *survey, const struct entry *entry, bool digits_whole)
{
	const struct cluster *cluster = home_of(survey, entry);
	uint64_t own = own_symbols(survey, cluster), all = our_symbols(cluster);
	bool odd = style_of(survey, cluster) != LETTER_FIRST;

	if (odd && (with_halves(own & OUR_SYMBOLS) & with_halves(entry->name.which)))
		return digits_whole;
	if ((entry->name.which & INNER) && (all & SYMBOL(SEG_G)))
		return !is_h_point(entry, cluster);
	if (entry->name.which & INNER)
		return !is_solid(all) && !survey->options->partial;
	if (is_solid(all) || (odd && own))
		return false;
	if (!is_beside_digit(survey, cluster))
		return !survey->options->partial;
	return odd && (all & SEVEN_SYMBOLS) != HALF_DIGIT && !survey->options->partial;
}

static bool is_open(const struct survey *survey, const struct entry *entry)
{
	return entry->name.kind == NAME_SEGMENTS && entry->spelling.style == LETTER_FIRST &&
	       !entry->cell->renamed && !entry->name.line &&
	       !is_lettered(survey, home_of(survey, entry));
}

/* Icons with such names come in series. One alone may be a slip, and is left to be refused. */
static void demote_strays(struct survey *survey)
{
	bool digits_whole = are_digits_whole(survey);
	unsigned int suspects = 0;
	uint64_t series = 0;

	for (size_t i = 0; i < survey->count; i++) {
		const struct entry *entry = &survey->entries[i];

		if (is_open(survey, entry))
			suspects += survey->style != LETTER_FIRST ||
				    is_stray(survey, entry, digits_whole);
	}

	for (size_t i = 0; i < survey->count && suspects > 1; i++) {
		struct entry *entry = &survey->entries[i];

		if (is_open(survey, entry) && is_stray(survey, entry, digits_whole)) {
			demote(entry);
			series |= entry->spelling.symbols;
		}
	}

	/* If B1 is an icon among 1A and 1B, so are B2 and B3. */
	for (size_t i = 0; i < survey->count; i++) {
		struct entry *entry = &survey->entries[i];

		if (is_open(survey, entry) && !(entry->spelling.symbols & ~series) &&
		    style_of(survey, home_of(survey, entry)) != LETTER_FIRST)
			demote(entry);
	}
}

/* 24H or 10A: one segment of a digit that has no neighbour. */
static bool is_far_off(const struct survey *survey, const struct entry *entry)
{
	const struct cluster *cluster = home_of(survey, entry);

	if (entry->name.kind != NAME_SEGMENTS || entry->spelling.style != DIGIT_FIRST ||
	    entry->cell->renamed || entry->name.line || entry->name.digit <= 1 ||
	    count_symbols(our_symbols(cluster)) != 1)
		return false;

	for (const struct entry *other = survey->entries; other < survey->entries + survey->count;
	     other++)
		if (other->name.kind == NAME_SEGMENTS &&
		    abs((int)other->name.digit - (int)entry->name.digit) == 1)
			return false;
	return true;
}

static void demote_far_off(struct survey *survey)
{
	/* With both, a line may be just that. */
	if (survey->options->partial && survey->options->num_lines)
		return;
	for (size_t i = 0; i < survey->count; i++)
		if (is_far_off(survey, &survey->entries[i]))
			demote(&survey->entries[i]);
}

static void take_h_points(struct survey *survey)
{
	for (size_t i = 0; i < survey->count; i++) {
		struct entry *entry = &survey->entries[i];
		const struct cluster *cluster = home_of(survey, entry);

		if (entry->name.kind != NAME_SEGMENTS || !cluster || is_lettered(survey, cluster) ||
		    !is_h_point(entry, cluster))
			continue;
		report_doubt(survey->report, entry->cell,
			     "'%.50s' is taken as digit %u's point; %s",
			     entry->cell->text, entry->name.digit,
			     "if it is an icon, say so with --name");
		entry->name.kind = NAME_MARK;
		entry->name.which = MARK_POINT;
	}
}

/* Beside DP1, P1 is an icon, and so is every other P. */
static void demote_weak_points(struct survey *survey)
{
	struct entry *entries = survey->entries, *end = entries + survey->count;
	bool doubled = false;

	for (const struct entry *weak = entries; weak < end; weak++)
		for (const struct entry *other = entries; is_weak_point(weak) && other < end;
		     other++)
			doubled |= !is_weak_point(other) && names_clash(&weak->name, &other->name);
	for (struct entry *entry = entries; doubled && entry < end; entry++)
		if (is_weak_point(entry))
			demote(entry);
}

/* Returns false if there is no going on without other letters. */
static bool check_letters(struct survey *survey)
{
	const struct cluster *foreign = NULL;
	bool used = false;

	for (size_t i = 0; i < survey->num_clusters; i++) {
		const struct cluster *cluster = &survey->clusters[i];

		used |= is_lettered(survey, cluster);
		if (!foreign && is_foreign(survey, cluster))
			foreign = cluster;
	}
	if (foreign)
		ask_for_letters(survey, foreign);
	else if (survey->lettered && !used)
		report_doubt(survey->report, NULL, "no digit has the letters of --letters");
	return !survey->report->errors;
}

void settle_names(struct entry *entries, size_t count, const struct table_options *options,
		  struct report *report)
{
	struct survey survey = {
		.options = options, .report = report, .entries = entries, .count = count,
		.homes = allocate(count, sizeof(*survey.homes)),
		.lettered = lettering_symbols(&options->lettering),
	};

	gather(&survey);
	choose_style(&survey);
	if (check_letters(&survey)) {
		respell_all(&survey);
		if (survey.style) {
			demote_strays(&survey);
			demote_far_off(&survey);
		}
		take_h_points(&survey);
		demote_weak_points(&survey);
	}
	free(survey.clusters);
	free(survey.homes);
}
