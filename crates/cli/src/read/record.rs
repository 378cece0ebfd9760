//! A line that holds a whole matrix among labels, which may be numbers too.

use crate::read::prelude::*;

/// The longest run of numbers; the last of equals.
pub fn longest_run(is_number: impl Iterator<Item = bool>) -> Range<usize> {
    let (mut best, mut start) = (0..0, 0);
    for (index, is_number) in is_number.enumerate() {
        if !is_number {
            start = index + 1;
        } else if index + 1 - start >= best.len() {
            best = start..index + 1;
        }
    }
    best
}

/// Where the matrix is in a run of numbers. `values` is asked only if there are more than 16.
pub fn matrix_in(
    run: Range<usize>,
    values: impl Fn(Range<usize>) -> Option<Vec<f64>>,
    options: &Options,
) -> Result<Range<usize>, String> {
    let (count, full) = (run.len(), Shape::Full.count());
    match options.shape.map(Shape::count) {
        Some(wanted) if count < wanted => Err(format!("{count} numbers, but --shape asks for {wanted}")),
        wanted if count > full && wanted.is_none_or(|wanted| wanted == full) => {
            let is_affine =
                |start: &usize| values(*start..start + full).is_some_and(|n| affine_readings(&n) != (false, false));
            let (last, is_near) = (run.end - full, count - full < Shape::Planar.count());
            match [last, run.start].into_iter().filter(is_affine).collect::<Vec<_>>()[..] {
                [start] if is_near => Ok(start..start + full),
                _ if wanted.is_some() => Ok(last..run.end),
                _ => Err(format!("{count} numbers, but a matrix has at most 16; --shape takes the last ones")),
            }
        }
        Some(wanted) => Ok(run.end - wanted..run.end),
        None if Shape::with_count(count).is_some() => Ok(run),
        None if values(run).is_some_and(|n| is_pose(&n)) => Err(POSES.into()),
        None if Shape::with_count(count.max(1) - 1).is_some() => {
            Err(wrong_count(count) + "; if one is a label, pass --shape")
        }
        None => Err(wrong_count(count)),
    }
}

pub const POSES: &str = "this looks like a pose as a position and a quaternion, as in TUM files, and is no matrix";

/// Whether these are a position and a unit quaternion, in either order, perhaps after a time.
pub fn is_pose(numbers: &[f64]) -> bool {
    let is_unit = |start: usize| (numbers[start..start + 4].iter().map(|x| x * x).sum::<f64>() - 1.0).abs() < 1e-2;
    (7..=8).contains(&numbers.len()) && (is_unit(numbers.len() - 4) || is_unit(numbers.len() - 7))
}
