#include "format/paths.h"

#include <stdio.h>
#include <string.h>

#include "core/files.h"
#include "core/status.h"
#include "format/keys.h"
#include "format/words.h"

bicmid_status bcm_resolve_path(bcm_pool *pool, const char *path, const char *file, const char **resolved)
{
    if (strlen(path) >= BCM_LONGEST_PATH)
        return bcm_fail(BICMID_ERROR_FORMAT, "the path is longer than %d bytes", BCM_LONGEST_PATH - 1);
    char *folder = bcm_copy_text(pool, file && !bcm_is_absolute_path(path) ? file : "");
    if (!folder)
        return BICMID_ERROR_MEMORY;
    for (size_t end = strlen(folder); end > 0 && !bcm_is_path_separator(folder[end - 1]); end--)
        folder[end - 1] = '\0';
    char working[BCM_LONGEST_PATH + 1] = "";
    if (!bcm_is_absolute_path(path) && !bcm_is_absolute_path(folder)) {
        if (!bcm_working_directory(working, BCM_LONGEST_PATH))
            return bcm_fail(BICMID_ERROR_SYSTEM, "cannot find the working directory, where %s starts", path);
        const size_t length = strlen(working);
        if (length > 0 && working[length - 1] != '/')
            memcpy(working + length, "/", 2);
    }
    *resolved = bcm_join_text(pool, working, folder, path);
    return bcm_pool_status(pool);
}

static bicmid_status resolve_word(bcm_pool *pool, const char *file, const char **word)
{
    if (bcm_names_a_file(*word)) {
        BCM_TRY(bcm_resolve_path(pool, *word, file, word));
        *word = bcm_quote_text(pool, *word);
        return *word ? BICMID_OK : BICMID_ERROR_MEMORY;
    }
    if (strlen(*word) >= BCM_LONGEST_PATH || strpbrk(*word, "\"'#%;,[](){} \r\n"))
        return bcm_fail(BICMID_ERROR_FORMAT, "\"%.80s\" is neither a mapping's name nor a path", *word);
    return BICMID_OK;
}

static const char *join_words(bcm_pool *pool, const char *const *words, size_t count, size_t length)
{
    char *joined = BCM_NEW(pool, char, length + 1);
    for (size_t i = 0, used = 0; joined && i < count; i++)
        used += (size_t)snprintf(joined + used, length + 1 - used, "%s%s", i ? " " : "", words[i]);
    return joined;
}

static bicmid_status resolve_words(bcm_pool *pool, bcm_pool *scratch, char *list, const char *file,
                                   const char **resolved)
{
    const char **words = BCM_NEW(scratch, const char *, bcm_min(strlen(list), BICMID_MAX_LIST_VALUES));
    if (!words)
        return BICMID_ERROR_MEMORY;
    size_t count = 0, length = 0;
    /* Quotes may also enclose a whole list of names. */
    if (!strpbrk(list, "./\\"))
        list = bcm_unquote(list);
    for (const char *word = bcm_next_word(&list); word; word = bcm_next_word(&list)) {
        if (!*word)
            continue;
        if (count == BICMID_MAX_LIST_VALUES)
            return bcm_fail(BICMID_ERROR_FORMAT, "there are more values than the limit of %d", BICMID_MAX_LIST_VALUES);
        BCM_TRY(resolve_word(scratch, file, &word));
        length += strlen(word) + (count > 0);
        BCM_TRY(bcm_check_value_size(length));
        words[count++] = word;
    }
    *resolved = count ? join_words(pool, words, count, length) : NULL;
    return bcm_pool_status(pool);
}

bicmid_status bcm_resolve_mapping_list(bcm_pool *pool, char *list, const char *file, const char **resolved)
{
    bcm_pool scratch = {0};
    const bicmid_status status = resolve_words(pool, &scratch, list, file, resolved);
    bcm_pool_free(&scratch);
    return status;
}
