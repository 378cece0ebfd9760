"""Cameras, view volumes and perspective."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arguments import Array, Errors, follower, from_radians, stack
from ._call import run
from ._parts import Part, Parts, is_marked, made, markable, stacks

FULL = ((4, 4),)
CAMERA = ((3, 3), (4,), (3,), ())
PERSPECTIVE = ((4,), (3,), (4,), (), (3, 3), ())
VOLUME = ((),) * 8


class _CameraFields(NamedTuple):
    k: Part
    rotation: Part
    translation: Part
    scale: Part


class Camera(Parts, _CameraFields):
    """``scale * k @ [rotation | translation]``. The camera looks along +z, as in OpenCV."""

    _items = CAMERA
    _keyword, _governed = "scalar_first", ("rotation",)

    def to_matrix(self, *, scalar_first: bool | None = None, errors: Errors = "nan", workers: int = 1) -> Array:
        """The (..., 3, 4) matrices.

        >>> Camera(np.eye(3), [0, 0, 0, 1], [0, 0, 5], 2).to_matrix()[2]
        array([ 0.,  0.,  2., 10.])
        """
        parts, first = stacks(self, Camera, CAMERA), is_marked(self, scalar_first)
        return run(_native.camera_to_matrix, parts, ((3, 4),), errors, workers, scalar_first=first)[0]


class _PerspectivePartsFields(NamedTuple):
    p: Part
    t: Part
    q: Part
    f: Part
    s: Part
    pivot_row: Part


class PerspectiveParts(Parts, _PerspectivePartsFields):
    """Bottom row ``p``, translation ``t``, rotation ``q``, mirror ``f`` and stretch ``s``.

    ``pivot_row`` was first exchanged with the bottom row; 3 means none.
    """

    _items = PERSPECTIVE
    _keyword, _governed = "scalar_first", ("q",)

    def to_matrix(self, *, scalar_first: bool | None = None, errors: Errors = "nan", workers: int = 1) -> Array:
        """The (..., 4, 4) matrices.

        >>> decomp_perspective(np.eye(4))._replace(p=[0, 0, -0.5, 1]).to_matrix()[3]
        array([ 0. ,  0. , -0.5,  1. ])
        """
        parts, first = stacks(self, PerspectiveParts, PERSPECTIVE), is_marked(self, scalar_first)
        return run(_native.perspective_to_matrix, parts, FULL, errors, workers, scalar_first=first)[0]


class _FrustumFields(NamedTuple):
    left: Part
    right: Part
    bottom: Part
    top: Part
    near_plane: Part
    far_plane: Part
    forward: Part
    orthographic: Part


class Frustum(Parts, _FrustumFields):
    """A view volume, as ``glFrustum`` and ``glOrtho`` take it. ``forward`` is -1 for a view along -z, else 1."""

    _items = VOLUME

    def to_matrix(
        self, depth_near: ArrayLike, depth_far: ArrayLike, *, errors: Errors = "nan", workers: int = 1
    ) -> Array:
        """The (..., 4, 4) projections that give the two planes these depths.

        >>> Frustum(-1, 1, -1, 1, 0.5, np.inf, -1, False).to_matrix(1, 0)[2]
        array([0. , 0. , 0. , 0.5])
        """
        inputs = [*stacks(self, Frustum, VOLUME), follower("depth_near", depth_near), follower("depth_far", depth_far)]
        return run(_native.frustum_to_matrix, inputs, FULL, errors, workers, noun="volume")[0]

    def fields_of_view(self, *, degrees: bool = False, errors: Errors = "raise", workers: int = 1) -> Array:
        """The angles, (..., 2), from left to right and from bottom to top. They are zero if it is orthographic.

        >>> Frustum(-1, 1, 0, 1, 1, 9, -1, False).fields_of_view(degrees=True)
        array([90., 45.])
        """
        inputs = [*stacks(self, Frustum, VOLUME), None, None]
        return from_radians(run(_native.fields_of_view, inputs, ((2,),), errors, workers, noun="volume")[0], degrees)


markable("ScalarFirst", Camera, PerspectiveParts)


def decomp_camera(p: ArrayLike, *, scalar_first: bool = False, errors: Errors = "raise", workers: int = 1) -> Camera:
    """Takes (..., 3, 4) camera matrices apart into intrinsics and pose, whatever their scale and sign.

    >>> decomp_camera([[800, 0, 320, 1600], [0, 800, 240, 1200], [0, 0, 1, 5]]).translation
    array([0., 0., 5.])
    """
    parts = run(_native.decomp_camera, [stack("p", p, [(3, 4)])], CAMERA, errors, workers, scalar_first=scalar_first)
    return made(Camera, scalar_first, parts)


def decomp_perspective(
    a: ArrayLike, *, scalar_first: bool = False, errors: Errors = "raise", workers: int = 1
) -> PerspectiveParts:
    """Splits the perspective off any (..., 4, 4), and takes the rest apart.

    >>> decomp_perspective([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, -0.5, 1]]).p + 0
    array([ 0. ,  0. , -0.5,  1. ])
    """
    *parts, row = run(
        _native.decomp_perspective, [stack("a", a, FULL)], PERSPECTIVE, errors, workers, scalar_first=scalar_first
    )
    return made(PerspectiveParts, scalar_first, [*parts, np.fmin(row, 3).astype(int)])


def decomp_projection(
    a: ArrayLike, depth_near: ArrayLike, depth_far: ArrayLike, *, errors: Errors = "raise", workers: int = 1
) -> Frustum:
    """The view volumes of perspective or orthographic projections, (..., 4, 4).

    The depths are those of the near and the far plane: -1 and 1 in OpenGL, 0 and 1 in Direct3D, 1 and 0 reversed.

    >>> float(decomp_projection([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -2, -3], [0, 0, -1, 0]], -1, 1).far_plane)
    3.0
    """
    inputs = [stack("a", a, FULL), follower("depth_near", depth_near), follower("depth_far", depth_far)]
    volume = Frustum(*run(_native.decomp_projection, inputs, VOLUME, errors, workers))
    return volume._replace(orthographic=volume.orthographic == 1)
