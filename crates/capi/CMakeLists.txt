# Provides Decompose::c from the C in dist/, and where there is Rust, Decompose::static and Decompose::shared.
cmake_minimum_required(VERSION 3.16)

get_filename_component(root "${CMAKE_CURRENT_SOURCE_DIR}/../.." ABSOLUTE)
file(STRINGS "${root}/include/polar_decomp.h" version REGEX "define PDEC_VERSION")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(Decompose VERSION ${version} LANGUAGES C)

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(DECOMPOSE_RUST_TARGET "" CACHE STRING "The Rust target, if it is not to be derived from the C compiler")
set(DECOMPOSE_FEATURES "drop-in,simd" CACHE STRING "Cargo features; without drop-in, only pdec_ names are exported")
set(DECOMPOSE_CARGO_TARGET_DIR "${CMAKE_CURRENT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")
option(DECOMPOSE_BUILD_STD "Compile Rust's core library from source, for a target that is not installed" OFF)

# The cargo on the path comes first, as it does in a shell.
find_program(DECOMPOSE_CARGO cargo PATHS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" "$ENV{USERPROFILE}/.cargo/bin"
    NO_CMAKE_FIND_ROOT_PATH)
set(has_cargo OFF)
set(why_no_rust "cargo was not found. Install Rust with rustup (https://rustup.rs), and set DECOMPOSE_USE_RUST to ON")
if(DECOMPOSE_CARGO)
    set(has_cargo ON)
    set(why_no_rust "DECOMPOSE_USE_RUST is OFF")
endif()
option(DECOMPOSE_USE_RUST "Also build Decompose::static and Decompose::shared, which needs cargo" ${has_cargo})

get_property(can_share GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/Decompose")

add_library(decompose_c STATIC "${root}/dist/polar_decomp.c" "${root}/dist/Decompose.c")
target_include_directories(decompose_c PRIVATE "${root}/include")
set_target_properties(decompose_c PROPERTIES POSITION_INDEPENDENT_CODE ${can_share})
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
    target_compile_options(decompose_c PRIVATE -ffunction-sections -fdata-sections)
    # Like the Rust-built libraries, it is optimised unless the build says otherwise.
    if(NOT CMAKE_C_FLAGS MATCHES "(^| )-O")
        target_compile_options(decompose_c PRIVATE "$<$<CONFIG:>:-O2>")
    endif()
endif()
if(UNIX AND NOT APPLE)
    target_link_libraries(decompose_c PRIVATE m)
    set(libm " -lm")
endif()

set(kinds c)
if(DECOMPOSE_USE_RUST)
    include(cmake/RustLibrary.cmake)
    list(APPEND kinds static)
    decompose_add_library(decompose_static static)
    if(can_share)
        list(APPEND kinds shared)
        decompose_add_library(decompose_shared shared)
        # No release breaks a program that was built against an earlier one, so the soname never changes.
        set_target_properties(decompose_shared PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0)
    endif()
else()
    configure_file(cmake/WithoutRust.cmake.in WithoutRust.cmake @ONLY)
    include("${CMAKE_CURRENT_BINARY_DIR}/WithoutRust.cmake")
    install(FILES "${CMAKE_CURRENT_BINARY_DIR}/WithoutRust.cmake" DESTINATION "${package_dir}")
endif()

foreach(kind IN LISTS kinds)
    add_library(Decompose::${kind} ALIAS decompose_${kind})
    set_target_properties(decompose_${kind} PROPERTIES EXPORT_NAME ${kind})
    target_include_directories(decompose_${kind} INTERFACE
        "$<BUILD_INTERFACE:${root}/include>" "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
    install(TARGETS decompose_${kind} EXPORT Decompose)
endforeach()

install(DIRECTORY "${root}/include/" TYPE INCLUDE)
install(FILES "${root}/LICENSE-APACHE" "${root}/LICENSE-MIT" NOTICES.txt DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/Decompose")
install(EXPORT Decompose NAMESPACE Decompose:: FILE DecomposeTargets.cmake DESTINATION "${package_dir}")
write_basic_package_version_file(DecomposeConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/DecomposeConfig.cmake "${CMAKE_CURRENT_BINARY_DIR}/DecomposeConfigVersion.cmake" DESTINATION "${package_dir}")

# The paths are relative to the file, so that they hold for any --prefix.
file(RELATIVE_PATH include_from_pc "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
function(decompose_install_pc name libraries)
    configure_file(cmake/decompose.pc.in ${name}.pc @ONLY)
    install(FILES "${CMAKE_CURRENT_BINARY_DIR}/${name}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endfunction()
decompose_install_pc(decompose-c "-ldecompose_c${libm}")
if(DECOMPOSE_USE_RUST)
    decompose_install_pc(decompose -ldecompose)
endif()
