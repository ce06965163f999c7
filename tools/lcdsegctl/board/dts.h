/* SPDX-License-Identifier: GPL-2.0 */
/* A display's overlay. */
#ifndef LCDSEGCTL_DTS_H
#define LCDSEGCTL_DTS_H

#include <stdio.h>

#include "board/board.h"
#include "glass/glass.h"

void dts_write(FILE *out, const struct board *board, const struct glass *glass, const char *wiring);

#endif
