//! NumPy's `.npy` files, whose last two dimensions are a matrix's rows and columns, or whose last is all its numbers.

use crate::read::prelude::*;
use npyz::{Deserialize, NpyFile};

/// In Fortran's order the matrices of a stack are interleaved, so it is held in memory.
const MOST_INTERLEAVED: u64 = 1 << 24;

type Numbers<'a> = Box<dyn Iterator<Item = io::Result<f64>> + 'a>;
type OrUnread<'a, R> = Result<Numbers<'a>, Box<NpyFile<R>>>;

fn numbers<'a, T: Deserialize + 'a, R: Read + 'a>(file: NpyFile<R>, widen: fn(T) -> f64) -> OrUnread<'a, R> {
    Ok(Box::new(file.try_data()?.map(move |number| number.map(widen))))
}

/// `numpy.save` may have been called several times on one file.
pub fn read(mut source: impl BufRead, sink: &Sink) -> io::Result<()> {
    let mut items = array(&mut source, 0, sink)?;
    while !source.fill_buf()?.is_empty() {
        items += array(&mut source, items, sink)?;
    }
    Ok(())
}

/// Returns its count of matrices.
fn array(source: impl Read, first: u64, sink: &Sink) -> io::Result<u64> {
    let file = NpyFile::new(source).map_err(|error| io::Error::other(format!("it is no .npy file: {error}")))?;
    let (shape, strides, total) = (file.shape().to_vec(), file.strides().to_vec(), file.len());
    let (count, form) = match shape[..] {
        [.., rows @ 2..=4, cols @ 2..=4] => (rows * cols, Form::Known(Order::Rows, "NumPy", Some(cols as usize))),
        [.., count] => (count, Form::Flat),
        [] => (0, Form::Flat),
    };
    let is_interleaved = file.order() == npyz::Order::Fortran;
    if Shape::with_count(count as usize).is_none() {
        return Err(io::Error::other(format!("its shape is {shape:?}, which does not end in 4x4, 3x4, 3x3 or 2x3")));
    }
    if is_interleaved && total > MOST_INTERLEAVED {
        return Err(io::Error::other("in Fortran's order, the limit is 16 million numbers; save it in C's"));
    }
    let mut numbers = numbers(file, |x: f64| x)
        .or_else(|file| numbers(*file, |x: f32| x.into()))
        .or_else(|file| numbers(*file, |x: i32| x.into()))
        .or_else(|file| numbers(*file, |x: i64| x as f64))
        .map_err(|file| io::Error::other(format!("{} is no float or int of 32 or 64 bits", file.dtype().descr())))?;
    if is_interleaved {
        let all: Vec<f64> = numbers.collect::<io::Result<_>>()?;
        let offset = move |index: u64| {
            let step =
                |(rest, sum): (u64, u64), (size, stride): (&u64, &u64)| (rest / size, sum + rest % size * stride);
            shape.iter().zip(&strides).rev().fold((index, 0), step).1 as usize
        };
        numbers = Box::new((0..total).map(move |index| Ok(all[offset(index)])));
    }
    for index in 0..total / count {
        let numbers = numbers.by_ref().take(count as usize).collect::<io::Result<_>>()?;
        sink.hand_on(Place::Item(first + index), "", Ok((numbers, form)));
    }
    Ok(total / count)
}
