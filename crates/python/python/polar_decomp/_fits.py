"""Least-squares fits between stacks of point sets."""

from typing import TYPE_CHECKING, NamedTuple, cast

from numpy.typing import ArrayLike

from . import _native
from ._arguments import QUATERNION, SCALAR, Array, Errors, Stack, from_radians, optional, real_array, stack, to_radians
from ._call import run
from ._parts import Part, Parts, is_marked, made, markable, stacks

IN_SPACE = ((3,), (4,), ())
IN_PLANE = ((2,), (), ())


class _FitFields(NamedTuple):
    translation: Part
    rotation: Part
    scale: Part


class Fit(Parts, _FitFields):
    """The transform that takes ``p`` to ``scale * rotation(p) + translation``. A negative scale is a mirror."""

    _items = IN_SPACE
    _keyword, _governed = "scalar_first", ("rotation",)

    def to_matrix(self, *, scalar_first: bool | None = None, errors: Errors = "nan", workers: int = 1) -> Array:
        """The (..., 4, 4) matrices.

        >>> Fit([5, 0, 0], [0, 0, 0, 1], 2).to_matrix()[0]
        array([2., 0., 0., 5.])
        """
        parts, first = stacks(self, Fit, IN_SPACE), is_marked(self, scalar_first)
        return run(_native.fit_to_matrix, parts, ((4, 4),), errors, workers, scalar_first=first)[0]


class _Fit2dFields(NamedTuple):
    translation: Part
    angle: Part
    scale: Part


class Fit2d(Parts, _Fit2dFields):
    """The same in the plane, with an anticlockwise angle."""

    _items = IN_PLANE
    _keyword, _governed = "degrees", ("angle",)

    def to_matrix(self, *, degrees: bool | None = None, errors: Errors = "nan", workers: int = 1) -> Array:
        """The (..., 2, 3) matrices.

        >>> Fit2d([5, 0], 0, 2).to_matrix()[1]
        array([0., 2., 0.])
        """
        return run(_native.fit_2d_to_matrix, _planar_stacks(self, degrees), ((2, 3),), errors, workers)[0]


markable("ScalarFirst", Fit)
markable("InDegrees", Fit2d)

if TYPE_CHECKING:

    class EitherFit(Fit, Fit2d):  # type: ignore[misc]
        """The points' shape decides which it is, and a type checker cannot see that."""

else:
    EitherFit = Fit | Fit2d


def _planar_stacks(fit: Fit2d, degrees: bool | None) -> list[Stack]:
    parts = stacks(fit, Fit2d, IN_PLANE)
    to_radians(parts[1], is_marked(fit, degrees))
    return parts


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


def _fit(
    functions: tuple[_native.Function, _native.Function, _native.Function],
    pairs: tuple[list[Stack | None], int],
    mirror: bool,
    scalar_first: bool,
    degrees: bool,
    errors: Errors,
    workers: int,
) -> EitherFit:
    """`functions` are for space, for space with mirrors, and for the plane."""
    inputs, width = pairs
    if width == 3:
        parts = run(
            functions[bool(mirror)], inputs, IN_SPACE, errors, workers, noun="point set", scalar_first=scalar_first
        )
        return cast(EitherFit, made(Fit, scalar_first, parts))
    if mirror:
        raise ValueError("mirror needs points of shape (..., n, 3)")
    translation, angle, scale = run(functions[2], inputs, IN_PLANE, errors, workers, noun="point set")
    return cast(EitherFit, made(Fit2d, degrees, (translation, from_radians(angle, degrees), scale)))


def fit_rigid(
    source: ArrayLike,
    target: ArrayLike,
    weights: ArrayLike | None = None,
    *,
    mirror: bool = False,
    scalar_first: bool = False,
    degrees: bool = False,
    errors: Errors = "raise",
    workers: int = 1,
) -> EitherFit:
    """The rotation and translation that best take the points ``source`` to ``target``.

    Points of shape (..., n, 3) give a `Fit`, and (..., n, 2) a `Fit2d`. ``weights`` is (..., n), and a point of
    weight zero may be NaN. With ``mirror``, a fit in space takes a mirror image if that is better. Collinear points
    give the smallest rotation that is best.

    >>> fit_rigid([[0, 0, 0], [2, 0, 0]], [[0, 5, 0], [2, 5, 0]]).translation
    array([0., 5., 0.])
    """
    functions = (_native.fit_rigid, _native.fit_rigid_or_mirror, _native.fit_rigid_2d)
    return _fit(functions, _pairs(source, target, weights, (3, 2)), mirror, scalar_first, degrees, errors, workers)


def fit_similarity(
    source: ArrayLike,
    target: ArrayLike,
    weights: ArrayLike | None = None,
    *,
    mirror: bool = False,
    scalar_first: bool = False,
    degrees: bool = False,
    errors: Errors = "raise",
    workers: int = 1,
) -> EitherFit:
    """`fit_rigid` with a uniform scale too, which is 1 if the source points coincide.

    >>> float(fit_similarity([[-1, 0], [1, 0]], [[-30, 0], [30, 0]]).scale)
    30.0
    """
    functions = (_native.fit_similarity, _native.fit_similarity_or_mirror, _native.fit_similarity_2d)
    return _fit(functions, _pairs(source, target, weights, (3, 2)), mirror, scalar_first, degrees, errors, workers)


def fit_directions(
    source: ArrayLike,
    target: ArrayLike,
    weights: ArrayLike | None = None,
    *,
    scalar_first: bool = False,
    errors: Errors = "raise",
    workers: int = 1,
) -> Array:
    """The quaternions, (..., 4), that best turn the directions ``source`` to ``target``. Longer ones weigh more.

    It is the inverse of SciPy's ``align_vectors(source, target)``, which turns its second argument to its first.

    >>> fit_directions([[1, 0, 0], [0, 1, 0]], [[-1, 0, 0], [0, -1, 0]]).round(6) + 0
    array([0., 0., 1., 0.])
    """
    inputs = _pairs(source, target, weights, (3,))[0]
    return run(
        _native.fit_directions, inputs, QUATERNION, errors, workers, noun="point set", scalar_first=scalar_first
    )[0]


def fit_rms(
    fit: Fit | Fit2d,
    source: ArrayLike,
    target: ArrayLike,
    weights: ArrayLike | None = None,
    *,
    scalar_first: bool | None = None,
    degrees: bool | None = None,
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
    if isinstance(fit, Fit):
        function, width, parts = _native.fit_rms, 3, stacks(fit, Fit, IN_SPACE)
    else:
        function, width, parts = _native.fit_rms_2d, 2, _planar_stacks(fit, degrees)
    inputs = [*_pairs(source, target, weights, (width,))[0], *parts]
    first = width == 3 and is_marked(fit, scalar_first)
    return run(function, inputs, SCALAR, errors, workers, noun="point set", scalar_first=first)[0]
