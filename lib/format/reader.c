/* Which keys are set and read, and the getters of words. */
#include "format/reader.h"

#include <stdio.h>
#include <string.h>

#include "core/spelling.h"
#include "format/words.h"

enum {
    LISTING_SIZE = 256
};

bicmid_status bcm_reader_open(bcm_reader *reader, const bicmid_settings *settings)
{
    *reader = (bcm_reader){.settings = settings};
    BCM_REQUIRE_POINTER(settings);
    reader->was_read = BCM_NEW(&reader->pool, bool, bcm_key_count);
    return bcm_pool_status(&reader->pool);
}

bicmid_status bcm_reader_close(bcm_reader *reader, bicmid_status status)
{
    bcm_pool_free(&reader->pool);
    return status;
}

bool bcm_has_key(const bcm_reader *reader, const char *key)
{
    return bicmid_settings_get(reader->settings, key) != NULL;
}

bool bcm_has_section(const bcm_reader *reader, const char *section)
{
    for (size_t i = 0; i < bcm_key_count; i++)
        if (reader->settings->entries[i].value && bcm_key_is_in(bcm_keys[i].name, section))
            return true;
    return false;
}

const char *bcm_place(const bcm_reader *reader, const char *key)
{
    const bicmid_settings *settings = reader->settings;
    return bcm_has_key(reader, key) ? settings->entries[bcm_key_index(key)].place : settings->source.place;
}

bicmid_status bcm_get_text(bcm_reader *reader, const char *key, const char **text)
{
    size_t index = 0;
    BCM_TRY(bcm_find_key(key, &index));
    reader->was_read[index] = true;
    const char *value = reader->settings->entries[index].value;
    *text = value ? value : bcm_keys[index].fallback;
    return *text ? BICMID_OK : bcm_refuse(reader, key, "%s", "is needed, but is not set");
}

bicmid_status bcm_get_words(bcm_reader *reader, const char *key, char ***words, size_t *count)
{
    const char *text = NULL;
    BCM_TRY(bcm_get_text(reader, key, &text));
    char *rest = bcm_copy_text(&reader->pool, text);
    *words = BCM_NEW(&reader->pool, char *, bcm_min(strlen(text), BICMID_MAX_LIST_VALUES));
    BCM_TRY(bcm_pool_status(&reader->pool));
    *count = 0;
    for (char *word = bcm_next_word(&rest); word; word = bcm_next_word(&rest)) {
        if (*count == BICMID_MAX_LIST_VALUES)
            return bcm_refuse(reader, key, "has more values than the limit of %d", BICMID_MAX_LIST_VALUES);
        (*words)[(*count)++] = word;
    }
    return *count ? BICMID_OK : bcm_refuse(reader, key, "is \"%.80s\", which holds no value", text);
}

/* Builds "a, b or c", one name a call. */
static void list_name(char *listing, const char *name, bool is_last)
{
    const size_t used = strlen(listing);
    const char *separator = is_last ? " or " : ", ";
    (void)snprintf(listing + used, LISTING_SIZE - used, "%s%s", used ? separator : "", name);
}

bicmid_status bcm_get_choice(bcm_reader *reader, const char *key, const bcm_choice **choice)
{
    const char *text = NULL;
    BCM_TRY(bcm_get_text(reader, key, &text));
    char listing[LISTING_SIZE] = "";
    for (*choice = bcm_keys[bcm_key_index(key)].choices; (*choice)->name; ++*choice) {
        if (bcm_same_name(text, (*choice)->name))
            return BICMID_OK;
        list_name(listing, (*choice)->name, !(*choice)[1].name);
    }
    return bcm_refuse(reader, key, "is \"%.80s\", but must be %s", text, listing);
}

bicmid_status bcm_get_one_of(bcm_reader *reader, const char *const *keys, size_t count, size_t *which)
{
    char listing[LISTING_SIZE] = "";
    *which = count;
    for (size_t i = 0; i < count; i++) {
        list_name(listing, keys[i], i + 1 == count);
        if (!bcm_has_key(reader, keys[i]))
            continue;
        if (*which < count)
            return bcm_refuse(reader, keys[*which], "and %s are both set; unset one, as in \"%s=\"", keys[i],
                              keys[*which]);
        *which = i;
    }
    BCM_REQUIRE(*which < count, "%s%s is needed, but none is set", reader->settings->source.place, listing);
    return BICMID_OK;
}

bicmid_status bcm_refuse_unread(const bcm_reader *reader, const char *decider)
{
    const size_t index = bcm_key_index(decider);
    const char *value = reader->settings->entries[index].value;
    const char *choice = value ? value : bcm_keys[index].fallback;
    const bool is_choice = bcm_keys[index].choices != NULL;
    for (size_t i = 0; i < bcm_key_count; i++) {
        const char *key = bcm_keys[i].name;
        if (!reader->settings->entries[i].value || reader->was_read[i] || !bcm_key_is_in(key, decider))
            continue;
        if (is_choice && !value)
            return bcm_refuse(reader, key, "has no meaning with %s = %s, the default; set %s, or remove the key",
                              decider, choice, decider);
        return bcm_refuse(reader, key, "has no meaning with %s%s%s; remove it, or unset it with \"%s=\"", decider,
                          is_choice ? " = " : "", is_choice ? choice : "", key);
    }
    return BICMID_OK;
}
