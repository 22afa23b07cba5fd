/* The progress line. It goes to standard error, and only if that is a terminal. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

/* Starts the clock from which the time left is estimated. */
void progress_start(void);

/* Shows the share that is done, the time left and a detail. A negative fraction is unknown. Cheap to call often. */
void progress_show(double fraction, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Takes the line off the screen. */
void progress_clear(void);

/* A bicmid_progress_callback whose user pointer is the detail to show. It cancels the call after Ctrl-C. */
int progress_callback(void *detail, double fraction);

#endif
