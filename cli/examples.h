/* The example links that come with the program. Strings that are returned belong to the caller. */
#ifndef CLI_EXAMPLES_H
#define CLI_EXAMPLES_H

/* Returns the file that a word stands for: itself, unless it is no file and names an example, as "extended" does. */
char *examples_resolve(const char *word);

/* Returns the name of the example that a word misspells, or gives without its subfolder; otherwise NULL. */
char *examples_nearest(const char *word);

/* Prints their folder and their names. */
void examples_list(void);

#endif
