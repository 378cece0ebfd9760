//! The C files of `dist/` are current, build anywhere, and answer as the library does.

use crate::declared::{any_transform, assert_answers_as_the_library};
use crate::support::*;
use crosscheck::book::Book;
use crosscheck::library::Library;
use crosscheck::printed::{InlineHeader, compiler};
use crosscheck::workspace::{root, run, target};
use polar_decomp_print::INLINE_FUNCTIONS;
use polar_decomp_print::boundary::declarations;
use std::ffi::{CStr, c_char};
use std::process::Command;

#[test]
fn the_files_are_current_and_small() {
    for (path, text) in polar_decomp_print::files() {
        let committed = std::fs::read_to_string(root().join(path)).unwrap_or_default();
        assert!(committed.lines().eq(text.lines()), "{path} is stale: run `cargo run -p polar-decomp-print`");
        let limit = match path {
            "dist/Decompose.c" => 120_000,
            "dist/polar_decomp.c" => 1_500_000,
            "dist/polar_decomp_inline.h" => 374_487,
            _ => 150_000,
        };
        assert!(text.len() <= limit && text.is_ascii(), "{path} has {} bytes", text.len());
    }
}

#[test]
fn a_header_with_another_field_is_refused() {
    let Some(mut cc) = compiler("cc -fsyntax-only dist/Decompose.c -I") else { return };
    let (folder, header) = (target().join("edited"), std::fs::read_to_string(root().join("include/Decompose.h")));
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("Decompose.h"), header.unwrap().replace("float f;", "float f; int added;")).unwrap();
    assert!(String::from_utf8_lossy(&cc.arg(folder).output().unwrap().stderr).contains("pdec_types_are_the_books"));
}

#[test]
fn the_header_leaves_other_code_as_it_was() {
    let fma = if cfg!(target_arch = "x86_64") { "-mfma" } else { "" };
    for words in ["cc -O2", "cc -O2 -ffast-math", "clang -O2", "clang -O2 -ffast-math", "clang -O0"] {
        let instructions = |header: &[&str]| {
            let mut command = compiler(&format!("{words} {fma} -S -o - crates/crosscheck/c/printed/own_code.c"))?;
            let is_instruction = |line: &&str| line.starts_with('\t') && !line.starts_with("\t.");
            Some(run(command.args(header)).lines().filter(is_instruction).collect::<Vec<_>>().join("\n"))
        };
        assert_eq!(instructions(&[]), instructions(&["-include", "dist/polar_decomp_inline.h"]), "{words}");
    }
}

fn five_have_the_library_s_bits(words: &str) {
    let Some(printed) = Book::printed_by(words) else { return };
    check(20_000, |random| {
        let (a, u) = (any_transform(random), random.quat());
        let [ours, theirs] = [printed, Book::ours()].map(|book| {
            let (parts, spectral) = (book.parts(&a), book.spectral(&a.linear()));
            let Snuggle { p, k } = book.snuggled(u, parts.k.xyz());
            [bits(&book.polar(&a.linear())), bits(&spectral), bits(&[parts, book.inverse(&parts)]), bits(&p), bits(&k)]
        });
        assert_eq!(ours, theirs, "{words} on {a:?}");
    });
}

#[test]
fn gcc_gives_the_five_the_library_s_bits() {
    let flags = ["-O0", "-Os", "-O3 -march=native", "-Ofast -march=native"];
    flags.iter().for_each(|flags| five_have_the_library_s_bits(&format!("gcc {flags}")));
    five_have_the_library_s_bits("g++ -xc++ -O1 -march=native");
}

#[test]
fn clang_and_tcc_give_the_five_the_library_s_bits() {
    ["clang -O0 -march=native", "clang -O3 -march=native", "tcc"].into_iter().for_each(five_have_the_library_s_bits);
}

/// The functions whose names `is_wanted` has, at the addresses that `find` gives.
fn answers_as_the_library(is_wanted: impl Fn(&str) -> bool, cases: u32, find: impl Fn(&str) -> *const ()) {
    for function in declarations::<f32>().into_iter().filter(|function| is_wanted(function.name)) {
        assert_answers_as_the_library::<f32>(function, cases, &find);
    }
    for function in declarations::<f64>().into_iter().filter(|function| is_wanted(function.name)) {
        assert_answers_as_the_library::<f64>(function, cases, &find);
    }
    for status in -1..30 {
        let texts = [find("pdec_status_message"), Library::ours().address("pdec_status_message")].map(|address| {
            // SAFETY: that is the prototype, and the texts are static.
            unsafe {
                CStr::from_ptr(std::mem::transmute::<*const (), extern "C" fn(i32) -> *const c_char>(address)(status))
            }
        });
        assert_eq!(texts[0], texts[1]);
    }
}

pub fn the_header_answers_as_the_library(words: &str) {
    let Some(header) = InlineHeader::compiled_by(words) else { return };
    let is_wanted = |name: &str| INLINE_FUNCTIONS.contains(&&name["pdec_".len()..name.len() - "_f32".len()]);
    answers_as_the_library(is_wanted, 2000, |name| header.address(name));
}

fn the_file_answers_as_the_library(words: &str, cases: u32) {
    let Some(file) = Library::printed_by(words) else { return };
    answers_as_the_library(|_| true, cases, |name| file.address(name));
}

#[test]
fn the_file_has_every_function_that_the_header_does_not_mark() {
    let Some(object) = crosscheck::printed::object("cc -O2", "dist/polar_decomp.c") else { return };
    let symbols = run(Command::new("nm").arg("-g").arg(object));
    let header = std::fs::read_to_string(root().join("include/polar_decomp.h")).unwrap();
    let functions = include_str!("../../../capi/abi/symbols.txt").lines().filter(|name| name.starts_with("pdec_"));
    let mut defined: Vec<&str> = symbols.lines().filter(|line| line.contains(" T ")).collect();
    for name in functions {
        let declaration = header.split("\n\n").find(|paragraph| paragraph.contains(&format!("{name}("))).unwrap();
        let takes_arrays =
            ["_fit_", "_track_", "_key_init", "_blend", "_align_stretch"].iter().any(|x| name.contains(x));
        let place = defined.iter().position(|line| line.ends_with(name)).map(|place| defined.remove(place));
        assert_eq!([declaration.contains("Only in the Rust-built"), place.is_none()], [takes_arrays; 2], "{name}");
    }
    assert!(defined.is_empty(), "{defined:?}");
}

#[test]
fn the_file_under_gcc() {
    the_file_answers_as_the_library("cc -O2", 2000);
}

#[test]
fn the_file_s_batches_on_the_widest_vectors() {
    let Some(file) = Library::printed_by(crosscheck::printed::WIDE) else { return };
    answers_as_the_library(|name| name.contains("batch"), 1000, |name| file.address(name));
}

#[test]
fn the_file_under_clang_and_tcc() {
    ["clang++ -xc++ -std=c++98 -O2 -march=native", "tcc"]
        .iter()
        .for_each(|words| the_file_answers_as_the_library(words, 400));
}

#[test]
fn the_header_under_gcc() {
    the_header_answers_as_the_library("gcc -Ofast -march=native");
}

#[test]
fn the_header_under_clang_and_tcc() {
    ["clang -O2 -march=native", "tcc"].into_iter().for_each(the_header_answers_as_the_library);
}

/// A program that is linked with `-ffast-math` also flushes to zero.
pub fn within_bounds<T: Tested>(header: InlineHeader) {
    const BY_COLUMNS: u32 = 5;
    fn call<T: Tested, R: Default>(
        header: InlineHeader,
        name: &str,
        m: &Mat3<T>,
        mode: Subnormals,
        starts: [usize; 3],
    ) -> Option<R> {
        let mut result = R::default();
        let [a, b, c] = starts.map(|start| (&raw mut result).cast::<T>().wrapping_add(start));
        // SAFETY: the outputs are the fields of the result, in the order of the prototype. Spare ones are ignored.
        let status = unsafe {
            let function: unsafe extern "C" fn(&Mat3<T>, u32, *mut T, *mut T, *mut T) -> i32 =
                std::mem::transmute(header.address(&format!("pdec_{name}_{}", T::NAME)));
            mode.during(m, |m| function(m, BY_COLUMNS, a, b, c))
        };
        assert!(status == 0 || Judge::new(m, mode).may_overflow(), "{name} gives {status} on {m:?}");
        (status == 0).then_some(result)
    }
    check(10_000, |random| {
        let (m, mode) = (&Family::any(random).sample::<T>(random), random.below(2));
        let mode = [Subnormals::Kept, Subnormals::AllFlushed][mode];
        let ([a, b, c], judge) = (m.to_rows(), Judge::new(m, mode));
        let s = &Mat3::from_rows([a, [a[1], b[1], b[2]], [a[2], b[2], c[2]]]);
        let eigen = |e: Spectral<T>| Judge::new(s, mode).diagonalized(&e.u, e.k, &e.u);
        let errors = [
            (Subject::DecompAffine, call(header, "decomp_affine", m, mode, [0; 3]).map(|parts| judge.affine(&parts))),
            (Subject::PolarDecomp, call(header, "polar_decomp", m, mode, [0, 9, 18]).map(|p| judge.polar(&p, false))),
            (Subject::Svd, call(header, "svd", m, mode, [0, 9, 12]).map(|svd| judge.svd(&svd))),
            (Subject::NearestRotation, call(header, "nearest_rotation", m, mode, [0; 3]).map(|q| judge.nearest(q))),
            (Subject::Eigen, call(header, "eigen", s, mode, [0, 9, 0]).map(eigen)),
        ];
        errors.into_iter().for_each(|(subject, errors)| subject.assert_errors(errors.unwrap_or_default(), m));
    });
}

#[test]
fn scenes_run_through_the_file_alone() {
    if compiler("cc").is_none() {
        return;
    }
    let (scenes, book) = (crosscheck::scenes::generated(4000), Book::ORIGINAL_FOLDER.unwrap_or("include"));
    let folder = std::env::temp_dir().join(format!("decompose-alone-{}", std::process::id()));
    std::fs::create_dir_all(&folder).unwrap();
    for file in ["dist/Decompose.c", "crates/crosscheck/c/printed/scenes.c", &format!("{book}/Decompose.h")] {
        std::fs::copy(root().join(file), folder.join(file.rsplit('/').next().unwrap())).unwrap();
    }
    std::fs::write(folder.join("in"), bytemuck::cast_slice(&scenes.iter().map(Mat4::to_rows).collect::<Vec<_>>()))
        .unwrap();
    let script = "mkdir bin && for tool in cc as ld; do ln -s $(command -v $tool) bin; done && PATH=$PWD/bin && \
                  cc -O2 scenes.c Decompose.c -lm && ./a.out in out";
    run(Command::new("sh").args(["-c", script]).current_dir(&folder));
    let expected: Vec<_> = scenes.iter().map(|a| Book::ours().parts(a)).collect();
    assert!(std::fs::read(folder.join("out")).unwrap() == bytemuck::cast_slice::<_, u8>(&expected));
    std::fs::remove_dir_all(folder).unwrap();
}
