//! Compiles and runs the C and C++ tests and examples against the shared library, and against `dist/`.
//!
//! `POLAR_DECOMP_RUNNER` names a command to run them under, such as valgrind.

use crosscheck::book::Book;
use crosscheck::library;
use crosscheck::printed::{WIDE, object};
use crosscheck::workspace::{root, run, skip, skip_outside_file, target};
use std::process::Command;

fn compiler(standard: &str) -> Command {
    let cpp = standard.contains("++");
    let program = std::env::var(if cpp { "CXX" } else { "CC" }).unwrap_or(if cpp { "c++" } else { "cc" }.into());
    let mut command = Command::new(program);
    command.current_dir(root()).args([&format!("-std={standard}"), "-Wall", "-Wextra", "-Werror", "-pedantic"]);
    command.args(["-x", if cpp { "c++" } else { "c" }]);
    command
}

/// The commands here are those of a Unix compiler and linker.
fn has_c() -> bool {
    if !cfg!(unix) {
        skip("the C programs are built only on Unix");
    }
    cfg!(unix)
}

fn has_cpp() -> bool {
    let found = has_c() && compiler("c++17").arg("--version").output().is_ok();
    if !found {
        skip("there is no C++ compiler");
    }
    found
}

/// Include flags for installed packages.
fn packages(names: &[&str]) -> Option<Vec<String>> {
    let output = Command::new("pkg-config").args(["--cflags", "--libs"]).args(names).output();
    let Some(output) = output.ok().filter(|output| output.status.success()) else {
        skip(&format!("pkg-config does not find {names:?}"));
        return None;
    };
    Some(
        String::from_utf8(output.stdout)
            .unwrap()
            .replace("-I", "-isystem")
            .split_whitespace()
            .map(String::from)
            .collect(),
    )
}

/// What a program is linked with.
#[derive(Clone, Copy, Debug, PartialEq)]
enum With {
    Library,
    /// `polar_decomp.c` and `Decompose.c`, and after them the library for what they lack.
    Printed,
    /// The same with the widest vectors of this processor.
    PrintedWide,
}

/// Returns what the program printed, which must be the same with either.
fn build_and_run(name: &str, standard: &str, source: &str, flags: &[String]) -> String {
    let runner = std::env::var("POLAR_DECOMP_RUNNER").unwrap_or_default();
    let [with_library, with_printed] = [With::Library, With::Printed].map(|with| {
        let program = build(name, standard, source, flags, with);
        let mut words = runner.split_whitespace().chain(program.to_str());
        run(Command::new(words.next().unwrap()).args(words))
    });
    assert_eq!(with_library, with_printed);
    with_library
}

fn build(name: &str, standard: &str, source: &str, flags: &[String], with: With) -> std::path::PathBuf {
    let (folder, program) = (library::folder().display(), target().join(format!("c-test-{name}-{with:?}")));
    let link = [format!("-L{folder}"), format!("-Wl,-rpath,{folder}"), "-ldecompose".into(), "-lm".into()];
    // The adapter defines the book's five itself.
    let has_five = flags.iter().any(|flag| flag.contains("adapter/")) || name == "snippet";
    let files = ["dist/polar_decomp.c", "dist/Decompose.c"].into_iter().take(if has_five { 1 } else { 2 });
    let words = if with == With::PrintedWide { WIDE } else { "cc -O2" };
    let objects = files.filter(|_| with != With::Library).filter_map(|file| object(words, file));
    let mut command = compiler(standard);
    command.args(["-g", "-Iinclude", source]).args(flags).args(["-x", "none"]).args(objects);
    run(command.args(link).arg("-o").arg(&program));
    program
}

#[test]
fn the_headers_compile_in_every_standard() {
    if !has_c() {
        return;
    }
    let c = ["c89", "c99", "c11", "c17"].map(|standard| (standard, "c"));
    let cpp = ["c++98", "c++11", "c++14", "c++17", "c++20"].map(|standard| (standard, "c++"));
    for (standard, language) in c.into_iter().chain(cpp.into_iter().take(if has_cpp() { 5 } else { 0 })) {
        let both = ["-fsyntax-only", "-Iinclude", "-include", "polar_decomp.h", "-x", language, "examples/c/drop_in.c"];
        run(compiler(standard).args(both));
    }
}

#[test]
fn the_book_functions() {
    if !has_c() {
        return;
    }
    build_and_run("book", "c99", "crates/crosscheck/c/api/book.c", &[]);
}

#[test]
fn the_prefixed_functions() {
    if !has_c() {
        return;
    }
    for name in ["results", "errors"] {
        for precision in ["-DSINGLE", "-DDOUBLE"] {
            build_and_run(name, "c99", &format!("crates/crosscheck/c/api/{name}.c"), &[precision.into()]);
        }
    }
}

#[test]
fn the_drop_in_example_prints_the_same_with_either_library() {
    if !has_c() {
        return;
    }
    let ours = build_and_run("drop-in", "c89", "examples/c/drop_in.c", &[]);
    assert_eq!(ours, include_str!("../data/original/drop-in.txt").replace('\r', ""));
    let Some(folder) = Book::ORIGINAL_FOLDER else {
        return skip_outside_file("a build against the original Decompose.h; DECOMPOSE_C_DIR names its folder");
    };
    // `-iquote` comes first, so this object is compiled against the book's header.
    assert_eq!(build_and_run("old-object", "c89", "examples/c/drop_in.c", &[format!("-iquote{folder}")]), ours);
    let program = target().join("c-test-original");
    let sources = ["-w", "-I", folder, "examples/c/drop_in.c", &format!("{folder}/Decompose.c"), "-lm", "-o"];
    run(compiler("c99").args(sources).arg(&program));
    assert_eq!(run(&mut Command::new(program)), ours);
}

#[test]
fn the_programs_in_the_docs() {
    let pages = [
        ("README.md", "2 3 0\n"),
        ("docs/moving-from-decompose-c.md", "-1 0.5 8\n-1 0.5 8\n2 -0.5\n1\n"),
        ("docs/recipes.md", "1.000 1.000 1.000\n0.250 5.000 6.000 7.000\n"),
    ];
    for (page, expected) in pages.into_iter().filter(|_| has_c()) {
        let text = std::fs::read_to_string(root().join(page)).unwrap();
        let program =
            text.split("```c\n").map(|rest| rest.split("```").next().unwrap()).find(|c| c.contains("int main"));
        let source = target().join("snippet.c");
        std::fs::write(&source, program.unwrap()).unwrap();
        for flags in ["-Idist", "-Idist -include polar_decomp_inline.h"] {
            let flags: Vec<String> = flags.split(' ').map(String::from).collect();
            assert_eq!(build_and_run("snippet", "c99", source.to_str().unwrap(), &flags), expected);
        }
    }
}

#[test]
fn the_cpp_header() {
    if has_cpp() {
        build_and_run("wrapper", "c++17", "crates/crosscheck/c/api/wrapper.cpp", &[]);
    }
}

#[test]
fn the_glm_and_eigen_example() {
    let Some(flags) = packages(&["glm", "eigen3"]).filter(|_| has_cpp()) else { return };
    let expected = "glm: x 7, scale 2 0 3\nglm: midway x 3.5\nEigen: Q(0, 1) 0.6 and 0.6\nEigen: success, q.z -0.316\n\
                    transposed: the bottom row is not (0, 0, 0, 1): is the layout transposed?\n";
    assert_eq!(build_and_run("glm-eigen", "c++17", "examples/cpp/glm_eigen.cpp", &flags), expected);
}

#[test]
fn an_engine_needs_only_the_copied_files() {
    let Some(flags) = packages(&["glm"]).filter(|_| has_cpp()) else { return };
    let folder = target().join("engine");
    std::fs::create_dir_all(&folder).unwrap();
    for file in
        ["dist/polar_decomp.c", "include/polar_decomp.h", "include/polar_decomp.hpp", "examples/cpp/bake_clip.cpp"]
    {
        std::fs::copy(root().join(file), folder.join(file.rsplit('/').next().unwrap())).unwrap();
    }
    let script = "mkdir -p bin && for tool in cc c++ as ld; do ln -sf $(command -v $tool) bin; done && PATH=$PWD/bin && \
                  cc -DPDEC_NO_F64 -c polar_decomp.c && c++ -std=c++17 -I. \"$@\" bake_clip.cpp polar_decomp.o && ./a.out";
    let strict = ["-c", script, "sh", "-Wall", "-Wextra", "-Werror"];
    let expected = "mirrors: ends at scale -1 1 1 and 450.0 degrees about z, in steps of at most 7.5\n\
                    shrinks: ends at scale 0 0 0 and 442.5 degrees about z, in steps of at most 7.5\n\
                    between two steps: the x axis is 1.061 1.061\n";
    assert_eq!(run(Command::new("sh").args(strict).args(flags).current_dir(folder)), expected);
}

#[test]
fn the_sensor_loop_finds_its_attitude() {
    if !has_c() {
        return;
    }
    let flags = ["examples/firmware/c/board_stdio.c".into()];
    let printed = build_and_run("sensors", "c89", "examples/firmware/c/main.c", &flags);
    assert_eq!(printed.lines().count(), 6);
    for (index, line) in printed.lines().enumerate() {
        let spin = glam::DVec3::new(0.1, -0.2, 0.3) * (index / 2 + 1) as f64;
        let (yaw, pitch, roll) = glam::DQuat::from_scaled_axis(spin).to_euler(glam::EulerRot::ZYX);
        let found: Vec<f64> = line.split(' ').filter_map(|word| word.parse().ok()).collect();
        let errors = [roll, pitch, yaw].into_iter().zip(&found).map(|(truth, found)| truth.to_degrees() - found);
        assert!(found.len() == 3 && errors.into_iter().all(|error| error.abs() < 0.06), "{line}");
    }
}

#[test]
fn imath_and_glm_agree() {
    let Some(flags) = packages(&["glm", "Imath"]).filter(|_| has_cpp()) else { return };
    build_and_run("peers", "c++17", "crates/crosscheck/c/api/peers.cpp", &flags);
}

#[test]
fn each_library_s_matrix_goes_in_by_type() {
    let Some(flags) = packages(&["glm", "Imath"]).filter(|_| has_cpp()) else { return };
    build_and_run("matrix-types", "c++17", "crates/crosscheck/c/api/matrix_types.cpp", &flags);
}

#[test]
fn decompose_h_shares_its_types_and_takes_const() {
    const SOURCE: &str = "crates/crosscheck/c/api/shared_types.cpp";
    if has_cpp() {
        build_and_run("alone", "c++98", SOURCE, &["-DALONE".into()]);
        build_and_run("shared-types", "c++17", SOURCE, &["-DNUMBER=float".into()]);
        let in_double =
            compiler("c++17").args(["-fsyntax-only", "-Iinclude", "-DNUMBER=double", SOURCE]).output().unwrap();
        assert!(String::from_utf8_lossy(&in_double.stderr).contains("pdec_quat_types_use_float"));
    }
}

#[test]
fn the_adapter_serves_each_kind_of_copy() {
    let c = [
        ("c89", ""),
        ("c99", "IN_DOUBLE WITH_HELPERS"),
        ("c89", "EDITED RENAMED WITH_HELPERS"),
        ("c2x", "CONST_INPUTS"),
    ];
    let cpp = [
        ("c++98", ""),
        ("c++11", "ONE_CONST_INPUT WITH_HELPERS"),
        ("c++11", "C_LINKAGE CONST_INPUTS WITH_HELPERS"),
        ("c++17", "IN_NAMESPACE IN_DOUBLE CONST_INPUTS RENAMED EDITED WITH_HELPERS"),
    ];
    for (standard, kinds) in c.into_iter().filter(|_| has_c()).chain(cpp.into_iter().filter(|_| has_cpp())) {
        let mut flags: Vec<String> = kinds.split_whitespace().map(|kind| format!("-D{kind}")).collect();
        flags.extend(["-O2", "crates/crosscheck/c/adapter/copy.c"].map(String::from));
        build_and_run("adapter", standard, "crates/crosscheck/c/adapter/caller.c", &flags);
        // It then calls the header's functions, which are quick to compile unoptimised.
        flags.extend(["-O0", "-include", "dist/polar_decomp_inline.h"].map(String::from));
        build_and_run("adapter", standard, "crates/crosscheck/c/adapter/caller.c", &flags);
    }
}

#[test]
fn the_caller_s_own_types_go_in_and_come_out() {
    const SOURCE: &str = "crates/crosscheck/c/api/own_types.cpp";
    let Some(flags) = packages(&["glm", "Imath", "eigen3"]).filter(|_| has_cpp()) else { return };
    build_and_run("own-types", "c++17", SOURCE, &flags);
    let refused = ["Eigen::MatrixXd()", "Eigen::Affine2d()", "std::vector<float>()"].join("); (void)pdec::decomp_trs(");
    let mut all = compiler("c++17");
    let output =
        all.args(["-fsyntax-only", "-Iinclude", SOURCE, &format!("-DREFUSED={refused}")]).args(&flags).output();
    let errors = String::from_utf8(output.unwrap().stderr).unwrap();
    for reason in ["of a dynamic matrix, pass", "a transform of the plane", "specialise pdec::MatrixTraits"] {
        assert!(errors.contains(reason), "{errors}");
    }
}

#[test]
fn without_overloads_a_function_s_address_needs_no_type() {
    let source = target().join("address.cpp");
    std::fs::write(&source, "#include <Decompose.h>\nauto p = decomp_affine;\n").unwrap();
    if has_cpp() {
        run(compiler("c++11").args(["-fsyntax-only", "-Iinclude", "-DDECOMPOSE_NO_OVERLOADS"]).arg(source));
    }
}

#[test]
fn no_batch_takes_over_48_kib_of_stack() {
    for with in [With::Library, With::Printed, With::PrintedWide].into_iter().filter(|_| has_c()) {
        let program = build("stack", "c99", "crates/crosscheck/c/api/stack.c", &["-pthread".into()], with);
        let bytes: usize = run(&mut Command::new(program)).trim().parse().unwrap();
        assert!((4096..=48 << 10).contains(&bytes), "{bytes} with {with:?}");
    }
}

#[test]
fn no_batch_reaches_outside_its_arrays() {
    for with in [With::Library, With::Printed, With::PrintedWide].into_iter().filter(|_| has_c()) {
        run(&mut Command::new(build("edges", "c99", "crates/crosscheck/c/api/edges.c", &[], with)));
    }
}

#[test]
fn other_bits_mean_another_version() {
    if !has_c() {
        return;
    }
    let flags = ["-ffp-contract=off", "-Iexamples/firmware/c", "examples/firmware/c/board_stdio.c"].map(String::from);
    let [printed, from_dist] = [With::Library, With::Printed].map(|with| {
        run(&mut Command::new(build("hash", "c99", "crates/crosscheck/c/firmware/same_bits.c", &flags, with)))
    });
    assert_eq!(printed[..16], from_dist[..16]);
    let (line, known) =
        (format!("{} {}", env!("CARGO_PKG_VERSION"), &printed[..16]), include_str!("../../../capi/abi/bits.txt"));
    assert_eq!(
        known.lines().last(),
        Some(&*line),
        "if results have changed since a release, raise the version and add a line"
    );
    let versions: Vec<_> = known.lines().filter_map(|line| line.split(' ').next()).collect();
    assert!(versions.windows(2).all(|pair| pair[0] != pair[1]));
}
