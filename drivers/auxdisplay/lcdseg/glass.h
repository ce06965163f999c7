/* SPDX-License-Identifier: GPL-2.0 */
/* The glass: its description (glass.c), and the lines and LEDs that are made from it. */
#ifndef LCDSEG_GLASS_H
#define LCDSEG_GLASS_H

#include <linux/device.h>
#include <linux/leds.h>
#include <linux/sysfs.h>
#include <linux/types.h>

#include "glass/text.h"
#include "ticker.h"

struct lcdseg;

#define LCDSEG_MAX_MESSAGE	4000
#define LCDSEG_LINE_ATTRS	8

/**
 * struct lcdseg_line - a row of digits, with its folder in sysfs
 * @lcd: The display, whose lock protects what changes here.
 * @label: Its name for people, or NULL.
 * @default_message: Shown from the start, or NULL.
 * @wiring: Its elements.
 * @fonts: Its own copies.
 * @text: The message, which the line owns.
 * @scroller: Runs while the message is too long and @scroll_step_ms is not 0.
 * @scroll_step_ms: Time between steps.
 * @position: How far it has scrolled.
 * @next_position: Where the next step leads; negative if the message fits.
 * @name: Of the folder.
 * @attrs: Its files, each with a pointer back here.
 * @attr_list: Those that this line has.
 * @group: The folder.
 */
struct lcdseg_line {
	struct lcdseg *lcd;
	const char *label;
	const char *default_message;
	struct lcdseg_wiring wiring;
	struct lcdseg_fonts fonts;
	struct lcdseg_text text;
	struct lcdseg_ticker scroller;
	unsigned int scroll_step_ms;
	unsigned int position;
	int next_position;
	char name[sizeof("line4294967295")];
	struct dev_ext_attribute attrs[LCDSEG_LINE_ATTRS];
	struct attribute *attr_list[LCDSEG_LINE_ATTRS + 1];
	struct attribute_group group;
};

/**
 * struct lcdseg_led - an icon or a bar graph
 * @cdev: The LED.
 * @lcd: The display.
 * @fwnode: Its node, which lasts as long as the display's.
 * @elements: Lowest step first.
 * @num_elements: 1 for an icon.
 * @single_step: Only the step at the level is lit.
 * @starts_on: Its default state.
 */
struct lcdseg_led {
	struct led_classdev cdev;
	struct lcdseg *lcd;
	struct fwnode_handle *fwnode;
	u16 *elements;
	unsigned int num_elements;
	bool single_step;
	bool starts_on;
};

int lcdseg_read_glass(struct lcdseg *lcd);

/* These two draw the defaults. Nothing is sent before lcdseg_start(). */
int lcdseg_lines_init(struct lcdseg *lcd);
void lcdseg_leds_init(struct lcdseg *lcd);

int lcdseg_leds_register(struct lcdseg *lcd);

void lcdseg_line_init_group(struct lcdseg_line *line, unsigned int index);
int lcdseg_line_set_message(struct lcdseg_line *line, const char *message, size_t len);

/* These two need lcd->lock. */
void lcdseg_line_draw(struct lcdseg_line *line);
void lcdseg_line_update_scroller(struct lcdseg_line *line);

#endif
