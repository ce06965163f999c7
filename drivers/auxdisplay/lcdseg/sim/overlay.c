// SPDX-License-Identifier: GPL-2.0
/* Device tree overlays from debugfs, so that tests can add and remove boards at run time. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_fdt.h>
#include <linux/sizes.h>
#include <linux/slab.h>

#include "../compat.h"
#include "overlay.h"

#define MAX_OVERLAYS	64
#define MAX_SIZE	SZ_256K

/* A blob starts with its magic number and its size. */
#define HEADER_SIZE	(2 * sizeof(__be32))

static DEFINE_MUTEX(overlay_lock);
static int overlays[MAX_OVERLAYS];
static unsigned int num_overlays;

static int apply(const void *blob, u32 size)
{
	int id = 0, ret;

	guard(mutex)(&overlay_lock);

	if (num_overlays == MAX_OVERLAYS)
		return -ENOSPC;

	ret = of_overlay_fdt_apply(blob, size, &id, NULL);
	if (ret)
		of_overlay_remove(&id);
	else
		overlays[num_overlays++] = id;

	return ret;
}

static int remove_newest(void)
{
	int ret;

	guard(mutex)(&overlay_lock);

	if (!num_overlays)
		return -ENOENT;

	/* The id is cleared once the overlay is gone, even if a notifier then failed. */
	ret = of_overlay_remove(&overlays[num_overlays - 1]);
	if (!overlays[num_overlays - 1])
		num_overlays--;

	return ret;
}

static int apply_open(struct inode *inode, struct file *file)
{
	file->private_data = kvzalloc(MAX_SIZE, GFP_KERNEL);

	return file->private_data ? nonseekable_open(inode, file) : -ENOMEM;
}

/* The write that completes the blob applies it, so that the writer gets the error. */
static ssize_t apply_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	__be32 *blob = file->private_data;
	ssize_t taken;
	u32 size;
	int ret;

	taken = simple_write_to_buffer(blob, MAX_SIZE, pos, from, count);
	if (taken < 0 || !count || *pos < HEADER_SIZE)
		return taken;

	size = be32_to_cpu(blob[1]);
	if (be32_to_cpu(blob[0]) != OF_DT_HEADER || *pos > size || !taken)
		return -EINVAL;
	if (size > MAX_SIZE)
		return -EFBIG;

	if (*pos < size)
		return taken;

	ret = apply(blob, size);
	if (ret)
		return ret;

	return taken;
}

static int apply_release(struct inode *inode, struct file *file)
{
	kvfree(file->private_data);
	return 0;
}

static const struct file_operations apply_fops = {
	.owner = THIS_MODULE,
	.open = apply_open,
	.write = apply_write,
	.release = apply_release,
};

static int remove_set(void *data, u64 value)
{
	return value == 1 ? remove_newest() : -EINVAL;
}
DEFINE_DEBUGFS_ATTRIBUTE(remove_fops, NULL, remove_set, "%llu\n");

void lcdsim_overlay_init(struct dentry *root)
{
	debugfs_create_file("overlay_apply", 0200, root, NULL, &apply_fops);
	debugfs_create_file_unsafe("overlay_remove", 0200, root, NULL, &remove_fops);
}

void lcdsim_overlay_exit(void)
{
	while (!remove_newest())
		;
}
