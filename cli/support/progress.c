#include "support/progress.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "support/signals.h"

static const double REFRESH_SECONDS = 0.09;

static bool on_terminal;
static bool visible;
static double started;
static double refreshed;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

void progress_start(void)
{
    on_terminal = isatty(STDERR_FILENO);
    started = refreshed = now();
}

static void describe_time_left(char *text, size_t size, double elapsed, double fraction)
{
    double seconds = fraction > 0 ? ceil(elapsed * (1 - fraction) / fraction) : INFINITY;
    double percent = floor(100 * fraction);
    if (fraction < 0)
        snprintf(text, size, "%.0f s", elapsed);
    else if (seconds < 100)
        snprintf(text, size, "%3.0f%%, %.0f s left", percent, seconds);
    else if (seconds < 6000)
        snprintf(text, size, "%3.0f%%, %.0f min left", percent, seconds / 60);
    else if (seconds < 48 * 3600)
        snprintf(text, size, "%3.0f%%, %.1f h left", percent, seconds / 3600);
    else if (isfinite(seconds))
        snprintf(text, size, "%3.0f%%, %.3g days left", percent, seconds / 86400);
    else
        snprintf(text, size, "%3.0f%%", percent);
}

static int terminal_columns(void)
{
    struct winsize window;
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0 ? window.ws_col : 80;
}

void progress_show(double fraction, const char *format, ...)
{
    if (!on_terminal || now() - refreshed < REFRESH_SECONDS)
        return;
    refreshed = now();

    char time_left[48];
    char detail[200];
    char line[256];
    describe_time_left(time_left, sizeof time_left, refreshed - started, fmin(fraction, 1));
    va_list values;
    va_start(values, format);
    vsnprintf(detail, sizeof detail, format, values);
    va_end(values);
    snprintf(line, sizeof line, "%s | %s", time_left, detail);
    fprintf(stderr, "\r%.*s\033[K", terminal_columns() - 1, line);
    visible = true;
}

void progress_clear(void)
{
    if (visible)
        fputs("\r\033[K", stderr);
    visible = false;
}

int progress_callback(void *detail, double fraction)
{
    progress_show(fraction, "%s", (const char *)detail);
    return signals_interrupted();
}
