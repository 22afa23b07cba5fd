#include "format/settings.h"

#include <string.h>

#include "core/status.h"
#include "format/paths.h"
#include "format/words.h"

bicmid_status bicmid_settings_create(bicmid_settings **out)
{
    BCM_CLEAR_OUT(out);
    bicmid_settings *settings = BCM_NEW_HANDLE(bicmid_settings);
    if (!settings)
        return BICMID_ERROR_MEMORY;
    settings->source.place = "";
    settings->entries = BCM_NEW(&settings->pool, bcm_entry, bcm_key_count);
    BCM_RETURN_BUILT(out, settings, bcm_pool_status(&settings->pool), bicmid_settings_destroy);
}

void bicmid_settings_destroy(bicmid_settings *settings)
{
    if (!settings)
        return;
    for (size_t i = 0; settings->entries && i < bcm_key_count; i++)
        bcm_pool_free(&settings->entries[i].pool);
    bcm_pool_free(&settings->source.pool);
    bcm_pool_free(&settings->written);
    bcm_pool_free(&settings->pool);
}

void bcm_entry_move(bcm_entry *to, bcm_entry *from)
{
    bcm_pool_free(&to->pool);
    *to = *from;
    *from = (bcm_entry){0};
}

/* Whether semicolons would turn a comma of the text into a decimal one. */
static bool has_bare_comma(const char *text)
{
    if (strpbrk(text, "[({."))
        return false;
    for (const char *c = strchr(text, ','); c; c = strchr(c + 1, ','))
        if (c > text && bcm_is_digit(c[-1]) && bcm_is_digit(c[1]))
            return true;
    return false;
}

/* A value is kept on one line. In a table a line break starts a row, as in MATLAB, unless a comma carries it on. */
static char *flatten(char *value, bool is_table)
{
    const bool has_rows = is_table && !has_bare_comma(value);
    char last = ',';
    for (char *c = value; *c; c++) {
        if (*c == '\r' || *c == '\n')
            *c = has_rows && !strchr(",;[", last) ? ';' : ' ';
        if (*c != ' ' && *c != '\t')
            last = *c;
    }
    return value;
}

bicmid_status bcm_entry_fill(bcm_entry *entry, const bcm_key *key, char *value, const char *file)
{
    entry->place = "";
    value = bcm_trim(value);
    BCM_TRY(bcm_check_value_size(strlen(value)));
    if (key->paths == BCM_MAPPING_LIST)
        return bcm_resolve_mapping_list(&entry->pool, value, file, &entry->value);
    value = bcm_unquote(value);
    if (!*bcm_skip_spaces(value))
        return BICMID_OK;
    if (key->paths == BCM_ONE_PATH)
        return bcm_resolve_path(&entry->pool, value, file, &entry->value);
    entry->value = bcm_copy_text(&entry->pool, flatten(bcm_trim(value), key->is_table));
    return bcm_pool_status(&entry->pool);
}

static bicmid_status set_key(bicmid_settings *settings, bcm_pool *scratch, const char *key, const char *value)
{
    char *name = bcm_copy_text(scratch, key);
    char *typed = bcm_copy_text(scratch, value);
    if (!name || !typed)
        return BICMID_ERROR_MEMORY;
    size_t index = 0;
    BCM_TRY(bcm_find_key(bcm_trim(name), &index));
    bcm_entry entry = {0};
    const bicmid_status status = bcm_entry_fill(&entry, &bcm_keys[index], typed, NULL);
    if (status == BICMID_OK)
        bcm_entry_move(&settings->entries[index], &entry);
    else
        bcm_set_error("%s: %s", bcm_keys[index].name, bicmid_last_error());
    bcm_pool_free(&entry.pool);
    return status;
}

bicmid_status bicmid_settings_set(bicmid_settings *settings, const char *key, const char *value)
{
    BCM_REQUIRE_POINTER(settings);
    BCM_REQUIRE_POINTER(key);
    BCM_REQUIRE(!value || strlen(value) <= BICMID_MAX_FILE_BYTES, "the value of %.80s is larger than a file may be",
                key);
    bcm_pool scratch = {0};
    const bicmid_status status = set_key(settings, &scratch, key, value ? value : "");
    bcm_pool_free(&scratch);
    return status;
}

const char *bicmid_settings_get(const bicmid_settings *settings, const char *key)
{
    const size_t index = settings && key ? bcm_key_index(key) : bcm_key_count;
    return index < bcm_key_count ? settings->entries[index].value : NULL;
}
