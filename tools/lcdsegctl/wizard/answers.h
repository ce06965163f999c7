/* SPDX-License-Identifier: GPL-2.0 */
/* What "map" has been told so far, and the pin table that keeps it. */
#ifndef LCDSEGCTL_ANSWERS_H
#define LCDSEGCTL_ANSWERS_H

#include "table/table.h"

struct answer {
	char *text;
	struct name name;
};

/* Element n is backplane n % backplanes of column n / backplanes. */
struct answers {
	const char *path;
	unsigned int backplanes;
	unsigned int count;
	struct answer *list;
};

void answers_open(struct answers *answers, const char *path, unsigned int columns,
		  unsigned int backplanes);
void answers_set(struct answers *answers, unsigned int element, const char *text);
void answers_save(const struct answers *answers);
bool answers_lack_segments(const struct answers *answers);
unsigned int answers_count_backplanes(const struct answers *answers);
void answers_free(struct answers *answers);

#endif
