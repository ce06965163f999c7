// SPDX-License-Identifier: GPL-2.0
/*
 * Clean up however the program ends. Signals are held back and noticed while it waits, so the
 * cleaning is ordinary code. The signal then ends the program, as a shell expects.
 */

#include <err.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "lib/signals.h"
#include "lib/util.h"

static sigset_t held;
static int signal_fd = -1;

static void release_signals(void)
{
	fflush(stdout);
	sigprocmask(SIG_UNBLOCK, &held, NULL);
}

void clean_up_at_end(void (*clean_up)(void))
{
	static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGALRM, SIGTERM };
	struct sigaction action;

	sigemptyset(&held);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		if (!sigaction(signals[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&held, signals[i]);

	signal_fd = signalfd(-1, &held, 0);
	if (signal_fd < 0)
		err(EXIT_FAILURE, "cannot watch for signals");
	sigprocmask(SIG_BLOCK, &held, NULL);
	atexit(release_signals);
	atexit(clean_up);
}

static void wait_for(int fd, int ms)
{
	struct pollfd fds[] = { { signal_fd, POLLIN, 0 }, { fd, POLLIN, 0 } };

	if (fflush(stdout) && errno == EPIPE)
		exit(EXIT_FAILURE);
	if (poll(fds, ARRAY_SIZE(fds), ms) < 0 && errno != EINTR)
		err(EXIT_FAILURE, "cannot wait");
	if (fds[0].revents)
		exit(EXIT_FAILURE);
}

void wait_ms(int ms)
{
	wait_for(-1, ms);
}

void wait_for_input(void)
{
	wait_for(STDIN_FILENO, -1);
}
