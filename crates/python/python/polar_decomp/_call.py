"""Runs a function of the native module."""

import math
import operator
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import DOUBLE, SINGLE, Array, Errors, Shape, Stack, choice, leading_shape

# The flat index of the first item that failed, and the cause.
Failure: TypeAlias = tuple[int, str] | None
Results: TypeAlias = tuple[list[Array], Failure]

# About how many numbers are copied at a time, where items differ in precision.
CHUNK = 1 << 18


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


def _narrowed(results: list[Array], leading: Shape) -> Results:
    """The results in float32, and the first item that does not fit."""
    with np.errstate(over="ignore", under="ignore"):
        narrow = [result.astype(SINGLE) for result in results]
    lost = np.zeros(leading, bool)
    for before, after in zip(results, narrow, strict=True):
        lost |= (np.isinf(after) & np.isfinite(before)).any(axis=tuple(range(len(leading), after.ndim)))
    for result in narrow:
        result[lost] = np.nan
    return narrow, (int(lost.argmax()), "a result is too large for float32") if lost.any() else None


def _beyond_single(inputs: Sequence[Stack | None], leading: Shape) -> NDArray[np.bool_]:
    """For each item, whether float32 underflows or overflows on one of its numbers."""
    beyond = np.zeros(leading, bool)
    for each in inputs:
        if each is not None and each.array.dtype.kind == "f" and each.array.dtype.itemsize > SINGLE.itemsize:
            with np.errstate(all="ignore"):
                narrow = each.array.astype(SINGLE)
            lost = (narrow != each.array) & (np.isinf(narrow) | (np.abs(narrow) < np.finfo(SINGLE).tiny))
            beyond |= lost.any(axis=tuple(range(len(each.leading), lost.ndim)))
    return beyond.ravel()


def _in_mixed_precision(
    call: Callable[[list[Array | None], Shape], Results],
    inputs: Sequence[Stack | None],
    outputs: Sequence[Shape],
    leading: Shape,
    frames: Shape,
) -> Results:
    """Float32 results, where only the items with a number that float32 cannot hold are computed in float64."""
    beyond, shape, span = _beyond_single(inputs, leading), leading or (1,), math.prod(frames)
    results: list[Array] = [np.empty((beyond.size, *item), SINGLE) for item in outputs]
    length = max(1, CHUNK // max(1, sum(math.prod(each.item) for each in inputs if each is not None)))
    failures = []
    for dtype, items in ((SINGLE, np.flatnonzero(~beyond)), (DOUBLE, np.flatnonzero(beyond))):
        for start in range(0, len(items), length):
            chunk = items[start : start + length]
            where = np.unravel_index(chunk, shape)
            arrays: list[Any] = [
                None if each is None else np.broadcast_to(each.array, shape + each.item)[where].astype(dtype)
                for each in inputs
            ]
            found, failure = call(arrays, chunk.shape)
            found, overflow = _narrowed(found, chunk.shape + frames)
            for result, part in zip(results, found, strict=True):
                result[chunk] = part
            for index, cause in filter(None, (failure, overflow)):
                failures.append((int(chunk[index // span]) * span + index % span, cause))
    shaped: list[Array] = [result.reshape(leading + item) for result, item in zip(results, outputs, strict=True)]
    return shaped, min(failures, default=None)


def run(
    function: _native.Function,
    inputs: Sequence[Stack | None],
    outputs: Sequence[Shape],
    errors: Errors,
    workers: int,
    *,
    noun: str = "matrix",
    scalar_first: bool = False,
    setting: int | str | _native.Keys | None = None,
    locate: Callable[[int, Shape], Sequence[Any]] = np.unravel_index,
    frames: Shape = (),
    narrow: bool = False,
) -> list[Array]:
    """`outputs` are the shapes of one item's results. A message calls an item `noun`, at the index from `locate`.

    Where an item is a curve, `frames` holds its length, and an index counts frames. `narrow` asks for float32 results.
    """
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
    threads = 1 if workers == 1 else _threads(workers)

    def call(arrays: list[Array | None], shape: Shape) -> Results:
        return function(arrays, shape, outputs, threads, bool(scalar_first), setting)

    try:
        arrays = [
            None if each is None else prepared(each, DOUBLE if dtype is None else dtype, leading) for each in inputs
        ]
    except FloatingPointError:
        results, failure = _in_mixed_precision(call, inputs, outputs, leading, frames)
    else:
        results, failure = call(arrays, leading)
    if narrow:
        results, overflow = _narrowed(results, leading)
        failure = min(filter(None, (failure, overflow)), default=None)
    if failure is not None and errors == "raise":
        index = [int(position) for position in locate(failure[0], leading)]
        raise np.linalg.LinAlgError(f"{noun} {index}: {failure[1]}" if index else failure[1])
    if inputs[0] is not None and inputs[0].is_numpy_matrix:
        results = [result.view(np.matrix) if result.ndim == 2 else result for result in results]
    # One item's number is a NumPy scalar, as from numpy.linalg.det.
    return results if leading or () not in outputs else [result if result.ndim else result[()] for result in results]
