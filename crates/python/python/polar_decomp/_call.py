"""Converts and checks arguments, and runs a job of the native module."""

import operator
import os
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native

Array: TypeAlias = NDArray[np.floating[Any]]
Errors: TypeAlias = Literal["raise", "nan"]
Shape: TypeAlias = tuple[int, ...]

SINGLE, DOUBLE = np.dtype(np.float32), np.dtype(np.float64)
LINEAR = ((3, 3),)
TRANSFORM = ((4, 4), (3, 4), (3, 3))
SCALAR = ((),)
VECTOR = ((3,),)
QUATERNION = ((4,),)


@dataclass(slots=True)
class Stack:
    """An argument, whose last axes are those of one item."""

    name: str
    array: NDArray[Any]
    leading: Shape
    item: Shape
    # A hint, a weight or a time takes the precision of the main arguments.
    follows: bool


def real_array(name: str, value: ArrayLike) -> NDArray[Any]:
    try:
        array = np.asarray(value)
    except ValueError as error:
        raise ValueError(f"{name} must be a rectangular array of real numbers") from error
    if array.dtype.kind not in "fiub":
        raise TypeError(f"{name} must hold real numbers, not {array.dtype}")
    return array


def stack(name: str, value: ArrayLike, items: Sequence[Shape], *, follows: bool = False) -> Stack:
    """`items` are the shapes that one item may have."""
    array = real_array(name, value)
    shape = array.shape
    for item in items:
        split = len(shape) - len(item)
        if shape[split:] == item:
            return Stack(name, array, shape[:split], item, follows)
    expected = " or ".join(f"(..., {', '.join(map(str, item))})" for item in items)
    raise ValueError(f"{name} must have shape {expected}, not {array.shape}")


def optional(name: str, value: ArrayLike | None, items: Sequence[Shape]) -> Stack | None:
    return None if value is None else stack(name, value, items, follows=True)


def choice(name: str, value: object, allowed: tuple[str, ...]) -> None:
    if value not in allowed:
        raise ValueError(f"{name} must be {' or '.join(map(repr, allowed))}, not {value!r}")


def _threads(workers: int) -> int:
    """A negative number counts back from all processors, as in scipy.fft."""
    try:
        count = operator.index(workers)
    except TypeError:
        raise TypeError(f"workers must be an integer, not {type(workers).__name__}") from None
    if count < 0:
        count += (os.cpu_count() or 1) + 1
    if count <= 0:
        raise ValueError(f"workers must be positive, or count back from -1 for all processors, not {workers}")
    return min(count, 1024)


def _leading(stacks: Sequence[Stack]) -> Shape:
    shapes = [each.leading for each in stacks]
    try:
        return np.broadcast_shapes(*shapes)
    except ValueError:
        named = ", ".join(f"{each.name} {shape}" for each, shape in zip(stacks, shapes, strict=True))
        raise ValueError(f"the leading shapes must broadcast together, not {named}") from None


def _prepared(each: Stack, dtype: np.dtype[np.floating[Any]], leading: Shape) -> Array:
    """Copies only what is of another type or byte order, or misaligned."""
    array = each.array
    if array.dtype != dtype or not array.flags.aligned:
        # What is only repeated is converted once.
        array = array[(*(slice(None) if stride else slice(1) for stride in array.strides), ...)].astype(dtype)
    elif each.leading == leading:
        return array
    return np.broadcast_to(array, leading + each.item)


def run(
    job: str,
    inputs: Sequence[Stack | None],
    outputs: Sequence[Shape],
    errors: Errors = "raise",
    workers: int = 1,
    *,
    noun: str = "matrix",
    sequence: str = "",
) -> list[Array]:
    """`outputs` are the shapes of one item's results, and `noun` is what a message calls an item."""
    choice("errors", errors, ("raise", "nan"))
    # One matrix takes less time than these lines, so they are plain loops.
    dtype: np.dtype[np.floating[Any]] = SINGLE
    leading: Shape = ()
    for each in inputs:
        if each is not None:
            if each.array.dtype.char != "f" and not each.follows:
                dtype = DOUBLE
            if each.leading and each.leading != leading:
                leading = _leading([given for given in inputs if given is not None]) if leading else each.leading
    arrays = [None if each is None else _prepared(each, dtype, leading) for each in inputs]
    results, failure = _native.run(job, arrays, leading, outputs, sequence, 1 if workers == 1 else _threads(workers))
    if failure is not None and errors == "raise":
        index = [int(position) for position in np.unravel_index(failure[0], leading)]
        raise np.linalg.LinAlgError(f"{noun} {index}: {failure[1]}" if index else failure[1])
    # One item's number is a NumPy scalar, as from numpy.linalg.det.
    return results if leading or () not in outputs else [result[()] for result in results]
