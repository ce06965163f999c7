/* SPDX-License-Identifier: GPL-2.0 */
/* Take a display over for a while. However the program ends, it is put back as it was. */
#ifndef LCDSEGCTL_BORROW_H
#define LCDSEGCTL_BORROW_H

#include "display/display.h"

void borrow(const struct display *display);
void light_frame(const struct frame *wanted);
void light_all(bool lit);
void light_one(unsigned int column, unsigned int backplane);
bool give_back(void);

#endif
