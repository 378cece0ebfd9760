//! The printed C under the flags that engines and firmware use, and `dist/self_test.c`. `.ci/printed` has other processors.

use crate::printed::{the_header_answers_as_the_library, within_bounds};
use crosscheck::book::Book;
use crosscheck::library;
use crosscheck::printed::{InlineHeader, compiler, object};
use crosscheck::workspace::{run, skip, target};
use std::path::PathBuf;
use std::process::Command;

/// A source file of the test's own.
fn written(name: &str, text: &str) -> PathBuf {
    std::fs::write(target().join(name), text).unwrap();
    target().join(name)
}

#[test]
fn they_build_without_a_warning() {
    let strict = "-O2 -Wall -Wextra -pedantic -Werror -Wdouble-promotion -Wfloat-equal -Wshadow -fsyntax-only -Idist";
    let compilers = [
        "cc -std=c89",
        "c++ -xc++ -std=c++98",
        "gcc -fsingle-precision-constant -march=native",
        "clang -std=c89 -Wconditional-uninitialized",
        "clang++ -xc++ -std=c++20 -Wconditional-uninitialized -march=native",
    ];
    for words in compilers {
        let build = |rest: &str| compiler(&format!("{words} {strict} {rest}")).map(|mut command| run(&mut command));
        build("-Iinclude dist/polar_decomp.c dist/self_test.c");
        build("-Iinclude -DPDEC_NO_F64 -include dist/Decompose.c dist/polar_decomp.c");
        for folder in ["include"].into_iter().chain(Book::ORIGINAL_FOLDER) {
            build(&format!("-I{folder} -include dist/polar_decomp_inline.h dist/Decompose.c"));
        }
    }
}

#[test]
fn the_full_header_may_follow_the_inline_one() {
    let program = "#include <polar_decomp_inline.h>\n#include <polar_decomp.h>\n\
        int main(void) { float m[9] = {1, 0, 0, 0, 1, 0, 0, 0, 1}, angles[3]; pdec_quat_f32 q;\n\
        return pdec_nearest_rotation_f32(m, PDEC_ROW_MAJOR_3X3, &q) || pdec_to_euler_sequence_f32(&q, \"xyz\", 0, angles); }\n";
    let (source, Some(file)) = (written("both.c", program), object("cc -O2", "dist/polar_decomp.c")) else { return };
    let forced = "-DPDEC_INLINE=static __inline__ __attribute__((always_inline))";
    for (words, qualifier) in
        [("cc -std=c89", "-O0"), ("c++ -xc++", "-O0"), ("cc -O1", forced), ("clang++ -xc++", forced)]
    {
        let Some(mut command) = compiler(&format!("{words} -Wall -Werror -Idist -Iinclude")) else { continue };
        run(command
            .arg(qualifier)
            .arg(&source)
            .args(["-x", "none"])
            .arg(&file)
            .args(["-lm", "-o"])
            .arg(target().join("both")));
        run(&mut Command::new(target().join("both")));
    }
    for (first, reason) in [
        ("polar_decomp_inline.h dist/polar_decomp.c", "unity build"),
        ("polar_decomp.h dist/polar_decomp_inline.h", "before polar_decomp.h"),
    ] {
        let Some(mut command) = compiler(&format!("cc -E -Idist -Iinclude -include {first}")) else { continue };
        assert!(String::from_utf8_lossy(&command.output().unwrap().stderr).contains(reason));
    }
}

#[test]
fn the_inline_header_costs_one_copy_of_what_is_called() {
    let assembly = |words: &str, calls: usize| {
        let caller = |n| {
            format!("int f{n}(float *m, pdec_trs_f32 *t) {{ return pdec_decomp_trs_f32(m + {n}, m[0] > 0, 0, t); }}\n")
        };
        let text = format!("#include <polar_decomp_inline.h>\n{}", (0..calls).map(caller).collect::<String>());
        Some(run(compiler(&format!("{words} -Idist -S -o -"))?.arg(written("calls.c", &text))).lines().count())
    };
    for words in ["gcc -O0", "clang -O0"] {
        assert!(assembly(words, 0).is_none_or(|lines| lines < 20), "{words}");
    }
    for words in ["gcc -O2", "clang -O2"] {
        assert!(assembly(words, 3).zip(assembly(words, 1)).is_none_or(|(three, one)| three < one * 11 / 10), "{words}");
    }
}

#[test]
fn doubles_stay_right_under_single_precision_constants() {
    the_header_answers_as_the_library("g++ -xc++ -O0 -fsingle-precision-constant");
}

/// A Clang that seems this old goes without `float_control`, as a new one does for Arm and WebAssembly.
#[test]
fn the_bounds_hold_under_clang_s_fast_math() {
    for version in ["", "-Wno-macro-redefined -Wno-builtin-macro-redefined -D__clang_major__=12"] {
        let Some(header) = InlineHeader::compiled_by(&format!("clang -O2 -ffast-math -march=native {version}")) else {
            return;
        };
        within_bounds::<f32>(header);
        within_bounds::<f64>(header);
    }
}

/// Whether the self-test passes, and what it says.
fn self_test(name: &str, words: &str, rest: &[PathBuf]) -> Option<(bool, String)> {
    let program = target().join(format!("self-test-{name}"));
    run(compiler(&format!("{words} -Iinclude dist/self_test.c"))?.args(rest).args(["-lm", "-o"]).arg(&program));
    let output = Command::new(program).output().unwrap();
    Some((output.status.success(), String::from_utf8(output.stdout).unwrap()))
}

#[test]
fn the_self_test_passes_with_the_library_and_with_the_files() {
    let library = library::folder().join(libloading::library_filename("decompose"));
    let rpath = format!("cc -Wl,-rpath,{}", library::folder().display());
    let Some((passed, said)) = self_test("library", &rpath, &[library]) else { return };
    assert!(passed, "if results have changed, put these hashes in crates/print/templates/self_test.c:\n{said}");
    let files: Vec<_> =
        ["dist/polar_decomp.c", "dist/Decompose.c"].iter().filter_map(|file| object("cc -O2", file)).collect();
    let (passed, said) = self_test("files", "cc -O2 -march=native", &files).unwrap();
    assert!(passed && !(cfg!(target_arch = "x86_64") && said.contains("scalar")), "{said}");
}

#[test]
fn the_self_test_names_the_flag_at_fault() {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("fma") {
        let faults = [
            ("gcc -O2 -mfpmath=387", "x87"),
            ("clang -O2 -mfma -ffp-contract=fast", "-ffp-contract=fast"),
            ("clang -O2 -mfma -ffast-math", "-ffast-math"),
        ];
        for (words, cause) in faults {
            let Some((passed, said)) =
                self_test("fault", &format!("{words} -DPDEC_SELF_TEST_FIVE dist/Decompose.c"), &[])
            else {
                continue;
            };
            assert!(!passed && said.contains("the bounds hold") && said.contains(cause), "{words}: {said}");
        }
        return;
    }
    skip("the faulty flags are those of an x86-64 processor with FMA");
}

#[test]
fn the_self_test_notices_a_broken_bound() {
    let text = std::fs::read_to_string(crosscheck::workspace::root().join("dist/Decompose.c")).unwrap();
    let broken = written("broken.c", &text.replace("* 0.5f", "* 0.50001f"));
    let Some((passed, said)) = self_test("broken", "cc -DPDEC_SELF_TEST_FIVE", &[broken]) else { return };
    assert!(!passed && said.contains("An error bound is broken by polar_decomp"), "{said}");
}
