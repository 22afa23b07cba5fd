/* Paths and files, the same on every operating system. */
#ifndef BCM_CORE_FILES_H
#define BCM_CORE_FILES_H

#include <stdbool.h>
#include <stdio.h>

enum {
    BCM_LONGEST_PATH = 4096
};

/* Windows has two separators, and drive letters. */
bool bcm_is_path_separator(char c);
bool bcm_is_absolute_path(const char *path);

/* Writes the working directory, with "/" between its parts. Windows gives it as UTF-8. */
bool bcm_working_directory(char *path, size_t size);

/* These fail with errno set. Windows takes a path as UTF-8, or failing that in its code page. */
FILE *bcm_open_file(const char *path);

/* Whether the path names something that exists and is no ordinary file. */
bool bcm_is_special_file(const char *path);

/* Writes the absolute path of the file that a symbolic link leads to. The file itself need not exist. */
bool bcm_real_path(const char *path, char real[BCM_LONGEST_PATH]);

/* Writes `temporary`, waits for the disk, and renames it. A failure, or a crash, leaves the old file whole. */
bool bcm_replace_file(const char *path, const char *temporary, const void *bytes, size_t count);

/* Holds a lock file until it is unlocked or the process ends, or returns -1. EWOULDBLOCK says that another has it. */
int bcm_lock_file(const char *path);
void bcm_unlock_file(int lock, const char *path);

/* strerror, safe in threads. */
void bcm_describe_errno(int cause, char *text, size_t size);

#endif
