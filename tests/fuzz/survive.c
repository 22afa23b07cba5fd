#include "survive.h"

#include <setjmp.h>

#include "support/fail.h"

/* The linker sends the program's calls to these. */
_Noreturn void jump_back(enum exit_status status, const char *format, ...) __asm__("__wrap_fail");
void stay_quiet(const char *format, ...) __asm__("__wrap_complain");
void *noted_allocate(size_t count, size_t size) __asm__("__wrap_allocate");
void *noted_allocated(void *block) __asm__("__wrap_allocated");
void *noted_resize(void *block, size_t count, size_t size) __asm__("__wrap_resize");
void noted_free(void *block) __asm__("__wrap_free");
void real_free(void *block) __asm__("__real_free");
FILE *noted_fmemopen(void *bytes, size_t size, const char *mode) __asm__("__wrap_fmemopen");
FILE *real_fmemopen(void *bytes, size_t size, const char *mode) __asm__("__real_fmemopen");
int noted_fclose(FILE *file) __asm__("__wrap_fclose");
int real_fclose(FILE *file) __asm__("__real_fclose");

enum {
    MOST_BLOCKS = 16
};

static jmp_buf way_back;
static _Thread_local bool noting;
static void *blocks[MOST_BLOCKS];
static FILE *stream;

void jump_back(enum exit_status status, const char *format, ...)
{
    REQUIRE(status == STATUS_BAD_INPUT && *format);
    longjmp(way_back, 1);
}

void stay_quiet(const char *format, ...)
{
    (void)format;
}

static bool replace_note(const void *old, void *block)
{
    for (size_t i = 0; noting && i < MOST_BLOCKS; i++) {
        if (blocks[i] == old) {
            blocks[i] = block;
            return true;
        }
    }
    return !noting;
}

void *noted_allocated(void *block)
{
    REQUIRE(block && (block == stream || replace_note(NULL, block)));
    return block;
}

void *noted_allocate(size_t count, size_t size)
{
    return noted_allocated(calloc(count ? count : 1, size));
}

void *noted_resize(void *block, size_t count, size_t size)
{
    replace_note(block, NULL);
    return noted_allocated(reallocarray(block, count ? count : 1, size));
}

void noted_free(void *block)
{
    replace_note(block, NULL);
    real_free(block);
}

FILE *noted_fmemopen(void *bytes, size_t size, const char *mode)
{
    stream = real_fmemopen(bytes, size, mode);
    return stream;
}

int noted_fclose(FILE *file)
{
    if (file == stream)
        stream = NULL;
    return real_fclose(file);
}

bool survive(input_reader *reader, const uint8_t *data, size_t size)
{
    /* Only a failure of the library's gets to the real fail(). */
    fail_after(abort);
    if (setjmp(way_back))
        return false;
    reader(data, size);
    return true;
}

bool survive_and_free(input_reader *reader, const uint8_t *data, size_t size)
{
    noting = true;
    const bool ended = survive(reader, data, size);
    noting = false;
    if (stream)
        noted_fclose(stream);
    for (size_t i = 0; i < MOST_BLOCKS; i++) {
        REQUIRE(!ended || !blocks[i]);
        real_free(blocks[i]);
        blocks[i] = NULL;
    }
    return ended;
}
