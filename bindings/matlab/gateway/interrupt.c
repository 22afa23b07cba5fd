// Ctrl-C. The MEX API has no call for it, so look for each host's own flag, and go on if there is none.
#define _GNU_SOURCE
#include "gateway.h"

#ifdef _WIN32
#include <windows.h>

int bcm_mex_progress(void *user, double fraction)
{
    (void)user, (void)fraction;
    HMODULE library = GetModuleHandleA("libut.dll");
    bool (*pending)(void) = library ? (bool (*)(void))(void *)GetProcAddress(library, "utIsInterruptPending") : NULL;
    return pending && pending();
}
#else
#include <dlfcn.h>
#include <signal.h>

int bcm_mex_progress(void *user, double fraction)
{
    (void)user, (void)fraction;
    const volatile sig_atomic_t *state = dlsym(RTLD_DEFAULT, "octave_interrupt_state");
    if (state)
        return *state > 0;
    bool (*pending)(void) = (bool (*)(void))dlsym(RTLD_DEFAULT, "utIsInterruptPending");
    return pending && pending();
}
#endif
