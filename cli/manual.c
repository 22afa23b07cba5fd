/* The help as a man page. */
#include <bicmid/bicmid.h>
#include <stdio.h>
#include <string.h>

#include "help.h"

/* Prints the first line of a text so that roff takes nothing in it for markup. */
static void print_line(const char *text)
{
    fputs("\\&", stdout);
    for (; *text && *text != '\n'; text++)
        if (*text == '\\')
            fputs("\\e", stdout);
        else if (*text == '-')
            fputs("\\-", stdout);
        else
            putchar(*text);
    putchar('\n');
}

/* An empty line parts paragraphs, and an indented one is an example. */
static void print_paragraphs(const char *text)
{
    puts(".PP");
    while (*text) {
        if (*text == ' ')
            puts(".br");
        if (*text == '\n')
            puts(".PP");
        else
            print_line(text);
        if (*text == ' ')
            puts(".br");
        text += strcspn(text, "\n");
        text += *text == '\n';
    }
}

static void print_entry(const char *term, const char *meaning)
{
    puts(".TP\n.B");
    print_line(term);
    print_line(meaning);
}

static void print_command(const struct command *command)
{
    printf(".SS bicmid %s\n", command->name);
    print_line(command->usage);
    print_paragraphs(command->description);
    help_each_option(command, print_entry);
}

void help_manual(void)
{
    printf(".TH BICMID 1 \"\" \"libbicmid %s\"\n.nh\n.ad l\n", bicmid_version());
    puts(".SH NAME\nbicmid \\- bit-interleaved coded modulation with iterative decoding\n.SH SYNOPSIS");
    print_line(help_usage);
    puts(".SH DESCRIPTION");
    print_paragraphs(help_on_links);
    help_each_command(print_entry);
    help_each_topic(print_entry);
    puts(".SH COMMANDS");
    for (const struct command *const *command = commands; *command; command++)
        print_command(*command);
    puts(".SH LINK FILES");
    print_paragraphs(help_on_keys);
    for (size_t key = 0; bicmid_key_name(key); key++)
        help_key(key, print_entry);
    puts(".SH EXIT STATUS");
    print_line(help_on_status);
}
