// SPDX-License-Identifier: GPL-2.0
/* A board's folder in debugfs. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "board/board.h"
#include "debugfs.h"

struct sim_file;

struct sim_file_type {
	const char *name;
	int (*show)(struct seq_file *out, const struct sim_file *file);
	int (*store)(const struct sim_file *file, const char *text);
	unsigned int which;	/* a view, or the offset of a field */
	unsigned int count;	/* of numbers in that field */
};

struct sim_file {
	const struct sim_file_type *type;
	struct lcdseg_sim *sim;
	int chip;
};

static int show_view(struct seq_file *out, const struct sim_file *file)
{
	u8 *columns __free(kfree) = kmalloc(LCDSEG_SIM_MAX_COLUMNS, GFP_KERNEL);
	unsigned int count;

	if (!columns)
		return -ENOMEM;

	count = lcdseg_sim_view(file->sim, file->type->which, columns);
	for (unsigned int i = 0; i < count; i++)
		seq_printf(out, "%02x", columns[i]);
	seq_putc(out, '\n');
	return 0;
}

static int show_state(struct seq_file *out, const struct sim_file *file)
{
	struct lcdseg_sim_state state = lcdseg_sim_state(file->sim, file->chip);
	const int *numbers = (const void *)&state + file->type->which;

	for (unsigned int i = 0; i < file->type->count; i++)
		seq_printf(out, "%s%d", i ? " " : "", numbers[i]);
	seq_putc(out, '\n');
	return 0;
}

enum report {
	BYTES, TRANSFERS, LOG, VIOLATIONS, LAST_VIOLATION, PINS, SUSPENDED, STALLED, ABORTS,
	LOGGED_NAKS,
};

static int show_report(struct seq_file *out, const struct sim_file *file)
{
	struct lcdseg_sim *sim = file->sim;
	char pins[64];

	guard(mutex)(&sim->lock);

	switch ((enum report)file->type->which) {
	case BYTES:
		seq_printf(out, "%lu\n", sim->bytes);
		break;
	case TRANSFERS:
		seq_printf(out, "%lu\n", sim->transfers);
		break;
	case LOG:
		seq_write(out, sim->log, sim->log_len);
		break;
	case VIOLATIONS:
		seq_printf(out, "%u\n", sim->violations);
		break;
	case LAST_VIOLATION:
		seq_printf(out, "%s\n", sim->last_violation);
		break;
	case PINS:
		lcdsim_describe_pins(sim, pins, sizeof(pins));
		seq_printf(out, "%s\n", pins);
		break;
	case SUSPENDED:
		seq_printf(out, "%s\n", sim->at_suspend);
		break;
	case STALLED:
		seq_printf(out, "%d\n", READ_ONCE(sim->stalled));
		break;
	case LOGGED_NAKS:
		seq_printf(out, "%u\n", sim->logged_naks);
		break;
	case ABORTS:
		seq_printf(out, "%u\n", sim->aborts_left);
		break;
	}
	return 0;
}

enum action { CLEAR, VANISH, RESET, POWER, CUT_IN_SUSPEND, STALL, BAD_EMC };

static int store_switch(const struct sim_file *file, const char *text)
{
	struct lcdseg_sim *sim = file->sim;
	bool on;

	if (kstrtobool(text, &on))
		return -EINVAL;

	switch ((enum action)file->type->which) {
	case CLEAR:
		if (on)
			lcdseg_sim_clear(sim);
		break;
	case VANISH:
		lcdseg_sim_vanish(sim, file->chip, on);
		break;
	case RESET:
		if (on)
			lcdseg_sim_reset(sim, file->chip);
		break;
	case POWER:
		lcdseg_sim_power(sim, on);
		break;
	case CUT_IN_SUSPEND:
		WRITE_ONCE(sim->cut_in_suspend, on);
		break;
	case STALL:
		lcdseg_sim_stall(sim, on);
		break;
	case BAD_EMC:
		scoped_guard(mutex, &sim->lock)
			sim->chips[file->chip].reg.bad_emc = on;
		break;
	}
	return 0;
}

static int store_abort(const struct sim_file *file, const char *text)
{
	unsigned int byte, times = 1, taken = 0;

	if (text[strspn(text, " 0123456789\n")] ||
	    sscanf(text, "%u %u %u", &byte, &times, &taken) < 1 || taken > 1)
		return -EINVAL;

	lcdseg_sim_abort(file->sim, byte, times, taken);
	return 0;
}

static int store_abort_with(const struct sim_file *file, const char *text)
{
	static const char *const names[] = { "EPROTO", "EAGAIN", "ETIMEDOUT" };
	static const int errors[] = { -EPROTO, -EAGAIN, -ETIMEDOUT };
	unsigned int ms = 0;
	char name[12];
	int index;

	if (sscanf(text, "%11s %u", name, &ms) < 1)
		return -EINVAL;

	index = match_string(names, ARRAY_SIZE(names), name);
	if (index < 0)
		return index;
	if (ms > 10 * MSEC_PER_SEC)
		return -ERANGE;

	lcdseg_sim_abort_with(file->sim, errors[index], ms);
	return 0;
}

static int parse_number(const char *text, int min, int max, int *number)
{
	int ret = kstrtoint(text, 10, number);

	if (ret)
		return ret;
	if (*number < min || *number > max)
		return -ERANGE;

	return 0;
}

static int store_byte_us(const struct sim_file *file, const char *text)
{
	int us, ret = parse_number(text, 0, USEC_PER_SEC, &us);

	if (!ret)
		WRITE_ONCE(file->sim->byte_us, us);
	return ret;
}

static int store_pump_ms(const struct sim_file *file, const char *text)
{
	int ms, ret = parse_number(text, -1, INT_MAX, &ms);

	if (!ret)
		lcdseg_sim_pump_time(file->sim, ms);
	return ret;
}

static int store_temperature(const struct sim_file *file, const char *text)
{
	int temperature = SIM_NO_TEMPERATURE, ret = 0;

	if (!sysfs_streq(text, "none"))
		ret = parse_number(text, -273000, 1000000, &temperature);
	if (ret)
		return ret;

	lcdseg_sim_temperature(file->sim, file->chip, temperature);
	return 0;
}

static const struct sim_file_type board_files[] = {
	{ "picture", show_view, NULL, LCDSEG_SIM_PICTURE },
	{ "picture_blink", show_view, NULL, LCDSEG_SIM_PICTURE_BLINK },
	{ "glass", show_view, NULL, LCDSEG_SIM_GLASS },
	{ "ram", show_view, NULL, LCDSEG_SIM_RAM },
	{ "ever_lit", show_view, NULL, LCDSEG_SIM_EVER_LIT },
	{ "changed", show_view, NULL, LCDSEG_SIM_CHANGED },
	{ "flickered", show_view, NULL, LCDSEG_SIM_FLICKERED },
	{ "bytes", show_report, NULL, BYTES },
	{ "transfers", show_report, NULL, TRANSFERS },
	{ "log", show_report, NULL, LOG },
	{ "violations", show_report, NULL, VIOLATIONS },
	{ "last_violation", show_report, NULL, LAST_VIOLATION },
	{ "pins", show_report, NULL, PINS },
	{ "suspended", show_report, NULL, SUSPENDED },
	{ "stalled", show_report, NULL, STALLED },
	{ "logged_naks", show_report, NULL, LOGGED_NAKS },
	{ "abort_with", NULL, store_abort_with },
	{ "abort", show_report, store_abort, ABORTS },
	{ "clear", NULL, store_switch, CLEAR },
	{ "vanish", NULL, store_switch, VANISH },
	{ "reset", NULL, store_switch, RESET },
	{ "power", NULL, store_switch, POWER },
	{ "cut_in_suspend", NULL, store_switch, CUT_IN_SUSPEND },
	{ "stall", NULL, store_switch, STALL },
	{ "byte_us", NULL, store_byte_us },
	{ "pump_ms", NULL, store_pump_ms },
	{ }
};

#define STATE(field, numbers) \
	{ #field, show_state, NULL, offsetof(struct lcdseg_sim_state, field), numbers }

static const struct sim_file_type chip_files[] = {
	STATE(enabled, 1),
	STATE(backplanes, 1),
	STATE(bias, 1),
	STATE(input_bank, 1),
	STATE(output_bank, 1),
	STATE(blink, 1),
	STATE(blink_banks, 1),
	STATE(frame_frequency, 1),
	STATE(vlcd_microvolt, 1),
	STATE(starts, 1),
	STATE(selected, 1),
	STATE(inversion_lines, 1),
	STATE(drive, 1),
	STATE(oscillator, 1),
	{ "vanish", NULL, store_switch, VANISH },
	{ "reset", NULL, store_switch, RESET },
	{ }
};

static const struct sim_file_type pump_files[] = {
	STATE(pump, 1),
	STATE(pump_multiplier, 1),
	STATE(clock_out, 1),
	STATE(sync_out, 1),
	STATE(measuring, 1),
	STATE(filter, 1),
	STATE(compensation, 1),
	STATE(reset_flag, 1),
	STATE(limits, 4),
	STATE(slopes, 6),
	{ "temperature", NULL, store_temperature },
	{ "bad_emc", NULL, store_switch, BAD_EMC },
	{ }
};

static int sim_file_show(struct seq_file *out, void *unused)
{
	const struct sim_file *file = out->private;

	return file->type->show ? file->type->show(out, file) : -EACCES;
}

static int sim_file_open(struct inode *inode, struct file *filp)
{
	return single_open(filp, sim_file_show, inode->i_private);
}

static ssize_t sim_file_write(struct file *filp, const char __user *from, size_t count, loff_t *pos)
{
	const struct sim_file *file = file_inode(filp)->i_private;
	char text[40] = "";
	int ret;

	if (!file->type->store)
		return -EACCES;
	if (count >= sizeof(text))
		return -EINVAL;
	if (copy_from_user(text, from, count))
		return -EFAULT;

	ret = file->type->store(file, text);
	if (ret)
		return ret;

	return count;
}

static const struct file_operations sim_file_fops = {
	.owner = THIS_MODULE,
	.open = sim_file_open,
	.read = seq_read,
	.write = sim_file_write,
	.llseek = seq_lseek,
	.release = single_release,
};

/* Returns the first of @file that is still free. */
static struct sim_file *add_files(struct lcdseg_sim *sim, struct dentry *folder, int chip,
				  const struct sim_file_type *type, struct sim_file *file)
{
	for (; type->name; type++, file++) {
		*file = (struct sim_file) { type, sim, chip };
		debugfs_create_file(type->name, (type->show ? 0444 : 0) | (type->store ? 0200 : 0),
				    folder, file, &sim_file_fops);
	}
	return file;
}

static void remove_folder(void *folder)
{
	debugfs_remove_recursive(folder);
}

int lcdsim_add_debugfs(struct lcdseg_sim *sim, struct dentry *root)
{
	size_t per_chip = ARRAY_SIZE(chip_files) + ARRAY_SIZE(pump_files);
	struct dentry *board, *folder;
	struct sim_file *files;
	char name[16];

	files = devm_kcalloc(sim->dev, ARRAY_SIZE(board_files) + sim->config.num_chips * per_chip,
			     sizeof(*files), GFP_KERNEL);
	if (!files)
		return -ENOMEM;

	board = debugfs_create_dir(sim->config.name, root);
	files = add_files(sim, board, LCDSEG_SIM_ALL_CHIPS, board_files, files);
	for (unsigned int i = 0; i < sim->config.num_chips; i++) {
		snprintf(name, sizeof(name), "chip%u", i);
		folder = debugfs_create_dir(name, board);
		files = add_files(sim, folder, i, chip_files, files);
		if (sim->chips[i].part->model->has_pump)
			files = add_files(sim, folder, i, pump_files, files);
	}

	return devm_add_action_or_reset(sim->dev, remove_folder, board);
}
