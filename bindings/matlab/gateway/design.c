// The searches. Each takes the nine targets, the base, its keys, then its own arguments, and gives a report.
#include "links.h"

#include <float.h>
#include <string.h>

BCM_MEX_DESTROYER(design)
BCM_MEX_DESTROYER(mapping)

enum {
    BASE = 9,
    KEYS = 10, // The base's keys, which receive the chosen ones; or [].
    OWN = 11
};

static bicmid_design *design_of(bcm_mex_call *call)
{
    static const struct {
        const char *name;
        bicmid_status (*set)(bicmid_design *, double);
    } targets[] = {{"EsN0", bicmid_design_set_esn0_db},
                   {"Rate", bicmid_design_set_efficiency},
                   {"Ber", bicmid_design_set_ber},
                   {"Outage", bicmid_design_set_outage},
                   {"Seconds", bicmid_design_set_seconds}};
    bicmid_design *design;
    bcm_mex_check(call, bicmid_design_create(&design));
    bcm_mex_defer(call, design, destroy_design);
    for (int i = 0; i < 5; i++)
        if (bcm_mex_given(call, i))
            bcm_mex_blame(call, targets[i].name, targets[i].set(design, bcm_mex_double(call, i, targets[i].name)));
    if (bcm_mex_given(call, 5))
        bcm_mex_blame(call, "Iterations",
                      bicmid_design_set_iterations(design, bcm_mex_unsigned(call, 5, "Iterations")));
    if (bcm_mex_given(call, 6))
        bcm_mex_blame(call, "FrameBits", bicmid_design_set_frame_bits(design, bcm_mex_size(call, 6, "FrameBits")));
    bcm_mex_check(call, bicmid_design_set_seed(design, bcm_mex_seed(call, 7, "Seed")));
    bcm_mex_check(call, bicmid_design_set_threads(design, bcm_mex_threads(call, 8)));
    return design;
}

static void report(bcm_mex_call *call, const bicmid_design *design, bicmid_status status)
{
    static const char *const figures[] = {"esn0_db", "frames", "ber", "fer", "outage"};
    bcm_mex_check(call, status);
    const double efficiency = bicmid_link_efficiency(bicmid_design_result_link(design));
    bcm_mex_put(call, "efficiency", efficiency);
    for (size_t i = 0; i < sizeof figures / sizeof *figures; i++)
        bcm_mex_put(call, figures[i], bicmid_design_result(design, (bicmid_design_figure)i));
    bcm_mex_put(call, "shannon_gap_db",
                bicmid_design_result(design, BICMID_DESIGN_ESN0_DB) - bicmid_shannon_limit_db(efficiency));
    if (bicmid_design_result(design, BICMID_DESIGN_CHART_EFFICIENCY) > 0)
        bcm_mex_put(call, "chart_efficiency", bicmid_design_result(design, BICMID_DESIGN_CHART_EFFICIENCY));
    if (bcm_mex_given(call, KEYS))
        bcm_mex_check(call, bicmid_settings_apply_design(
                                bcm_mex_lookup(call, KEYS, "base", &bcm_mex_settings_kind).pointer, design));
    size_t count = 0;
    while (bicmid_design_key(design, count))
        count++;
    mxArray *chosen = mxCreateCellMatrix((mwSize)count, 2);
    for (size_t i = 0; i < count; i++) {
        mxSetCell(chosen, (mwIndex)i, mxCreateString(bicmid_design_key(design, i)));
        mxSetCell(chosen, (mwIndex)(count + i), mxCreateString(bicmid_design_value(design, i)));
    }
    bcm_mex_put_array(call, "chosen", chosen);
}

static void design_link(bcm_mex_call *call)
{
    bicmid_design *design = design_of(call);
    const bicmid_mapping *points =
        bcm_mex_given(call, OWN) ? bcm_mex_lookup(call, OWN, "Constellation", &bcm_mex_mapping_kind).pointer : NULL;
    report(call, design, bicmid_design_link(design, bcm_mex_builder(call, BASE), points, bcm_mex_progress, NULL));
}

static void design_degrees(bcm_mex_call *call)
{
    static const char *const names[] = {"densities", "fukawa", "ldpc", "irregular", NULL};
    static bicmid_status (*const searches[])(bicmid_design *, const bicmid_link_builder *, bicmid_progress_callback,
                                             void *) = {bicmid_design_degrees, bicmid_design_fukawa, bicmid_design_ldpc,
                                                        NULL};
    bicmid_design *design = design_of(call);
    const bicmid_link_builder *base = bcm_mex_builder(call, BASE);
    const int method = bcm_mex_choice(call, OWN, "Method", names);
    const char *subcodes = bcm_mex_text(call, OWN + 1, "code.subcodes");
    report(call, design,
           searches[method]
               ? searches[method](design, base, bcm_mex_progress, NULL)
               : bicmid_design_irregular(design, base, *subcodes ? subcodes : NULL, bcm_mex_progress, NULL));
}

static void design_labeling(bcm_mex_call *call)
{
    bicmid_design *design = design_of(call);
    const bicmid_link_builder *base = bcm_mex_builder(call, BASE);
    const unsigned bits = (unsigned)bcm_mex_count(call, OWN, "LabelBits", 0, BICMID_MAX_LABEL_BITS);
    const unsigned starts = bcm_mex_unsigned(call, OWN + 1, "Starts");
    size_t count = 0;
    const double *weights =
        bcm_mex_given(call, OWN + 2) ? bcm_mex_within(call, OWN + 2, "Weights", -DBL_MAX, DBL_MAX, &count) : NULL;
    const bool adapt = bcm_mex_count(call, OWN + 3, "Adapt", 0, 1);
    if (adapt && weights)
        bcm_mex_fail(call, "option", "Adapt chooses the weights, so leave out Weights");
    report(call, design,
           adapt ? bicmid_design_labeling_for_code(design, base, bits, starts, bcm_mex_progress, NULL)
                 : bicmid_design_labeling(design, base, bits, starts, weights, count, bcm_mex_progress, NULL));
}

static void design_doping(bcm_mex_call *call)
{
    static const char *const figures[] = {"tried_share", "tried_esn0_db", "tried_ebn0_db"};
    bicmid_design *design = design_of(call);
    const double fer = bcm_mex_double(call, OWN, "fer");
    report(call, design, bicmid_design_doping(design, bcm_mex_builder(call, BASE), fer, bcm_mex_progress, NULL));
    bcm_mex_put(call, "doping_share", bicmid_design_doping_share(design));
    const size_t points = bicmid_design_doping_points(design);
    for (size_t figure = 0; figure < 3; figure++) {
        double *column = bcm_mex_put_matrix(call, figures[figure], points, 1);
        for (size_t point = 0; point < points; point++)
            column[point] = bicmid_design_doping_curve(design, point, (bicmid_doping_figure)figure);
    }
}

// Reads a cell of built-in names and constellation files, and returns their number.
static size_t candidates(bcm_mex_call *call, const bicmid_mapping **mappings, const char **names)
{
    const mxArray *list = call->in[OWN];
    if (!mxIsCell(list) || mxGetNumberOfElements(list) > BICMID_MAX_SUBCARRIER_MAPPINGS)
        bcm_mex_fail(call, "type", "Mappings must be a cell of up to %d names", BICMID_MAX_SUBCARRIER_MAPPINGS);
    const size_t count = mxGetNumberOfElements(list);
    for (size_t i = 0; i < count; i++) {
        const mxArray *item = mxGetCell(list, (mwIndex)i);
        char *name = item && mxIsChar(item) ? mxArrayToString(item) : NULL;
        if (!name)
            bcm_mex_fail(call, "type", "Mappings{%zu} must be the name of a mapping or a file", i + 1);
        bcm_mex_defer(call, name, mxFree);
        bicmid_mapping *mapping;
        bcm_mex_blame(call, "Mappings",
                      strpbrk(name, "./") ? bicmid_mapping_create_from_file(&mapping, name)
                                          : bicmid_mapping_create_named(&mapping, name));
        bcm_mex_defer(call, mapping, destroy_mapping);
        mappings[i] = mapping;
        names[i] = name;
    }
    return count;
}

static void design_subcarriers(bcm_mex_call *call)
{
    static const char *const mapping_rules[] = {"free", "threshold", NULL};
    static const char *const power_rules[] = {"free", "equal", NULL};
    bicmid_design *design = design_of(call);
    const bicmid_mapping *mappings[BICMID_MAX_SUBCARRIER_MAPPINGS];
    const char *names[BICMID_MAX_SUBCARRIER_MAPPINGS];
    const size_t count = candidates(call, mappings, names);
    const bicmid_mapping_rule mapping_rule =
        (bicmid_mapping_rule)bcm_mex_choice(call, OWN + 1, "MappingRule", mapping_rules);
    const bicmid_power_rule power_rule = (bicmid_power_rule)bcm_mex_choice(call, OWN + 2, "PowerRule", power_rules);
    report(call, design,
           bicmid_design_subcarriers(design, bcm_mex_builder(call, BASE), mappings, names, count, mapping_rule,
                                     power_rule, bcm_mex_progress, NULL));
}

static void design_choose(bcm_mex_call *call)
{
    bicmid_design *design = design_of(call);
    size_t count, chosen = 0;
    void **links = bcm_mex_lookup_all(call, BASE, "links", &bcm_mex_link_kind, &count);
    const uint64_t frames = bcm_mex_size(call, OWN, "Frames");
    double *outage = bcm_mex_temporary(call, count, 3 * sizeof *outage), *low = outage + count, *high = low + count;
    report(call, design,
           bicmid_design_choose(design, (const bicmid_link *const *)links, count, frames, &chosen, outage, low, high,
                                bcm_mex_progress, NULL));
    bcm_mex_put(call, "index", (double)chosen + 1);
    bcm_mex_put_column(call, "tried_outage", outage, count);
    bcm_mex_put_column(call, "tried_outage_low", low, count);
    bcm_mex_put_column(call, "tried_outage_high", high, count);
}

const bcm_mex_command bcm_mex_design_commands[] = {
    {"design_link", design_link, OWN + 1},
    {"design_degrees", design_degrees, OWN + 2},
    {"design_labeling", design_labeling, OWN + 4},
    {"design_doping", design_doping, OWN + 1},
    {"design_subcarriers", design_subcarriers, OWN + 3},
    {"design_choose", design_choose, OWN + 1},
    {NULL, NULL, 0},
};
