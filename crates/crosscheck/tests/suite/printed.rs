//! The C files of `dist/` are current, build anywhere, and answer as the library does.

use crate::support::*;
use crosscheck::book::Book;
use crosscheck::library::Library;
use crosscheck::printed::{InlineHeader, compiler};
use crosscheck::workspace::{root, run, target};
use std::ffi::{CStr, c_char};
use std::process::Command;

#[test]
fn the_files_are_current_and_small() {
    for (path, text) in polar_decomp_print::files() {
        let committed = std::fs::read_to_string(root().join(path)).unwrap_or_default();
        assert!(committed.lines().eq(text.lines()), "{path} is stale: run `cargo run -p polar-decomp-print`");
        let limit = match path.rsplit('.').next() {
            Some("c") => 120_000,
            Some("h") => 450_000,
            _ => 150_000,
        };
        assert!(text.len() <= limit && text.is_ascii(), "{path} has {} bytes", text.len());
    }
}

#[test]
fn they_build_without_a_warning() {
    let headers = ["include"].into_iter().chain(Book::original().and(Book::ORIGINAL_FOLDER));
    let strict = "-Wall -Wextra -pedantic -Werror -Wdouble-promotion -Wshadow -fsyntax-only";
    for folder in headers {
        for words in ["cc -std=c89", "c++ -xc++ -std=c++98", "clang -std=c89", "clang++ -xc++ -std=c++20"] {
            let Some(mut command) = compiler(&format!("{words} {strict}")) else { continue };
            run(command.args(["-I", folder, "-include", "dist/polar_decomp_inline.h", "dist/Decompose.c"]));
        }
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

/// Any transform, and now and then one with a number that is not finite or a bottom row of its own.
fn any_transform<T: Tested>(random: &mut Random) -> Mat4<T> {
    let mut entries = Family::any(random).affine::<T>(random).to_cols_array();
    if random.below(16) == 0 {
        entries[random.below(16)] = real([f64::NAN, f64::INFINITY, 0.5][random.below(3)]);
    }
    Mat4::from_cols_array(entries)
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

/// Each letter is an argument: the layout, a matrix, an output, parts, a TRS, a quaternion, or a vector.
const CALLS: [(&str, &str); 17] = [
    ("decomp_affine", "mLo"),
    ("invert_affine", "po"),
    ("decomp_trs", "mLvo"),
    ("polar_decomp", "mLooo"),
    ("svd", "mLooo"),
    ("eigen", "mLoo"),
    ("nearest_rotation", "mLo"),
    ("nearest_rotation_from", "mLq"),
    ("quat_to_matrix", "qLo"),
    ("affine_parts_to_matrix", "pLo"),
    ("trs_to_matrix", "tLo"),
    ("book_polar_decomp", "moo"),
    ("book_spect_decomp", "moo"),
    ("book_snuggle", "qvo"),
    ("book_decomp_affine", "mo"),
    ("book_invert_affine", "po"),
    ("book_quat_from_matrix", "mo"),
];

/// On the processors that run these tests, pointers and integers are passed alike, and the caller clears spare ones.
type AnyCall = unsafe extern "C" fn(usize, usize, usize, usize, usize) -> i32;

fn argument<T: Tested>(letter: char, layout: usize, random: &mut Random) -> Vec<T> {
    let a = any_transform::<T>(random);
    let (rows, columns) = ([4, 3, 3, 3][layout / 2], [4, 4, 3, 3][layout / 2]);
    let place = |i: usize| if layout.is_multiple_of(2) { (i / columns, i % columns) } else { (i % rows, i / rows) };
    let mut numbers = match letter {
        'm' => (0..rows * columns).map(place).map(|(row, column)| a.to_rows()[row][column].to_f64()).collect(),
        'p' => decomp_affine(&a).numbers(),
        't' => decomp_trs(&a, None).unwrap_or_default().numbers(),
        'o' => Vec::new(),
        _ => a.linear().numbers(),
    };
    numbers.resize(17, 7.0);
    if random.below(16) == 0 {
        numbers[random.below(9)..][..4].fill([0.0, T::MAX][random.below(2)]);
    }
    numbers.into_iter().map(real).collect()
}

fn answers_as_the_library<T: Tested>(header: InlineHeader) {
    for (name, letters) in CALLS {
        let name = format!("pdec_{name}_{}", T::NAME);
        // SAFETY: see `AnyCall`.
        let both: [AnyCall; 2] = unsafe { [header.function(&name), Library::ours().function(&name).unwrap()] };
        check(2000, |random| {
            let (layout, null) = (random.below(if letters.contains('L') { 7 } else { 1 }), random.below(32));
            let inputs: Vec<Vec<T>> = letters.chars().map(|letter| argument(letter, layout, random)).collect();
            let [ours, theirs] = both.map(|function| {
                let (mut memory, mut words) = (inputs.clone(), [0; 5]);
                for (index, letter) in letters.char_indices().filter(|&(index, _)| index != null) {
                    words[index] = if letter == 'L' { layout } else { memory[index].as_mut_ptr().expose_provenance() };
                }
                // SAFETY: each pointer is null, or has room for any argument.
                let status = unsafe { function(words[0], words[1], words[2], words[3], words[4]) };
                ((!name.contains("book")).then_some(status), memory.concat().iter().map(bits).collect::<Vec<_>>())
            });
            assert_eq!(ours, theirs, "{name} in layout {layout}, without argument {null}, of {inputs:?}");
        });
    }
}

fn the_header_answers_as_the_library(words: &str) {
    let Some(header) = InlineHeader::compiled_by(words) else { return };
    answers_as_the_library::<f32>(header);
    answers_as_the_library::<f64>(header);
    // SAFETY: that is the prototype, and the texts are static.
    unsafe {
        let name = "pdec_status_message";
        let both: [extern "C" fn(i32) -> *const c_char; 2] =
            [header.function(name), Library::ours().function(name).unwrap()];
        for status in [0, 1, 2, 3, 4, 9, 11, 12, 99] {
            assert_eq!(CStr::from_ptr(both[0](status)), CStr::from_ptr(both[1](status)));
        }
    }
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
fn within_bounds<T: Tested>(header: InlineHeader) {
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
        // SAFETY: the outputs are the fields of the result, in the order of the prototype. See also `AnyCall`.
        let status = unsafe {
            let function: unsafe extern "C" fn(&Mat3<T>, u32, *mut T, *mut T, *mut T) -> i32 =
                header.function(&format!("pdec_{name}_{}", T::NAME));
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
fn the_bounds_hold_under_clang_s_fast_math() {
    let Some(header) = InlineHeader::compiled_by("clang -O2 -ffast-math -march=native") else { return };
    within_bounds::<f32>(header);
    within_bounds::<f64>(header);
}

#[test]
fn the_real_scenes_run_through_the_file_alone() {
    let (Some(scenes), Some(_), Some(book)) = (crosscheck::data::scenes(), Book::original(), Book::ORIGINAL_FOLDER)
    else {
        return;
    };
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
