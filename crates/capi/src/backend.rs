//! What the declarations need beside pointers and layouts, as the library does it. `crates/print/src/boundary` has a
//! twin of this file, of `pointer.rs` and of `layout.rs`, which record instead.

use crate::constants::*;
use crate::layout::Shape;
use crate::pointer::{Place, Source};
use crate::status::{Failure, Outcome, require};
use polar_decomp::{Error, EulerOrder, Interpolator, Mat4, Real};

pub(crate) use crate::constants::pdec_euler_order;
pub(crate) use polar_decomp as pd;

/// Exports each function under the name that `symbol!` gives it.
///
/// It masks floating-point exceptions, unless it is marked `raises_nothing`. That is for calls too quick for the check,
/// whose slow paths the core guards. `tests/suite/traps.rs` holds them to it.
macro_rules! c_functions {
    ($(
        $(#[$attribute:meta])*
        $(@$quiet:ident)? pub fn $name:ident($($parameter:ident: $type:ty),+ $(,)?) $(-> $result:ty)? $body:block
    )+) => {$(
        $(#[$attribute])*
        #[unsafe(export_name = symbol!($name))]
        pub extern "C" fn $name($($parameter: $type),+) $(-> $result)? {
            if stringify!($($quiet)?).is_empty() && crate::traps::are_unmasked() {
                return crate::traps::masked(move || core::hint::black_box($name as extern "C" fn($($type),+) -> _)($($parameter),+));
            }
            $body
        }
    )+};
}

#[inline(always)]
pub(crate) fn is_finite<T: Real>(x: T) -> bool {
    let infinity = T::from_f64(f64::INFINITY);
    -infinity < x && x < infinity
}

#[inline(always)]
pub(crate) fn are_finite<T: Real>(numbers: &[T]) -> bool {
    numbers.iter().all(|&x| is_finite(x))
}

/// Writes a packed matrix for each time. One that overflows is NaN.
#[inline(always)]
pub(crate) fn sample_each<T: Real>(
    motion: Source<Interpolator<T>>,
    times: &[T],
    shape: Shape,
    out: Place<T>,
) -> Outcome {
    let (mut result, mut matrix) = (Ok(()), [Mat4::identity()]);
    for (index, &t) in times.iter().enumerate() {
        result = result.and(motion.borrow().sample_many(&[t], &mut matrix));
        // SAFETY: the header asks for room for a matrix for each time.
        shape.write_apart(&matrix[0], unsafe { out.at(index * shape.numbers()) });
    }
    Ok(result?)
}

/// Reads no farther than the string's end.
pub(crate) fn with_sequence<R>(name: Source<u8>, work: impl FnOnce(&str) -> Result<R, Error>) -> Outcome<R> {
    let mut letters = [0; 4];
    for (index, letter) in letters.iter_mut().enumerate() {
        // SAFETY: the string has not ended before this letter.
        *letter = unsafe { name.at(index) }.read();
        require((*letter == 0) == (index == 3), PDEC_BAD_ARGUMENT)?;
    }
    Ok(work(str::from_utf8(&letters[..3]).unwrap_or_default())?)
}

pub(crate) fn euler_order(order: pdec_euler_order) -> Outcome<EulerOrder> {
    EULER_ORDERS.get(order as usize).copied().ok_or(Failure::of(PDEC_BAD_ARGUMENT))
}
