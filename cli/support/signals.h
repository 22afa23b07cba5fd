/* Ctrl-C, SIGTERM and SIGHUP. */
#ifndef CLI_SIGNALS_H
#define CLI_SIGNALS_H

#include <stdbool.h>

/* From now on a signal removes unfinished output files before it ends the program. */
void signals_install(void);

/* From now on the first signal only asks the command to wind up. One more, a second later, ends the program. */
void signals_defer(void);

bool signals_interrupted(void);

#endif
