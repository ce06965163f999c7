// SPDX-License-Identifier: GPL-2.0
/* The segment LCD class: a display for each chip, and files for each display. */

#include <linux/err.h>
#include <linux/export.h>
#include <linux/module.h>

#include "display/display.h"
#include "display/keeper.h"
#include "display/line.h"
#include "files/class.h"
#include "lcdseg.h"

/**
 * devm_lcdseg_register() - make a display, which lasts until @dev is unbound
 * @dev: The chip's device. Its driver data is the class's from here on.
 * @chip: The chip. Its operations are called before this returns.
 *
 * Return: 0, or an error whose cause has been logged.
 */
int devm_lcdseg_register(struct device *dev, struct lcdseg_chip *chip)
{
	struct lcdseg *lcd = lcdseg_display_create(dev, chip);

	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	return lcdseg_class_add(lcd);
}
EXPORT_SYMBOL_NS_GPL(devm_lcdseg_register, LCDSEG_NAMESPACE);

static int __init lcdseg_init(void)
{
	int ret;

	lcdseg_lines_init();

	ret = lcdseg_keeper_init();
	if (ret)
		return ret;

	ret = lcdseg_class_init();
	if (ret)
		lcdseg_keeper_exit();

	return ret;
}
subsys_initcall(lcdseg_init);

static void __exit lcdseg_exit(void)
{
	lcdseg_class_exit();
	lcdseg_keeper_exit();
}
module_exit(lcdseg_exit);

MODULE_AUTHOR("the lcdseg contributors");
MODULE_DESCRIPTION("Segment LCD class, and the core of the PCF85xx driver");
MODULE_LICENSE("GPL");
