#include "support/parts.h"

bicmid_mapping *named_mapping(const char *name)
{
    bicmid_mapping *mapping;
    assert_ok(bicmid_mapping_create_named(&mapping, name));
    return mapping;
}

static bicmid_code *punctured_code(size_t bits)
{
    bicmid_code *mother, *code;
    assert_ok(bicmid_code_create_convolutional(&mother, bits, 3, (unsigned[]){05, 07}, 2, 0, BICMID_TERMINATION_ZERO));
    assert_ok(bicmid_code_create_punctured(&code, mother, (uint8_t[]){1, 0, 1, 1}, 2, 2));
    bicmid_code_destroy(mother);
    return code;
}

bicmid_code *recipe_code(const link_recipe *recipe)
{
    bicmid_code *code;
    if (recipe->is_punctured)
        code = punctured_code(recipe->bits);
    else if (recipe->degree == 0)
        assert_ok(bicmid_code_create_uncoded(&code, recipe->bits));
    else
        assert_ok(bicmid_code_create_repetition(&code, recipe->bits, &recipe->degree, NULL, 1, recipe->check,
                                                BICMID_GROUPING_SEGMENTS));
    return code;
}

bicmid_modulation *recipe_modulation(const link_recipe *recipe, size_t coded_bits)
{
    bicmid_mapping *mapping = named_mapping(recipe->mapping);
    bicmid_mapping *doping = recipe->doping ? named_mapping(recipe->doping) : NULL;
    bicmid_modulation *modulation;
    assert_ok(bicmid_modulation_create(&modulation, coded_bits, mapping, (const bicmid_mapping *[]){doping},
                                       &recipe->doping_share, doping != NULL, recipe->accumulator));
    bicmid_mapping_destroy(mapping);
    bicmid_mapping_destroy(doping);
    return modulation;
}

bicmid_link *recipe_link(const link_recipe *recipe)
{
    bicmid_link_builder *builder;
    assert_ok(bicmid_link_builder_create(&builder));
    bicmid_code *code = recipe_code(recipe);
    assert_ok(bicmid_link_builder_set_code(builder, code));
    bicmid_code_destroy(code);
    bicmid_mapping *mapping = named_mapping(recipe->mapping);
    assert_ok(bicmid_link_builder_set_mapping(builder, mapping));
    bicmid_mapping_destroy(mapping);
    if (recipe->doping) {
        bicmid_mapping *doping = named_mapping(recipe->doping);
        assert_ok(
            bicmid_link_builder_set_doping(builder, (const bicmid_mapping *[]){doping}, &recipe->doping_share, 1));
        bicmid_mapping_destroy(doping);
    }
    if (recipe->iterations)
        assert_ok(bicmid_link_builder_set_iterations(builder, recipe->iterations));
    assert_ok(bicmid_link_builder_set_accumulator(builder, recipe->accumulator));
    assert_ok(bicmid_link_builder_set_metric(builder, recipe->metric));
    assert_ok(bicmid_link_builder_set_stop(builder, recipe->stop));
    bicmid_link *link;
    assert_ok(bicmid_link_create(&link, builder));
    bicmid_link_builder_destroy(builder);
    return link;
}

bicmid_simulation *recipe_simulation(const link_recipe *recipe, double esn0_db, uint64_t frames)
{
    bicmid_link *link = recipe_link(recipe);
    bicmid_simulation *simulation;
    assert_ok(bicmid_simulation_create(&simulation, link));
    bicmid_link_destroy(link);
    assert_ok(bicmid_simulation_add_point(simulation, esn0_db));
    assert_ok(bicmid_simulation_set_frames(simulation, frames));
    return simulation;
}
