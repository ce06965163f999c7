// SPDX-License-Identifier: GPL-2.0
/*
 * Supplies that stay on after an unbind.
 *
 * The regulator core lets no consumer go while it has a supply enabled. So a
 * second handle holds it on, until its provider or this module goes.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/init.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/platform_device.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../compat.h"
#include "keeper.h"

struct kept_supply {
	struct list_head list;
	struct device *consumer;
	struct device *provider;
	struct regulator *supply;
};

static LIST_HEAD(kept_supplies);
static DEFINE_MUTEX(kept_supplies_lock);

/* The core has linked @consumer to each of its regulators, and the last to be got is last. */
struct device *lcdseg_newest_supply_provider(struct device *consumer)
{
	struct device_link *link;

	list_for_each_entry_reverse(link, &consumer->links.suppliers, c_node)
		if (link->supplier->class && !strcmp(link->supplier->class->name, "regulator"))
			return link->supplier->parent;

	return NULL;
}

static bool is_kept(struct regulator *supply)
{
	struct kept_supply *kept;

	list_for_each_entry(kept, &kept_supplies, list)
		if (regulator_is_equal(kept->supply, supply))
			return true;

	return false;
}

static void lcdseg_release_supply(void *data)
{
	struct kept_supply *kept = data;

	scoped_guard(mutex, &kept_supplies_lock)
		list_del(&kept->list);

	regulator_disable(kept->supply);
	regulator_put(kept->supply);
	put_device(kept->consumer);
	kfree(kept);
}

static int keep(struct device *consumer, struct device *provider, struct regulator *supply)
{
	struct kept_supply *kept;
	int ret;

	kept = kzalloc(sizeof(*kept), GFP_KERNEL);
	if (!kept)
		return -ENOMEM;

	ret = regulator_enable(supply);
	if (ret)
		goto err_free;

	ret = devm_add_action(provider, lcdseg_release_supply, kept);
	if (ret)
		goto err_disable;

	kept->consumer = get_device(consumer);
	kept->provider = provider;
	kept->supply = supply;
	list_add(&kept->list, &kept_supplies);
	return 0;

err_disable:
	regulator_disable(supply);
err_free:
	kfree(kept);
	return ret;
}

/* Switches on a supply of @dev, which is in its probe. */
int lcdseg_keep_supply_on(struct device *dev, const char *name, struct device *provider)
{
	struct regulator *supply;
	int ret;

	supply = regulator_get_optional(dev, name);
	if (IS_ERR(supply))
		return PTR_ERR(supply);

	guard(mutex)(&kept_supplies_lock);

	if (is_kept(supply)) {
		regulator_put(supply);
		return 0;
	}

	ret = keep(dev, provider, supply);
	if (ret) {
		regulator_put(supply);
		return dev_err_probe(dev, ret, "%s-supply: cannot be switched on\n", name);
	}

	return 0;
}

static struct kept_supply *first_kept(const struct device *provider)
{
	struct kept_supply *kept;

	guard(mutex)(&kept_supplies_lock);

	list_for_each_entry(kept, &kept_supplies, list)
		if (!provider || kept->provider == provider)
			return kept;

	return NULL;
}

/* Those of @provider, or all if that is NULL. */
static void release_supplies(const struct device *provider)
{
	struct kept_supply *kept;

	while ((kept = first_kept(provider)))
		devm_release_action(kept->provider, lcdseg_release_supply, kept);
}

/* A PMIC's regulators often name it as their device, but go with the driver of one of its cells. */
static int lcdseg_keeper_notify(struct notifier_block *block, unsigned long event, void *data)
{
	struct device *dev = data;

	if (event == BUS_NOTIFY_UNBIND_DRIVER && dev->parent)
		release_supplies(dev->parent);

	return NOTIFY_DONE;
}

static struct notifier_block lcdseg_keeper_notifier = {
	.notifier_call = lcdseg_keeper_notify,
};

int __init lcdseg_keeper_init(void)
{
	return bus_register_notifier(&platform_bus_type, &lcdseg_keeper_notifier);
}

void lcdseg_keeper_exit(void)
{
	bus_unregister_notifier(&platform_bus_type, &lcdseg_keeper_notifier);
	release_supplies(NULL);
}
