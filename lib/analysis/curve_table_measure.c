/* Fills a table of stored curves by measuring each mapping on AWGN. */
#include "analysis/curve_table.h"
#include "analysis/symbol_gains.h"
#include "core/status.h"
#include "mapping/modulation.h"

enum {
    SYMBOLS_A_FRAME = 4096
};

/* Turns the progress of each curve into that of the table. */
typedef struct {
    bicmid_progress_callback progress;
    void *user;
    size_t done, curves;
} tally;

static int report(void *context, double fraction)
{
    const tally *all = context;
    return all->progress ? all->progress(all->user, ((double)all->done + fraction) / (double)all->curves) : 0;
}

static bicmid_status create_awgn_link(bicmid_link **out, const bicmid_mapping *mapping, bicmid_metric metric)
{
    bicmid_code *code = NULL;
    bicmid_link_builder *builder = NULL;
    bicmid_status status = bicmid_code_create_uncoded(&code, (size_t)SYMBOLS_A_FRAME * mapping->bits);
    if (status == BICMID_OK)
        status = bicmid_link_builder_create(&builder);
    if (status == BICMID_OK)
        status = bicmid_link_builder_set_code(builder, code);
    if (status == BICMID_OK)
        status = bicmid_link_builder_set_mapping(builder, mapping);
    if (status == BICMID_OK)
        status = bicmid_link_builder_set_metric(builder, metric);
    if (status == BICMID_OK)
        status = bicmid_link_create(out, builder);
    bicmid_link_builder_destroy(builder);
    bicmid_code_destroy(code);
    return status;
}

bicmid_status bicmid_curve_table_create_measured(bicmid_curve_table **out, const bicmid_exit_meter *meter,
                                                 bicmid_metric metric, const bicmid_mapping *const *mappings,
                                                 size_t count, const double *esn0_db, size_t snrs, const double *ia,
                                                 size_t points, bicmid_progress_callback progress, void *user)
{
    BCM_CLEAR_OUT(out);
    BCM_TRY(bcm_check_curve_grid(count, snrs, esn0_db, points, ia));
    BCM_REQUIRE_POINTER(mappings);
    for (size_t m = 0; m < count; m++)
        BCM_REQUIRE(mappings[m], "mappings[%zu] is NULL", m);
    tally all = {progress, user, 0, count * snrs};
    bcm_pool pool = {0};
    unsigned *label_bits = BCM_NEW(&pool, unsigned, count);
    double *ie = BCM_NEW(&pool, double, count *snrs *points);
    bicmid_status status = bcm_pool_status(&pool);
    for (size_t m = 0; m < count && status == BICMID_OK; m++) {
        label_bits[m] = mappings[m]->bits;
        bicmid_link *link = NULL;
        status = create_awgn_link(&link, mappings[m], metric);
        for (size_t s = 0; s < snrs && status == BICMID_OK; s++, all.done++)
            status = bicmid_exit_detector_curve(meter, link, esn0_db[s], NULL, points, ia, ie + all.done * points,
                                                report, &all);
        bicmid_link_destroy(link);
    }
    if (status == BICMID_OK)
        status = bicmid_curve_table_create(out, label_bits, count, esn0_db, snrs, ia, points, ie);
    bcm_pool_free(&pool);
    return status;
}

bicmid_status bicmid_curve_table_create_for_link(bicmid_curve_table **out, const bicmid_exit_meter *meter,
                                                 const bicmid_link *link, const double *esn0_db, size_t snrs,
                                                 const double *ia, size_t points, bicmid_progress_callback progress,
                                                 void *user)
{
    BCM_CLEAR_OUT(out);
    BCM_TRY(bcm_check_separate_symbols(link));
    const size_t count = link->modulation->stretch_count;
    BCM_TRY(bcm_check_curve_grid(count, snrs, esn0_db, points, ia));
    const bicmid_mapping *mappings[BICMID_MAX_TABLE_SIDE];
    for (size_t m = 0; m < count; m++)
        mappings[m] = link->modulation->stretches[m].mapping;
    return bicmid_curve_table_create_measured(out, meter, link->receiver.metric, mappings, count, esn0_db, snrs, ia,
                                              points, progress, user);
}
