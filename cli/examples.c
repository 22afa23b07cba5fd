#include "examples.h"

#include <glob.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/fail.h"
#include "support/text.h"

/* The manual's commands name the examples by their place in the source. */
static const char source_folder[] = "examples/links/";
static const char extension[] = ".ini";

static bool is_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

/* Looks from the program's own place first, so that an installed tree may be moved. Returns NULL if there is none. */
static char *find_folder(void)
{
    static const char *const from_program[] = {LINKS_IN_BUILD, LINKS_FROM_PROGRAM};
    char program[PATH_MAX] = "";
    char *slash = readlink("/proc/self/exe", program, sizeof program - 1) > 0 ? strrchr(program, '/') : NULL;
    for (size_t i = 0; slash && i < sizeof from_program / sizeof *from_program; i++) {
        char *path = text_format("%.*s/%s", (int)(slash - program), program, from_program[i]);
        char *folder = realpath(path, NULL);
        free(path);
        if (folder)
            return folder;
    }
    return realpath(LINKS_AS_CONFIGURED, NULL);
}

static bool has_extension(const char *name)
{
    const char *dot = strrchr(name, '.');
    return dot && strcmp(dot, extension) == 0;
}

char *examples_resolve(const char *word)
{
    char *folder = is_file(word) || strchr("./", word[0]) ? NULL : find_folder();
    if (!folder)
        return text_format("%s", word);
    const bool as_in_source = strncmp(word, source_folder, strlen(source_folder)) == 0;
    const char *name = as_in_source ? word + strlen(source_folder) : word;
    char *path = text_format("%s/%s%s", folder, name, has_extension(name) ? "" : extension);
    free(folder);
    if (!is_file(path)) {
        free(path);
        return text_format("%s", word);
    }
    /* The user may have meant a file of their own, in another directory. */
    if (has_extension(name) && !as_in_source)
        complain("note: there is no file %s here, so this is the example %s", word, path);
    return path;
}

/* Returns a pattern that matches this path alone. */
static char *escape_wildcards(const char *path)
{
    char *pattern = allocate(2 * strlen(path) + 1, 1), *end = pattern;
    for (; *path; path++) {
        if (strchr("*?[\\", *path))
            *end++ = '\\';
        *end++ = *path;
    }
    *end = '\0';
    return pattern;
}

/* Lists the files in the folder, and then those in its subfolders. */
static glob_t find_files(const char *folder)
{
    glob_t found = {0};
    char *escaped = escape_wildcards(folder);
    for (int in_subfolder = 0; in_subfolder < 2; in_subfolder++) {
        char *pattern = text_format("%s/%s%s", escaped, in_subfolder ? "*/*" : "*", extension);
        (void)glob(pattern, found.gl_pathc ? GLOB_APPEND : 0, NULL, &found);
        free(pattern);
    }
    free(escaped);
    return found;
}

static char *name_of(const char *path, const char *folder)
{
    const char *name = path + strlen(folder) + 1;
    return text_format("%.*s", (int)(strlen(name) - strlen(extension)), name);
}

char *examples_nearest(const char *word)
{
    char *folder = find_folder(), *nearest = NULL;
    if (!folder)
        return NULL;
    glob_t found = find_files(folder);
    size_t least = 3;
    for (size_t i = 0; i < found.gl_pathc; i++) {
        char *name = name_of(found.gl_pathv[i], folder);
        const char *slash = strchr(name, '/');
        const size_t distance = text_distance(word, slash ? slash + 1 : name);
        if (distance < least) {
            least = distance;
            free(nearest);
            nearest = name;
        } else {
            free(name);
        }
    }
    globfree(&found);
    free(folder);
    return nearest;
}

void examples_list(void)
{
    char *folder = find_folder();
    if (!folder)
        fail(STATUS_FAILED, "the example links are not installed: %s is missing", LINKS_AS_CONFIGURED);
    printf("These names stand for link files in %s:\n", folder);
    glob_t found = find_files(folder);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        char *name = name_of(found.gl_pathv[i], folder);
        printf("  %s\n", name);
        free(name);
    }
    globfree(&found);
    free(folder);
}
