// SPDX-License-Identifier: GPL-2.0
/*
 * Supplies that stay on after an unbind.
 *
 * The regulator core lets no consumer go while it has a supply enabled. So a
 * second handle holds it on, until its provider or this module goes.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/list.h>
#include <linux/mutex.h>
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
static struct device *find_provider(struct device *consumer)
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

/* Switches on the supply that @dev, in its probe, was the last to get. */
int lcdseg_keep_supply_on(struct device *dev, const char *name)
{
	struct device *provider = find_provider(dev);
	struct regulator *supply;
	int ret;

	if (!provider)
		return 0;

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

static struct kept_supply *first_kept(void)
{
	guard(mutex)(&kept_supplies_lock);

	return list_first_entry_or_null(&kept_supplies, struct kept_supply, list);
}

void lcdseg_release_kept_supplies(void)
{
	struct kept_supply *kept;

	while ((kept = first_kept()))
		devm_release_action(kept->provider, lcdseg_release_supply, kept);
}
