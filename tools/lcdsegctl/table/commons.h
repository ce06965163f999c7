/* SPDX-License-Identifier: GPL-2.0 */
/* The backplanes' own pins, however the table marks them. */
#ifndef LCDSEGCTL_TABLE_COMMONS_H
#define LCDSEGCTL_TABLE_COMMONS_H

#include "table/pins.h"

void commons_tidy(struct table *table);

#endif
