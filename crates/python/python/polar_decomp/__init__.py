"""Decompositions of stacks of 3x3 matrices and 3-D transforms.

Every function takes one item or a stack with any leading shape, and several arguments broadcast. float32 stays float32,
and other real input becomes float64. Matrices are indexed ``[row, column]`` and act on column vectors, so a translation
is in the last column: transpose those of USD and Maya with ``m.swapaxes(-1, -2)``. Quaternions are x, y, z, w, as in
SciPy, and angles are in radians.

All functions that can fail take two keywords:

``errors``
    ``"raise"``, the default, raises ``numpy.linalg.LinAlgError`` for a bad item. That is a ``ValueError``, and names
    the first one's index and the cause. ``"nan"`` gives NaN for each bad item instead.
``workers``
    The most threads to use; -1 is one for each processor. The results do not depend on it.
"""

from ._fits import Fit, Fit2d, fit_directions, fit_rigid, fit_rms, fit_similarity
from ._linalg import EighResult, PolarResult, SVDResult, eigh, polar, svd
from ._native import __version__
from ._rotations import from_euler, nearest_rotation, quat_to_matrix, to_euler
from ._transforms import AffineParts, Trs, decomp_affine, decomp_trs, interpolate

__all__ = [
    "AffineParts",
    "EighResult",
    "Fit",
    "Fit2d",
    "PolarResult",
    "SVDResult",
    "Trs",
    "__version__",
    "decomp_affine",
    "decomp_trs",
    "eigh",
    "fit_directions",
    "fit_rigid",
    "fit_rms",
    "fit_similarity",
    "from_euler",
    "interpolate",
    "nearest_rotation",
    "polar",
    "quat_to_matrix",
    "svd",
    "to_euler",
]
