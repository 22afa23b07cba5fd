#include "format/words.h"

#include <stdio.h>
#include <string.h>

#include "core/status.h"

enum {
    LINE_BREAK_SIZE = 4
};

bicmid_status bcm_check_value_size(size_t bytes)
{
    if (bytes > BCM_LONGEST_VALUE)
        return bcm_fail(BICMID_ERROR_FORMAT, "the value is larger than the limit of %d MiB", BCM_LONGEST_VALUE >> 20);
    return BICMID_OK;
}

static size_t match(const char *text, const char *const *forms, size_t count)
{
    for (size_t i = 0; (unsigned char)*text >= 0x80 && i < count; i++)
        if (*text == *forms[i] && strncmp(text, forms[i], strlen(forms[i])) == 0)
            return strlen(forms[i]);
    return 0;
}

size_t bcm_space_at(const char *text)
{
    /* The last is the byte-order mark, which files that were joined also hold in the middle. */
    static const char *const forms[] = {"\u00A0", "\u2002", "\u2003", "\u2007", "\u2009",
                                        "\u200B", "\u202F", "\u3000", "\uFEFF"};
    return *text == ' ' || (*text >= '\t' && *text <= '\r') ? 1 : match(text, forms, BCM_COUNT(forms));
}

size_t bcm_quote_at(const char *text)
{
    static const char *const forms[] = {"\u2018", "\u2019", "\u201C", "\u201D", "\u201E"};
    return *text == '"' || *text == '\'' ? 1 : match(text, forms, BCM_COUNT(forms));
}

size_t bcm_minus_at(const char *text)
{
    static const char *const forms[] = {"\u2212", "\u2010", "\u2011", "\u2012", "\u2013"};
    return *text == '-' ? 1 : match(text, forms, BCM_COUNT(forms));
}

const char *bcm_skip_spaces(const char *text)
{
    while (bcm_space_at(text))
        text += bcm_space_at(text);
    return text;
}

/* A line break stands between two quoted parts, as in "a"\n"b", so that a backslash inside quotes stays itself. */
static bool line_break_at(const char *text)
{
    return strncmp(text, "\"\\n\"", LINE_BREAK_SIZE) == 0 || strncmp(text, "\"\\r\"", LINE_BREAK_SIZE) == 0;
}

const char *bcm_skip_quoted(const char *text)
{
    const size_t width = bcm_quote_at(text);
    for (const char *c = text + width; width && *c; c++) {
        if (width > 1 && bcm_quote_at(c) == width)
            return c + width;
        if (*text == '"' && line_break_at(c))
            c += LINE_BREAK_SIZE - 1;
        else if (width == 1 && *c == *text && *++c != *text)
            return c;
    }
    return NULL;
}

char *bcm_trim(char *text)
{
    text += bcm_skip_spaces(text) - text;
    char *end = text;
    for (char *c = text; *c;) {
        const size_t space = bcm_space_at(c);
        c += space ? space : 1;
        if (!space)
            end = c;
    }
    *end = '\0';
    return text;
}

/* Replaces the quoted text from `text` to `end` by what it stands for, which is shorter. */
static void remove_quotes(char *text, const char *end)
{
    const size_t width = bcm_quote_at(text);
    const char quote = *text;
    for (const char *c = text + width; c < end - width; c++) {
        if (quote == '"' && line_break_at(c)) {
            *text++ = c[2] == 'n' ? '\n' : '\r';
            c += LINE_BREAK_SIZE - 1;
            continue;
        }
        c += width == 1 && *c == quote;
        *text++ = *c;
    }
    *text = '\0';
}

char *bcm_unquote(char *text)
{
    const char *end = bcm_skip_quoted(text);
    if (end && !*end)
        remove_quotes(text, end);
    return text;
}

static size_t separator_at(const char *text)
{
    return *text && strchr(",;[]{}()", *text) ? 1 : bcm_space_at(text);
}

char *bcm_next_word(char **rest)
{
    char *word = *rest;
    while (separator_at(word))
        word += separator_at(word);
    if (!*word)
        return NULL;
    const char *closed = bcm_skip_quoted(word);
    if (closed) {
        *rest = word + (closed - word);
        remove_quotes(word, closed);
        return word;
    }
    char *end = word;
    while (*end && !separator_at(end))
        end++;
    *rest = end + separator_at(end);
    *end = '\0';
    return word;
}

char *bcm_copy_text(bcm_pool *pool, const char *text)
{
    return bcm_join_text(pool, text, "", "");
}

char *bcm_join_text(bcm_pool *pool, const char *first, const char *second, const char *third)
{
    const size_t size = strlen(first) + strlen(second) + strlen(third) + 1;
    char *joined = BCM_NEW(pool, char, size);
    if (joined)
        (void)snprintf(joined, size, "%s%s%s", first, second, third);
    return joined;
}

char *bcm_quote_text(bcm_pool *pool, const char *text)
{
    char *quoted = BCM_NEW(pool, char, (strpbrk(text, "\r\n") ? LINE_BREAK_SIZE : 2) * strlen(text) + 3);
    if (!quoted)
        return NULL;
    char *out = quoted;
    *out++ = '"';
    for (; *text; text++) {
        if (*text == '\n' || *text == '\r') {
            memcpy(out, *text == '\n' ? "\"\\n\"" : "\"\\r\"", LINE_BREAK_SIZE + 1);
            out += LINE_BREAK_SIZE;
            continue;
        }
        if (*text == '"')
            *out++ = '"';
        *out++ = *text;
    }
    *out = '"';
    return quoted;
}
