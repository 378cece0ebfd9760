# Runs cargo, and defines decompose_add_library(<name> static|shared) around what it builds.

set(without_rust "The C files in ${root}/dist/ need no Rust: set DECOMPOSE_USE_RUST to OFF, and link Decompose::c.")

get_filename_component(cargo_folder "${DECOMPOSE_CARGO}" DIRECTORY)
find_program(DECOMPOSE_RUSTC rustc HINTS "${cargo_folder}" NO_CMAKE_FIND_ROOT_PATH)
if(NOT EXISTS "${DECOMPOSE_CARGO}" OR NOT EXISTS "${DECOMPOSE_RUSTC}")
    message(FATAL_ERROR "Decompose is written in Rust, and cargo was not found. "
        "Install Rust with rustup (https://rustup.rs), or set DECOMPOSE_CARGO to the path of cargo. ${without_rust}")
endif()

file(STRINGS "${root}/Cargo.toml" needed REGEX "^rust-version")
execute_process(COMMAND "${DECOMPOSE_RUSTC}" --version OUTPUT_VARIABLE found)
string(REGEX MATCH "[0-9]+\\.[0-9]+" needed "${needed}")
string(REGEX MATCH "[0-9]+\\.[0-9]+" found "${found}")
if(found VERSION_LESS needed)
    message(FATAL_ERROR "Rust ${needed} or later is needed, and ${DECOMPOSE_RUSTC} is ${found}. Run: rustup update. ${without_rust}")
endif()

include("${CMAKE_CURRENT_LIST_DIR}/RustTarget.cmake")

set(builder "${CMAKE_CURRENT_BINARY_DIR}/objects")
if(CMAKE_HOST_WIN32)
    string(APPEND builder .exe)
endif()
add_custom_command(OUTPUT "${builder}" DEPENDS objects/main.rs VERBATIM
    COMMAND "${DECOMPOSE_RUSTC}" --edition 2024 "${CMAKE_CURRENT_SOURCE_DIR}/objects/main.rs" -o "${builder}")

set(parts adapter rest)
if(DECOMPOSE_FEATURES MATCHES "drop-in")
    list(PREPEND parts five)
endif()
set(commands "")
foreach(target IN LISTS rust_targets)
    set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}")
    list(APPEND commands COMMAND "${CMAKE_COMMAND}" -E env "CARGO=${DECOMPOSE_CARGO}" "RUSTC=${DECOMPOSE_RUSTC}"
        "CARGO_TARGET_DIR=${DECOMPOSE_CARGO_TARGET_DIR}" "DECOMPOSE_FEATURES=${DECOMPOSE_FEATURES}"
        "DECOMPOSE_BUILD_STD=$<BOOL:${DECOMPOSE_BUILD_STD}>" "LD=${CMAKE_LINKER}" "OBJCOPY=${CMAKE_OBJCOPY}"
        "CFLAGS=${followed_flags}"
        "${builder}" "${root}" "${folder}" "${target}")
endforeach()

list(LENGTH rust_targets target_count)
if(target_count GREATER 1)
    find_program(DECOMPOSE_LIPO NAMES lipo llvm-lipo NO_CMAKE_FIND_ROOT_PATH)
    if(NOT DECOMPOSE_LIPO)
        message(FATAL_ERROR "Several architectures need lipo. Set DECOMPOSE_LIPO to its path.")
    endif()
    set(folder "${CMAKE_CURRENT_BINARY_DIR}")
    foreach(part IN LISTS parts)
        list(TRANSFORM rust_targets APPEND "/decompose_${part}.o" OUTPUT_VARIABLE slices)
        list(APPEND commands COMMAND "${DECOMPOSE_LIPO}" -create ${slices} -output universal.o
            COMMAND "${CMAKE_COMMAND}" -E copy_if_different universal.o "decompose_${part}.o")
    endforeach()
endif()
set(objects "")
foreach(part IN LISTS parts)
    list(APPEND objects "${folder}/decompose_${part}.o")
endforeach()
set_source_files_properties(${objects} PROPERTIES EXTERNAL_OBJECT TRUE GENERATED TRUE)

# This runs in every build, because only cargo knows what is stale. An object that does not change keeps its date.
add_custom_target(decompose_rust ${commands} DEPENDS "${builder}" BYPRODUCTS ${objects} VERBATIM USES_TERMINAL)

function(decompose_add_library name kind)
    string(TOUPPER ${kind} type)
    add_library(${name} ${type} ${objects})
    set_target_properties(${name} PROPERTIES OUTPUT_NAME decompose LINKER_LANGUAGE C)
    add_dependencies(${name} decompose_rust)
    if(XCODE OR MSVC)
        # Xcode links nothing that has no source, and MSVC learns from a source which C runtime to link.
        file(GENERATE OUTPUT "${name}.c" CONTENT "typedef int ${name};\n")
        target_sources(${name} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/${name}.c")
    endif()
    if(WIN32 AND kind STREQUAL "shared")
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS abi/symbols.txt)
        file(STRINGS "${CMAKE_CURRENT_SOURCE_DIR}/abi/symbols.txt" symbols)
        if(NOT five IN_LIST parts)
            list(FILTER symbols INCLUDE REGEX "^pdec_")
        endif()
        list(JOIN symbols "\n" exports)
        file(GENERATE OUTPUT "${name}.def" CONTENT "EXPORTS\n${exports}\n")
        target_sources(${name} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/${name}.def")
        set_target_properties(${name} PROPERTIES ARCHIVE_OUTPUT_NAME decompose_import)
    endif()
endfunction()
