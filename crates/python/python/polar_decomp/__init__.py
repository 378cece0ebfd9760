"""Decompositions of stacks of 3x3 matrices and 3-D transforms.

Every function takes one item or a stack with any leading shape, and several arguments broadcast. float32 stays float32,
and other real input becomes float64. Matrices are indexed ``[row, column]`` and act on column vectors, so a translation
is in the last column: transpose those of USD and Maya with ``m.swapaxes(-1, -2)``. Quaternions are x, y, z, w, as in
SciPy, or w first with ``scalar_first=True``. Angles are in radians, or with ``degrees=True`` in degrees. Parts remember
both, so their ``to_matrix`` needs them only for parts that you built yourself.

All functions take two keywords:

``errors``
    ``"raise"``, the default, raises ``numpy.linalg.LinAlgError`` for a bad item. That is a ``ValueError``, and names
    the first one's index and the cause. ``"nan"`` gives NaN for each bad item instead, and is the default of
    ``to_matrix`` and ``quat_to_matrix``.
``workers``
    The most threads to use; -1 is one for each processor that the process may use.
    The results do not depend on it.
"""

from ._animation import Track, blend, interpolate, interpolate_css
from ._fits import Fit, Fit2d, fit_directions, fit_rigid, fit_rms, fit_similarity
from ._linalg import EighResult, PolarResult, Svd2d, SVDResult, eigh, eigvalsh, polar, svd, svd_2d, svdvals
from ._native import __version__
from ._projections import Camera, Frustum, PerspectiveParts, decomp_camera, decomp_perspective, decomp_projection
from ._rotations import (
    SwingTwist,
    from_euler,
    from_rotation_vector,
    quat_to_matrix,
    swing_twist,
    to_euler,
    to_euler_within,
    to_rotation_vector,
)
from ._simulation import (
    Extraction,
    extract_rotation,
    nearest_rotation,
    nearest_rotation_from,
    nearest_rotation_matrix,
    rotation_derivative,
)
from ._transforms import AffineParts, Trs, decomp_affine, decomp_trs, decomp_trs_from, invert_affine
from ._unmatrix import UnmatrixParts, UnmatrixParts2d, unmatrix, unmatrix_2d

__all__ = [
    "AffineParts",
    "Camera",
    "EighResult",
    "Extraction",
    "Fit",
    "Fit2d",
    "Frustum",
    "PerspectiveParts",
    "PolarResult",
    "SVDResult",
    "Svd2d",
    "SwingTwist",
    "Track",
    "Trs",
    "UnmatrixParts",
    "UnmatrixParts2d",
    "__version__",
    "blend",
    "decomp_affine",
    "decomp_camera",
    "decomp_perspective",
    "decomp_projection",
    "decomp_trs",
    "decomp_trs_from",
    "eigh",
    "eigvalsh",
    "extract_rotation",
    "fit_directions",
    "fit_rigid",
    "fit_rms",
    "fit_similarity",
    "from_euler",
    "from_rotation_vector",
    "interpolate",
    "interpolate_css",
    "invert_affine",
    "nearest_rotation",
    "nearest_rotation_from",
    "nearest_rotation_matrix",
    "polar",
    "quat_to_matrix",
    "rotation_derivative",
    "svd",
    "svd_2d",
    "svdvals",
    "swing_twist",
    "to_euler",
    "to_euler_within",
    "to_rotation_vector",
    "unmatrix",
    "unmatrix_2d",
]
