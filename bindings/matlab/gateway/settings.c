// The keys of a link file.
#include "links.h"

BCM_MEX_KIND(settings, "set of link keys");

static bicmid_settings *settings_of(bcm_mex_call *call)
{
    return bcm_mex_lookup(call, 0, "link", &bcm_mex_settings_kind).pointer;
}

static void settings_create(bcm_mex_call *call)
{
    bicmid_settings *settings;
    bcm_mex_check(call, bicmid_settings_create(&settings));
    bcm_mex_result_object(call, &bcm_mex_settings_kind, (bcm_mex_object){.pointer = settings});
}

static void settings_read_file(bcm_mex_call *call)
{
    bcm_mex_check(call, bicmid_settings_read_file(settings_of(call), bcm_mex_text(call, 1, "file")));
}

static void settings_read_text(bcm_mex_call *call)
{
    bcm_mex_check(call, bicmid_settings_read_text(settings_of(call), bcm_mex_text(call, 1, "Text")));
}

static void settings_set(bcm_mex_call *call)
{
    const char *key = bcm_mex_text(call, 1, "a key");
    bcm_mex_check(call, bicmid_settings_set(settings_of(call), key, bcm_mex_text(call, 2, key)));
}

// The keys that are set, and their values, as two columns.
static void settings_keys(bcm_mex_call *call)
{
    const bicmid_settings *settings = settings_of(call);
    size_t count = 0;
    for (size_t i = 0; bicmid_key_name(i); i++)
        count += bicmid_settings_get(settings, bicmid_key_name(i)) != NULL;
    mxArray *keys = mxCreateCellMatrix((mwSize)count, 2);
    for (size_t i = 0, row = 0; row < count; i++) {
        const char *value = bicmid_settings_get(settings, bicmid_key_name(i));
        if (!value)
            continue;
        mxSetCell(keys, (mwIndex)row, mxCreateString(bicmid_key_name(i)));
        mxSetCell(keys, (mwIndex)(count + row++), mxCreateString(value));
    }
    bcm_mex_result_array(call, 0, keys);
}

static void settings_text(bcm_mex_call *call)
{
    const char *text;
    bcm_mex_check(call, bicmid_settings_text(settings_of(call), &text));
    bcm_mex_result_array(call, 0, mxCreateString(text));
}

static void settings_code(bcm_mex_call *call)
{
    bicmid_code *code;
    bcm_mex_check(call, bicmid_code_create_from_settings(&code, settings_of(call)));
    bcm_mex_result_object(call, &bcm_mex_code_kind, (bcm_mex_object){.pointer = code});
}

static void settings_mapping(bcm_mex_call *call)
{
    bicmid_mapping *mapping;
    bcm_mex_check(call, bicmid_mapping_create_from_settings(&mapping, settings_of(call)));
    bcm_mex_result_object(call, &bcm_mex_mapping_kind, (bcm_mex_object){.pointer = mapping});
}

static void key_table(bcm_mex_call *call)
{
    size_t count = 0;
    while (bicmid_key_name(count))
        count++;
    mxArray *table = mxCreateCellMatrix((mwSize)count, 3);
    for (size_t i = 0; i < count; i++) {
        mxSetCell(table, (mwIndex)i, mxCreateString(bicmid_key_name(i)));
        mxSetCell(table, (mwIndex)(count + i), mxCreateString(bicmid_key_default(i)));
        mxSetCell(table, (mwIndex)(2 * count + i), mxCreateString(bicmid_key_help(i)));
    }
    bcm_mex_result_array(call, 0, table);
}

const bcm_mex_command bcm_mex_settings_commands[] = {
    {"settings_create", settings_create, 0},
    {"settings_read_file", settings_read_file, 2},
    {"settings_read_text", settings_read_text, 2},
    {"settings_set", settings_set, 3},
    {"settings_keys", settings_keys, 1},
    {"settings_text", settings_text, 1},
    {"settings_code", settings_code, 1},
    {"settings_mapping", settings_mapping, 1},
    {"key_table", key_table, 0},
    {NULL, NULL, 0},
};
