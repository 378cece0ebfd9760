/* Compiles the compute shader on standard input with Microsoft's dxcompiler.dll, at its default flags and with warnings
 * as errors, and prints its DXIL as text. It is a Windows program, for Wine. */
#include <stdio.h>
#include <windows.h>

/* The interfaces of dxcapi.h, as far as they are used here. Each method has its place in a table, after IUnknown's three. */
typedef struct { void **methods; } *Object;
#define CALL(Result, object, place, ...) ((Result(*)())(object)->methods[place])(object, ##__VA_ARGS__)
enum { BLOB_POINTER = 3, BLOB_SIZE, COMPILE = 3, DISASSEMBLE, STATUS = 3, RESULT, ERRORS };
typedef struct { const void *bytes; size_t size; UINT encoding; } Buffer;

static const GUID compiler_class = {0x73e22d93, 0xe6ce, 0x47f3, {0xb5, 0xbf, 0xf0, 0x66, 0x4f, 0x39, 0xc1, 0xb0}};
static const GUID compiler_3 = {0x228b4687, 0x5a6a, 0x4730, {0x90, 0x0c, 0x97, 0x02, 0xb2, 0x20, 0x3f, 0x54}};
static const GUID operation_result = {0xcedb484a, 0xd4e9, 0x445a, {0xb9, 0x91, 0xca, 0x21, 0xca, 0x15, 0x7d, 0xc2}};

/* What an operation made. If it failed, this prints why and ends the program. */
static Buffer made_by(Object operation) {
    HRESULT status = E_FAIL;
    Object blob;
    CALL(HRESULT, operation, STATUS, &status);
    CALL(HRESULT, operation, FAILED(status) ? ERRORS : RESULT, &blob);
    const Buffer made = {CALL(void *, blob, BLOB_POINTER), CALL(size_t, blob, BLOB_SIZE), 0};
    if (FAILED(status))
        fwrite(made.bytes, 1, made.size, stderr), exit(1);
    return made;
}

int main(void) {
    static char text[1 << 22];
    const WCHAR *flags[] = {L"-T", L"cs_6_0", L"-WX", L"-Wno-ignored-attributes"};
    const Buffer source = {text, fread(text, 1, sizeof text, stdin), CP_UTF8};
    const FARPROC create = GetProcAddress(LoadLibraryA("dxcompiler.dll"), "DxcCreateInstance");
    Object compiler, operation;
    if (!create || FAILED((HRESULT)create(&compiler_class, &compiler_3, &compiler)))
        return fputs("dxcompiler.dll does not load\n", stderr), 1;
    CALL(HRESULT, compiler, COMPILE, &source, flags, 4, NULL, &operation_result, &operation);
    const Buffer program = made_by(operation);
    CALL(HRESULT, compiler, DISASSEMBLE, &program, &operation_result, &operation);
    fputs(made_by(operation).bytes, stdout);
    return 0;
}
