// SPDX-License-Identifier: GPL-2.0
/* A line of digits: what was written to it, how long that holds, and its part of the picture. */

#include <linux/bitops.h>
#include <linux/cache.h>
#include <linux/errno.h>
#include <linux/init.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../compat.h"
#include "../glass/blinking.h"
#include "../glass/masks.h"
#include "../glass/reading.h"
#include "../glass/text.h"
#include "config.h"
#include "describe.h"
#include "line.h"
#include "scroller.h"
#include "sender.h"
#include "wanted.h"

#define DEFAULT_SCROLL_STEP_MS	500
#define LONGEST_TIMER_MS	(24 * 3600 * MSEC_PER_SEC)
#define BYTE_ORDER_MARK		"\xef\xbb\xbf"

/**
 * struct lcdseg_line - a row of digits
 * @wanted: Where it draws.
 * @sender: For the steps of a scroll, and for a timeout.
 * @offset: The first byte of a picture that has any of its elements.
 * @len: The bytes from there to the last.
 * @own: Those bytes of a picture of all of them.
 * @lock: For the rest.
 * @wiring: Its elements, which it turns.
 * @own_fonts: Its copy of the fonts, once they have been written to.
 * @content: What @text is.
 * @text: As it was written. The line owns its bytes.
 * @room: How many bytes @text has room for.
 * @scroller: For a message that is too long.
 * @scrolling: What @changed was last told of.
 * @changed: Told when the text starts or stops moving.
 * @changed_data: For @changed.
 * @timeout_ms: How long a write holds, or 0 for ever.
 * @deadline: When the last one stops holding, by the clock that counts suspends.
 * @timeout_work: Looks at @deadline.
 * @stale: It has passed, and dashes are shown.
 * @blinking_marks: The families that were last asked to blink.
 * @mask: Room to work on the blink mask, as far as its last element.
 * @sketch: Likewise for the picture, which it holds as it was last drawn.
 */
struct lcdseg_line {
	struct lcdseg_wanted *wanted;
	struct lcdseg_sender *sender;
	size_t offset;
	size_t len;
	u8 *own;

	struct mutex lock; /* see above */
	struct lcdseg_wiring *wiring;
	struct lcdseg_fonts *own_fonts;
	enum lcdseg_content content;
	struct lcdseg_text text;
	size_t room;
	struct lcdseg_scroller scroller;
	bool scrolling;
	void (*changed)(void *data);
	void *changed_data;
	unsigned int timeout_ms;
	ktime_t deadline;
	struct delayed_work timeout_work;
	bool stale;
	unsigned int blinking_marks;
	u8 *mask;
	u8 sketch[];
};

static struct lcdseg_fonts default_fonts __ro_after_init;

void __init lcdseg_lines_init(void)
{
	lcdseg_default_fonts(&default_fonts);
}

static void put_plane(struct lcdseg_line *line, enum lcdseg_plane plane, const u8 *bytes)
{
	lcdseg_wanted_write(line->wanted, plane, bytes + line->offset, line->own, line->offset,
			    line->len);
}

static void get_mask(struct lcdseg_line *line)
{
	lcdseg_wanted_read(line->wanted, LCDSEG_BLINK_MASK, line->mask + line->offset, line->offset,
			   line->len);
}

/* A write to the whole mask may have stopped some. It leaves the mask in the line's. */
static unsigned int marks_still_blinking(struct lcdseg_line *line)
{
	get_mask(line);

	return line->blinking_marks & ~lcdseg_steady_marks(line->wiring, line->mask);
}

static bool spare_points(struct lcdseg_line *line, unsigned int blinking_marks)
{
	if (!(blinking_marks & BIT(LCDSEG_COLONS)) || blinking_marks & BIT(LCDSEG_POINTS))
		return false;

	return lcdseg_spare_points(line->wiring, line->sketch, line->mask);
}

static void follow_scroller(struct lcdseg_line *line)
{
	lcdseg_scroller_follow(&line->scroller);
	if (line->scrolling == lcdseg_scroller_moves(&line->scroller))
		return;

	WRITE_ONCE(line->scrolling, !line->scrolling);
	if (line->changed)
		line->changed(line->changed_data);
}

static void draw(struct lcdseg_line *line)
{
	struct lcdseg_scroller *scroller = &line->scroller;
	struct lcdseg_number number;

	scroller->next_position = -1;
	memset(line->sketch + line->offset, 0, line->len);

	if (line->stale) {
		lcdseg_dashes_draw(line->wiring, line->text.fonts, line->sketch);
	} else if (line->content == LCDSEG_READING) {
		lcdseg_number_parse(&line->text.string, &number);
		lcdseg_reading_draw(line->wiring, line->text.fonts, &number, line->sketch);
	} else if (line->content == LCDSEG_SEGMENTS) {
		lcdseg_masks_draw(line->wiring, &line->text.string, line->sketch);
	} else {
		scroller->next_position = lcdseg_text_draw(line->wiring, &line->text,
							   scroller->position, line->sketch);
	}

	put_plane(line, LCDSEG_PICTURE, line->sketch);
	if (line->blinking_marks && spare_points(line, marks_still_blinking(line)))
		put_plane(line, LCDSEG_BLINK_MASK, line->mask);

	follow_scroller(line);
}

/* An empty line leaves its elements to whoever writes frames. */
static void redraw(struct lcdseg_line *line)
{
	if (line->text.string.len || line->stale)
		draw(line);
}

static void lcdseg_scroll_work(struct work_struct *work)
{
	struct lcdseg_line *line = container_of(work, struct lcdseg_line,
						scroller.ticker.work.work);

	guard(mutex)(&line->lock);

	if (!lcdseg_scroller_step(&line->scroller))
		return;

	draw(line);
	lcdseg_sender_update_soon(line->sender);
}

bool lcdseg_line_is_scrolling(struct lcdseg_line *line)
{
	return READ_ONCE(line->scrolling);
}

/* There is one watcher, and NULL removes it. */
void lcdseg_line_watch(struct lcdseg_line *line, void (*changed)(void *data), void *data)
{
	guard(mutex)(&line->lock);

	line->changed = changed;
	line->changed_data = data;
}

static void wait_for_deadline(struct lcdseg_line *line, s64 ms)
{
	mod_delayed_work(lcdseg_wq, &line->timeout_work,
			 msecs_to_jiffies(clamp_t(s64, ms, 1, LONGEST_TIMER_MS)));
}

static void start_timeout(struct lcdseg_line *line)
{
	line->deadline = ktime_add_ms(ktime_get_boottime(), line->timeout_ms);
	wait_for_deadline(line, line->timeout_ms);
}

/* Timers stand still in a suspend, so this is also for a resume. */
void lcdseg_line_check_timeout(struct lcdseg_line *line)
{
	ktime_t now;

	guard(mutex)(&line->lock);

	if (!line->timeout_ms || line->stale)
		return;

	now = ktime_get_boottime();
	if (ktime_before(now, line->deadline)) {
		wait_for_deadline(line, ktime_ms_delta(line->deadline, now));
		return;
	}

	line->stale = true;
	draw(line);
	lcdseg_sender_update_soon(line->sender);
}

static void lcdseg_timeout_work(struct work_struct *work)
{
	lcdseg_line_check_timeout(container_of(work, struct lcdseg_line, timeout_work.work));
}

/* @bytes has room for LCDSEG_MAX_MESSAGE, and gets no NUL. */
size_t lcdseg_line_read(struct lcdseg_line *line, enum lcdseg_content content, char *bytes)
{
	const struct lcdseg_string *string = &line->text.string;

	guard(mutex)(&line->lock);

	if (content != line->content || !string->len)
		return 0;

	memcpy(bytes, string->bytes, string->len);
	return string->len;
}

static int check(struct lcdseg_line *line, enum lcdseg_content content,
		 const struct lcdseg_string *string)
{
	struct lcdseg_number number;

	if (content == LCDSEG_READING)
		return lcdseg_number_parse(string, &number);
	if (content == LCDSEG_SEGMENTS)
		return lcdseg_masks_draw(line->wiring, string, NULL);

	return 0;
}

/* If each write began the scroll afresh, a counter would stand at its first digits. */
static bool scrolls_on(struct lcdseg_line *line, const struct lcdseg_string *string)
{
	const struct lcdseg_string *old = &line->text.string;

	if (line->content != LCDSEG_MESSAGE || line->stale || string->len != old->len)
		return false;
	if (line->scrolling)
		return lcdseg_same_but_for_numerals(old, string);

	return !old->len || !memcmp(old->bytes, string->bytes, old->len);
}

static int keep_string(struct lcdseg_line *line, const struct lcdseg_string *string)
{
	u8 *bytes = (u8 *)line->text.string.bytes;

	if (string->len > line->room) {
		bytes = kmalloc(string->len, GFP_KERNEL);
		if (!bytes)
			return -ENOMEM;

		kfree(line->text.string.bytes);
		line->text.string.bytes = bytes;
		line->room = string->len;
	}

	if (string->len)
		memcpy(bytes, string->bytes, string->len);
	line->text.string.len = string->len;

	return 0;
}

/* @bytes has a NUL after its @len. An error leaves all as it was. */
int lcdseg_line_write(struct lcdseg_line *line, enum lcdseg_content content, const char *bytes,
		      size_t len)
{
	size_t skipped = str_has_prefix(bytes, BYTE_ORDER_MARK);
	struct lcdseg_string string = { .bytes = bytes + skipped, .len = len - skipped };
	bool rewind;
	int ret;

	if (string.len && bytes[len - 1] == '\n')
		string.len -= string.len > 1 && bytes[len - 2] == '\r' ? 2 : 1;
	if (string.len > LCDSEG_MAX_MESSAGE)
		return -E2BIG;

	guard(mutex)(&line->lock);

	ret = check(line, content, &string);
	if (ret)
		return ret;

	rewind = !scrolls_on(line, &string);
	ret = keep_string(line, &string);
	if (ret)
		return ret;

	line->content = content;
	line->stale = false;
	if (rewind)
		lcdseg_scroller_rewind(&line->scroller);
	if (line->timeout_ms)
		start_timeout(line);

	draw(line);
	return 0;
}

static unsigned int *find_setting(struct lcdseg_line *line, enum lcdseg_line_setting setting)
{
	switch (setting) {
	case LCDSEG_SCROLL_STEP_MS:
		return &line->scroller.step_ms;
	case LCDSEG_SCROLL_PAUSE_MS:
		return &line->scroller.pause_ms;
	case LCDSEG_SCROLL_COUNT:
		return &line->scroller.count;
	default:
		return &line->timeout_ms;
	}
}

unsigned int lcdseg_line_get(struct lcdseg_line *line, enum lcdseg_line_setting setting)
{
	guard(mutex)(&line->lock);

	return *find_setting(line, setting);
}

void lcdseg_line_set(struct lcdseg_line *line, enum lcdseg_line_setting setting,
		     unsigned int value)
{
	guard(mutex)(&line->lock);

	*find_setting(line, setting) = value;
	if (setting == LCDSEG_SCROLL_COUNT)
		line->scroller.laps = 0;

	if (setting != LCDSEG_TIMEOUT_MS)
		follow_scroller(line);
	else if (value)
		start_timeout(line);
	else
		cancel_delayed_work(&line->timeout_work);
}

/* It reads the setting under its own lock, so writers that race leave every line the same. */
void lcdseg_line_follow_rotation(struct lcdseg_line *line)
{
	guard(mutex)(&line->lock);

	if (line->wiring->upside_down == lcdseg_wanted_get(line->wanted, LCDSEG_UPSIDE_DOWN))
		return;

	lcdseg_wiring_turn(line->wiring);
	get_mask(line);
	lcdseg_turn_blinking_digits(line->wiring, line->mask);
	put_plane(line, LCDSEG_BLINK_MASK, line->mask);

	lcdseg_scroller_rewind(&line->scroller);
	redraw(line);
}

bool lcdseg_line_aligns_right(struct lcdseg_line *line)
{
	guard(mutex)(&line->lock);

	return line->text.align_right;
}

void lcdseg_line_align(struct lcdseg_line *line, bool right)
{
	guard(mutex)(&line->lock);

	/* Text that fits one way may have to scroll the other. */
	if (line->text.align_right != right)
		line->scroller.position = 0;
	line->text.align_right = right;
	redraw(line);
}

static size_t font_offset(enum lcdseg_font font)
{
	return font == LCDSEG_FONT_SEG7 ? offsetof(struct lcdseg_fonts, seg7) :
					  offsetof(struct lcdseg_fonts, seg14);
}

static size_t font_size(enum lcdseg_font font)
{
	return font == LCDSEG_FONT_SEG7 ? sizeof(default_fonts.seg7) : sizeof(default_fonts.seg14);
}

size_t lcdseg_line_font(struct lcdseg_line *line, enum lcdseg_font font, void *table)
{
	guard(mutex)(&line->lock);

	memcpy(table, (const u8 *)line->text.fonts + font_offset(font), font_size(font));
	return font_size(font);
}

int lcdseg_line_set_font(struct lcdseg_line *line, enum lcdseg_font font, const void *table,
			 size_t size)
{
	if (size != font_size(font))
		return -EINVAL;

	guard(mutex)(&line->lock);

	if (!line->own_fonts) {
		line->own_fonts = kmemdup(&default_fonts, sizeof(default_fonts), GFP_KERNEL);
		if (!line->own_fonts)
			return -ENOMEM;
		line->text.fonts = line->own_fonts;
	}

	memcpy((u8 *)line->own_fonts + font_offset(font), table, size);
	redraw(line);

	return 0;
}

void lcdseg_line_blinking_digits(struct lcdseg_line *line, unsigned long *digits)
{
	guard(mutex)(&line->lock);

	get_mask(line);
	for (unsigned int i = 0; i < line->wiring->num_digits; i++)
		__assign_bit(i, digits,
			     lcdseg_digit_blinks(&line->wiring->digits[i], line->mask));
}

static void blink_marks(struct lcdseg_line *line, unsigned int families)
{
	lcdseg_blink_marks(line->wiring, line->mask, families);
	spare_points(line, families);
}

void lcdseg_line_set_blinking_digits(struct lcdseg_line *line, const unsigned long *digits)
{
	guard(mutex)(&line->lock);

	blink_marks(line, marks_still_blinking(line));
	for (unsigned int i = 0; i < line->wiring->num_digits; i++)
		lcdseg_blink_digit(&line->wiring->digits[i], line->mask, test_bit(i, digits));
	put_plane(line, LCDSEG_BLINK_MASK, line->mask);
}

/* A bit for each enum lcdseg_mark_family */
unsigned int lcdseg_line_blinking_marks(struct lcdseg_line *line)
{
	guard(mutex)(&line->lock);

	return marks_still_blinking(line);
}

void lcdseg_line_set_blinking_marks(struct lcdseg_line *line, unsigned int families)
{
	guard(mutex)(&line->lock);

	line->blinking_marks = families;
	get_mask(line);
	blink_marks(line, families);
	put_plane(line, LCDSEG_BLINK_MASK, line->mask);
}

/* As the firmware has it, whichever way up the line is. The caller frees the digits. */
int lcdseg_line_copy_wiring(struct lcdseg_line *line, struct lcdseg_wiring *copy)
{
	guard(mutex)(&line->lock);

	*copy = *line->wiring;
	copy->digits = kmemdup(copy->digits, copy->num_digits * sizeof(*copy->digits), GFP_KERNEL);
	if (!copy->digits)
		return -ENOMEM;

	if (copy->upside_down)
		lcdseg_wiring_turn(copy);

	return 0;
}

/* @picture is scratch space. */
static struct lcdseg_line *alloc_line(const struct lcdseg_wiring *wiring, u8 *picture, size_t size)
{
	size_t first = 0, end = size;
	struct lcdseg_line *line;

	memset(picture, 0xff, size);
	lcdseg_wiring_clear(wiring, picture);
	while (end && picture[end - 1] == 0xff)
		end--;
	while (first < end && picture[first] == 0xff)
		first++;

	line = kzalloc(struct_size(line, sketch, end + 2 * (end - first)), GFP_KERNEL);
	if (!line)
		return NULL;

	line->offset = first;
	line->len = end - first;
	/* Nothing before the offset is touched, so the mask may begin inside the sketch. */
	line->mask = line->sketch + line->len;
	line->own = line->mask + end;
	for (size_t i = 0; i < line->len; i++)
		line->own[i] = ~picture[first + i];

	return line;
}

void lcdseg_line_destroy(struct lcdseg_line *line)
{
	if (!line)
		return;

	cancel_delayed_work_sync(&line->timeout_work);
	cancel_delayed_work_sync(&line->scroller.ticker.work);
	mutex_destroy(&line->lock);
	kfree(line->own_fonts);
	kfree(line->text.string.bytes);
	kfree(line);
}

/* The order of @description's digits and segments is the line's to change from here on. */
struct lcdseg_line *lcdseg_line_create(const struct lcdseg_config *config,
				       struct lcdseg_line_description *description,
				       struct lcdseg_wanted *wanted, struct lcdseg_sender *sender)
{
	const char *message = description->default_message ?: "";
	struct lcdseg_line *line;
	u8 *picture;

	picture = kmalloc(config->size, GFP_KERNEL);
	if (!picture)
		return NULL;

	line = alloc_line(&description->wiring, picture, config->size);
	kfree(picture);
	if (!line)
		return NULL;

	line->wiring = &description->wiring;
	line->wanted = wanted;
	line->sender = sender;
	line->scroller.step_ms = DEFAULT_SCROLL_STEP_MS;
	line->text.fonts = &default_fonts;
	mutex_init(&line->lock);
	INIT_DELAYED_WORK(&line->scroller.ticker.work, lcdseg_scroll_work);
	INIT_DELAYED_WORK(&line->timeout_work, lcdseg_timeout_work);
	lcdseg_line_follow_rotation(line);

	if (lcdseg_line_write(line, LCDSEG_MESSAGE, message, strlen(message))) {
		lcdseg_line_destroy(line);
		return NULL;
	}

	return line;
}
