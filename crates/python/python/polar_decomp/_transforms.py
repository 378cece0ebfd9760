"""Affine transforms: 4x4, 3x4 or 3x3, with the translation in the last column."""

from typing import NamedTuple

from numpy.typing import ArrayLike

from ._call import QUATERNION, SCALAR, TRANSFORM, VECTOR, Array, Errors, optional, run, stack


class Trs(NamedTuple):
    """Translation, rotation and signed scale. ``residual`` is the share of the matrix that was dropped as shear."""

    translation: Array
    rotation: Array
    scale: Array
    residual: Array | float = 0.0

    def to_matrix(self, *, workers: int = 1) -> Array:
        """The (..., 4, 4) matrices. Parts that are not finite, or a zero quaternion, give NaN entries.

        >>> Trs([7, 8, 9], [0, 0, 0, 1], [2, 1, 1]).to_matrix()[0]
        array([2., 0., 0., 7.])
        """
        parts = [
            stack("translation", self.translation, VECTOR),
            stack("rotation", self.rotation, QUATERNION),
            stack("scale", self.scale, VECTOR),
        ]
        return run("trs_to_matrix", parts, ((4, 4),), workers=workers)[0]


class AffineParts(NamedTuple):
    """Translation ``t``, rotation ``q``, stretch axes ``u`` and factors ``k``, and ``f``, which is -1 for a mirror."""

    t: Array
    q: Array
    u: Array
    k: Array
    f: Array

    def to_matrix(self, *, workers: int = 1) -> Array:
        """The (..., 4, 4) matrices. Parts that are not finite, or a zero quaternion, give NaN entries.

        >>> decomp_affine([[2, 0, 0, 7], [0, 3, 0, 8], [0, 0, 4, 9]]).to_matrix()[0]
        array([2., 0., 0., 7.])
        """
        parts = [
            stack("t", self.t, VECTOR),
            stack("q", self.q, QUATERNION),
            stack("u", self.u, QUATERNION),
            stack("k", self.k, VECTOR),
            stack("f", self.f, SCALAR, follows=True),
        ]
        return run("affine_to_matrix", parts, ((4, 4),), workers=workers)[0]


def decomp_trs(a: ArrayLike, scale_hint: ArrayLike | None = None, *, errors: Errors = "raise", workers: int = 1) -> Trs:
    """Takes transforms apart into translation, rotation and scale. Zero scales work.

    The negative entries of ``scale_hint``, (..., 3), say which axes are mirrored. If the determinant disagrees, the one
    sign changes that leaves the smallest rotation.

    >>> decomp_trs([[2, 0, 0, 7], [0, -3, 0, 8], [0, 0, 4, 9], [0, 0, 0, 1]]).scale
    array([ 2., -3.,  4.])
    """
    inputs = [stack("a", a, TRANSFORM), optional("scale_hint", scale_hint, VECTOR)]
    return Trs(*run("decomp_trs", inputs, ((3,), (4,), (3,), ()), errors, workers))


def decomp_affine(a: ArrayLike, *, errors: Errors = "raise", workers: int = 1) -> AffineParts:
    """Takes transforms apart with nothing lost, as Shoemake's ``Decompose.c`` does. ``k`` is never negative.

    >>> decomp_affine([[0, -3, 0], [2, 0, 0], [0, 0, 0]]).k
    array([2., 3., 0.])
    """
    return AffineParts(*run("decomp_affine", [stack("a", a, TRANSFORM)], ((3,), (4,), (4,), (3,), ()), errors, workers))


def interpolate(
    a: ArrayLike,
    b: ArrayLike,
    t: ArrayLike,
    pivot: ArrayLike | None = None,
    *,
    errors: Errors = "raise",
    workers: int = 1,
) -> Array:
    """The transforms at ``t`` on the way from ``a``, at 0, to ``b``, at 1. The result has their size.

    Translation and stretch move linearly, and rotation by the shortest arc. ``pivot``, (..., 3), is a point in the
    object's own frame that then moves in a straight line. One ``t`` and no pivot is about ten times as fast.

    >>> interpolate([[1, 0, 0], [0, 1, 0], [0, 0, 1]], [[3, 0, 0], [0, 1, 0], [0, 0, 1]], [0.25, 0.5])[:, 0, 0]
    array([1.5, 2. ])
    """
    start = stack("a", a, TRANSFORM)
    inputs = [start, stack("b", b, [start.item]), stack("t", t, SCALAR, follows=True), optional("pivot", pivot, VECTOR)]
    return run("interpolate", inputs, [start.item], errors, workers)[0]
