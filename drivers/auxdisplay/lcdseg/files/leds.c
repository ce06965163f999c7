// SPDX-License-Identifier: GPL-2.0
/* Icons and bar graphs as LED class devices. */

#include <linux/device.h>
#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <uapi/linux/uleds.h>

#include "../display/display.h"
#include "../display/icon.h"
#include "../display/sender.h"
#include "leds.h"

struct lcdseg_led {
	struct led_classdev cdev;
	struct lcdseg *lcd;
	const struct lcdseg_icon *icon;
};

/* The LED core's search for a free name is not safe against displays that probe together. */
static DEFINE_MUTEX(lcdseg_naming_lock);

/*
 * It does not sleep. The LED core would put off one that does, on a queue that
 * all LEDs share: a slow bus would hold those up, and a later write to the same
 * element could be undone.
 */
static void lcdseg_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct lcdseg_led *led = container_of(cdev, struct lcdseg_led, cdev);

	lcdseg_icon_draw(led->lcd->wanted, led->icon, brightness);
	lcdseg_sender_update_soon(led->lcd->sender);
}

static int register_led(struct lcdseg_led *led, const char *display_name)
{
	struct fwnode_handle *fwnode = led->icon->fwnode;
	struct led_init_data init = { .fwnode = fwnode };
	char node_name[LED_MAX_NAME_SIZE];
	int ret;

	led->cdev.max_brightness = led->icon->num_elements;
	led->cdev.brightness = led->icon->default_level;
	led->cdev.brightness_set = lcdseg_led_set;
	/* The whole display is about to go dark anyway. */
	led->cdev.flags = LED_RETAIN_AT_SHUTDOWN;

	if (!fwnode_property_present(fwnode, "label")) {
		snprintf(node_name, sizeof(node_name), ":%pfwP", fwnode);
		init.default_label = node_name;
		init.devicename = led->lcd->config.label ?: display_name;
		init.devname_mandatory = true;
	}

	mutex_lock(&lcdseg_naming_lock);
	ret = devm_led_classdev_register_ext(led->lcd->dev, &led->cdev, &init);
	mutex_unlock(&lcdseg_naming_lock);
	if (ret)
		return dev_err_probe(led->lcd->dev, ret, "%pfw: cannot register this LED\n",
				     fwnode);

	/* The LED core took no reference to a software node, but device_del() would drop one. */
	if (is_software_node(fwnode))
		device_set_node(led->cdev.dev, NULL);

	return 0;
}

int lcdseg_leds_register(struct lcdseg *lcd, const char *display_name)
{
	struct lcdseg_led *leds;
	int ret;

	leds = devm_kcalloc(lcd->dev, lcd->glass.num_icons, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	for (unsigned int i = 0; i < lcd->glass.num_icons; i++) {
		leds[i].lcd = lcd;
		leds[i].icon = &lcd->glass.icons[i];
		ret = register_led(&leds[i], display_name);
		if (ret)
			return ret;

		lcd->glass.icons[i].name = dev_name(leds[i].cdev.dev);
	}

	return 0;
}
