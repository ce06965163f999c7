// SPDX-License-Identifier: GPL-2.0
/* Simulated segment-LCD chips behind an I2C adapter or an SPI controller: the module. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/string.h>

#include "board/board.h"
#include "create.h"
#include "overlay.h"
#include "wiring/wiring.h"

static struct dentry *debugfs_root;

/* The index of the property's value among @words; 0 if it is absent. */
static int read_choice(struct device *dev, const char *name, const char *const *words, size_t count)
{
	const char *word = words[0];
	int index;

	device_property_read_string(dev, name, &word);
	index = match_string(words, count, word);
	if (index < 0)
		return dev_err_probe(dev, index, "%s: \"%s\" is unknown\n", name, word);

	return index;
}

static int read_chips(struct device *dev, struct lcdseg_sim_config *config)
{
	u32 cells[2 * LCDSEG_SIM_MAX_CHIPS];
	int count;

	if (!device_property_present(dev, "chips"))
		return 0;

	count = device_property_count_u32(dev, "chips");
	if (count <= 0 || count % 2 || count > (int)ARRAY_SIZE(cells) ||
	    device_property_read_u32_array(dev, "chips", cells, count))
		return dev_err_probe(dev, -EINVAL, "chips: needs 1 to %d pairs\n",
				     LCDSEG_SIM_MAX_CHIPS);

	config->num_chips = count / 2;
	for (unsigned int i = 0; i < config->num_chips; i++) {
		config->chips[i].address = cells[2 * i];
		config->chips[i].subaddress = cells[2 * i + 1];
	}
	return 0;
}

static int read_parts(struct device *dev, struct lcdseg_sim_config *config)
{
	const char *names[LCDSEG_SIM_MAX_CHIPS];
	int count;

	if (!device_property_present(dev, "parts")) {
		if (device_property_read_string(dev, "part", &config->part))
			return dev_err_probe(dev, -EINVAL, "part: missing\n");
		return 0;
	}

	count = device_property_string_array_count(dev, "parts");
	if (count != (int)config->num_chips ||
	    device_property_read_string_array(dev, "parts", names, count) < 0)
		return dev_err_probe(dev, -EINVAL, "parts: needs a name for each of the chips\n");

	for (unsigned int i = 0; i < config->num_chips; i++)
		config->chips[i].part = names[i];
	return 0;
}

static void put_node(void *node)
{
	fwnode_handle_put(node);
}

static int read_quirks(struct device *dev, struct lcdseg_sim_config *config)
{
	static const char *const whens[] = {
		[LCDSEG_SIM_AS_DECLARED] = "as-declared",
		[LCDSEG_SIM_NEVER] = "never",
		[LCDSEG_SIM_NOT_ON_LAST] = "not-on-last",
		[LCDSEG_SIM_ALWAYS] = "always",
	};
	int when = read_choice(dev, "honours-ignore-nak", whens, ARRAY_SIZE(whens));

	if (when < 0)
		return when;

	config->honours_ignore_nak = when;
	device_property_read_u32(dev, "max-write-len", &config->max_write_len);
	device_property_read_u32(dev, "max-num-msgs", &config->max_num_msgs);
	device_property_read_u32(dev, "retries", &config->retries);
	config->no_zero_len = device_property_present(dev, "no-zero-len");
	config->undeclared_quirks = device_property_present(dev, "undeclared-quirks");
	config->can_ignore_nak = device_property_present(dev, "can-ignore-nak");
	config->logs_naks = device_property_present(dev, "logs-naks");
	config->ack_open = device_property_present(dev, "ack-open");
	return 0;
}

static int read_bus(struct device *dev, struct lcdseg_sim_config *config)
{
	static const char *const adapters[] = {
		[LCDSEG_SIM_I2C] = "i2c",
		[LCDSEG_SIM_SMBUS_BLOCK] = "smbus-block",
		[LCDSEG_SIM_SMBUS_WORD] = "smbus-word",
		[LCDSEG_SIM_SMBUS_BYTE] = "smbus-byte",
		[LCDSEG_SIM_GPIO] = "gpio",
	};
	int adapter = read_choice(dev, "adapter", adapters, ARRAY_SIZE(adapters));

	if (adapter < 0)
		return adapter;

	config->bus = LCDSEG_SIM_SPI;
	config->bus_node = device_get_named_child_node(dev, "spi");
	if (!config->bus_node) {
		config->bus = adapter;
		config->bus_node = device_get_named_child_node(dev, "i2c");
		fwnode_property_read_u32(config->bus_node, "clock-frequency", &config->i2c_hz);
	}
	return devm_add_action_or_reset(dev, put_node, config->bus_node);
}

static int read_pins(struct device *dev, struct lcdseg_sim_config *config)
{
	config->continuous_supplies = device_property_present(dev, "continuous-supplies");
	for (unsigned int id = 0; id < LCDSEG_SIM_SUPPLIES; id++) {
		struct fwnode_handle *node;

		node = device_get_named_child_node(dev, lcdsim_supply_names[id]);
		config->supplies[id].present = node;
		fwnode_handle_put(node);
	}
	config->reset_line = device_property_present(dev, "gpio-controller");

	if (!device_property_present(dev, "#clock-cells"))
		return 0;
	device_property_read_u32(dev, "clock-frequency", &config->clock_frequency);
	if (!config->clock_frequency)
		return dev_err_probe(dev, -EINVAL, "clock-frequency: needed with #clock-cells\n");

	return 0;
}

/* In an overlay, the I2C core would take each child of the adapter's parent for a client. */
static void claim_children(struct device *dev)
{
	struct device_node *child;

	for_each_child_of_node(dev_of_node(dev), child)
		of_node_set_flag(child, OF_POPULATED);
}

static int sim_probe(struct platform_device *pdev)
{
	static const char *const ends[] = { "carry", "drop" };
	struct device *dev = &pdev->dev;
	struct lcdseg_sim_config config = { .name = fwnode_get_name(dev_fwnode(dev)) };
	struct lcdseg_sim *sim;
	int ret;

	ret = read_choice(dev, "end-of-ram", ends, ARRAY_SIZE(ends));
	if (ret < 0)
		return ret;
	config.drop_at_end = ret;
	config.late_answer = device_property_present(dev, "late-answer");
	config.silent_pump = device_property_present(dev, "silent-pump");
	config.independent = device_property_present(dev, "independent");
	device_property_read_u32(dev, "master-address", &config.master_address);
	device_property_read_u32(dev, "backplanes", &config.backplanes);
	config.expect_violations = device_property_present(dev, "expect-violations");

	ret = read_chips(dev, &config);
	if (ret)
		return ret;

	ret = read_parts(dev, &config);
	if (ret)
		return ret;

	ret = read_pins(dev, &config);
	if (ret)
		return ret;

	ret = read_quirks(dev, &config);
	if (ret)
		return ret;

	ret = read_bus(dev, &config);
	if (ret)
		return ret;

	claim_children(dev);
	sim = lcdsim_create(dev, &config, debugfs_root);
	if (IS_ERR(sim))
		return PTR_ERR(sim);

	platform_set_drvdata(pdev, sim);
	return 0;
}

/* As the bus's parent, the board is stopped after the driver and started before it. */
static void sim_shutdown(struct platform_device *pdev)
{
	struct lcdseg_sim *sim = platform_get_drvdata(pdev);

	guard(mutex)(&sim->lock);

	lcdsim_summarise(sim);
	pr_info("lcdseg-sim: %s at shutdown: %s\n", sim->config.name, sim->at_suspend);
}

static int sim_suspend(struct device *dev)
{
	struct lcdseg_sim *sim = dev_get_drvdata(dev);

	lcdseg_sim_suspend(sim, READ_ONCE(sim->cut_in_suspend));
	return 0;
}

static int sim_resume(struct device *dev)
{
	lcdseg_sim_resume(dev_get_drvdata(dev));
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm_ops, sim_suspend, sim_resume);

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "lcdseg,sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "lcdseg-sim",
		.of_match_table = sim_of_match,
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
	.probe = sim_probe,
	.shutdown = sim_shutdown,
};

static int __init sim_init(void)
{
	int ret;

	debugfs_root = debugfs_create_dir("lcdseg-sim", NULL);
	debugfs_create_atomic_t("violations", 0444, debugfs_root, &lcdsim_total_violations);

	ret = platform_driver_register(&sim_driver);
	if (ret)
		debugfs_remove_recursive(debugfs_root);
	else if (IS_ENABLED(CONFIG_OF_OVERLAY))
		lcdsim_overlay_init(debugfs_root);

	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	if (IS_ENABLED(CONFIG_OF_OVERLAY))
		lcdsim_overlay_exit();
	platform_driver_unregister(&sim_driver);
	debugfs_remove_recursive(debugfs_root);
}
module_exit(sim_exit);

MODULE_AUTHOR("the lcdseg contributors");
MODULE_DESCRIPTION("Simulated segment-LCD chips, for testing lcdseg");
MODULE_LICENSE("GPL");
