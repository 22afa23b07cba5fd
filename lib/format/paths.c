#include "format/paths.h"

#include <string.h>

#include "core/files.h"
#include "core/status.h"
#include "format/keys.h"
#include "format/words.h"

enum {
    MOST_MAPPINGS = 256
};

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

static bicmid_status resolve_words(bcm_pool *scratch, char *list, const char *file, const char **resolved)
{
    size_t count = 0;
    /* Quotes may also enclose a whole list of names. */
    if (!strpbrk(list, "./\\"))
        list = bcm_unquote(list);
    for (const char *word = bcm_next_word(&list); word; word = bcm_next_word(&list)) {
        if (!*word)
            continue;
        if (++count > MOST_MAPPINGS)
            return bcm_fail(BICMID_ERROR_FORMAT, "there are more mappings than the limit of %d", MOST_MAPPINGS);
        if (bcm_names_a_file(word)) {
            BCM_TRY(bcm_resolve_path(scratch, word, file, &word));
            word = bcm_quote_text(scratch, word);
        } else if (strlen(word) >= BCM_LONGEST_PATH || strpbrk(word, "\"'#%;,[](){} \r\n")) {
            return bcm_fail(BICMID_ERROR_FORMAT, "\"%.80s\" is neither a mapping's name nor a path", word);
        }
        if (!word)
            return BICMID_ERROR_MEMORY;
        /* Each step copies the list so far, so only the last copy is kept. */
        bcm_pool next = {0};
        *resolved = bcm_join_text(&next, *resolved ? *resolved : "", *resolved ? " " : "", word);
        bcm_pool_free(scratch);
        *scratch = next;
        BCM_TRY(bcm_pool_status(scratch));
    }
    return BICMID_OK;
}

bicmid_status bcm_resolve_mapping_list(bcm_pool *pool, char *list, const char *file, const char **resolved)
{
    bcm_pool scratch = {0};
    const char *joined = NULL;
    bicmid_status status = resolve_words(&scratch, list, file, &joined);
    *resolved = NULL;
    if (status == BICMID_OK && joined && *joined) {
        *resolved = bcm_copy_text(pool, joined);
        status = bcm_pool_status(pool);
    }
    bcm_pool_free(&scratch);
    return status;
}
