/* The design of an irregular code starts here, since it takes its subcodes in the words of a link file. */
#include "bicmid/design_codes.h"
#include "design/subcode_shares.h"
#include "format/code_irregular.h"

static const char key[] = "code.subcodes";

static bicmid_status design_from_keys(bicmid_design *design, const bicmid_link_builder *base,
                                      const bicmid_settings *settings, bicmid_progress_callback progress, void *user)
{
    bcm_reader reader;
    bcm_subcode_list list = {0};
    bicmid_status status = bcm_reader_open(&reader, settings);
    if (status == BICMID_OK)
        status = bcm_get_words(&reader, key, &list.names, &list.count);
    if (status == BICMID_OK)
        status = bcm_get_subcodes(&reader, &list.subcodes, &list.count);
    if (status == BICMID_OK)
        status = bcm_design_subcode_shares(design, base, &list, progress, user);
    return bcm_reader_close(&reader, status);
}

bicmid_status bicmid_design_irregular(bicmid_design *design, const bicmid_link_builder *base, const char *subcodes,
                                      bicmid_progress_callback progress, void *user)
{
    bicmid_settings *settings = NULL;
    BCM_TRY(bicmid_settings_create(&settings));
    bicmid_status status = bicmid_settings_set(settings, key, subcodes);
    if (status == BICMID_OK)
        status = design_from_keys(design, base, settings, progress, user);
    bicmid_settings_destroy(settings);
    return status;
}
