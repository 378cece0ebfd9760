/* Start-up code for the MSVC target, whose C runtime cannot be had here. Windows itself has memcpy, memset and __chkstk. */

#include "board.h"

__declspec(dllimport) void *GetStdHandle(unsigned long which);
__declspec(dllimport) int WriteFile(void *file, const void *bytes, unsigned long count, unsigned long *written, void *overlapped);
__declspec(dllimport) void ExitProcess(unsigned status);
int main(void);

int _fltused;

void board_print(const char *text) {
    unsigned long written;
    for (; *text; text++)
        WriteFile(GetStdHandle((unsigned long)-11), text, 1, &written, 0);
}

void mainCRTStartup(void) { ExitProcess((unsigned)main()); }
