#define _GNU_SOURCE
#include "core/system.h"

#include <stdint.h>
#include <string.h>

#ifdef _WIN32
#include <direct.h>
#include <windows.h>
#else
#include <sched.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

unsigned bcm_core_count(void)
{
#ifdef _WIN32
    SYSTEM_INFO system;
    GetSystemInfo(&system);
    return system.dwNumberOfProcessors;
#else
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (unsigned)CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (unsigned)online : 1;
#endif
}

double bcm_seconds(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

struct timespec bcm_deadline(long nanoseconds)
{
    const long second = 1000000000;
    struct timespec until = {0};
    (void)clock_gettime(CLOCK_REALTIME, &until);
    until.tv_nsec += nanoseconds;
    until.tv_sec += until.tv_nsec / second;
    until.tv_nsec %= second;
    return until;
}

void bcm_prefer_huge_pages(void *memory, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    const size_t huge_page = (size_t)2 << 20;
    const size_t skipped = -(uintptr_t)memory % huge_page;
    if (bytes >= skipped + huge_page)
        (void)madvise((char *)memory + skipped, (bytes - skipped) / huge_page * huge_page, MADV_HUGEPAGE);
#else
    (void)memory;
    (void)bytes;
#endif
}

#ifdef _WIN32
bool bcm_is_path_separator(char c)
{
    return c == '/' || c == '\\';
}

bool bcm_is_absolute_path(const char *path)
{
    const bool is_letter = (*path >= 'A' && *path <= 'Z') || (*path >= 'a' && *path <= 'z');
    return bcm_is_path_separator(*path) || (is_letter && path[1] == ':');
}

bool bcm_working_directory(char *path, size_t size)
{
    wchar_t wide[BCM_LONGEST_PATH];
    if (!_wgetcwd(wide, BCM_LONGEST_PATH) || !WideCharToMultiByte(CP_UTF8, 0, wide, -1, path, (int)size, NULL, NULL))
        return false;
    for (char *c = strchr(path, '\\'); c; c = strchr(c, '\\'))
        *c = '/';
    return true;
}

FILE *bcm_open_file(const char *path)
{
    wchar_t wide[BCM_LONGEST_PATH];
    if (MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, wide, BCM_LONGEST_PATH))
        return _wfopen(wide, L"rb");
    return fopen(path, "rb");
}
#else
bool bcm_is_path_separator(char c)
{
    return c == '/';
}

bool bcm_is_absolute_path(const char *path)
{
    return *path == '/';
}

bool bcm_working_directory(char *path, size_t size)
{
    return getcwd(path, size) != NULL;
}

FILE *bcm_open_file(const char *path)
{
    return fopen(path, "rb");
}
#endif

void bcm_describe_errno(int cause, char *text, size_t size)
{
    (void)snprintf(text, size, "unknown cause");
#if defined(_WIN32)
    (void)strerror_s(text, size, cause);
#elif defined(__GLIBC__) || defined(__BIONIC__)
    /* The GNU form returns the sentence, which need not lie in the buffer. */
    char buffer[128];
    (void)snprintf(text, size, "%s", strerror_r(cause, buffer, sizeof buffer));
#else
    (void)strerror_r(cause, text, size);
#endif
}
