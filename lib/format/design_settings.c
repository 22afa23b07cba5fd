/* From the keys that a design chose to the settings of its link. */
#include <string.h>

#include "bicmid/design.h"
#include "bicmid/settings.h"
#include "core/memory.h"
#include "core/status.h"

/* A chosen key makes those of the base meaningless whose names start like this. */
static const struct {
    const char *chosen, *outdated;
} replacements[] = {
    {"code.type", "code."},
    {"interleaver.type", "interleaver."},
    {"mapping.points", "mapping.name"},
    {"mapping.points", "mapping.file"},
    {"mapping.name", "mapping.points"},
    {"mapping.name", "mapping.file"},
};

static bicmid_status unset_outdated(bicmid_settings *settings, const char *chosen)
{
    for (size_t i = 0; i < BCM_COUNT(replacements); i++) {
        const char *outdated = replacements[i].outdated;
        for (size_t key = 0; strcmp(chosen, replacements[i].chosen) == 0 && bicmid_key_name(key); key++)
            if (strncmp(bicmid_key_name(key), outdated, strlen(outdated)) == 0)
                BCM_TRY(bicmid_settings_set(settings, bicmid_key_name(key), NULL));
    }
    return BICMID_OK;
}

bicmid_status bicmid_settings_apply_design(bicmid_settings *settings, const bicmid_design *design)
{
    BCM_REQUIRE_POINTER(settings);
    BCM_REQUIRE_POINTER(design);
    BCM_REQUIRE(bicmid_design_key(design, 0), "the design has no result");
    for (size_t i = 0; bicmid_design_key(design, i); i++)
        BCM_TRY(unset_outdated(settings, bicmid_design_key(design, i)));
    for (size_t i = 0; bicmid_design_key(design, i); i++)
        BCM_TRY(bicmid_settings_set(settings, bicmid_design_key(design, i), bicmid_design_value(design, i)));
    return BICMID_OK;
}
