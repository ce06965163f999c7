/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the supported kernels. The code is written for the newest. */
#ifndef LCDSEG_COMPAT_H
#define LCDSEG_COMPAT_H

#include <linux/version.h>

#define LCDSEG_KERNEL_BEFORE(major, minor) \
	(KERNEL_VERSION(LINUX_VERSION_MAJOR, LINUX_VERSION_PATCHLEVEL, 0) < \
	 KERNEL_VERSION(major, minor, 0))

/* Scope-based cleanup came with 6.5, and later to the stable 6.1 series. */
#if LCDSEG_KERNEL_BEFORE(6, 5)
#include <linux/mutex.h>
#include <linux/spinlock.h>

#ifndef scoped_guard
struct lcdseg_guard {
	void *lock;
	unsigned long flags;
};

static inline struct lcdseg_guard lcdseg_lock_mutex(struct mutex *lock)
{
	mutex_lock(lock);
	return (struct lcdseg_guard) { lock };
}

static inline void lcdseg_unlock_mutex(struct lcdseg_guard *held)
{
	mutex_unlock(held->lock);
}

static inline struct lcdseg_guard lcdseg_lock_spinlock_irqsave(spinlock_t *lock)
{
	struct lcdseg_guard held = { lock };

	spin_lock_irqsave(lock, held.flags);
	return held;
}

static inline void lcdseg_unlock_spinlock_irqsave(struct lcdseg_guard *held)
{
	spin_unlock_irqrestore(held->lock, held->flags);
}

#define LCDSEG_GUARDED(type) __attribute__((cleanup(lcdseg_unlock_##type)))
#define guard(type) struct lcdseg_guard __UNIQUE_ID(guard) LCDSEG_GUARDED(type) = lcdseg_lock_##type
#define scoped_guard(type, lock) \
	for (struct lcdseg_guard held LCDSEG_GUARDED(type) = lcdseg_lock_##type(lock), \
	     *done = NULL; !done; done = &held)
#endif
#endif

#if LCDSEG_KERNEL_BEFORE(6, 2)
#define EXPORT_SYMBOL_IF_KUNIT(...)
#else
#include <kunit/visibility.h>
#endif

#if LCDSEG_KERNEL_BEFORE(6, 3)
#define LCDSEG_I2C_PROBE probe_new
#else
#define LCDSEG_I2C_PROBE probe
#endif

#if !LCDSEG_KERNEL_BEFORE(6, 4)
#include <linux/hex.h>
#endif

/* Under a name of its own, since some stable kernels have the real one. */
#if LCDSEG_KERNEL_BEFORE(6, 5)
#include <linux/i2c.h>
#include <linux/property.h>

static inline const void *lcdseg_i2c_get_match_data(struct i2c_client *client)
{
	const void *data = device_get_match_data(&client->dev);
	const struct i2c_device_id *id;

	if (data)
		return data;

	id = i2c_match_id(to_i2c_driver(client->dev.driver)->id_table, client);
	return id ? (const void *)id->driver_data : NULL;
}

#define i2c_get_match_data lcdseg_i2c_get_match_data
#endif

#if LCDSEG_KERNEL_BEFORE(6, 2)
#include <linux/property.h>
#include <linux/spi/spi.h>

static inline const void *lcdseg_spi_get_device_match_data(const struct spi_device *spi)
{
	const void *data = device_get_match_data(&spi->dev);

	return data ?: (const void *)spi_get_device_id(spi)->driver_data;
}

#define spi_get_device_match_data lcdseg_spi_get_device_match_data
#endif

#if LCDSEG_KERNEL_BEFORE(6, 6)
#include <linux/of.h>

#define of_overlay_fdt_apply(blob, size, id, ...) of_overlay_fdt_apply(blob, size, id)
#endif

/* On 32-bit ARM only the running processor can tell; elsewhere SHMLBA does. */
#if LCDSEG_KERNEL_BEFORE(6, 9)
#ifdef CONFIG_ARM
#include <asm/cachetype.h>
#define lcdseg_dcache_is_aliasing() (cache_is_vivt() || cache_is_vipt_aliasing())
#else
#include <linux/shm.h>
#define lcdseg_dcache_is_aliasing() (SHMLBA > PAGE_SIZE)
#endif
#define LCDSEG_DCACHE_IS_ALIASING lcdseg_dcache_is_aliasing
#else
#include <linux/cacheinfo.h>
#define LCDSEG_DCACHE_IS_ALIASING cpu_dcache_is_aliasing
#endif

#if LCDSEG_KERNEL_BEFORE(6, 13)
#define LCDSEG_NAMESPACE LCDSEG
#define LCDSEG_KUNIT_NAMESPACE EXPORTED_FOR_KUNIT_TESTING
#else
#define LCDSEG_NAMESPACE "LCDSEG"
#define LCDSEG_KUNIT_NAMESPACE "EXPORTED_FOR_KUNIT_TESTING"
#endif

#if LCDSEG_KERNEL_BEFORE(6, 16)
#define LCDSEG_BIN_CONST
#else
#define LCDSEG_BIN_CONST const
#endif

/* What a generator of KUnit parameters is given. */
#if LCDSEG_KERNEL_BEFORE(6, 18)
#define LCDSEG_GENERATOR_ARGS const void *prev, char *desc
#else
#define LCDSEG_GENERATOR_ARGS struct kunit *test, const void *prev, char *desc
#endif

/* mmap_prepare() is older, but its helpers kept changing until then. */
#if LCDSEG_KERNEL_BEFORE(7, 3)
#include <linux/mm.h>

#define vm_area_desc lcdseg_vm_area_desc
#undef vma_desc_test
#define vma_desc_test(desc, ...) ((desc)->vma->vm_flags & VM_MAYSHARE)
#define vma_desc_pages(desc) vma_pages((desc)->vma)

struct vm_area_desc {
	struct vm_area_struct *vma;
	struct file *file;
	pgoff_t pgoff;
	pgprot_t page_prot;
	const struct vm_operations_struct *vm_ops;
	void *private_data;
};

int lcdseg_mmap_prepare(struct vm_area_desc *desc);

static inline int lcdseg_old_mmap(struct file *file, struct vm_area_struct *vma)
{
	struct vm_area_desc desc = { vma, file, vma->vm_pgoff, vma->vm_page_prot };
	int ret = lcdseg_mmap_prepare(&desc);

	if (ret)
		return ret;

	vma->vm_page_prot = desc.page_prot;
	vma->vm_ops = desc.vm_ops;
	vma->vm_private_data = desc.private_data;
	return 0;
}

#define LCDSEG_MMAP_MEMBER mmap
#define LCDSEG_MMAP_FUNCTION lcdseg_old_mmap
#else
#define LCDSEG_MMAP_MEMBER mmap_prepare
#define LCDSEG_MMAP_FUNCTION lcdseg_mmap_prepare
#endif

#endif
