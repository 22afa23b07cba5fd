#include "transfer/transfer.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

#include "support/progress.h"

const struct option input_option = {"input", "FILE", "the file to read; - is standard input", 'i'};
const struct option output_option = {"output", "FILE", "the file to write; - is standard output", 'o'};

static _Noreturn void cannot_read(const struct transfer *transfer)
{
    fail(STATUS_BAD_INPUT, "%s: cannot read: %s", transfer->input_name, strerror(errno));
}

static void open_input(struct transfer *transfer, const char *path, const char *output_path)
{
    bool standard = strcmp(path, "-") == 0;
    transfer->input_name = standard ? "standard input" : path;
    transfer->input = standard ? stdin : fopen(path, "rb");
    struct stat input;
    if (!transfer->input || fstat(fileno(transfer->input), &input) != 0)
        cannot_read(transfer);
    if (!S_ISREG(input.st_mode))
        return;
    transfer->input_size = (uint64_t)input.st_size;
    struct stat output;
    if (stat(output_path, &output) == 0 && output.st_dev == input.st_dev && output.st_ino == input.st_ino)
        fail(STATUS_BAD_INPUT, "%s: --input and --output are the same file", output_path);
}

void transfer_open(struct transfer *transfer, const struct arguments *arguments)
{
    *transfer = (struct transfer){.report = report_create(arguments), .loaded = load_link(arguments, 0)};
    const char *input_path = option_required(arguments, &input_option);
    const char *output_path = option_required(arguments, &output_option);
    report_link(transfer->report, &transfer->loaded);
    packet_format_init(&transfer->format, bicmid_link_info_bits(transfer->loaded.link));
    output_check_differs(output_path, arguments->file_count ? arguments->files[0] : NULL, "the link file");
    open_input(transfer, input_path, output_path);
    output_open(&transfer->output, output_path);
    transfer->output_is_standard = output_is_standard(output_path);
    progress_start();
}

size_t transfer_read(struct transfer *transfer, void *data, size_t bytes)
{
    size_t read = fread(data, 1, bytes, transfer->input);
    if (ferror(transfer->input))
        cannot_read(transfer);
    transfer->input_read += read;
    return read;
}

bool transfer_at_end(struct transfer *transfer)
{
    int next = getc(transfer->input);
    if (ferror(transfer->input))
        cannot_read(transfer);
    return next == EOF || ungetc(next, transfer->input) == EOF;
}

void transfer_show_progress(const struct transfer *transfer)
{
    double fraction = transfer->input_size ? (double)transfer->input_read / (double)transfer->input_size : -1;
    progress_show(fraction, "%" PRIu64 " frames, %" PRIu64 " bytes", transfer->frames, transfer->bytes);
}

void transfer_close(struct transfer *transfer, const struct arguments *arguments, bool keep_output)
{
    static const struct column columns[] = {{"frames", "frames", 0, 0}, {"bytes", "bytes", 0, 0}, {0}};
    progress_clear();
    if (keep_output)
        output_commit(&transfer->output);
    else
        output_discard(&transfer->output);

    struct report *report = transfer->report;
    put_count(report->root, "packet_version", PACKET_VERSION);
    put_count(report->root, "frames", transfer->frames);
    put_count(report->root, "bytes", transfer->bytes);
    report_summarize(report, columns);
    if (!transfer->output_is_standard)
        report_deliver(report, arguments);
    else if (option_text(arguments, &format_option))
        report_print(report, chosen_format(arguments), stderr);

    if (transfer->input != stdin)
        fclose(transfer->input);
    packet_format_release(&transfer->format);
    unload_link(&transfer->loaded);
    report_destroy(report);
}
