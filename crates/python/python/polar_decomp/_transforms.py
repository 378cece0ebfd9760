"""Affine transforms: 4x4, 3x4 or 3x3, with the translation in the last column."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arguments import TRANSFORM, VECTOR, Array, Errors, Stack, optional, stack
from ._call import run
from ._curves import run_along
from ._parts import Part, Parts, is_marked, made, markable, stacks

TRS = ((3,), (4,), (3,), ())
AFFINE = ((3,), (4,), (4,), (3,), ())


class _TrsFields(NamedTuple):
    translation: Part
    rotation: Part
    scale: Part
    residual: Part = np.float64(0)


class Trs(Parts, _TrsFields):
    """Translation, rotation and signed scale. ``residual`` is the share of the matrix that was dropped as shear."""

    _items = TRS
    _keyword, _governed = "scalar_first", ("rotation",)

    def to_matrix(self, *, scalar_first: bool | None = None, errors: Errors = "nan", workers: int = 1) -> Array:
        """The (..., 4, 4) matrices. By default, parts that are not finite, or a zero quaternion, give NaN.

        >>> Trs([7, 8, 9], [0, 0, 0, 1], [2, 1, 1]).to_matrix()[0]
        array([2., 0., 0., 7.])
        """
        parts, first = stacks(self, Trs, TRS[:3]), is_marked(self, scalar_first)
        return run(_native.trs_to_matrix, parts, ((4, 4),), errors, workers, scalar_first=first)[0]


class _AffinePartsFields(NamedTuple):
    t: Part
    q: Part
    u: Part
    k: Part
    f: Part


class AffineParts(Parts, _AffinePartsFields):
    """Translation ``t``, rotation ``q``, stretch axes ``u`` and factors ``k``, and ``f``, which is -1 for a mirror."""

    _items = AFFINE
    _keyword, _governed = "scalar_first", ("q", "u")

    def to_matrix(self, *, scalar_first: bool | None = None, errors: Errors = "nan", workers: int = 1) -> Array:
        """The (..., 4, 4) matrices. By default, parts that are not finite, or a zero quaternion, give NaN.

        >>> decomp_affine([[2, 0, 0, 7], [0, 3, 0, 8], [0, 0, 4, 9]]).to_matrix()[0]
        array([2., 0., 0., 7.])
        """
        first = is_marked(self, scalar_first)
        return run(_native.affine_to_matrix, affine_stacks(self), ((4, 4),), errors, workers, scalar_first=first)[0]


markable("ScalarFirst", Trs, AffineParts)


def affine_stacks(parts: AffineParts) -> list[Stack]:
    found = stacks(parts, AffineParts, AFFINE)
    found[-1].follows = True
    return found


def decomp_trs(
    a: ArrayLike,
    scale_hint: ArrayLike | None = None,
    *,
    scalar_first: bool = False,
    errors: Errors = "raise",
    workers: int = 1,
) -> Trs:
    """Takes transforms apart into translation, rotation and scale. Zero scales work.

    The negative entries of ``scale_hint``, (..., 3), say which axes are mirrored. If the determinant disagrees, the one
    sign changes that leaves the smallest rotation.

    >>> decomp_trs([[2, 0, 0, 7], [0, -3, 0, 8], [0, 0, 4, 9], [0, 0, 0, 1]]).scale
    array([ 2., -3.,  4.])
    """
    inputs = [stack("a", a, TRANSFORM), optional("scale_hint", scale_hint, VECTOR)]
    return made(Trs, scalar_first, run(_native.decomp_trs, inputs, TRS, errors, workers, scalar_first=scalar_first))


def decomp_trs_from(
    a: ArrayLike,
    last: Trs | None = None,
    *,
    axis: int | None = 0,
    scalar_first: bool | None = None,
    errors: Errors = "raise",
    workers: int = 1,
) -> Trs:
    """`decomp_trs` for baking curves: each frame along ``axis`` gets the parts that are nearest to the frame's before.

    So a scale may pass through zero, and no quaternion changes its sign. ``last`` comes before the first frame, and a
    bad frame is passed over. ``axis`` counts among the leading axes. With ``None``, each matrix is one step from its
    ``last``.

    >>> decomp_trs_from([np.diag([x, x, 1]) for x in (1, 0, -1)]).scale[:, 0]
    array([ 1.,  0., -1.])
    """
    given, first = stack("a", a, TRANSFORM), is_marked(last, scalar_first)
    starts: list[Any] = [None, None] if last is None else stacks(last, Trs, TRS[:3])[1:]
    for start in filter(None, starts):
        start.follows = True
    parts = run_along(_native.decomp_trs_from, given, axis, starts, TRS, errors, workers, scalar_first=first)
    return made(Trs, first, parts)


def decomp_affine(
    a: ArrayLike, *, scalar_first: bool = False, errors: Errors = "raise", workers: int = 1
) -> AffineParts:
    """Takes transforms apart with nothing lost, as Shoemake's ``Decompose.c`` does. ``k`` is never negative.

    >>> decomp_affine([[0, -3, 0], [2, 0, 0], [0, 0, 0]]).k
    array([2., 3., 0.])
    """
    parts = run(_native.decomp_affine, [stack("a", a, TRANSFORM)], AFFINE, errors, workers, scalar_first=scalar_first)
    return made(AffineParts, scalar_first, parts)


def invert_affine(
    parts: AffineParts, *, scalar_first: bool | None = None, errors: Errors = "raise", workers: int = 1
) -> AffineParts:
    """The parts of the inverse transforms. A factor of zero is an error.

    >>> invert_affine(decomp_affine([[2, 0, 0, 8], [0, 4, 0, 0], [0, 0, 1, 0]])).k
    array([0.5 , 0.25, 1.  ])
    """
    first = is_marked(parts, scalar_first)
    return made(
        AffineParts,
        first,
        run(_native.invert_affine, affine_stacks(parts), AFFINE, errors, workers, scalar_first=first),
    )
