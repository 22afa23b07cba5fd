#define _GNU_SOURCE
#include "core/files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#ifdef _WIN32
#include <direct.h>
#include <io.h>
#include <share.h>
#include <windows.h>
#else
#include <sys/file.h>
#include <unistd.h>
#endif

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

static wchar_t *widen(const char *path, wchar_t wide[BCM_LONGEST_PATH])
{
    if (!MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, wide, BCM_LONGEST_PATH) &&
        !MultiByteToWideChar(CP_ACP, 0, path, -1, wide, BCM_LONGEST_PATH))
        *wide = 0;
    return wide;
}
#define WIDE(path) widen((path), (wchar_t[BCM_LONGEST_PATH]){0})

FILE *bcm_open_file(const char *path)
{
    return _wfopen(WIDE(path), L"rb");
}

bool bcm_real_path(const char *path, char real[BCM_LONGEST_PATH])
{
    wchar_t full[BCM_LONGEST_PATH];
    return _wfullpath(full, WIDE(path), BCM_LONGEST_PATH) &&
           WideCharToMultiByte(CP_UTF8, 0, full, -1, real, BCM_LONGEST_PATH, NULL, NULL);
}

static FILE *create_file(const char *path, const char *model)
{
    (void)model;
    return _wfopen(WIDE(path), L"wb");
}

static bool reach_disk(FILE *file)
{
    return _commit(_fileno(file)) == 0;
}

static bool move_file(const char *from, const char *to)
{
    errno = EACCES;
    return MoveFileExW(WIDE(from), WIDE(to), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH);
}

static void remove_file(const char *path)
{
    (void)_wremove(WIDE(path));
}

int bcm_lock_file(const char *path)
{
    const int lock = _wsopen(WIDE(path), _O_CREAT | _O_RDWR | _O_TEMPORARY | _O_NOINHERIT, _SH_DENYRW, _S_IWRITE);
    if (lock < 0 && GetLastError() == ERROR_SHARING_VIOLATION)
        errno = EWOULDBLOCK;
    return lock;
}

void bcm_unlock_file(int lock, const char *path)
{
    (void)path;
    (void)_close(lock);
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

/* Makes an absolute path that of the file which its symbolic links name, though that file need not exist. */
static bool follow_links(char path[BCM_LONGEST_PATH])
{
    const int most_links = 40;
    char target[BCM_LONGEST_PATH];
    for (int depth = 0; depth < most_links; depth++) {
        const ssize_t length = readlink(path, target, sizeof target);
        if (length <= 0)
            return true;
        const size_t kept = *target == '/' ? 0 : (size_t)(strrchr(path, '/') + 1 - path);
        if (kept + (size_t)length >= BCM_LONGEST_PATH)
            break;
        memcpy(path + kept, target, (size_t)length);
        path[kept + (size_t)length] = '\0';
    }
    errno = ENAMETOOLONG;
    return false;
}

bool bcm_real_path(const char *path, char real[BCM_LONGEST_PATH])
{
    char folder[BCM_LONGEST_PATH] = "";
    char *resolved = realpath(path, NULL);
    if (!resolved && (errno != ENOENT || (*path != '/' && !getcwd(folder, sizeof folder))))
        return false;
    const int length =
        snprintf(real, BCM_LONGEST_PATH, "%s%s%s", folder, *folder ? "/" : "", resolved ? resolved : path);
    free(resolved);
    errno = ENAMETOOLONG;
    return length < BCM_LONGEST_PATH && follow_links(real);
}

/* The new file gets the permissions of its model, if that exists. */
static FILE *create_file(const char *path, const char *model)
{
    struct stat old;
    (void)unlink(path);
    FILE *file = fopen(path, "wbxe");
    if (file && stat(model, &old) == 0)
        (void)fchmod(fileno(file), old.st_mode & 0777);
    return file;
}

static bool reach_disk(FILE *file)
{
    return fsync(fileno(file)) == 0 || errno == EINVAL;
}

static bool move_file(const char *from, const char *to)
{
    return rename(from, to) == 0;
}

static void remove_file(const char *path)
{
    (void)unlink(path);
}

int bcm_lock_file(const char *path)
{
    for (;;) {
        struct stat held, named;
        const int lock = open(path, O_CREAT | O_RDWR | O_CLOEXEC | O_NOFOLLOW, 0666);
        if (lock < 0)
            return -1;
        /* Some cluster file systems have no locks, which is no reason to refuse the work. */
        if (flock(lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
            (void)close(lock);
            errno = EWOULDBLOCK;
            return -1;
        }
        /* The last holder may have removed the file since it was opened. */
        if (fstat(lock, &held) != 0 || (stat(path, &named) == 0 && held.st_ino == named.st_ino))
            return lock;
        (void)close(lock);
    }
}

void bcm_unlock_file(int lock, const char *path)
{
    struct stat held;
    if (fstat(lock, &held) == 0 && held.st_size == 0)
        remove_file(path);
    (void)close(lock);
}
#endif

bool bcm_is_special_file(const char *path)
{
    struct stat file;
    return stat(path, &file) == 0 && !S_ISREG(file.st_mode);
}

bool bcm_replace_file(const char *path, const char *temporary, const void *bytes, size_t count)
{
    FILE *file = create_file(temporary, path);
    if (!file)
        return false;
    const bool written = fwrite(bytes, 1, count, file) == count && fflush(file) == 0 && reach_disk(file);
    int cause = errno;
    if (fclose(file) == 0 && written && move_file(temporary, path))
        return true;
    cause = written ? errno : cause;
    remove_file(temporary);
    errno = cause;
    return false;
}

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
