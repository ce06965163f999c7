// SPDX-License-Identifier: GPL-2.0
/* The class device of a display, on which all of its files hang. */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/kdev_t.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "../display/sender.h"
#include "attributes.h"
#include "chardev.h"
#include "class.h"
#include "leds.h"

#define MAX_DISPLAYS	256

/* An open /dev/lcdsegN keeps this after the display has gone. */
struct lcdseg_device {
	struct device dev;
	struct lcdseg_chardev *chardev;
	struct kernfs_node *status;
	struct dentry *counters;
};

static DEFINE_IDA(lcdseg_minors);
static dev_t lcdseg_first_devt;
static struct dentry *lcdseg_debugfs;

static void lcdseg_release(struct device *dev)
{
	struct lcdseg_device *device = container_of(dev, struct lcdseg_device, dev);

	lcdseg_chardev_free(device->chardev);
	kfree(device);
}

static const struct attribute_group *lcdseg_groups[] = {
	&lcdseg_display_group,
	&lcdseg_drive_group,
	&lcdseg_picture_group,
	&lcdseg_contrast_group,
	&lcdseg_wiring_group,
	NULL
};

static struct class lcdseg_class = {
	.name = "lcdseg",
	.dev_groups = lcdseg_groups,
	.dev_release = lcdseg_release,
};

/* The number is free again after an unbind, even while a file of the old display is open. */
static void lcdseg_put(void *data)
{
	struct lcdseg_device *device = data;

	if (device->dev.devt)
		ida_free(&lcdseg_minors, MINOR(device->dev.devt));
	put_device(&device->dev);
}

static int init_device(struct lcdseg_device *device, struct lcdseg *lcd)
{
	struct device *dev = &device->dev;
	int ret, minor;

	device_initialize(dev);
	device_set_pm_not_required(dev);
	dev->class = &lcdseg_class;
	dev->parent = lcd->dev;
	dev_set_drvdata(dev, lcd->chip);

	ret = devm_add_action_or_reset(lcd->dev, lcdseg_put, device);
	if (ret)
		return ret;

	device->chardev = lcdseg_chardev_alloc(lcd);
	if (!device->chardev)
		return -ENOMEM;

	minor = ida_alloc_max(&lcdseg_minors, MAX_DISPLAYS - 1, GFP_KERNEL);
	if (minor < 0)
		return minor;
	dev->devt = MKDEV(MAJOR(lcdseg_first_devt), minor);

	return dev_set_name(dev, "lcdseg%d", minor);
}

/* As the device's own groups, they are there when udev hears of it. */
static const struct attribute_group **make_groups(struct lcdseg *lcd)
{
	unsigned int num_lines = lcd->glass.num_lines;
	const struct attribute_group **groups;

	groups = devm_kcalloc(lcd->dev, num_lines + 2, sizeof(*groups), GFP_KERNEL);
	if (!groups)
		return NULL;

	for (unsigned int i = 0; i < num_lines; i++) {
		groups[i] = lcdseg_line_group(lcd, i);
		if (!groups[i])
			return NULL;
	}
	groups[num_lines] = lcd->chip->group;

	return groups;
}

static struct dentry *add_counters(const char *name, struct lcdseg_traffic *traffic)
{
	struct dentry *folder = debugfs_create_dir(name, lcdseg_debugfs);

	debugfs_create_u64("bytes", 0444, folder, &traffic->bytes);
	debugfs_create_u64("transfers", 0444, folder, &traffic->transfers);
	debugfs_create_u64("retries", 0444, folder, &traffic->retries);
	debugfs_create_u64("recoveries", 0444, folder, &traffic->recoveries);
	debugfs_create_u64("resets_seen", 0444, folder, &traffic->resets_seen);

	return folder;
}

static void lcdseg_status_changed(void *status)
{
	sysfs_notify_dirent(status);
}

/* The lines' groups are the device's first. */
static void watch_lines(struct device *dev, struct kobject *parent)
{
	for (unsigned int i = 0; i < to_lcdseg(dev)->glass.num_lines; i++)
		lcdseg_line_group_watch(dev->groups[i], parent);
}

static void lcdseg_unpublish(void *data)
{
	struct lcdseg_device *device = data;

	lcdseg_sender_watch(to_lcdseg(&device->dev)->sender, NULL, NULL);
	watch_lines(&device->dev, NULL);
	sysfs_put(device->status);
	lcdseg_chardev_del(device->chardev, &device->dev);
	debugfs_remove(device->counters);
}

static int publish(struct lcdseg_device *device, struct lcdseg *lcd)
{
	int ret;

	device->counters = add_counters(dev_name(&device->dev), &lcd->traffic);

	ret = lcdseg_chardev_add(device->chardev, &device->dev);
	if (ret) {
		debugfs_remove(device->counters);
		return ret;
	}

	device->status = sysfs_get_dirent(device->dev.kobj.sd, "status");
	if (device->status)
		lcdseg_sender_watch(lcd->sender, lcdseg_status_changed, device->status);
	watch_lines(&device->dev, &device->dev.kobj);

	return devm_add_action_or_reset(lcd->dev, lcdseg_unpublish, device);
}

int lcdseg_class_add(struct lcdseg *lcd)
{
	struct lcdseg_device *device;
	int ret;

	device = kzalloc(sizeof(*device), GFP_KERNEL);
	if (!device)
		return -ENOMEM;

	ret = init_device(device, lcd);
	if (ret)
		return ret;

	if (IS_REACHABLE(CONFIG_LEDS_CLASS))
		ret = lcdseg_leds_register(lcd, dev_name(&device->dev));
	else if (lcd->glass.num_icons)
		dev_warn(lcd->dev, "icons and bars need CONFIG_LEDS_CLASS\n");
	if (ret)
		return ret;

	if (lcd->chip->ops->add_devices) {
		ret = lcd->chip->ops->add_devices(lcd->chip);
		if (ret)
			return ret;
	}

	device->dev.groups = make_groups(lcd);
	if (!device->dev.groups)
		return -ENOMEM;

	/* Last, so that whoever waits for /dev/lcdsegN finds the rest there too. */
	return publish(device, lcd);
}

int __init lcdseg_class_init(void)
{
	int ret;

	ret = alloc_chrdev_region(&lcdseg_first_devt, 0, MAX_DISPLAYS, "lcdseg");
	if (ret)
		return ret;

	ret = class_register(&lcdseg_class);
	if (ret) {
		unregister_chrdev_region(lcdseg_first_devt, MAX_DISPLAYS);
		return ret;
	}

	lcdseg_debugfs = debugfs_create_dir("lcdseg", NULL);
	return 0;
}

void __exit lcdseg_class_exit(void)
{
	debugfs_remove(lcdseg_debugfs);
	class_unregister(&lcdseg_class);
	unregister_chrdev_region(lcdseg_first_devt, MAX_DISPLAYS);
}
