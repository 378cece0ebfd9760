//! No C function traps when its caller has unmasked the invalid, division and overflow exceptions.

use crate::declared::Call;
use crate::support::*;
use crosscheck::book::Book;
use crosscheck::library::Library;
use crosscheck::printed::{InlineHeader, load};
use crosscheck::workspace::skip;
use polar_decomp_print::INLINE_FUNCTIONS;
use polar_decomp_print::boundary::{Declaration, declarations};
use std::hint::black_box;
use std::sync::LazyLock;

#[derive(Clone, Copy)]
struct Traps {
    unmask: extern "C" fn(),
    mask_again: extern "C" fn() -> i32,
}

static TRAPS: LazyLock<Option<Traps>> = LazyLock::new(|| {
    if !cfg!(all(target_os = "linux", target_arch = "x86_64")) {
        skip("traps are tried only on Linux for x86-64");
        return None;
    }
    let helper = load("cc -O2", "crates/crosscheck/c/printed/traps.c")?;
    // SAFETY: those are the prototypes.
    unsafe { Some(Traps { unmask: helper.function("unmask")?, mask_again: helper.function("mask_again")? }) }
});

impl Traps {
    /// Whether the work ran with no trap, and left the masks as they were.
    fn survives(self, work: &mut dyn FnMut()) -> bool {
        (self.unmask)();
        work();
        (self.mask_again)() != 0
    }
}

/// The promise covers zeros, and sizes from 1e-15 to 1e15. Its ends are tried most.
fn covered<T: Tested>(number: T) -> T {
    let x = number.to_f64();
    real(if x == 0.0 || x.is_nan() { 0.0 } else { x.abs().clamp(1.0001e-15, 0.9999e15).copysign(x) })
}

fn first_trap<T: Tested>(traps: Traps, function: &Declaration, address: *const (), cases: u32) -> Option<String> {
    let random = &mut Random(5);
    (0..if function.name.contains("batch") { cases / 16 } else { cases }).find_map(|_| {
        let (call, mut survived) = (Call::<T>::of(function, random, covered), true);
        // SAFETY: the address is that of the function.
        unsafe { call.clone().run_within(function.name, address, |work| survived = traps.survives(work)) };
        (!survived).then(|| format!("{} of {call:?}", function.name))
    })
}

fn none_traps(build: &str, is_wanted: impl Fn(&str) -> bool, find: impl Fn(&str) -> *const (), cases: u32) {
    let Some(traps) = *TRAPS else { return };
    let wanted =
        |functions: Vec<&'static Declaration>| functions.into_iter().filter(|function| is_wanted(function.name));
    let singles = wanted(declarations::<f32>()).map(|it| first_trap::<f32>(traps, it, find(it.name), cases));
    let doubles = wanted(declarations::<f64>()).map(|it| first_trap::<f64>(traps, it, find(it.name), cases));
    let trapped: Vec<String> = singles.chain(doubles).flatten().collect();
    assert!(trapped.is_empty(), "under {build}, these trap:\n{}", trapped.join("\n"));
}

fn none_of_the_five_traps(build: &str, book: Book) {
    let Some(traps) = *TRAPS else { return };
    check(4000, |random| {
        let m = Family::any(random).affine::<f32>(random).to_rows().map(|row| row.map(covered));
        let (mut q, mut s, mut parts, u) = (m, m, AffineParts::default(), random.quat());
        let mut k = Vec4::from(m[0]);
        let given = AffineParts { t: k, q: u, u, k: Vec4::from(m[1]), f: 1.0 };
        let survived = traps.survives(&mut || {
            (book.polar_decomp)(&m, &mut q, &mut s);
            (book.spect_decomp)(&m, &mut q);
            (book.decomp_affine)(&m, &mut parts);
            (book.invert_affine)(&given, &mut parts);
            (book.snuggle)(u, &mut k);
        });
        assert!(survived, "under {build}, {m:?} traps");
    });
}

#[test]
fn a_trap_is_noticed() {
    let Some(traps) = *TRAPS else { return };
    assert!(traps.survives(&mut || _ = black_box(black_box(1.0_f32) / black_box(3.0))));
    assert!(!traps.survives(&mut || _ = black_box(black_box(1.0_f32) / black_box(0.0))));
}

#[test]
fn in_the_library() {
    none_traps("the library", |_| true, |name| Library::ours().address(name), 3000);
    none_of_the_five_traps("the library", Book::ours());
}

#[test]
fn in_what_only_the_library_has() {
    type Fit = extern "C" fn(*const f32, *const f32, *const f32, usize, *mut [f32; 16]) -> i32;
    type Blend = extern "C" fn(*const AffineParts<f32>, *const f32, usize, u32, *mut [f32; 16]) -> i32;
    let Some(traps) = *TRAPS else { return };
    // SAFETY: those are the prototypes.
    let (fit, blend): (Fit, Blend) = unsafe {
        (Library::ours().function("pdec_fit_rigid_f32").unwrap(), Library::ours().function("pdec_blend_f32").unwrap())
    };
    let (points, parts, mut out) = ([1.0; 9], [AffineParts::default(); 2], [0.0; 16]);
    assert!(traps.survives(&mut || {
        assert_eq!(fit(points.as_ptr(), points.as_ptr(), std::ptr::null(), 3, &mut out), 0);
        assert_eq!(blend(parts.as_ptr(), points.as_ptr(), 2, 0, &mut out), 0);
    }));
}

#[test]
fn in_the_file() {
    for words in ["cc -O2", "clang++ -xc++ -std=c++98 -O2 -march=native", "tcc"] {
        let Some(file) = Library::printed_by(words) else { continue };
        none_traps(words, |_| true, |name| file.address(name), if words == "cc -O2" { 3000 } else { 600 });
    }
}

#[test]
fn in_the_inline_header() {
    for words in ["gcc -Ofast -march=native", "clang -O2 -march=native", "gcc -O1 -mfpmath=387"] {
        let Some(header) = TRAPS.and_then(|_| InlineHeader::compiled_by(words)) else { continue };
        let is_wanted = |name: &str| INLINE_FUNCTIONS.contains(&&name["pdec_".len()..name.len() - "_f32".len()]);
        none_traps(words, is_wanted, |name| header.address(name), 1500);
    }
}

#[test]
fn in_the_replacement() {
    for words in ["cc -O2", "gcc -O0", "gcc -O3 -march=native", "clang -O2", "clang -O3 -march=native", "tcc"] {
        Book::printed_by(words).inspect(|&book| none_of_the_five_traps(words, book));
    }
}
