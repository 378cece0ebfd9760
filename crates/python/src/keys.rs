//! The prepared keys of a track, which Python owns.

use crate::Number;
use crate::item::Item;
use crate::stack::{Array, Stack};
use numpy::{PyArrayDyn, PyUntypedArrayMethods};
use polar_decomp::{Curve, Error, Key, Mat4, Track};
use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::prelude::*;
use std::any::Any;

#[pyclass(frozen)]
pub struct Keys(Box<dyn Any + Send + Sync>);

type Prepared<T> = (Vec<Key<T>>, Curve<T>);

#[pymethods]
impl Keys {
    /// With a tension, the curve is cubic.
    #[new]
    fn new(times: Array<'_>, matrices: Array<'_>, steps: bool, tension: Option<f64>, clamped: bool) -> PyResult<Self> {
        let prepare = if matrices.cast::<PyArrayDyn<f32>>().is_ok() { Self::of::<f32> } else { Self::of::<f64> };
        prepare(&times, &matrices, steps, tension, clamped)
    }
}

impl Keys {
    fn of<T: Number>(
        times: &Array<'_>,
        matrices: &Array<'_>,
        steps: bool,
        tension: Option<f64>,
        clamped: bool,
    ) -> PyResult<Self> {
        let (count, mut keys) = (times.len(), Vec::new());
        let (times, matrices) = (Stack::<T>::new(times, &[count])?, Stack::<T>::new(matrices, &[count])?);
        keys.try_reserve_exact(count).map_err(|error| PyMemoryError::new_err(error.to_string()))?;
        keys.extend(
            (0..count).map(|i| Key::new(times.grid(i)(0, 0), Mat4::read(matrices.packed(i..i + 1).item(0), false))),
        );
        let prepared = if clamped { Track::prepare_clamped(&mut keys) } else { Track::prepare(&mut keys) };
        if let Err(cause) = prepared {
            let place = culprit(&keys, cause).map(|index| format!("key [{index}]: ")).unwrap_or_default();
            return Err(PyValueError::new_err(place + cause.message()));
        }
        let plain = if steps { Curve::Step } else { Curve::Linear };
        let curve = tension.map_or(plain, |tension| Curve::Cubic { tension: T::from_f64(tension) });
        Ok(Self(Box::<Prepared<T>>::new((keys, curve))))
    }

    /// The time must have the keys' type.
    pub fn sample<T: Number>(&self, time: T) -> Result<Mat4<T>, Error> {
        let (keys, curve) = self.0.downcast_ref::<Prepared<T>>().ok_or(Error::Empty)?;
        Track::from_prepared(keys).sample(time, *curve)
    }
}

/// The first key that fails for this cause alone, or else after the key before it.
fn culprit<T: Number>(keys: &[Key<T>], cause: Error) -> Option<usize> {
    let fails = |keys: &[Key<T>]| Track::prepare(&mut keys.to_vec()).err() == Some(cause);
    keys.chunks(1).position(fails).or_else(|| Some(keys.windows(2).position(fails)? + 1))
}
