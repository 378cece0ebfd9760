"""Rotations as quaternions, matrices, Euler angles and vectors."""

from functools import cache
from typing import NamedTuple

from numpy.typing import ArrayLike

from . import _native
from ._arguments import (
    QUATERNION,
    VECTOR,
    Array,
    Errors,
    Shape,
    Stack,
    follower,
    from_radians,
    optional,
    stack,
    to_radians,
)
from ._call import run
from ._curves import run_along


class SwingTwist(NamedTuple):
    """Two quaternions. The twist acts first."""

    swing: Array
    twist: Array


def _one(
    function: _native.Function,
    inputs: list[Stack | None],
    item: Shape,
    scalar_first: bool,
    errors: Errors,
    workers: int,
    sequence: str | None = None,
) -> Array:
    return run(
        function, inputs, (item,), errors, workers, noun="rotation", scalar_first=scalar_first, setting=sequence
    )[0]


def quat_to_matrix(q: ArrayLike, *, scalar_first: bool = False, errors: Errors = "nan", workers: int = 1) -> Array:
    """The (..., 3, 3) matrices of quaternions of any length. By default, one that is zero or not finite gives NaN.

    >>> quat_to_matrix([0, 0, 1, 1])[1]
    array([1., 0., 0.])
    """
    return _one(_native.quat_to_matrix, [stack("q", q, QUATERNION)], (3, 3), scalar_first, errors, workers)


@cache
def _known(sequence: str) -> str:
    _one(_native.from_euler, [stack("angles", [0, 0, 0], VECTOR)], (4,), False, "raise", 1, sequence)
    return sequence


def _checked(sequence: str) -> str:
    """A bad name is no fault of an item, so it raises whatever `errors` says."""
    if not isinstance(sequence, str):
        raise TypeError(f"sequence must be a string such as 'xyz', not {type(sequence).__name__}")
    return _known(sequence)


def to_euler(
    q: ArrayLike,
    sequence: str,
    near: ArrayLike | None = None,
    *,
    axis: int | None = None,
    degrees: bool = False,
    scalar_first: bool = False,
    errors: Errors = "raise",
    workers: int = 1,
) -> Array:
    """The Euler angles, (..., 3), of quaternions, as from SciPy's ``Rotation.as_euler``.

    ``sequence`` is any of the twelve: ``"zyz"`` turns about fixed axes, and ``"ZYZ"`` about moving ones. At gimbal lock
    the last angle is zero. With ``near``, such as the last frame's angles, the result is the nearest of all solutions.

    With ``axis``, one of the leading axes, the angles form continuous curves: each frame along it is nearest to the
    frame before. ``near`` then comes before the first frame, so it lacks that axis. A bad frame is passed over.

    >>> to_euler(from_euler([[170, 0, 0], [190, 0, 0]], "xyz", degrees=True), "xyz", axis=0, degrees=True)[:, 0]
    array([170., 190.])
    >>> to_euler([0, 0, 1, 1], "ZYX", degrees=True)
    array([90.,  0.,  0.])
    """
    if near is not None or axis is not None:
        return to_euler_within(
            q, sequence, near, 0, axis=axis, degrees=degrees, scalar_first=scalar_first, errors=errors, workers=workers
        )
    angles = _one(
        _native.to_euler, [stack("q", q, QUATERNION)], (3,), scalar_first, errors, workers, _checked(sequence)
    )
    return from_radians(angles, degrees)


def to_euler_within(
    q: ArrayLike,
    sequence: str,
    near: ArrayLike | None = None,
    tolerance: ArrayLike | None = None,
    *,
    axis: int | None = None,
    degrees: bool = False,
    scalar_first: bool = False,
    errors: Errors = "raise",
    workers: int = 1,
) -> Array:
    """`to_euler` for quaternions that are only good to an angle, ``tolerance``, which is required.

    A rotation that near to gimbal lock counts as locked. With ``axis``, each curve has one tolerance.

    >>> to_euler_within([1e-8, 0.70710677, 0, 0.70710677], "xyz", tolerance=1e-4, degrees=True).round(3)
    array([ 0., 90.,  0.])
    """
    if tolerance is None:
        raise TypeError("to_euler_within needs a tolerance: the angle to which the quaternions are good")
    angular = [to_radians(each, degrees) for each in (optional("near", near, VECTOR), follower("tolerance", tolerance))]
    given, name = stack("q", q, QUATERNION), _checked(sequence)
    if axis is None:
        angles = _one(_native.to_euler_within, [given, *angular], (3,), scalar_first, errors, workers, name)
    else:
        options = {"noun": "rotation", "scalar_first": scalar_first, "setting": name}
        angles = run_along(_native.euler_curves, given, axis, angular, VECTOR, errors, workers, **options)[0]
    return from_radians(angles, degrees)


def from_euler(
    angles: ArrayLike,
    sequence: str,
    *,
    degrees: bool = False,
    scalar_first: bool = False,
    errors: Errors = "raise",
    workers: int = 1,
) -> Array:
    """The quaternions, (..., 4), of Euler angles in the order of ``sequence``, which is as for `to_euler`.

    >>> from_euler([180, 0, 0], "ZYX", degrees=True).round(6) + 0
    array([0., 0., 1., 0.])
    """
    inputs = [to_radians(stack("angles", angles, VECTOR), degrees)]
    return _one(_native.from_euler, inputs, (4,), scalar_first, errors, workers, _checked(sequence))


def to_rotation_vector(
    q: ArrayLike, *, degrees: bool = False, scalar_first: bool = False, errors: Errors = "raise", workers: int = 1
) -> Array:
    """The axes times the angles, (..., 3), of quaternions. No angle is above a half turn.

    >>> to_rotation_vector([1, 0, 0, 1], scalar_first=True, degrees=True)
    array([ 0.,  0., 90.])
    """
    vectors = _one(_native.to_rotation_vector, [stack("q", q, QUATERNION)], (3,), scalar_first, errors, workers)
    return from_radians(vectors, degrees)


def from_rotation_vector(
    vector: ArrayLike, *, degrees: bool = False, scalar_first: bool = False, errors: Errors = "raise", workers: int = 1
) -> Array:
    """The quaternions, (..., 4), of turns by each vector's length about its direction.

    >>> from_rotation_vector([0, 180, 0], degrees=True).round(6)
    array([0., 1., 0., 0.])
    """
    inputs = [to_radians(stack("vector", vector, VECTOR), degrees)]
    return _one(_native.from_rotation_vector, inputs, (4,), scalar_first, errors, workers)


def swing_twist(
    q: ArrayLike, axis: ArrayLike, *, scalar_first: bool = False, errors: Errors = "raise", workers: int = 1
) -> SwingTwist:
    """Splits rotations into a twist about ``axis``, (..., 3), and a swing of it. A swing of a half turn has no twist.

    >>> swing_twist([0, 0.6, 0, 0.8], [0, 5, 0]).twist
    array([0. , 0.6, 0. , 0.8])
    """
    inputs = [stack("q", q, QUATERNION), follower("axis", axis, VECTOR)]
    return SwingTwist(
        *run(_native.swing_twist, inputs, ((4,), (4,)), errors, workers, noun="rotation", scalar_first=scalar_first)
    )
