#include "help.h"

#include <bicmid/bicmid.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/text.h"

enum {
    PAGE_WIDTH = 80,
    TERM_WIDTH = 25
};

/* Prints words from column `indent`, where the cursor is, over as many lines as they need. */
static void print_wrapped(const char *text, int indent)
{
    int column = indent;
    while (*text) {
        int length = (int)strcspn(text, " ");
        if (column > indent && column + 1 + length > PAGE_WIDTH) {
            printf("\n%*s", indent, "");
            column = indent;
        }
        column += printf("%s%.*s", column > indent ? " " : "", length, text);
        text += length;
        text += strspn(text, " ");
    }
    putchar('\n');
}

static void print_entry(const char *term, const char *meaning)
{
    if (printf("  %-*s ", TERM_WIDTH - 3, term) > TERM_WIDTH)
        printf("\n%*s", TERM_WIDTH, "");
    print_wrapped(meaning, TERM_WIDTH);
}

const char help_usage[] = "bicmid COMMAND [LINK] [section.key=value ...] [options]";
const char help_on_links[] = "LINK is a link file, or the name of an example link:\n"
                             "  bicmid sim extended --esn0 0:0.25:2 --plot ber.png";
const char help_on_keys[] = "A link file holds \"key = value\" lines under \"[section]\" headings. On the command\n"
                            "line, section.key=value sets a key and section.key= unsets it. Lists take spaces\n"
                            "or commas.";
const char help_on_status[] = "0 done, 1 failed, 2 bad usage or input.";

void help_each_command(help_printer *print)
{
    for (const struct command *const *command = commands; *command; command++)
        print((*command)->name, (*command)->summary);
}

void help_each_topic(help_printer *print)
{
    print("COMMAND --help", "the command's options");
    print("--help keys", "the keys of a link file");
    print("--help links", "the names of the example links, and their folder");
    print("--help mappings", "the names of the built-in mappings");
    print("--help man", "all of the help as a man page, in roff");
    print("--version", "the version, and the kernels that this CPU runs");
}

void help_each_option(const struct command *command, help_printer *print)
{
    for (const struct option *const *entry = command->options; *entry; entry++) {
        const struct option *option = *entry;
        const char short_form[] = {'-', option->letter, ',', ' ', '\0'};
        char *term = text_format("%s--%s %s", option->letter ? short_form : "", option->name,
                                 option->value ? option->value : "");
        print(term, option->help);
        free(term);
    }
}

void help_key(size_t key, help_printer *print)
{
    const char *fallback = bicmid_key_default(key);
    char *meaning = *fallback ? text_format("%s Default: %s.", bicmid_key_help(key), fallback)
                              : text_format("%s", bicmid_key_help(key));
    print(bicmid_key_name(key), meaning);
    free(meaning);
}

void help_overview(void)
{
    printf("Bit-interleaved coded modulation with iterative decoding.\n\nusage: %s\n\nCommands:\n", help_usage);
    help_each_command(print_entry);
    puts("\nMore:");
    help_each_topic(print_entry);
    printf("\n%s\n\nExit status: %s\n", help_on_links, help_on_status);
}

void help_group(const char *word)
{
    printf("usage: bicmid %s KIND ...\n\nCommands:\n", word);
    for (const struct command *const *command = commands; *command; command++)
        if (strncmp((*command)->name, word, strlen(word)) == 0)
            print_entry((*command)->name, (*command)->summary);
    printf("\n\"bicmid %s KIND --help\" lists the options.\n", word);
}

void help_command(const struct command *command)
{
    const char *example = strstr(command->description, "\n\n");
    char *paragraph = text_format("%.*s", (int)(example - command->description), command->description);
    text_flatten(paragraph);
    printf("usage: bicmid %s %s\n\n", command->name, command->usage);
    print_wrapped(paragraph, 0);
    free(paragraph);
    printf("%s\n\nOptions:\n", example + 1);
    help_each_option(command, print_entry);
    if (command != &plot_command)
        puts("\nsection.key=value overrides the link file; \"bicmid --help keys\" lists the keys.");
}

void help_keys(void)
{
    puts(help_on_keys);
    const char *previous = "";
    for (size_t key = 0; bicmid_key_name(key); key++) {
        const char *name = bicmid_key_name(key);
        if (strncmp(name, previous, strcspn(name, ".") + 1) != 0)
            putchar('\n');
        help_key(key, print_entry);
        previous = name;
    }
}

void help_mappings(void)
{
    for (size_t index = 0; bicmid_mapping_name(index); index++)
        puts(bicmid_mapping_name(index));
}
