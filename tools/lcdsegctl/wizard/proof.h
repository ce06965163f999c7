/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures that put the predictions to the test. */
#ifndef LCDSEGCTL_WIZARD_PROOF_H
#define LCDSEGCTL_WIZARD_PROOF_H

#include "wizard/chart.h"

/* What each digit shows. */
struct picture {
	char characters[MAX_SLOTS];
	bool points[MAX_SLOTS];
	/* It has nothing but points. */
	bool of_points;
};

bool picture_of_fresh_digits(const struct chart *chart, struct picture *picture);
bool picture_of_fresh_points(const struct chart *chart, struct picture *picture);
bool picture_of_doubts(struct chart *chart, struct picture *picture);

void picture_light(const struct chart *chart, const struct picture *picture, struct frame *frame);
char *picture_text(const struct chart *chart, const struct picture *picture);
void picture_judge(struct chart *chart, const struct picture *picture, const bool *wrong);

#endif
