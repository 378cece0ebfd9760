# Finds Rust, runs cargo, and defines decompose_add_library(<name> static|shared) around what it builds.

# The cargo on the path comes first, as it does in a shell.
find_program(DECOMPOSE_CARGO cargo PATHS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" NO_CMAKE_FIND_ROOT_PATH)
get_filename_component(cargo_folder "${DECOMPOSE_CARGO}" DIRECTORY)
find_program(DECOMPOSE_RUSTC rustc HINTS "${cargo_folder}" NO_CMAKE_FIND_ROOT_PATH)
if(NOT EXISTS "${DECOMPOSE_CARGO}" OR NOT EXISTS "${DECOMPOSE_RUSTC}")
    message(FATAL_ERROR "Decompose is written in Rust, and cargo was not found. "
        "Install Rust with rustup (https://rustup.rs), or set DECOMPOSE_CARGO to the path of cargo.")
endif()

set(rust_target "${DECOMPOSE_RUST_TARGET}")
if(CMAKE_CROSSCOMPILING AND NOT rust_target)
    if(NOT CMAKE_C_COMPILER MATCHES "(aarch64|x86_64)-linux-(gnu|musl)-")
        message(FATAL_ERROR "When cross-compiling, set DECOMPOSE_RUST_TARGET to one of `rustc --print target-list`, "
            "such as thumbv7em-none-eabihf for a Cortex-M4F, and install it with `rustup target add`.")
    endif()
    set(rust_target "${CMAKE_MATCH_1}-unknown-linux-${CMAKE_MATCH_2}")
endif()
if(rust_target AND NOT DECOMPOSE_BUILD_STD)
    execute_process(COMMAND "${DECOMPOSE_RUSTC}" --print target-libdir --target "${rust_target}"
        OUTPUT_VARIABLE target_libraries OUTPUT_STRIP_TRAILING_WHITESPACE)
    if(NOT IS_DIRECTORY "${target_libraries}")
        message(FATAL_ERROR "The Rust target ${rust_target} is not installed. Run: rustup target add ${rust_target}")
    endif()
endif()

file(GLOB_RECURSE rust_sources CONFIGURE_DEPENDS "${root}/crates/core/src/*.rs" "${root}/crates/capi/src/*.rs")
list(APPEND rust_sources "${root}/Cargo.lock" "${root}/Cargo.toml" "${root}/crates/core/build.rs")
set(with_rust "${CMAKE_COMMAND}" -E env "RUSTC=${DECOMPOSE_RUSTC}" "CARGO_TARGET_DIR=${DECOMPOSE_CARGO_TARGET_DIR}")

if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
    # Both libraries are the one sealed object.
    set(built "${CMAKE_CURRENT_BINARY_DIR}/sealed/decompose.o")
    add_custom_command(OUTPUT "${built}" DEPENDS ${rust_sources} build-static abi/symbols.txt VERBATIM USES_TERMINAL
        COMMAND ${with_rust} "CARGO=${DECOMPOSE_CARGO}" "DECOMPOSE_FEATURES=${DECOMPOSE_FEATURES}"
            "DECOMPOSE_BUILD_STD=$<BOOL:${DECOMPOSE_BUILD_STD}>"
            "LD=${CMAKE_LINKER}" "OBJCOPY=${CMAKE_OBJCOPY}" "AR=${CMAKE_AR}"
            sh "${CMAKE_CURRENT_SOURCE_DIR}/build-static" "${CMAKE_CURRENT_BINARY_DIR}/sealed" ${rust_target})
    set_source_files_properties("${built}" PROPERTIES EXTERNAL_OBJECT TRUE)
else()
    set(built "${CMAKE_CURRENT_BINARY_DIR}/decompose_rust${CMAKE_STATIC_LIBRARY_SUFFIX}")
    set(archive "${CMAKE_STATIC_LIBRARY_PREFIX}decompose${CMAKE_STATIC_LIBRARY_SUFFIX}")
    if(rust_target)
        set(target_flag "--target=${rust_target}")
    endif()
    add_custom_command(OUTPUT "${built}" DEPENDS ${rust_sources} VERBATIM USES_TERMINAL
        COMMAND ${with_rust} "${DECOMPOSE_CARGO}" rustc --locked --manifest-path "${CMAKE_CURRENT_SOURCE_DIR}/Cargo.toml"
            --profile capi --crate-type staticlib --no-default-features "--features=${DECOMPOSE_FEATURES}" ${target_flag}
        COMMAND "${CMAKE_COMMAND}" -E copy "${DECOMPOSE_CARGO_TARGET_DIR}/${rust_target}/capi/${archive}" "${built}")
endif()

# With one target in charge of the command, a parallel build does not run it twice.
add_custom_target(decompose_rust DEPENDS "${built}")

function(decompose_add_library name kind)
    string(TOUPPER ${kind} type)
    if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
        add_library(${name} ${type} "${built}")
    else()
        # Elsewhere the static library is cargo's archive, and the shared one links it in for the listed symbols.
        file(STRINGS "${CMAKE_CURRENT_SOURCE_DIR}/abi/symbols.txt" symbols)
        if(NOT DECOMPOSE_FEATURES MATCHES "drop-in")
            list(FILTER symbols INCLUDE REGEX "^pdec_")
        endif()
        list(JOIN symbols "\n" exports)
        file(GENERATE OUTPUT "${name}.c" CONTENT "typedef int ${name};\n")
        file(GENERATE OUTPUT "${name}.def" CONTENT "EXPORTS\n${exports}\n")
        add_library(${name} ${type} "${CMAKE_CURRENT_BINARY_DIR}/${name}.c")
        if(kind STREQUAL "static")
            add_custom_command(TARGET ${name} POST_BUILD COMMAND "${CMAKE_COMMAND}" -E copy "${built}" "$<TARGET_FILE:${name}>")
        elseif(WIN32)
            target_sources(${name} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/${name}.def")
            target_link_libraries(${name} PRIVATE "${built}")
            set_target_properties(${name} PROPERTIES ARCHIVE_OUTPUT_NAME decompose_import)
        else()
            list(TRANSFORM symbols PREPEND "LINKER:-exported_symbol,_")
            target_link_options(${name} PRIVATE ${symbols})
            target_link_libraries(${name} PRIVATE "${built}")
        endif()
    endif()
    add_dependencies(${name} decompose_rust)
endfunction()
