"""The rotations nearest to any matrices. Of a 3x4 or 4x4, the upper left 3x3 is taken."""

import operator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._arguments import LINEAR, QUATERNION, TRANSFORM, Array, Errors, follower, optional, stack
from ._call import run


class Extraction(NamedTuple):
    """The quaternions reached, the steps taken, and whether each is the nearest rotation to rounding."""

    rotation: Array
    iterations: NDArray[np.integer[Any]]
    converged: NDArray[np.bool_]


def nearest_rotation(a: ArrayLike, *, scalar_first: bool = False, errors: Errors = "raise", workers: int = 1) -> Array:
    """The quaternions, (..., 4), of the proper rotations nearest to any matrices, flat and inverted ones too.

    Of a 3x4 or 4x4 it takes the upper left 3x3. ``w`` can be negative.

    >>> nearest_rotation([[2, 0, 0], [0, -0.5, 0], [0, 0, 1]]) + 0
    array([0., 0., 0., 1.])
    """
    return run(
        _native.nearest_rotation, [stack("a", a, TRANSFORM)], QUATERNION, errors, workers, scalar_first=scalar_first
    )[0]


def nearest_rotation_matrix(a: ArrayLike, *, errors: Errors = "raise", workers: int = 1) -> Array:
    """`nearest_rotation` as matrices, (..., 3, 3). Unlike the ``u`` of `polar`, none is a reflection.

    >>> nearest_rotation_matrix([[2, 0, 0], [0, -0.5, 0], [0, 0, 1]]).diagonal()
    array([1., 1., 1.])
    """
    return run(_native.nearest_rotation_matrix, [stack("a", a, TRANSFORM)], LINEAR, errors, workers)[0]


def nearest_rotation_from(
    a: ArrayLike, last: ArrayLike, *, scalar_first: bool = False, errors: Errors = "raise", workers: int = 1
) -> Array:
    """`nearest_rotation`, where the quaternions ``last`` settle the sign, and what a line or a point leaves open.

    >>> nearest_rotation_from(np.zeros((3, 3)), [0, 0, 1, 0]) + 0
    array([0., 0., 1., 0.])
    """
    inputs = [stack("a", a, TRANSFORM), follower("last", last, QUATERNION)]
    return run(_native.nearest_rotation_from, inputs, QUATERNION, errors, workers, scalar_first=scalar_first)[0]


def extract_rotation(
    a: ArrayLike,
    start: ArrayLike | None = None,
    max_iterations: int = 20,
    *,
    scalar_first: bool = False,
    errors: Errors = "raise",
    workers: int = 1,
) -> Extraction:
    """Improves the quaternions ``start`` by Müller's iteration. Without them, it reads each matrix as a rotation.

    `nearest_rotation` is exact and faster. A bad item has taken no step, and has not converged.

    >>> bool(extract_rotation([[0, -2, 0], [1, 0, 0], [0, 0, 1]], [0, 0, 0, 1], 50).converged)
    True
    """
    most = operator.index(max_iterations)
    if not 0 <= most <= 1 << 24:
        raise ValueError(f"max_iterations must be from 0 to 2**24, not {most}")
    inputs = [stack("a", a, TRANSFORM), optional("start", start, QUATERNION)]
    q, steps, converged = run(
        _native.extract_rotation, inputs, ((4,), (), ()), errors, workers, scalar_first=scalar_first, setting=most
    )
    return Extraction(q, np.nan_to_num(steps).astype(int), converged == 1)


def rotation_derivative(a: ArrayLike, direction: ArrayLike, *, errors: Errors = "raise", workers: int = 1) -> Array:
    """How `nearest_rotation_matrix` changes as ``a`` moves along ``direction``. Both are (..., 3, 3).

    The map is its own adjoint, so it is the backward pass too: given a loss's gradient by the rotation, it returns the
    gradient by ``a``. Equal singular values do no harm. It fails only where the rotation jumps: at rank 1 or 0, and for
    an inverted matrix whose two least values are equal in size.

    >>> rotation_derivative(np.eye(3), [[0, 1, 0], [0, 0, 0], [0, 0, 0]])[0]
    array([0. , 0.5, 0. ])
    """
    inputs = [stack("a", a, LINEAR), follower("direction", direction, LINEAR)]
    return run(_native.rotation_derivative, inputs, LINEAR, errors, workers)[0]
