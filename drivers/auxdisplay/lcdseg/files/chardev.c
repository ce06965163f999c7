// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdsegN: the picture as a file. */

#include <linux/atomic.h>
#include <linux/cdev.h>
#include <linux/errno.h>
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/rwsem.h>
#include <linux/slab.h>
#include <linux/uio.h>
#include <linux/wait.h>

#include "../display/display.h"
#include "../display/sender.h"
#include "chardev.h"

/* Up to this, a write needs no allocation. */
#define SHORT_WRITE	160

/**
 * struct lcdseg_chardev - what an open file holds, even after an unbind
 * @cdev: The node.
 * @size: Of the picture.
 * @page: The picture, once it has been mapped.
 * @gone: The device is unbound.
 * @gone_wait: For poll().
 * @in_use: Held for reading while @lcd is used, so that an unbind can wait.
 * @lcd: The display.
 */
struct lcdseg_chardev {
	struct cdev cdev;
	unsigned int size;
	struct page *page;
	bool gone;
	wait_queue_head_t gone_wait;
	struct rw_semaphore in_use;
	struct lcdseg *lcd;
};

/* Returns NULL after an unbind, which is also the only writer that could be in the way. */
static struct lcdseg *get_display(struct lcdseg_chardev *chardev)
{
	if (!down_read_trylock(&chardev->in_use))
		return NULL;
	if (!READ_ONCE(chardev->gone))
		return chardev->lcd;

	up_read(&chardev->in_use);
	return NULL;
}

static void put_display(struct lcdseg_chardev *chardev)
{
	up_read(&chardev->in_use);
}

static int lcdseg_open(struct inode *inode, struct file *file)
{
	struct lcdseg_chardev *chardev = container_of(inode->i_cdev, struct lcdseg_chardev, cdev);

	file->private_data = chardev;

	return READ_ONCE(chardev->gone) ? -ENODEV : 0;
}

static loff_t lcdseg_llseek(struct file *file, loff_t offset, int whence)
{
	struct lcdseg_chardev *chardev = file->private_data;

	if (READ_ONCE(chardev->gone))
		return -ENODEV;

	return generic_file_llseek_size(file, offset, whence, MAX_LFS_FILESIZE, chardev->size);
}

static size_t usable_len(const struct lcdseg_chardev *chardev, loff_t pos,
			 const struct iov_iter *iter)
{
	return pos < chardev->size ? min_t(size_t, iov_iter_count(iter), chardev->size - pos) : 0;
}

static int read_picture(struct lcdseg_chardev *chardev, u8 *bytes, size_t offset, size_t len)
{
	struct lcdseg *lcd = get_display(chardev);

	if (!lcd)
		return -ENODEV;

	lcdseg_wanted_read(lcd->wanted, LCDSEG_PICTURE, bytes, offset, len);
	put_display(chardev);

	return 0;
}

/* Both directions go through a copy, so that a slow or bad user page holds no lock. */
static ssize_t lcdseg_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct lcdseg_chardev *chardev = iocb->ki_filp->private_data;
	size_t len = usable_len(chardev, iocb->ki_pos, to);
	u8 *copy;
	int ret;

	if (!len)
		return READ_ONCE(chardev->gone) ? -ENODEV : 0;

	copy = kmalloc(len, GFP_KERNEL);
	if (!copy)
		return -ENOMEM;

	ret = read_picture(chardev, copy, iocb->ki_pos, len);
	if (!ret)
		len = copy_to_iter(copy, len, to);
	kfree(copy);
	if (ret)
		return ret;
	if (!len)
		return -EFAULT;

	iocb->ki_pos += len;
	return len;
}

static int write_picture(struct file *file, const u8 *bytes, size_t offset, size_t len)
{
	struct lcdseg_chardev *chardev = file->private_data;
	struct lcdseg *lcd = get_display(chardev);
	int ret = 0;

	if (!lcd)
		return -ENODEV;

	lcdseg_wanted_write(lcd->wanted, LCDSEG_PICTURE, bytes, NULL, offset, len);
	if (file->f_flags & O_NONBLOCK)
		lcdseg_sender_update_soon(lcd->sender);
	else
		ret = lcdseg_sender_update(lcd->sender);

	put_display(chardev);
	return ret;
}

static ssize_t lcdseg_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct lcdseg_chardev *chardev = iocb->ki_filp->private_data;
	size_t len = usable_len(chardev, iocb->ki_pos, from);
	u8 short_copy[SHORT_WRITE];
	u8 *copy = short_copy;
	int ret = -EFAULT;

	if (READ_ONCE(chardev->gone))
		return -ENODEV;
	if (!len)
		return iov_iter_count(from) ? -ENOSPC : 0;

	if (len > sizeof(short_copy)) {
		copy = kmalloc(len, GFP_KERNEL);
		if (!copy)
			return -ENOMEM;
	}

	if (copy_from_iter_full(copy, len, from))
		ret = write_picture(iocb->ki_filp, copy, iocb->ki_pos, len);
	if (copy != short_copy)
		kfree(copy);
	if (ret)
		return ret;

	iocb->ki_pos += len;
	return len;
}

static int lcdseg_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct lcdseg_chardev *chardev = file->private_data;
	struct lcdseg *lcd = get_display(chardev);
	int ret;

	if (!lcd)
		return -ENODEV;

	ret = lcdseg_sender_update(lcd->sender);
	put_display(chardev);

	return ret;
}

static __poll_t lcdseg_poll(struct file *file, struct poll_table_struct *wait)
{
	struct lcdseg_chardev *chardev = file->private_data;

	poll_wait(file, &chardev->gone_wait, wait);

	return READ_ONCE(chardev->gone) ? EPOLLHUP | EPOLLERR : DEFAULT_POLLMASK;
}

static vm_fault_t lcdseg_fault(struct vm_fault *vmf)
{
	/* mremap() can make a mapping longer. */
	if (vmf->pgoff)
		return VM_FAULT_SIGBUS;

	vmf->page = vmf->vma->vm_private_data;
	get_page(vmf->page);
	return 0;
}

static const struct vm_operations_struct lcdseg_vm_ops = {
	.fault = lcdseg_fault,
};

/* The page belongs to the display and not to a mapping, so nothing is undone if that fails. */
int lcdseg_mmap_prepare(struct vm_area_desc *desc)
{
	struct lcdseg_chardev *chardev = desc->file->private_data;
	struct lcdseg *lcd;
	struct page *page;

	if (READ_ONCE(chardev->gone))
		return -ENODEV;
	if (!vma_desc_test(desc, VMA_MAYSHARE_BIT) || desc->pgoff || vma_desc_pages(desc) != 1)
		return -EINVAL;

	lcd = get_display(chardev);
	if (!lcd)
		return -ENODEV;

	page = lcdseg_wanted_share(lcd->wanted);
	put_display(chardev);
	if (!page)
		return -ENOMEM;
	if (xchg(&chardev->page, page))
		put_page(page);

	/* The kernel flushes its own view of the page, but cannot reach a program's. */
	if (LCDSEG_DCACHE_IS_ALIASING())
		desc->page_prot = pgprot_writecombine(desc->page_prot);
	desc->vm_ops = &lcdseg_vm_ops;
	desc->private_data = page;

	return 0;
}

static const struct file_operations lcdseg_fops = {
	.owner = THIS_MODULE,
	.open = lcdseg_open,
	.llseek = lcdseg_llseek,
	.read_iter = lcdseg_read_iter,
	.write_iter = lcdseg_write_iter,
	.fsync = lcdseg_fsync,
	.poll = lcdseg_poll,
	.LCDSEG_MMAP_MEMBER = LCDSEG_MMAP_FUNCTION,
};

struct lcdseg_chardev *lcdseg_chardev_alloc(struct lcdseg *lcd)
{
	struct lcdseg_chardev *chardev;

	chardev = kzalloc(sizeof(*chardev), GFP_KERNEL);
	if (!chardev)
		return NULL;

	chardev->lcd = lcd;
	chardev->size = lcd->config.size;
	init_waitqueue_head(&chardev->gone_wait);
	init_rwsem(&chardev->in_use);
	cdev_init(&chardev->cdev, &lcdseg_fops);
	chardev->cdev.owner = THIS_MODULE;

	return chardev;
}

void lcdseg_chardev_free(struct lcdseg_chardev *chardev)
{
	if (chardev && chardev->page)
		put_page(chardev->page);
	kfree(chardev);
}

static void cut_off(struct lcdseg_chardev *chardev)
{
	WRITE_ONCE(chardev->gone, true);
	wake_up_all(&chardev->gone_wait);

	down_write(&chardev->in_use);
	chardev->lcd = NULL;
	up_write(&chardev->in_use);
}

int lcdseg_chardev_add(struct lcdseg_chardev *chardev, struct device *dev)
{
	int ret = cdev_device_add(&chardev->cdev, dev);

	/* Even then, somebody may have opened it. */
	if (ret)
		cut_off(chardev);

	return ret;
}

void lcdseg_chardev_del(struct lcdseg_chardev *chardev, struct device *dev)
{
	cut_off(chardev);
	cdev_device_del(&chardev->cdev, dev);
}
