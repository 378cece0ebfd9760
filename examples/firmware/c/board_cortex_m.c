/* Start-up and output for any Cortex-M under a debugger or QEMU, through semihosting and without libc's start-up. */

#include "board.h"
#include <stdint.h>

enum { SYS_WRITE0 = 0x04, SYS_EXIT = 0x18, APPLICATION_EXIT = 0x20026, RUN_TIME_ERROR = 0x20023 };

extern uint32_t data_load[], data_start[], data_end[], bss_end[], stack_top[];
int main(void);

static void semihost(uint32_t operation, uintptr_t argument) {
    register uint32_t r0 __asm__("r0") = operation;
    register uintptr_t r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
}

void board_print(const char *text) { semihost(SYS_WRITE0, (uintptr_t)text); }

static void fail(void) { semihost(SYS_EXIT, RUN_TIME_ERROR); }

void reset(void) {
#ifdef __ARM_FP
    *(volatile uint32_t *)0xe000ed88 |= 0xfu << 20; /* CPACR: turn the FPU on. */
    __asm__ volatile("dsb; isb" ::: "memory");
#endif
    for (volatile uint32_t *word = data_start; word < bss_end; word++)
        *word = word < data_end ? data_load[word - data_start] : 0;
    if (main() == 0)
        semihost(SYS_EXIT, APPLICATION_EXIT);
    fail();
}

__attribute__((section(".vectors"), used)) static const struct {
    uint32_t *stack;
    void (*reset)(void), (*nmi)(void), (*hard_fault)(void);
} vectors = {stack_top, reset, fail, fail};
