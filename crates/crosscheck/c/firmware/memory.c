/* What a compiler may call to copy a struct, for a target that has no C library. Compile it with -fno-builtin. */

#include <stddef.h>

void *memcpy(void *to, const void *from, size_t bytes) {
    while (bytes--)
        ((char *)to)[bytes] = ((const char *)from)[bytes];
    return to;
}

void *memset(void *to, int value, size_t bytes) {
    while (bytes--)
        ((char *)to)[bytes] = (char)value;
    return to;
}
