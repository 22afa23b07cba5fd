/* JSON as editors and shells save it: UTF-8 or, as PowerShell's > writes, UTF-16, with or without a byte-order mark. */
#ifndef CLI_JSON_FILE_H
#define CLI_JSON_FILE_H

#include <jansson.h>

/* "-" is standard input. Fails on anything but one whole JSON text, and on a key that is given twice. */
json_t *json_file_read(const char *path);

#endif
