#include "support/signals.h"

#include <signal.h>
#include <stdatomic.h>
#include <time.h>

#include "support/output.h"

/* Tools such as timeout and mpirun deliver one request as two signals in a row. */
enum {
    REPEAT_MILLISECONDS = 1000
};

static atomic_bool deferred;
static atomic_llong first_signal_time;

static void on_signal(int number)
{
    if (deferred) {
        struct timespec time;
        clock_gettime(CLOCK_MONOTONIC, &time);
        long long now = time.tv_sec * 1000LL + time.tv_nsec / 1000000 + 1;
        long long first = 0;
        if (atomic_compare_exchange_strong(&first_signal_time, &first, now) || now - first < REPEAT_MILLISECONDS)
            return;
    }
    output_remove_unfinished();
    signal(number, SIG_DFL);
    raise(number);
}

static void handle(int number)
{
    struct sigaction action;
    if (sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN && number == SIGHUP)
        return; /* under nohup */
    action = (struct sigaction){.sa_flags = SA_RESTART};
    action.sa_handler = on_signal;
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

void signals_install(void)
{
    handle(SIGINT);
    handle(SIGTERM);
    handle(SIGHUP);
    /* A closed pipe or a limit on file sizes then shows as a failed write, which cleans up. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

void signals_defer(void)
{
    deferred = true;
}

bool signals_interrupted(void)
{
    return first_signal_time != 0;
}
