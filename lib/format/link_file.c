/*
 * Reads link files.
 *
 * No INI library serves here. inih cuts lines at 200 bytes, too short for mapping.points, and Debian's build lifts
 * that only through process globals, which would change the host program's own parsing. iniparser and GKeyFile keep
 * no line numbers and let a repeated key win in silence.
 */
#include <stdio.h>
#include <string.h>

#include "core/spelling.h"
#include "core/status.h"
#include "format/numbers.h"
#include "format/settings.h"
#include "format/text.h"
#include "format/words.h"

enum {
    FORMAT_VERSION = 1 /* Also that of a file which states none. */
};

typedef struct {
    bcm_text text;
    const char *file; /* NULL for text that is not from a file. */
    const char *section;
    bool past_title;
    bicmid_settings *found;
} parser;

/* A comment starts after a space. So does one right after a value, at a semicolon that parts no numbers. */
static bool starts_comment(const char *c, bool after_space, bool in_brackets)
{
    if (*c == ';')
        return !in_brackets && (after_space || !bcm_starts_number(bcm_skip_spaces(c + 1)));
    return after_space && (*c == '#' || *c == '%' || (c[0] == '/' && c[1] == '/' && bcm_space_at(c + 2)));
}

/* Finds the comment or the end, and counts the brackets that stay open. */
static char *find_comment(char *text, size_t *open_brackets)
{
    bool after_space = true;
    bool quotes_close = true;
    char *c = text;
    while (*c && !starts_comment(c, after_space, *open_brackets > 0)) {
        const size_t space = bcm_space_at(c);
        size_t width = space ? space : 1;
        if (quotes_close && bcm_quote_at(c) && (after_space || strchr(",[({", c[-1]))) {
            const char *closed = bcm_skip_quoted(c);
            quotes_close = closed != NULL;
            width = closed ? (size_t)(closed - c) : 1;
        }
        *open_brackets += *c == '[';
        *open_brackets -= *c == ']' && *open_brackets;
        after_space = space;
        c += width;
    }
    return c;
}

/* No other check would show that "0.8 ; 0.6" has lost a value. */
static bicmid_status cut_comment(char **end, size_t *open_brackets, const bcm_key *key)
{
    char *comment = *end = find_comment(*end, open_brackets);
    if (key->is_table && *comment == ';' && bcm_starts_number(bcm_skip_spaces(comment + 1)) &&
        !comment[strspn(comment, "0123456789+-.,; \teEij")])
        return bcm_fail(BICMID_ERROR_FORMAT,
                        "\"%.40s\" may be a comment or more values; start a comment with #, or put the list in [ ]",
                        comment);
    *comment = '\0';
    return BICMID_OK;
}

/* No key starts like a number, so such a line can only carry on the numbers above it. */
static bool numbers_follow(const bcm_text *text, const bcm_key *key)
{
    const char *next = bcm_skip_spaces(text->rest);
    return key->low < key->high && bcm_starts_number(next + (*next == '('));
}

/* An open bracket carries the value on, as NumPy wraps a long array. The lines lie in one buffer, in order. */
static bicmid_status gather_value(bcm_text *text, const bcm_key *key, char *value)
{
    size_t open_brackets = 0;
    char *end = value;
    BCM_TRY(cut_comment(&end, &open_brackets, key));
    while (open_brackets || numbers_follow(text, key)) {
        BCM_TRY(bcm_check_value_size((size_t)(end - value)));
        const char *line = bcm_text_next_line(text);
        if (!line)
            return bcm_fail(BICMID_ERROR_FORMAT, "a \"[\" is never closed");
        *end++ = '\n';
        memmove(end, line, strlen(line) + 1);
        BCM_TRY(cut_comment(&end, &open_brackets, key));
    }
    return BICMID_OK;
}

static bicmid_status read_section(parser *state, char *line)
{
    char *close = strchr(line, ']');
    if (!close)
        return bcm_fail(BICMID_ERROR_FORMAT, "\"%.80s\" lacks its \"]\"", line);
    size_t open_brackets = 0;
    *find_comment(close + 1, &open_brackets) = '\0';
    if (*bcm_skip_spaces(close + 1))
        return bcm_fail(BICMID_ERROR_FORMAT, "\"%.80s\" has text after the section's name", line);
    *close = '\0';
    state->section = bcm_unquote(bcm_trim(line + 1));
    char sections[2 * BCM_KEY_NAME_SIZE] = "";
    for (size_t i = 0; i < bcm_key_count; i++) {
        if (i && bcm_key_is_in(bcm_keys[i].name, bcm_keys[i - 1].name))
            continue;
        const size_t used = strlen(sections);
        (void)snprintf(sections + used, sizeof sections - used, "%s%.*s", i ? ", " : "",
                       (int)bcm_section_length(bcm_keys[i].name), bcm_keys[i].name);
        if (bcm_same_name(state->section, sections + used + (i ? 2 : 0)))
            return BICMID_OK;
    }
    return bcm_fail(BICMID_ERROR_FORMAT, "no section is named \"%.80s\"; the sections are %s", state->section,
                    sections);
}

static bicmid_status fill_entry(parser *state, size_t index, char *value)
{
    bcm_entry *entry = &state->found->entries[index];
    char line[32];
    entry->line = state->text.line;
    (void)snprintf(line, sizeof line, ":%zu", entry->line);
    BCM_TRY(gather_value(&state->text, &bcm_keys[index], value));
    BCM_TRY(bcm_entry_fill(entry, &bcm_keys[index], value, state->file));
    entry->place = bcm_join_text(&entry->pool, state->text.name, line, ": ");
    return bcm_pool_status(&entry->pool);
}

static bicmid_status read_version(char *value)
{
    size_t open_brackets = 0;
    *find_comment(value, &open_brackets) = '\0';
    bcm_number version;
    if (!bcm_parse_number(value, BCM_WHOLE_LIST, &version) || !version.is_whole || version.whole == 0)
        return bcm_fail(BICMID_ERROR_FORMAT, "format is \"%.80s\", but takes a whole number from 1 up",
                        bcm_trim(value));
    if (version.whole > FORMAT_VERSION)
        return bcm_fail(BICMID_ERROR_FORMAT, "the link file has format %.*s, but libbicmid %s reads only up to %d",
                        version.length, version.text, bicmid_version(), FORMAT_VERSION);
    return BICMID_OK;
}

static bicmid_status read_key(parser *state, char *line)
{
    char *equals = strpbrk(line, "=:");
    if (!equals)
        return bcm_fail(BICMID_ERROR_FORMAT, "\"%.80s\" is neither \"key = value\" nor \"[section]\"", line);
    *equals = '\0';
    const char *key = bcm_unquote(bcm_trim(line));
    if (!state->section && bcm_same_name(key, "format"))
        return read_version(equals + 1);
    const bool is_short = state->section && !strchr(key, '.');
    char name[BCM_KEY_NAME_SIZE];
    (void)snprintf(name, sizeof name, "%s%s%s", is_short ? state->section : "", is_short ? "." : "", key);
    size_t index = 0;
    BCM_TRY(bcm_find_key(name, &index));
    if (state->found->entries[index].line)
        return bcm_fail(BICMID_ERROR_FORMAT, "%s is already given on line %zu; keep one of them", bcm_keys[index].name,
                        state->found->entries[index].line);
    const bicmid_status status = fill_entry(state, index, equals + 1);
    return status == BICMID_OK ? status : bcm_fail(status, "%s: %s", bcm_keys[index].name, bicmid_last_error());
}

/* A title is prose. A line that starts with "word =" or with a key is a setting, however faulty. */
static bool is_title(const char *line)
{
    const size_t length = strcspn(line, " \t=:");
    char word[BCM_KEY_NAME_SIZE];
    (void)snprintf(word, sizeof word, "%.*s", (int)bcm_min(length, BCM_KEY_NAME_SIZE - 1), line);
    const char *sign = bcm_skip_spaces(line + length);
    if (bcm_same_name(word, "format") && *sign == ':' && bcm_starts_number(bcm_skip_spaces(sign + 1)))
        return false;
    return *line != '[' && !strchr(word, ']') && *sign != '=' && bcm_key_index(word) == bcm_key_count &&
           !(line[length] == ':' && strchr(word, '.'));
}

static bicmid_status read_lines(parser *state)
{
    size_t titles = 0;
    for (char *line = bcm_text_next_line(&state->text); line; line = bcm_text_next_line(&state->text)) {
        if (!state->past_title && is_title(line)) {
            titles++;
            continue;
        }
        state->past_title = true;
        const bcm_text start = state->text;
        BCM_TRY(bcm_text_blame(&start, *line == '[' ? read_section(state, line) : read_key(state, line)));
    }
    if (titles && !state->past_title)
        return bcm_fail(BICMID_ERROR_FORMAT,
                        "%s is not a link file: it has no section and no key; points go in mapping.file, and a matrix "
                        "in code.matrix",
                        state->text.name);
    return BICMID_OK;
}

static bicmid_status merge(bicmid_settings *settings, parser *state)
{
    BCM_TRY(bicmid_settings_create(&state->found));
    BCM_TRY(read_lines(state));
    if (state->file) {
        bcm_entry *source = &state->found->source;
        source->place = bcm_join_text(&source->pool, state->file, ": ", "");
        BCM_TRY(bcm_pool_status(&source->pool));
        bcm_entry_move(&settings->source, source);
    }
    for (size_t i = 0; i < bcm_key_count; i++)
        if (state->found->entries[i].line)
            bcm_entry_move(&settings->entries[i], &state->found->entries[i]);
    return BICMID_OK;
}

static bicmid_status read_link(bicmid_settings *settings, const char *file, const char *text)
{
    bcm_pool pool = {0};
    parser state = {.file = file};
    bicmid_status status =
        file ? bcm_text_from_file(&state.text, &pool, file) : bcm_text_from_string(&state.text, &pool, "<text>", text);
    if (status == BICMID_OK)
        status = merge(settings, &state);
    bicmid_settings_destroy(state.found);
    bcm_pool_free(&pool);
    return status;
}

bicmid_status bicmid_settings_read_file(bicmid_settings *settings, const char *path)
{
    BCM_REQUIRE_POINTER(settings);
    BCM_REQUIRE_POINTER(path);
    return read_link(settings, path, NULL);
}

bicmid_status bicmid_settings_read_text(bicmid_settings *settings, const char *text)
{
    BCM_REQUIRE_POINTER(settings);
    BCM_REQUIRE_POINTER(text);
    return read_link(settings, NULL, text);
}
