// SPDX-License-Identifier: GPL-2.0
/* What the driver has said in the kernel's log. */

#include <linux/device.h>
#include <linux/kmsg_dump.h>
#include <linux/string.h>

#include "rig.h"

void lcdrig_forget_log(struct rig *rig)
{
	struct kmsg_dump_iter log;

	kmsg_dump_rewind(&log);
	rig->log_start = log.next_seq;
}

/* The next of the device's lines, with its level, in rig->text. The kernel's own are left out. */
static bool next_line(struct rig *rig, struct kmsg_dump_iter *log)
{
	size_t length;

	while (kmsg_dump_get_line(log, true, rig->text, sizeof(rig->text) - 1, &length)) {
		rig->text[length] = '\0';
		if (strstr(rig->text, dev_name(rig->device)) &&
		    !strstr(rig->text, "failed with error") && !strstr(rig->text, "dummy supplies"))
			return true;
	}
	return false;
}

bool lcdrig_logged(struct rig *rig, const char *words)
{
	struct kmsg_dump_iter log = { .cur_seq = rig->log_start };

	while (next_line(rig, &log))
		if (strstr(rig->text, words))
			return true;

	return false;
}

/* How many lines are warnings or errors */
unsigned int lcdrig_complaints(struct rig *rig)
{
	struct kmsg_dump_iter log = { .cur_seq = rig->log_start };
	unsigned int count = 0;

	while (next_line(rig, &log))
		count += rig->text[1] <= '4';

	return count;
}
