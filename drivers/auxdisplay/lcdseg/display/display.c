// SPDX-License-Identifier: GPL-2.0
/* Putting a display together, and the requests that concern several of its parts. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/pm.h>
#include <linux/slab.h>

#include "../lcdseg.h"
#include "blinker.h"
#include "contrast.h"
#include "display.h"
#include "hold.h"
#include "icon.h"
#include "line.h"
#include "power.h"
#include "sender.h"
#include "transmit.h"

/* After a change to a setting or to the blink mask: returns once the chip shows it. */
int lcdseg_display_commit(struct lcdseg *lcd)
{
	lcdseg_blinker_follow(lcd->blinker);

	return lcdseg_sender_update(lcd->sender);
}

int lcdseg_display_set(struct lcdseg *lcd, enum lcdseg_setting setting, unsigned int value)
{
	int ret;

	ret = lcdseg_wanted_set(lcd->wanted, setting, value);
	if (ret)
		return ret;

	if (setting == LCDSEG_BACKPLANES || setting == LCDSEG_BIAS)
		lcdseg_contrast_follow(lcd->contrast);

	for (unsigned int i = 0; setting == LCDSEG_UPSIDE_DOWN && i < lcd->glass.num_lines; i++)
		lcdseg_line_follow_rotation(lcd->lines[i]);

	return lcdseg_display_commit(lcd);
}

/* In Hz, or 0 if it is not known. */
unsigned long lcdseg_display_frame_rate(struct lcdseg *lcd)
{
	struct lcdseg_settings settings = lcdseg_wanted_settings(lcd->wanted);
	struct lcdseg_chip *chip = lcd->chip;

	if (chip->ops->frame_rate && (lcd->board.has_clock || !chip->default_frame_rate))
		return chip->ops->frame_rate(chip, &settings, lcdseg_power_clock_hz(lcd->power));
	if (lcd->board.has_clock)
		return 0;
	if (chip->num_frame_rates)
		return chip->frame_rates[settings.frame_rate];

	return chip->default_frame_rate;
}

u8 lcdseg_get_own(struct lcdseg_chip *chip)
{
	return lcdseg_wanted_get(chip->display->wanted, LCDSEG_OWN);
}
EXPORT_SYMBOL_NS_GPL(lcdseg_get_own, LCDSEG_NAMESPACE);

/**
 * lcdseg_set_own() - change the one setting whose meaning is the driver's
 * @chip: The chip.
 * @value: What its configure operation will find in the settings.
 *
 * Return: 0 once the chip has it, or an error. The value is kept even then.
 */
int lcdseg_set_own(struct lcdseg_chip *chip, u8 value)
{
	return lcdseg_display_set(chip->display, LCDSEG_OWN, value);
}
EXPORT_SYMBOL_NS_GPL(lcdseg_set_own, LCDSEG_NAMESPACE);

/**
 * lcdseg_call() - run a function of the driver's as if it were an operation
 * @chip: The chip.
 * @function: Returns 0, -ENODATA, or an error that starts a recovery.
 * @data: For @function.
 *
 * Return: Its result, or -ENODATA while the display is suspended or recovering.
 */
int lcdseg_call(struct lcdseg_chip *chip, int (*function)(struct lcdseg_chip *chip, void *data),
		void *data)
{
	return lcdseg_sender_call(chip->display->sender, function, data);
}
EXPORT_SYMBOL_NS_GPL(lcdseg_call, LCDSEG_NAMESPACE);

void lcdseg_count_transfer(struct lcdseg_chip *chip, size_t bytes)
{
	chip->display->traffic.bytes += bytes;
	chip->display->traffic.transfers++;
}
EXPORT_SYMBOL_NS_GPL(lcdseg_count_transfer, LCDSEG_NAMESPACE);

/**
 * lcdseg_try_again() - the condition of a do-while loop around a transfer
 * @chip: The chip, inside one of its operations.
 * @result: The transfer's.
 * @tries: 0 before the loop.
 *
 * Return: Whether it failed, and is worth another try.
 */
bool lcdseg_try_again(struct lcdseg_chip *chip, int result, unsigned int *tries)
{
	return result < 0 && lcdseg_traffic_retry(&chip->display->traffic, result, ++*tries);
}
EXPORT_SYMBOL_NS_GPL(lcdseg_try_again, LCDSEG_NAMESPACE);

static int lcdseg_suspend(struct device *dev)
{
	struct lcdseg *lcd = dev_get_drvdata(dev);

	lcdseg_sender_suspend(lcd->sender, lcd->config.retain_suspended);
	return 0;
}

static int lcdseg_resume(struct device *dev)
{
	struct lcdseg *lcd = dev_get_drvdata(dev);

	/* First, so that a value which has gone stale during the sleep is never sent. */
	for (unsigned int i = 0; i < lcd->glass.num_lines; i++)
		lcdseg_line_check_timeout(lcd->lines[i]);
	lcdseg_hold_resume(lcd->hold);

	lcdseg_sender_resume(lcd->sender);
	return 0;
}

const struct dev_pm_ops lcdseg_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(lcdseg_suspend, lcdseg_resume)
};
EXPORT_SYMBOL_NS_GPL(lcdseg_pm_ops, LCDSEG_NAMESPACE);

void lcdseg_shutdown(struct device *dev)
{
	struct lcdseg *lcd = dev_get_drvdata(dev);

	lcdseg_sender_suspend(lcd->sender, lcd->config.retain_shutdown);
}
EXPORT_SYMBOL_NS_GPL(lcdseg_shutdown, LCDSEG_NAMESPACE);

static void lcdseg_display_destroy(void *data)
{
	struct lcdseg *lcd = data;

	for (unsigned int i = 0; lcd->lines && i < lcd->glass.num_lines; i++)
		lcdseg_line_destroy(lcd->lines[i]);
	kfree(lcd->lines);
	lcdseg_hold_destroy(lcd->hold);
	lcdseg_blinker_destroy(lcd->blinker);
	lcdseg_sender_destroy(lcd->sender);
	kfree(lcd->transmitter);
	kfree(lcd->contrast);
	lcdseg_wanted_destroy(lcd->wanted);
	lcdseg_free_glass(&lcd->glass);
}

static int read_board(struct lcdseg *lcd)
{
	int ret;

	ret = lcdseg_read_config(lcd->dev, lcd->chip, &lcd->config, &lcd->board);
	if (ret)
		return ret;

	lcd->power = lcdseg_power_create(lcd->dev, lcd->chip, &lcd->board);
	if (IS_ERR(lcd->power))
		return PTR_ERR(lcd->power);

	return lcd->chip->ops->prepare ? lcd->chip->ops->prepare(lcd->chip, &lcd->board) : 0;
}

static int create_path_to_chip(struct lcdseg *lcd)
{
	struct lcdseg_contrast *contrast;
	int ret;

	lcd->wanted = lcdseg_wanted_create(lcd->chip, &lcd->config);
	if (!lcd->wanted)
		return -ENOMEM;

	contrast = lcdseg_contrast_create(lcd->dev, lcd->chip, &lcd->board,
					  lcdseg_power_vlcd(lcd->power), lcd->wanted);
	if (IS_ERR(contrast))
		return PTR_ERR(contrast);
	lcd->contrast = contrast;

	ret = lcdseg_power_check(lcd->power);
	if (ret)
		return ret;

	lcd->transmitter = lcdseg_transmitter_create(lcd->dev, lcd->chip, &lcd->config, lcd->wanted,
						     lcd->power, &lcd->traffic);
	if (!lcd->transmitter)
		return -ENOMEM;

	lcd->sender = lcdseg_sender_create(lcd->dev, lcd->chip, lcd->transmitter, &lcd->traffic);

	return lcd->sender ? 0 : -ENOMEM;
}

static int create_content(struct lcdseg *lcd)
{
	const struct lcdseg_glass *glass = &lcd->glass;

	lcd->blinker = lcdseg_blinker_create(lcd->wanted, lcd->sender);
	lcd->hold = lcdseg_hold_create(lcd->wanted, lcd->sender, lcd->blinker);
	lcd->lines = kcalloc(glass->num_lines, sizeof(*lcd->lines), GFP_KERNEL);
	if (!lcd->blinker || !lcd->hold || !lcd->lines)
		return -ENOMEM;

	for (unsigned int i = 0; i < glass->num_lines; i++) {
		lcd->lines[i] = lcdseg_line_create(&lcd->config, &glass->lines[i], lcd->wanted,
						   lcd->sender);
		if (!lcd->lines[i])
			return -ENOMEM;
	}

	for (unsigned int i = 0; IS_REACHABLE(CONFIG_LEDS_CLASS) && i < glass->num_icons; i++)
		lcdseg_icon_draw(lcd->wanted, &glass->icons[i], glass->icons[i].default_level);

	return 0;
}

/* The whole description is checked before anything is switched on or sent. */
struct lcdseg *lcdseg_display_create(struct device *dev, struct lcdseg_chip *chip)
{
	struct lcdseg *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	lcd->dev = dev;
	lcd->chip = chip;
	chip->display = lcd;
	dev_set_drvdata(dev, lcd);

	ret = read_board(lcd);
	if (ret)
		return ERR_PTR(ret);

	/* The other parts are one resource, which goes before the supplies do. */
	ret = devm_add_action(dev, lcdseg_display_destroy, lcd);
	if (ret)
		return ERR_PTR(ret);

	ret = lcdseg_read_glass(dev, &lcd->config, &lcd->glass);
	if (ret)
		return ERR_PTR(ret);

	ret = create_path_to_chip(lcd);
	if (ret)
		return ERR_PTR(ret);

	ret = create_content(lcd);
	if (ret)
		return ERR_PTR(ret);

	ret = lcdseg_sender_start(lcd->sender);
	if (ret)
		return ERR_PTR(ret);

	return lcd;
}
