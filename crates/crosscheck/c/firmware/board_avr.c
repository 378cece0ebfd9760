/* Output for an AVR in simavr, through its first serial port. The simulator ends when the processor sleeps for good. */

#include "board.h"
#include <avr/interrupt.h>
#include <avr/sleep.h>

void board_print(const char *text) {
    UCSR0B = 1 << TXEN0;
    for (; *text; text++) {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = (unsigned char)*text;
    }
}

__attribute__((destructor)) static void stop(void) {
    cli();
    sleep_mode();
}
