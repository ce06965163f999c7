/* SPDX-License-Identifier: GPL-2.0 */
/* Which of the open elements to light next. */
#ifndef LCDSEGCTL_WIZARD_SEARCH_H
#define LCDSEGCTL_WIZARD_SEARCH_H

#include "wizard/chart.h"

#define ALL_ROWS	(~0U)

/* The open places from first to end - 1 that are on these backplanes. */
struct probe {
	unsigned int first, end;
	unsigned int rows;
};

bool probe_choose(struct chart *chart, struct probe *probe);
void probe_light(const struct chart *chart, const struct probe *probe, struct frame *frame);
void probe_found_nothing(struct chart *chart, const struct probe *probe);
void probe_found_something(struct chart *chart, const struct probe *probe);

static inline bool probe_is_single(const struct probe *probe)
{
	return probe->end == probe->first + 1;
}

#endif
