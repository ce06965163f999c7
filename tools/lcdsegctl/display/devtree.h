/* SPDX-License-Identifier: GPL-2.0 */
/* Device tree nodes, as sysfs shows them. */
#ifndef LCDSEGCTL_DISPLAY_DEVTREE_H
#define LCDSEGCTL_DISPLAY_DEVTREE_H

#include "glass/glass.h"

size_t read_cells(const char *node, const char *property, unsigned int *cells, size_t max);
void glass_from_node(struct glass *glass, const char *node);
char *node_reference(const char *node);

#endif
