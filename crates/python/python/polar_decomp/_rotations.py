"""Rotations as quaternions, matrices and Euler angles."""

import numpy as np
from numpy.typing import ArrayLike

from ._call import QUATERNION, TRANSFORM, VECTOR, Array, Errors, optional, run, stack


def nearest_rotation(a: ArrayLike, *, errors: Errors = "raise", workers: int = 1) -> Array:
    """The quaternions, (..., 4), of the proper rotations nearest to any matrices, flat and inverted ones too.

    Of a 3x4 or 4x4 it takes the upper left 3x3. ``w`` can be negative.

    >>> nearest_rotation([[2, 0, 0], [0, -0.5, 0], [0, 0, 1]]) + 0
    array([0., 0., 0., 1.])
    """
    return run("nearest_rotation", [stack("a", a, TRANSFORM)], QUATERNION, errors, workers)[0]


def quat_to_matrix(q: ArrayLike, *, workers: int = 1) -> Array:
    """The (..., 3, 3) matrices of quaternions of any length. One that is zero or not finite gives NaN.

    >>> quat_to_matrix([0, 0, 1, 1])[1]
    array([1., 0., 0.])
    """
    return run("quat_to_matrix", [stack("q", q, QUATERNION)], ((3, 3),), workers=workers)[0]


def _checked(sequence: str) -> str:
    """A bad name is no fault of an item, so it raises whatever `errors` says."""
    if not isinstance(sequence, str):
        raise TypeError(f"sequence must be a string such as 'xyz', not {type(sequence).__name__}")
    run("from_euler", [stack("angles", np.zeros(3), VECTOR)], QUATERNION, sequence=sequence)
    return sequence


def to_euler(
    q: ArrayLike, sequence: str, near: ArrayLike | None = None, *, errors: Errors = "raise", workers: int = 1
) -> Array:
    """The Euler angles, (..., 3), of quaternions, as from SciPy's ``Rotation.as_euler``.

    ``sequence`` is any of the twelve: ``"zyz"`` turns about fixed axes, and ``"ZYZ"`` about moving ones. At gimbal lock
    the last angle is zero. With ``near``, such as the last frame's angles, the result is the nearest of all solutions.

    >>> np.degrees(to_euler([0, 0, 1, 1], "ZYX"))
    array([90.,  0.,  0.])
    """
    inputs = [stack("q", q, QUATERNION), optional("near", near, VECTOR)]
    return run("to_euler", inputs, VECTOR, errors, workers, noun="rotation", sequence=_checked(sequence))[0]


def from_euler(angles: ArrayLike, sequence: str, *, errors: Errors = "raise", workers: int = 1) -> Array:
    """The quaternions, (..., 4), of Euler angles in the order of ``sequence``, which is as for `to_euler`.

    >>> from_euler([np.pi, 0, 0], "ZYX").round(6) + 0
    array([0., 0., 1., 0.])
    """
    inputs = [stack("angles", angles, VECTOR)]
    return run("from_euler", inputs, QUATERNION, errors, workers, noun="rotation", sequence=_checked(sequence))[0]
