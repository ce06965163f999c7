/* SPDX-License-Identifier: GPL-2.0 */
/* A line of text. A change goes to the wanted state, and the caller has it sent. */
#ifndef LCDSEG_LINE_H
#define LCDSEG_LINE_H

#include <linux/types.h>

struct device;
struct lcdseg_config;
struct lcdseg_line;
struct lcdseg_line_description;
struct lcdseg_sender;
struct lcdseg_wanted;

enum lcdseg_font {
	LCDSEG_FONT_SEG7,
	LCDSEG_FONT_SEG14,
};

struct lcdseg_line *lcdseg_line_create(struct device *dev, const struct lcdseg_config *config,
				       const struct lcdseg_line_description *description,
				       struct lcdseg_wanted *wanted, struct lcdseg_sender *sender);

size_t lcdseg_line_message(struct lcdseg_line *line, char *message);
int lcdseg_line_set_message(struct lcdseg_line *line, const char *message, size_t len);

unsigned int lcdseg_line_scroll_step_ms(struct lcdseg_line *line);
void lcdseg_line_set_scroll_step_ms(struct lcdseg_line *line, unsigned int ms);

bool lcdseg_line_aligns_right(struct lcdseg_line *line);
void lcdseg_line_align(struct lcdseg_line *line, bool right);

size_t lcdseg_line_font(struct lcdseg_line *line, enum lcdseg_font font, void *table);
int lcdseg_line_set_font(struct lcdseg_line *line, enum lcdseg_font font, const void *table,
			 size_t size);

void lcdseg_line_blinking_digits(struct lcdseg_line *line, unsigned long *digits);
void lcdseg_line_set_blinking_digits(struct lcdseg_line *line, const unsigned long *digits);

#endif
