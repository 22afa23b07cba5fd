#include "design/mixture.h"

#include "core/status.h"

#ifdef BCM_HAVE_GLPK
#include <glpk.h>
#include <math.h>
#include <setjmp.h>

#include "core/memory.h"
#include "core/team.h"

enum {
    MOST_PIVOTS = 100000
};

typedef struct {
    const bcm_mixture *mixture;
    /* One column, counted from 1 as GLPK does. */
    int *rows;
    double *values;
    double *shares;
    bool *feasible;
    jmp_buf escape;
} solver;

static int swallow_text(void *context, const char *text)
{
    (void)context;
    (void)text;
    return 1;
}

static void escape_abort(void *context)
{
    longjmp(((solver *)context)->escape, 1);
}

static void state_problem(glp_prob *problem, const solver *job)
{
    const bcm_mixture *mixture = job->mixture;
    const int rows = (int)mixture->rows;
    glp_set_obj_dir(problem, GLP_MAX);
    glp_add_rows(problem, rows + 1);
    glp_add_cols(problem, (int)mixture->parts);
    for (int row = 1; row <= rows; row++)
        glp_set_row_bnds(problem, row, GLP_UP, 0, mixture->limit[row - 1]);
    glp_set_row_bnds(problem, rows + 1, GLP_FX, 1, 1);
    for (size_t part = 0; part < mixture->parts; part++) {
        for (int row = 1; row <= rows + 1; row++) {
            const double cost = row <= rows ? mixture->cost[(size_t)(row - 1) * mixture->parts + part] : 1;
            job->rows[row] = row;
            /* Entries far below the solver's tolerance only spoil its pivots. */
            job->values[row] = fabs(cost) < 1e-9 ? 0 : cost;
        }
        glp_set_col_bnds(problem, (int)part + 1, GLP_LO, 0, 0);
        glp_set_obj_coef(problem, (int)part + 1, mixture->gain[part]);
        glp_set_mat_col(problem, (int)part + 1, rows + 1, job->rows, job->values);
    }
}

static bicmid_status run_simplex(solver *job)
{
    if (setjmp(job->escape))
        return bcm_fail(BICMID_ERROR_MEMORY, "GLPK gave up on the linear program, most likely for lack of memory");
    glp_prob *problem = glp_create_prob();
    state_problem(problem, job);
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.it_lim = MOST_PIVOTS;
    *job->feasible = glp_simplex(problem, &options) == 0 && glp_get_status(problem) == GLP_OPT;
    for (size_t part = 0; *job->feasible && part < job->mixture->parts; part++)
        job->shares[part] = fmax(0, glp_get_col_prim(problem, (int)part + 1));
    return BICMID_OK;
}

/* GLPK's hooks and memory belong to a thread, so a private one leaves the host program's own use of it alone. */
static bicmid_status solve_privately(bcm_team *team, void *context)
{
    (void)team;
    const int started = glp_init_env();
    if (started != 0)
        return bcm_fail(BICMID_ERROR_MEMORY, "GLPK could not start");
    glp_term_hook(swallow_text, NULL);
    glp_error_hook(escape_abort, context);
    const bicmid_status status = run_simplex(context);
    glp_free_env();
    return status;
}

bicmid_status bcm_mixture_solve(const bcm_mixture *mixture, double *shares, bool *feasible)
{
    *feasible = false;
    if (!glp_config("TLS"))
        return bcm_fail(BICMID_ERROR_UNSUPPORTED,
                        "this GLPK was built without thread-local storage, which design needs");
    bcm_pool pool = {0};
    solver job = {.mixture = mixture,
                  .rows = BCM_NEW(&pool, int, mixture->rows + 2),
                  .values = BCM_NEW(&pool, double, mixture->rows + 2),
                  .shares = shares,
                  .feasible = feasible};
    const bicmid_status status = pool.failed ? BICMID_ERROR_MEMORY : bcm_team_run(1, solve_privately, NULL, &job);
    bcm_pool_free(&pool);
    return status;
}
#else
bicmid_status bcm_mixture_solve(const bcm_mixture *mixture, double *shares, bool *feasible)
{
    (void)mixture;
    (void)shares;
    *feasible = false;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED,
                    "the design of a code needs GLPK, but the library was built with BICMID_WITH_GLPK=OFF");
}
#endif
