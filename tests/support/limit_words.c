#include "support/limit_words.h"

bicmid_status limits_from_words(bicmid_limits **out, const char *words)
{
    describe_case("%s", words);
    char *text = memcpy(NEW(char, strlen(words) + 1), words, strlen(words) + 1);
    for (char *space = strchr(text, ' '); space; space = strchr(space, ' '))
        *space = '\n';
    bicmid_settings *settings;
    bicmid_link_builder *builder;
    assert_ok(bicmid_settings_create(&settings));
    assert_ok(bicmid_settings_read_text(settings, text));
    assert_ok(bicmid_link_builder_create(&builder));
    assert_ok(bicmid_link_builder_apply_settings(builder, settings));
    const bicmid_status status = bicmid_limits_create(out, builder);
    bicmid_link_builder_destroy(builder);
    bicmid_settings_destroy(settings);
    return status;
}
