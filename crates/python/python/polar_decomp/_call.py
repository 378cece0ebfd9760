"""Runs a job of the native module."""

import operator
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from . import _native
from ._arguments import DOUBLE, SINGLE, Array, Errors, Shape, Stack, choice


def _threads(workers: int) -> int:
    """A negative number counts back from all processors, as in scipy.fft."""
    try:
        count = operator.index(workers)
    except TypeError:
        raise TypeError(f"workers must be an integer, not {type(workers).__name__}") from None
    if count < 0:
        count += _native.processors() + 1
    if count <= 0:
        raise ValueError(f"workers must be positive, or count back from -1 for all processors, not {workers}")
    return min(count, 1024)


def leading_shape(stacks: Sequence[Stack]) -> Shape:
    shapes = [each.leading for each in stacks]
    try:
        return np.broadcast_shapes(*shapes)
    except ValueError:
        named = ", ".join(f"{each.name} {shape}" for each, shape in zip(stacks, shapes, strict=True))
        raise ValueError(f"the leading shapes must broadcast together, not {named}") from None


def prepared(each: Stack, dtype: np.dtype[Any], leading: Shape) -> Array:
    """Copies only what is of another type or byte order, or misaligned. It raises if float32 cannot hold a number."""
    array = each.array
    if array.dtype != dtype or not array.flags.aligned:
        # What is only repeated is converted once.
        array = array[(*(slice(None) if stride else slice(1) for stride in array.strides), ...)]
        with np.errstate(all="ignore", **({"over": "raise", "under": "raise"} if dtype is SINGLE else {})):  # type: ignore[arg-type]
            array = array.astype(dtype)
    elif each.leading == leading:
        return array
    return np.broadcast_to(array, leading + each.item)


def _narrowed(results: list[Array], leading: Shape) -> tuple[list[Array], tuple[int, str] | None]:
    """The results in float32, and the first item that does not fit."""
    with np.errstate(over="ignore", under="ignore"):
        narrow = [result.astype(SINGLE) for result in results]
    lost = np.zeros(leading, bool)
    for before, after in zip(results, narrow, strict=True):
        lost |= (np.isinf(after) & np.isfinite(before)).any(axis=tuple(range(len(leading), after.ndim)))
    for result in narrow:
        result[lost] = np.nan
    return narrow, (int(lost.argmax()), "a result is too large for float32") if lost.any() else None


def run(
    job: _native.Job,
    inputs: Sequence[Stack | None],
    outputs: Sequence[Shape],
    errors: Errors,
    workers: int,
    *,
    noun: str = "matrix",
    scalar_first: bool = False,
    setting: int | str | _native.Keys | None = None,
    locate: Callable[[int, Shape], Sequence[Any]] = np.unravel_index,
) -> list[Array]:
    """`outputs` are the shapes of one item's results. A message calls an item `noun`, at the index from `locate`."""
    choice("errors", errors, ("raise", "nan"))
    # One matrix takes less time than these lines, so they are plain loops.
    dtype: np.dtype[Any] | None = None
    leading: Shape = ()
    for each in inputs:
        if each is not None:
            if not each.follows:
                dtype = SINGLE if each.array.dtype.char == "f" and dtype is not DOUBLE else DOUBLE
            if each.leading and each.leading != leading:
                leading = leading_shape([given for given in inputs if given is not None]) if leading else each.leading
    try:
        arrays = [
            None if each is None else prepared(each, DOUBLE if dtype is None else dtype, leading) for each in inputs
        ]
        is_widened = False
    except FloatingPointError:
        arrays = [None if each is None else prepared(each, DOUBLE, leading) for each in inputs]
        is_widened = True
    results, failure = job(
        arrays, leading, outputs, 1 if workers == 1 else _threads(workers), bool(scalar_first), setting
    )
    if is_widened:
        results, overflow = _narrowed(results, leading)
        failure = min(filter(None, (failure, overflow)), default=None)
    if failure is not None and errors == "raise":
        index = [int(position) for position in locate(failure[0], leading)]
        raise np.linalg.LinAlgError(f"{noun} {index}: {failure[1]}" if index else failure[1])
    if inputs[0] is not None and inputs[0].is_numpy_matrix:
        results = [result.view(np.matrix) if result.ndim == 2 else result for result in results]
    # One item's number is a NumPy scalar, as from numpy.linalg.det.
    return results if leading or () not in outputs else [result if result.ndim else result[()] for result in results]
