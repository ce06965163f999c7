/* SPDX-License-Identifier: GPL-2.0 */
/* Tables whose columns are lined up with spaces. */
#ifndef LCDSEGCTL_TABLE_ALIGN_H
#define LCDSEGCTL_TABLE_ALIGN_H

char *align_to_tabs(const char *text);

#endif
