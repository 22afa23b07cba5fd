/* Writes settings as a link file, which reads back to the same settings. */
#include <stdio.h>
#include <string.h>

#include "core/status.h"
#include "format/settings.h"
#include "format/words.h"

static bicmid_status append_key(bcm_pool *pool, const bcm_key *key, const char *value, const char **text)
{
    const bool needs_quotes = strpbrk(value, ";#%[/\r\n") || bcm_quote_at(value);
    if (key->paths != BCM_MAPPING_LIST && needs_quotes)
        value = bcm_quote_text(pool, value);
    const char *line = value ? bcm_join_text(pool, key->name + bcm_section_length(key->name) + 1, " = ", value) : NULL;
    *text = line ? bcm_join_text(pool, *text, line, "\n") : NULL;
    return *text ? BICMID_OK : BICMID_ERROR_MEMORY;
}

bicmid_status bicmid_settings_text(bicmid_settings *settings, const char **text)
{
    BCM_CLEAR_OUT(text);
    BCM_REQUIRE_POINTER(settings);
    bcm_pool_free(&settings->written);
    const char *written = "";
    const char *previous = "";
    for (size_t i = 0; i < bcm_key_count; i++) {
        const char *name = bcm_keys[i].name;
        if (!settings->entries[i].value)
            continue;
        if (!bcm_key_is_in(name, previous)) {
            char header[BCM_KEY_NAME_SIZE];
            (void)snprintf(header, sizeof header, "[%.*s]\n", (int)bcm_section_length(name), name);
            written = bcm_join_text(&settings->written, written, *previous ? "\n" : "", header);
            BCM_TRY(bcm_pool_status(&settings->written));
        }
        BCM_TRY(append_key(&settings->written, &bcm_keys[i], settings->entries[i].value, &written));
        previous = name;
    }
    *text = written;
    return BICMID_OK;
}
