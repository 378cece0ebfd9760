/* All that the example needs from a board. What main returns is the exit status. */
#ifndef BOARD_H
#define BOARD_H

void board_print(const char *text);

#endif
