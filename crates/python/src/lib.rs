//! What the Python package calls: one function over stacks of items. The Python side converts and checks the arguments.

mod block;
mod call;
mod functions;
mod interrupt;
mod item;
mod keys;
mod stack;
mod threads;

use bytemuck::Pod;
use numpy::Element;
use polar_decomp::Real;
use pyo3::prelude::*;

pub trait Number: Real + Pod + Element {}
impl Number for f32 {}
impl Number for f64 {}

/// Those that the process may use.
#[pyfunction]
fn processors() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<call::Function>()?;
    module.add_class::<keys::Keys>()?;
    module.add_function(wrap_pyfunction!(processors, module)?)?;
    functions::ALL.concat().into_iter().try_for_each(|(name, function)| module.add(name, function))
}
