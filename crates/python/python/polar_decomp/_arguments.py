"""Converts and checks arguments."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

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
    is_numpy_matrix: bool


def _has_masked(value: object) -> bool:
    if isinstance(value, list | tuple):
        return len(value) > 0 and not isinstance(value[0], int | float) and any(map(_has_masked, value))
    return isinstance(value, np.ndarray) and hasattr(value, "mask") and bool(np.any(value.mask))


def real_array(name: str, value: ArrayLike) -> NDArray[Any]:
    if type(value) is not np.ndarray and _has_masked(value):
        raise TypeError(f"{name} is a masked array: pass .filled(np.nan), with errors='nan' or a weight of zero")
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
            return Stack(name, array, shape[:split], item, follows, isinstance(value, np.matrix))
    expected = " or ".join(f"(..., {', '.join(map(str, item))})" for item in items)
    raise ValueError(f"{name} must have shape {expected}, not {array.shape}")


def follower(name: str, value: ArrayLike, items: Sequence[Shape] = SCALAR) -> Stack:
    return stack(name, value, items, follows=True)


def optional(name: str, value: ArrayLike | None, items: Sequence[Shape]) -> Stack | None:
    return None if value is None else follower(name, value, items)


def leading_shape(stacks: Sequence[Stack]) -> Shape:
    shapes = [each.leading for each in stacks]
    try:
        return np.broadcast_shapes(*shapes)
    except ValueError:
        named = ", ".join(f"{each.name} {shape}" for each, shape in zip(stacks, shapes, strict=True))
        raise ValueError(f"the leading shapes must broadcast together, not {named}") from None


def choice(name: str, value: object, allowed: tuple[str, ...]) -> None:
    if value not in allowed:
        raise ValueError(f"{name} must be {' or '.join(map(repr, allowed))}, not {value!r}")


def to_radians(angles: Stack | None, degrees: bool) -> Stack | None:
    if degrees and angles is not None:
        dtype = SINGLE if angles.array.dtype.char == "f" else DOUBLE
        angles.array = np.asarray(np.multiply(angles.array, math.pi / 180, dtype=dtype))
    return angles


def from_radians(angles: Array, degrees: bool) -> Array:
    """It may change its argument."""
    if degrees:
        angles *= angles.dtype.type(180 / math.pi)
    return angles
