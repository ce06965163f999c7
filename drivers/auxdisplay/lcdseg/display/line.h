/* SPDX-License-Identifier: GPL-2.0 */
/* A line of digits. A change goes to the wanted state, and the caller has it sent. */
#ifndef LCDSEG_LINE_H
#define LCDSEG_LINE_H

#include <linux/types.h>

struct lcdseg_config;
struct lcdseg_line;
struct lcdseg_line_description;
struct lcdseg_sender;
struct lcdseg_wanted;
struct lcdseg_wiring;

/* A line shows the last of these that was written. */
enum lcdseg_content {
	LCDSEG_MESSAGE,
	LCDSEG_READING,
	LCDSEG_SEGMENTS,
};

enum lcdseg_line_setting {
	LCDSEG_TIMEOUT_MS,
	LCDSEG_SCROLL_STEP_MS,
	LCDSEG_SCROLL_PAUSE_MS,
	LCDSEG_SCROLL_COUNT,
};

enum lcdseg_font {
	LCDSEG_FONT_SEG7,
	LCDSEG_FONT_SEG14,
};

void lcdseg_lines_init(void);

struct lcdseg_line *lcdseg_line_create(const struct lcdseg_config *config,
				       struct lcdseg_line_description *description,
				       struct lcdseg_wanted *wanted, struct lcdseg_sender *sender);
void lcdseg_line_destroy(struct lcdseg_line *line);
int lcdseg_line_copy_wiring(struct lcdseg_line *line, struct lcdseg_wiring *copy);

size_t lcdseg_line_read(struct lcdseg_line *line, enum lcdseg_content content, char *bytes);
int lcdseg_line_write(struct lcdseg_line *line, enum lcdseg_content content, const char *bytes,
		      size_t len);

unsigned int lcdseg_line_get(struct lcdseg_line *line, enum lcdseg_line_setting setting);
void lcdseg_line_set(struct lcdseg_line *line, enum lcdseg_line_setting setting,
		     unsigned int value);

void lcdseg_line_check_timeout(struct lcdseg_line *line);
void lcdseg_line_follow_rotation(struct lcdseg_line *line);

bool lcdseg_line_is_scrolling(struct lcdseg_line *line);
void lcdseg_line_watch(struct lcdseg_line *line, void (*changed)(void *data), void *data);

bool lcdseg_line_aligns_right(struct lcdseg_line *line);
void lcdseg_line_align(struct lcdseg_line *line, bool right);

size_t lcdseg_line_font(struct lcdseg_line *line, enum lcdseg_font font, void *table);
int lcdseg_line_set_font(struct lcdseg_line *line, enum lcdseg_font font, const void *table,
			 size_t size);

void lcdseg_line_blinking_digits(struct lcdseg_line *line, unsigned long *digits);
void lcdseg_line_set_blinking_digits(struct lcdseg_line *line, const unsigned long *digits);
unsigned int lcdseg_line_blinking_marks(struct lcdseg_line *line);
void lcdseg_line_set_blinking_marks(struct lcdseg_line *line, unsigned int families);

#endif
