# Builds the C library with cargo, and provides Decompose::static and Decompose::shared.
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

include(cmake/RustLibrary.cmake)

set(kinds static)
get_property(can_share GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
if(can_share)
    list(APPEND kinds shared)
endif()

foreach(kind IN LISTS kinds)
    decompose_add_library(decompose_${kind} ${kind})
    add_library(Decompose::${kind} ALIAS decompose_${kind})
    set_target_properties(decompose_${kind} PROPERTIES EXPORT_NAME ${kind} OUTPUT_NAME decompose LINKER_LANGUAGE C)
    target_include_directories(decompose_${kind} INTERFACE
        "$<BUILD_INTERFACE:${root}/include>" "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
    install(TARGETS decompose_${kind} EXPORT Decompose)
endforeach()

if(can_share)
    # No release breaks a program that was built against an earlier one, so the soname never changes.
    set_target_properties(decompose_shared PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0)
endif()

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/Decompose")
install(DIRECTORY "${root}/include/" TYPE INCLUDE)
install(FILES "${root}/LICENSE-APACHE" "${root}/LICENSE-MIT" NOTICES.txt DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/Decompose")
install(EXPORT Decompose NAMESPACE Decompose:: FILE DecomposeConfig.cmake DESTINATION "${package_dir}")
write_basic_package_version_file(DecomposeConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/DecomposeConfigVersion.cmake" DESTINATION "${package_dir}")

# The paths are relative to the file, so that they hold for any --prefix.
file(RELATIVE_PATH include_from_pc "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file(cmake/decompose.pc.in decompose.pc @ONLY)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/decompose.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
