/* code.type = ldpc */
#include <math.h>
#include <string.h>

#include "bicmid/ldpc.h"
#include "code/ldpc_forecast.h"
#include "format/numbers.h"
#include "format/sections.h"
#include "format/words.h"

enum {
    DEFAULT_ITERATIONS = 50
};

typedef struct {
    const bcm_choice *schedule;
    uint64_t iterations;
    double scale;
} decoding;

/* A number, or a fraction such as 2/3. */
static bicmid_status read_rate(bcm_reader *reader, double *rate)
{
    static const char key[] = "code.rate";
    const char *text = NULL;
    BCM_TRY(bcm_get_text(reader, key, &text));
    char *numerator = bcm_copy_text(&reader->pool, text);
    if (!numerator)
        return BICMID_ERROR_MEMORY;
    char *slash = strchr(numerator, '/');
    if (slash)
        *slash = '\0';
    bcm_number above, below = {.real = 1};
    if (!bcm_parse_number(numerator, BCM_REAL_LIST, &above) ||
        (slash && !bcm_parse_number(slash + 1, BCM_REAL_LIST, &below)) || above.real <= 0 || above.real >= below.real)
        return bcm_refuse(reader, key, "is \"%.80s\", but must be above 0 and below 1, such as 0.5 or 2/3", text);
    *rate = above.real / below.real;
    return BICMID_OK;
}

static bicmid_status grow_matrix(bicmid_matrix **out, bcm_reader *reader)
{
    uint64_t bits = 0, seed = 0;
    unsigned *degrees = NULL;
    double *shares = NULL;
    double rate = 0;
    size_t count = 0;
    BCM_TRY(bcm_get_integer(reader, "frame.bits", &bits));
    BCM_TRY(read_rate(reader, &rate));
    BCM_TRY(bcm_get_integer(reader, "code.seed", &seed));
    BCM_TRY(bcm_get_integers(reader, "code.degrees", &degrees, &count));
    BCM_TRY(bcm_get_shares(reader, "code.degrees", count, &shares));
    BCM_TRY(bcm_refuse_unread(reader, "code.type"));
    const double columns = round((double)bits / rate), rows = columns - (double)bits;
    if (rows < 1 || columns > BICMID_MAX_MATRIX_SIDE)
        return bcm_refuse(reader, "frame.bits", "at code.rate = %g gives %.10g coded bits, but %s %d", rate, columns,
                          rows < 1 ? "that leaves no check beside" : "the limit of an LDPC code is",
                          rows < 1 ? (int)bits : BICMID_MAX_MATRIX_SIDE);
    const bcm_growth wanted = {(size_t)rows, (size_t)columns, degrees, shares, count, seed, false};
    BCM_TRY(bcm_blame(reader, "code.degrees", bcm_ldpc_check_growth(&wanted)));
    return bcm_blame(reader, "code.degrees", bcm_grow_matrix(out, &wanted));
}

static bicmid_status load_matrix(bicmid_matrix **out, bcm_reader *reader)
{
    const char *path = NULL;
    BCM_TRY(bcm_get_text(reader, "code.matrix", &path));
    BCM_TRY(bcm_refuse_unread(reader, "code.matrix"));
    return bcm_blame(reader, "code.matrix", bicmid_matrix_create_from_file(out, path));
}

static bicmid_status create_code(bicmid_code **out, const bicmid_matrix *matrix, const decoding *how)
{
    const bicmid_status status = bicmid_code_create_ldpc(out, matrix, (bicmid_schedule)how->schedule->value,
                                                         (unsigned)how->iterations, how->scale);
    if (status == BICMID_ERROR_ARGUMENT && matrix->rows > matrix->columns)
        bcm_set_error("%s; there are more rows than columns, so the matrix may be transposed", bicmid_last_error());
    return status;
}

/* A file fixes the frame, so frame.bits may only repeat it. */
static bicmid_status compare_frame_bits(bcm_reader *reader, size_t info_bits)
{
    uint64_t bits = info_bits;
    if (bcm_has_key(reader, "code.matrix") && bcm_has_key(reader, "frame.bits"))
        BCM_TRY(bcm_get_integer(reader, "frame.bits", &bits));
    if (bits != info_bits)
        return bcm_refuse(reader, "frame.bits",
                          "is %zu, but code.matrix has %zu information bits; remove it, or unset it with "
                          "\"frame.bits=\"",
                          (size_t)bits, info_bits);
    return BICMID_OK;
}

bicmid_status bcm_read_ldpc_code(bicmid_code **out, bcm_reader *reader)
{
    static const char *const forms[] = {"code.matrix", "code.degrees"};
    decoding how = {.iterations = DEFAULT_ITERATIONS};
    size_t form = 0;
    BCM_TRY(bcm_get_choice(reader, "code.schedule", &how.schedule));
    BCM_TRY(bcm_get_inner_loop(reader, &how.iterations, &how.scale));
    BCM_TRY(bcm_get_one_of(reader, forms, BCM_COUNT(forms), &form));
    bicmid_matrix *matrix = NULL;
    BCM_TRY(form == 0 ? load_matrix(&matrix, reader) : grow_matrix(&matrix, reader));
    bicmid_code *code = NULL;
    const bicmid_status status = bcm_blame(reader, forms[form], create_code(&code, matrix, &how));
    bicmid_matrix_destroy(matrix);
    BCM_TRY(status);
    BCM_RETURN_BUILT(out, code, compare_frame_bits(reader, bicmid_code_info_bits(code)), bicmid_code_destroy);
}
