//! From NumPy's arrays to a function, and back.

use crate::Number;
use crate::block::{Block, Outcome, Setting};
use crate::interrupt::Interrupt;
use crate::stack::{Array, Stack};
use crate::threads::{Spare, Task};
use numpy::{PyArrayDyn, PyArrayMethods, PyUntypedArrayMethods};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

/// With fewer input numbers than this, releasing the GIL or starting a thread costs more than it gives.
const LEAST_DETACHED: usize = 2048;
const LEAST_SHARE: usize = 16_384;

/// The outputs, and the flat index and the cause of the first item that failed.
type Results<'py> = (Vec<Array<'py>>, Option<(usize, &'static str)>);

/// A function of `functions`, in both precisions.
#[pyclass(frozen)]
#[derive(Clone, Copy)]
pub struct Function(pub fn(&mut Block<'_, f32>) -> Outcome, pub fn(&mut Block<'_, f64>) -> Outcome);

#[pymethods]
impl Function {
    /// All inputs have one dtype and the shape `leading` before their items' own. `shapes` are those of the outputs' items.
    fn __call__<'py>(
        &self,
        inputs: Vec<Option<Array<'py>>>,
        leading: Vec<usize>,
        shapes: Vec<Vec<usize>>,
        workers: usize,
        scalar_first: bool,
        setting: Option<Setting>,
    ) -> PyResult<Results<'py>> {
        let first = inputs.iter().flatten().next().ok_or_else(|| PyValueError::new_err("a function needs an input"))?;
        let (is_single, py) = (first.cast::<PyArrayDyn<f32>>().is_ok(), first.py());
        let call = Call { py, inputs, leading, shapes, workers, scalar_first, setting };
        if is_single { call.run(self.0) } else { call.run(self.1) }
    }
}

struct Call<'py> {
    py: Python<'py>,
    inputs: Vec<Option<Array<'py>>>,
    leading: Vec<usize>,
    shapes: Vec<Vec<usize>>,
    workers: usize,
    scalar_first: bool,
    setting: Option<Setting>,
}

impl<'py> Call<'py> {
    fn run<T: Number>(&self, function: fn(&mut Block<'_, T>) -> Outcome) -> PyResult<Results<'py>> {
        let stacks =
            self.inputs.iter().map(|array| array.as_ref().map(|array| Stack::new(array, &self.leading)).transpose());
        let inputs: Vec<Option<Stack<T>>> = stacks.collect::<PyResult<_>>()?;
        let arrays: Vec<Bound<'py, PyArrayDyn<T>>> =
            self.shapes.iter().map(|shape| self.allocate(shape)).collect::<PyResult<_>>()?;
        // SAFETY: these arrays are new and contiguous, and nothing else has them yet.
        let spare = |array: &Bound<'py, PyArrayDyn<T>>| unsafe {
            std::slice::from_raw_parts_mut(array.data().cast(), array.len())
        };
        let outputs: Vec<Spare<'_, T>> = arrays.iter().map(spare).collect();

        let size: usize = self.inputs.iter().flatten().map(|array| array.len()).sum();
        let (interrupt, setting) = (Interrupt::new(), self.setting.as_ref());
        let task = Task { function, inputs: &inputs, scalar_first: self.scalar_first, setting, interrupt: &interrupt };
        let (count, threads) = (self.leading.iter().product(), self.workers.min(size / LEAST_SHARE));
        let work = || task.run(count, outputs, threads);
        let failure = if size < LEAST_DETACHED { work() } else { self.py.detach(work) };
        interrupt.raise()?;
        let arrays = arrays.iter().map(|array| array.as_untyped().clone()).collect();
        Ok((arrays, failure.err().map(|(index, cause)| (index, cause.message()))))
    }

    /// A stack or a curve goes through NumPy's own function, which raises `MemoryError` where the crate's would panic.
    fn allocate<T: Number>(&self, shape: &[usize]) -> PyResult<Bound<'py, PyArrayDyn<T>>> {
        if self.leading.is_empty() && shape.iter().all(|&length| length <= 4) {
            return Ok(PyArrayDyn::zeros(self.py, shape, false));
        }
        static EMPTY: pyo3::sync::PyOnceLock<Py<PyAny>> = pyo3::sync::PyOnceLock::new();
        let empty = EMPTY.import(self.py, "numpy", "empty")?;
        Ok(empty.call1(([&self.leading, shape].concat(), T::get_dtype(self.py)))?.cast_into()?)
    }
}
