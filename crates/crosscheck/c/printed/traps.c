/* Unmasks floating-point exceptions as a debug build of an engine does, and survives a trap. For Linux on x86-64. */
#define _GNU_SOURCE
#include <fenv.h>
#include <signal.h>
#include <stddef.h>
#include <xmmintrin.h>

enum { UNMASKED = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW, SSE_MASKS = 0x1f80 };

static __thread volatile int has_trapped;
static __thread unsigned sse_masks;

/* The instruction runs again with every exception masked, in both units. */
static void note_trap(int signal, siginfo_t *information, void *context) {
    const fpregset_t registers = ((ucontext_t *)context)->uc_mcontext.fpregs;
    (void)signal, (void)information;
    registers->mxcsr |= SSE_MASKS;
    registers->cwd |= 0x3f;
    registers->swd &= 0x7f00;
    has_trapped = 1;
}

void unmask(void) {
    static __thread int has_handler;
    if (!has_handler++) {
        const struct sigaction action = {.sa_sigaction = note_trap, .sa_flags = SA_SIGINFO};
        sigaction(SIGFPE, &action, NULL);
    }
    has_trapped = 0;
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(UNMASKED);
    sse_masks = _mm_getcsr() & SSE_MASKS;
}

/* Whether nothing has trapped since then, and the masks are as they were. */
int mask_again(void) {
    int is_good;
    /* The x87 traps only at its next instruction. */
    __asm__ volatile("fwait");
    is_good = !has_trapped && (_mm_getcsr() & SSE_MASKS) == sse_masks && fegetexcept() == UNMASKED;
    fedisableexcept(FE_ALL_EXCEPT);
    return is_good;
}
