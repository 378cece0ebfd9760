"""Transforms as an editor shows them: scale, shear and angles."""

from typing import NamedTuple

from numpy.typing import ArrayLike

from . import _native
from ._arguments import TRANSFORM, Array, Errors, from_radians, optional, stack, to_radians
from ._call import run
from ._parts import Part, Parts, is_marked, made, markable, stacks

IN_SPACE = ((3,), (3,), (3,), (3,), (4,))
IN_PLANE = ((2,), (), (2,), ())


class _UnmatrixPartsFields(NamedTuple):
    scale: Part
    shear: Part
    angles: Part
    translation: Part
    perspective: Part


class UnmatrixParts(Parts, _UnmatrixPartsFields):
    """In the order in which they act: scales, the shears xy, xz and yz, turns about x, y and z, and the rest."""

    _items = IN_SPACE
    _keyword, _governed = "degrees", ("angles",)

    def to_matrix(self, *, degrees: bool | None = None, errors: Errors = "nan", workers: int = 1) -> Array:
        """The (..., 4, 4) matrices.

        >>> unmatrix(np.eye(3))._replace(shear=[0.5, 0, 0]).to_matrix()[0]
        array([1. , 0.5, 0. , 0. ])
        """
        parts = stacks(self, UnmatrixParts, IN_SPACE)
        to_radians(parts[2], is_marked(self, degrees))
        return run(_native.unmatrix_to_matrix, parts, ((4, 4),), errors, workers)[0]


class _UnmatrixParts2dFields(NamedTuple):
    translation: Part
    angle: Part
    scale: Part
    shear: Part


class UnmatrixParts2d(Parts, _UnmatrixParts2dFields):
    """Translation, anticlockwise angle, signed scales, and how far x moves as y changes."""

    _items = IN_PLANE
    _keyword, _governed = "degrees", ("angle",)

    def to_matrix(self, *, degrees: bool | None = None, errors: Errors = "nan", workers: int = 1) -> Array:
        """The (..., 2, 3) matrices.

        >>> UnmatrixParts2d([5, 0], 0, [2, 1], 0.5).to_matrix()[0]
        array([2. , 0.5, 5. ])
        """
        parts = stacks(self, UnmatrixParts2d, IN_PLANE)
        to_radians(parts[1], is_marked(self, degrees))
        return run(_native.unmatrix_2d_to_matrix, parts, ((2, 3),), errors, workers)[0]


markable("InDegrees", UnmatrixParts, UnmatrixParts2d)


def unmatrix(a: ArrayLike, *, degrees: bool = False, errors: Errors = "raise", workers: int = 1) -> UnmatrixParts:
    """Takes 4x4, 3x4 or 3x3 matrices apart. A mirror negates all three scales, and a zero scale is an error.

    >>> unmatrix([[2, 1, 0], [0, 2, 0], [0, 0, 3]]).scale
    array([2., 2., 3.])
    """
    parts = run(_native.unmatrix, [stack("a", a, TRANSFORM)], IN_SPACE, errors, workers)
    parts[2] = from_radians(parts[2], degrees)
    return made(UnmatrixParts, degrees, parts)


def unmatrix_2d(
    a: ArrayLike,
    scale_hint: ArrayLike | None = None,
    *,
    degrees: bool = False,
    errors: Errors = "raise",
    workers: int = 1,
) -> UnmatrixParts2d:
    """Takes (..., 2, 3) transforms of the plane apart. ``scale_hint``, (..., 2), is as for `decomp_trs`.

    >>> float(unmatrix_2d([[0, -3, 7], [2, 0, 8]], degrees=True).angle)
    90.0
    """
    inputs = [stack("a", a, [(2, 3)]), optional("scale_hint", scale_hint, [(2,)])]
    parts = run(_native.unmatrix_2d, inputs, IN_PLANE, errors, workers)
    parts[1] = from_radians(parts[1], degrees)
    return made(UnmatrixParts2d, degrees, parts)
