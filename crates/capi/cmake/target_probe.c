/* Names the Rust target that matches this compiler and its flags. CMake finds the name in the object.
 * "unknown" may still be the build machine. "none" resembles a target that it is not. */

#if defined(__linux__) && !defined(__ANDROID__)
#include <limits.h>
#endif

#if defined(_M_ARM64EC)
#define ARCH "arm64ec"
#elif defined(__x86_64__) || defined(_M_X64)
#define ARCH "x86_64"
#elif defined(__i386__) || defined(_M_IX86)
#define ARCH "i686"
#elif defined(__aarch64__) || defined(_M_ARM64)
#define ARCH "aarch64"
#elif defined(__arm__) && __ARM_ARCH >= 7
#define ARCH "armv7"
#elif defined(__riscv) && __riscv_xlen == 64 && defined(__ANDROID__)
#define ARCH "riscv64"
#elif defined(__riscv) && __riscv_xlen == 64 && defined(__riscv_float_abi_double)
#define ARCH "riscv64gc"
#else
#define ARCH "unknown"
#endif

#if defined(__ARM_PCS_VFP)
#define EABI "eabihf"
#elif defined(__arm__)
#define EABI "eabi"
#else
#define EABI ""
#endif

#ifdef __is_target_environment
#if __is_target_environment(macabi)
#define CATALYST
#endif
#endif

/* Rust calls an Apple simulator on Intel by the device's name. */
#if defined(__APPLE_EMBEDDED_SIMULATOR__) && !defined(__x86_64__)
#define SIMULATOR "-sim"
#else
#define SIMULATOR ""
#endif

#if defined(__ILP32__) && (defined(__x86_64__) || defined(__aarch64__)) || defined(__ARM_BIG_ENDIAN)
#define TARGET "unknown"
#elif defined(__arm64e__) || defined(__wasm64__) || defined(__SCE__) || defined(__ORBIS__) || defined(__PROSPERO__)
#define TARGET "none"
#elif defined(CATALYST)
#define TARGET ARCH "-apple-ios-macabi"
#elif defined(__OHOS__)
#define TARGET ARCH "-unknown-linux-ohos"
#elif defined(__UCLIBC__)
#define TARGET "unknown"
#elif defined(__EMSCRIPTEN__)
#define TARGET "wasm32-unknown-emscripten"
#elif defined(__wasi__)
#define TARGET "wasm32-wasip1"
#elif defined(__wasm32__)
#define TARGET "wasm32-unknown-unknown"
#elif defined(__ANDROID__)
#define TARGET ARCH "-linux-android" EABI
#elif defined(__ENVIRONMENT_TV_OS_VERSION_MIN_REQUIRED__)
#define TARGET ARCH "-apple-tvos" SIMULATOR
#elif defined(__ENVIRONMENT_IPHONE_OS_VERSION_MIN_REQUIRED__)
#define TARGET ARCH "-apple-ios" SIMULATOR
#elif defined(__ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__)
#define TARGET ARCH "-apple-darwin"
#elif defined(__MINGW32__) && defined(__aarch64__)
#define TARGET ARCH "-pc-windows-gnullvm"
#elif defined(__MINGW32__)
#define TARGET ARCH "-pc-windows-gnu"
#elif defined(_WIN32)
#define TARGET ARCH "-pc-windows-msvc"
#elif defined(__linux__) && defined(__GLIBC__)
#define TARGET ARCH "-unknown-linux-gnu" EABI
#elif defined(__linux__)
#define TARGET ARCH "-unknown-linux-musl" EABI
#elif defined(__FreeBSD__)
#define TARGET ARCH "-unknown-freebsd"
#elif defined(__ARM_ARCH_6M__)
#define TARGET "thumbv6m-none-eabi"
#elif defined(__ARM_ARCH_7M__)
#define TARGET "thumbv7m-none-eabi"
#elif defined(__ARM_ARCH_7EM__)
#define TARGET "thumbv7em-none-" EABI
#elif defined(__ARM_ARCH_8M_BASE__)
#define TARGET "thumbv8m.base-none-eabi"
#elif defined(__ARM_ARCH_8M_MAIN__) || defined(__ARM_ARCH_8_1M_MAIN__)
#define TARGET "thumbv8m.main-none-" EABI
#elif __riscv_xlen == 32 && defined(__riscv_mul) && defined(__riscv_compressed) && !defined(__riscv_32e)
#if defined(__riscv_float_abi_single) && defined(__riscv_atomic)
#define TARGET "riscv32imafc-unknown-none-elf"
#elif !defined(__riscv_float_abi_soft)
#define TARGET "unknown"
#elif defined(__riscv_atomic)
#define TARGET "riscv32imac-unknown-none-elf"
#else
#define TARGET "riscv32imc-unknown-none-elf"
#endif
#else
#define TARGET "unknown"
#endif

extern const char rust_target[];
const char rust_target[] = "RUST_TARGET[" TARGET "]";

#ifdef __wasm_simd128__
extern const char followed_flags[];
const char followed_flags[] = "FOLLOWED_FLAGS[-msimd128]";
#endif
