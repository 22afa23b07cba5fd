#include "files.h"
#include "link/link.h"

#define FRAME "[frame]\nbits = 1200\n"
#define UNCODED FRAME "[code]\ntype = none\n[mapping]\n"
#define REPEATED FRAME "[mapping]\nname = bpsk\n[code]\n"

static bicmid_status create_link(bicmid_link **link, const char *text)
{
    write_text("link.ini", text);
    return bicmid_link_create_from_file(link, "link.ini");
}

TEST(keys_give_the_frame_that_they_describe)
{
    static const struct {
        const char *text;
        size_t coded_bits, symbols;
    } cases[] = {
        {UNCODED "name = QAM16-Gray", 1200, 300},
        {UNCODED "points = [1 1; 1 -1\n ; comment\n] \n", 1200, 1200},
        {UNCODED "points = [1+1j, 1-1j, # upper\n -1+1j, -1-1j]", 1200, 600},
        {UNCODED "file = points.mod", 1200, 600},
        {UNCODED "name = qam16-gray\ndoping = points.mod\ndoping_share = 0.5", 1200, 400},
        {UNCODED "name = qam16-gray\ndoping = bpsk qam4-gray\ndoping_share = 0", 1200, 300},
        {UNCODED "name = psk8-gray\n[interleaver]\ntype = per-bit\nseed = 18446744073709551615", 1200, 400},
        {REPEATED "degrees = 5\n[interleaver]\ntype = block", 6000, 6000},
        {REPEATED "degrees = [2, 4]\nshares = .5,.5\n[interleaver]\ntype = s-random\nspread = 5", 3600, 3600},
        {REPEATED "degrees = 2\ncheck = 4\ngrouping = mixed", 3200, 3200},
        {REPEATED "segments = 2:0:0.5 4:0:0.5", 3200, 3200},
    };
    write_text("points.mod", "1 1\n1 -1\n-1 1\n-1 -1\n");
    for (size_t i = 0; i < COUNT(cases); i++) {
        bicmid_link *link = NULL;
        assert_ok(create_link(&link, cases[i].text));
        assert_int_equal(bicmid_link_coded_bits(link), cases[i].coded_bits);
        assert_int_equal(bicmid_link_symbols(link), cases[i].symbols);
        bicmid_link_destroy(link);
    }
}

TEST(a_wrong_value_names_its_line_and_key)
{
    static const char *const cases[][2] = {
        {REPEATED "degrees = 1 2 3\nshares = .5 .5", "link.ini:7: code.shares has 2 values, but code.degrees has 3"},
        {REPEATED "degrees = 1 2\nshares = .5 .2", "link.ini:7: code.shares: "},
        {"frame.bits = 1e9\nmapping.name = bpsk\n[code]\ndegrees = 2 3 4\nshares = .33 .33 .33",
         "link.ini:1: frame.bits: the frame would have"},
        {REPEATED "degrees = 1 2\nshares = 0,77 0,23", "link.ini:7: code.shares: a comma"},
        {REPEATED "degrees = 1 2", "link.ini: code.shares is needed"},
        {REPEATED "degrees = 2.5", "link.ini:6: code.degrees has 2.5, but takes whole numbers from 1 to 4096"},
        {REPEATED "degrees = 2\ncheck = 1.000", "link.ini:7: code.check has 1.000, whose point may group"},
        {REPEATED "degrees = 2\ncheck = 1 000", "link.ini:7: code.check is \"1 000\", but takes one number"},
        {REPEATED "segments = 2:0", "link.ini:6: code.segments has \"2:0\""},
        {REPEATED "segments = 2:0:1\ncheck = 3", "link.ini:7: code.check has no meaning with code.segments"},
        {REPEATED "type = none\ndegrees = 2", "link.ini:7: code.degrees has no meaning with code.type = none"},
        {REPEATED "degrees = 2\n[interleaver]\nrows = 2", "link.ini:8: interleaver.rows has no meaning"},
        {REPEATED "degrees = 2\ncheck = 1", "link.ini:7: code.check is 1, but a check joins at least 2"},
        {REPEATED "type = turbo\nconstraint = 3 3\ngenerators = 7 5 0 / 0 7 5", "a turbo code has one input"},
        {UNCODED "name = bpsk\n[channel] awgn", "link.ini:7: \"[channel] awgn\" has text after the section's name"},
        {UNCODED "name = bpsk\n[channel]\ntype = multipath\npaths = 2\npowers_db = 0 -3",
         "link.ini:10: channel.powers_db goes with channel.delays"},
        {UNCODED "name = QPSK", "qam4-gray"},
        {UNCODED "name = qam16-grey", "link.ini:6: mapping.name: "},
        {UNCODED "name = bpsk\nfile = x", "link.ini:6: mapping.name and mapping.file are both set"},
        {UNCODED "file = absent.mod", "link.ini:6: mapping.file: cannot read"},
        {UNCODED "points = 1 2 3", "link.ini:6: mapping.points: "},
        {UNCODED "name = bpsk\ndoping_share = .1", "link.ini:7: mapping.doping_share has no meaning"},
        {UNCODED "name = bpsk\n[receiver]\nmetric = map",
         "link.ini:8: receiver.metric is \"map\", but must be exact or max-log"},
        {UNCODED, "link.ini: mapping.name, mapping.points or mapping.file is needed"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        bicmid_link *link = NULL;
        assert_fails(create_link(&link, cases[i][0]), cases[i][1]);
        assert_null(link);
    }
}

TEST(a_list_has_a_mapping_for_each_of_many_subcarriers)
{
    static char list[BICMID_MAX_LIST_VALUES * sizeof "points.mod"];
    bicmid_settings *settings = NULL;
    bicmid_link_builder *builder = NULL;
    size_t used = 0;
    write_text("points.mod", "1 1\n1 -1\n-1 1\n-1 -1\n");
    for (size_t i = 0; i < BICMID_MAX_LIST_VALUES; i++)
        used += (size_t)snprintf(list + used, sizeof list - used, "%s ", i % 64 ? "bpsk" : "points.mod");
    assert_ok(bicmid_settings_create(&settings));
    assert_ok(bicmid_link_builder_create(&builder));
    assert_ok(bicmid_settings_set(settings, "mapping.subcarriers", list));
    assert_ok(bicmid_link_builder_apply_settings(builder, settings));
    assert_int_equal(builder->loading.count, BICMID_MAX_LIST_VALUES);
    for (size_t i = 0; i < BICMID_MAX_LIST_VALUES; i++)
        assert_int_equal(bicmid_mapping_label_bits(builder->loading.mappings[i]), i % 64 ? 1 : 2);
    (void)snprintf(list + used, sizeof list - used, "bpsk");
    assert_fails(bicmid_settings_set(settings, "mapping.subcarriers", list), "limit of 65536");

    used = 0;
    for (size_t i = 0; i < 257; i++) { /* Each spelling of the path counts as another mapping. */
        for (size_t depth = 0; depth < i; depth++)
            used += (size_t)snprintf(list + used, sizeof list - used, "./");
        used += (size_t)snprintf(list + used, sizeof list - used, "points.mod ");
    }
    assert_ok(bicmid_settings_set(settings, "mapping.subcarriers", list));
    assert_fails(bicmid_link_builder_apply_settings(builder, settings), "different mappings than the limit of 256");
    bicmid_link_builder_destroy(builder);
    bicmid_settings_destroy(settings);
}

TEST(one_part_needs_only_its_own_section)
{
    bicmid_settings *settings = NULL;
    bicmid_mapping *mapping = NULL;
    bicmid_channel_model *channel = NULL;
    assert_ok(bicmid_settings_create(&settings));
    assert_ok(bicmid_settings_read_text(settings, "code.type = unknown\nmapping.name = bpsk"));
    assert_ok(bicmid_settings_set(settings, "mapping.name", ""));
    assert_ok(bicmid_settings_set(settings, "mapping.points", "[[1, 2], [3, 4]]"));
    assert_ok(bicmid_mapping_create_from_settings(&mapping, settings));
    assert_ok(bicmid_channel_model_create_from_settings(&channel, settings));
    assert_memory_equal(bicmid_mapping_points(mapping), ((float[]){1, 2, 3, 4}), 4 * sizeof(float));
    bicmid_channel_model_destroy(channel);
    bicmid_mapping_destroy(mapping);
    bicmid_settings_destroy(settings);
}

TEST(applying_settings_keeps_the_callers_own_parts)
{
    bicmid_settings *settings = NULL;
    bicmid_link_builder *builder = NULL;
    bicmid_code *code = NULL;
    bicmid_link *link = NULL;
    assert_ok(bicmid_settings_create(&settings));
    assert_ok(bicmid_settings_read_text(settings, "mapping.name = qam4-gray"));
    assert_ok(bicmid_code_create_uncoded(&code, 100));
    assert_ok(bicmid_link_builder_create(&builder));
    assert_ok(bicmid_link_builder_set_code(builder, code));
    assert_ok(bicmid_link_builder_set_iterations(builder, 7));
    assert_ok(bicmid_link_builder_apply_settings(builder, settings));
    assert_ok(bicmid_link_create(&link, builder));
    assert_int_equal(bicmid_link_symbols(link), 50);
    assert_int_equal(bicmid_link_iterations(link), 7);
    bicmid_link_destroy(link);
    bicmid_link_builder_destroy(builder);
    bicmid_code_destroy(code);
    bicmid_settings_destroy(settings);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_give_the_frame_that_they_describe),
        cmocka_unit_test(a_wrong_value_names_its_line_and_key),
        cmocka_unit_test(a_list_has_a_mapping_for_each_of_many_subcarriers),
        cmocka_unit_test(one_part_needs_only_its_own_section),
        cmocka_unit_test(applying_settings_keeps_the_callers_own_parts),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
