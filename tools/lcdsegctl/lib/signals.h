/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEGCTL_SIGNALS_H
#define LCDSEGCTL_SIGNALS_H

void clean_up_at_end(void (*clean_up)(void));
void wait_ms(int ms);
void wait_for_input(void);

#endif
