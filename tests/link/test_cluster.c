/* Ranks are threads here, and their messages pass through mailboxes. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include "link/cluster.h"
#include "support/simulations.h"

#define LINK "frame.bits=12 code.degrees=5 mapping.name=qam4-em5 receiver.iterations=400"

enum {
    RANKS = 3,
    ITERATIONS = 400
};

typedef struct letter {
    struct letter *next;
    unsigned sender;
    size_t bytes;
    char data[];
} letter;

typedef struct {
    unsigned number;
    bicmid_simulation *simulation;
    bicmid_progress_callback progress;
    letter *mailbox, *opened;
    size_t sent;
    bool cuts_results;
    bicmid_status status;
    char error[BCM_ERROR_SIZE];
} rank;

static pthread_mutex_t post = PTHREAD_MUTEX_INITIALIZER;
static rank ranks[RANKS];

static int send_letter(void *user, unsigned to, const void *message, size_t bytes)
{
    rank *self = user;
    letter *new = malloc(sizeof *new + bytes);
    if (!new)
        return 1;
    *new = (letter){NULL, self->number, self->cuts_results && bytes > 200 ? bytes - 4 : bytes};
    memcpy(new->data, message, bytes);
    self->sent++;
    pthread_mutex_lock(&post);
    letter **end = &ranks[to].mailbox;
    while (*end)
        end = &(*end)->next;
    *end = new;
    pthread_mutex_unlock(&post);
    return 0;
}

static int receive_letter(void *user, unsigned *from, const void **message, size_t *bytes)
{
    rank *self = user;
    free(self->opened);
    pthread_mutex_lock(&post);
    self->opened = self->mailbox;
    if (self->opened) {
        self->mailbox = self->opened->next;
        *from = self->opened->sender;
        *message = self->opened->data;
        *bytes = self->opened->bytes;
    }
    pthread_mutex_unlock(&post);
    return 0;
}

static void form_cluster(const char *last_link, uint64_t frames)
{
    for (unsigned i = 0; i < RANKS; i++) {
        ranks[i] = (rank){.number = i,
                          .simulation = simulation_from_words(i + 1 < RANKS ? LINK : last_link, i ? 0 : 3, frames)};
        assert_ok(bicmid_simulation_set_threads(ranks[i].simulation, i == 1 ? 2 : 1));
        assert_ok(bicmid_simulation_set_cluster(ranks[i].simulation, i, RANKS, send_letter, receive_letter, &ranks[i]));
    }
}

static void *run_rank(void *argument)
{
    rank *self = argument;
    self->status = bicmid_simulation_run(self->simulation, self->progress, NULL);
    (void)snprintf(self->error, sizeof self->error, "%s", bicmid_last_error());
    return NULL;
}

static void run_cluster(bicmid_status status, const char *error)
{
    pthread_t threads[RANKS];
    for (unsigned i = 0; i < RANKS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, run_rank, &ranks[i]), 0);
    for (unsigned i = 0; i < RANKS; i++)
        assert_int_equal(pthread_join(threads[i], NULL), 0);
    for (unsigned i = 0; i < RANKS; i++)
        assert_null(ranks[i].mailbox);
    assert_int_equal(ranks[0].status, status);
    assert_non_null(strstr(ranks[0].error, error));
}

static int end_cluster(void **state)
{
    (void)state;
    for (unsigned i = 0; i < RANKS; i++) {
        bicmid_simulation_destroy(ranks[i].simulation);
        free(ranks[i].opened);
    }
    return 0;
}

TEST(counts_are_those_of_one_thread_in_run_after_run)
{
    form_cluster(LINK, 1);
    bicmid_simulation *alone = simulation_from_words(LINK, 3, 1);
    const uint64_t rules[][2] = {{37, 0}, {1000, 150}, {503, 0}};
    for (size_t i = 0; i < COUNT(rules); i++) {
        bicmid_simulation *both[] = {alone, ranks[0].simulation};
        for (size_t j = 0; j < 2; j++) {
            assert_ok(bicmid_simulation_set_frames(both[j], rules[i][0]));
            assert_ok(bicmid_simulation_set_frame_errors(both[j], rules[i][1]));
        }
        assert_ok(bicmid_simulation_run(alone, NULL, NULL));
        run_cluster(BICMID_OK, "");
        for (size_t point = 0; point < 3; point++)
            assert_same_point(alone, point, ranks[0].simulation, point, ITERATIONS);
    }
    assert_true(ranks[1].sent > 2 * COUNT(rules) && ranks[2].sent > 2 * COUNT(rules));
    bicmid_simulation_destroy(alone);
}

TEST(a_rank_with_another_link_is_named)
{
    form_cluster(LINK " interleaver.seed=2", 100);
    run_cluster(BICMID_ERROR_ARGUMENT, "rank 2: the link's interleaver differs");
    assert_int_equal(ranks[1].status, BICMID_OK);
    assert_int_equal(bicmid_simulation_count(ranks[0].simulation, 0, BICMID_COUNT_FRAMES), 0);
}

static int cancel(void *user, double fraction)
{
    (void)user;
    (void)fraction;
    return 1;
}

TEST(a_cancel_on_any_rank_ends_all)
{
    form_cluster(LINK, UINT64_MAX);
    for (unsigned i = 0; i < RANKS; i++) {
        ranks[i].progress = cancel;
        run_cluster(BICMID_CANCELLED, "cancelled");
        ranks[i].progress = NULL;
    }
}

TEST(a_damaged_result_is_not_counted)
{
    form_cluster(LINK, UINT64_MAX);
    ranks[2].cuts_results = true;
    run_cluster(BICMID_ERROR_CALLBACK, "from rank 2 is damaged");
}

static int fail_to_send(void *user, unsigned to, const void *message, size_t bytes)
{
    return (user || to || message || bytes) ? 7 : 0;
}

/* The other of two ranks: it sends one message of junk, and then its last word. */
typedef struct {
    int result;
    size_t bytes;
    const char *error;
    unsigned number, calls;
    bcm_header last_word;
} broken_peer;

static int discard_letter(void *user, unsigned to, const void *message, size_t bytes)
{
    (void)user, (void)to, (void)message, (void)bytes;
    return 0;
}

static int deliver_junk(void *user, unsigned *from, const void **message, size_t *bytes)
{
    static char junk[256];
    broken_peer *peer = user;
    const bool is_first = peer->calls++ == 0;
    *from = peer->number;
    *message = is_first ? memset(junk, 0x55, sizeof junk) : &peer->last_word;
    *bytes = is_first ? peer->bytes : sizeof peer->last_word;
    return peer->result;
}

TEST(a_broken_transport_ends_the_run_on_either_side)
{
    for (unsigned self = 0; self < 2; self++) {
        broken_peer peers[] = {{.result = 9, .error = "receive callback returned 9"},
                               {.bytes = 3, .error = "damaged"},
                               {.bytes = 256, .error = "damaged"}};
        for (broken_peer *peer = peers; peer < peers + COUNT(peers); peer++) {
            peer->number = 1 - self;
            peer->last_word.kind = self ? BCM_MESSAGE_STOP : BCM_MESSAGE_GOODBYE;
            bicmid_simulation *simulation = simulation_from_words(LINK, self ? 0 : 1, UINT64_MAX);
            describe_case("rank %u, %zu bytes", self, peer->bytes);
            assert_ok(bicmid_simulation_set_cluster(simulation, self, 2, discard_letter, deliver_junk, peer));
            check_status(bicmid_simulation_run(simulation, NULL, NULL), BICMID_ERROR_CALLBACK, peer->error, __FILE__,
                         __LINE__);
            bicmid_simulation_destroy(simulation);
        }
    }
}

TEST(bad_clusters_are_refused)
{
    bicmid_simulation *simulation = simulation_from_words(LINK, 1, 1);
    assert_refused(bicmid_simulation_set_cluster(simulation, 0, 0, NULL, NULL, NULL), "ranks is 0");
    assert_refused(bicmid_simulation_set_cluster(simulation, 2, 2, send_letter, receive_letter, NULL), "rank is 2");
    assert_refused(bicmid_simulation_set_cluster(simulation, 0, 2, NULL, receive_letter, NULL), "send");
    assert_ok(bicmid_simulation_set_cluster(simulation, 0, 2, fail_to_send, receive_letter, NULL));
    check_status(bicmid_simulation_run(simulation, NULL, NULL), BICMID_ERROR_CALLBACK, "returned 7", __FILE__,
                 __LINE__);
    bicmid_simulation_destroy(simulation);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(counts_are_those_of_one_thread_in_run_after_run, end_cluster),
        cmocka_unit_test_teardown(a_rank_with_another_link_is_named, end_cluster),
        cmocka_unit_test_teardown(a_cancel_on_any_rank_ends_all, end_cluster),
        cmocka_unit_test_teardown(a_damaged_result_is_not_counted, end_cluster),
        cmocka_unit_test(a_broken_transport_ends_the_run_on_either_side),
        cmocka_unit_test(bad_clusters_are_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
