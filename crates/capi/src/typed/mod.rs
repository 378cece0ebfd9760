//! The declarations of the C functions: each one's arguments, its checks and their order.
//!
//! The library compiles them once for each precision, which the parent module supplies as `Real`. The printer runs the
//! same files on symbols, all but `fit.rs` and `keys.rs`, and that gives the C in `dist/`. cbindgen makes the headers
//! from them.

#[cfg(any(not(in_parts), part = "rest"))]
mod animate;
#[cfg(any(not(in_parts), part = "rest"))]
mod batch;
#[cfg(any(not(in_parts), part = "adapter"))]
mod book;
#[cfg(any(not(in_parts), part = "rest"))]
mod compose;
#[cfg(any(not(in_parts), part = "rest"))]
mod euler;
#[cfg(any(not(in_parts), part = "rest"))]
mod factor;
#[cfg(any(not(in_parts), part = "rest"))]
mod fit;
#[cfg(any(not(in_parts), part = "rest"))]
mod keys;
#[cfg(any(not(in_parts), part = "rest"))]
mod planar;
pub(crate) mod prelude;
#[cfg(any(not(in_parts), part = "rest"))]
mod projection;
#[cfg(any(not(in_parts), part = "rest"))]
mod rotation;
mod types;
pub(crate) mod unchecked;
