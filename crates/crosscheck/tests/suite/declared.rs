//! Calls each declared C function in the library and in a printed file, on the same arguments, good and bad.
//!
//! The arguments are made from the declaration's types, so a new function is tried with no change here.

use crate::support::*;
use crosscheck::library::Library;
use polar_decomp_print::boundary::Declaration;

/// On the processors that run these tests, numbers are passed apart from pointers and integers, and a function ignores
/// the arguments that it does not have.
type AnyCall<T, R> = unsafe extern "C" fn(usize, usize, usize, usize, usize, usize, usize, T, T) -> R;

/// The most numbers in one item.
const LONGEST: usize = 70;

const SEQUENCES: [&str; 8] = ["xyz", "ZYX", "zxz", "YXY", "xxy", "xY", "xyzx", ""];

/// Any transform, and now and then one with a number that is not finite or a bottom row of its own.
pub fn any_transform<T: Tested>(random: &mut Random) -> Mat4<T> {
    let mut entries = Family::any(random).affine::<T>(random).to_cols_array();
    if random.below(16) == 0 {
        entries[random.below(16)] = real([f64::NAN, f64::INFINITY, 0.5][random.below(3)]);
    }
    Mat4::from_cols_array(entries)
}

fn any_frustum<T: Tested>(random: &mut Random) -> Frustum<T> {
    let [left, right, bottom, top] = [(); 4].map(|()| real(random.signed() * random.magnitude(1e-3, 1e3)));
    let (near, orthographic) = (random.magnitude(1e-3, 10.0), random.below(2) == 0);
    let far = if random.below(4) == 0 { f64::INFINITY } else { near * random.magnitude(0.9, 1e5) };
    let forward = real(random.sign());
    Frustum { left, right, bottom, top, near_plane: real(near), far_plane: real(far), forward, orthographic }
}

/// The arguments of one call.
#[derive(Clone, Debug)]
pub struct Call<T> {
    /// For each pointer or integer: its value, or else the index of what it points to.
    words: Vec<Result<usize, usize>>,
    numbers: Vec<T>,
    pub memory: Vec<Vec<T>>,
}

/// What the arguments of one call agree on.
struct Maker<'a> {
    random: &'a mut Random,
    name: &'a str,
    layout: usize,
    count: usize,
    /// The numbers between the matrices of a batch.
    gap: usize,
    /// That of most matrices of a batch, so that each path gets whole tiles, and queues fill.
    usual: Option<Family>,
}

/// The number whose first bytes are these.
fn with_bytes<T: Tested>(bytes: &[u8]) -> Vec<T> {
    let mut numbers = vec![T::default(); LONGEST];
    // SAFETY: the numbers have room, and any bits are a number.
    unsafe { numbers.as_mut_ptr().cast::<u8>().copy_from(bytes.as_ptr(), bytes.len()) };
    numbers
}

/// The numbers of a struct that holds nothing else.
fn flat<T: Tested, S>(value: &S) -> Vec<T> {
    // SAFETY: the callers pass such structs.
    unsafe { std::slice::from_raw_parts(std::ptr::from_ref(value).cast::<T>(), size_of::<S>() / size_of::<T>()) }.into()
}

impl Maker<'_> {
    fn transform<T: Tested>(&mut self) -> Mat4<T> {
        if let Some(family) = self.usual.filter(|_| self.random.below(8) != 0) {
            return family.affine(self.random);
        }
        let (a, random) = (any_transform::<T>(self.random), &mut *self.random);
        let projects = ["projection", "perspective", "unmatrix", "css"].iter().any(|word| self.name.contains(word));
        match random.below(if projects { 3 } else { 64 }) {
            0 => any_frustum(random).to_matrix(real(-1.0), real(1.0)).unwrap_or(a),
            1 => Mat4 { cols: a.cols.map(|col| col.xyz().extend(real(random.signed()))) },
            _ => a,
        }
    }

    /// In the layout. The book's functions have rows of four.
    fn matrix<T: Tested>(&mut self) -> Vec<T> {
        let [rows, cols] = *[[4, 4], [3, 4], [3, 3], [2, 3], [2, 2]].get(self.layout % 10 / 2).unwrap_or(&[4, 4]);
        let by_rows = self.layout.is_multiple_of(2);
        let (entries, place) =
            (
                self.transform::<T>().to_rows(),
                |i: usize| if by_rows { (i / cols, i % cols) } else { (i % rows, i / rows) },
            );
        (0..rows * cols).map(place).map(|(row, col)| entries[row][col]).chain(vec![real(f64::NAN); self.gap]).collect()
    }

    /// One item of a type. Most are as a function would give them.
    fn item<T: Tested>(&mut self, of: &str, restrict: fn(T) -> T) -> Vec<T> {
        match of {
            "Matrix" => return self.matrix().into_iter().map(restrict).collect(),
            "c_char" => return with_bytes(SEQUENCES[self.random.below(SEQUENCES.len())].as_bytes()),
            "Real" | "uint32_t" | "size_t" => return vec![restrict(self.number())],
            // A batch only writes these.
            "Factor" | "pdec_affine_parts" | "pdec_trs" if self.name.contains("batch") => return vec![real(7.0); 17],
            _ => {}
        }
        let restricted = |m: Mat4<T>| Mat4::from_cols_array(m.to_cols_array().map(restrict));
        let a = restricted(self.transform());
        let b = if of.contains("interpolator") { restricted(any_transform(self.random)) } else { a };
        let planar = |m: &Mat4<T>| Mat2x3 { cols: [0, 1, 3].map(|col| Vec2::new(m.cols[col].x, m.cols[col].y)) };
        let any = |length: usize| a.linear().to_cols_array().into_iter().cycle().take(length).collect();
        let with_flag = |mut numbers: Vec<T>, flag: u32| {
            numbers.push(with_bytes(&flag.to_ne_bytes())[0]);
            numbers
        };
        let made = match of {
            "Vec2" => Ok(any(2)),
            "Vec3" => Ok(any(3)),
            "Factor" => Ok(any(9)),
            "pdec_quat" => Ok(if self.random.below(2) == 0 { flat(&self.random.quat::<T>()) } else { any(4) }),
            "pdec_affine_parts" => Ok(flat(&decomp_affine(&a))),
            "pdec_trs" => Ok(flat(&decomp_trs(&a, None).unwrap_or_default())),
            "pdec_unmatrix_parts" => unmatrix(&a).map(|parts| flat(&parts)),
            "pdec_perspective_parts" => decomp_perspective(&a).map(|parts| {
                let (p, t, q) = (flat(&parts.p), flat(&parts.t), flat(&parts.q));
                with_flag([p, t, q, vec![parts.f], flat(&parts.s)].concat(), self.random.below(6) as u32)
            }),
            "pdec_camera" => decomp_camera(&Mat3x4 { cols: a.cols.map(Vec4::xyz) }).map(|camera| flat(&camera)),
            "pdec_frustum" => {
                let Frustum { left, right, bottom, top, near_plane, far_plane, forward, .. } = any_frustum(self.random);
                Ok(with_flag(
                    vec![left, right, bottom, top, near_plane, far_plane, forward],
                    [0, 0, 1, 9][self.random.below(4)],
                ))
            }
            "pdec_affine_parts_2d" => decomp_affine_2d(&planar(&a)).map(|parts| flat(&parts)),
            "pdec_unmatrix_parts_2d" => unmatrix_2d(&planar(&a), None).map(|parts| flat(&parts)),
            "pdec_interpolator" => Interpolator::new(&a, &b).map(|motion| flat(&motion)),
            "pdec_interpolator_2d" => Interpolator2d::new(&planar(&a), &planar(&b)).map(|motion| flat(&motion)),
            _ => panic!("teach this test to make a {of}"),
        };
        let mut numbers: Vec<T> = made
            .unwrap_or_else(|_| if of.contains("interpolator") { vec![T::default(); LONGEST] } else { any(LONGEST) });
        if self.random.below(16) == 0 && !of.contains("interpolator") {
            let start = self.random.below(numbers.len());
            numbers.iter_mut().skip(start).take(4).for_each(|x| *x = real([0.0, T::MAX][start % 2]));
        }
        // An opaque struct is not the caller's to choose, and a flag is no number.
        let chosen = numbers.len() - usize::from(of == "pdec_frustum" || of == "pdec_perspective_parts");
        if !of.contains("interpolator") {
            numbers[..chosen].iter_mut().for_each(|x| *x = restrict(*x));
        }
        numbers
    }

    fn number<T: Tested>(&mut self) -> T {
        let (random, special) = (&mut *self.random, [0.0, 1.0, -1.0, 0.5, f64::NAN, f64::INFINITY]);
        real(match random.below(8) {
            0..=2 => special[random.below(special.len())],
            3 => random.sign() * random.magnitude(1e-10, T::MAX),
            _ => random.range(-0.5, 1.5),
        })
    }

    /// Now and then it is a bad one.
    fn integer<T>(&mut self, name: &str, of: &str) -> usize {
        let (is_bad, size) = (self.random.below(24) == 0, size_of::<T>());
        match (of, name) {
            ("pdec_layout" | "pdec_layout_2d", _) if is_bad => [6, 15, 20, u32::MAX as usize][self.random.below(4)],
            ("pdec_layout", _) => self.layout,
            ("pdec_layout_2d", _) => self.layout + 10,
            ("pdec_euler_order", _) => self.random.below(7),
            (_, "stride") if is_bad => [8 * size, 16 * size + 1, usize::MAX / size * size][self.random.below(3)],
            (_, "stride") if self.gap == 0 => 0,
            (_, "stride") => ([16, 12, 9][self.layout / 2] + self.gap) * size,
            (_, "count") if is_bad => usize::MAX / (1 + self.random.below(4)),
            (_, "count") => self.count,
            (_, "max_iterations") => [0, 1, 3, 30][self.random.below(4)],
            _ => panic!("teach this test to make a {name}: {of}"),
        }
    }
}

impl<T: Tested> Call<T> {
    /// Each number that a caller could choose passes through `restrict`.
    pub fn of(function: &Declaration, random: &mut Random, restrict: fn(T) -> T) -> Self {
        let has = |text: &str| function.parameters.iter().any(|&(name, of)| name == text || of == text);
        let layout = if has("pdec_layout_2d") { 6 + random.below(4) } else { random.below(6) };
        let count = if has("count") {
            [5, 5, 5, 80, 80, 80, 80, 500].map(|most| random.below(most))[random.below(8)]
        } else {
            1
        };
        let gap = if has("stride") { random.below(3) } else { 0 };
        let layout = if function.name.contains("book") { 0 } else { layout };
        let usual = [None, Some(Family::Trs), Some(Family::Deformation), Some(Family::any(random))][random.below(4)];
        let mut maker =
            Maker { random, name: function.name, layout, count, gap, usual: usual.filter(|_| has("stride")) };
        let mut call = Self { words: Vec::new(), numbers: Vec::new(), memory: Vec::new() };
        for &(name, of) in function.parameters {
            match of.split_once('<') {
                None if of == "Real" => call.numbers.push(restrict(maker.number())),
                None => call.words.push(Ok(maker.integer::<T>(name, of))),
                Some(_) if maker.random.below(24) == 0 => call.words.push(Ok(0)),
                // The output of a single call may be its first input.
                Some(("PtrMut", _)) if !has("count") && !call.memory.is_empty() && maker.random.below(8) == 0 => {
                    let is_free = call.words.iter().filter(|&&word| word == Err(0)).count() == 1;
                    call.words.push(if is_free && !function.name.contains("sample") { Err(0) } else { Ok(0) });
                }
                Some((_, item)) => {
                    let mut numbers: Vec<T> =
                        (0..count).flat_map(|_| maker.item(item.trim_end_matches('>'), restrict)).collect();
                    numbers.resize(numbers.len().max(LONGEST) + 1, real(7.0));
                    call.words.push(Err(call.memory.len()));
                    call.memory.push(numbers);
                }
            }
        }
        call
    }

    /// Has `within` make the call, and gives the bits of its result and of all its memory.
    ///
    /// # Safety
    /// `address` must be the function of that name.
    pub unsafe fn run_within(
        mut self,
        name: &str,
        address: *const (),
        within: impl FnOnce(&mut dyn FnMut()),
    ) -> (Option<u64>, Vec<Vec<Option<u64>>>) {
        let mut word = |i: usize| match self.words.get(i) {
            Some(&Err(index)) => self.memory[index].as_mut_ptr().expose_provenance(),
            word => word.map_or(0, |word| word.unwrap_or(0)),
        };
        let ([a, b, c, d, e, f, g], number) = ([0, 1, 2, 3, 4, 5, 6].map(&mut word), |i: usize| self.numbers.get(i));
        let [x, y] = [0, 1].map(|i| number(i).copied().unwrap_or_default());
        let (gives_sign, mut sign, mut status) = (name.contains("book_polar"), T::default(), 0);
        // SAFETY: each pointer is null or has room for its items, unless the count is one that must be refused.
        within(&mut || unsafe {
            if gives_sign {
                sign = std::mem::transmute::<*const (), AnyCall<T, T>>(address)(a, b, c, d, e, f, g, x, y);
            } else {
                status = std::mem::transmute::<*const (), AnyCall<T, i32>>(address)(a, b, c, d, e, f, g, x, y);
            }
        });
        let result = if gives_sign { bits(&sign)[0] } else { (!name.contains("book")).then_some(status as u64) };
        (result, self.memory.iter().map(|numbers| numbers.iter().flat_map(bits).collect()).collect())
    }
}

/// `find` gives the address of a printed function.
pub fn assert_answers_as_the_library<T: Tested>(function: &Declaration, cases: u32, find: impl Fn(&str) -> *const ()) {
    let (name, successes) = (function.name, std::cell::Cell::new(0));
    let addresses = [find(name), Library::ours().address(name)];
    check(if name.contains("batch") { cases / 8 } else { cases }, |random| {
        let call = Call::<T>::of(function, random, |number| number);
        // SAFETY: both have that name.
        let [printed, library] =
            addresses.map(|address| unsafe { call.clone().run_within(name, address, |call| call()) });
        assert_eq!(printed.0, library.0, "{name} of {call:?}");
        let difference =
            printed.1.iter().flatten().zip(library.1.iter().flatten()).enumerate().find(|(_, (a, b))| a != b);
        assert!(difference.is_none(), "{name} differs at {difference:x?}, of {call:?}");
        successes.set(successes.get() + usize::from(library.0 == Some(0) || name.contains("book")));
    });
    assert!(successes.get() > 0, "no call of {name} succeeded");
}
