"""Least-squares fits between stacks of point sets."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ._call import QUATERNION, SCALAR, VECTOR, Array, Errors, Stack, optional, real_array, run, stack
from ._transforms import Trs


class Fit(NamedTuple):
    """The transform that takes ``p`` to ``scale * rotation(p) + translation``. A negative scale is a mirror."""

    translation: Array
    rotation: Array
    scale: Array

    def to_matrix(self) -> Array:
        """The (..., 4, 4) matrices.

        >>> Fit([5, 0, 0], [0, 0, 0, 1], 2).to_matrix()[0]
        array([2., 0., 0., 5.])
        """
        scale = np.asarray(self.scale)[..., None]
        return Trs(self.translation, self.rotation, np.broadcast_to(scale, (*scale.shape[:-1], 3))).to_matrix()


class Fit2d(NamedTuple):
    """The same in the plane, with an anticlockwise angle."""

    translation: Array
    angle: Array
    scale: Array

    def to_matrix(self) -> Array:
        """The (..., 2, 3) matrices.

        >>> Fit2d([5, 0], 0, 2).to_matrix()[1]
        array([0., 2., 0.])
        """
        return run("fit_2d_to_matrix", [_packed(self)], ((2, 3),))[0]


def _packed(fit: Fit | Fit2d) -> Stack:
    """A fit's numbers, side by side."""
    shapes = (VECTOR, QUATERNION, SCALAR) if isinstance(fit, Fit) else (((2,),), SCALAR, SCALAR)
    parts = [stack(*each) for each in zip(fit._fields, fit, shapes, strict=True)]
    columns = [column for part in parts for column in (np.moveaxis(part.array, -1, 0) if part.item else [part.array])]
    return stack("fit", np.stack(np.broadcast_arrays(*columns), axis=-1), [(len(columns),)])


def _pairs(
    source: ArrayLike, target: ArrayLike, weights: ArrayLike | None, widths: tuple[int, ...]
) -> tuple[list[Stack | None], int]:
    """The three inputs, and the numbers in a point."""
    points = real_array("source", source)
    if points.ndim < 2 or points.shape[-1] not in widths:
        expected = " or ".join(f"(..., n, {width})" for width in widths)
        raise ValueError(f"source must have shape {expected}, not {points.shape}")
    item = points.shape[-2:]
    return [
        stack("source", points, [item]),
        stack("target", target, [item]),
        optional("weights", weights, [item[:1]]),
    ], item[1]


def _fit(job: str, pairs: tuple[list[Stack | None], int], mirror: bool, errors: Errors, workers: int) -> Fit | Fit2d:
    inputs, width = pairs
    if width == 3:
        return Fit(*run(job + "_or_mirror" * bool(mirror), inputs, ((3,), (4,), ()), errors, workers, noun="point set"))
    if mirror:
        raise ValueError("mirror needs points of shape (..., n, 3)")
    return Fit2d(*run(f"{job}_2d", inputs, ((2,), (), ()), errors, workers, noun="point set"))


def fit_rigid(
    source: ArrayLike,
    target: ArrayLike,
    weights: ArrayLike | None = None,
    *,
    mirror: bool = False,
    errors: Errors = "raise",
    workers: int = 1,
) -> Fit | Fit2d:
    """The rotation and translation that best take the points ``source`` to ``target``.

    Points of shape (..., n, 3) give a `Fit`, and (..., n, 2) a `Fit2d`. ``weights`` is (..., n). With ``mirror``, a fit
    in space takes a mirror image if that is better. Collinear points give the smallest rotation that is best.

    >>> fit_rigid([[0, 0, 0], [2, 0, 0]], [[0, 5, 0], [2, 5, 0]]).translation
    array([0., 5., 0.])
    """
    return _fit("fit_rigid", _pairs(source, target, weights, (3, 2)), mirror, errors, workers)


def fit_similarity(
    source: ArrayLike,
    target: ArrayLike,
    weights: ArrayLike | None = None,
    *,
    mirror: bool = False,
    errors: Errors = "raise",
    workers: int = 1,
) -> Fit | Fit2d:
    """`fit_rigid` with a uniform scale too, which is 1 if the source points coincide.

    >>> float(fit_similarity([[-1, 0], [1, 0]], [[-30, 0], [30, 0]]).scale)
    30.0
    """
    return _fit("fit_similarity", _pairs(source, target, weights, (3, 2)), mirror, errors, workers)


def fit_directions(
    source: ArrayLike,
    target: ArrayLike,
    weights: ArrayLike | None = None,
    *,
    errors: Errors = "raise",
    workers: int = 1,
) -> Array:
    """The quaternions, (..., 4), that best turn the directions ``source`` to ``target``. Longer ones weigh more.

    >>> fit_directions([[1, 0, 0], [0, 1, 0]], [[-1, 0, 0], [0, -1, 0]]).round(6) + 0
    array([0., 0., 1., 0.])
    """
    return run(
        "fit_directions", _pairs(source, target, weights, (3,))[0], QUATERNION, errors, workers, noun="point set"
    )[0]


def fit_rms(
    fit: Fit | Fit2d,
    source: ArrayLike,
    target: ArrayLike,
    weights: ArrayLike | None = None,
    *,
    errors: Errors = "raise",
    workers: int = 1,
) -> Array:
    """How far a fit leaves the points from their partners: the root of the weighted mean of the squared distances.

    >>> source, target = [[-1, 0], [1, 0]], [[-3, 0], [3, 0]]
    >>> float(fit_rms(fit_rigid(source, target), source, target))
    2.0
    """
    if not isinstance(fit, Fit | Fit2d):
        raise TypeError(f"fit must be a Fit or a Fit2d, not {type(fit).__name__}")
    job, width = ("fit_rms", 3) if isinstance(fit, Fit) else ("fit_rms_2d", 2)
    inputs = [*_pairs(source, target, weights, (width,))[0], _packed(fit)]
    return run(job, inputs, SCALAR, errors, workers, noun="point set")[0]
