//! What the Python package calls: one job over stacks of items. The Python side converts and checks the arguments.

mod block;
mod jobs;
mod stack;

use block::{BLOCK_ITEMS, Block, Failure};
use bytemuck::Pod;
use jobs::Job;
use numpy::{Element, PyArrayDyn, PyArrayMethods, PyUntypedArray, PyUntypedArrayMethods};
use polar_decomp::Real;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use stack::Stack;
use std::mem::MaybeUninit;
use std::ops::Range;
use std::slice;

/// With fewer input numbers than this, releasing the GIL or starting a thread costs more than it gives.
const LEAST_DETACHED: usize = 2048;
const LEAST_SHARE: usize = 16_384;

trait Number: Real + Pod + Element {}
impl Number for f32 {}
impl Number for f64 {}

type Array<'py> = Bound<'py, PyUntypedArray>;

type Spare<'a, T> = &'a mut [MaybeUninit<T>];

/// The outputs, and the flat index and the cause of the first item that failed.
type Results<'py> = (Vec<Array<'py>>, Option<(usize, &'static str)>);

/// All inputs have one dtype and the shape `leading` before their items' own. `shapes` are those of the outputs' items.
#[pyfunction]
fn run<'py>(
    job: &str,
    inputs: Vec<Option<Array<'py>>>,
    leading: Vec<usize>,
    shapes: Vec<Vec<usize>>,
    sequence: &str,
    workers: usize,
) -> PyResult<Results<'py>> {
    let first = inputs.iter().flatten().next().ok_or_else(|| PyValueError::new_err("a job needs an input"))?;
    let call = Call { py: first.py(), job, inputs: &inputs, leading: &leading, shapes: &shapes, sequence, workers };
    if first.cast::<PyArrayDyn<f32>>().is_ok() { call.run::<f32>() } else { call.run::<f64>() }
}

struct Call<'a, 'py> {
    py: Python<'py>,
    job: &'a str,
    inputs: &'a [Option<Array<'py>>],
    leading: &'a [usize],
    shapes: &'a [Vec<usize>],
    sequence: &'a str,
    workers: usize,
}

impl<'py> Call<'_, 'py> {
    fn run<T: Number>(&self) -> PyResult<Results<'py>> {
        let job = jobs::named::<T>(self.job).ok_or_else(|| PyValueError::new_err("the job is unknown"))?;
        let stack = |array: &'_ Option<Array<'py>>| {
            array.as_ref().map(|array| Stack::new(array.cast()?, self.leading)).transpose()
        };
        let inputs: Vec<Option<Stack<T>>> = self.inputs.iter().map(stack).collect::<PyResult<_>>()?;
        let arrays: Vec<Bound<'py, PyArrayDyn<T>>> =
            self.shapes.iter().map(|shape| self.allocate(shape)).collect::<PyResult<_>>()?;
        // SAFETY: these arrays are new and contiguous, and nothing else has them yet.
        let spare =
            |array: &Bound<'py, PyArrayDyn<T>>| unsafe { slice::from_raw_parts_mut(array.data().cast(), array.len()) };
        let outputs: Vec<Spare<'_, T>> = arrays.iter().map(spare).collect();

        let (count, size) = (
            self.leading.iter().product::<usize>(),
            self.inputs.iter().flatten().map(|array| array.len()).sum::<usize>(),
        );
        let threads = self.workers.min(size / LEAST_SHARE).min(count);
        let task = Task { job, inputs: &inputs, sequence: self.sequence };
        let work = || task.share(0..count, outputs, threads);
        let failure = if size < LEAST_DETACHED { work() } else { self.py.detach(work) };
        let arrays = arrays.iter().map(|array| array.as_untyped().clone()).collect();
        Ok((arrays, failure.err().map(|(index, cause)| (index, cause.message()))))
    }

    /// A stack goes through NumPy's own function, which raises `MemoryError` where the crate's would panic.
    fn allocate<T: Number>(&self, shape: &[usize]) -> PyResult<Bound<'py, PyArrayDyn<T>>> {
        if self.leading.is_empty() {
            return Ok(PyArrayDyn::zeros(self.py, shape, false));
        }
        static EMPTY: pyo3::sync::PyOnceLock<Py<PyAny>> = pyo3::sync::PyOnceLock::new();
        let empty = EMPTY.import(self.py, "numpy", "empty")?;
        Ok(empty.call1(([self.leading, shape].concat(), T::get_dtype(self.py)))?.cast_into()?)
    }
}

#[derive(Clone, Copy)]
struct Task<'a, T> {
    job: Job<T>,
    inputs: &'a [Option<Stack<T>>],
    sequence: &'a str,
}

impl<T: Number> Task<'_, T> {
    /// Threads start and end within the call, so a forked process has no pool to miss.
    fn share(self, items: Range<usize>, mut outputs: Vec<Spare<'_, T>>, threads: usize) -> Result<(), Failure> {
        if threads <= 1 {
            return self.blocks(items, outputs);
        }
        let taken = items.len() * (threads / 2) / threads;
        let (front, middle) = (split_off(&mut outputs, taken, items.len()), items.start + taken);
        std::thread::scope(|scope| {
            let other = scope.spawn(move || self.share(items.start..middle, front, threads / 2));
            let back = self.share(middle..items.end, outputs, threads - threads / 2);
            other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)).and(back)
        })
    }

    fn blocks(self, items: Range<usize>, mut outputs: Vec<Spare<'_, T>>) -> Result<(), Failure> {
        let mut result = Ok(());
        for start in items.clone().step_by(BLOCK_ITEMS) {
            let end = items.end.min(start + BLOCK_ITEMS);
            let outputs = split_off(&mut outputs, end - start, items.end - start).into_iter().map(zeroed).collect();
            result = result.and((self.job)(&mut Block {
                inputs: self.inputs,
                items: start..end,
                outputs,
                sequence: self.sequence,
            }));
        }
        result
    }
}

/// Block by block, this stays in the cache, where zeroing a whole output would not.
fn zeroed<T: Number>(numbers: Spare<'_, T>) -> &mut [T] {
    numbers.fill(MaybeUninit::new(T::default()));
    // SAFETY: they have just been set.
    unsafe { slice::from_raw_parts_mut(numbers.as_mut_ptr().cast(), numbers.len()) }
}

/// The first `taken` of each output's `count` items.
fn split_off<'a, T>(outputs: &mut [&'a mut [T]], taken: usize, count: usize) -> Vec<&'a mut [T]> {
    outputs.iter_mut().filter_map(|output| output.split_off_mut(..output.len() / count * taken)).collect()
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_function(wrap_pyfunction!(run, module)?)
}
